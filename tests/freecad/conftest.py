import pytest

from support import freecad
from support.fixtures import clean_freecad  # noqa: F401


@pytest.fixture(autouse=True)
def no_3d_view(monkeypatch, request):
    """Opening one takes longer than most of these tests."""
    monkeypatch.setattr(freecad, "WITH_3D_VIEW", "with_3d_view" in request.keywords)
