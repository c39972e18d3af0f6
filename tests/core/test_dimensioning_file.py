"""The stored choices of a dimension scheme, in the neutral file."""

import json
from dataclasses import replace

import jsonschema
import pytest

from freecad_gps.errors import InputError
from freecad_gps.model.callouts import Model
from freecad_gps.model.dimensioning import CHAIN, Course, Dimensioning, Kept
from freecad_gps.model.reading import from_data, load
from freecad_gps.model.transform import transformed
from freecad_gps.model.writing import save, to_data
from support.paths import CHECKOUT

STEERED = Model(
    dimensioning=Dimensioning(
        (
            Kept("~1", "place", ("Face1", "Face7"), (1.0, 0.0, 0.0), ("plane", "centre"), 101),
            Kept("~2", "overall", ("Face1", "Face2"), deleted=True),
        ),
        (Course((1.0, 0.0, 0.0), ("Face2",), CHAIN),),
    )
)


def test_choices_come_back_from_a_file_that_an_older_release_refuses(tmp_path):
    save(STEERED, path := tmp_path / "a.gps.json")
    data = json.loads(path.read_text())
    jsonschema.validate(data, json.loads((CHECKOUT / "freecad_gps/resources/gps.schema.json").read_text()))
    back = load(path)
    assert (data["version"], back.dimensioning, back.others) == (2, STEERED.dimensioning, {})
    assert to_data(replace(STEERED, dimensioning=Dimensioning()))["version"] == 1


def test_directions_turn_with_the_part():
    turned = transformed(STEERED, lambda point: point, lambda way: (-way[1], way[0], way[2])).dimensioning
    assert turned.kept[0].direction == turned.courses[0].direction == (0, 1, 0)


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ({"kept": [{"id": "s1", "role": "place", "faces": []}]}, r"kept\[0\].id must be"),
        ({"kept": [{"id": "~1", "role": "place", "faces": []}] * 2}, "given twice"),
        ({"courses": [{"direction": [1, 0, 0], "style": "zigzag"}]}, r"courses\[0\].style must be"),
        ({"curses": []}, "is “courses” meant"),
    ],
)
def test_a_bad_entry_is_named(entry, cause):
    with pytest.raises(InputError, match=cause):
        from_data({"format": "freecad-gps", "dimensioning": entry})
