"""FreeCAD runs this when its GUI starts."""

import freecad_gps.gui.workbench

freecad_gps.gui.workbench.install()
