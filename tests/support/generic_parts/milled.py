"""Blocks with a feature in each cell of their top and more round the rim, and plates with many holes."""

import itertools

from .recipe import ADD, CUT, X, Y, Z, rectangle, slot

_RIM, _CELL = 14, 28
HOLES = ("through", "flat", "drilled", "counterbored", "countersunk")


def _hole(r, name, x, y, top):
    style, below = r.pick(name, *HOLES), r.pick(f"{name} from below", False, False, True)
    r.hole(name, style, (x, y, 0 if below else top), Z if below else -Z, top)


def _pocket(r, name, x, y, top):
    length, width = r.number(f"{name} length", 15, 21), r.number(f"{name} width", 13, 20)
    radius = r.number(f"{name} R", 2.5, 4) if r.has(f"{name} corners", 0.8) else 0
    floor = 0 if r.has(f"{name} through", 0.2) else top - r.number(f"{name} depth", 4, 10)
    eased = ("fillet", r.number(f"{name} floor R", 0.8, 1.8)) if floor and r.has(f"{name} floor fillet", 0.2) else None
    r.prism(
        CUT, "z", rectangle(x - length / 2, y - width / 2, x + length / 2, y + width / 2, radius), top, floor, eased
    )
    if floor and r.has(f"{name} hole", 0.3):
        at = x + r.number(f"{name} hole x", 0.6, 2.2), y - r.number(f"{name} hole y", 0.6, 1.9), floor
        r.hole(f"{name} hole", r.pick(f"{name} hole", "through", "drilled"), at, -Z, floor, (3, 4.5), (4, 6))


def _slot(r, name, x, y, top):
    turn = r.number(f"{name} angle", 20, 70) if r.has(f"{name} askew", 0.15) else r.pick(name, 0, 90)
    outline = slot(x, y, r.number(f"{name} length", 15, 22), r.number(f"{name} width", 5, 8), turn)
    r.prism(CUT, "z", outline, top, top - r.number(f"{name} depth", 3, 9) if r.has(f"{name} floor", 0.5) else 0)


def _boss(r, name, x, y, top):
    d, high = r.number(f"{name} Ø", 13, 18), r.number(f"{name} height", 5, 12)
    edge = r.number(f"{name} chamfer", 0.7, 1.6) if r.has(f"{name} chamfer", 0.4) else 0
    rim = [(d, high - edge), (d - 2 * edge, high)] if edge else [(d, high)]
    r.turned(ADD, (x, y, top), Z, [(0, 0), (d, 0), *rim, (0, high)])
    if r.has(f"{name} bore", 0.6):
        r.hole(f"{name} bore", r.pick(f"{name} bore", "through", "drilled"), (x, y, top + high), -Z, top + high)


def _pad(r, name, x, y, top):
    length, width = r.number(f"{name} length", 10, 20), r.number(f"{name} width", 10, 20)
    radius = r.number(f"{name} R", 2, 4) if r.has(f"{name} corners", 0.5) else 0
    outline = rectangle(x - length / 2, y - width / 2, x + length / 2, y + width / 2, radius)
    r.prism(ADD, "z", outline, top, top + r.number(f"{name} height", 3, 9))


def _grid(r, name, x, y, top):
    counts = r.pick(name, (3, 1), (1, 3), (4, 1), (2, 1), (2, 2), (3, 2), (3, 3))
    steps = [
        [
            (n - (count - 1) / 2) * r.number(f"{name} pitch {way}", 15 / (count - 1), 19 / (count - 1))
            for n in range(count)
        ]
        if count > 1
        else [0]
        for count, way in zip(counts, "xy", strict=True)
    ]
    for along, across in itertools.product(*steps):
        r.hole(name, r.pick(f"{name} style", "through", "drilled"), (x + along, y + across, top), -Z, top, (2.5, 3.8))


def _bolt_circle(r, name, x, y, top):
    r.hole(f"{name} bore", "through", (x, y, top), -Z, top, (7, 10))
    count, diameter = r.pick(name, 3, 5, 6), r.number(f"{name} circle Ø", 16, 20)
    r.bolt_circle(name, "drilled", (x, y, top), diameter, count, 0, top, (2.2, 3.2))


_FEATURES = {"hole": _hole, "pocket": _pocket, "slot": _slot, "boss": _boss, "pad": _pad, "grid": _grid}
_FEATURES |= {"bolt circle": _bolt_circle}


def _stock(r, length, width, top):
    outline, corners = rectangle(0, 0, length, width), r.pick("corners", "round", "chamfered", "one round", "one cut")
    if r.has(f"{corners} corners", 0.6):
        c = r.number("corner", 3, 6)
        if corners == "round":
            outline = rectangle(0, 0, length, width, c)
        elif corners == "chamfered":
            outline = [(c, 0), (length - c, 0), (length, c), (length, width - c), (length - c, width), (c, width)]
            outline += [(0, width - c), (0, c)]
        elif corners == "one round":
            outline[2] = (length, width, c)
        else:
            outline[2:3] = [(length, width - c), (length - r.number("corner along", 7, 10), width)]
    kind = r.pick("lower edges", "chamfer", "fillet")
    eased = (kind, r.number("lower edges", 0.8, 1.8)) if r.has(f"{kind} below", 0.2) else None
    r.prism(ADD, "z", outline, top, 0, eased)


def _rim(r, length, width, top):
    if r.has("step", 0.5):
        at, floor = length - r.number("step width", 10.5, 13), top - r.number("step depth", 4, 9)
        radius = r.number("step R", 1, 2.5) if r.has("step fillet", 0.3) else 0
        r.prism(CUT, "y", [(at, floor, radius), (length, floor), (length, top), (at, top)], 0, width)
    if r.has("slant", 0.35):
        r.prism(CUT, "y", [(0, top - r.number("slant z", 4, 7)), (r.number("slant x", 8, 12), top), (0, top)], 0, width)
    elif r.has("edge chamfer", 0.3):
        c = r.number("edge chamfer", 1.5, 2.8)
        r.prism(CUT, "y", [(0, top - c), (c, top), (0, top)], 0, width)
    if r.has("open pocket", 0.4):
        left, back = r.number("open pocket x", 18, 28), width - r.number("open pocket reach", 7, 12)
        right, radius = left + r.number("open pocket width", 14, 24), r.number("open pocket R", 2, 4)
        floor = top - r.number("open pocket depth", 4, 9) if r.has("open pocket floor", 0.7) else 0
        r.prism(CUT, "z", [(left, back, radius), (right, back, radius), (right, width), (left, width)], top, floor)
    if r.has("channel", 0.3):
        near = r.number("channel y", 6.2, 8)
        outline = rectangle(near, 0, near + r.number("channel width", 3.5, 5.5), r.number("channel depth", 2.2, 4))
        r.prism(CUT, "x", outline, 0, length)
    if r.has("front hole", 0.5):
        at = r.number("front hole x", 20, length - 22), 0, r.number("front hole z", 10, top - 7)
        r.hole("front hole", r.pick("front hole", "flat", "drilled"), at, Y, 0, (4, 6), (7, 11))
    if r.has("end hole", 0.3):
        at = 0, r.number("end hole y", 18, width - 16), r.number("end hole z", 7, 11)
        r.hole("end hole", "drilled", at, X, 0, (4, 6), (7, 11))


def block(r):
    columns, rows = r.pick("cells", (2, 1), (3, 1), (2, 2), (3, 2))
    length = 2 * _RIM + columns * _CELL
    length, width = r.number("length", length, length + 8), 2 * _RIM + rows * _CELL
    width, top = r.number("width", width, width + 8), r.number("height", 22, 32)
    _stock(r, length, width, top)
    _rim(r, length, width, top)
    for n, cell in enumerate(itertools.product(range(columns), range(rows)), 1):
        kind = r.pick(f"cell {n}", *_FEATURES, "hole", "hole", "pocket")
        if r.has(name := f"{kind} {n}", 0.85):
            x, y = (_RIM + (index + 0.5) * _CELL for index in cell)
            _FEATURES[kind](r, name, r.number(f"{name} x", x - 2, x + 2), r.number(f"{name} y", y - 2, y + 2), top)


def plate(r):
    """Fifteen or more scattered holes of up to three kinds."""
    columns, rows = r.pick("cells", (5, 3), (4, 4), (6, 3), (6, 4))
    length, width = r.number("length", 22 * columns + 12, 22 * columns + 20), 22 * rows + 12
    width, top = r.number("width", width, width + 8), r.number("height", 13, 17)
    _stock(r, length, width, top)
    for n, cell in enumerate(itertools.product(range(columns), range(rows)), 1):
        if r.has(f"hole {n}"):
            x, y = (r.number(f"hole {n} {way}", 22 * i + 12, 22 * i + 22) for i, way in zip(cell, "xy", strict=True))
            kind = r.pick(f"hole {n}", "A", "A", "B", "C")
            r.hole(kind, "through" if kind == "A" else r.pick(kind, *HOLES), (x, y, top), -Z, top, (3.5, 6.5))
