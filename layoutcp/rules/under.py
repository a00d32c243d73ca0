"""A rug beneath a piece."""

from dataclasses import dataclass

from layoutcp.model.builder import Builder
from layoutcp.model.conditions import Condition, all_of
from layoutcp.rules.base import Reading, register_rule
from layoutcp.rules.measuring import CENTIMETRE
from layoutcp.rules.pair_rule import PairRule
from layoutcp.rules.wording import named
from layoutcp.scene import Piece, Placement, Scene, Target


@register_rule
@dataclass(frozen=True, kw_only=True)
class Under(PairRule):
    """The item is a rug, or lower than the target's underside, and the target's centre is over it."""

    kind = "under"
    example = "{rule: under, item: rug, target: dining_table}"
    target_kinds = ("piece",)
    side_by_side = True

    def encode_pair(self, model: Builder, item: Piece, target: Target) -> Condition:
        assert isinstance(target, Piece)
        beneath = item.mount == "rug" or model.lower(item, target)
        right, forward = (-item.width / 2, item.width / 2), (-item.depth / 2, item.depth / 2)
        return all_of((beneath, model.in_frame(target, item, right, forward, exact=True)))

    def measure_pair(self, scene: Scene, item: Placement, target: Target) -> Reading:
        """It measures the share of the target's footprint that is over the item."""
        upper = scene[target.id]
        right, forward = item.to_own(upper.position)
        over = max(abs(right) - item.piece.width / 2, abs(forward) - item.piece.depth / 2) <= CENTIMETRE
        beneath = item.piece.mount == "rug" or item.top <= upper.elevation + 1e-6
        return Reading(over and beneath, upper.footprint.intersection(item.footprint).area / upper.footprint.area)

    def describe_pair(self) -> str:
        return f"{named(self.item)} under {named(self.target)}"
