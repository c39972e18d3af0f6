"""What counts as a crossing on a sheet, and how ordinates and centre lines give way."""

import random
from itertools import pairwise

import pytest

from freecad_gps.layout.drawing.crossings import broken
from freecad_gps.layout.drawing.sheet import Composition
from freecad_gps.layout.drawing.tiers.ordinates import spread
from freecad_gps.layout.placement.placed import Placed
from freecad_gps.layout.placement.view import View
from freecad_gps.layout.symbols.strokes import Box

LEVEL, UPRIGHT, TEXT = (0j, 10 + 0j), (5 - 5j, 5 + 5j), Box(4, 2, 8, 4)


def callout(lines=(), extensions=(), text=None):
    boxes = {"text": text} if text else {}
    return Placed(View((0, 0, 1), (1, 0, 0)), 0.0, {}, boxes, lines=tuple(lines), extensions=tuple(extensions))


@pytest.mark.parametrize(
    ("callouts", "more", "count"),
    [
        ([callout([LEVEL]), callout([UPRIGHT])], {}, 1),
        ([callout([LEVEL, (3 - 5j, 3 + 5j)])], {}, 1),
        ([callout([LEVEL]), callout([(10 + 0j, 20 + 0j)]), callout([(10 + 0j, 15 + 5j)])], {}, 0),
        ([callout([LEVEL]), callout(extensions=[UPRIGHT])], {}, 0),
        ([callout(extensions=[UPRIGHT], text=TEXT)], {}, 1),
        ([callout([LEVEL], text=Box(2, 0, 8, 4))], {}, 0),
        ([callout(text=TEXT)], {"axes": [UPRIGHT]}, 1),
        ([callout([UPRIGHT])], {"labels": [TEXT]}, 1),
        ([callout(extensions=[UPRIGHT])], {"others": [TEXT]}, 1),
    ],
    ids=["two", "own", "meeting", "extension", "own text", "on its line", "centre line", "caption", "table"],
)
def test_crossings_are_counted_by_geometry(callouts, more, count):
    assert Composition({n: (0, each) for n, each in enumerate(callouts)}, [], [], **more).crossings() == count


def test_a_centre_line_is_broken_only_where_text_stands():
    pieces = broken([list(UPRIGHT), list(LEVEL)], [TEXT])
    assert pieces == [list(LEVEL), pytest.approx([5 - 5j, 5 + 2j]), pytest.approx([5 + 4j, 5 + 5j])]


def test_crowded_values_move_apart_in_their_order_and_the_others_stay():
    assert spread([0, 20, 21, 22, 60], [5] * 5) == pytest.approx([0, 16, 21, 26, 60])
    luck = random.Random(1)
    for _ in range(50):
        places, widths = sorted(luck.uniform(0, 60) for _ in range(12)), [luck.uniform(4, 8) for _ in range(12)]
        moved = list(zip(spread(places, widths), widths, strict=True))
        assert all(b - a > (u + v) / 2 - 1e-9 for (a, u), (b, v) in pairwise(moved))
