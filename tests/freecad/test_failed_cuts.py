"""A cut that the kernel fails to make never gets onto a sheet."""

import Part
import pytest

from freecad_gps import compat
from freecad_gps.brep import sections
from freecad_gps.document.reading import read_part
from freecad_gps.drawing.contents import contents_of
from freecad_gps.layout.drawing.planning.choosing import choose_views
from support.freecad import feature
from support.paths import EXAMPLES
from support.step import nist


def test_a_casting_that_needs_techdraws_fuzz_is_cut(data):
    solid = nist("ctc_02")[1]
    section = solid.section((0.0, 1.0, 0.0), 97.0)
    assert section.failed == (section.cloud[:, 1].max() > 97.1)
    assert (section.loops and not section.failed) or not compat.section_fuzz(solid.shape)  # 0.20 cannot cut it


@pytest.mark.parametrize("left", [lambda shape: shape, lambda _: Part.makeCompound([])], ids=["uncut", "nothing"])
def test_another_view_stands_in_for_a_section_that_fails(left, monkeypatch):
    real, asked = sections.behind, []

    def behind(shape, *cut):
        asked.append(cut)
        return left(shape) if cut == asked[0] else real(shape, *cut)

    monkeypatch.setattr(sections, "behind", behind)
    part = read_part(feature(Part.read(str(EXAMPLES / "flange.step")).Solids[0]))
    contents = contents_of(part, True)
    chosen = choose_views(contents.groups, part.solid, contents.scheme, True)
    cuts = [(found.view.normal, found.view.cut) for found in chosen.views if found.view.cut is not None]
    assert asked and cuts and asked[0] not in cuts
    assert set(chosen.homes) == set(contents.groups)
