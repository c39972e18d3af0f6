"""The fourteen geometrical characteristics of ISO 1101."""

from __future__ import annotations

from enum import Enum

from ..i18n import mark, tr


class Family(Enum):
    FORM = "form"
    PROFILE = "profile"
    ORIENTATION = "orientation"
    LOCATION = "location"
    RUNOUT = "runout"


class Characteristic(Enum):
    """The value is the name in frame notation."""

    family: Family
    symbol: str
    _title: str

    STRAIGHTNESS = "straightness", Family.FORM, "⏤", mark("Straightness")
    FLATNESS = "flatness", Family.FORM, "⏥", mark("Flatness")
    ROUNDNESS = "roundness", Family.FORM, "○", mark("Roundness")
    CYLINDRICITY = "cylindricity", Family.FORM, "⌭", mark("Cylindricity")
    LINE_PROFILE = "line-profile", Family.PROFILE, "⌒", mark("Line profile")
    SURFACE_PROFILE = "surface-profile", Family.PROFILE, "⌓", mark("Surface profile")
    PARALLELISM = "parallelism", Family.ORIENTATION, "∥", mark("Parallelism")
    PERPENDICULARITY = "perpendicularity", Family.ORIENTATION, "⟂", mark("Perpendicularity")
    ANGULARITY = "angularity", Family.ORIENTATION, "∠", mark("Angularity")
    POSITION = "position", Family.LOCATION, "⌖", mark("Position")
    COAXIALITY = "coaxiality", Family.LOCATION, "◎", mark("Coaxiality")
    SYMMETRY = "symmetry", Family.LOCATION, "⌯", mark("Symmetry")
    CIRCULAR_RUNOUT = "circular-runout", Family.RUNOUT, "↗", mark("Circular run-out")
    TOTAL_RUNOUT = "total-runout", Family.RUNOUT, "⌰", mark("Total run-out")

    def __new__(cls, name: str, family: Family, symbol: str, title: str) -> Characteristic:
        member = object.__new__(cls)
        member._value_ = name
        member.family, member.symbol, member._title = family, symbol, title
        return member

    @property
    def title(self) -> str:
        return tr(self._title)


# How an intersection or orientation plane can lie to its datum. Symmetry means that it holds the axis.
PLANE_RELATIONS = (
    Characteristic.PARALLELISM,
    Characteristic.PERPENDICULARITY,
    Characteristic.ANGULARITY,
    Characteristic.SYMMETRY,
)

# Other spellings that input takes.
ALIASES = {
    "circularity": Characteristic.ROUNDNESS,
    "concentricity": Characteristic.COAXIALITY,
    "◯": Characteristic.ROUNDNESS,
    "▱": Characteristic.FLATNESS,
    "//": Characteristic.PARALLELISM,
    "⫽": Characteristic.PARALLELISM,
    "⊥": Characteristic.PERPENDICULARITY,
    "⏊": Characteristic.PERPENDICULARITY,
    "⦟": Characteristic.ANGULARITY,
    "⌾": Characteristic.COAXIALITY,
}
