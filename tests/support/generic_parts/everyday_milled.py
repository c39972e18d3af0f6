"""Manifolds that are worked on every side, and L, U and T brackets with ribs and slots."""

from .recipe import ADD, CUT, X, Y, Z, rectangle, slot

_STYLES = "through", "flat", "drilled", "counterbored", "countersunk"


def _top(r, length, width, top):
    """Three bays along the top, each with one feature."""
    for n in range(3):
        kind = r.pick(f"bay {n}", "open slot", "blind slot", "sharp pocket", "channel", "pad", "pair", "boss", "seal")
        if not r.has(name := f"{kind} {n}", 0.8):
            continue
        x = r.number(f"{name} x", 36 + 30 * n, 39 + 30 * n)
        if kind == "channel":
            half, deep = r.number(f"{name} width", 8, 14) / 2, r.number(f"{name} depth", 3, 7)
            radius = r.number(f"{name} R", 1, 2) if r.has(f"{name} fillets", 0.4) else 0
            outline = [(x - half, top), (x - half, top - deep, radius), (x + half, top - deep, radius), (x + half, top)]
            r.prism(CUT, "y", outline, 0, width)
            continue
        y = r.number(f"{name} y", 30, 40)
        if kind == "open slot":
            half, floor = r.number(f"{name} width", 8, 14) / 2, top - r.number(f"{name} depth", 3, 7)
            radius = half if r.has(f"{name} round", 0.6) else 0
            r.prism(CUT, "z", [(x - half, 0), (x + half, 0), (x + half, y, radius), (x - half, y, radius)], top, floor)
        elif kind == "blind slot":
            outline = slot(x, y, r.number(f"{name} length", 20, 28), r.number(f"{name} width", 6, 10), 90)
            r.prism(CUT, "z", outline, top, top - r.number(f"{name} depth", 3, 7))
        elif kind in ("sharp pocket", "pad"):
            a = r.number(f"{name} length", 16, 22) / 2
            b = a if r.has(f"{name} square", 0.3) else r.number(f"{name} width", 18, 26) / 2
            level = top + r.number(f"{name} depth", 3, 7) * (1 if kind == "pad" else -1)
            r.prism(ADD if kind == "pad" else CUT, "z", rectangle(x - a, y - b, x + a, y + b), top, level)
            if r.has(f"{name} hole", 0.5):
                r.hole(f"{name} hole", r.pick(f"{name} hole", *_STYLES), (x, y, level), -Z, level, (4, 6), (4, 6))
        elif kind == "pair":
            for at in (y, y + r.number(f"{name} pitch", 13, 17)):
                r.hole(name, r.pick(name, *_STYLES), (x, at, top), -Z, top)
        elif kind == "boss":
            high = top + r.number(f"{name} height", 4, 9)
            r.turned(ADD, (x, y, top), Z, rectangle(0, 0, r.number(f"{name} Ø", 16, 22), high - top))
            r.hole(f"{name} hole", r.pick(name, *_STYLES), (x, y, high), -Z, high, depths=(10, 13))
        else:
            inner, outer = r.number(f"{name} inner Ø", 12, 15), r.number(f"{name} outer Ø", 19, 23)
            radius = (outer - inner) / 4 if r.has(f"{name} round", 0.5) else 0
            deep = r.number(f"{name} depth", 3, 4)
            r.turned(CUT, (x, y, top), -Z, [(inner, 0), (outer, 0), (outer, deep, radius), (inner, deep, radius)])
            r.hole(f"{name} port", "through", (x, y, top), -Z, top)


def manifold(r):
    length, width, top = r.number("length", 130, 140), r.number("width", 70, 80), r.number("height", 36, 44)
    outline = rectangle(0, 0, length, top)
    if r.has("step", 0.6):
        x, z = r.number("step x", 8, 12), top - r.number("step depth", 4, 7)
        outline[3:] = [(x, top), (x, z), (0, z)]
        if r.has("second step", 0.4):
            far, low = r.number("second step x", 16, 20), top - r.number("second step depth", 1.5, 3)
            outline[3:4] = [(far, top), (far, low), (x, low)]
    ease = r.pick("end", "chamfer", "fillet", "bevel", "rebate")
    if r.has(f"end {ease}", 0.8):
        a = r.number("end size", 2, 6)
        b = r.number("end other size", 7, 10) if ease in ("bevel", "rebate") else a
        corner = [(length - b, top - a)] * (ease == "rebate")
        outline[2:3] = [(length, top, a)] if ease == "fillet" else [(length, top - a), *corner, (length - b, top)]
    r.prism(ADD, "y", outline, 0, width)
    if r.has("corner", 0.4):
        a = r.number("corner size", 3, 7)
        r.prism(CUT, "z", [(0, 0), (a, 0), (0, a)], 0, top)
    _top(r, length, width, top)
    sides = {"front": (Y, 0, X), "back": (-Y, width, X), "left": (X, 0, Y), "right": (-X, length, Y)}
    for n, (name, (into, level, along)) in enumerate(sides.items()):
        if r.has(f"{name} hole", 0.5):
            place, z = r.number(f"{name} hole place", 15 + n * 2, 17 + n * 2), r.number(f"{name} hole z", 8, 20)
            style = r.pick(name, *(_STYLES[1:3] if name == "left" else _STYLES))
            for step in (0, r.number(f"{name} pitch", 94, 100)) if n < 2 and r.has(f"{name} pair", 0.4) else (0,):
                deep = r.number(f"{name} hole depth", 7, 12)
                r.hole(f"{name} hole", style, abs(into) * level + along * (place + step) + Z * z, into, deep)
    if r.has("tenon slot", 0.3):
        y, wide = r.number("tenon y", 60, 62), r.number("tenon width", 4, 6)
        r.prism(CUT, "x", rectangle(y, 0, y + wide, r.number("tenon depth", 2, 3.5)), 0, length)


def _fixing(r, name, axis, places, start, end):
    """Like holes or slots through a leg."""
    kind = r.pick(name, "holes", "holes", "slots along", "slots across")
    for u, v in places:
        if kind == "holes":
            mouth, into = ((u, v, end), -Z) if axis == "z" else ((end, u, v), -X)
            r.hole(name, r.pick(f"{name} style", "through", "through", *_STYLES[3:]), mouth, into, end - start)
        else:
            long, wide = r.number(f"{name} length", 11, 15), r.number(f"{name} width", 5, 7)
            r.prism(CUT, axis, slot(u, v, long, wide, 90 * (kind == "slots across")), start, end)


def support(r):
    shape, length, width = r.pick("shape", "L", "T", "U"), r.number("length", 100, 120), r.number("width", 70, 80)
    foot, high = r.number("foot", 6, 10), r.number("height", 60, 70)
    wall = foot if r.has("one thickness", 0.4) else r.number("wall", 6, 11)
    left = 0 if shape != "T" else r.number("wall x", 40, 46) if r.has("off centre", 0.5) else (length - wall) / 2
    right, radius = left + wall, r.number("root R", 2, 4) if r.has("root fillet", 0.4) else 0
    outline = [(0, 0), (length, 0), (length, foot), (right, foot, radius), (right, high), (left, high)]
    if shape == "T":
        outline += [(left, foot, radius), (0, foot)]
    elif shape == "U":
        other = r.number("other height", 40, 50) if r.has("low wall", 0.4) else high
        outline[2:3] = [(length, other), (length - wall, other), (length - wall, foot, radius)]
    r.prism(ADD, "y", outline, 0, width)
    ribs = r.pick("ribs", "middle", "anywhere", "two", "flush")
    if r.has(f"ribs {ribs}", 0.7):
        thick, run, rise = r.number("rib", 4, 6), r.number("rib run", 22, 30), r.number("rib rise", 24, 34)
        start = (width - thick) / 2 if ribs == "middle" else 0 if ribs == "flush" else r.number("rib y", 26, 29)
        for y in (start, width - start - thick)[: 1 + (ribs in ("two", "flush"))]:
            r.prism(ADD, "y", [(right, foot), (right + run, foot), (right, foot + rise)], y, y + thick)
            if shape == "T":
                r.prism(ADD, "y", [(left, foot), (left - run, foot), (left, foot + rise)], y, y + thick)

    def across(name):
        y = r.number(f"{name} y", 14.5, 17.5)
        return y, y + r.number(f"{name} pitch", 40, 43) if r.has(f"{name} off centre", 0.4) else width - y

    if r.has("foot fixing", 0.9):
        x = r.number("foot fixing x", 23, 28)
        columns = (length - x, x) if shape != "L" else (length - x,)
        _fixing(r, "foot fixing", "z", [(u, v) for u in columns for v in across("foot fixing")], 0, foot)
    if r.has("wall fixing", 0.8):
        z = r.number("wall fixing z", 46, 50)
        _fixing(r, "wall fixing", "x", [(v, z) for v in across("wall fixing")], left, right)
    if r.has("notch", 0.3):
        half, z = r.number("notch width", 8, 12) / 2, high - r.number("notch depth", 10, 13)
        y = width / 2
        r.prism(CUT, "x", [(y - half, z, half), (y + half, z, half), (y + half, high), (y - half, high)], left, right)
    if r.has("cut corners", 0.4):
        a = r.number("corner", 3, 6)
        for y, way in ((0, 1), (width, -1)):
            r.prism(CUT, "x", [(y, high), (y, high - a), (y + way * a, high)], left, right)
