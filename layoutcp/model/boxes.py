"""Axis-parallel boxes: fixed ones in ticks, and ones whose edges are expressions."""

import math
from typing import NamedTuple

from layoutcp.model.conditions import Condition, Expr, all_of, any_of

TICK = 0.005  # metres. Sizes are whole centimetres, so centres need half ones.
_SLIP = 1e-4  # ticks of floating-point error that rounding forgives


def ticks(metres: float) -> int:
    return round(metres / TICK)


def ticks_up(metres: float) -> int:
    return math.ceil(metres / TICK - _SLIP)


def ticks_down(metres: float) -> int:
    return math.floor(metres / TICK + _SLIP)


def turned(right: int, forward: int, turn: int) -> tuple[int, int]:
    """A vector after `turn` quarter turns counter-clockwise."""
    return ((right, forward), (-forward, right), (-right, -forward), (forward, -right))[turn % 4]


class Rect(NamedTuple):
    left: int
    back: int
    right: int
    front: int

    def turned(self, turn: int) -> "Rect":
        left, back, right, front = self
        return Rect(
            *(self, (-front, left, -back, right), (-right, -front, -left, -back), (back, -right, front, -left))[
                turn % 4
            ]
        )

    def moved(self, x: int, y: int) -> "Rect":
        return Rect(self.left + x, self.back + y, self.right + x, self.front + y)

    def grown(self, by: int) -> "Rect":
        return Rect(self.left - by, self.back - by, self.right + by, self.front + by)

    def overlaps(self, other: "Rect") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.back < other.front and other.back < self.front
        )

    def contains(self, other: "Rect") -> bool:
        return (
            self.left <= other.left
            and self.back <= other.back
            and self.right >= other.right
            and self.front >= other.front
        )


def bounding(rects: list[Rect] | tuple[Rect, ...]) -> Rect:
    lefts, backs, rights, fronts = zip(*rects, strict=True)
    return Rect(min(lefts), min(backs), max(rights), max(fronts))


class Box(NamedTuple):
    """The edges are named as seen facing +y: `left` is the least x and `front` the greatest y."""

    left: Expr
    back: Expr
    right: Expr
    front: Expr

    @staticmethod
    def fixed(rect: Rect) -> "Box":
        return Box(*map(Expr.of, rect))

    @staticmethod
    def around(x: Expr, y: Expr, half: int = 0) -> "Box":
        return Box(x - half, y - half, x + half, y + half)

    def seen(self, turn: int) -> "Box":
        """The same box in the frame of something at that turn, so that one piece of code serves all four."""
        left, back, right, front = self
        match turn % 4:
            case 1:
                return Box(back, -right, front, -left)
            case 2:
                return Box(-right, -front, -left, -back)
            case 3:
                return Box(-front, left, -back, right)
        return self

    def grown(self, by: int) -> "Box":
        return Box(self.left - by, self.back - by, self.right + by, self.front + by) if by else self

    @property
    def reach(self) -> Rect:
        """All the floor that it could ever cover."""
        return Rect(self.left.low, self.back.low, self.right.high, self.front.high)

    def apart(self, other: "Box") -> Condition:
        """They may touch."""
        if not self.reach.overlaps(other.reach):
            return True
        return any_of(
            (self.right <= other.left, other.right <= self.left, self.front <= other.back, other.front <= self.back)
        )

    def within(self, other: "Box", across: int, along: int) -> Condition:
        """The gap is at most `across` in x and at most `along` in y. A negative gap is an overlap."""
        return all_of(
            (
                self.left <= other.right + across,
                other.left <= self.right + across,
                self.back <= other.front + along,
                other.back <= self.front + along,
            )
        )

    def inside(self, other: "Box") -> Condition:
        return all_of(
            (self.left >= other.left, self.right <= other.right, self.back >= other.back, self.front <= other.front)
        )
