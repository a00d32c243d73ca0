"""Which routines a room allows, with which pieces, and in what order.

After Fu: the person goes on to the piece whose edge from the last one weighs most in the relation graph.
"""

import math
import random
from collections.abc import Sequence
from dataclasses import dataclass, replace

import shapely

from layoutcp.priors import Priors
from layoutcp.scene import Placement, Point
from layoutcp.vary.activities.floor import Floor, length
from layoutcp.vary.activities.routines import Routine, routines

_UNSEEN = 0.2  # the share of rooms credited to any related pair: the corpus lacks many kinds
_FIELD_OF_VIEW = math.radians(55)  # to either side


@dataclass(frozen=True)
class Visit:
    routine: Routine
    piece: Placement
    facing: Placement | None
    source: Placement | None = None


class Planner:
    def __init__(self, floor: Floor, priors: Priors, seed: int) -> None:
        self.floor, self.priors = floor, priors
        self._random = random.Random(seed)

    def possible(self, activity: str) -> list[Routine]:
        """For each action of an activity, the first routine that the room allows."""
        found: dict[str, Routine] = {}
        for routine in routines():
            if routine.activity == activity and routine.action not in found and self._visits(routine):
                found[routine.action] = routine
        return list(found.values())

    def tour(self, groups: Sequence[Sequence[Routine]]) -> list[Visit]:
        """Group after group, and within each along the heaviest edges."""
        tour: list[Visit] = []
        for group in groups:
            waiting = {routine: self._visits(routine) for routine in group}
            while waiting:
                due = [routine for routine in waiting if not routine.last] or list(waiting)
                routine = max(due, key=lambda each: (self._pull(tour, waiting[each]), self._random.random()))
                visit = max(waiting.pop(routine), key=lambda each: self._merit(tour, each))
                tour.append(replace(visit, source=self._source(self._whereabouts(tour), visit)))
        return tour

    def weight(self, one: Placement, other: Placement) -> float:
        """Of the edge between two pieces in the relation graph. Staying put weighs most."""
        if one is other:
            return 1.0
        kinds = one.piece.kind, other.piece.kind
        learned = [self.priors.types[name] for name in self.floor.scene.room.types if name in self.priors.types]
        seen = max((each.coexistence(*kinds) for each in learned), default=0.0)
        return max(seen, _UNSEEN) * self.priors.uses.relatedness(*kinds)

    def _pull(self, tour: list[Visit], visits: list[Visit]) -> float:
        """The heaviest edge from the last piece to one at which a routine could begin."""
        firsts = self._reachable(visits[0].routine.sources) or [visit.piece for visit in visits]
        return max(self.weight(tour[-1].piece, first) for first in firsts) if tour else 0.0

    def _merit(self, tour: list[Visit], visit: Visit) -> tuple[float, ...]:
        """The best view, then a piece that has not been used yet, then one of the nearest."""
        askew = round(_off_axis(visit.piece, visit.facing)) if visit.facing and visit.piece.piece.symmetry == 1 else 0
        fresh = all(visit.piece is not earlier.piece for earlier in tour)
        return -askew, fresh, self._random.random() - math.dist(self._whereabouts(tour), visit.piece.position)

    def _whereabouts(self, tour: list[Visit]) -> Point:
        if tour:
            return tour[-1].piece.position
        return self.floor.doors[0].middle if self.floor.doors else self.floor.area.centroid.coords[0]

    def _source(self, start: Point, visit: Visit) -> Placement | None:
        """The piece to fetch from that is most related to the place to stay, and least out of the way."""
        return max(
            self._reachable(visit.routine.sources),
            key=lambda each: (self.weight(each, visit.piece), -length([start, each.position, visit.piece.position])),
            default=None,
        )

    def _visits(self, routine: Routine) -> list[Visit]:
        if routine.must_fetch and not self._reachable(routine.sources):
            return []
        visits = (Visit(routine, piece, self._faced(piece, routine)) for piece in self._reachable(routine.at))
        return [visit for visit in visits if visit.facing or not routine.facing]

    def _reachable(self, kinds: tuple[str, ...]) -> list[Placement]:
        return [each for each in self.floor.scene.placements if each.piece.kind in kinds and self.floor.accesses(each)]

    def _faced(self, seat: Placement, routine: Routine) -> Placement | None:
        scene = self.floor.scene
        in_view = [
            other
            for other in scene.around(seat.footprint, routine.within)
            if other.piece.kind in routine.facing
            and (seat.piece.symmetry > 1 or _off_axis(seat, other) <= _FIELD_OF_VIEW)
            and scene.room.polygon.covers(shapely.LineString([seat.position, other.position]))
        ]
        return min(in_view, key=lambda other: seat.footprint.distance(other.footprint), default=None)


def _off_axis(seat: Placement, other: Placement) -> float:
    """Radians from straight ahead to the nearest part of the other piece."""
    ahead = shapely.Point(seat.to_room(0, seat.piece.depth / 2))
    right, forward = seat.to_own(shapely.shortest_line(other.footprint, ahead).coords[0])
    return abs(math.atan2(right, forward))
