"""Our commands in FreeCAD's context menus, of the 3D view and of the tree. FreeCAD supplies Delete."""

import FreeCADGui

from ..document.schema import CALLOUTS, FEATURE, TOLERANCE, kind_of

_ON_A_FACE = ["GPS_Feature", "GPS_Datum", "GPS_Size", "GPS_Tolerance", "GPS_Texture"]


def _select_under_pointer() -> None:
    """A right click selects nothing, but it means the face or the callout that it is on."""
    under = FreeCADGui.Selection.getPreselection()
    if not under.ObjectName:
        return
    sub = next(iter(under.SubElementNames), "")
    ours = sub.rpartition(".")[2].startswith("Face") or kind_of(under.Object) in CALLOUTS
    if ours and not FreeCADGui.Selection.isSelected(under.Object, sub):
        point = next(iter(under.PickedPoints), (0.0, 0.0, 0.0))
        where = under.DocumentName, under.ObjectName, sub, *point
        FreeCADGui.Selection.clearSelection()
        FreeCADGui.Selection.addSelection(*where)


def commands_for(recipient: str) -> list[str]:
    if FreeCADGui.Control.activeDialog():
        return []
    if recipient == "View":
        _select_under_pointer()
    chosen = FreeCADGui.Selection.getSelectionEx()
    kinds = [kind_of(each.Object) for each in chosen]
    if any(kind in CALLOUTS for kind in kinds):
        alone = ["GPS_Details", *["GPS_Zone", "GPS_Dimension"] * (kinds == [TOLERANCE])] if len(kinds) == 1 else []
        return ["GPS_Feature", "GPS_Repeat", *alone]
    if FEATURE in kinds:
        return ["GPS_Feature", "GPS_Repeat"]
    return _ON_A_FACE if any(name.startswith("Face") for each in chosen for name in each.SubElementNames) else []
