"""Finds FreeCAD's programs, and starts them with a throw-away profile."""

import glob
import locale
import os
import shutil
import sys
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from ..errors import InputError
from ..i18n import tr
from .child_process import tied

_NAMES = {False: ("freecadcmd", "FreeCADCmd", "freecad.cmd"), True: ("freecad", "FreeCAD")}
_EXTENSION = ".exe" if sys.platform == "win32" else ""
_FOLDERS = (
    "/Applications/FreeCAD*.app/Contents/Resources/bin",
    "~/Applications/FreeCAD*.app/Contents/Resources/bin",
    "$ProgramFiles/FreeCAD*/bin",
    "$LOCALAPPDATA/Programs/FreeCAD*/bin",
    "/snap/bin",
)
_IMAGES = ("~/Applications", "~/.local/bin", "~/bin", "~/Downloads", "~", "/opt")  # where AppImages are kept
_FLATPAKS = ("~/.local/share/flatpak/app", "/var/lib/flatpak/app")

PROFILE_VARIABLES = ("FREECAD_USER_HOME", "FREECAD_USER_DATA", "FREECAD_USER_TEMP")

# As root, the Start page of 0.20 stops the GUI. And 0.20 draws hidden lines solid unless told otherwise.
PROFILE = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="AutoloadModule">{workbench}</FCText>
<FCBool Name="ShowSplasher" Value="0"/></FCParamGroup>
<FCParamGroup Name="Mod"><FCParamGroup Name="Start"><FCBool Name="ShowOnStartup" Value="0"/>
<FCBool Name="FirstStart2024" Value="0"/></FCParamGroup>
<FCParamGroup Name="TechDraw"><FCParamGroup Name="General"><FCInt Name="HiddenLine" Value="1"/>
</FCParamGroup></FCParamGroup>
</FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""
_ASK = "import FreeCAD, pathlib\npathlib.Path({answer!a}).write_text(FreeCAD.getUserAppDataDir(), 'utf-8')\n"


def _matches(*patterns: str) -> list[str]:
    """Of each pattern, the newest version first. Its first step may stand for a folder with any sign in its name."""
    steps = (each.partition("/") for each in patterns)
    full = (f"{glob.escape(os.path.expandvars(os.path.expanduser(top)))}/{rest}" for top, _, rest in steps)
    return [found for each in full for found in sorted(glob.glob(each), reverse=True)]


def _programs(gui: bool, folders: Iterable[str]) -> Iterator[str]:
    """Given a bare name, `which` would look in the current folder first on Windows."""
    paths = (os.path.join(folder, name + _EXTENSION) for folder in filter(None, folders) for name in _NAMES[gui])
    return filter(None, map(shutil.which, paths))


def _starters(gui: bool, chosen: str) -> Iterator[list[str]]:
    chosen = chosen and os.path.abspath(chosen.strip('" '))  # `set` of Windows keeps the quotes
    if os.path.isfile(chosen) and os.path.basename(chosen).lower().removesuffix(".exe") in ("freecad", "freecadcmd"):
        chosen = os.path.dirname(chosen)
    inside = [chosen, os.path.join(chosen, "bin"), os.path.join(chosen, "Contents", "Resources", "bin")]
    yield from ([found] for found in _programs(gui, inside if chosen else os.get_exec_path() + _matches(*_FOLDERS)))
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
    """The command that starts FreeCAD.

    `folder`, or else FREECAD_GPS_BIN, may name its programs' folder or an AppImage.
    """
    if found := next(_starters(gui, folder or os.environ.get("FREECAD_GPS_BIN", "")), None):
        return found
    raise InputError(
        tr(
            "this job needs FreeCAD, and none was found: install it (apt-get install freecad, or from "
            "freecad.org), or set FREECAD_GPS_BIN to the folder of its programs"
        )
    )


def _scratch_folder() -> str | None:
    """For files that FreeCAD must see. A snap has a /tmp of its own."""
    found = next(_starters(False, os.environ.get("FREECAD_GPS_BIN", "")), [""])
    if not found[0].startswith("/snap/"):
        return None
    (folder := Path.home() / "snap" / "freecad" / "common").mkdir(parents=True, exist_ok=True)
    return str(folder)


def scratch() -> "tempfile.TemporaryDirectory[str]":
    """A temporary folder that FreeCAD can see.

    Windows cannot delete a file that a virus scanner still has open, which is no reason to fail.
    """
    return tempfile.TemporaryDirectory(prefix="freecad-gps-", dir=_scratch_folder(), ignore_cleanup_errors=True)


def own_environment(program: str) -> dict[str, str]:
    """The environment for a FreeCAD program: ours, without what would mislead its Python or Qt."""
    foreign = ("PYTHONHOME", "PYTHONPATH", "VIRTUAL_ENV", "QT_QPA_PLATFORM", "QT_PLUGIN_PATH")
    environment = {key: value for key, value in os.environ.items() if key not in foreign}
    if sys.platform == "linux" and locale.setlocale(locale.LC_CTYPE) in ("C", "POSIX"):
        environment["LC_ALL"] = "C.UTF-8"  # unlike Python's own program, FreeCAD would take file names as ASCII
    # FreeCAD's Python takes its libraries from the first python3 on the path, be that a venv's.
    return environment | {"PATH": os.pathsep.join([os.path.dirname(program), environment.get("PATH", os.defpath)])}


def has_freecad(folder: str) -> bool:
    return any(_programs(False, [folder]))


def _settings(home: Path, workbench: str = "PartWorkbench") -> list[str]:
    """1.1 locks such a file by its bare name, and does without it while another FreeCAD has one of that name."""
    user, system = (home / f"{home.name}-{kind}.cfg" for kind in ("user", "system"))
    user.write_text(PROFILE.format(workbench=workbench), encoding="utf-8")
    return ["-u", str(user), "-s", str(system)]


def freecad_command(
    script: Path, home: Path, gui: bool, folder: str = "", workbench: str = "PartWorkbench"
) -> tuple[list[str], dict[str, str]]:
    """The command and environment that run a script with `home` as FreeCAD's profile."""
    words = starter(gui, folder)
    command = [*words, *_settings(home, workbench), str(script)]
    # FreeCAD asks in a dialog whether to empty a large cache, so that folder must hold nothing else.
    (cache := home / "cache").mkdir(exist_ok=True)
    environment = own_environment(words[0]) | dict(zip(PROFILE_VARIABLES, map(str, (home, home, cache)), strict=True))
    if gui and sys.platform.startswith("linux"):
        if xvfb := shutil.which("xvfb-run", path=environment["PATH"]):
            environment["QT_QPA_PLATFORM"] = "xcb"
            command = [xvfb, "-a", "-s", "-screen 0 1600x1000x24", *command]
            if " " in str(home):  # xvfb-run does not quote the names of its temporary files
                command = ["env", "TMPDIR=/tmp", *command]
        elif not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
            raise InputError(tr("drawing needs a screen or Xvfb: apt-get install xvfb xauth libgl1-mesa-dri"))
    return command, environment


def user_folder(folder: str = "") -> Path | None:
    """FreeCAD's user data folder, which holds `Mod`.

    Only FreeCAD knows it: it depends on its version, its package, and what ran before.
    """
    words = starter(False, folder)
    with scratch() as name:
        script, answer = Path(name, "gps_ask.py"), Path(name, "answer")
        script.write_text(_ASK.format(answer=str(answer)), "ascii")
        with tied([*words, *_settings(Path(name)), str(script)], own_environment(words[0]), Path(name)) as process:
            process.wait()
        return Path(answer.read_text("utf-8")) if answer.exists() else None
