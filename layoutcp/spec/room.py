"""Reading `room`: the outline, and the obstacles and zones in it."""

import re
from dataclasses import dataclass, replace

import shapely

from layoutcp.errors import SpecError
from layoutcp.scene import Obstacle, Point, Room, Zone
from layoutcp.spec import values
from layoutcp.spec.document import Node
from layoutcp.spec.limits import MOST_FIXTURES, MOST_METRES, MOST_POINTS
from layoutcp.spec.openings import SNAP, Openings
from layoutcp.spec.values import Context, Fields

ROOM_KEYS = ("type", "size", "outline", "height", "doors", "windows", "obstacles", "zones")
OBSTACLE_KEYS = ("id", "outline", "height")
ZONE_KEYS = ("id", "outline")

_NARROWEST_ROOM = 0.3


class Ids:
    """The ids in use, which differ in more than letter case."""

    def __init__(self) -> None:
        self._taken: dict[str, Node | None] = {}

    def __contains__(self, wanted: str) -> bool:
        return wanted.casefold() in self._taken

    def claim(self, wanted: str, node: Node | None = None) -> str:
        if node is not None and wanted in self:
            first = self._taken[wanted.casefold()]
            owner = "names a part of the room" if first is None else "is used twice"
            line = f" (also on line {first.line})" if first is not None and first.line else ""
            raise node.error(f"duplicate id: {wanted!r} {owner}{line}. Ids must differ, in more than letter case.")
        self._taken[wanted.casefold()] = node
        return wanted


@dataclass(frozen=True)
class ReadRoom:
    room: Room
    """Without its types, which depend on the packs."""
    ids: Ids
    wall_ids: dict[int, str]
    """By the user's numbers, which run ahead of the room's after a repeated point."""


def read_room(fields: Fields, context: Context) -> ReadRoom:
    corners = _corners(fields, context.unit)
    wall_ids = {number: f"wall_{index}" for index, number in enumerate(corners, 1)}
    room = Room(tuple(corners.values()))
    room = replace(room, height=fields.read("height", lambda n: values.length(n, context.unit, 0.5, 50), room.height))
    ids = Ids()
    for fixed in ("room", *wall_ids.values()):
        ids.claim(fixed)

    def listed(key: str) -> list[tuple[Node, str]]:
        nodes = [] if key in fields and values.is_word(fields[key], "none") else fields.each(key)
        if len(nodes) > MOST_FIXTURES:
            raise fields[key].error(f"there are more {key} than the limit of {MOST_FIXTURES:,}.")
        kind = key.removesuffix("s")
        return [(node, _claim_id(node, kind, number, ids)) for number, node in enumerate(nodes, 1)]

    openings = Openings(room, wall_ids, context)
    room = replace(
        room,
        doors=tuple(openings.door(*each) for each in listed("doors")),
        windows=tuple(openings.window(*each) for each in listed("windows")),
        obstacles=tuple(_obstacle(*each, room, context.unit) for each in listed("obstacles")),
        zones=tuple(_zone(*each, room, context.unit) for each in listed("zones")),
    )
    if room.obstacles and room.floor.area < 1e-6:
        raise fields["obstacles"].error("the obstacles cover the whole floor. Check their outlines.")
    return ReadRoom(room, ids, wall_ids)


def _claim_id(node: Node, kind: str, number: int, ids: Ids) -> str:
    given = values.entries(node, f"each {kind}").get("id")
    return ids.claim(f"{kind}_{number}" if given is None or given.value is None else values.text(given), node)


def _corners(fields: Fields, unit: str) -> dict[int, Point]:
    fields.refuse_both("size", "outline")
    if "outline" in fields:
        node = fields["outline"]
        corners = _polygon(node, unit)
    elif "size" in fields:
        node = fields["size"]
        form = "[width, depth] (the ceiling goes in `height`)"
        width, depth = values.lengths(node, unit, form, (2,), least=1e-6)
        corners = {1: (0.0, 0.0), 2: (width, 0.0), 3: (width, depth), 4: (0.0, depth)}
    else:
        raise fields.node.error("the room needs a `size`, such as [4, 3.6], or an `outline`.")
    spans = [max(axis) - min(axis) for axis in zip(*corners.values(), strict=True)]
    measures = f"the room is {spans[0]:g} by {spans[1]:g} m"
    if max(spans) > MOST_METRES:
        raise node.error(f"{measures}, over the limit of {MOST_METRES:g} m across. {values.units_advice(unit)}")
    if min(spans) < _NARROWEST_ROOM:
        raise node.error(f"{measures}, too small to furnish. {values.units_advice(unit)}")
    return corners


def _polygon(node: Node, unit: str) -> dict[int, Point]:
    """A simple polygon's corners by their numbers as written, less any that the next one repeats."""
    listed = values.items(node)
    if len(listed) > MOST_POINTS + 1:
        raise _too_many_points(node)
    points = [values.point(each, unit) for each in listed]
    corners = {k: point for k, point in enumerate(points, 1) if point != points[k % len(points)]}
    if len(corners) > MOST_POINTS:
        raise _too_many_points(node)
    if len(corners) < 3:
        raise node.error("an outline needs at least 3 different points, as in [[0, 0], [4, 0], [4, 3], [0, 3]].")
    polygon = shapely.Polygon(corners.values())
    if polygon.convex_hull.area < 1e-9:
        raise node.error("the outline's points lie on one line, so it has no area. Give every corner.")
    if not polygon.is_valid:
        at = re.search(r"\[(\S+) (\S+)\]", shapely.is_valid_reason(polygon))
        near = f" near [{float(at[1]) / values.UNITS[unit]:g}, {float(at[2]) / values.UNITS[unit]:g}]" if at else ""
        raise node.error(f"the outline crosses or touches itself{near}. List the corners in order, going round once.")
    return corners


def _too_many_points(node: Node) -> SpecError:
    return node.error(f"the outline has more points than the limit of {MOST_POINTS:,}. Simplify it.")


def _area_in(room: Room, fields: Fields, label: str, unit: str) -> tuple[Point, ...]:
    outline = tuple(_polygon(fields["outline"], unit).values())
    polygon = shapely.Polygon(outline)
    west, south, east, north = polygon.bounds
    if max(east - west, north - south) > 2 * MOST_METRES or not room.polygon.dwithin(polygon, SNAP):
        raise fields["outline"].error(f"{label} lies outside the room. Check its outline. {values.units_advice(unit)}")
    return outline


def _obstacle(node: Node, obstacle_id: str, room: Room, unit: str) -> Obstacle:
    fields = Fields(node, "an obstacle", OBSTACLE_KEYS)
    height = fields.read("height", lambda given: values.length(given, unit, 0, 50), None)
    return Obstacle(obstacle_id, _area_in(room, fields, obstacle_id, unit), height, node.where)


def _zone(node: Node, zone_id: str, room: Room, unit: str) -> Zone:
    return Zone(zone_id, _area_in(room, Fields(node, "a zone", ZONE_KEYS), zone_id, unit))
