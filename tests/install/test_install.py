"""The three ways to install, each into a home of its own, and the examples of the manual."""

import os
import re
import shutil
import subprocess
import sys

import pytest

from freecad_gps.util.find_freecad import freecad_command, starter
from support.commands import gps, refused
from support.paths import CHECKOUT, EXAMPLES

IN_FREECAD = """
import os, traceback, FreeCAD, FreeCADGui
from PySide import QtCore
def run():
    try:
        FreeCADGui.activateWorkbench("GPSWorkbench")
        import freecad_gps
        from freecad_gps.gui.examples import open_example
        open_example("shaft.gps.json")
        report = freecad_gps.check_callouts(FreeCAD.ActiveDocument.Solid)
        said = [freecad_gps.__file__, *{entry["verdict"] for entry in report["tolerances"]}]
        if os.path.exists(path := FreeCAD.getUserAppDataDir() + "Mod/GPS/package.xml"):
            data = FreeCAD.Metadata(path)
            same = str(data.Version).startswith(freecad_gps.__version__)
            said += [data.Name, same, data.Content["workbench"][0].Classname]
    except BaseException:
        said = [traceback.format_exc()]
    with open(os.environ["FREECAD_USER_HOME"] + "/said", "w") as file:
        file.write(" ".join(map(str, said)))
    os._exit(0)
QtCore.QTimer.singleShot(0, run)
"""


def run(*words, cwd=None, status=0, **environment):
    done = subprocess.run(list(map(str, words)), cwd=cwd, env=os.environ | environment, capture_output=True, text=True)
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout


def started(home):
    (home / "try.py").write_text(IN_FREECAD)
    command, environment = freecad_command(home / "try.py", home, gui=True)
    subprocess.run(command, env=environment, cwd=home, capture_output=True, timeout=300)
    return (home / "said").read_text()


@pytest.fixture
def repository(tmp_path_factory):
    """The files as they stand, whether committed or not."""
    folder = tmp_path_factory.mktemp("source") / "GPS"
    shutil.copytree(
        CHECKOUT, folder, ignore=shutil.ignore_patterns(".*", "build", "__pycache__", "*.egg-info", "*.FCStd")
    )
    return folder


@pytest.mark.every_version
def test_as_the_addon_manager_does_it(repository, tmp_path):
    shutil.copytree(repository, tmp_path / "Mod" / "GPS")
    place, *said = started(tmp_path).split()
    assert (place.startswith(str(tmp_path)), said) == (True, ["valid", "GPS", "True", "GPSWorkbench"])


@pytest.mark.parametrize("way", ["wheel", "git"])
@pytest.mark.wide("git")
def test_with_pip(repository, tmp_path, way):
    run(sys.executable, "-m", "venv", "--system-site-packages", tmp_path / "venv")
    pip, program = tmp_path / "venv" / "bin" / "pip", tmp_path / "venv" / "bin" / "freecad-gps"
    if way == "wheel":
        run(pip, "wheel", "-q", "--no-deps", "-w", tmp_path, repository)
    else:
        for words in ("init -q", "add .", "-c user.name=test -c user.email= commit -qm all"):
            run("git", *words.split(), cwd=repository)
    run(pip, "install", "-q", next(tmp_path.glob("*.whl")) if way == "wheel" else f"git+{repository.as_uri()}")
    package = next(tmp_path.glob("venv/lib/*/site-packages/freecad_gps"))
    for pattern in ("*.py", "*.qm", "*.svg"):
        sources = [path.relative_to(CHECKOUT / "freecad_gps") for path in (CHECKOUT / "freecad_gps").rglob(pattern)]
        assert sources and all((package / path).exists() for path in sources)
    (tmp_path / "work").mkdir()
    shutil.copy(CHECKOUT / "tests" / "saved" / "housing-format-1.FCStd", tmp_path / "work" / "a.FCStd")
    assert "15 valid" in run(program, "check", "a.FCStd", cwd=tmp_path / "work")
    if way == "wheel":
        assert "placed: 15" in run(program, "draw", "a.FCStd", "-o", "a.pdf", "--callouts-only", cwd=tmp_path / "work")
        (home := tmp_path / "home").mkdir()
        for _ in range(2):
            run(program, "link", FREECAD_USER_HOME=str(home))
        assert started(home).split()[1:] == ["valid"]
        run(program, "link", "--remove", "--mod", home / "Mod")
        assert (list((home / "Mod").iterdir()), (package / "observer.py").exists()) == ([], True)


def test_link_leaves_another_install_alone(tmp_path):
    (tmp_path / "GPS").mkdir()
    (tmp_path / "GPS" / "Init.py").write_text("mine")
    assert "left alone" in refused("link", "--mod", tmp_path)
    assert (tmp_path / "GPS" / "Init.py").read_text() == "mine"


@pytest.mark.parametrize(
    ("place", "takes"),
    [
        ("Applications/FreeCAD 1.0.app/Contents/Resources/bin/freecadcmd", ""),
        ("Program Files/FreeCAD 1.0/bin/FreeCADCmd", ""),
        ("Local/Programs/FreeCAD 1.1/bin/freecadcmd", ""),
        ("Downloads/FreeCAD_1.0.2-conda-Linux-x86_64-py311.AppImage", '[ "$1" = freecadcmd ] && shift &&'),
        ("path/flatpak", '[ "$1 $4 $5" = "run --command=FreeCADCmd org.freecad.FreeCAD" ] && shift 5 &&'),
    ],
)
def test_freecad_is_found_where_its_packages_put_it(tmp_path, place, takes):
    """The real FreeCAD, behind a script that stands where the package's own program would."""
    (tmp_path / ".local/share/flatpak/app/org.freecad.FreeCAD").mkdir(parents=True)
    (program := tmp_path / place).parent.mkdir(parents=True)
    program.write_text(f'#!/bin/sh\n{takes} PATH=/usr/bin:/bin exec {starter(gui=False)[0]} "$@"\n')
    program.chmod(0o755)
    folders = {"HOME": "", "PATH": "path", "ProgramFiles": "Program Files", "LOCALAPPDATA": "Local"}
    gps("check", EXAMPLES / "housing.step", **{name: str(tmp_path / own) for name, own in folders.items()})


def test_the_commands_of_the_manual(tmp_path):
    """In one folder, the README's first. A line that is meant to end with status 1 says so."""
    (tmp_path / "examples").symlink_to(EXAMPLES)
    pages = "".join(page.read_text("utf-8") for page in (CHECKOUT / "README.md", *sorted(CHECKOUT.glob("docs/*.md"))))
    lines = re.findall(r"(?m)^(?:freecad-gps|python3 -m freecad_gps) (.*)", pages)
    assert len(lines) > 12
    for line in dict.fromkeys(lines):
        words, status = line.partition("#")[0].split(), int("# status 1" in line)
        places = {"PYTHONPATH": str(CHECKOUT), "FREECAD_USER_HOME": str(tmp_path)}
        run(sys.executable, "-m", "freecad_gps", *words, cwd=tmp_path, status=status, **places)
    script = "\n".join(re.findall(r"(?s)```python\n(.*?)```", pages))
    (tmp_path / "manual.py").write_text(
        f"import os\nimport FreeCAD as App\nos.chdir({str(tmp_path)!r})\n{script}", "utf-8"
    )
    run(sys.executable, CHECKOUT / "scripts" / "in_freecad.py", tmp_path / "manual.py")
