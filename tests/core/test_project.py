"""What must be kept in step with the code by hand."""

import re
import runpy

from freecad_gps import i18n
from freecad_gps.check.findings import Code
from support.cases import PART, check
from support.paths import CHECKOUT

SCRIPT = runpy.run_path(str(CHECKOUT / "scripts" / "update_translations.py"))


def test_the_translation_template_is_up_to_date():
    assert SCRIPT["TEMPLATE"].read_text("utf-8") == SCRIPT["template"](), "run scripts/update_translations.py"


def test_findings_go_through_the_translator_with_strings_of_the_template():
    asked = set()
    i18n.use_translator(lambda text: asked.add(text) or f"«{text}»")
    try:
        report = check(PART)
    finally:
        i18n.use_translator(str)
    assert all(finding["message"].startswith("«") for entry in report["tolerances"] for finding in entry["findings"])
    assert asked <= set(re.findall("<source>(.*)</source>", SCRIPT["template"]()))


def test_the_manual_lists_every_finding_code_with_its_level():
    rows = re.findall(r"^\| `([a-z-]+)` \| (\w+) \|", (CHECKOUT / "docs" / "findings.md").read_text("utf-8"), re.M)
    assert dict(rows) == {code.value: code.level.value for code in Code}
