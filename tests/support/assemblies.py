"""Small assemblies, written as the data of a `.gps.json` file. Parts are in their places."""

import json

import numpy as np
from scipy.spatial.transform import Rotation

from freecad_gps.model.assembly_file import assembly_from
from freecad_gps.stackup.study import stack_up
from support.paths import EXAMPLES

X, Y, Z = [1, 0, 0], [0, 1, 0], [0, 0, 1]


def example(name):
    return json.loads((EXAMPLES / "stack" / f"{name}.gps.json").read_text("utf-8"))


def plane(normal, *corners):
    return {"type": "plane", "point": list(corners[0]), "direction": normal, "outline": list(map(list, corners))}


def level(z, up, x=(-50, 50), y=(-30, 30)):
    return plane([0, 0, up], *((a, b, z) for a in x for b in y))


def wall(x, out, y=(-30, 30), z=(0, 10)):
    return plane([out, 0, 0], *((x, b, c) for b in y for c in z))


def cylinder(diameter, start, end, internal):
    direction = [b - a for a, b in zip(start, end, strict=True)] if start != end else X
    face = {"type": "cylinder", "point": list(start), "direction": direction, "radius": diameter / 2}
    return face | {"internal": internal, "outline": [list(start), list(end)]}


def bore(diameter, start, end):
    return cylinder(diameter, (start, 0, 0), (end, 0, 0), True)


def journal(diameter, start, end):
    return cylinder(diameter, (start, 0, 0), (end, 0, 0), False)


def part(faces, datums=None, frames=(), sizes=(), **more):
    """Faces are named with spaces between them. A leading * asks for the derived feature."""

    def on(names):
        return {"faces": names.lstrip("*").split(), "derived": names.startswith("*")}

    return {
        "faces": {name: {"feature": name} | face for name, face in faces.items()},
        "datums": {letter: on(names) for letter, names in (datums or {}).items()},
        "tolerances": [{"id": f"t{n}", "frame": text} | on(names) for n, (names, text) in enumerate(frames, 1)],
        "sizes": [{"id": f"s{n}", "text": text, "faces": names.split()} for n, (names, text) in enumerate(sizes, 1)],
    } | more


def side(text):
    """As `part.face face`, with a leading * for the derived feature."""
    name, faces = text.lstrip("*").split(".")
    return {"part": name, "faces": faces.split(), "derived": text.startswith("*")}


def contact(kind, one, other, **more):
    return {"id": f"{one}/{other}", "kind": kind, "sides": [side(one), side(other)]} | more


def requirement(frame, feature, at=None, name="r", **datums):
    return {"id": name, "frame": frame, "at": at, "datums": {x: side(s) for x, s in datums.items()}} | side(feature)


def assembly(parts, contacts, *requirements, **more):
    return {"parts": parts, "contacts": contacts, "requirements": list(requirements)} | more


def block(low, high, value, **outline):
    faces = {"bottom": level(low, -1, **outline), "top": level(high, 1, **outline)}
    return part(faces, {"A": "bottom"}, [("top", f"position|{value}|A")])


def run(data, sampling=None):
    return stack_up(assembly_from(data), sampling)


def outcome(data, name=None):
    found = run(data)
    return found.worst(name or next(iter(found.outcomes)))


def shares(result):
    return {f"{share.part}.{share.id}": round(share.value, 7) for share in result.shares}


def bolted(value, kind="floating", modifier="(M)", first=None, size="3× Ø6.6 +0.2/0"):
    """Two plates with three holes of Ø6.6 at their smallest, and bolts of Ø6."""

    def plate(low, high, seat, frame):
        places = {"h1": (-30, -20), "h2": (30, -20), "h3": (0, 20)}
        faces = {name: cylinder(6.6, (x, y, low), (x, y, high), True) for name, (x, y) in places.items()}
        faces["seat"] = level(0, seat)
        return part(faces, {"A": "seat"}, [("*h1 h2 h3", frame)], [("h1 h2 h3", size)])

    frame = f"position|Ø{value} CZ{modifier}|A"
    parts = {"base": plate(-10, 0, 1, first or frame), "cover": plate(0, 10, -1, frame)}
    bolts = contact(kind, "base.h1 h2 h3", "cover.h1 h2 h3", pin=6)
    return assembly(parts, [contact("seated", "base.seat", "cover.seat"), bolts])


def chain(count, length=40):
    """Tubes, each with two journals in two bores of the one before. The last axis is required to the first."""
    parts, contacts = {}, []
    for n in range(count):
        x = n * length
        faces = {"j1": journal(20, x, x + 8), "j2": journal(20, x + 22, x + 30)}
        faces |= {"b1": bore(20, x + length, x + length + 8), "b2": bore(20, x + length + 22, x + length + 30)}
        frames = [(f"*{name}", f"coaxiality|Ø{0.01 + 0.001 * (n % 7):.3f}|A-B") for name in ("j1", "j2", "b1", "b2")]
        sizes = [("j1 j2", "2× Ø20 e7(E)"), ("b1 b2", "2× Ø20 H7(E)")]
        parts[f"p{n}"] = part(faces, {"A": "*j1", "B": "*j2"}, frames, sizes)
        contacts += [contact("floating", f"p{n - 1}.b{k}", f"p{n}.j{k}") for k in (1, 2) if n]
    tip = [[count * length + 30, 0, 0]]
    return assembly(parts, contacts, requirement("coaxiality|Ø5|A-B", f"*p{count - 1}.b2", tip, A="*p0.j1", B="*p0.j2"))


def elsewhere(data, seed):
    """The whole assembly, moved and turned at random. Its parts have no placements of their own."""
    random, turn = np.random.default_rng(seed), Rotation.random(random_state=seed).as_matrix()
    placement = {"origin": random.uniform(-3000, 3000, 3).tolist(), "x": turn[:, 0].tolist(), "z": turn[:, 2].tolist()}
    return data | {"parts": {name: each | {"placement": placement} for name, each in data["parts"].items()}}


def disc(x, radius):
    turns = np.arange(24) * np.pi / 12
    return plane(X, *np.column_stack([np.full(24, x), radius * np.cos(turns), radius * np.sin(turns)]).tolist())


def plates(size, frames, count=3, **more):
    """Plates of 100 × 60 × 10 on a perfect base. The last top is required to the base."""
    parts, contacts = {"base": part({"top": level(0, 1)}, perfect=True)}, []
    for n in range(count):
        contacts.append(contact("seated", f"{list(parts)[-1]}.top", f"p{n}.bottom"))
        faces = {"bottom": level(10 * n, -1), "top": level(10 * n + 10, 1)}
        parts[f"p{n}"] = part(faces, {"A": "bottom"}, frames, [("bottom top", size)], **more)
    return assembly(parts, contacts, requirement("position|0.6|A", f"p{count - 1}.top", A="base.top"))


def shaft_in_bore(size, frames, **more):
    housing = part({"d": bore(20, 0, 100)}, sizes=[("d", "Ø20 H7(E)")])
    shaft = part({"d": journal(20, 0, 100)}, frames=frames, sizes=[("d", size)], **more)
    return assembly({"housing": housing, "shaft": shaft}, [contact("floating", "housing.d", "shaft.d")])


def roller(runout, size, frames):
    """Pressed on a perfect pin, to which its outside's run-out is required."""
    own = part({"hole": bore(20, 0, 60), "d": journal(40, 0, 60)}, {"A": "*hole"}, frames, [("d", size)])
    parts = {"pin": part({"d": journal(20, 0, 60)}, perfect=True), "roller": own}
    required = requirement(f"{runout}|1|A", "roller.d", A="*pin.d")
    return assembly(parts, [contact("fixed", "pin.d", "roller.hole")], required)


def two_bearings(value, size="2× Ø20 +0.05/+0.02(E)"):
    frames = [("*a b", f"straightness|Ø{value} CZ")]
    housing = part({"a": bore(20, 0, 20), "b": bore(20, 80, 100)}, {}, frames, [("a b", size)])
    shaft = part({"shank": journal(20, 0, 100)}, sizes=[("shank", "Ø20 0/-0.01")], perfect=True)
    return assembly({"housing": housing, "shaft": shaft}, [contact("floating", "housing.a b", "shaft.shank")])
