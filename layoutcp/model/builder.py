"""The geometry that rules are built from."""

import itertools
import math
from collections.abc import Callable, Collection, Iterable

import numpy as np
import shapely

from layoutcp.model.boxes import Box, Rect, bounding, ticks, ticks_down, ticks_up
from layoutcp.model.conditions import Condition, all_of, any_of, is_one_of, negate, pull
from layoutcp.model.cover import cover
from layoutcp.model.site import SQUARE_ENOUGH
from layoutcp.model.stage import Stage
from layoutcp.scene import SIDES, Fixture, Piece, Side, Target, Wall

STRIP_OVERLAP = 0.1
HEADROOM = 1.9  # what hangs above this is not in a person's way
FLAT_ON_WALL = 0.1  # nor is what hangs on a wall and is thinner than this


class Builder(Stage):
    """Arguments called `gap`, `least` or `most` are in metres.

    Circles and slanted lines are approximated. Normally a condition errs so that it guarantees what it says; while
    `lenient` it errs the other way, and holds whenever the real thing does. That is what negating it needs, and
    what proving a spec impossible needs.
    """

    lenient = False
    corner_steps = 1
    """How many boxes round off each corner of "within a distance"."""

    def never(self, encode: Callable[[], Condition]) -> Condition:
        """The opposite of what `encode` builds."""
        self.lenient = not self.lenient
        try:
            return negate(encode())
        finally:
            self.lenient = not self.lenient

    def at_most(self, metres: float, *rounded: Target) -> int:
        """An upper limit on a gap between these things, in ticks."""
        return ticks_up(metres) if self.lenient else ticks_down(metres) - sum(map(self.slack, rounded))

    def at_least(self, metres: float, *rounded: Target) -> int:
        """A lower limit on a gap between these things, in ticks."""
        return ticks_down(metres) - sum(map(self.slack, rounded)) if self.lenient else ticks_up(metres)

    def within(self, first: Target, second: Target, gap: float) -> Condition:
        """The shortest distance between the footprints is at most `gap`."""
        limit = max(0, self.at_most(gap, first, second))
        return any_of(self.boxes_within(a, b, limit) for a in self.parts(first) for b in self.parts(second))

    def boxes_within(self, first: Box, second: Box, radius: int) -> Condition:
        if not first.reach.grown(radius + 1).overlaps(second.reach):
            return False
        return any_of(first.within(second, across, along) for across, along in self._rounded(radius))

    def _rounded(self, radius: int) -> list[tuple[int, int]]:
        """Half sizes of boxes whose union is inside a circle, or while lenient, around it."""
        angles = [math.pi / 2 * k / (self.corner_steps + 1) for k in range(self.corner_steps + 2)]
        if self.lenient:
            pairs = itertools.pairwise(angles)
            boxes = [(math.ceil(radius * math.cos(a) - 1e-9), math.ceil(radius * math.sin(b) - 1e-9)) for a, b in pairs]
        else:
            boxes = [(int(radius * math.cos(a) + 1e-9), int(radius * math.sin(a) + 1e-9)) for a in angles]
        return list(dict.fromkeys(boxes))

    def meets(
        self, piece: Piece, side: Side, target: Target, least: float = 0.0, most: float | None = None
    ) -> Condition:
        """The target overlaps the strip that runs out from a side, from `least` to `most` away, with no wall between.

        The strip of an L starts at its inner edges, so that what stands in the crook is in front of it.
        """
        if abs(self.skew(piece)) > SQUARE_ENOUGH:
            return self._meets_askew(piece, side, target, least, most)
        quarter = SIDES.index(side)
        overlap = ticks_down(STRIP_OVERLAP) if self.lenient else ticks_up(STRIP_OVERLAP) + self.slack(piece)
        rects = self.bodies[piece.id].rects
        sources = _exposed([rect.turned(-quarter) for rect in rects]) if len(rects) == 2 else None
        sources = sources or [self.extent(piece).turned(-quarter)]

        def at(turn: int) -> Condition:
            looking = turn + quarter
            ways = []
            for source, other in itertools.product(sources, self._broadsides(target, looking, overlap)):
                own = self.attached(piece, source.turned(quarter), turn).seen(looking)
                near = other.back >= own.front + self.at_least(least, piece, target) if least > 0 else True
                far = True if most is None else other.back <= own.front + max(0, self.at_most(most, piece, target))
                wide = all_of((other.right >= own.left + overlap, other.left <= own.right - overlap))
                across = all_of((own.right >= own.left + overlap, other.right >= other.left + overlap))
                ahead = other.back >= own.front - 4 if isinstance(target, Fixture) else other.front >= own.front + 1
                if isinstance(target, Fixture) and target.footprint.area > 0:
                    ahead = other.front >= own.front + 1
                ways.append(all_of((wide, across, ahead, near, far, self._unscreened(own, other, looking))))
            return any_of(ways)

        return self.by_turn(piece, at)

    def _broadsides(self, target: Target, looking: int, overlap: int) -> list[Box]:
        """The target as seen along a direction. A staircase's small steps are joined into ones wide enough to meet."""
        if isinstance(target, Piece) and len(self.bodies[target.id].rects) <= 2:
            shrink = 0 if self.lenient else self.slack(target)
            seen = [part.seen(looking) for part in self.parts(target)]
            return [Box(box.left + shrink, box.back, box.right - shrink, box.front) for box in seen]
        if isinstance(target, Fixture) and target.solid:
            boxes = [
                Box.fixed(bounding(self.site.cover(shapely.LineString([w.start, w.end])).rects)) for w in target.solid
            ]
            seen = [box.seen(looking) for box in boxes]
        else:
            seen = [self.box(target).seen(looking)]
        if self.lenient:
            return seen
        parts = [part.seen(looking) for part in self.parts(target)]
        if len(parts) > len(seen) and all(not edge.terms for part in parts for edge in part):
            rects = sorted(Rect(*(edge.constant for edge in part)) for part in parts)
            runs = [_widened(rects, first, 2 * overlap) for first in range(len(rects))]
            # The far end stands for the whole run, so that the run is surely within reach.
            seen = [Box.fixed(run._replace(back=run.front - 1)) for run in dict.fromkeys(runs)]
        shrink = min(self.slack(target), 2)
        return [Box(box.left + shrink, box.back, box.right - shrink, box.front) for box in seen]

    def _unscreened(self, own: Box, other: Box, looking: int) -> Condition:
        clear = []
        for wall in self.site.screens(looking % 4):
            ways = [own.front >= wall.front, other.back <= wall.back + self.site.slack]
            if self.lenient:  # some of the shared width passes the wall
                ways += [all_of((own.left <= wall.left, other.left <= wall.left))]
                ways += [all_of((own.right >= wall.right, other.right >= wall.right))]
            else:
                ways += [own.right <= wall.left, own.left >= wall.right]
                ways += [other.right <= wall.left + 2, other.left >= wall.right - 2]
            clear.append(any_of(ways))
        return all_of(clear)

    def _meets_askew(self, piece: Piece, side: Side, target: Target, least: float, most: float | None) -> Condition:
        """For a piece pinned at an angle: the target touches the line down the middle of its strip."""
        if self.lenient:
            return True
        angle = math.radians(self.skew(piece) + 90 * SIDES.index(side))
        half = (piece.depth if side in ("front", "back") else piece.width) / 2
        distances = np.arange(half + least + 0.1, half + (6.0 if most is None else most) + 1e-9, 0.1)
        spots = [(ticks(-math.sin(angle) * distance), ticks(math.cos(angle) * distance)) for distance in distances]
        boxes = [self.attached(piece, Rect(x, y, x, y).grown(ticks_up(STRIP_OVERLAP * 0.71))) for x, y in spots]
        hit = any_of(box.inside(part) for box in boxes for part in self.parts(target))
        return all_of((hit, self.never(lambda: self.within(piece, target, least)) if least > 0 else True))

    def backed(
        self, piece: Piece, side: Side = "back", gap: float = 0.05, walls: tuple[Wall, ...] | None = None
    ) -> Condition:
        """All of that side has solid wall within `gap`: any wall, or one of `walls`. The finish closes a small gap."""
        if abs(self.skew(piece)) > SQUARE_ENOUGH:
            return self.lenient
        quarter = SIDES.index(side) + 2
        limit = max(0, self.at_most(gap, piece))
        rects = [rect.turned(-quarter) for rect in self.bodies[piece.id].rects]
        hindmost = bounding([rect for rect in rects if rect.back <= min(each.back for each in rects) + 1])

        def at(turn: int) -> Condition:
            looking = (turn + quarter) % 4
            own = self.attached(piece, hindmost.turned(quarter), turn).seen(looking)
            spare = limit + self.slack(piece) if self.lenient else 0
            return any_of(
                all_of(
                    (
                        own.back.between(face.line - self.slack(piece), face.limit + (3 if self.lenient else 0)),
                        own.left >= face.left - spare,
                        own.right <= face.right + spare,
                        pull(own.back - face.line, 20) if gap <= 0.1 else True,
                    )
                )
                for face in self.site.faces(looking, limit, walls)
                if face.right - face.left + 2 * spare >= hindmost.right - hindmost.left
            )

        return self.by_turn(piece, at)

    def strip(self, piece: Piece, side: Side, depth: float) -> list[Rect]:
        """The floor out to `depth` from a side, in the piece's own frame, for `attached`, `on_floor` and `kept_clear`."""
        quarter, inset = SIDES.index(side), self.slack(piece) if self.lenient else 0
        rects = self.bodies[piece.id].rects
        if abs(self.skew(piece)) > SQUARE_ENOUGH:
            across, out = (piece.width, piece.depth) if quarter % 2 == 0 else (piece.depth, piece.width)
            strip = shapely.box(*map(ticks, (-across / 2, out / 2, across / 2, out / 2 + depth)))
            strip = shapely.affinity.rotate(strip, self.skew(piece) + 90 * quarter, origin=(0, 0))
            return [] if self.lenient else list(cover(strip).rects)
        edges = _exposed([rect.turned(-quarter) for rect in rects]) if len(rects) == 2 else None
        return [
            Rect(edge.left + inset, edge.front, edge.right - inset, edge.front + self.at_least(depth, piece)).turned(
                quarter
            )
            for edge in edges or [self.extent(piece).turned(-quarter)]
        ]

    def on_floor(self, box: Box, obstacles: bool = True) -> Condition:
        """The box is inside the room and, unless told otherwise, off the obstacles."""
        spare = self.site.slack if self.lenient else 0
        blocks = [block.rect.grown(-spare) for block in self.site.solids if obstacles or block.kind == "wall"]
        inside = box.inside(Box.fixed(self.site.bounds.grown(spare)))
        return all_of((inside, self.off(box, (r for r in blocks if r.left < r.right and r.back < r.front))))

    def off(self, box: Box, rects: Iterable[Rect]) -> Condition:
        reach = box.reach
        return all_of(box.apart(Box.fixed(rect)) for rect in rects if rect.overlaps(reach))

    def inside(self, piece: Piece, shape: shapely.Polygon) -> Condition:
        """The piece lies wholly in a polygon of the room's frame."""
        shape = self.site.shape(shape)
        if self.lenient:
            shape = shape.buffer(cover(shape).slack + self.slack(piece), join_style="mitre")
        beyond = cover(shape, outside_within=self.site.bounds.grown(2)).rects
        return all_of(self.off(part, beyond) for part in self.parts(piece))

    def outside(self, piece: Piece, shape: shapely.Geometry) -> Condition:
        """The piece lies wholly out of a polygon of the room's frame."""
        covered = self.site.cover(shape)
        spare = covered.slack + self.slack(piece) if self.lenient else 0
        rects = [r for r in (rect.grown(-spare) for rect in covered.rects) if r.left < r.right and r.back < r.front]
        return all_of(self.off(part, rects) for part in self.parts(piece))

    def out_of_the_way(self, piece: Piece) -> Condition:
        """The piece takes up no floor that a person could use: it is left out, a rug, on another piece or hung clear."""
        if piece.mount == "rug" or (piece.mount == "wall" and piece.depth < FLAT_ON_WALL):
            return True
        raised = self.resting(piece, lambda rest: rest.support is not None or rest.elevation >= HEADROOM)
        return any_of((self.absent(piece), raised))

    def unoccupied(self, box: Box, ignore: Collection[Target] = ()) -> Condition:
        """No furniture takes up the floor of the box."""
        return all_of(
            any_of((away, all_of(box.apart(part) for part in self.snug_parts(other))))
            for other in self.nearby(box.reach)
            if other not in ignore and (away := self.out_of_the_way(other)) is not True
        )

    def kept_clear(self, piece: Piece, rect: Rect, ignore: Collection[Target] = ()) -> Condition:
        """As `unoccupied`, for a box of the piece's own frame; smaller where the others move with the piece."""
        return all_of(
            any_of((away, self.misses(piece, rect, other)))
            for other in self.nearby(self.attached(piece, rect).reach)
            if other is not piece and other not in ignore and (away := self.out_of_the_way(other)) is not True
        )

    def misses(self, piece: Piece, rect: Rect, other: Piece) -> Condition:
        """A box of the piece's own frame does not overlap the other piece."""
        body = self.bodies[other.id]
        settings = self.together(self.bodies[piece.id], body)
        if settings is None:
            box = self.attached(piece, rect)
            return all_of(box.apart(part) for part in self.snug_parts(other))
        return all_of(
            any_of(negate(is_one_of(self.option(joint), (option,))) for joint, option in setting.items())
            for setting, own, theirs in settings
            if any(own.place(rect).overlaps(theirs.place(part)) for part in body.rects)
        )

    def snug_parts(self, piece: Piece) -> list[Box]:
        """`parts`, but while lenient no larger than the true footprint."""
        spare = self.slack(piece) if self.lenient else 0
        rects = [rect.grown(-spare) for rect in self.bodies[piece.id].rects]
        return [self.attached(piece, rect) for rect in rects if rect.left < rect.right and rect.back < rect.front]

    def nearby(self, rect: Rect) -> list[Piece]:
        """The pieces that could overlap the rectangle, in order."""
        if not hasattr(self, "_reaches"):
            used = set(self.fronts_used)
            self._reaches = np.array([self.box(piece).reach for piece in self.cast.pieces]).reshape(-1, 4).T
            self.fronts_used = used
        left, back, right, front = self._reaches
        found = (left < rect.right) & (right > rect.left) & (back < rect.front) & (front > rect.back)
        return [self.cast.pieces[index] for index in np.flatnonzero(found)]


def _exposed(rects: list[Rect]) -> list[Rect]:
    """Of an L's two boxes, the parts whose front edges are the L's own. Empty if those form one straight edge."""
    rear, lead = sorted(rects, key=lambda rect: rect.front)
    if lead.front - rear.front <= 1:
        return []
    rest = (
        rear._replace(left=max(rear.left, lead.right))
        if lead.left <= rear.left
        else rear._replace(right=min(rear.right, lead.left))
    )
    return [lead, rest] if rest.left < rest.right else [lead]


def _widened(rects: list[Rect], first: int, width: int) -> Rect:
    run = rects[first]
    for rect in rects[first + 1 :]:
        if run.right - run.left >= width or rect.left > run.right:
            break
        run = bounding([run, rect])
    return run
