"""Can a classifier tell a real layout from one that was generated for the same room and furniture?"""

from collections.abc import Sequence

import numpy as np
import shapely
from sklearn.ensemble import RandomForestClassifier

from layoutcp.learning.evaluation.histograms import offsets
from layoutcp.priors.costs import Floats
from layoutcp.priors.features import AT_THE_WALL
from layoutcp.priors.frame import Frame
from layoutcp.scene import Scene

FOLDS = 5
TREES = 60
FEATURES = (
    "gap behind",
    "gap at the nearer side",
    "free floor ahead",
    "gap to the nearest piece",
    "pieces faced",
    "distance from the centre",
    "distance from a window",
    "distance from a door",
)
"""Of each piece on the floor. A layout has the largest piece's, and their means by area and by count."""


def features(scene: Scene) -> Floats:
    """Turns are rounded to quarters and small gaps count as none: either would give a solver's layout away at once."""
    standing = sorted((p for p in scene.placements if p.stands_on_floor), key=lambda p: (-p.piece.area, p.id))
    if not standing:
        return np.zeros(3 * len(FEATURES) + 1)
    frame, room = Frame(scene.room), scene.room
    points = frame.points(*np.array([p.position for p in standing]).T)
    turns = [frame.turn(p.rotation) for p in standing]
    front, left, back, right = np.transpose(
        [frame.gaps(point, turn, *p.piece.size[:2]) for p, point, turn in zip(standing, points.T, turns, strict=True)]
    )
    seen, others = offsets(standing, standing), ~np.eye(len(standing), dtype=bool)
    faced = others & (seen.forward > 0) & (seen.clear[0] < -0.1)
    ahead = np.minimum(front, np.where(faced, seen.clear[1], np.inf).min(axis=0))
    nearest = np.where(others, seen.gap, frame.size.max()).min(axis=0)
    span = np.sqrt(shapely.area(room.polygon))
    each = np.array(
        [
            *np.maximum([back, np.minimum(left, right), ahead, nearest], AT_THE_WALL),
            faced.sum(axis=0),
            np.linalg.norm(points.T - frame.centre, axis=1) / span,
            *(frame.distance(points, o) / span if o else 0 * front for o in (room.windows, room.doors)),
        ]
    )
    areas = [p.piece.area for p in standing]
    imbalance = np.linalg.norm(np.average(points, axis=1, weights=areas) - frame.centre) / span
    return np.r_[each[:, 0], np.average(each, axis=1, weights=areas), each.mean(axis=1), imbalance].round(2)


def hits(real: Sequence[Floats], generated: Sequence[Floats], seed: int) -> Floats:
    """For each room, the share of its two layouts that a forest which saw neither of them labels rightly."""
    layouts = np.stack([real, generated], axis=1)
    labels = np.tile([0, 1], (len(layouts), 1))
    folds = np.random.default_rng(seed).permutation(len(layouts)) % FOLDS
    right = np.zeros(len(layouts))
    for fold in np.unique(folds):
        held = folds == fold
        forest = RandomForestClassifier(TREES, min_samples_leaf=2, random_state=seed % 2**32)
        forest.fit(np.concatenate(layouts[~held]), labels[~held].ravel())
        right[held] = (forest.predict(np.concatenate(layouts[held])).reshape(-1, 2) == labels[held]).mean(axis=1)
    return right
