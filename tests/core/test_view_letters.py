"""The letters of sections, details and auxiliary views."""

from freecad_gps.layout.drawing.plans import Paper


def test_after_the_alphabet_no_letter_reads_as_a_datum_target():
    letters = Paper(taken={"A", "B", "AA"}).letters(60)
    assert len(set(letters)) == 60 and letters[0] == "C"
    assert all(map(str.isalpha, letters)) and "AA" not in letters
