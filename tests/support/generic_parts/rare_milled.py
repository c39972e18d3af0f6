"""Milled parts with rarer features: fixtures, and levers, clevises and bearing blocks."""

import math

from .recipe import ADD, CUT, X, Y, Z, radial, rectangle, slot

_BAY = 34


def _guide(r, name, x, top, width):
    """A groove across the whole block."""
    kind, half = r.pick(name, "T", "dovetail", "V", "round", "U"), r.number(f"{name} width", 8, 12) / 2
    deep = r.number(f"{name} depth", 6, 9) if kind != "round" else 0
    if kind == "T":
        wide, neck = r.number(f"{name} wide", 16, 20) / 2, r.number(f"{name} neck", 2.5, 4)
        side = [(half, 0), (half, neck), (wide, neck), (wide, deep)]
    elif kind == "dovetail":
        side = [(half, 0), (r.number(f"{name} wide", 16, 20) / 2, deep)]
    elif kind == "V":
        side = [(half, 0), (0, deep)]
    elif kind == "U":
        side = [(half, 0), (half, deep + 2, half)]
    else:
        r.turned(CUT, (x, 0, top), Y, rectangle(0, 0, 2 * half, width))
        return
    both = side + [(-u, *rest) for u, *rest in side[::-1] if u]
    r.prism(CUT, "y", [(x + u, top - v, *rest) for u, v, *rest in both], 0, width)


def _nested(r, name, x, y, top):
    a, b, floor = r.number(f"{name} length", 24, 28) / 2, r.number(f"{name} width", 24, 30) / 2, top
    floor -= r.number(f"{name} depth", 3, 6)
    r.prism(CUT, "z", rectangle(x - a, y - b, x + a, y + b, r.number(f"{name} R", 3, 4)), top, floor)
    u, v = x + r.number(f"{name} inner x", 0.5, 2), y + r.number(f"{name} inner y", 0.5, 2)
    if r.pick(name, "pocket", "island") == "island":
        d, high = r.number(f"{name} island Ø", 7, 10), r.number(f"{name} island height", 1.5, 2.6)
        r.turned(ADD, (u, v, floor), Z, rectangle(0, 0, d, high))
    else:
        a, b = r.number(f"{name} inner length", 9, 14) / 2, r.number(f"{name} inner width", 9, 14) / 2
        outline = rectangle(u - a, v - b, u + a, v + b, r.number(f"{name} inner R", 1.5, 2.5))
        r.prism(CUT, "z", outline, floor, floor - r.number(f"{name} inner depth", 3, 6))


def _shaped(r, name, x, y, top):
    kind, floor = r.pick(name, "L", "hexagon", "triangle", "turned"), top - r.number(f"{name} depth", 4, 9)
    a = r.number(f"{name} length", 16, 20)
    if kind == "hexagon":
        outline = [radial(60 * n)[:2] * a / math.sqrt(3) + (x, y) for n in range(6)]
    else:
        b, radius = r.number(f"{name} width", 15, 19), r.number(f"{name} R", 1.5, 2.5)
        corners = [(0, 0), (a, 0), (0, b)] if kind == "triangle" else [(0, 0), (a, 0), (a, b), (0, b)]
        if kind == "L":
            u, v = r.number(f"{name} leg", 7, 9), r.number(f"{name} other leg", 7, 9)
            corners[2:3] = [(a, v), (u, v), (u, b)]
        turn = complex(*radial(r.number(f"{name} angle", 10, 35) if kind == "turned" else 0)[:2])
        places = (complex(u - a / 2, v - b / 2) * turn for u, v in corners)
        outline = [(x + at.real, y + at.imag, radius) for at in places]
    r.prism(CUT, "z", outline, top, floor)


def _twins(r, name, x, y, top):
    count, kind = r.pick(f"{name} count", 2, 3), r.pick(name, "slots", "pockets")
    pitch = r.number(f"{name} pitch", 10, 12)
    for at in (y + pitch * (n - 1) for n in range(count)):
        a, b = r.number(f"{name} length", 14, 22), r.number(f"{name} width", 5, 7)
        radius = b / 2 if kind == "slots" else r.number(f"{name} R", 1, 2)
        outline = rectangle(x - a / 2, at - b / 2, x + a / 2, at + b / 2, radius)
        r.prism(CUT, "z", outline, top, top - r.number(f"{name} depth", 3, 8))


def _bored(r, name, x, y, top):
    kind, d = r.pick(name, "both ends", "three steps", "chamfered", "tapered", "leaning"), r.number(f"{name} Ø", 6, 9)
    if kind == "leaning":
        lean = math.radians(r.number(f"{name} angle", 10, 20))
        into = X * math.sin(lean) - Z * math.cos(lean)
        r.turned(CUT, (x - 3, y, top), into, rectangle(0, -4, d, top + 8))
        return
    wide, deep = r.number(f"{name} wide Ø", 16, 20), r.number(f"{name} depth", 4, 6)
    outline = [(wide, 0), (d if kind == "tapered" else wide, deep), (d, deep), (d, top)]
    if kind == "tapered":
        del outline[2]
    elif kind == "chamfered":
        c = r.number(f"{name} chamfer", 0.6, 1.4)
        outline[:1] = [(wide + 2 * c, 0), (wide, c)]
    else:
        other, more = r.number(f"{name} middle Ø", 11, 14), r.number(f"{name} second depth", 3, 5)
        if kind == "both ends":
            outline[3:] = [(d, top - more), (other, top - more), (other, top)]
        else:
            outline[2:3] = [(other, deep), (other, deep + more), (d, deep + more)]
    r.turned(CUT, (x, y, top), -Z, [(0, 0), *outline, (0, top)])


def _stepped_slot(r, name, x, y, top):
    reach, narrow, wide = (
        r.number(f"{name} centres", 8, 12),
        r.number(f"{name} width", 5, 7),
        r.number(f"{name} wide", 10, 13),
    )
    r.prism(CUT, "z", slot(x, y, reach + narrow, narrow, 90), top, 0)
    r.prism(CUT, "z", slot(x, y, reach + wide, wide, 90), top, top - r.number(f"{name} depth", 4, 7))


def _stud(r, name, x, y, top):
    d, high, radius = r.number(f"{name} Ø", 12, 16), r.number(f"{name} height", 8, 12), r.number(f"{name} R", 1, 2.5)
    head = r.number(f"{name} top Ø", 7, 10) if r.has(f"{name} draft", 0.4) else d
    r.turned(ADD, (x, y, top), Z, [(0, -1), (26, -1), (26, 0), (d, 0, radius), (head, high), (0, high)])


_FEATURES = {"nested": _nested, "shaped": _shaped, "twins": _twins, "bored": _bored, "stud": _stud}
_FEATURES |= {"stepped slot": _stepped_slot}


def fixture(r):
    bays = r.pick("bays", 1, 2, 2, 3)
    length, width = r.number("length", _BAY * bays + 40, _BAY * bays + 46), r.number("width", 62, 70)
    top = r.number("height", 20, 26)
    outline = rectangle(0, 0, length, width)
    if r.has("skew end", 0.2):
        outline[2] = (length - r.number("skew", 3, 5), width)
    r.prism(ADD, "z", outline, 0, top)
    if r.has("ramp", 0.3):
        run, fall = r.number("ramp x", 14, 17), r.number("ramp z", 7, 11)
        r.prism(CUT, "y", [(0, top - fall), (run, top), (0, top)], 0, width)
        if r.has("ramp hole", 0.7):
            up = (X * run + Z * fall) / math.hypot(run, fall)
            at = Z * (top - fall) + up * r.number("ramp hole place", 7, 10) + Y * r.number("ramp hole y", 22, 40)
            r.hole("ramp hole", "flat", at, X * up[2] - Z * up[0], 0, (3, 5), (4, 7))
    elif "skew end" not in r.features and r.has("corner holes", 0.5):
        a, b = r.number("corner holes x", 9.5, 12), r.number("corner holes y", 7, 9)
        for at in ((u, v, top) for u in (a, length - a) for v in (b, width - b)):
            r.hole("corner holes", r.pick("corner holes", "through", "counterbored"), at, -Z, top, (4, 5))
    if r.has("cross bore", 0.2):
        at = 0, r.number("cross bore y", 13.5, 14.5), r.number("cross bore z", 4, 6)
        r.hole("cross bore", "through", at, X, length, (3, 4))
    for n in range(1, bays + 1):
        kind = r.pick(f"bay {n}", *_FEATURES, "guide", "guide", "bored", "shaped")
        if r.has(name := f"{kind} {n}"):
            x = r.number(f"{name} x", 2 + _BAY * n, 4 + _BAY * n)
            if kind == "guide":
                _guide(r, name, x, top, width)
            else:
                _FEATURES[kind](r, name, x, r.number(f"{name} y", 33, 38), top)


def _lever(r):
    """Two eyes, with straight sides that touch both."""
    big, small, reach = r.number("big R", 14, 18), r.number("small R", 7, 10), r.number("centres", 50, 75)
    thick, lean = r.number("thickness", 6, 10), math.asin((big - small) / reach)

    def side(x):
        return big / math.cos(lean) - x * math.tan(lean)

    far = reach + small
    r.prism(
        ADD,
        "z",
        [(-big, -side(-big), big), (far, -side(far), small), (far, side(far), small), (-big, side(-big), big)],
        0,
        thick,
    )
    top = thick + r.number("hub height", 5, 10) if r.has("hub", 0.5) else thick
    if top != thick:
        r.turned(ADD, (0, 0, thick), Z, rectangle(0, 0, r.number("hub Ø", 21, 26), top - thick))
    r.hole("big eye", "through", (0, 0, top), -Z, top, (11, 15))
    r.hole("small eye", "through", (reach, 0, top), -Z, top, (5, 8))
    if r.has("window", 0.5):
        outline = slot(
            r.number("window x", 28, 31), 0, r.number("window length", 14, 20), r.number("window width", 5, 8)
        )
        r.prism(CUT, "z", outline, 0, thick)


def _clevis(r):
    """One or two ears on a foot."""
    length, width, foot = r.number("length", 85, 100), r.number("width", 44, 54), r.number("foot", 8, 12)
    r.prism(
        ADD, "z", rectangle(0, 0, length, width, r.number("foot R", 4, 7) if r.has("round foot", 0.5) else 0), 0, foot
    )
    middle = r.number("ear x", 38, 41) if r.has("ear off centre", 0.4) else length / 2
    radius, centre, thick = r.number("ear R", 11, 15), r.number("ear height", 32, 44), r.number("ear thickness", 6, 10)
    outline = [(middle - radius, foot), (middle + radius, foot), (middle + radius, centre + radius, radius)]
    outline.append((middle - radius, centre + radius, radius))
    if r.has("sloping ear", 0.4):
        half = r.number("ear base", 40, 46) / 2
        slope = math.atan2(centre - foot, half) + math.asin(radius / math.hypot(centre - foot, half))
        outline = [(middle - half, foot), (middle + half, foot), (middle, foot + half * math.tan(slope), radius)]
    near = r.number("ear y", 5, 10) if r.has("ear inset", 0.6) else 0
    for start in (near, width - near - thick) if r.has("second ear", 0.7) else (near,):
        r.prism(ADD, "y", outline, start, start + thick)
    r.hole("pin", "through", (middle, 0, centre), Y, width, (8, 13))
    if r.has("foot holes", 0.8):
        x, y = r.number("foot holes x", 7.5, 9), r.number("foot holes y", 9, 13)
        for at in ((u, v, foot) for u in (x, length - x) for v in (y, width - y)):
            r.hole("foot holes", r.pick("foot holes", "through", "counterbored"), at, -Z, foot, (4.5, 6.5))


def _clamp(r):
    """A split block, with a screw across the split."""
    length, high, thick = r.number("length", 48, 56), r.number("height", 36, 42), r.number("thickness", 15, 20)
    r.prism(ADD, "y", rectangle(0, 0, length, high), 0, thick)
    x, z, gap = r.number("bore x", 17, 20), r.number("bore z", 16.5, 17.8), r.number("split", 1.5, 3)
    r.hole("bore", "through", (x, 0, z), Y, thick, (16, 22))
    r.prism(CUT, "y", rectangle(x, z - gap / 2, length, z + gap / 2), 0, thick)
    at = (
        r.number("screw x", 38, 41),
        r.number("screw y", 6.2, 7.2) if r.has("screw off centre", 0.5) else thick / 2,
        high,
    )
    r.hole("screw", r.pick("screw", "through", "counterbored"), at, -Z, high, (4, 6))


def link(r):
    r.pick("shape", _lever, _clevis, _clevis, _clamp)(r)
