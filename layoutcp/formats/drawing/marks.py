"""Findings marked on a plan, each with a numbered badge."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import shapely

from layoutcp.formats.drawing.strokes import PAPER, Element, Pen, Text, circle, lines, step, traced
from layoutcp.scene import Point

BADGE = 9.0
"""The radius of a badge, in dots."""
_COLOURS = {"error": "#cf3f3a", "warning": "#c97f10", "note": "#3f7cb8"}


@dataclass(frozen=True)
class Mark:
    """Something to point out, in room metres. With no shape it is listed in the legend only."""

    shape: shapely.Geometry | None
    label: str
    severity: Literal["error", "warning", "note"] = "error"


def draw_marks(marks: Sequence[Mark], dot: float) -> tuple[list[Element], list[shapely.Geometry]]:
    """The marks, numbered from 1 in their order, and the paper that their badges cover."""
    shapes: list[Element] = []
    badges: list[Element] = []
    places: list[Point] = []
    for number, mark in enumerate(marks, 1):
        if mark.shape is None or mark.shape.is_empty:
            continue
        colour = _COLOURS[mark.severity]
        if mark.shape.area > 0:
            shapes += traced(mark.shape, Pen(colour, colour, 1.5, opacity=0.2))
        else:
            shapes += traced(mark.shape, Pen(None, colour, 2.5))
        target = _anchor(mark.shape)
        # A badge would hide a small shape, so it stands off and points.
        small = mark.shape.area < (4 * BADGE * dot) ** 2 and mark.shape.length < 16 * BADGE * dot
        place = _free_place(target, places, dot, small)
        places.append(place)
        if place != target:
            shapes += [lines([[target, place]], Pen(None, colour, 1.2)), circle(target, 2 * dot, Pen(colour, None))]
        badges += badge(number, mark, place, dot)
    return shapes + badges, [shapely.Point(place).buffer((BADGE + 1) * dot, quad_segs=2) for place in places]


def badge(number: int, mark: Mark, at: Point, dot: float) -> list[Element]:
    disc = circle(at, BADGE * dot, Pen(_COLOURS[mark.severity], PAPER, 1.2))
    return [disc, Text(str(number), at, 11.0 if number < 100 else 8.0, colour=PAPER, bold=True)]


def _anchor(shape: shapely.Geometry) -> Point:
    """The middle of a line, or a top corner of an area, which leaves the name of a marked piece in view."""
    part = max(shapely.get_parts(shape), key=lambda part: (part.area, part.length))
    if isinstance(part, shapely.LineString):
        part = part.interpolate(0.5, normalized=True)
    x, y = max(shapely.get_coordinates(part).tolist(), key=lambda point: point[1] + 0.5 * point[0])
    return x, y


def _free_place(target: Point, places: list[Point], dot: float, stand_off: bool) -> Point:
    apart = (2 * BADGE + 2) * dot
    near = [place for place in places if math.dist(place, target) < 5 * apart]
    around = (
        step(target, (math.cos(turn), math.sin(turn)), ring * 1.3 * apart)
        for ring in (1, 2, 3)
        for turn in (0.8 + math.tau * index / (6 * ring) for index in range(6 * ring))
    )
    tries = around if stand_off else (target, *around)
    return next((place for place in tries if all(math.dist(place, other) >= apart for other in near)), target)
