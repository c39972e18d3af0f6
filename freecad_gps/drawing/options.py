"""What the user may choose for a drawing."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Options:
    """What is not given stays as the drawing has it, or on a new one is chosen for it."""

    third_angle: bool | None = None
    text_height: float | None = None  # millimetres
    callouts_only: bool | None = None  # a new drawing is complete
    template: str = ""  # the path of a TechDraw template
    format: str = ""  # such as "A3"
    scale: float | None = None  # millimetres on paper for one of the part
    fit_table: bool | None = None
    rearrange: bool = False  # a complete drawing is planned afresh
