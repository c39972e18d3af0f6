"""A tolerance frame and its notation: `characteristic|zone|datum|datum|datum`."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from ..errors import InputError
from ..i18n import tr
from ..standards.characteristics import ALIASES, Characteristic
from .notation import NUMBER, plain, read_number, write_number


@dataclass(frozen=True)
class DatumLetter:
    letter: str
    material: str = ""  # "", "M" or "L"
    unknown: str = ""  # modifiers that we keep but cannot judge

    def __str__(self) -> str:
        return self.letter + _circled(self.material) + self.unknown


@dataclass(frozen=True)
class DatumRef:
    """One datum cell: a single datum, or the letters of a common datum."""

    letters: tuple[DatumLetter, ...]

    @classmethod
    def single(cls, letter: str) -> DatumRef:
        return cls((DatumLetter(letter),))

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(part.letter for part in self.letters)

    @property
    def label(self) -> str:
        return "-".join(self.names)

    def with_material(self, material: str) -> DatumRef:
        return DatumRef(tuple(replace(part, material=material) for part in self.letters))

    def __str__(self) -> str:
        return "-".join(map(str, self.letters))


@dataclass(frozen=True)
class Frame:
    characteristic: Characteristic
    value: float  # millimetres
    zone: str = ""  # "", "Ø" or "SØ"
    combination: str = ""  # "", "CZ" or "SZ"
    material: str = ""
    datums: tuple[DatumRef, ...] = ()
    unknown: str = ""

    @property
    def letters(self) -> tuple[str, ...]:
        return tuple(name for datum in self.datums for name in datum.names)

    @property
    def zone_text(self) -> str:
        text = f"{self.zone}{write_number(self.value)} {self.combination}".strip() + _circled(self.material)
        return text + (self.unknown if self.unknown.startswith("/") else f" {self.unknown}".rstrip())

    def with_datum(self, index: int, datum: DatumRef | None) -> Frame:
        """The frame with one datum cell replaced, or removed."""
        cell = (datum,) if datum else ()
        return replace(self, datums=self.datums[:index] + cell + self.datums[index + 1 :])

    def __str__(self) -> str:
        return "|".join([self.characteristic.value, self.zone_text, *map(str, self.datums)])


def _circled(letter: str) -> str:
    return f"({letter})" if letter else ""


def _key(name: str) -> str:
    return re.sub(r"[\s_-]", "", name.lower())


_NAMES = {_key(name): c for c in Characteristic for name in (c.value, c.symbol)} | ALIASES
_ZONE = re.compile(rf"(S ?Ø|Ø)? ?(-?{NUMBER})(?![\d.,]|E[-+]?\d)(?: ?MM\b)?(.*)")
_DATUM = re.compile(r"([A-Z][A-Z0-9]*) ?((?:[(\[><].*)?)")
_MATERIAL = re.compile(r"\( ?([ML]) ?\)")
_COMBINATION = re.compile(r"(?<![A-Z])([CS]Z)(?![A-Z])")


@lru_cache(maxsize=4096)
def parse_frame(text: str) -> Frame:
    """Reads frame notation. Modifiers that we do not know are kept in `unknown`."""
    name, *cells = (cell.strip() for cell in plain(text).strip("| ").split("|"))
    if not name:
        raise InputError(tr("The frame has no symbol yet."))
    if _key(name) not in _NAMES:
        raise InputError(tr("“{name}” is not a geometrical characteristic.", name=name))
    if not cells:
        raise InputError(tr("The frame has no tolerance value yet."))
    zone = _ZONE.fullmatch(cells[0].upper())
    if not zone:
        raise InputError(tr("“{text}” is not a tolerance value such as 0.1 or Ø0.2 CZ(M).", text=cells[0]))
    material, rest = _take(_MATERIAL, zone[3])
    combination, rest = _take(_COMBINATION, rest)
    return Frame(
        characteristic=_NAMES[_key(name)],
        value=read_number(zone[2]),
        zone=(zone[1] or "").replace(" ", ""),
        combination=combination,
        material=material,
        datums=tuple(_parse_datum(cell) for cell in cells[1:]),
        unknown=rest,
    )


def _parse_datum(cell: str) -> DatumRef:
    letters = []
    for part in cell.upper().split("-"):
        match = _DATUM.fullmatch(part.strip())
        if not match:
            raise InputError(tr("“{text}” is not a datum such as A, B(M) or A-B.", text=cell))
        letters.append(DatumLetter(match[1], *_take(_MATERIAL, match[2])))
    return DatumRef(tuple(letters))


def _take(pattern: re.Pattern[str], text: str) -> tuple[str, str]:
    """The first match of a modifier, and the text without it."""
    match = pattern.search(text)
    return match[1] if match else "", " ".join(pattern.sub(" ", text, count=1).split())


def letters_in(text: str) -> set[str]:
    """The datum letters that a frame names, even if the rest of it cannot be read."""
    cells = plain(text).strip("| ").upper().split("|")[2:]
    return {match[1] for cell in cells for part in cell.split("-") if (match := _DATUM.match(part.strip()))}


def rename_datum(text: str, old: str, new: str) -> str:
    """The frame's text with one datum letter changed, even if the rest of it cannot be read."""
    if old not in letters_in(text):
        return text
    cells = plain(text).strip("| ").split("|")
    letter = re.compile(rf"(^|-)\s*{re.escape(old)}(?![A-Z0-9])", re.IGNORECASE)
    return "|".join(cells[:2] + [letter.sub(rf"\g<1>{new}", cell) for cell in cells[2:]])
