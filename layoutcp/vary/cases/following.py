"""The soft rule by which a piece follows its case."""

from dataclasses import dataclass

from layoutcp.model.boxes import Box, Rect, ticks
from layoutcp.model.builder import Builder
from layoutcp.model.conditions import Condition, all_of, any_of, pull
from layoutcp.model.site import site_of
from layoutcp.rules import Reading, Rule
from layoutcp.scene import Cast, Piece, Placement, Scene, Selector

_PULL = 40  # enough to outweigh the finish's wishes to centre and align


@dataclass(frozen=True, kw_only=True)
class Follows(Rule):
    """The item is turned as `place` is, and `within` so many metres of it along each of the room's axes."""

    kind = "follows"

    item: Selector
    place: Placement
    within: float
    exactly: bool = False
    """It also comes as near as it can."""

    def subjects(self, cast: Cast) -> list[tuple[Piece, ...]]:
        return [(piece,) for piece in cast.pieces if piece.id == self.place.id]

    def encode(self, model: Builder, items: tuple[Piece, ...]) -> Condition:
        (piece,) = items
        x, y = (round(value) for value in model.site.point(self.place.position))
        centre, turn = model.centre(piece), model.site.turn(self.place.rotation)
        there = centre.inside(Box.fixed(Rect(x, y, x, y).grown(ticks(self.within))))
        turned = model.has_turn(piece, *range(turn, turn + 4, piece.same_every // 90))
        pulls = (pull(centre.left - x, _PULL), pull(centre.back - y, _PULL)) if self.exactly else ()
        return any_of((model.absent(piece), all_of((turned, there, *pulls))))

    def measure(self, scene: Scene, items: tuple[Piece, ...]) -> Reading:
        site, placed = site_of(scene.room), scene[self.place.id]
        (x, y), (wanted_x, wanted_y) = site.point(placed.position), site.point(self.place.position)
        turned = (site.turn(placed.rotation) - site.turn(self.place.rotation)) % (placed.piece.same_every // 90) == 0
        return Reading(turned and max(abs(x - wanted_x), abs(y - wanted_y)) <= ticks(self.within) + 1)

    def describe(self) -> str:
        return f"{self.place.id} within {self.within:g} m of its place in the case"
