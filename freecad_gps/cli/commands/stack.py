"""The command `stack`, which works out the tolerance stack-up of an assembly."""

from argparse import Namespace

from ...api.stackup import stack_answer
from ..output import ERRORS_FOUND, OK, print_answer


def stack(options: Namespace) -> int:
    sampling = {name: getattr(options, name) for name in ("samples", "seed", "distribution")}
    answer = stack_answer(options.source, options.output, options.allocate, options.least_cost, sampling)
    print_answer(options, answer)
    return OK if answer["passes"] else ERRORS_FOUND
