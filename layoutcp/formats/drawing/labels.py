"""Names on the plan. A label goes on its piece, else on free floor beside it, else nowhere: never over another."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

import shapely

from layoutcp.formats.drawing.lettering import LEADING, frame, heading, printable, text_width, upright, wrapped
from layoutcp.formats.drawing.sketch import CASEWORK, CUSHION, LINEN, WOOD
from layoutcp.formats.drawing.strokes import INK, LINE, Element, Pen, Text, polygon, step
from layoutcp.formats.drawing.symbols import bottom_up
from layoutcp.formats.drawing.walls import Shell
from layoutcp.scene import SIDES, Piece, Placement, Point, Scene

_SIZES = (12.0, 10.5, 9.0)
_MANY = 6
"""Of more like pieces than this, one is labelled, with their number."""
_OBVIOUS = {"chair", "stool", "table_lamp", "floor_lamp", "plant", "monitor", "laptop", "rug"}
_MINOR = {"nightstand", "side_table", "ottoman", "armchair"}
"""Labelled only where the name fits on them."""
_BACKING = {"wardrobe": CASEWORK, "cabinet": CASEWORK, "sofa": CUSHION, "desk": WOOD, "bookshelf": WOOD}
"""A plate of the symbol's own colour lifts the name off its lines."""
_TOO_FINE = {"tv", "easel", "exercise_bike", "weight_rack", "water_dispenser", "weight_bench", "table_tennis"}
"""Labelled only beside the symbol."""
_CLEAR = {
    "bed": (1.0, 0.36, 0.8),
    "single_bed": (1.0, 0.36, 0.8),
    "sofa": (0.85, 0.32, 1.0),
    "armchair": (0.68, 0.32, 1.0),
    "desk": (0.97, 0.08, 0.9),
    "wardrobe": (0.97, 0.03, 0.88),
    "cabinet": (0.97, 0.03, 0.85),
    "bookshelf": (0.94, 0.08, 0.97),
    "piano": (1.0, 0.0, 0.72),
    "treadmill": (0.68, 0.03, 0.8),
    "refrigerator": (1.0, 0.28, 0.84),
    "printer": (1.0, 0.24, 0.7),
    "dressing_table": (1.0, 0.2, 0.9),
}
"""The part of a symbol that can bear a name: its share of the width, and from where to where in the depth."""


@dataclass(frozen=True, slots=True)
class _Block:
    rows: tuple[str, ...]
    size: float
    width: float
    height: float
    """Both in metres, with a little air."""


def draw_labels(scene: Scene, shell: Shell, dot: float, taken: list[shapely.Geometry]) -> list[Element]:
    """`taken` is what labels must keep off besides the furniture."""
    page = _Page(scene, shell, dot, taken)
    wanted = [placement for placement in scene.placements if not _is_obvious(placement)]
    counts = Counter(_stem(placement.id) for placement in wanted)
    done: set[str] = set()
    for placement in sorted(wanted, key=lambda placement: -placement.piece.area):
        stem = _stem(placement.id)
        if counts[stem] <= _MANY:
            page.label_piece(placement, _plain(stem if stem == placement.piece.category else placement.id))
        elif stem not in done and page.label_piece(placement, f"{_plain(stem)} ×{counts[stem]}"):
            done.add(stem)
    for obstacle in scene.room.obstacles:
        if (name := _plain(_stem(obstacle.id))) != "obstacle":
            page.label_obstacle(obstacle.polygon, name)
    for zone in scene.room.zones:
        page.label_zone(zone.polygon, _plain(zone.id))
    return page.drawn


def _is_obvious(placement: Placement) -> bool:
    category = placement.piece.category
    return category in _OBVIOUS or (category == "tv" and placement.support is not None)


def _stem(name: str) -> str:
    """An id, less the number that a count gave it."""
    return re.sub(r"_\d+$", "", name)


def _plain(name: str) -> str:
    words = printable(name[:200]).replace("_", " ").split()
    return " ".join({"tv": "TV", "l": "L"}.get(word, word) for word in words)


class _Page:
    """The labels so far, and the search for a place for the next."""

    def __init__(self, scene: Scene, shell: Shell, dot: float, taken: list[shapely.Geometry]) -> None:
        self.scene, self.dot = scene, dot
        self.drawn: list[Element] = []
        self._taken = list(taken)
        self._fixed = [*shell.swings, *(obstacle.polygon for obstacle in scene.room.obstacles)]
        self._level = {placement.id: level for level, placement in enumerate(bottom_up(scene))}

    def label_piece(self, placement: Placement, name: str) -> bool:
        piece = placement.piece
        ink = Text("", (0, 0), 0, colour=INK, italic=piece.suggested)
        if piece.category in _MINOR:
            return self._on_piece(placement, name, ink)
        if piece.kind == "bookshelf":  # a name would hide the books
            return self._beside(placement, name, ink) or self._on_piece(placement, name, ink)
        on_it = piece.kind not in _TOO_FINE and self._on_piece(placement, name, ink)
        return on_it or self._beside(placement, name, ink)

    def label_obstacle(self, shape: shapely.Polygon, name: str) -> None:
        if shape.area <= 0:
            return
        corners = shapely.oriented_envelope(shape).exterior.coords
        width, depth = (shapely.LineString(corners[k : k + 2]).length for k in (0, 1))
        angle = _slope(corners[0], corners[1])
        centre = shapely.oriented_envelope(shape).centroid
        box = Placement(Piece(name, name, width, depth, 1.0), centre.x, centre.y, angle)
        ink = Text("", (0, 0), 0, colour=LINE)
        for block in self._blocks(name, _SIZES[1:]):
            for turn in _flattest_first(angle):
                space = frame(box.position, turn, block.width, block.height)
                if shape.contains(space) and self._is_free(space, []):
                    self._write(block, box.position, turn, ink, space, LINEN)
                    return
        self._beside(box, name, ink)

    def label_zone(self, shape: shapely.Polygon, name: str) -> None:
        """In a corner of the zone, or along its edge."""
        ink = Text("", (0, 0), 0, colour="#5f70a0", italic=True)
        for block in self._blocks(name, _SIZES[1:2]):
            inner = shape.buffer(-(block.height / 2 + 4 * self.dot), join_style="mitre")
            edge = shapely.get_coordinates(shapely.segmentize(inner.boundary, max(block.width / 4, inner.length / 80)))
            for x, y in sorted(edge.tolist(), key=lambda point: (-round(point[1], 2), point[0])):
                space = frame((x, y), self.scene.room.angle, block.width + 6 * self.dot, block.height)
                if shape.contains(space) and self._on_free_floor(space):
                    self._write(block, (x, y), self.scene.room.angle, ink, space)
                    return

    def _on_piece(self, placement: Placement, name: str, ink: Text) -> bool:
        piece = placement.piece
        left, back, right, front = piece.boxes[0]
        share, near, far = (0.9, 0.28, 0.72) if piece.shape == "round" else _CLEAR.get(piece.kind, (1.0, 0.0, 0.95))
        width, depth = share * (right - left), (far - near) * (front - back)
        middle = back + (near + far) / 2 * (front - back)
        above = [
            other.footprint
            for other in self.scene.around(placement.footprint)
            if self._level[other.id] > self._level[placement.id]
        ]
        blocks = list(self._blocks(name, _SIZES))
        angles = _flattest_first(placement.rotation)[: 1 if piece.category in _MINOR else 2]
        # Level text is worth a smaller size or a second line, but not the smallest size.
        tries = sorted(((b, a) for a in angles for b in blocks), key=lambda pair: pair[0].size == _SIZES[-1])
        for block, angle in tries:
            lengthwise = abs(upright(angle - placement.rotation)) < 45
            across, deep = (block.width, block.height) if lengthwise else (block.height, block.width)
            slack_x, slack_y = (width - across) / 2, (depth - deep) / 2
            if slack_x < 0 or slack_y < 0:
                continue
            for x, y in ((0, 0), (0, 0.7), (-0.8, 0), (0.8, 0)):
                at = placement.to_room(x * slack_x, middle + y * slack_y)
                space = frame(at, angle, block.width, block.height)
                if self._is_free(space, above):
                    self._write(block, at, angle, ink, space, _BACKING.get(piece.kind))
                    return True
        return False

    def _beside(self, placement: Placement, name: str, ink: Text) -> bool:
        """Close along one side, the front if possible. A piece on another is labelled past the edge of that."""
        piece = placement.piece
        blocks = list(self._blocks(name, _SIZES[1:]))
        gaps = (2, 12, 22) if placement.support else (2,)
        for side in ("front", "back", "left", "right"):
            half = piece.depth / 2 if side in ("front", "back") else piece.width / 2
            edge = upright(placement.rotation + 90 * SIDES.index(side))
            angles = [edge] if abs(edge) <= 45 or piece.width > 2.2 * piece.depth else [upright(edge + 90), edge]
            for block, angle, gap in ((b, a, g) for a in angles for b in blocks for g in gaps):
                reach = half + (block.height if angle == edge else block.width) / 2 + gap * self.dot
                at = step(placement.position, placement.direction(side), reach)
                space = frame(at, angle, block.width, block.height)
                if self._on_free_floor(space):
                    self._write(block, at, angle, replace(ink, colour=LINE), space)
                    return True
        return False

    def _blocks(self, name: str, sizes: tuple[float, ...]) -> Iterator[_Block]:
        """The name on one line and on two, from the largest size down."""
        words = name.split()
        settings = [tuple(wrapped(name, 1, 16, 2))] if words else []
        if len(words) > 1 and len(settings[0]) == 1:
            splits = [(" ".join(words[:cut]), " ".join(words[cut:])) for cut in range(1, len(words))]
            settings.append(min(splits, key=lambda rows: max(map(len, rows))))
        for size in sizes:
            for rows in settings:
                width = max(text_width(row, size) for row in rows) + 4
                yield _Block(rows, size, width * self.dot, (len(rows) * LEADING * size + 1) * self.dot)

    def _is_free(self, space: shapely.Polygon, others: list[shapely.Geometry]) -> bool:
        return not shapely.intersects(space, self._taken + others).any()

    def _on_free_floor(self, space: shapely.Polygon) -> bool:
        if not (self.scene.room.polygon.contains(space) and self._is_free(space, self._fixed)):
            return False
        return all(other.piece.mount == "rug" for other in self.scene.around(space))

    def _write(
        self, block: _Block, at: Point, angle: float, ink: Text, space: shapely.Polygon, plate: str | None = None
    ) -> None:
        self._taken.append(space)
        if plate:
            self.drawn.append(polygon(space.exterior.coords[:-1], Pen(plate, None)))
        for index, row in enumerate(block.rows):
            rise = ((len(block.rows) - 1) / 2 - index) * LEADING * block.size * self.dot
            self.drawn.append(
                replace(ink, words=row, at=step(at, heading(angle + 90), rise), size=block.size, angle=angle)
            )


def _flattest_first(rotation: float) -> list[float]:
    return sorted((upright(rotation), upright(rotation + 90)), key=abs)


def _slope(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))
