"""Brings those of the user's preferences that a drawing needs into a job's throw-away profile."""

import os
import re
import sys
from contextlib import suppress
from pathlib import Path
from xml.etree import ElementTree

import FreeCAD

_TAKEN = {
    "Mod/TechDraw/Files": ("TemplateFile",),
    "Mod/GPS": ("GeneralTolerance",),
    "Document": ("prefAuthor", "prefCompany"),  # for the document that a STEP file is read into
}
_FOLDERS = {"win32": ("APPDATA", "~/AppData/Roaming"), "darwin": ("", "~/Library/Preferences")}


def _file_in(folder: str) -> Path:
    """From 1.1 each version may have a folder of its own. One that has none uses that of the version before."""
    variable, usual = _FOLDERS.get(sys.platform, ("XDG_CONFIG_HOME", "~/.config"))
    home = Path(folder or os.path.join(os.environ.get(variable) or os.path.expanduser(usual), "FreeCAD"))
    own = [int(number) for number in FreeCAD.Version()[:2]]
    versions = {path: [*map(int, re.findall(r"\d+", path.parent.name))] for path in home.glob("v*-*/user.cfg")}
    return max(
        (path for path in versions if versions[path] <= own), key=versions.__getitem__, default=home / "user.cfg"
    )


def take_preferences(place: str) -> None:
    """`place` is a file of preferences or FreeCAD's folder for them, and empty for the usual one."""
    with suppress(OSError, ElementTree.ParseError):  # FreeCAD has never been started, or would start afresh too
        root = ElementTree.parse(place if os.path.isfile(place) else _file_in(place))
        for group, names in _TAKEN.items():
            steps = "/".join(f"FCParamGroup[@Name='{step}']" for step in f"Preferences/{group}".split("/"))
            for entry in (entry for name in names for entry in root.iterfind(f".//{steps}/FCText[@Name='{name}']")):
                own = FreeCAD.ParamGet(f"User parameter:BaseApp/Preferences/{group}")
                own.SetString(entry.attrib["Name"], entry.text or "")
