"""Where the user looks at a part from, which only the GUI knows."""

from collections.abc import Callable

from ..satt.vectors import Vec
from .schema import Obj

# The GUI adds itself here.
cameras: list[Callable[[Obj], Vec | None]] = []


def eye_on(part: Obj) -> Vec | None:
    """The direction towards the user, in the part's coordinates."""
    return next((camera(part) for camera in cameras), None)
