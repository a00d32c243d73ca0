import copy
import json
from dataclasses import replace

import pytest

import layoutcp
from layoutcp import Result, SpecError
from layoutcp.scene import MeshRef, Scene
from layoutcp.solver.outcome import Culprit, WayOut
from tests.api.helpers import furnished, poses, result_of

MINIMAL = {
    "format": 1,
    "status": "optimal",
    "room": {"outline": [[0, 0], [4, 0], [4, 3.6], [0, 3.6]], "doors": [{"from": [0.3, 0], "to": [1.15, 0]}]},
    "layouts": [
        {"items": [{"id": "mat", "category": "rug", "position": [2, 2], "rotation": 90, "size": [1, 1, 0.01]}]}
    ],
}


def test_json_has_the_promised_shape():
    data = json.loads(result_of(furnished()).to_json())
    assert list(data) == ["format", "status", "warnings", "walkway", "room", "layouts", "conflict", "ways_out"]
    assert data["room"]["doors"] == [{"id": "door_1", "from": [0.3, 0], "to": [1.15, 0], "swing": "in", "height": 2.05}]
    (layout,) = data["layouts"]
    assert [layout[key] for key in ("rank", "status", "cost", "bound", "terms")] == [1, "optimal", 7, 7, {"mask": 7}]
    bed, *_, lamp = layout["items"]
    assert sorted(bed["footprint"]) == [[1.9, 1.075], [1.9, 2.725], [4, 1.075], [4, 2.725]]
    assert (bed["position"], bed["rotation"], bed["support"], bed["suggested"]) == ([2.95, 1.9], 90, None, False)
    assert (lamp["elevation"], lamp["support"], lamp["mount"]) == (0.55, "nightstand", "top")


def test_a_result_stands_alone_and_reads_back_to_the_same_bytes(tmp_path):
    result = result_of(furnished(corner_sofa={"position": [2, 2], "rotation": 31.123456789}))
    (layout,) = result.layouts
    odd = replace(
        layout.items[0].piece, id='[\n1, "é"]', use=(), tags=(), style="oak", mesh=MeshRef("a.glb", 0.01, "y")
    )
    elsewhere = Scene(replace(result.room, height=3), (replace(layout.items[0], piece=odd),))
    result = replace(
        result,
        layouts=(layout, replace(layout, rank=2, scene=elsewhere)),
        conflict=(Culprit("bed", 3, "the bed"),),
        ways_out=(
            WayOut("change_walkway", "walkway", "narrow it", {"walkway": 0.5}, (WayOut("unpin", "bed", "free it"),)),
        ),
    )
    (tmp_path / "result.json").write_text(result.to_json())
    again = Result.load(tmp_path)
    assert again.to_json() == result.to_json()
    assert json.loads(result.to_json()) == result.to_dict()
    assert again.layouts[0].items[-1].footprint.equals_exact(layout.items[-1].footprint, 1e-5)
    assert again.layouts[1].scene.room.height == 3
    assert again.layouts[1].items[0].piece == replace(odd, position=None, rotation=None, elevation=None)


def test_the_minimal_form_takes_the_rest_from_the_catalogue():
    (layout,) = Result.from_dict(MINIMAL).layouts
    assert layout.items[0].piece.mount == "rug"
    assert layout.scene.room.doors[0].id == "door_1"


def _places(data, path=()):
    children = data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ()
    return [path] * bool(path) + [place for key, child in children for place in _places(child, (*path, key))]


@pytest.mark.parametrize("junk", [None, "x", -1, float("nan"), 10**400, [], {}, [[]], True])
def test_any_wrong_value_is_read_or_refused_but_never_crashes(junk):
    good = result_of(furnished()).to_dict()
    good["layouts"][0]["rules"] = [{"name": "a", "hard": True, "holds": True}]
    del good["layouts"][0]["items"][1:3]
    refused = 0
    for *parents, key in _places(good):
        data = inner = copy.deepcopy(good)
        for parent in parents:
            inner = inner[parent]
        inner[key] = junk
        try:
            Result.from_dict(data).to_json()
        except SpecError:
            refused += 1
    assert refused > 20


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (json.dumps(MINIMAL)[:100], "cut short"),
        ("", "cut short"),
        ("[" * 100_000, "not JSON"),
        ("[1]", "should be an object"),
        (json.dumps({"format": 2}), "Upgrade layoutcp"),
        (json.dumps(MINIMAL).replace("[1, 1, 0.01]", "[1, -1, 0.01]"), r"layouts\[0\].items\[0\].size\[1\]"),
    ],
    ids=["truncated", "empty", "deep", "list", "newer", "negative"],
)
def test_a_bad_file_is_refused_by_name(tmp_path, text, cause):
    (tmp_path / "bad.json").write_text(text)
    with pytest.raises(SpecError, match=cause) as refusal:
        layoutcp.export(tmp_path / "bad.json", tmp_path / "plan.svg")
    assert refusal.value.file.endswith("bad.json")


def test_saving_again_leaves_no_stale_plans_and_spares_other_files(tmp_path):
    result_of(furnished(), 3).save(tmp_path, ["yaml"])
    (tmp_path / "layout_mine.svg").write_text("mine")
    result = result_of(furnished())
    result.save(tmp_path)
    kept = {"result.json", "layout_mine.svg", "layout_1.yaml", "layout_2.yaml", "layout_3.yaml"}
    assert {path.name for path in tmp_path.iterdir()} == kept | {"layout_1.svg", "sheet.svg", "sheet.png"}
    assert (tmp_path / "sheet.png").read_bytes().startswith(b"\x89PNG")
    replace(result, status="infeasible", layouts=()).save(tmp_path)
    assert {path.name for path in tmp_path.iterdir()} == kept


def test_export_to_yaml_gives_a_furnished_spec_that_checks(tmp_path):
    result = result_of(furnished(), 2)
    path = layoutcp.export(result.to_dict(), tmp_path / "room.yaml", layout=2)
    assert poses(result_of(path).layouts[0]) == poses(result.layouts[1])
    assert layoutcp.check(path).ok
    with pytest.raises(SpecError, match="overwrite"):
        layoutcp.export(path, path)
    with pytest.raises(SpecError, match="no layout 3"):
        layoutcp.export(result, tmp_path / "plan.svg", layout=3)
    with pytest.raises(SpecError, match="holds no layout"):
        layoutcp.export(replace(result, layouts=()), tmp_path / "plan.svg")


def test_a_rule_reports_its_worst_subject():
    spec = furnished() | {
        "rules": [
            {"rule": "near", "item": ["bed", "wardrobe"], "target": "nightstand", "weight": 1, "name": "close"},
            {"rule": "far", "item": ["bed", "wardrobe"], "target": "door", "min": 1, "name": "away"},
        ]
    }
    rules = {rule.name: rule for rule in result_of(spec).layouts[0].rules}
    assert (rules["close"].hard, rules["close"].holds, rules["close"].missed_by) == (False, False, ("wardrobe",))
    assert rules["close"].measured == pytest.approx(3.0)
    assert (rules["away"].hard, rules["away"].holds) == (True, True)
    assert rules["away"].measured == pytest.approx((0.75**2 + 1.075**2) ** 0.5, abs=1e-4)
