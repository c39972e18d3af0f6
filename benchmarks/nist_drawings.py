"""Makes complete drawings of the NIST test parts, and says what each lacks.

python3 benchmarks/nist_drawings.py FOLDER_OF_THE_NIST_FILES OUTPUT_FOLDER [PART...]

The baseline is the drawing of the example housing. Each is the whole command, from a STEP file to a PDF.
"""

import json
import subprocess
import sys
from pathlib import Path

from timing import medians, show

CHECKOUT = Path(__file__).resolve().parent.parent
PARTS = ["ctc_01", "ctc_02", "ctc_03", "ctc_05", "ftc_06", "ftc_10", "stc_07"]


def draw(step: Path, pdf: Path) -> None:
    command = [sys.executable, "-m", "freecad_gps", "draw", str(step), "-o", str(pdf), "--json"]
    done = subprocess.run(command, cwd=CHECKOUT, capture_output=True, text=True, check=False)
    if done.returncode not in (0, 1):
        sys.exit(f"{step.name} was not drawn: {done.stderr}")
    report = json.loads(done.stdout)
    sheets = ", ".join(f"{sheet['format']} {sheet['scale']}" for sheet in report["sheets"])
    undefined = sum(not each["by_model"] for each in report["undefined"])
    print(
        f"  {pdf.stem}: {sheets}; {len(report['stated'])} stated, {len(report['unplaced'])} unplaced, "
        f"{undefined} undefined, {report['overlaps']} overlaps, {report['crossings']} crossings"
    )


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    source, output = (Path(name).resolve() for name in sys.argv[1:3])
    output.mkdir(parents=True, exist_ok=True)
    (baseline,) = medians(lambda: draw(CHECKOUT / "examples" / "housing.step", output / "housing.pdf"), repeats=1)
    for name in sys.argv[3:] or PARTS:
        step = next(source.glob(f"nist_{name}_*"), None) or sys.exit(f"{source} has no part {name}")
        (time,) = medians(lambda step=step, name=name: draw(step, output / f"{name}.pdf"), repeats=1)
        show(f"{name} / the housing", time, baseline, 6)


main()
