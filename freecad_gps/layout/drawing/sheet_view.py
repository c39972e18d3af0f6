"""A view as it stands on a sheet."""

from dataclasses import dataclass

from ..placement.view import View


@dataclass(frozen=True)
class SheetView:
    """A view on a sheet, with its name and which of its marks we draw."""

    name: str
    view: View
    ours: bool = True  # so its centre lines, hatching and caption are ours to draw
    letter: str = ""  # of a section or an auxiliary view
    base: str = ""  # the view that shows where that is taken
    marked: bool = True  # that mark is ours to draw; otherwise we only keep clear of it
    scale_note: str = ""  # its scale, if that is not the sheet's
    elsewhere: tuple[tuple[str, View], ...] = ()  # the letters and views that are taken from it for other sheets

    @property
    def caption(self) -> str:
        """What we write above it."""
        if not self.ours:
            return ""
        name = f"{self.letter}-{self.letter}" if self.view.cut is not None and not self.view.window else self.letter
        words = [name] * bool(self.letter) + [f"({self.scale_note})"] * bool(self.scale_note)
        return " ".join(words)
