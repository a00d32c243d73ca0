"""Reading doors and windows, and putting their ends on the outline."""

import math
import re
from typing import get_args

import numpy as np
import shapely

from layoutcp.errors import SpecError, unknown_name
from layoutcp.scene import Door, Point, Room, Wall, Window
from layoutcp.scene.room import Swing
from layoutcp.spec import values
from layoutcp.spec.document import Node
from layoutcp.spec.values import Context, Fields

_PLACE_KEYS = ("wall", "offset", "width", "from", "to", "id")
DOOR_KEYS = (*_PLACE_KEYS, "swing", "hinge", "height")
WINDOW_KEYS = (*_PLACE_KEYS, "sill", "height")
COMPASS = ("south", "east", "north", "west")

SNAP = 0.3
DOOR_WIDTH = 0.85
WINDOW_WIDTH = 1.2
_NARROWEST = 0.05
_ON_THE_WALL = 2e-6
_OVERHANG = 0.011
_PARALLEL = math.cos(math.radians(35))
_SWINGS: dict[str, Swing] = {
    **dict.fromkeys(("inward", "inwards", "inside"), "in"),
    **dict.fromkeys(("outward", "outwards", "outside"), "out"),
    **dict.fromkeys(("slide", "pocket"), "sliding"),
    **dict.fromkeys(("no", "false", "opening"), "none"),
}


def wall_number(name: str) -> int | None:
    """The 2 of `2`, `wall 2` or `wall_2`, given as a plain name."""
    match = re.fullmatch(r"(?:wall_?)?([0-9]{1,6})", name)
    return int(match[1]) if match else None


class Openings:
    def __init__(self, room: Room, wall_ids: dict[int, str], context: Context) -> None:
        self.room, self.unit = room, context.unit
        by_id = {wall.id: wall for wall in room.walls}
        self.walls = {number: by_id[wall_id] for number, wall_id in wall_ids.items()}
        self._starts = np.array(room.outline)
        edges = np.roll(self._starts, -1, axis=0) - self._starts
        self._lengths = np.hypot(*edges.T)
        self._directions = edges / self._lengths[:, None]

    def door(self, node: Node, door_id: str) -> Door:
        fields = Fields(node, "a door", DOOR_KEYS)
        start, end = self._ends(fields, door_id, DOOR_WIDTH, corner_first=True)
        swing = fields.read("swing", lambda given: values.choice(given, get_args(Swing), _SWINGS), Door.swing)
        height = fields.read("height", lambda given: values.length(given, self.unit, 0.1, 50), Door.height)
        if "hinge" in fields:
            inward = self.room.inward(Door(door_id, start, end))
            # Someone inside who faces the door has (inward y, -inward x) on their left.
            start_is_left = (start[0] - end[0]) * inward[1] - (start[1] - end[1]) * inward[0] > 0
            if start_is_left != (values.choice(fields["hinge"], ("left", "right")) == "left"):
                start, end = end, start
        return Door(door_id, start, end, swing, height, node.where)

    def window(self, node: Node, window_id: str) -> Window:
        fields = Fields(node, "a window", WINDOW_KEYS)
        start, end = self._ends(fields, window_id, WINDOW_WIDTH, corner_first=False)
        sill = fields.read("sill", lambda given: values.length(given, self.unit, 0, 20), Window.sill)
        height = fields.read("height", lambda given: values.length(given, self.unit, 0.01, 50), Window.height)
        return Window(window_id, start, end, sill, height, node.where)

    def _ends(self, fields: Fields, label: str, usual_width: float, *, corner_first: bool) -> tuple[Point, Point]:
        if "from" in fields or "to" in fields:
            for key in ("wall", "offset", "width"):
                fields.refuse_both("from" if "from" in fields else "to", key)
            ends = values.point(fields["from"], self.unit), values.point(fields["to"], self.unit)
            return self._snap(*ends, label, fields.node)
        if "wall" not in fields:
            raise fields.node.error(f"{label} is on no wall. Give `wall`, `offset` and `width`, or `from` and `to`.")
        wall = self._wall(fields["wall"])
        width = fields.read("width", lambda given: values.length(given, self.unit, _NARROWEST), usual_width)
        offset = (wall.length - width) / 2
        if "offset" in fields and not values.is_word(fields["offset"], "centre", "center", "middle"):
            offset = values.length(fields["offset"], self.unit, 0)
        if max(offset, 0) + width > wall.length + _OVERHANG:
            advice = values.units_advice(self.unit) if width > wall.length else "Lessen its offset or its width."
            raise fields.node.error(
                f"{label} runs off its wall: it ends {max(offset, 0) + width:g} m along a wall "
                f"{round(wall.length, 3):g} m long. {advice}"
            )
        start, end = _along(wall, offset), _along(wall, offset + width)
        if math.dist(start, end) < _NARROWEST / 2:
            raise fields.node.error(f"{label} runs off its wall. Lessen its offset.")
        return (end, start) if corner_first and wall.length - offset - width < offset - 1e-5 else (start, end)

    def _wall(self, node: Node) -> Wall:
        """The wall, running the way that its offsets count."""
        name = values.name(node)
        number = wall_number(name)
        if number is not None:
            if number not in self.walls:
                raise node.error(f"there is no wall {number}. This room's walls run from 1 to {max(self.walls)}.")
            return self.walls[number]
        side = name.removeprefix("wall_").removesuffix("_wall")
        side = {compass[0]: compass for compass in COMPASS}.get(side, side)
        if side not in COMPASS:
            raise unknown_name("wall", values.text(node), [*COMPASS, *map(str, self.walls)], node.where)
        found = [number for number, wall in self.walls.items() if wall.compass == side]
        if len(found) != 1:
            which = f"walls {', '.join(map(str, found[:10]))} are all" if found else "no wall is"
            raise node.error(f"{which} on the {side} side. Give the wall's number, or `from` and `to`.")
        wall = self.walls[found[0]]
        axis = 0 if side in ("south", "north") else 1
        return wall if wall.start[axis] < wall.end[axis] else Wall(wall.id, wall.end, wall.start, wall.inward)

    def _snap(self, start: Point, end: Point, label: str, node: Node) -> tuple[Point, Point]:
        """Only walls that run the opening's way count, or an end near a corner would jump to the wall beside it."""
        width = math.dist(start, end)
        if width < _NARROWEST / 2:
            raise node.error(f"{label} has no width: `from` and `to` are its two ends, and must differ.")
        ends = np.array([start, end])
        along = np.einsum("ewk,wk->ew", ends[:, None] - self._starts, self._directions)
        within = np.clip(along, 0, self._lengths)
        feet = self._starts + within[..., None] * self._directions
        away = np.linalg.norm(feet - ends[:, None], axis=2)
        away[:, np.abs(self._directions @ (ends[1] - ends[0])) < _PARALLEL * width] = np.inf
        chosen = away.argmin(axis=1)
        nearest = away.min(axis=1)
        if nearest.max() > SNAP + 1e-6:
            raise self._on_no_wall(node, label, (start, end))
        holds_both = (away.max(axis=0) <= SNAP) & (np.abs(along - within).max(axis=0) < _OVERHANG)
        if nearest.max() > _OVERHANG and holds_both.any():
            chosen[:] = np.where(holds_both, away.sum(axis=0), np.inf).argmin()
        first, second = (
            given if away[k, chosen[k]] < _ON_THE_WALL else _rounded(*feet[k, chosen[k]])
            for k, given in enumerate((start, end))
        )
        between = shapely.points(np.linspace(first, second, 9))
        if (
            math.dist(first, second) < _NARROWEST / 2
            or shapely.distance(self.room.polygon.exterior, between).max() > SNAP
        ):
            raise self._on_no_wall(node, label, (start, end))
        return first, second

    def _on_no_wall(self, node: Node, label: str, ends: tuple[Point, Point]) -> SpecError:
        gap, key = max(
            (self.room.polygon.exterior.distance(shapely.Point(end)), key)
            for end, key in zip(ends, ("from", "to"), strict=True)
        )
        cause = f"its `{key}` is {gap:.2f} m from the nearest" if gap > SNAP else "it cuts across the room"
        return node.error(f"{label} is on no wall: {cause}. Put both ends along one wall, within {SNAP} m of it.")


def _along(wall: Wall, distance: float) -> Point:
    share = min(max(distance / wall.length, 0.0), 1.0)
    return _rounded(*(low + (high - low) * share for low, high in zip(wall.start, wall.end, strict=True)))


def _rounded(x: float, y: float) -> Point:
    return round(float(x), 6) + 0.0, round(float(y), 6) + 0.0
