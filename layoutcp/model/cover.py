"""Covering any shape with a few axis-parallel rectangles. Slanted edges become staircases."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray

from layoutcp.model.boxes import Rect

Mask = NDArray[np.bool_]
Segment = tuple[tuple[float, float], tuple[float, float]]

_FINE_STEP, _COARSE_STEP = 3, 16  # ticks
_NEARLY_SQUARE = math.tan(math.radians(3))
_MOST_STEPS = 16
_MOST_POINTS = 120
_SLIP = 0.02  # ticks


@dataclass(frozen=True)
class Cover:
    rects: tuple[Rect, ...]
    slack: int
    """No point of the rectangles is further than this many ticks from the true shape."""


def steps(start: tuple[float, float], end: tuple[float, float]) -> list[Segment]:
    """An edge cut into stretches whose bounding boxes hug it: finely where furniture might stand against it."""
    minor, major = sorted((abs(end[0] - start[0]), abs(end[1] - start[1])))
    step = _FINE_STEP if minor <= major * _NEARLY_SQUARE else _COARSE_STEP
    count = min(_MOST_STEPS, max(1, math.ceil(minor / step)))
    points = [
        (start[0] + (end[0] - start[0]) * k / count, start[1] + (end[1] - start[1]) * k / count)
        for k in range(count + 1)
    ]
    return list(itertools.pairwise(points))


def cover(shape: shapely.Geometry, *, outside_within: Rect | None = None) -> Cover:
    """Cover a line or polygon given in ticks; or, with `outside_within`, all of that rectangle but the polygon."""
    smoothing = 0
    while shapely.get_num_coordinates(shape) > _MOST_POINTS and shape.area > 0:
        step = max(2, smoothing)
        smoothing += step
        shape = shape.buffer(-step if outside_within else step, join_style="mitre", mitre_limit=1.5).simplify(step)
    segments = [segment for start, end in _edges(shape) for segment in steps(start, end)]
    edges = [_outward(segment) for segment in segments]
    slack = 2 * smoothing + max(map(_excess, segments, edges), default=0)
    if shape.area == 0 and outside_within is None:
        return Cover(tuple(edges), slack)

    extent = [*edges, outside_within] if outside_within else edges
    xs = np.unique([value for rect in extent for value in (rect.left, rect.right)])
    ys = np.unique([value for rect in extent for value in (rect.back, rect.front)])
    mask = shapely.contains_xy(shape, ((xs[:-1] + xs[1:]) / 2)[:, None], ((ys[:-1] + ys[1:]) / 2)[None, :])
    if outside_within:
        mask = ~mask
    for rect in edges:
        (i0, i1), (j0, j1) = xs.searchsorted(rect[::2]), ys.searchsorted(rect[1::2])
        mask[i0:i1, j0:j1] = True
    rects = (Rect(int(xs[i0]), int(ys[j0]), int(xs[i1]), int(ys[j1])) for i0, i1, j0, j1 in rectangles(mask, mask))
    return Cover(tuple(rects), slack)


def rectangles(wanted: Mask, allowed: Mask) -> Iterator[tuple[int, int, int, int]]:
    """Large rectangles (i0, i1, j0, j1; ends excluded) of allowed cells that together hold every wanted one."""
    todo = wanted.copy()
    while todo.any():
        i, j = divmod(int(todo.argmax()), todo.shape[1])
        j0, j1 = _run(allowed[i], j)
        wide = (*_run(allowed[:, j0:j1].all(axis=1), i), j0, j1)
        i0, i1 = _run(allowed[:, j], i)
        tall = (i0, i1, *_run(allowed[i0:i1].all(axis=0), j))
        i0, i1, j0, j1 = max(wide, tall, key=lambda r: np.count_nonzero(todo[r[0] : r[1], r[2] : r[3]]))
        todo[i0:i1, j0:j1] = False
        yield i0, i1, j0, j1


def _run(line: Mask | np.bool_, at: int) -> tuple[int, int]:
    cells = line.tobytes()
    end = cells.find(b"\0", at)
    return cells.rfind(b"\0", 0, at) + 1, len(cells) if end < 0 else end


def _edges(shape: shapely.Geometry) -> Iterator[Segment]:
    for part in shapely.get_parts(shape):
        for line in shapely.get_rings(part) if part.geom_type == "Polygon" else [part]:
            yield from itertools.pairwise((x, y) for x, y in shapely.get_coordinates(line).tolist())


def _outward(segment: Segment) -> Rect:
    (x0, y0), (x1, y1) = segment
    return Rect(
        math.floor(min(x0, x1) + _SLIP),
        math.floor(min(y0, y1) + _SLIP),
        math.ceil(max(x0, x1) - _SLIP),
        math.ceil(max(y0, y1) - _SLIP),
    )


def _excess(segment: Segment, rect: Rect) -> int:
    exact = all(abs(value - round(value)) <= _SLIP for point in segment for value in point)
    return min(rect.right - rect.left, rect.front - rect.back) + (not exact)
