"""Input past a limit is refused by name, in a process that has too little memory to read it."""

import json
import os
import subprocess
import sys
import tracemalloc
import zipfile

import openpyxl
import pytest

from freecad_gps.errors import InputError
from freecad_gps.exchange.measurements import read_measurements
from freecad_gps.inspection.design import Design
from freecad_gps.model.reading import load
from freecad_gps.util import limits
from support.paths import CHECKOUT

READ = """
import json, resource, sys
from pathlib import Path
from freecad_gps.errors import InputError
from freecad_gps.exchange.measurements import read_measurements
from freecad_gps.inspection.design import Design
from freecad_gps.model.assembly_file import load_assembly
from freecad_gps.model.reading import load

design, said = Design(load(Path("examples/housing.gps.json"))), {}
resource.setrlimit(resource.RLIMIT_DATA, (400 << 20, 400 << 20))
for path in Path(sys.argv[1]).iterdir():
    try:
        neutral = load_assembly if path.stem == "parts" else load
        neutral(path) if path.suffix == ".json" else read_measurements(path, design)
    except InputError as error:
        said[path.name] = str(error)
print(json.dumps(said))
"""
SHEET = "xl/worksheets/sheet1.xml"


def workbook(path, chunks, start=b""):
    openpyxl.Workbook().save(path)
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist() if name != SHEET}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
        with archive.open(SHEET, "w") as file:
            file.write(
                start + b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>'
            )
            file.writelines(chunks)
            file.write(b"</sheetData></worksheet>")


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory is Linux's")
def test_each_limit_is_named_under_a_cap_on_memory(tmp_path):
    def many(limit):
        return range(limit.most + 1)

    texts = {
        "points.xyz": ("1 2 3\n" * (limits.POINTS.most + 200), "10 000 000 points"),
        "line.xyz": ("1 2 3\n" * 9 + "1 " * limits.LINE_LENGTH.most, "1 000 000 characters"),
        "a.ply": (
            "ply\nformat ascii 1.0\nelement vertex 99999999\n"
            + "".join(f"property float {x}\n" for x in "xyz")
            + "end_header\n",
            "points at most",
        ),
        "rows.csv": ("number,measured\n" + "1,46\n" * limits.VALUE_ROWS.most, "200 000 rows"),
        "cells.csv": ("number,measured" + "," * 5000 + "\n" + "1,46\n" * 1000, "3 000 000 cells"),
        "parts.csv": ("serial,1\n" + "".join(f"p{n},46\n" for n in many(limits.MEASURED_PARTS)), "20 000 parts"),
        "values.json": ("[" + "0," * limits.NEUTRAL_ENTRIES.most + "0,0]", "10 000 000 values"),
        "faces.json": (json.dumps({"faces": dict.fromkeys(many(limits.FACES))}), "100 000 faces"),
        "callouts.json": (json.dumps({"sizes": list(many(limits.CALLOUTS))}), "50 000 callouts"),
        "parts.json": (json.dumps({"parts": dict.fromkeys(many(limits.PARTS))}), "10 000 parts"),
    }
    for name, (text, _) in texts.items():
        (tmp_path / name).write_text(text)
    sizes = {
        "huge.xyz": (1 << 31, "1 000 MB"),
        "huge.json": (1 << 28, "200 MB"),
        "large.xyz": (1 << 29, "enough memory"),
    }
    for name, (size, _) in sizes.items():
        (tmp_path / name).touch()
        os.truncate(tmp_path / name, size)
    workbook(tmp_path / "packed.xlsx", [b" " * limits.MB] * 101)
    workbook(tmp_path / "sparse.xlsx", [b'<row r="%d"><c r="XFD%d"><v>1</v></c></row>' % (n, n) for n in range(1, 400)])
    workbook(tmp_path / "entity.xlsx", [], b'<!DOCTYPE a [<!ENTITY a "b">]>')
    right = {name: words for name, (_, words) in (texts | sizes).items()}
    right |= {"packed.xlsx": "unpack to 100 MB", "sparse.xlsx": "5 000 000 cells", "entity.xlsx": "entities"}
    done = subprocess.run(
        [sys.executable, "-c", READ, tmp_path], cwd=CHECKOUT, capture_output=True, text=True, check=True
    )
    said = json.loads(done.stdout)
    assert {name: said.get(name) for name, words in right.items() if words not in said.get(name, "")} == {}


def test_too_many_points_are_refused_before_the_file_is_loaded(tmp_path):
    (tmp_path / "a.xyz").write_text("1 2 3\n" * (limits.POINTS.most + 200))
    own = Design(load(CHECKOUT / "examples" / "housing.gps.json"))
    tracemalloc.start()
    with pytest.raises(InputError, match=r"a\.xyz: a file may have 10 000 000 points"):
        read_measurements(tmp_path / "a.xyz", own)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 20 * limits.MB


def test_the_manual_states_each_limit():
    table = (CHECKOUT / "docs" / "formats.md").read_text("utf-8").partition("## Limits")[2]
    stated = {name: each for name, each in vars(limits).items() if isinstance(each, limits.Limit)}
    assert [name for name, each in stated.items() if f" {each.most // each.unit:,} " not in table] == []
