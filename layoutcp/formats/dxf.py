"""A floor plan as a DXF drawing in metres, with a layer for each kind of thing and a block for each symbol."""

import io
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

import shapely
from ezdxf import colors, const, units, zoom
from ezdxf.document import Drawing as Document
from ezdxf.entities import LWPolyline
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts import BlockLayout, Modelspace
from ezdxf.path import make_path

from layoutcp.files import write_atomically
from layoutcp.formats.drawing.compose import compose, natural_scale, with_footer
from layoutcp.formats.drawing.footer import Footer
from layoutcp.formats.drawing.lettering import printable
from layoutcp.formats.drawing.strokes import Element, Ring, Stroke, Text, traced
from layoutcp.formats.drawing.symbols import SUGGESTED, Look, symbol
from layoutcp.scene import Placement, Point, Scene

# AutoCAD colour index, and line weight in hundredths of a millimetre.
_LAYERS = {
    "ROOM": (8, 13),
    "WALLS": (7, 50),
    "DOORS": (32, 18),
    "WINDOWS": (150, 18),
    "OBSTACLES": (8, 25),
    "ZONES": (171, 13),
    "FURNITURE": (7, 18),
    "LABELS": (7, 18),
    "DIMENSIONS": (8, 13),
    "TITLE": (7, 18),
}
_ALIGNMENT = {
    "start": TextEntityAlignment.MIDDLE_LEFT,
    "middle": TextEntityAlignment.MIDDLE_CENTER,
    "end": TextEntityAlignment.MIDDLE_RIGHT,
}
_TOLERANCE = 0.001
_PALE_BLUE = 151
_CAPITALS = 0.7  # DXF gives the height of capitals, not the type size
_ATTRIBUTES = ("ID", "CATEGORY", "HEIGHT")


def save(scene: Scene, path: Path, caption: str = "") -> None:
    drawing = with_footer(compose(scene, natural_scale(scene.room)), Footer(scene, caption))
    dot = 1 / drawing.scale
    document = _blank(dot)
    space = document.modelspace()
    space.add_lwpolyline(scene.room.outline, close=True, dxfattribs={"layer": "ROOM"})
    for obstacle in scene.room.obstacles:
        space.add_lwpolyline(obstacle.outline, close=True, dxfattribs={"layer": "OBSTACLES"})
    _add(space, (each for each in drawing.below["obstacles"] if not _is_area(each)), "OBSTACLES", dot)
    _add(space, drawing.below["zones"], "ZONES", dot)
    blocks: dict[Look, str] = {}
    for placement in drawing.furniture:
        look = Look.of(placement.piece)
        if look not in blocks:
            blocks[look] = _define(document, look, dot)
        _insert(space, blocks[look], placement)
    for wall in drawing.above["walls"]:
        if isinstance(wall, Stroke):
            _fill(space, wall)
    for name in ("walls", "windows", "doors", "labels", "dimensions"):
        _add(space, drawing.above[name], name.upper(), dot)
    _add(space, drawing.above["footer"], "TITLE", dot)
    zoom.window(space, drawing.bounds[:2], drawing.bounds[2:])
    content = io.StringIO()
    document.write(content)
    write_atomically(path, document.encode(content.getvalue()))


def _blank(dot: float) -> Document:
    document = new("R2010", units=units.M)
    document.linetypes.add("DASHED", pattern=[8 * dot, 5 * dot, -3 * dot], description="Dashed")
    document.styles.add("PLAN", font="arial.ttf")
    for name, (colour, weight) in _LAYERS.items():
        document.layers.add(name, color=colour, lineweight=weight)
    return document


def _is_area(element: Element) -> bool:
    return isinstance(element, Stroke) and element.closed


def _define(document: Document, look: Look, dot: float) -> str:
    """A block named like BED_1650x2100, with its base point at the centre and its front towards +y."""
    kind = re.sub(r"[^A-Z0-9_]", "_", look.kind.upper())[:60]
    shape = "" if look.shape == "box" else f"_{look.shape.upper()}"
    name = stem = f"{kind}{shape}_{look.width * 1000:.0f}x{look.depth * 1000:.0f}"
    copies = 1
    while name in document.blocks:
        copies += 1
        name = f"{stem}_{copies}"
    block = document.blocks.new(name)
    # What is on layer 0 in a block takes the layer of each insert.
    _add(block, _visible(symbol(look)), "0", dot)
    for tag in _ATTRIBUTES:
        block.add_attdef(tag, height=0.05, dxfattribs={"flags": const.ATTRIB_INVISIBLE})
    return name


def _visible(strokes: Sequence[Stroke]) -> list[Stroke]:
    """Without fills to hide them, the lines that later parts of a symbol cover have to be cut away."""
    kept: list[Stroke] = []
    cover = shapely.Polygon()
    for stroke in reversed(strokes):
        runs = [_flattened(ring, stroke.closed) for ring in stroke.rings]
        whole, hiding = shapely.MultiLineString(runs), cover.buffer(-_TOLERANCE)
        kept[:0] = traced(shapely.line_merge(whole - hiding), stroke.pen) if whole.intersects(hiding) else [stroke]
        if stroke.closed and stroke.pen.fill:
            cover |= shapely.Polygon(runs[0]).buffer(0)
    return kept


def _flattened(ring: Ring, closed: bool) -> list[Point]:
    polyline = LWPolyline()
    polyline.set_points(ring, format="xyb")
    polyline.closed = closed
    return [(vertex.x, vertex.y) for vertex in make_path(polyline).flattening(_TOLERANCE / 2, segments=2)]


def _insert(space: Modelspace, block: str, placement: Placement) -> None:
    piece, at = placement.piece, (*placement.position, placement.elevation)
    insert = space.add_blockref(block, at, dxfattribs={"layer": "FURNITURE", "rotation": placement.rotation})
    hidden = {"layer": "FURNITURE", "height": 0.05, "flags": const.ATTRIB_INVISIBLE}
    for tag, value in zip(_ATTRIBUTES, (piece.id, piece.category, f"{piece.height:g}"), strict=True):
        insert.add_attrib(tag, _literal(value), at, dxfattribs=hidden)


def _fill(space: Modelspace, wall: Stroke) -> None:
    hatch = space.add_hatch(color=colors.GRAY, dxfattribs={"layer": "WALLS"})
    for index, ring in enumerate(wall.rings):
        flags = const.BOUNDARY_PATH_OUTERMOST if index else const.BOUNDARY_PATH_EXTERNAL
        hatch.paths.add_polyline_path(ring, flags=flags)


def _add(layout: Modelspace | BlockLayout, elements: Iterable[Element], layer: str, dot: float) -> None:
    """Line work only: fills become outlines, but for the plates behind labels."""
    for element in elements:
        if isinstance(element, Text):
            text = layout.add_text(
                _literal(element.words),
                height=_CAPITALS * element.size * dot,
                rotation=element.angle,
                dxfattribs={"layer": layer, "style": "PLAN"},
            )
            text.set_placement(element.at, align=_ALIGNMENT[element.anchor])
        elif layer != "LABELS":
            style = {
                "layer": layer,
                "linetype": "DASHED" if element.pen.dash else "BYLAYER",
                "color": _PALE_BLUE if element.pen.line == SUGGESTED else const.BYLAYER,
            }
            for ring in element.rings:
                layout.add_lwpolyline(ring, format="xyb", close=element.closed, dxfattribs=style)


def _literal(words: str) -> str:
    """Users' text with DXF's own codes (%%d, ^J, \\U+00B0, %<field>%) disarmed."""
    words = re.sub(r"%(?=[%<])|(?<=%)%", "%%%", printable(words)).replace("^", "^ ")
    return re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", words)
