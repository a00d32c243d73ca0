"""Functional modules: a main piece with the pieces that go with it, such as a bed, its nightstands and their lamps."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from layoutcp.priors.learned import Uses
from layoutcp.scene import Catalog, Piece, Placement, Scene

_GROUPED_WITHIN = 1.2  # metres from an accessory to its parent
_NEVER_ALONE = ("chair", "stool", "side_table", "ottoman", "nightstand", "coffee_table")


@dataclass(frozen=True)
class Module:
    anchor: Placement
    parts: tuple[Placement, ...] = ()
    """In the anchor's frame, each after its parent."""

    @property
    def name(self) -> str:
        """The same for modules of the same kinds, in whatever room."""
        return name_of([member.piece for member in self.members])

    @property
    def members(self) -> tuple[Placement, ...]:
        return self.anchor, *self.parts

    def in_place_of(self, other: "Module") -> "Module":
        """Turned as the other is, and with its back where the other's is."""
        x, y = other.anchor.to_room(0, (self.anchor.piece.depth - other.anchor.piece.depth) / 2)
        return replace(self, anchor=replace(self.anchor, x=x, y=y, rotation=other.anchor.rotation))


def name_of(pieces: Sequence[Piece]) -> str:
    """Of a module of these pieces, the anchor first."""
    return "+".join([piece.kind for piece in pieces[:1]] + sorted({piece.kind for piece in pieces[1:]}))


def function_of(kind: str, uses: Uses) -> tuple[str, str]:
    """The first activity that a kind serves, and its purpose there. Kinds of one function can replace each other."""
    activity = next((name for name, kinds in uses.activities.items() if kind in kinds), kind)
    return activity, "stay" if kind in uses.stay else "fetch" if kind in uses.fetch else kind


def split(scene: Scene, catalog: Catalog) -> tuple[Module, ...]:
    """Every piece is in one module. The largest anchors come first."""
    parents: dict[str, str] = {}
    for placement in scene.placements:
        parent = _parent(scene, placement, catalog)
        if parent and placement.id not in _lineage(parent.id, parents):
            parents[placement.id] = parent.id
    return grouped(scene, parents)


def grouped(scene: Scene, parents: Mapping[str, str]) -> tuple[Module, ...]:
    lineages = {each.id: list(_lineage(each.id, parents)) for each in scene.placements}
    parts: dict[str, list[Placement]] = {each.id: [] for each in scene.placements if each.id not in parents}
    for part in sorted(scene.placements, key=lambda each: len(lineages[each.id])):
        if part.id in parents:
            anchor = scene[lineages[part.id][-1]]
            x, y = anchor.to_own(part.position)
            parts[anchor.id].append(replace(part, x=x, y=y, rotation=(part.rotation - anchor.rotation) % 360))
    modules = (Module(scene[name], tuple(own)) for name, own in parts.items())
    return tuple(sorted(modules, key=lambda each: (not each.anchor.stands_on_floor, -each.anchor.piece.area)))


def without_clutter(scene: Scene, catalog: Catalog) -> Scene:
    """Less what a corpus has and nobody would plan: stray chairs, plants on tables, a sofa's third side table."""
    held: Counter[tuple[str, str]] = Counter()
    kept: dict[str, Placement] = {}
    for each in sorted(scene.placements, key=lambda each: each.elevation):
        piece, parent = each.piece, _parent(scene, each, catalog)
        if parent is None:
            stray = piece.kind in _NEVER_ALONE or not each.stands_on_floor or piece.mount != "floor"
        else:
            held[parent.id, piece.kind] += 1
            stray = held[parent.id, piece.kind] > capacity(parent.piece, piece.kind, catalog)
        if not stray and each.support in (None, *kept):
            kept[each.id] = each
    return Scene(scene.room, tuple(kept.values()))


def capacity(parent: Piece, kind: str, catalog: Catalog) -> int:
    """How many of a kind the catalogue has spots for, at a parent."""
    for accessory in catalog.accessories(parent):
        if accessory.category == kind:
            sides = {spot.side for spot in accessory.spots}
            lengths = (parent.depth if side in ("left", "right") else parent.width for side in sides)
            spots = sum(max(1, int(length / accessory.pitch)) if accessory.pitch else 1 for length in lengths)
            return min(spots, accessory.most or spots)
    return 0


def _parent(scene: Scene, placement: Placement, catalog: Catalog) -> Placement | None:
    if placement.support is not None:
        return next((other for other in scene.placements if other.id == placement.support), None)
    if not (placement.stands_on_floor or placement.piece.mount == "rug"):
        return None
    near = scene.around(placement.footprint, _GROUPED_WITHIN)
    hosts = [other for other in near if capacity(other.piece, placement.piece.kind, catalog)]
    return min(hosts, key=lambda other: round(other.footprint.distance(placement.footprint), 2), default=None)


def _lineage(name: str, parents: Mapping[str, str]) -> Iterator[str]:
    yield name
    if name in parents:
        yield from _lineage(parents[name], parents)
