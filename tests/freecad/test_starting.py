"""The FreeCAD that we start for a script."""

import os
from pathlib import Path

import FreeCAD
import pytest

import freecad_gps


@pytest.mark.every_version
def test_the_cache_that_freecad_offers_to_empty_does_not_lead_to_the_add_on():
    folders = {Path(folder).resolve() for folder, _, _ in os.walk(FreeCAD.getUserCachePath(), followlinks=True)}
    assert folders and Path(freecad_gps.__file__).resolve().parent not in folders
