"""The judges of complete drawings notice what is wrong."""

import math

import pytest

from freecad_gps.gui.qt import QtCore, QtGui
from support.generic_parts import GenericPart
from support.generic_parts.judge import Judge
from support.paper import paper_faults
from support.stated import entry_for, values_in

BLOCK = GenericPart("block", 1, without=("one cut corners", "channel", "pad 1"))


def by_hand():
    """The block as a draughtsman might dimension it: by the parameters, or by their sums and differences."""
    p = BLOCK.recipe.parameters
    lengths = [p["length"], p["width"], p["height"], p["length"] - p["step width"], p["height"] - p["step depth"]]
    lengths += [p["slant x"], p["slant z"], p["front hole x"], p["height"] - p["front hole z"]]
    return [
        *(entry_for(f"{value:.3f}") for value in lengths),
        entry_for(f"Ø{p['front hole Ø']} ↧{p['front hole depth']}"),
    ]


def test_each_value_is_needed_and_none_may_be_added():
    judge, stated, p = Judge(BLOCK), by_hand(), BLOCK.recipe.parameters
    assert judge.faults(stated) == []
    for n, entry in enumerate(stated):
        others = stated[:n] + stated[n + 1 :]
        for changed, word in (
            (others, "open"),
            ([*others, entry | {"reference": True}], "open"),
            ([*stated, entry], "repeated"),
        ):
            assert [fault.split(":")[0] for fault in judge.faults(changed)] == [word] * len(entry["lengths"])
    closing = f"{p['step width']}"
    assert judge.faults([*stated, entry_for(closing)]) == [f"repeated: {closing}0 in “{closing}” = +1·[step width]"]
    assert judge.faults([*stated, entry_for(f"({closing})")]) == []
    assert judge.faults([*stated, entry_for("12.3456")]) == ["unexplained: 12.3456 in “12.3456”"]


def test_an_angle_stands_for_a_length_of_a_slanted_face():
    judge, stated, p = Judge(BLOCK), by_hand(), BLOCK.recipe.parameters
    angle = entry_for(f"{math.degrees(math.atan2(p['slant z'], p['slant x'])):.8f}°")
    assert judge.faults([*stated[:6], angle, *stated[7:]]) == []
    assert [fault[:8] for fault in judge.faults([*stated, angle])] == ["repeated"]
    assert judge.faults([*stated, entry_for("90°")]) == []


@pytest.mark.parametrize(
    ("text", "lengths", "angles"),
    [
        ("4× Ø6.5 +0.1/0 THRU ⌵Ø9.25×90°", [6.5, 9.25], [90]),
        ("2× 1.5×45°", [1.5], [45]),
        ("Ø20.1 h6", [20.1], []),
        ("4× R3", [3], []),
        ("B12 10.5 -3.25", [10.5, 3.25], []),
        ("(31.2 ±0.1)", [31.2], []),
    ],
)
def test_counts_labels_and_tolerances_are_no_values(text, lengths, angles):
    assert values_in(text) == (lengths, angles)


def printed(pdf, lines, word="40"):
    """A sheet with a word over a dimension line that is 40 long, and more lines, each with an arrow at its start."""
    writer = QtGui.QPdfWriter(str(pdf))
    writer.setResolution(254)
    painter, font = QtGui.QPainter(writer), QtGui.QFont()
    font.setPixelSize(35)
    painter.setFont(font)
    painter.drawText(680, 490, word)

    def points(*places):
        return [QtCore.QPointF(10 * at.real, 10 * at.imag) for at in places]

    painter.setPen(QtGui.QPen(QtGui.QColor("black"), 2.5))
    for a, b in [(50 + 48j, 50 + 70j), (90 + 48j, 90 + 70j), (50 + 50j, 90 + 50j), *lines]:
        painter.drawPolyline(points(a, b))
    painter.setPen(QtCore.Qt.NoPen)
    painter.setBrush(QtGui.QColor("black"))
    for tip, end in [(50 + 50j, 90 + 50j), (90 + 50j, 50 + 50j), *lines]:
        back = 3.5 * (end - tip) / abs(end - tip)
        painter.drawPolygon(points(tip, tip + back * (1 + 0.17j), tip + back * (1 - 0.17j)))
    painter.end()
    return pdf


@pytest.mark.parametrize(
    ("lines", "word", "scale", "complaints"),
    [
        ([], "40", "1:1", []),
        ([(50 + 60j, 62 + 40j)], "40", "1:1", ["cross"]),
        ([(50 + 49j, 80 + 47.5j)], "40", "1:1", ["struck"]),
        ([(60 + 60j, 70 + 65j)], "40", "1:1", ["points at nothing"]),
        ([], "41", "1:1", ["not printed"]),
        ([], "40", "2:1", ["no value says so"]),
    ],
)
def test_faults_on_paper_are_noticed(tmp_path, lines, word, scale, complaints):
    report = {"sheets": [{"scale": scale}], "stated": [entry_for("40") | {"sheet": 1}]}
    faults = list(paper_faults(printed(tmp_path / "a.pdf", lines, word), report))
    assert len(faults) == len(complaints) and all(map(str.__contains__, faults, complaints)), faults
