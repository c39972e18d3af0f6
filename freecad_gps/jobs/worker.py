"""The worker that `launching.run_job` starts: runs a job, answers through a file, and ends the program."""

import gc
import importlib
import json
import os
import sys
import traceback
from functools import partial
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path

from ..errors import InputError
from ..i18n import tr
from ..util.find_freecad import has_freecad, user_folder
from ..util.languages import use_language
from ..util.packages import NUMERICS, PACKAGES, missing, package_of
from . import progress


class _UsersPackages:
    """Finds what the Addon Manager installed, which our throw-away profile hides.

    It is the last finder, so the user's FreeCAD is asked only if a package is nowhere else.
    """

    def __init__(self, profile: dict[str, str]) -> None:
        self._profile, self._asked = profile, False

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name not in PACKAGES or self._asked:
            return None
        self._asked = True
        os.environ.update(self._profile)  # this FreeCAD has long read its own
        own = sys.modules["FreeCAD"].getHomePath() + "bin"
        if folder := user_folder(own * has_freecad(own)):
            added = folder / "AdditionalPythonPackages"
            sys.path += [str(added / "py{}{}".format(*sys.version_info)), str(added)]  # as FreeCAD does
        return PathFinder.find_spec(name)


def _lacking(names: list[str]) -> str:
    if "FreeCAD" not in sys.modules:
        return tr("this Python lacks {module}; install it", module=names[0])
    return tr(
        "FreeCAD's Python lacks {names}; open the GPS workbench, which offers to install it", names=", ".join(names)
    )


def start(folder: str) -> None:
    if getattr(sys.modules.get("FreeCAD"), "GuiUp", False):
        from ..gui.qt import when_started  # no more: after an error here, the GUI would wait for ever

        when_started(partial(_run, Path(folder)))
    else:
        _run(Path(folder))


def _run(folder: Path) -> None:
    try:
        _answer(folder)
    except BaseException:  # such as a full disk
        traceback.print_exc(file=sys.__stderr__)
        os._exit(1)
    os._exit(0)  # an orderly end would ask about unsaved documents


def _answer(folder: Path) -> None:
    job = json.loads((folder / "job.json").read_text())
    source = job["arguments"]["source"]
    use_language()
    gc.set_threshold(200_000)  # a job makes many objects and few cycles
    if "FreeCAD" in sys.modules:
        sys.meta_path.append(_UsersPackages(job["profile"]))
    try:
        if lacking := missing(*NUMERICS):  # FreeCAD would swallow the error while it recomputes a callout
            raise InputError(_lacking(lacking))
        progress.write_to(folder / "progress")
        jobs = importlib.import_module(".without_document" if job["plain"] else ".with_document", __package__)
        answer = {"result": getattr(jobs, job["name"])(**job["arguments"])}
    except Exception as error:  # whatever it is, the user gets one line
        if isinstance(error, InputError):
            cause = str(error)
        elif isinstance(error, ModuleNotFoundError):
            cause = _lacking([package_of(error)])
        else:
            cause = tr("cannot be used: {cause}", cause=f"{type(error).__name__}: {error}")
        named = any(cause.startswith(f"{value}:") for value in job["arguments"].values())
        answer = {"error": cause if named else f"{source}: {cause}", "trace": traceback.format_exc()}
    (folder / "answer.json").write_text(json.dumps(answer))
