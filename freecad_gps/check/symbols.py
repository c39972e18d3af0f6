"""Which characteristics suit a feature and its datums, and why the others do not."""

from dataclasses import dataclass

from ..i18n import mark, tr
from ..satt.elements import Point
from ..standards.characteristics import Characteristic as C
from ..standards.characteristics import Family
from .features import REVOLVED, SURFACES, Feature, Kind
from .findings import Code
from .relation import DIRECTED, Relation


@dataclass(frozen=True)
class Refusal:
    code: Code
    reason: str  # marked for translation, with the fields {symbol}, {feature} and {datums}

    def message(self, characteristic: C, relation: Relation) -> str:
        return tr(
            self.reason, symbol=characteristic.title, feature=relation.feature.title, datums=relation.system.label
        )


_ANY = frozenset(Kind)
_FLAT = {Kind.PLANE, Kind.MEDIAN}
_ROUND = REVOLVED | {Kind.ROUND_CIRCLE}
_ONE_DIRECTION = (DIRECTED, mark("{symbol} needs a plane, an axis or a line. This feature is: {feature}."))
_REVOLVED = mark("{symbol} needs a surface of revolution, or a plane. This feature is: {feature}.")

# The members that each characteristic can apply to, whatever the datums.
_APPLIES_TO = {
    C.STRAIGHTNESS: (
        _FLAT | {Kind.CYLINDER, Kind.CONE, Kind.AXIS, Kind.LINE},
        mark("Straightness needs an axis, or straight lines on a surface. This feature is: {feature}."),
    ),
    C.FLATNESS: (_FLAT | {Kind.FLAT_CIRCLE}, mark("Flatness needs a plane. This feature is: {feature}.")),
    C.ROUNDNESS: (_ROUND, mark("Roundness needs a surface with circular sections. This feature is: {feature}.")),
    C.CYLINDRICITY: ({Kind.CYLINDER}, mark("Cylindricity needs a cylinder's surface. This feature is: {feature}.")),
    C.LINE_PROFILE: (
        SURFACES | {Kind.LINE, Kind.FLAT_CIRCLE, Kind.ROUND_CIRCLE},
        mark("Line profile needs a surface, or a line on one. This feature is: {feature}."),
    ),
    C.SURFACE_PROFILE: (SURFACES, mark("Surface profile needs a surface. This feature is: {feature}.")),
    C.PARALLELISM: _ONE_DIRECTION,
    C.PERPENDICULARITY: _ONE_DIRECTION,
    C.ANGULARITY: (
        _ANY - {Kind.SPHERE, Kind.CENTRE, Kind.POINT, Kind.ROUND_CIRCLE},
        mark("Angularity needs a feature with a direction. This feature is: {feature}."),
    ),
    C.POSITION: (_ANY, ""),
    C.COAXIALITY: ({Kind.AXIS, Kind.CENTRE}, mark("Coaxiality needs an axis or a centre. This feature is: {feature}.")),
    C.SYMMETRY: (
        {Kind.AXIS, Kind.CENTRE, Kind.MEDIAN},
        mark("Symmetry needs a median plane, an axis or a centre. This feature is: {feature}."),
    ),
    C.CIRCULAR_RUNOUT: (_ROUND | {Kind.PLANE, Kind.FLAT_CIRCLE}, _REVOLVED),
    C.TOTAL_RUNOUT: ((_ROUND | {Kind.PLANE}) - {Kind.ROUND_CIRCLE}, _REVOLVED),
}


def feature_refusal(characteristic: C, feature: Feature, combination: str) -> Refusal | None:
    """Why no choice of datums would make the characteristic suit the feature, if that is so."""
    kinds, reason = _APPLIES_TO[characteristic]
    if not feature.kinds <= kinds:
        return Refusal(Code.SYMBOL_UNSUITABLE, reason)
    if combination == "CZ" and characteristic.family is Family.FORM and not feature.aligned:
        return Refusal(
            Code.ZONE_NOT_COMMON,
            mark("These features are not coplanar or coaxial, so they cannot share one form zone."),
        )
    if len(feature.kinds) > 1 and characteristic is C.POSITION:
        return Refusal(Code.PATTERN_MIXED, mark("The members of a pattern must be of one kind. These are: {feature}."))
    return None


def refusal(characteristic: C, relation: Relation, combination: str) -> Refusal | None:
    """Why the characteristic does not suit this feature with these datums, if it does not."""
    if refused := feature_refusal(characteristic, relation.feature, combination):
        return refused
    family = characteristic.family
    if characteristic is C.POSITION and relation.feature.is_group and combination != "SZ":
        return None  # a pattern locates its members from each other
    if not relation.system.datums:
        if family in (Family.FORM, Family.PROFILE):
            return None
        return Refusal(Code.DATUM_REQUIRED, mark("{symbol} needs a datum."))
    if family is Family.FORM:
        return Refusal(Code.DATUM_FORBIDDEN, mark("{symbol} is a form tolerance, and takes no datum."))
    reason = _datum_reason(characteristic, relation, combination == "CZ")
    return Refusal(Code.DATUMS_UNSUITABLE, reason) if reason else None


def _datum_reason(characteristic: C, relation: Relation, combined: bool) -> str | None:
    control = relation.control if combined else relation.least
    if characteristic.family is Family.PROFILE and not control.located + control.oriented:
        return mark("{datums} controls nothing of this feature.")
    if characteristic.family is Family.ORIENTATION and not control.oriented:
        return mark("{datums} gives this feature no direction.")
    if characteristic is C.PARALLELISM and not relation.parallel:
        return mark("This feature is not parallel to {datums}.")
    if characteristic is C.PERPENDICULARITY and not relation.perpendicular:
        return mark("This feature is not at a right angle to {datums}.")
    if characteristic is C.POSITION and not control.located:
        return mark("{datums} cannot locate this feature: there is no distance between them to hold.")
    if characteristic is C.COAXIALITY and not relation.coaxial:
        return mark("This feature does not lie on an axis or centre of {datums}.")
    if characteristic is C.SYMMETRY and not relation.symmetric:
        return mark("This feature is not centred on a median plane of {datums}, or across its axis.")
    if characteristic.family is Family.RUNOUT:
        if not relation.system.axes:
            return mark("Run-out needs a datum axis, and {datums} gives none.")
        if not relation.revolves:
            return mark("This feature is not a surface of revolution about the axis of {datums}.")
    return None


def allowed(relation: Relation, combination: str) -> tuple[C, ...]:
    return tuple(c for c in C if refusal(c, relation, combination) is None)


def more_exact(characteristic: C, relation: Relation) -> C | None:
    """The special symbol that says what position or angularity from a single datum says."""
    if len(relation.system.datums) != 1:
        return None
    if characteristic is C.ANGULARITY:
        return C.PARALLELISM if relation.parallel else C.PERPENDICULARITY if relation.perpendicular else None
    centre, located = relation.system.last.centre, relation.control.located
    if characteristic is C.POSITION and relation.feature.aligned and centre:
        # A cone also locates along its axis, which neither special symbol says.
        if relation.coaxial and (located == 2 or isinstance(centre, Point)):
            return C.COAXIALITY
        if relation.symmetric and located == 1:
            return C.SYMMETRY
    return None
