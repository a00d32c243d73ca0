"""Scenes that the tests of plans and 2D exports share."""

from dataclasses import replace

from shapely import Point, affinity

from layoutcp.scene import Door, Obstacle, Piece, Placement, Room, Scene, Window, Zone
from layoutcp.spec import shipped_catalog

AWKWARD = ['<script>&"\' onload="x', "]]><!--", "a\x00b\x1b[31m\n\u202e\ud800\uffff", "寝室 ß", "w" * 3000]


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


def hall(rows=5, columns=8):
    """Dining tables with six chairs each, and a door of every kind."""
    width, depth = columns * 3.2 + 2, rows * 3.0 + 2
    doors = (
        Door("double", (1, 0), (2.6, 0), "out"),
        Door("sliding", (5, 0), (6.6, 0), "sliding"),
        Door("opening", (0, 2), (0, 4.4), "none"),
    )
    room = Room(((0, 0), (width, 0), (width, depth), (0, depth)), ("dining_hall",), doors=doors)
    placements = []
    for number in range(rows * columns):
        x, y = 2.6 + 3.2 * (number % columns), 2.5 + 3.0 * (number // columns)
        placements.append(place("dining_table", x, y, id=f"dining_table_{number + 1}"))
        for seat in range(6):
            at = x + 0.58 * (seat % 3 - 1), y + (0.74 if seat < 3 else -0.74)
            placements.append(place("chair", *at, 180 if seat < 3 else 0, id=f"chair_{6 * number + seat + 1}"))
    return Scene(room, tuple(placements))


def living_room():
    """Crowded, with raised, hung, round, L-shaped, unknown and suggested pieces, and a slanted wall."""
    room = Room(
        outline=((0, 0), (7, 0), (7, 3.4), (5.4, 5), (0, 5)),
        types=("living_room", "dining_room"),
        doors=(
            Door("door_1", (3.6, 0), (5.0, 0), "out"),
            Door("door_2", (7, 0.3), (7, 1.5), "sliding"),
            Door("door_3", (3.9, 5), (5.0, 5), "none"),
        ),
        windows=(Window("window_1", (0, 1.2), (0, 3.6)), Window("window_2", (6.8, 3.6), (5.6, 4.8))),
        obstacles=(Obstacle("radiator", ((0, 1.6), (0.1, 1.6), (0.1, 2.6), (0, 2.6)), 0.6),),
    )
    seats = [(5.3, 3.54, 180), (5.3, 1.86, 0), (4.46, 2.7, 270), (6.14, 2.7, 90)]
    placements = (
        place("corner_sofa", 1.45, 4.05, 180, shape="l_right"),
        place("coffee_table", 2.0, 3.3),
        place("rug", 2.0, 3.1),
        place("tv_stand", 1.8, 0.2),
        place("tv", 1.8, 0.2, elevation=0.5, support="tv_stand"),
        place("bookshelf", 3.02, 0.15, suggested=True),
        place("plant", 0.4, 0.4, suggested=True),
        place("side_table", 3.0, 4.77),
        place("floor_lamp", 3.5, 4.75),
        place("armchair", 3.3, 2.2, 60, suggested=True),
        place("round_table", 5.3, 2.7),
        *(place("chair", *seat, id=f"chair_{number}") for number, seat in enumerate(seats, 1)),
        place("picture", 6.985, 2.5, 90, elevation=1.25),
        Placement(Piece("aquarium", "aquarium", 1.0, 0.45, 1.2), 5.8, 0.225),
    )
    return Scene(room, placements)
