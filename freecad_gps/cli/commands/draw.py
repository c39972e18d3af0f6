"""The command that makes and writes a drawing."""

import json
from argparse import Namespace
from collections.abc import Iterator
from typing import Any, cast

from ...api.drawing import Drawing, Drawings, drawing_answer
from ...i18n import tr
from ...jobs.running import complain
from ..output import ERRORS_FOUND, OK
from ..text import has_errors

_CHOICES = ("page", "new", "text_height", "standard", "balloons", "replace_sheets")
_OF_THE_SHEET = ("callouts_only", "template", "format", "scale", "fit_table")
_REPORTED = ("placed", "unplaced", "overlaps", "stated", "undefined", "crossings", "sheets", "hints")
_OF_THE_WHOLE = ("callouts_only", "complete")
_IN_AN_ASSEMBLY = ("part", "uses", "first_sheet")


def draw(options: Namespace) -> int:
    choices: dict[str, Any] = {name: getattr(options, name) for name in _CHOICES + _OF_THE_SHEET}
    third = options.angle == "third" if options.angle else None
    answer = drawing_answer(options.source, options.output, "", options.object, third_angle=third, **choices)
    if "parts" in answer:
        return _all(options, cast(Drawings, answer))
    drawn = cast(Drawing, answer)
    _warn(drawn, str(options.source))
    if options.json:
        print(json.dumps(_reported(drawn)))
    else:
        figures = {"path": ", ".join(drawn["files"]), "placed": drawn["placed"], "overlaps": drawn["overlaps"]}
        print(tr("Wrote {path}. Callouts placed: {placed}. Overlaps: {overlaps}.", **figures), *_lines(drawn), sep="\n")
    return ERRORS_FOUND if _is_faulty(drawn) else OK


def _all(options: Namespace, drawings: Drawings) -> int:
    from ...mechanism.wording import drawings_text

    parts = drawings["parts"]
    faulty = [each["part"] for each in parts if _is_faulty(each)]
    for each in parts:
        _warn(each, f"{options.source}: {each['part']}")
    if options.json:
        print(json.dumps({**drawings, "parts": list(map(_reported, parts))}))
        return ERRORS_FOUND if faulty else OK
    for each in parts:
        name = f"{len(each['uses'])}× {each['part']}" if each["uses"][1:] else each["part"]
        print(tr("{part}, from sheet {number}:", part=name, number=each["first_sheet"]))
        overlaps = [tr("Overlaps: {count}.", count=each["overlaps"])] * bool(each["overlaps"])
        print(*(f"  {line}" for line in (*overlaps, *_lines(each))), sep="\n")
    if drawings["bought"]:
        print(tr("Bought, and not drawn: {names}", names=", ".join(drawings["bought"])))
    print(tr("Wrote {path}.", path=", ".join(drawings["files"])), drawings_text(len(parts), faulty))
    return ERRORS_FOUND if faulty else OK


def _warn(drawn: Drawing, source: str) -> None:
    if has_errors(drawn["report"]):
        complain(tr("{path}: some callouts have errors; “check” lists them", path=source))
    for finding in (f for f in drawn["report"]["part"] if f["code"] == "part-superseded"):
        complain(f"{source}: {finding['message']}")


def _reported(drawn: Drawing) -> dict[str, Any]:
    report = {name: value for name, value in drawn.items() if name in _IN_AN_ASSEMBLY + _REPORTED + _OF_THE_WHOLE}
    report |= {"reasons": drawn["reasons"]} if drawn["reasons"] else {}
    return report | ({"files": drawn["files"]} if drawn["files"][1:] else {})


def _is_faulty(drawn: Drawing) -> bool:
    return bool(drawn["unplaced"] or drawn["overlaps"] or any(not each["by_model"] for each in drawn["undefined"]))


def _lines(drawn: Drawing) -> Iterator[str]:
    from ...check.panel_queries import list_faces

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
