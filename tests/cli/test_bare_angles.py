"""An angle with no tolerance takes its limits from the class, by its shorter side, which only the solid tells."""

import json

from support.commands import gps, report
from support.paths import EXAMPLES


def test_a_neutral_file_gives_the_limits_from_its_solid(tmp_path):
    path = tmp_path / "housing.gps.json"
    gps("convert", EXAMPLES / "housing.step", path)
    data = json.loads(path.read_text("utf-8"))
    planes = {tuple(face["direction"]): name for name, face in data["faces"].items() if face["type"] == "plane"}
    angle = {"id": "a", "faces": [planes[0, 0, -1], planes[1, 0, 0]], "text": "90°"}
    path.write_text(json.dumps(data | {"sizes": [angle], "general": "ISO 2768-c"}), "utf-8")
    (size,) = report(path, None)["sizes"]
    assert (size["verdict"], size["upper"], size["lower"]) == ("valid", 91, 89)
