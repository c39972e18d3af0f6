"""Judges the general tolerance on the faces that were measured, and names those that were not."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...check.general import class_in, grades_in
from ...check.panel_queries import list_faces
from ...i18n import tr
from ...model.faces import Surface
from ...scheme.limits.located import FrameLocations
from ..characteristics import Characteristic
from ..geometry.nominal import Nominal
from ..outcomes import Measured, Status
from ..verdicts import Judge
from .geometry import geometry
from .granted import granted_checks
from .implied import Check, Implied
from .places import places

_NAMED = 40  # faces in a message


def held_by_general(nominal: Nominal) -> list[str]:
    """The surfaces that the general tolerance has a say on: for a profile, those with no callout."""
    design = nominal.design
    if not design.general or design.general.fault:
        return []
    if class_in(design.general.text):
        located, stated_ones = FrameLocations(design.part, design.frames), design.written
        blends = nominal.surfaces(n for c in stated_ones if c.corner and any(c.limits) for n in c.faces)
        holes = nominal.surfaces(name for c in stated_ones if c.hole for name in c.faces)
        stated = {*blends, *(n for n in holes if nominal.faces[n].type is not Surface.CYLINDER)}  # a bore has a place
        return [name for name in nominal.faces_of if not located.fully(name) and name not in stated]
    model = design.model
    taken = nominal.surfaces(
        name for callout in model.geometry_callouts for name in callout.faces if name in model.faces
    )
    return [name for name in nominal.faces_of if name not in taken and not design.on(name)]


def _checks(implied: Implied, held: Iterable[str]) -> Iterator[Check | None]:
    text = implied.general.text
    if not class_in(text):
        yield from (implied.frame(name, name, text, None) for name in held if name in implied.measured)
        return
    sizes, forms = grades_in(text)
    yield from [implied.dimension(own) for own in implied.design.characteristics if own.is_general]
    yield from granted_checks(implied)
    yield from geometry(implied, sizes, forms)
    yield from places(implied, held, sizes) if sizes else ()


def judge_general(judge: Judge, own: Characteristic) -> dict[str, Measured]:
    """By number: the results of the drawing's dimensions that were measured, and that of the worst of all checks."""
    implied = Implied(judge, own)
    worst = _worst(implied)
    return implied.dimensions | {own.number: worst}


def _worst(implied: Implied) -> Measured:
    judge, held = implied.judge, held_by_general(implied.nominal)
    every = list(filter(None, _checks(implied, held)))
    checks = [each for each in every if each.covered or each.found.status is Status.FAIL]
    judged = {name for each in checks for name in each.surfaces}
    partly = {name for each in every if not each.covered for name in each.surfaces[:1]}
    missing = [name for name in held if name not in judged or name in partly]
    words = (tr("Not measured, or only in part: {faces}.", faces=list_faces(missing, _NAMED)),) if missing else ()
    doubts = judge.measurement.remarks.doubts  # points were taken there, so such a face is not simply unmeasured
    checks += [Check(name, (name,), Measured(messages=(doubts[name],)), True) for name in held if name in doubts]
    if not checks:
        if held or every:
            return Measured(messages=(tr("No face that it holds has points that cover it."), *words))
        return Measured(Status.PASS, messages=(tr("Every face has its own callouts."),))

    def badness(each: Check) -> tuple[int, float]:
        return each.found.status.severity, -(each.found.margin or 0.0)

    worst = max(checks, key=badness)
    messages = (tr("At worst on {face}.", face=worst.words), *worst.found.messages, *words)
    return replace(worst.found, messages=messages, span=None, mean=None, margins=None)
