"""Annotated parts, and pages as a user makes them."""

import json
from pathlib import Path

import FreeCAD
import Part
from FreeCAD import Vector

import freecad_gps
from freecad_gps.document.parts import choose_part
from freecad_gps.projection.objects import SYMBOL, on_page

from .freecad import callout, feature, open_document
from .paths import BRACKET, EXAMPLES, SHAFT, SPECS

OWN = ("shaft", "flange", "block")
OTHERS = {
    "bracket": (BRACKET, "bracket"),
    "motor-shaft": (SHAFT, "shaft"),
    "support": ("freecad/SKxx_Linear_Rail_Shaft_Support.FCStd", "support"),
    "input-base": ("step/Input_shaft_base_v7.step", "input"),
}


def annotated(name, data=None):
    source, spec = EXAMPLES / f"{name}.step", EXAMPLES / f"{name}.gps.json"
    if name in OTHERS:
        source, spec = data / OTHERS[name][0], SPECS / f"{OTHERS[name][1]}.gps.json"
    part = choose_part(open_document(source)) if source.suffix == ".FCStd" else feature(Part.read(str(source)))
    freecad_gps.add_callouts(part, json.loads(spec.read_text("utf-8")))
    part.Label = name.capitalize()
    return part


def users_page(doc, size="A3"):
    """On one of FreeCAD's own templates with a title block."""
    templates = sorted(
        (Path(FreeCAD.getResourceDir()) / "Mod" / "TechDraw" / "Templates").rglob(f"{size}_Landscape*.svg")
    )
    page, template = doc.addObject("TechDraw::DrawPage", "Page"), doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    template.Template = str(next(path for path in templates if "ISO" in path.name and "blank" not in path.name))
    page.Template = template
    return page


def add_view(page, source, direction, right, at, scale=1.0, kind="Part", **more):
    view = page.Document.addObject(f"TechDraw::DrawView{kind}", kind)
    view.Source, view.Direction, view.XDirection = [source], Vector(*direction), Vector(*right)
    if kind == "Section":
        view.SectionNormal, view.SectionSymbol, view.CutSurfaceDisplay = view.Direction, "S", "Hide"
    for name, value in more.items():
        setattr(view, name, value)
    page.addView(view)
    view.ScaleType, view.Scale, view.X, view.Y = "Custom", scale, at.real, at.imag
    view.recompute()
    return view


def symbol_of(page, name):
    return next(s for s in on_page(page, SYMBOL) if s.GpsCallout == callout(page.Document, name).Name)
