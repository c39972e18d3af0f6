"""What a part is built from, which tells a face that moved from a new one in its place."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import Part

from ..hooks.lineage import OWN, Lineage, Step
from ..hooks.solid import Solid
from ..model.geometry import Spot
from .profiles import Profile, sketch_of
from .schema import Obj

_PRIMITIVES = ("Part::Primitive", "PartDesign::FeaturePrimitive")
_OPERANDS = ("Tip", "BaseFeature", "Base", "Tool", "Shapes")


def read_solid(part: Obj, earlier: Sequence[Solid] = ()) -> Solid:
    """The part's shape in its own coordinates, with its history. `earlier` shapes lend their unchanged steps."""
    if part.Shape.isNull():
        return Solid(part.Shape)
    last = getattr(part, "Tip", None) or part
    made_of = [obj for obj in last.OutListRecursive if obj.isDerivedFrom("Part::Feature") and obj != part]
    made_of = [last, *made_of] if made_of or last != part else []
    curves = {obj: _curves_of(obj) for obj in made_of if obj.isDerivedFrom("Sketcher::SketchObject")}
    marks = [obj.ID for obj in made_of if not getattr(obj, "Suppressed", False)]
    tags = (curve.Tag for own in curves.values() for curve in own)
    solid = Solid(Part.getShape(part, transform=False), frozenset([*marks, *tags]))
    if made_of:
        known = next((shape.lineage.steps for shape in earlier if shape.lineage), {})
        steps = [_step(obj, solid if obj == last else _solid(obj, known.get(obj.ID)), curves) for obj in _chain(part)]
        solid.lineage = Lineage(solid, steps)
    return solid


def _curves_of(sketch: Obj) -> list[Any]:
    return [curve for index, curve in enumerate(sketch.Geometry) if not sketch.getConstruction(index)]


def _chain(part: Obj) -> list[Obj]:
    """The steps whose shapes are in the part's coordinates, each after those that it is made from."""
    order: dict[Obj, None] = {}
    waiting = [(part, False)]
    while waiting:
        obj, ready = waiting.pop()
        if ready:
            order[obj] = None
        elif obj not in order:
            is_open = obj == part or obj.isDerivedFrom("PartDesign::Feature") or obj.Placement.isIdentity()
            operands = _operands(obj) if is_open else []
            waiting += [(obj, True)] * (not (operands and hasattr(obj, "Tip")))
            waiting += [(operand, False) for operand in reversed(operands)]
    return list(order)


def _operands(obj: Obj) -> list[Obj]:
    names = ("Tip",) if hasattr(obj, "Tip") else ("BaseFeature",) if hasattr(obj, "BaseFeature") else _OPERANDS
    values = (getattr(obj, name, None) for name in names)
    found: Iterable[Any] = (each for value in values for each in (value if isinstance(value, list) else [value]))
    features = (each for each in found if hasattr(each, "isDerivedFrom") and each.isDerivedFrom("Part::Feature"))
    return [each for each in features if not each.isDerivedFrom("Part::Part2DObject") and not each.Shape.isNull()]


def _solid(obj: Obj, known: Step | None) -> Solid:
    return known.solid if known and known.solid.shape.isSame(obj.Shape) else Solid(obj.Shape)


def _step(obj: Obj, solid: Solid, curves: dict[Obj, list[Any]]) -> Step:
    if (sketch := sketch_of(obj)) in curves:
        outline = [curve.Tag for curve in curves[sketch]] if len(obj.AddSubShape.Solids) == 1 else []
        curves_at = Profile(obj, sketch, curves[sketch]).curves_at
        return Step(obj.ID, solid, curves_at, getattr(obj, "HoleCutType", None), outline=outline)
    primitive = any(map(obj.isDerivedFrom, _PRIMITIVES))

    def own(_spot: Spot) -> Iterable[Hashable]:
        return [OWN] * primitive

    repeats_or_trims = any(map(obj.isDerivedFrom, ("PartDesign::Transformed", "PartDesign::DressUp")))
    return Step(obj.ID, solid, own, opaque=not (primitive or repeats_or_trims), tilts=obj.TypeId == "PartDesign::Draft")
