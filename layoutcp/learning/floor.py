"""A furnished floor as a grid: where furniture stands, where people stand, and where they walk between."""

from itertools import combinations

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy import ndimage, sparse
from scipy.sparse.csgraph import dijkstra

from layoutcp.priors.costs import Floats
from layoutcp.priors.features import MASK_CELLS, PERSON
from layoutcp.priors.frame import Frame, cell_centres
from layoutcp.scene import SIDES, Placement, Point, Scene

CELLS = 3 * MASK_CELLS
MOST_STOPS = 12


class Floor:
    def __init__(self, scene: Scene, frame: Frame) -> None:
        self.frame = frame
        standing = [placement for placement in scene.placements if placement.stands_on_floor]
        self._free = scene.room.floor.difference(shapely.union_all([placement.footprint for placement in standing]))
        shapely.prepare(self._free)
        self._points = frame.from_box(cell_centres(CELLS))
        self._inside = shapely.contains_xy(scene.room.floor, *frame.to_room(self._points))
        self._open = shapely.contains_xy(self._free, *frame.to_room(self._points))
        self._shares = frame.between_walls(self._points[:, self._inside])

    def standing_places(self, placement: Placement) -> dict[int, Point]:
        """Where a person has room at the piece's use sides, by the side's index in SIDES."""
        piece, places = placement.piece, {}
        for side in piece.use:
            index = SIDES.index(side)
            right, forward = ((0, 1), (-1, 0), (0, -1), (1, 0))[index]
            near, middle, far = (
                placement.to_room(right * (piece.width / 2 + out), forward * (piece.depth / 2 + out))
                for out in (0.05, PERSON / 2, PERSON - 0.05)
            )
            if self._free.covers(shapely.LineString([near, far])):
                places[index] = middle
        return places

    def mask(self) -> Floats:
        return self._wall_to_wall(~self._open)

    def routes(self, stops: list[Point]) -> Floats:
        """Qi's walking heat map: the shortest routes between all stops, drawn to the middle of the free floor."""
        heat = np.zeros(CELLS * CELLS)
        if len(stops) < 2 or not self._open.any():
            return np.zeros((MASK_CELLS, MASK_CELLS))
        wanted = self.frame.points(*np.array(stops[:MOST_STOPS]).T)
        distances = np.linalg.norm(self._points.reshape(2, -1, 1) - wanted[:, None], axis=0)
        cells = np.where(self._open.reshape(-1, 1), distances, np.inf).argmin(axis=0)
        _, previous = dijkstra(self._steps(), directed=False, indices=cells, return_predecessors=True)
        source, target = np.array(list(combinations(range(len(cells)), 2))).T
        at = cells[target]
        while len(at):
            np.add.at(heat, at, 1)
            at = previous[source, at]
            source, at = source[at >= 0], at[at >= 0]
        routes = self._wall_to_wall(ndimage.gaussian_filter(heat.reshape(CELLS, CELLS), 1.5))
        return routes / max(routes.max(), 1e-9)

    def _steps(self) -> sparse.csr_array:
        """The effort of each step between open neighbours, which is higher close to furniture and walls."""
        pitch = self.frame.size / CELLS
        room = ndimage.distance_transform_edt(np.pad(self._open, 1), sampling=pitch)[1:-1, 1:-1]
        effort = (1 + 0.3 / np.maximum(room, 0.05)).ravel()
        numbers = np.pad(
            np.where(self._open, np.arange(CELLS * CELLS).reshape(CELLS, CELLS), -1), 1, constant_values=-1
        )
        steps = []
        for step in ((1, 0), (0, 1), (1, 1), (1, -1)):
            neighbours = np.roll(numbers, step, axis=(0, 1))
            both = (numbers >= 0) & (neighbours >= 0)
            start, end = numbers[both], neighbours[both]
            # Whole numbers, so that equally short routes tie in the same way on every machine.
            steps.append((np.rint(1000 * np.hypot(*pitch * step) * (effort[start] + effort[end])), start, end))
        lengths, starts, ends = map(np.concatenate, zip(*steps, strict=True))
        return sparse.csr_array((lengths, (starts.astype(np.int32), ends.astype(np.int32))), shape=(CELLS * CELLS,) * 2)

    def _wall_to_wall(self, values: NDArray) -> Floats:
        """The mean of the values in each cell of a mask."""
        edges = np.linspace(0, 1, MASK_CELLS + 1)
        u, v = self._shares.round(6)
        total = np.histogram2d(u, v, (edges, edges), weights=values[self._inside])[0]
        return total / np.maximum(np.histogram2d(u, v, (edges, edges))[0], 1)
