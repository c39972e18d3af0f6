"""The general tolerance and the general texture, which hold all that has no callout of its own."""

from collections.abc import Iterator
from dataclasses import replace

from ....i18n import tr
from ....model.callouts import GENERAL, Remark, Texture, key_of
from ....model.texture import GRADES, PARAMETERS, Limits, parse_texture
from ...findings import Code, Correction, Finding
from ...finishes import too_fine_for
from ...general import grades_in
from ...named_features import all_features
from ...part import ResolvedPart
from .fixes import adding, editing
from .lines import Fix, Lack

_MACHINED, _FITTED = 3.2, 1.6  # Ra, in micrometres


def general_fixes(part: ResolvedPart, preferred: str) -> tuple[Fix, ...]:
    """A class that limits only forms gets lengths too."""
    own = next((remark for remark in part.model.remarks if remark.general), None)
    if own is None:
        return adding(Remark(id=GENERAL, faces=(), text=preferred)), editing()
    if forms := grades_in(own.text)[1]:
        text = f"ISO 2768-m{forms}" + "-E" * part.all_enveloped
        return (Fix(tr("Use {correction}", correction=text), tr("Correct"), (Correction(text, changed=key_of(own)),)),)
    return (editing(),)


def _roughness(average: float, faces: tuple[str, ...] = ()) -> Texture:
    return Texture(id="", faces=faces, text=Limits("Ra", average).lines()[0])


def finer_textures(part: ResolvedPart, rz: float) -> list[Texture]:
    """For the features with no texture whose tolerances such an Rz would use up."""
    model = part.model
    sizes = (own for size in model.sizes for own in part.plain_sizes(size))
    left = part.surface_names(name for callout in (*sizes, *model.tolerances) for name in callout.faces)
    left -= part.surface_names(name for texture in model.textures for name in texture.faces)
    found = []
    for feature in all_features(part):
        own = (name for name in feature.all_faces if part.surface_names([name]) <= left)
        if held := too_fine_for(part, tuple(own), rz):
            fine = (x for x in reversed(GRADES) if x <= _FITTED and PARAMETERS["Ra"] * x <= held[0][0])
            found.append(_roughness(next(fine, GRADES[0]), tuple(dict.fromkeys(face for _, _, face in held))))
    return found


def texture_lacks(part: ResolvedPart) -> Iterator[Lack]:
    model = part.model
    textured = part.surface_names(name for texture in model.textures for name in texture.faces)
    if any(texture.general for texture in model.textures):
        return
    if faces := tuple(name for name, face in model.faces.items() if (face.feature or name) not in textured):
        general, finer = _roughness(_MACHINED), finer_textures(part, PARAMETERS["Ra"] * _MACHINED)
        fix = adding(general, *finer)
        if finer:
            texts = " / ".join(dict.fromkeys(each.text for each in finer))
            title = tr("Add {general}, and {finer} where a tolerance needs it", general=general.text, finer=texts)
            fix = replace(fix, title=title)
        message = tr("The part needs a general surface texture.")
        yield Lack(Finding(Code.TEXTURE_MISSING, message, faces=faces), (fix,))


def too_rough_fixes(part: ResolvedPart, general: Texture) -> tuple[Fix, ...]:
    """The general texture stays, and the features that it is too rough for get their own."""
    finer = finer_textures(part, parse_texture(general.text).roughest or 0.0)
    return (adding(*finer),) if finer else ()
