from dataclasses import dataclass, replace
from typing import Literal

import pytest

from layoutcp.errors import SpecError
from layoutcp.rules.base import Length, Rule
from layoutcp.scene import Selector, Side
from layoutcp.spec import load_spec, parse_spec, spec_to_dict, spec_to_yaml

ROOM = """\
room:
  size: [4, 3.6]
  doors: [{wall: south, offset: 0.3, width: 0.85}]
  windows: [{wall: north, offset: 1.2, width: 1.5}]
"""
"""Four lines, so what follows it starts on line 5."""


@dataclass(frozen=True, kw_only=True)
class Homemade(Rule):
    """A user's own kind, with a field of every type."""

    kind = "homemade"
    item: Selector
    target: Selector = ()
    gap: Length = 0.5
    limit: Length | None = None
    span: tuple[Length, Length] | None = None
    rows: int = 1
    share: float = 0.5
    strict: bool = False
    side: Side = "front"
    sides: tuple[Side, ...] = ()
    each: Literal["one", "all"] | int = "one"
    inner: Rule | None = None
    options: tuple[Rule, ...] = ()

    def __post_init__(self):
        if self.rows < 1:
            raise ValueError("rows must be 1 or more.")

    def subjects(self, cast):
        return [(item,) for item in cast.items(self.item)]

    def encode(self, model, items):
        raise NotImplementedError

    measure = encode

    def describe(self):
        return "homemade"


def refusal(text):
    with pytest.raises(SpecError) as caught:
        parse_spec(text, "room.yaml")
    return caught.value


def essence(spec):
    return replace(spec, source="", warnings=(), name="")


def assert_round_trips(spec):
    assert essence(load_spec(spec_to_dict(spec))) == essence(spec)
    assert essence(parse_spec(spec_to_yaml(spec), allow_files=True)) == essence(spec)
