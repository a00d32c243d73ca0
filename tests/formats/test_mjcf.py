import xml.etree.ElementTree as ET
from dataclasses import replace

import numpy as np
import pytest
import trimesh

from layoutcp.formats.table import save_scene
from layoutcp.scene import MeshRef, Scene
from layoutcp.spec import shipped_catalog
from tests.formats.solid_scenes import HOSTILE, assert_stands, hostile_scene, l_scene, odd_room, stand

mujoco = pytest.importorskip("mujoco", reason="needs mujoco")


def simulation(scene, folder):
    """With a free joint for every piece."""
    root = ET.parse(save_scene(scene, folder / "room.xml", "a <caption>")).getroot()
    for body in root.iter("body"):
        ET.SubElement(body, "freejoint")
    model = mujoco.MjModel.from_xml_string(ET.tostring(root, "unicode"))
    data = mujoco.MjData(model)
    mujoco.mj_forward(model, data)
    return model, data


def deepest(data):
    return -min(data.contact.dist, default=0.0)


def test_mujoco_finds_each_piece_where_it_stands(tmp_path):
    scene = l_scene()
    model = mujoco.MjModel.from_xml_path(str(save_scene(scene, tmp_path / "room.xml")))
    data = mujoco.MjData(model)
    mujoco.mj_forward(model, data)
    for placement in scene.placements:
        points = []
        for geom in np.flatnonzero((model.geom_bodyid == model.body(placement.id).id) & (model.geom_dataid >= 0)):
            mesh = model.mesh(model.geom_dataid[geom])
            own = model.mesh_vert[mesh.vertadr[0] :][: mesh.vertnum[0]]
            points += list(own @ data.geom_xmat[geom].reshape(3, 3).T + data.geom_xpos[geom])
        assert_stands(placement, points)
    assert 50 < model.body("bed").mass[0] < 400


def test_with_free_joints_nothing_penetrates_or_falls(tmp_path):
    model, data = simulation(l_scene(), tmp_path)
    start, turns = data.xpos.copy(), data.xmat.copy()
    assert model.njnt == len(l_scene().placements) and deepest(data) < 1e-5
    mujoco.mj_step(model, data, 1500)
    assert data.ncon > 0 and deepest(data) < 1e-3
    assert np.abs(data.xpos - start).max() < 2e-3 and np.abs(data.xmat - turns).max() < 5e-3


@pytest.mark.parametrize(
    ("x", "y", "collides"), [(1.5, 3.4, True), (3.0, 0.1, True), (0.5, 0.4, True), (5.27, 0, False), (4.5, 4.2, False)]
)
def test_pieces_walls_and_obstacles_are_solid_and_doorways_are_not(tmp_path, x, y, collides):
    scene = l_scene()
    _, data = simulation(replace(scene, placements=(*scene.placements, stand("stool", x, y))), tmp_path)
    assert (deepest(data) > 0.01) == collides


def test_every_category_and_a_flat_mesh_compile_in_an_odd_room(tmp_path):
    trimesh.Trimesh([(0, 0, 0), (1, 0, 0), (0, 1, 0)], [(0, 1, 2)]).export(tmp_path / "flat.stl")
    flat = stand("rug", 1, 1, id="flat", mesh=MeshRef(str(tmp_path / "flat.stl")))
    pieces = (flat, *(stand(each.name, 20 + 5 * k, 0) for k, each in enumerate(shipped_catalog())))
    model, data = simulation(Scene(odd_room(), pieces), tmp_path)
    assert model.nbody == len(pieces) + 1 and deepest(data) < 1e-5


def test_ids_stay_text(tmp_path):
    model, _ = simulation(hostile_scene(), tmp_path)
    renamed = {"a\nb": "a_b_2", "world": "world_2"}
    assert [model.body(k + 1).name for k in range(len(HOSTILE))] == [renamed.get(name, name) for name in HOSTILE]
