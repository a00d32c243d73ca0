"""Dema's contextual histograms, of a corpus and of an ensemble, and how far apart the two are."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np

from layoutcp.learning.observing import observe
from layoutcp.priors import RoomPriors
from layoutcp.priors.costs import Floats
from layoutcp.scene import Catalog, Scene

AXES = ("right", "forward", "turn")
LEAST_ROOMS = 8  # a histogram of fewer is mostly chance


class Feature(NamedTuple):
    """One histogram: of a kind's place along an axis of a target's frame, or of its turn from the target."""

    kind: str
    target: str
    axis: str


class Histogram(NamedTuple):
    shares: Floats
    rooms: float


Histograms = Mapping[Feature, Histogram]


def observed(learned: RoomPriors) -> Histograms:
    """For each pair of kinds that stand on the floor and meet often: the smaller, in the frame of the larger."""
    areas = {}
    for kind in learned.kinds:
        has = [example for example in learned.examples if kind in example.kinds]
        if 2 * sum(kind in example.standing for example in has) > len(has):
            areas[kind] = learned.sizes(kind)[:, :2].prod(axis=1).mean()
    return _histograms(
        {
            (kind, target): counts
            for (kind, target), counts in sorted(learned.tables["context"].items())
            if kind in areas and target in areas and (areas[kind], kind) < (areas[target], target)
        }
    )


def measured(scenes: Iterable[Scene], catalog: Catalog, learned: RoomPriors) -> Histograms:
    """Counted just as the corpus was."""
    totals: dict[tuple[str, ...], Floats] = {}
    for scene in scenes:
        for pair, counts in observe(scene, catalog, learned.uses).tables["context"].items() if scene.placements else ():
            totals[pair] = totals.get(pair, 0) + counts
    return _histograms(totals)


def errors(ensemble: Histograms, corpus: Histograms) -> dict[Feature, float]:
    """The squared Euclidean distance (Dema's Eq. 9) for each histogram that both have."""
    both = (feature for feature in corpus if feature in ensemble)
    return {feature: float(((ensemble[feature].shares - corpus[feature].shares) ** 2).sum()) for feature in both}


def chance_error(histogram: Histogram, draws: float) -> float:
    """The expected error of so many independent draws from the histogram itself."""
    return float(1 - (histogram.shares**2).sum()) / draws


def _histograms(tables: Mapping[tuple[str, ...], Floats]) -> Histograms:
    return {
        Feature(kind, target, axis): Histogram(np.moveaxis(counts, k, 0).sum(axis=(1, 2)) / rooms, rooms)
        for (kind, target), counts in tables.items()
        if (rooms := float(counts.sum())) > LEAST_ROOMS - 0.1
        for k, axis in enumerate(AXES)
    }
