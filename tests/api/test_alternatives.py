import json

import pytest
import typer
from typer.testing import CliRunner

import layoutcp
from layoutcp.api.alternatives import alternatives
from layoutcp.cli.alternatives import command
from layoutcp.spec import furnished_spec
from tests.api.helpers import furnished, result_of


def names(found):
    return [(each.category, each.label) for each in found]


def catalogue(folder, categories, **keys):
    (folder / "mine.yaml").write_text(json.dumps({"categories": categories, **keys}))
    return folder / "mine.yaml"


def test_each_alternative_keeps_the_back_and_passes_the_check():
    found = alternatives(result_of(furnished()), "bed")
    assert ("bed", "small") in names(found) and ("single_bed", "large") in names(found)
    assert ("bed", "usual") not in names(found)
    assert [each.related for each in found] == sorted(each.related for each in found)
    for each in found:
        assert each.item.footprint.bounds[2] == pytest.approx(4.0) and each.item.rotation == 90
        assert layoutcp.check(furnished_spec(each.scene)).ok


def test_what_rests_on_a_piece_follows_its_top():
    small = next(each for each in alternatives(furnished(), "nightstand") if each.label == "small" and not each.related)
    assert small.scene["table_lamp"].elevation == pytest.approx(small.item.piece.height) != 0.55


def test_related_categories_serve_the_same_use():
    related = {each.category for each in alternatives(furnished(), "nightstand") if each.related}
    assert "side_table" in related and not related & {"filing_cabinet", "desk", "stool"}


def test_own_assets_come_by_likeness_and_only_if_they_fit(tmp_path):
    sizes = {"narrow": [0.6, 0.6, 2], "close": [1.25, 0.6, 2], "cornered": [2, 0.6, 2], "deep": [1.2, 1.9, 2]}
    mine = catalogue(tmp_path, {name: {"like": "wardrobe", "size": size} for name, size in sizes.items()}, only=True)
    found = alternatives(result_of(furnished()).layouts[0], "wardrobe", mine)
    assert [each.category for each in found] == ["close", "cornered", "narrow"]
    assert found[0].item.position == (0.3, 2.8)
    assert found[1].item.footprint.bounds == pytest.approx((0, 1.4, 0.6, 3.4))


def test_the_specs_hard_rules_bind_the_replacement():
    rule = {"rule": "near", "item": "bed", "target": "nightstand", "max": 0.03}
    result, spec = result_of(furnished()), furnished() | {"rules": [rule]}
    free, bound = alternatives(result, "bed"), alternatives(result, "bed", spec=spec)

    def gaps(found):
        return [each.item.footprint.distance(each.scene["nightstand"].footprint) for each in found]

    assert max(gaps(free)) > 0.1 and max(gaps(bound)) <= 0.03
    assert any(each.related for each in bound)


def test_a_fault_elsewhere_does_not_rule_everything_out():
    faulty = furnished(plant={"position": [0.7, 0.3], "rotation": 0})
    assert not layoutcp.check(faulty).ok
    assert names(alternatives(faulty, "bed")) == names(alternatives(furnished(), "bed")) != []


def test_an_unknown_piece_or_layout_is_refused():
    with pytest.raises(layoutcp.SpecError, match="Did you mean 'wardrobe'"):
        alternatives(furnished(), "wardobe")
    with pytest.raises(layoutcp.SpecError, match="no layout 3"):
        alternatives(result_of(furnished(), layouts=2), "bed", layout=3)


def test_the_command_prints_a_table_or_json(tmp_path):
    (tmp_path / "result.json").write_text(result_of(furnished()).to_json())
    app = typer.Typer()
    app.command()(command)
    table, data = (CliRunner().invoke(app, [str(tmp_path), "bed", *more]).stdout for more in ([], ["--json"]))
    listed = [(each["category"], each["label"]) for each in json.loads(data)["alternatives"]]
    assert listed == names(alternatives(tmp_path, "bed"))
    assert [tuple(line.split()[:2]) for line in table.splitlines()[1:]] == listed
