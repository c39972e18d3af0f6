"""Faces that the callouts of a part pass over."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...i18n import tr
from ...model.callouts import GENERAL, Remark
from ...model.faces import Face, Surface
from ...satt.elements import coincide
from ...standards.characteristics import Family
from ..findings import Code, Correction, Finding
from ..frame_choice import has_opposed_points
from ..frames import FrameResult
from ..likeness import likeness
from ..named_features import name_of
from ..part import ResolvedPart
from .graph import Graph

USUAL_CLASS = "ISO 2768-mK"


def untoleranced(graph: Graph) -> Iterator[Finding]:
    """Finds the faces that no callout limits, for a part with no general tolerance that limits lengths."""
    model = graph.part.model
    known = graph.part.surface_names(name for size in model.sizes for name in graph.part.specified_faces(size))
    known |= graph.faces.keys()
    bare = [name for name, face in model.faces.items() if (face.feature or name) not in known]
    if bare:
        message = tr("The part needs a general tolerance: nothing limits {count} of its faces.", count=len(bare))
        general = Correction(USUAL_CLASS, added=Remark(id=GENERAL, faces=(), text=USUAL_CLASS))
        fixes = () if any(remark.general for remark in model.remarks) else (general,)
        yield Finding(Code.GENERAL_MISSING, message, corrections=fixes, faces=tuple(bare))


def _kind(face: Face) -> object:
    return likeness(face) if face.type is Surface.CYLINDER and face.radius else None


def _length(part: ResolvedPart, faces: Sequence[str]) -> float | None:
    points = [point for name in faces for point in part.model.outline(name)] if part.model.outline else []
    return round(float(np.ptp(np.array(points) @ part.model.faces[faces[0]].direction)), 2) if points else None


def _families(graph: Graph, held: Sequence[frozenset[str]]) -> Iterator[list[tuple[str, ...]]]:
    """Holes or pins of one diameter that are parallel or of one length, each as its faces.

    Only of diameters where one of the sets in `held` has some, and lacks some.
    """
    part, faces = graph.part, graph.part.model.faces
    kinds = {_kind(faces[names[0]]) for names in graph.faces.values()}
    alike: dict[object, dict[str, list[str]]] = {kind: {} for kind in kinds if kind}
    for name in faces if alike else ():
        if (kind := _kind(faces[name])) in alike:
            alike[kind].setdefault(faces[name].feature or name, []).append(name)
    for surfaces in (each for each in alike.values() if len(each) > 1):
        if not any(0 < len(having & surfaces.keys()) < len(surfaces) for having in held):
            continue
        families: list[tuple[Face, float | None, list[tuple[str, ...]]]] = []
        for own in surfaces.values():
            if not has_opposed_points(part, part.feature(own, False).members[0]):
                continue
            face, length = faces[own[0]], _length(part, own)
            for first, theirs, members in families:
                if part.scale.parallel(face.direction, first.direction) or (length and length == theirs):
                    members.append(tuple(own))
                    break
            else:
                families.append((face, length, [tuple(own)]))
        yield from (members for _, _, members in families)


def _is_pattern(part: ResolvedPart, family: Sequence[tuple[str, ...]]) -> bool:
    """Whether like features lie side by side at one level, and all round their middle or at one pitch."""
    faces, slack = [part.model.faces[own[0]] for own in family], 10 * part.scale.length
    axis, outline = np.array(faces[0].direction), part.model.outline
    if not all(part.scale.parallel(face.direction, faces[0].direction) for face in faces):
        return False
    places = np.array([face.point for face in faces])
    levels = [np.array([p for name in own for p in outline(name)]) @ axis for own in family] if outline else []
    ends = np.array([(own.min(), own.max()) for own in levels]) if levels else places @ axis
    places = places - np.outer(places @ axis, axis)
    pitches = np.sort(np.linalg.norm(places[:, None] - places, axis=2))[:, 1]
    radii = np.linalg.norm(places - places.mean(axis=0), axis=1)
    return bool(np.ptp(ends, axis=0).max() <= slack and min(np.ptp(radii), np.ptp(pitches)) <= slack)


def _left_out(graph: Graph, family: Sequence[tuple[str, ...]]) -> Iterator[tuple[str, ...]]:
    """Members of a pattern, however many: those with no callout, and those that share a size but not its position."""
    part = graph.part
    surfaces = {min(part.surface_names(own)): own for own in family}
    sizes = [part.surface_names(part.main_faces(size)) & surfaces.keys() for size in graph.own_sizes]
    frames = [(r.frame, part.surface_names(r.callout.faces)) for r in graph.results if isinstance(r, FrameResult)]
    framed = {name for _, own in frames for name in own & surfaces.keys()}
    located = {name for f, own in frames if f and f.characteristic.family is Family.LOCATION for name in own}
    datums = part.surface_names(name for datum in part.model.datums for name in datum.faces)
    having = framed.union(*sizes)
    lacking = {name for size in sizes if size & located for name in size - framed - datums}
    bare = surfaces.keys() - having - datums
    if having and bare and _is_pattern(part, family):
        lacking |= bare
    axes = [part.model.faces[surfaces[name][0]].element for name in having - lacking]
    for name, own in surfaces.items():
        if name in lacking and not any(coincide(part.model.faces[own[0]].element, a, part.scale) for a in axes):
            yield own


def forgotten(graph: Graph) -> Iterator[Finding]:
    """Finds features that seem left out of a callout.

    They lack the size or the frame which most like features have, or which others of their pattern have.
    """
    part, model = graph.part, graph.part.model
    sized = part.surface_names(name for size in graph.own_sizes for name in part.specified_faces(size))
    placed = part.surface_names(name for callout in (*model.tolerances, *model.datums) for name in callout.faces)
    for family in _families(graph, (sized, placed)):
        lacking: dict[tuple[str, ...], None] = {}
        for having in (sized, placed):
            axes = [model.faces[faces[0]].element for faces in family if part.surface_names(faces) & having]
            # A further length of one shaft or bore is no member of a pattern.
            without = [
                faces
                for faces in family
                if not part.surface_names(faces) & having
                and not any(coincide(model.faces[faces[0]].element, axis, part.scale) for axis in axes)
            ]
            lacking |= dict.fromkeys(without if len(without) < len(axes) else ())
        if lacking := lacking or dict.fromkeys(_left_out(graph, family)):
            names = tuple(name for faces in lacking for name in faces)
            others = [name for faces in family if faces not in lacking for name in faces]
            message = tr(
                "A size or a frame that is on the {others} leaves out the like {feature}. Is that meant?",
                feature=name_of(part, names),
                others=name_of(part, others),
            )
            yield Finding(Code.FEATURE_FORGOTTEN, message, faces=names)
