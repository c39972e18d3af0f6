"""ISO 286 against three transcriptions by other people. Each has slips, which are named here."""

import csv
import json

import pytest

from freecad_gps.standards.fits import deviations


def microns(name, size):
    found = deviations(name, float(size))
    return found and tuple(round(value * 1000, 4) for value in found)


@pytest.mark.parametrize(
    ("name", "size", "expected"),
    [
        ("H7", 18, (18, 0)),
        ("H7", 18.001, (21, 0)),
        ("g6", 25, (-7, -20)),
        ("js7", 8, (7.5, -7.5)),
        ("k9", 25, (52, 0)),
        ("K7", 25, (6, -15)),
        ("M6", 280, (-9, -41)),
        ("N9", 8, (0, -36)),
        ("P7", 600, (-78, -148)),
        ("u18", 3150, (36200, 3200)),
        ("H7", 3151, None),
        ("a11", 1, None),
        ("t6", 24, None),
        ("zc9", 501, None),
        ("j9", 10, None),
    ],
)
def test_classes(name, size, expected):
    assert microns(name, size) == expected


def test_against_isofits(data):
    differing = {
        (name, int(size))
        for table in json.loads((data / "iso-286" / "isofits.json").read_text()).values()
        for name in table.keys() - {"over", "inc."}
        for size, cell in zip(table["inc."], table[name], strict=True)
        if microns(name, size) != tuple(map(float, cell.split()))
    }
    assert differing == {("E7", 355), ("E7", 400), ("K6", 10), ("f6", 140), ("f6", 160), ("f6", 180)}


def test_against_physeng(data):
    differing = set()
    for path in (data / "iso-286" / "physeng").glob("ISO286*.csv"):
        names, _, *rows = csv.reader(path.read_text("utf-8-sig").replace(",", ".").splitlines(), delimiter=";")
        for row in rows:
            for name, lower, upper in zip(names[2::2], row[2::2], row[3::2], strict=True):
                if lower and microns(name, row[1]) != (float(upper), float(lower)):
                    differing.add((name, int(row[1])))
    assert differing == {("E7", 355), ("E7", 400), ("js7", 3), ("f8", 6)}


def test_against_rf_tolerance(data):
    def table(name):
        return json.loads((data / "iso-286" / "rf-tolerance" / f"DIN286{name}Data.json").read_text("utf-8-sig"))

    widths = {
        (g, row["maximum"])
        for row in table("Value")
        for g, width in row["data"]
        if microns(f"H{g}", row["maximum"])[0] != width
    }
    assert widths == {(5, 2800), (5, 3150)}
    shifts = {row["maximum"]: dict(row["data"]) for row in table("Delta")}
    differing = set()
    for letters, groups in table("Type"):
        for group in groups if letters.lower() != "js" else ():
            grade = min(group["maxValue"], 9)
            for row in group["dimensions"]:
                size = row["maximum"]
                shift = shifts.get(size, {}).get(grade, 0) if letters.isupper() and letters > "J" else 0
                if row["deviation"] + shift not in microns(f"{letters}{grade}", size):
                    differing.add((letters, size))
    assert differing == {("G", 6), ("M", 2800), ("M", 3150), ("N", 2240), ("N", 2500)}
