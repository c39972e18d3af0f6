"""Takes each candidate that raises the rank."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from ..util.progress import tick
from .algebra import Equations, less
from .callouts import Written, as_boxed, as_size
from .dimensions import Dimension, Role
from .keeping import Keeping
from .patches import Patch
from .squares import is_square
from .statements import Offer, Statement
from .survey import Survey


class Taken(NamedTuple):
    dimension: Dimension
    members: Offer


class Chooser:
    def __init__(self, survey: Survey, equations: Equations, keeping: Keeping, framed: Equations | None) -> None:
        """What the equations `framed` fix is boxed."""
        self._survey, self._equations, self._keeping = survey, equations, keeping
        self._framed, self._all_boxed = framed, survey.all_exact
        self._fixed: set[Patch] = set()
        self._unboxed: list[Offer] = []
        self.taken: list[Taken] = []

    def is_framed(self, statement: Statement) -> bool:
        return self._framed is not None and not any(map(self._framed.rest, statement.rows))

    def left_open(self, patch: Patch) -> list[str]:
        """Which of its size, its angle and its place the rows so far do not fix."""
        if patch in self._fixed:
            return []
        found = [what for what, own in self._survey.unknowns.of(patch).items() if any(map(self._equations.rest, own))]
        if not found:
            self._fixed.add(patch)
        return found

    def _is_new(self, statement: Statement) -> bool:
        if self._fixed.issuperset(statement.patches) or self._keeping.is_deleted(statement):
            return False
        if statement.base and self.left_open(statement.base):
            return False
        if self._equations.are_new(statement.rows):
            return True
        for patch in statement.patches:  # so that its other candidates are passed over quickly
            if patch.is_plain:
                self.left_open(patch)
        return False

    def take(self, offers: Iterable[Offer], strictly: bool = True) -> None:
        """Under a general profile, one that cannot be boxed waits for `take_the_rest`."""
        part, equations = self._survey.part, self._equations
        for offer in offers:
            tick()
            if not (members := list(filter(self._is_new, offer))):
                continue
            boxed = as_boxed(part, members) if self._all_boxed or all(map(self.is_framed, members)) else None
            if self._all_boxed and strictly and not boxed:
                self._unboxed.append(offer)
            elif written := boxed or as_size(part, members):
                first = members[0]
                equations.extend(
                    less(a, b) for each in members[1:] for a, b in zip(each.rows, first.rows, strict=False)
                )
                # The count alone may have been all that was lacking, as when a row's whole length is given.
                new = equations.extend(first.rows)
                equations.extend(row for each in members for row in each.implied())
                self._note(members, written, reference=not new)

    def take_the_rest(self) -> None:
        waiting, self._unboxed = self._unboxed, []
        self.take(waiting, strictly=False)

    def show(self, offers: Iterable[Offer], said: set[Patch]) -> None:
        """In brackets, as they follow from the others. `said` are the rounds whose size the designer gave."""
        sizes = (each for _, members in self.taken for each in members if each.counted)
        said = said | {p for each in sizes for p in each.patches if not (p.tube and each.role is Role.DIAMETER)}
        for offer in offers:
            members = [each for each in offer if not (each.counted and each.patches[0] in said)]
            members = [each for each in members if not self._keeping.is_deleted(each)]
            members = [each for each in members if not any(map(self._equations.rest, each.rows))]
            if members and (written := as_size(self._survey.part, members)):
                self._note(members, written, reference=True)

    def _note(self, members: Offer, written: Written, reference: bool) -> None:
        first, (name, number) = members[0], self._keeping.identity(members)
        callout = replace(written.callout, id=name, number=number)
        feature = first.feature or (first.faces[0] if first.counted else "")
        dimension = Dimension(
            callout, first.role, reference, written.repeats, feature=feature, value=written.value, turn=first.turn
        )
        self.taken.append(Taken(replace(dimension, square=is_square(members)), members))
