"""Tolerances all the parts of an assembly."""

from dataclasses import astuple
from pathlib import Path

from ..errors import InputError
from ..i18n import tr
from ..jobs.formats import ASSEMBLIES, Format
from ..jobs.launching import has_kernel
from ..jobs.progress import Meter
from ..jobs.running import job, naming
from .sources import File, Report, Source, Subject, changing, input_format, output_format, standard_named


def propose_assembly(
    assembly: Source,
    output: File | None = None,
    *,
    least_cost: bool = False,
    standard: str = "",
    grade: str = "",
    percent: float | None = None,
    table: File | None = None,
    restore: bool = False,
) -> Report:
    """Gives every part of an assembly its callouts, as `propose` does. Returns the report of `propose --json`."""
    choices = {"least_cost": least_cost, "standard": standard, "grade": grade, "percent": percent, "restore": restore}
    values = None if table is None else Path(table)
    found: Report = changing(assembly, output, lambda subject, path: mechanism_answer(subject, path, choices, values))[
        "report"
    ]
    return found


def mechanism_answer(subject: Subject, output: Path | None, choices: Report, table: Path | None) -> Report:
    """The report, and its lines of text."""
    from ..jobs import mechanism
    from ..joints.values import load_table
    from ..model.assembly_file import load_assembly, save_assembly
    from ..util.progress import watched

    if not (isinstance(subject, Path) and output):
        raise InputError(tr("Give the assembly as a .gps.json file, or as the content of one."))
    input_format(subject, (Format.NEUTRAL,))
    rows = list(map(astuple, load_table(table))) if table else []
    choices = choices | {"standard": standard_named(choices["standard"]), "table": rows}
    plain, assembly = output_format(output, ASSEMBLIES, subject, table) is Format.NEUTRAL, load_assembly(subject)
    if not plain or (any(part.model.solid for part in assembly.parts) and has_kernel()):
        return job("propose_assembly", subject, "", plain=plain, output=output, choices=choices)
    meter = Meter(subject)
    try:
        with naming(subject), watched(meter.tell):
            found, answer = mechanism.mechanism_answer(assembly, choices)
    finally:
        meter.clear()
    save_assembly(found.assembly, output)
    return answer
