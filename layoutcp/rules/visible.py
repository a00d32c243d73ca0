"""A clear line of sight."""

import math
from dataclasses import dataclass

import shapely

from layoutcp.model.boxes import Box, Rect, bounding
from layoutcp.model.builder import Builder
from layoutcp.model.conditions import Condition, all_of, any_of, negate
from layoutcp.model.strips import passes
from layoutcp.rules import measuring
from layoutcp.rules.base import TOLERANCE, Length, Reading, register_rule
from layoutcp.rules.fixtures import stand_ins
from layoutcp.rules.item_rule import kind_of
from layoutcp.rules.pair_rule import PairRule
from layoutcp.rules.wording import check_lengths, named
from layoutcp.scene import Fixture, Piece, Placement, Point, Room, Scene, Target

_OFF_THE_WALL = 0.05  # the line ends this far before the stand-in of a door, window or wall


@register_rule
@dataclass(frozen=True, kw_only=True)
class Visible(PairRule):
    """The line from centre to centre crosses no wall, and no other piece or obstacle higher than `above`."""

    kind = "visible"
    example = "{rule: visible, item: sofa, target: door}"

    above: Length = 1.1

    def __post_init__(self) -> None:
        super().__post_init__()
        check_lengths(above=self.above)

    def _obstacles(self, room: Room, target: Target) -> list[shapely.Polygon]:
        own = target.source if isinstance(target, Fixture) else None
        return [o.polygon for o in room.obstacles if o is not own and (o.height is None or o.height > self.above)]

    def encode_pair(self, model: Builder, item: Piece, target: Target) -> Condition:
        if isinstance(target, Piece):
            return self._encode_line(model, item, target, model.centre(target))
        points = [model.site.point(_aim(frame, target)) for frame in stand_ins(model.room, target)]
        ends = [Box.fixed(Rect(math.floor(x), math.floor(y), math.ceil(x), math.ceil(y))) for x, y in points]
        return any_of(self._encode_line(model, item, target, end) for end in ends)

    def _encode_line(self, model: Builder, item: Piece, target: Target, end: Box) -> Condition:
        start, clear = model.centre(item), _not_across if model.lenient else passes
        pockets = shapely.get_parts(model.room.polygon.convex_hull.difference(model.room.polygon))
        solids = [*(pocket for pocket in pockets if pocket.area > 1e-4), *self._obstacles(model.room, target)]
        parts = [clear(start, end, Box.fixed(rect)) for solid in solids for rect in model.blocks(solid)]
        ends = [piece for piece in (item, target) if isinstance(piece, Piece)]
        for other in model.nearby(bounding([start.reach, end.reach]).grown(1)):
            if any(other.id == piece.id for piece in ends):
                continue
            low = model.resting(other, lambda rest, own=other.height: rest.elevation + own <= self.above + 1e-6)  # type: ignore[misc]
            if low is not True:
                stacked = [model.rests_on(a, b) for piece in ends for a, b in ((piece, other), (other, piece))]
                aside = all_of(clear(start, end, part) for part in model.snug_parts(other))
                parts.append(any_of((model.absent(other), low, *stacked, aside)))
        return all_of(parts)

    def measure_pair(self, scene: Scene, item: Placement, target: Target) -> Reading:
        """It measures how many things are in the way."""
        readings = []
        for frame in measuring.frames(scene, target):
            line = shapely.LineString([item.position, _aim(frame, target)])
            exempt = {item.id, frame.id, item.support, frame.support}
            solids = [measuring.beyond_walls(scene.room), *self._obstacles(scene.room, target)]
            solids += [
                other.footprint
                for other in scene.around(line)
                if other.top > self.above + 1e-6 and other.id not in exempt and other.support not in (item.id, frame.id)
            ]
            count = sum(solid.buffer(-2 * TOLERANCE).distance(line) == 0 for solid in solids)
            readings.append(Reading(count == 0, count))
        return measuring.best(readings)

    def describe_pair(self) -> str:
        return f"a clear line of sight from {named(self.item)} to {named(self.target)}"


def _aim(frame: Placement, target: Target) -> Point:
    return frame.to_room(0.0, _OFF_THE_WALL) if kind_of(target) in ("door", "window", "wall") else frame.position


def _not_across(start: Box, end: Box, block: Box) -> Condition:
    """False only where the line surely runs through the block: along an axis, with both ends inside its width."""
    across = []
    for turn in range(4):
        a, b, wall = start.seen(turn), end.seen(turn), block.seen(turn)
        inside = [edge for point in (a, b) for edge in (point.left >= wall.left + 2, point.right <= wall.right - 2)]
        across.append(
            all_of((*inside, a.front <= wall.front - 2, b.back >= wall.back + 2, wall.front >= wall.back + 4))
        )
    return negate(any_of(across))
