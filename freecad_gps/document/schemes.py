"""A part's dimension scheme, and storing what gives its dimensions their identity."""

from collections import deque
from dataclasses import replace

from ..brep.solid import Solid
from ..check.part import ResolvedPart
from ..i18n import tr
from ..model.callouts import Model
from ..scheme.dimensions import Scheme
from ..scheme.numbering import numbered_scheme
from ..scheme.planning import dimension_scheme, remembered
from ..util.progress import aside
from .dimensioning import dimensioning_in, put_dimensioning
from .reading import Annotated
from .schema import GROUP, owned_by

# Pages are updated after every recompute, and most change nothing of the part.
_latest: deque[tuple[object, Scheme]] = deque(maxlen=6)


def _key(solid: Solid, model: Model) -> object:
    return solid, replace(model, faces={}, touching=None, outline=None)


def scheme_of(annotated: Annotated) -> Scheme:
    """With its characteristic numbers."""
    model = annotated.with_whole_features()
    key = _key(annotated.solid, model)
    scheme = next((scheme for known, scheme in _latest if known == key), None)
    if scheme is None:
        scheme = aside(tr("Choosing the dimensions…"), lambda: dimension_scheme(ResolvedPart(model)))
        _latest.appendleft((key, scheme))
    return numbered_scheme(model, scheme)


def keep_scheme(annotated: Annotated) -> None:
    """Stores the scheme's dimensions and numbers in the part's folder, if it has one, so that they outlast edits."""
    for group in owned_by(annotated.part, GROUP)[:1]:
        scheme, before = scheme_of(annotated), annotated.model.dimensioning
        numbers = {each.id: each.callout.number for each in scheme.every_dimension}
        now = remembered(scheme, before)
        put_dimensioning(
            group, replace(now, kept=tuple(replace(n, number=numbers.get(n.id, n.number)) for n in now.kept))
        )
        if (stored := dimensioning_in(group)) != before:
            model = annotated.solid.widened(replace(annotated.model, dimensioning=stored))
            _latest.appendleft((_key(annotated.solid, model), scheme))


def forget_schemes() -> None:
    _latest.clear()
