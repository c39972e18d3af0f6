"""Parts that are made at random within their proposed callouts go together."""

import numpy as np
import pytest

from support.made import clash, closed_box
from support.mechanisms import proposal


@pytest.mark.parametrize("seed", range(4))
def test_parts_within_their_callouts_go_together_and_sloppier_ones_do_not(seed):
    """A cover on dowels comes without its shaft, as that allocation takes too long for a test."""
    data, random = closed_box(seed), np.random.default_rng(seed)
    if seed % 2:
        del data["parts"]["shaft"], data["parts"]["roller"]
    found = proposal(data)
    assert found.proved, found.findings
    assert max(clash(found.assembly, random) for _ in range(25)) < 0.01
    assert any(clash(found.assembly, random, sloppiness=5) > 1 for _ in range(25))
