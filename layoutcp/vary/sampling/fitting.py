"""Fitting the multipliers by feature pursuit (Dema's Algorithm 2).

A round of draws takes seconds, where one of Dema's moves takes next to nothing. So each round takes on several
features, and corrects all that were taken on, by the logarithm of how much too full each bin is.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from layoutcp.priors.costs import Floats
from layoutcp.vary.many import Runner
from layoutcp.vary.sampling.drawing import TEMPERATURE, Sampler
from layoutcp.vary.sampling.histograms import Feature, Histograms, chance_error, errors, measured, observed
from layoutcp.vary.sampling.multipliers import MOST_MULTIPLIERS, MOST_POINTS, Multiplier

THRESHOLD = 0.1
ROUNDS, DRAWS = 5, 60
_NEW_FEATURES = 3  # in a round
_SMOOTHING = 0.05  # added to every share
_HELD = 0.9  # an ensemble with so much in one bin is held there by a rule or an accessory's spot


def fit_multipliers(
    sampler: Sampler, room_type: str, runner: Runner, rounds: int = ROUNDS, draws: int = DRAWS
) -> list[Multiplier]:
    """Until every histogram that can move is within the threshold of the corpus's, or the rounds are used up."""
    learned = sampler.priors.types[room_type]
    corpus = observed(learned)
    points: dict[Feature, Floats] = {}
    multipliers: list[Multiplier] = []
    for turn in range(1, rounds + 1) if corpus else ():
        current = replace(sampler, multipliers=multipliers)
        answers = runner.solve_all(current.draw(number, turn) for number in range(draws))
        scenes = [found.scene for _, outcome in answers for found in outcome.layouts]
        ensemble = measured(scenes, sampler.spec.catalog, learned)
        apart = errors(ensemble, corpus)
        runner.tell(f"fitting {room_type}, round {turn} of {rounds}: error {np.mean([*apart.values()] or 0):.3f}")
        astray = list(_astray(apart, ensemble, corpus))
        if not astray:
            break
        fresh = [feature for feature in astray if feature not in points]
        for feature in fresh[: min(_NEW_FEATURES, MOST_MULTIPLIERS - len(points))]:
            points[feature] = np.zeros_like(corpus[feature].shares)
        for feature in points.keys() & ensemble.keys():
            points[feature] = _corrected(points[feature], ensemble[feature].shares, corpus[feature].shares, turn)
        multipliers = [Multiplier(feature, own, corpus[feature].shares) for feature, own in points.items()]
    return multipliers


def _astray(apart: dict[Feature, float], ensemble: Histograms, corpus: Histograms) -> Iterator[Feature]:
    """Those over the threshold, first the one that chance explains least."""

    def unexplained(feature: Feature) -> float:
        return apart[feature] - chance_error(corpus[feature], ensemble[feature].rooms)

    for feature in sorted(apart, key=unexplained, reverse=True):
        if apart[feature] >= THRESHOLD and ensemble[feature].shares.max() < _HELD:
            yield feature


def _corrected(points: Floats, have: Floats, want: Floats, turn: int) -> Floats:
    """Later rounds take smaller steps, so that their chance errors even out."""
    moved = points + TEMPERATURE * np.log((have + _SMOOTHING) / (want + _SMOOTHING)) / turn**0.5
    # Bins that no scene can reach would otherwise sink without end, and push all the others against the cap.
    return (moved - moved[have > 0].min()).clip(0, MOST_POINTS).round(1)
