from dataclasses import replace

from layoutcp.scene import Door, Placement, Room, Scene
from layoutcp.spec import Spec, shipped_catalog
from layoutcp.verify import verify

DOOR = Door("door", (0.3, 0), (1.2, 0))


def box(left, bottom, right, top):
    return (left, bottom), (right, bottom), (right, top), (left, top)


def room(width=5, depth=4, doors=(DOOR,), **more):
    return Room(box(0, 0, width, depth), doors=tuple(doors), **more)


def put(category, x, y, rotation=0, size=None, *, name=None, elevation=0.0, on=None, **traits):
    piece = replace(shipped_catalog()[category].piece(name or category, size), **traits)
    return Placement(piece, x, y, rotation, elevation, on)


def block(name, left, bottom, right, top):
    """A piece with no use side."""
    size = (right - left, top - bottom, 0.7)
    return put("coffee_table", (left + right) / 2, (bottom + top) / 2, size=size, name=name)


def violations(*placements, within=None, asked=None, walkway=0.6, **spec):
    scene = Scene(within or room(), placements)
    pieces = tuple(each.piece for each in placements) if asked is None else tuple(asked)
    return verify(scene, Spec(scene.room, pieces, shipped_catalog(), **spec), walkway)


def broken(*placements, **more):
    return sorted({each.guarantee for each in violations(*placements, **more)})
