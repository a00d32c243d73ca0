"""Users' own meshes: reading them, and working out the units, up axis and front that they leave unsaid."""

import io
import math
import os
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
import shapely
import trimesh
from scipy.spatial import KDTree

from layoutcp.errors import SpecError
from layoutcp.formats.solids.model import Y_UP, Finish, Model, Part, Triple, about_z, area_normals, bounds, part_from
from layoutcp.scene import MeshRef

USUAL_UP = {".glb": "y", ".obj": "y", ".stl": "z"}
LARGEST_FILE = 200_000_000

_UNPAINTED = Finish("unpainted", (0.8, 0.8, 0.8))
_USUAL_TURN = 180.0  # glTF's front is +z, which is -y once the mesh stands up; CAD has the same habit
_THINNEST = 0.002
_SAMPLES = 6000


def mesh_size(ref: MeshRef) -> Triple:
    """Width, depth and height in metres, once it stands upright and faces north."""
    low, high = bounds(_standing(ref))
    width, depth, height = np.maximum(high - low, _THINNEST).tolist()
    return width, depth, height


def mesh_model(ref: MeshRef, plain: Finish) -> Model:
    """Upright, in metres and facing +y. What the file gives no colour takes `plain`."""
    return _painted(_standing(ref), plain)


@lru_cache(maxsize=256)
def _painted(model: Model, plain: Finish) -> Model:
    return tuple(replace(part, finish=plain) if part.finish == _UNPAINTED else part for part in model)


def _standing(ref: MeshRef) -> Model:
    if Path(ref.path).suffix.lower() not in USUAL_UP:
        raise SpecError(f"the mesh {ref.path} is not in a known format. Convert it to GLB, OBJ or STL.")
    if not os.path.isfile(ref.path):
        raise SpecError(f"the mesh {ref.path} is missing. Put it back, or correct `mesh` in the catalogue.")
    status = os.stat(ref.path)
    if status.st_size > LARGEST_FILE:
        raise SpecError(f"the mesh {ref.path} is over {LARGEST_FILE // 10**6} MB. Simplify it.")
    return _stood_up(ref, (status.st_mtime_ns, status.st_size))


@lru_cache(maxsize=256)
def _stood_up(ref: MeshRef, _version: tuple[int, int]) -> Model:
    suffix, model = Path(ref.path).suffix.lower(), _read(ref.path)
    low, high = bounds(model)
    scale = ref.scale or _likely_scale(float((high - low).max()), suffix)
    if (ref.up or _likely_up(low, high, suffix)) == "y":
        model = tuple(part.turned(Y_UP.T) for part in model)
    turn = _likely_turn(model) if ref.turn is None else ref.turn
    return tuple(replace(part, vertices=part.vertices * scale).turned(about_z(turn)) for part in model)


def _read(path: str) -> Model:
    advice = "Export it again as GLB, OBJ or STL."
    try:
        with np.errstate(all="ignore"):
            scene = trimesh.load_scene(path, process=False)
            placed = (scene.graph[node] for node in scene.graph.nodes_geometry)
            meshes = [(scene.geometry[name], matrix) for matrix, name in placed]
            parts = [_part(mesh, matrix, Path(path).stem) for mesh, matrix in meshes if len(getattr(mesh, "faces", ()))]
    except Exception as error:  # trimesh's readers raise whatever a damaged file happens to cause
        raise SpecError(f"the mesh {path} is broken ({str(error)[:80] or type(error).__name__}). {advice}") from None
    if not any(len(part.faces) for part in parts):
        raise SpecError(f"the mesh {path} is broken: it has no surface. {advice}")
    return tuple(part for part in parts if len(part.faces))


def _part(mesh: trimesh.Trimesh, matrix: np.ndarray, name: str) -> Part:
    faces = mesh.faces[:, :: 1 if np.linalg.det(matrix) > 0 else -1]
    triangles = trimesh.transform_points(mesh.vertices, matrix)[faces]
    if not np.isfinite(triangles).all():
        raise ValueError("a coordinate is not a number")
    finish, uv = _finish(mesh.visual, name), getattr(mesh.visual, "uv", None)
    if finish.texture is None or uv is None:
        return part_from(replace(finish, texture=None), triangles)
    return part_from(finish, triangles, np.nan_to_num(uv)[faces])


def _finish(visual: Any, name: str) -> Finish:
    material = getattr(visual, "material", None)
    if material is None:
        if visual.kind is None:
            return _UNPAINTED
        return Finish(name, tuple((visual.face_colors[:, :3].mean(axis=0) / 255).tolist()))
    if isinstance(material, trimesh.visual.material.PBRMaterial):
        factor = np.ones(4) if material.baseColorFactor is None else material.baseColorFactor / 255
        colour, image = factor[:3] ** (1 / 2.2), material.baseColorTexture  # glTF's factors are linear
        opacity = factor[3] if material.alphaMode == "BLEND" else 1.0
        finish = Finish(name, tuple(colour.tolist()), material.roughnessFactor or 0.85, material.metallicFactor or 0.0)
        finish = replace(finish, opacity=float(opacity))
    else:
        finish, image = Finish(name, tuple((material.diffuse[:3] / 255).tolist())), material.image
        if image is not None and image.size == (2, 2):  # trimesh's stand-in for a missing material
            return _UNPAINTED
    if image is None:
        return finish
    png = io.BytesIO()
    image.convert("RGB").save(png, "PNG", compress_level=3)
    average = np.asarray(image.convert("RGB").resize((16, 16))).mean(axis=(0, 1)) / 255
    return replace(finish, colour=tuple(average.tolist()), texture=png.getvalue())


def _likely_scale(longest: float, suffix: str) -> float:
    """Metres, centimetres or millimetres, whichever makes it the size of furniture. STL is mostly in millimetres."""
    if longest <= 8:
        return 1.0
    return 0.01 if longest <= (280 if suffix == ".stl" else 350) else 0.001


def _likely_up(low: np.ndarray, high: np.ndarray, suffix: str) -> str:
    """glTF lays down y. Elsewhere, a mesh that stands on zero along only one of y and z has that axis up."""
    on_y, on_z = np.abs(low[1:]) <= 0.005 * (high - low).max()
    return USUAL_UP[suffix] if suffix == ".glb" or on_y == on_z else "y" if on_y else "z"


def _likely_turn(model: Model) -> float:
    """The front lies in the upright symmetry plane (Huang et al. 2016, section 4), on the side away from the back."""
    triangles = np.concatenate([part.vertices[part.faces] for part in model])
    squaring = _squaring_turn(triangles)
    triangles = triangles @ about_z(squaring).T
    low, high = triangles.min(axis=(0, 1)), triangles.max(axis=(0, 1))
    triangles = (triangles - (low + high) / 2) / np.maximum(high - low, 0.02 * (high - low).max())
    points, normals = _sampled(triangles)
    tree = KDTree(points)
    across_x, across_y = (_asymmetry(tree, points, normals, axis) for axis in (0, 1))
    backs = [_backness(points, normals, axis) for axis in (0, 1)]
    only_y = across_x > 2 * across_y + 0.002
    either = across_y < 2 * across_x and abs(backs[0]) > abs(backs[1]) + 0.3
    # Most furniture is wider than deep, so it takes a headboard to make a short side the back.
    has_back = abs(backs[0]) > (0.1 if high[0] - low[0] < 1.2 * (high[1] - low[1]) else 0.45)
    if (only_y or either) and has_back:
        return squaring + (270.0 if backs[0] > 0 else 90.0)
    return squaring + (0.0 if backs[1] < -0.1 else _USUAL_TURN)


def _squaring_turn(triangles: np.ndarray) -> float:
    """The least turn that lines up a mesh that was saved askew."""
    hull = shapely.multipoints(triangles[:, :, :2].reshape(-1, 2)).convex_hull
    snug = shapely.oriented_envelope(hull)
    if snug.area == 0 or snug.area > 0.85 * hull.envelope.area:
        return 0.0
    (x0, y0), (x1, y1) = snug.exterior.coords[:2]
    return 45 - (math.degrees(math.atan2(y1 - y0, x1 - x0)) + 45) % 90


def _sampled(triangles: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Points spread over the surface, always the same ones, and the normals there."""
    chance, normals = np.random.default_rng(0), area_normals(triangles)
    areas = np.linalg.norm(normals, axis=1)
    chosen = np.searchsorted(np.cumsum(areas), (np.arange(_SAMPLES) + 0.5) / _SAMPLES * areas.sum())
    points = np.einsum("ij,ijk->ik", chance.dirichlet((1, 1, 1), _SAMPLES), triangles[chosen])
    return points, normals[chosen] / areas[chosen, None]


def _asymmetry(tree: KDTree, points: np.ndarray, normals: np.ndarray, axis: int) -> float:
    """How far the mirror image lies off the surface, on average."""
    mirrored = points * np.where(np.arange(3) == axis, -1, 1)
    distance, nearest = tree.query(mirrored, k=3)
    off_plane = np.abs(np.einsum("ikj,ikj->ik", mirrored[:, None] - points[nearest], normals[nearest]))
    return float(np.maximum(off_plane, distance - 0.05).min(axis=1).mean())


def _backness(points: np.ndarray, normals: np.ndarray, axis: int) -> float:
    """Positive if the back is at the axis's high end: a backrest or headboard rises there, or it is the flatter."""
    along = points[:, axis]
    upper = along[points[:, 2] > 0.3]
    lean = 2 * float(upper.mean()) if len(upper) else 0.0
    upright = along[np.abs(normals[:, axis]) > 0.95]
    high, low = (upright > 0.485).sum(), (upright < -0.485).sum()
    return lean + 0.4 * float(high - low) / (high + low + 0.03 * _SAMPLES)
