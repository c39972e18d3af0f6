"""Reads the values in a callout's text as a machinist would, without our own parsers of sizes."""

import re

from freecad_gps.check.dimensions import judge_dimension
from freecad_gps.check.part import ResolvedPart
from freecad_gps.document.reading import read_part
from freecad_gps.model.callouts import Size
from freecad_gps.scheme.planning import dimension_scheme

_NUMBER = r"\d*\.?\d+"
_NOT_VALUES = re.compile(
    r"^\(?\d+× "  # a count
    r"|(?<![^ –])(?!R)[A-Z]\d+(?![\d.])"  # the label of a hole in a table
    rf"|[±+]{_NUMBER}°?(?:/[-+]?{_NUMBER}°?)?| 0/-{_NUMBER}°?| -{_NUMBER}/-{_NUMBER}"  # deviations
    r"| (?!R\d)[A-Za-z]{1,2}\d{1,2}(?![\d.])"  # an ISO 286 class
)


def values_in(text):
    """Its lengths and its angles."""
    numbers = re.findall(rf"({_NUMBER})(°?)", _NOT_VALUES.sub(" ", text))
    return [float(n) for n, degrees in numbers if not degrees], [float(n) for n, degrees in numbers if degrees]


def entry_for(text, reference=False):
    """As in the report's `stated`."""
    lengths, angles = values_in(text)
    return {"text": text, "lengths": lengths, "angles": angles, "reference": reference or text.startswith("(")}


def stated_by_scheme(part):
    """The entries that a part's sheet would have, from the callouts' texts; and what the scheme leaves open."""
    model = read_part(part).with_whole_features()
    scheme = dimension_scheme(ResolvedPart(model))
    bracketed = {dimension.id for dimension in scheme.every_dimension if dimension.reference}
    whole = ResolvedPart(scheme.added_to(model))
    stated = [
        entry_for(each.text if isinstance(each, Size) else judge_dimension(whole, each).text, each.id in bracketed)
        for each in (*whole.model.sizes, *whole.model.dimensions)
    ]
    return stated, scheme.undefined
