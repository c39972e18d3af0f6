"""Parts that are made at random within their proposed callouts go together."""

import numpy as np
import pytest

from support.made import box, clash
from support.mechanisms import proposal


@pytest.mark.parametrize(("seed", "closed"), [(0, False), (2, False), (3, False), (0, True), (1, True)])
@pytest.mark.wide("1-True")
def test_parts_within_their_callouts_go_together_and_sloppier_ones_do_not(seed, closed):
    found, random = proposal(box(seed, closed)), np.random.default_rng(seed)
    assert found.proved, found.findings
    assert max(clash(found.assembly, random) for _ in range(25)) < 0.01
    assert any(clash(found.assembly, random, sloppiness=5) > 1 for _ in range(25))
