"""The editor's More menu, which leads to the detailed panels and back."""

from functools import partial
from typing import TYPE_CHECKING

import FreeCAD

from ...authoring.wording import title_of
from ...document.reading import read_part
from ...document.schema import DATUM, DIMENSION, EDGE, NOTE, SIZE, TOLERANCE, kind_of
from ...i18n import tr
from ...model.callouts import Key, key_of
from ..common.messages import reporting
from ..common.picking import light
from ..common.widgets import named
from ..qt import Qt, QtWidgets

if TYPE_CHECKING:
    from .feature_panel import FeaturePanel


def _detour(panel: "FeaturePanel", kind: str, key: Key | None) -> None:
    from ..actions import panel_for  # which needs this module

    part, picks = panel.annotated.part, [pick for pick in panel.picks if pick.face]
    doc, name, part_name = part.Document, part.Document.Name, part.Name
    solid, obj = panel.annotated.solid, read_part(part).objects[key] if key else None
    if obj is None:
        light(part, panel.session.subjects[0].faces)

    def back() -> None:
        if name in FreeCAD.listDocuments() and doc.getObject(part_name):
            type(panel)(part, picks if read_part(part).solid is solid else ()).launch()

    detailed = panel_for(kind_of(obj) if obj else kind, doc, obj)
    detailed.afterwards = partial(reporting, back)
    detailed.launch()


def show_more(panel: "FeaturePanel") -> None:
    session, button = panel.session, panel.fields.more
    menu = named(QtWidgets.QMenu(button), "GPSMoreMenu")
    menu.setAttribute(Qt.WA_DeleteOnClose)

    def add(text: str, kind: str = "", key: Key | None = None) -> None:
        leave = partial(panel.leave_for, partial(reporting, partial(_detour, panel, kind, key)))
        menu.addAction(text.replace("&", "&&"), lambda: panel.run(leave))

    faces = {name for each in session.subjects for name in (*each.feature.faces, *each.feature.all_faces)}
    for callout in (each for each in session.draft.model.callouts if not faces.isdisjoint(each.faces)):
        add(title_of(session.draft, callout, session.numbers).partition("\n")[0], key=key_of(callout))
    menu.addSeparator()
    add(tr("New distance…"), SIZE)
    add(tr("New frame, with all modifiers…"), TOLERANCE)
    add(tr("New datum, with targets…"), DATUM)
    add(tr("New exact dimension…"), DIMENSION)
    add(tr("New edge callout…"), EDGE)
    add(tr("New note…"), NOTE)
    menu.popup(button.mapToGlobal(button.rect().bottomLeft()))
