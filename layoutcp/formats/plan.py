"""A floor plan as SVG."""

from collections.abc import Sequence
from pathlib import Path

from layoutcp.files import write_atomically
from layoutcp.formats.drawing import svg
from layoutcp.formats.drawing.compose import compose, natural_scale, with_footer
from layoutcp.formats.drawing.footer import Footer
from layoutcp.formats.drawing.marks import Mark
from layoutcp.formats.drawing.symbols import Look
from layoutcp.scene import Piece, Scene

__all__ = ["Mark", "plan_svg", "save", "symbol_svg"]


def plan_svg(
    scene: Scene,
    caption: str = "",
    *,
    marks: Sequence[Mark] = (),
    overlay: str = "",
    plain: bool = False,
    scale: float | None = None,
) -> str:
    """The plan, north up, at `scale` viewBox units to the metre (by default, what suits the room).

    `overlay` is trusted SVG markup in room metres with y up, drawn over floor and furniture and under walls and
    labels. `plain` leaves out dimensions, scale bar, caption and legend. The room's (x, y) lies at
    (`data-origin-x` + x * `data-scale`, `data-origin-y` - y * `data-scale`); `data-transform` is that as a matrix.
    """
    drawing = compose(scene, scale or natural_scale(scene.room), marks, dimensions=not plain)
    if not plain:
        drawing = with_footer(drawing, Footer(scene, caption, marks))
    x, y = svg.origin(drawing)
    attributes = (
        f' data-scale="{svg.number(drawing.scale)}" data-origin-x="{svg.number(x)}" data-origin-y="{svg.number(y)}"'
        f' data-transform="{svg.matrix(drawing)}"'
    )
    return svg.document(drawing.size, caption or "Floor plan", svg.drawing_markup(drawing, overlay), attributes)


def symbol_svg(piece: Piece, scale: float = 120.0) -> str:
    """A `<g>` in the piece's own frame: metres from its centre, x to its right, y to its front.

    Its lines have the weight of a plan's when shown at `scale` pixels to the metre.
    """
    return svg.symbol_markup(Look.of(piece), scale)


def save(scene: Scene, path: Path, caption: str = "") -> None:
    write_atomically(path, plan_svg(scene, caption))
