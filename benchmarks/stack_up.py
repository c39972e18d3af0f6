"""Times stack-ups on a chain of tubes, each in two bearings of the one before: python3 benchmarks/stack_up.py

With `loops`, it times assemblies with many loops instead.
"""

import resource
import sys
from functools import partial
from pathlib import Path

import numpy as np
from scipy import sparse
from scipy.optimize import linprog
from timing import medians, show

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))
sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests"))

from freecad_gps.model.assembly import Assembly, Sampling
from freecad_gps.model.assembly_file import assembly_from
from freecad_gps.stackup.allocation import allocate
from freecad_gps.stackup.constraints.linear_forms import Form
from freecad_gps.stackup.constraints.network import Network
from freecad_gps.stackup.statistics import Simulation, simulate
from freecad_gps.stackup.study import Study, stack_up
from freecad_gps.stackup.worst_case import range_of
from support.assemblies import chain, example, plates
from support.looped import gearbox, ladder

SAMPLES, LOOPED = 100_000, 2_000


def worst_case(assembly: Assembly) -> float:
    """From the callouts on: it includes checking them, and making the constraints."""
    network = Network(assembly)
    return range_of(network.solver, network.targets["r"], network.values()).high.value


class WholeModel:
    """All constraints as one sparse program, with one surface held still."""

    def __init__(self, assembly: Assembly) -> None:
        network = Network(assembly)
        constraints = network.solver.constraints
        nodes = list(dict.fromkeys(node for each in constraints for node in each.form.nodes))
        nodes.remove(next(node for node in nodes if not node.owner))
        ends = np.cumsum([node.size for node in nodes])
        self._starts, self._size = {n: end - n.size for n, end in zip(nodes, ends, strict=True)}, ends[-1]
        self._program = []
        for equal in (False, True):
            forms = [Form({}, 0), *(each.form for each in constraints if each.equal is equal)]
            self._program += [
                sparse.vstack(list(map(self._rows, forms))),
                -np.concatenate([f.constant({}) for f in forms]),
            ]
        self._aims = self._rows(network.targets["r"].side(1.0)).toarray()

    def _rows(self, form: Form) -> sparse.csr_matrix:
        rows = np.zeros((form.count, self._size))
        for node, own in form.nodes.items():
            if node in self._starts:
                rows[:, self._starts[node] : self._starts[node] + node.size] = own
        return sparse.csr_matrix(rows * (np.abs(rows) > 1e-12))

    def worst_case(self) -> float:
        assert len(self._aims) == 24
        return max(-linprog(-aim, *self._program, bounds=(None, None)).fun for aim in self._aims)


def monte_carlo() -> None:
    assembly = assembly_from(chain(10))
    study = Study(Network(assembly))
    network, paths = study.network, {"r": study.path(assembly.requirements[0])}
    one_by_one = Simulation(network, study.mounts, [network.targets["r"]], study.values, "normal")
    random = np.random.default_rng(0)
    ours, loop = medians(
        lambda: simulate(network, study.mounts, paths, study.values, Sampling(SAMPLES)),
        lambda: [one_by_one.run(1, random) for _ in range(LOOPED)],
        repeats=3,
    )
    show("100,000 samples / a loop over them", ours, loop * SAMPLES / LOOPED, 0.01)


def rocking() -> None:
    data = plates("10 ±0.1(E)", [], count=10)
    data["requirements"][0]["frame"] = "position|12|A"
    clamped = data | {"contacts": [contact | {"kind": "fixed"} for contact in data["contacts"]]}
    seated, fixed = assembly_from(data), assembly_from(clamped)
    assert stack_up(seated).worst("r").rocking
    show("10 seats that rock / clamped", *medians(lambda: stack_up(seated), lambda: stack_up(fixed), repeats=3), 3)


def loops() -> None:
    """Each is a whole stack-up: worst case, fit and 10,000 samples."""
    cases = example("conveyor"), ladder(18), gearbox(), ladder(48), gearbox(9)
    runs = [partial(stack_up, assembly_from(data), Sampling()) for data in cases]
    conveyor, small, box, large, train, allocation = medians(
        *runs, partial(allocate, assembly_from(gearbox())), repeats=1
    )
    show("Ladder of 20 parts / conveyor", small, conveyor, 10)
    show("Gearbox of 14 parts / conveyor", box, conveyor, 10)
    show("Ladder of 50 parts / of 20", large, small, 6)
    show("Gearbox of 49 parts / of 14", train, box, 12)
    show("Allocating the gearbox / its stack-up", allocation, box, 4)
    print(f"Peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024} MB")


def main() -> None:
    few, many = (assembly_from(chain(count)) for count in (50, 500))
    whole, found = WholeModel(few), []
    ours, theirs = medians(lambda: found.append(worst_case(few)), lambda: found.append(whole.worst_case()), repeats=3)
    assert np.ptp(found) < 1e-5, found
    show("50 parts / a linprog for each direction", ours, theirs, 0.1)
    show("500 parts / 50 parts", *medians(lambda: worst_case(many), lambda: worst_case(few), repeats=3), 15)
    monte_carlo()
    rocking()


(loops if sys.argv[1:] == ["loops"] else main)()
