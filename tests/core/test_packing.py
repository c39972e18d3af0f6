"""Views find room on a sheet without touching, and stay in line."""

import random
from itertools import combinations

import pytest

from freecad_gps.layout.drawing.formats import own_blank
from freecad_gps.layout.drawing.planning.packing import GAP, Footprint, covered, fits, strips
from freecad_gps.layout.drawing.planning.room import room_on, tables_on
from freecad_gps.layout.drawing.planning.spreading import spread
from freecad_gps.layout.symbols.strokes import Box


@pytest.mark.parametrize("third_angle", [False, True])
def test_views_that_fit_are_apart_and_in_line(third_angle):
    chance, room, fitted = random.Random(1), room_on(own_blank("A3"), 1.0, 12.0), 0
    for _ in range(60):
        sides = ["Front", *chance.sample(["Top", "Bottom", "Left", "Right", "", "", ""], chance.randint(0, 5))]
        boxes = [Box(*(sense * chance.uniform(15, 70) for sense in (-1, -1, 1, 1))) for _ in sides]
        views = [
            Footprint(strips([box.scaled(0.6), box._replace(left=0)]), side, n and 0, chance.uniform(-9, 9), n % 3 > 0)
            for n, (box, side) in enumerate(zip(boxes, sides, strict=True))
        ]
        pictures = [Box(-size, -size, size, size) for size in (50, 30, 15)]
        found = spread(views, room, third_angle, pictures)
        assert found or not fits(views, room, third_angle)
        if found:
            fitted += 1
            centres, picture = found
            assert picture is not None or not fits([*views, Footprint((pictures[-1],))], room, third_angle)
            views += [] if picture is None else [Footprint((pictures[picture],))]
            laid = [covered(views, {n: centre}) for n, centre in enumerate(centres)]
            assert all(room.frame.holds(box) for own in laid for box in own)
            for one, other in combinations([*laid, room.taken], 2):
                assert not any(a.grown(0.99 * GAP).overlaps(b) for a in one for b in other)
            for side, centre in zip(sides, centres, strict=False):
                if way := {"Top": -1j, "Bottom": 1j, "Left": 1, "Right": -1}.get(side):
                    off = (centre - centres[0]) / way * (-1 if third_angle else 1)
                    assert off.real > 0 and abs(off.imag) < 1e-6
    assert 30 < fitted < 60


def test_cross_sections_stand_in_a_row_under_their_cuts():
    shaft = Footprint((Box(-150, -60, 150, 60),), "Front")
    cuts = [Footprint((Box(-r, -r, r, r),), "", 0, mark, True) for r, mark in ((20, 70), (30, -60), (25, 5))]
    (front, *centres), _ = spread([shaft, *cuts], room_on(own_blank("A3"), 1.0, 0.0), False)
    assert [(at - front).real for at in centres] == pytest.approx([70, -60, 5], abs=3)
    assert len({round(at.imag, 6) for at in centres}) == 1 and centres[0].imag < front.imag


def test_tables_fill_columns_from_the_right_as_far_as_there_is_room():
    room = room_on(own_blank("A3"), 1.0, 0.0)
    boxes = tables_on(room, [complex(70, room.table_height)] * 9)
    assert len(boxes) == 5 and boxes == sorted(boxes, reverse=True) and all(map(room.frame.holds, boxes))
    assert not any(a.overlaps(b) for a, b in combinations([*boxes, *room.taken], 2))
