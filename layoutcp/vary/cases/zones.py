"""A room's functional zones, after Song, and how far two rooms' zones are apart."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from layoutcp.priors.costs import Floats
from layoutcp.priors.examples import Shell
from layoutcp.priors.features import zone_shares
from layoutcp.priors.frame import Frame, cell_centres
from layoutcp.scene import Room

_WEIGHTS = {"quiet": 0.5, "busy": 0.5, "window": 0.2, "entry": 0.2}
_MOST_CUTS, _SHAPE_CELLS = 24, 8
_LEAST_ZONE = 0.5  # square metres


@dataclass(frozen=True, eq=False)
class Plan:
    """An empty room in its own frame."""

    room: Room

    @cached_property
    def frame(self) -> Frame:
        return Frame(self.room)

    @cached_property
    def shell(self) -> Shell:
        return Shell.of(self.frame)

    @cached_property
    def outline(self) -> shapely.Geometry:
        return shapely.make_valid(shapely.Polygon(self.frame.ring.T))

    @cached_property
    def main(self) -> shapely.Polygon:
        """The largest rectangle inside the outline."""
        xs, ys = (_cuts(values) for values in self.frame.ring)
        cells = shapely.box(xs[:-1, None], ys[None, :-1], xs[1:, None], ys[None, 1:])
        outside = shapely.area(shapely.difference(cells, self.outline)) > 0.1 * shapely.area(cells)
        sums = np.pad(outside.cumsum(0).cumsum(1), ((1, 0), (1, 0)))
        west, east, south, north = np.ix_(*map(range, (len(xs), len(xs), len(ys), len(ys))))
        clear = sums[east, north] - sums[west, north] - sums[east, south] + sums[west, south] == 0
        areas = clear * np.maximum(xs[east] - xs[west], 0) * np.maximum(ys[north] - ys[south], 0)
        if not areas.any():
            return self.outline.envelope
        w, e, s, n = np.unravel_index(areas.argmax(), areas.shape)
        return shapely.box(xs[w], ys[s], xs[e], ys[n])

    @cached_property
    def along(self) -> int:
        """The axis that the main window runs along; with no window, the shorter."""
        if not self.room.windows:
            return int(self.frame.size.argmin())
        window = max(self.room.windows, key=lambda window: window.width)
        return int(np.abs(self.frame.points(*np.subtract(window.end, window.start))).argmax())

    @cached_property
    def zones(self) -> dict[str, shapely.Geometry]:
        """The main rectangle has a `busy` half, which the way from the door to the window crosses, and a `quiet` one.

        The floor outside it is the `window` zone or the `entry` zone, by which is nearer.
        """
        bounds = list(self.main.bounds)
        first, second, middle = bounds.copy(), bounds.copy(), (bounds[self.along] + bounds[self.along + 2]) / 2
        first[self.along + 2] = second[self.along] = middle
        quiet, busy = sorted((shapely.box(*first), shapely.box(*second)), key=lambda half: self._share("busy", half))
        zones = {"quiet": quiet, "busy": busy}
        for part in shapely.get_parts(self.outline.difference(self.main)):
            if part.area >= _LEAST_ZONE:
                name = "window" if self._share("window", part) > self._share("entry", part) else "entry"
                zones[name] = part.union(zones[name]) if name in zones else part
        return zones

    @cached_property
    def sizes(self) -> dict[str, tuple[float, float]]:
        """Of each zone, along the window and away from it. One that is no rectangle counts as a square of its area."""
        sizes = {}
        for name, zone in self.zones.items():
            west, south, east, north = zone.bounds
            sides = (east - west, north - south) if zone.area > 0.9 * zone.envelope.area else (zone.area**0.5,) * 2
            sizes[name] = sides[self.along], sides[1 - self.along]
        return sizes

    @cached_property
    def shape(self) -> Floats:
        """Which cells of a grid over the bounding box are inside the outline."""
        return shapely.contains_xy(self.outline, *self.frame.from_box(cell_centres(_SHAPE_CELLS))).astype(float)

    def in_main(self, point: Floats) -> Floats:
        """Each coordinate as a share of the main rectangle, and so below 0 or above 1 outside it."""
        low, high = np.reshape(self.main.bounds, (2, 2))
        return (point - low) / (high - low)

    def from_main(self, shares: Floats) -> Floats:
        """Where the room has no floor there, the nearest point of the main rectangle."""
        low, high = np.reshape(self.main.bounds, (2, 2))
        point = low + shares * (high - low)
        return point if shapely.contains_xy(self.outline, *point) else low + shares.clip(0.02, 0.98) * (high - low)

    def _share(self, zone: str, shape: shapely.Geometry) -> float:
        centre: Floats = shapely.get_coordinates(shape.centroid).T
        return float(zone_shares(self.frame, centre).get(zone, np.zeros(1))[0])


def zone_distance(one: Mapping[str, tuple[float, float]], other: Mapping[str, tuple[float, float]]) -> float:
    """Song's Eq. 1, in metres. A zone that a room lacks has no size."""
    return sum(weight * math.dist(one.get(name, (0, 0)), other.get(name, (0, 0))) for name, weight in _WEIGHTS.items())


def _cuts(values: Floats) -> Floats:
    """The corners' coordinates, and more between them for the sake of slanted walls."""
    corners, even = np.unique(values.round(3)), np.linspace(values.min(), values.max(), _MOST_CUTS).round(3)
    return corners if len(corners) == 2 else even if len(corners) > _MOST_CUTS else np.union1d(corners, even[::4])
