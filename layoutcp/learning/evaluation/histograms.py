"""Affordance maps and pair histograms of sets of rooms, and the distances between two sets."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from layoutcp.learning.observing import affordance_maps
from layoutcp.priors.costs import Floats
from layoutcp.priors.features import Boxes, Offsets
from layoutcp.priors.frame import soft_bins
from layoutcp.priors.learned import Key, Uses
from layoutcp.scene import Catalog, Placement, Scene

Histograms = Mapping[Key, Floats]
"""What one room adds, by room type and kinds. Each adds up to 1 at most."""

GAPS = (0.25, 1.0, 2.0, 3.5)  # metres


def total_variation(one: Floats, other: Floats) -> Floats:
    return np.abs(one - other).sum(axis=-1) / 2


def hellinger(one: Floats, other: Floats) -> Floats:
    return np.sqrt(((np.sqrt(one) - np.sqrt(other)) ** 2).sum(axis=-1) / 2)


def affordances(scene: Scene, catalog: Catalog, uses: Uses) -> Histograms:
    """For each kind, where people stand and sit to use it, in its own frame."""
    return {(*scene.room.types, *key): grid.ravel() for key, grid in affordance_maps(scene, catalog, uses).items()}


def pairs(scene: Scene) -> Histograms:
    """For each two kinds on the floor: the gap to the nearest of the second, the side of it, and the turn from it."""
    by_kind: dict[str, list[Placement]] = defaultdict(list)
    for placement in scene.placements:
        if placement.stands_on_floor:
            by_kind[placement.piece.kind].append(placement)
    return {
        (*scene.room.types, kind, other): _pair(items, targets).ravel()
        for kind, items in by_kind.items()
        for other, targets in by_kind.items()
        if kind != other
    }


def offsets(items: Sequence[Placement], targets: Sequence[Placement]) -> Offsets:
    """Each item in each target's frame, indexed [item, target]."""
    own, theirs = (np.array([(p.x, p.y, p.rotation / 90, *p.piece.size[:2]) for p in ps]).T for ps in (items, targets))
    return Offsets.of(Boxes(*own[..., None]), Boxes(*theirs))


def _pair(items: Sequence[Placement], targets: Sequence[Placement]) -> Floats:
    every = offsets(items, targets)
    seen = Offsets(*(values[np.arange(len(items)), every.gap.round(3).argmin(axis=1)] for values in every))
    bearing = np.arctan2(-seen.right / seen.touching_right, seen.forward / seen.touching_forward) / (np.pi / 2)
    counts = np.einsum("ng,ns,nt->gst", soft_bins(seen.gap, GAPS), _quarters(bearing), _quarters(seen.turn))
    # Turns that look the same are the same.
    alike = [
        np.roll(counts, (target_turn, target_turn + item_turn), axis=(1, 2))
        for target_turn in range(0, 4, targets[0].piece.same_every // 90)
        for item_turn in range(0, 4, items[0].piece.same_every // 90)
    ]
    return np.mean(alike, axis=0) / len(items)


def _quarters(turns: Floats) -> Floats:
    """Each turn shared between its two nearest quarters."""
    return np.maximum(0, 1 - np.abs((turns[:, None] - np.arange(4) + 2) % 4 - 2))


def distances(
    real: Sequence[Histograms], generated: Sequence[Histograms], distance: Callable[[Floats, Floats], Floats]
) -> Floats:
    """The distance between the two sets of rooms, and then the same without each room in turn: shape (1 + rooms,).

    Histograms are added up over the rooms. Their distances are averaged, each counting once for each real room that
    has it. One that the generated rooms lack altogether is as far off as can be.
    """
    total, weight = np.zeros((2, 1 + len(real)))
    for key in sorted({key for room in real for key in room}):
        rooms = np.array([k for k in range(len(real)) if key in real[k] or key in generated[k]])
        nothing = 0 * next(room[key] for room in real if key in room)
        counts = np.array([[side[k].get(key, nothing) for k in rooms] for side in (real, generated)])
        sums = _whole_and_rests(counts)
        mass = sums.sum(axis=-1)
        one, other = sums / np.maximum(mass, 1e-9)[..., None]
        apart = np.where(mass[1] > 1e-9, distance(one, other), 1.0)
        having = _whole_and_rests(counts[0].any(axis=-1, keepdims=True))[:, 0]
        row = np.zeros(1 + len(real), int)
        row[1 + rooms] = 1 + np.arange(len(rooms))
        total += (having * apart)[row]
        weight += having[row]
    return np.divide(total, weight, out=np.full_like(total, np.nan), where=weight > 0)


def _whole_and_rests(counts: Floats) -> Floats:
    """From shape (..., rooms, bins): their sum, and then their sum without each room."""
    whole = counts.sum(axis=-2, keepdims=True)
    return np.concatenate([whole, np.maximum(whole - counts, 0)], axis=-2)
