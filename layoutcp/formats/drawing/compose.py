"""A whole plan, in layers."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import shapely

from layoutcp.formats.drawing.dimensions import draw_dimensions
from layoutcp.formats.drawing.footer import LEAST_WIDTH, Footer, draw_footer
from layoutcp.formats.drawing.labels import draw_labels
from layoutcp.formats.drawing.lettering import text_frame
from layoutcp.formats.drawing.marks import Mark, draw_marks
from layoutcp.formats.drawing.strokes import Bounds, Element, Text
from layoutcp.formats.drawing.symbols import bottom_up
from layoutcp.formats.drawing.walls import draw_shell
from layoutcp.scene import Placement, Point, Room, Scene

Layers = dict[str, Sequence[Element]]

MARGIN = 20.0
_GAP = 12.0


@dataclass(frozen=True)
class Drawing:
    """Painted in order: `below`, the symbols of `furniture`, `above`."""

    scale: float
    """Dots of paper to a metre of room."""
    bounds: Bounds
    below: Layers
    furniture: list[Placement]
    above: Layers

    @property
    def size(self) -> Point:
        west, south, east, north = self.bounds
        return (east - west) * self.scale, (north - south) * self.scale


def extent(room: Room) -> Point:
    west, south, east, north = room.polygon.bounds
    return east - west, north - south


def natural_scale(room: Room) -> float:
    """A home's room fills about 600 dots. A hall gets more paper, so that its chairs stay legible, up to a limit."""
    longest = max(extent(room))
    return round(min(max(620 / longest, min(48, 2800 / longest)), 200), 1)


def compose(scene: Scene, scale: float, marks: Sequence[Mark] = (), dimensions: bool = True) -> Drawing:
    dot = 1 / scale
    shell = draw_shell(scene.room, dot)
    marked, badges = draw_marks(marks, dot)
    below: Layers = {"floor": shell.floor, "zones": shell.zones, "obstacles": shell.obstacles}
    above: Layers = {
        "walls": shell.walls,
        "windows": shell.windows,
        "doors": shell.doors,
        "dimensions": draw_dimensions(scene.room, shell, dot) if dimensions else [],
        "labels": draw_labels(scene, shell, dot, badges),
        "marks": marked,
    }
    shapes = [shell.outside, *shell.swings, *badges, *(placement.footprint for placement in scene.placements)]
    bounds = _bounds(shapes, [*shell.zones, *marked, *above["dimensions"]], dot)
    return Drawing(scale, _grown(bounds, 6 * dot), below, bottom_up(scene), above)


def with_footer(drawing: Drawing, footer: Footer, paper: Point = (0, 0)) -> Drawing:
    """The drawing centred above a footer, on paper of at least that many dots."""
    dot = 1 / drawing.scale
    width = max(drawing.size[0], LEAST_WIDTH, paper[0] - 2 * MARGIN)
    _, height = draw_footer(footer, (0, 0), width, dot)
    west, south, east, north = drawing.bounds
    beside = (width - drawing.size[0]) / 2 * dot
    over = max(0.0, paper[1] - 2 * MARGIN - drawing.size[1] - _GAP - height) / 2 * dot
    rule = south - over - _GAP * dot
    elements, _ = draw_footer(footer, (west - beside, rule), width, dot)
    bounds = _grown((west - beside, rule - height * dot, east + beside, north + over), MARGIN * dot)
    return replace(drawing, bounds=bounds, above=drawing.above | {"footer": elements})


def _grown(bounds: Bounds, by: float) -> Bounds:
    west, south, east, north = bounds
    return west - by, south - by, east + by, north + by


def _bounds(shapes: list[shapely.Geometry], elements: Iterable[Element], dot: float) -> Bounds:
    points = shapely.get_coordinates(shapes).tolist()
    for element in elements:
        if isinstance(element, Text):
            points += shapely.get_coordinates(text_frame(element, dot)).tolist()
        else:
            points += [vertex[:2] for ring in element.rings for vertex in ring]
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)
