"""Pictures of solids, lit by a soft sun and the sky, with no display or GPU.

Surfaces are found at twice the picture's resolution, for smooth edges. Light is worked out at the picture's own: each
pixel of a 3 × 3 tile tries different directions of the sky against their shadow maps, and a blur then pools them.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from PIL import Image
from scipy.ndimage import uniform_filter

from layoutcp.formats.solids.model import Solid, area_normals, unit
from layoutcp.formats.solids.raster import View, rasterise

_SKY = np.array([0.77, 0.745, 0.72], np.float32)
_SUN = np.array([0.36, 0.34, 0.30], np.float32)
_TILE = 9
_BUSY = 120_000
"""Beyond this many triangles, fewer directions of the sky are tried."""


@dataclass(frozen=True)
class _Soup:
    """All triangles: (n, 3, 3) corners and their normals, (n, 3) normals of their own, and the part of each."""

    corners: np.ndarray
    normals: np.ndarray
    facing: np.ndarray
    part: np.ndarray
    colours: np.ndarray
    is_glass: np.ndarray
    """These two are by part."""

    @classmethod
    def of(cls, solids: Sequence[Solid]) -> "_Soup":
        parts = [part for solid in solids for part in solid.in_room()]
        corners = np.concatenate([part.vertices[part.faces] for part in parts])
        return cls(
            (corners - corners[0, 0] * (1, 1, 0)).astype(np.float32),
            np.concatenate([part.normals.astype(np.float32)[part.faces] for part in parts]),
            unit(area_normals(corners)).astype(np.float32),
            np.repeat(np.arange(len(parts), dtype=np.int32), [len(part.faces) for part in parts]),
            np.array([part.finish.colour for part in parts], np.float32),
            np.array([part.finish.opacity < 0.5 for part in parts]),
        )


@dataclass(frozen=True)
class _Samples:
    """The covered pixels of the picture: where each is in it and in the room, its normal and its place in its tile."""

    pixels: np.ndarray
    points: np.ndarray
    normals: np.ndarray
    tile: np.ndarray


def direction(azimuth: float, elevation: float) -> np.ndarray:
    """Degrees counter-clockwise from east, and above the horizon."""
    around, up = math.radians(azimuth), math.radians(elevation)
    return np.array([math.cos(around) * math.cos(up), math.sin(around) * math.cos(up), math.sin(up)])


def render(
    solids: Sequence[Solid], azimuth: float, elevation: float, pixels: int, boards: float | None = None
) -> Image.Image:
    """An RGBA picture of about so many pixels. With `boards`, the floor has boards that run at that angle."""
    soup, eye = _Soup.of(solids), direction(azimuth, elevation)
    view = View.framing(soup.corners.reshape(-1, 3), eye, pixels, margin=0.045)
    fine = view.doubled()
    projected = fine.project(soup.corners.reshape(-1, 3)).reshape(-1, 3, 3)
    seen, near = rasterise(projected, fine.shape)
    samples = _sample(soup, projected, seen, near, fine)
    part = np.append(soup.part, np.int32(-1))[seen]
    # A patch is what light may be shared across: one part, facing one way.
    patch = np.append(soup.part * 27 + (np.rint(soup.facing * 0.95) @ (1, 3, 9)).astype(np.int32) + 13, np.int32(-1))[
        seen
    ]

    sun = direction(azimuth + 62, 54)
    shade = np.zeros((2, view.shape[0] * view.shape[1]), np.float32)
    shade[:, samples.pixels] = _open_sky(soup, samples, pixels), _sunlit(soup, samples, sun, pixels)
    pooled = _pooled(shade.reshape(2, *view.shape), patch[::2, ::2], near[::2, ::2])
    pooled[0] = _softened(pooled[0], patch[::2, ::2], near[::2, ::2])
    sky, lit = pooled.reshape(2, -1)[:, samples.pixels]
    ambient = (0.26 + 0.8 * sky) * (
        0.93 + 0.07 * samples.normals[:, 2] + 0.1 * samples.normals @ eye.astype(np.float32)
    )
    direct = lit * np.maximum(samples.normals @ sun.astype(np.float32), 0)
    shine = (ambient[:, None] * _SKY + direct[:, None] * _SUN) ** np.float32(1 / 1.9)
    if boards is not None:
        on_floor = np.flatnonzero((np.abs(samples.points[:, 2]) < 0.1 / view.scale) & (samples.normals[:, 2] > 0.99))
        shine[on_floor] *= _boards(samples.points[on_floor], boards, 1 / view.scale)[:, None]
    shine[soup.is_glass[part[::2, ::2].ravel()[samples.pixels]]] = 1.03  # daylight
    light = np.full((shade.shape[1], 3), 0.85, np.float32)
    light[samples.pixels] = shine
    return _developed(soup.colours, part, patch, light, _outlines(part, near))


def _sample(soup: _Soup, projected: np.ndarray, seen: np.ndarray, near: np.ndarray, fine: View) -> _Samples:
    rows, columns = np.nonzero(seen[::2, ::2] >= 0)
    which = seen[2 * rows, 2 * columns]
    at = np.column_stack([2 * columns + 0.5, 2 * rows + 0.5, near[2 * rows, 2 * columns]]).astype(np.float32)
    normals = soup.facing[which]
    is_curved = np.einsum("ijk,ik->ij", soup.normals, soup.facing).min(axis=1) < 0.9995
    curved = np.flatnonzero(is_curved[which])
    spokes = projected[which[curved], :, :2] - at[curved, None, :2]
    after, before = np.roll(spokes, -1, axis=1), np.roll(spokes, 1, axis=1)
    weights = np.abs(after[..., 0] * before[..., 1] - after[..., 1] * before[..., 0]) + 1e-9
    normals[curved] = unit(np.einsum("ij,ijk->ik", weights, soup.normals[which[curved]]))
    # Users' meshes are not always wound one way.
    normals[(soup.facing @ fine.axes[2] < 0)[which]] *= -1
    return _Samples(rows * (fine.shape[1] // 2) + columns, fine.unproject(at), normals, rows % 3 * 3 + columns % 3)


class _ShadowMap:
    def __init__(self, soup: _Soup, light: np.ndarray, pixels: float) -> None:
        corners = soup.corners[soup.facing @ light.astype(np.float32) > 0].reshape(-1, 3)
        corners = corners if len(corners) else soup.corners.reshape(-1, 3)
        self.view = View.framing(corners, light, pixels, margin=0.02)
        _, self.near = rasterise(self.view.project(corners).reshape(-1, 3, 3), self.view.shape)

    def light(self, points: np.ndarray, normals: np.ndarray, nudge: np.ndarray, fade: float) -> np.ndarray:
        """The share that gets to each point, nudged along its surface. A shadow fades over `fade` metres."""
        nudge = nudge.astype(np.float32)
        lift = np.float32(1.3 / self.view.scale) - normals @ nudge
        x, y, near = self.view.project(points + nudge + normals * lift[:, None]).T
        height, width = self.view.shape
        behind = self.near[y.astype(int).clip(0, height - 1), x.astype(int).clip(0, width - 1)] - near
        return 1 - (behind > 0.5) / (1 + (behind / (fade * self.view.scale)) ** 2)


def _spiral(count: int) -> np.ndarray:
    """Directions spread evenly over the sky."""
    return np.array(
        [direction(137.508 * k, math.degrees(math.asin(0.12 + 0.86 * (k + 0.5) / count))) for k in range(count)]
    )


def _scatter(count: int) -> np.ndarray:
    """Points spread through the unit ball."""
    return np.random.default_rng(3).permutation(_spiral(count) * (1, 1, 2) - (0, 0, 1.1)) * 0.9


def _open_sky(soup: _Soup, samples: _Samples, pixels: int) -> np.ndarray:
    """The share of the sky before each sample that nothing hides."""
    count = _TILE * (1 if len(soup.part) > _BUSY else 3)
    lights, nudges, share = _spiral(count), 0.05 * _scatter(count), np.zeros(len(samples.pixels), np.float32)
    for place in range(_TILE):
        chosen = np.flatnonzero(samples.tile == place)
        points, normals = samples.points[chosen], samples.normals[chosen]
        whole = np.maximum(normals @ lights.T.astype(np.float32), 0).sum(axis=1) + 0.05 * count / _TILE
        for light, nudge in zip(lights[place::_TILE], nudges[place::_TILE], strict=True):
            reached = _ShadowMap(soup, light, pixels / (count / 2)).light(points, normals, nudge, fade=0.8)
            share[chosen] += reached * np.maximum(normals @ light.astype(np.float32), 0) * _TILE / whole
    return share


def _sunlit(soup: _Soup, samples: _Samples, sun: np.ndarray, pixels: int) -> np.ndarray:
    shadows, share = _ShadowMap(soup, sun, pixels / 2), np.zeros(len(samples.pixels), np.float32)
    nudges = 0.03 * _scatter(2 * _TILE)
    for place in range(_TILE):
        chosen = np.flatnonzero(samples.tile == place)
        points, normals = samples.points[chosen], samples.normals[chosen]
        share[chosen] = np.mean(
            [shadows.light(points, normals, nudge, fade=2.2) for nudge in nudges[place::_TILE]], axis=0
        )
    return share


def _pooled(values: np.ndarray, patch: np.ndarray, near: np.ndarray) -> np.ndarray:
    """Blur within patches. Three passes of three pixels weigh each place of the tile the same."""
    values = np.concatenate([values, [patch >= 0]])
    # A patch too small for a whole tile borrows from whatever is next to it.
    borrowed = 50 * uniform_filter(values, (1, 3, 3))
    for axis, step in ((0, patch.shape[1]), (1, 1)):
        joined = ((patch == np.roll(patch, -1, axis)) & (np.abs(near - np.roll(near, -1, axis)) < 14)).ravel()[:-step]
        flat = values.reshape(3, -1)
        for _ in range(3):
            ahead, behind = flat[:, step:] * joined, flat[:, :-step] * joined
            flat[:, :-step] += ahead
            flat[:, step:] += behind
    values += borrowed
    return np.minimum(values[:2] / np.maximum(values[2], 1), 1.1)


def _softened(sky: np.ndarray, patch: np.ndarray, near: np.ndarray) -> np.ndarray:
    """A wider blur, over the steps that single directions leave. It spares the darkness where things touch."""
    flat, patches, depths = sky.ravel(), patch.ravel(), near.ravel()
    for reach in (3, 6, 12):
        for step in (reach, reach * patch.shape[1]):
            rise = flat[step:] - flat[:-step]
            joined = (patches[step:] == patches[:-step]) & (np.abs(depths[step:] - depths[:-step]) < 14 * reach)
            flow = joined * rise / (3 + (rise * 20) ** 2)
            flat[:-step] += flow
            flat[step:] -= flow
    return flat.reshape(sky.shape)


def _boards(points: np.ndarray, angle: float, pixel: float) -> np.ndarray:
    """Each board has a tone of its own, and a fine joint."""
    along, across = points @ direction(angle, 0), points @ direction(angle + 90, 0) / 0.16
    along = along / 1.5 + np.floor(across) * 0.38
    tone = np.sin(np.floor(across) * 12.9898 + np.floor(along) * 78.233) * 43758.5453 % 1
    joint = np.minimum(0.16 * (0.5 - np.abs(across % 1 - 0.5)), 1.5 * (0.5 - np.abs(along % 1 - 0.5)))
    return 0.975 + 0.05 * tone - min(0.09, 0.0005 / pixel) * np.maximum(1 - joint / (1.5 * pixel), 0)


def _outlines(part: np.ndarray, near: np.ndarray) -> np.ndarray:
    """Where one part ends, or passes in front of itself."""
    edges = np.zeros(part.shape, bool)
    for lines, parts, depths in ((edges, part, near), (edges.T, part.T, near.T)):
        rise = depths[1:] - depths[:-1]
        ends = (parts[1:] != parts[:-1]) | (np.abs(rise) > 12)
        lines[1:] |= ends & (rise > 0)
        lines[:-1] |= ends & (rise <= 0)
    return edges


def _developed(
    colours: np.ndarray, part: np.ndarray, patch: np.ndarray, light: np.ndarray, edges: np.ndarray
) -> Image.Image:
    """Average the four fine pixels of each. They take the light of a neighbour on their own patch."""
    coarse = patch[::2, ::2].ravel()
    height, width = patch[::2, ::2].shape
    colours = np.concatenate([colours, np.zeros((1, 3), np.float32)])
    total, cover = np.zeros_like(light), np.zeros(len(light), np.float32)
    for down, right in ((0, 0), (0, 1), (1, 0), (1, 1)):
        parts, patches = part[down::2, right::2].ravel(), patch[down::2, right::2].ravel()
        colour = colours.take(parts, axis=0)
        shown, strays = colour * light, np.flatnonzero(patches != coarse)
        for step in (width + 1, width, 1):
            others = np.minimum(strays + step, len(coarse) - 1)
            matched = coarse[others] == patches[strays]
            shown[strays[matched]] = colour[strays[matched]] * light[others[matched]]
        shown[edges[down::2, right::2].ravel()] *= 0.7
        total += shown
        cover += parts >= 0
    rgba = np.column_stack([total / np.maximum(cover, 1)[:, None], cover / 4])
    return Image.fromarray((rgba.clip(0, 1) * 255 + 0.5).astype(np.uint8).reshape(height, width, 4))
