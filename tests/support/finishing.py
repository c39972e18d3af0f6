"""Applies the check's fixes to a model, as the panel does to a document."""

from dataclasses import replace
from itertools import count

from freecad_gps.model.callouts import Datum, Tolerance, key_of


def applied(model, fix):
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
