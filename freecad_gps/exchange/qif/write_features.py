"""Writes QIF's features: a nominal for each surface or slot, and an item for each time that it is measured."""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from xml.etree.ElementTree import Element

import numpy as np

from ...check.features import Kind, Member
from ...check.zones import projected_from
from ...inspection.design import Design
from ...inspection.planning.plan import Operation, Plan
from ...model.faces import Face, Surface
from ...satt import vectors
from ...satt.space import Array
from ...satt.vectors import mul, perpendicular_basis, vec
from .elements import Children, Ids, add, add_ids, counted

Feature = str | Member  # a surface by its name, or a slot

_OPEN = math.radians(31)  # a wider gap between the points of its edges makes a round face a partial one


def _side(internal: bool | None) -> str:
    return "NOT_APPLICABLE" if internal is None else "INTERNAL" if internal else "EXTERNAL"


def _sweep(offsets: Array, direction: vectors.Vec) -> Children | None:
    u = np.array(perpendicular_basis(direction)[0])
    v = np.cross(direction, u)
    offsets = offsets[np.hypot(offsets @ u, offsets @ v) > 1e-6]  # an apex has no angle
    turns = np.sort(np.arctan2(offsets @ v, offsets @ u))
    gaps = np.diff(turns, append=turns[:1] + math.tau)
    if gaps.max(initial=0.0) < _OPEN:
        return None
    start = turns[(gaps.argmax() + 1) % len(turns)]
    begin = vec(math.cos(start) * u + math.sin(start) * v)
    return {"DirBeg": begin, "DomainAngle": (0.0, round(math.degrees(math.tau - gaps.max()), 7))}


class FeatureWriter:
    """Collects the feature definitions, nominals, items and planned points of one file."""

    def __init__(self, design: Design, plan: Plan | None, ids: Ids) -> None:
        self._design, self._ids, self.unbounded = design, ids, False
        names = ("FeatureDefinitions", "FeatureNominals", "FeatureItems", "NominalPointSets")
        self._lists = {name: Element(name) for name in names}
        self._faces: dict[str, list[str]] = {}
        self._operations: dict[str, dict[int, list[Operation]]] = {}  # by surface and set-up
        self._sets: dict[bytes, str] = {}
        self.items: dict[int, dict[Feature, str]] = {}  # by set-up; 0 holds what none of them measures
        for name in design.model.faces:
            self._faces.setdefault(self.surface_of(name), []).append(name)
        for number, _, _, each in plan.rows() if plan else ():
            self._operations.setdefault(self.surface_of(each.faces[0]), {}).setdefault(number, []).append(each)
        self._nominal = cache(self._new_nominal)
        self._projected = {
            self.surface_of(member.faces[0]): (result, member)
            for result in design.frames
            if result.frame and result.frame.projected and result.feature
            for member in result.feature.members
        }

    def surface_of(self, face: str) -> str:
        faces = self._design.model.faces
        return faces[face].feature if faces[face].feature in faces else face

    def surfaces(self, faces: Iterable[str]) -> list[str]:
        return list(dict.fromkeys(self.surface_of(name) for name in faces if name in self._design.model.faces))

    def of(self, members: Sequence[Member]) -> list[Feature]:
        slots = [member for member in members if member.kind is Kind.MEDIAN]
        return [*slots, *self.surfaces(name for m in members if m.kind is not Kind.MEDIAN for name in m.faces)]

    def outline(self, surfaces: Iterable[str]) -> Array:
        """Points along the edges of surfaces. There are none without the solid."""
        outline, faces = self._design.model.outline, (name for each in surfaces for name in self._faces[each])
        return np.array([point for name in faces for point in outline(name)] if outline else []).reshape(-1, 3)

    def operations(self, feature: Feature, set_up: int | None = None) -> list[Operation]:
        """The plan's operations that measure a feature, in one set-up or in all."""
        own = (
            self._operations.get(s, {}) for s in self.surfaces([feature] if isinstance(feature, str) else feature.faces)
        )
        return [each for by_set_up in own for n, listed in by_set_up.items() if set_up in (None, n) for each in listed]

    def _point_set(self, operation: Operation) -> str:
        key = operation.points.tobytes() + operation.normals.tobytes()
        if key not in self._sets:
            points = self._ids.new(self._lists["NominalPointSets"], "NominalPointSet")
            for point, normal in zip(operation.points.tolist(), operation.normals.tolist(), strict=True):
                add(self._ids.new(points, "MeasurePoint"), {"Point": tuple(point), "Normal": tuple(normal)})
            self._sets[key] = counted(points).attrib["id"]
        return self._sets[key]

    def _add_points(self, element: Element, operations: Sequence[Operation]) -> None:
        add_ids(element, "PointList", list(map(self._point_set, operations)), "WholePointSetId")

    def _cylinder(self, name: str, face: Face, offsets: Array) -> tuple[Children, Children]:
        """It starts at one end, and runs into itself: from the end past which a zone is projected, if one is."""
        if not len(offsets):
            return {}, {"Axis": {"AxisPoint": face.point, "Direction": face.direction}}
        low, high = float(min(offsets @ face.direction)), float(max(offsets @ face.direction))
        own = self._projected.get(name)
        down = bool(own and projected_from(self._design.part, *own, (low, high))[0][1] > 0)
        start, direction = (
            vectors.add(face.point, face.direction, high if down else low),
            mul(face.direction, 1 - 2 * down),
        )
        return {"Length": high - low}, {
            "Axis": {"AxisPoint": start, "Direction": direction},
            "Sweep": _sweep(offsets, direction),
        }

    def _cone(self, face: Face, offsets: Array) -> tuple[Children, Children]:
        """It starts at its apex, and runs to its wide end."""
        direction = mul(face.direction, -1 if (offsets @ face.direction).sum() < 0 else 1)
        levels = (offsets @ direction).tolist()
        ends = {"LargeEndDistance": max(levels), "SmallEndDistance": round(min(levels), 7) or None} if levels else {}
        return ends, {"Axis": {"AxisPoint": face.point, "Direction": direction}, "Sweep": _sweep(offsets, direction)}

    def _described(self, feature: Feature) -> tuple[str, str, Children, Children]:
        """Its kind, its name, its definition and its place."""
        if isinstance(feature, Member):
            walls: Children = {"InternalExternal": _side(feature.internal), "Width": feature.size}
            plane = {"Point": feature.element.point, "Normal": feature.face.direction}
            name = "+".join(side[0] for side in feature.sides)
            return "OppositeParallelPlanes", name, walls | {"EndType/SlotEndEnum": "UNDEFINED"}, {"CenterPlane": plane}
        face = self._design.model.faces[feature]
        sized: Children = {"InternalExternal": _side(face.internal), "Diameter": 2 * (face.radius or 0.0)}
        if face.type is Surface.PLANE:
            return "Plane", feature, {}, {"Location": face.point, "Normal": face.direction}
        if face.type is Surface.SPHERE and face.radius:
            return "Sphere", feature, sized, {"Location": face.point}
        offsets = self.outline([feature]) - face.point
        if face.type is Surface.CYLINDER and face.radius:
            self.unbounded |= not len(offsets)
            length, place = self._cylinder(feature, face, offsets)
            return "Cylinder", feature, sized | length, place
        if face.type is Surface.CONE and face.half_angle:
            self.unbounded |= not len(offsets)
            ends, place = self._cone(face, offsets)
            return "Cone", feature, sized | {"Diameter": 0.0, "HalfAngle": face.half_angle} | ends, place
        return "OtherSurface", feature, {}, {}

    def new(
        self,
        kind: str,
        name: str,
        definition: Mapping[str, object],
        place: Mapping[str, object],
        operations: Sequence[Operation] = (),
    ) -> Element:
        """Adds a feature's definition and its nominal, and gives the nominal."""
        defined = add(self._ids.new(self._lists["FeatureDefinitions"], f"{kind}FeatureDefinition"), definition)
        nominal = self._ids.new(self._lists["FeatureNominals"], f"{kind}FeatureNominal")
        add(nominal, {"Name": name, "FeatureDefinitionId": defined.get("id")})
        self._add_points(nominal, operations)
        return add(nominal, place)

    def _new_nominal(self, feature: Feature) -> Element:
        return self.new(*self._described(feature), self.operations(feature))

    def nominal(self, feature: Feature) -> str:
        return self._nominal(feature).attrib["id"]

    def new_item(self, feature: Feature, operations: Sequence[Operation], parent: str | None = None) -> str:
        nominal = self._nominal(feature)
        item = self._ids.new(self._lists["FeatureItems"], nominal.tag.replace("Nominal", "Item"))
        names = {"ParentFeatureItemId": parent, "FeatureName": nominal.findtext("Name")}
        self._add_points(add(item, {"FeatureNominalId": nominal.get("id")} | names), operations)
        return add(item, {"DeterminationMode/Checked": ""}).attrib["id"]

    def item(self, feature: Feature, set_up: int) -> str:
        """The id of a feature's item in a set-up, which has all the points that it gets there."""
        own = self.items.setdefault(set_up, {})
        if feature not in own:
            own[feature] = self.new_item(feature, self.operations(feature, set_up))
        return own[feature]

    def element(self) -> Element:
        top = Element("Features")
        top.extend(counted(each) for each in self._lists.values() if len(each))
        return top
