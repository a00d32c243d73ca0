"""A piece across the room from something."""

from dataclasses import dataclass

from layoutcp.model.builder import Builder
from layoutcp.model.conditions import Condition, all_of
from layoutcp.rules import measuring
from layoutcp.rules.base import Reading, register_rule
from layoutcp.rules.facing import aim_at
from layoutcp.rules.pair_rule import PairRule
from layoutcp.rules.wording import named
from layoutcp.scene import Fixture, Piece, Placement, Room, Scene, Target

_AGAINST = 0.05


@register_rule
@dataclass(frozen=True, kw_only=True)
class Opposite(PairRule):
    """The item is against a wall and facing the target."""

    kind = "opposite"
    example = "{rule: opposite, item: bed, target: window}"
    target_kinds = ("piece", "door", "window", "wall", "obstacle", "zone")

    def encode_pair(self, model: Builder, item: Piece, target: Target) -> Condition:
        if item.pinned and (isinstance(target, Fixture) or target.pinned):
            return self.measure_pair(model.pinned, model.pinned[item.id], target).holds
        backed = self._backed(model.room, model.pinned[item.id]) if item.pinned else model.backed(item, gap=_AGAINST)
        return all_of((backed, model.meets(item, "front", target, line_up=aim_at(target))))

    def measure_pair(self, scene: Scene, item: Placement, target: Target) -> Reading:
        facing = measuring.meeting(scene.room, item, "front", scene.footprint(target), 0.0, None)
        return Reading(facing.holds and self._backed(scene.room, item), facing.measured)

    @staticmethod
    def _backed(room: Room, item: Placement) -> bool:
        return measuring.at_most(measuring.wall_gap(item, "back", room.solid_walls), _AGAINST).holds

    def describe_pair(self) -> str:
        return f"{named(self.item)} against a wall, opposite {named(self.target)}"
