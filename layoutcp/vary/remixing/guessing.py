"""What an unlabelled piece is likely to be, from its size and from how it stands to the others."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from layoutcp.scene import Category, Piece, Placement, Scene
from layoutcp.spec import shipped_catalog
from layoutcp.vary.remixing.relations import backs_on_wall, relate, tables_of

_MEANINGLESS = re.compile(r".*\d.*|.{1,2}|(object|obj|item|piece|thing|unknown|unlabell?ed|furniture|model|mesh)(_.+)?")

# The candidates for each place, with what counts against each before its size does.
_ON_TOP = {"table_lamp": 0, "tv": 0, "plant": 0.5, "monitor": 1, "laptop": 1}
_HANGING = {"tv": 0, "picture": 2, "mirror": 1, "wall_shelf": 0, "whiteboard": 2}
_STANDING = {
    **dict.fromkeys(("bed", "single_bed", "sofa", "armchair", "chair", "floor_lamp", "bookshelf", "rug"), 0),
    **dict.fromkeys(("side_table", "wardrobe", "coffee_table"), 1),
    **dict.fromkeys(("dresser", "sideboard", "desk", "dining_table", "plant"), 2),
    **dict.fromkeys(("tv_stand", "ottoman", "nightstand"), 3),
}
_SPREAD = 0.2  # of a side's logarithm
_HOPELESS = 16.0
_ROUNDS = 3
_LARGEST_CHAIR = 0.55  # square metres
_SEATS, _TABLES, _BEDS = ("chair", "armchair"), ("desk", "dining_table"), ("bed", "single_bed")


def is_unlabelled(piece: Piece) -> bool:
    return piece.kind not in shipped_catalog() and bool(_MEANINGLESS.fullmatch(piece.category))


def interpreted(scene: Scene) -> Scene:
    """The scene with its unlabelled pieces modelled on their likely kinds, and each piece named for its use.

    The packs would put every chair at a table and every TV stand before the sofa. So a chair at no table is taken as
    an armchair, and a stand without the room's TV as a sideboard.
    """
    scene = _recast(scene, _guess_kinds(scene))
    seated = tables_of(dict(enumerate(scene.placements)))
    under_tvs = {each.support for each in scene.placements if each.piece.kind == "tv"}
    uses = {}
    for number, each in enumerate(scene.placements):
        if each.piece.kind == "chair" and number not in seated:
            uses[each.id] = "armchair"
        elif each.piece.kind == "tv_stand" and under_tvs and each.id not in under_tvs:
            uses[each.id] = "sideboard"
    return _recast(scene, uses)


def _recast(scene: Scene, kinds: Mapping[str, str]) -> Scene:
    """A category of the user's own is kept, as are sizes and shapes."""

    def recast(piece: Piece) -> Piece:
        if piece.id not in kinds:
            return piece
        model = shipped_catalog()[kinds[piece.id]]
        category, like = (model.name, None) if piece.category in shipped_catalog() else (piece.category, model.name)
        named = replace(piece, category=category, like=like)
        return replace(named, tags=model.tags, use=model.use, mount=model.mount, symmetry=model.symmetry)

    return Scene(scene.room, tuple(replace(each, piece=recast(each.piece)) for each in scene.placements))


def _guess_kinds(scene: Scene) -> dict[str, str]:
    """A shipped category for each unlabelled piece that resembles one, by id. Each round builds on the last."""
    unlabelled = [each for each in scene.placements if is_unlabelled(each.piece)]
    given = {each.id: each.piece.kind for each in scene.placements}
    misfits = {each.id: _misfits(each) for each in unlabelled}
    guesses: dict[str, str] = {}
    for _ in range(_ROUNDS):
        kinds, guesses = given | guesses, {}
        for each in unlabelled:
            scores = dict(misfits[each.id])
            for kind, evidence in _evidence(each, scene, kinds):
                if kind in scores:
                    scores[kind] -= evidence
            if min(scores.values()) < _HOPELESS:
                guesses[each.id] = min(scores, key=scores.__getitem__)
    return guesses


def _misfits(placement: Placement) -> dict[str, float]:
    candidates = _ON_TOP if placement.support else _HANGING if placement.elevation > 0.15 else _STANDING
    return {kind: rarity + _misfit(placement.piece, shipped_catalog()[kind]) for kind, rarity in candidates.items()}


def _misfit(piece: Piece, category: Category) -> float:
    """Mostly by how far each side is out of the catalogue's range, and a little by how far it is from the usual."""
    sizes = np.log(list(category.sizes.values()))
    turns = [piece.size, (piece.depth, piece.width, piece.height)][: 1 + (category.symmetry > 1)]
    own = np.log(turns)
    outside = own - np.clip(own, sizes.min(axis=0), sizes.max(axis=0))
    unusual = own - np.log(category.sizes["usual"])
    return float((outside**2 + 0.15 * unusual**2).sum(axis=1).min() / _SPREAD**2 / 2)


def _evidence(own: Placement, scene: Scene, kinds: Mapping[str, str]) -> Iterator[tuple[str, float]]:
    others = [(kinds[each.id], each) for each in scene.around(own.footprint, 2.0) if each is not own]
    load = [kind for kind, each in others if each.support == own.id]
    around = [(kind, relate(own, each)) for kind, each in others if each.stands_on_floor]
    drawn_up = [relate(each, own) for kind, each in others if kind in _SEATS and each.piece.area < _LARGEST_CHAIR]
    seats = sum(to.gap < 0.4 and to.facing for to in drawn_up)
    if "tv" in load:
        yield "tv_stand", 9
    if load:
        yield from ((kind, -8) for kind in ("chair", "armchair", "sofa", "plant", "floor_lamp", "ottoman"))
    if seats:
        yield ("desk" if seats == 1 else "dining_table"), 10
    if any(kind in _TABLES and to.gap < 0.4 and to.facing for kind, to in around):
        yield "chair", 4
    if any(kind in _BEDS and to.gap < 0.5 and to.side in ("left", "right") for kind, to in around):
        yield "nightstand", 5
    if backs_on_wall(own, scene.room):
        yield from (("coffee_table", -4), ("dining_table", -2), ("chair", -2))
    elif any(kind == "sofa" and to.side == "front" for kind, to in around):
        yield "coffee_table", 4
    if any(kind in _BEDS for kind in kinds.values()):
        yield from (("dresser", 1), ("sofa", -3))
