"""Drawings of parts made from generic numbers state each parameter once. GPS_SEEDS=50 tries fifty of each kind."""

import itertools
import os

import pytest

from support.complete import Drawing, placed
from support.generic_parts import KINDS, varied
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


@pytest.mark.parametrize("generic", [varied(*each) for each in SHEETS], ids=str)
def test_the_sheets(generic, output):
    drawing = Drawing(placed(generic), output / f"{generic}.pdf")
    faults = [*Judge(generic).faults(drawing.stated), *drawing.misreported()]
    assert faults + drawing.reported_faults("A3") + drawing.printed_faults() == []
