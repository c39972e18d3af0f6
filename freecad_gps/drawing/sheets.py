"""Lays one part's callouts out on one TechDraw page."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ..check.holes.threaded_lengths import ThreadedLength, threaded_lengths
from ..check.part import ResolvedPart
from ..document.reading import Annotated
from ..document.schema import Obj
from ..i18n import tr
from ..layout.drawing.sheet import Composition, SheetView, compose
from ..layout.drawing.stated import Statement, stated_on
from ..layout.drawing.tables import Table
from ..layout.drawing.tiers.preview import dragged
from ..layout.drawing.tiers.stands import Stand
from ..layout.drawing.view_assignment import Pin
from ..layout.placement.callout_groups import CalloutGroup
from ..layout.placement.placed import Placed
from ..layout.placement.placer import Placer
from ..layout.placement.planes import rank_in
from ..layout.symbols.strokes import HEIGHT, Box, Strokes
from ..model.callouts import Key
from ..util.progress import aside, ticking
from .contents import Contents
from .objects import text_height
from .sources import placement_in, position, projections, takes_callouts
from .stands import stands_on, store_stands
from .surroundings import other_items, paper_of
from .symbols import Picture, symbols_on
from .views import sheet_view


class Drop(NamedTuple):
    """Where a dragged group lands."""

    view: int
    placed: Placed
    middle: complex  # what to ask for, to get that


@dataclass(eq=False)
class PartSheet:
    """One part on one page: its views, and the layout of its callouts in them.

    The views and the composition are in the layout's units, which are `zoom` millimetres.
    """

    page: Obj
    contents: Contents
    zoom: float = 1.0
    objects: list[Obj] = field(default_factory=list)
    views: list[SheetView] = field(default_factory=list)
    composition: Composition = field(default_factory=lambda: Composition({}, [], []))
    others: list[Box] = field(default_factory=list)
    tables: list[tuple[Table, Box]] = field(default_factory=list)
    _state: object = None
    _threads: Sequence[ThreadedLength] = ()

    def __post_init__(self) -> None:
        page, part = self.page, self.annotated.part
        self.zoom = text_height(page) / HEIGHT
        self.objects = [obj for obj in projections(page) if takes_callouts(obj) and placement_in(obj, part)]
        self.views = [sheet_view(obj, page, part, self.annotated.solid, self.zoom) for obj in ticking(self.objects)]
        self._symbols = symbols_on(page)
        self._stands = stands_on(page, part)

    @property
    def annotated(self) -> Annotated:
        return self.contents.annotated

    @property
    def frame(self) -> Box:
        return paper_of(self.page).frame.scaled(1 / self.zoom)

    def rank(self, group: CalloutGroup) -> int | None:
        """How poorly the best of its views shows a group; None if none suits."""
        ranks = (rank_in(group, self.annotated.solid, each.view) for each in self.views)
        return min((rank for rank in ranks if rank is not None), default=None)

    def holds(self, group: CalloutGroup) -> bool:
        """Whether the group was given to this sheet, or dragged on it."""
        if self._stand_of(group):
            return True
        names = set(map(self.contents.name_of, group.own_keys))
        return not names.isdisjoint(self.page.GpsCallouts) or any(symbol.GpsPin for symbol in self._symbols_of(group))

    def _record_names(self, group: CalloutGroup) -> list[str]:
        """Its stand is kept under each of its callouts, so that it stays when one comes or goes."""
        return [self.contents.name_of(key) + f" {group.repeat}" * bool(group.repeat) for key in group.own_keys]

    def _stand_of(self, group: CalloutGroup) -> Stand | None:
        return next((self._stands[name] for name in self._record_names(group) if name in self._stands), None)

    def _symbols_of(self, group: CalloutGroup) -> list[Obj]:
        keys = ((self.annotated.part.Name, self.contents.name_of(key)) for key in group.own_keys)
        return [self._symbols[key] for key in keys if key in self._symbols]

    def _pin_of(self, group: CalloutGroup) -> Pin | None:
        names = [each.name for each in self.views]
        for symbol in [] if group.repeat else self._symbols_of(group):
            put, middle = complex(*symbol.GpsPlaced[:2]), complex(*symbol.GpsPlaced[2:4])
            moved = position(symbol) - put if symbol.GpsPlaced else 0j  # by a script
            if abs(moved) > 0.5 and (found := self.drop(group, (middle + moved) / self.zoom)):
                self._store_pin(group, found)
            if symbol.GpsView in names and len(symbol.GpsPin) == 4:
                return Pin(names.index(symbol.GpsView), complex(*symbol.GpsPin[:2]), complex(*symbol.GpsPin[2:]))
        return None

    def drop(self, group: CalloutGroup, middle: complex) -> Drop | None:
        """The group with its middle at a point, in the nearest view that suits it."""
        solid = self.annotated.solid
        own = self.composition.groups.get(group, (None,))[0]

        def distance(index: int) -> float:
            return abs(Pin.at(index, self.views[index].view.box(solid), middle).offset) * (0.3 if index == own else 1)

        for index in sorted(range(len(self.views)), key=distance):
            if rank_in(group, solid, self.views[index].view) is None:
                continue
            if self.contents.scheme:
                placed = dragged(group, solid, self.views[index], middle, self._stand_of(group))
                if placed and self.frame.holds(placed.box):
                    return Drop(index, placed, middle)
            else:
                placer = Placer(solid, self.views[index].view)
                if (option := placer.choose_at(group, middle, centred=True)) and self.frame.holds(option.box):
                    placed = placer.draw(option)
                    return Drop(index, placed, placed.box.centre)
        return None

    def pin(self, group: CalloutGroup, drop: Drop) -> None:
        """Stores where the user dragged a group: on a complete sheet as its stand, and otherwise in its symbols."""
        if self.contents.scheme:
            pin = Pin.at(drop.view, self.composition.outlines[drop.view], drop.middle)
            self._compose(list(self.composition.groups), {group: pin})
        else:
            self._store_pin(group, drop)

    def _store_pin(self, group: CalloutGroup, drop: Drop) -> None:
        index, share, offset = Pin.at(drop.view, drop.placed.view.box(self.annotated.solid), drop.middle)
        for symbol in self._symbols_of(group):
            symbol.GpsView, symbol.GpsPin = self.views[index].name, [share.real, share.imag, offset.real, offset.imag]
            symbol.purgeTouched()

    def unpin(self, group: CalloutGroup) -> None:
        """The group goes back to its automatic place."""
        if self._stand_of(group):
            others = {name: own for name, own in self._stands.items() if name not in self._record_names(group)}
            store_stands(self.page, self.annotated.part, others)
        self._forget_pin(group)

    def _forget_pin(self, group: CalloutGroup) -> None:
        for symbol in self._symbols_of(group):
            symbol.GpsView, symbol.GpsPin = "", []
            symbol.purgeTouched()

    def lay_out(self, groups: Sequence[CalloutGroup], taken: Sequence[Box], before: "PartSheet | None") -> None:
        """Places the callout groups on the page.

        `taken` is in millimetres. What was worked out `before` is kept if nothing that it rests on has changed.
        """
        others = [paper_of(self.page).title, *other_items(self.page, self.objects), *taken]
        self.others = [box.scaled(1 / self.zoom) for box in others]
        whole = (replace(each.view, cut=None) for each in self.views if not each.view.window)
        self.others += [view.box(view.other_solids) for view in whole if view.other_solids]
        pins = {group: pin for group in groups if (pin := self._pin_of(group))}
        contents = [
            (
                n.keys,
                n.callouts,
                n.target,
                n.exact and n.exact[1].text(),
                n.feature.faces,
                n.plane,
                n.aspects,
                n.numbers,
                n.textures,
                n.edges,
                n.balloons and [callout.number for callout in n.callouts],
                pins.get(n),
            )
            for n in groups
        ]
        solid, threads = self.annotated.solid, threaded_lengths(ResolvedPart(self.annotated.model))
        self._threads = threads
        self._state = solid, self.views, self.others, self.frame, contents, threads, self.contents.scheme
        if before and before._state == self._state and before._stands == self._stands:
            self.composition = before.composition
        else:
            self._compose(groups, pins)

    def _compose(self, groups: Sequence[CalloutGroup], pins: Mapping[CalloutGroup, Pin]) -> None:
        earlier = {group: stand for group in groups if (stand := self._stand_of(group))}
        given = (groups, self.annotated.solid, self.views, self.others, self.frame, pins, self._threads)
        self.composition = aside(tr("Placing the dimensions…"), lambda: compose(*given, self.contents.scheme, earlier))
        if self.contents.scheme:
            stands = {name: own for group, own in self.composition.stands.items() for name in self._record_names(group)}
            self._stands = store_stands(self.page, self.annotated.part, stands)
            for group in pins:
                self._forget_pin(group)

    def stated(self) -> list[Statement]:
        return stated_on(self.composition.groups)

    def overlaps(self) -> int:
        """How many callouts overlap or leave the sheet, and how many of our own views, which a part can outgrow."""
        boxes = [box for box, each in zip(self.composition.outlines, self.views, strict=True) if each.ours]
        title = paper_of(self.page).title.scaled(1 / self.zoom)
        count = sum(
            not self.frame.holds(box) or any(map(box.overlaps, [title, *boxes[:n]])) for n, box in enumerate(boxes)
        )
        return count + self.composition.overlaps(self.others, self.frame)

    def picture(
        self, strokes: Strokes, text: Box | None = None, middle: complex | None = None, alarm: bool = False
    ) -> Picture:
        zoom, part = self.zoom, self.annotated.part.Name
        return Picture(
            Strokes().add(strokes, 0, zoom), part, text and text.scaled(zoom), middle and middle * zoom, alarm
        )

    def pictures(self) -> Mapping[Key | str, Picture]:
        """The pictures for the page, by the key of a callout or the name of a view.

        A view's added dimensions are one picture, under its name with a "~" before it: hundreds of symbols are slow.
        """
        laid = self.composition
        found: dict[Key | str, Picture] = {
            each.name: self.picture(extra) for each, extra in zip(self.views, laid.extras, strict=True) if extra
        }
        added: dict[int, list[tuple[Strokes, Box]]] = {}
        for index, placed in laid.groups.values():
            for key, strokes in placed.strokes.items():
                if key not in self.annotated.objects:
                    added.setdefault(index, []).append((strokes, placed.boxes[key]))
                    continue
                picture = self.picture(strokes, placed.boxes[key], placed.box.centre)
                if found.setdefault(key, picture) is not picture:  # a repeated symbol, or two datums with one letter
                    found[key].strokes.add(picture.strokes)
        for index, own in added.items():
            strokes, label = Strokes(), tr("Dimensions of {view}", view=self.objects[index].Label)
            for each, _ in own:
                strokes.add(each)
            boxes = tuple(box.scaled(self.zoom) for _, box in own)
            found["~" + self.views[index].name] = self.picture(strokes)._replace(label=label, boxes=boxes)
        return found
