import pytest

from layoutcp.spec import load_spec
from tests.spec.helpers import refusal

L_SHAPE = [[0, 0], [5, 0], [5, 2], [3, 2], [3, 4], [0, 4]]


def door_ends(door, **room):
    (read,) = load_spec({"room": (room or {"size": [4, 3]}) | {"doors": [door]}}).room.doors
    return read.start, read.end


@pytest.mark.parametrize(
    ("wall", "offset", "hinge", "tip"),
    [
        ("south", 0.5, (0.5, 0), (1.5, 0)),
        ("north", 0.5, (0.5, 3), (1.5, 3)),
        ("west", 0.5, (0, 0.5), (0, 1.5)),
        ("east", 1.8, (4, 2.8), (4, 1.8)),
        ("north", 1.5, (1.5, 3), (2.5, 3)),
        (3, 0.5, (3.5, 3), (2.5, 3)),
    ],
)
def test_offsets_and_the_hinge_nearer_a_corner(wall, offset, hinge, tip):
    assert door_ends({"wall": wall, "offset": offset, "width": 1}) == (hinge, tip)


@pytest.mark.parametrize("outline", [L_SHAPE, L_SHAPE[::-1]])
@pytest.mark.parametrize("ends", [([1, 0], [2, 0]), ([2, 0], [1, 0])])
def test_facing_the_south_wall_left_is_east(outline, ends):
    door = {"from": ends[0], "to": ends[1]}
    assert door_ends(door, outline=outline)[0] == tuple(ends[0])
    assert door_ends(door | {"hinge": "left"}, outline=outline)[0] == (2, 0)
    assert door_ends(door | {"hinge": "right"}, outline=outline)[0] == (1, 0)


def test_the_outline_keeps_its_order():
    room = load_spec({"room": {"outline": L_SHAPE[::-1], "doors": [{"wall": 1, "offset": 0.5, "width": 1}]}}).room
    assert room.outline == tuple(map(tuple, L_SHAPE[::-1]))
    assert (room.doors[0].start, room.doors[0].end) == ((0.5, 4), (1.5, 4))


def test_a_repeated_point_keeps_the_wall_numbers_as_written(homemade):
    room = {"outline": [[0, 0], [4, 0], [4, 0], [4, 3], [0, 3]], "doors": [{"wall": 3, "offset": 0.5, "width": 1}]}
    spec = load_spec({"room": room, "furniture": "bed", "rules": {"rule": "homemade", "item": "bed", "target": 3}})
    assert spec.room.doors[0].start == (4, 0.5)
    assert spec.cast.targets(spec.own_rules[0].rule.target)[0].source.compass == "east"


def test_an_end_in_a_corner_stays_with_its_wall():
    assert door_ends({"from": [0.05, 0.2], "to": [0.95, 0.2]}) == ((0.05, 0), (0.95, 0))


def test_a_door_may_span_nearly_collinear_walls():
    outline = [[0, 0], [2, 0], [2, 0.02], [4, 0.03], [4, 3], [0, 3]]
    start, end = door_ends({"from": [1.6, 0.001], "to": [2.4, 0.021]}, outline=outline)
    assert start == (1.6, 0)
    assert end == pytest.approx((2.4, 0.022), abs=1e-4)


def test_a_compass_side_with_two_walls_is_ambiguous():
    assert "walls 3, 5" in refusal(f"room: {{outline: {L_SHAPE}, doors: [{{wall: north}}]}}").cause


def test_ids_follow_the_order_written():
    doors = [{"wall": "south"}, {"wall": "east", "id": "Patio"}, {"wall": "north"}]
    room = load_spec({"room": {"size": [4, 3], "doors": doors, "type": "Living / Dining"}}).room
    assert [door.id for door in room.doors] == ["door_1", "Patio", "door_3"]
    assert room.types == ("living_room", "dining_room")
