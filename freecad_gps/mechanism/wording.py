"""The proposal for a mechanism in words, for the command line and the panel."""

from ..i18n import mark, tr
from ..model.assembly import Mounting
from .results import Loop, MechanismProposal

MOTION_TITLES = {"held": mark("held"), "slides": mark("slides"), "turns": mark("turns")}
BOUGHT_TITLES = {
    "bearing": mark("ball bearing"),
    "dowel": mark("dowel"),
    "key": mark("key"),
    "screw": mark("screw, nut or washer"),
    "other": mark("other part"),
}


def mounting_cells(mounting: Mounting) -> list[str]:
    return [mounting.part, tr(MOTION_TITLES[mounting.motion]), mounting.fit, "; ".join(mounting.contacts)]


def loop_text(loop: Loop) -> str:
    return tr("Through: {parts}", parts=", ".join(passage.part for passage in loop.passages))


def verdict_text(found: MechanismProposal) -> str:
    if not found.proved:
        return tr("Not proved. Things to mend: {count}.", count=sum(finding.stops for finding in found.findings))
    if found.stack_up.outcomes:
        return tr("Proved: the parts always fit, and every requirement holds.")
    return tr("Proved: the parts always fit. No requirement is stated.")
