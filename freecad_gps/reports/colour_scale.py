"""The colours of a measured part: by verdict, and by deviation."""

import math

import numpy as np

from ..i18n import tr
from ..inspection.design import Design
from ..inspection.outcomes import Deviations, Inspected, Status, worst
from ..model.notation import MILLIMETRES, Numbers, length_text
from ..satt.space import Array
from .plots import INK, WIDTH, Plot, Words

# From the palette of Okabe and Ito. They differ in brightness too.
VERDICT_COLOURS = {Status.PASS: "#009e73", Status.UNDETERMINED: "#f0e442", Status.FAIL: "#d55e00"}
BARE = "#b8b8b8"
_RAMP = np.array([(5, 48, 140), (80, 160, 220), (255, 255, 255), (245, 150, 90), (165, 15, 25)]) / 255


def verdict_key() -> dict[str, str]:
    return {status.title: colour for status, colour in VERDICT_COLOURS.items()} | {tr("no characteristic"): BARE}


def face_colours(design: Design, part: Inspected) -> dict[str, str]:
    """The colour of each face: that of the verdict of its worst characteristic."""
    found: dict[str, list[Status]] = {}
    for own in filter(part.counts, design.characteristics):
        for surface in design.part.surface_names(name for name in own.faces if name in design.model.faces):
            found.setdefault(surface, []).append(part.of(own.number).status)
    surfaces = {name: face.feature or name for name, face in design.model.faces.items()}
    return {name: VERDICT_COLOURS[worst(found[own])] if own in found else BARE for name, own in surfaces.items()}


def reach_of(deviations: Deviations) -> float:
    """The round deviation at which the colour scale ends, in millimetres."""
    most = max(float(np.abs(deviations.values).max(initial=0.0)), 0.001)
    power = 10.0 ** math.floor(math.log10(most))
    return next(power * n for n in (1, 2, 4, 6, 10) if power * n >= 0.999 * most)


def tints(values: Array, reach: float) -> Array:
    """The colours of deviations on a scale of ±`reach`: red, green and blue, from 0 to 1."""
    return np.column_stack([np.interp(values, np.linspace(-reach, reach, len(_RAMP)), own) for own in _RAMP.T])


def scale_of(deviations: Deviations, numbers: Numbers = MILLIMETRES) -> Plot:
    """The colour bar of a deviation map."""
    names = {"datums": deviations.reference, "unit": numbers.unit}
    title = (
        tr("Deviation from {datums}, {unit}", **names)
        if deviations.reference
        else tr("Deviation from the best fit, {unit}", **names)
    )
    plot, reach, steps = Plot(title, 76), reach_of(deviations), 48
    edges = np.linspace(34, WIDTH - 34, steps + 1)
    for left, right, tint in zip(edges, edges[1:], tints(np.linspace(-reach, reach, steps), reach), strict=False):
        colour = "#" + bytes((255 * tint).round().astype(np.uint8)).hex()
        plot.box(complex(left, 22), complex(right, 38), colour, colour)
    plot.box(complex(edges[0], 22), complex(edges[-1], 38), INK)
    ticks = zip(edges[:: steps // 4], np.linspace(-reach, reach, 5), strict=True)
    plot.words += [Words(complex(x, 53), length_text(value, numbers, True)) for x, value in ticks]
    plot.words += [Words(complex(WIDTH / 2, 15), title), Words(complex(edges[0], 70), tr("less material"), "start")]
    plot.words.append(Words(complex(edges[-1], 70), tr("more material"), "end"))
    return plot
