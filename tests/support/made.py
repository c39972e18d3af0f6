"""Makes parts at random within their callouts, and tries to put them together, with none of the stack-up's code.

All axes are along X, and all seats square to it. A place across the axes is a complex number.
"""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize

from freecad_gps.model.frame_text import parse_frame
from freecad_gps.model.size import parse_size
from freecad_gps.standards.fits import deviations
from support.assemblies import assembly, part
from support.mechanisms import along_x, rectangle


def box(seed, closed):
    """A cover on screws or bolts, and on dowels or a spigot. A shaft carries a roller.

    The shaft runs in two bores of the housing; or, in a loop that is `closed`, in one of it and one of the cover.
    """
    random = np.random.default_rng(seed)
    near, far, middle = (int(random.choice(sizes)) for sizes in ((32, 35, 40), (32, 36), (42, 45, 48)))
    length, wall, screw = int(random.integers(60, 140)), int(random.integers(8, 16)), int(random.choice((6, 8)))
    joint, outer, inner = (length, (-70, 70), (-70, 70)), (length, length + wall), (length - 14, length)
    housing = {"flange": rectangle([1, 0, 0], *joint), "bore": along_x(near, 0, 15, internal=True)}
    cover = {"flange": rectangle([-1, 0, 0], *joint)}
    (cover if closed else housing)["far bore"] = along_x(far, *outer, internal=True)
    parts, passing = {}, {6: 6.6, 8: 9}[screw]
    for number, turn in enumerate(np.arange(3 + seed % 3) * np.pi / 3):
        y, z = np.round([55 * np.cos(turn), 55 * np.sin(turn)], 1).tolist()
        housing[f"screw {number}"] = along_x({6: 5, 8: 6.8}[screw] if seed % 4 < 2 else passing, *inner, y, z, True)
        cover[f"screw {number}"] = along_x(passing, *outer, y, z, True)
    for number, (y, z) in enumerate(((-40, -45), (40, -int(random.integers(35, 55)))) if seed % 2 else ()):
        housing[f"dowel {number}"], cover[f"dowel {number}"] = (along_x(8, *x, y, z, True) for x in (inner, outer))
        parts[f"dowel {number}"] = part({"pin": along_x(8, length - 12, length + 7, y, z)}, bought="dowel")
    if not seed % 2:
        housing["spigot"], cover["spigot"] = along_x(80, *inner, internal=True), along_x(80, length - 5, length)
    lands = {"left": (20, 28), "right": (length - 28, length - 20)}
    shaft = {"near": along_x(near, 0, 15), "far": along_x(far, *outer)}
    shaft |= {name: along_x(middle, *x) for name, x in lands.items()}
    roller = {name: along_x(middle, *x, internal=True) for name, x in lands.items()}
    parts |= {"housing": part(housing), "cover": part(cover), "shaft": part(shaft), "roller": part(roller)}
    return assembly(parts, [], ground="housing")


@dataclass
class Cylinder:
    diameter: float
    ends: tuple[float, float]  # along X
    nominal: complex
    shift: complex = 0  # at X = 0
    slope: complex = 0

    def off(self, x):
        return self.shift + self.slope * x


def _at_random(random, least, most):
    """Mostly at the end that is given first."""
    return least + (most - least) * random.choice((0, 0, 0, 1, random.random()))


def _datum_shift(model, frame, made, place):
    """By how much a frame's datums move a place. A seat is first, so they only shift and turn about X."""
    datums = {datum.id: datum for datum in model.datums}
    rounds = [[made[name] for name in datums[x].faces] for x in frame.letters if datums[x].derived]
    if not rounds:
        return 0
    nominal, off = np.array([(each.nominal, each.off(np.mean(each.ends))) for each in rounds[0]]).T
    arms = nominal - nominal.mean()
    turn = (arms.conj() * off).imag.sum() / (np.abs(arms) ** 2).sum() if arms.any() else 0
    return off.mean() + 1j * turn * (place - nominal.mean())


def _make(component, random, sloppiness):
    """Its cylinders, by name. A thread has no diameter of its own."""
    model, made, bonus = component.model, {}, {}
    for name, face in ((name, face) for name, face in model.faces.items() if face.radius):
        limits = [parse_size(size.text).limits for size in model.sizes if name in size.faces]
        if component.bought:
            limits = [tuple(2 * face.radius + x for x in deviations("m6", 2 * face.radius))]
        full, bare = (limits[0][::-1] if face.internal else limits[0]) if limits else (0, 0)
        ends = tuple(sorted(point[0] for point in component.outlines[name].points))
        made[name] = Cylinder(_at_random(random, full, bare), ends, complex(*face.point[1:]))
        bonus[name] = abs(made[name].diameter - full)
    done = set()
    for tolerance in (t for t in model.tolerances if t.derived):  # a datum comes before the frames that name it
        frame = parse_frame(tolerance.frame)
        for name in (name for name in tolerance.faces if name not in done):
            frames = [parse_frame(each.frame) for each in model.tolerances if name in each.faces]
            radius = sloppiness * min(each.value + bonus[name] * (each.material == "M") for each in frames) / 2
            own, low, high = made[name], *made[name].ends
            low, high = (high, high + frame.projected) if frame.projected else (low, high)
            a, b = (_at_random(random, radius, 0) * np.exp(2j * np.pi * random.random()) for _ in range(2))
            own.slope = (b - a) / (high - low)
            seated = frame.letters and not next(d for d in model.datums if d.id == frame.letters[0]).derived
            own.shift = a - own.slope * low + (_datum_shift(model, frame, made, own.nominal) if seated else 0)
            done.add(name)
    assert done == set(made) or component.bought, f"nothing holds {set(made) - done} of {component.name}"
    return made


def _fits(assembly, made):
    """Each pin in its hole: both as a part and a cylinder, the play in radius, and the ends of what is engaged."""
    holders = {}
    for contact in assembly.contacts:
        sides = [
            [(side.part, made[side.part][n]) for n in side.faces if n in made[side.part]] for side in contact.sides
        ]
        for (one, a), (other, b) in ((x, y) for x in sides[0] for y in sides[1] if x[1].nominal == y[1].nominal):
            low, high = max(a.ends[0], b.ends[0]), min(a.ends[1], b.ends[1])
            if contact.pin and contact.kind == "fixed":
                yield (one, a), (other, b), (b.diameter - contact.pin) / 2, b.ends
            elif contact.pin:
                bolt = f"bolt {a.nominal}", Cylinder(contact.pin, a.ends, a.nominal)
                yield from (
                    (bolt, hole, (hole[1].diameter - contact.pin) / 2, hole[1].ends) for hole in ((one, a), (other, b))
                )
            elif contact.kind == "fixed":  # a dowel follows the hole that holds it
                dowel, holder = (one, (other, b)) if "dowel" in one else (other, (one, a))
                holders[dowel] = holder
            elif high > low:
                inside = next(p for p in assembly.parts if p.name == one).model.faces[contact.sides[0].faces[0]]
                play = (a.diameter - b.diameter) / (2 if inside.internal else -2)
                yield holders.get(one, (one, a)), holders.get(other, (other, b)), play, (low, high)


def clash(assembly, random, sloppiness=1):
    """The least by which some pin is in the wall of its hole, for one set of parts, in micrometres.

    The cover lies on the housing. All else is free to shift, lean and turn.
    """
    made = {each.name: _make(each, random, sloppiness) for each in assembly.parts}
    fits = list(_fits(assembly, made))
    names = list(dict.fromkeys(name for fit in fits for name, _ in fit[:2] if name != "housing"))
    rows, offsets, plays = [], [], []
    for one, other, play, ends in fits:
        for x in ends:
            row = np.zeros((len(names), 5), complex)
            for sign, (name, own) in ((1, one), (-1, other)):
                leans = x / 100 * (name != "cover")
                if name != "housing":
                    row[names.index(name)] += sign * np.array([1, 1j, leans, 1j * leans, 1j * own.nominal / 100])
            rows.append(row.ravel())
            offsets.append(1000 * (one[1].off(x) - other[1].off(x)))
            plays.append(1000 * play)
    rows, offsets, plays = map(np.array, (rows, offsets, plays))

    def left(unknowns):
        return plays + unknowns[0] - np.hypot(np.abs(offsets + rows @ unknowns[1:]), 1e-3)

    def slopes(unknowns):
        apart = offsets + rows @ unknowns[1:]
        return np.column_stack(
            [np.ones(len(plays)), -((apart / np.hypot(np.abs(apart), 1e-3)).conj()[:, None] * rows).real]
        )

    start, first = np.zeros(1 + rows.shape[1]), np.eye(1 + rows.shape[1])[0]
    start[0] = np.abs(offsets).max()
    inside = {"type": "ineq", "fun": left, "jac": slopes}
    best = minimize(
        lambda x: x[0], start, jac=lambda _: first, constraints=inside, method="SLSQP", options={"maxiter": 400}
    ).x
    return float((np.abs(offsets + rows @ best[1:]) - plays).max())
