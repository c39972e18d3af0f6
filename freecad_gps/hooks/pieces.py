"""Tells apart the pieces of one tool's face, such as a hole's in the two ears of a fork, by what they border on."""

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence

from .lineage import Label

Border = frozenset[Label]


class Pieces:
    """The pieces before and after an edit go by their numbers."""

    def __init__(self, olds: Sequence[Border], news: Sequence[Border]) -> None:
        self.olds, self.news = olds, news
        shared = Counter(label for border in olds for label in border)
        self._telling = [{label for label in border if shared[label] == 1} for border in olds]
        owners = {label: old for old, labels in enumerate(self._telling) for label in labels}
        # For each new piece, how many neighbours it has that were one old piece's alone.
        self._votes = [Counter(owners[label] for label in border if label in owners) for border in news]
        self._equal: dict[Border, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        for side, borders in enumerate((olds, news)):
            for number, border in enumerate(borders):
                self._equal[border][side].append(number)

    def equals(self, old: int) -> tuple[list[int], list[int]]:
        """The old and the new pieces that have just this one's neighbours."""
        return self._equal[self.olds[old]]

    def heir(self, old: int, in_place: Collection[int], pointed_at: Collection[int]) -> int | None:
        """For a piece whose neighbours have changed. It has none if it was cut in two."""
        votes = {new: count[old] for new, count in enumerate(self._votes)}
        children = {new for new, count in enumerate(self._votes) if count[old] == max(count.values(), default=0)}
        best = max(votes, key=lambda new: (votes[new], new in in_place))
        if not votes[best]:
            return None
        if children - {best}:
            kept = children.intersection(in_place)
            return next((new for new in kept if len(kept) == 1 and votes[new] and new in pointed_at), None)
        return best if best in in_place or 2 * votes[best] > len(self._telling[old]) else None
