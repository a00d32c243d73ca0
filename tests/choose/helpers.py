"""Specs to complete, and what comes of them."""

from collections import Counter

from layoutcp.choose import complete
from layoutcp.priors import load_priors
from layoutcp.solver.furnish import furnish
from layoutcp.spec import load_spec


def spec_of(size, room_type=None, **keys):
    room = {
        "size": list(size),
        "doors": [{"wall": "south", "offset": 0.3, "width": 0.85}],
        "windows": [{"wall": "north", "offset": 0.3 * size[0], "width": 0.4 * size[0]}],
        **({"type": room_type} if room_type else {}),
    }
    return load_spec({"room": room, "solve": {"layouts": 1}, **keys})


def completed(size, room_type=None, *, learned=None, **keys):
    return complete(spec_of(size, room_type, **keys), learned or load_priors(None))[0]


def suggested(spec):
    return Counter(piece.category for piece in spec.pieces if piece.suggested)


def best(spec):
    return furnish(spec)[1].layouts[0]


def placed(found):
    return Counter(placement.piece.category for placement in found.scene.placements)
