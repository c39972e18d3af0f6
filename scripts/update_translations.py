"""Collects the translatable strings into the Qt Linguist template: python3 scripts/update_translations.py"""

import ast
from collections import defaultdict
from pathlib import Path
from xml.sax.saxutils import escape

PACKAGE = Path(__file__).resolve().parent.parent / "freecad_gps"
TEMPLATE = PACKAGE / "resources" / "translations" / "GPS.ts"


def template() -> str:
    contexts: dict[str, set[str]] = defaultdict(set)
    for path in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if not isinstance(node, ast.Call):
                continue
            name = getattr(node.func, "id", getattr(node.func, "attr", ""))
            texts = [argument.value for argument in node.args if isinstance(argument, ast.Constant)]
            if name in ("tr", "mark") and texts:
                contexts["GPS"].add(texts[0])
            elif name == "QT_TRANSLATE_NOOP":
                contexts[texts[0]].add(texts[1])
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>", '<TS version="2.1" sourcelanguage="en">']
    for context in sorted(contexts):
        lines.append(f"<context>\n  <name>{context}</name>")
        for text in sorted(contexts[context]):
            lines.append(f'  <message><source>{escape(text)}</source><translation type="unfinished"/></message>')
        lines.append("</context>")
    return "\n".join([*lines, "</TS>\n"])


if __name__ == "__main__":
    TEMPLATE.write_text(template(), "utf-8")
