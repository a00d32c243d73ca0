"""Pieces that keep out of the way from door to door."""

import itertools
import math
from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np
import shapely

from layoutcp.model.boxes import Rect, ticks_up
from layoutcp.model.builder import Builder
from layoutcp.model.conditions import Condition, all_of, any_of
from layoutcp.model.site import Site
from layoutcp.rules.base import TOLERANCE, Length, Reading, register_rule
from layoutcp.rules.item_rule import ItemRule
from layoutcp.rules.wording import metres, named
from layoutcp.scene import (
    Piece,
    Placement,
    Room,
    Scene,
)
from layoutcp.scene.walking import Walkable, blocks_walking

_STEP = 80  # ticks that one box of a slanted band's staircase may stray
_MOST_STEPS = 8
_ALL_PAIRS = 5  # with more doors than this, each is joined to its nearest few
_INNER = 0.7  # a square of this share of the width fits inside the band


@register_rule
@dataclass(frozen=True, kw_only=True)
class OffRoute(ItemRule):
    """The item keeps off a band `min` wide along the shortest ways between the doors of the empty room."""

    kind = "off_route"
    example = "{rule: off_route, item: furniture, min: 0.9}"
    self_contained = True

    min: Length = 0.8

    def __post_init__(self) -> None:
        if not 0.1 <= self.min <= 5:
            raise ValueError(f"`min` is the width of the band, from 0.1 m to 5 m, not {metres(self.min)}.")

    def encode_item(self, model: Builder, item: Piece) -> Condition:
        band = _band(model.site, self.min, model.lenient)
        return any_of((model.out_of_the_way(item), all_of(model.off(part, band) for part in model.snug_parts(item))))

    def measure_item(self, scene: Scene, item: Placement) -> Reading:
        """It measures how wide a band along those ways the item leaves."""
        ways = _ways(scene.room, self.min)
        if ways.is_empty or item.support is not None or not blocks_walking(item):
            return Reading(True)
        width = 2 * ways.distance(item.footprint)
        return Reading(width >= self.min - 2 * TOLERANCE, width)

    def describe(self) -> str:
        return f"{named(self.item)} off the ways between doors, {metres(self.min)} wide"


@lru_cache(maxsize=16)
def _ways(room: Room, width: float) -> shapely.MultiLineString:
    floor, middles = Walkable(Scene(room, ()), width), [door.middle for door in room.doors]
    pairs = {
        (min(start, goal), max(start, goal))
        for start in middles
        for goal in sorted(middles, key=partial(math.dist, start))[1:_ALL_PAIRS]
    }
    return shapely.MultiLineString([path for pair in sorted(pairs) if (path := floor.path(*pair))])


@lru_cache(maxsize=16)
def _band(site: Site, width: float, lenient: bool) -> list[Rect]:
    """Boxes that hold the band; or if lenient, that lie in it."""
    half, rects = ticks_up(width / 2), []
    for way in shapely.get_parts(site.shape(_ways(site.room, width))):
        rough = way if lenient else way.simplify(_STEP / 8)
        stray = math.ceil(way.hausdorff_distance(rough) - 0.02)
        for start, end in itertools.pairwise(np.array(rough.coords)):
            slant = np.abs(end - start).min()
            points = np.linspace(start, end, min(_MOST_STEPS, math.ceil(slant / _STEP - 1e-3) or 1) + 1)
            if not lenient:
                rects += [_around(a, b).grown(half + stray) for a, b in itertools.pairwise(points)]
            else:
                spans = [(start, end)] if slant < 0.02 else zip(points, points, strict=True)
                rects += [_around(a, b).grown(int(half * _INNER) - 2) for a, b in spans]
    rects = list(dict.fromkeys(rects))
    return [rect for rect in rects if not any(other != rect and other.contains(rect) for other in rects)]


def _around(first: np.ndarray, second: np.ndarray) -> Rect:
    low, high = np.minimum(first, second) + 0.02, np.maximum(first, second) - 0.02
    return Rect(*map(math.floor, low), *map(math.ceil, high))
