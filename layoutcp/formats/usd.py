"""OpenUSD, z up and in metres: /World/Furniture/<id>, /World/Room/<id>, and the models and looks that they share."""

import os
import tempfile
from pathlib import Path

from pxr import Gf, Kind, Sdf, Usd, UsdGeom, UsdShade, Vt

from layoutcp.files import write_atomically
from layoutcp.formats.solids.assembly import named_finishes, scene_solids
from layoutcp.formats.solids.model import Finish, Model, Part, Solid
from layoutcp.formats.solids.naming import NOT_AN_IDENTIFIER, distinct_names, printable
from layoutcp.scene import Scene

_ZIP_DATE = 946_728_000  # a package records its files' times, so they get a fixed one


def save(scene: Scene, path: Path, caption: str = "") -> None:
    stage, suffix = _stage(scene, caption), Path(path).suffix.lower()
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "scene.usda" if suffix == ".usda" else "scene.usdc")
        stage.GetRootLayer().Export(str(file))
        if suffix == ".usdz":
            os.utime(file, (_ZIP_DATE, _ZIP_DATE))
            with Sdf.ZipFileWriter.CreateNew(str(file.with_suffix(suffix))) as package:
                package.AddFile(str(file), file.name)
            file = file.with_suffix(suffix)
        write_atomically(path, file.read_bytes())


def _stage(scene: Scene, caption: str) -> Usd.Stage:
    solids, stage = scene_solids(scene), Usd.Stage.CreateInMemory()
    UsdGeom.SetStageUpAxis(stage, UsdGeom.Tokens.z)
    UsdGeom.SetStageMetersPerUnit(stage, 1.0)
    stage.GetRootLayer().documentation = printable(caption)
    for group, kind in (("", Kind.Tokens.assembly), ("/Furniture", Kind.Tokens.group), ("/Room", Kind.Tokens.group)):
        Usd.ModelAPI(UsdGeom.Xform.Define(stage, f"/World{group}")).SetKind(kind)
    stage.SetDefaultPrim(stage.GetPrimAtPath("/World"))
    UsdGeom.Scope.Define(stage, "/World/Looks")
    looks = {finish: _look(stage, name, finish) for finish, name in named_finishes(solids).items()}
    stage.CreateClassPrim("/World/Models")
    shared: dict[Model, str] = {}
    for name, solid in zip(distinct_names([solid.name for solid in solids], NOT_AN_IDENTIFIER), solids, strict=True):
        if solid.model not in shared:
            shared[solid.model] = f"/World/Models/{name}"
            UsdGeom.Xform.Define(stage, shared[solid.model])
            part_names = distinct_names([looks[part.finish].GetPrim().GetName() for part in solid.model])
            for part_name, part in zip(part_names, solid.model, strict=True):
                _mesh(stage, f"{shared[solid.model]}/{part_name}", part, looks[part.finish])
        _place(stage, name, solid, shared[solid.model])
    return stage


def _place(stage: Usd.Stage, name: str, solid: Solid, model: str) -> None:
    xform = UsdGeom.Xform.Define(stage, f"/World/{'Furniture' if solid.placement else 'Room'}/{name}")
    xform.AddTranslateOp().Set(Gf.Vec3d(*solid.position))
    xform.AddRotateZOp(UsdGeom.XformOp.PrecisionDouble).Set(float(solid.rotation))
    prim = xform.GetPrim()
    prim.GetReferences().AddInternalReference(model)
    Usd.ModelAPI(prim).SetKind(Kind.Tokens.component)
    prim.SetMetadata("displayName", printable(solid.name))
    if solid.placement:
        prim.SetCustomDataByKey("category", printable(solid.placement.piece.category))


def _mesh(stage: Usd.Stage, path: str, part: Part, look: UsdShade.Material) -> None:
    mesh = UsdGeom.Mesh.Define(stage, path)
    points = Vt.Vec3fArray.FromNumpy(part.vertices.round(6) + 0)
    mesh.CreatePointsAttr(points)
    mesh.CreateExtentAttr(UsdGeom.PointBased.ComputeExtent(points))
    mesh.CreateNormalsAttr(Vt.Vec3fArray.FromNumpy(part.normals.round(4) + 0))
    mesh.SetNormalsInterpolation(UsdGeom.Tokens.vertex)
    mesh.CreateFaceVertexCountsAttr([3] * len(part.faces))
    mesh.CreateFaceVertexIndicesAttr(part.faces.ravel().tolist())
    mesh.CreateSubdivisionSchemeAttr(UsdGeom.Tokens.none)
    mesh.CreateDisplayColorAttr([Gf.Vec3f(*part.finish.linear)])
    UsdShade.MaterialBindingAPI.Apply(mesh.GetPrim()).Bind(look)


def _look(stage: Usd.Stage, name: str, finish: Finish) -> UsdShade.Material:
    material = UsdShade.Material.Define(stage, f"/World/Looks/{name}")
    shader = UsdShade.Shader.Define(stage, f"/World/Looks/{name}/Surface")
    shader.CreateIdAttr("UsdPreviewSurface")
    shader.CreateInput("diffuseColor", Sdf.ValueTypeNames.Color3f).Set(Gf.Vec3f(*finish.linear))
    for key in ("roughness", "metallic", "opacity"):
        shader.CreateInput(key, Sdf.ValueTypeNames.Float).Set(getattr(finish, key))
    material.CreateSurfaceOutput().ConnectToSource(shader.ConnectableAPI(), "surface")
    return material
