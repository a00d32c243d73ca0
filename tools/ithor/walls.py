"""iTHOR stores no walls. They are inferred from what stands and hangs in a room, and from where a robot can walk."""

import numpy as np
import shapely

from layoutcp.scene import Placement, Point, Room, Window
from tools.ithor.things import of_type

BUILT_IN = ("Cabinet", "Drawer", "Shelf", "CounterTop")
ROBOT_REACH = 0.45  # the walkable points keep this far from walls


def wall_hung(things: list[Placement]) -> list[Placement]:
    hung = of_type(things, "LightSwitch", "Painting", "Mirror", "Poster")
    return [thing for thing in hung if min(thing.piece.width, thing.piece.depth) < 0.15 and thing.elevation > 0.5]


def infer_outline(evidence: list[Placement], walkable: list[Point]) -> shapely.Polygon:
    """The rectangle round all that is known to be inside, less a large empty rectangle at any corner."""
    boxes = np.array(
        [thing.footprint.bounds for thing in evidence]
        + [(x - ROBOT_REACH, y - ROBOT_REACH, x + ROBOT_REACH, y + ROBOT_REACH) for x, y in walkable]
    ).round(2)
    low, high = boxes[:, :2].min(axis=0), boxes[:, 2:].max(axis=0)
    outline = shapely.box(*low, *high)
    for far in ((False, False), (True, False), (True, True), (False, True)):
        corner, inward = np.where(far, high, low), np.where(far, -1, 1)
        cut = _largest_empty((np.where(far, boxes[:, 2:], boxes[:, :2]) - corner) * inward)
        if cut is not None:
            outline = outline.difference(shapely.box(*corner, *(corner + cut * inward).round(2)))
    return shapely.orient_polygons(outline.normalize().simplify(0.001))


def _largest_empty(nearest: np.ndarray) -> np.ndarray | None:
    """The sides of the largest rectangle at the origin that holds none of these points, if it is worth cutting."""
    sides = [
        (width, nearest[nearest[:, 0] < width, 1].min())
        for width in np.unique(nearest[:, 0])
        if width >= 1 and (nearest[:, 0] < width).any()
    ]
    large = [(width, depth) for width, depth in sides if depth >= 1 and width * depth >= 1.5]
    return np.array(max(large, key=lambda side: side[0] * side[1])) if large else None


def windows(things: list[Placement], room: Room) -> tuple[Window, ...]:
    """Each window, moved onto its wall. One that wraps round a corner, or is near no inferred wall, is left out."""
    found: list[Window] = []
    for thing in sorted(of_type(things, "Window"), key=lambda thing: -max(thing.piece.width, thing.piece.depth)):
        along = int(thing.piece.depth > thing.piece.width)
        lines = [shapely.LineString([w.start, w.end]) for w in room.walls if abs(w.inward[along]) < 0.5]
        line = min(lines, key=shapely.Point(thing.position).distance)
        if thing.piece.size[1 - along] > 0.5 or line.distance(shapely.Point(thing.position)) > 0.7:
            continue
        corners = shapely.points(np.reshape(thing.footprint.bounds, (2, 2)))
        start, end = (line.interpolate(line.project(corner)).coords[0] for corner in corners)
        pane = shapely.LineString([start, end])
        overlaps = (pane.intersection(shapely.LineString([other.start, other.end])).length for other in found)
        if pane.length >= 0.3 and not any(overlaps):
            found.append(Window(f"window_{len(found) + 1}", start, end, max(thing.elevation, 0), thing.piece.height))
    return tuple(found)
