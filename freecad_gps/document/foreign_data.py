"""Guards other add-ons' data, which FreeCAD may drop between opening and saving: we put it back, or refuse to save."""

import html
import os
import re
from collections import Counter
from collections.abc import Mapping
from pathlib import Path
from xml.sax.saxutils import quoteattr

import FreeCAD

from ..errors import InputError
from ..i18n import tr
from .archive import Index, Stored, Version
from .schema import Doc

_NAMED = 5  # in a message

# From this version, the last byte of a colour is its opacity, and no longer its transparency. FreeCAD goes by the
# version in `Document.xml`, which it writes anew.
OPAQUE_FROM = (1, 1)


def own_version() -> Version:
    """The major and minor version of the running FreeCAD."""
    return tuple(map(int, FreeCAD.Version()[:2]))


def _is_unknown(type_name: str) -> bool:
    return bool(FreeCAD.Base.TypeId.fromName(type_name).isBad())


def _refusal(lost: list[str], version: Version) -> InputError:
    names = ", ".join([*lost[:_NAMED], "…"] if len(lost) > _NAMED else lost)
    if version <= own_version():
        return InputError(tr("a copy would lose what this FreeCAD cannot load: {names}", names=names))
    return InputError(
        tr(
            "it was saved by FreeCAD {newer}, and a copy from FreeCAD {own} would lose {names}; "
            "set FREECAD_GPS_BIN to the newer one",
            newer=".".join(map(str, version)),
            own=".".join(map(str, own_version())),
            names=names,
        )
    )


def check_loaded(doc: Doc, source: Index) -> None:
    """Raises InputError if FreeCAD dropped objects or properties whose types it does not know."""
    lost = [f"{name} ({kind})" for name, kind in source.types.items() if _is_unknown(kind) and not doc.getObject(name)]
    lost += [
        f"{owner}.{name} ({stored.type})"
        for (owner, name), stored in source.properties.items()
        if stored.added and _is_unknown(stored.type) and (obj := doc.getObject(owner)) and not hasattr(obj, name)
    ]
    if lost:
        raise _refusal(lost, source.version)


def _content(index: Index, stored: Stored) -> Counter[object]:
    """Its type, and how many elements and attributes of each name it has; or what was chosen, of a choice."""
    text = index.text(stored).partition(b">")[2]
    if stored.type != "App::PropertyEnumeration":
        return Counter([stored.type, *re.findall(rb'<\w+|\s\w+="', text)])
    chosen, names = stored.value.get("value"), re.findall(rb'<Enum value="([^"]*)"', text)
    return Counter([{str(number): name for number, name in enumerate(names)}.get(chosen or "", chosen)])


def check_newer(saved: Index, source: Index, version: Version) -> None:
    """Refuses if a newer document has lost anything. In an older one, FreeCAD renames things on purpose."""
    lost = [
        f"{owner}.{name}"
        for (owner, name), old in source.properties.items()
        if not owner.startswith("GPS")  # which we make, change and remove
        and (not (new := saved.properties.get((owner, name))) or _content(source, old) - _content(saved, new))
    ]
    if not lost and own_version() < OPAQUE_FROM <= version:
        lost = [tr("colours")]
    if lost:
        raise _refusal(lost, version)


def with_proxies(saved: Index, source: Index) -> bytes:
    """Gives the objects of other add-ons their Python classes and states back, as they were. None of their code runs.

    A view provider without its class has no display modes either, and forgets which was chosen.
    """
    both = {key: (saved.properties[key], old) for key, old in source.properties.items() if key in saved.properties}
    lost = {key for key, (new, old) in both.items() if "module" in old.value and "module" not in new.value}
    lost |= {(owner, "DisplayMode") for owner, name in lost if name == "Proxy" and saved.providers} & both.keys()
    return saved.replaced((both[key][0], source.text(both[key][1])) for key in lost)


def with_link_types(saved: Index, source: Index) -> bytes:
    """Gives back the links that a workbench rewrote as another type on opening, as Assembly does with its joints."""
    both = ((saved.properties.get(key), old) for key, old in source.properties.items())
    changed = ((new, old) for new, old in both if new and new.type != old.type)
    return saved.replaced((new, source.text(old)) for new, old in changed if "Link" in new.type and "Link" in old.type)


def with_links(xml: bytes, source: Path, target: Path, copies: Mapping[Path, Path]) -> bytes:
    """The XML with its links to other documents moved from `source` to `target`.

    They are stored as paths from the document's own folder. Those to documents with `copies` go to these.
    """

    def moved(found: re.Match[bytes]) -> bytes:
        way = html.unescape(found[2].decode())
        whole = Path(os.path.abspath(source.parent / way))
        if whole in copies or not os.path.isabs(way):
            way = os.path.abspath(copies.get(whole, whole))
            if Path(way).drive == target.absolute().drive:
                way = os.path.relpath(way, target.parent)
        return found[1] + quoteattr(way.replace(os.sep, "/")).encode()

    return re.sub(rb'(<XLink(?:Sub)? file=)"([^"]+)"', moved, xml)
