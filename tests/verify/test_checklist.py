"""The measuring tool passes rooms that are well furnished, and names each fault that is put into them."""

from dataclasses import replace

import pytest

from layoutcp.scene import Door, Scene, Window
from tests.verify.helpers import DOOR, block, put, room
from tools.checklist import CHECKS, changed_share, misses

WINDOW = Window("window", (5, 0.4), (5, 1.6))
BEDROOM = Scene(
    room(5, 4.5, windows=(WINDOW,)),
    (
        put("bed", 2.5, 3.45, 180),
        put("nightstand", 1.43, 4.3, 180, name="left"),
        put("nightstand", 3.57, 4.3, 180, name="right"),
        put("wardrobe", 0.3, 2.2, 270),
        put("desk", 4.3, 0.35),
        put("chair", 4.3, 0.99, 180),
        put("plant", 4.75, 4.25),
    ),
)
LOUNGE = Scene(
    room(8, 4, windows=(Window("window", (8, 1), (8, 3)),)),
    (
        put("sofa", 3, 3.55, 180),
        put("coffee_table", 3, 2.38),
        put("armchair", 1.4, 2.3, 270),
        put("tv_stand", 3, 0.2),
        put("dining_table", 6.3, 2),
        put("chair", 5.9, 1.26, name="one"),
        put("chair", 6.7, 1.26, name="two"),
    ),
)
OFFICE = Scene(room(9, 6), tuple(put("desk", 2 + 2 * k, 3, name=f"desk_{k}") for k in range(3)))
GYM = Scene(room(), (put("treadmill", 3, 3),))
PASSAGE = Scene(room(6, 6, [Door("west", (0, 2), (0, 3)), Door("east", (6, 2), (6, 3))]), ())


def moved(scene, name, **pose):
    return replace(scene, placements=tuple(replace(p, **pose) if p.id == name else p for p in scene.placements))


def rebuilt(scene, **fixtures):
    return replace(scene, room=replace(scene.room, **fixtures))


def adding(scene, *placements):
    return replace(scene, placements=scene.placements + placements)


FAULTS = {
    "off_wall": rebuilt(BEDROOM, doors=(DOOR, Door("arch", (0, 1), (0, 3.5), "none"))),
    "front_blocked": moved(BEDROOM, "plant", x=1.5, y=2),
    "window_blocked": rebuilt(BEDROOM, windows=(Window("window", (0, 1), (0, 2)),)),
    "stray_accent": moved(BEDROOM, "plant", x=2.5, y=1.5),
    "sliver": moved(BEDROOM, "desk", x=4.1),
    "off_centre": moved(moved(LOUNGE, "sofa", x=2.6), "coffee_table", x=2.6),
    "floor_split": adding(GYM, block("a", 0, 1.5, 5, 1.7)),
    "detour": adding(PASSAGE, block("a", 2, 0, 4, 5.3)),
    "bed_side_closed": moved(BEDROOM, "bed", x=4),
    "nightstand_astray": moved(BEDROOM, "left", y=2.8),
    "head_under_window": rebuilt(BEDROOM, windows=(Window("window", (2, 4.5), (3, 4.5)),)),
    "head_by_door": rebuilt(BEDROOM, doors=(Door("door", (3.5, 4.5), (4.3, 4.5)),)),
    "tv_not_faced": moved(LOUNGE, "tv_stand", x=4),
    "dining_in_lounge": moved(LOUNGE, "dining_table", x=4.5, y=1.2),
    "tv_distance": moved(LOUNGE, "sofa", y=2),
    "tv_before_window": rebuilt(LOUNGE, windows=(Window("window", (2, 0), (3, 0)),)),
    "coffee_table_astray": moved(LOUNGE, "coffee_table", x=3.3),
    "armchair_astray": moved(LOUNGE, "armchair", rotation=90),
    "traffic_before_tv": adding(PASSAGE, put("sofa", 3, 3.3, 180), put("tv_stand", 3, 0.2)),
    "chair_astray": moved(BEDROOM, "chair", rotation=0),
    "chair_cramped": adding(BEDROOM, block("a", 4, 1.4, 5, 2)),
    "chairs_uneven": moved(LOUNGE, "one", x=6.2),
    "desk_without_chair": moved(BEDROOM, "chair", y=2),
    "desk_adrift": moved(BEDROOM, "desk", x=3, y=1.2),
    "desk_daylight": moved(moved(BEDROOM, "desk", x=4.65, y=1, rotation=90), "chair", x=4, y=1, rotation=270),
    "scattered": moved(OFFICE, "desk_2", y=3.4),
    "safety_zone": moved(GYM, "treadmill", y=2.5),
}


@pytest.mark.parametrize("scene", [BEDROOM, LOUNGE, OFFICE, GYM, PASSAGE])
def test_a_good_room_misses_nothing(scene):
    assert misses(scene) == []


@pytest.mark.parametrize("kind", [check.__name__ for check in CHECKS])
def test_each_fault_is_named(kind):
    assert kind in {miss.kind for miss in misses(FAULTS[kind])}


def test_swapping_like_pieces_or_nudging_one_is_no_change():
    swapped = moved(moved(moved(BEDROOM, "left", x=3.57), "right", x=1.43), "bed", x=2.9)
    assert changed_share(BEDROOM, swapped) == 0
    assert changed_share(BEDROOM, moved(BEDROOM, "bed", rotation=90)) > 0.5
