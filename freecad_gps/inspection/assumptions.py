"""Results that rest on what had to be assumed when a callout was read from another system's file."""

from dataclasses import replace

from ..check.accepting import heeded
from ..check.checker import Result, judge
from ..check.findings import Code
from ..i18n import tr
from ..model.callouts import Remark, Tolerance
from ..model.frame_text import letters_in
from .characteristics import Characteristic
from .design import Design
from .outcomes import Inspected, Status


def _is_unconfirmed(design: Design, result: Result) -> bool:
    return any(f.code is Code.READ_ASSUMED and not f.accepted for f in heeded(design.model, result).findings)


def _assumptions(design: Design, own: Characteristic) -> list[str]:
    """Those of its callout, and of the datums that it names."""
    callout, found = own.callout, []
    if callout.assumed and _is_unconfirmed(design, own.result):
        found.append(tr("Its callout was read with an assumption: {assumption}", assumption=callout.assumed))
    framed = isinstance(callout, Tolerance) or (isinstance(callout, Remark) and callout.general)
    letters = letters_in(own.result.text) if framed else ()
    for datum in design.model.datums:
        if datum.assumed and datum.id in letters and _is_unconfirmed(design, judge(design.part, datum)):
            words = tr(
                "Datum {letter} was read with an assumption: {assumption}", letter=datum.id, assumption=datum.assumed
            )
            found.append(words)
    return found


def with_assumptions(design: Design, part: Inspected) -> Inspected:
    """The part with each assumption told. No part is rejected by a callout that may have been misread."""
    measured = dict(part.measured)
    for number, found in part.measured.items():
        if assumptions := _assumptions(design, design.by_number[number]):
            found = replace(found, messages=(*found.messages, *assumptions))
            doubt = tr("It fails if that is right. Open the callout and press OK to confirm it.")
            measured[number] = found.doubted(doubt) if found.status is Status.FAIL else found
    return replace(part, measured=measured)
