"""Finds the widest values of the callouts that meet all requirements."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..model.assembly import Assembly, Requirement
from ..model.frame_text import parse_frame
from ..model.hole_callout import Slot, parse_hole
from ..model.size import parse_size
from ..satt.linear import SLACK
from ..util.progress import steps
from .blocks import Conflict
from .constraints.bodies import Body
from .constraints.deviations import Deviations
from .constraints.linear_forms import Form, Source, Values
from .constraints.network import Network
from .constraints.requirements import Target
from .solver import Solver
from .study import Study
from .worst_case import causes_of, escapes_of, range_of

WIDEST = 10.0  # times its present value
_NARROWEST = 1e-3
_HALVINGS = 14

Name = tuple[str, str, str, Slot | None]  # a part's design, "tolerance" or "size", the id, and which number of a hole
Factors = Mapping[Name, float]


@dataclass(frozen=True)
class Change:
    part: str
    kind: str
    id: str
    old: str
    new: str


@dataclass(frozen=True)
class Allocation:
    changes: list[Change]
    notes: list[str]  # what the designer should know of them


class OutOfReach(InputError):
    """No values of the free callouts meet these requirements. `finer` are fits that leave more for them."""

    def __init__(self, message: str, requirements: Sequence[str] = (), finer: Sequence[Change] = ()) -> None:
        super().__init__(message)
        self.requirements, self.finer = list(requirements), list(finer)


def _causes(study: Study, requirement: Requirement) -> list[Source]:
    """Raises an error if the requirement has no number."""
    study.path(requirement)
    network, target = study.network, study.network.targets[requirement.id]
    assert isinstance(target, Target)
    if np.isinf((found := range_of(network.solver, target, study.values)).margin):
        raise InputError(
            " ".join(text for text, _ in escapes_of(network.solver, found.worse.form(target), study.values))
        )
    return causes_of(network, target)


def _surfaces(form: Form) -> set[tuple[str, tuple[str, ...]]]:
    return {(node.part, node.faces) for node in form.nodes}


def _impossible() -> InputError:
    return OutOfReach(
        tr("No values meet the requirements: fits, general tolerances, locked callouts and expansion take too much.")
    )


class _Allocation:
    """All values grow or shrink together. Those that bring a requirement to its limit stop, and the rest go on."""

    def __init__(self, assembly: Assembly) -> None:
        self.network = network = Network(assembly)
        self.studies = [Study(network, state).as_it_holds()[0] for state in (None, *assembly.states)]
        held = list(self.studies)
        self.studies += [study.loosened for study in held if study.loosened]
        causes = {self._name(s) for study in self.studies for r in assembly.requirements for s in _causes(study, r)}
        # What is sure to go together must stay so, and what may jam must get no worse.
        self._floors = {(s, m): min(m.room(s.values).margin, 0.0) for s in held for m in s.mounts}
        in_fits = [_surfaces(form) for joined in network.contacts for form in joined.clearances()]
        limits = [(each.cause, each) for each in network.solver.constraints if each.cause and each.cause.width]
        causes -= {self._name(s) for s, each in limits if s.is_size and any(_surfaces(each.form) <= n for n in in_fits)}
        self.sources: dict[Name, list[Source]] = {}
        every = (each.cause for study in self.studies for each in study.network.solver.constraints)
        for source in dict.fromkeys(source for source in every if source and source.width and source.value > 0):
            if self._name(source) in causes and source.id not in network.bodies[source.part].component.locked:
                self.sources.setdefault(self._name(source), []).append(source)

    def _name(self, source: Source) -> Name:
        return (
            self.network.bodies[source.part].component.design if source.part else "",
            source.kind,
            source.id,
            source.slot,
        )

    def _breaches(self, factors: Factors) -> Iterator[tuple[Network, Solver, Form, Values]]:
        widths = {source: source.value * factor for name, factor in factors.items() for source in self.sources[name]}
        for study in self.studies:
            network = study.network
            values = network.values(study.state, widths)
            for target in (target for target in network.targets.values() if isinstance(target, Target)):
                if (found := range_of(network.solver, target, values)).margin < -1e-10:
                    yield network, network.solver, found.worse.form(target), values
            for mount in (mount for mount in study.mounts if np.isfinite(self._floors.get((study, mount), -np.inf))):
                if (room := mount.room(values)).margin < self._floors[study, mount] - SLACK and room.form:
                    yield network, network.apart, room.form.without(mount.lifts), values

    def holds(self, factors: Factors) -> bool:
        try:
            return next(self._breaches(factors), None) is None
        except Conflict:
            return False

    def _to_blame(self, factors: Factors) -> set[Name]:
        found = set()
        for network, solver, form, values in self._breaches(factors):
            rates = network.traced(solver.extreme(form, values).rates, values)
            found |= {self._name(source) for source, rate in rates.items() if source.width and rate > 1e-7}
        return found

    def factors(self) -> dict[Name, float]:
        settled, low = dict[Name, float](), 1.0
        while not self.holds(dict.fromkeys(self.sources, low)):
            low /= 4
            if low < _NARROWEST:
                raise _impossible()
        for _ in steps(range(len(self.sources))):
            active, high = [name for name in self.sources if name not in settled], WIDEST
            if self.holds(settled | dict.fromkeys(active, high)):
                return settled | dict.fromkeys(active, 1.0)  # they decide nothing, so there is no reason to touch them
            for _ in range(_HALVINGS):
                middle = math.sqrt(low * high)
                low, high = (middle, high) if self.holds(settled | dict.fromkeys(active, middle)) else (low, middle)
            blamed = self._to_blame(settled | dict.fromkeys(active, high)).intersection(active)
            settled |= dict.fromkeys(blamed or active, low)
        return settled

    def rounded(self, factors: Factors) -> dict[Name, float]:
        """Down to two figures. A value a hair short of a round one gets that, if all still holds."""

        def down(nudge: float) -> dict[Name, float]:
            widths = {name: self.sources[name][0].value for name in factors}
            return {n: 1.0 if f == 1 else _round_down(widths[n] * f * nudge) / widths[n] for n, f in factors.items()}

        for option in (down(1.002), down(1.0)):
            if self.holds(option):
                return option
        raise _impossible()


def _round_down(value: float) -> float:
    digits = 1 - math.floor(math.log10(value))
    return round(math.floor(value * 10.0**digits + 1e-9) / 10.0**digits, digits)


def _text(source: Source, factor: float) -> str:
    if source.kind == "tolerance":
        return str(replace(parse_frame(source.text), value=round(source.value * factor, 9)))
    size = parse_hole(source.text).numbers[source.slot] if source.slot else parse_size(source.text)
    assert size.deviations
    middle, half = sum(size.deviations) / 2, (size.deviations[0] - size.deviations[1]) * factor / 2
    size = replace(size, deviations=(round(middle + half, 9), round(middle - half, 9)))
    return str(parse_hole(source.text).with_numbers({source.slot: size}) if source.slot else size)


def allocate(assembly: Assembly) -> Allocation:
    """Fits, ISO 286 classes, the general tolerance and locked callouts are kept. A size keeps its middle."""
    if not assembly.requirements:
        raise InputError(tr("The assembly has no requirements yet."))
    search = _Allocation(assembly)
    factors = search.rounded(search.factors())
    sources = {name: found[0] for name, found in search.sources.items() if abs(factors[name] - 1) > 1e-9}
    found: dict[object, Change] = {}
    for name, source in sources.items():  # several numbers of a hole make one change to its callout
        text = found[name[:3]].new if name[:3] in found else source.text
        found[name[:3]] = Change(*name[:3], source.text, _text(replace(source, text=text), factors[name]))
    changes = list(found.values())
    for part in (p for p in with_changes(assembly, changes).parts if any(p.name == change.part for change in changes)):
        for fault in Deviations(Body(part)).faults:
            raise InputError(tr("The values that were found break a rule; change the locks. {cause}", cause=fault))
    return Allocation(changes, [])


def with_changes(assembly: Assembly, changes: Sequence[Change]) -> Assembly:
    texts, parts = {(change.part, change.kind, change.id): change.new for change in changes}, []
    for part in assembly.parts:
        model = part.model
        frames = (replace(t, frame=texts.get((part.design, "tolerance", t.id), t.frame)) for t in model.tolerances)
        sizes = (replace(s, text=texts.get((part.design, "size", s.id), s.text)) for s in model.sizes)
        parts.append(replace(part, model=replace(model, tolerances=tuple(frames), sizes=tuple(sizes))))
    return replace(assembly, parts=tuple(parts))
