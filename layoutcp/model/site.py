"""The empty room in the model's frame: turned so that its main walls lie on the axes, and measured in ticks."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal

import numpy as np
import shapely

from layoutcp.model.boxes import TICK, Rect
from layoutcp.model.cover import Cover, cover, steps
from layoutcp.scene import Door, Point, Room, Wall

DOOR_APPROACH = 0.5
WIDE_OPENING = 2.0
_WALL_TILT = math.cos(math.radians(12))  # only walls this near to an axis can be near all of a piece's back
_SEAM = 8  # ticks: a gap between two stretches of wall that a piece's back may bridge
_ARC_STEPS = 4
SQUARE_ENOUGH = 0.25  # degrees


@dataclass(frozen=True)
class Block:
    """Floor that furniture must keep off, up to a height."""

    rect: Rect
    kind: Literal["wall", "obstacle", "door"]
    name: str
    top: float = math.inf


@dataclass(frozen=True)
class Face:
    """Wall to put a back against, as seen by a piece that faces away from it: `left` to `right`, at `line`.

    A back from `line` to `limit` is near enough to all of it.
    """

    left: int
    right: int
    line: int
    limit: int


class Site:
    def __init__(self, room: Room) -> None:
        self.room, self.angle = room, room.angle
        cos, sin = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        self._axes = np.array([[cos, -sin], [sin, cos]])
        self._origin = (np.array(room.outline) @ self._axes).min(axis=0)
        self.outline = self.shape(room.polygon)
        _, _, right, front = self.outline.bounds
        self.bounds, self.walls, self.slack = _trimmed(self.outline, Rect(0, 0, math.ceil(right), math.ceil(front)))
        self._covers: dict[shapely.Geometry, Cover] = {}
        self._faces: dict[tuple[object, ...], list[Face]] = {}

    def shape(self, shape: shapely.Geometry) -> shapely.Geometry:
        return shapely.transform(shape, lambda points: (points @ self._axes - self._origin) / TICK)

    def point(self, point: Point) -> Point:
        x, y = (np.array(point) @ self._axes - self._origin) / TICK
        return float(x), float(y)

    def direction(self, vector: Point) -> Point:
        x, y = np.array(vector) @ self._axes
        return float(x), float(y)

    def to_room(self, points: np.ndarray) -> np.ndarray:
        """Points in ticks, shape (..., 2), as metres in the room's own frame."""
        return np.asarray((points * TICK + self._origin) @ self._axes.T)

    def rotation(self, turn: int) -> float:
        return (self.angle + 90 * turn) % 360

    def turn(self, rotation: float) -> int:
        """The nearest quarter turn."""
        return round((rotation - self.angle) / 90) % 4

    def skew(self, rotation: float) -> float:
        """Degrees from the nearest quarter turn."""
        return (rotation - self.rotation(self.turn(rotation)) + 180) % 360 - 180

    def cover(self, shape: shapely.Geometry) -> Cover:
        """Rectangles that cover a shape given in the room's frame."""
        if shape not in self._covers:
            self._covers[shape] = cover(self.shape(shape))
        return self._covers[shape]

    @cached_property
    def slanted(self) -> bool:
        return any(
            wall.length > 0.3 and max(map(abs, self.direction(wall.inward))) < 0.9998 for wall in self.room.walls
        )

    @cached_property
    def solids(self) -> list[Block]:
        """What a person cannot walk through."""
        blocks = [Block(rect, "wall", "walls") for rect in self.walls]
        for obstacle in self.room.obstacles:
            top = math.inf if obstacle.height is None else obstacle.height
            blocks += [Block(rect, "obstacle", obstacle.id, top) for rect in self.cover(obstacle.polygon).rects]
        return blocks

    @cached_property
    def doorways(self) -> list[Block]:
        """The floor that each door needs."""
        return [
            Block(rect, "door", door.id, door.height)
            for door in self.room.doors
            for rect in _outermost([rect for shape in self._door_floor(door) for rect in self.cover(shape).rects])
        ]

    def _door_floor(self, door: Door) -> list[shapely.Polygon]:
        inward = np.array(self.room.inward(door))
        start, end = np.array(door.start), np.array(door.end)
        panels = [(start, end, DOOR_APPROACH)] if door.width <= WIDE_OPENING + 1e-3 else []
        for hinge, tip in door.leaves if door.swing == "in" else ():
            hinge_at, leaf = np.array(hinge), np.array(tip) - hinge
            for step in range(_ARC_STEPS):  # boxes from the hinge that together hold the quarter disc
                reach = math.sin(math.pi / 2 * (step + 1) / _ARC_STEPS)
                depth = math.cos(math.pi / 2 * step / _ARC_STEPS) * math.dist(hinge, tip)
                panels.append((hinge_at, hinge_at + leaf * reach, depth))
        shapes = [shapely.Polygon([a, b, b + inward * depth, a + inward * depth]) for a, b, depth in panels]
        square = max(map(abs, self.direction((inward[0], inward[1])))) > 0.9995
        return shapes if square or not shapes else [shapely.union_all(shapes).convex_hull]

    def screens(self, turn: int) -> list[Rect]:
        """The blocks of wall that have floor on both sides along a turn's direction, as seen at that turn."""
        return [rect.turned(-turn) for rect in self._screens[turn % 2]]

    @cached_property
    def _screens(self) -> list[list[Rect]]:
        def screens(rect: Rect, axis: int) -> bool:
            before, after = list(rect), list(rect)
            before[axis], before[axis + 2] = self.bounds[axis], rect[axis]
            after[axis], after[axis + 2] = rect[axis + 2], self.bounds[axis + 2]
            return all(shapely.box(*side).intersection(roomy).area > 0 for side in (before, after))

        roomy = self.outline.buffer(-self.slack - 2, join_style="mitre")
        return [[rect for rect in self.walls if screens(rect, axis)] for axis in (1, 0)]

    def faces(self, turn: int, gap: int, walls: tuple[Wall, ...] | None = None) -> list[Face]:
        """Where a piece at that turn has wall within `gap` of all its back."""
        key = (turn, gap, walls)
        if key not in self._faces:
            self._faces[key] = _faces(self._stretches(turn, self.room.solid_walls if walls is None else walls), gap)
        return self._faces[key]

    def _stretches(self, turn: int, walls: tuple[Wall, ...]) -> list[tuple[float, float, float, float]]:
        cos, sin = ((1, 0), (0, 1), (-1, 0), (0, -1))[turn]
        found = []
        for wall in walls:
            x, y = self.direction(wall.inward)
            if y * cos - x * sin >= _WALL_TILT:
                for segment in steps(self.point(wall.start), self.point(wall.end)):
                    across = sorted(x * cos + y * sin for x, y in segment)
                    out = sorted(y * cos - x * sin for x, y in segment)
                    found.append((across[0], across[1], out[0], out[1]))
        return sorted(found)


@lru_cache(maxsize=8)
def site_of(room: Room) -> Site:
    return Site(room)


def _trimmed(outline: shapely.Polygon, bounds: Rect) -> tuple[Rect, list[Rect], int]:
    """Blocks of wall that run a whole side just make the bounds smaller."""
    outside = cover(outline, outside_within=bounds)
    for _ in range(2):
        for rect in outside.rects:
            left, back, right, front = bounds
            if rect.back <= back and rect.front >= front:
                left, right = (rect.right, right) if rect.left <= left < rect.right else (left, right)
                right = rect.left if rect.left < right <= rect.right else right
            elif rect.left <= left and rect.right >= right:
                back = rect.front if rect.back <= back < rect.front else back
                front = rect.back if rect.back < front <= rect.front else front
            bounds = Rect(left, back, right, front)
    return bounds, [rect for rect in outside.rects if rect.overlaps(bounds)], outside.slack


def _outermost(rects: list[Rect]) -> list[Rect]:
    distinct = list(dict.fromkeys(rects))
    return [rect for rect in distinct if not any(other != rect and other.contains(rect) for other in distinct)]


def _faces(stretches: list[tuple[float, float, float, float]], gap: int) -> list[Face]:
    """Join stretches that nearly share a line, so that a wall with a step of a centimetre or two is one wall."""
    faces = []
    for limit in sorted({math.floor(far + gap + 0.02) for _, _, far, _ in stretches}):
        runs: list[list[float]] = []
        for left, right, far, near in stretches:
            if near - 0.02 <= limit <= far + gap + 0.02:
                if runs and left <= runs[-1][1] + _SEAM:
                    runs[-1][1:] = max(runs[-1][1], right), min(runs[-1][2], near)
                else:
                    runs.append([left, right, near])
        faces += [Face(math.floor(a + 0.02), math.ceil(b - 0.02), math.ceil(line - 0.02), limit) for a, b, line in runs]

    def holds(outer: Face, inner: Face) -> bool:
        return Rect(outer.left, outer.line, outer.right, outer.limit).contains(
            Rect(inner.left, inner.line, inner.right, inner.limit)
        )

    faces = list(dict.fromkeys(faces))
    return [face for face in faces if not any(other != face and holds(other, face) for other in faces)]
