"""Figures that show whether frames, fronts and outlines came out right."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from statistics import median

import shapely

from layoutcp.scene import Placement, Scene
from tools.ithor.things import Plan, of_type, wall_gap


def sanity_figures(plans: list[Plan], rooms: Mapping[int, Scene]) -> Iterator[str]:
    for room_type in ("bedroom", "living_room"):
        scenes = [scene for scene in rooms.values() if room_type in scene.room.types]
        areas = [scene.room.polygon.area for scene in scenes]
        counts = Counter(p.piece.category for scene in scenes for p in scene.placements if p.stands_on_floor)
        yield f"{len(scenes)} of {room_type}: {min(areas):.0f} / {median(areas):.0f} / {max(areas):.0f} m²"
        yield "  on the floor: " + ", ".join(f"{count} {category}" for category, count in counts.most_common())
    yield f"Outlines with a corner cut out: {sum(len(scene.room.outline) > 4 for scene in rooms.values())}"
    windows = sum(len(of_type(plan.things, "Window")) for plan in plans if plan.number in rooms)
    yield f"Windows kept: {sum(len(scene.room.windows) for scene in rooms.values())} of {windows}"
    for number, category in ((301, "bed"), (218, "sofa")):
        p = _pieces(rooms[number], category)[0]
        size = " x ".join(f"{side:.2f}" for side in p.piece.size)
        yield f"The {category} in {number}: ({p.x:.2f}, {p.y:.2f}), rotation {p.rotation:.0f}, {size}"

    yield _share("Slanted seats that match their model's size", _seat_sizes([p for p in plans if p.number in rooms]))
    beds = [(scene, bed) for scene in rooms.values() for bed in _pieces(scene, "bed", "single_bed")]
    sofas = [(s, sofa) for s in rooms.values() if "living_room" in s.room.types for sofa in _pieces(s, "sofa")]
    for label, pieces in (("Bed heads", beds), ("Living-room sofa backs", sofas)):
        yield _share(f"{label} within 0.3 m of a wall", [wall_gap(p, s.room.polygon, -1) <= 0.3 for s, p in pieces])

    views = [math.dist(sofa.position, tv.position) for s, sofa in sofas for tv in _ahead(sofa, s, "tv")[:1]]
    yield f"Sofas with the television ahead: {len(views)} of {len(sofas)}, at a median {median(views):.1f} m"
    gaps = [_gap(sofa, table) for s, sofa in sofas for table in _ahead(sofa, s, "coffee_table")[:1]]
    yield f"Gap from a sofa to the coffee table ahead: median {median(gaps):.2f} m ({len(gaps)} sofas)"
    for table in ("Desk", "DiningTable"):
        yield _share(f"Chairs by a {table} that aim at it (kitchens too)", _chairs_aiming(plans, table))


def _share(label: str, outcomes: list[bool]) -> str:
    return f"{label}: {sum(outcomes)} of {len(outcomes)}"


def _pieces(scene: Scene, *categories: str) -> list[Placement]:
    return of_type(list(scene.placements), *categories)


def _gap(one: Placement, other: Placement) -> float:
    return one.footprint.distance(other.footprint)


def _ahead(seat: Placement, scene: Scene, category: str) -> list[Placement]:
    """Those within 45 degrees of the seat's front, nearest first."""
    offsets = ((piece, seat.to_own(piece.position)) for piece in _pieces(scene, category))
    return sorted((piece for piece, (right, forward) in offsets if abs(right) <= forward), key=lambda p: _gap(seat, p))


def _seat_sizes(plans: list[Plan]) -> list[bool]:
    return [
        all(abs(own - model) <= 0.05 for own, model in zip(seat.piece.size, plan.asset_sizes[seat.id], strict=False))
        for plan in plans
        for seat in of_type(plan.things, "Chair", "ArmChair", "Sofa")
        if 10 < seat.rotation % 90 < 80 and seat.id in plan.asset_sizes
    ]


def _chairs_aiming(plans: list[Plan], table_type: str) -> list[bool]:
    outcomes = []
    for plan in plans:
        for chair in of_type(plan.things, "Chair"):
            tables = [table for table in of_type(plan.things, table_type) if _gap(chair, table) <= 0.3]
            ray = shapely.LineString([chair.position, chair.to_room(0, 1)])
            if tables:
                outcomes.append(any(ray.intersects(table.footprint) for table in tables))
    return outcomes
