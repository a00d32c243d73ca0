import io
import json

import numpy as np
import pytest
import trimesh

import layoutcp
from layoutcp.formats.glb import glb_bytes
from layoutcp.formats.meshes import mesh_size
from layoutcp.formats.solids.furniture import piece_model
from layoutcp.formats.table import save_scene
from layoutcp.scene import MeshRef, Scene
from tests.formats.solid_scenes import assert_stands, l_scene, stand

SIZE = 1.6, 0.8, 0.9


def couch(path, scale=1.0, up="z", degrees=0.0, offset=(0, 0, 0)):
    """A seat and a backrest, facing north until turned."""
    boxes = ([(-0.8, -0.4, 0), (0.8, 0.4, 0.4)], [(-0.8, -0.4, 0.4), (0.8, -0.25, 0.9)])
    mesh = trimesh.util.concatenate([trimesh.creation.box(bounds=np.array(box)) for box in boxes])
    mesh.apply_transform(trimesh.transformations.rotation_matrix(np.radians(degrees), (0, 0, 1)))
    points = (mesh.vertices + offset) * scale
    trimesh.Trimesh(points[:, [0, 2, 1]] * (1, 1, -1) if up == "y" else points, mesh.faces).export(path)
    return str(path)


def assert_faces_north(ref):
    placement = stand("armchair", 0, 0, width=2.0, mesh=ref)
    assert_stands(placement, np.concatenate([part.vertices for part in piece_model(placement.piece)]))


@pytest.mark.parametrize("degrees", [0, 90, 180, 270, 30])
@pytest.mark.parametrize(
    ("name", "scale", "up"), [("a.glb", 1, "y"), ("a.obj", 100, "y"), ("a.OBJ", 1, "z"), ("a.stl", 1000, "z")]
)
def test_units_up_and_front_are_worked_out(tmp_path, name, scale, up, degrees):
    ref = MeshRef(couch(tmp_path / name, scale, up, degrees))
    assert mesh_size(ref) == pytest.approx(SIZE, abs=1e-4)
    assert_faces_north(ref)


def test_what_is_given_is_not_guessed(tmp_path):
    path = couch(tmp_path / "a.stl", 1 / 0.0254, "y", offset=(5, 5, 5))
    assert mesh_size(MeshRef(path, 0.0254, "y", 0)) == pytest.approx(SIZE, abs=1e-4)
    assert mesh_size(MeshRef(path, 0.0254, "y", 90)) == pytest.approx((0.8, 1.6, 0.9), abs=1e-4)
    assert_faces_north(MeshRef(path, 0.0254, "y", 0))


def test_a_mesh_with_no_front_of_its_own_keeps_the_formats(tmp_path):
    scene = trimesh.Scene()
    scene.add_geometry(trimesh.creation.box((0.25, 0.5, 0.6)), transform=np.diag([-2.0, 2, 2, 1]))
    scene.export(tmp_path / "box.glb")
    assert mesh_size(MeshRef(str(tmp_path / "box.glb"))) == pytest.approx((0.5, 1.2, 1.0))


def test_a_changed_file_is_read_again(tmp_path):
    ref = MeshRef(couch(tmp_path / "a.obj"))
    before = mesh_size(ref)
    couch(tmp_path / "a.obj", scale=1.125)
    assert mesh_size(ref) == pytest.approx(np.multiply(before, 1.125))


def test_a_catalogues_mesh_gives_the_size_and_is_what_is_exported(tmp_path):
    couch(tmp_path / "couch.stl", 1000, degrees=90)
    (tmp_path / "mine.yaml").write_text(json.dumps({"categories": {"mine": {"like": "sofa", "mesh": "couch.stl"}}}))
    furniture = [{"category": "mine", "position": [2, 2], "rotation": 30}]
    spec = layoutcp.load_spec({"room": {"size": [4, 4]}, "furniture": furniture}, catalog=tmp_path / "mine.yaml")
    assert spec.pieces[0].size == pytest.approx(SIZE)
    loaded = trimesh.load_scene(io.BytesIO(glb_bytes(spec.furnished())), "glb")
    assert len(loaded.geometry[loaded.graph["mine"][1]].faces) == 24


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("gone.glb", None, "missing"),
        ("empty.stl", b"", "broken"),
        ("text.obj", b"not a mesh\n", "broken"),
        ("cut.glb", glb_bytes(l_scene())[:2000], "broken"),
        ("index.obj", b"v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 9\n", "broken"),
        ("nan.obj", b"v 0 0 nan\nv 1 0 0\nv 0 1 0\nf 1 2 3\n", "broken"),
        ("line.obj", b"v 0 0 0\nv 1 0 0\nv 2 0 0\nf 1 2 3\n", "broken"),
        ("noise.stl", bytes(range(256)) * 3, "broken"),
        ("model.fbx", b"x", "known format"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_missing_or_broken_mesh_is_named(tmp_path, name, content, cause):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    scene = Scene(l_scene().room, (stand("sofa", 2, 2, id="mine", mesh=MeshRef(str(tmp_path / name))),))
    with pytest.raises(layoutcp.SpecError, match=f"mine: the mesh .*{name} is .*{cause}"):
        save_scene(scene, tmp_path / "out.glb")
    assert not (tmp_path / "out.glb").exists()
