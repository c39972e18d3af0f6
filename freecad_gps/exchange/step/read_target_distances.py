"""Reads the distances between the targets of a datum. No dimension of ours ends on a target, so they become words."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from ...i18n import tr
from ...model.callouts import Datum, Size, Target
from ...model.notation import write_number
from ...satt.vectors import Vec, across, norm, sub
from ...standards.threads import INCH
from .context import Context, Found
from .features import joined
from .part21 import Damaged
from .read_holes import ROUNDING
from .read_sizes import SizeReader
from .shape_aspects import LOCATIONS, ends_of
from .units import in_inches


def with_target_distances(context: Context, sizes: SizeReader, found: Sequence[Found]) -> list[Found]:
    """Each unread distance with no tolerance that two points or lines of one datum have goes into its legend."""
    kept = list(found)
    for each in (each for each in found if isinstance(each.callout, Size) and each.callout.unread):
        value = sizes.distances.get(number := each.entities[0])
        if value is None or value.limits or value.side or value.auxiliary or not context.file[number].has(*LOCATIONS):
            continue
        with suppress(Damaged):
            subjects = map(context.subjects.of, ends_of(context.file[number]))
            ends = [[point for curve in subject.curves for point in curve.points] for subject in subjects]
            for index, (datum, *_) in enumerate(kept):
                if isinstance(datum, Datum) and (words := _words(context, datum, ends, value.nominal)):
                    doubt = tr("The file's distance between two of its targets is given in words.")
                    legend = "\n".join(filter(None, (datum.legend, words)))
                    datum = replace(datum, legend=legend, assumed=joined(datum.assumed, doubt))
                    kept[index] = kept[index]._replace(callout=datum)
                    kept.remove(each)
                    break
    return kept


def _off(target: Target, point: Vec) -> float:
    gap = sub(point, target.point)
    return norm(across(gap, target.direction) if target.kind == "line" and target.direction else gap)


def _words(context: Context, datum: Datum, ends: Sequence[Sequence[Vec]], length: float) -> str:
    """Empty unless each end lies on a target, and those are that far apart."""
    own = {number: each for number, each in enumerate(datum.targets, 1) if each.kind in ("point", "line")}

    def target_at(points: Sequence[Vec]) -> int:
        on = (n for n in own if points and all(_off(own[n], point) <= context.matcher.slack for point in points))
        return next(on, 0)

    one, other = sorted(map(target_at, ends))
    if not one or abs(_off(own[one], own[other].point) - length) > ROUNDING:
        return ""
    text = f"{write_number(length / INCH, 4)} in" if in_inches(context.file) else f"{write_number(length, 3)} mm"
    return tr("{one} TO {other}: {length}", one=f"{datum.id}{one}", other=f"{datum.id}{other}", length=text)
