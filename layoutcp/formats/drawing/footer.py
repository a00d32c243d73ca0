"""What stands under a plan: caption, facts, scale bar and the legend of its marks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from layoutcp.formats.drawing.lettering import wrapped
from layoutcp.formats.drawing.marks import BADGE, Mark, badge
from layoutcp.formats.drawing.strokes import FAINT, INK, LINE, PAPER, Element, Pen, Text, lines, polygon
from layoutcp.formats.drawing.symbols import SUGGESTED
from layoutcp.scene import Point, Scene

LEAST_WIDTH = 380.0
_LONGEST_BAR = 150.0
_MOST_LISTED = 60


@dataclass(frozen=True)
class Footer:
    scene: Scene
    caption: str = ""
    marks: Sequence[Mark] = ()
    remark: str = ""
    """Joins the facts under the caption."""


def draw_footer(footer: Footer, corner: Point, width: float, dot: float) -> tuple[list[Element], float]:
    """The footer under a top left `corner`, and its height. Width and height are in dots."""
    scene, caption, marks = footer.scene, footer.caption, footer.marks

    def at(right: float, down: float) -> Point:
        return corner[0] + right * dot, corner[1] - down * dot

    drawn: list[Element] = [lines([[at(0, 0), at(width, 0)]], Pen(line="#d5d8dc", weight=0.8))]
    length = _round_length(min(_LONGEST_BAR, width / 3.2) * dot)
    bar = length / dot
    drawn += _scale_bar(at(width - bar, 17), length, dot)
    kinds = " and ".join(kind.replace("_", " ") for kind in scene.room.types)
    title, kinds = (caption, kinds) if caption.strip() else (kinds[:1].upper() + kinds[1:] or "Plan", "")
    facts = " · ".join(filter(None, [kinds, f"{scene.room.polygon.area:,.1f} m²", footer.remark, "lengths in metres"]))
    down = 0.0
    for row in wrapped(title, 15 * 1.06, width - bar - 20, 4):
        down += 19
        drawn.append(Text(row, at(0, down), 15, anchor="start", bold=True))
    for row in wrapped(facts, 11, width - bar - 20, 2):
        down += 17
        drawn.append(Text(row, at(0, down), 11, colour=LINE, anchor="start"))
    if any(placement.piece.suggested for placement in scene.placements):
        down += 17
        swatch = [at(0, down - 4), at(14, down - 4), at(14, down + 4), at(0, down + 4)]
        key = Text("suggested", at(20, down), 11, colour=LINE, anchor="start", italic=True)
        drawn += [polygon(swatch, Pen(None, SUGGESTED)), key]
    for number, mark in enumerate(marks[:_MOST_LISTED], 1):
        down += 25
        drawn += badge(number, mark, at(BADGE, down), dot)
        rows = wrapped(mark.label, 12, width - 28, 6)
        drawn += [Text(row, at(26, down + 15 * index), 12, anchor="start") for index, row in enumerate(rows)]
        down += 15 * max(0, len(rows) - 1)
    if len(marks) > _MOST_LISTED:
        down += 25
        drawn.append(Text(f"and {len(marks) - _MOST_LISTED} more", at(26, down), 12, colour=LINE, anchor="start"))
    return drawn, down + 9


def _round_length(most: float) -> float:
    """The longest of 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(most))
    return max(factor * power for factor in (1, 2, 5) if factor * power <= most * (1 + 1e-9))


def _scale_bar(start: Point, length: float, dot: float) -> list[Element]:
    x, y = start
    parts = 5 if f"{length:e}".startswith("5") else 4
    drawn: list[Element] = []
    for part in range(parts):
        left, right = x + length * part / parts, x + length * (part + 1) / parts
        corners = [(left, y - 2 * dot), (right, y - 2 * dot), (right, y + 2 * dot), (left, y + 2 * dot)]
        drawn.append(polygon(corners, Pen(PAPER if part % 2 else INK, INK, 0.7)))
    return [
        *drawn,
        Text("0", (x, y - 13 * dot), 10, colour=FAINT, anchor="start"),
        Text(f"{length:g} m", (x + length, y - 13 * dot), 10, colour=FAINT, anchor="end"),
    ]
