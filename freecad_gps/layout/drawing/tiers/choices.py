"""The views that suit each group, and what it costs to show it in each."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ....check.features import Kind
from ....scheme.dimensions import Role
from ....util.progress import tick
from ...placement.attachment.visible_points import EDGE_ON, UNUSUAL
from ...placement.callout_groups import CalloutGroup
from ...placement.planes import same_direction
from ...symbols.strokes import Box, along
from ..view_assignment import view_bias
from .dimensions import PER_MM, Wording, chord_cost, lowest_level
from .figures import Site
from .holds import Holds, Span, holds_in
from .paper import Line

_PER_RANK = 45.0
_WORST = 3.0  # ranks below the best view, as no crossing is as bad as a callout on a hidden line
_SHAPE_UNSEEN = 1.6  # a section shows how deep a pocket is, but not its shape
_SMALL = 4.0  # on paper: below it, a detail view is better
_OTHER_PLANE, _IN_A_SECTION = 6.0, 3.0
_NO_OUTLINE = 9.0
_WITH_ITS_HOLE, _WITH_ITS_SIZE = 25.0, 40.0
_WITH_ITS_FEATURE, _WITH_ITS_COURSE = 70.0, 14.0


@dataclass(eq=False)
class Choice:
    """A group with its holds in each view that suits it, and each such view's cost."""

    group: CalloutGroup
    wording: Wording
    holds: dict[Site, Holds] = field(default_factory=dict)
    costs: dict[Site, float] = field(default_factory=dict)
    planned: tuple[Site, Span] | None = None

    @property
    def sites(self) -> list[Site]:
        """Those that are not much worse than the best, which comes first."""
        ranked = sorted(self.costs, key=lambda site: round(self.costs[site], 4))
        return [site for site in ranked if self.costs[site] <= self.costs[ranked[0]] + _WORST * _PER_RANK]

    def spans(self) -> Iterator[tuple[Site, Span]]:
        return ((site, span) for site in self.sites for span in self.holds[site].spans)


def _extent(group: CalloutGroup, site: Site) -> float:
    member = group.feature.members[0]
    if group.span != "angle" and (width := group.exact[1].value if group.exact else member.size):
        return member.face.radius or width if group.radial else width
    box = Box.around([site.view.flat(spot.point) for name in member.faces for spot in site.geometry.rim(name)] or [0j])
    return min(box.width, box.height) or max(box.width, box.height)


def _role(group: CalloutGroup) -> Role | None:
    return group.dimension.role if group.dimension else None


def _is_round(site: Site) -> bool:
    """Whether it looks along a shaft, whose keyways show their widths in such sections."""
    view = site.view
    ends = (
        each for each in site.geometry.rounds if each.face.has_axis and abs(view.flat(each.face.direction)) < EDGE_ON
    )
    return any(not each.face.internal and 4 * each.radius * view.scale > site.box.width for each in ends)


def _is_across_a_keyway(group: CalloutGroup, site: Site) -> bool:
    """Its width stands with its depth, at the shaft's cross section."""
    own = not group.dimension and group.feature.kinds == {Kind.MEDIAN}
    return (own or _role(group) is Role.WIDTH) and site.view.cut is not None and _is_round(site)


def _view_cost(group: CalloutGroup, site: Site, rank: int, scale: float) -> float:
    view = site.view
    if view.window:
        bias = -UNUSUAL if _extent(group, site) * scale < _SMALL else _WORST
    else:
        bias = view_bias(group, site.geometry, view)
        bias += _SHAPE_UNSEEN * (
            view.cut is not None and _role(group) in (Role.WIDTH, Role.LENGTH) and not _is_round(site)
        )
        bias -= _is_across_a_keyway(group, site)
    foreign = group.plane and not group.dimension and not same_direction(group.plane, view.normal)
    return _PER_RANK * (rank + bias) + _OTHER_PLANE * bool(foreign) + _IN_A_SECTION * (view.cut is not None)


def _is_on_the_outline(site: Site, span: Span, foot: complex) -> bool:
    """A face with air beside it shows the feature's shape."""
    reach = 2.5 * site.ink.cell
    beside = (foot - span.out * reach + span.way * reach * sense for sense in (1, -1))
    return not all(site.ink.covers(Box.between(point, point)) for point in beside)


def shape_cost(site: Site, span: Span) -> float:
    if not span.out:
        return 0.0
    return span.cost + _NO_OUTLINE * sum(not _is_on_the_outline(site, span, foot) for foot in span.feet)


def span_cost(site: Site, span: Span) -> float:
    """What it would cost in the first tier of an empty sheet."""
    if not span.out:
        return chord_cost(site, span) + site.clutter(span.feet, Line.MEASURE)
    border = site.border(span.out) + 8
    lines = [(foot, foot + span.out * (border - along(foot, span.out))) for foot in span.feet]
    cost = sum(PER_MM * abs(b - a) + site.clutter((a, b), Line.EXTENSION) for a, b in lines)
    return cost + shape_cost(site, span) + 0.1 * lowest_level(site, span)


def _least(choice: Choice, site: Site) -> float:
    spans = choice.holds[site].spans
    return choice.costs[site] + min((span_cost(site, span) for span in spans), default=0.0)


def _keep_together(kin: Sequence[Choice], least: dict[Choice, dict[Site, float]], worth: float) -> None:
    """Makes all views dearer but the one that suits the most of them."""
    misses: dict[Site, int] = {site: 0 for choice in kin for site in choice.costs}
    regrets = dict.fromkeys(misses, 0.0)
    for choice in kin:
        best, clearest = min(least[choice].values()), min(holds.rank for holds in choice.holds.values())
        for site in regrets:
            misses[site] += site not in choice.sites or choice.holds[site].rank > clearest
            regrets[site] += min(least[choice].get(site, best + _PER_RANK) - best, _PER_RANK)
    home = min(regrets, key=lambda site: (misses[site], round(regrets[site], 3), site.index))
    for choice in (n for n in kin if home in n.costs and n.holds[home].rank <= n.holds[n.sites[0]].rank):
        for site in (site for site in choice.costs if site is not home and not site.view.window):
            choice.costs[site] += worth
            least[choice][site] += worth


def _lean_to_their_holes(choices: Sequence[Choice]) -> None:
    """A hole is located in the view that has its callout, if that shows it as a circle."""
    homes: dict[str, Site] = {}
    for choice in (choice for choice in choices if choice.group.size and not choice.group.exact):
        site, members = choice.sites[0], choice.group.feature.members
        if members[0].face.has_axis and abs(site.view.flat(members[0].face.direction)) < EDGE_ON:
            homes |= dict.fromkeys(choice.group.feature.faces, site)
    for choice in (choice for choice in choices if choice.group.exact):
        own = {homes[name] for name in choice.group.feature.faces if name in homes} & choice.costs.keys()
        for site in (site for site in choice.costs if own and site not in own):
            choice.costs[site] += _WITH_ITS_HOLE


def _lean_to_their_sizes(choices: Sequence[Choice]) -> None:
    """A surface's frames and texture stand in the view that has its size, if that shows it as well."""
    sized = {frozenset(n.group.feature.faces): n for n in choices if n.group.size and n.group.span == "across"}
    for choice in (n for n in choices if (n.group.frames or n.group.finish) and not n.group.span):
        size = sized.get(frozenset(choice.group.feature.faces))
        home = size.sites[0] if size else None
        if home and home in choice.holds and choice.holds[home].rank <= choice.holds[choice.sites[0]].rank:
            for site in (site for site in choice.costs if site is not home and not site.view.window):
                choice.costs[site] += _WITH_ITS_SIZE


def choices_of(groups: Sequence[CalloutGroup], sites: Sequence[Site]) -> list[Choice]:
    """For the groups that some view suits. A feature's dimensions, and a course's, lean to one view."""
    scale, choices = min((site.view.scale for site in sites), default=1.0), []
    for group in groups:
        tick()
        choice = Choice(group, Wording(group))
        for site in sites:
            if holds := holds_in(group, site.geometry, site.view):
                choice.holds[site], choice.costs[site] = holds, _view_cost(group, site, holds.rank, scale)
        choices += [choice] if choice.holds else []
    _lean_to_their_holes(choices)
    least = {choice: {site: _least(choice, site) for site in choice.costs} for choice in choices}
    for name, worth in (("feature", _WITH_ITS_FEATURE), ("course", _WITH_ITS_COURSE)):
        families = defaultdict(list)
        for choice in choices:
            if _role(choice.group) is not Role.DEPTH and not _is_across_a_keyway(choice.group, choice.sites[0]):
                families[getattr(choice.group.dimension, name, "")].append(choice)
        for kin in (kin for key, kin in families.items() if key and len(kin) > 1):
            _keep_together(kin, least, worth)
    _lean_to_their_sizes(choices)
    return choices
