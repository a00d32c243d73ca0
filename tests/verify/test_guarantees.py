"""Each guarantee is broken in turn, next to the nearest layout that keeps it."""

import math
from dataclasses import dataclass, replace

import pytest

from layoutcp.rules.base import NamedRule, Reading, Rule
from layoutcp.scene import Door, Obstacle, Room
from layoutcp.verify import room_warnings
from tests.verify.helpers import DOOR, block, box, broken, put, room, violations

BED = put("bed", 3, 3, 180, (1.6, 2, 0.5))


def test_a_good_bedroom_passes():
    stand = put("nightstand", 4.025, 3.8, 180)
    lamp = put("table_lamp", 4.025, 3.8, elevation=0.55, on="nightstand")
    assert violations(BED, stand, lamp, put("rug", 3, 2), put("wardrobe", 0.3, 3, 270)) == []


@pytest.mark.parametrize(("depth", "expected"), [(0, []), (0.0009, []), (0.002, [1])])
def test_overlap_has_a_tolerance_of_a_millimetre(depth, expected):
    assert broken(block("a", 2, 2, 3, 3), block("b", 3 - depth, 2, 4, 3)) == expected


def test_overlap_is_measured_and_located():
    (found,) = violations(block("a", 2, 2, 3, 3), block("b", 2.8, 2, 4, 3))
    assert found.pieces == ("a", "b")
    assert found.measured == pytest.approx(0.2, abs=0.001)
    assert found.shape.bounds == pytest.approx((2.8, 2, 3, 3))


@pytest.mark.parametrize(("apart", "expected"), [(1.0, []), (0.99, [1])])
def test_turned_pieces_collide_by_their_own_sides(apart, expected):
    one = put("coffee_table", 2.5, 2, 30, (1, 1, 0.4), name="a")
    other = put("coffee_table", *one.to_room(apart, 0), 30, (1, 1, 0.4), name="b")
    assert broken(one, other) == expected


def test_overlap_is_in_three_dimensions():
    shelf = put("wall_shelf", 3, 3.89, 180, elevation=1.45)
    assert broken(BED, shelf) == []
    assert broken(put("wardrobe", 3, 3.7, 180), shelf) == [1]


def test_rugs_lie_under_things_but_not_on_each_other():
    assert broken(BED, put("rug", 3, 2.5)) == []
    assert broken(put("rug", 3, 2.5), put("rug", 3.5, 3, name="other")) == [1]


def test_a_table_fits_in_the_crook_of_an_l_but_not_on_its_arm():
    sofa = put("corner_sofa", 3.3, 1.95)
    assert broken(sofa, block("table", 3.4, 2.4, 4.2, 2.9)) == []
    assert broken(sofa, block("table", 2.5, 2.4, 3.3, 2.9)) == [1]


def test_pieces_stay_inside_the_outline_and_under_the_ceiling():
    ell = Room(((0, 0), (5, 0), (5, 2), (3, 2), (3, 4), (0, 4)))
    assert broken(block("a", 2, 1, 3, 3), within=ell) == []
    assert broken(block("a", 2.1, 1, 3.1, 3), within=ell) == [2]
    assert broken(put("wardrobe", 3, 3.7, 180, (1, 0.6, 2.6))) == []
    assert broken(put("wardrobe", 3, 3.7, 180, (1, 0.6, 2.61))) == [2]


@pytest.mark.parametrize(("height", "expected"), [(0.6, []), (1.5, [2]), (None, [2])])
def test_an_obstacle_counts_up_to_its_height(height, expected):
    heated = room(obstacles=(Obstacle("radiator", box(2, 3.9, 3, 4), height),))
    assert broken(put("picture", 2.5, 3.985, 180, elevation=1.25), within=heated) == expected
    assert broken(block("a", 2, 3, 3, 4), within=heated) == [2]


@pytest.mark.parametrize(
    ("swing", "corner", "expected"),
    [
        ("in", (0.3 + 0.89 * math.sqrt(0.5), 0.89 * math.sqrt(0.5)), [3]),
        ("in", (0.3 + 0.91 * math.sqrt(0.5), 0.91 * math.sqrt(0.5)), []),
        ("in", (1.15, 0.45), [3]),
        ("out", (0.9, 0.5), []),
        ("out", (0.9, 0.49), [3]),
        ("sliding", (0.9, 0.49), [3]),
        ("none", (0.9, 0.49), [3]),
    ],
)
def test_a_door_keeps_its_swing_and_its_strip(swing, corner, expected):
    piece = block("a", *corner, corner[0] + 1, corner[1] + 1)
    assert broken(piece, within=room(doors=[replace(DOOR, swing=swing)])) == expected


def test_a_wide_door_has_two_leaves_and_a_wider_opening_needs_only_the_walkway():
    double = room(doors=[Door("door", (1, 0), (2.6, 0))])
    assert broken(block("a", 1.7, 0.55, 1.9, 1.5), within=double) == []
    assert broken(block("a", 2.4, 0.7, 2.6, 1.5), within=double) == [3]
    for swing, expected in (("none", []), ("in", [3])):
        assert broken(block("a", 1, 0, 2, 1), within=room(doors=[Door("door", (1, 0), (3.5, 0), swing)])) == expected


def test_what_hangs_above_a_door_or_stands_behind_a_partition_is_not_in_its_way():
    for elevation, expected in ((2.1, []), (1.95, [3])):
        shelf = put("wall_shelf", 0.75, 0.11, elevation=elevation)
        assert broken(shelf, asked=[replace(shelf.piece, elevation=None)]) == expected
    outline = ((0, 0), (5, 0), (5, 0.7), (2, 0.7), (2, 0.75), (5, 0.75), (5, 4), (0, 4))
    assert broken(block("a", 3, 0.75, 4, 2), within=Room(outline, doors=(Door("door", (3, 0), (4, 0)),))) == []


@pytest.mark.parametrize(
    "change",
    [
        {"width": 1.61},
        {"height": 0.6},
        {"position": (3.01, 3)},
        {"rotation": 0},
        {"rotation": 180.2},
        {"category": "x"},
    ],
)
def test_a_piece_is_as_asked(change):
    assert broken(BED, asked=[replace(BED.piece, **change)]) == [4]


def test_partial_pins_and_optional_pieces():
    assert broken(BED, asked=[replace(BED.piece, position=(3, 3))]) == []
    assert broken(BED, asked=[replace(BED.piece, rotation=-180)]) == []
    assert broken(asked=[BED.piece]) == [4]
    assert broken(asked=[replace(BED.piece, optional=True)]) == []
    assert broken(BED, asked=[]) == [4]
    assert broken(BED, asked=[], suggest=True) == []
    assert broken(block("a", 2, 2, 3, 3), block("a", 3, 2, 4, 3)) == [4]


TWO_DOORS = room(doors=[DOOR, Door("far", (0.3, 4), (1.2, 4), "out")])


@pytest.mark.parametrize(("gap", "expected"), [(0.6, []), (0.595, [5])])
def test_a_gap_of_exactly_the_walkway_passes(gap, expected):
    assert broken(block("a", 0, 1.5, 5 - gap, 2.5), within=TWO_DOORS) == expected
    diagonal = gap * math.sqrt(0.5)
    staggered = block("a", 0, 1.2, 2.5, 1.8), block("b", 2.5 + diagonal, 1.8 + diagonal, 5, 2.8)
    assert broken(*staggered, within=TWO_DOORS) == expected


def test_a_blocked_way_names_its_doors():
    (found,) = violations(block("a", 0, 1.5, 5, 2.5), within=TWO_DOORS)
    assert set(found.doors) == {"door", "far"}


def test_a_door_that_the_empty_room_cuts_off_is_a_warning():
    split = replace(TWO_DOORS, obstacles=(Obstacle("wall", box(0, 2.8, 4.6, 2.9)),))
    assert broken(within=split) == []
    assert [warning.split()[0] for warning in room_warnings(split, 0.6)] == ["far"]
    assert room_warnings(split, 0.4) == room_warnings(TWO_DOORS, 0.6) == []


def test_a_wide_opening_joins_nothing_through_the_outside():
    opening = Door("opening", (1, 0), (4, 0), "none")
    divider, west, east = block("a", 2.4, 0, 2.6, 4), put("wardrobe", 1, 3.7, 180), put("dresser", 4, 3.76, 180)
    assert broken(divider, west, within=room(doors=[opening])) == []
    assert broken(divider, east, within=room(doors=[opening])) == []
    assert broken(divider, west, east, within=room(doors=[opening])) == [5]
    sides = Door("west", (0, 1), (0, 2), "out"), Door("east", (5, 1), (5, 2), "out")
    assert broken(divider, within=room(doors=[opening, *sides])) == [5]


def test_touching_a_doors_jamb_is_not_passing_through_it():
    opening = room(doors=[Door("opening", (1, 0), (3.5, 0), "none")])
    assert broken(block("a", 0, 0, 3.15, 1), within=opening) == []
    assert broken(block("a", 0, 0, 3.21, 1), within=opening) == [5]


def test_with_no_door_one_part_must_reach_everything():
    divider, west, east = block("a", 3, 0, 3.2, 4), put("wardrobe", 1, 3.7, 180), put("dresser", 4, 3.76, 180)
    assert broken(divider, east, within=room(doors=[])) == []
    assert broken(divider, west, east, within=room(doors=[])) == [5]


@pytest.mark.parametrize(("free", "expected"), [(0.3, []), (0.29, [5])])
def test_a_use_side_needs_a_free_square_somewhere_along_it(free, expected):
    wardrobe = put("wardrobe", 3, 3.7, 180)
    assert broken(wardrobe, block("a", 2, 3, 3.6 - free, 3.4)) == expected
    assert broken(wardrobe, block("a", 2.4, 2.5, 3.6, 3.4 - free)) == expected


def test_a_free_square_that_nobody_can_get_to_does_not_count():
    assert broken(put("wardrobe", 3, 3.7, 180), block("a", 0, 2.8, 5, 3)) == [5]
    assert broken(put("wardrobe", 3, 3.7, 0)) == [5]


def test_a_short_side_has_its_square_centred():
    narrow = put("cabinet", 3, 3.8, 180, (0.2, 0.4, 1))
    assert broken(narrow, block("a", 3.15, 3, 4, 4)) == []
    assert broken(narrow, block("a", 3.1, 3, 4, 4)) == [5]


def test_an_l_is_reached_at_its_crook_or_the_end_of_its_arm():
    sofa = put("corner_sofa", 3.3, 1.95)
    crook, end = block("crook", 2.9, 1.9, 4.6, 2.9), block("end", 2, 2.9, 2.9, 3.3)
    assert broken(sofa, crook) == broken(sofa, end) == []
    assert broken(sofa, crook, end) == [5]


@pytest.mark.parametrize(("depth", "elevation", "expected"), [(0.09, 1, []), (0.2, 1, [5]), (0.2, 1.95, [])])
def test_what_hangs_flat_or_overhead_does_not_block(depth, elevation, expected):
    shelf = put("wall_shelf", 5 - depth / 2, 2, 90, (1, depth, 0.04), elevation=elevation)
    wall, rug = block("a", 0, 1.5, 4.35, 2.5), put("rug", 3.8, 2)
    asked = [wall.piece, rug.piece, replace(shelf.piece, elevation=None)]
    assert broken(wall, rug, shelf, within=TWO_DOORS, asked=asked) == expected


@dataclass(frozen=True, kw_only=True)
class WestOf(Rule):
    kind = "west_of"
    line: float

    def subjects(self, cast):
        return [(piece,) for piece in cast.pieces]

    def encode(self, model, items):
        raise AssertionError("the verifier never encodes")

    def measure(self, scene, items):
        return Reading(scene[items[0].id].x < self.line, scene[items[0].id].x)

    def describe(self):
        return "to the west"


def test_only_hard_rules_are_guarantees():
    (found,) = violations(BED, own_rules=(NamedRule("west", WestOf(line=2)),))
    assert (found.guarantee, found.rule, found.pieces, found.measured) == (6, "west", ("bed",), 3)
    assert broken(BED, own_rules=(NamedRule("west", WestOf(line=2), weight=1),)) == []
    assert broken(BED, own_rules=(NamedRule("west", WestOf(line=4)),)) == []


@pytest.mark.parametrize(
    ("x", "y", "elevation", "on", "expected"),
    [
        (2.5, 2.5, 0.7, "a", []),
        (2.95, 2.5, 0.7, "a", []),
        (3.01, 2.5, 0.7, "a", [7]),
        (2.98, 2.98, 0.7, "a", [7]),
        (2.5, 2.5, 0.71, "a", [7]),
        (2.5, 2.5, 0.69, "a", [1, 7]),
        (2.5, 2.5, 0.7, "nothing", [7]),
        (3.5, 2.5, 0.7, None, [7]),
    ],
)
def test_a_piece_rests_on_its_support(x, y, elevation, on, expected):
    assert broken(block("a", 2, 2, 3, 3), put("table_lamp", x, y, elevation=elevation, on=on)) == expected


def test_a_raised_piece_hangs_on_a_wall_unless_it_was_pinned_aloft():
    assert broken(put("picture", 3, 3.94, 180, elevation=1.25)) == []
    adrift = put("picture", 3, 3.9, 180, elevation=1.25)
    assert broken(adrift) == [7]
    assert broken(adrift, asked=[adrift.as_pinned()]) == []
