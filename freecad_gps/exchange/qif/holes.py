"""The numbers of a hole's or a thread's callout as QIF's characteristics, and the specifications of threads."""

import re
from functools import cache
from xml.etree.ElementTree import Element, SubElement

from ...inspection.characteristics import Characteristic
from ...inspection.design import Design
from ...model.thread import Thread
from ...standards.threads import UNIFIED, WHITWORTH
from .elements import Children, Ids, add
from .write_characteristics import size_definition


def _class(tag: str, thread: Thread, name: str) -> Children:
    """QIF writes a screw's 6g as EXT_6G, and has no words for the positions a to d, or for G's classes."""
    if thread.series == "M" and re.fullmatch(r"[3-9][e-h]", name):
        name = f"EXT_{name.upper()}"
    elif name and not (name.isupper() and thread.series in ("M", *UNIFIED)):
        return {f"{tag}/OtherThreadClass": name}
    return {f"{tag}/ThreadClassEnum": name or "UNDEFINED"}


class HoleWriter:
    """Defines those characteristics, and collects the file's thread specifications."""

    def __init__(self, design: Design, ids: Ids) -> None:
        self._design, self._ids = design, ids
        self.threads = Element("ThreadSpecifications")
        self._specification = cache(self._new_specification)

    def _new_specification(self, thread: Thread) -> str:
        pitch, crest = thread.tolerance_class[:2], thread.tolerance_class[2:]
        series = "OtherThreadSeries" if thread.series in WHITWORTH else "ThreadSeriesEnum"
        children = {
            "Diameter": float(thread.major),
            f"ThreadSeries/{series}": thread.series,
            **_class("ThreadToleranceClass", thread, pitch),
            **(_class("CrestDiameterToleranceClass", thread, crest) if crest else {}),
            "LeftHanded": thread.left_hand or None,
            "ThreadDensity": 1 / thread.pitch,  # in the file's unit of length
        }
        own = self._ids.new(SubElement(self.threads, "ThreadSpecification"), "SingleLeadSpecification")
        return add(own, children).attrib["id"]

    def definition(self, own: Characteristic) -> Children:
        if own.thread:
            return {"ThreadSpecificationId": self._specification(own.thread)}
        if own.limits == (None, None):
            return {"NonTolerance": "MEASURED"}
        core = {"Independency": None} if own.hole and own.hole.is_on_thread else {}
        return size_definition(self._design, own) | core


def hole_faces(own: Characteristic) -> tuple[str, ...]:
    """A depth is that of its cylinder. Its floor and the faces that it runs from come after that."""
    assert own.hole
    wall = own.hole.wall.faces if own.hole.wall and own.kind == "depth" else ()
    return *wall, *own.faces, *(own.hole.mouth if wall else ())
