"""Runs a job in a program of its own: FreeCAD, or for a plain job without FreeCAD, Python with pythonocc.

`import FreeCAD` from plain Python opens documents without their PartDesign bodies on Debian, so a
job always runs in FreeCAD's own program, with a throw-away profile.
"""

import importlib.util
import json
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..i18n import tr
from ..util.child_process import tied
from ..util.find_freecad import PROFILE_VARIABLES, freecad_command, scratch, starter
from .progress import Meter

_PACKAGE = Path(__file__).resolve().parent.parent

# Loads this very package by its path: its neighbours may be built for another Python than FreeCAD's.
_SCRIPT = """import importlib.util, sys
for name in [name for name in sys.modules if name.partition(".")[0] == "freecad_gps"]:
    del sys.modules[name]
spec = importlib.util.spec_from_file_location("freecad_gps", {init!a})
sys.modules["freecad_gps"] = package = importlib.util.module_from_spec(spec)
spec.loader.exec_module(package)
importlib.import_module("freecad_gps.jobs.worker").start({folder!a})
"""


def _command(script: Path, home: Path, gui: bool, plain: bool) -> tuple[list[str], dict[str, str]]:
    try:
        return freecad_command(script, home, gui, workbench="TechDrawWorkbench")  # only drawing needs the GUI
    except InputError as error:
        if not plain:
            raise
        if importlib.util.find_spec("OCC") is None:
            raise InputError(tr("{cause}; pythonocc-core would do too", cause=error)) from None
    return [sys.executable, str(script)], os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))}


def has_kernel() -> bool:
    """Whether a plain job can run."""
    with suppress(InputError):
        return bool(starter(False))
    return importlib.util.find_spec("OCC") is not None


def _wait(process: "subprocess.Popen[bytes]", meter: Meter, progress: Path) -> None:
    try:
        while process.poll() is None:
            with suppress(subprocess.TimeoutExpired):
                process.wait(0.25)
            meter.read(progress)
    finally:
        meter.clear()


def run_job(name: str, gui: bool = False, plain: bool = False, **arguments: object) -> Any:
    """Runs a job in a program of its own, and gives what it returns.

    The job is a function of `with_document`, or if `plain` of `without_document`.
    """
    with scratch() as folder:
        home = Path(folder)
        profile = {variable: os.environ.get(variable, "") for variable in PROFILE_VARIABLES}
        job = {"name": name, "plain": plain, "arguments": arguments, "profile": profile}
        (home / "job.json").write_text(json.dumps(job, default=str))
        script, log = home / "gps_job.py", home / "log"
        script.write_text(_SCRIPT.format(init=str(_PACKAGE / "__init__.py"), folder=folder))
        command, environment = _command(script, home, gui, plain)
        environment["TMPDIR"] = folder  # so that a cancelled job leaves nothing
        with log.open("wb") as errors, tied(command, environment, home, errors) as process:
            _wait(process, Meter(arguments["source"]), home / "progress")
        try:
            answer = json.loads((home / "answer.json").read_text())
        except (OSError, ValueError):
            last = (log.read_bytes().decode(errors="replace").strip().splitlines() or [""])[-1]
            message = tr(
                "{path}: the CAD kernel stopped with status {status}: {cause}",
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
