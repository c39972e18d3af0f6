"""Notes and threads, which no measurement judges. A part passes only once somebody has checked them."""

from collections.abc import Iterable
from dataclasses import replace

from ..errors import InputError
from ..i18n import quoted, tr
from .characteristics import Characteristic
from .design import Design
from .outcomes import Inspected, Measured, Status


def _labels(own: Characteristic) -> list[str]:
    """A thread's gauge does not tell its depth, so the depth must be named itself."""
    names = [own.number, own.group_number]
    if own.kind != "depth":
        names += [own.callout.id, str(own.callout.number), own.number.removesuffix(own.hole.letter if own.hole else "")]
    return list(dict.fromkeys(names))


def notes_named(design: Design, labels: Iterable[object]) -> list[str]:
    """The numbers of notes, given by number or by id. Threads, textures, edges and the general tolerance count too."""
    notes, known, found = [c for c in design.characteristics if c.can_be_ticked], dict[str, list[str]](), []
    for each in notes:
        for label in _labels(each):
            known.setdefault(label, []).append(each.number)
    for label in map(str, labels):
        if label not in known:
            for own in (c for c in design.characteristics if c.by_hand and label in _labels(c)):
                cause = tr("Its callout must be corrected first: {cause}", cause=own.fault)
                raise InputError(f"{own.callout.id}: {cause}")
            numbers = ", ".join(dict.fromkeys(each.group_number for each in notes)) or "–"
            names = {"label": quoted(label), "numbers": numbers}
            if any(each.hole for each in notes):
                raise InputError(tr("{label} is not one of the notes or threads: {numbers}", **names))
            raise InputError(tr("{label} is not one of the notes: {numbers}", **names))
        found += known[label]
    return found


def is_open(found: Measured) -> bool:
    """Whether nothing is known of a note, so that a person's word overrules no measurement."""
    return found.status is Status.UNDETERMINED and found.value is None


def checked(part: Inspected, numbers: Iterable[str]) -> Inspected:
    """The part with these notes passed on the inspector's word, where no measurement says otherwise."""
    passed = Measured(Status.PASS, messages=(tr("It was checked by the inspector."),))
    return replace(part, measured={**part.measured, **{n: passed for n in numbers if is_open(part.of(n))}})
