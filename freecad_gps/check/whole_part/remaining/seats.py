"""Seats that have no fit, although their shape tells what they are for. A role gives each its usual callouts."""

from collections.abc import Iterator, Mapping, Sequence

from ....i18n import tr
from ....model.roles import Role
from ...findings import Code, Finding
from ...named_features import WholeFeature
from ...part import ResolvedPart
from ...phrases import needs
from .lines import Action, Fix, Lack

Roles = Mapping[WholeFeature, Role]

_SEATING = (Role.MOUNTING_FACE, Role.SPIGOT, Role.BOLT_HOLES)


def giving(roles: Roles, button: str) -> Fix:
    words = (tr("{role}: {feature}", role=role.title, feature=feature.name) for feature, role in roles.items())
    title = tr("Give these roles, with their callouts. {roles}", roles="; ".join(words))
    if len(roles) == 1:
        title = tr("Give it the role “{role}”", role=next(iter(roles.values())).title)
    return Fix(title, button, action=Action.PROPOSE, roles=tuple((f.faces[0], role) for f, role in roles.items()))


def has_limits(part: ResolvedPart, faces: Sequence[str]) -> bool:
    """Of its own size. Those of the general tolerance do not count, nor do those of a distance to it."""
    feature = part.try_feature(faces, True)
    return bool(feature and any(map(part.sizes_of, feature.members)))


def seat_lacks(part: ResolvedPart, evident: Roles) -> Iterator[Lack]:
    """A keyway proves that a seat needs a fit. A bearing's size and a shoulder only suggest it.

    A housing that has no datum yet gets those by which it is mounted, as its bearing must be located from them.
    """
    seating = {feature: role for feature, role in evident.items() if role in _SEATING and not part.model.datums}
    for feature, role in evident.items():
        if role not in (Role.BEARING_SEAT, Role.GEAR_SEAT, Role.HUB_BORE) or has_limits(part, feature.faces):
            continue
        if role is Role.BEARING_SEAT:
            message = tr("Is the {feature} a bearing seat? It has no fit.", feature=feature.name)
            fix = Fix(tr("It carries no bearing"), tr("No"), action=Action.ACCEPT)
            finding = Finding(Code.FIT_UNCONFIRMED, message, faces=feature.faces)
            yield Lack(finding, (giving({feature: role} | (seating if feature.internal else {}), tr("Yes")), fix))
        else:
            message = needs(part, feature.faces, tr("a fit, as it carries a key"))
            yield Lack(Finding(Code.FIT_MISSING, message, faces=feature.faces), (giving({feature: role}, tr("Add")),))
