"""A piece that runs the same way as something."""

from dataclasses import dataclass

from layoutcp.model.builder import Builder
from layoutcp.model.conditions import Condition
from layoutcp.rules import measuring
from layoutcp.rules.base import Reading, register_rule
from layoutcp.rules.measuring import SAME_ANGLE
from layoutcp.rules.pair_rule import PairRule, frames_in
from layoutcp.rules.wording import named
from layoutcp.scene import Piece, Placement, Scene, Target


@register_rule
@dataclass(frozen=True, kw_only=True)
class Parallel(PairRule):
    """The item faces the same way as the target, or just the opposite way."""

    kind = "parallel"
    example = "{rule: parallel, item: dining_table, target: window}"
    self_contained = True
    target_kinds = ("piece", "door", "window", "wall", "obstacle")

    def encode_pair(self, model: Builder, item: Piece, target: Target) -> Condition:
        return model.turned_from(item, frames_in(model, target)[0], 0.0, SAME_ANGLE, period=180)

    def measure_pair(self, scene: Scene, item: Placement, target: Target) -> Reading:
        angle = measuring.angle_between(item.rotation, measuring.frames(scene, target)[0].rotation, 180)
        return Reading(angle <= SAME_ANGLE, angle)

    def describe_pair(self) -> str:
        return f"{named(self.item)} parallel to {named(self.target)}"
