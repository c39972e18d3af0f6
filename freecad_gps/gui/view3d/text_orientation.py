"""Turns the lettering of each annotation plane to the viewer."""

from collections.abc import Callable, Collection
from typing import Any, NamedTuple

from pivy import coin

from ...layout.placement.view import View
from ...layout.symbols.strokes import TURNS, Turn
from ...layout.view3d.screen import FLAT
from ...satt.vectors import Vec, cross, dot

EDGE_ON = len(TURNS)  # a switch's choice after those of the turns
_UPWARDS = 0.1  # text that stands on end reads upwards, as on a drawing


class Camera(NamedTuple):
    """The camera's right and up directions, in the part's coordinates."""

    right: Vec
    up: Vec

    def choice_for(self, view: View) -> int:
        """The number of the turn with which a plane's lettering is neither mirrored nor upside down."""
        facing = dot(view.normal, cross(self.right, self.up))
        if abs(facing) < FLAT:
            return EDGE_ON
        side = 1 if facing > 0 else -1
        upright = dot(view.right, self.right) + side * dot(view.up, self.up) + _UPWARDS * dot(view.right, self.up)
        way = 1 if upright > 0 else -1
        return TURNS.index(Turn(way, way * side))


class _Plane:
    def __init__(self, view: View) -> None:
        self.view, self.choice, self.switch = view, 0, coin.SoSwitch()
        self.switch.ref()
        self.switch.whichChild = 0
        self.drawers: dict[object, Callable[[int], None]] = {}

    def face(self, camera: Camera | None) -> None:
        if camera and (choice := camera.choice_for(self.view)) != self.choice:
            for draw in self.drawers.values():
                draw(choice)
            self.choice = self.switch.whichChild = choice


class TextOrientation:
    """Keeps the lettering of each annotation plane readable from the camera.

    A callout is drawn for a `Turn` only once that is seen.
    """

    def __init__(self) -> None:
        self._planes: dict[tuple[Vec, Vec], _Plane] = {}
        self._homes: dict[object, _Plane] = {}
        self._camera: Camera | None = None

    def _plane(self, view: View) -> _Plane:
        if (key := (view.normal, view.right)) not in self._planes:
            self._planes[key] = _Plane(view)
            self._planes[key].face(self._camera)
        return self._planes[key]

    def master(self, view: View) -> Any:
        """A switch whose choice the callouts of one plane follow."""
        return self._plane(view).switch

    def serve(self, view: View, owner: object, draw: Callable[[int], None]) -> None:
        """Calls `draw` with the plane's choice, now and whenever that changes, in place of the owner's last one."""
        self._forget(owner)
        plane = self._homes[owner] = self._plane(view)
        plane.drawers[owner] = draw
        draw(plane.choice)

    def _forget(self, owner: object) -> None:
        if plane := self._homes.pop(owner, None):
            del plane.drawers[owner]

    def forget_all_but(self, owners: Collection[object]) -> None:
        for owner in [owner for owner in self._homes if owner not in owners]:
            self._forget(owner)

    def look(self, camera: Camera) -> None:
        if camera != self._camera:
            self._camera = camera
            for plane in self._planes.values():
                plane.face(camera)
