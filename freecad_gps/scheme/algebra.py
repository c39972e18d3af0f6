"""Sparse linear equations that are added one by one, and tell whether each says something new."""

from collections.abc import Iterable

Form = dict[int, float]  # a linear combination of unknowns, by their numbers

_NOISE = 1e-9
_NEW = 1e-3  # what is left of a row below this is the noise of the geometry, as rows are of size one


def total(*terms: tuple[float, Form]) -> Form:
    found: Form = {}
    for factor, form in terms:
        if abs(factor) > _NOISE:
            for unknown, share in form.items():
                found[unknown] = found.get(unknown, 0.0) + factor * share
    return found


def less(one: Form, other: Form) -> Form:
    return total((1, one), (-1, other))


def halfway(one: Form, other: Form) -> Form:
    return total((0.5, one), (0.5, other))


class Equations:
    """Each row that is new is solved for one unknown.

    For rows of the kind a - b this is union-find with path compression. Only what lies askew makes longer sums.
    """

    def __init__(self) -> None:
        self._solved: dict[int, Form] = {}

    @property
    def rank(self) -> int:
        return len(self._solved)

    def copy(self) -> "Equations":
        found = Equations()
        found._solved = dict(self._solved)
        return found

    def _value(self, unknown: int) -> Form:
        """In terms of the unknowns that are still free."""
        solved, waiting = self._solved, [unknown]
        if unknown not in solved:
            return {unknown: 1.0}
        while waiting:
            form = solved[waiting[-1]]
            stale = [each for each in form if each in solved]
            if deeper := [each for each in stale if any(other in solved for other in solved[each])]:
                waiting += deeper
                continue
            if stale:
                terms = total(*((share, solved.get(each, {each: 1.0})) for each, share in form.items()))
                solved[waiting[-1]] = {each: share for each, share in terms.items() if abs(share) > _NOISE}
            waiting.pop()
        return solved[unknown]

    def rest(self, row: Form) -> Form:
        """What the rows so far leave open of this one; empty if they fix it."""
        found = total(*((share, self._value(unknown)) for unknown, share in row.items()))
        if max(map(abs, found.values()), default=0.0) < _NEW:
            return {}
        return {unknown: share for unknown, share in found.items() if abs(share) > _NOISE}

    def add(self, row: Form) -> bool:
        """Whether it raised the rank."""
        if not (rest := self.rest(row)):
            return False
        largest = max(map(abs, rest.values()))
        pivot = max(unknown for unknown, share in rest.items() if abs(share) > 0.45 * largest)
        weight = rest.pop(pivot)
        self._solved[pivot] = {unknown: -share / weight for unknown, share in rest.items()}
        return True

    def extend(self, rows: Iterable[Form]) -> int:
        """By how much they raised the rank."""
        return sum(map(self.add, rows))

    def are_new(self, rows: Iterable[Form]) -> bool:
        """Whether each would raise the rank. None is added."""
        trial = Equations()
        return all(trial.add(self.rest(row)) for row in rows)
