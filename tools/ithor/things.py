"""iTHOR's objects, in layoutcp's frame."""

import json
import math
import zipfile
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import shapely

from layoutcp.scene import Piece, Placement

FIRST_PLAN = {"kitchens": 1, "living_rooms": 201, "bedrooms": 301}


class Plan(NamedTuple):
    """One scene. A thing's category is still iTHOR's type, and its `support` the thing that iTHOR says it touches."""

    number: int
    group: str
    things: list[Placement]
    asset_sizes: dict[str, tuple[float, float]]
    """Width and depth of the unturned model, by the thing's id."""


def read_plans(wheel: Path) -> list[Plan]:
    with zipfile.ZipFile(wheel) as archive:
        scenes = json.loads(archive.read("procthor/databases/ai2thor-object-metadata.json"))
        assets = json.loads(archive.read("procthor/databases/asset-database.json"))
    boxes = {asset["assetId"]: asset["boundingBox"] for group in assets.values() for asset in group}
    return [
        Plan(
            first + index,
            group,
            [_thing(entry) for entry in entries],
            {e["objectId"]: (box["x"], box["z"]) for e in entries if (box := boxes.get(e["assetId"]))},
        )
        for group, first in FIRST_PLAN.items()
        for index, entries in enumerate(scenes[group])
    ]


def _thing(entry: dict[str, Any]) -> Placement:
    """Unity is left-handed with y up, and turns clockwise. An object's `position` is only a pivot."""
    box, rotation = entry["objectOrientedBoundingBox"], -entry["rotation"]["y"] % 360
    if entry["objectType"] == "Window":
        box, rotation = None, 0.0
    corners = np.array((box or entry["axisAlignedBoundingBox"])["cornerPoints"])[:, [0, 2, 1]]
    cos, sin = math.cos(math.radians(rotation)), math.sin(math.radians(rotation))
    axes = np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
    own = corners @ axes.T
    low, high = own.min(axis=0), own.max(axis=0)
    x, y, _ = ((low + high) / 2 @ axes).tolist()
    touched = [name for name in entry["parentReceptacles"] or () if not name.startswith(("Floor", "Chair"))]
    piece = Piece(entry["objectId"], entry["objectType"], *(high - low).tolist())
    return Placement(piece, x, y, rotation, float(low[2]), touched[0] if touched else None)


def of_type(things: list[Placement], *categories: str) -> list[Placement]:
    return [thing for thing in things if thing.piece.category in categories]


def turned(thing: Placement, quarters: int) -> Placement:
    """The same box, with another side as its front."""
    piece = replace(thing.piece, width=thing.piece.depth, depth=thing.piece.width) if quarters % 2 else thing.piece
    return replace(thing, piece=piece, rotation=(thing.rotation + 90 * quarters) % 360)


def rests_on(thing: Placement, base: Placement) -> bool:
    return abs(thing.elevation - base.top) < 0.15 and base.footprint.contains(shapely.Point(thing.position))


def wall_gap(thing: Placement, outline: shapely.Polygon, ahead: int) -> float:
    """From the front (`ahead` 1) or the back (-1) straight to the outline."""
    ray = shapely.LineString([thing.position, thing.to_room(0, 50 * ahead)])
    return shapely.Point(thing.position).distance(ray.intersection(outline.exterior)) - thing.piece.depth / 2
