"""Which pieces of two layout graphs correspond, and the augmented graph of several."""

import itertools
import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, linear_sum_assignment, milp

from layoutcp.scene import Piece
from layoutcp.vary.remixing.graphs import Graph, Instance
from layoutcp.vary.remixing.relations import Relations

Pair = tuple[int, int]

EDGE_WEIGHT = 0.5  # the paper's lambda
_SIZE_SPREAD = 0.5
_GAP_SPREAD = 0.5  # metres
_LEAST_LIKENESS = 0.3  # for pieces that no label joins
_MOST_TERMS = 6000  # for the exact search to be quick
_MOST_BRANCHES = 200
_MOST_ROUNDS = 30


@dataclass(frozen=True)
class Energy:
    """What a matching earns: for each pair of nodes that it may join, and for each two such pairs."""

    nodes: Mapping[Pair, float]
    edges: Mapping[tuple[Pair, Pair], float]

    def of(self, pairs: Mapping[int, int]) -> float:
        chosen = sorted(pairs.items())
        edges = sum(self.edges.get(both, 0.0) for both in itertools.combinations(chosen, 2))
        return sum(self.nodes[pair] for pair in chosen) + edges


@dataclass(frozen=True)
class Matching:
    pairs: Mapping[int, int]
    exact: bool
    """It is proven that no other has more energy."""


def likeness(one: Piece, other: Piece, spread: float = _SIZE_SPREAD) -> float:
    """Of two boxes, from 0 to 1: the paper's Eq. 2, 9 and 10."""
    unlike = math.prod(1 + abs(a - b) / (a + b) for a, b in zip(one.size, other.size, strict=True))
    return math.exp((1 - unlike) / spread)


def augment(graphs: Sequence[Graph]) -> Graph:
    """The two that match in the most nodes are merged first, and then always the one that matches those best."""
    options = [(one, other, match(one, other)) for one, other in itertools.combinations(graphs, 2)]
    waiting = list(graphs)
    while True:
        one, other, matching = max(options, key=lambda option: len(option[2].pairs))
        merged = one.merged(other, matching.pairs)
        waiting = [graph for graph in waiting if graph is not one and graph is not other]
        if not waiting:
            return merged
        options = [(merged, graph, match(merged, graph)) for graph in waiting]


def match(one: Graph, other: Graph) -> Matching:
    """The one-to-one matching with the most energy. A node may go without."""
    energy = energy_between(one, other)
    if not energy.nodes:
        return Matching({}, exact=True)
    found = _by_integer_program(energy) if len(energy.edges) <= _MOST_TERMS else None
    return found or Matching(_by_ascent(energy), exact=False)


def energy_between(one: Graph, other: Graph) -> Energy:
    """Where a node or an edge stands for several examples, the best of them counts."""
    nodes = {}
    for (i, ours), (k, theirs) in itertools.product(enumerate(one.nodes), enumerate(other.nodes)):
        if value := _node_energy(ours, theirs):
            nodes[i, k] = value
    edges: dict[tuple[Pair, Pair], float] = defaultdict(float)
    for ((i, j), own), ((k, m), others) in itertools.product(one.edges.items(), other.edges.items()):
        if (i, k) in nodes and (j, m) in nodes and (value := max(_edge_energy(a, b) for a in own for b in others)):
            # Each edge is there in both directions.
            edges[min((i, k), (j, m)), max((i, k), (j, m))] += EDGE_WEIGHT * value / 2
    return Energy(nodes, dict(edges))


def _node_energy(ours: Sequence[Instance], theirs: Sequence[Instance]) -> float:
    """0 where they must not be matched."""
    labels = [{each.label for each in node if each.label} for node in (ours, theirs)]
    value = max(likeness(a.placement.piece, b.placement.piece) for a in ours for b in theirs)
    if all(labels):
        return value if labels[0] == labels[1] else 0.0
    return value if value >= _LEAST_LIKENESS else 0.0


def _edge_energy(one: Relations, other: Relations) -> float:
    """Eq. 3 to 7. Angles are signed, and closeness has one too, or left could not be told from right."""
    turn = abs((one.bearing - other.bearing + math.pi) % math.tau - math.pi)
    angle = math.exp(-turn / math.pi)
    distance = math.exp(-abs(one.gap - other.gap) / _GAP_SPREAD)
    return (
        bool(one.aligned and other.aligned)
        + angle * (one.facing and other.facing)
        + angle * (one.contact and other.contact)
        + angle * distance * ((one.close or one.contact) and (other.close or other.contact))
    )


def _by_integer_program(energy: Energy) -> Matching | None:
    """A variable for each pair, and one for each product of two. None if the search was cut short with nothing.

    Given one pair, a neighbouring node of either graph has one partner at most. Bounding those products together
    makes the relaxation so tight that there is seldom any branching.
    """
    columns = {pair: column for column, pair in enumerate(energy.nodes)}
    rows: dict[tuple[Pair | None, int, int], list[int]] = defaultdict(list)
    for pair, column in columns.items():
        for graph in (0, 1):
            rows[None, graph, pair[graph]].append(column)
    for column, both in enumerate(energy.edges, len(columns)):
        for (given, neighbour), graph in itertools.product((both, both[::-1]), (0, 1)):
            rows[given, graph, neighbour[graph]].append(column)
    gains = np.array([*energy.nodes.values(), *energy.edges.values()])
    matrix = sparse.lil_array((len(rows), len(gains)))
    for row, ((condition, _, _), members) in enumerate(rows.items()):
        matrix[row, members] = 1
        if condition is not None:
            matrix[row, columns[condition]] = -1
    answer = milp(
        -gains,
        constraints=LinearConstraint(matrix.tocsr(), ub=[float(condition is None) for condition, _, _ in rows]),
        integrality=np.arange(len(gains)) < len(columns),
        bounds=Bounds(0, 1),
        options={"mip_rel_gap": 0, "node_limit": _MOST_BRANCHES},
    )
    if answer.x is None:
        return None
    return Matching(dict(pair for pair, column in columns.items() if answer.x[column] > 0.5), answer.status == 0)


def _by_ascent(energy: Energy) -> dict[int, int]:
    """Linear assignments on the energy's gradient, starting from a blend of all matchings."""
    shape = tuple(np.max(list(energy.nodes), axis=0) + 1)
    own = np.zeros(shape)
    own[*zip(*energy.nodes, strict=True)] = list(energy.nodes.values())
    ends = np.array(list(energy.edges), int).reshape(-1, 2, 2) @ (shape[1], 1)
    links = sparse.csr_array((list(energy.edges.values()), tuple(ends.T)), shape=(own.size, own.size))
    links += links.T
    blend, tried = own / max(shape), []
    for step in range(_MOST_ROUNDS):
        chosen = linear_sum_assignment(own + (links @ blend.ravel()).reshape(shape), maximize=True)
        tried.append({int(i): int(k) for i, k in zip(*chosen, strict=True) if own[i, k]})
        blend *= (step + 1) / (step + 3)
        blend[chosen] += 2 / (step + 3)
    return max(tried, key=energy.of)
