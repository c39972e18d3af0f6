"""Notes in any script and on faces, and callouts that were read with an assumption."""

import json
from dataclasses import replace

import jsonschema
import pytest

from freecad_gps.check.checker import check_model
from freecad_gps.check.revisions import changes
from freecad_gps.exchange.qif.writer import write_qif
from freecad_gps.inspection.design import Design
from freecad_gps.inspection.outcomes import Status
from freecad_gps.layout.symbols.font import lettering, missing_glyphs
from freecad_gps.layout.symbols.strokes import Box, circle
from freecad_gps.layout.symbols.typefaces import convex_pieces
from freecad_gps.layout.symbols.wrapping import wrapped
from freecad_gps.model.callouts import Acceptance
from freecad_gps.model.reading import from_data
from freecad_gps.model.writing import to_data
from freecad_gps.util.resources import RESOURCES
from support.measuring import ABC, BLOCK, block_points, design, from_file, inspected, valid_qif

HARDEN = {"id": "n1", "faces": ["top"], "text": "Harden", "treated": True}


@pytest.mark.parametrize(
    "letters",
    [
        "абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґўђјљњћџѓќѕ",
        "αβγδεζηθικλμνξοπρστυφχψωάέήίόύώϊϋ",
        "ąćęłńóśźżčďěňřšťůžľĺŕőűçğışöüåæøðþœșțāėįū",
        "ăâđêôơưạảấầẩẫậắằẳẵặẹẻẽếềểễệỉịọỏốồổỗộớờởỡợụủứừửữựỳỵỷỹ",
    ],
)
def test_each_letter_of_an_alphabet_has_strokes_of_its_own(letters):
    both = letters + letters.upper()
    assert missing_glyphs(both) == ""
    assert len({str(lettering(letter)[0].lines) for letter in both}) == len(both)


def test_a_sign_that_cannot_be_drawn_is_spelled_out_and_an_unseen_one_is_passed_over():
    assert lettering("2 面") == lettering("2 <U+9762>")
    assert lettering("\ufeffa\u200bb\u200d") == lettering("ab")


def turns(loop):
    return [((b - a).conjugate() * (c - b)).imag for a, b, c in zip(loop, (loop * 2)[1:], (loop * 2)[2:], strict=False)]


def area(loop):
    return sum((a.conjugate() * b).imag for a, b in zip(loop, (loop * 2)[1:], strict=False)) / 2


def test_outlines_become_convex_pieces_that_leave_holes_open_and_fill_overlaps():
    outer, hole = circle(0, 5)[:-1], circle(1 + 0.5j, 2)[:0:-1]
    pieces = convex_pieces([outer, hole, Box(10, 0, 16, 2).corners, Box(12, -2, 14, 4).corners])
    assert sum(map(area, pieces)) == pytest.approx(area(outer) + area(hole) + 20)
    assert min(turn for piece in pieces for turn in turns(piece)) > -1e-9


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("one two three\n\nfour", ["one two", "three", "four"]),
        ("去除毛刺。锐边倒钝", ["去除毛", "刺。锐边", "倒钝"]),
        ("ที่" * 10, ["ที่" * 8, "ที่" * 2]),
        ("abcdefghijk", ["abcdefgh", "ijk"]),
    ],
)
def test_long_text_wraps_with_or_without_spaces(text, lines):
    assert wrapped(text, 8) == lines


def test_a_note_with_faces_is_saved_as_version_2_compared_and_written_to_qif(tmp_path):
    own = design(BLOCK, ABC, notes=[HARDEN])
    data = to_data(own.model)
    jsonschema.validate(data, json.loads((RESOURCES / "gps.schema.json").read_text("utf-8")))
    assert (data["version"], data["notes"], from_data(data)) == (2, [HARDEN | {"number": 1}], own.model)
    other = design(BLOCK, ABC, notes=[HARDEN | {"treated": False, "faces": ["near"]}]).model
    assert [change.aspects for change in changes(own.model, other)] == [("faces", "treated")]
    losses = write_qif(own, None, tmp_path / "a.qif")
    assert "QIF does not say that n1 marks its faces as treated." in losses


def test_qif_ties_a_note_to_its_faces(data, tmp_path):
    write_qif(design(BLOCK, ABC, notes=[HARDEN]), None, tmp_path / "a.qif")
    valid_qif(data, tmp_path / "a.qif")
    assert "<FeatureItemIds" in (tmp_path / "a.qif").read_text().split("<UserDefinedAttributeCharacteristicItem")[1]


@pytest.mark.parametrize("faces", [["gone"], []])
def test_a_note_that_lacks_its_faces_is_an_error(faces):
    model = design(BLOCK, notes=[HARDEN | {"faces": faces}]).model
    assert [finding.code.value for finding in check_model(model).callouts[0].findings] == ["face-lost"]


def test_a_note_takes_no_face_from_the_general_tolerance():
    points = block_points()
    points["top"] = points["top"] + (0, 0, 0.4)
    plain, noted = (design(BLOCK, ABC, general="surface-profile|0.5|A|B|C", notes=notes) for notes in ([], [HARDEN]))
    before, after = (inspected(own, points).of(own.general.number) for own in (plain, noted))
    assert (after.status, after.value, after) == (Status.FAIL, pytest.approx(0.8), before)
    assert check_model(noted.model).part == check_model(plain.model).part


@pytest.mark.parametrize("field", ["tolerances", "datums"])
def test_no_part_fails_by_a_callout_that_was_read_with_an_assumption(field, tmp_path):
    sure = design(BLOCK, ABC, [("top", "parallelism|0.1|A")]).model
    model = replace(sure, **{field: tuple(replace(c, assumed="Which face?") for c in getattr(sure, field))})
    accepted = Acceptance("read-assumed", getattr(model, field)[0].id, "Asked the customer")
    points = block_points()
    points["top"][0, 2] += 0.3

    def results(model):
        own = Design(model)
        values = (from_file(own, tmp_path / "a.csv", f"number,value\n1,{value}")[0] for value in (0.05, 0.3))
        found = (part.of("1") for part in (*values, inspected(own, points)))
        return [(each.status, "Which face?" in " ".join(each.messages)) for each in found]

    assert results(model) == [(Status.PASS, True), (Status.UNDETERMINED, True), (Status.UNDETERMINED, True)]
    confirmed = [(Status.PASS, False), (Status.FAIL, False), (Status.FAIL, False)]
    assert results(sure) == results(replace(model, accepted=(accepted,))) == confirmed
