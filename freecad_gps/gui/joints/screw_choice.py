"""The choice of what goes into the holes of a joint."""

from collections.abc import Callable
from typing import Any

from ...i18n import tr
from ...model.joints import Joint
from ...model.notation import write_number
from ...standards.screws import SCREWS
from ..common.widgets import choice, choose, unheard
from ..qt import QtWidgets


def screw_choice(chosen: Callable[[float | None], None]) -> Any:
    sizes = (write_number(screw.size) for screw in SCREWS)
    options = {"": tr("From the holes"), "0": tr("No screw: dowels or fits")} | {size: f"M{size}" for size in sizes}
    box = choice("screw", tr("What goes into the joint's holes"), options)
    box.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
    box.activated.connect(lambda _: chosen(float(box.currentData()) if box.currentData() else None))
    return box


def show_screw(box: Any, joint: Joint | None) -> None:
    """Shows a joint's screw in the combo box. A standard joint has its own. A file may name any diameter."""
    box.setEnabled(bool(joint and not joint.mate))
    size = write_number(joint.screw) if joint and joint.screw is not None else ""
    if size and box.findData(size) < 0:
        with unheard(box):
            box.addItem(f"Ø{size}", size)
    choose(box, size)
