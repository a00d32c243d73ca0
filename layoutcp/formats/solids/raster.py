"""A z-buffer in NumPy, for parallel projections."""

from dataclasses import dataclass

import numpy as np

from layoutcp.formats.solids.model import unit

NOTHING = -1e9
"""The nearness of a pixel that no triangle covers."""

_BATCH = 500_000


@dataclass(frozen=True)
class View:
    """Takes points of the room to pixels rightward, pixels downward, and pixels towards the viewer."""

    axes: np.ndarray
    scale: float
    offset: np.ndarray
    shape: tuple[int, int]

    @classmethod
    def framing(cls, points: np.ndarray, towards_viewer: np.ndarray, pixels: float, margin: float = 0.0) -> "View":
        """An upright view of about so many pixels in all, with a margin that is a share of the longer side."""
        right = unit(np.cross((0, 0, 1), towards_viewer))
        axes = np.array([right, np.cross(right, towards_viewer), towards_viewer])
        seen = axes @ points.T
        low, extent = seen.min(axis=1), np.ptp(seen, axis=1)
        border = np.maximum(margin * extent[:2].max(), (extent[:2].max() / 3 - extent[:2]) / 2)
        scale = float(np.sqrt(pixels / np.prod(extent[:2] + 2 * border)))
        width, height = np.ceil((extent[:2] + 2 * border) * scale).astype(int).tolist()
        return cls(axes, scale, (np.append(border, 0) - low) * scale, (height, width))

    def doubled(self) -> "View":
        return View(self.axes, 2 * self.scale, 2 * self.offset, (2 * self.shape[0], 2 * self.shape[1]))

    def project(self, points: np.ndarray) -> np.ndarray:
        return points @ (self.scale * self.axes.T).astype(points.dtype) + self.offset.astype(points.dtype)

    def unproject(self, seen: np.ndarray) -> np.ndarray:
        return (seen - self.offset.astype(seen.dtype)) @ (self.axes / self.scale).astype(seen.dtype)


def rasterise(triangles: np.ndarray, shape: tuple[int, int]) -> tuple[np.ndarray, np.ndarray]:
    """For (n, 3, 3) projected corners: the triangle seen at each pixel's centre, or -1, and how near it is."""
    which, row, first, count, near, slope = _spans(triangles, shape)
    # Nearness in the high bits and the triangle in the low ones: one maximum settles both.
    keys = np.full(shape[0] * shape[1], -1, np.int64)
    start = (np.maximum(near, 0).astype(np.float64) * 1024).astype(np.int64) << 32 | which
    step = (slope * 1024).astype(np.int64) << 32
    ends = np.searchsorted(np.cumsum(count), np.arange(_BATCH, count.sum(), _BATCH))
    for batch in np.split(np.arange(len(count)), ends):
        counts = count[batch]
        along = _counting(counts)
        pixels = np.repeat(row[batch] * shape[1] + first[batch], counts) + along
        np.maximum.at(keys, pixels, np.repeat(start[batch], counts) + np.repeat(step[batch], counts) * along)
    seen = keys.astype(np.int32).reshape(shape)
    return seen, np.where(seen < 0, np.float32(NOTHING), (keys >> 32).astype(np.float32).reshape(shape) / 1024)


def _counting(counts: np.ndarray) -> np.ndarray:
    """0, 1, ... up to each count in turn."""
    return np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)


def _spans(triangles: np.ndarray, shape: tuple[int, int]) -> tuple[np.ndarray, ...]:
    """Each run of pixels in a row: its triangle, row, first column, length, first nearness and gain per pixel."""
    ys = triangles[:, :, 1]
    top, bottom = (
        np.ceil(pick(pick(ys[:, 0], ys[:, 1]), ys[:, 2]) - 0.5).clip(0, shape[0]).astype(np.int64)
        for pick in (np.minimum, np.maximum)
    )
    kept = np.flatnonzero(bottom > top)
    corners = triangles[kept[:, None], np.argsort(ys[kept], axis=1)].astype(np.float64)
    rows = (bottom - top)[kept]
    row = np.repeat(top[kept], rows) + _counting(rows)
    a, b, c = (np.repeat(corners[:, corner].T, rows, axis=1) for corner in range(3))
    y = row + 0.5

    def crossing(upper: np.ndarray, lower: np.ndarray) -> np.ndarray:
        return upper[::2] + (lower[::2] - upper[::2]) * ((y - upper[1]) / np.maximum(lower[1] - upper[1], 1e-9))

    long, short = crossing(a, c), np.where(y < b[1], crossing(a, b), crossing(b, c))
    left, right = np.where(long[0] < short[0], long, short), np.where(long[0] < short[0], short, long)
    first, last = (np.ceil(end[0] - 0.5).clip(0, shape[1]).astype(np.int64) for end in (left, right))
    slope = (right[1] - left[1]) / np.maximum(right[0] - left[0], 1e-2)
    near = left[1] + slope * (first + 0.5 - left[0])
    return tuple(each[last > first] for each in (np.repeat(kept, rows), row, first, last - first, near, slope))
