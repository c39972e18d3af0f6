"""Brackets: a foot along X, and a wall that rises from it at x = 0."""

import math

from .recipe import ADD, CUT, KEEP, X, Z, slot


def _section(r, shape, length, high):
    """The outline, the thicknesses of foot and wall, and where the foot's free top ends."""
    if bent := r.has("bent sheet", 0.35):
        foot = wall = r.number("sheet", 2, 4)
        inner = r.number("bend R", 2, 4)
    else:
        foot, wall = r.number("foot", 7, 11), r.number("wall", 6, 10)
        inner = r.number("inner R", 2, 4) if r.has("inner fillet", 0.5) else 0
    outer = inner + foot if bent else 0
    near = [(wall, foot, inner), (wall, high), (0, high), (0, 0, outer)]
    if shape == "U":
        far = wall if bent or r.pick("like walls", True, False) else r.number("far wall", 6, 10)
        top = high if r.pick("like heights", True, False) else r.number("far height", 22, 34)
        outline = [(length, 0, outer), (length, top), (length - far, top), (length - far, foot, inner), *near]
        return outline, foot, wall, length - far - 4
    if shape == "Z":
        lip, thick = -r.number("lip", 18, 26), foot if bent else r.number("lip thickness", 5, 8)
        near[1:3] = [(wall, high, outer), (lip, high), (lip, high - thick), (0, high - thick, inner)]
    if shape == "lipped":
        turn, reach = math.radians(r.number("lip angle", 25, 65)), r.number("lip", 16, 22)
        x, z = length + reach * math.cos(turn), reach * math.sin(turn)
        lip = [(length, 0, outer), (x, z), (x - foot * math.sin(turn), z + foot * math.cos(turn))]
        return [*lip, (length - foot * math.tan(turn / 2), foot, inner), *near], foot, wall, length - 10
    return [(length, 0), (length, foot), *near], foot, wall, length


def _wall(r, shape, width, high, wall):
    top, reach = r.pick("wall top", "lug", "tapered lug", "round corners", "cut corners"), (-40, 200)
    if shape == "L" and r.has(top, 0.7):
        if top == "lug":
            r.prism(KEEP, "x", [(0, 0), (width, 0), (width, high, width / 2), (0, high, width / 2)], *reach)
            if r.has("lug bore"):
                r.hole("lug bore", "through", (wall, width / 2, high - width / 2), -X, wall, (8, 12))
            return
        if top == "tapered lug":
            radius, start = r.number("lug R", 9, 12), r.number("lug start", 16, 20)
            centre = high - radius
            slope = math.atan2(centre - start, width / 2) + math.asin(radius / math.hypot(centre - start, width / 2))
            apex = (width / 2, start + width / 2 * math.tan(slope), radius)
            r.prism(KEEP, "x", [(0, 0), (width, 0), (width, start), apex, (0, start)], *reach)
            if r.has("lug bore"):
                r.hole("lug bore", "through", (wall, width / 2, centre), -X, wall, (7, 11))
            return
        c = r.number("wall corners", 4, 7)
        cut = [(width, high - c), (width - c, high), (c, high), (0, high - c)]
        r.prism(
            KEEP,
            "x",
            [(0, 0), (width, 0), *(cut if top == "cut corners" else [(width, high, c), (0, high, c)])],
            *reach,
        )
    if r.has("wall hole", 0.8):
        y, z = r.number("wall hole y", 11, 16), r.number("wall hole z", high - 19, high - 16)
        for at in (y, y + r.number("wall hole pitch", 14, 19)) if r.has("second wall hole", 0.5) else (y,):
            r.hole("wall hole", "through", (wall, at, z), -X, wall, (5, 8))


def _foot(r, width, foot, end):
    kind = r.pick("foot", "through", "counterbored", "countersunk", "slots", "slots")
    if not r.has(f"foot {kind}", 0.9):
        return
    x, near = r.number("foot x", end - 17, end - 13), r.number("foot y", 8.5, 11)
    far = width - near if r.has("symmetric foot", 0.5) else r.number("foot far y", width - 11, width - 8.5)
    for y in (near, far):
        if kind == "slots":
            r.prism(CUT, "z", slot(x, y, r.number("slot length", 13, 19), r.number("slot width", 5, 7.5)), foot, 0)
        else:
            r.hole("foot hole", kind if "bent sheet" not in r.features else "through", (x, y, foot), -Z, foot)


def bracket(r):
    shape = r.pick("shape", "L", "L", "L", "L", "U", "U", "Z", "lipped")
    length, width, high = r.number("length", 65, 90), r.number("width", 44, 56), r.number("height", 60, 75)
    outline, foot, wall, end = _section(r, shape, length, high)
    r.prism(ADD, "y", outline, 0, width)
    if shape in "LZ" and r.has("round foot", 0.4):
        radius = r.number("foot R", 4, 7)
        r.prism(KEEP, "z", [(-40, 0), (length, 0, radius), (length, width, radius), (-40, width)], 0, high)
    if "bent sheet" not in r.features and r.has("rib", 0.55):
        thick = r.number("rib thickness", 4, 7)
        side = r.number("rib y", 17, width - 24) if r.has("rib off centre", 0.4) else (width - thick) / 2
        x = length if shape == "L" and r.has("rib to the end", 0.3) else r.number("rib x", 26, 36)
        r.prism(ADD, "y", [(wall, foot), (x, foot), (wall, r.number("rib z", 20, 25))], side, side + thick)
    _wall(r, shape, width, high, wall)
    _foot(r, width, foot, end)
