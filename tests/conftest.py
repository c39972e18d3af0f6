import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from support.paths import SHARED

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def _is_wide(item):
    mark, case = item.get_closest_marker("wide"), item.name.partition("[")[2]
    return mark and (not mark.args or any(name in case for name in mark.args))


def pytest_collection_modifyitems(config, items):
    """The slow cases, most of which repeat a check on further parts, would take CI past its time."""
    if not os.environ.get("GPS_WIDE"):
        config.hook.pytest_deselected(items=list(filter(_is_wide, items)))
        items[:] = [item for item in items if not _is_wide(item)]


@pytest.fixture
def data():
    """Other people's parts, which are not in the repository. CI must have them."""
    if not SHARED.is_dir():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{SHARED} is absent")
    return SHARED


@pytest.fixture
def output(tmp_path):
    """Where pictures go. Set GPS_TEST_OUTPUT to a folder to keep and look at them."""
    folder = Path(os.environ.get("GPS_TEST_OUTPUT") or tmp_path)
    folder.mkdir(parents=True, exist_ok=True)
    return folder
