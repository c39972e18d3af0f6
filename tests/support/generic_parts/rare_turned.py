"""Turned parts with rarer features: spindles, and covers, pulleys and flanges that are not round."""

import math

from .recipe import ADD, CUT, KEEP, X, Z, radial, rectangle, slot


def _end(r, name, d, z, inwards):
    """The outline from the axis to the cylinder, at an end."""
    kind = r.pick(name, "point", "ball", "pilot", "centre hole", "plain", "plain")
    if kind == "plain" or not r.has(f"{name} {kind}"):
        return [(0, z), (d, z)]
    if kind == "point":
        return [(0, z), (d, z + inwards * r.number(f"{name} point", 4, 9))]
    if kind == "ball":
        return [(0, z), (d, z, d / 2)]
    if kind == "pilot":
        small, at = r.number(f"{name} pilot Ø", 6, 9), z + inwards * r.number(f"{name} pilot length", 3, 5)
        return [(0, z), (small, z), (small, at), (d, at + inwards * r.number(f"{name} cone", 2, 4))]
    drill, wide = r.number(f"{name} drill Ø", 2, 3), r.number(f"{name} cone Ø", 5, 6.5)
    deep, cone = r.number(f"{name} drill depth", 5, 7), (wide - drill) / 2 * math.sqrt(3)
    outline = [(0, deep + drill / 2 / math.tan(math.radians(59))), (drill, deep), (drill, cone), (wide, 0), (d, 0)]
    return [(diameter, z + inwards * along) for diameter, along in outline]


def _milled_end(r, d, top):
    kind = r.pick("drive", "D", "square", "slot", "open keyway", "socket", "eccentric", "two flats")
    if not r.has(f"drive {kind}"):
        return
    start = top - r.number("drive length", 8, 12)
    if kind in ("D", "square", "two flats"):
        floor = d / 2 - r.number("drive depth", 1, 1.9)
        for turn in {"D": (0,), "two flats": (0, 180), "square": (0, 90, 180, 270)}[kind]:
            r.prism(CUT, "x", rectangle(-d, start, d, top), floor, d, turn=turn)
    elif kind == "slot":
        half = r.number("drive width", 2, 4) / 2
        r.prism(CUT, "x", rectangle(-half, start, half, top), -d, d)
    elif kind == "open keyway":
        half, floor = r.number("drive width", 4, 5) / 2, d / 2 - r.number("drive depth", 2, 3)
        r.prism(CUT, "x", [(-half, start, half), (half, start, half), (half, top), (-half, top)], floor, d)
    elif kind == "socket":
        across = r.number("drive across", 6, 9)
        r.prism(CUT, "z", [radial(30 + 60 * n)[:2] * across / math.sqrt(3) for n in range(6)], start, top)
    else:
        outline = rectangle(0, 0, r.number("drive Ø", 5, 7), top - start)
        r.turned(ADD, (r.number("drive throw", 2, 3), 0, top), Z, outline)


def spindle(r):
    lower, middle, upper = r.number("lower Ø", 14, 18), r.number("middle Ø", 26, 32), r.number("upper Ø", 15, 20)
    a = r.number("lower length", 24, 34)
    b = a + r.number("middle length", 36, 48)
    top = b + r.number("upper length", 24, 34)
    outline = _end(r, "lower end", lower, 0, 1)
    if r.has("undercut", 0.5):
        root, start = lower - 2 * r.number("undercut depth", 0.4, 1), a - r.number("undercut width", 2, 3.5)
        outline += [(lower, start), (root, start), (root, a)]
    else:
        outline.append((lower, a))
    outline.append((middle, a))
    kind = r.pick(
        "middle", "like grooves", "round groove", "V groove", "waist", "radial holes", "blind hole", "two keyways"
    )
    place = a + r.number("middle place", 8, 11) if r.has(kind) else 0
    if place and kind in ("like grooves", "round groove", "V groove", "waist"):
        root, wide = middle - 2 * r.number("groove depth", 2.2, 3.5), r.number("groove width", 2.5, 4)
        for n in range(r.pick("grooves", 2, 3) if kind == "like grooves" else 1):
            at = place + (n * r.number("groove pitch", 7, 9) if kind == "like grooves" else 0)
            if kind == "V groove":
                outline += [(middle, at), (root, at + wide / 2), (middle, at + wide)]
                continue
            radius = wide / 2 if kind == "round groove" else r.number("waist R", 0.5, 1.1) if kind == "waist" else 0
            outline += [(middle, at), (root, at, radius), (root, at + wide, radius), (middle, at + wide)]
    shoulder = b - r.number("shoulder cone", 3, 6) if r.has("shoulder cone", 0.3) else b
    ending = (
        _end(r, "upper end", upper, top, -1) if r.pick("turned end", True, False, False) else [(0, top), (upper, top)]
    )
    r.turned(ADD, (0, 0, 0), Z, [*outline, (middle, shoulder), (upper, b), *ending[::-1]])
    if place and kind in ("radial holes", "blind hole"):
        count = r.pick("radial holes", 3, 4, 6) if kind == "radial holes" else 1
        for way in (radial(360 * n / count) for n in range(count)):
            r.bearings.append(way)
            r.hole(kind, r.pick(kind, "flat", "drilled"), way * middle / 2 + Z * place, -way, 0, (3, 4.5), (5, 7))
    elif place and kind == "two keyways":
        length = r.number("keyway length", 14, 18)
        outline = slot(0, place + length / 2, length, r.number("keyway width", 5, 8), 90)
        for turn in (0, 180):
            r.prism(CUT, "x", outline, middle / 2 - r.number("keyway depth", 3, 4), middle, turn=turn)
    if ending == [(0, top), (upper, top)]:
        _milled_end(r, upper, top)


def _fixings(r, shape, rim, thick):
    kind = r.pick("fixings", "uneven", "part circle", "slots", "notches", "rectangle") if shape == "round" else shape
    if not r.has(f"{kind} fixings"):
        return
    if kind in ("square", "rectangle"):
        a = r.number("pitch", 58, 63) / 2
        b = a if kind == "square" else r.number("other pitch", 44, 52) / 2
        places = [X * u * a + radial(90) * v * b for u in (-1, 1) for v in (-1, 1)]
    else:
        radius, turns = r.number("bolt circle Ø", rim - 22, rim - 18) / 2, [0, 180]
        if kind == "uneven":
            turns = [0, r.number("second angle", 95, 115), r.number("third angle", 215, 235)]
        elif kind == "part circle":
            turns = [n * r.number("angular pitch", 24, 34) for n in range(4)]
        elif kind != "oval":
            count = r.pick("count", 3, 4, 6)
            turns = [360 * n / count for n in range(count)]
        places = [radial(turn) * radius for turn in turns]
        r.bearings += map(radial, turns)
    for n, at in enumerate(places):
        if kind in ("slots", "notches"):
            wide = r.number("slot width", 5, 7)
            long = r.number("slot length", 10, 13) if kind == "slots" else 0
            start, end = (radius - long / 2, (radius + long / 2, wide / 2)) if long else (radius - wide / 2, (rim, 0))
            outline = [(start, -wide / 2, wide / 2), (end[0], -wide / 2, end[1]), (end[0], wide / 2, end[1])]
            r.prism(CUT, "z", [*outline, (start, wide / 2, wide / 2)], 0, thick, turn=turns[n])
        else:
            r.hole("bolts", "through", at + Z * thick, -Z, thick, (5, 8))


def cover(r):
    shape, thick = r.pick("shape", "round", "round", "round", "square", "oval"), r.number("thickness", 12, 16)
    rim, hub, top = r.number("rim", 92, 104), r.number("hub Ø", 36, 41), thick + r.number("hub height", 14, 22)
    edge = [(rim, 0), (rim, thick)] if shape == "round" else [(200, 0), (200, thick)]
    if shape == "round" and r.has("belt groove", 0.3):
        mouth, floor, root = (
            r.number("belt mouth", 7, 9),
            r.number("belt floor", 2.5, 4),
            rim - r.number("belt depth", 5, 6.5),
        )
        edge[1:1] = [
            (rim, (thick - mouth) / 2),
            (root, (thick - floor) / 2),
            (root, (thick + floor) / 2),
            (rim, (thick + mouth) / 2),
        ]
    bore, face = r.number("bore Ø", 14, 20), []
    if r.has("face groove", 0.5):
        inner, outer, deep = (
            r.number("seal inner Ø", 26, 29),
            r.number("seal outer Ø", 34, 38),
            r.number("seal depth", 1.5, 3),
        )
        face = [(inner, 0), (inner, deep), (outer, deep), (outer, 0)]
    inside = [(bore, top), (bore, 0)]
    if r.has("closed", 0.25):
        deep = r.number("bore depth", 10, 16)
        inside = [(0, top), (0, deep), (bore, deep), (bore, 0)]
    elif r.has("taper bore", 0.25):
        inside[0] = (r.number("bore top Ø", 22, 25), top)
    r.turned(ADD, (0, 0, 0), Z, [*face, *edge, (hub, thick), (hub, top), *inside])
    if shape == "square":
        half = rim / 2 if r.has("square outline", 0.5) else r.number("width", 80, 90) / 2
        r.prism(KEEP, "z", rectangle(-rim / 2, -half, rim / 2, half, r.number("corner R", 6, 10)), 0, top)
    elif shape == "oval":
        big, small, reach = r.number("waist Ø", 50, 56) / 2, rim / 2, r.number("bolt circle Ø", rim - 22, rim - 18) / 2
        small -= reach
        lean = math.asin((big - small) / reach)
        tip, peak = rim / 2, big / math.cos(lean)
        side = peak - tip * math.tan(lean)
        half = [(tip, -side, small), (tip, side, small), (0, peak, big)]
        r.prism(KEEP, "z", [*half, *((-u, -v, radius) for u, v, radius in half)], 0, top)
    if shape == "round" and r.has("ribs", 0.25):
        half, reach, high = (
            r.number("rib thickness", 3, 5) / 2,
            r.number("rib reach", 27, 29.5),
            r.number("rib height", 9, 12),
        )
        for turn in (0, 90, 180, 270):
            r.prism(ADD, "y", [(15, thick), (reach, thick), (15, thick + high)], -half, half, turn=turn)
    _fixings(r, shape, rim, thick)
