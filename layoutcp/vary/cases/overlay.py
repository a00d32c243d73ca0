"""A case laid over a new room, turned or mirrored, and where that puts its pieces."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from layoutcp.priors.costs import Floats
from layoutcp.priors.frame import aligned_grid, aligned_pose
from layoutcp.scene import Piece, Placement
from layoutcp.vary.cases.base import Case
from layoutcp.vary.cases.zones import Plan, zone_distance

_ANCHORED = 0.3  # metres: a piece this near a wall keeps its gap, whatever the room's size
_SAME_ROOM = 0.08


@dataclass(frozen=True, eq=False)
class Overlay:
    case: Case
    plan: Plan
    """Of the new room."""
    alignment: tuple[bool, int]

    @cached_property
    def distance(self) -> float:
        """Song's distance between the zones, and what this alignment mismatches of the sides and the openings."""
        theirs, ours = self.case.plan, self.plan
        sides = theirs.frame.size[:: (-1) ** self.alignment[1]]
        apart = zone_distance(theirs.sizes, ours.sizes) + 0.3 * float(np.abs(sides - ours.frame.size).sum())
        for grid, own in ((theirs.shell.doors, ours.shell.doors), (theirs.shell.windows, ours.shell.windows)):
            known = grid.any() == own.any()
            apart += float(np.linalg.norm(aligned_grid(grid, self.alignment) - own)) if known else 0.5
        return apart + 2 * float(np.abs(aligned_grid(theirs.shape, self.alignment) - ours.shape).mean())

    @property
    def same_room(self) -> bool:
        return self.case.own and self.distance < _SAME_ROOM

    def anchor(self, old: Placement, piece: Piece) -> Placement:
        """`piece` where `old` stood: at the same walls, and else dividing the free floor between them likewise."""
        theirs, ours = self.case.plan.frame, self.plan.frame
        centre, turn = theirs.points(*old.position), theirs.turn(old.rotation)
        skew = old.rotation - theirs.room.angle - 90 * turn
        gaps = self._aligned(theirs.reach(centre) - _halves(old.piece, turn))
        shares, turned = aligned_pose(self.case.plan.in_main(centre), turn, self.alignment)
        point, halves = self.plan.from_main(shares), _halves(piece, int(turned))
        for axis, low, high in ((0, 1, 3), (1, 2, 0)):
            reach = ours.reach(point)
            slack = reach[low] + reach[high] - 2 * halves[low]
            if slack > 0:
                point[axis] += halves[low] - reach[low] + self._gap(gaps[low], gaps[high], slack)
        x, y = ours.to_room(point).tolist()
        rotation = ours.room.angle + 90 * int(turned) + (-skew if self.alignment[0] else skew)
        return replace(old, piece=piece, x=x, y=y, rotation=rotation % 360)

    def part(self, anchor: Placement, part: Placement, piece: Piece) -> Placement:
        """A part of a module, by its anchor in the new room."""
        hand = -1 if self.alignment[0] else 1
        x, y = anchor.to_room(hand * part.x, part.y)
        return replace(part, piece=piece, x=x, y=y, rotation=(anchor.rotation + hand * part.rotation) % 360)

    def _aligned(self, gaps: Floats) -> Floats:
        """Both are to the north, west, south and east."""
        mirrored, quarters = self.alignment
        return np.roll(gaps[[0, 3, 2, 1]] if mirrored else gaps, quarters)

    def _gap(self, low: float, high: float, slack: float) -> float:
        """On the low side. A corpus's small gaps are noise, and are closed."""
        if min(low, high) > _ANCHORED:
            return slack * low / (low + high)
        kept = min(max(min(low, high), 0.0), slack) if self.case.own else 0.0
        return kept if low <= high else slack - kept


def _halves(piece: Piece, turn: int) -> Floats:
    """From the centre to the north, west, south and east edges."""
    return np.roll([piece.depth, piece.width, piece.depth, piece.width], turn) / 2
