"""The user's unit system and decimal separator."""

import FreeCAD

from ..model.notation import Numbers


def user_numbers() -> Numbers:
    """Inches under any of FreeCAD's imperial systems, and otherwise millimetres, as on a drawing."""
    text, _, unit = FreeCAD.Units.Quantity("1.5 mm").getUserPreferred()
    inches = unit in ("in", '"', "thou", "ft", "'")
    return Numbers(inches, "," if "," in FreeCAD.Units.Quantity(1.5).UserString + text else ".")
