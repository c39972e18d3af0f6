"""Judges a complete drawing by its PDF alone: lines that cross, struck text, and values that are not what is drawn."""

import itertools
import re
import subprocess
from collections import Counter
from xml.etree import ElementTree

import numpy as np

from .printed import bounds, cut_by, gap, gaps, paths_in, segments

_MM = 25.4 / 72
_THIN = 0.3  # millimetres: a pen below this draws leaders, and dimension, extension and centre lines
_WHITE = (255, 255, 255)


def _words(pdf):
    """Each with its box, in millimetres with y upwards."""
    text = subprocess.run(["pdftotext", "-bbox", str(pdf), "-"], capture_output=True, check=True).stdout
    page = next(each for each in ElementTree.fromstring(text).iter() if each.tag.endswith("page"))
    for word in page:
        left, top, right, bottom = (float(word.get(side)) for side in ("xMin", "yMin", "xMax", "yMax"))
        height = float(page.get("height"))
        yield word.text, np.array([left, height - bottom, right, height - top]) * _MM


def _grown(box, by):
    return box + np.array([-by, -by, by, by])


def _arrow(fill):
    """Its tip, and the direction back along its line; or None for another shape."""
    corners = fill[:-1] if abs(fill[0] - fill[-1]) < 1e-3 else fill
    if len(corners) != 3:
        return None
    tip, *base = max((np.roll(corners, -n) for n in range(3)), key=lambda own: -abs(own[1] - own[2]))
    tail = np.mean(base) - tip
    return (tip, tail / abs(tail)) if abs(tail) > 1.5 and abs(base[0] - base[1]) < abs(tail) / 2 else None


def _meetings(one, other):
    """Where two sets of segments cross."""
    a, u, b, v = one[:, :1], one[:, 1:] - one[:, :1], other[:, 0], other[:, 1] - other[:, 0]
    turn = (u.conj() * v).imag
    skew = abs(turn) > 0.02 * abs(u) * abs(v)
    s, t = (((b - a).conj() * way).imag / np.where(skew, turn, 1) for way in (v, u))
    return (a + s * u)[skew & (s >= 0) & (s <= 1) & (t >= 0) & (t <= 1)]


class Paper:
    """One sheet."""

    def __init__(self, pdf):
        drawn = [each for colour, own in paths_in(pdf).items() if colour not in ("later", _WHITE) for each in own]
        self.words = list(_words(pdf))
        raw = subprocess.run(["pdftotext", "-raw", str(pdf), "-"], capture_output=True, check=True).stdout
        self.text = "".join(raw.decode().split())  # a slanted word comes in pieces
        self.strokes = [path for path, pen in drawn if pen and pen > 0.05]
        self.boxes = np.array([bounds(path) for path in self.strokes])
        self.arrows = [arrow for path, pen in drawn if pen is None and (arrow := _arrow(path))]
        self.fills = [path for path, pen in drawn if pen is None and _arrow(path)]
        pens = np.array([pen for _, pen in drawn if pen and pen > 0.05])
        self.letters = (pens > _THIN) & (pens < 0.4) & ((self.boxes[:, 2:] - self.boxes[:, :2]).max(axis=1) < 8)
        self.words = [(text, self._inked(box)) for text, box in self.words]
        lettering = np.zeros(len(self.strokes), bool)
        for _, box in self.words:
            lettering |= self._within(box)
        self.thin = [p for p, pen, own in zip(self.strokes, pens, lettering, strict=True) if pen < _THIN and not own]

    def _inked(self, box):
        """A word in a font, as in the title block, has no strokes, and a box as high as its whole line."""
        if ((self.boxes[:, :2] > box[:2] - 1.3) & (self.boxes[:, 2:] < box[2:] + 1.3)).all(axis=1).any():
            return box
        spare = max(0.35 * (box[3] - box[1]) - 0.6, 0)
        return box + np.array([0, spare, 0, -spare])

    def _within(self, box):
        """Which strokes are a word's own. Its box is only roughly where its letters are."""
        room = _grown(box, 1.3)
        return self.letters | (self.boxes[:, :2] > room[:2]).all(axis=1) & (self.boxes[:, 2:] < room[2:]).all(axis=1)

    def _carriers(self):
        """For each arrow that stands on one, the index of the thin path that runs along it."""
        lines = segments(self.thin)
        owners = np.repeat(np.arange(len(self.thin)), [len(path) - 1 for path in self.thin])
        ways = (lines[:, 1] - lines[:, 0]) / np.maximum(abs(lines[:, 1] - lines[:, 0]), 1e-9)
        for tip, tail in self.arrows:
            along = (gaps(tip, lines) < 0.05) & (gaps(tip + tail, lines) < 1.05) & (abs((ways / tail).imag) < 0.2)
            for owner in set(owners[along & (gaps(tip + tail, lines) < 0.2)]) or set(owners[along]):
                yield owner, tip, tail

    def crossings(self):
        """Of leaders and dimension lines, which are the lines that carry arrows."""
        paths = [self.thin[n] for n in sorted({owner for owner, _, _ in self._carriers()})]
        for one, other in itertools.combinations(paths, 2):
            ends = np.array([one[0], one[-1], other[0], other[-1]])
            if met := [at for at in _meetings(segments([one]), segments([other])) if abs(ends - at).min() > 0.3]:
                yield f"lines cross at {met[0]:.0f}"

    def struck(self):
        for text, box in self.words:
            core = _grown(box, -0.6)
            near = (self.boxes[:, :2] < core[2:]).all(axis=1) & (self.boxes[:, 2:] > core[:2]).all(axis=1)
            lines = segments([*(self.strokes[n] for n in np.nonzero(near & ~self._within(box))[0]), *self.fills])
            letters = segments(self.strokes[n] for n in np.nonzero(near & self._within(box))[0])
            if not ((core[2:] > core[:2]).all() and cut_by(core, lines)):
                continue
            # The box of a slanted word is much larger than its letters. Those of a font have no strokes.
            if not len(letters) or len(_meetings(letters, lines)) or min(gap(at, lines) for at in letters.flat) < 0.4:
                yield f"“{text}” is struck at {complex(*box[:2]):.0f}"
        for (text, box), (other, theirs) in itertools.combinations(self.words, 2):
            if (np.minimum(box[2:], theirs[2:]) - np.maximum(box[:2], theirs[:2]) > 0.8).all():
                yield f"“{text}” lies on “{other}” at {complex(*box[:2]):.0f}"

    def loose_arrows(self):
        """An arrow's tip touches some line other than its own."""
        lines = segments(self.strokes)
        ways = (lines[:, 1] - lines[:, 0]) / np.maximum(abs(lines[:, 1] - lines[:, 0]), 1e-9)
        for tip, tail in {(tip, tail) for _, tip, tail in self._carriers()}:
            if not ((gaps(tip, lines) < 0.4) & (abs((ways / tail).imag) > 0.1)).any():
                yield f"an arrow at {tip:.0f} points at nothing"

    def wrong_spans(self, lengths, scale):
        """A straight line between two arrows is as long as some stated length, at a scale that the sheet names."""
        named = (re.search(r"([\d.]+):([\d.]+)", text) for text, _ in [(scale, None), *self.words])
        spans = np.outer([float(each[1]) / float(each[2]) for each in named if each], lengths)
        for _, own in itertools.groupby(sorted(self._carriers(), key=lambda each: each[0]), lambda each: each[0]):
            own = list(own)
            if len(own) == 2 and abs(own[0][2] + own[1][2]) < 0.01:
                a, b = own[0][1], own[1][1]
                if abs(a - b) > 1 and abs(spans - abs(a - b)).min(initial=1) > 0.06:  # a shorter one may be an arc
                    yield f"the line from {a:.0f} to {b:.0f} is {abs(a - b):.2f} long, and no value says so"

    def unprinted(self, stated):
        """The numbers in the report's texts that the sheet has fewer of."""

        def numbers(texts):
            return Counter(number for text in texts for number in re.findall(r"\d*\.?\d+", text))

        wanted = numbers(entry["text"] for entry in stated)
        for number in wanted - numbers(text for text, _ in self.words):
            if self.text.count(number) < wanted[number] if "." in number else float(number):
                yield f"{number} is reported, and not printed"


def paper_faults(pdf, report):
    subprocess.run(["pdfseparate", str(pdf), str(pdf.with_name(f"{pdf.stem}-sheet-%d.pdf"))], check=True)
    for number, sheet in enumerate(report["sheets"], 1):
        paper = Paper(pdf.with_name(f"{pdf.stem}-sheet-{number}.pdf"))
        stated = [entry for entry in report["stated"] if entry["sheet"] == number]
        lengths = [length for entry in stated for length in entry["lengths"]]
        found = paper.crossings(), paper.struck(), paper.loose_arrows(), paper.unprinted(stated)
        for fault in itertools.chain(*found, paper.wrong_spans(lengths, sheet["scale"])):
            yield f"sheet {number}: {fault}"
