"""What a part is built from, which tells a face that moved from a new one in its place."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import Part
from FreeCAD import Placement

from ..hooks.lineage import OWN, Lineage, Step
from ..hooks.solid import Solid
from ..model.geometry import Spot
from .profiles import DRILLED, Profile, sketch_of
from .schema import Obj

_PRIMITIVES = ("Part::Primitive", "PartDesign::FeaturePrimitive")
_PLAN = (
    "Originals",
    "Occurrences",
    "Occurrences2",
    "Reversed",
    "Reversed2",
    "Direction",
    "Direction2",
    "Axis",
    "MirrorPlane",
)
_OPERANDS = ("Base", "Tool", "Shapes", "Links")
_CUTS = ("PartDesign::Pocket", DRILLED)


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
        steps = [
            _step(obj, frame, solid if obj == last else _solid(obj, frame, known.get(obj.ID)), curves)
            for obj, frame in _chain(part).items()
        ]
        solid.lineage = Lineage(solid, steps)
    return solid


def _curves_of(sketch: Obj) -> list[Any]:
    return [curve for index, curve in enumerate(sketch.Geometry) if not sketch.getConstruction(index)]


def _chain(part: Obj) -> dict[Obj, Placement]:
    """The steps, each after those that it is made from, and with what takes its shape to the part's coordinates."""
    order: dict[Obj, Placement] = {}
    waiting = [(part, part.Placement.inverse(), False)]
    while waiting:
        obj, frame, ready = waiting.pop()
        if ready:
            order[obj] = frame
        elif obj not in order:
            operands = _operands(obj)
            waiting += [(obj, frame, True)] * (not (operands and (hasattr(obj, "Tip") or _is_link(obj))))
            waiting += [(operand, frame * _frame_in(obj, operand), False) for operand in reversed(operands)]
    return order


def _operands(obj: Obj) -> list[Obj]:
    if obj.TypeId == "App::Link":  # it shows its target's properties as its own
        target = obj.LinkedObject
        return [target] if getattr(target, "Document", None) == obj.Document and _has_a_shape(target) else []
    in_a_body = obj.isDerivedFrom("PartDesign::Feature")
    names: tuple[str, ...] = ("Tip",) if hasattr(obj, "Tip") else ("BaseFeature", "Group") if in_a_body else _OPERANDS
    names += ("Source",) * (obj.TypeId == "Part::Refine")
    values = (getattr(obj, name, None) for name in names)
    found: Iterable[Any] = (each for value in values for each in (value if isinstance(value, list) else [value]))
    features = (each for each in found if hasattr(each, "isDerivedFrom"))
    return [each for each in features if _is_link(each) or _has_a_shape(each)]


def _is_link(obj: Obj) -> bool:
    return bool(obj.TypeId == "App::Link" and not obj.ElementCount and _operands(obj))


def _has_a_shape(obj: Obj) -> bool:
    return obj.isDerivedFrom("Part::Feature") and not obj.isDerivedFrom("Part::Part2DObject") and not obj.Shape.isNull()


def _frame_in(obj: Obj, operand: Obj) -> Placement:
    """How a step places what it is made from. A clone or a Link does so anew, and a Body's steps not at all."""
    anew = obj.TypeId in ("PartDesign::FeatureBase", "Part::Refine") or (_is_link(obj) and not obj.LinkTransform)
    if anew:
        return obj.Placement * operand.Placement.inverse()
    return Placement() if obj.isDerivedFrom("PartDesign::Feature") else obj.Placement


def _solid(obj: Obj, frame: Placement, known: Step | None) -> Solid:
    shape = obj.Shape
    if not frame.isIdentity():
        shape = Part.Shape(shape)
        shape.Placement = frame * shape.Placement
    same = known and known.solid.shape.isPartner(shape) and known.solid.shape.Placement == shape.Placement
    return known.solid if known and same else Solid(shape)


def _step(obj: Obj, frame: Placement, solid: Solid, curves: dict[Obj, list[Any]]) -> Step:
    if (sketch := sketch_of(obj)) in curves:
        single = len(getattr(obj, "AddSubShape", obj.Shape).Solids) == 1
        profile = Profile(obj, frame * _frame_in(obj, obj), curves[sketch])
        # A cut that is reversed meets other material.
        variant = getattr(obj, "HoleCutType", None), obj.TypeId in _CUTS and obj.Reversed
        outline = [curve.Tag for curve in curves[sketch]] * single
        stale = any("Touched" in each.State for each in (obj, sketch) if each)
        return Step(obj.ID, solid, profile.curves_at, variant, False, outline, obj.TypeId == DRILLED, stale)
    primitive = any(map(obj.isDerivedFrom, _PRIMITIVES))

    def own(_spot: Spot) -> Iterable[Hashable]:
        return [OWN] * primitive

    known = primitive or obj.isDerivedFrom("PartDesign::DressUp")
    if obj.isDerivedFrom("PartDesign::Transformed"):
        return Step(obj.ID, solid, own, _plan_of(obj), repeats=True)
    return Step(obj.ID, solid, own, opaque=not known, tilts=obj.TypeId == "PartDesign::Draft")


def _plan_of(pattern: Obj) -> Hashable:
    """All of a pattern but its lengths, which leave its copies in their order."""

    def plain(value: Any) -> Hashable:
        if isinstance(value, list | tuple):
            return tuple(map(plain, value))
        return getattr(value, "ID", None) or str(value)

    parts = [pattern, *getattr(pattern, "Transformations", ())]
    turns = ("Angle", "Offset")
    names = ((part, (*_PLAN, *turns * (part.TypeId == "PartDesign::PolarPattern"))) for part in parts)
    return plain([[getattr(part, name, None) for name in own] for part, own in names])
