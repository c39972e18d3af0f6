"""Threads on a page, as ISO 6410 shows them. Places are in the part's millimetres, from the thread's axis."""

import cmath

import ezdxf
import numpy as np
import Part
import pytest
from FreeCAD import Vector

import freecad_gps
from freecad_gps.check.holes.threaded_lengths import threaded_lengths
from freecad_gps.check.part import ResolvedPart
from freecad_gps.document.reading import read_part
from freecad_gps.drawing.sources import position
from freecad_gps.gui.drawing.exporting import export_page
from freecad_gps.layout.drawing.thread_lines import ThreadLines
from freecad_gps.layout.placement.cuts import CutFaces
from freecad_gps.layout.placement.view import View, Window
from support.drawings import add_view, users_page
from support.freecad import face_at, feature
from support.pages import darkest, ink

UP, DOWN, FRONT, X = (0, 0, 1), (0, 0, -1), (0, -1, 0), (1, 0, 0)
SCALE = 2


def nut(diameter=6.8, text="M8 ↧10", depth=15):
    """A block with its top at 0, and a hole on the Z axis."""
    hole = Part.makeCylinder(diameter / 2, depth, Vector(0, 0, -depth))
    part = feature(Part.makeBox(30, 30, 20, Vector(-15, -15, -20)).cut(hole))
    faces = [face_at(part, diameter / 2, 0, -5), face_at(part, 10, 10, 0)][: 1 + (depth == 20)]
    freecad_gps.add_callouts(part, {"sizes": [{"id": "s", "faces": faces, "text": text}]})
    return part


def screw():
    """Its tip, with a chamfer of 1, is at 0 and its head below."""
    outline = [(0, 0), (3, 0), (4, -1), (4, -20), (8, -20), (8, -25), (0, -25), (0, 0)]
    side = Part.Face(Part.makePolygon([Vector(x, 0, z) for x, z in outline]))
    part = feature(side.revolve(Vector(), Vector(*UP), 360))
    freecad_gps.add_callouts(part, {"sizes": [{"id": "s", "faces": [face_at(part, 0, 4, -5)], "text": "M8-6g ↧12"}]})
    return part


def lines(part, normal, **more):
    annotated = read_part(part)
    view = View(normal, X, SCALE, **more)
    return ThreadLines(annotated.solid, view, threaded_lengths(ResolvedPart(annotated.model)))


def ends(paths):
    found = [(path[0] / SCALE, path[-1] / SCALE) for path in paths]
    return np.array(sorted(sorted([(round(a.real, 3), a.imag), (round(b.real, 3), b.imag)]) for a, b in found))


def bows(paths):
    """The radius and the degrees of each."""
    turns = (np.unwrap(np.angle(path)) for path in paths)
    return [(round(abs(p[0]) / SCALE, 2), round(np.degrees(t[-1] - t[0]))) for p, t in zip(paths, turns, strict=True)]


def near(*wanted):
    return pytest.approx(np.array(wanted, float), abs=0.06)


def test_a_tapped_hole():
    part = nut()
    assert bows(lines(part, UP).strokes.thin) == [(4, 270)] == bows(lines(part, UP, cut=-5).strokes.thin)
    for normal, cut in ((DOWN, None), (FRONT, None), (UP, -12), (FRONT, -6), (FRONT, 6), ((0.6, 0, 0.8), None)):
        assert not lines(part, normal, cut=cut).strokes
    section = lines(part, FRONT, cut=0).strokes
    assert ends(section.thin) == near([(-4, -10), (-4, 0)], [(4, -10), (4, 0)])
    assert ends(section.lines) == near([(-4, -10), (4, -10)])
    hidden = lines(part, FRONT, hidden_lines=True).strokes
    assert len(hidden.thin) > 10 and not hidden.lines and abs(ends(hidden.thin)[..., 0]).max() == 4
    assert {radius for radius, _ in bows(lines(part, DOWN, hidden_lines=True).strokes.thin)} == {4}
    detail = lines(part, FRONT, cut=0, window=Window((4, 0, -2), 3)).strokes
    assert ends(detail.thin) == near([(4, -5), (4, 0)]) and not detail.lines


def test_a_through_hole_shows_its_thread_at_the_ends_that_it_reaches():
    for text, below in (("M8 THRU", [(4, 270)]), ("M8 ↧10", [])):
        part = nut(text=text, depth=20)
        assert (bows(lines(part, UP).strokes.thin), bows(lines(part, DOWN).strokes.thin)) == ([(4, 270)], below)
        assert len(lines(part, FRONT, cut=0).strokes.lines) == (not below)


def test_a_hole_that_is_modelled_at_the_nominal_gets_its_crests_and_their_hatching():
    part = nut(8)
    assert bows(lines(part, UP).strokes.lines) == [(3.32, 360)]
    section = lines(part, FRONT, cut=0)
    assert any(np.allclose(line, [(3.323, -10), (3.323, 0)], atol=0.06) for line in ends(section.strokes.lines))
    hatching = CutFaces(read_part(part).solid, View(FRONT, X, SCALE, cut=0)).hatched(section.teeth).thin
    points = ends(hatching).reshape(-1, 2)
    assert abs(points[points[:, 1] > -9.9, 0]).min() == pytest.approx(3.323)
    assert abs(points[(points[:, 1] < -10.1) & (points[:, 1] > -14.9), 0]).min() == pytest.approx(4)


def test_a_screw():
    part = screw()
    # The chamfer's edge, at 3, would hide a circle at 3.23.
    assert bows(lines(part, UP).strokes.thin) == [(2.65, 270)] and not lines(part, DOWN).strokes
    side, section = lines(part, FRONT).strokes, lines(part, FRONT, cut=0).strokes
    for each in (side, section):  # the roots start on the chamfer
        assert ends(each.thin) == near([(-3.233, -12), (-3.233, -0.233)], [(3.233, -12), (3.233, -0.233)])
    assert ends(side.lines) == near([(-4, -12), (4, -12)])
    assert ends(section.lines) == near([(-4, -12), (-3.233, -12)], [(3.233, -12), (4, -12)])


def test_a_pipe_thread_on_its_taper():
    hole = Part.makeCone(5.7, 5.7 - 12 / 32, 12, Vector(), Vector(*DOWN))
    part = feature(Part.makeBox(30, 30, 20, Vector(-15, -15, -20)).cut(hole))
    size = {"id": "s", "faces": [face_at(part, 5.7 - 6 / 32, 0, -6)]}
    for text, codes in (("Ø11.4 ↧12", ["hole-unsuitable"]), ("1/4 NPT ↧10", [])):
        freecad_gps.add_callouts(part, {"sizes": [size | {"text": text}]})
        assert [finding.code.value for finding in read_part(part).check().callouts[0].findings] == codes
    assert ends(lines(part, FRONT, cut=0).strokes.thin) == near(
        [(-6.858, 0), (-6.546, -10)], [(6.546, -10), (6.858, 0)]
    )
    assert bows(lines(part, UP).strokes.thin) == [(6.86, 270)]


def test_a_thread_that_does_not_suit_its_hole_is_not_drawn():
    assert not lines(nut(8.5, "M6"), UP).strokes


def test_a_users_page_prints_it_and_follows_the_callout(tmp_path):
    part = nut()
    page = users_page(part.Document)
    view = add_view(page, part, UP, X, 150 + 170j, 4)
    freecad_gps.make_drawing(part, page, callouts_only=True)
    export_page(page, tmp_path / "page.pdf")
    printed = ink(tmp_path / "page.pdf")
    inked = [darkest(printed, position(view) + cmath.rect(16, turn)) > 0.5 for turn in (2.1, 3.6, 5.2)]
    opening = [darkest(printed, position(view) + cmath.rect(16, turn)) > 0.5 for turn in (0.3, 0.6, 1.1)]
    assert all(inked) and sum(opening) < 2  # a leader may cross there

    def in_dxf():
        export_page(page, tmp_path / "page.dxf")
        paths = (
            each.get_points("xy") for each in ezdxf.readfile(tmp_path / "page.dxf").modelspace().query("LWPOLYLINE")
        )
        return sum(all(abs(abs(complex(*p) - position(view)) - 16) < 0.01 for p in path) for path in paths)

    assert in_dxf() == 1
    read_part(part).owners[0].Text = "Ø6.8 H11"
    part.Document.recompute()
    assert in_dxf() == 0
