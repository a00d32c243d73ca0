"""A room squared to its main walls, in which rooms of any outline can be compared."""

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import ArrayLike, NDArray

from layoutcp.priors.costs import Floats
from layoutcp.scene import Door, Room, Window

# The eight ways to lay one room over another: mirrored east to west or not, then turned by quarters.
ALIGNMENTS = tuple((mirrored, quarters) for mirrored in (False, True) for quarters in range(4))


class Frame:
    """Points here are arrays of shape (2, ...), in metres along the main walls. A turn counts quarters from north."""

    def __init__(self, room: Room) -> None:
        self.room = room
        cos, sin = math.cos(math.radians(room.angle)), math.sin(math.radians(room.angle))
        self._axes = np.array([[cos, sin], [-sin, cos]])
        self.ring = self.points(*shapely.get_coordinates(room.polygon.simplify(0.02)).T)
        self.low = self.ring.min(axis=1)
        self.size = self.ring.max(axis=1) - self.low
        self._reached: dict[tuple[tuple[int, ...], bytes], Floats] = {}

    def points(self, x: ArrayLike, y: ArrayLike) -> Floats:
        """Points of the room, in this frame."""
        (cos, sin), x, y = self._axes[0], np.asarray(x), np.asarray(y)
        return np.array([cos * x + sin * y, cos * y - sin * x])

    def to_room(self, points: Floats) -> Floats:
        return np.tensordot(self._axes.T, points, 1)

    def turn(self, rotation: float) -> int:
        return round((rotation - self.room.angle) / 90) % 4

    def reach(self, points: Floats) -> Floats:
        """How far it is to the outline going north, west, south and east: shape (4, ...). 0 where no wall is met."""
        # Each of a piece's fields asks about the same points, and does so again for each model that is built.
        key = points.shape, points.tobytes()
        if key not in self._reached:
            self._reached[key] = self._reach(points)
        return self._reached[key]

    def _reach(self, points: Floats) -> Floats:
        found = []
        for along in (1, 0):
            start, end = self.ring[:, :-1], self.ring[:, 1:]
            across = points[1 - along][..., None]
            crosses = (start[1 - along] <= across) != (end[1 - along] <= across)
            share = (across - start[1 - along]) / np.where(crosses, end[1 - along] - start[1 - along], 1)
            offset = start[along] + share * (end[along] - start[along]) - points[along][..., None]
            found += [np.where(crosses & (way * offset >= 0), way * offset, np.inf).min(axis=-1) for way in (1, -1)]
        north, south, east, west = found
        reach = np.array([north, west, south, east])
        return np.where(np.isinf(reach), 0.0, reach)

    def gaps(self, points: Floats, turn: int, width: float, depth: float) -> Floats:
        """From the front, left, back and right of a piece to the outline: shape (4, ...)."""
        halves = np.array([depth, width, depth, width]) / 2
        return (self.reach(points)[(np.arange(4) + turn) % 4].T - halves).T

    def between_walls(self, points: Floats) -> Floats:
        """Each coordinate as a share of the way from wall to wall, which maps any outline onto the unit square."""
        north, west, south, east = self.reach(points) + 1e-9
        return np.array([west / (west + east), south / (south + north)])

    def in_box(self, points: Floats) -> Floats:
        """Each coordinate as a share of the bounding box."""
        return ((points.T - self.low) / self.size).T

    def from_box(self, shares: Floats) -> Floats:
        return (shares.T * self.size + self.low).T

    def middles(self, openings: Sequence[Door | Window]) -> Floats:
        return self.points(*np.reshape([(o.start, o.end) for o in openings], (-1, 2, 2)).mean(axis=1).T)

    def distance(self, points: Floats, openings: Sequence[Door | Window]) -> Floats:
        """To the nearest of these doors or windows."""
        ends = self.points(*np.array([(opening.start, opening.end) for opening in openings]).T)
        return distance_to_segments(points, ends[:, 0], ends[:, 1])

    @cached_property
    def centre(self) -> Floats:
        return self.points(*self.room.polygon.centroid.coords[0])


def distance_to_segments(points: Floats, starts: Floats, ends: Floats) -> Floats:
    """To the nearest of several segments, whose ends have shape (2, segments)."""
    offsets = np.moveaxis(points, 0, -1)[..., None] - starts
    spans = ends - starts
    along = np.clip((offsets * spans).sum(axis=-2) / np.maximum((spans**2).sum(axis=0), 1e-9), 0, 1)
    return np.linalg.norm(offsets - along[..., None, :] * spans, axis=-2).min(axis=-1)


def aligned_pose(shares: Floats, turn: ArrayLike, alignment: tuple[bool, int]) -> tuple[Floats, Floats]:
    """Points of the unit square and their turns, under one of the ALIGNMENTS."""
    mirrored, quarters = alignment
    u, v = (1 - shares[0] if mirrored else shares[0]), shares[1]
    for _ in range(quarters):
        u, v = 1 - v, u
    return np.array([u, v]), (np.multiply(turn, -1 if mirrored else 1) + quarters) % 4


def aligned_grid(grid: NDArray, alignment: tuple[bool, int]) -> NDArray:
    """Grids over the unit square, indexed [..., u, v], under one of the ALIGNMENTS."""
    mirrored, quarters = alignment
    return np.rot90(grid[..., ::-1, :] if mirrored else grid, quarters, axes=(-2, -1))


def cell_centres(cells: int) -> Floats:
    """The centres of a square grid over the unit square: shape (2, cells, cells)."""
    return (np.indices((cells, cells)) + 0.5) / cells


def read_grid(grid: Floats, shares: Floats) -> Floats:
    """A square grid's value at points of the unit square, interpolated between the centres of its cells."""
    places = np.clip(shares * len(grid) - 0.5, 0, len(grid) - 1)
    u, v = cells = np.minimum(places.astype(int), len(grid) - 2)
    across, along = places - cells
    low, high = (grid[u, row] + across * (grid[u + 1, row] - grid[u, row]) for row in (v, v + 1))
    return low + along * (high - low)


def soft_bins(values: ArrayLike, knots: ArrayLike) -> Floats:
    """Each value shared between its two nearest knots: shape (..., knots), adding up to 1."""
    places = np.arange(np.size(knots))
    return np.maximum(
        0, 1 - np.abs(np.interp(np.asarray(values, float), np.asarray(knots), places)[..., None] - places)
    )
