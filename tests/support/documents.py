"""Saved documents as archives, and a FreeCAD that lacks a Python package."""

import zipfile

from freecad_gps.jobs.launching import run_job
from freecad_gps.util.find_freecad import starter

# For an Init.py. It swaps each folder of Python's for one that has links to all else.
_WITHOUT = """import os, sys, tempfile
for at, folder in enumerate(sys.path):
    if "Additional" not in folder and os.path.isdir(folder) and set(os.listdir(folder)) & set({names!r}):
        sys.path[at] = tempfile.mkdtemp(dir={scratch!r})
        for name in os.listdir(folder):
            if not name.startswith({names!r}):
                os.symlink(os.path.join(folder, name), os.path.join(sys.path[at], name))
"""


def members(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def rewritten(source, target, change=lambda text: text, more=None):
    """`change` is for the text of Document.xml."""
    files = members(source)
    files["Document.xml"] = change(files["Document.xml"].decode()).encode()
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in (files | (more or {})).items():
            archive.writestr(name, data)
    return target


def draw_job(source, output, replace_sheets=False, **options):
    """`draw`, from inside FreeCAD, which has no Python program to run the command line with."""
    choices = dict.fromkeys(("part", "scope", "page", "new", "standard", "balloons", "preferences"), "") | {
        "options": options
    }
    return run_job("draw", gui=True, source=source, output=output, replace_sheets=replace_sheets, **choices)


def hiding(scratch, *modules):
    return _WITHOUT.format(names=modules, scratch=str(scratch))


def freecad_without(folder, *modules):
    """A value for FREECAD_GPS_BIN: the real FreeCAD, behind a script that hides those packages from it."""
    (folder / "Hiding").mkdir(parents=True)
    (folder / "Hiding" / "Init.py").write_text(hiding(folder, *modules))
    for name, gui in (("freecad", True), ("freecadcmd", False)):
        real = starter(gui)[0]
        (folder / name).write_text(
            f'#!/bin/sh\nPATH={real.rpartition("/")[0]}:$PATH exec {real} "$@" -M {folder / "Hiding"}\n'
        )
        (folder / name).chmod(0o755)
    return str(folder)
