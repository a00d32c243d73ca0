"""Walking, against a flood fill on a raster that uses no polygon operations."""

import math
import random
from itertools import combinations

import networkx
import numpy as np
import pytest
import shapely
from scipy import ndimage

from layoutcp.scene import Door, Scene
from layoutcp.scene.walking import Walkable
from tests.verify.helpers import block, put, room

WIDTH, DEPTH, CELL = 5, 4, 0.02
MARGIN = 0.06  # the raster decides only what comes out the same for a disc this much narrower and wider
DOORS = Door("a", (0.3, 0), (1.2, 0)), Door("b", (5, 1), (5, 1.9)), Door("c", (2, 4), (2.9, 4))
X, Y = np.meshgrid(np.arange(CELL / 2, WIDTH, CELL), np.arange(CELL / 2, DEPTH, CELL), indexing="ij")


def clutter(seed):
    draw = random.Random(seed)
    pieces = (
        put(
            "cabinet",
            draw.uniform(0.3, WIDTH - 0.3),
            draw.uniform(0.3, DEPTH - 0.3),
            draw.choice([0, 90, draw.uniform(0, 360)]),
            (draw.uniform(0.4, 2), draw.uniform(0.3, 0.7), 1),
            name=f"p{k}",
        )
        for k in range(draw.randint(3, 7))
    )
    return Scene(room(WIDTH, DEPTH, DOORS), tuple(pieces))


def distance_to_box(placement, x, y, left, back, right, front):
    across, ahead = placement.to_own((x, y))
    return np.hypot(across - np.clip(across, left, right), ahead - np.clip(ahead, back, front))


def clearance(scene, x, y):
    walls = np.minimum.reduce([x, WIDTH - x, y, DEPTH - y])
    return np.minimum.reduce([walls, *(distance_to_box(each, x, y, *each.piece.boxes[0]) for each in scene.placements)])


def flood(scene, width, leeway):
    """The pairs of doors that are joined, and the pieces reached from each door. `leeway` eases or tightens it all."""
    radius = width / 2 - leeway / 2
    labels, _ = ndimage.label(clearance(scene, X, Y) >= radius, np.ones((3, 3)))
    entered = {}
    for door in DOORS:
        along, out = (X, Y) if door.start[1] == door.end[1] else (Y, X)
        (low, high), wall = (sorted(each) for each in zip(door.start, door.end, strict=True))
        (low, high), wall = ((low, high), wall[0]) if along is X else (wall, low)
        near = (abs(out - wall) <= radius + CELL + max(leeway, 0)) & (along > low - leeway) & (along < high + leeway)
        entered[door.id] = set(labels[near]) - {0}
    joined = {(a, b) for a, b in combinations(entered, 2) if entered[a] & entered[b]}
    walked = np.isin(labels, list(set.union(*entered.values())))
    reached = {
        each.id for each in scene.placements if square_in_reach(scene, each, X[walked], Y[walked], width, leeway)
    }
    return joined, reached, all(len(parts) <= 1 for parts in entered.values())


def square_in_reach(scene, placement, x, y, width, leeway):
    half, front = placement.piece.width / 2, placement.piece.depth / 2
    across, ahead = np.meshgrid(np.linspace(leeway / 2, 0.3 - leeway / 2, 24), np.linspace(0.002, 0.3 - leeway / 2, 16))
    ahead = np.maximum(ahead, leeway / 2)
    return any(
        clearance(scene, *placement.to_room(left + across, front + ahead)).min() > 0
        and (distance_to_box(placement, x, y, left, front, left + 0.3, front + 0.3) <= width / 2 + leeway / 2).any()
        for left in np.linspace(-half, half - 0.3, math.ceil(half / CELL) + 1)
    )


def test_walking_agrees_with_a_flood_fill():
    decided = {True: 0, False: 0}
    for seed in range(40):
        scene = clutter(seed)
        walkable = Walkable(scene, 0.6)
        joined = {pair for group in walkable.door_groups for pair in combinations(group, 2)}
        reached = {each.id for each in scene.placements if walkable.reaches(each)}
        (surely_joined, surely_reached, plain), (maybe_joined, maybe_reached, _) = (
            flood(scene, 0.6, leeway) for leeway in (-MARGIN, MARGIN)
        )
        assert surely_joined <= joined <= maybe_joined, seed
        if plain and walkable.door_groups:
            assert surely_reached <= reached <= maybe_reached, seed
            decided[True] += len(surely_joined) + len(surely_reached)
            decided[False] += 3 - len(maybe_joined) + len(scene.placements) - len(maybe_reached)
    assert min(decided.values()) > 40


@pytest.mark.parametrize("seed", range(12))
def test_a_path_keeps_its_distance_and_is_nearly_the_shortest(seed):
    scene = clutter(seed)
    walkable = Walkable(scene, 0.4)
    part = walkable.parts[0]
    corners = shapely.get_coordinates(part.exterior)
    start, goal = (tuple(corners[k]) for k in (corners.sum(1).argmin(), corners.sum(1).argmax()))
    line = shapely.LineString(walkable.path(start, goal))
    assert (line.coords[0], line.coords[-1]) == (start, goal)
    assert clearance(scene, *shapely.get_coordinates(line.segmentize(0.01)).T).min() > 0.197

    roomy = part.buffer(0.011)
    shapely.prepare(roomy)
    pairs = list(combinations({start, goal, *map(tuple, shapely.get_coordinates(part.simplify(0.01)))}, 2))
    sight = networkx.Graph()
    visible = shapely.covers(roomy, shapely.linestrings(pairs))
    sight.add_weighted_edges_from((a, b, math.dist(a, b)) for (a, b), seen in zip(pairs, visible, strict=True) if seen)
    assert line.length <= 1.1 * networkx.shortest_path_length(sight, start, goal, "weight")


def test_a_path_starts_just_inside_a_door_and_never_crosses_a_barrier():
    walkable = Walkable(Scene(room(), (block("a", 0, 2, 5, 2.2),)), 0.6)
    assert walkable.path((0.75, 0), (4, 1)) == [pytest.approx((0.75, 0.299)), (4, 1)]
    assert walkable.path((0.75, 0), (4, 3)) is None
    assert walkable.region.bounds == pytest.approx((0.299, 0.299, 4.701, 1.701))


def test_a_room_too_narrow_to_stand_in():
    walkable = Walkable(Scene(room(5, 0.5), ()), 0.6)
    assert walkable.region.is_empty
    assert walkable.door_groups == ()
    assert walkable.path((1, 0.2), (2, 0.2)) is None
