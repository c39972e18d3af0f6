"""Formats and scales as people type them, and the texts that strokes carry."""

import cmath

import pytest

from freecad_gps.errors import InputError
from freecad_gps.layout.drawing.formats import format_named, scale_named
from freecad_gps.layout.symbols.font import baseline_of, lettering
from freecad_gps.layout.symbols.strokes import Strokes, Turn, chain
from freecad_gps.layout.symbols.taken_apart import chains_among, without_words


def test_formats_and_scales_are_read_as_people_type_them():
    typed = ("a3", " DIN A4", "iso-a0", "b", "ansi_c", "Letter", "arch d")
    assert [*map(format_named, typed)] == ["A3", "A4", "A0", "ANSI B", "ANSI C", "ANSI A", "Arch D"]
    assert [*map(scale_named, ("2:1", "1/2", "0,5", "M 1 : 2,5", ".2", "5x", 10))] == [2, 0.5, 0.5, 0.4, 0.2, 5, 10]
    with pytest.raises(InputError, match="not one of the formats: A4, A3"):
        format_named("A7")


@pytest.mark.parametrize("typed", ["", "big", "1:0", "0", "-2", "1:2:3", "nan", "1e9", "1:99999", float("inf")])
def test_what_is_no_scale_is_refused(typed):
    with pytest.raises(InputError, match="scale"):
        scale_named(typed)


def test_a_text_goes_where_its_lettering_goes():
    inner = Strokes().add(lettering("HIH")[0].shared(), 3 + 4j, cmath.rect(2, 0.7))
    strokes = Strokes().add(inner, 10j).turned(Turn(-1, -1), 5 + 1j)
    (text,) = strokes.texts
    assert (text.at, text.at + text.up) == pytest.approx(strokes.lines[0])  # the first stem
    assert text.at + baseline_of(text) == pytest.approx(strokes.lines[-2][0])  # the foot of the last


def test_words_are_taken_out_of_a_drawing_and_symbols_stay():
    strokes = Strokes([[0j, 50 + 0j]]).add(lettering("⌴ Ø9 ↧5 (M) Жук")[0], 7 + 2j, 1j)
    rest, words = without_words(strokes)
    assert [word.text for word in words] == ["Ø9", "5", "Жук"]
    assert len(rest.lines) == 1 + len(lettering("⌴↧(M)")[0].lines)


def test_the_dashes_of_a_centre_line_are_one_line_again():
    leader, zoom = [1j, 9j], 2
    thin = Strokes().add(Strokes(thin=[*chain(0j, 60 + 0j), leader, *chain(5j, 90j)]), 0, zoom).thin
    solid, chains = chains_among(thin, zoom)
    assert solid == [[2j, 18j]] and [end for path in chains for end in path] == pytest.approx([0, 120, 10j, 180j])
