"""What the finish wishes for where no rule has a say: even spacing, no slivers, like pieces in line."""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

from layoutcp.model.bodies import Body
from layoutcp.model.boxes import Box, Rect, ticks
from layoutcp.model.builder import Builder
from layoutcp.model.conditions import Condition, Expr, State, any_of

Wish = tuple[int, Expr | Condition]  # a strength, and what should be zero or should hold

_TOUCHING, _USEFUL, _WORTH_CLOSING = ticks(0.05), ticks(0.35), ticks(0.5)
_NEARLY_IN_LINE = ticks(0.6)
_SLIVER = 500  # as bad as being a metre off centre


class _Thing(NamedTuple):
    box: Box
    now: Rect
    root: Body | None
    solid: bool = True
    """False for the floor that a door needs."""


class _Gap(NamedTuple):
    width: Expr
    now: int
    beyond: _Thing


def wishes(model: Builder, state: State) -> Iterator[Wish]:
    def thing(box: Box, root: Body | None, solid: bool = True) -> _Thing:
        return _Thing(box, Rect(*map(state.value, box)), root, solid)

    left, back, right, front = model.site.bounds
    outside = [
        (left - 9, back, left, front),
        (right, back, right + 9, front),
        (left, back - 9, right, back),
        (left, front, right, front + 9),
    ]
    things = [thing(Box.fixed(Rect(*rect)), None) for rect in outside]
    things += [thing(Box.fixed(b.rect), None, b.kind != "door") for b in (*model.site.solids, *model.site.doorways)]
    there = [body for body in model.bodies.values() if state.holds(model.present(body.piece))]
    standing = [body for body in there if not state.holds(model.out_of_the_way(body.piece))]
    things += [thing(model.box(body.piece), model.lineage(body)[0]) for body in standing]
    roots = [body for body in there if body.joint is None and not body.fixed]
    for root in roots:
        own = thing(model.box(root.piece), root)
        family = [own, *(each for each in things if each.root is root)]
        others = [each for each in things if each.root is not root and (root in standing or each.root is None)]
        gaps = [[_gap(family, others, 2 * step + axis) for step in (0, 1)] for axis in (0, 1)]
        yield from _spacing(gaps, alone=len(family) <= 2)
    for first, second in itertools.combinations(roots, 2):
        if first.piece.category == second.piece.category:
            a, b = model.centre(first.piece), model.centre(second.piece)
            offsets = (a.left - b.left, a.back - b.back)
            yield from ((6, offset) for offset in offsets if abs(state.value(offset)) <= _NEARLY_IN_LINE)


def _gap(family: list[_Thing], others: list[_Thing], edge: int) -> _Gap | None:
    """From a group to the nearest thing beyond one of its edges, in the band as wide as its first piece."""
    across, sign = 1 - edge % 2, 1 if edge >= 2 else -1
    low, high = family[0].now[across], family[0].now[across + 2]

    def in_band(thing: _Thing) -> bool:
        return min(high, thing.now[across + 2]) - max(low, thing.now[across]) > (0 if thing.root else _TOUCHING)

    outermost = max(filter(in_band, family), key=lambda thing: sign * thing.now[edge], default=family[0])
    gaps = [
        (width, index)
        for index, thing in enumerate(others)
        if in_band(thing) and (width := sign * (thing.now[edge - 2] - outermost.now[edge])) >= 0
    ]
    if not gaps:
        return None
    width, index = min(gaps)
    return _Gap((others[index].box[edge - 2] - outermost.box[edge]) * sign, width, others[index])


def _spacing(gaps: list[list[_Gap | None]], alone: bool) -> Iterator[Wish]:
    def at_wall(gap: _Gap | None, within: int) -> bool:
        return gap is not None and gap.beyond.root is None and gap.beyond.solid and gap.now <= within

    for axis, (before, after) in enumerate(gaps):
        if before is None or after is None:
            continue
        nearer = min(before, after, key=lambda gap: gap.now)
        along_wall = any(at_wall(gap, 3 * _TOUCHING) for gap in gaps[1 - axis])
        if at_wall(nearer, 3 * _TOUCHING) and (alone or nearer.now <= _TOUCHING):
            yield 10, nearer.width
            continue
        yield 1, before.width - after.width
        for gap in (before, after) if along_wall else ():
            if gap.beyond.solid and gap.now < 2 * _WORTH_CLOSING:
                closed = gap.width <= 2
                yield _SLIVER, any_of((closed, gap.width >= _USEFUL))
                if gap is nearer and gap.now < _WORTH_CLOSING and alone:
                    yield _SLIVER, closed
