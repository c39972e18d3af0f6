"""Which parts of an assembly get a drawing."""

from typing import NamedTuple

from ..document.mechanisms import left_out, read_mechanism
from ..document.schema import Doc, Obj
from ..errors import InputError
from ..i18n import tr
from ..mechanism.recognition import recognised


class MadeParts(NamedTuple):
    uses: dict[Obj, list[str]]  # the names that each part has in the assembly
    bought: list[str]  # the names of the others
    holders: list[Obj]  # what shows the whole assembly
    notes: list[str]


def made_parts(doc: Doc) -> MadeParts:
    """Those that the designer calls bought are left out, and so are those that are recognised as standard parts."""
    read, uses = read_mechanism(doc).read, dict[Obj, list[str]]()
    parts = recognised(read.assembly)[0].parts
    for part in (part for part in parts if not part.bought):
        uses.setdefault(read.instances[part.name].part, []).append(part.name)
    if not uses:
        raise InputError(tr("The assembly shows no part that is not bought, so there is nothing to draw."))
    holders = [instance.holder for instance in read.instances.values()]
    return MadeParts(uses, [part.name for part in parts if part.bought], holders, left_out(read))
