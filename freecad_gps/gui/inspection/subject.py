"""The part under inspection, as the dock and its thread read it."""

from dataclasses import dataclass, replace

from ...brep.solid import Solid
from ...document.reading import Annotated
from ...inspection.design import Design


@dataclass(frozen=True)
class Subject:
    """A part where the document places it, with a shape of its own that another thread may read."""

    annotated: Annotated
    design: Design
    solid: Solid
    shape: tuple[object, ...]  # with its place
    said: tuple[object, ...]  # by its callouts


def subject_of(annotated: Annotated, before: Subject | None) -> Subject:
    """A part's `Subject`. It is the one from `before` for as long as the part and its callouts stay the same."""
    model, shape = annotated.model, (annotated.solid, annotated.part.getGlobalPlacement())
    numbers = [callout.number for callout in model.callouts]
    said = model.callouts, numbers, annotated.owners, model.standard, model.balloons, model.dimensioning
    if before and (before.shape, before.said) == (shape, said):
        return before
    placed, solid = annotated.where_placed()
    bare = solid.model()
    own = replace(placed, outline=bare.outline, touching=bare.touching, probe=bare.probe)
    return Subject(annotated, Design(own), solid, shape, said)
