"""The test part of `tests/cases`, to judge further callouts on."""

import copy
import json

from freecad_gps.check.checker import check_model
from freecad_gps.check.report import report
from freecad_gps.model.reading import from_data

from .paths import CASES

PART = json.loads((CASES / "checker.gps.json").read_text("utf-8"))
EXPECTED = json.loads((CASES / "checker.expected.json").read_text("utf-8"))["tolerances"]


def part(**changes):
    data = copy.deepcopy(PART)
    for key, value in changes.items():
        data[key] = data[key] | value if isinstance(value, dict) else value
    return data


def check(data):
    return report(check_model(from_data(data)))


def judge(on, frame, derived=False, restriction=None, **changes):
    callout = {"id": "t", "faces": on.split(), "derived": derived, "frame": frame, "restriction": restriction}
    return check(part(tolerances=[callout], **{"sizes": PART["sizes"]} | changes))["tolerances"][0]


def judge_size(on, text, **changes):
    return check(part(tolerances=[], sizes=[{"id": "s", "faces": on.split(), "text": text}], **changes))["sizes"][0]


def codes(entry):
    return [finding["code"] for finding in entry["findings"]]


def fixes(entry):
    return [correction["text"] for finding in entry["findings"] for correction in finding["corrections"]]
