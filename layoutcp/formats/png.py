"""Plans and sheets as PNG."""

import math
import re
from pathlib import Path

import resvg_py

from layoutcp.files import write_atomically
from layoutcp.formats.drawing.lettering import FONT, font_file
from layoutcp.formats.plan import plan_svg
from layoutcp.scene import Scene

LONGEST_SIDE = 8000
MOST_PIXELS = 24_000_000
_USUAL_PIXELS = 6_000_000
_VIEW_BOX = re.compile(r"""viewBox=["']\s*\S+?[\s,]+\S+?[\s,]+([\d.e+]+)[\s,]+([\d.e+]+)""")
_BEYOND_OUR_FONT = re.compile("[^\x00-\u017f\u0384-\u03ce\u0400-\u045f\u2013\u2014\u2018-\u201e\u2026\ufffd]")


def svg_to_png(svg: str, width: int | None = None) -> bytes:
    """Render an SVG that has a viewBox: `width` pixels wide, or up to twice its own size; never past the limits."""
    view = _VIEW_BOX.search(svg)
    if view is None:
        raise ValueError("the SVG has no viewBox")
    across, down = float(view[1]), float(view[2])
    wanted = width / across if width else min(2.0, max(1.0, math.sqrt(_USUAL_PIXELS / (across * down))))
    zoom = min(wanted, (LONGEST_SIDE - 1) / max(across, down), 0.999 * math.sqrt(MOST_PIXELS / (across * down)))
    return bytes(
        resvg_py.svg_to_bytes(
            svg_string=svg,
            width=max(1, int(across * zoom + 1e-6)),
            font_files=[font_file(face) for face in ("Regular", "Bold", "It")],
            font_family=FONT,
            sans_serif_family=FONT,
            # Without the machine's fonts the picture is the same everywhere; other scripts need them.
            skip_system_fonts=not _BEYOND_OUR_FONT.search(svg),
        )
    )


def save(scene: Scene, path: Path, caption: str = "") -> None:
    write_atomically(path, svg_to_png(plan_svg(scene, caption)))
