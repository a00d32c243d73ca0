"""The maximum-entropy multipliers: the costs that they stand for, and the file that keeps them."""

import json
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from pathlib import Path
from typing import Any

import numpy as np

from layoutcp.errors import Location, SpecError
from layoutcp.files import DATASETS, write_atomically
from layoutcp.priors.costs import Floats, RuleCost
from layoutcp.priors.features import CONTEXT_BINS, CONTEXT_EDGES, from_beyond
from layoutcp.priors.setting import Setting
from layoutcp.rules import AnyOf, Relative
from layoutcp.rules.base import Rule
from layoutcp.vary.sampling.histograms import AXES, Feature, Histograms

FORMAT = 1
SHIPPED = DATASETS / "multipliers.json"
TERM = "multipliers"
MOST_POINTS = 16.0  # so that no histogram outweighs a pack's weightier preferences
MOST_MULTIPLIERS = 12  # for a type of room: costs on pairs slow the solver
_STEP = 4  # points
_FAR = 200.0  # metres: the open end of an outer bin
_SAME_SHARE = 0.01
_MOST_BYTES = 2**20


@dataclass(frozen=True, eq=False)
class Multiplier:
    feature: Feature
    points: Floats
    """What each bin costs."""
    observed: Floats
    """The histogram that it was fitted to."""

    def suits(self, corpus: Histograms) -> bool:
        return self.feature in corpus and np.allclose(corpus[self.feature].shares, self.observed, 0, _SAME_SHARE)

    def costs(self, setting: Setting, weight: float) -> Iterator[RuleCost]:
        """A step for each level of points, paid by a piece that is in none of the bins below that level."""
        if not {self.feature.kind, self.feature.target} <= set(setting.floor_kinds):
            return
        levels = _STEP * np.rint(weight * (self.points - self.points.min()) / _STEP).astype(int)
        steps = np.unique(levels).tolist()
        for below, level in pairwise(steps):
            rules = tuple(self._in_bins(setting, np.flatnonzero(levels <= below).tolist()))
            yield RuleCost(TERM, AnyOf(rules=rules), level - below)

    def _in_bins(self, setting: Setting, bins: list[int]) -> Iterator[Rule]:
        kind, target, axis = self.feature
        names: dict[str, Any] = {"item": setting.named(kind), "target": setting.named(target)}
        if axis == "turn":
            yield from (Relative(**names, turn=90.0 * turn) for turn in bins)
            return
        item, anchor = setting.by_kind[kind][0], setting.by_kind[target][0]
        # The item's turn is not known yet, so it is taken to be square.
        touching = (anchor.size[AXES.index(axis)] + (item.width + item.depth) / 2) / 2
        edges = [-_FAR, *(round(from_beyond(edge, touching), 2) for edge in CONTEXT_EDGES), _FAR]
        for _, members in groupby(enumerate(bins), key=lambda pair: pair[1] - pair[0]):
            run = [place for _, place in members]
            span: dict[str, Any] = {axis: (edges[run[0]], edges[run[-1] + 1])}
            yield Relative(**names, **span)


Fit = Mapping[str, Sequence[Multiplier]]
"""By type of room."""


def save_fit(fit: Fit, path: str | os.PathLike[str]) -> Path:
    """JSON, with a line for each multiplier."""

    def line(each: Multiplier) -> str:
        numbers = {"points": each.points.round(1).tolist(), "observed": each.observed.round(3).tolist()}
        return "\n  " + json.dumps(each.feature._asdict() | numbers)

    types = ",".join(f"\n {json.dumps(name)}: [{','.join(map(line, fit[name]))}]" for name in sorted(fit))
    return write_atomically(path, f'{{"format": {FORMAT}, "types": {{{types}}}}}\n')


def load_fit(path: str | os.PathLike[str] = SHIPPED) -> Fit:
    where = Location(os.fspath(path))
    try:
        _require(os.path.isfile(path) and os.path.getsize(path) <= _MOST_BYTES, "it is no file of 1 MB or less")
        data = json.loads(Path(path).read_bytes())
        if data["format"] > FORMAT:
            cause = f"these multipliers have format {data['format']}, and this layoutcp reads format {FORMAT}."
            raise SpecError(f"{cause} Upgrade layoutcp, or fit them again.", where)
        _require(all(len(entries) <= MOST_MULTIPLIERS for entries in data["types"].values()), "it has too many")
        return {name: [_read(entry) for entry in entries] for name, entries in data["types"].items()}
    except SpecError:
        raise
    except OSError as error:
        raise SpecError(f"cannot read it ({error.strerror}). Name a file of multipliers.", where) from None
    except (LookupError, ValueError, TypeError, AttributeError, OverflowError, RecursionError) as error:
        cause = f"this is not a file of multipliers, or it is damaged ({str(error)[:100]})."
        raise SpecError(f"{cause} Give --fit a new file's name to fit them.", where) from None


def _read(entry: Mapping[str, Any]) -> Multiplier:
    feature = Feature(*(entry[key] for key in Feature._fields))
    _require(all(isinstance(name, str) for name in feature) and feature.axis in AXES, "a name is wrong")
    points, observed = (np.array(entry[key], float) for key in ("points", "observed"))
    _require(points.shape == observed.shape == (4 if feature.axis == "turn" else CONTEXT_BINS,), "bins are missing")
    _require(((points >= 0) & (points <= MOST_POINTS)).all(), f"points run from 0 to {MOST_POINTS:g}")
    return Multiplier(feature, points, observed)


def _require(holds: object, otherwise: str) -> None:
    if not holds:
        raise ValueError(otherwise)
