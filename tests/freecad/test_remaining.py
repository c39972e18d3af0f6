"""What is left before a part is finished. Each fix removes its line, and together they finish any part."""

import random
from dataclasses import replace
from functools import cache

import Part
import pytest

from freecad_gps.brep.bind_callouts import check_shape
from freecad_gps.check.findings import Code
from freecad_gps.check.whole_part.remaining import Action, DrawingState, remaining
from freecad_gps.joints.review import review
from freecad_gps.model.callouts import written_text
from freecad_gps.model.reading import from_data
from support.examples import callouts_of
from support.finishing import applied, bare, left_on, mended
from support.generic_parts import KINDS, GenericPart
from support.paths import EXAMPLES


@cache
def example(name):
    return check_shape(Part.read(str(EXAMPLES / f"{name}.step")), from_data(callouts_of(name)), "").whole.part.model


def counted(model):
    return [line for line in left_on(model).lines if line.counts]


def without(model, unwanted):
    return model.with_callouts([each for each in model.callouts if not unwanted(each)])


def assert_finishes(model):
    model, left = mended(model)
    assert left.finished, [line.text for line in left.lines if line.counts]
    return model


def test_a_bare_shaft_is_told_what_it_lacks_in_a_checkers_words():
    assert [line.text for line in counted(bare("shaft"))] == [
        "The part needs a general tolerance: nothing limits 29 of its faces.",
        "Is the Ø8.5 hole tapped M10?",
        "The Ø20 journal needs a fit, as it carries a key.",
        "Is the Ø25 journal at Z 48 a bearing seat? It has no fit.",
        "The Ø30 journal needs a fit, as it carries a key.",
        "Is the Ø25 journal at Z 120.5 a bearing seat? It has no fit.",
        "The part needs a general surface texture.",
    ]
    frames = {each.frame for each in assert_finishes(bare("shaft")).tolerances}
    assert {"circular-runout|0.008|A-B", "total-runout|0.02|A-B", "symmetry|0.03|C"} <= frames


def test_a_housings_bearing_is_located_from_its_mounting_face():
    assert "position|Ø0.025|A|B" in {each.frame for each in assert_finishes(bare("housing")).tolerances}


def test_a_seat_that_carries_no_bearing_is_asked_about_once():
    (line,) = (line for line in counted(bare("housing")) if line.finding.code is Code.FIT_UNCONFIRMED)
    assert line.fixes[1].action is Action.ACCEPT
    model, left = mended(replace(bare("housing"), accepted=(replace(line.accepts, reason="No bearing"),)))
    assert not model.sizes and left.answer.startswith("Finished, with the general tolerance alone.")


@pytest.mark.parametrize("name", ["shaft", "housing"])
def test_a_complete_example_is_finished(name):
    assert left_on(example(name)).answer == "Finished. The next step is to make the drawing."


@pytest.mark.parametrize(
    ("name", "gone", "text"),
    [
        ("housing", "perpendicularity|Ø0.01|A", "Datum B needs a perpendicularity to A."),
        ("shaft", "symmetry", "The 8 keyway needs a symmetry to"),
        ("block", "position|Ø0.3", "The 4× Ø5 holes need a position to A|B|C."),
        ("flange", "6× Ø9", "Ⓜ and Ⓛ need a size tolerance"),
    ],
)
def test_a_deleted_callout_is_missed(name, gone, text):
    model = without(example(name), lambda each: written_text(each).startswith(gone))
    assert any(text in line.text for line in counted(model)), [line.text for line in counted(model)]
    assert_finishes(model)


@pytest.mark.parametrize(
    ("state", "answer"),
    [
        ({}, "Finished."),
        ({"current": False}, "Not finished: the drawing is out of date."),
        ({"complete": False}, "Not finished: the drawing lacks its dimensions."),
        ({"unplaced": ("t2",)}, "Not finished: the drawing leaves something out."),
        ({"undefined": ("Face5",)}, "Not finished: the drawing leaves something out."),
        ({"overlaps": 1}, "Not finished: the drawing has overlaps."),
    ],
)
def test_the_drawing_counts(state, answer):
    assert remaining(review(example("housing")), (DrawingState("Page", **state),)).answer == answer


def test_a_part_is_not_called_finished_without_its_solid():
    faces = {"top": {"type": "plane", "point": [0, 0, 0], "direction": [0, 0, 1]}}
    model = from_data({"faces": faces, "general": "ISO 2768-mK", "textures": [{"id": "r", "text": "Ra 3.2"}]})
    assert left_on(model).answer == "Not finished: no solid to judge the features by."


def test_a_stale_proposal_is_made_again_by_its_fix():
    model = assert_finishes(bare("shaft"))
    model = replace(model, joints=model.joints[1:])
    (line,) = (line for line in left_on(model).lines if line.finding.code is Code.PROPOSAL_STALE)
    assert Code.PROPOSAL_STALE not in [each.finding.code for each in left_on(applied(model, line.fixes[0])).lines]


@pytest.mark.parametrize("kind", KINDS)
def test_the_fixes_finish_any_part(kind):
    for seed, pose, standard in ((1, "askew", "ASME"), (2, "", "ISO")):
        part = GenericPart(kind, seed, pose, annotated=seed == 2)
        assert_finishes(check_shape(part.shape, from_data(part.callouts), standard).whole.part.model)


@pytest.mark.parametrize("name", ["block", "flange", "housing"])
def test_the_fixes_finish_a_part_that_lost_some_callouts(name):
    for seed in (1, 3, 4, 7):
        luck = random.Random(seed)
        assert_finishes(without(example(name), lambda _, luck=luck: luck.random() >= 0.7))


def test_the_fixes_finish_real_parts(data):
    for path in sorted((data / "shop").glob("*.step")):
        assert_finishes(bare(path))
