import pytest
from hypothesis import given
from hypothesis import strategies as st

from freecad_gps.errors import InputError
from freecad_gps.model.frame_text import parse_frame, rename_datum
from freecad_gps.model.size import parse_size
from freecad_gps.standards.characteristics import Characteristic
from freecad_gps.standards.letters import next_letter


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("⌖|⌀0,2 cz Ⓜ|a|dⓂ|b", "position|Ø0.2 CZ(M)|A|D(M)|B"),
        ("| Position | dia 0.20 (m) CZ | A |", "position|Ø0.2 CZ(M)|A"),
        ("POSITION|sdia .5|A", "position|SØ0.5|A"),
        ("Circularity|.01", "roundness|0.01"),
        ("concentricity|ø0.03 mm|h(m) – j(M)", "coaxiality|Ø0.03|H(M)-J(M)"),
        ("Total run-out|0.03|H-J", "total-runout|0.03|H-J"),
        ("⊥|0.00001|AA", "perpendicularity|0.00001|AA"),
        ("flatness|0.1/100", "flatness|0.1/100"),
        ("position|Ø0.1Ⓟ25|A[SL]", "position|Ø0.1(P)25|A[SL]"),
        ("position|Ø0.1 (Q) LP|A[PD]", "position|Ø0.1 (Q) LP|A[PD]"),
        ("flatness|0,05 / 75x75 Ⓕ", "flatness|0.05/75×75(F)"),
        ("⌓|0.4 uz -0.1 uf|(a-b)[dv]|c ><;All-Around", "surface-profile|0.4 UF UZ-0.1|A-B[DV]|C><; all around"),
        ("⌒|0.1; j↔k; intersection // a", "line-profile|0.1; between J-K; intersection parallelism A"),
    ],
)
def test_frames_as_people_type_them(typed, written):
    assert str(parse_frame(typed)) == written
    assert parse_frame(written) == parse_frame(typed)


@pytest.mark.parametrize("characteristic", Characteristic)
def test_unicode_symbols(characteristic):
    assert parse_frame(f"{characteristic.symbol}|1").characteristic is characteristic


@pytest.mark.parametrize(
    "text",
    [
        "",
        "flat|0.1",
        "flatness",
        "flatness|x",
        "position|dia.5",
        "flatness|1,000.5",
        "flatness|1e-3",
        "position|1||B",
        "position|1|A B",
    ],
)
def test_what_is_no_frame_is_refused(text):
    with pytest.raises(InputError):
        parse_frame(text)


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("⌀20H7", "Ø20 H7"),
        ("dia 20 h6 Ⓔ", "Ø20 h6(E)"),
        ("4x Ø8 +0,2 / 0", "4× Ø8 +0.2/0"),
        ("10 +/-0.05", "10 ±0.05"),
        ("10 +0.05 -0.05", "10 ±0.05"),
        ("10-0.1-0.2", "10 -0.1/-0.2"),
        ("60 deg ±0.5", "60° ±0.5°"),
    ],
)
def test_sizes_as_people_type_them(typed, written):
    assert str(parse_size(typed)) == written


@given(st.text("position|Ø0.,1 CZ(M)AB-±+/°x", max_size=25), st.sampled_from(["", "position|", "Ø2"]))
def test_any_text_is_refused_or_reads_back_the_same(text, start):
    for parse in (parse_frame, parse_size):
        try:
            value = parse(start + text)
        except InputError:
            continue
        assert parse(str(value)) == value


def test_renaming_touches_only_that_letter():
    assert rename_datum("position|Ø0.1(M)|M|MM|B(M)-m(M)", "M", "K") == "position|Ø0.1(M)|K|MM|B(M)-K(M)"
    assert rename_datum("line-profile|1|A; between A-K; intersection // A", "A", "B") == (
        "line-profile|1|B; between A-K; intersection // B"
    )
    assert rename_datum("position|?|A", "A", "B") == "position|?|B"


def test_letters_skip_i_o_q_and_x_then_double():
    taken = []
    for _ in range(24):
        taken.append(next_letter(taken))
    assert taken == [*"ABCDEFGHJKLMNPRSTUVWYZ", "AA", "BB"]
