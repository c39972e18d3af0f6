"""Views find room on a sheet without touching, and stay in line."""

import random
from itertools import combinations

import pytest

from freecad_gps.layout.drawing.formats import own_blank
from freecad_gps.layout.drawing.planning.packing import GAP, pack, spread
from freecad_gps.layout.drawing.planning.room import room_on, tables_on
from freecad_gps.layout.symbols.strokes import Box


@pytest.mark.parametrize("third_angle", [False, True])
def test_views_that_fit_are_apart_and_in_line(third_angle):
    chance, room, fitted = random.Random(1), room_on(own_blank("A3"), 1.0, 12.0), 0
    for _ in range(60):
        sides = ["Front", *chance.sample(["Top", "Bottom", "Left", "Right", "", "", ""], chance.randint(0, 5))]
        boxes = [Box(*(sense * chance.uniform(15, 70) for sense in (-1, -1, 1, 1))) for _ in sides]
        centres = spread(sides, boxes, room, third_angle)
        assert centres or not pack(sides, boxes, room, third_angle)
        if centres:
            fitted += 1
            laid = [box.moved(centre) for box, centre in zip(boxes, centres, strict=True)]
            assert all(map(room.frame.holds, laid))
            assert not any(a.grown(0.99 * GAP).overlaps(b) for a, b in combinations([*laid, *room.taken], 2))
            for side, centre in zip(sides, centres, strict=True):
                if way := {"Top": -1j, "Bottom": 1j, "Left": 1, "Right": -1}.get(side):
                    off = (centre - centres[0]) / way * (-1 if third_angle else 1)
                    assert off.real > 0 and abs(off.imag) < 1e-6
    assert 30 < fitted < 60


def test_tables_fill_columns_from_the_right_as_far_as_there_is_room():
    room = room_on(own_blank("A3"), 1.0, 0.0)
    boxes = tables_on(room, [complex(70, room.table_height)] * 9)
    assert len(boxes) == 5 and boxes == sorted(boxes, reverse=True) and all(map(room.frame.holds, boxes))
    assert not any(a.overlaps(b) for a, b in combinations([*boxes, *room.taken], 2))
