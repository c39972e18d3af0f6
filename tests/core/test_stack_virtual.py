"""Parts fit if their virtual boundaries do."""

import pytest

from freecad_gps.model.assembly import Sampling
from freecad_gps.stackup.results import Fit
from support.assemblies import assembly, bore, contact, elsewhere, journal, part, run, wall
from support.looped import hole, shank


def axle_in_fork(straight="Ø0 CZ(M)", square="0(M)|A(M)", axle="h6"):
    """Its ends lie in two bores, and its shoulders between two walls."""

    def frames(straight, square):
        return [("*a b", f"straightness|{straight}"), ("*w1 w2", f"perpendicularity|{square}")]

    def walls(out, half):
        return {name: wall(x, way * out, *[(-half, half)] * 2) for name, x, way in (("w1", 0, 1), ("w2", 124, -1))}

    fork = {"a": bore(14, -10, 0), "b": bore(14, 124, 134)} | walls(1, 20)
    own = {"a": journal(14, -14, 0), "b": journal(14, 124, 138)} | walls(-1, 10)
    sizes = [[("a b", f"2× Ø14 {fit}(E)"), ("w1 w2", f"124 {fit}(E)")] for fit in ("H7", axle)]
    parts = {
        "fork": part(fork, {"A": "*a b"}, frames("Ø0 CZ(M)", "0" + square[square.index("(") :]), sizes[0]),
        "axle": part(own, {"A": "*a b"}, frames(straight, square), sizes[1]),
    }
    return assembly(parts, [contact("floating", f"fork.{faces}", f"axle.{faces}") for faces in ("a b", "w1 w2")])


@pytest.mark.parametrize("square", ["0(M)|A(M)", "0(M)|A"])
def test_boundaries_that_coincide_always_fit(square):
    for data in (axle_in_fork(square=square), elsewhere(axle_in_fork(square=square), 1)):
        (found,) = run(data, Sampling(500, 1, "uniform")).assembling
        assert (found.fit, found.spread.jammed) == (Fit.ALWAYS, 0), found.messages
        assert found.margin == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("change", [{"straight": "Ø0.002 CZ(M)"}, {"square": "0.002(M)|A(M)"}, {"axle": "js6"}])
def test_boundaries_that_overlap_may_jam(change):
    assert run(axle_in_fork(**change)).fit is Fit.MAY_JAM


def spigot_and_bolts(position):
    """A spigot with no clearance, and bolts with 0.6 whose holes are located from it."""

    def flange(x, out, kind, fit):
        faces = {"face": wall(0, out, (-50, 50), (-50, 50)), "round": kind(40, (0, 5))}
        faces |= {f"h{n}": hole(6.6, x, y) for n, y in enumerate((-40, 40))}
        frames = [("*round", "perpendicularity|Ø0(M)|A"), ("*h0 h1", f"position|Ø{position} CZ(M)|A|B")]
        sizes = [("round", f"Ø40 {fit}"), ("h0 h1", "2× Ø6.6 +0.2/0")]
        return part(faces, {"A": "face", "B": "*round"}, frames, sizes)

    parts = {"hub": flange((-8, 0), 1, shank, "h6"), "ring": flange((0, 8), -1, hole, "H7")}
    contacts = [contact("seated", "hub.face", "ring.face"), contact("floating", "hub.round", "ring.round")]
    return assembly(parts, [*contacts, contact("floating", "hub.h0 h1", "ring.h0 h1", pin=6)])


@pytest.mark.parametrize(("position", "fit"), [(0.5, Fit.ALWAYS), (0.61, Fit.MAY_JAM)])
def test_a_fit_with_no_room_is_lined_up_exactly_and_the_others_take_the_errors(position, fit):
    (found,) = run(spigot_and_bolts(position)).assembling
    assert found.fit is fit, found.messages
