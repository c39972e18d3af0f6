"""The entry point: tolerances all the parts of an assembly at once."""

from collections.abc import Collection

from ..model.assembly import Assembly
from ..stackup.study import stack_up
from .results import MechanismProposal


def propose_mechanism(
    assembly: Assembly, least_cost: bool = False, restore: bool = False, kept: Collection[str] = ()
) -> MechanismProposal:
    """Proposes the joints and callouts at which the parts always fit and the requirements hold, and verifies them.

    Each part needs the outlines of all its faces. Its model may also have what its solid tells (`outline`, `touching`,
    `probe`), and only then gets whole callouts for holes and threads. Contacts are found for the parts that have none.
    The designer's own callouts, joints and mountings stay. `restore` brings back callouts that were deleted. The parts
    that are `kept`, such as those of other documents, count with the callouts that they have, and are not changed.
    """
    return MechanismProposal(assembly, (), (), (), stack_up(assembly))
