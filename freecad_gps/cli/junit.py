"""The reports of `check` as JUnit XML: a suite for each file, and a case for each callout."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from ..util.files import printable, replacing
from .text import entries_of, finding_line

Data = dict[str, Any]

_FAILING = ("error", "unchecked")
_COUNTS = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}


def _cases(file: Data) -> Iterator[tuple[str, list[Data]]]:
    for entry in entries_of(file):
        yield ": ".join(filter(None, (entry.get("object"), entry["id"]))), entry["findings"]
    yield "part", file["part"]


def _suite(root: Element, file: Data, finished: bool) -> None:
    name = printable(file["file"])
    suite = SubElement(root, "testsuite", name=name)
    if "error" in file:
        SubElement(
            SubElement(suite, "testcase", classname=name, name="file"), "error", message=printable(file["error"])
        )
    for title, findings in () if "error" in file else _cases(file):
        case = SubElement(suite, "testcase", classname=name, name=printable(title))
        counted = (f for level in _FAILING for f in findings if f["level"] == level and not f["accepted"])
        if worst := next(counted, None):
            SubElement(case, "failure", type=worst["code"], message=printable(worst["message"]))
        if findings:
            SubElement(case, "system-out").text = printable("\n".join(map(finding_line, findings)))
    if finished and "error" not in file:
        case = SubElement(suite, "testcase", classname=name, name="finished")
        if not file["finished"]:
            failure = SubElement(case, "failure", type="unfinished", message=printable(file["answer"]))
            failure.text = printable("\n".join(line["text"] for line in file["left"]))


def write_junit(files: Sequence[Data], path: Path, finished: bool = False) -> None:
    """With `finished`, a part that is not finished fails a case of its own."""
    root = Element("testsuites", name="freecad-gps check")
    for file in files:
        _suite(root, file, finished)
    for element in (root, *root):
        element.attrib |= {name: str(len(element.findall(f".//{tag}"))) for name, tag in _COUNTS.items()}
    ElementTree.indent(root)
    with replacing(path) as draft:
        draft.write_bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True) + b"\n")
