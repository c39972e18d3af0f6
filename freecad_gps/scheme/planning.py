"""Plans a part's dimension scheme."""

from collections.abc import Sequence
from dataclasses import replace

from ..check.holes.expansion import callout_of
from ..check.likeness import run_likeness
from ..check.part import ResolvedPart
from ..check.sizes.judging import measures
from ..model.callouts import Size
from ..model.dimensioning import Dimensioning, Kept
from ..model.faces import Surface
from ..satt.vectors import AXES, Vec, dot
from .dimensions import Dimension, Role, Scheme, Undefined


def dimension_scheme(part: ResolvedPart, axes: Sequence[Vec] | None = None) -> Scheme:
    """The dimensions that a drawing needs beyond the part's own callouts."""
    faces, found = part.model.faces, []
    like: dict[object, list[str]] = {}
    for hole in part.holes.all:
        if not part.is_stated(hole.bore.faces):
            like.setdefault(run_likeness(hole), []).append(hole.bore.faces[0])
    for names in like.values():
        if first := part.holes.hole_at(names[0]):
            found.append((Role.HOLE, tuple(names), str(callout_of(first, len(names)))))
    for shank in part.holes.shanks:
        if not part.is_stated(shank.bore.faces):
            found.append((Role.DIAMETER, shank.bore.faces, str(measures(part, shank.bore.faces)[0].nominal)))
    for axis in axes or AXES:
        flat = [n for n, f in faces.items() if f.type is Surface.PLANE and part.scale.parallel(f.direction, axis)]
        levels = sorted((round(dot(faces[name].point, axis), 4), name) for name in flat)
        if levels and levels[-1][0] > levels[0][0]:
            ends = levels[0][1], levels[-1][1]
            found.append((Role.OVERALL, ends, str(measures(part, ends)[0].nominal)))
    sizes = (Dimension(Size(id=f"~{n}", faces=own, text=text), role) for n, (role, own, text) in enumerate(found, 1))
    return Scheme(tuple(sizes), undefined=(Undefined(tuple(faces), "place"),))


def remembered(scheme: Scheme, before: Dimensioning) -> Dimensioning:
    """What to store after planning, so that the next scheme keeps these dimensions and their ids."""
    kept = tuple(Kept(each.id, each.role.value, each.callout.faces) for each in scheme.every_dimension)
    return replace(before, kept=kept + tuple(each for each in before.kept if each.deleted))
