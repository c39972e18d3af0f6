"""Hole tables, and the table of fits."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

from ...i18n import tr
from ...model.callouts import ExactDimension, Size
from ...model.hole_callout import HoleCallout
from ...model.notation import Numbers
from ...model.size import SizeValue
from ...satt.vectors import dot, sub
from ...scheme.dimensions import Dimension
from ..placement.blocks import size_heading
from ..placement.callout_groups import CalloutGroup
from ..placement.scheme_groups import BOXED_SLACK
from ..placement.wording import printed_value
from ..symbols.indicators import Indicator, balloon_indicator, side_by_side, text_indicator
from ..symbols.strokes import HEIGHT, Box, Strokes, outline
from .stated import Statement, statements_of

_ROW, _MARGIN = 1.9 * HEIGHT, 0.4 * HEIGHT
_DROP = 0.12 * HEIGHT  # a text stands that much above the middle of its indicator
_SMALL = 2.5 / HEIGHT  # tables are lettered one size smaller than callouts


class Table(NamedTuple):
    """A table, or one column of a long one. Its top left corner is at 0."""

    name: str
    strokes: Strokes
    size: complex  # its width and its height
    stated: tuple[Statement, ...] = ()
    holes: tuple[tuple[Box, tuple[str, ...]], ...] = ()  # each hole's row, and its faces


class _Row(NamedTuple):
    cells: tuple[Indicator, ...]
    stated: Statement | None = None


class _Run(NamedTuple):
    """Rows that share their last cell."""

    rows: Sequence[_Row]
    shared: Indicator | None = None
    stated: Sequence[Statement] = ()

    @property
    def height(self) -> float:
        return max(len(self.rows) * _ROW, self.shared.height + _MARGIN if self.shared else 0.0)


def hole_tables(groups: Sequence[CalloutGroup], height: float) -> list[Table]:
    """The tables of all a part's groups, in pieces no higher than `height`."""
    kinds: dict[int, list[CalloutGroup]] = {}
    for group in (group for group in groups if group.table):
        kinds.setdefault(id(group.table), []).append(group)
    tables = []
    for number, own in enumerate(kinds.values(), 1):
        heads = [text_indicator(text) for text in (tr("HOLE"), "X", "Y", tr("SIZE"))]
        for piece, runs in enumerate(_pieces(own, height / _SMALL - _ROW), 1):
            tables.append(_drawn(f"HoleTable{number}_{piece}", heads, runs))
    return tables


def _pieces(kinds: Sequence[CalloutGroup], room: float) -> Iterator[list[_Run]]:
    """A kind that runs on into the next piece is not stated again there."""
    piece, left = list[_Run](), room
    for group in sorted(kinds, key=lambda each: (len(first := _first_label(each)), first)):
        rows = _rows(group)
        callout = size_heading(group) if group.tabled else text_indicator(tr("SEE CALLOUT"))
        run = _Run(rows[:1], callout, statements_of(group) if group.tabled else ())
        while rows:
            if piece and run.height > left:
                yield piece
                piece, left = [], room
            fitting = max(int(left / _ROW), 1)
            piece.append(run._replace(rows=rows[:fitting]))
            rows, left = rows[fitting:], left - piece[-1].height
            run = _Run(rows[:1], text_indicator(tr("AS {label}", label=_first_label(group))))
    yield piece


def _first_label(group: CalloutGroup) -> str:
    return min(filter(None, group.labels), key=lambda label: (len(label), label))


def _rows(group: CalloutGroup) -> list[_Row]:
    table = group.table
    assert table and group.size
    listed = {name: row for row in table.rows if row.size == group.size.id for name in row.faces}
    labelled = ((label, member) for label, member in zip(group.labels, group.feature.members, strict=True) if label)
    rows = []
    for label, member in sorted(labelled, key=lambda pair: (len(pair[0]), pair[0])):
        row = next(listed[name] for name in member.faces if name in listed)
        places = [dot(sub(member.element.point, table.origin), way) for way in table.directions]
        texts = [_place_text(group, each, place) for each, place in zip(row.places, places, strict=True)]
        cells = (_cell(group, each, text) for each, text in zip(row.places, texts, strict=True))
        lengths = tuple(abs(place) for place, text in zip(places, texts, strict=True) if text != "0")
        stated = Statement(" ".join([label, *texts]), lengths, (), row.faces)
        rows.append(_Row((text_indicator(label), *cells), stated))
    return rows


def _place_text(group: CalloutGroup, dimension: Dimension, place: float) -> str:
    slack = BOXED_SLACK if isinstance(dimension.callout, ExactDimension) else group.slack
    return replace(group.numbers, slack=slack).rounded(round(place, 4)) if abs(place) > 1e-4 else "0"


def _cell(group: CalloutGroup, dimension: Dimension, text: str) -> Indicator:
    cell, callout = text_indicator(text), dimension.callout
    if isinstance(callout, ExactDimension):
        cell.strokes.thin.append(outline(Box(0, -cell.height + 0.15 * HEIGHT, cell.width, 0.08 * HEIGHT)))
    if isinstance(callout, Size) and group.balloons and callout.number:
        return side_by_side(cell, balloon_indicator(str(callout.number)))
    return cell


def fit_table(groups: Sequence[CalloutGroup]) -> Table | None:
    """The limits of each ISO 286 class that the groups print, in millimetres. None if they print none."""
    fits: dict[SizeValue, Numbers] = {}
    for group in groups:
        value = printed_value(group)
        for each in value.numbers.values() if isinstance(value, HoleCallout) else [value]:
            if isinstance(each, SizeValue) and each.fit and each.limits:
                fits[SizeValue(each.nominal, each.prefix, fit=each.fit)] = group.numbers
    if not fits:
        return None
    rows = []
    for fit in sorted(fits, key=lambda each: (each.nominal, each.fit, each.prefix)):
        metric, limits = replace(fits[fit], inches=False), fit.limits or ()
        decimals, unit = max(metric.decimals(limits, 0.0), 3), " mm" * fits[fit].inches
        texts = [fit.text(fits[fit]), *(metric.fixed(limit, decimals) + unit for limit in limits)]
        rows.append(_Row(tuple(map(text_indicator, texts))))
    return _drawn("FitTable", [text_indicator(text) for text in (tr("FIT"), tr("MAX"), tr("MIN"))], [_Run(rows)])


def _drawn(name: str, heads: Sequence[Indicator], runs: Sequence[_Run]) -> Table:
    """The first column and a shared cell start at their left, and numbers end at their right."""
    rows, shared = [row for run in runs for row in run.rows], [run.shared for run in runs if run.shared]
    columns = [*zip(*(row.cells for row in rows), strict=True), *([shared] if shared else [])]
    widths = [max(cell.width for cell in (head, *own)) + 2 * _MARGIN for head, own in zip(heads, columns, strict=True)]
    edges, strokes, y = [0.0, *accumulate(widths)], Strokes(), -_ROW
    for head, left, width in zip(heads, edges, widths, strict=False):
        strokes.add(head.strokes, complex(left + (width - head.width) / 2, (head.height - _ROW) / 2 - _DROP))
    holes = []
    for run in runs:
        strokes.lines.append([complex(0, y), complex(edges[-1], y)])
        if run.shared:
            strokes.add(run.shared.strokes, complex(edges[-2] + _MARGIN, y + (run.shared.height - run.height) / 2))
        pitch = run.height / len(run.rows)
        for index, row in enumerate(run.rows):
            if index:
                strokes.thin.append([complex(0, y), complex(edges[len(row.cells)], y)])
            for column, cell in enumerate(row.cells):
                x = edges[column + 1] - _MARGIN - cell.width if column else _MARGIN
                strokes.add(cell.strokes, complex(x, y + (cell.height - pitch) / 2 - _DROP))
            if row.stated:
                holes.append((Box(0, y - pitch, edges[-1], y).scaled(_SMALL), row.stated.faces))
            y -= pitch
    strokes.thin += [[complex(x, 0), complex(x, y)] for x in edges[1:-1]]
    strokes.lines.append(outline(Box(0, y, edges[-1], 0)))
    stated = (each for run in runs for each in (*run.stated, *(row.stated for row in run.rows)) if each)
    return Table(name, Strokes().add(strokes, 0, _SMALL), complex(edges[-1], -y) * _SMALL, tuple(stated), tuple(holes))
