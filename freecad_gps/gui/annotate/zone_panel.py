"""Explains a frame: reads it out, shows its zone, and animates the degrees of freedom that its datums leave."""

import math

import FreeCADGui
from pivy import coin

from ...check.boundaries import describe_boundary
from ...check.frames import FrameResult
from ...check.panel_queries import describe_motions
from ...check.part import ResolvedPart
from ...check.wording import read_out
from ...document.reading import read_part
from ...document.schema import Obj, part_of
from ...document.units import user_numbers
from ...errors import InputError
from ...i18n import tr
from ...layout.symbols.indicators import frame_indicators
from ...layout.view3d.zones import sample_line, zone_triangles
from ...satt.motions import free_screws
from ...satt.vectors import ZERO, mul
from .. import watch
from ..common import colours
from ..common.highlight import Overlay, triangles
from ..common.keyboard import PanelKeys
from ..common.painting import Preview
from ..common.widgets import label
from ..qt import QtCore, QtWidgets, icon
from ..stackup.assembly_display import serving_text

_WIDTH = 0.08  # of the zone, in radii of the part
_STEP, _STEPS = 40, 50  # milliseconds, and how many of them one degree of freedom takes


class ZonePanel:
    """The task panel that shows a frame's tolerance zone in 3D. It changes nothing in the document."""

    def __init__(self, obj: Obj) -> None:
        part = part_of(obj)
        annotated = read_part(part) if part else None
        result = annotated.check().callouts[annotated.owners.index(obj)] if annotated else None
        if not (annotated and isinstance(result, FrameResult) and result.frame and result.feature and result.system):
            raise InputError(tr("“{label}” cannot be read, or has lost its face.", label=obj.Label))
        solid = annotated.solid
        self._part, self._radius, self._tick = part, solid.scale.radius, 0
        self._doc_name = obj.Document.Name
        self._screws = free_screws(result.system.space)
        self._overlay, self._motion = Overlay(colours.ZONE, "GPSZone"), coin.SoTransform()
        self._overlay.content.addChild(self._motion)
        width = _WIDTH * self._radius
        self._overlay.content.addChild(
            triangles(zone_triangles(result, solid, lambda name: solid.faces[name].mesh, width))
        )

        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle(tr("Tolerance zone"))
        self.form.setWindowIcon(icon("zone"))
        preview = Preview()
        preview.show_strokes(frame_indicators([result.text], user_numbers())[0].strokes)
        times = width / result.frame.value if result.frame.value > 0 else 0
        scale = (
            tr("The zone is drawn {times:.3g} times its width.", times=times)
            if times
            else tr("The zone is not to scale.")
        )
        if result.frame.per:
            scale += " " + tr("One unit is drawn, which may lie anywhere on the feature.")
        if sample_line(result, solid):
            scale += " " + tr("It is drawn for one line. Each of the others has such a zone of its own.")
        if result.frame.projected:
            scale += " " + tr(
                "It is projected from the open end. Of two, that is the one at the primary datum plane, "
                "or else at the leader."
            )
        self._playing = label(tr("The datums leave the zone no degree of freedom."), "playing")
        layout = QtWidgets.QVBoxLayout(self.form)
        boundary = describe_boundary(ResolvedPart(annotated.model), result, user_numbers())
        for widget in (
            preview,
            label(f"{read_out(result, user_numbers())} {boundary}".strip(), "reading"),
            *(label(text, "serves") for text in [serving_text([obj])] if text),
            label(scale),
            self._playing,
        ):
            layout.addWidget(widget)
        self._timer = QtCore.QTimer()
        self._timer.timeout.connect(self._advance)

    def launch(self) -> None:
        watch.flush()
        FreeCADGui.Control.showDialog(self)
        self._keys = PanelKeys(self.form, self._doc_name, lambda: None, lambda _: self.reject())
        self._overlay.put_on(self._part)
        watch.listeners.append(self.reject)  # after any change, the zone may be out of date
        if self._screws:
            self._advance()
            self._timer.start(_STEP)

    def _advance(self) -> None:
        """Swings the zone to and fro in each degree of freedom, one after the other."""
        index, step = divmod(self._tick, _STEPS)
        self._tick += 1
        motion, point = self._screws[index % len(self._screws)]
        swing = math.sin(math.tau * step / _STEPS)
        turns = motion.kind == "rotation"
        self._motion.center.setValue(*point)
        self._motion.rotation.setValue(coin.SbVec3f(*motion.direction), 0.2 * swing * turns)
        self._motion.translation.setValue(*(ZERO if turns else mul(motion.direction, 0.15 * self._radius * swing)))
        self._playing.setText(tr("The datums leave free: {motions}", motions=describe_motions([motion])))

    def getStandardButtons(self) -> object:
        close = QtWidgets.QDialogButtonBox.Close
        return int(getattr(close, "value", close))

    def reject(self) -> bool:
        if self.reject in watch.listeners:
            watch.listeners.remove(self.reject)
            self._timer.stop()
            self._keys.stop()
            self._overlay.remove()
            FreeCADGui.Control.closeDialog()
        return True
