"""Surface textures and edge callouts as QIF's characteristics."""

from ...check.finishes import FinishResult
from ...inspection.characteristics import Characteristic
from ...inspection.design import Design
from ...model.texture import FORBIDDEN, REQUIRED, TextureValue
from .elements import Children
from .terms import NAMES

_OBTENTIONS = {REQUIRED: "MACHINING_MANDATORY", FORBIDDEN: "MACHINING_FORBIDDEN"}
_LAYS = {"=": "PARALLEL", "⊥": "PERPENDICULAR", "X": "CROSS_HATCH", "M": "MULTI_DIRECTIONAL"}
_LAYS |= {"C": "CIRCULAR", "R": "RADIAL", "P": "PARTICULATE"}


def finish_definition(own: Characteristic) -> tuple[str, Children]:
    """With QIF's name for it. Its surface texture is an upper limit of Ra; other limits are lengths of our own."""
    low, high = own.limits
    if own.limits == (None, None):
        return NAMES["note"], {"WhatToMeasure": own.text}
    if own.parameter == "Ra" and low is None:
        return NAMES["texture"], {"RoughnessAverage": high}
    what = f"Surface texture {own.text} (µm)" if own.parameter else f"Edge ISO 13715 {own.text} (mm)"
    return "UserDefinedLinear", {
        "Tolerance": {"MaxValue": high, "MinValue": low, "DefinedAsLimit": True},
        "WhatToMeasure": what,
    }


def texture_nominal(design: Design, own: Characteristic) -> Children:
    """QIF has no word for all the rest of the surfaces."""
    assert isinstance(own.result, FinishResult) and isinstance(own.result.value, TextureValue)
    value, rest = own.result.value, not own.faces and any(texture.faces for texture in design.model.textures)
    return {
        "Obtention": _OBTENTIONS.get(value.removal),
        "Applicability": "SPECIFIED_SURFACE_ONLY" if own.faces else None if rest else "ALL_PART_SURFACES",
        "ProductionMethod": value.process or None,
        "DirectionOfLay": _LAYS.get(value.lay),
        "OtherSurfaceParameter": "All surfaces that have no texture of their own" if rest else None,
    }
