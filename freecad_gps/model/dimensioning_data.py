"""A part's `Dimensioning` as JSON, for the neutral file and the document."""

from dataclasses import asdict
from typing import Any

from ..i18n import tr
from .callouts import ENDS
from .dimensioning import STYLES, Course, Dimensioning, Kept
from .entries import Entries


def dimensioning_data(dimensioning: Dimensioning) -> dict[str, Any]:
    def data(item: Kept | Course) -> dict[str, Any]:
        own = {key: list(value) if isinstance(value, tuple) else value for key, value in asdict(item).items() if value}
        return own | ({"direction": [round(x, 9) + 0.0 for x in item.direction]} if item.direction else {})

    return {"kept": list(map(data, dimensioning.kept)), "courses": list(map(data, dimensioning.courses))}


def read_dimensioning(entry: Entries) -> Dimensioning:
    entry.only(("kept", "courses"))
    return Dimensioning(tuple(map(_kept, entry.items("kept"))), tuple(map(_course, entry.items("courses"))))


def read_ends(entry: Entries) -> tuple[str, str] | None:
    ends = entry.data.get("ends")
    if "ends" in entry and not (isinstance(ends, list | tuple) and len(ends) == 2 and all(x in ENDS for x in ends)):
        entry.refuse("ends", tr("two of {names}", names=", ".join(ENDS)))
    return (ends[0], ends[1]) if ends else None


def read_number(entry: Entries) -> int | None:
    """Of a characteristic."""
    number = entry.number("number", above=0, below=1e9)
    if number and number % 1:
        entry.refuse("number", tr("a whole number"))
    return int(number) if number else None


def _kept(entry: Entries) -> Kept:
    entry.only(("id", "role", "faces", "direction", "ends", "number", "deleted"))
    if not entry.text("id").startswith("~"):
        entry.refuse("id", tr("a name that starts with ~"))
    return Kept(
        entry.text("id"),
        entry.text("role"),
        entry.names("faces"),
        entry.direction("direction") if "direction" in entry else None,
        read_ends(entry),
        read_number(entry),
        entry.flag("deleted"),
    )


def _course(entry: Entries) -> Course:
    entry.only(("direction", "origin", "style"))
    origin = entry.names("origin") if "origin" in entry else ()
    return Course(entry.direction("direction"), origin, entry.choice("style", ("", *STYLES), ""))
