"""A piece in a zone."""

from dataclasses import dataclass

from layoutcp.model.builder import Builder
from layoutcp.model.conditions import Condition
from layoutcp.rules.base import TOLERANCE, Reading, register_rule
from layoutcp.rules.pair_rule import PairRule
from layoutcp.rules.wording import named
from layoutcp.scene import Fixture, Piece, Placement, Scene, Target


@register_rule
@dataclass(frozen=True, kw_only=True)
class Inside(PairRule):
    """The item lies wholly in the zone."""

    kind = "inside"
    example = "{rule: inside, item: desk, target: work}"
    self_contained = True
    target_kinds = ("zone", "room")

    def encode_pair(self, model: Builder, item: Piece, target: Target) -> Condition:
        assert isinstance(target, Fixture)
        return model.inside(item, target.footprint)

    def measure_pair(self, scene: Scene, item: Placement, target: Target) -> Reading:
        """It measures the area that lies outside."""
        zone = scene.footprint(target)
        core = item.footprint.buffer(-TOLERANCE, join_style="mitre")
        return Reading(zone.covers(core), item.footprint.difference(zone).area)

    def describe_pair(self) -> str:
        return f"{named(self.item)} inside {named(self.target)}"
