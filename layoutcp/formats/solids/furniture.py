"""The model of a piece: the user's own mesh, or one generated for its kind, shape and size.

A design is a function of a kit and a width, depth and height. It builds about x = 0, from its back at y = 0 towards
its front at +y, and need not hit the size exactly: the model is stretched to it afterwards.
"""

from collections.abc import Callable
from functools import lru_cache

import shapely
from shapely import affinity

from layoutcp.errors import SpecError
from layoutcp.formats.meshes import mesh_model
from layoutcp.formats.solids import accents, cabinets, equipment, seating
from layoutcp.formats.solids.kit import Kit
from layoutcp.formats.solids.model import Model, Triple, fitted
from layoutcp.formats.solids.palettes import Palette, palette_of
from layoutcp.scene import Piece, Placement

Design = Callable[[Kit, float, float, float], None]

DESIGNS: dict[str, tuple[Design, Triple]] = {
    "bed": (seating.bed, (0.7, 1.4, 0.45)),
    "single_bed": (seating.bed, (0.7, 1.4, 0.45)),
    "crib": (seating.crib, (0.5, 0.4, 0.5)),
    "chair": (seating.chair, (0.3, 0.3, 0.5)),
    "stool": (seating.stool, (0.2, 0.2, 0.25)),
    "bench": (seating.bench, (0.4, 0.25, 0.25)),
    "sofa": (seating.sofa, (0.8, 0.6, 0.55)),
    "armchair": (seating.armchair, (0.5, 0.55, 0.55)),
    "ottoman": (seating.ottoman, (0.25, 0.25, 0.2)),
    "nightstand": (cabinets.chest, (0.25, 0.2, 0.25)),
    "dresser": (cabinets.chest, (0.25, 0.2, 0.25)),
    "wardrobe": (cabinets.cupboard, (0.25, 0.2, 0.3)),
    "cabinet": (cabinets.cupboard, (0.25, 0.2, 0.3)),
    "sideboard": (cabinets.sideboard, (0.6, 0.2, 0.3)),
    "tv_stand": (cabinets.tv_stand, (0.6, 0.2, 0.3)),
    "filing_cabinet": (cabinets.filing_cabinet, (0.25, 0.2, 0.3)),
    "bookshelf": (cabinets.bookshelf, (0.2, 0.12, 0.3)),
    "wall_shelf": (cabinets.wall_shelf, (0.2, 0.12, 0.02)),
    "dressing_table": (cabinets.dressing_table, (0.4, 0.25, 0.4)),
    "desk": (cabinets.desk, (0.5, 0.3, 0.4)),
    "teacher_desk": (cabinets.teacher_desk, (0.8, 0.3, 0.4)),
    "dining_table": (cabinets.table, (0.3, 0.3, 0.25)),
    "conference_table": (cabinets.conference_table, (0.6, 0.4, 0.4)),
    "coffee_table": (cabinets.low_table, (0.25, 0.25, 0.2)),
    "side_table": (cabinets.low_table, (0.25, 0.25, 0.2)),
    "piano": (equipment.piano, (0.9, 0.4, 0.6)),
    "easel": (equipment.easel, (0.4, 0.4, 0.9)),
    "refrigerator": (equipment.refrigerator, (0.3, 0.3, 0.4)),
    "water_dispenser": (equipment.water_dispenser, (0.2, 0.2, 0.4)),
    "printer": (equipment.printer, (0.3, 0.3, 0.2)),
    "treadmill": (equipment.treadmill, (0.5, 1.2, 0.9)),
    "exercise_bike": (equipment.exercise_bike, (0.4, 0.8, 0.9)),
    "weight_bench": (equipment.weight_bench, (0.3, 0.8, 0.3)),
    "weight_rack": (equipment.weight_rack, (0.5, 0.35, 0.6)),
    "table_tennis": (equipment.table_tennis, (1.0, 0.6, 0.5)),
    "pool_table": (equipment.pool_table, (1.4, 0.8, 0.5)),
    "floor_lamp": (accents.floor_lamp, (0.15, 0.15, 0.5)),
    "table_lamp": (accents.table_lamp, (0.1, 0.1, 0.1)),
    "tv": (accents.tv, (0.3, 0.02, 0.2)),
    "monitor": (accents.monitor, (0.3, 0.08, 0.2)),
    "laptop": (accents.laptop, (0.2, 0.18, 0.12)),
    "plant": (accents.plant, (0.1, 0.1, 0.15)),
    "picture": (accents.picture, (0.2, 0.02, 0.2)),
    "mirror": (accents.mirror, (0.2, 0.02, 0.2)),
    "whiteboard": (accents.whiteboard, (0.3, 0.02, 0.3)),
}
"""By kind, with the least size at which the design works. A smaller piece is that one, shrunk."""

_CORNER_DESIGNS = {"sofa": seating.corner_sofa, "desk": cabinets.corner_desk, "teacher_desk": cabinets.corner_desk}
_ROUND_DESIGNS: dict[str, Design] = {
    **{kind: cabinets.round_table for kind in DESIGNS if kind.endswith(("_table", "desk")) and kind != "pool_table"},
    **{kind: DESIGNS[kind][0] for kind in ("stool", "floor_lamp", "table_lamp", "plant")},
    **dict.fromkeys(("bed", "single_bed", "sofa", "armchair", "chair"), seating.tub),
    "nightstand": cabinets.round_table,
    "bench": seating.pouf,
    "ottoman": seating.pouf,
}


def piece_model(piece: Piece) -> Model:
    """It fills exactly the piece's box. Pieces that look the same get the same parts."""
    if piece.mesh is None:
        look = Piece("", piece.kind, *piece.size, mount=piece.mount, shape=piece.shape, arm=piece.arm)
        return _generated(look, palette_of(piece.style))
    try:
        return _fitted(mesh_model(piece.mesh, palette_of(piece.style)["wood"]), piece.size)
    except SpecError as error:
        raise SpecError(f"{piece.id}: {error}", piece.where) from None


_fitted = lru_cache(maxsize=1024)(fitted)


@lru_cache(maxsize=1024)
def _generated(piece: Piece, palette: Palette) -> Model:
    kit = Kit()
    if piece.kind == "rug" or piece.mount == "rug":
        accents.rug(kit, _plan(piece), piece.height)
    elif piece.kind not in DESIGNS:
        kit.prism("pattern", _plan(piece), (0, piece.height))
    elif piece.shape == "box":
        _build(kit, piece.kind, piece.size)
    elif piece.shape == "round":
        _build_round(kit, piece)
    else:
        with kit.placed((0, 0, 0), (1 if piece.shape == "l_left" else -1, 1, 1)):
            _build_corner(kit, piece)
    return fitted(kit.model(palette), piece.size)


def _plan(piece: Piece) -> shapely.Polygon:
    if piece.shape == "round":
        return affinity.scale(shapely.Point(0, 0).buffer(0.5, quad_segs=12), piece.width, piece.depth)
    return Placement(piece, 0, 0).footprint


def _build(kit: Kit, kind: str, size: Triple, design: Design | None = None) -> None:
    """Add the design, fitted to a box of that size about the origin."""
    usual, least = DESIGNS[kind]
    with kit.filling(size):
        (design or usual)(kit, *map(max, size, least))


def _build_round(kit: Kit, piece: Piece) -> None:
    """The kind's own round design, or else a drum."""
    if piece.kind in _ROUND_DESIGNS:
        _build(kit, piece.kind, piece.size, _ROUND_DESIGNS[piece.kind])
    else:
        kit.prism("front", affinity.scale(_plan(piece), 0.96, 0.96), (0, 0.96 * piece.height))
        kit.prism("wood", _plan(piece), (0.96 * piece.height, piece.height))


def _build_corner(kit: Kit, piece: Piece) -> None:
    """A left-handed L: the kind's own design for one, or else two straight pieces that face the inside corner."""
    (w, d, h), arm = piece.size, piece.arm
    if piece.kind in _CORNER_DESIGNS:
        grown = max(1.0, 0.6 / arm, 0.3 / max(min(w, d) - arm, 0.01))
        _CORNER_DESIGNS[piece.kind](kit, grown * w, grown * d, max(h, 0.55), grown * arm)
        return
    with kit.placed((0, arm / 2, 0)):
        _build(kit, piece.kind, (w, arm, h))
    with kit.placed(((arm - w) / 2, (arm + d) / 2, 0)), kit.turned(-90, "z", (0, 0, 0)):
        _build(kit, piece.kind, (d - arm, arm, h))
