"""Guarantee 5: a person can walk from door to door, and up to each piece."""

from collections.abc import Iterator
from functools import lru_cache

import shapely

from layoutcp.scene import Room, Scene
from layoutcp.scene.walking import Walkable
from layoutcp.verify.violation import Violation, metres


def blocked_walks(scene: Scene, walkway: float) -> Iterator[Violation]:
    walkable = Walkable(scene, walkway)
    way = f"no walkway {metres(walkway)} wide"
    doors = {door.id: shapely.LineString([door.start, door.end]) for door in scene.room.doors}
    for rank, group in enumerate(joined_doors(scene.room, walkway)):
        if rank and len(group) == 1:
            continue  # the empty room cuts it off already
        shared = ([name for name in group if name in joined] for joined in walkable.door_groups)
        kept: list[str] = max(shared, key=len, default=[])
        for name in group:
            if name not in kept:
                message = f"{way} leads from {kept[0]} to {name}" if kept else f"{way} leads in from {name}"
                yield Violation(5, message, doors=(*kept[:1], name), shape=doors[name])
    for placement in scene.placements:
        if not walkable.reaches(placement):
            use = placement.piece.use
            sides = "any side" if len(use) == 4 else f"the {' or '.join(use)}"
            cause = f"{way} leads to" if any(walkable.standing_room(placement)) else "there is no room to stand at"
            yield Violation(5, f"{cause} {sides} of {placement.id}", (placement.id,), shape=placement.footprint)


@lru_cache(maxsize=8)
def joined_doors(room: Room, walkway: float) -> tuple[tuple[str, ...], ...]:
    """The groups of doors that the empty room joins, that of the main floor first."""
    return Walkable(Scene(room, ()), walkway).door_groups


def room_warnings(room: Room, walkway: float) -> list[str]:
    """A warning for each door that the empty room already cuts off from its main floor."""
    groups = joined_doors(room, walkway)
    return [
        f"{door.id} is cut off even in the empty room: no walkway {metres(walkway)} wide joins it to the main floor."
        for door in room.doors
        if not groups or door.id not in groups[0]
    ]
