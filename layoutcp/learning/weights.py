"""The priors' weights, by contrastive divergence (Qi).

A layout's energy is the weighted sum of its priors' costs, in points. From each real layout one Metropolis step
moves one piece, and the weights follow the difference in cost between the layouts so reached and the real ones.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely

from layoutcp.priors.costs import FieldCost, Floats
from layoutcp.priors.frame import ALIGNMENTS, Frame, aligned_pose
from layoutcp.priors.learned import Priors
from layoutcp.priors.setting import Habit, Setting
from layoutcp.priors.terms import PRIOR_NAMES, TERMS
from layoutcp.scene import Placement, Scene

MOST_MOVED = 4  # pieces in a room
RANDOM_MOVES = 17
RANGE = (0.5, 1.5)  # a prior that the corpus cannot confirm keeps a say, and none may outweigh the rule packs
PULL = 5.0  # toward a weight of 1, counted in moved pieces
STEPS, RATE = 300, 0.3


def contrast(priors: Priors, scene: Scene, generator: np.random.Generator) -> Iterator[Floats]:
    """For each main piece, what its possible moves add to each prior's cost: shape (moves, PRIOR_NAMES)."""
    setting = Setting(priors, scene.room, [placement.piece.unpinned() for placement in scene.placements])
    preferences = [(column, found) for column, term in enumerate(TERMS.values()) for found in term(setting)]
    free = [scene[piece.id] for kind in setting.free_kinds() for piece in setting.by_kind[kind]]
    for real in sorted((p for p in free if p.stands_on_floor), key=lambda p: -p.piece.area)[:MOST_MOVED]:
        fixed = [
            p for p in scene.placements if p is not real and p.piece.kind not in setting.accessories(real.piece.kind)
        ]
        poses = [real, *_moves(real, setting.frame, fixed, generator)]
        costs = np.zeros((len(poses), len(PRIOR_NAMES)))
        for column, preference in preferences:
            if isinstance(preference, FieldCost) and preference.piece == real.id:
                costs[:, column] += _field_costs(preference, setting.frame, poses)
            elif isinstance(preference, Habit) and _names(preference, scene, real):
                costs[:, column] += [_habit_cost(preference, scene, pose) for pose in poses]
        if len(poses) > 1:
            yield costs[1:] - costs[0]


def contrastive_divergence(contrasts: Sequence[Floats]) -> dict[str, float]:
    """A prior that no move changes, such as occupancy, keeps a weight of 1."""
    weights = np.ones(len(PRIOR_NAMES))
    if contrasts:
        changes = np.concatenate(contrasts)
        proposed = np.concatenate([np.full(len(moves), 1 / len(moves)) for moves in contrasts])
        for _ in range(STEPS):
            accepted = np.exp(-np.maximum(changes @ weights, 0))
            gradient = (proposed * accepted) @ changes + PULL * (1 - weights)
            weights = np.clip(weights + RATE * gradient / (len(contrasts) + PULL), *RANGE)
    return dict(zip(PRIOR_NAMES, weights.round(2).tolist(), strict=True))


def _moves(real: Placement, frame: Frame, fixed: list[Placement], generator: np.random.Generator) -> list[Placement]:
    """The piece mirrored or turned about the room, and put down at random, wherever it fits about as well."""
    here = frame.in_box(frame.points(real.x, real.y))
    poses = [aligned_pose(here, (real.rotation - frame.room.angle) / 90, way) for way in ALIGNMENTS[1:]]
    poses += [(generator.random(2), np.array(generator.integers(4), float)) for _ in range(RANDOM_MOVES)]
    moved = []
    for shares, turn in poses:
        x, y = frame.to_room(frame.from_box(shares)).tolist()
        moved.append(replace(real, x=x, y=y, rotation=(frame.room.angle + 90 * float(turn)) % 360))
    free = frame.room.floor.difference(shapely.union_all([p.footprint for p in fixed if p.stands_on_floor]))
    fits = shapely.area(shapely.intersection([p.footprint for p in (real, *moved)], free))
    return [pose for pose, area in zip(moved, fits[1:], strict=True) if area >= 0.9 * fits[0]]


def _field_costs(field: FieldCost, frame: Frame, poses: list[Placement]) -> Floats:
    x, y, turns = np.array([(pose.x, pose.y, frame.turn(pose.rotation)) for pose in poses]).T
    costs = np.zeros(len(poses))
    for turn in np.unique(turns):
        own = turns == turn
        costs[own] = field.cost(x[own], y[own], frame.room.angle + 90 * turn)
    return costs


def _names(habit: Habit, scene: Scene, placement: Placement) -> bool:
    return any(placement.piece in scene.cast.items(selector) for selector in habit.rule.selectors().values())


def _habit_cost(habit: Habit, scene: Scene, pose: Placement) -> float:
    moved = Scene(scene.room, tuple(pose if p.id == pose.id else p for p in scene.placements))
    return habit.points * sum(not habit.rule.measure(moved, items).holds for items in habit.rule.subjects(scene.cast))
