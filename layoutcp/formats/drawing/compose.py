"""A whole plan, in layers."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import shapely

from layoutcp.formats.drawing.dimensions import draw_dimensions
from layoutcp.formats.drawing.footer import LEAST_WIDTH, draw_footer
from layoutcp.formats.drawing.labels import draw_labels
from layoutcp.formats.drawing.lettering import text_frame
from layoutcp.formats.drawing.marks import Mark, draw_marks
from layoutcp.formats.drawing.strokes import Bounds, Element, Text
from layoutcp.formats.drawing.symbols import bottom_up
from layoutcp.formats.drawing.walls import draw_shell
from layoutcp.scene import Placement, Point, Room, Scene

Layers = dict[str, Sequence[Element]]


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
    return round(min(max(620 / longest, min(56, 2800 / longest)), 200), 1)


def compose(
    scene: Scene, scale: float, caption: str = "", marks: Sequence[Mark] = (), plain: bool = False, remark: str = ""
) -> Drawing:
    """`plain` leaves out the dimensions and the footer. `remark` joins the facts under the caption."""
    dot = 1 / scale
    shell = draw_shell(scene.room, dot)
    marked, badges = draw_marks(marks, dot)
    below: Layers = {"floor": shell.floor, "zones": shell.zones, "obstacles": shell.obstacles}
    above: Layers = {"walls": shell.walls, "windows": shell.windows, "doors": shell.doors}
    above["labels"] = draw_labels(scene, shell, dot, badges)
    above["marks"] = marked
    above["dimensions"] = [] if plain else draw_dimensions(scene.room, shell, dot)
    shapes = [shell.outside, *shell.swings, *badges, *(placement.footprint for placement in scene.placements)]
    annotated = [*shell.zones, *marked, *above["dimensions"]]
    west, south, east, north = _bounds(shapes, annotated, dot)
    if not plain:
        spare = max(0.0, LEAST_WIDTH * dot - (east - west)) / 2
        west, south, east = west - spare, south - 18 * dot, east + spare
        remark = remark or "dimensions in metres"
        above["footer"], height = draw_footer(scene, caption, marks, (west, south), (east - west) * scale, dot, remark)
        south -= height * dot
    margin = (6 if plain else 22) * dot
    return Drawing(
        scale, (west - margin, south - margin, east + margin, north + margin), below, bottom_up(scene), above
    )


def _bounds(shapes: list[shapely.Geometry], elements: Iterable[Element], dot: float) -> Bounds:
    points = shapely.get_coordinates(shapes).tolist()
    for element in elements:
        if isinstance(element, Text):
            points += shapely.get_coordinates(text_frame(element, dot)).tolist()
        else:
            points += [vertex[:2] for ring in element.rings for vertex in ring]
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)
