"""Small captioned charts, and pages of them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from layoutcp.formats.drawing import svg
from layoutcp.formats.drawing.lettering import wrapped
from layoutcp.formats.drawing.strokes import Text
from layoutcp.priors.costs import Floats

SIDE = 130
COLUMNS = 6
INK = "#b4472b"
_PITCH = (SIDE + 26, SIDE + 50)
_MARGIN = 24


class Panel(NamedTuple):
    caption: str
    markup: str
    """Drawn in a square of SIDE, with y downward."""


def label(words: str, x: float, y: float, size: float = 11, *, heading: bool = False) -> str:
    return svg.text_markup(Text(words, (0, 0), size, anchor="start" if heading else "middle", bold=heading), (x, y))


def box(x: float, y: float, width: float, height: float, paint: str) -> str:
    return f'<rect x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" {paint}/>'


def heat(grid: Floats) -> str:
    """A square grid indexed [east, north], darkest at its largest value."""
    cell, shades = SIDE / len(grid), grid / max(grid.max(), 1e-9)
    cells = "".join(
        box(i * cell, SIDE - (j + 1) * cell, cell, cell, f'fill-opacity="{shade:.2f}"')
        for (i, j), shade in np.ndenumerate(shades)
        if shade >= 0.01
    )
    frame = box(0, 0, SIDE, SIDE, 'fill="none" stroke="#777"')
    return f'<g fill="{INK}" shape-rendering="crispEdges">{cells}</g>{frame}'


def piece_outline(share: float) -> str:
    """A piece that takes this share of the panel, facing up."""
    low, side = SIDE * (1 - share) / 2, SIDE * share
    front = f'<path d="M{SIDE / 2 - 5} {low + 8:.1f}l5 -7l5 7z" fill="#222"/>'
    return box(low, low, side, side, 'fill="none" stroke="#222"') + front


def bars(shares: Mapping[str, float]) -> str:
    """Shares from 0 to 1, a row each."""
    pitch = min(SIDE / max(len(shares), 1), 22)
    parts = []
    for row, (name, share) in enumerate(shares.items()):
        parts.append(box(0, row * pitch, SIDE, pitch - 3, 'fill="#f1eeea"'))
        parts.append(box(0, row * pitch, SIDE * share, pitch - 3, f'fill="{INK}" fill-opacity="0.5"'))
        words = "".join(wrapped(name, 10, SIDE - 34, 1))
        parts.append(label(f"{words}: {share:.0%}", SIDE / 2, (row + 0.5) * pitch - 1.5, 10))
    return "".join(parts)


def page(title: str, sections: Mapping[str, Sequence[Panel]]) -> str:
    """Rows of panels under their headings. An empty section is left out."""
    parts, top = [label(title, _MARGIN, 28, 18, heading=True)], 44
    for heading, panels in sections.items():
        if not panels:
            continue
        parts.append(label(heading, _MARGIN, top + 18, 12, heading=True))
        for index, panel in enumerate(panels):
            x, y = _MARGIN + index % COLUMNS * _PITCH[0], top + 66 + index // COLUMNS * _PITCH[1]
            lines = wrapped(panel.caption, 11, SIDE + 20, 2)[::-1]
            caption = "".join(label(line, SIDE / 2, -10 - 13 * row) for row, line in enumerate(lines))
            parts.append(f'<g transform="translate({x} {y})">{caption}{panel.markup}</g>')
        top += 26 + -(-len(panels) // COLUMNS) * _PITCH[1]
    return svg.document((COLUMNS * _PITCH[0] + _MARGIN, top + 10), title, "\n".join(parts))
