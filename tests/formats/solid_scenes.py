"""The scene that every 3D export is tried on, and what each must show when it is read back."""

from dataclasses import replace

import numpy as np
import shapely

from layoutcp.scene import Door, Obstacle, Placement, Room, Scene, Window
from layoutcp.spec import shipped_catalog

HOSTILE = ['a "b"', "a <b>", "a b", "a_b", "a/b", "a\nb", "1'é\\", "椅子", "桌子", "floor", "room", "wall_1", "world"]


def stand(category, x, y, rotation=0.0, elevation=0.0, support=None, **changes):
    piece = replace(shipped_catalog()[category].piece(category), **changes)
    return Placement(piece, x, y, rotation, elevation, support)


def l_scene():
    """An L with its notch in the north-east, and an armchair at 30 degrees."""
    room = Room(
        ((0, 0), (6, 0), (6, 3), (3.6, 3), (3.6, 5), (0, 5)),
        ("bedroom",),
        doors=(Door("door_1", (5.7, 0), (4.85, 0)),),
        windows=(Window("window_1", (1.0, 5), (2.6, 5)),),
        obstacles=(Obstacle("column", ((0, 0), (0.4, 0), (0.4, 0.5), (0, 0.5))),),
    )
    placements = (
        stand("bed", 1.05, 3.4, 270, width=1.6, depth=2.1, height=1.0),
        stand("nightstand", 0.2, 4.5, 270, width=0.45, depth=0.4, height=0.55),
        stand("table_lamp", 0.2, 4.5, 270, 0.55, "nightstand"),
        stand("rug", 1.9, 3.4, 270, width=2.3, depth=1.6),
        stand("picture", 0.015, 3.4, 270, 1.25, depth=0.03),
        stand("armchair", 3.3, 0.9, 30),
        stand("chair", 5.2, 2.4, 180),
    )
    return Scene(room, placements)


def hostile_scene():
    chairs = (stand("chair", 0.8 + 0.6 * (k % 7), 1 + k // 7, id=name) for k, name in enumerate(HOSTILE))
    return Scene(l_scene().room, tuple(chairs))


def odd_room():
    """Clockwise, with a sharp corner, a curve, a slot thinner than a wall, and every kind of opening."""
    curve = [(6 + 2 * np.sin(turn), 2 + 2 * np.cos(turn)) for turn in np.linspace(0, np.pi, 13)]
    outline = ((-3, 0), (0, 4), (2, 4), (2, 2.5), (2.1, 2.5), (2.1, 4), *((float(x), float(y)) for x, y in curve))
    doors = (
        Door("double", (0, 0), (1.6, 0), "out"),
        Door("sliding", (2, 0), (3.4, 0), "sliding"),
        Door("arch", (4, 0), (5.5, 0), "none", height=3),
        Door("slanted", (-1.8, 1.6), (-1.2, 2.4)),
    )
    windows = (Window("bay", outline[10], outline[13]), Window("fanlight", (0, 0), (1.6, 0), 2.15, 0.3))
    return Room(outline, doors=doors, windows=windows, obstacles=(Obstacle("step", ((3, 3), (4, 3), (3, 4)), 0.3),))


def from_y_up(points):
    return np.asarray(points)[:, [0, 2, 1]] * (1, -1, 1)


def assert_stands(placement, points, tolerance=1e-4):
    """The points, z up and in metres, fill the piece's box; and a seat or bed rises at its back."""
    own = np.array([(*placement.to_own(point[:2]), point[2] - placement.elevation) for point in points])
    width, depth, height = placement.piece.size
    np.testing.assert_allclose(own.min(axis=0), (-width / 2, -depth / 2, 0), atol=tolerance, err_msg=placement.id)
    np.testing.assert_allclose(own.max(axis=0), (width / 2, depth / 2, height), atol=tolerance, err_msg=placement.id)
    if placement.piece.kind in ("bed", "armchair", "chair"):
        assert own[own[:, 2] > 0.9 * height, 1].max() < 0, f"{placement.id} faces the wrong way"


def assert_is_the_floor(room, triangles):
    floor = shapely.union_all([part for part in shapely.polygons(triangles[:, :, :2]) if part.area > 1e-9])
    assert floor.contains(room.polygon) and room.polygon.buffer(0.21).contains(floor)
    assert abs(triangles[:, :, 2].max()) < 1e-6
