"""Reads the values in a callout's text as a machinist would, without our own parsers."""

import re

_NUMBER = r"\d*\.?\d+"
_NOT_VALUES = re.compile(
    rf"^\(?\d+ ?[×X] (?=\D|{_NUMBER}(?![\d.]*°$))"  # a count
    rf"|[±+]{_NUMBER}°?(?:/[-+]?{_NUMBER}°?)?| 0/-{_NUMBER}°?| -{_NUMBER}/-{_NUMBER}"  # deviations
    r"| (?!R\d)[A-Za-z]{1,2}\d{1,2}(?![\d.])"  # an ISO 286 class
)


def values_in(text):
    """Its lengths and its angles."""
    numbers = re.findall(rf"({_NUMBER})(°?)", _NOT_VALUES.sub(" ", re.sub(r"^\(?\d+× (?=[\d.]+°\)?$)", "", text)))
    return [float(n) for n, degrees in numbers if not degrees], [float(n) for n, degrees in numbers if degrees]


def entry_for(text, reference=False):
    """As in the report's `stated`."""
    lengths, angles = values_in(text)
    return {"text": text, "lengths": lengths, "angles": angles, "reference": reference or text.startswith("(")}
