"""Chooses the fewest views and sections that show all callouts well."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ...check.features import Member
from ...model.faces import Face, Surface
from ...model.geometry import Geometry
from ...satt.space import Array
from ...satt.vectors import Vec, cross, dot, mul, norm, perpendicular_basis, sub, vec
from ..placement.attachment.visible_points import EDGE_ON, HIDDEN, UNUSUAL
from ..placement.callout_groups import CalloutGroup
from ..placement.planes import oblique_normals, rank_in, same_direction
from ..placement.view import Axes, View, standard_normals

# What a view costs, in the ranks of groups.
_STANDARD, _SECTION, _OBLIQUE = 3.3, 4.5, 5.0
_OTHER_PLANE, _GRAZING = 0.25, 6.0
_UNSHOWN = 100.0
_SECTIONS_TRIED, _MEMBERS_CUT = 24, 3


@dataclass(frozen=True)
class Candidate:
    """A view or section that the drawing could have, with the cost of adding it."""

    side: str  # the name of a principal view, or "" for an oblique one
    view: View
    cost: float
    through: CalloutGroup | None = None  # a section passes through this group's feature


def drawing_axes(geometry: Geometry) -> Axes:
    """The part's axes, with a turned or slender part laid as it lies in a lathe."""
    x, y, z = axes = geometry.axes
    extents = [float(np.ptp(geometry.cloud @ np.array(axis))) for axis in axes]
    for index, laid in ((2, (z, y, mul(x, -1))), (1, (y, mul(x, -1), z))):
        width = max(extent for n, extent in enumerate(extents) if n != index)
        outer = (r for r in geometry.rounds if r.face.type is Surface.CYLINDER and not r.face.internal)
        turned = any(norm(cross(r.face.direction, axes[index])) < EDGE_ON and r.radius > 0.49 * width for r in outer)
        if turned or extents[index] > 1.8 * width:
            return laid
    return axes


def cut_through(group: CalloutGroup, geometry: Geometry, normal: Vec, near: float | None = None) -> float:
    """The depth of a section that opens a group's feature. It goes through its middle, unless only another shows it.

    Of like holes, it takes the one that is nearest to the depth `near`.
    """

    def order(member: Member) -> tuple[float, ...]:
        far = (
            0.0
            if near is None or not (group.counted and member.face.has_axis)
            else dot(member.face.point, normal) - near
        )
        return not member.internal, round(abs(far), 4), group.face not in member.faces

    members = sorted(group.feature.members, key=order)
    depths = [_middle_of(member, geometry, normal) for member in members[:_MEMBERS_CUT]]
    sides = [side for member in members[:_MEMBERS_CUT] for side in member.sides]
    spans = [[dot(spot.point, normal) for name in side for spot in geometry.rim(name)] or depths[:1] for side in sides]
    # Through all the faces at once; and, where one lies before another, just within the first.
    nearest = max(map(min, spans))
    depths += [(nearest + min(max(span) for span in spans if max(span) >= nearest)) / 2]
    depths += [dot(geometry.inside(side[0])[0].point, normal) for side in sides]
    view = View.facing(normal, geometry.axes)
    distinct: dict[float, float] = {}
    for depth in depths:
        distinct.setdefault(round(depth, 4), depth)
    ranks = ((depth, rank_in(group, geometry, replace(view, cut=depth))) for depth in distinct.values())
    return next((depth for depth, rank in ranks if rank is not None and rank < HIDDEN), depths[0])


def _middle_of(member: Member, geometry: Geometry, normal: Vec) -> float:
    """The depth of its axis, or that of the bore around it."""
    face = member.face
    if face.has_axis or face.type is Surface.SPHERE:
        return dot(face.point, normal)
    rim = np.array([spot.point for spot in geometry.rim(member.faces[0])] or [face.point])
    middle = (rim.min(axis=0) + rim.max(axis=0)) / 2
    centre, near = vec(middle.tolist()), 0.05 * np.ptp(rim, axis=0).max()
    for around in (each.face for each in geometry.rounds if norm(cross(each.face.direction, face.direction)) < EDGE_ON):
        if norm(cross(sub(centre, around.point), around.direction)) < near:
            return dot(around.point, normal)
    return float(middle @ normal)


def _lengthwise(face: Face, normals: Sequence[Vec]) -> list[Vec]:
    return [
        n
        for n in normals
        if face.type in (Surface.SPHERE, Surface.FREEFORM, Surface.PRISM) or abs(dot(n, face.direction)) < EDGE_ON
    ]


def further_views(
    group: CalloutGroup, geometry: Geometry, axes: Axes, cuts: bool, middle: Vec | None = None
) -> Iterator[Candidate]:
    """Oblique views or sections, for a group that the principal views do not show well.

    Where it has the choice, a section passes near to the point `middle`.
    """
    sides = standard_normals(axes)
    oblique = [*([group.plane] if group.plane else []), *oblique_normals(group, geometry)]
    oblique = [n for n in oblique if not any(same_direction(n, side) for side in sides.values())]
    if not cuts:
        yield from (Candidate("", View.facing(normal, axes), _OBLIQUE) for normal in oblique)
        return
    face = group.feature.members[0].face
    askew = _lengthwise(face, oblique)[:2] or [perpendicular_basis(face.direction)[0]]
    for order, (side, normal) in enumerate([*sides.items(), *(("", normal) for normal in askew)]):
        view = replace(
            View.facing(normal, axes), cut=cut_through(group, geometry, normal, middle and dot(middle, normal))
        )
        on = Face(
            Surface.PLANE, mul(normal, view.cut or 0.0), normal
        )  # a cut along a face would pass for a cut through it
        grazes = bool(geometry.faces_on(on) or geometry.faces_on(replace(on, direction=mul(normal, -1))))
        yield Candidate(side, view, _SECTION + 0.05 * order + _OBLIQUE * (not side) + _GRAZING * grazes, group)


def _price(group: CalloutGroup, geometry: Geometry, view: View) -> float:
    rank = rank_in(group, geometry, view)
    if rank is None:
        return _UNSHOWN
    return (
        rank
        + 2 * HIDDEN * (rank >= HIDDEN)
        + _OTHER_PLANE * (not (group.plane and same_direction(group.plane, view.normal)))
    )


def choose_views(
    groups: Sequence[CalloutGroup], geometry: Geometry, axes: Axes, to_hidden: bool = True
) -> list[Candidate]:
    """The cheapest set of views and sections for the callout groups.

    `to_hidden` lets callouts point at hidden lines.
    """
    candidates: list[Candidate] = []
    prices = np.empty((len(groups), 0))

    def consider(found: Candidate) -> None:
        nonlocal prices
        if not any(is_same(found.view, known.view) for known in candidates):
            candidates.append(found)
            prices = np.column_stack([prices, [_price(group, geometry, found.view) for group in groups]])

    for order, (side, normal) in enumerate(standard_normals(axes).items()):
        consider(Candidate(side, View.facing(normal, axes), _STANDARD + 0.05 * order + (side == "Rear")))
    for cuts, poor in ((False, UNUSUAL + 1), (True, HIDDEN)):
        for row, group in enumerate(groups):
            tried = sum(found.view.cut is not None for found in candidates) > _SECTIONS_TRIED
            if prices[row].min() >= poor or (cuts and not tried and is_stepped_bore(group, geometry)):
                for found in further_views(group, geometry, axes, cuts):
                    if _price(group, geometry, found.view) < poor:
                        consider(found)
    for row in range(len(groups)) if to_hidden else ():  # hidden lines are the last resort
        for found in candidates[:] if prices[row].min() >= _UNSHOWN else ():
            if found.view.cut is None:
                consider(replace(found, view=replace(found.view, to_hidden=True), cost=found.cost + 0.5))
    for row, group in enumerate(groups):  # concentric circles are hard to tell apart
        if is_stepped_bore(group, geometry):
            axis = group.feature.members[0].face.direction
            prices[row] += [UNUSUAL * (abs(dot(found.view.normal, axis)) > EDGE_ON) for found in candidates]
    while True:
        chosen = _fewest(candidates, prices)
        if not (failed := [candidates.index(found) for found in chosen if cannot_be_cut(geometry, found.view)]):
            return chosen
        candidates, prices = (
            [each for n, each in enumerate(candidates) if n not in failed],
            np.delete(prices, failed, 1),
        )


def cannot_be_cut(geometry: Geometry, view: View) -> bool:
    """Whether it is a section that the kernel fails to make. That takes time, so it is asked of chosen views only."""
    return view.cut is not None and geometry.section(view.normal, view.cut).failed


def is_same(a: View, b: View) -> bool:
    cuts = a.cut is b.cut or (a.cut is not None and b.cut is not None and abs(a.cut - b.cut) < 1e-4)
    return cuts and same_direction(a.normal, b.normal) and (a.to_hidden, a.break_outs) == (b.to_hidden, b.break_outs)


def is_stepped_bore(group: CalloutGroup, geometry: Geometry) -> bool:
    """Whether the group is on one bore that is coaxial with another of a different diameter.

    A callout that states all the steps of its hole tells them apart itself.
    """
    face = group.feature.members[0].face
    if group.mouths and group.mouths[0][0].whole:
        return False
    if group.feature.is_group or not (face.internal and face.type is Surface.CYLINDER):
        return False
    points, directions, radii = _bores(geometry)
    off = np.cross(points - face.point, face.direction) ** 2 + np.cross(directions, face.direction) ** 2
    return bool(((off.sum(axis=1) < EDGE_ON**2) & (abs(radii - (face.radius or 0)) > 1e-6)).any())


@lru_cache(maxsize=2)
def _bores(geometry: Geometry) -> tuple[Array, Array, Array]:
    bores = [r.face for r in geometry.rounds if r.face.internal and r.face.type is Surface.CYLINDER]
    table = np.array([(*bore.point, *bore.direction, bore.radius) for bore in bores]).reshape(-1, 7)
    return table[:, :3], table[:, 3:6], table[:, 6]


def _is_a_drawing(chosen: Sequence[Candidate]) -> bool:
    """The views hang on the front one, and each section's plane shows as a line in a plain view."""
    sides, plain = {found.side for found in chosen}, [found for found in chosen if found.view.cut is None]
    whole = [found.side for found in plain if found.side]
    if "Front" not in sides or not sides - {"Front", "Rear", ""} or len(set(whole)) < len(whole):
        return False
    if "Rear" in sides and not sides & {"Left", "Right"}:
        return False
    return all(base_of(found, plain) for found in chosen if found.view.cut is not None or not found.side)


def without_idle(
    chosen: Sequence[Candidate], idle: Collection[int], alike: Callable[[View, View], bool]
) -> list[Candidate]:
    """Leaves out views that got no group. A section among them that holds the others together is shown whole.

    One view is enough where the second would show the same.
    """
    kept = list(chosen)
    for found in (chosen[index] for index in sorted(idle, reverse=True)):
        rest = [other for other in kept if other is not found]
        whole = replace(found, view=replace(found.view, cut=None), through=None)
        kept = next((views for views in (rest, [whole, *rest]) if _is_a_drawing(views)), kept)
    if len(kept) == 2 and alike(kept[0].view, kept[1].view):
        return [found for found in kept if found.side == "Front"]
    return sorted(kept, key=lambda found: found.view.cut is not None)


def base_of(taken: Candidate, chosen: Sequence[Candidate]) -> Candidate | None:
    """The view in which to show where a section or an oblique view is taken: best one that looks along its bore."""
    plain = [found for found in chosen if found.view.cut is None and found is not taken]
    slack = 0.9 if taken.view.cut is None else EDGE_ON
    options = [found for found in plain if abs(dot(found.view.normal, taken.view.normal)) < slack]
    bore = taken.through.feature.members[0].face.direction if taken.through else (0.0, 0.0, 0.0)

    def fit(found: Candidate) -> tuple[float, ...]:
        normal = found.view.normal
        return not found.side, round(abs(dot(normal, taken.view.normal)), 3), -round(abs(dot(normal, bore)), 3)

    return min(options, key=fit, default=None)


def _fewest(candidates: list[Candidate], prices: Array) -> list[Candidate]:
    """Drops, adds and swaps views for as long as that helps, from several starts."""

    def total(indices: frozenset[int]) -> float:
        if not indices:
            return np.inf
        own = sorted(indices)
        cost = prices[:, own].min(axis=1).sum() + sum(candidates[index].cost for index in own)
        cost += len(own) - len({candidates[index].side for index in own})  # a second one from a side is out of line
        return round(float(cost) + 50 * (not _is_a_drawing([candidates[index] for index in own])), 6)

    def improved(chosen: frozenset[int]) -> frozenset[int]:
        while True:
            fewer = [chosen, *(chosen - {index} for index in sorted(chosen))]
            best = min([*fewer, *(some | {index} for some in fewer for index in range(len(candidates)))], key=total)
            if best == chosen:
                return chosen
            chosen = best

    starts = (frozenset({0, 1}), frozenset({0, 2}), frozenset(range(6)))
    chosen = min(map(improved, starts), key=total)
    if not _is_a_drawing([candidates[index] for index in chosen]):
        chosen |= {
            index
            for index in range(3)
            if not any(candidates[n].side == candidates[index].side and candidates[n].view.cut is None for n in chosen)
        }
    return [candidates[index] for index in sorted(chosen)]


def view_for(group: CalloutGroup, geometry: Geometry, axes: Axes) -> Candidate | None:
    """The best view for one callout group, if any shows it."""
    options = [Candidate(side, View.facing(normal, axes), 0.0) for side, normal in standard_normals(axes).items()]
    options += [found for cuts in (False, True) for found in further_views(group, geometry, axes, cuts)]
    priced = [(_price(group, geometry, found.view) + found.cost, found) for found in options]
    price, best = min(priced, key=lambda item: item[0])
    return best if price < _UNSHOWN else None
