"""Reads AP242's text notes: those about the part or some faces, and the words that go with a callout."""

import re
from dataclasses import replace

from ...i18n import tr
from ...model.callouts import Remark, Size
from . import terms
from .context import Context, Found, unread
from .features import MatchedFeature, faces_for, joined
from .part21 import Damaged, StepFile
from .read_holes import spelt_out
from .shape_aspects import SIZES, Subject, ends_of

_SIGNS = {"#{diameter}": "Ø", "⌀": "Ø", "⌴": "COUNTERBORE", "⌵": "COUNTERSINK", "↧": "DEPTH"}
_PRIVATE = re.compile("[\ue000-\uf8ff]")  # what these mean is up to each font
_GAP = re.compile(r"\S {8,}\S")


def note_entities(file: StepFile) -> list[int]:
    return [number for number in file.numbers("PROPERTY_DEFINITION") if f"'{terms.TEXT}'" in file.text(number)[:80]]


def with_notes(context: Context, found: list[Found], numbers: list[int]) -> list[Found]:
    """Adds the file's notes: to the callout that each belongs to, or else as notes after the callouts."""
    found = list(found)
    for number in numbers:
        remark = Remark(id=f"n{number}", faces=(), text="")
        try:
            text, private = _PRIVATE.subn(lambda sign: f"<U+{ord(sign[0]):04X}>", _text(context, number))
            doubt = tr("The note has signs of the sender's own font, which are given here as their numbers.")
            gap = tr("The note has a gap, in which the sender's drawing may show a frame or a symbol.")
            remark = replace(remark, text=text, assumed=joined(doubt * bool(private), gap * bool(_GAP.search(text))))
            owner = context.file.values(number).ref(2)
            subject = context.subjects.of(owner)
            entities = (number,) if subject.whole else (number, owner)
            if not (subject.whole or subject.empty or not remark.text):
                apart = f"'{terms.NOTED}'" in context.file.text(owner)
                index = None if apart else _bearer(context, found, entities, subject)
                drawn = any(context.presentation.pictures[entity] for entity in entities)
                if drawn and subject.faces and (size := spelt_out(context, f"s{number}", remark.text, subject)):
                    found.append(Found(size, entities))
                    continue
                if index is None:
                    taken = _at_edges(context, subject) or faces_for(subject, context.matcher)
                    limited = tr("The file limits it to a part of these faces; here it is on all of them.")
                    assumed = joined(remark.assumed, limited if taken.restriction else taken.assumed)
                    found.append(Found(replace(remark, faces=taken.faces, assumed=assumed), entities))
                    continue
                callout = found[index].callout
                if not set(found[index].entities) & set(context.presentation.drawn_with(number)):  # or it spells it out
                    legend = "\n".join(filter(None, (callout.legend, remark.text)))
                    found[index] = found[index]._replace(callout=replace(callout, legend=legend))
                found[index] = found[index]._replace(entities=(*found[index].entities, number))
                continue
        except Damaged as error:
            remark, entities = replace(remark, unread=unread(number, error)), (number,)
        found.append(Found(remark, entities))
    return found


def _at_edges(context: Context, subject: Subject) -> MatchedFeature | None:
    """The faces that meet in the edges at which a note points."""
    held = [] if subject.faces else [context.matcher.holding([curve.middle]) for curve in subject.curves]
    if not held or any(len(context.part.surface_names(names)) < 2 for names in held):
        return None
    faces = tuple(dict.fromkeys(name for names in held for name in names))
    return MatchedFeature(faces, tr("The file points at the edges in which these faces meet; here it is on the faces."))


def _text(context: Context, number: int) -> str:
    lines = (context.file.values(item).text(1) for item in context.links.items_of(number))
    text = "\n".join(lines)
    for sign, ours in _SIGNS.items():
        text = text.replace(sign, ours)
    return re.sub(r"#\{([\w-]+)\}", lambda match: match[1].upper().replace("-", " ") + " ", text).strip()


def _bearer(context: Context, found: list[Found], entities: tuple[int, ...], subject: Subject) -> int | None:
    """The index of the callout that a note on a feature belongs to: by its picture, or else by its faces."""
    shown = context.presentation
    own = shown.pictures[entities[0]] or shown.pictures[entities[-1]]
    for pictures in (own, [other for picture in own for other in shown.neighbours[picture]]):
        for index, each in enumerate(found):
            if not isinstance(each.callout, Remark) and set(pictures).intersection(
                p for e in each.entities for p in shown.pictures[e]
            ):
                return index
    others = ((index, each.callout) for index, each in enumerate(found) if not isinstance(each.callout, Remark))
    alike = [index for index, callout in others if subject.faces and set(callout.faces) == set(subject.faces)]

    def misfit(index: int) -> tuple[bool, bool]:
        """A note on a marked part of a face goes with the size that is on that part."""
        callout, entity = found[index].callout, context.file[found[index].entities[0]]
        patches = context.subjects.of(*ends_of(entity)).patches if entity.has(*SIZES) and not callout.unread else []
        return not isinstance(callout, Size), bool(patches) != bool(subject.patches)

    return min(alike, key=misfit, default=None)
