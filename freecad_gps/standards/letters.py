"""Datum letters (ISO 5459)."""

import itertools
import re
from collections.abc import Collection

_ALPHABET = "ABCDEFGHJKLMNPRSTUVWYZ"  # no I, O, Q or X

# Imported letters are kept as they are, so this is wider than what `next_letter` gives out.
LETTER = re.compile(r"[A-Z][A-Z0-9]*")


def is_usual(letter: str) -> bool:
    return bool(letter) and set(letter) <= set(_ALPHABET)


def next_letter(taken: Collection[str]) -> str:
    """The first of A to Z, then AA, BB and so on, that is not taken."""
    letters = (letter * repeats for repeats in itertools.count(1) for letter in _ALPHABET)
    return next(letter for letter in letters if letter not in taken)
