"""Times complete drawings: against the program draftwright on the same parts, and with ten times the holes.

python3 benchmarks/drawing.py [--draftwright PROGRAM] [--repeats N] [PART...]

Each is the whole command, from a STEP file to a PDF. The parts are the examples, those in ../shared/data/shop, and
`grid` and `scattered`, which are plates with 50 and 500 holes. draftwright is under the AGPL, so it is only run:
install it in a virtual environment of its own.
"""

import argparse
import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(CHECKOUT))

from timing import medians, show  # noqa: E402

from freecad_gps.util.find_freecad import starter  # noqa: E402

FOLDERS = CHECKOUT / "examples", CHECKOUT.parent / "shared" / "data" / "shop"
PARTS = {path.stem: path for folder in FOLDERS for path in sorted(folder.glob("*.step"))}
PLATES = {"grid": 0, "scattered": 2}  # how far a hole may lie from its place in a grid
MAKE = """
import random, Part
from FreeCAD import Vector as V
columns, rows, stray, luck = {columns}, {rows}, {stray}, random.Random(1)
x, y = 14 * columns + 17, 14 * rows + 19
cells = (divmod(n, rows) for n in range(columns * rows))
places = [[14 * (n + 1) + round(luck.uniform(-stray, stray), 2) for n in cell] for cell in cells]
face = Part.Face(Part.makePolygon([V(), V(x, 0, 0), V(x, y, 0), V(0, y, 0), V()]))
face.cutHoles([Part.Wire(Part.makeCircle(3, V(*place, 0), V(0, 0, -1))) for place in places])
face.extrude(V(0, 0, 10)).exportStep({path!r})
"""


def write_plate(kind: str, columns: int, rows: int, folder: Path) -> Path:
    step = folder / f"{kind}-{columns * rows}.step"
    script = step.with_suffix(".py")
    script.write_text(MAKE.format(columns=columns, rows=rows, stray=PLATES[kind], path=str(step)))
    subprocess.run([*starter(False), str(script)], check=True, capture_output=True)
    return step


def draw(step: Path, folder: Path) -> None:
    command = [sys.executable, "-m", "freecad_gps", "draw", str(step), "-o", str(folder / "ours.pdf"), "--json"]
    done = subprocess.run(command, cwd=CHECKOUT, capture_output=True, text=True, check=False)
    if done.returncode not in (0, 1) or not json.loads(done.stdout)["stated"]:
        sys.exit(f"{step.name} was not drawn: {done.stderr}")
    if done.returncode:
        print(f"  Our drawing of {step.name} is not complete.", flush=True)


def against_draftwright(name: str, program: str, folder: Path, repeats: int) -> None:
    def theirs() -> None:
        command = [program, str(PARTS[name]), "--out-dir", str(folder), "--no-progress"]
        if subprocess.run(command, capture_output=True, check=False).returncode:
            print(f"  draftwright reports a failure on {name}.", flush=True)

    times = medians(lambda: draw(PARTS[name], folder), theirs, repeats=repeats)
    show(f"{name} / draftwright", *times, 0.1 if name == "housing" else 1)


def ten_times_the_holes(kind: str, folder: Path, repeats: int) -> None:
    many, few = write_plate(kind, 25, 20, folder), write_plate(kind, 10, 5, folder)
    times = medians(lambda: draw(many, folder), lambda: draw(few, folder), repeats=repeats)
    show(f"500 holes / 50, {kind}", *times, 12)


def main() -> None:
    names = [*PARTS, *PLATES]
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"all by default: {', '.join(names)}")
    parser.add_argument("--draftwright", default="draftwright", metavar="PROGRAM")
    parser.add_argument("--repeats", type=int, default=1, metavar="N")
    options = parser.parse_args()
    chosen = options.parts or names
    if unknown := [name for name in chosen if name not in names]:
        parser.error(f"no such part: {', '.join(unknown)}")
    if PARTS.keys() & chosen and not shutil.which(options.draftwright):
        parser.error(f"{options.draftwright} was not found: name it with --draftwright")
    with tempfile.TemporaryDirectory() as folder:
        for name in chosen:
            if name in PLATES:
                ten_times_the_holes(name, Path(folder), options.repeats)
            else:
                against_draftwright(name, options.draftwright, Path(folder), options.repeats)


main()
