import pytest

from support import freecad
from support.fixtures import clean_freecad  # noqa: F401


@pytest.fixture(autouse=True)
def no_3d_view(monkeypatch):
    """These tests do not look at one, and opening it takes longer than most of them."""
    monkeypatch.setattr(freecad, "WITH_3D_VIEW", False)
