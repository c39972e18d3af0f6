"""Names the auxiliary views of a page, and shows in another view from where each is seen."""

from collections.abc import Collection, Sequence

from ..model.geometry import Geometry
from ..satt.vectors import dot
from .font import lettering
from .placing import Placed
from .strokes import HEIGHT, Box, Strokes, arrowhead
from .view import View

_LETTERS = "VWYZUTSRPNMLKJHG"
_LARGE = 1.4 * HEIGHT


def auxiliary_captions(
    views: Sequence[View], placed: Sequence[Sequence[Placed]], geometry: Geometry, taken: Collection[str]
) -> list[Strokes]:
    """For each view, its own letter above it and the arrows of other views, in its coordinates."""
    captions = [Strokes() for _ in views]
    extents = [
        Box.around(view.box(geometry.cloud).corners + [c for note in notes for c in note.box.corners])
        for view, notes in zip(views, placed, strict=True)
    ]
    principal = [i for i, view in enumerate(views) if any(abs(dot(view.normal, a)) > 0.9999 for a in geometry.axes)]
    letters = (letter for letter in _LETTERS if letter not in taken)
    for index in (i for i in range(len(views)) if i not in principal and principal):
        text, width = lettering(next(letters, "?"), _LARGE)
        captions[index].add(text, complex(extents[index].centre.real - width / 2, extents[index].top + HEIGHT))
        host = min(principal, key=lambda i: abs(dot(views[i].normal, views[index].normal)))
        seen, part = views[host].flat(views[index].normal), views[host].box(geometry.cloud)
        away = seen / abs(seen)
        tip = part.centre + away * (part.span(part.centre, away)[1] + HEIGHT)
        while any(note.box.grown(HEIGHT).cuts(tip, tip + away * 7 * HEIGHT) for note in placed[host]):
            tip += away * HEIGHT
        captions[host].add(Strokes([[tip, tip + away * 4 * HEIGHT]], fills=[arrowhead(tip, away, _LARGE)]))
        captions[host].add(text, tip + away * 5.3 * HEIGHT - complex(width, _LARGE) / 2)
    return captions
