"""The affordance prior (Qi): keep free the places where people stand, and put seats where they sit."""

import math
from collections.abc import Iterator
from functools import cache, partial

import numpy as np

from layoutcp.priors.costs import Floats, SpotCost
from layoutcp.priors.features import PERSON, affordance_shares
from layoutcp.priors.frame import Frame, read_grid
from layoutcp.priors.places import field
from layoutcp.priors.setting import Habit, Preference, Setting, confidence
from layoutcp.rules import Clearance
from layoutcp.scene import SIDES, Piece

MOST_CLEARANCES = 2


def affordance(setting: Setting) -> Iterator[Preference]:
    for piece, _ in setting.movable():
        if (used := _sides_used(setting, piece.kind)).any():
            yield field("affordance", setting.frame, piece, 2.0, partial(_walled_in, setting.frame, piece, used**2))
    yield from sorted(_clearances(setting), key=lambda habit: -habit.points)[:MOST_CLEARANCES]
    if setting.learned:
        yield SpotCost("affordance", cache(partial(_unshared, setting)))


def _sides_used(setting: Setting, kind: str) -> Floats:
    """The share of examples with someone standing at each of the SIDES."""
    standing = setting.table("standing", kind)
    return np.zeros(4) if standing is None else np.minimum(standing[:4] / (standing[4] + 1), 1)


def _clearances(setting: Setting) -> Iterator[Habit]:
    """Keep other furniture off a side that is nearly always used. A piece's accessories stand there on purpose."""
    for kind in setting.free_kinds():
        used = _sides_used(setting, kind)
        if used.max() >= 0.8 and not setting.accessories(kind):
            rule = Clearance(item=setting.named(kind), side=(SIDES[int(used.argmax())],), min=PERSON)
            yield Habit(rule, 2 * float(used.max()))


def _walled_in(frame: Frame, piece: Piece, used: Floats, points: Floats, turn: int) -> Floats:
    """How much of the standing room that people use would be inside a wall."""
    return np.tensordot(
        used, np.clip(1.5 - frame.gaps(points, turn, piece.width, piece.depth) / (PERSON / 1.5), 0, 1), 1
    )


def _unshared(setting: Setting, parent: Piece, accessory: Piece, right: float, forward: float, turn: float) -> float:
    """Whoever sits on one of the two should be where people are when they use the other."""
    seats = setting.priors.uses.seats
    if accessory.kind in seats:
        used, sitter = parent, (right, forward)
    elif parent.kind in seats:
        cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
        used, sitter = accessory, (-right * cos - forward * sin, right * sin - forward * cos)
    else:
        return 0.0
    people = setting.table("people", used.kind)
    if people is None:
        return 0.0
    share = float(read_grid(people, affordance_shares(used, *sitter)) / people.max())
    return 1.5 * confidence(people.sum()) * (1 - math.sqrt(share))
