import re

import trimesh

from layoutcp.formats.table import save_scene
from tests.formats.solid_scenes import HOSTILE, assert_is_the_floor, assert_stands, from_y_up, hostile_scene, l_scene


def test_trimesh_finds_each_piece_where_it_stands(tmp_path):
    scene = l_scene()
    loaded = trimesh.load_scene(save_scene(scene, tmp_path / "room.obj"), split_objects=True, group_material=False)
    for placement in scene.placements:
        meshes = [mesh for name, mesh in loaded.geometry.items() if re.fullmatch(rf"{placement.id}(_\d+)?", name)]
        assert_stands(placement, from_y_up([point for mesh in meshes for point in mesh.triangles.reshape(-1, 3)]))
    assert_is_the_floor(scene.room, from_y_up(loaded.geometry["floor"].triangles.reshape(-1, 3)).reshape(-1, 3, 3))
    assert loaded.geometry["floor"].visual.material.name == "modern_floor"


def test_names_stay_on_their_line_and_distinct(tmp_path):
    text = save_scene(hostile_scene(), tmp_path / "my room.obj", "two\nlines\\").read_text("utf-8")
    names = re.findall(r"^o (\S+)$", text, re.M)
    assert len(set(names)) == len(names) > len(HOSTILE)
    assert [names[HOSTILE.index(name)] for name in ("a_b", "椅子", "floor")] == ["a_b", "椅子", "floor"]
    assert {line.split()[0] for line in text.splitlines()} == {"#", "mtllib", "o", "v", "vn", "usemtl", "f"}
    library = (tmp_path / re.search(r"^mtllib (\S+)$", text, re.M)[1]).read_text()
    assert set(re.findall(r"usemtl (\S+)", text)) == set(re.findall(r"newmtl (\S+)", library))
