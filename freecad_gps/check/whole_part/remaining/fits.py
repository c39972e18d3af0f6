"""What a general tolerance cannot hold: fits, keyways and datums, each of which needs callouts of its own."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import takewhile

from ....i18n import tr
from ....model.callouts import Datum, Indication, Size, Tolerance, key_of
from ....model.frame import DatumRef, Frame
from ....model.frame_text import parse_frame
from ....model.notation import write_number
from ....model.size import parse_size
from ....standards.characteristics import Characteristic as C
from ....standards.general_values import general_value
from ....standards.letters import next_letter
from ....standards.machine_elements import KEYWAY_CLASSES
from ...findings import Code, Correction, Finding
from ...frame_choice import family_of, length_of, reference, related_frame, usual_feature
from ...named_features import FeatureKind as K
from ...named_features import WholeFeature, all_features, feature_at, name_of, surfaces_of
from ...part import ResolvedPart
from ...phrases import control, control_of, datum_needs, needs
from ...rules.asme_rules import in_asme_terms
from ..graph import Body, Graph
from .fixes import adding, are_sound
from .lines import Fix, Lack

_ROUND = (K.JOURNAL, K.BORE)
_FITTED = (*_ROUND, K.HOLE, K.HOLE_PATTERN, K.SLOT, K.KEYWAY)
_VALUES = (0.005, 0.01, 0.02, 0.03, 0.05, 0.1, 0.2)
_COARSEST = "H8"  # a wider tolerance is no fit that locates anything


def _width(text: str) -> float:
    limits = parse_size(text).limits
    return limits[0] - limits[1] if limits else 0.0


class Fits:
    def __init__(self, graph: Graph) -> None:
        self.graph, self.part = graph, graph.part
        self._used = {letter for system in graph.systems for d in system.datums for letter in d.label.split("-")}
        self._letters = {s: d.label for d in self.part.usable_datums for s in self._surfaces(d.feature.faces)}
        self._keyways = [feature for feature in all_features(self.part) if feature.kind is K.KEYWAY]

    def _surfaces(self, faces: Sequence[str] | frozenset[str]) -> frozenset[str]:
        return self.part.surface_names(faces)

    def _tolerance_of(self, feature: WholeFeature) -> float | None:
        """Of its size."""
        own = self.part.try_feature(feature.faces, True) if self.part.sizes_on(feature.faces) else None
        limits = self.part.limits_of(own.members[0]) if own else None
        return limits[0] - limits[1] if limits else None

    @cached_property
    def _fits(self) -> dict[WholeFeature, float]:
        """The features that are made to a fit, with their tolerances."""
        found: dict[WholeFeature, float] = {}
        for feature in (each for each in all_features(self.part) if each.kind in _FITTED and each.size):
            if (own := self._tolerance_of(feature)) is not None:
                coarsest = _width(f"{write_number(min(feature.size or 0.0, 3000), 3)} {_COARSEST}")
                found |= {feature: own} if own <= coarsest + 1e-9 else {}
        return found

    @cached_property
    def _anchors(self) -> list[WholeFeature]:
        """What the first datum would be on a part that has none: two like seats on one axis, or its main fit."""
        if self.part.model.datums:
            return []
        surfaces, seats = surfaces_of(self.part), [feature_at(self.part, own.seat[0]) for own in self._keyways]
        rounds = [each for each in self._fits if each.kind in _ROUND and each not in seats]
        for index, one in enumerate(rounds):
            for other in (each for each in rounds[:index] if each.kind is one.kind and each.size == one.size):
                if surfaces.coaxial(surfaces.face(one.faces), surfaces.face(other.faces)):
                    return [other, one]
        return sorted(self._fits or seats, key=lambda each: (each.kind not in _ROUND, -(each.size or 0.0)))[:1]

    @cached_property
    def _new_datums(self) -> tuple[Datum, ...]:
        first = next_letter(())
        letters = zip((first, next_letter([first])), self._anchors, strict=False)
        return tuple(Datum(id=letter, faces=each.faces, derived=True) for letter, each in letters)

    @cached_property
    def _trial(self) -> ResolvedPart:
        """The part with its new datums."""
        return ResolvedPart(replace(self.part.model, datums=self._new_datums)) if self._new_datums else self.part

    @cached_property
    def _candidates(self) -> list[DatumRef]:
        """The datums, those of the main system first."""
        if self._new_datums:
            return [reference(*(datum.id for datum in self._new_datums))]
        datums = (*(d for s in self.graph.systems for d in s.datums if d.label), *self.part.usable_datums)
        return [reference(*label.split("-")) for label in dict.fromkeys(datum.label for datum in datums)]

    def _frame(self, faces: Sequence[str], datums: Sequence[DatumRef], width: float | None) -> Tolerance | None:
        """The frame that holds a feature to datums. A seat on the datum axis gets a run-out, which is easy to check."""
        part = self._trial
        feature = usual_feature(part, faces)
        options: list[tuple[Frame, bool]] = []
        if feature_at(self.part, faces[0]).kind in _ROUND and not feature.is_group:
            options += [(Frame(C.CIRCULAR_RUNOUT, 0.1, datums=(datum,)), False) for datum in datums[:1]]
        if frame := related_frame(part, feature, datums, feature.is_group):
            if frame.characteristic is C.COAXIALITY and options:
                options.append((replace(frame, characteristic=C.CIRCULAR_RUNOUT, zone=""), False))
            options.append((in_asme_terms(frame, feature) if part.asme else frame, feature.derived))
        for frame, derived in options:
            usual = general_value(family_of(frame), length_of(part, feature))
            value = next((x for x in _VALUES if x >= width - 1e-9), usual) if width else usual
            added = Tolerance(id="", faces=tuple(faces), frame=str(replace(frame, value=value)), derived=derived)
            if are_sound(part, [added]):
                return added
        return None

    def _words(self, frame: Tolerance) -> str:
        return control(parse_frame(frame.frame))

    def _is_related(self, faces: Sequence[str]) -> bool:
        """Whether a frame or a toleranced distance holds each of its surfaces to something else."""

        def is_held(surface: str) -> bool:
            frames = (result.frame for result in self.graph.frames_on.get(surface, ()) if result.frame)
            if any(frame.datums or frame.grouping == "CZ" or frame.characteristic is C.POSITION for frame in frames):
                return True
            return self._letters.get(surface) in self._used or any(
                size.distance for size in self.graph.sizes_on.get(surface, ())
            )

        return all(map(is_held, self._surfaces(faces)))

    def lacks(self, told: Collection[str]) -> Iterator[Lack]:
        """`told` has the faces of the seats that other lines are about. Their fixes see to the keyways too."""
        keyways = [keyway for keyway in self._keyways if keyway.seat[0] not in told]
        yield from self._datums()
        yield from self._keyed_seats(keyways)
        yield from self._unrelated()
        yield from filter(None, map(self._keyway, keyways))

    def _datums(self) -> Iterator[Lack]:
        """Those that no callout at all ties to the datums before them."""
        seen: set[Body] = set()
        for system in self.graph.systems:
            before: list[DatumRef] = []
            for datum in (each for each in system.datums if each.label):
                letters, bodies = datum.label.split("-"), self.graph.bodies_of(datum)
                loose = [b for b in bodies if b.unlimited and not (b.held_by or b.ties or b in seen)]
                if loose and not datum.has_targets and (before or letters[1:]) and not self._leads(letters, before):
                    seen.update(bodies)
                    yield self._untied(letters, before, loose[0])
                before.append(reference(*letters))

    def _leads(self, letters: list[str], others: list[DatumRef]) -> bool:
        """Whether one of the others is toleranced from it, so that a frame from them would close a circle."""
        faces = [name for other in others for name in self.part.datum(*other.names).feature.faces]
        return any(not set(letters).isdisjoint(frame.letters) for _, frame in self.part.frames_at(faces))

    def _untied(self, letters: list[str], before: list[DatumRef], body: Body) -> Lack:
        own = {x: tuple(n for m in self.part.datum(x).feature.members for n in m.faces) for x in letters}
        frames = [
            self._frame(faces, before or [reference(*letters)], self._fits.get(feature_at(self.part, faces[0])))
            for faces in own.values()
        ]
        sound = [frame for frame in frames if frame] if all(frames) else []
        what = self._words(sound[0]) if sound else control_of(body.unlimited)
        if letters[1:]:
            message = tr("Datums {letters} each need {what}.", letters=", ".join(letters), what=what)
        else:
            message = datum_needs(letters[0], what)
        faces = tuple(name for each in own.values() for name in each)
        finding = Finding(Code.DATUM_UNTIED, message, "-".join(letters), faces=faces, motions=body.unlimited)
        return Lack(finding, (adding(*sound),) if sound else ())

    def _keyed_seats(self, keyways: Sequence[WholeFeature]) -> Iterator[Lack]:
        for seat in dict.fromkeys(feature_at(self.part, keyway.seat[0]) for keyway in keyways):
            if seat.kind in _FITTED and self._tolerance_of(seat) is None and not self.part.thread_on(seat.faces):
                size = self._size(seat, "Ø", "H7" if seat.internal else "k6")
                fixes = [size, *self._relating(seat, _width(size.text))]
                message = needs(self.part, seat.faces, tr("a fit, as it carries a key")) + self._about_new_datums(fixes)
                yield Lack(Finding(Code.FIT_MISSING, message, faces=seat.faces), self._sizing(seat, fixes))

    def _size(self, feature: WholeFeature, prefix: str, fit: str) -> Size:
        return Size(id="", faces=feature.faces, text=f"{prefix}{write_number(feature.size or 0.0, 3)} {fit}")

    def _sizing(self, feature: WholeFeature, added: Sequence[Indication]) -> tuple[Fix, ...]:
        """A size that the feature has without a tolerance is changed, as it must not get a second."""
        fix, own = adding(*added), self._surfaces(feature.faces)
        if not isinstance(size := added[0], Size):
            return (fix,)
        old = next((each for each in self.graph.own_sizes if self._surfaces(each.faces) == own), None)
        first = Correction(size.text, changed=key_of(old)) if old else fix.corrections[0]
        return (replace(fix, corrections=(first, *fix.corrections[1:])),) if are_sound(self.part, [size]) else ()

    def _relating(self, feature: WholeFeature, width: float) -> list[Indication]:
        """What holds a feature to the datums, with the datums if they are new; nothing if it needs nothing."""
        if self._is_related(feature.faces) or self._anchors == [feature]:
            return []
        own = {self._letters.get(surface) for surface in self._surfaces(feature.faces)}
        datums = list(takewhile(lambda datum: own.isdisjoint(datum.names), self._candidates))
        if feature.kind is K.KEYWAY and (letter := self._letters.get(min(self._surfaces(feature.seat)))):
            datums = [reference(letter)]
        frame = self._frame(feature.faces, datums, width) if datums else None
        pair = (self._frame(each.faces, datums, self._fits[each]) for each in self._anchors * (len(self._anchors) > 1))
        return list(dict.fromkeys([*self._new_datums, frame, *filter(None, pair)])) if frame else []

    def _is_first(self, feature: WholeFeature) -> bool:
        """Whether it is what the others are measured from."""
        own = {self._letters.get(surface) for surface in self._surfaces(feature.faces)}
        return self._anchors == [feature] or any(own.issubset(datum.names) for datum in self._candidates[:1])

    def _unrelated(self) -> Iterator[Lack]:
        for feature, width in self._fits.items():
            if feature.kind is K.KEYWAY or self._is_related(feature.faces) or self._is_first(feature):
                continue
            added = self._relating(feature, width)
            frame = next((each for each in added if isinstance(each, Tolerance)), None)
            what = self._words(frame) if frame else tr("a frame that relates it to the datums")
            message = needs(self.part, feature.faces, what) + self._about_new_datums(added)
            yield Lack(Finding(Code.FIT_UNRELATED, message, faces=feature.faces), (adding(*added),) if added else ())

    def _about_new_datums(self, added: Sequence[Indication]) -> str:
        if not any(isinstance(each, Datum) for each in added):
            return ""
        name = name_of(self.part, [name for each in self._anchors for name in each.faces])
        return " " + tr("Datum {datum} would be the {feature}.", datum=self._candidates[0].label, feature=name)

    def _keyway(self, keyway: WholeFeature) -> Lack | None:
        width, related = self._tolerance_of(keyway), self._is_related(keyway.faces)
        if width is not None and related:
            return None
        size = self._size(keyway, "", KEYWAY_CLASSES["normal"][bool(self.part.model.faces[keyway.seat[0]].internal)])
        relating = self._relating(keyway, _width(size.text) if width is None else width)
        frame = next((each for each in relating if isinstance(each, Tolerance)), None)
        held = self._words(frame) if frame else tr("a frame that relates it to the datums")
        if width is not None:
            code, what, added = Code.FIT_UNRELATED, held, relating
        else:
            what = tr("a toleranced width") if related else tr("a toleranced width, and {control}", control=held)
            code, added = Code.FIT_MISSING, [size, *relating]
        message = needs(self.part, keyway.faces, what) + self._about_new_datums(added)
        return Lack(Finding(code, message, faces=keyway.faces), self._sizing(keyway, added) if added else ())
