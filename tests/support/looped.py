"""Assemblies with many loops, written as those of `assemblies` are. All axes run along x."""

import numpy as np

from support.assemblies import assembly, contact, cylinder, part, plane, requirement, wall


def hole(diameter, x, y=0, z=0):
    return cylinder(diameter, (x[0], y, z), (x[1], y, z), True)


def shank(diameter, x, y=0, z=0):
    return cylinder(diameter, (x[0], y, z), (x[1], y, z), False)


def shoulder(x, out, radius, y=0):
    turns = np.arange(24) * np.pi / 12
    return plane([out, 0, 0], *((x, y + radius * np.cos(turn), radius * np.sin(turn)) for turn in turns))


def flank(y, out, x, z):
    return plane([0, out, 0], *((a, y, c) for a in x for c in z))


def ladder(rungs, seed=None, envelope="(E)"):
    """Two plates and the shafts between them, of which the first spaces them. A seed varies the values."""
    random = np.random.default_rng(seed)

    def value(usual):
        return usual if seed is None else round(usual * random.uniform(0.3, 1.6), 3)

    def plate(x, inner, out):
        span = (-30, 60 * rungs)
        faces = {"in": wall(inner, out, span, (-30, 30)), "end": flank(-30, -1, x, (-30, 30))}
        faces["foot"] = plane([0, 0, -1], *((a, b, -30) for a in x for b in span))
        faces |= {f"b{n}": hole(20, x, 60 * n) for n in range(rungs)}
        frames = [("in", "flatness|0.002"), ("foot", "perpendicularity|0.05|A"), ("end", "perpendicularity|0.05|A|B")]
        frames += [(f"*b{n}", f"position|Ø{value(0.05)}|A|B|C") for n in range(rungs)]
        sizes = [(f"b{n}", f"Ø20 +{0.2 + value(0.05):g}/+0.2{envelope}") for n in range(rungs)]
        return part(faces, {"A": "in", "B": "foot", "C": "end"}, frames, sizes)

    parts = {"left": plate((0, 10), 10, 1), "right": plate((210, 220), 210, -1)}
    contacts = [contact("seated", "left.in", "s0.s1"), contact("seated", "right.in", "s0.s2")]
    for n, y in enumerate(range(0, 60 * rungs, 60)):
        faces = {"j1": shank(20, (0, 10), y), "j2": shank(20, (210, 220), y), "m": shank(30, (10, 210), y)}
        faces |= {name: wall(x, out, (y - 12, y + 12), (-12, 12)) for name, x, out in (("s1", 10, -1), ("s2", 210, 1))}
        frames = [(f"*{name}", f"coaxiality|Ø{value(t)}|A-B") for name, t in (("j1", 0.01), ("j2", 0.01), ("m", 0.05))]
        frames += [("s1", f"perpendicularity|{value(0.02)}|A-B"), ("s2", "position|0.1|A-B|C")]
        sizes = [("j1", f"Ø20 h7{envelope}"), ("j2", f"Ø20 h7{envelope}"), ("m", "Ø30 h9")]
        parts[f"s{n}"] = part(faces, {"A": "*j1", "B": "*j2", "C": "s1"}, frames, sizes)
        contacts += [contact("floating", f"left.b{n}", f"s{n}.j1"), contact("floating", f"right.b{n}", f"s{n}.j2")]
    datums = {"A": "left.in", "B": "left.foot", "C": "left.end"}
    return assembly(parts, contacts, requirement("position|Ø3|A|B|C", f"*s{rungs - 1}.m", **datums))


def _casing(x, joint, out, shafts, screw, value):
    """A housing or its cover, with the walls of the bearings' seats at `x`."""
    span, through = (-60, 80 * shafts), (joint - 12 * (out > 0), joint + 12 * (out < 0))
    faces = {"joint": wall(joint, out, span, (-50, 50))}
    faces |= {f"d{n}": hole(8, through, y, z) for n, (y, z) in enumerate(((-50, -20), (span[1] - 10, 20)))}
    corners = [(y, z) for y in (-50, span[1] - 10) for z in (-40, 40)]
    faces |= {f"h{n}": hole(screw, through, y, z) for n, (y, z) in enumerate(corners)}
    frames = [("joint", "flatness|0.01"), ("*d0 d1", "position|Ø0.005 CZ(M)|A")]
    frames += [("*h0 h1 h2 h3", "position|Ø0.2 CZ(M)|A|B")]
    sizes = [("d0 d1", "2× Ø8 F7(E)"), ("h0 h1 h2 h3", f"4× Ø{screw} +0.2/0")]
    for n in range(shafts):
        faces |= {f"b{n}": hole(47, x, 80 * n), f"f{n}": shoulder(x[out < 0], out, 23.5, 80 * n)}
        frames += [(f"*b{n}", f"position|Ø{value(0.01)}|A|B"), (f"f{n}", f"position|{value(0.1)}|A")]
        sizes += [(f"b{n}", "Ø47 G7(E)")]
    return part(faces, {"A": "joint", "B": "*d0 d1"}, frames, sizes)


def _bearing(x, y):
    faces = {"outer": shank(47, x, y), "inner": hole(20, x, y)}
    faces |= {"left": shoulder(x[0], -1, 23.5, y), "right": shoulder(x[1], 1, 23.5, y)}
    return part(faces, sizes=[("outer", "Ø47 0/-0.011"), ("inner", "Ø20 0/-0.01")], perfect=True)


def _keyway(y, x, z):
    return {"k1": flank(y - 4, 1, x, z), "k2": flank(y + 4, -1, x, z)}


def gearbox(shafts=2, seed=None):
    """A housing, a cover on two dowels with four bolts, and shafts that each have two bearings, a key and a gear."""
    random = np.random.default_rng(seed)

    def value(usual):
        return usual if seed is None else round(usual * random.uniform(0.5, 1.5), 3)

    parts = {"housing": _casing((0, 14), 80, 1, shafts, 6.6, value)}
    parts["cover"] = _casing((86, 100), 80, -1, shafts, 6.6, value)
    contacts = [contact("seated", "housing.joint", "cover.joint")]
    for n in range(2):
        _, y, z = parts["housing"]["faces"][f"d{n}"]["point"]
        parts[f"dowel{n}"] = part({"d": shank(8, (68, 92), y, z)}, sizes=[("d", "Ø8 h6")], perfect=True)
        contacts += [contact("floating", f"{name}.d{n}", f"dowel{n}.d") for name in ("housing", "cover")]
    contacts.append(contact("floating", "housing.h0 h1 h2 h3", "cover.h0 h1 h2 h3", pin=6))
    for n, y in enumerate(range(0, 80 * shafts, 80)):
        faces = {"j1": shank(20, (0, 14), y), "j2": shank(20, (86, 100), y), "seat": shank(25, (30, 60), y)}
        faces |= {"s1": shoulder(14, -1, 13, y), "s2": shoulder(86, 1, 13, y), "collar": shoulder(30, 1, 16, y)}
        frames = [("*j1 j2", f"straightness|Ø{value(0.005)} CZ"), ("*seat", f"coaxiality|Ø{value(0.02)}|A")]
        frames += [("s1", f"perpendicularity|{value(0.01)}|A"), ("s2", "position|0.1|A|B")]
        frames += [("collar", f"position|{value(0.05)}|A|B"), ("*k1 k2", f"symmetry|{value(0.01)}|C")]
        sizes = [("j1 j2", "2× Ø20 k6(E)"), ("seat", "Ø25 g6(E)"), ("k1 k2", "8 H9(E)")]
        faces |= _keyway(y, (35, 55), (8.5, 11.8))
        parts[f"shaft{n}"] = part(faces, {"A": "*j1 j2", "B": "s1", "C": "*seat"}, frames, sizes)
        faces = {"bore": hole(25, (30, 60), y), "side": shoulder(30, -1, 20, y), "pitch": shank(78, (30, 60), y)}
        frames = [("*pitch", f"coaxiality|Ø{value(0.02)}|A"), ("side", f"perpendicularity|{value(0.01)}|A")]
        frames += [("*k1 k2", f"symmetry|{value(0.01)}|A")]
        sizes = [("bore", "Ø25 H7(E)"), ("pitch", "Ø78 h8(E)"), ("k1 k2", "8 D10(E)")]
        parts[f"gear{n}"] = part(faces | _keyway(y, (30, 60), (12, 15.5)), {"A": "*bore"}, frames, sizes)
        faces = {"k1": flank(y - 4, -1, (35, 55), (8.5, 15.5)), "k2": flank(y + 4, 1, (35, 55), (8.5, 15.5))}
        parts[f"key{n}"] = part(faces, sizes=[("k1 k2", "8 h9")], perfect=True)
        parts |= {f"near{n}": _bearing((0, 14), y), f"far{n}": _bearing((86, 100), y)}
        contacts += [
            contact("fixed", f"shaft{n}.j1", f"near{n}.inner"),
            contact("fixed", f"shaft{n}.j2", f"far{n}.inner"),
            contact("floating", f"housing.b{n}", f"near{n}.outer"),
            contact("floating", f"cover.b{n}", f"far{n}.outer"),
            contact("floating", f"shaft{n}.seat", f"gear{n}.bore"),
            contact("seated", f"shaft{n}.s1", f"near{n}.right"),
            contact("seated", f"shaft{n}.s2", f"far{n}.left"),
            contact("seated", f"housing.f{n}", f"near{n}.left"),
            contact("seated", f"shaft{n}.collar", f"gear{n}.side"),
            contact("floating", f"shaft{n}.k1 k2", f"key{n}.k1 k2"),
            contact("floating", f"gear{n}.k1 k2", f"key{n}.k1 k2"),
        ]
    required = [
        requirement("parallelism|Ø0.25|A", "*gear1.pitch", name="mesh", A="*gear0.pitch"),
        requirement("position|Ø0.4|A|B", "*gear1.pitch", name="place", A="housing.joint", B="*housing.d0 d1"),
        requirement("gap|-0.4/0.4|A", "far0.right", name="end play", A="cover.f0"),
    ]
    return assembly(parts, contacts, *required)


def collars(count, seed):
    """Rings on a post. Each is held square by its fit, and so touches the face before it at one point."""
    random = np.random.default_rng(seed)

    def face(x, out):
        return wall(x, out, (-20, 20), (-15, 15))

    def frames(*names):
        return [(name, f"position|{random.uniform(0.02, 0.1):.3f}|A|B") for name in names]

    faces = {"d": shank(20, (0, 30 * count)), "foot": face(-20, -1), "top": face(0, 1)}
    square = [("foot", "perpendicularity|0.01|A")]
    parts = {"p0": part(faces, {"A": "*d", "B": "foot"}, square + frames("top"), [("d", "Ø20 g6(E)")])}
    contacts = []
    for n in range(1, count + 1):
        faces = {"d": hole(20, (30 * n - 30, 30 * n)), "foot": face(30 * n - 30, -1), "top": face(30 * n, 1)}
        parts[f"p{n}"] = part(faces, {"A": "*d", "B": "foot"}, square + frames("top"), [("d", "Ø20 H7(E)")])
        contacts.insert(0, contact("floating", "p0.d", f"p{n}.d"))
        contacts.append(contact("fixed", f"p{n - 1}.top", f"p{n}.foot"))
    return assembly(parts, contacts, requirement("position|2|A", f"p{count}.top", [[30 * count, 0, 0]], A="p0.foot"))
