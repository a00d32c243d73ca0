import copy

import layoutcp
from layoutcp.solver.outcome import Found, Outcome

ROOM = {
    "type": "bedroom",
    "size": [4, 3.6],
    "doors": [{"wall": "south", "offset": 0.3, "width": 0.85}],
    "windows": [{"wall": "north", "offset": 1.2, "width": 1.5}],
}
SMALL = {"room": ROOM, "furniture": ["single_bed", "wardrobe"]}
_FURNITURE = {
    "bed": {"position": [2.95, 1.9], "rotation": 90},
    "wardrobe": {"position": [0.3, 2.8], "rotation": 270},
    "nightstand": {"position": [3.8, 2.95], "rotation": 90},
    "table_lamp": {"position": [3.8, 2.95], "rotation": 90, "elevation": 0.55, "support": "nightstand"},
}


def furnished(**changes):
    """A good bedroom with every piece pinned; each keyword changes or adds the piece of that category."""
    pieces = [{"category": name, **_FURNITURE.get(name, {}), **changes.get(name, {})} for name in _FURNITURE | changes]
    return copy.deepcopy({"room": ROOM, "furniture": pieces})


def result_of(source, layouts=1):
    """A result that holds a furnished spec's own layout, made with no solver."""
    spec = layoutcp.load_spec(source)
    found = tuple(Found(spec.furnished(), 7 + k, 7, {"mask": 7 + k}) for k in range(layouts))
    return layoutcp.Result.from_outcome(spec, Outcome(found[-1].status, 0.6, found))


def poses(layout):
    return {item.id: (round(item.x, 3), round(item.y, 3), round(item.rotation) % 360) for item in layout.items}
