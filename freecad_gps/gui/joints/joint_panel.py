"""The panel in which a part's joints are named, and its callouts proposed."""

from dataclasses import replace
from functools import partial
from typing import Any

import FreeCADGui

from ...brep.joint_recognition import ranked, suggestions
from ...check.named_features import WholeFeature, feature_at, feature_of
from ...check.part import ResolvedPart
from ...check.whole_part.joints import joint_faults
from ...document import editing, proposing
from ...document.reading import read_part
from ...document.schema import Obj
from ...drawing.updating import recompute
from ...errors import InputError
from ...i18n import tr
from ...joints.joint_list import Outline
from ...joints.proposal import Proposal, propose
from ...joints.roles import role_joint, roles_for
from ...model.callouts import Model
from ...model.joints import Joint
from ...model.roles import ROLES, Role
from ...tracking.candidates import Offer, companions
from ..common.picking import Pick, zoom_to
from ..common.task import PickingPanel
from ..common.widgets import LengthField, OfferButtons, choice, choose, label, named, row, unheard
from ..qt import Qt, QtWidgets
from .joint_tree import JointTree
from .proposal_table import ProposalTable
from .screw_choice import screw_choice, show_screw
from .values_row import ValuesRow

_SUGGESTIONS = 25
_TREE, _BODY, _LOW_BODY, _NOTES = 150, 220, 150, 34  # pixels
_TALL = 900  # pixels; a window from this height on has room for the joints above the table


def _labelled(text: str, first: Any, *others: Any) -> Any:
    line, title = QtWidgets.QWidget(), QtWidgets.QLabel(text)
    title.setBuddy(first)
    layout = row(title, first, *others, stretch=1)
    layout.setContentsMargins(0, 0, 0, 0)
    line.setLayout(layout)
    return line


class JointPanel(PickingPanel):
    """The task panel that edits a part's joints, and previews the callouts proposed from them."""

    def __init__(self, part: Obj, chosen: str = "") -> None:
        super().__init__(part.Document, tr("Joints"), "joint")
        self.annotated = read_part(part)
        self.outline = Outline(self.annotated.model.joints)
        self.outline.place = next(
            ((n,) for n, j in enumerate(self.outline.joints) if j.id == chosen), self.outline.place
        )
        self._suggested = suggestions(self.annotated.solid)[:_SUGGESTIONS]
        self._shape = ResolvedPart(replace(self.annotated.model, joints=()))
        self._proposal: Proposal | None = None
        self._state: object = None
        self._last: tuple[int, ...] = ()  # the rank that the last pick made

        texts = {str(number): found.text for number, found in enumerate(self._suggested)}
        self.suggest = choice("suggest", tr("Joints that the shape suggests"), {"": tr("Suggested…")} | texts)
        self.suggest.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.suggest.setEnabled(bool(texts))
        self.suggest.activated.connect(self._suggestion_taken)
        self.suggest.highlighted[int].connect(self._suggestion_shown)
        self.sort = named(QtWidgets.QToolButton(), "sort", tr("Orders the joint's ranks as their shapes suggest"))
        self.sort.setText(tr("Sort ranks"))
        self.sort.clicked.connect(self._sort)
        self.tree = JointTree(self.outline, self.update, self._zoom)
        self.offers = OfferButtons(self._offer_taken)
        clearances = {
            "": tr("No modifier"),
            "helps": tr("Clearance helps (M)"),
            "hurts": tr("Clearance hurts (L)"),
            "pressed": tr("Press fit or thread (P)"),
        }
        self.clearance = choice(
            "clearance",
            tr("Whether clearance helps assembly or hurts accuracy, or a pin is pressed or screwed in"),
            clearances,
        )
        self.clearance.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.clearance.activated.connect(lambda _: self._change(clearance=self.clearance.currentData()))
        tip = tr("How far the pin or the screw stands out; the hole's own length if empty")
        self.projection = LengthField(
            "projection", tip, lambda: self._change(projection=self.projection.length or None)
        )
        self.projection.setMaximumWidth(64)
        self._projected = QtWidgets.QLabel(tr("Length"))
        self._projected.setBuddy(self.projection)
        self.screw = screw_choice(lambda size: self._change(screw=size))
        self.located = named(QtWidgets.QPushButton(), "located", tr("The earlier joints whose datums locate this one"))
        self.located.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self._menu = QtWidgets.QMenu(self.located)
        self._menu.aboutToShow.connect(self._list_earlier)
        self.located.setMenu(self._menu)
        self.values = ValuesRow(self.annotated.model.values, self.update)
        self.role = choice("role", tr("What the feature is for. That gives it its usual callouts."), {})
        self.role.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.role.activated.connect(lambda _: self._role_chosen(ROLES.get(self.role.currentData())))
        self.preview = ProposalTable(self.update, lambda step, _: self._light(step.callout.faces), editable=True)
        self.status = label(name="status")
        self.status.setAlignment(Qt.AlignTop)
        self.run = named(QtWidgets.QCheckBox(tr("Make these callouts on OK")), "run", tr("Or only save the joints"))
        self.run.setChecked(True)
        self._lay_out()

    def _lay_out(self) -> None:
        """The settings share their room with the table. In a low window, so do the joints."""
        self._rows = {
            name: _labelled(text, *widgets)
            for name, text, widgets in (
                ("clearance", tr("Clearance"), [self.clearance, self._projected, self.projection]),
                ("screw", tr("Screw"), [self.screw]),
                ("located", tr("Located by"), [self.located]),
                ("values", tr("Values"), [self.values]),
            )
        }
        width = max(each.findChild(QtWidgets.QLabel).sizeHint().width() for each in self._rows.values())
        settings, notes = QtWidgets.QWidget(), QtWidgets.QScrollArea()
        column = QtWidgets.QVBoxLayout(settings)
        column.setContentsMargins(2, 4, 2, 2)
        for each in self._rows.values():
            each.findChild(QtWidgets.QLabel).setFixedWidth(width)
            column.addWidget(each)
        column.addStretch(1)
        body = named(QtWidgets.QTabWidget(), "pages")
        body.setAccessibleName(tr("The proposal"))
        if low := FreeCADGui.getMainWindow().height() < _TALL:
            body.addTab(self.tree, tr("Joints"))
        else:
            self.tree.setFixedHeight(_TREE)
        body.addTab(self.preview, tr("Callouts"))
        body.addTab(settings, tr("Settings"))
        body.setFixedHeight(_LOW_BODY if low else _BODY)
        notes.setWidget(self.status)
        notes.setWidgetResizable(True)
        notes.setFrameShape(QtWidgets.QFrame.NoFrame)
        notes.setFixedHeight(_NOTES)
        add, role = _labelled(tr("Add"), self.suggest, self.sort), _labelled(tr("Role"), self.role)
        for widget in (add, *[self.tree] * (not low), role, body, notes, self.run, self.offers, self.hint):
            self.layout.addWidget(widget)

    def draft(self) -> Model:
        return replace(self.annotated.model, joints=tuple(self.outline.joints), values=self.values.values)

    # Editing.

    def prompt(self) -> str:
        if self.tree.buttons["replace"].isChecked():
            return tr("Pick the face that takes its place.")
        if self.outline.joint and self.outline.joint.role:
            return tr("Click a value to edit it, or another face.")
        if self.outline.place[1:]:
            return tr("Click faces to add them to this rank. For a new rank, select the joint.")
        return tr("Click the joint's faces, the primary first. Each makes a rank.")

    def objection(self, pick: Pick) -> str:
        if pick.face and pick.obj != self.annotated.part:
            return tr("This face is on another part.")
        joint, place = self.outline.joint, self.outline.place
        ranks = joint.ranks if joint and not joint.role else ()
        others = (rank for number, rank in enumerate(ranks) if (number,) != place[1:2])
        if any(pick.face in rank for rank in others):
            return tr("This face is in another rank of this joint already.")
        return super().objection(pick)

    def take(self, pick: Pick) -> None:
        faces, outline, replacing = self.annotated.solid.whole([pick.face]), self.outline, self.tree.buttons["replace"]
        if outline.joint and outline.joint.role:
            if replacing.isChecked():
                faces = feature_at(self._shape, pick.face).faces
                outline.place = (outline.place[0], 0)
            else:
                outline.place = next(((n,) for n, j in enumerate(outline.joints) if pick.face in j.faces), ())
                if outline.place:
                    return
        if not outline.place:
            outline.add_joint(Joint(tr("Joint"), ()))
        if not outline.place[1:]:
            outline.add_rank(faces)
            self._last, outline.place = outline.place, outline.place[:1]
        elif replacing.isChecked():
            outline.put(faces)
        else:
            outline.toggle(faces)
        replacing.setChecked(False)

    def _offered(self) -> tuple[int, ...]:
        """The rank that offers are for."""
        place = self.outline.place
        return place[:2] if place[1:] else self._last if self._last[:1] == place else ()

    def _offer_taken(self, offer: Offer) -> None:
        outline, before = self.outline, self.outline.place
        outline.place = self._offered()
        outline.put(self.annotated.solid.whole([*outline.faces, *offer.faces]))
        outline.place = before[:2]
        self.update()

    def _change(self, **changes: Any) -> None:
        if joint := self.outline.joint:
            self.outline.change(replace(joint, **changes))
            self.update()

    def _suggestion_shown(self, position: int) -> None:
        joints = self._suggested[position - 1].joints if position else ()
        self._light(tuple(name for joint in joints for name in joint.faces) or self.outline.faces)

    def _suggestion_taken(self, position: int) -> None:
        """Faces that earlier joints have stay in it only where they make a whole rank there, and it has no role."""
        for joint in self._suggested[position - 1].joints if position else ():
            earlier = {frozenset(rank) for other in self.outline.joints for rank in other.ranks}
            taken = frozenset[str]().union(*earlier)
            ranks = tuple(rank for rank in joint.ranks if frozenset(rank) in earlier or taken.isdisjoint(rank))
            if not joint.role or taken.isdisjoint(joint.faces):
                self.outline.add_joint(replace(joint, ranks=ranks))
        choose(self.suggest, "")
        self.update()

    def _feature(self) -> WholeFeature | None:
        """That of the selected joint, if it could have a role."""
        joint = self.outline.joint
        if not joint or joint.mate or len(joint.ranks) != 1 or not joint.faces:
            return None
        if not set(joint.faces) <= self._shape.model.faces.keys():
            return None
        whole = feature_at(self._shape, joint.faces[0])
        return (joint.role and feature_of(self._shape, joint.faces)) or whole

    def _role_chosen(self, role: Role | None) -> None:
        joint, feature = self.outline.joint, self._feature()
        if joint and feature and role is not joint.role:
            at = self.outline.place[0]
            self.outline.place = (at,)
            self.outline.remove()
            own = role_joint(self._shape, feature, role) if role else Joint(tr("Joint"), joint.ranks)
            self.outline.add_joint(own, at)
        self.update()

    def _sort(self) -> None:
        if joint := self.outline.joint:
            self.outline.place = self.outline.place[:1]
            self._change(ranks=ranked(self.annotated.solid, joint.ranks))

    def _earlier(self) -> list[str]:
        return [joint.id for joint in self.outline.joints[: self.outline.place[0]]] if self.outline.place else []

    def _locators(self) -> list[str]:
        chosen = self.outline.joint.located_by if self.outline.joint else None
        return [name for name in self._earlier() if chosen is None or name in chosen]

    def _list_earlier(self) -> None:
        self._menu.clear()
        for name in self._earlier():
            action = self._menu.addAction(name.replace("&", "&&"))
            action.setCheckable(True)
            action.setChecked(name in self._locators())
            action.triggered.connect(partial(self._toggle_locator, name))

    def _toggle_locator(self, name: str, _checked: bool = False) -> None:
        names = [other for other in self._earlier() if (other in self._locators()) != (other == name)]
        self._change(located_by=None if names == self._earlier() else tuple(names))

    # Showing.

    def _light(self, faces: tuple[str, ...]) -> None:
        self.highlights[0].show(self.annotated.part, faces)

    def _zoom(self) -> None:
        zoom_to(self.annotated.part, self.outline.faces)

    def update(self) -> None:
        joint, solid = self.outline.joint, self.annotated.solid
        self.tree.show_outline(self._shape)
        self._show_role(joint)
        place = () if joint and joint.role else self._offered()
        faces = joint.ranks[place[1]] if joint and place and place[1] < len(joint.ranks) else ()
        self.offers.show_offers(companions(solid, faces) if faces and set(faces) <= solid.faces.keys() else [])
        usable = bool(joint and all(joint.ranks) and set(joint.faces) <= solid.faces.keys())
        self.sort.setEnabled(bool(usable and joint and len(joint.ranks) > 1 and not joint.mate))
        self.clearance.setEnabled(bool(joint))
        choose(self.clearance, joint.clearance if joint else "")
        for widget in (self._projected, self.projection):
            widget.setVisible(bool(joint and (joint.clearance == "pressed" or joint.screw)))
        self.projection.show_length(joint.projection if joint else None)
        show_screw(self.screw, joint)
        self._rows["located"].setEnabled(bool(joint and not joint.role and self._earlier()))
        names = ", ".join(self._locators()) or tr("nothing")
        self.located.setText(names.replace("&", "&&"))
        self.hint.setText(self.preview.refusal or self.unreadable() or self.prompt())
        self._light(self.outline.faces)
        table = set(self.preview.restored), dict(self.preview.edits), self.preview.refusal
        if self._state != (state := (self.annotated, list(self.outline.joints), self.values.values, table)):
            self._state = state
            self._show_proposal()

    def _show_role(self, joint: Joint | None) -> None:
        feature, role = self._feature(), joint.role if joint else None
        roles = dict.fromkeys([*(roles_for(self._shape, feature) if feature else ()), *filter(None, [role])])
        with unheard(self.role):
            self.role.clear()
            for value, text in {"": tr("None: by its ranks"), **{each.value: each.title for each in roles}}.items():
                self.role.addItem(text, value)
        choose(self.role, role.value if role else "")
        self.role.setEnabled(bool(roles))
        self._rows["screw"].setEnabled(role in (None, Role.BOLT_HOLES, Role.BOLT_SLOT))
        for name in ("clearance", "values"):
            self._rows[name].setEnabled(role is None)

    def _proposed(self) -> Proposal:
        return propose(self.draft(), self.annotated.solid.axes, self.preview.restored, edits=self.preview.edits)

    def _show_proposal(self) -> None:
        try:
            self._proposal = self._proposed()
        except InputError as error:
            self._proposal, lines = None, [str(error)]
        else:
            count, before = len(self._proposal.changes), any(joint.made for joint in self.annotated.model.joints)
            lines = [tr("The callouts are up to date."), *self._proposal.notes]
            if count:
                stale = before and not self.preview.edits
                lines[0] = (
                    tr("Out of date. Changes: {count}", count=count) if stale else tr("Changes: {count}", count=count)
                )
        self.preview.show_proposals([self._proposal] if self._proposal else [])
        self.status.setText("\n".join([*self.preview.faults, *lines]))

    # FreeCAD's task dialog.

    def held(self) -> list[Obj]:
        return [self.annotated.part]

    def read_again(self) -> bool:
        before, self.annotated = self.annotated, read_part(self.annotated.part)
        self._shape = ResolvedPart(replace(self.annotated.model, joints=()))
        return self.annotated.solid is before.solid and self.annotated.model.joints == before.model.joints

    def commit(self) -> None:
        draft = self.draft()
        for fault in joint_faults(ResolvedPart(draft)):
            raise InputError(fault.message)
        wanted = self.run.isChecked() and (draft.joints or any(callout.proposed for callout in draft.callouts))
        # An entry that OK has only just ended has not been shown yet.
        refusal, self.preview.refusal = self.preview.refusal, ""
        self._show_proposal()
        for cause in filter(None, [refusal, *self.preview.faults] if wanted else ()):
            raise InputError(cause)
        proposal = self._proposed() if wanted else None
        with editing.undo_step(self.doc, self.title):
            if proposal:
                proposing.apply(self.annotated, proposal)
            else:
                proposing.save_joints(self.annotated, draft)
            recompute(self.doc)
