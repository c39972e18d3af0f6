"""Makes and exports drawings."""

from pathlib import Path
from typing import Any, TypedDict

from ..i18n import tr
from ..jobs.formats import DRAWINGS
from ..jobs.running import job
from .files import save
from .sources import File, Report, Source, input_format, output_format, standard_named, subject_of, temporary


class Drawing(TypedDict):
    placed: int
    unplaced: list[str]
    reasons: dict[str, str]  # why, by id
    overlaps: int
    files: list[str]  # one for each sheet
    report: Report  # of the check


def make_drawing(part: Any, page: Any = None, third_angle: bool | None = None, text_height: float | None = None) -> Any:
    """Puts a part object's callouts on its TechDraw drawing, as one undo step, and returns the first page.

    That is `page`, or else the part's drawing, or the pages that show the part, or new ones.
    """
    from ..document import editing, parts
    from ..drawing import pages

    if part.ViewObject:
        from ..gui.drawing.techdraw_threads import wait_for_views

        wait_for_views()
    with editing.undo_step(part.Document, tr("Make drawing")):
        return pages.draw(
            parts.part_for(part), page and pages.sheets_with(page), pages.Options(third_angle, text_height)
        )[0][0]


def export_drawing(
    source: Source,
    output: File,
    *,
    object_name: str = "",
    standard: str = "",
    page: str = "",
    new: bool = False,
    third_angle: bool | None = None,
    text_height: float | None = None,
    balloons: bool = False,
    replace_sheets: bool = False,
) -> Drawing:
    """Writes a part's drawing as PDF, SVG, DXF or `.FCStd`, as `draw` does.

    An open document is left as it is: the drawing is made from a copy, by a FreeCAD of its own.
    """
    angle = "" if third_angle is None else "third" if third_angle else "first"
    choices: Report = {"page": page, "new": new, "angle": angle, "text_height": text_height, "balloons": balloons}
    choices |= {"standard": standard_named(standard), "replace_sheets": replace_sheets, "output": Path(output)}
    with subject_of(source) as subject:
        input_format(subject)
        output_format(Path(output), DRAWINGS, subject)
        if isinstance(subject, Path):
            answer = job("draw", subject, object_name, gui=True, **choices)
        else:
            from ..document.parts import part_for

            with temporary("part.FCStd") as copy:
                save(subject, copy)
                answer = job("draw", copy, part_for(subject).Name, gui=True, **choices)
    drawn = answer["drawn"]
    return {
        "placed": drawn["placed"],
        "unplaced": drawn["unplaced"],
        "reasons": drawn["reasons"],
        "overlaps": drawn["overlaps"],
        "files": answer["files"],
        "report": answer["report"],
    }
