import json

import pytest
import typer
from typer.testing import CliRunner

from layoutcp.api.listing import json_schema, list_categories, list_rules
from layoutcp.cli import catalog, rules, schema
from layoutcp.errors import SpecError
from layoutcp.spec import load_catalog, shipped_catalog, shipped_packs


def run(module, *arguments):
    app = typer.Typer()
    app.command()(module.command)
    return CliRunner().invoke(app, [*map(str, arguments)], catch_exceptions=False).stdout


def test_the_listed_categories_are_a_catalogue(write):
    listed = write("listed.json", json.dumps({"only": True, "categories": list_categories()}))
    assert load_catalog(listed) == shipped_catalog()


def test_catalog_command(write):
    own = write("own.yaml", "categories: {kiln: {size: [0.6, 0.6, 0.9], names: [pottery oven]}}")
    heading, row = run(catalog, "Pottery", "--catalog", own).splitlines()
    assert heading.startswith("category") and row.startswith("kiln") and "0.6 x 0.6 x 0.9" in row
    assert json.loads(run(catalog, "--json")) == list_categories()


def test_a_registered_kind_is_listed(homemade):
    fields = list_rules()["kinds"]["homemade"]["fields"]
    assert fields["item"] == {"type": "names", "required": True, "default": None}
    assert fields["gap"] == {"type": "length", "required": False, "default": 0.5}
    assert "A user's own kind" in run(rules, "homemade")


def test_rules_command(write):
    first = shipped_packs()["bedroom"].rules[0].name
    assert first in run(rules)
    mine = write("mine.yaml", f"extends: bedroom\nadjust: {{{first}: off}}")
    assert [first, "off"] in [line.split()[:2] for line in run(rules, mine).splitlines()]
    assert json.loads(run(rules, "--json")) == list_rules()
    with pytest.raises(SpecError, match="Did you mean 'bedroom'"):
        run(rules, "bedrom")


def test_schema_command():
    assert json.loads(run(schema, "catalogue")) == json_schema("catalog")
