"""From iTHOR's objects to a furnished room: categories, fronts and supports."""

from collections import Counter
from dataclasses import replace

import shapely

from layoutcp.scene import Placement, Point, Room, Scene
from tools.ithor.things import Plan, of_type, rests_on, turned, wall_gap
from tools.ithor.walls import BUILT_IN, infer_outline, wall_hung, windows

ROOM_TYPES = {"bedrooms": "bedroom", "living_rooms": "living_room"}
CATEGORIES = {
    "Bed": "bed",
    "Sofa": "sofa",
    "TVStand": "tv_stand",
    "Dresser": "dresser",
    "Desk": "desk",
    "DiningTable": "dining_table",
    "CoffeeTable": "coffee_table",
    "ShelvingUnit": "bookshelf",
    "ArmChair": "armchair",
    "SideTable": "side_table",
    "Chair": "chair",
    "Ottoman": "ottoman",
    "Footstool": "ottoman",
    "FloorLamp": "floor_lamp",
    "HousePlant": "plant",
    "Television": "tv",
    "DeskLamp": "table_lamp",
}
MAY_BE_RAISED = ("HousePlant", "Television", "DeskLamp")
ON_THE_FLOOR = 0.15


def furnished_room(plan: Plan, walkable: list[Point]) -> Scene:
    known = of_type(plan.things, *CATEGORIES)
    standing = [thing for thing in known if thing.elevation < ON_THE_FLOOR]
    raised = [thing for thing in of_type(known, *MAY_BE_RAISED) if thing.elevation >= ON_THE_FLOOR]
    outline = infer_outline(standing + raised + of_type(plan.things, *BUILT_IN) + wall_hung(plan.things), walkable)

    pieces = [replace(_facing_right(thing, plan, outline), elevation=0.0, support=None) for thing in standing]
    for thing in raised:
        bases = [base for base in standing if rests_on(thing, base)] or [b for b in standing if b.id == thing.support]
        # A television on nothing hangs on a wall; a lamp or a plant stands on something built in, which is not kept.
        if bases or thing.piece.category == "Television":
            pieces.append(replace(thing, support=bases[0].id if bases else None))

    room = Room(tuple(outline.exterior.coords[:-1]), (ROOM_TYPES[plan.group],))
    room = replace(room, windows=windows(plan.things, room))
    tops = [piece.top for piece in pieces] + [window.sill + window.height for window in room.windows]
    return Scene(replace(room, height=max(room.height, max(tops) + 0.05)), _named(pieces, plan))


def _television_on(thing: Placement, plan: Plan) -> Placement | None:
    if thing.piece.category not in ("TVStand", "Dresser", "SideTable", "CoffeeTable"):
        return None
    return next((tv for tv in of_type(plan.things, "Television") if rests_on(tv, thing)), None)


def _facing_right(thing: Placement, plan: Plan, outline: shapely.Polygon) -> Placement:
    category = thing.piece.category
    if category == "Bed":
        bed = turned(thing, 2)
        pillows = [p for p in of_type(plan.things, "Pillow") if bed.footprint.contains(shapely.Point(p.position))]
        ahead = sum(bed.to_own(pillow.position)[1] for pillow in pillows) / max(len(pillows), 1)
        return thing if ahead > 0.3 else bed
    if television := _television_on(thing, plan):
        return turned(thing, round((television.rotation - thing.rotation) / 90))
    if category in ("Desk", "ShelvingUnit", "SideTable", "TVStand"):
        faces_wall = wall_gap(thing, outline, 1) < 0.15 and wall_gap(thing, outline, -1) > 0.3
        return turned(thing, 2) if faces_wall else thing
    if category in ("DiningTable", "CoffeeTable") and thing.piece.depth > thing.piece.width:
        return turned(thing, 1)  # the catalogue's tables have a long side in front
    return thing


def _category(thing: Placement, plan: Plan) -> str:
    category = CATEGORIES[thing.piece.category]
    if _television_on(thing, plan):
        return "tv_stand"
    if category == "bed" and thing.piece.width < 1.35:
        return "single_bed"
    if category == "dresser" and plan.group != "bedrooms":
        return "sideboard"
    by_a_bed = any(bed.footprint.distance(thing.footprint) <= 0.5 for bed in of_type(plan.things, "Bed"))
    return "nightstand" if category == "side_table" and thing.piece.width <= 0.9 and by_a_bed else category


def _named(things: list[Placement], plan: Plan) -> tuple[Placement, ...]:
    """Give each its category and an id made from it."""
    order = list(CATEGORIES)
    things = sorted(things, key=lambda thing: (order.index(thing.piece.category), thing.id))
    categories = [_category(thing, plan) for thing in things]
    seen: Counter[str] = Counter()
    ids = {}
    for thing, category in zip(things, categories, strict=True):
        seen[category] += 1
        ids[thing.id] = category if categories.count(category) == 1 else f"{category}_{seen[category]}"
    return tuple(
        replace(
            thing,
            piece=replace(thing.piece, id=ids[thing.id], category=category),
            support=ids[thing.support] if thing.support else None,
        )
        for thing, category in zip(things, categories, strict=True)
    )
