"""What is stored of a part's dimension scheme: the user's choices, and what keeps each dimension's identity."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from ..satt.vectors import Vec

BASELINE, CHAIN, ORDINATE = STYLES = ("baseline", "chain", "ordinate")


@dataclass(frozen=True)
class Kept:
    """A dimension of an earlier scheme. While its faces last, it is taken before its rivals, and keeps its id."""

    id: str
    role: str
    faces: tuple[str, ...]
    direction: Vec | None = None
    ends: tuple[str, str] | None = None
    number: int | None = None  # of its characteristic
    deleted: bool = False  # by the user, so the next candidate takes its place


@dataclass(frozen=True)
class Course:
    """How the places along one direction are dimensioned."""

    direction: Vec
    origin: tuple[str, ...] = ()  # the faces that they are measured from; automatic if empty
    style: str = ""  # one of `STYLES`; automatic if empty


@dataclass(frozen=True)
class Dimensioning:
    kept: tuple[Kept, ...] = ()
    courses: tuple[Course, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.kept or self.courses)

    def with_faces(self, change: Callable[[tuple[str, ...]], tuple[str, ...]]) -> "Dimensioning":
        return Dimensioning(
            tuple(replace(each, faces=change(each.faces)) for each in self.kept),
            tuple(replace(each, origin=change(each.origin)) for each in self.courses),
        )
