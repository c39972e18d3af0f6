"""`propose` and `report`."""

import json
import re
from html.parser import HTMLParser

import pytest

from support.commands import gps, refused, report
from support.paths import EXAMPLES
from support.schemes import BLOCK

COVER = EXAMPLES / "joints" / "cover.gps.json"


def frames(found):
    return [entry["frame"] for entry in found["tolerances"]]


def test_a_neutral_file_needs_no_freecad(tmp_path):
    source, result = tmp_path / "in.gps.json", tmp_path / "out.gps.json"
    source.write_text(json.dumps({"faces": BLOCK, "joints": [{"id": "j", "ranks": [["Base"], ["bore"]]}]}))
    assert (
        "add  j  t1  flatness|0.15"
        in gps("propose", source, "-o", result, "--class", "k", "--percent", "75%", PATH="").stdout
    )
    found = report(result)
    assert frames(found) == ["flatness|0.15", "perpendicularity|Ø0.3|A"]
    assert [finding["code"] for finding in found["part"]] == ["general-missing"]
    assert {entry["joint"] for entry in found["tolerances"]} == {"j"}


@pytest.mark.parametrize("name", ["cover.FCStd", "cover.gps.json"])
def test_a_solid_gets_its_callouts_from_a_company_table(tmp_path, name):
    gps(
        "propose",
        COVER,
        "-o",
        tmp_path / name,
        "--table",
        COVER.parent / "values.csv",
        "--class",
        "coarse",
        "--percent",
        "50",
    )
    found = report(tmp_path / name)
    assert frames(found) == ["flatness|0.03", "perpendicularity|Ø0.05|A", "position|Ø0.125 CZ|A|B"]
    assert found["part"] == [] and found["sizes"][0]["text"] == "Ø52 f8(E)"
    assert gps("propose", tmp_path / name, "-o", tmp_path / "again.gps.json").stdout.startswith("Wrote")


def test_bad_joints_and_tables_write_nothing(tmp_path):
    source, result, table = tmp_path / "in.gps.json", tmp_path / "out.gps.json", tmp_path / "t.csv"
    source.write_text(json.dumps({"faces": BLOCK, "joints": [{"id": "j", "ranks": []}]}))
    table.write_text("what;up to;H\nform;100;a little")
    result.write_text("as it was")
    assert "in.gps.json: Joint “j”: it has no face" in refused("propose", source, "-o", result)
    assert "t.csv: line 2: “a little”" in refused("propose", COVER, "-o", result, "--table", table)
    assert "no joints" in refused("propose", EXAMPLES / "housing.step", "-o", result)
    assert result.read_text() == "as it was"


def test_the_report_is_one_file_in_which_the_users_text_stays_text(tmp_path, output):
    data, name = json.loads(COVER.read_text()), '<script>alert("x")</script> & co'
    data["joints"][0] |= {"id": name, "clearance": "helps"}
    data["proposal"] = {"class": "H", "percent": 20}
    data["notes"] = [{"id": '"><b>', "text": name}]
    data["tolerances"] = [{"id": "own", "faces": ["Face1"], "frame": "parallelism|0.1|A"}]
    data["datums"] = {"A": {"faces": ["Face7"]}}
    (tmp_path / "in.gps.json").write_text(json.dumps(data))
    gps("propose", tmp_path / "in.gps.json", "-o", tmp_path / "cover.gps.json")
    gps("report", tmp_path / "cover.gps.json", "-o", output / "cover.html")
    page, parser, tags, texts = (output / "cover.html").read_text("utf-8"), HTMLParser(), set(), []
    parser.handle_starttag, parser.handle_data = lambda tag, _: tags.add(tag), texts.append
    parser.feed(page)
    assert name in texts and not tags & {"script", "b", "link"}
    assert page.count("data:image/png") == 2 and all(
        link.startswith(("#", "data:")) for link in re.findall('href="(.*?)"', page)
    )
    for words in (
        "must lie within a cylinder of diameter 0.1 mm",
        "Virtual size Ø6.5.",
        "Not finished: no general texture.",
        "The part needs a general surface texture.",
    ):
        assert words in page


def test_a_bare_shaft_gets_the_suggested_roles_and_check_says_what_is_left(tmp_path):
    source, result, junit = EXAMPLES / "shaft.step", tmp_path / "shaft.gps.json", tmp_path / "a.xml"
    done = gps("propose", source, "-o", result, "--suggested")
    assert "Taken from the shape. Bearing seat: Ø25 journal at Z 48" in done.stderr
    found, answer = report(result), "Not finished: no general tolerance, no general texture."
    assert "circular-runout|0.008|A-B" in frames(found) and (found["finished"], found["answer"]) == (False, answer)
    text = gps("check", result, "--finished", "--junit", junit, status=1).stdout
    assert text.startswith(f"{result}: {answer}\n") and all(text.count(line["text"]) == 1 for line in found["left"])
    assert f'<failure type="unfinished" message="{answer}"' in junit.read_text("utf-8")
