"""Relations, matching, the augmented graph and the three operations."""

import itertools
import math
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from layoutcp.scene import Piece, Placement, Room, Scene
from layoutcp.spec import load_spec, shipped_catalog
from layoutcp.vary.remixing import matching
from layoutcp.vary.remixing.graphs import graph_of
from layoutcp.vary.remixing.guessing import interpreted
from layoutcp.vary.remixing.matching import augment, energy_between, likeness, match
from layoutcp.vary.remixing.operations import LEAST_FOR_A_SCENE, Reshuffler
from layoutcp.vary.remixing.relations import relate, with_supports
from tools.remix_figures import disguised, example, recovered, shipped_scenes, unlabelled

ROOM = Room(((0, 0), (6, 0), (6, 5), (0, 5)))


def put(category, x, y, rotation=0, size=None, **more):
    return Placement(shipped_catalog()[category].piece(category, size), x, y, rotation, **more)


SOFA = put("sofa", 3, 0.45, size=(2.0, 0.9, 0.8))
STAND = put("tv_stand", 3, 4.8, 180)
SIDE_TABLE = put("side_table", 1.7, 0.25, size=(0.5, 0.5, 0.5))
LAMP = put("table_lamp", 1.7, 0.25, elevation=0.5, support="side_table")


def real(number):
    return load_spec(example(number)).furnished()


def reshuffler(*scenes):
    return Reshuffler(augment([graph_of(scene, number) for number, scene in enumerate(scenes)]))


def test_relations_of_a_worked_example():
    beside = relate(SIDE_TABLE, SOFA)
    assert (beside.side, beside.contact, beside.close, beside.aligned, beside.facing) == ("left", 1, 0, "back", 0)
    before = relate(SOFA, put("coffee_table", 3, 1.7))
    assert (before.facing, before.close, before.contact) == (True, True, False)
    assert (before.gap, before.bearing) == pytest.approx((0.5, 0))
    assert relate(SOFA, STAND).facing
    assert not relate(SOFA, put("plant", 5.7, 4.7)).any


def test_a_tucked_chair_at_an_angle_still_faces_its_table():
    tucked = relate(put("chair", 3.2, 2.45, 195), put("dining_table", 3, 2))
    assert (tucked.side, tucked.facing, tucked.contact) == ("front", True, True)


def test_support_is_read_from_heights_and_leaves_the_layout_graph():
    scene = Scene(ROOM, (SOFA, SIDE_TABLE, replace(LAMP, support=None)))
    assert with_supports(scene)["table_lamp"].support == "side_table"
    loads = {node[0].placement.id: [each.id for each in node[0].load] for node in graph_of(scene).nodes}
    assert loads == {"sofa": [], "side_table": ["table_lamp"]}


def test_likeness_is_the_papers():
    assert likeness(Piece("a", "a", 1, 1, 1), Piece("b", "b", 3, 1, 1), 2) == pytest.approx(math.exp(-0.5 / 2))


@pytest.mark.parametrize("numbers", [(202, 207), (206, 211), (217, 226), (301, 302), (305, 209), (215, 225)])
def test_matching_has_the_energy_of_brute_force(numbers):
    one, other = (graph_of(unlabelled(real(number))) for number in numbers)
    energy = energy_between(one, other)
    choices = [[None, *(k for i, k in energy.nodes if i == node)] for node in range(len(one.nodes))]
    every = ({i: k for i, k in enumerate(picks) if k is not None} for picks in itertools.product(*choices))
    best = max(energy.of(pairs) for pairs in every if len(set(pairs.values())) == len(pairs))
    found = match(one, other)
    assert found.exact
    assert len(set(found.pairs.values())) == len(found.pairs)
    assert energy.of(found.pairs) == pytest.approx(best)


def test_every_shipped_room_is_matched_with_its_disguised_copy():
    scenes = shipped_scenes()
    assert len(scenes) == 60
    assert [k for k, scene in enumerate(scenes) if not all(recovered(scene, *disguised(scene, k)))] == []


def test_graphs_too_large_to_prove_are_still_matched(monkeypatch):
    monkeypatch.setattr(matching, "_MOST_TERMS", 0)
    scene = real(201)
    assert not match(graph_of(scene), graph_of(scene)).exact
    assert all(recovered(scene, *disguised(scene, 0)))


def test_different_labels_never_match():
    one, other = (graph_of(Scene(ROOM, (put(name, 1, 1, size=(1, 1, 1)),))) for name in ("desk", "dresser"))
    assert match(one, other).pairs == {}


def test_the_augmented_graph_holds_each_piece_once():
    graphs = [graph_of(real(number), k) for k, number in enumerate((201, 207, 215, 223))]
    merged = augment(graphs)
    assert Counter(each for node in merged.nodes for each in node) == Counter(n[0] for g in graphs for n in g.nodes)
    assert all(len({each.example for each in node}) == len(node) for node in merged.nodes)
    assert [len(node) for node in merged.nodes if node[0].label == "sofa"] == [4]
    assert sum(map(len, merged.edges.values())) == sum(len(graph.edges) for graph in graphs)


def test_unlabelled_pieces_are_guessed_and_named_ones_left_alone():
    scene = unlabelled(Scene(ROOM, (SOFA, SIDE_TABLE, LAMP, put("coffee_table", 3, 1.7))))
    tank = Placement(Piece("tank", "aquarium", 1.6, 0.45, 0.8), 3, 4.7, 180)
    guessed = interpreted(Scene(ROOM, (*scene.placements, tank))).placements
    assert [each.piece.like for each in guessed] == ["sofa", "side_table", "table_lamp", "coffee_table", None]
    assert guessed[0].piece.category == "object_0"


def test_replace_swaps_counterparts():
    wide = put("sofa", 3, 0.45, size=(2.4, 0.9, 0.8))
    mix = reshuffler(Scene(ROOM, (SOFA, STAND)), Scene(ROOM, (wide, STAND)))
    (step,) = mix.replacements(mix.examples[0])
    assert [slot.piece for slot in step.slots.values()] == [wide.piece]
    assert step.compatibility == pytest.approx(math.exp(-0.4 / 4.4 / 2))


def test_grow_keeps_the_relation_and_scores_a_collision_zero():
    turned = put("sofa", 0.45, 2.5, 270, size=(2.6, 0.9, 0.8))
    mix = reshuffler(Scene(ROOM, (turned,)), Scene(ROOM, (SOFA, SIDE_TABLE)))
    (step,) = mix.growths(mix.examples[0])
    (grown,) = (relate(slot.stood, turned) for slot in step.slots.values())
    assert (grown.side, grown.aligned, grown.gap) == ("left", "back", pytest.approx(0.05))
    assert step.compatibility == pytest.approx(math.exp(-0.3 / math.hypot(6, 5)), abs=0.001)

    mix = reshuffler(Scene(ROOM, (SOFA, put("plant", 1.7, 0.25))), Scene(ROOM, (SOFA, SIDE_TABLE)))
    assert [step.compatibility for step in mix.growths(mix.examples[0])] == [0]


def test_transfer_needs_a_top_with_room():
    for side, loads in ((0.5, [(LAMP.piece,)]), (0.15, [])):
        bare = put("side_table", 1.7, 0.25, size=(side, side, 0.5))
        mix = reshuffler(Scene(ROOM, (SOFA, bare)), Scene(ROOM, (SOFA, SIDE_TABLE, LAMP)))
        assert [slot.load for step in mix.transfers(mix.examples[0]) for slot in step.slots.values()] == loads


def test_drafts_are_compatible_and_have_no_more_of_anything_than_an_example():
    mix = reshuffler(*map(real, (201, 207, 215)))
    drafts = [mix.draft(seed % 3, np.random.default_rng(seed)) for seed in range(30)]
    kinds = [Counter(slot.piece.kind for slot in draft.slots.values()) for draft in drafts]
    assert all(LEAST_FOR_A_SCENE <= draft.compatibility <= 1 for draft in drafts)
    assert all(each["sofa"] == 1 and each["armchair"] <= 2 for each in kinds)
    assert len({frozenset(each.items()) for each in kinds}) > 3
