"""Shafts and flanges, about Z."""

import math

from .recipe import ADD, CUT, Z, radial, rectangle, slot


def _bearing(r, name):
    """Where round the shaft a feature lies. The first one only says how the part is turned."""
    if len(r.bodies) > 1 and r.has(f"{name} askew", 0.15):
        return r.number(f"{name} angle", 20, 70)
    return r.pick(f"{name} side", 0, 0, 0, 90, 180)


def _keyway(r, name, d, low, high):
    width, length = r.number(f"{name} width", 4, 6), r.number(f"{name} length", 11, high - low - 8)
    middle = r.number(f"{name} place", low + 3, high - 3 - length) + length / 2
    floor = d / 2 - r.number(f"{name} depth", 2, 3)
    r.prism(CUT, "x", slot(0, middle, length, width, 90), floor, d, turn=_bearing(r, name))


def _flat(r, name, d, low, high, sides=(0,)):
    start, end = r.number(f"{name} start", low + 3, low + 6), r.number(f"{name} end", high - 7, high - 3)
    floor, turn = d / 2 - r.number(f"{name} depth", 1.2, 2.4), _bearing(r, name)
    for side in sides:
        r.prism(CUT, "x", rectangle(-d, start, d, end), floor, d, turn=turn + side)


def _flats(r, name, d, low, high):
    _flat(r, name, d, low, high, (0, 180))


def _cross_hole(r, name, d, low, high):
    way, at = radial(_bearing(r, name)), r.number(f"{name} place", low + 6, high - 6)
    r.hole(name, "through", way * d / 2 + Z * at, -way, d, (2.5, 4.5))


_MILLED = {"keyway": _keyway, "flat": _flat, "flats": _flats, "cross hole": _cross_hole}


def _eased(r, name, d, z, inwards, along, odds=0.6):
    """An outer corner, from its face to its cylinder. The signs say where the material lies."""
    if not r.has(name, odds):
        return [(d, z)]
    size, kind = r.number(name, 0.6, 1.4), r.pick(name, "45°", "45°", "45°", "other", "round")
    if kind == "round":
        return [(d, z, size)]
    length = r.number(f"{name} length", 1.7, 2.6) if kind == "other" else size
    return [(d + 2 * size * inwards, z), (d, z + length * along)]


def _groove(r, name, d, start, inwards):
    root = d + 2 * inwards * r.number(f"{name} depth", 0.6, 1.5)
    end = start + r.number(f"{name} width", 1.5, 3.2)
    return [(d, start), (root, start), (root, end), (d, end)]


def shaft(r):
    count = r.pick("steps", 2, 3, 4, 4, 5, 6)
    peak, low, outline, later = r.pick("peak", *range(count)), 0, [], []
    base = 16 + 6 * max(peak, count - 1 - peak)
    for n in range(count):
        nominal, name = base - 6 * abs(n - peak), f"step {n + 1}"
        high = low + r.number(f"{name} length", 21, 36)
        kind = r.pick(name, *_MILLED, "keyway", "groove", "groove", "taper", *["hexagon"] * 3 * (n == peak))
        kind = kind if r.has(f"{kind} {n + 1}", 0.7) else ""
        d = r.number(f"{name} Ø", nominal, nominal + 1.9)
        start, end = [(d, low)], [(d, high)]
        if kind == "hexagon":
            start, end = [(d - 1, low)], [(d - 1, high)]
            later.append((kind, n, d, low, high))
        elif kind == "taper":
            small = r.number(f"taper {n + 1} Ø", d - 3, d - 1.8)
            at = r.number(f"taper {n + 1} length", 8, 14)
            start, end = ([(small, low), (d, low + at)], end) if n < peak else (start, [(d, high - at), (small, high)])
        else:
            if n <= peak:
                start = _eased(r, f"{name} lower edge", d, low, -1, 1, 0.2 if n else 0.7)
            elif r.has(f"{name} fillet", 0.3):
                start = [(d, low, r.number(f"{name} fillet", 0.3, 0.55))]
            if n >= peak:
                end = _eased(r, f"{name} upper edge", d, high, -1, -1, 0.2 if n < count - 1 else 0.7)[::-1]
            elif r.has(f"{name} fillet", 0.3):
                end = [(d, high, r.number(f"{name} fillet", 0.3, 0.55))]
            if kind == "groove":
                start += _groove(r, f"groove {n + 1}", d, r.number(f"groove {n + 1} place", low + 5, high - 9), -1)
            elif kind:
                later.append((kind, n, d, low, high))
        outline, low = [*outline, *start, *end], high
    r.turned(ADD, (0, 0, 0), Z, [(0, 0), *outline, (0, low)])
    for kind, n, d, start, end in sorted(later, key=lambda each: each[0] != "hexagon"):
        if kind == "hexagon":
            r.prism(ADD, "z", [radial(30 + 60 * k)[:2] * d / math.sqrt(3) for k in range(6)], start, end)
        else:
            _MILLED[kind](r, f"{kind} {n + 1}", d, start, end)
    if r.has("bore", 0.2):
        r.hole("bore", r.pick("bore", "through", "counterbored"), (0, 0, 0), Z, low, (4.8, 5.6))
    else:
        for name, z, into in (("lower end hole", 0, Z), ("upper end hole", low, -Z)):
            if r.has(name, 0.35):
                r.hole(name, r.pick(name, "drilled", "drilled", "flat"), (0, 0, z), into, 0, (4.8, 7), (9, 16))


def _bore(r, bottom, top):
    """Its smallest diameter, and its outline from the top down."""
    d = r.number("bore Ø", 18, 24)
    lower = _eased(r, "bore edge", d, bottom, 1, 1, 0.4)[::-1]
    if not r.has("bearing seat", 0.6):
        return d, [(d, top), *lower]
    seat, floor = r.number("bearing seat Ø", 32, 36), top - r.number("bearing seat depth", 9, 12)
    groove = []
    if r.has("ring groove", 0.4):
        groove = _groove(r, "ring groove", seat, top - r.number("ring groove place", 5.5, 7), 1)[::-1]
    return d, [(seat, top), *groove, (seat, floor), (d, floor), *lower]


def flange(r):
    rim, thick = r.number("rim Ø", 100, 125), r.number("thickness", 9, 15)
    hub, top = r.number("hub Ø", 46, 54), thick + r.number("hub height", 22, 30)
    outline, bottom = [], 0
    if r.has("spigot", 0.5):
        spigot, bottom = r.number("spigot Ø", 55, 62), -r.number("spigot height", 3, 6)
        outline = [(spigot, bottom), (spigot, 0)]
    outline += [(rim, 0), *_eased(r, "rim edge", rim, thick, -1, -1, 0.4)[::-1]]
    outline.append((hub, thick, r.number("hub fillet", 1.5, 3.5) if r.has("hub fillet", 0.5) else 0))
    if r.has("hub taper", 0.15):
        outline.append((r.number("hub top Ø", hub - 5, hub - 3), top))
    else:
        outline += _eased(r, "hub edge", hub, top, -1, -1, 0.5)[::-1]
    bore, inside = _bore(r, bottom, top)
    r.turned(ADD, (0, 0, 0), Z, outline + inside)
    if r.has("keyway", 0.5):
        width, reach = r.number("keyway width", 5, 7), bore / 2 + r.number("keyway depth", 2, 3)
        r.prism(CUT, "z", rectangle(0, -width / 2, reach, width / 2), bottom, top)
    if "hub taper" not in r.features and r.has("set screw", 0.3):
        way, at = radial(r.pick("set screw", 90, 180)), r.number("set screw place", thick + 5.7, thick + 6.3)
        r.hole("set screw", "through", way * hub / 2 + Z * at, -way, hub / 2, (3, 3.8))
    if r.has("flat", 0.2):
        r.prism(CUT, "z", rectangle(-rim, -rim, r.number("flat depth", 1.8, 3) - rim / 2, rim), 0, thick)
    if r.has("bolts"):
        count, style = r.pick("bolts", 3, 4, 5, 6, 8), r.pick("bolt style", "through", "counterbored", "countersunk")
        start = r.number("bolts angle", 8, 20) if len(r.bodies) > 1 and r.has("bolts askew", 0.25) else 0
        start = start or 180 / count * r.has("bolts off the centre lines", 0.35)
        circle = r.number("bolt circle Ø", rim - 23, rim - 19)
        r.bolt_circle("bolts", style, (0, 0, thick), circle, count, start, thick, (5.5, 7.5))
        between = start + 180 / count
        if r.has("dowel", 0.3):
            way = radial(r.number("dowel angle", between - 5, between + 5))
            r.bearings.append(way)
            r.hole("dowel", "through", way * r.number("dowel radius", 35, 37) + Z * thick, -Z, thick, (3, 5))
        elif r.has("second circle", 0.3):
            circle = r.number("inner circle Ø", 69, 74)
            r.bolt_circle("second circle", "drilled", (0, 0, thick), circle, count, between, thick, (3, 4.5))
