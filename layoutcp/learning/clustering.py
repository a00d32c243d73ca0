"""The kinds of layout that a type of room has (Fu)."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from layoutcp.priors.costs import Floats
from layoutcp.priors.examples import Example
from layoutcp.priors.frame import ALIGNMENTS, aligned_grid, cell_centres


def clustered(examples: Sequence[Example]) -> tuple[Example, ...]:
    """Group like masks by mean shift, in the plane of their two principal components."""
    masks = np.array([upright_mask(example).ravel() for example in examples])
    left, lengths, _ = np.linalg.svd(masks - masks.mean(axis=0), full_matrices=False)
    plane = (left * lengths)[:, :2].round(4)
    if len(examples) < 10 or not plane.any():
        return tuple(examples)
    from sklearn.cluster import MeanShift  # slow to import, and a handful of rooms has no groups to find

    labels = MeanShift(bandwidth=0.8 * np.linalg.norm(plane.std(axis=0)), bin_seeding=True).fit_predict(plane).tolist()
    order = list(dict.fromkeys(labels))
    return tuple(replace(example, cluster=order.index(label)) for example, label in zip(examples, labels, strict=True))


def upright_mask(example: Example) -> Floats:
    """Fu's alignment: the long walls run east to west, and the furniture's centre is in the south-east."""
    u, v = cell_centres(len(example.mask))
    masks = [aligned_grid(example.mask, way) for way in ALIGNMENTS if way[1] % 2 == (example.shell.stretch < 0)]
    return max(masks, key=lambda mask: round(float((mask * (u - v)).sum()), 6))
