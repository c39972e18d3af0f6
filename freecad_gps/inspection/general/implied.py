"""Callouts that a general tolerance implies: each is made as if it were written, and judged like any other."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from ...check.features import Kind
from ...check.frames import judge_frame
from ...check.part import ResolvedPart
from ...check.sizes.judging import judge_size
from ...model.callouts import Datum, Size, Tolerance
from ...model.faces import Face
from ...satt.space import Array
from ...scheme.limits.located import FrameLocations
from ..characteristics import Characteristic
from ..geometry.shapes import AS_IT_IS, Analytic
from ..outcomes import Measured, Status
from ..sections import arc_of
from ..verdicts import Judge


class Check(NamedTuple):
    """One requirement of the general tolerance, with its result."""

    words: str  # what and where
    surfaces: tuple[str, ...]
    found: Measured
    covered: bool  # by the points; if not, it counts only if it fails


class Implied:
    """Makes and judges the callouts that the general tolerance implies on one measured part."""

    def __init__(self, judge: Judge, general: Characteristic) -> None:
        self.judge, self.measurement, self.general = judge, judge.measurement, general
        self.design, self.nominal, self.scale = (
            judge.measurement.design,
            judge.measurement.nominal,
            judge.measurement.part.scale,
        )
        self.measured = [name for name in self.measurement.points if self.nominal.shape(name)]
        self.located = FrameLocations(self.design.part, self.design.frames)
        self.dimensions: dict[str, Measured] = {}  # those of the drawing that the points tell, by number
        self._with_datum = cache(self._with)

    def face(self, surface: str) -> Face:
        return self.nominal.faces[surface]

    def on(self, surface: str) -> list[Characteristic]:
        """The designer's characteristics on it, and the drawing's further ones that were judged."""
        return [*self.design.on(surface), *(c for c in self.design.added_on(surface) if c.number in self.dimensions)]

    def goes_round(self, surface: str) -> bool:
        """Whether a cylinder is a hole or a pin, and no fillet."""
        face = self.face(surface)
        return arc_of(*Analytic(face.point, face.direction).local(self.corners(surface), AS_IT_IS)[:2]) > 0.98 * math.pi

    def corners(self, surface: str) -> Array:
        """Points that bound a surface: those of the solid, or else the measured ones."""
        mesh = self.nominal.mesh(surface)
        return mesh.reshape(-1, 3) if len(mesh) else self.measurement.points[surface]

    def length(self, surface: str, way: Array | Sequence[float]) -> float:
        return float(np.ptp(self.corners(surface) @ np.asarray(way)))

    def faces(self, *surfaces: str) -> tuple[str, ...]:
        return tuple(name for surface in surfaces for name in self.nominal.faces_of[surface])

    def _with(self, surface: str) -> ResolvedPart:
        """The bare part, with the surface as datum A."""
        datums = (Datum(id="A", faces=self.faces(surface), derived=self.face(surface).has_axis),) if surface else ()
        return ResolvedPart(replace(self.design.model.with_callouts(datums), bounds=self.scale, standard="ISO"))

    def _check(self, words: str, own: Characteristic, surfaces: Sequence[str]) -> Check:
        (found,) = self.judge.judge([own])
        covered = not self.judge.lack(own) and not any(map(self.measurement.lack, surfaces))
        return Check(words, tuple(surfaces), found, covered and (found.value is not None or bool(own.datum_faces)))

    def dimension(self, own: Characteristic) -> Check | None:
        """Judges one of the drawing's dimensions, if its faces were measured."""
        surfaces = self.nominal.surfaces(own.faces)
        if own.fault or not (found := [name for name in surfaces if name in self.measurement.points]):
            return None
        check = self._check(f"{', '.join(surfaces)}: {own.text} ({own.number})", own, found)
        sides = self.nominal.surfaces(
            [*surfaces, *(own.beside if own.chamfer else ()), *(own.hole.mouth if own.hole else ())]
        )
        covered = check.covered and all(n in self.measurement.points and not self.measurement.lack(n) for n in sides)
        if own.letter and check.found.status is Status.UNDETERMINED:
            return None  # a narrow chamfer's points seldom tell its angle
        if covered or check.found.status is Status.FAIL:
            self.dimensions[own.number] = check.found
            return check
        return None

    def image(self, own: Characteristic) -> Check | None:
        """Judges what a centre line implies for a slope, if its faces were measured."""
        surfaces = self.nominal.surfaces(own.faces)
        if not all(name in self.measurement.points for name in surfaces):
            return None
        return self._check(f"{', '.join(surfaces)}: {own.text}", own, surfaces)

    def frame(self, words: str, surface: str, text: str, datum: str | None = "", derived: bool = False) -> Check | None:
        """Judges an implied frame; None if it does not suit the surface.

        `datum` is a surface, which the frame calls A; with None, the frame names the part's own datums.
        """
        part = self.measurement.part if datum is None else self._with_datum(datum)
        result = judge_frame(
            part, Tolerance(id=self.general.callout.id, faces=self.faces(surface), frame=text, derived=derived)
        )
        if not (result.frame and result.feature and result.frame.characteristic in result.allowed):
            return None
        own = Characteristic("", result.callout, result, result.callout.faces, result.feature.members)
        return self._check(words, own, [surface, *filter(None, [datum])])

    def size(self, words: str, surfaces: Sequence[str], text: str) -> Check | None:
        """Judges an implied size; None if it gives no limits."""
        part, faces = self._with_datum(""), self.faces(*surfaces)
        result, feature = (
            judge_size(part, Size(id=self.general.callout.id, faces=faces, text=text)),
            part.feature(faces, False),
        )
        if not result.limits:
            return None
        slab = part.try_feature(faces, True) if feature.kinds == {Kind.PLANE} else None
        own = Characteristic("", result.callout, result, faces, (slab or feature).members, optional=True)
        return self._check(words, own, surfaces)

    def limited(self, words: str, surfaces: Sequence[str], value: float, margin: float) -> Check:
        """A check from a value and its margin, for what no callout of ours could say."""
        found = Measured(value=value, margin=margin).decided(self.measurement.choices.uncertainty)
        doubts, mistrusted = self.measurement.remarks.doubts, self.measurement.remarks.mistrusted
        for name in (name for name in surfaces if name in doubts and found.status is not Status.UNDETERMINED):
            found = found.doubted(doubts[name]) if found.status is Status.PASS or name in mistrusted else found
        return Check(words, tuple(surfaces), found, not any(map(self.measurement.lack, surfaces)))
