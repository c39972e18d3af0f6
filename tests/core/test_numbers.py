"""How numbers are lettered on a drawing."""

import random
import re
from dataclasses import replace

import pytest

from freecad_gps.layout.symbols.indicators import value_in, value_text
from freecad_gps.model.frame_text import parse_frame
from freecad_gps.model.notation import Numbers
from freecad_gps.model.size import SizeValue, parse_size

ISO, ASME = Numbers().under("ISO"), Numbers().under("ASME")
INCH, ISO_INCH = Numbers(inches=True).under("ASME"), Numbers(inches=True).under("ISO")


@pytest.mark.parametrize(
    ("text", "numbers", "printed"),
    [
        ("20 -0.02/-0.041", ISO, "20 -0.020/-0.041"),
        ("Ø12 +0.018/0", ISO, "Ø12 +0.018/0"),
        ("32 +0.25/-0.1", ASME, "32 +0.25/-0.10"),
        ("32 0/-0.02", ASME, "32 0/-0.02"),
        ("Ø25.45/25", ISO, "Ø25.45/25.00"),
        ("20 -0.02/-0.041", replace(ISO, separator=","), "20 -0,020/-0,041"),
        ("Ø12.7 ±0.127", INCH, "Ø.500 ±.005"),
        ("Ø12.6995 ±0.254", INCH, "Ø.50 ±.01"),
        ("25.4 +0.127/0", INCH, "1.000 +.005/-.000"),
        ("25.4 0/-0.0508", INCH, "1.000 +.000/-.002"),
        ("11.1125 ±0.254", INCH, ".4375 ±.0100"),
        ("20 ±0.1", INCH, ".7874 ±.0039"),
        ("12.6995", INCH, ".50"),
        ("12.7 +0.127/0", ISO_INCH, "0.5 +0.005/0"),
        ("Ø20 H7", INCH, "Ø20 H7 mm"),
        ("4× Ø6.35 H7 ↧12.7", INCH, "4X Ø6.35 H7 mm ↧.50"),
        ("2× 1×45°", ASME, "2X 1×45°"),
        ("30° +0.5°/0°", INCH, "30° +0.5°/0°"),
    ],
)
def test_sizes(text, numbers, printed):
    assert value_text(value_in(text), numbers) == printed


def test_stored_texts_and_fields_are_not_padded():
    assert str(parse_size("20 -0.020/-0.041")) == "20 -0.02/-0.041"
    assert parse_size("Ø20 H7").text(Numbers(inches=True)) == "Ø0.7874 H7"


def test_a_zone_in_inches_has_more_than_four_decimals_only_if_it_needs_them():
    zones = [parse_frame(f"flatness|{value}").zone_text(INCH) for value in (0.127, 0.1, 0.02, 0.0005)]
    assert zones == [".005", ".0039", ".0008", ".00002"]


@pytest.mark.parametrize(
    ("value", "printed"),
    [(33.3333, "33.33"), (19.9992, "20"), (3.175, "3.175"), (0.0433, "0.043"), (141.2931, "141.29")],
)
def test_a_length_with_no_tolerance_is_rounded(value, printed):
    assert SizeValue(value).text(replace(ISO, slack=0.01)) == printed
    assert SizeValue(value, deviations=(0.1, -0.1)).text(replace(ISO, slack=0.01)) == f"{value} ±0.1"


def test_lettering_moves_no_length_or_limit_by_more_than_its_share():
    chance = random.Random(21)
    for _ in range(400):
        nominal, slack = round(chance.uniform(0.5, 300), 4), chance.choice([0.003, 0.005, 0.01, 0.05])
        upper, zone = round(chance.uniform(-0.1, 0.2), 3), chance.choice([0.004, 0.021, 0.1, 0.5])
        for numbers in (ISO, INCH, ISO_INCH):
            unit = 25.4 if numbers.inches else 1
            plain = SizeValue(nominal).text(replace(numbers, slack=slack))
            assert abs(float(plain) * unit - nominal) <= slack and not re.search(r"\.\d{5}", plain)
            value = SizeValue(nominal, deviations=(upper, round(upper - zone, 9)))
            shown = parse_size(value.text(numbers))
            assert [limit * unit for limit in shown.limits] == pytest.approx(value.limits, abs=0.0501 * zone)
            assert len({len(part.partition(".")[2]) for part in value.tolerance_parts(numbers) if part != "0"}) == 1
