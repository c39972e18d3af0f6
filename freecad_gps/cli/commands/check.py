"""The command `check`, which checks the callouts of any number of files."""

import json
import multiprocessing
import os
import threading
from argparse import Namespace
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path
from typing import Any

from ...api.check import check_callouts
from ...errors import InputError
from ...i18n import tr
from ...jobs.formats import Format, check_output
from ...jobs.progress import Meter, silence
from ...jobs.running import complain
from ...util.languages import use_language
from ..console import spell_out_what_is_lacking
from ..output import ERRORS_FOUND, OK, UNUSABLE
from ..text import has_errors, report_lines

Data = dict[str, Any]

_IN_FOLDERS = (".fcstd", ".gps.json", *Format.STEP.value)


def _files_in(folder: Path) -> list[Path]:
    found = []
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        found += [Path(parent, n) for n in sorted(names) if n.lower().endswith(_IN_FOLDERS) and not n.startswith(".")]
    return found


def _entry(path: Path, part: str, standard: str) -> Data:
    try:
        if path.is_dir():
            raise InputError(tr("{path}: the folder holds no file that can be checked", path=path))
        return {"file": str(path)} | check_callouts(path, standard=standard, object_name=part)
    except InputError as error:
        return {"file": str(path), "error": str(error)}


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _start_worker() -> None:
    """On Windows and macOS it is a new Python, which has none of what `main` has set up."""
    silence()
    use_language()
    spell_out_what_is_lacking()
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _entries(paths: Sequence[Path], options: Namespace) -> Iterator[Data]:
    """In the order of the paths."""
    if not paths[1:]:
        yield _entry(paths[0], options.object, options.standard)
        return
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    pool = ProcessPoolExecutor(min(options.jobs or cores, len(paths), 60), initializer=_start_worker)
    meter = Meter(tr("{count} files", count=len(paths)), patience=5)
    try:
        tasks = [pool.submit(_entry, path, options.object, options.standard) for path in paths]
        for path, task in zip(paths, tasks, strict=True):
            meter.follow(task, lambda: sum(each.done() for each in tasks) / len(tasks))
            if isinstance(fault := task.exception(), BrokenProcessPool):  # some file took all the workers down
                with ProcessPoolExecutor(1, initializer=_start_worker) as alone:
                    fault = (task := alone.submit(_entry, path, options.object, options.standard)).exception()
            if isinstance(fault, ModuleNotFoundError):  # no fault of the file
                raise fault
            cause = tr("cannot be used: {cause}", cause=f"{type(fault).__name__}: {fault}")
            yield {"file": str(path), "error": f"{path}: {cause}"} if fault else task.result()
    finally:
        pool.shutdown(cancel_futures=True)


def _status(entry: Data, finished: bool) -> int:
    if "error" in entry:
        return UNUSABLE
    return ERRORS_FOUND if has_errors(entry) or (finished and not entry["finished"]) else OK


def check(options: Namespace) -> int:
    paths = [path for given in options.files for path in (_files_in(given) if given.is_dir() else []) or [given]]
    if options.junit:
        check_output(options.junit, (Format.XML,))
    files, statuses = [], []
    for entry in _entries(paths, options):
        files.append(entry)
        statuses.append(_status(entry, options.finished))
        if "error" in entry:
            complain(entry["error"])
        elif not options.json:
            print(f"{entry['file']}: {entry['answer']}", *report_lines(entry), sep="\n")
    if options.junit:
        from ..junit import write_junit

        write_junit(files, options.junit, options.finished)
    several = len(files) > 1 or options.files[0].is_dir()
    if options.json and (several or UNUSABLE not in statuses):
        print(json.dumps({"files": files} if several else files[0], indent=1))
    elif several:
        counts = {"errors": statuses.count(ERRORS_FOUND), "unusable": statuses.count(UNUSABLE)}
        print(tr("Files: {count}. With errors: {errors}. Unusable: {unusable}.", count=len(files), **counts))
    return max(statuses)
