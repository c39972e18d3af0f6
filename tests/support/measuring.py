"""Parts that are made up with known errors, and their points."""

from functools import cache

import numpy as np
from scipy.spatial.transform import Rotation

from freecad_gps.exchange.measurements import inspect, read_measurements
from freecad_gps.inspection.design import Design
from freecad_gps.inspection.judging import inspect_points
from freecad_gps.inspection.measured_part import PointSet
from freecad_gps.inspection.outcomes import Choices
from freecad_gps.model.reading import from_data

from .assemblies import part


def flat(point, normal):
    return {"type": "plane", "point": list(point), "direction": list(normal)}


def round_(diameter, x=0, y=0, z=10, internal=True):
    return {
        "type": "cylinder",
        "point": [x, y, z],
        "direction": [0, 0, 1],
        "radius": diameter / 2,
        "internal": internal,
    }


def grid(x, y, z, count=5):
    """Each of x, y and z is a value or a range."""
    spans = [np.linspace(*each, count) if isinstance(each, tuple) else [each] for each in (x, y, z)]
    return np.stack(np.meshgrid(*spans, indexing="ij"), axis=-1).reshape(-1, 3).astype(float)


def rings(diameter, x=0.0, y=0.0, levels=(0, 10, 20), count=24, wave=lambda turn, z: 0.0, off=lambda z: (0, 0)):
    turns, found = np.arange(count) * 2 * np.pi / count, []
    for z in levels:
        radii, (dx, dy) = diameter / 2 + wave(turns, z), off(z)
        found.append(np.column_stack([x + dx + radii * np.cos(turns), y + dy + radii * np.sin(turns), z + 0 * turns]))
    return np.vstack(found)


def turned(points, about, vector):
    return Rotation.from_rotvec(vector).apply(points - about) + about


def elsewhere(points, seed):
    """In another measuring frame; seed 0 keeps the part's."""
    random = np.random.default_rng(seed)
    turn, shift = Rotation.random(random_state=seed), random.uniform(-800, 800, 3)
    return {name: turn.apply(own) + shift if seed else own for name, own in points.items()}


BLOCK = {
    "bottom": flat((50, 30, 0), (0, 0, -1)),
    "front": flat((50, 0, 10), (0, -1, 0)),
    "left": flat((0, 30, 10), (-1, 0, 0)),
    "top": flat((50, 30, 20), (0, 0, 1)),
    "back": flat((50, 60, 10), (0, 1, 0)),
    "slope": flat((95, 30, 15), (1, 0, 1)),
    "hole": round_(10, 20, 20),
    "other": round_(10, 70, 40),
    "near": flat((50, 25, 15), (0, 1, 0)),
    "far": flat((50, 35, 15), (0, -1, 0)),
    "ball": {"type": "sphere", "point": [80, 15, 30], "radius": 5, "internal": False},
}
ABC = {"A": "bottom", "B": "front", "C": "left"}
SHAFT = {
    "first": round_(20, internal=False),
    "second": round_(20, z=90, internal=False),
    "middle": round_(40, z=50, internal=False),
    "shoulder": flat((0, 0, 30), (0, 0, -1)),
    "taper": {
        "type": "cone",
        "point": [0, 0, 140],
        "direction": [0, 0, 1],
        "half_angle": 14.036243467926,
        "internal": False,
    },
}
JOURNALS = {"A": "*first", "B": "*second", "C": "shoulder"}


def block_points():
    slope = grid((90, 100), (0, 60), 0)
    slope[:, 2] = 110 - slope[:, 0]
    ways = np.vstack([grid((-1, 1), (-1, 1), z, 4) for z in (-0.5, 0.5)])
    return {
        "bottom": grid((0, 100), (0, 60), 0),
        "front": grid((0, 100), 0, (0, 20)),
        "left": grid(0, (0, 60), (0, 20)),
        "top": grid((0, 80), (0, 60), 20),
        "back": grid((0, 100), 60, (0, 20)),
        "slope": slope,
        "hole": rings(10, 20, 20),
        "other": rings(10, 70, 40),
        "near": grid((40, 60), 25, (10, 20)),
        "far": grid((40, 60), 35, (10, 20)),
        "ball": (80, 15, 30) + 5 * ways / np.linalg.norm(ways, axis=1, keepdims=True),
    }


def shaft_points():
    return {
        "first": rings(20),
        "second": rings(20, levels=(80, 90, 100)),
        "middle": rings(40, levels=(30, 40, 50, 60, 70)),
        "shoulder": np.vstack([rings(diameter, levels=[30]) for diameter in (24, 32, 40)]),
        "taper": np.vstack([rings((140 - z) / 2, levels=[z]) for z in (100, 110, 120)]),
    }


def design(faces, datums=None, frames=(), sizes=(), **more):
    return Design(from_data(part(faces, datums, frames, sizes, **more)))


def inspected(own, points, seed=0, **choices):
    sets = [PointSet(name, each) for name, each in elsewhere(points, seed).items()]
    return inspect_points(own, "part", sets, Choices(**choices))


def judged(own, points, seed=0, **choices):
    """By the callouts' ids; a list for a pattern."""
    found = inspected(own, points, seed, **choices)
    lists = {group[0].callout.id: [found.of(each.number) for each in group] for group in own.groups}
    return {name: each if each[1:] else each[0] for name, each in lists.items()}


def from_file(own, path, text=None, encoding="utf-8", values=False, factor=None, **choices):
    """The parts of a file, which is written first if its text is given."""
    if text is not None:
        path.write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
    return inspect(own, [read_measurements(path, own, factor, values)], Choices(**choices), None)


def point_table(points):
    rows = (f"{name},{x:.6f},{y:.6f},{z:.6f}\n" for name, own in points.items() for x, y, z in own)
    return "face,x,y,z\n" + "".join(rows)


@cache
def _schema(data):
    from lxml import etree

    return etree.XMLSchema(etree.parse(str(data / "qif" / "xsd" / "QIFApplications" / "QIFDocument.xsd")))


def valid_qif(data, path):
    from lxml import etree

    _schema(data).assertValid(root := etree.parse(str(path)))
    return root
