"""A part of an assembly's file, with what its solid tells."""

from dataclasses import replace
from typing import Any

from ..errors import InputError
from ..i18n import tr
from ..model.assembly import Component
from .bind_callouts import fitted_faces
from .patches import described
from .sampling import outline_of
from .solid import Solid


def with_solid(part: Component, shape: Any, edges: bool) -> Component:
    """With the outlines of all its faces. Those with `edges` are as a document has them; a file keeps no edges."""
    solid, names = Solid(shape), tuple(part.model.faces)
    if fitted_faces(part.name, names, part.model, solid) != names:
        raise InputError(tr("its faces have other names than those of its solid; convert the file to .FCStd and back"))
    outlines = {name: outline_of(face) for name, face in solid.faces.items()}
    if not edges:
        outlines = {name: own._replace(edges=()) for name, own in outlines.items()}
        outlines |= {name: own for name, own in part.outlines.items() if own.points}
    return replace(part, model=described(part.model, solid), outlines=outlines)
