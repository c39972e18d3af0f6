"""Puts a part's hole tables and its table of fits on its sheets."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..i18n import tr
from ..layout.drawing.planning.room import Room, room_on, tables_of, tables_on
from ..layout.drawing.tables import Table
from ..layout.symbols.remarks import column_height
from ..layout.symbols.strokes import Box, Strokes
from ..scheme.dimensions import Undefined
from .margins import remarks_of
from .sheets import PartSheet
from .surroundings import other_items, paper_of
from .symbols import Picture


class Tables(NamedTuple):
    placed: dict[PartSheet, list[tuple[Table, Box]]]  # in the layout's units
    left: list[Table]  # for which there is no room

    def pictures(self, sheet: PartSheet) -> dict[str, Picture]:
        strokes, own = Strokes(), self.placed.get(sheet, [])
        for table, box in own:
            strokes.add(table.strokes, complex(box.left, box.top))
        boxes = tuple(box.scaled(sheet.zoom) for _, box in own)
        return {"~": sheet.picture(strokes)._replace(label=tr("Tables"), boxes=boxes)} if own else {}

    @property
    def undefined(self) -> list[Undefined]:
        faces = (tuple(dict.fromkeys(name for each in table.stated for name in each.faces)) for table in self.left)
        return [Undefined(own, tr("their table has no room on the sheet")) for own in faces if own]

    @property
    def overlaps(self) -> int:
        """A table of fits that has no room counts as leaving the sheet."""
        return sum(not table.stated for table in self.left)


def place_tables(sheets: Sequence[PartSheet], taken: Mapping[PartSheet, Sequence[Box]]) -> Tables:
    """On the sheets that have no views, or else on the first that has room. `taken` is in millimetres."""
    first, contents = sheets[0], sheets[0].contents
    remarks = column_height(remarks_of(contents, first.page.GpsPart == contents.annotated.part.Name))
    rooms = {sheet: room_on(paper_of(sheet.page), sheet.zoom, remarks * (sheet is first)) for sheet in sheets}
    left = tables_of(contents.groups, rooms[first].table_height, getattr(first.page, "GpsFitTable", False))
    placed = {}
    for sheet in sorted(sheets, key=lambda each: bool(each.views)):
        if left:
            others = [box.scaled(1 / sheet.zoom) for box in (*other_items(sheet.page, sheet.objects), *taken[sheet])]
            others += [each.view.box(contents.annotated.solid) for each in sheet.views]
            boxes = tables_on(Room(rooms[sheet].frame, (*rooms[sheet].taken, *others)), [table.size for table in left])
            placed[sheet], left = list(zip(left, boxes, strict=False)), left[len(boxes) :]
    return Tables(placed, left)
