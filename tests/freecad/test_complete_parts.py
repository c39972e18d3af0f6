"""Complete drawings of the examples, of real parts from workshops, and of the NIST test parts."""

import Part
import pytest

import freecad_gps
from freecad_gps.jobs.opening import open_part
from support.complete import Drawing
from support.freecad import feature, open_document
from support.generic_parts import GenericPart
from support.generic_parts.examples import on_twin
from support.generic_parts.judge import Judge
from support.paths import EXAMPLES

SHOP = ["e3d-back-plate", "e3d-bed-bracket", "e3d-dock-pin", "e3d-pulley-standoff", "jig-boost-axle"]
SHOP += ["mesospim-galvo-mount", "odri-motor-pulley"]
# What the designer states that is no measure of the solid: a limit for the housing's R10, and a thread.
MEANT = {"4× R11 max": [10], "M10-6H ↧15": []}


@pytest.mark.parametrize(("name", "count"), [("housing", 16), ("shaft", 25)])
def test_an_example_states_each_of_its_parameters_once(name, count, output):
    """The shaft's two chamfers are alike, but its designer states each, so they are two parameters."""
    part, twin = feature(Part.read(str(EXAMPLES / f"{name}.step"))), GenericPart(f"example {name}", 0)
    freecad_gps.add_callouts(part, EXAMPLES / f"{name}.gps.json")
    drawing = Drawing(part, output / f"{name}.pdf")
    stated = [entry | {"lengths": MEANT.get(entry["text"], entry["lengths"])} for entry in drawing.stated]
    assert len(twin.recipe.parameters) == count and len(twin.shape.Faces) == len(part.Shape.Faces)
    faults = Judge(twin).faults([on_twin(entry, part.Shape, twin.shape) for entry in stated], 1e-5)
    assert faults + drawing.reported_faults("A3") + drawing.printed_faults() + drawing.stray_ends() == []


@pytest.mark.parametrize("name", SHOP)
@pytest.mark.wide("bracket", "back-plate")
def test_a_bare_part_from_a_workshop(data, name, output):
    path = data / "shop" / f"{name}.step"
    shape = Part.read(str(path)) if path.exists() else open_document(path.with_suffix(".FCStd")).Body009.Shape.copy()
    drawing = Drawing(feature(shape), output / f"{name}.pdf")
    assert drawing.stated
    assert drawing.reported_faults("A3") + drawing.printed_faults() == []


@pytest.mark.parametrize("name", ["ctc_01", "ctc_05"])
@pytest.mark.wide("ctc_05")
def test_a_nist_part_is_drawn_whole(data, name, output):
    """benchmarks/nist_drawings.py draws the others."""
    (path,) = (data / "ap242").glob(f"nist_{name}_*")
    drawing = Drawing(open_part(path, "").part, output / f"{name}.pdf")
    assert drawing.report["placed"] > 10 and drawing.report["complete"]
    assert drawing.reported_faults("A2") + drawing.stray_ends() == []
