"""Adding up a corpus."""

import random
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np

from layoutcp.learning.clustering import clustered
from layoutcp.learning.observing import Observation, observe
from layoutcp.learning.uses import uses_of
from layoutcp.learning.weights import contrast, contrastive_divergence
from layoutcp.priors.learned import TABLES, Priors, RoomPriors, Tables, Uses
from layoutcp.scene import Catalog, Scene
from layoutcp.spec import shipped_catalog

# For each type of room. Every room is counted in the tables; these keep the file small and the time linear.
MOST_EXAMPLES = 300
MOST_KINDS = 64
MOST_CONTRASTED = 32
FOLDS = 4


def fit(
    scenes: Iterable[Scene], *, catalog: Catalog | None = None, weights: Mapping[str, float] | None = None
) -> Priors:
    """Learn priors from furnished rooms. A room counts for each of its types, and an empty one for none.

    The priors' weights are learned too, which takes most of the time on a small corpus, unless `weights` gives them.
    """
    catalog = catalog or shipped_catalog()
    uses = uses_of(catalog)
    tallies: dict[str, _Tally] = defaultdict(_Tally)
    for scene in scenes:
        if scene.room.types and scene.placements:
            observation = observe(scene, catalog, uses)
            for room_type in scene.room.types:
                tallies[room_type].add(observation)
    types = {name: tallies[name].priors(uses) for name in sorted(tallies)}
    types = {name: replace(learned, examples=clustered(learned.examples)) for name, learned in types.items()}
    return Priors(types, uses, _learn_weights(tallies, uses) if weights is None else weights)


class _Tally:
    """The rooms of one type: the sum of their tables, and a fair sample of the rooms themselves."""

    def __init__(self, observations: Iterable[Observation] = ()) -> None:
        self.rooms = 0
        self.tables: Tables = {name: {} for name in TABLES}
        self.kept: list[Observation] = []
        self._random = random.Random(0)
        for observation in observations:
            self.add(observation)

    def add(self, observation: Observation) -> None:
        self.rooms += 1
        add_tables(self.tables, observation.tables)
        if len(self.kept) < MOST_EXAMPLES:
            self.kept.append(observation)
        elif (slot := int(self._random.random() * self.rooms)) < MOST_EXAMPLES:
            self.kept[slot] = observation

    def priors(self, uses: Uses) -> RoomPriors:
        seen = {kind: counts.sum() for (kind,), counts in self.tables["counts"].items()}
        rare = set(sorted(seen, key=lambda kind: (-seen[kind], kind))[MOST_KINDS:])
        tables = {
            name: {key: counts.copy() for key, counts in sorted(table.items()) if rare.isdisjoint(key)}
            for name, table in self.tables.items()
        }
        for counts in tables["counts"].values():
            counts[0] = self.rooms - counts.sum()
        for counts in tables["together"].values():
            counts[1] = self.rooms
        # A kind that the corpus lacks altogether is unknown, not unwanted.
        tables["accessories"] = {key: counts for key, counts in tables["accessories"].items() if key[1] in seen}
        return RoomPriors(self.rooms, tables, tuple(observation.example for observation in self.kept), uses)


def add_tables(total: Tables, more: Tables) -> None:
    for name, table in more.items():
        for key, counts in table.items():
            total[name][key] = total[name].get(key, 0) + counts


def _learn_weights(tallies: Mapping[str, _Tally], uses: Uses) -> dict[str, float]:
    """Each room is judged by priors learned without it: a mask would otherwise just recognise its own room."""
    generator = np.random.default_rng(0)
    contrasts = []
    for name, tally in sorted(tallies.items()):
        judged = tally.kept[:: -(-len(tally.kept) // MOST_CONTRASTED)]
        for fold in range(FOLDS):
            held_out = judged[fold::FOLDS]
            others = _Tally(observation for observation in tally.kept if observation not in held_out)
            if held_out and others.rooms:
                priors = Priors({name: others.priors(uses)}, uses)
                contrasts += [moves for one in held_out for moves in contrast(priors, one.scene, generator)]
    return contrastive_divergence(contrasts)
