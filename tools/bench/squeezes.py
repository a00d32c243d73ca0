"""Whether a valid layout lies outside the solver's model, whose walker is a square and not a disc."""

from functools import cached_property

import shapely

from layoutcp.scene import Scene
from layoutcp.scene.walking import Walkable


class _SquareWalker(Walkable):
    @cached_property
    def parts(self) -> tuple[shapely.Polygon, ...]:
        centres = self.free.buffer(0.001 - self.width / 2, join_style="mitre")
        return tuple(sorted((part for part in shapely.get_parts(centres) if part.area), key=lambda part: -part.area))


def needs_a_squeeze(scene: Scene, walkway: float) -> bool:
    """Some door or piece can only be reached by slipping between two corners."""
    disc, square = Walkable(scene, walkway), _SquareWalker(scene, walkway)
    return set(square.door_groups) != set(disc.door_groups) or not all(map(square.reaches, scene.placements))
