"""Axles and hubs, whose like features often share their sizes."""

from .recipe import ADD, CUT, X, Y, Z, radial, rectangle, slot


def _cut_in(r, name, kind, d, start, end):
    """What is milled or drilled into one step."""
    turn = r.pick(f"{name} side", 0, 0, 90, 180)
    if kind == "cross hole":
        way = radial(turn)
        r.hole(name, "through", way * d / 2 + Z * (start + r.number(f"{name} place", 9, 15)), -way, d, (3, 5))
        return
    low = start + r.number(f"{name} place", 4, 7)
    floor = d / 2 - r.number(f"{name} depth", 1.5, 3)
    if kind == "keyway":
        long = r.number(f"{name} length", 12, 17)
        r.prism(CUT, "x", slot(0, low + long / 2, long, r.number(f"{name} width", 4, 6), 90), floor, d, turn=turn)
        return
    high = end if kind == "open flat" else low + r.number(f"{name} length", 10, 16)
    for side in (0, 180)[: 1 + (kind == "two flats")]:
        r.prism(CUT, "x", rectangle(-d, low, d, high), floor, d, turn=turn + side)


def axle(r):
    count = r.pick("steps", 1, 2, 3, 3, 4, 5)
    peak, twins = r.pick("peak", *range(count)), r.has("like journals", 0.3)
    outline, z, later, before = [], 0, [], 0
    for n in range(count):
        low = 40 - 6 * abs(n - peak)
        d = r.number(f"Ø {abs(n - peak) if twins else n}", low, low + 2)
        end = z + r.number(f"length {n}", 28, 40)
        kinds = "groove", "two grooves", "taper", "keyway", "flat", "two flats", "cross hole"
        kind = r.pick(name := f"step {n}", *kinds, *["open flat"] * 2 * (n == count - 1))
        kind = kind if r.has(f"{name} {kind}", 0.8) else ""
        own = [(d, z), (d, end)]
        if kind == "taper" and n != peak:
            at = r.number(f"{name} taper length", 12, 20)
            small = d - r.number(f"{name} taper", 1.5, 3.5)
            own = [(small, z), (d, z + at), (d, end)] if n < peak else [(d, z), (d, end - at), (small, end)]
        elif "groove" in kind:
            root, wide = d - 2 * r.number(f"{name} depth", 0.8, 2), r.number(f"{name} width", 1.5, 3.5)
            at = z + r.number(f"{name} place", 5, 9)
            for a in (at, at + r.number(f"{name} pitch", 9, 13)) if kind == "two grooves" else (at,):
                own[-1:-1] = [(d, a), (root, a), (root, a + wide), (d, a + wide)]
        elif kind and kind != "taper":
            later.append((name, kind, d, z, end))
        if kind != "taper" and (n == 0 or before < d - 4) and r.has(f"{name} chamfer", 0.5):
            c = r.number("chamfer" if r.has("like chamfers", 0.5) else f"{name} chamfer", 0.5, 1.2)
            own[:1] = [(d - 2 * c, z), (d, z + c)]
        if kind not in ("taper", "open flat") and n == count - 1 and r.has("last chamfer", 0.6):
            c = r.number("chamfer" if r.has("like chamfers", 0.5) else "last chamfer", 0.5, 1.2)
            own[-1:] = [(d, end - c), (d - 2 * c, end)]
        outline, z, before = outline + own, end, d
    r.turned(ADD, (0, 0, 0), Z, [(0, 0), *outline, (0, z)])
    for each in later:
        _cut_in(r, *each)
    bore = r.pick("bore", "through", "counterbored", "countersunk", "both ends", "drilled", "flat")
    if r.has(f"bore {bore}", 0.6):
        r.hole("bore", "drilled" if bore == "both ends" else bore, (0, 0, 0), Z, z, (6, 8))
        if bore == "both ends":
            r.hole("bore", "drilled", (0, 0, z), -Z, z)


def hub(r):
    rim, thick = r.number("rim", 130, 145), r.number("thickness", 12, 17)
    neck, top = r.number("hub Ø", 52, 58), thick + r.number("hub height", 18, 28)
    bore, bottom = r.number("bore Ø", 22, 28), -r.number("spigot height", 3, 6) if r.has("spigot", 0.6) else 0
    outline = [(rim, 0), (rim, thick), (neck, thick), (neck, top), (bore, top), (bore, bottom)]
    if r.has("recess", 0.5):
        wide, deep = r.number("recess Ø", 34, 42), top - r.number("recess depth", 5, 9)
        outline[4:5] = [(wide, top), (wide, deep), (bore, deep)]
    if r.has("lower recess", 0.3):
        wide, deep = r.number("lower recess Ø", 34, 42), bottom + r.number("lower recess depth", 7, 10)
        outline[-1:] = [(bore, deep), (wide, deep), (wide, bottom)]
    if r.has("hub chamfer", 0.4):
        c = r.number("hub chamfer", 1, 2.5)
        outline[3:4] = [(neck, top - c), (neck - 2 * c, top)]
    foot = r.pick("hub foot", "fillet", "cone", "collar")
    if r.has(f"hub {foot}", 0.6):
        size = r.number("hub foot", 2, 5)
        wide = neck + 2 * (size if foot == "fillet" else r.number("hub foot width", 5.5, 7))
        ledge = [(wide, thick), *[(wide, thick + size)] * (foot == "collar"), (neck, thick + size)]
        outline[2:3] = [(neck, thick, size)] if foot == "fillet" else ledge
    if r.has("rim chamfers", 0.3):
        c = r.number("rim chamfer", 0.8, 2)
        outline[:2] = [(rim - 2 * c, 0), (rim, c), (rim, thick - c), (rim - 2 * c, thick)]
    if bottom:
        outline += [(spigot := r.number("spigot Ø", 58, 66), bottom), (spigot, 0)]
    r.turned(ADD, (0, 0, 0), Z, outline)
    count, style = r.pick("bolts", 2, 3, 4, 4, 5, 6, 8, 12), r.pick("bolts style", "through", "counterbored", "drilled")
    start = r.pick("bolts start", 0, 0, 180 / count, 90)
    r.bolt_circle("bolts", style, (0, 0, thick), r.number("bolt circle Ø", 110, 116), count, start, thick, (6, 9))
    if r.has("inner circle", 0.4):
        count, across = r.pick("inner circle", 2, 3, 4, 6), r.number("inner circle Ø", 82, 90)
        start = r.pick("inner start", 0, 180 / count)
        r.bolt_circle("pins", r.pick("pins", "through", "flat"), (0, 0, thick), across, count, start, thick, (4, 5.5))
    if r.has("keyway", 0.4):
        half = r.number("keyway width", 6, 8) / 2
        r.prism(CUT, "z", rectangle(0, -half, bore / 2 + r.number("keyway depth", 2, 2.8), half), bottom, top)
    if r.has("cross hole", 0.3):
        way, z = r.pick("cross hole", X, Y), thick + r.number("cross hole z", 8, 9.5)
        r.hole("cross hole", "through", way * -neck + Z * z, way, r.pick("cross hole reach", 1, 2) * neck, (3, 4))
    if r.has("flats", 0.25):
        at = rim / 2 - r.number("flat depth", 1.5, 2.4)
        for turn in r.pick("flats", (90,), (90, 270)):
            r.prism(CUT, "x", rectangle(-rim, 0, rim, thick), at, rim, turn=turn)
