"""The tree of joints, ranks and faces, with the buttons that edit it."""

from collections.abc import Callable
from functools import partial
from typing import Any

from ...check.named_features import name_of
from ...check.part import ResolvedPart
from ...i18n import tr
from ...joints.joint_list import Outline, Place
from ...model.joints import Joint
from ..common.widgets import named, unheard
from ..qt import Qt, QtCore, QtWidgets, icon


class JointTree(QtWidgets.QWidget):
    """The widget that lists a part's joints, each with its ranks of faces, and edits their order."""

    def __init__(self, outline: Outline, changed: Callable[[], None], zoom: Callable[[], None]) -> None:
        super().__init__()
        self._outline, self._changed = outline, changed
        self._places: list[Place] = []
        self._shown: object = None
        self.tree = named(QtWidgets.QTreeWidget(), "joints", tr("The most important first. F2 renames a joint."))
        self.tree.setHeaderHidden(True)
        self.tree.setIndentation(14)
        self.tree.setColumnCount(2)
        self.tree.header().setSectionResizeMode(0, QtWidgets.QHeaderView.ResizeToContents)
        self.tree.setMinimumHeight(60)
        self.tree.currentItemChanged.connect(self._selected)
        self.tree.itemChanged.connect(self._renamed)
        self.buttons = {}
        grid = QtWidgets.QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(2)
        grid.addWidget(self.tree, 0, 0, 1, 4)
        actions: tuple[tuple[str, str, str, Callable[[], object]], ...] = (
            ("add-joint", tr("+ Joint"), tr("Adds a joint at the end"), self._add_joint),
            ("add-rank", tr("+ Rank"), tr("Adds a rank at the end of the joint"), outline.add_rank),
            ("insert", tr("Insert"), tr("Adds a joint or a rank before the selected one"), self._insert),
            ("replace", tr("Replace"), tr("The next face that you pick takes the place of the selection"), bool),
            ("remove", tr("Remove"), tr("Takes the selection out"), outline.remove),
            ("up", tr("Up"), tr("Makes it more important"), partial(outline.move, -1)),
            ("down", tr("Down"), tr("Makes it less important"), partial(outline.move, 1)),
            ("zoom", tr("Zoom"), tr("Zooms to its faces"), zoom),
        )
        for index, (name, text, tip, action) in enumerate(actions):
            button = self.buttons[name] = named(QtWidgets.QToolButton(), name, tip)
            button.setText(text)
            button.setSizePolicy(QtWidgets.QSizePolicy.Minimum, QtWidgets.QSizePolicy.Fixed)
            button.clicked.connect(partial(self._act, action))
            grid.addWidget(button, 1 + index // 4, index % 4)
        self.buttons["replace"].setCheckable(True)

    def _act(self, action: Callable[[], object], _checked: bool = False) -> None:
        action()
        self._changed()

    def _add_joint(self, at: int | None = None) -> None:
        self._outline.add_joint(Joint(tr("Joint"), ()), at)

    def _insert(self) -> None:
        place = self._outline.place
        if place[1:]:
            self._outline.add_rank(at=place[1])
        else:
            self._add_joint(place[0])

    def _selected(self, item: Any, _before: Any = None) -> None:
        if item is not None:
            self._outline.place = self._places[item.data(0, Qt.UserRole)]
            self._changed()

    def _renamed(self, item: Any, _column: int = 0) -> None:
        self._outline.place, self._shown = self._places[item.data(0, Qt.UserRole)], None
        self._outline.rename(item.text(0).strip())
        QtCore.QTimer.singleShot(0, self._changed)  # the item must outlive its editor

    def _item(self, parent: Any, text: str, place: Place, lost: bool = False) -> Any:
        item = QtWidgets.QTreeWidgetItem(parent, [text])
        item.setData(0, Qt.UserRole, len(self._places))
        if lost:
            item.setIcon(0, icon("verdict-unchecked"))
        item.setFirstColumnSpanned(True)
        self._places.append(place)
        return item

    def _fill(self, part: ResolvedPart) -> None:
        self.tree.clear()
        self._places = []
        for j, joint in enumerate(self._outline.joints):
            top = self._item(self.tree, joint.id, (j,))
            if not joint.mate:  # its name ties it to its other half
                top.setFlags(top.flags() | Qt.ItemIsEditable)
            top.setText(1, name_of(part, joint.faces) if joint.role else "")
            top.setFirstColumnSpanned(not joint.role)
            top.setExpanded(not joint.role or not set(joint.faces) <= part.model.faces.keys())
            for r, faces in enumerate(joint.ranks):
                feature = part.try_feature(faces, False)
                text = f"{r + 1}. {name_of(part, faces) or tr('pick faces')}"
                rank = self._item(top, text, (j, r), not feature)
                for f, name in enumerate(faces if faces[1:] else ()):
                    self._item(rank, name, (j, r, f), name not in part.model.faces)
                rank.setExpanded(not feature)

    def show_outline(self, part: ResolvedPart) -> None:
        outline = self._outline
        with unheard(self.tree):
            if self._shown != (state := [(joint.id, joint.ranks) for joint in outline.joints]):
                self._shown = state
                self._fill(part)
            item = self.tree.invisibleRootItem()
            for index in outline.place:
                item = item.child(index) or item
            self.tree.setCurrentItem(item if outline.place else None)
        for name in ("add-rank", "insert", "remove"):
            self.buttons[name].setEnabled(bool(outline.place))
        if outline.joint and outline.joint.role:  # it has just one rank
            self.buttons["add-rank"].setEnabled(False)
            self.buttons["insert"].setEnabled(not outline.place[1:])
        self.buttons["replace"].setEnabled(len(outline.place) > 1)
        self.buttons["zoom"].setEnabled(any(name in part.model.faces for name in outline.faces))
        self.buttons["up"].setEnabled(outline.can_move(-1))
        self.buttons["down"].setEnabled(outline.can_move(1))
