"""Finds FreeCAD's programs, and starts them with a throw-away profile."""

import glob
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from .errors import InputError
from .i18n import tr

_NAMES = {False: ("freecadcmd", "FreeCADCmd", "freecad.cmd"), True: ("freecad", "FreeCAD")}
_FOLDERS = (
    "/Applications/FreeCAD*.app/Contents/Resources/bin",
    "~/Applications/FreeCAD*.app/Contents/Resources/bin",
    "$ProgramFiles/FreeCAD*/bin",
    "$LOCALAPPDATA/Programs/FreeCAD*/bin",
    "/snap/bin",
)
_IMAGES = ("~/Applications", "~/.local/bin", "~/bin", "~/Downloads", "~", "/opt")  # where AppImages are kept
_FLATPAKS = ("~/.local/share/flatpak/app", "/var/lib/flatpak/app")

# As root, the Start page of 0.20 stops the GUI. And 0.20 draws hidden lines solid unless told otherwise.
PROFILE = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText>
<FCBool Name="ShowSplasher" Value="0"/></FCParamGroup>
<FCParamGroup Name="Mod"><FCParamGroup Name="Start"><FCBool Name="ShowOnStartup" Value="0"/>
<FCBool Name="FirstStart2024" Value="0"/></FCParamGroup>
<FCParamGroup Name="TechDraw"><FCParamGroup Name="General"><FCInt Name="HiddenLine" Value="1"/>
</FCParamGroup></FCParamGroup>
</FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


def _matches(*patterns: str) -> list[str]:
    """Of each pattern, the newest version first."""
    return [
        found for each in patterns for found in sorted(glob.glob(os.path.expandvars(os.path.expanduser(each))))[::-1]
    ]


def _starters(gui: bool, chosen: str) -> Iterator[list[str]]:
    for place in [chosen] if chosen else [None, *_matches(*_FOLDERS)]:
        yield from ([found] for name in _NAMES[gui] if (found := shutil.which(name, path=place)))
    folders = [glob.escape(chosen)] if chosen else _IMAGES
    for image in (
        [chosen] if os.path.isfile(chosen) else _matches(*(f"{f}/[Ff]ree[Cc][Aa][Dd]*.AppImage" for f in folders))
    ):
        if os.access(image, os.X_OK):
            yield [image] if gui else [image, "freecadcmd"]
    if not chosen and (flatpak := shutil.which("flatpak")):
        for app in map(os.path.basename, _matches(*(f"{folder}/org.freecad*.FreeCAD" for folder in _FLATPAKS))):
            shared = ["--filesystem=host", f"--filesystem={tempfile.gettempdir()}"]
            yield [flatpak, "run", *shared, f"--command={'FreeCAD' if gui else 'FreeCADCmd'}", app]


def starter(gui: bool, folder: str = "") -> list[str]:
    """The words that start FreeCAD. `folder`, or else FREECAD_GPS_BIN, may name its programs' folder or an AppImage."""
    if found := next(_starters(gui, folder or os.environ.get("FREECAD_GPS_BIN", "")), None):
        return found
    raise InputError(
        tr(
            "this job needs FreeCAD, and none was found: install it (apt-get install freecad, or from "
            "freecad.org), or set FREECAD_GPS_BIN to the folder of its programs"
        )
    )


def scratch_folder() -> str | None:
    """For files that FreeCAD must see. A snap has a /tmp of its own."""
    found = next(_starters(False, os.environ.get("FREECAD_GPS_BIN", "")), [""])
    if not found[0].startswith("/snap/"):
        return None
    (folder := Path.home() / "snap" / "freecad" / "common").mkdir(parents=True, exist_ok=True)
    return str(folder)


def own_environment(program: str) -> dict[str, str]:
    """Ours, without what would mislead FreeCAD's Python or Qt."""
    foreign = ("PYTHONHOME", "PYTHONPATH", "VIRTUAL_ENV", "QT_QPA_PLATFORM", "QT_PLUGIN_PATH")
    environment = {key: value for key, value in os.environ.items() if key not in foreign}
    # FreeCAD's Python takes its libraries from the first python3 on the path, be that a venv's.
    return environment | {"PATH": os.pathsep.join([os.path.dirname(program), environment.get("PATH", os.defpath)])}


def has_freecad(folder: str) -> bool:
    return any(shutil.which(name, path=folder) for name in _NAMES[False])


def freecad_command(script: Path, home: Path, gui: bool, folder: str = "") -> tuple[list[str], dict[str, str]]:
    """The command and environment that run a script with `home` as FreeCAD's profile."""
    words = starter(gui, folder)
    (home / "user.cfg").write_text(PROFILE, encoding="utf-8")
    command = [*words, "-u", str(home / "user.cfg"), "-s", str(home / "system.cfg"), str(script)]
    # FreeCAD asks in a dialog whether to empty a large cache, so that folder must hold nothing else.
    (cache := home / "cache").mkdir(exist_ok=True)
    environment = own_environment(words[0]) | {"FREECAD_USER_HOME": str(home), "FREECAD_USER_TEMP": str(cache)}
    if gui and sys.platform.startswith("linux"):
        if xvfb := shutil.which("xvfb-run", path=environment["PATH"]):
            environment["QT_QPA_PLATFORM"] = "xcb"
            command = [xvfb, "-a", "-s", "-screen 0 1600x1000x24", *command]
        elif not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
            raise InputError(tr("drawing needs a screen or Xvfb: apt-get install xvfb xauth libgl1-mesa-dri"))
    return command, environment
