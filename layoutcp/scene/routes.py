"""A short way between two points of a polygon: through its triangles, then pulled taut."""

import heapq
import math
from itertools import pairwise

import shapely

from layoutcp.scene.room import Point

Gate = tuple[Point, Point]
"""An edge between two triangles: its left end and its right end, as seen by someone passing through."""

_LONGEST_EDGE = 0.5  # long thin triangles would mislead the search about distances


def route(area: shapely.Polygon, start: Point, goal: Point) -> list[Point]:
    if start == goal or area.covers(shapely.LineString([start, goal])):
        return [start, goal]
    mesh = shapely.constrained_delaunay_triangles(area.segmentize(_LONGEST_EDGE))
    triangles = shapely.get_parts(shapely.orient_polygons(mesh))
    first, last = (int(shapely.distance(triangles, shapely.Point(end)).argmin()) for end in (start, goal))
    rings = [[(x, y) for x, y in ring] for ring in shapely.get_coordinates(triangles).reshape(-1, 4, 2).tolist()]
    return _taut(start, [*_gates(rings, first, last, start), (goal, goal)])


def _gates(rings: list[list[Point]], first: int, last: int, start: Point) -> list[Gate]:
    """Dijkstra's search from triangle to triangle, stepping on the middles of their edges."""
    owner = {edge: index for index, ring in enumerate(rings) for edge in pairwise(ring)}
    came_through: dict[int, Gate] = {}
    queue = [(0.0, first, (start, start))]
    while last not in came_through:
        walked, index, gate = heapq.heappop(queue)
        if index in came_through:
            continue
        came_through[index] = gate
        for right, left in pairwise(rings[index]):
            if (left, right) in owner:
                step = math.dist(_middle(gate), _middle((left, right)))
                heapq.heappush(queue, (walked + step, owner[left, right], (left, right)))
    gates = []
    while last != first:
        left, right = came_through[last]
        gates.append((left, right))
        last = owner[right, left]
    return gates[::-1]


def _taut(start: Point, gates: list[Gate]) -> list[Point]:
    """The funnel algorithm: look through gate after gate, and bend at the post that first cuts off the view."""
    path, passed = [start], 0
    while passed < len(gates):
        apex = left = right = path[-1]
        left_at = right_at = passed
        for index in range(passed, len(gates)):
            new_left, new_right = gates[index]
            if _turn(apex, left, new_right) > 0:
                bend, passed = left, left_at + 1
                break
            if _turn(apex, right, new_left) < 0:
                bend, passed = right, right_at + 1
                break
            if _turn(apex, right, new_right) >= 0:
                right, right_at = new_right, index
            if _turn(apex, left, new_left) <= 0:
                left, left_at = new_left, index
        else:
            bend, passed = gates[-1][0], len(gates)
        if bend != apex:
            path.append(bend)
    return path


def _middle(gate: Gate) -> Point:
    return (gate[0][0] + gate[1][0]) / 2, (gate[0][1] + gate[1][1]) / 2


def _turn(origin: Point, ahead: Point, point: Point) -> float:
    """Positive if `point` lies left of the line from `origin` through `ahead`."""
    return (ahead[0] - origin[0]) * (point[1] - origin[1]) - (ahead[1] - origin[1]) * (point[0] - origin[0])
