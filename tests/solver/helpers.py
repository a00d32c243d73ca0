import math
import random

import shapely

from layoutcp.solver.furnish import furnish
from layoutcp.spec import load_spec

DOOR = [{"wall": "south", "offset": 0.3, "width": 0.85}]


def room(size=(4.2, 3.8), kind="bedroom", **more):
    return {"type": kind, "size": list(size), "doors": DOOR, "windows": [{"wall": "north", "width": 1.4}], **more}


def solved(furniture, layouts=1, **spec):
    spec = {"room": room(), "furniture": furniture, **spec, "solve": {"layouts": layouts, **spec.get("solve", {})}}
    return furnish(load_spec(spec))[1]


def first(furniture, **spec):
    return solved(furniture, **spec).layouts[0].scene


def gap(scene, one, other):
    return scene[one].footprint.distance(scene[other].footprint)


def to_wall(scene, name):
    return scene[name].footprint.distance(scene.room.polygon.exterior)


def random_room(rng: random.Random):
    """A rectangle with corners cut out or cut off, at any angle and in either winding."""
    width, depth = rng.uniform(3.2, 7), rng.uniform(3.2, 6)
    shape = shapely.box(0, 0, width, depth)
    for x, y in rng.sample([(0, 0), (width, 0), (width, depth), (0, depth)], rng.randint(0, 2)):
        dx, dy = rng.uniform(0.05, width * 0.4), rng.uniform(0.05, depth * 0.4)
        notch = shapely.box(x - dx, y - dy, x + dx, y + dy)
        bevel = shapely.Polygon([(x - dx, y), (x, y - dy), (x + dx, y), (x, y + dy)])
        shape = shape.difference(rng.choice((notch, bevel)))
    shape = shapely.affinity.rotate(shape.simplify(1e-6), rng.choice((0, rng.uniform(0, 360))))
    outline = [[round(x, 3), round(y, 3)] for x, y in shape.exterior.coords[:-1]][:: rng.choice((1, -1))]
    lengths = [math.dist(a, b) for a, b in zip(outline, outline[1:] + outline[:1], strict=True)]
    walls = [k for k, length in enumerate(lengths) if length > 1.5]
    rng.shuffle(walls)

    def opening(k, size):
        return {"wall": k + 1, "offset": round(rng.uniform(0.05, lengths[k] - size - 0.05), 2), "width": size}

    swings = ("in", "in", "out", "sliding", "none")
    doors = [
        opening(k, rng.choice((0.8, 0.9, 1.3))) | {"swing": rng.choice(swings)} for k in walls[1 : rng.randint(1, 3)]
    ]
    spot = shape.representative_point()
    column = shapely.box(spot.x, spot.y, spot.x + 0.25, spot.y + 0.25)
    obstacles = [{"id": "column", "outline": [list(p) for p in column.exterior.coords]}] if rng.random() < 0.2 else []
    return {"outline": outline, "doors": doors, "windows": [opening(walls[0], 1.2)], "obstacles": obstacles}


GROUPS = (
    ["bed", {"category": "nightstand", "count": 2}, "table_lamp"],
    ["single_bed", "nightstand", "rug"],
    ["sofa", "coffee_table", "tv_stand", "tv"],
    ["corner_sofa", "floor_lamp"],
    ["l_desk", "chair", "monitor"],
    ["round_table", {"category": "chair", "count": [2, 4]}],
    ["wardrobe", "mirror"],
    [{"category": "bookshelf", "count": [1, 3]}, "plant"],
    [{"category": "aquarium", "size": ["3 ft 1 in", "17 in", 1.1], "use": "front"}],
    ["piano", "stool", "picture"],
)


def random_spec(seed):
    rng = random.Random(seed)
    furniture = [line for group in rng.sample(GROUPS, rng.randint(1, 3)) for line in group]
    return {"room": random_room(rng), "furniture": furniture, "solve": {"layouts": 2, "seed": seed, "effort": 0.3}}
