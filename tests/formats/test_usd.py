import numpy as np
import pytest

from layoutcp.formats.table import save_scene
from tests.formats.solid_scenes import HOSTILE, assert_is_the_floor, assert_stands, hostile_scene, l_scene

pytest.importorskip("pxr", reason="needs the extra `usd`")
from pxr import Usd, UsdGeom, UsdShade, UsdValidation


def triangles_of(prim):
    found = []
    for mesh in map(UsdGeom.Mesh, prim.GetChildren()):
        matrix = np.array(mesh.ComputeLocalToWorldTransform(0))
        points = np.array(mesh.GetPointsAttr().Get()) @ matrix[:3, :3] + matrix[3, :3]
        found.append(points[np.array(mesh.GetFaceVertexIndicesAttr().Get())])
        assert UsdShade.MaterialBindingAPI(mesh).ComputeBoundMaterial()[0]
    return np.concatenate(found).reshape(-1, 3, 3)


def complaints(stage):
    validators = UsdValidation.ValidationRegistry().GetOrLoadAllValidators()
    return [error.GetMessage() for error in UsdValidation.ValidationContext(validators).Validate(stage)]


@pytest.mark.parametrize("suffix", [".usd", ".usda", ".usdc", ".usdz"])
def test_usd_finds_each_piece_where_it_stands(tmp_path, suffix):
    scene = l_scene()
    stage = Usd.Stage.Open(str(save_scene(scene, tmp_path / f"room{suffix}")))
    assert (UsdGeom.GetStageUpAxis(stage), UsdGeom.GetStageMetersPerUnit(stage)) == ("Z", 1.0)
    for placement in scene.placements:
        assert_stands(placement, triangles_of(stage.GetPrimAtPath(f"/World/Furniture/{placement.id}")).reshape(-1, 3))
    assert_is_the_floor(scene.room, triangles_of(stage.GetPrimAtPath("/World/Room/floor")))
    assert complaints(stage) == []


def test_ids_that_are_not_identifiers_become_display_names(tmp_path):
    stage = Usd.Stage.Open(str(save_scene(hostile_scene(), tmp_path / "room.usda", 'a """ caption')))
    pieces = stage.GetPrimAtPath("/World/Furniture").GetChildren()
    assert [prim.GetMetadata("displayName") for prim in pieces] == [name.replace("\n", " ") for name in HOSTILE]
    assert complaints(stage) == []
