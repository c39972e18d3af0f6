"""Keeps verdicts from one state of a part to the next."""

from collections import Counter
from collections.abc import Iterable

from ..model.callouts import Indication, Size
from ..model.frame_text import letters_in
from .checker import judge
from .findings import Verdict
from .part import ResolvedPart


class Verdicts:
    """Judges a callout again only if it, its faces, its datums or their sizes have changed."""

    def __init__(self) -> None:
        self._known: dict[object, Verdict] = {}
        self.judged: Counter[str] = Counter()  # how often each id had to be judged

    def update(self, part: ResolvedPart) -> list[Verdict]:
        """The verdicts, in the order of the model's callouts."""
        model = part.model
        sizes: dict[str, list[Size]] = {}
        for size in model.sizes:
            for name in part.surface_names(size.faces):
                sizes.setdefault(name, []).append(size)

        def grounds(faces: Iterable[str]) -> object:
            sized = (size for name in part.surface_names(faces) for size in sizes.get(name, ()))
            return tuple(model.faces.get(name) for name in faces), frozenset((s.text, s.faces) for s in sized)

        datums: dict[str, list[object]] = {}
        for datum in model.datums:
            datums.setdefault(datum.id, []).append((datum, grounds(datum.faces)))
        known: dict[object, Verdict] = {}
        verdicts = []
        for callout in model.callouts:
            letters = letters_in(getattr(callout, "frame", getattr(callout, "text", ""))) | {callout.id}
            used = frozenset(tuple(datums.get(letter, ())) for letter in letters)
            key = (callout, grounds(callout.faces), used, model.exact_from_model or model.dimensions)
            known[key] = self._known.get(key) or self._judge(part, callout)
            verdicts.append(known[key])
        self._known = known
        return verdicts

    def _judge(self, part: ResolvedPart, callout: Indication) -> Verdict:
        self.judged[callout.id] += 1
        return judge(part, callout).verdict
