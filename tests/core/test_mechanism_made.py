"""Parts that are made at random within their proposed callouts go together."""

import os

import numpy as np
import pytest

from support.made import box, clash
from support.mechanisms import proposal

CLOSED = range(int(os.environ.get("GPS_CLOSED_LOOPS", "0")))  # how many; each takes 20 s or more to allocate


@pytest.mark.parametrize(("seed", "closed"), [(0, False), (2, False), (3, False), *((n, True) for n in CLOSED)])
def test_parts_within_their_callouts_go_together_and_sloppier_ones_do_not(seed, closed):
    found, random = proposal(box(seed, closed)), np.random.default_rng(seed)
    assert found.proved, found.findings
    assert max(clash(found.assembly, random) for _ in range(25)) < 0.01
    assert any(clash(found.assembly, random, sloppiness=5) > 1 for _ in range(25))
