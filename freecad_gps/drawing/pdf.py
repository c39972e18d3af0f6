"""Binds the pages that TechDraw printed into one PDF, and lays unseen text over their lettering.

Qt can neither read a PDF nor write text that needs no font, and FreeCAD comes with no library that can. What Qt
writes is plain enough: one page, and one table of objects.
"""

import re
import unicodedata
import zlib
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ..layout.symbols.font import baseline_of
from ..layout.symbols.strokes import Text
from ..util.files import printable

_REFERENCE = re.compile(rb"(\d+) 0 R\b")
_STREAM = re.compile(rb">>\s*stream\r?\n")
_CODES = range(33, 127)  # of one font; the space keeps its own
_ADVANCE = 0.6  # of each sign of Courier, which every reader has
_EM = 1.4  # capitals


class Printed(NamedTuple):
    """One sheet as TechDraw printed it, with its size and its texts in millimetres."""

    data: bytes
    width: float
    height: float
    texts: Sequence[Text]


class _Book:
    """The objects of a PDF. Each one's number is its place in the list."""

    def __init__(self) -> None:
        self.objects = [b""]

    def add(self, body: bytes) -> int:
        self.objects.append(body)
        return len(self.objects) - 1

    def written(self, header: bytes, root: int, info: int) -> bytes:
        data, table = bytearray(header + b"\n%\xc3\xa2\xc3\xa3\n"), [b"0000000000 65535 f \n"]
        for number, body in enumerate(self.objects[1:], 1):
            table.append(b"%010d 00000 n \n" % len(data))
            data += b"%d 0 obj\n%s\nendobj\n" % (number, body)
        trailer = b"trailer\n<< /Size %d /Root %d 0 R /Info %d 0 R >>\n" % (len(table), root, info)
        return b"%sxref\n0 %d\n%s%sstartxref\n%d\n%%%%EOF\n" % (data, len(table), b"".join(table), trailer, len(data))


def bound(sheets: Sequence[Printed], title: str) -> bytes:
    book = _Book()
    tree = book.add(b"")
    kids = b" ".join(b"%d 0 R" % _add_page(book, sheet, tree) for sheet in sheets)
    book.objects[tree] = b"<< /Type /Pages /Kids [%s] /Count %d >>" % (kids, len(sheets))
    root = book.add(b"<< /Type /Catalog /Pages %d 0 R >>" % tree)
    info = book.add(b"<< /Title <FEFF%s> /Creator (FreeCAD) >>" % _hex(printable(title)))
    return book.written(sheets[0].data[:8], root, info)


def _hex(text: str) -> bytes:
    return text.encode("utf-16-be").hex().upper().encode()


def _stream(content: bytes) -> bytes:
    packed = zlib.compress(content)
    return b"<< /Length %d /Filter /FlateDecode >>\nstream\n%s\nendstream" % (len(packed), packed)


def _objects_in(pdf: bytes) -> dict[int, bytes]:
    table = int(pdf.rpartition(b"startxref")[2].split()[0])
    rows = enumerate(re.findall(rb"(\d{10}) \d{5} ([nf])", pdf[table:]))
    starts = sorted((int(start), number) for number, (start, use) in rows if use == b"n")
    return {
        number: pdf[start:end].partition(b"obj")[2].rpartition(b"endobj")[0].strip()
        for (start, number), (end, _) in pairwise([*starts, (table, 0)])
    }


def _add_page(book: _Book, sheet: Printed, tree: int) -> int:
    objects = _objects_in(sheet.data)
    own = next(number for number, body in objects.items() if re.match(rb"<<\s*/Type\s*/Page\b", body))
    numbers = {_named(objects[own], b"Parent"): tree}

    def copied(number: int) -> int:
        if number not in numbers:
            numbers[number], body = book.add(b""), _without_ligatures(objects[number])
            end = found.start() if (found := _STREAM.search(body)) else len(body)
            head = _REFERENCE.sub(lambda reference: b"%d 0 R" % copied(int(reference[1])), body[:end])
            book.objects[numbers[number]] = head + body[end:]
        return numbers[number]

    page = copied(own)
    body = book.objects[page]
    width, height = map(float, re.findall(rb"/MediaBox\s*\[\s*0 0 (\S+) ([^\s\]]+)", body)[0])
    signs = list(dict.fromkeys("".join(printable(text.text) for text in sheet.texts).replace(" ", "")))
    fonts = [signs[start : start + len(_CODES)] for start in range(0, len(signs), len(_CODES))]
    names = b"".join(b" /Gps%d %d 0 R" % (index, _add_font(book, font)) for index, font in enumerate(fonts))
    resources = _named(body, b"Resources")
    book.objects[resources] = book.objects[resources].replace(b"/Font <<", b"/Font <<" + names, 1)
    shown = b"\n".join(_shown(text, signs) for text in sheet.texts)
    layer = b"q %f 0 0 %f 0 0 cm BT 3 Tr\n%s\nET Q\n" % (width / sheet.width, height / sheet.height, shown)
    book.objects[page] = re.sub(rb"/Contents\s*(\d+ 0 R)", rb"/Contents [%d 0 R \1]" % book.add(_stream(layer)), body)
    return page


def _named(body: bytes, key: bytes) -> int:
    return int(re.findall(rb"/%s\s*(\d+) 0 R" % key, body)[0])


def _without_ligatures(body: bytes) -> bytes:
    """Qt says that the title "flange" starts with one sign for "fl", so a search would miss it."""
    if not (found := _STREAM.search(body)) or not body[found.end() :].startswith(b"/CIDInit"):
        return body

    def letters(code: "re.Match[bytes]") -> bytes:
        return b"<%s>" % _hex(unicodedata.normalize("NFKC", chr(int(code[1], 16))))

    return _stream(re.sub(rb"<(FB0[0-4])>", letters, body[found.end() :].rpartition(b"endstream")[0], flags=re.I))


def _add_font(book: _Book, signs: Sequence[str]) -> int:
    pairs = [b"<%02X> <%s>" % (code, _hex(sign)) for code, sign in [(32, " "), *zip(_CODES, signs, strict=False)]]
    meanings = (
        b"/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
        b"/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
        b"/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n1 begincodespacerange <00> <FF> endcodespacerange\n"
        b"%d beginbfchar\n%s\nendbfchar\nendcmap CMapName currentdict /CMap defineresource pop end end\n"
    ) % (len(pairs), b"\n".join(pairs))
    font = b"<< /Type /Font /Subtype /Type1 /BaseFont /Courier /Encoding /WinAnsiEncoding /ToUnicode %d 0 R >>"
    return book.add(font % book.add(_stream(meanings)))


def _shown(text: Text, signs: list[str]) -> bytes:
    """Stretched to the lettering's length, with half the gap between two letters at each end."""
    line, gap = printable(text.text), text.up / 10j
    along, up, at = (baseline_of(text) + 2 * gap) / (_ADVANCE * max(len(line), 1)), text.up * _EM, text.at - gap
    steps = [b"%.4f %.4f %.4f %.4f %.3f %.3f Tm" % (along.real, along.imag, up.real, up.imag, at.real, at.imag)]
    runs: list[tuple[int, bytearray]] = []
    for sign in line:
        font, index = (runs[-1][0] if runs else 0, -1) if sign == " " else divmod(signs.index(sign), len(_CODES))
        if not runs or runs[-1][0] != font:
            runs.append((font, bytearray()))
        runs[-1][1].append(_CODES.start + index)
    return b" ".join(steps + [b"/Gps%d 1 Tf <%s> Tj" % (font, codes.hex().encode()) for font, codes in runs])
