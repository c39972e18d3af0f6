"""Judges a drawing by its printed values alone: they must fix each parameter of the part, and none twice.

A value is looked up among all that can be measured on the part's recipe. Nudging each parameter in turn then tells
which combination of them it is.
"""

import itertools
import math

import numpy as np

from .recipe import X, Y, Z

_NUDGE, _SAME = 1e-5, 1e-4
UNROUNDED, FOUR_DECIMALS = 1e-6, 6e-5


class Survey:
    """All that a dimension could start or end on, in the same order whatever the parameters are."""

    def __init__(self, recipe):
        self.points, self.rounds, self.sizes, self.slopes, self.ways = [], [], [], [], [X, Y, Z, *recipe.bearings]
        self.ways += [np.cross(Z, way) for way in recipe.bearings]
        for body in recipe.bodies:
            (self._turned if body.push is None else self._prism)(body)

    def _sides(self, body):
        for corner, following in zip(body.corners, [*body.corners[1:], body.corners[0]], strict=True):
            self.sizes += [corner.radius, 2 * corner.radius]
            yield corner, following.at - corner.at

    def _prism(self, body):
        normal = body.push / np.linalg.norm(body.push)
        ease = body.eased[1] if body.eased else 0
        middle = body.point(sum(corner.at for corner in body.corners) / len(body.corners))
        self.points += [middle, *(middle + body.push * share for share in (0.5, 1)), middle + body.push - normal * ease]
        self.sizes.append(ease)
        self.slopes.append(45.0)  # of a chamfer
        self.ways.append(normal)
        for corner, side in self._sides(body):
            self.points += [body.point(at) for at in (corner.at, corner.start, corner.end, corner.at + side / 2)]
            self.rounds.append((body.point(corner.centre), normal, corner.radius))
            self.sizes += [abs(corner.radius - ease), abs(side)]
            way = (side.real * body.u + side.imag * body.v) / abs(side)
            self.ways += [way, np.cross(way, normal)]

    def _turned(self, body):
        self.ways.append(body.v)
        self.points.append(body.origin)
        if abs(body.v[2]) > 0.01:
            self.points.append(body.origin - body.v * body.origin[2] / body.v[2])  # where it leaves the bottom
        radii = []
        for corner, side in self._sides(body):
            for at in corner[:1] + corner[2:] if corner.radius else corner[:1]:
                self.rounds.append((body.point(at.imag * 1j), body.v, at.real))
                radii.append(at.real)
            self.slopes.append(math.degrees(math.atan2(abs(side.real), abs(side.imag))))
        self.sizes += [2 * radius for radius in radii]

    def lengths(self, ways):
        """Groups of places, such that the distance between any two of a group can be measured."""
        middles, axes, radii = map(np.array, zip(*self.rounds, strict=True))
        points = np.array([*self.points, *middles])
        for way in (self.ways[n] for n in ways):
            reach = radii * (abs(axes @ way) < 1e-3)
            yield np.concatenate([points @ way, middles @ way + reach, middles @ way - reach])

    def plain(self, pairs):
        """Sizes, and the distances of parallel axes, which may be the radius or the diameter of a bolt circle."""
        middles, axes, _ = map(np.array, zip(*self.rounds, strict=True))
        one, other = pairs
        apart = np.linalg.norm(np.cross(middles[one] - middles[other], axes[one]), axis=1)
        return np.concatenate([self.sizes, apart, 2 * apart])

    def angles(self, ways):
        own, slopes = np.array(self.ways)[ways], np.array(self.slopes)
        one, other = (own[each] for each in np.triu_indices(len(own), 1))
        between = np.degrees(np.arctan2(np.linalg.norm(np.cross(one, other), axis=1), (one * other).sum(axis=1)))
        acute = np.concatenate([np.minimum(between, 180 - between), slopes, 90 - slopes])
        return np.concatenate([acute, 180 - acute, 2 * acute, 180 - 2 * acute, 180 + acute, 360 - acute])


def _distinct(rows):
    """The index of the first of each."""
    return np.sort(np.unique(np.round(rows, 5) + 0.0, axis=0, return_index=True)[1])


def _rank(rows):
    return int(np.linalg.matrix_rank(np.array(rows), tol=_SAME)) if len(rows) else 0


class Judge:
    """Its tables have a row for each measure: the value, and then its derivative by each parameter."""

    def __init__(self, part):
        values = part.recipe.parameters
        self.names = list(values)
        nudged = (values | {name: values[name] + step} for name in values for step in (_NUDGE, -_NUDGE))
        surveys = [Survey(part.recipe), *(Survey(part.recipe_with(given)) for given in nudged)]
        first = surveys[0]
        ways = _distinct([np.outer(way, way).ravel() for way in first.ways])
        lines = np.array([[*np.outer(axis, axis).ravel(), *(at - axis * (at @ axis))] for at, axis, _ in first.rounds])
        pairs = [(a, b) for a, b in itertools.combinations(_distinct(lines), 2) if np.allclose(*lines[[a, b], :9])]
        pairs = np.array(pairs, int).reshape(-1, 2).T

        def table(columns):
            own, *others = map(np.array, columns)
            rows = np.column_stack(
                [own, *((a - b) / (2 * _NUDGE) for a, b in zip(others[::2], others[1::2], strict=True))]
            )
            return rows[_distinct(rows)]

        self._places = [table(each) for each in zip(*(survey.lengths(ways) for survey in surveys), strict=True)]
        self._plain = table(survey.plain(pairs) for survey in surveys)
        self._angles = table(survey.angles(ways) for survey in surveys)

    def meanings(self, value, angle, within):
        """The combinations of parameters that have this value, the simplest first."""
        table = self._angles if angle else self._plain
        found = [table[abs(table[:, 0] - value) < within]]
        for places in () if angle else self._places:
            one, other = np.nonzero(abs(places[:, None, 0] - places[None, :, 0] - value) < within)
            found.append(places[one] - places[other])
        rows = np.concatenate(found)[:, 1:]
        rows = rows[_distinct(np.round(rows, 3))] if len(rows) else rows
        return sorted(
            rows, key=lambda row: (abs(row - row.round()) % 0.5 > _SAME).any() * 99 + (abs(row) > _SAME).sum()
        )

    def _words(self, row):
        return " ".join(
            f"{share:+.3g}·[{name}]" for share, name in zip(row, self.names, strict=True) if abs(share) > _SAME
        )

    def faults(self, stated, within=UNROUNDED):
        """What is wrong with a report's `stated`. A constant angle, as a chamfer's 45°, is not counted."""
        found, texts, choices = [], [], []
        for entry in stated:
            for key, value in ((own, each) for own in ("lengths", "angles") for each in entry[own]):
                meanings = self.meanings(abs(value), key == "angles", within)
                if not meanings:
                    found.append(f"unexplained: {value:.4f} in “{entry['text']}”")
                elif not entry["reference"] and (key == "lengths" or abs(meanings[0]).max() > _SAME):
                    texts.append(f"{value:.4f} in “{entry['text']}”")
                    choices.append(meanings)
        rows = self._likeliest(choices)
        for n, row in enumerate(rows if _rank(rows) < len(rows) else ()):
            if _rank(rows[: n + 1]) == _rank(rows[:n]):
                found.append(f"repeated: {texts[n]} = {self._words(row)}")
        for name, row in zip(self.names, np.eye(len(self.names)), strict=True):
            if _rank(rows) < len(self.names) and _rank([*rows, row]) > _rank(rows):
                found.append(f"open: [{name}]")
                rows = [*rows, row]
        return found

    def _likeliest(self, choices):
        """By chance two measures may have one value. Another is taken for the simplest if that raises the rank."""
        rows = [meanings[0] for meanings in choices]
        for n, meanings in enumerate(choices):
            for other in meanings[1:]:
                if _rank(changed := [*rows[:n], other, *rows[n + 1 :]]) > _rank(rows):
                    rows = changed
        return rows
