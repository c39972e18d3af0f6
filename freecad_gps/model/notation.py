"""What frame and size notation share: numbers, and the many ways to type one sign."""

import re

NUMBER = r"(?:\d{1,9}(?:[.,]\d*)?|[.,]\d+)"

_SIGNS = str.maketrans(
    {"⌀": "Ø", "ø": "Ø", "∅": "Ø", "−": "-", "–": "-", "｜": "|", "\ufe0f": "", "\ufe0e": ""}
    | {chr(ord("Ⓐ") + index): f"({chr(ord('A') + index)})" for index in range(26)}
    | {chr(ord("ⓐ") + index): f"({chr(ord('A') + index)})" for index in range(26)}
)
_DIA = re.compile(r"dia(?:\.? (?=[\d.,])|(?=\d))", re.IGNORECASE)  # not "dia.5", which may be 5 or 0.5


def plain(text: str) -> str:
    """Spells each sign in one way: Ø for a diameter, (M) for a circled letter."""
    return _DIA.sub("Ø", " ".join(text.translate(_SIGNS).split()))


def read_number(text: str) -> float:
    return float(text.replace(",", ".").replace(" ", ""))


def write_number(value: float, decimals: int = 9) -> str:
    return f"{round(value, decimals) + 0.0:.{decimals}f}".rstrip("0").rstrip(".")
