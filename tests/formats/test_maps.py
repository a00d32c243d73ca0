import json
import math

import numpy as np
import pytest
from PIL import Image

from layoutcp.formats.maps import scene_maps
from layoutcp.formats.table import save_scene
from layoutcp.scene import Door, Room, Scene
from tests.formats.plan_scenes import l_room, living_room, place


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    with np.load(save_scene(l_room(), tmp_path_factory.mktemp("maps") / "room.maps.npz"), allow_pickle=False) as file:
        return dict(file)


def cell(maps, x, y):
    (left, top), pixel = maps["origin"], maps["metres_per_pixel"]
    return int((top - y) / pixel), int((x - left) / pixel)


@pytest.mark.parametrize(
    ("point", "kind", "piece", "height", "walkable"),
    [
        ((5, 4), "outside", "", 0, 0),
        ((3.67, 4), "wall", "", 2.6, 0),
        ((5.2, -0.07), "door", "", 0, 0),
        ((1.5, 5.07), "window", "", 0.9, 0),
        ((0.2, 0.2), "obstacle", "", 2.6, 0),
        ((1.5, 1.5), "floor", "", 0, 2),
        ((0.1, 1.5), "floor", "", 0, 1),
        ((1.5, 3.4), "bed", "bed", 1.0, 0),
        ((2.55, 3.4), "rug", "rug", 0.01, 2),
        ((0.2, 4.5), "table_lamp", "table_lamp", 1.0, 0),
        ((4.9, 2.7), "desk", "my_desk", 0.74, 0),
    ],
)
def test_the_maps_agree_at_each_point(stored, point, kind, piece, height, walkable):
    at = cell(stored, *point)
    assert stored["segmentation_legend"][stored["segmentation"][at]] == kind
    assert stored["instance_legend"][stored["instance"][at]] == piece
    assert stored["height"][at] == pytest.approx(height)
    assert stored["walkable"][at] == walkable


def test_a_turned_piece_has_its_area_place_and_angle(stored):
    armchair, pixel = l_room()["armchair"], stored["metres_per_pixel"]
    rows, columns = np.nonzero(stored["instance"] == list(stored["instance_legend"]).index("armchair"))
    xs, ys = stored["origin"][0] + (columns + 0.5) * pixel, stored["origin"][1] - (rows + 0.5) * pixel
    assert len(rows) * pixel**2 == pytest.approx(0.8 * 0.85, rel=0.01)
    assert (xs.mean(), ys.mean()) == pytest.approx((3.3, 0.85), abs=0.002)
    assert np.abs(armchair.to_own((xs, ys))).max(axis=1) == pytest.approx((0.4, 0.425), abs=0.002)


def test_the_images_hold_the_arrays_exactly(stored, tmp_path):
    overview = Image.open(save_scene(l_room(), tmp_path / "room.maps.png", "<caption>"))
    key = json.loads((tmp_path / "room.maps.json").read_text())
    assert overview.width > overview.height
    for name in ("segmentation", "instance", "walkable"):
        assert np.array_equal(Image.open(tmp_path / f"room.maps.{name}.png"), stored[name])
        assert key[f"{name}_legend"] == list(stored[f"{name}_legend"])
    heights = np.array(Image.open(tmp_path / "room.maps.height.png")) * key["metres_per_height_step"]
    assert np.abs(heights - stored["height"]).max() < 0.001
    assert (key["origin"], key["metres_per_pixel"]) == (list(stored["origin"]), stored["metres_per_pixel"])


def test_classes_keep_their_numbers_and_shapes_their_area(stored):
    maps = scene_maps(living_room())
    assert maps.classes == [*stored["segmentation_legend"], "aquarium"]
    for name, area in (("round_table", math.pi * 0.55**2), ("corner_sofa", 2.6 * 0.9 + 1.0 * 0.9)):
        assert (maps.segmentation == maps.classes.index(name)).sum() * maps.pixel**2 == pytest.approx(area, rel=0.01)


def test_floor_that_is_cut_off_is_not_walkable():
    room = Room(((0, 0), (5, 0), (5, 2.5), (0, 2.5)), doors=(Door("door", (0.2, 0), (1, 0)),))
    maps = scene_maps(Scene(room, (place("bed", 2.5, 1.05),)))
    assert [maps.walkable[cell(maps.key, x, 1.2)] for x in (0.8, 4.2)] == [2, 0]


def test_the_largest_room_stays_small():
    assert max(scene_maps(Scene(Room(((0, 0), (200, 0), (200, 9), (0, 9))), ())).height.shape) <= 1500
