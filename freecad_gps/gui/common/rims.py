"""The face that a click on an edge or a corner means. FreeCAD prefers those, and a small feature shows little else."""

from functools import lru_cache

import numpy as np

from ...brep.solid import Solid
from ...check.named_features import FeatureKind, feature_at
from ...check.part import ResolvedPart
from ...errors import InputError
from ...i18n import tr
from ...model.faces import Surface
from ...satt.vectors import vec

_NARROW = (FeatureKind.KEYWAY, FeatureKind.SLOT, FeatureKind.GROOVE)


@lru_cache(maxsize=1)
def _bare(solid: Solid) -> ResolvedPart:
    return ResolvedPart(solid.model())


def _faces_at(solid: Solid, name: str) -> list[str]:
    own = solid.shape.getElement(name)
    at = vec(own.valueAt((own.FirstParameter + own.LastParameter) / 2) if name.startswith("Edge") else own.Point)
    slack = 1e-3 + solid.scale.length
    near = solid.index.faces_meeting(np.array([at, at]) + np.array([[-slack], [slack]]))
    return [each for each in near if solid.faces[each].holds(at, slack)]


def face_with_rim(solid: Solid, name: str) -> str:
    """A hole's wall, also across a countersink; a surface with this seam; or a wall of a keyway, slot or groove."""
    faces = _faces_at(solid, name)
    hollow = [each for each in faces if solid.faces[each].surface.internal]
    cones = (each for each in hollow if solid.faces[each].surface.type is Surface.CONE)
    for each in (*hollow, *(other for cone in cones for other in sorted(solid.neighbours[cone]))):
        surface = solid.faces[each].surface
        if surface.type is Surface.CYLINDER and surface.internal and each in solid.round_faces:
            return each
    if faces and set(faces) <= set(solid.whole(faces[:1])):
        return faces[0]
    narrow = {feature for each in faces if (feature := feature_at(_bare(solid), each)).kind in _NARROW}
    if len(narrow) != 1:
        raise InputError(tr("Pick a face."))
    walls = narrow.pop().faces
    return next((each for each in faces if each in walls), walls[0])
