"""Finds FreeCAD, and runs a job inside it.

`import FreeCAD` from plain Python opens documents without their PartDesign bodies on Debian, so a
job always runs in FreeCAD's own program, with a throw-away profile.
"""

import glob
import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..i18n import tr

_PACKAGE = Path(__file__).resolve().parent.parent
_NAMES = {False: ("freecadcmd", "FreeCADCmd", "freecad.cmd"), True: ("freecad", "FreeCAD")}
_FOLDERS = ("/Applications/FreeCAD.app/Contents/Resources/bin", "C:/Program Files/FreeCAD*/bin")

# Loads this very package by its path: its neighbours may be built for another Python than FreeCAD's.
_SCRIPT = """import importlib.util, sys
for name in [name for name in sys.modules if name.partition(".")[0] == "freecad_gps"]:
    del sys.modules[name]
spec = importlib.util.spec_from_file_location("freecad_gps", {init!a})
sys.modules["freecad_gps"] = package = importlib.util.module_from_spec(spec)
spec.loader.exec_module(package)
importlib.import_module("freecad_gps.cli.worker").start({folder!a})
"""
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


def find_freecad(gui: bool) -> str:
    """FREECAD_GPS_BIN, if set, names the folder of FreeCAD's programs."""
    chosen = os.environ.get("FREECAD_GPS_BIN")
    folders = [chosen] if chosen else [None, *(f for pattern in _FOLDERS for f in sorted(glob.glob(pattern))[::-1])]
    for folder in folders:
        for name in _NAMES[gui]:
            if found := shutil.which(name, path=folder):
                return found
    raise InputError(
        tr(
            "this job needs FreeCAD, and none was found: install it (apt-get install freecad, or from "
            "freecad.org), or set FREECAD_GPS_BIN to the folder of its programs"
        )
    )


def freecad_command(script: Path, home: Path, gui: bool) -> tuple[list[str], dict[str, str]]:
    """The command and environment that run a script with `home` as FreeCAD's profile."""
    program = find_freecad(gui)
    (home / "user.cfg").write_text(PROFILE, encoding="utf-8")
    command = [program, "-u", str(home / "user.cfg"), "-s", str(home / "system.cfg"), str(script)]
    foreign = ("PYTHONHOME", "PYTHONPATH", "VIRTUAL_ENV", "QT_QPA_PLATFORM", "QT_PLUGIN_PATH")
    environment = {key: value for key, value in os.environ.items() if key not in foreign}
    environment["FREECAD_USER_HOME"] = environment["FREECAD_USER_TEMP"] = str(home)
    # FreeCAD's Python takes its libraries from the first python3 on the path, be that a venv's.
    environment["PATH"] = os.pathsep.join([os.path.dirname(program), environment.get("PATH", os.defpath)])
    if gui and sys.platform.startswith("linux"):
        if xvfb := shutil.which("xvfb-run", path=environment["PATH"]):
            environment["QT_QPA_PLATFORM"] = "xcb"
            command = [xvfb, "-a", "-s", "-screen 0 1600x1000x24", *command]
        elif not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
            raise InputError(tr("drawing needs a screen or Xvfb: apt-get install xvfb xauth libgl1-mesa-dri"))
    return command, environment


def run_job(name: str, gui: bool = False, **arguments: object) -> Any:
    """Calls a function of `jobs` inside FreeCAD, and gives what it returns."""
    with tempfile.TemporaryDirectory(prefix="freecad-gps-") as folder:
        home = Path(folder)
        (home / "job.json").write_text(json.dumps({"name": name, "arguments": arguments}, default=str))
        script = home / "gps_job.py"
        script.write_text(_SCRIPT.format(init=str(_PACKAGE / "__init__.py"), folder=folder))
        command, environment = freecad_command(script, home, gui)
        process = subprocess.run(command, env=environment, stdin=subprocess.DEVNULL, capture_output=True, check=False)
        try:
            answer = json.loads((home / "answer.json").read_text())
        except (OSError, ValueError):
            last = (process.stderr.decode(errors="replace").strip().splitlines() or [""])[-1]
            message = tr(
                "{path}: FreeCAD stopped with status {status}: {cause}",
                path=arguments["source"],
                status=process.returncode,
                cause=last,
            )
            raise InputError(message) from None
    if "error" in answer:
        if os.environ.get("FREECAD_GPS_DEBUG"):
            sys.stderr.write(answer["trace"])
        raise InputError(answer["error"])
    return answer["result"]
