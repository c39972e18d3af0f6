"""Keeps `GpsVersion` at the version of the format that each callout needs.

A part's group has the highest of its callouts' versions. An older release does not see an object of a kind that it
does not know, but it does refuse the group.
"""

from contextlib import suppress

from ..errors import InputError
from ..model.versions import FIRST, callout_version, has_newer_joints
from .naming import set_quietly
from .reading import read_part
from .schema import GROUP, Doc, annotated_parts, objects_of, owned_by
from .thread_callouts import ThreadCallout


def settle_versions(doc: Doc) -> None:
    """Before saving, as callouts are also edited and deleted by FreeCAD's own commands."""
    for part in dict.fromkeys([*annotated_parts(doc), *(group.Part for group in objects_of(doc, GROUP) if group.Part)]):
        with suppress(InputError):  # a part that cannot be read keeps its versions
            annotated = read_part(part)
            owned = zip(annotated.owners, annotated.model.callouts, strict=True)
            versions = {
                obj: callout_version(c, annotated.model) for obj, c in owned if not isinstance(obj, ThreadCallout)
            }
            highest = 2 if has_newer_joints(annotated.model) else max(versions.values(), default=FIRST)
            if not (groups := owned_by(part, GROUP)):  # then the callouts themselves make an older release refuse
                versions = dict.fromkeys(versions, highest)
            for obj, version in (*versions.items(), *((g, highest) for g in groups)):
                if obj.GpsVersion != version:
                    set_quietly(obj, "GpsVersion", version)
