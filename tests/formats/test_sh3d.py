import io
import math
import xml.etree.ElementTree as ET
import zipfile
from dataclasses import replace

import numpy as np
import pytest
import shapely
import trimesh

from layoutcp.formats.table import save_scene
from layoutcp.scene import Door, Scene
from tests.formats.solid_scenes import HOSTILE, assert_stands, hostile_scene, l_scene


def opened(scene, folder):
    archive = zipfile.ZipFile(io.BytesIO(save_scene(scene, folder / "room.sh3d").read_bytes()))
    return archive, ET.fromstring(archive.read("Home.xml"))


def numbers(element, *keys):
    return np.array([float(element.get(key)) for key in keys])


def to_room(thing, across, down):
    """From centimetres on the unturned thing, as the program draws it: clockwise, with y down the page."""
    x, y, angle = numbers(thing, "x", "y", "angle")
    cos, sin = math.cos(angle), math.sin(angle)
    return np.stack([x + across * cos - down * sin, -(y + across * sin + down * cos)], axis=-1) / 100


def test_each_model_stands_where_its_piece_does(tmp_path):
    scene = l_scene()
    archive, home = opened(scene, tmp_path)
    for placement in scene.placements:
        thing = home.find(f"pieceOfFurniture[@name='{placement.id}']")
        mesh = trimesh.load_mesh(io.BytesIO(archive.read(thing.get("model"))), "obj", skip_materials=True)
        shares = (mesh.vertices - mesh.bounds[0]) / mesh.extents - (0.5, 0, 0.5)
        across, up, down = (shares * numbers(thing, "width", "height", "depth")).T
        heights = (up + float(thing.get("elevation"))) / 100
        assert_stands(placement, np.column_stack([to_room(thing, across, down), heights]))


def test_walls_enclose_the_room(tmp_path):
    _, home = opened(l_scene(), tmp_path)
    floor = shapely.Polygon([numbers(point, "x", "y") * (0.01, -0.01) for point in home.find("room")])
    centres = shapely.Polygon([numbers(wall, "xStart", "yStart") * (0.01, -0.01) for wall in home.iter("wall")])
    inner = centres.buffer(-float(home.find("wall").get("thickness")) / 200, join_style="mitre")
    assert floor.hausdorff_distance(l_scene().room.polygon) < 1e-6 and floor.hausdorff_distance(inner) < 1e-6


@pytest.mark.parametrize("swing", ["in", "out"])
@pytest.mark.parametrize("ends", [((6, 1), (6, 1.9)), ((6, 1.9), (6, 1))])
def test_a_door_swings_about_its_hinge(tmp_path, swing, ends):
    _, home = opened(Scene(replace(l_scene().room, doors=(Door("door", *ends, swing),)), ()), tmp_path)
    door = home.find("doorOrWindow[@name='door']")
    sash, size = door.find("sash"), numbers(door, "width", "depth")
    hinge, radius = (numbers(sash, "xAxis", "yAxis") - 0.5) * size, float(sash.get("width")) * size[0]
    tips = [hinge + radius * np.array([math.cos(a), -math.sin(a)]) for a in numbers(sash, "startAngle", "endAngle")]
    face, reach = (6, 5.1) if swing == "in" else (6.14, 7.04)
    expected = [(face, ends[0][1]), (face, ends[1][1]), (reach, ends[0][1])]
    np.testing.assert_allclose([to_room(door, *point) for point in (hinge, *tips)], expected, atol=1e-4)


def test_ids_stay_text(tmp_path):
    archive, home = opened(hostile_scene(), tmp_path)
    chairs = home.findall("pieceOfFurniture[@description='chair']")
    assert [chair.get("name") for chair in chairs] == [name.replace("a\nb", "a_b_2") for name in HOSTILE]
    assert {chair.get("model") for chair in chairs} == {"0/model.obj"} < set(archive.namelist())
