"""Scenes that the tests of plans and 2D exports share."""

from dataclasses import replace

from shapely import Point, affinity

from layoutcp.scene import Door, Obstacle, Placement, Room, Scene, Window, Zone
from layoutcp.spec import shipped_catalog


def place(category, x, y, rotation=0.0, *, id=None, elevation=0.0, support=None, **changes):
    piece = replace(shipped_catalog()[category].piece(id or category), **changes)
    return Placement(piece, x, y, rotation, elevation, support)


def l_room():
    """An L with its notch in the north-east, nothing symmetric, and an armchair at 30 degrees."""
    room = Room(
        outline=((0, 0), (6, 0), (6, 3), (3.6, 3), (3.6, 5), (0, 5)),
        types=("bedroom",),
        doors=(Door("door_1", (5.7, 0), (4.85, 0)),),
        windows=(Window("window_1", (1.0, 5), (2.6, 5)), Window("window_2", (6, 1.2), (6, 2.4))),
        obstacles=(Obstacle("column", ((0, 0), (0.4, 0), (0.4, 0.5), (0, 0.5))),),
        zones=(Zone("work", ((3.8, 1.3), (6, 1.3), (6, 3), (3.8, 3))),),
    )
    placements = (
        place("table_lamp", 0.2, 4.5, 270, elevation=0.55, support="nightstand"),
        place("bed", 1.05, 3.4, 270),
        place("nightstand", 0.2, 4.5, 270),
        place("wardrobe", 1.4, 0.3),
        place("desk", 4.9, 2.65, 180, id="my_desk"),
        place("chair", 4.9, 2.01),
        place("armchair", 3.3, 0.85, 30),
        place("rug", 1.9, 3.4, 270),
    )
    return Scene(room, placements)


def turned(scene, degrees):
    def turn(point):
        return affinity.rotate(Point(point), degrees, origin=(0, 0)).coords[0]

    def turn_outline(thing):
        return replace(thing, outline=tuple(map(turn, thing.outline)))

    def turn_ends(opening):
        return replace(opening, start=turn(opening.start), end=turn(opening.end))

    room = replace(
        turn_outline(scene.room),
        doors=tuple(map(turn_ends, scene.room.doors)),
        windows=tuple(map(turn_ends, scene.room.windows)),
        obstacles=tuple(map(turn_outline, scene.room.obstacles)),
        zones=tuple(map(turn_outline, scene.room.zones)),
    )
    moved = (
        Placement(p.piece, *turn(p.position), p.rotation + degrees, p.elevation, p.support) for p in scene.placements
    )
    return Scene(room, tuple(moved))
