"""Drawings of parts made from generic numbers state each parameter once. GPS_SEEDS=50 tries fifty of each kind."""

import itertools
import os

import pytest

from support.complete import Drawing, placed
from support.generic_parts import KINDS, GenericPart, varied
from support.generic_parts.judge import FOUR_DECIMALS, Judge
from support.stated import stated_by_scheme

SEEDS = int(os.environ.get("GPS_SEEDS", 0))
SHEETS = [*itertools.product(KINDS, range(SEEDS))] or [
    ("block", 3),
    ("plate", 2),
    ("shaft", 0),
    ("flange", 0),
    ("bracket", 5),
]


@pytest.mark.parametrize("kind", KINDS)
def test_the_scheme(kind):
    faults = {}
    for generic in (varied(kind, seed) for seed in range(SEEDS or 5)):
        stated, undefined = stated_by_scheme(placed(generic))
        faults[str(generic)] = [*Judge(generic).faults(stated, FOUR_DECIMALS), *undefined]
    assert {name: own for name, own in faults.items() if own} == {}


@pytest.mark.parametrize(("kind", "seed"), [("manifold", 27), ("support", 24), ("axle", 37), ("hub", 28)])
def test_a_slope_that_nobody_typed_gets_its_legs(kind, seed):
    generic = GenericPart(kind, seed, unrounded=True)
    stated, undefined = stated_by_scheme(placed(generic))
    assert [*Judge(generic).faults(stated, FOUR_DECIMALS), *undefined] == []
    assert {angle for entry in stated for angle in entry["angles"]} <= {45, 90}


@pytest.mark.parametrize("generic", [varied(*each) for each in SHEETS], ids=str)
@pytest.mark.wide("block-3")
def test_the_sheets(generic, output):
    drawing = Drawing(placed(generic), output / f"{generic}.pdf")
    faults = [*Judge(generic).faults(drawing.stated), *drawing.misreported()]
    assert faults + drawing.reported_faults("A3") + drawing.printed_faults() == []
