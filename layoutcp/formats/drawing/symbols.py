"""Which symbol stands for which kind of furniture."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

from layoutcp.formats.drawing import equipment, furniture
from layoutcp.formats.drawing.sketch import Sketch
from layoutcp.formats.drawing.strokes import Stroke
from layoutcp.scene import Piece, Placement, Scene
from layoutcp.scene.piece import Shape

Painter = Callable[[Sketch], None]
SUGGESTED = "#6f93b8"

PAINTERS: dict[str, Painter] = {
    kind: painter
    for kinds, painter in [
        ("bed single_bed", furniture.bed),
        ("crib", furniture.crib),
        ("nightstand", furniture.nightstand),
        ("wardrobe", furniture.wardrobe),
        ("dresser tv_stand", furniture.dresser),
        ("dressing_table", furniture.dressing_table),
        ("desk l_desk teacher_desk", furniture.desk),
        ("chair", furniture.chair),
        ("stool", furniture.stool),
        ("bench", furniture.bench),
        ("sofa corner_sofa armchair", furniture.sofa),
        ("ottoman", furniture.ottoman),
        ("coffee_table", furniture.coffee_table),
        ("side_table dining_table round_table", furniture.table),
        ("conference_table", furniture.conference_table),
        ("bookshelf", furniture.bookshelf),
        ("cabinet", furniture.cabinet),
        ("filing_cabinet", furniture.filing_cabinet),
        ("sideboard", furniture.sideboard),
        ("wall_shelf", furniture.wall_shelf),
        ("tv monitor", equipment.screen),
        ("laptop", equipment.laptop),
        ("piano", equipment.piano),
        ("easel", equipment.easel),
        ("refrigerator", equipment.refrigerator),
        ("water_dispenser", equipment.water_dispenser),
        ("printer", equipment.printer),
        ("treadmill", equipment.treadmill),
        ("exercise_bike", equipment.exercise_bike),
        ("weight_bench", equipment.weight_bench),
        ("weight_rack", equipment.weight_rack),
        ("table_tennis", equipment.table_tennis),
        ("pool_table", equipment.pool_table),
        ("floor_lamp table_lamp", equipment.lamp),
        ("plant", equipment.plant),
        ("rug", equipment.rug),
        ("picture", equipment.picture),
        ("mirror", equipment.mirror),
        ("whiteboard", equipment.whiteboard),
    ]
    for kind in kinds.split()
}

_ANY_SHAPE = {furniture.table, furniture.coffee_table, furniture.conference_table, furniture.ottoman, equipment.rug}
_ROUND = {furniture.stool, equipment.lamp, equipment.plant}
_AS_AN_L: dict[Painter, Painter] = {furniture.sofa: furniture.corner_sofa, furniture.desk: furniture.desk}


@dataclass(frozen=True, slots=True)
class Look:
    """All that decides a piece's symbol: pieces with the same look share one."""

    kind: str
    width: float
    depth: float
    shape: Shape
    arm: float
    suggested: bool

    @classmethod
    def of(cls, piece: Piece) -> "Look":
        return cls(piece.kind, piece.width, piece.depth, piece.shape, piece.arm, piece.suggested)


@lru_cache(maxsize=1024)
def symbol(look: Look) -> tuple[Stroke, ...]:
    """Strokes in the piece's own frame: metres from its centre, x to its right and y to its front."""
    sketch = Sketch(Piece(look.kind, look.kind, look.width, look.depth, 1.0, shape=look.shape, arm=look.arm))
    _painter(look)(sketch)
    return tuple(_tentative(stroke) if look.suggested else stroke for stroke in sketch.strokes)


def bottom_up(scene: Scene) -> list[Placement]:
    """The order to draw in: rugs, then what stands on the floor (seats slide under tables), then what is raised."""

    def level(placement: Placement) -> tuple[bool, float, bool]:
        piece = placement.piece
        return piece.mount != "rug", round(placement.elevation, 2), piece.kind not in ("chair", "stool")

    return sorted(scene.placements, key=level)


def _painter(look: Look) -> Painter:
    painter = PAINTERS.get(look.kind, furniture.plain)
    if look.shape == "box" or painter in _ANY_SHAPE:
        return painter
    if look.shape == "round":
        return painter if painter in _ROUND else furniture.table if painter is furniture.desk else furniture.plain
    return _AS_AN_L.get(painter, furniture.plain)


def _tentative(stroke: Stroke) -> Stroke:
    """A suggested piece is drawn in a lighter, bluer line."""
    return replace(stroke, pen=replace(stroke.pen, line=SUGGESTED)) if stroke.pen.line else stroke
