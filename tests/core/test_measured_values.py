"""Values that were measured elsewhere, lots, and the lists that go to an inspector."""

import csv
import math
import re
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from freecad_gps.errors import InputError
from freecad_gps.exchange.measurements import inspect, read_measurements
from freecad_gps.exchange.tables.inspection_lists import write_list
from freecad_gps.inspection.design import Design
from freecad_gps.inspection.lots import lot_of
from freecad_gps.inspection.outcomes import Choices, Status
from freecad_gps.model.reading import load
from freecad_gps.model.writing import save
from support.measuring import ABC, BLOCK, design, from_file, round_

TEN = [
    (4.41, 2, 4.4064, 2.0026, 0.00888),
    (6.96, 2, 6.9645, 2.0005, 0.00906),
    (1, 1, 0.9984, 0.9992, 0.00358),
    (1, 3, 0.9990, 2.9985, 0.00361),
    (7.96, 3, 7.9641, 3.0031, 0.01028),
    (7.96, 1, 7.9654, 1.0035, 0.01287),
    (0, 1, -0.0002, 0.9992, 0.00165),
    (1, 0, 0.9993, -0.0004, 0.00161),
    (0, -1, 0.0004, -0.9994, 0.00144),
    (-0.94, 0, -0.9401, -0.0006, 0.00122),
]
PASS, FAIL, OPEN = Status.PASS, Status.FAIL, Status.UNDETERMINED


def block(**more):
    frames = [("top", "flatness|0.1"), ("*hole other", "position|Ø0.2(M)|A|B|C")]
    return design(BLOCK, ABC, frames, [("hole other", "2× Ø10 +0.1/0"), ("near far", "10 ±0.1")], **more)


def ten_cylinders(tmp_path, sizes=("",) * 10):
    faces = {f"c{n}": round_({1: 2, 2: 0.375}.get(n, 1), x, y) for n, (x, y, *_) in enumerate(TEN, 1)}
    groups = {"c1": "Ø2 ±0.02", "c2": "Ø0.375 ±0.001", "c3 c4 c5 c6": "4× Ø1 ±0.05", "c7 c8 c9 c10": "4× Ø1 ±0.05"}
    frames = [(f"*{names}", f"position|Ø{0.005 if names == 'c2' else 0.01}(M)|A|B|C") for names in groups]
    own = design(BLOCK | faces, ABC, frames, groups.items())
    numbers = {each.faces[0]: each.number for each in own.characteristics if each.frame}
    rows = [f"{numbers[f'c{n}']},{x},{y},{sizes[n - 1]}" for n, (_, _, x, y, _) in enumerate(TEN, 1)]
    (part,) = from_file(own, tmp_path / "a.csv", "\n".join(["number,x,y,size", *rows]))
    return [part.of(numbers[name]) for name in faces]


def test_the_ten_cylinders(tmp_path):
    found = ten_cylinders(tmp_path)
    assert [each.value for each in found] == pytest.approx([row[4] for row in TEN], abs=5e-6)
    assert [each.status for each in found] == [PASS, FAIL, PASS, PASS, OPEN, OPEN, PASS, PASS, PASS, PASS]
    assert Counter(each.status for each in found) == {PASS: 7, FAIL: 1, OPEN: 2}
    assert "bonus of 0.00287" in found[5].messages[0]


def test_their_sizes_decide_the_two_that_are_open(tmp_path):
    found = ten_cylinders(tmp_path, ["", 0.376, "", "", 0.9503, 0.9528, "", "", "", ""])
    assert [found[n].status for n in (1, 4, 5)] == [FAIL, PASS, FAIL]


CLEAN = "number,measured\n1.1,10.05\n1.2,10.01\n2,10.15\n3,0.04\n4.1,0.24\n4.2,0.24\n"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (CLEAN, "utf-16"),
        (
            "Prüfung Nr. 7\r\n\r\nNr.;Ist\r\n1.1;10,05\r\n;\r\n1.2;10,01\r\n2;10,15\r\n3;0,04\r\n4.1;0,24\r\n4.2;0,24",
            "cp1252",
        ),
        ('No.,Result (mm)\n1.1,"10,05"\n1.2,Ø10.01\n2,10.15 mm\n3,4e-2\n4.1,.24\n4.2,240 µm\n', "utf-8-sig"),
        (
            "ID\tfeature\tACTUAL\nS1\thole\t10.05\ns1\tother\t10.01\ns2\t\t10.15\nt1\t\t0.04\nt2\thole\t0.24\nt2\tother\t0.24\n",
            "utf-8",
        ),
        (
            "part,1.1,1.2,2,3,4.1,4.2\n,mm,mm,mm,µm,-,-\nNominal,10,10,10\na,10.05,10.01,10.15,40,0.24,0.24\nMax,1,1",
            "utf-8",
        ),
        ("serial,1.1,1.2,2,3,4.1,4.2\na,10.05,10.01,10.15,0.04,0.24,0.24\n", "utf-8"),
    ],
)
def test_tables_as_people_save_them(tmp_path, text, encoding):
    own = block()
    (clean,), (found,) = from_file(own, tmp_path / "a.csv", CLEAN), from_file(own, tmp_path / "a.csv", text, encoding)
    assert [each.status for each in clean.measured.values()] == [PASS, PASS, FAIL, PASS, PASS, FAIL]
    assert [each.bonus for each in clean.measured.values()][4:] == pytest.approx([0.05, 0.01])
    assert found == clean


def test_what_does_not_match_is_listed_and_a_bad_row_is_named(tmp_path):
    (part,) = from_file(block(), tmp_path / "a.csv", "number,measured\n3,0.04\n\n17,5\n")
    assert part.unmatched == ("“17” (line 4) matches no characteristic.",)
    assert part.of("2").messages == ("It was not measured.",)
    with pytest.raises(InputError, match=r"a\.csv: line 4: “1O\.2” is not a number"):
        from_file(block(), tmp_path / "a.csv", "number,measured\n3,0.04\n\n2,1O.2\n")
    with pytest.raises(InputError, match=r"line 2: .*decimal comma"):
        from_file(block(), tmp_path / "a.csv", "number,measured\n3,0,04\n")


def test_values_in_inches_pass_nothing_until_their_unit_is_given(tmp_path):
    text = "number,measured\n1.1,0.3957\n2,0.3937\n3,0.005\n"
    (part,) = from_file(block(), tmp_path / "a.csv", text)
    assert {each.status for each in part.measured.values()} == {OPEN}
    assert "“inch”" in part.notes[0]
    for parts in (
        from_file(block(), tmp_path / "a.csv", factor=25.4),
        from_file(block(), tmp_path / "a.csv", text.replace("measured", "measured [in]")),
    ):
        assert [each.status for each in parts[0].measured.values()] == [PASS, PASS, FAIL]


def test_the_uncertainty_leaves_a_band_on_both_sides_of_a_limit(tmp_path):
    parts = from_file(block(), tmp_path / "a.csv", "number,a,b,c,d\n3,0.089,0.091,0.109,0.111\n", uncertainty=0.01)
    assert [part.of("3").status for part in parts] == [PASS, OPEN, OPEN, FAIL]


def test_a_lot(tmp_path):
    own, widths = block(), np.array([10.01, 10.03, 10.02, 10.04, 10.05])
    rows = "".join(f"p{n},{width},{width - 10:.2f}\n" for n, width in enumerate(widths))
    parts = from_file(own, tmp_path / "a.csv", "part,2,3\n" + rows)
    size, frame, spread = lot_of(own.by_number["2"], parts), lot_of(own.by_number["3"], parts), 0.00025**0.5
    assert size == pytest.approx((5, 10.03, spread, 10.01, 10.05, 0.07 / 3 / spread, math.sqrt(0.00025 + 0.0009 / 3)))
    assert (frame.mean, frame.cpk) == pytest.approx((0.03, 0.07 / 3 / spread))
    assert lot_of(own.by_number["2"], parts[:1]) is None


def test_a_number_stays_and_is_never_given_again(tmp_path):
    model = block().model
    size, width, flatness, position = (c for c in model.callouts if c.number)
    assert [c.number for c in (size, width, flatness, position)] == [1, 2, 3, 4]
    changed = [
        replace(flatness, frame="flatness|0.2", criticality="major"),
        replace(width, id="new", number=None),
        size,
    ]
    save(model.with_callouts([*model.datums, *changed]), tmp_path / "a.gps.json")
    again = Design(load(tmp_path / "a.gps.json")).characteristics
    assert [(c.number, c.callout.id, c.callout.criticality) for c in again] == [
        ("1.1", "s1", ""),
        ("1.2", "s1", ""),
        ("3", "t1", "major"),
        ("5", "new", ""),
    ]


@pytest.mark.parametrize("first_article", [False, True])
def test_a_list_comes_back_filled_in_and_holds_no_formula(tmp_path, first_article):
    own, path = block(notes=[{"id": "=cmd", "text": "=1+1"}]), tmp_path / "list.csv"
    (part,) = from_file(own, tmp_path / "a.csv", CLEAN + "5,ok\n")
    write_list(own, "@name", path, first_article, part)
    cells = [cell for row in csv.reader(path.read_text("utf-8-sig").splitlines()) for cell in row]
    assert "'=1+1" in cells
    assert not [cell for cell in cells if cell.startswith(("=", "@", "+"))]
    assert ("5. Char. No." in cells, "upper" in cells) == (first_article, not first_article)
    (back,) = from_file(own, path)
    assert (back.measured, back.unmatched, back.notes) == (part.measured, (), ())
    assert back.name == ("a" if first_article else "list")


@pytest.mark.parametrize(
    "text", ["number,measured,unit\n3,0.005,in.", "Units: inches\nnumber,measured\n3,0.005", "no,ist\n3,5 thou"]
)
def test_a_unit_is_heeded_wherever_it_stands(tmp_path, text):
    assert from_file(block(), tmp_path / "a.csv", text)[0].of("3").value == pytest.approx(0.127)
    with pytest.raises(InputError, match="furlong"):
        from_file(block(), tmp_path / "a.csv", re.sub(r"in\.|inches|thou", "furlong", text))


def test_the_inspectors_own_verdict_is_never_overruled_by_a_pass(tmp_path):
    text = "number,id,measured,status\n3,,0.01,fail\n2,,,fail\n1.1,,10.05 (undetermined),\n1.2,t1,10.05,\n"
    (part,) = from_file(block(), tmp_path / "a.csv", text)
    assert {number: each.status for number, each in part.measured.items()} == {"3": OPEN, "2": FAIL, "1.1": OPEN}
    assert "the name of another" in part.unmatched[0]


def test_parts_of_one_name_stay_apart_and_a_lot_leaves_a_wrong_unit_out(tmp_path):
    own, files = block(), []
    for value in (10.01, 10.03, 0.3941):
        (tmp_path / "r.csv").write_text(f"number,measured\n2,{value}\n")
        files.append(read_measurements(tmp_path / "r.csv", own))
    parts = inspect(own, files, Choices(), None)
    assert [part.name for part in parts] == ["r", "r (2)", "r (3)"]
    assert lot_of(own.by_number["2"], parts)[:2] == (2, pytest.approx(10.02))
