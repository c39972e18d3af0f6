"""Reads tables of measured values: a row for each value, a column for each part, or a row for each part."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import pairwise, zip_longest

from ...errors import InputError
from ...i18n import tr
from ...inspection.outcomes import Status, worst
from ...inspection.readings import Matcher, Reading, Row
from ...model.texture import MICROINCH, PARAMETERS
from ...util import limits
from ...util.csv_tables import SPACES, Line, is_comment, key_of, lines_of, listed, number_in
from ...util.progress import tick
from ..lengths import UNITS, is_units_row, known_unit, stated_unit, title_of, unit_in
from .expected_figures import LENGTHS, is_expected
from .headings import Role, is_nothing, is_summary, meaning_of, role_of, verdict_in
from .pattern_numbers import Label, meant_by
from .split_commas import SplitCommas, decimals_after, side_by_side
from .value_columns import Columns, NoValues, has_figure, is_plain_heading, label_in

# What a row of a frame may hold, besides its zone.
_COORDINATES = ("x", "y", "z", "pr", "pa", "d1", "d2", "d3")
_SIZES = ("d", "df", "dia", "diameter", "diametre", "durchmesser")


_MICROMETRE = 1e-3
_CHAMFER = re.compile(r"([\d.,]+) ?[x×] ?([\d.,]+ ?(?:°|deg))")
_PARAMETER = re.compile(rf"(?i)({'|'.join(sorted(PARAMETERS, key=len, reverse=True))}) ?[=:]? ?(?=[\d.,])")


class _Assumed(float):
    """The unit of a roughness that its table does not state."""


def _values(cell: str, factor: float) -> list[float]:
    """One, or the least and the greatest. Each may have its unit."""
    if (lone := number_in(cell)) is not None:
        return [lone * factor]
    found = []
    for part in re.split(r" ?(?:/|\.\.\.?|…| to | à | bis | - |(?<=\d) ?–) ?", cell.lstrip("Ø⌀øR")):
        text = part.rstrip('abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZµμ"° ')
        unit = part[len(text) :].strip()
        own = 1.0 if unit in ("°", "deg") else unit_in(unit) if unit else factor
        if (value := number_in(text)) is None or own is None:
            raise InputError(tr("“{text}” is not a number", text=cell[:60]))
        found.append(value * own)
    return found


def _readings(base: Reading, cell: str, factor: float) -> list[Reading]:
    if (remarked := re.fullmatch(r"(.*?) ?\(([^()]+)\)", cell)) and (said := verdict_in(remarked[2])):
        base, cell = replace(base, said=worst([said, base.said or said])), remarked[1]
    if is_nothing(cell):
        return [base] * bool(base.centre or base.doubt or base.said in (Status.PASS, Status.FAIL))
    if not has_figure(cell) and (said := verdict_in(cell)):
        return [replace(base, said=worst([said, base.said or said]))]
    if named := _PARAMETER.match(cell):
        base, cell = replace(base, parameter=named[1]), cell[named.end() :]
    if isinstance(factor, _Assumed) and not unit_in(cell.lstrip("0123456789.,/-– ")):
        base = replace(base, assumed_unit=float(factor))
    if chamfer := _CHAMFER.fullmatch(cell):
        return [each for own in chamfer.groups() for each in _readings(base, own, factor)]
    values, base = _values(cell, factor), replace(base, in_degrees=cell.endswith(("°", "deg")))
    return [replace(base, value=value, ranged=base.ranged or len(values) == 2) for value in values]


def _serial_in(cells: list[str]) -> str:
    """Of a line such as `Serial number: 1017`."""
    for cell, beside in pairwise([*filter(None, cells), ""]):
        word, _, rest = cell.partition(":")
        if meaning_of(word) == (Role.PART, 0) and (serial := rest.strip() or beside) and not role_of(serial):
            return serial
    return ""


def _serial_above(title: Sequence[Line]) -> str:
    """Beside its heading, or under it as in a first-article report."""
    found = [_serial_in(line.cells) for line in title]
    for above, below in pairwise(title):
        pairs = zip(above.cells, below.cells, strict=False)
        found += [cell for head, cell in pairs if meaning_of(head) == (Role.PART, 0) and not role_of(cell)]
    return next(filter(None, found), "")


class _Table:
    """The rows under one heading."""

    def __init__(
        self, heads: list[str], rows: list[Line], matcher: Matcher, units: Sequence[float | None], separator: str
    ) -> None:
        """`units` are that which the user gives, and that of the title."""
        self._units = [unit_in(head) for head in heads]
        if rows and is_units_row(rows[0].cells):
            self._units = [unit_in(cell or "") or unit for unit, cell in zip_longest(self._units, rows[0].cells)]
            rows = rows[1:]
        self._rows, self._matcher, (self._given, self._stated) = rows, matcher, units
        self.columns, self.skipped = Columns(heads, rows, matcher), list[int]()
        self._commas: SplitCommas | None = None
        if separator == ",":
            figures = {*self.columns.values, *(n for role in LENGTHS for n in self.columns.having(role))}
            full = [row for row in rows if self._has_values(row.cells) or len(row.cells) == len(heads)]
            self._commas = SplitCommas(full, len(heads), figures, self._belongs)
        self._sizes: dict[tuple[str, tuple[str, ...]], list[float]] = {}  # that wait for the row of their frame's zone

    def _cell(self, line: Line, role: Role) -> str:
        return next((line.cells[n] for n in self.columns.having(role) if n < len(line.cells)), "")

    def _factor(self, line: Line, column: int, labels: Sequence[str]) -> float:
        if any(own.kind == "angle" for label in labels for own in self._matcher.named(label)[:1]):
            return 1.0
        if any(own.kind == "texture" for label in labels for own in self._matcher.named(label)[:1]):
            # A roughness is in a table of millimetres or inches without being in that unit.
            whole = self._given or self._units[column] or self._stated or 1.0
            micro = next((x for x in (self._units[column], whole) if x and x <= _MICROMETRE), None)
            usual = _Assumed(MICROINCH * _MICROMETRE if whole == UNITS["inch"] else _MICROMETRE)
            return known_unit(self._cell(line, Role.UNIT)) or micro or usual
        return self._given or known_unit(self._cell(line, Role.UNIT)) or self._units[column] or self._stated or 1.0

    def _lengths(self, line: Line, role: Role, labels: Sequence[str]) -> list[float]:
        if is_nothing(cell := self._cell(line, role)):
            return []
        return _values(cell, self._factor(line, self.columns.having(role)[0], labels))

    def _length(self, line: Line, role: Role, labels: Sequence[str]) -> float | None:
        return next(iter(self._lengths(line, role, labels)), None)

    def _bounds(self, line: Line, labels: Sequence[str]) -> tuple[float, ...]:
        """Those under `min` and `max`; but none that only repeat the values of several parts."""
        columns, cells = self.columns, line.cells
        own = [n for n in columns.having(Role.UNCLEAR) if has_figure(cells[n])]
        if own and columns.values[1:] and (values := {number_in(cells[n]) for n in columns.values} - {None}):
            own = [n for n in own if number_in(cells[n]) not in values]
        return tuple(x for n in own for x in _values(cells[n], self._factor(line, n, labels)))

    def _has_values(self, cells: list[str]) -> bool:
        """A footer or a row that was not measured has none."""
        columns = self.columns
        judged = (columns.values or columns.having(Role.DEVIATION)) + columns.having(Role.EXTREME)
        return any(has_figure(cells[n]) for n in judged + columns.having(Role.Y) if n < len(cells))

    def _belongs(self, line: Line, column: int) -> bool:
        """Whether the whole number in a cell, which follows another, is one that its column may well hold."""
        columns, cells = self.columns, line.cells
        if column >= len(columns.heads):
            return False
        role = Role.VALUE if column in columns.values else role_of(columns.heads[column])
        labels = [cells[n] for n in columns.labels if n < len(cells)]
        labels = [label_in(columns.heads[column])] if columns.by_part else labels
        named = next(filter(None, map(self._matcher.named, labels)), [])
        factor = self._factor(line, column, labels) if named else 1.0  # another row may have any unit
        figure = float(decimals_after(cells, column - 1)) * factor
        values = [x * factor for n in columns.values if n < len(cells) and (x := number_in(cells[n])) is not None]
        return is_expected(figure, role, values, named[0] if named else None, self._matcher.design)

    def _every_way(self, line: Line, read: Callable[[Line], Iterator[Reading]]) -> Iterator[Reading]:
        """The values of a row, each with those that it would be if some commas were decimal commas."""
        if not (self._commas and self._has_values(line.cells) and (others := self._commas.others(line.number))):
            yield from read(line)
            return
        waiting, ways, doubt = dict(self._sizes), [list(read(line))], self._commas.doubt(line.number)
        left = self._sizes
        for other in (self._padded(Line(line.number, cells)) for cells in others):
            # It is no reading if it leaves the row without its number or its values, or takes words for a length.
            whole = self._has_values(other.cells) and all(other.cells[n] for n in self.columns.labels if line.cells[n])
            self._sizes = dict(waiting)
            with suppress(InputError):
                if whole or not any(other.cells):
                    ways.append(list(read(other)))
                    for key in [key for key in left if left[key] != self._sizes.get(key)]:
                        del left[key]  # a size in a row of its own, which then gives no bonus
                        yield Reading(*key, where=tr("line {line}", line=line.number), doubt=doubt)
        self._sizes = left
        yield from side_by_side(ways, doubt)

    def _verdict(self, line: Line) -> tuple[Status | None, str]:
        """That of the file, and a doubt if we do not know its word."""
        cells = [cell for n in self.columns.statuses if not is_nothing(cell := line.cells[n])]
        said = list(filter(None, map(verdict_in, cells)))
        for cell in (line.cells[n] for n in self.columns.having(Role.EXCESS)):
            if not (is_nothing(cell) or re.fullmatch(r"(?i)[-+]?[0.,]+ ?\D*|no?|non|nein|false|faux|falsch|ok", cell)):
                said.append(Status.FAIL)
        unknown = [cell for cell in cells if not verdict_in(cell) and (cell == "0" or not has_figure(cell))]
        doubt = unknown and tr(
            "Its verdict “{text}” in line {line} is not understood.", text=unknown[0], line=line.number
        )
        return worst(said) if said else None, doubt or ""

    def _padded(self, line: Line) -> Line:
        return Line(line.number, line.cells + [""] * (len(self.columns.heads) - len(line.cells)))

    def _check_width(self, line: Line) -> None:
        if any(line.cells[len(self.columns.heads) :]):
            raise InputError(tr("it has more cells than the heading; is a decimal comma taken for a separator?"))

    def _of_part(self, line: Line, name: str, numbers: Sequence[list[str]]) -> Iterator[Reading]:
        columns, where = self.columns, tr("line {line}", line=line.number)
        part = next((line.cells[n] for n in columns.having(Role.PART) or columns.labels), "")
        if any(is_summary(cell) for cell in (part, line.cells[0])):
            return
        cells = [line.cells[n] for n in columns.values]
        remark = role_of(part) is Role.REMARK or part.endswith(":") or len(part.split()) > 2 or not part
        if remark and not any(has_figure(cell) or verdict_in(cell) for cell in cells[part.endswith(":") :]):
            self.skipped.append(line.number)
            return
        self._check_width(line)
        part, said = part or f"{name} ({where})", self._verdict(line)[0]
        yield Reading(part, (), said=said, row=Row.PART) if said else Reading(part, ())

        def read(row: Line) -> Iterator[Reading]:
            verdict, doubt = self._verdict(row)
            shared = verdict if verdict is not said else None
            for column, meant in zip(columns.values, numbers, strict=True):
                base = Reading(part, tuple(meant[:1]), where=where, doubt=doubt, shared=shared)
                yield from self._settled(_readings(base, row.cells[column], self._factor(row, column, meant)), meant)

        yield from self._every_way(line, read)

    def _settled(self, readings: list[Reading], meant: Sequence[str]) -> Iterator[Reading]:
        """A value that may be for several features goes to none, and keeps each from passing."""
        if not meant[1:]:
            yield from readings
            return
        for reading in readings:
            words = tr("{reading} could be for any of {numbers}.", reading=reading.title, numbers=", ".join(meant))
            words += " " + tr("A spreadsheet writes these alike. Write “{number}”.", number=meant[-1].replace(".", "_"))
            yield from (Reading(reading.part, (number,), where=reading.where, doubt=words) for number in meant)

    def _base(self, line: Line, part: str, labels: tuple[str, ...]) -> Reading:
        centre = tuple(x for axis in (Role.X, Role.Y, Role.Z) if (x := self._length(line, axis, labels)) is not None)
        if len(centre) == 2 and not is_nothing(self._cell(line, Role.Z)):
            raise InputError(tr("{axis} is missing", axis="x" if is_nothing(self._cell(line, Role.X)) else "y"))
        said, doubt = self._verdict(line)
        several = len(self.columns.values) > 1
        sizes = [*filter(None, self._lengths(line, Role.SIZE, labels))] or self._sizes.pop((part, labels), [])
        return Reading(
            part,
            labels,
            limits=(self._length(line, Role.LOWER, labels), self._length(line, Role.UPPER, labels)),
            feature=self._cell(line, Role.FEATURE).partition(" ")[0],
            size=sizes[0] if sizes else None,
            other_sizes=tuple(sizes[1:]),
            bounds=self._bounds(line, labels),
            centre=centre if centre[1:] else (),
            said=None if several else said,
            shared=said if several else None,
            doubt=doubt,
            where=tr("line {line}", line=line.number),
        )

    def _is_detail(self, line: Line, part: str, labels: tuple[str, ...]) -> bool:
        """A machine lists a position's coordinates and its feature's size in rows of their own, before its zone."""
        axis = key_of(self._cell(line, Role.AXIS))
        if axis not in (*_COORDINATES, *_SIZES):
            return False
        named = next(filter(None, map(self._matcher.named, labels)), [])
        is_size = named and named[0].frame and axis in _SIZES and len(self.columns.values) == 1
        if is_size and (sizes := self._lengths(line, Role.VALUE, labels)):
            self._sizes[part, labels] = sizes
        return bool(named and (named[0].frame or (axis in _COORDINATES and named[0].kind in ("diameter", "radius"))))

    def _without_value(self, line: Line, base: Reading) -> list[Reading]:
        """A row whose value is worked out, or is missing."""
        deviation = self._length(line, Role.DEVIATION, base.labels) if not self.columns.values else None
        if deviation is not None and (nominal := self._length(line, Role.NOMINAL, base.labels)) is not None:
            return [replace(base, value=nominal + deviation)]
        unread = [*self.columns.unread, *self.columns.having(Role.DEVIATION)]
        is_note = any(own.is_attribute for label in base.labels for own in self._matcher.named(label)[:1])
        due = (self.columns.values and not is_note) or any(has_figure(line.cells[n]) for n in unread)
        if due and not base.centre and base.said is Status.PASS:  # a formula may well pass an empty cell
            doubt = tr("Line {line} has no measured value. If it was gauged, write “pass” there.", line=line.number)
            base = replace(base, doubt=doubt)
        return _readings(base, "", 1.0)

    def _of_row(self, line: Line, part: str, labels: tuple[str, ...]) -> Iterator[Reading]:
        self._check_width(line)
        if self._is_detail(line, part, labels):
            return
        base, columns = self._base(line, part, labels), self.columns
        if columns.names_parts or columns.values[1:]:
            heads = [columns.heads[n] for n in columns.values]
            names = heads if len(set(heads)) == len(heads) else [f"{head} {n}" for n, head in enumerate(heads, 1)]
            own = not columns.names_parts and columns.having(Role.PART)  # it was measured several times
            for column, name in zip(columns.values, names, strict=True):
                name = part if own else name if columns.names_parts else f"{part} {name}"
                yield Reading(name, ())
                yield from _readings(replace(base, part=name), line.cells[column], self._factor(line, column, labels))
            return
        yield from [Reading(part, ())] * bool(self._cell(line, Role.PART))
        filled = [n for n in (*columns.values, *columns.having(Role.EXTREME)) if not is_nothing(line.cells[n])]
        for column in filled:
            marked = replace(base, ranged=column not in columns.values)
            yield from _readings(marked, line.cells[column], self._factor(line, column, labels))
        yield from () if filled else self._without_value(line, base)

    def _owners(self, name: str) -> Iterator[tuple[Line, str, tuple[str, ...]]]:
        """Each row with its part and its labels. A serial number holds until the next, or until a label comes again."""
        part, seen, above = name, set[tuple[str, ...]](), tuple[str, ...]()
        for line in map(self._padded, self._rows):
            labels, serial = (
                tuple(filter(None, (line.cells[n] for n in self.columns.labels))),
                self._cell(line, Role.PART),
            )
            if not any(map(self._matcher.named, labels)) and (stated := _serial_in(line.cells)):
                name = part = stated
                continue
            if serial or (self.columns.having(Role.PART) and labels in seen and labels != above):
                part, seen = serial or name, seen if serial == part else set()
            above = labels = labels or (above if self._cell(line, Role.AXIS) else ())
            seen.add(labels)
            yield line, part, labels

    def _by_rows(self, name: str) -> Iterator[Reading]:
        rows, above = list(self._owners(name)), tuple[str, ...]()
        labels = [Label("".join(own[:1]), part, self._cell(line, Role.FEATURE)) for line, part, own in rows]
        for (line, part, own), meant in zip(rows, meant_by(labels, self._matcher), strict=True):
            tick()
            own = (meant[0], *own[1:]) if own else ()
            known = any(map(self._matcher.named, own))
            if not known and any(map(is_summary, (*own, line.cells[0]))):
                continue
            try:
                readings = list(self._every_way(line, partial(self._of_row, part=part, labels=own)))
            except InputError as error:
                if known:
                    raise InputError(tr("line {line}: {cause}", line=line.number, cause=error)) from None
                self.skipped.append(line.number)
                readings = []
            values = [each for each in readings if not each.is_empty]
            yield from (each for each in readings if each.is_empty and (known or values))
            if not known and own and role_of(own[0]) in (Role.STATUS, Role.VALUE):  # the verdict on each whole part
                yield from (Reading(each.part, (), said=each.said, row=Row.PART) for each in values if each.said)
                values = [each for each in values if each.value is not None]
            yield from self._settled(values, meant)
            if not own and above:  # as under a cell that spans several rows
                doubt = tr("Line {line} has a value and no number, and may belong to it.", line=line.number)
                yield from (Reading(each.part, above, where=each.where, doubt=doubt) for each in values)
            above = own or above

    def read(self, name: str) -> Iterator[Reading]:
        if not self.columns.by_part:
            yield from self._by_rows(name)
            return
        numbers = meant_by([Label(label_in(self.columns.heads[n])) for n in self.columns.values], self._matcher)
        for line in self._rows:
            tick()
            try:
                yield from self._of_part(self._padded(line), name, numbers)
            except InputError as error:
                raise InputError(tr("line {line}: {cause}", line=line.number, cause=error)) from None


def _lines(text: str, separator: str) -> Iterator[Line]:
    limits.VALUE_BYTES.check(len(text))
    limits.VALUE_ROWS.check(max(text.count("\n"), text.count("\r")))
    cells = widest = 0
    for line in lines_of(text, separator, comments=True):
        widest = max(widest, len(line.cells))  # short rows are filled up
        limits.VALUE_CELLS.check(cells := cells + widest)
        yield line


def _is_remark(cells: list[str]) -> bool:
    """A row such as `#A17, 45.9` is none."""
    others = [cell for cell in cells[1:] if cell]
    return is_comment(cells) and 2 * sum(bool(has_figure(c) or verdict_in(c)) for c in others) < max(len(others), 1)


def read_values(
    text: str, found: tuple[str, Line], name: str, factor: float | None, matcher: Matcher
) -> tuple[list[Reading], list[str]]:
    """Reads the measured values of a table, with notes on what was left out.

    `name` is that of a part that has none. `factor` overrides the table's unit.
    """
    separator, heading = found
    lines = list(_lines(text, separator))
    blocks = [(heading, list[Line]())]  # reports may follow each other, each with its heading
    for line in (line for line in lines if line.number > heading.number):
        if line.cells == heading.cells or is_plain_heading(line.cells):
            blocks.append((line, []))
        elif not _is_remark(line.cells):
            blocks[-1][1].append(line)
    title = [line for line in lines if line.number < heading.number]
    stated = None if factor else stated_unit(title_of(text, heading.number))
    readings, notes, skipped = list[Reading](), list[str](), list[int]()
    for number, (head, rows) in enumerate(blocks, 1):
        name, below = _serial_above(title) or name, list[Line]()
        while number < len(blocks) and rows and _is_title(rows[-1], head, matcher):
            below.insert(0, rows.pop())
        # Beyond the heading, commas and spaces may have split a cell. Other separators only add a column.
        width = 0 if separator in (",", SPACES) else max((len(line.cells) for line in rows), default=0)
        table = _Table(head.cells + [""] * (width - len(head.cells)), rows, matcher, (factor, stated), separator)
        readings += table.read(name)
        notes, skipped, title = notes + table.columns.notes, skipped + table.skipped, below
        stated = None if factor else stated_unit("\n".join("\t".join(line.cells) for line in title)) or stated
    limits.MEASURED_PARTS.check(len({reading.part for reading in readings}))
    if all(reading.is_empty for reading in readings):
        raise NoValues(" ".join([tr("the table has no measured values") + "." * bool(notes), *notes]))
    if skipped:
        notes.append(tr("Lines that hold no measurement, and are left out: {lines}.", lines=listed(skipped)))
    return readings, list(dict.fromkeys(notes))


def _is_title(line: Line, heading: Line, matcher: Matcher) -> bool:
    """Of the next report: it stands at the end of this one, and names nothing that we have."""
    labels = [
        cell for cell, head in zip(line.cells, heading.cells, strict=False) if role_of(head) in (Role.NUMBER, Role.ID)
    ]
    return any(labels) and not any(has_figure(label) or matcher.named(label) for label in labels)
