"""Small scenes, worked out on paper."""

import yaml

from layoutcp.scene import Placement, Scene
from layoutcp.spec import load_spec

# 6 x 5 m, with a door at x 0.5 to 1.5 in the south wall and a window at x 2 to 4 in the north one.
ROOM = {
    "size": [6, 5],
    "doors": [{"wall": "south", "offset": 0.5, "width": 1.0}],
    "windows": [{"wall": "north", "offset": 2, "width": 2, "sill": 0.9}],
    "zones": [{"id": "work", "outline": [[3, 0], [6, 0], [6, 2], [3, 2]]}],
}


def box(name, x, y, rotation=0, size=(1, 1, 1), **more):
    """`b_2` is of the category `b`."""
    return {
        "id": name,
        "category": name.split("_")[0],
        "size": list(size),
        "position": [x, y],
        "rotation": rotation,
    } | more


def spec_of(rule, furniture, room=ROOM, **more):
    return load_spec({"room": room, "furniture": list(furniture), "rules": [yaml.safe_load(rule)], **more})


def readings(rule, *furniture, room=ROOM):
    spec = spec_of(rule, furniture, room)
    placements = (Placement(p, *p.position, p.rotation, p.elevation or 0.0, p.support) for p in spec.pieces)
    return [reading for _, reading in spec.own_rules[0].readings(Scene(spec.room, tuple(placements)))]


def holds(rule, *furniture, room=ROOM):
    found = readings(rule, *furniture, room=room)
    assert found
    return all(reading.holds for reading in found)
