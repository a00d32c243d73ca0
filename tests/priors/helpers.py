"""Small corpora with a habit planted in them."""

import random
from dataclasses import replace

import numpy as np

from layoutcp.scene import Door, Placement, Room, Scene, Window
from layoutcp.spec import shipped_catalog


def piece(category, piece_id=None, size=None, **changes):
    return replace(shipped_catalog()[category].piece(piece_id or category, size), **changes)


def put(category, x, y, rotation=0, piece_id=None, size=None, **rest):
    return Placement(piece(category, piece_id, size), x, y, rotation, **rest)


def room(width=5.0, depth=4.0, *, door=True, window=True, types=("bedroom",)):
    """The door is at the west end of the south wall, and the window in the middle of the north wall."""
    return Room(
        ((0, 0), (width, 0), (width, depth), (0, depth)),
        types,
        doors=(Door("door_1", (0.2, 0), (1.0, 0)),) * door,
        windows=(Window("window_1", (width / 2 - 0.6, depth), (width / 2 + 0.6, depth)),) * window,
    )


def moved(scene, degrees, mirrored=False, shift=(3.0, -7.0)):
    """The same scene, seen in another frame."""

    def point(p):
        z = complex(-p[0] if mirrored else p[0], p[1]) * np.exp(1j * np.radians(degrees)) + complex(*shift)
        return float(z.real), float(z.imag)

    def opening(o):
        return replace(o, start=point(o.start), end=point(o.end))

    def placement(p):
        x, y = point(p.position)
        return replace(p, x=x, y=y, rotation=((-p.rotation if mirrored else p.rotation) + degrees) % 360)

    old = scene.room
    new = replace(
        old,
        outline=tuple(map(point, old.outline)),
        doors=tuple(map(opening, old.doors)),
        windows=tuple(map(opening, old.windows)),
    )
    return Scene(new, tuple(map(placement, scene.placements)))


def corpus(furnish, rooms=8, *, size=(5.0, 4.0), mirror=True, **room_options):
    """Rooms of slightly different sizes, furnished by `furnish(width, depth)`, each turned its own way."""
    generator = random.Random(0)
    scenes = []
    for number in range(rooms):
        width, depth = (side * generator.uniform(0.96, 1.08) for side in size)
        scene = Scene(room(width, depth, **room_options), tuple(furnish(width, depth)))
        scenes.append(moved(scene, generator.choice((0, 90, 180, 270, 17, 110)), mirror and number % 2 == 1))
    return scenes


def desk_beside_bed(width, depth):
    return [put("bed", width - 1.05, depth - 0.85, 90), put("desk", width - 0.35, depth - 2.5, 90)]


def desk_across_the_room(width, depth):
    return [put("bed", width - 1.05, depth - 0.85, 90), put("desk", 0.35, 1.8, 270)]
