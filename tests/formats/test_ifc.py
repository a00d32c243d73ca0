from dataclasses import replace

import numpy as np
import pytest
import trimesh

from layoutcp.formats.table import save_scene
from layoutcp.scene import Door, Scene
from tests.formats.solid_scenes import HOSTILE, assert_is_the_floor, assert_stands, hostile_scene, l_scene, odd_room

ifcopenshell = pytest.importorskip("ifcopenshell", reason="needs the extra `ifc`")
geom, validate, placing = (
    pytest.importorskip(f"ifcopenshell.{name}") for name in ("geom", "validate", "util.placement")
)


def opened(scene, folder):
    return ifcopenshell.open(str(save_scene(scene, folder / "room.ifc", "it's a \\ caption")))


def mesh_of(product):
    settings = geom.settings()
    settings.set("use-world-coords", True)
    shape = geom.create_shape(settings, product)
    return trimesh.Trimesh(np.reshape(shape.geometry.verts, (-1, 3)), np.reshape(shape.geometry.faces, (-1, 3)))


def test_ifcopenshell_finds_the_room_and_each_piece(tmp_path):
    scene = l_scene()
    file = opened(scene, tmp_path)
    named = {product.Name: product for product in file.by_type("IfcElement")}
    for placement in scene.placements:
        assert_stands(placement, mesh_of(named[placement.id]).vertices)
    assert_is_the_floor(scene.room, mesh_of(named["floor"]).triangles)
    assert mesh_of(file.by_type("IfcSpace")[0]).volume == pytest.approx(scene.room.polygon.area * 2.6)
    walls = scene.room.polygon.buffer(0.14, join_style="mitre").area - scene.room.polygon.area
    holes = 0.14 * (0.85 * 2.05 + 1.6 * 1.2)
    assert sum(mesh_of(wall).volume for wall in file.by_type("IfcWall")) == pytest.approx(walls * 2.6 - holes)
    assert (
        named["window_1"].FillsVoids[0].RelatingOpeningElement.VoidsElements[0].RelatingBuildingElement.Name == "wall_5"
    )


@pytest.mark.parametrize(("swing", "opens", "operation"), [("in", 1, "LEFT"), ("out", -1, "RIGHT")])
def test_a_door_opens_towards_its_own_y(tmp_path, swing, opens, operation):
    room = replace(l_scene().room, doors=(Door("door", (1, 0), (1.9, 0), swing),))
    file = opened(Scene(room, ()), tmp_path)
    (door,) = file.by_type("IfcDoor")
    assert placing.get_local_placement(door.ObjectPlacement)[:3, 1] == pytest.approx((0, opens, 0))
    assert door.OperationType == f"SINGLE_SWING_{operation}"


def test_validation_finds_nothing_and_ids_stay_text(tmp_path):
    file = opened(Scene(odd_room(), hostile_scene().placements + l_scene().placements), tmp_path)
    logger = validate.json_logger()
    validate.validate(file, logger, express_rules=True)
    assert logger.statements == []
    names = {piece.Name for piece in file.by_type("IfcFurniture")}
    assert names >= {name.replace("a\nb", "a_b_2") for name in HOSTILE}
