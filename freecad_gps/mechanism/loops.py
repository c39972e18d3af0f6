"""The loops of an assembly: those of its requirements, and those in which parts hold each other."""

from collections.abc import Iterable, Iterator, Sequence

from ..model.assembly import Requirement
from ..stackup.block_tree import Branch, Tree
from .carrying import Carrying
from .meetings import Meeting
from .results import Loop, Passage


def _joined(groups: Iterable[Sequence[str]]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for faces in groups for name in faces))


class Loops:
    def __init__(self, carrying: Carrying) -> None:
        self._bodies, self._meetings = carrying.bodies, carrying.meetings
        self._tree = Tree([[self._bodies[part].pose for part in meeting.faces] for meeting in self._meetings])

    def _within(self, branches: Iterable[Branch]) -> list[Meeting]:
        return [self._meetings[index] for index in sorted(index for branch in branches for index in branch.groups)]

    @property
    def closed(self) -> Iterator[list[Meeting]]:
        """The meetings of each set of three or more parts that hold each other."""
        return (self._within([branch]) for branch in self._tree.branches if branch.nodes[1:])

    def of(self, requirement: Requirement) -> Loop | None:
        """None if a part or a face of it is lost, or no contacts lead from one to another."""
        for side in requirement.sides:
            faces = self._bodies[side.part].component.model.faces if side.part in self._bodies else {}
            if not side.faces or any(name not in faces for name in side.faces):
                return None
        poses = list(dict.fromkeys(self._bodies[side.part].pose for side in requirement.sides))
        if len({self._tree.root.get(pose, pose) for pose in poses}) > 1:
            return None
        meetings = self._within(self._tree.between(poses))
        order = list(dict.fromkeys(side.part for side in requirement.datums.values())) or [requirement.feature.part]
        for part in order:  # it grows, breadth first
            order += [name for name in _joined(list(m.faces) for m in meetings if part in m.faces) if name not in order]
        order.sort(key=lambda part: part == requirement.feature.part)
        passages = []
        for place, part in enumerate(order):
            own = [meeting for meeting in meetings if part in meeting.faces]
            way_in = [side.faces for side in requirement.datums.values() if side.part == part]
            way_in += [meeting.faces[part] for meeting in own if meeting.other(part) in order[:place]]
            way_out = [meeting.faces[part] for meeting in own if meeting.other(part) not in order[:place]]
            way_out += [requirement.feature.faces] * (requirement.feature.part == part)
            passages.append(Passage(part, _joined(way_in), _joined(way_out)))
        return Loop(requirement.id, tuple(passages), _joined([meeting.contact.id] for meeting in meetings))
