"""Many plans on one SVG sheet."""

import math
from collections.abc import Sequence
from itertools import zip_longest

from layoutcp.formats.drawing import svg
from layoutcp.formats.drawing.compose import Drawing, compose, extent, natural_scale
from layoutcp.formats.drawing.lettering import wrapped
from layoutcp.formats.drawing.strokes import Text
from layoutcp.scene import Scene

_MOST_IN_FULL = 9
"""More plans than this become thumbnails, without dimensions."""
_MARGIN = 14.0
_CAPTION_SIZE = 12.0
_CAPTION_HEIGHT = 48.0


def sheet_svg(scenes: Sequence[Scene], captions: Sequence[str], title: str = "", columns: int | None = None) -> str:
    """Plans in reading order, each scaled to its cell. Plans of one room share a scale."""
    plain = len(scenes) > _MOST_IN_FULL
    captioned = list(zip_longest(scenes, captions[: len(scenes)], fillvalue=""))
    drawings = [compose(scene, _scale(scene, len(scenes)), caption, plain=plain) for scene, caption in captioned]
    cell = max((drawing.size[0] for drawing in drawings), default=300.0) + (_MARGIN if plain else 0)
    columns = max(1, min(columns or _columns(drawings, cell), len(scenes)))
    width = columns * cell + 2 * _MARGIN
    parts, top = [], _MARGIN
    for row in wrapped(title, 22 * 1.06, width - 2 * _MARGIN - 44, 2):
        parts.append(svg.text_markup(Text(row, (0, 0), 22, anchor="start", bold=True), (_MARGIN + 22, top + 22)))
        top += 34 + 8 * plain
    for first in range(0, len(scenes), columns):
        band = drawings[first : first + columns]
        bottom = top + max(drawing.size[1] for drawing in band)
        for column, drawing in enumerate(band):
            middle = _MARGIN + (column + 0.5) * cell
            corner = f"{svg.number(middle - drawing.size[0] / 2, 1)} {svg.number(bottom - drawing.size[1], 1)}"
            parts.append(f'<g class="plan" transform="translate({corner})">\n{svg.drawing_markup(drawing)}\n</g>')
            for index, row in enumerate(wrapped(captioned[first + column][1], _CAPTION_SIZE, cell - 8, 2) * plain):
                parts.append(svg.text_markup(Text(row, (0, 0), _CAPTION_SIZE), (middle, bottom + 10 + 15 * index)))
        top = bottom + _CAPTION_HEIGHT * plain
    return svg.document((width, top + _MARGIN), title or "Floor plans", "\n".join(parts))


def _scale(scene: Scene, count: int) -> float:
    """Plans shrink as they multiply. A hall keeps more paper, unless it is one of very many."""
    natural = natural_scale(scene.room)
    if count <= _MOST_IN_FULL:
        return natural if count == 1 else round(max(0.75 * natural, min(natural, 48)), 1)
    return (340 if count <= 36 else 260) / max(extent(scene.room))


def _columns(drawings: list[Drawing], cell: float) -> int:
    """The count that gives about a landscape page with few empty cells."""
    height = max((drawing.size[1] for drawing in drawings), default=cell)

    def badness(columns: int) -> float:
        rows = math.ceil(len(drawings) / columns)
        return abs(math.log(columns * cell / (rows * height) / 1.35)) + 3 * (1 - len(drawings) / (rows * columns))

    return min(range(1, len(drawings) + 1), key=badness, default=1)
