"""Registers the workbench. Its commands, and all the numerics, load when they are first needed."""

import FreeCAD
import FreeCADGui

from .. import i18n, observer
from ..i18n import QT_TRANSLATE_NOOP
from ..layout.symbols import typefaces
from ..util import progress
from ..util.packages import NUMERICS, missing
from ..util.resources import RESOURCES
from . import installing, watch
from .common import messages
from .drawing.unseen_scenes import keep_viewed
from .qt import QtCore, icon_path
from .typeface import SystemTypeface


class GPSWorkbench(FreeCADGui.Workbench):
    """The GPS workbench, with its toolbar, menu and preferences page."""

    MenuText = "GPS"
    Icon = icon_path("workbench")

    def __init__(self) -> None:
        self.ToolTip = i18n.tr("ISO geometrical tolerancing: datums, sizes and tolerance frames")

    def Initialize(self) -> None:
        menu = QT_TRANSLATE_NOOP("Workbench", "&GPS")
        if missing():
            FreeCADGui.addCommand(installing.COMMAND, installing.Command())
            self.appendMenu(menu, [installing.COMMAND])
            QtCore.QTimer.singleShot(0, installing.offer_packages)
        if missing(*NUMERICS):
            self.appendToolbar(QT_TRANSLATE_NOOP("Workbench", "GPS"), [installing.COMMAND])
            return
        from ..document import viewpoint
        from .commands import register
        from .preferences_page import PreferencesPage
        from .view3d.camera import eye_on

        viewpoint.cameras.append(eye_on)
        daily, names = register()
        self.appendToolbar(QT_TRANSLATE_NOOP("Workbench", "GPS"), daily)
        self.appendMenu(menu, names)
        FreeCADGui.addIconPath(str(RESOURCES / "icons" / "preferences"))  # `addIcon` of 1.1 refuses SVG
        FreeCADGui.addPreferencePage(PreferencesPage, "GPS")

    def Activated(self) -> None:
        watch.set_at_work(True)

    def Deactivated(self) -> None:
        watch.set_at_work(False)

    def ContextMenu(self, recipient: str) -> None:
        if not missing(*NUMERICS):
            from .context_menu import commands_for

            if names := commands_for(recipient):
                self.appendContextMenu("", ["Separator", *names])

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def install() -> None:
    FreeCADGui.addLanguagePath(str(RESOURCES / "translations"))
    FreeCADGui.updateLocale()
    i18n.use_translator(lambda text: FreeCAD.Qt.translate(i18n.CONTEXT, text))
    typefaces.use(SystemTypeface())
    observer.listeners.append(watch.schedule)
    observer.before_saving.append(watch.catch_up)
    observer.before_projecting.append(keep_viewed)
    progress.postponers.append(watch.postpone)
    messages.on_missing_package.append(installing.offer_packages)
    FreeCADGui.addWorkbench(GPSWorkbench())
