"""Says why no values meet a requirement, and what finer fits would give."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from ..errors import InputError
from ..i18n import tr
from ..model.notation import write_number
from ..satt.linear import SLACK
from .blocks import Conflict
from .changes import Change, changes_of, size_of, with_changes, with_size
from .constraints.linear_forms import Source
from .demands import Demand, Demands, Name


class OutOfReach(InputError):
    """No values of the free callouts meet these requirements. `finer` are fits that leave more for them."""

    def __init__(
        self, lines: Sequence[str] = (), requirements: Sequence[str] = (), finer: Sequence[Change] = ()
    ) -> None:
        cause = tr(
            "No values meet the requirements: fits, general tolerances, locked callouts and expansion take too much."
        )
        super().__init__(" ".join([cause, *lines]))
        self.requirements, self.finer = list(requirements), list(finer)


def _excesses(demands: Demands, factors: Mapping[Name, float], names: Collection[str]) -> dict[str, float]:
    """By requirement. None of them, if such parts could not meet."""
    found: dict[str, float] = {}
    with suppress(Conflict):
        for each in demands.at({name: x for name, x in factors.items() if name in demands.callouts}, names, None, True):
            found[each.requirement] = max(each.worst, found.get(each.requirement, each.worst))
    return found


def _finer(source: Source) -> str | None:
    """The size with its class one grade finer, if it has such a class."""
    size = size_of(source)
    if not (match := re.fullmatch(r"(\D+)([5-9]|1\d)", size.fit)) or size.deviations:
        return None
    finer = replace(size, fit=f"{match[1]}{int(match[2]) - 1}")
    return with_size(source, finer) if finer.limits else None


def _finer_fits(demands: Demands, unmet: Sequence[Demand]) -> list[Change]:
    """Of the fits that have a share in these requirements, but for those of bought parts."""
    rates = (each for demand in unmet for each in demand.rates(int(demand.excess.amounts.argmax())).items())
    sources = {demands.name(source): source for source, rate in rates if source.kind == "size" and abs(rate) > 1e-7}
    own = (
        (name, demands.callouts[name][0]) for name in sources if name in demands.of_fits and name in demands.callouts
    )
    return changes_of(
        (name[0], source, lambda each: _finer(each) or each.text)
        for name, source in own
        if _finer(source) and not (demands.is_locked(source) or demands.network.bodies[source.part].component.perfect)
    )


def _lines(
    demands: Demands, unmet: Mapping[str, float], finer: list[Change], least: Mapping[Name, float]
) -> Iterator[str]:
    number = partial(write_number, decimals=4)
    alone = _excesses(demands, {name: 0.0 for name in demands.callouts if name not in demands.of_fits}, unmet)
    for name, excess in unmet.items():
        if demands.of_fits and not demands.assembly.states and alone.get(name, 0.0) > SLACK:
            yield tr("The fits alone exceed “{name}” by {amount} mm.", name=name, amount=number(alone[name]))
        else:
            yield tr("At best, “{name}” is exceeded by {amount} mm.", name=name, amount=number(excess))
    if finer:
        listed = ", ".join(tr("{callout} of “{part}”", callout=each.new, part=each.part) for each in finer)
        yield tr("The next finer fits are {fits}.", fits=listed)
        for name, excess in _excesses(Demands(with_changes(demands.assembly, finer)), least, unmet).items():
            if excess > SLACK:
                yield tr("With them, “{name}” is still exceeded by {amount} mm.", name=name, amount=number(excess))
            else:
                yield tr("They leave {amount} mm of “{name}” to share out.", name=name, amount=number(-excess))


def out_of_reach(demands: Demands, unmet: Sequence[Demand], least: Mapping[Name, float]) -> OutOfReach:
    """`unmet` are the ends of requirements that fail with the `least` factors."""
    excesses = {each.requirement: each.worst for each in sorted(unmet, key=lambda each: each.worst)}
    finer = _finer_fits(demands, unmet)
    return OutOfReach(list(_lines(demands, excesses, finer, least)), list(excesses), finer)
