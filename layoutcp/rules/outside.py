"""A piece kept out of a zone."""

from dataclasses import dataclass

from layoutcp.model.builder import Builder
from layoutcp.model.conditions import Condition
from layoutcp.rules.base import TOLERANCE, Reading, register_rule
from layoutcp.rules.pair_rule import PairRule
from layoutcp.rules.wording import named
from layoutcp.scene import Fixture, Piece, Placement, Scene, Target


@register_rule
@dataclass(frozen=True, kw_only=True)
class Outside(PairRule):
    """The item lies wholly out of every zone named."""

    kind = "outside"
    example = "{rule: outside, item: furniture, target: play}"
    every_target = True
    self_contained = True
    target_kinds = ("zone", "obstacle")

    def encode_pair(self, model: Builder, item: Piece, target: Target) -> Condition:
        assert isinstance(target, Fixture)
        return model.outside(item, target.footprint)

    def measure_pair(self, scene: Scene, item: Placement, target: Target) -> Reading:
        """It measures the area that lies inside."""
        zone = scene.footprint(target)
        core = item.footprint.buffer(-TOLERANCE, join_style="mitre")
        return Reading(not zone.intersects(core), item.footprint.intersection(zone).area)

    def describe_pair(self) -> str:
        return f"{named(self.item)} outside {named(self.target)}"
