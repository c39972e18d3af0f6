"""Applies the check's fixes to a model, as the panel does to a document."""

from dataclasses import replace
from functools import cache
from itertools import count

import Part

from freecad_gps.brep.solid import Solid
from freecad_gps.check.part import ResolvedPart
from freecad_gps.check.whole_part.remaining import Action, remaining
from freecad_gps.joints.proposal import propose
from freecad_gps.joints.review import review
from freecad_gps.joints.roles import with_roles
from freecad_gps.model.callouts import Datum, Tolerance, key_of

from .paths import EXAMPLES


@cache
def bare(name, standard="ISO"):
    """The model of an example part, or of a STEP file, with no callouts."""
    path = EXAMPLES / f"{name}.step" if isinstance(name, str) else name
    return replace(Solid(Part.read(str(path))).model(), standard=standard)


def left_on(model):
    return remaining(review(model))


def mended(model):
    """After the first fix of every line, one at a time, with what is then left. Each must remove its line."""
    for _ in range(30):
        left = left_on(model)
        line = next((line for line in left.lines if line.counts and any(map(_is_one_click, line.fixes))), None)
        if line is None:
            return model, left
        fix = next(filter(_is_one_click, line.fixes))
        if fix.action is Action.ACCEPT:
            model = replace(model, accepted=(*model.accepted, replace(line.accepts, reason=fix.title)))
        else:
            model = applied(model, fix)
        assert line.text not in [each.text for each in left_on(model).lines if each.counts], fix.title
    raise AssertionError(f"The fixes do not come to an end: {left.answer}")


def _is_one_click(fix):
    return fix.adds or fix.action is Action.ACCEPT


def applied(model, fix):
    if fix.action is Action.PROPOSE:
        return propose(with_roles(ResolvedPart(model), fix.roles)).model
    callouts = {key_of(callout): callout for callout in model.callouts}
    for each in fix.corrections:
        callouts.pop(each.removed, None)
        if old := callouts.get(each.changed):
            text = {} if isinstance(old, Datum) else {"frame" if isinstance(old, Tolerance) else "text": each.text}
            callouts[each.changed] = replace(old, **text, **({} if each.derived is None else {"derived": each.derived}))
        for new in filter(None, (each.datum, each.added)):
            taken = {name for _, name in callouts}
            new = replace(new, id=new.id or next(f"x{n}" for n in count(1) if f"x{n}" not in taken))
            callouts[key_of(new)] = new
    return model.with_callouts(list(callouts.values()))
