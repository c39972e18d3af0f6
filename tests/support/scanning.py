"""Solids with their callouts, and points on them as a machine or a scanner would take them."""

from functools import cache

import numpy as np
import Part

from freecad_gps.brep.bind_callouts import fitted
from freecad_gps.brep.kernel import installed
from freecad_gps.brep.packing import unpack
from freecad_gps.brep.patches import described
from freecad_gps.brep.sampling import Probed
from freecad_gps.brep.solid import Solid
from freecad_gps.inspection.design import Design
from freecad_gps.inspection.judging import inspect_points
from freecad_gps.inspection.measured_part import PointSet
from freecad_gps.inspection.outcomes import Choices
from freecad_gps.inspection.planning.plan import make_plan
from freecad_gps.model.reading import from_data, load

from .examples import first_callouts_of
from .measuring import elsewhere
from .paths import EXAMPLES


class Subject:
    def __init__(self, shape, spec):
        self.shape, self.solid = shape, Solid(shape)
        model = from_data(spec) if isinstance(spec, dict) else spec
        self.design = Design(self.solid.widened(described(fitted(model, self.solid), self.solid)))
        self.probed = Probed(self.solid)

    def plan(self):
        return make_plan(self.design, self.probed, self.solid.axes)

    def planned(self, plan=None):
        """The plan's points and normals, by face."""
        found = {}
        for *_, each in (plan or self.plan()).rows():
            found.setdefault(each.faces[0], []).append(np.hstack([each.points, each.normals]))
        return {name: np.hsplit(np.unique(np.vstack(own), axis=0), 2) for name, own in found.items()}

    def on(self, name, count, random):
        """Points anywhere on a face, right up to its edges, with their normals."""
        face, mesh = self.solid.faces[name], self.probed.mesh(name)
        areas = np.linalg.norm(np.cross(mesh[:, 1] - mesh[:, 0], mesh[:, 2] - mesh[:, 0]), axis=1)
        rows = random.choice(len(mesh), count, p=areas / areas.sum())
        points = np.einsum("ij,ijk->ik", random.dirichlet(np.ones(3), count), mesh[rows])
        surface = face.surface
        if surface.type.value == "plane":
            return points, np.tile(surface.direction, (count, 1))
        if surface.type.value != "cylinder":
            return self.probed.project(name, points)
        out = points - surface.point
        out -= np.outer(out @ surface.direction, surface.direction)
        ways = out / np.linalg.norm(out, axis=1, keepdims=True)
        return points - out + surface.radius * ways, -ways if surface.internal else ways

    def scanned(self, count, seed=0):
        random, whole = np.random.default_rng(seed), self.shape.Area
        return {name: self.on(name, int(count * f.area / whole) + 1, random) for name, f in self.solid.faces.items()}

    def inspect(self, points, seed=0, named=True, **choices):
        """`points` are by face."""
        points = elsewhere(points if named else {"": np.vstack(list(points.values()))}, seed)
        sets = [PointSet(name, own) for name, own in points.items()]
        return inspect_points(self.design, "part", sets, Choices(**choices), self.probed)

    def judged(self, points, seed=0, named=True, **choices):
        """The worst result of each callout, by its id."""
        found = self.inspect(points, seed, named, **choices)
        return {
            group[0].callout.id: max(
                (found.of(each.number) for each in group), key=lambda m: (m.status.severity, -(m.margin or 0))
            )
            for group in self.design.groups
        }


def bare(touches):
    return {name: points.copy() for name, (points, _) in touches.items()}


@cache
def example(name):
    return Subject(Part.read(str(EXAMPLES / f"{name}.step")), first_callouts_of(name))


def neutral(path):
    model = load(path)
    return Subject(unpack(model.solid, installed()), model)


def face_of(shape, *point):
    (number,) = (n for n, face in enumerate(shape.Faces, 1) if Part.Vertex(*point).distToShape(face)[0] < 1e-6)
    return f"Face{number}"
