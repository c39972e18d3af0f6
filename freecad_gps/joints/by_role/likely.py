"""The roles that a feature's shape allows, each with how likely it is."""

from collections.abc import Sequence
from dataclasses import replace

from ...check.holes.recognition import Hole, Shank
from ...check.named_features import FeatureKind as K
from ...check.named_features import WholeFeature, all_features
from ...check.whole_part.remaining.threads import tapping
from ...check.whole_part.unstated_threads import threads_at_drill, threads_at_minor
from ...model.roles import Role as R
from ...model.thread import Thread, threads_for
from ...satt.vectors import dot
from ...standards import machine_elements as elements
from ...standards.screws import screws_through
from ..fit_choice import for_screws
from ..holes import own_thread
from .neighbours import Neighbours

EVIDENT, LIKELY, POSSIBLE = 3, 2, 1
Odds = dict[R, int]  # of equal odds, the earlier is the likelier

_SHORT = 0.25  # diameters; a cylinder that is no longer only centres a part
_TURNED = 3.0  # radii of its largest journal; a shaft, with its teeth and cams, reaches no farther from the axis
_LONG = 2.0  # diameters; a longer one is more than a bearing needs
_WIDEST_HEAD = 2.3  # diameters; a wider counterbore is not for a screw
_RING = 3.2  # millimetres; the widest groove that holds a ring on a seat below Ø100


def odds_of(near: Neighbours, feature: WholeFeature) -> Odds:
    if feature.kind in (K.JOURNAL, K.BORE, K.HOLE, K.HOLE_PATTERN):
        if own_thread(near.part, feature.faces):
            return {R.TAPPED_HOLES if feature.internal else R.THREADED_END: EVIDENT}
        if feature.kind is K.JOURNAL:
            return _of_journal(near, feature)
        return _of_bore(near, feature) if feature.kind is K.BORE else _of_holes(near, feature)
    if feature.kind is K.GROOVE:
        return _of_groove(near, feature)
    if feature.kind is K.SLOT:
        passes = bool(feature.ends and not feature.floor and for_screws(feature.size or 0.0))
        return {R.BOLT_SLOT: LIKELY, R.GUIDE_SLOT: POSSIBLE} if passes else {R.GUIDE_SLOT: POSSIBLE}
    if feature.kind is K.SHOULDER:
        plane, seat = feature.faces, near.surfaces.face(feature.seat)
        bolted = any(near.at[s[0]].kind is K.HOLE_PATTERN for s in near.surfaces.beside(near.surfaces.of[plane[0]]))
        return {R.LOCATING_SHOULDER: LIKELY - (bolted and not seat.internal), R.MOUNTING_FACE: POSSIBLE + bolted}
    if feature.kind is K.END_FACE:
        return {R.MOUNTING_FACE: POSSIBLE, R.LOCATING_SHOULDER: POSSIBLE}
    return {R.MOUNTING_FACE: LIKELY} if feature.kind is K.FLAT_FACE else {}


def likely_thread(near: Neighbours, feature: WholeFeature) -> Thread | None:
    """A modelled thread has its pitch and its hand."""
    run = near.part.holes.at(feature.faces[0])
    if run is None or feature.faces[0] not in run.bore.faces or (isinstance(run, Shank) and not run.free):
        return None
    threads = threads_for(round(run.bore.diameter, 4), run.internal)
    if run.pitch:
        pitched = (each for each in threads if abs(each.pitch - abs(run.pitch)) < 0.01)
        return next((replace(each, left_hand=run.pitch < 0) for each in pitched), None)
    metric = (each for each in threads if each.series == "M" and each.coarse and not near.part.model.inches)
    told = threads_at_minor(round(run.bore.diameter, 6), run.internal)
    return next(iter((*told, *threads_at_drill(run.bore.diameter) * run.internal, *metric, *threads)), None)


def has_room(near: Neighbours, holes: WholeFeature) -> bool:
    """For their thread."""
    if own_thread(near.part, holes.faces):
        return True
    return any(tapping(near.part, holes.faces, list(filter(None, [likely_thread(near, holes)]))))


def bearing_seats(near: Neighbours, seats: Sequence[WholeFeature]) -> list[WholeFeature]:
    """Of the journals that could each take a bearing. Only a shaft's do, and only one from each of its ends.

    That is the largest like pair, or else a journal that has no rival on its side.
    """
    own = near.surfaces
    if not seats:
        return []
    journals = (each for each in all_features(near.part) if each.kind is K.JOURNAL)
    axis = own.face(max(journals, key=lambda each: each.size or 0.0).faces)
    if any(own.radii(surface, axis)[1] > _TURNED * (axis.radius or 0.0) for surface in own.all):
        return []
    sides: tuple[list[WholeFeature], ...] = ([], [])
    for each in (each for each in seats if own.coaxial(own.face(each.faces), axis)):
        shoulder = own.face(near.on_seat(each.faces, K.SHOULDER)[0].faces)
        sides[dot(shoulder.direction, axis.direction) > 0].append(each)
    pairs = [[a, b] for a in sides[0] for b in sides[1] if abs((a.size or 0.0) - (b.size or 0.0)) < 1e-3]
    return max(pairs, key=lambda pair: pair[0].size or 0.0, default=[side[0] for side in sides if len(side) == 1])


def seating_of(near: Neighbours, bolts: WholeFeature) -> list[tuple[WholeFeature, R]]:
    """The face that bolts draw against another part, with its spigot. Nothing where either end of them may be that."""
    hole = near.part.holes.hole_at(bolts.faces[0])
    ends = [end for end in hole.ends if end.faces and not end.heads] if hole and bolts.count > 1 else []
    flat = (K.FLAT_FACE, K.SHOULDER, K.END_FACE)
    faces = [face for end in ends if (face := near.at[end.faces[0]]).kind in flat]

    def spigots(face: WholeFeature) -> list[WholeFeature]:
        rounds = (near.at[s[0]] for s in near.surfaces.around(near.surfaces.of[face.faces[0]]))
        standing = (each for each in rounds if each.kind is K.JOURNAL and face.faces in near.abutments(each.faces))
        return [each for each in standing if _of_journal(near, each)[R.SPIGOT] == LIKELY]

    if faces[1:]:
        faces = list(filter(spigots, faces)) or [face for face in faces if near.is_outermost(face.faces)]
    if len(faces) != 1:
        return []
    return [(faces[0], R.MOUNTING_FACE), *((spigot, R.SPIGOT) for spigot in spigots(faces[0])[:1])]


def _of_journal(near: Neighbours, feature: WholeFeature) -> Odds:
    size, faces = feature.size or 0.0, feature.faces
    keyed, shouldered = bool(near.on_seat(faces, K.KEYWAY)), bool(near.on_seat(faces, K.SHOULDER))
    standing = bool(near.abutments(faces))
    short = near.length(faces) <= _SHORT * size
    for_bearing = shouldered and elements.is_bearing_bore(size) and not (keyed or short)
    for_bearing &= near.length(faces) <= _LONG * size
    odds = {
        R.SPIGOT: LIKELY if short and standing else int(standing and not keyed and near.length(faces) < size / 2),
        R.BEARING_SEAT: EVIDENT if for_bearing else LIKELY if shouldered and not short else POSSIBLE,
        R.SLIDING_FIT: POSSIBLE + (not (standing or keyed)),
        R.GEAR_SEAT: EVIDENT if keyed else POSSIBLE,
        R.SEAL_LAND: 0 if keyed else POSSIBLE + (not (standing or short)),
        R.PRESS_FIT: POSSIBLE,
    }
    run = near.part.holes.at(faces[0])
    thread = likely_thread(near, feature)
    if thread and run and (run.flanks or (thread.series == "M" and abs(thread.major - size) < 0.01)):
        odds[R.THREADED_END] = EVIDENT + 1 if run.flanks else POSSIBLE
    return {role: min(own, POSSIBLE) for role, own in odds.items()} if near.is_land(faces) else odds


def _of_bore(near: Neighbours, feature: WholeFeature) -> Odds:
    size, faces = feature.size or 0.0, feature.faces
    keyed, shouldered = bool(near.on_seat(faces, K.KEYWAY)), bool(near.on_seat(faces, K.SHOULDER))
    short = near.length(faces) <= 0.6 * _SHORT * size
    slit = near.is_slit(faces)
    for_bearing = shouldered and elements.is_bearing_outside(size) and not (keyed or short or slit)
    for_bearing &= near.length(faces) <= size
    odds = {
        R.HUB_BORE: EVIDENT if keyed else POSSIBLE,
        R.CLAMP_BORE: 0 if not slit else LIKELY if shouldered else EVIDENT,
        R.SPIGOT: LIKELY if short and shouldered else int(shouldered),
        R.BEARING_SEAT: EVIDENT if for_bearing else POSSIBLE + shouldered,
        R.SLIDING_FIT: LIKELY,
        R.PRESS_FIT: 0 if slit else POSSIBLE,
        R.SEAL_BORE: 0 if keyed or slit else POSSIBLE,
    }
    return {role: min(own, POSSIBLE) for role, own in odds.items()} if near.is_land(faces) else odds


def _of_holes(near: Neighbours, feature: WholeFeature) -> Odds:
    size, hole = round(feature.size or 0.0, 3), near.part.holes.hole_at(feature.faces[0])
    if not isinstance(hole, Hole) or feature.faces[0] not in hole.bore.faces:
        return {R.PRESS_FIT: POSSIBLE, R.SLIDING_FIT: POSSIBLE}  # counterbores
    headed, thread = any(end.heads for end in hole.ends), likely_thread(near, feature)
    for_dowel = size in elements.DOWELS and feature.count <= 2 and not headed
    clears = any(screw.has_hole(size) for screw in screws_through(size))
    odds = dict.fromkeys((R.TAPPED_HOLES, R.DOWEL_HOLES, R.BOLT_HOLES), 0)
    if thread:
        drilled = bool(threads_at_drill(hole.bore.diameter))
        open_to_doubt = for_dowel or (hole.through and (clears or headed or feature.count == 1))
        told = hole.flanks or threads_at_minor(round(hole.bore.diameter, 6), True) or (drilled and not open_to_doubt)
        likely = drilled or (not hole.through and feature.count > 2)
        odds[R.TAPPED_HOLES] = EVIDENT if told else POSSIBLE + likely
    odds[R.DOWEL_HOLES] = EVIDENT if for_dowel and feature.count == 2 else POSSIBLE + for_dowel
    if hole.through and for_screws(size):
        for_head = headed and all(head.diameter <= _WIDEST_HEAD * size for end in hole.ends for head in end.heads)
        sure = for_head or (clears and not for_dowel and feature.count > 1)
        odds[R.BOLT_HOLES] = EVIDENT if sure else LIKELY
    if feature.count > 1:
        return odds | {R.SLIDING_FIT: POSSIBLE, R.PRESS_FIT: POSSIBLE}
    bored = _of_bore(near, feature)
    odds |= {role: own if own == EVIDENT else min(own, POSSIBLE) for role, own in bored.items()}
    odds |= {R.SPIGOT: 0, R.SEAL_BORE: 0} | ({} if hole.through else {R.HUB_BORE: 0})
    evident = (R.HUB_BORE, R.CLAMP_BORE)
    return odds | {role: EVIDENT + 1 for role in evident if odds[role] == EVIDENT}


def _of_groove(near: Neighbours, feature: WholeFeature) -> Odds:
    if not set(feature.faces) <= set(feature.all_faces):
        return {}  # a relief at a shoulder
    width, diameter = feature.size or 0.0, 2 * (near.surfaces.face(feature.floor).radius or 0.0)
    seats = near.beside_groove(feature)
    depth = min((abs((near.surfaces.face(s).radius or 0.0) - diameter / 2) for s in seats), default=0.0)
    for_circlip = width <= max(_RING, diameter / 25) and depth <= max(0.07 * diameter, 0.3)
    for_o_ring = 0.5 <= depth / width <= 0.75
    if for_circlip:
        return {R.CIRCLIP_GROOVE: EVIDENT, R.O_RING_GROOVE: POSSIBLE}
    return {R.O_RING_GROOVE: POSSIBLE + for_o_ring, R.CIRCLIP_GROOVE: POSSIBLE}
