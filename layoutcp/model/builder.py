"""The geometry that rules are built from: walls and floor here, on top of distances and strips."""

import math
from collections.abc import Collection, Iterable
from functools import cached_property

import shapely

from layoutcp.model.boxes import TICK, Box, Rect, bounding
from layoutcp.model.conditions import Condition, all_of, any_of, is_one_of, negate, pull
from layoutcp.model.cover import cover
from layoutcp.model.strips import Strips
from layoutcp.scene import SIDES, Fixture, Piece, Side, Target, Wall

HEADROOM = 1.9  # what hangs above this is not in a person's way
FLAT_ON_WALL = 0.1  # nor is what hangs on a wall and is thinner than this
_OVERHANG = 6  # ticks that a back may run on past the end of its wall, unnoticed


class Builder(Strips):
    """Arguments called `gap`, `least` or `most` are in metres.

    Circles and slanted lines are approximated. Normally a condition errs so that it guarantees what it says; while
    `lenient` it errs the other way, and holds whenever the real thing does. That is what negating it needs, and
    what proving a spec impossible needs.
    """

    def backed(
        self,
        piece: Piece,
        side: Side = "back",
        gap: float = 0.05,
        walls: tuple[Wall, ...] | None = None,
        closes: float = 0.3,
    ) -> Condition:
        """All of that side has solid wall within `gap`: any wall, or one of `walls`.

        If `gap` is no more than `closes`, the finish closes it.
        """
        if self.askew(piece):
            return self.lenient
        quarter, error = SIDES.index(side) + 2, self._error(piece)
        limit = self.at_most(gap, piece)
        hindmost = self.edges(piece, side)[0].turned(2)
        width, spare = hindmost.right - hindmost.left, _OVERHANG + error if self.lenient else 0

        def at(turn: int) -> Condition:
            looking = (turn + quarter) % 4
            own = self.attached(piece, hindmost.turned(quarter), turn).seen(looking)
            ways = [
                all_of(
                    (
                        own.back.between(face.line - error - spare, face.limit + spare),
                        own.left >= face.left - spare,
                        own.right <= face.right + spare,
                        pull(own.back - face.line, 20) if gap <= closes else True,
                    )
                )
                for face in self.site.faces(looking, limit, walls)
                if face.right - face.left + 2 * spare >= width
            ]
            if self.lenient:
                back = own._replace(front=own.back)
                tilted = self._tilted(looking, width * TICK, gap, self.room.solid_walls if walls is None else walls)
                ways += [back.within(Box.fixed(rect).seen(looking), spare, limit + spare) for rect in tilted]
            return any_of(ways)

        return limit >= 0 and self.by_turn(piece, at)

    def _tilted(self, looking: int, width: float, gap: float, walls: tuple[Wall, ...]) -> list[Rect]:
        """The bounds of the slanted walls that so wide a back might yet be within `gap` of."""
        found = []
        for wall in walls:
            x, y = self.site.direction(wall.inward)
            along = (y, -x, -y, x)[looking]
            if 0.7 < along < 0.99999 and min(width, wall.length) * math.sqrt(1 - along**2) <= gap + 0.02:
                found.append(bounding(self.site.cover(shapely.LineString([wall.start, wall.end])).rects))
        return found

    def on_floor(self, box: Box, obstacles: bool = True, ignore: Collection[Target] = ()) -> Condition:
        """The box is inside the room and, unless told otherwise, off the obstacles."""
        spare = self.site.slack if self.lenient else 0
        blocks = self.snug(self.site.walls, self.site.slack)
        skipped = {thing.id for thing in ignore if isinstance(thing, Fixture)}
        for obstacle in self.room.obstacles if obstacles else ():
            if obstacle.id not in skipped:
                blocks += self.blocks(obstacle.polygon)
        return all_of((box.inside(Box.fixed(self.site.bounds.grown(spare))), self.off(box, blocks)))

    def blocks(self, shape: shapely.Geometry) -> list[Rect]:
        """What to keep `off` so as to keep off a polygon of the room's frame."""
        covered = self.site.cover(shape)
        return self.snug(covered.rects, covered.slack)

    def off(self, box: Box, rects: Iterable[Rect]) -> Condition:
        reach = box.reach
        return all_of(box.apart(Box.fixed(rect)) for rect in rects if rect.overlaps(reach))

    def inside(self, piece: Piece, shape: shapely.Polygon) -> Condition:
        """The piece lies wholly in a polygon of the room's frame."""
        shape = self.site.shape(shape)
        around = cover(shape, outside_within=self.site.bounds.grown(100))
        beyond = self.snug(around.rects, around.slack)
        return all_of(self.off(part, beyond) for part in self.snug_parts(piece))

    def outside(self, piece: Piece, shape: shapely.Geometry) -> Condition:
        """The piece lies wholly out of a polygon of the room's frame."""
        blocks = self.blocks(shape)
        return all_of(self.off(part, blocks) for part in self.snug_parts(piece))

    def out_of_the_way(self, piece: Piece) -> Condition:
        """The piece takes up no floor that a person could use: left out, a rug, on another piece or hung clear."""
        if piece.mount == "rug" or (piece.mount == "wall" and piece.depth < FLAT_ON_WALL):
            return True
        raised = self.resting(piece, lambda rest: rest.support is not None or rest.elevation >= HEADROOM)
        return any_of((self.absent(piece), raised))

    def unoccupied(self, box: Box, ignore: Collection[Target] = ()) -> Condition:
        """No furniture takes up the floor of the box."""
        return all_of(
            any_of((away, all_of(box.apart(part) for part in self.snug_parts(other))))
            for other, away in self._in_the_way(box.reach, ignore)
        )

    def kept_clear(self, piece: Piece, rect: Rect, ignore: Collection[Target] = ()) -> Condition:
        """As `unoccupied`, for a box of the piece's own frame; smaller where the others move with the piece."""
        return all_of(
            any_of((away, self.misses(piece, rect, other)))
            for other, away in self._in_the_way(self.attached(piece, rect).reach, ignore)
            if other.id != piece.id
        )

    def _in_the_way(self, rect: Rect, ignore: Collection[Target]) -> list[tuple[Piece, Condition]]:
        """The pieces that might take up floor there, each with the condition under which it takes up none."""
        skipped = {thing.id for thing in ignore if isinstance(thing, Piece)}
        found = ((other, self._away[other.id]) for other in self.nearby(rect) if other.id not in skipped)
        return [(other, away) for other, away in found if away is not True]

    @cached_property
    def _away(self) -> dict[str, Condition]:
        return {piece.id: self.out_of_the_way(piece) for piece in self.cast.pieces}

    def misses(self, piece: Piece, rect: Rect, other: Piece) -> Condition:
        """A box of the piece's own frame does not overlap the other piece."""
        body = self.bodies[other.id]
        settings = self.together(self.bodies[piece.id], body)
        if settings is None:
            box = self.attached(piece, rect)
            return all_of(box.apart(part) for part in self.snug_parts(other))
        parts = self.snug(body.rects, body.slack)
        return all_of(
            negate(self.set_to(setting))
            for setting, own, theirs in settings
            if any(own.place(rect).overlaps(theirs.place(part)) for part in parts)
        )

    def lower(self, piece: Piece, other: Piece) -> Condition:
        """The piece's top is no higher than the other's underside."""

        def under(elevation: float) -> Condition:
            low = self.resting(piece, lambda rest: rest.elevation + piece.height <= elevation + 1e-6)
            return all_of((low, self.resting(other, lambda rest: rest.elevation == elevation)))

        return any_of(map(under, sorted({rest.elevation for rest in self.bodies[other.id].rests})))

    def set_to(self, setting: dict[int, int]) -> Condition:
        """These joints have these options, as `together` gives them."""
        return all_of(is_one_of(self.option(joint), (option,)) for joint, option in setting.items())
