"""The command that makes and writes a drawing."""

import json
from argparse import Namespace
from collections.abc import Iterator
from typing import Any

from ...api.drawing import Drawing, export_drawing
from ...i18n import tr
from ...jobs.running import complain
from ..output import ERRORS_FOUND, OK
from ..text import has_errors

_CHOICES = ("page", "new", "text_height", "standard", "balloons", "replace_sheets")
_OF_THE_SHEET = ("callouts_only", "template", "format", "scale", "fit_table")
_REPORTED = ("placed", "unplaced", "overlaps", "stated", "undefined", "crossings", "sheets", "hints")
_OF_THE_WHOLE = ("callouts_only", "complete")


def draw(options: Namespace) -> int:
    choices: dict[str, Any] = {name: getattr(options, name) for name in _CHOICES + _OF_THE_SHEET}
    third = options.angle == "third" if options.angle else None
    drawn = export_drawing(options.source, options.output, object_name=options.object, third_angle=third, **choices)
    if has_errors(drawn["report"]):
        complain(tr("{path}: some callouts have errors; “check” lists them", path=options.source))
    for finding in (f for f in drawn["report"]["part"] if f["code"] == "part-superseded"):
        complain(f"{options.source}: {finding['message']}")
    if options.json:
        report = {name: value for name, value in drawn.items() if name in _REPORTED + _OF_THE_WHOLE}
        report |= {"reasons": drawn["reasons"]} if drawn["reasons"] else {}
        print(json.dumps(report | ({"files": drawn["files"]} if drawn["files"][1:] else {})))
    else:
        print(*_lines(drawn), sep="\n")
    is_open = any(not each["by_model"] for each in drawn["undefined"])
    return ERRORS_FOUND if drawn["unplaced"] or drawn["overlaps"] or is_open else OK


def _lines(drawn: Drawing) -> Iterator[str]:
    from ...check.panel_queries import list_faces

    figures = {"path": ", ".join(drawn["files"]), "placed": drawn["placed"], "overlaps": drawn["overlaps"]}
    yield tr("Wrote {path}. Callouts placed: {placed}. Overlaps: {overlaps}.", **figures)
    for name, reason in drawn["reasons"].items():
        yield tr("Not placed: {callout} {reason}", callout=name, reason=reason)
    for each in () if drawn["callouts_only"] else drawn["undefined"]:
        named = {"what": each["what"], "faces": list_faces(each["faces"])}
        yield (
            tr("Left to the model: {what} ({faces})", **named)
            if each["by_model"]
            else tr("Left open: {what} ({faces})", **named)
        )
    for each in drawn["hints"]:
        yield tr("{finding} State it, or the shop will leave it out.", finding=each["what"])
    sheets = ", ".join(f"{sheet['format']} ({sheet['scale']})" for sheet in drawn["sheets"])
    if drawn["callouts_only"]:
        yield tr(
            "The drawing shows only the callouts, on {sheets}. --complete adds the other dimensions.", sheets=sheets
        )
    elif drawn["complete"]:
        yield tr(
            "The drawing is complete, on {sheets}. Dimensions: {count}.", sheets=sheets, count=len(drawn["stated"])
        )
    else:
        yield tr("The drawing is not complete. It is on {sheets}.", sheets=sheets)
