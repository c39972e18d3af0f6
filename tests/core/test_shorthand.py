"""The editor's line."""

import pytest

from freecad_gps.errors import InputError
from freecad_gps.model.notation import MILLIMETRES, Numbers
from freecad_gps.model.shorthand import DatumWords, SizeWords, TextureWords, read_cell, read_line
from freecad_gps.model.typed_size import spelt_out
from freecad_gps.standards.characteristics import Characteristic


def said(text, numbers=MILLIMETRES, **options):
    (words,) = read_line(text, numbers, **options)
    cells = [words.symbol and words.symbol.value, words.cell and words.cell.zone_text(), *(words.datums or ())]
    return "|".join(str(cell or "") for cell in cells)


@pytest.mark.parametrize(
    ("text", "frame"),
    [
        ("runout 0.02 A-B", "circular-runout|0.02|A-B"),
        ("RUN-OUT 0,02 a - b", "circular-runout|0.02|A-B"),
        ("total runout .02 A-B", "total-runout|0.02|A-B"),
        ("par A", "parallelism||A"),
        ("flat0.05", "flatness|0.05"),
        ("flatness 50 um", "flatness|0.05"),
        ("flat 0.05/100", "flatness|0.05/100"),
        ("perp d0.1m a", "perpendicularity|Ø0.1(M)|A"),
        ("pos dia 0,2 cz M A, B (M), C", "position|Ø0.2 CZ(M)|A|B(M)|C"),
        ("pos 0.2mm A|B", "position|0.2|A|B"),
        ("⌖ Ø0.2 Ⓜ A", "position|Ø0.2(M)|A"),
        ("profile 0.4 UZ-0.1 A", "surface-profile|0.4 UZ-0.1|A"),
        ("line profile 0.4", "line-profile|0.4"),
        ("sym", "symmetry|"),
    ],
)
def test_a_frame(text, frame):
    assert said(text) == frame


def test_every_symbol_is_read_by_its_name_and_by_its_sign():
    for symbol in Characteristic:
        for name in (symbol.value, symbol.title, symbol.title.upper(), symbol.symbol):
            assert said(f"{name} 0.1 A") == f"{symbol.value}|0.1|A"


def test_m_is_a_datum_where_the_part_has_one_and_values_are_in_the_user_s_unit():
    assert said("pos 0.1 M A", letters="AM") == "position|0.1|M|A"
    assert said("pos 0.1M A", letters="AM") == "position|0.1(M)|A"
    assert said("flat .002/1", Numbers(inches=True)) == "flatness|0.0508/25.4"
    assert said("0,05 A-B", frames_only=True) == "|0.05|A-B"


def test_several_callouts_and_those_with_semicolons_of_their_own():
    size, texture, datum = read_line("M6 deep 12; Ø5 deep 16 ; ra 0,8; ground;; DATUM c;", MILLIMETRES)
    assert (size, datum) == (SizeWords("M6 deep 12; Ø5 deep 16"), DatumWords("C"))
    assert texture == TextureWords("ra 0,8; ground")
    frame, size = read_line("profile|0.2|A; all around; p6", MILLIMETRES)
    assert (str(frame.whole), size) == ("surface-profile|0.2|A; all around", SizeWords("p6"))


@pytest.mark.parametrize(
    "text",
    ["runot 0.02", "Ra 0.8; runot", "circ 0.1", "k6; h7", "flat -0.1", "flat 0.1 0.2", "flat 0.1.2", "pos 0.1(Q) A"],
)
def test_what_cannot_be_read_is_refused(text):
    with pytest.raises(InputError):
        read_line(text, MILLIMETRES)


def test_a_value_cell_holds_nothing_else():
    with pytest.raises(InputError):
        read_cell("0.1 A", MILLIMETRES)


def test_sizes_are_spelt_out():
    texts = ("0,1", "+0.2", "-0.2 e", "k6 E", "k6e", "E9", "0", "20 um")
    assert list(map(spelt_out, texts)) == ["±0,1", "+0.2/0", "0/-0.2(E)", "k6(E)", "k6(E)", "E9", "0", "±20 um"]
