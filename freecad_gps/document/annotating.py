"""Puts the callouts of a model on a part."""

import json
from dataclasses import replace

from ..brep.bind_callouts import fitted
from ..check.part import ResolvedPart
from ..check.whole_part.joints import joint_faults
from ..errors import InputError
from ..model.callouts import ISO_21920, Model, key_of
from ..model.joint_data import values_data
from ..model.joints import Values
from .dimensioning import put_dimensioning
from .editing import group_of, put_accepted, put_all, settle_planes
from .joints import put_joints, put_ranked
from .reading import placed, read_part
from .schema import CONDITION, Obj
from .views import put_view


def annotate(part: Obj, spec: Model) -> list[str]:
    """`spec` is in the document's coordinates. Gives the ids of the callouts that it replaced.

    The part is changed only if all of `spec` fits it.
    """
    spec = placed(spec, part.getGlobalPlacement().inverse())
    before = read_part(part)
    model = fitted(spec, before.solid)
    if model.joints:
        given = {joint.id for joint in model.joints}
        model = replace(
            model, joints=(*(joint for joint in before.model.joints if joint.id not in given), *model.joints)
        )
        for fault in joint_faults(ResolvedPart(model)):
            raise InputError(fault.message)
    replaced = put_model(part, model)
    settle_planes(part, facing=False)
    return replaced


def put_model(part: Obj, model: Model) -> list[str]:
    """`model` is in the part's own coordinates, and has its names for the faces."""
    before, group = read_part(part), group_of(part)
    group.Standard, group.ExactFromModel = model.standard, model.exact_from_model
    group.Others = json.dumps({**json.loads(group.Others or "{}"), **model.others})
    if model.joints:
        put_joints(group, model.joints, before.ranked)
    for condition in model.conditions:
        put_ranked(group, condition, before.ranked.get((CONDITION, condition.id)))
    if model.accepted:
        put_accepted(part, (*before.model.accepted, *model.accepted))
    if model.values != Values():
        group.Values = json.dumps(values_data(model.values))
    group.Balloons, group.LastNumber = model.balloons or group.Balloons, max(model.last_number, group.LastNumber)
    if model.textures or model.texture_standard != ISO_21920:
        keeps = before.model.textures and model.texture_standard == ISO_21920  # a file that names none has this one
        group.TextureStandard = (before.model if keeps else model).texture_standard
    group.Inches = model.inches or before.model.inches
    group.Lettering = model.lettering or before.model.lettering or 0.0
    if model.dimensioning:
        put_dimensioning(group, model.dimensioning)
    keys = [key_of(callout) for callout in model.callouts]
    objects = put_all(part, [(callout, before.objects.get(key_of(callout))) for callout in model.callouts])
    for view in model.views:
        put_view(group, view, before.objects | dict(zip(keys, objects, strict=True)))
    return [key[1] for key in keys if key in before.objects]
