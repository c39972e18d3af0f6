"""Reads the ground and the joints of FreeCAD's Assembly workbench."""

from collections.abc import Collection, Iterator, Sequence
from itertools import takewhile
from typing import Any

from ..model.assembly import Hint
from .instances import Instance
from .schema import Doc

_MOTIONS = {  # with the degrees of freedom that each leaves
    "Fixed": ("held", 0),
    "Revolute": ("turns", 1),
    "Cylindrical": ("turns", 2),
    "Ball": ("turns", 3),
    "Slider": ("slides", 1),
}


def _along(way: Sequence[str], instances: Collection[Instance]) -> list[Instance]:
    """The instances that share most of a way through the tree, which may start at any object above them."""

    def shared(instance: Instance) -> int:
        own = [instance.top.Name, *instance.path.split(".")[:-1]]
        steps = zip(own[own.index(way[0]) :] if way[0] in own else (), way, strict=False)
        return len(list(takewhile(lambda pair: pair[0] == pair[1], steps)))

    most = max(map(shared, instances), default=0)
    return [instance for instance in instances if most and shared(instance) == most]


def _part_at(reference: Any, instances: Collection[Instance]) -> str:
    """A reference starts at the assembly in FreeCAD 1.0, and at the component from 1.1 on."""
    if not (reference and reference[0]):
        return ""
    found = _along([reference[0].Name, *next(iter(reference[1]), "").split(".")[:-1]], instances)
    return found[0].name if len(found) == 1 else ""


def hints_in(doc: Doc, instances: Collection[Instance]) -> Iterator[Hint]:
    for joint in (obj for obj in doc.Objects if getattr(obj, "JointType", "") in _MOTIONS):
        one, other = (_part_at(getattr(joint, name, None), instances) for name in ("Reference1", "Reference2"))
        active = getattr(joint, "Activated", True) and not getattr(joint, "Suppressed", False)
        if active and one and other and one != other:
            yield Hint(joint.Label, (one, other), *_MOTIONS[joint.JointType])


def ground_in(doc: Doc, instances: Collection[Instance]) -> str:
    """Of several grounded parts, the largest."""
    grounded = filter(None, (getattr(obj, "ObjectToGround", None) for obj in doc.Objects))
    found = [instance for obj in grounded for instance in _along([obj.Name], instances)]
    return max(found, key=lambda instance: instance.part.Shape.Volume).name if found else ""
