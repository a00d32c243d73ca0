"""The reference covers every kind, and a user can add one."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

from layoutcp.rules import RULE_KINDS
from layoutcp.spec.rule_fields import rule_fields
from tests.rules.test_agreement import BUILT_IN

DOCS = Path(__file__).parents[2] / "docs"


@pytest.mark.parametrize("kind", BUILT_IN)
def test_the_reference_gives_the_example_the_keys_and_a_picture(kind):
    sections = dict(re.findall(r"^### (\w+)\n(.*?)(?=^##|\Z)", (DOCS / "rules.md").read_text(), re.S | re.M))
    text = sections[kind] + sections["left_of"] * ("as `left_of`" in sections[kind])
    assert RULE_KINDS[kind].example in text
    assert [field.key for field in rule_fields(RULE_KINDS[kind]) if f"`{field.key}`" not in text] in (
        [],
        ["item"],
        ["each"],  # refused by the kinds that hold for every target
        ["item", "each"],
    )
    assert (DOCS / "images" / "rules" / f"{kind}.svg").is_file()


def test_a_kind_registered_outside_the_package_is_solved_and_reported():
    """In a process of its own, so that the kind does not stay registered."""
    (code,) = re.findall(r"```python\n(.*?)```", (DOCS / "extending.md").read_text(), re.S)
    run = subprocess.run([sys.executable, "-c", f"{code}\nprint(reading['name'])"], capture_output=True, text=True)
    assert run.stdout.startswith("ring"), run.stderr
