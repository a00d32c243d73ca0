"""Meshes with their finishes, and where they stand."""

import math
from dataclasses import dataclass, field, replace

import numpy as np

from layoutcp.scene import Placement

Triple = tuple[float, float, float]

Y_UP = np.array([[1.0, 0, 0], [0, 0, 1], [0, -1, 0]])
"""Takes (x, y, z) to (x, z, -y), the frame of glTF and OBJ."""

FACING_SOUTH = np.diag([-1.0, -1, 1])
"""The half turn for formats whose assets face -y."""

_CREASE = math.cos(math.radians(50))
_MOST_SMOOTHED = 16


@dataclass(frozen=True)
class Finish:
    name: str
    colour: Triple
    """sRGB, from 0 to 1. With a texture, its average."""
    roughness: float = 0.85
    metallic: float = 0.0
    opacity: float = 1.0
    texture: bytes | None = field(default=None, repr=False)
    """A PNG file."""

    @property
    def linear(self) -> Triple:
        red, green, blue = (c / 12.92 if c < 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in self.colour)
        return red, green, blue


@dataclass(frozen=True, eq=False)
class Part:
    """Triangles of one finish, wound counter-clockwise seen from outside."""

    finish: Finish
    vertices: np.ndarray
    normals: np.ndarray
    faces: np.ndarray
    uv: np.ndarray | None = None

    def turned(self, rotation: np.ndarray, offset: Triple = (0, 0, 0)) -> "Part":
        return replace(self, vertices=self.vertices @ rotation.T + offset, normals=self.normals @ rotation.T)


Model = tuple[Part, ...]


@dataclass(frozen=True)
class Solid:
    """One named thing. Pieces that look the same share a model, which faces +y from the middle of its underside."""

    name: str
    model: Model
    position: Triple = (0.0, 0.0, 0.0)
    rotation: float = 0.0
    placement: Placement | None = None

    def in_room(self) -> Model:
        return tuple(part.turned(about_z(self.rotation), self.position) for part in self.model)


def about_z(degrees: float) -> np.ndarray:
    cos, sin = (round(wave(math.radians(degrees)), 15) for wave in (math.cos, math.sin))
    return np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]])


def bounds(model: Model) -> tuple[np.ndarray, np.ndarray]:
    vertices = np.concatenate([part.vertices for part in model])
    return vertices.min(axis=0), vertices.max(axis=0)


def fitted(model: Model, size: Triple) -> Model:
    """Stretched to fill exactly that box, with the middle of its underside at the origin."""
    origin, scale = fitting(*bounds(model), size)
    return tuple(
        replace(part, vertices=(part.vertices - origin) * scale, normals=unit(part.normals / scale)) for part in model
    )


def fitting(low: np.ndarray, high: np.ndarray, size: Triple) -> tuple[np.ndarray, np.ndarray]:
    """The middle of a box's underside, and the factors that give the box that size."""
    origin = np.array([(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, low[2]])
    return origin, np.array(size) / np.maximum(high - low, 1e-12)


def unit(vectors: np.ndarray) -> np.ndarray:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-300)


def area_normals(triangles: np.ndarray) -> np.ndarray:
    """For (n, 3, 3) corners, each triangle's normal at twice the length of its area."""
    return np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])


def part_from(finish: Finish, triangles: np.ndarray, uv: np.ndarray | None = None) -> Part:
    """Join loose (n, 3, 3) triangles, which may have (n, 3, 2) texture coordinates. Gentle bends shade smoothly."""
    weighted = area_normals(triangles)
    solid = np.linalg.norm(weighted, axis=1) > 1e-14
    corners = triangles[solid].reshape(-1, 3)
    _, place = _distinct(corners.round(7))
    normals = _corner_normals(place, np.repeat(weighted[solid], 3, axis=0))
    mapping = None if uv is None else uv[solid].reshape(-1, 2)
    first, index = _distinct(np.column_stack([place, normals.round(3), *([] if mapping is None else [mapping])]))
    return Part(
        finish, corners[first], normals[first], index.reshape(-1, 3), None if mapping is None else mapping[first]
    )


def _distinct(rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """One index for each distinct row, and each row's number among those. Several times as fast as np.unique."""
    order = np.lexsort(rows.T)
    starts = np.ones(len(rows), bool)
    starts[1:] = (rows[order[1:]] != rows[order[:-1]]).any(axis=1)
    numbers = np.empty(len(rows), np.int64)
    numbers[order] = np.cumsum(starts) - 1
    return order[starts], numbers


def _corner_normals(place: np.ndarray, weighted: np.ndarray) -> np.ndarray:
    """Each corner averages, by area, the faces that meet at its place without a crease."""
    order = np.argsort(place, kind="stable")
    place, weighted = place[order], weighted[order]
    facing, total = unit(weighted), weighted.copy()
    for step in range(1, _MOST_SMOOTHED):
        one = np.flatnonzero(place[step:] == place[:-step])
        one = one[np.einsum("ij,ij->i", facing[one], facing[one + step]) > _CREASE]
        total[one] += weighted[one + step]
        total[one + step] += weighted[one]
    return unit(total)[np.argsort(order)]
