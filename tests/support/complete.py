"""Makes complete drawings, and lists what is wrong with them."""

import numpy as np

import freecad_gps
from freecad_gps.drawing import pages
from freecad_gps.drawing.report import report_of
from freecad_gps.gui.drawing.exporting import export_drawing

from .ends import stray_ends
from .freecad import feature
from .paper import paper_faults
from .stated import values_in


def placed(generic):
    part = feature(generic.shape)
    part.Label = str(generic)
    if generic.annotated:
        freecad_gps.add_callouts(part, generic.callouts)
    return part


class Drawing:
    """A part's sheets, as `draw` makes, prints and reports them."""

    def __init__(self, part, pdf):
        self.pages, drawn = pages.draw(part, [])
        self.pdf, self.report = pdf, report_of(self.pages, drawn)
        export_drawing(self.pages, pdf, fresh=True)
        self.stated = self.report["stated"]

    def reported_faults(self, largest):
        """What the report itself admits, and sheets that are over a format."""
        report = self.report
        found = [f"unplaced: {name}: {report['reasons'].get(name)}" for name in report["unplaced"]]
        found += [f"undefined: {own['what']} {own['faces'][:4]}" for own in report["undefined"] if not own["by_model"]]
        found += [f"{key}: {report[key]}" for key in ("overlaps", "crossings") if report[key]]
        return found + [f"format: {sheet['format']}" for sheet in report["sheets"] if sheet["format"] < largest]

    def misreported(self):
        """Entries whose values are not those of their text. For parts in millimetres, with no threads or limits."""
        for entry in self.stated:
            own, printed = [*entry["lengths"], *entry["angles"]], np.concatenate(values_in(entry["text"]))
            own, printed = (sorted(value for value in each if value) for each in (own, printed))
            if len(own) != len(printed) or not np.allclose(own, printed, atol=0.0051, rtol=0):
                yield f"“{entry['text']}” is reported as {own}"
            if entry["reference"] != (entry["text"].endswith(")") and not entry["text"].endswith("(E)")):
                yield f"“{entry['text']}” has reference {entry['reference']}"

    def printed_faults(self):
        return list(paper_faults(self.pdf, self.report))

    def stray_ends(self):
        return [f"{end.callout} in {end.view}: its {end.end} {end.why}" for p in self.pages for end in stray_ends(p)]
