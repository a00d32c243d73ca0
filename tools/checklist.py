"""Would someone live here? What can be measured of that, independently of the rule packs.

Each check's docstring states its thresholds, in metres; `python -m tools.checklist` lists them.
"""

import inspect
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import combinations, pairwise

import shapely
from shapely.ops import substring

from layoutcp.scene import SIDES, Obstacle, Placement, Scene, Side
from layoutcp.scene.walking import Walkable
from tools.gauges import WALKER, Gauges, bearing, edge, nearest, span, strip, turn_between

FLUSH = 0.052
SLACK = 0.01
FLANKS: tuple[Side, ...] = ("left", "right")
SAFETY_ZONES: dict[str, dict[Side, float]] = {
    "treadmill": {"left": 0.5, "right": 0.5, "back": 2.0},
    "exercise_bike": {"left": 0.6, "right": 0.6},
    "weight_bench": {"left": 0.6, "right": 0.6},
    "table_tennis": {"left": 1.5, "right": 1.5, "front": 0.9, "back": 0.9},
    "pool_table": dict.fromkeys(SIDES, 1.47),
}

Findings = Iterator[tuple[str, float]]
"""The id of what misses, and the measurement."""
CHECKS: list[Callable[[Gauges], Findings]] = []


@dataclass(frozen=True)
class Miss:
    kind: str
    piece: str
    measured: float

    def __str__(self) -> str:
        return f"{self.kind}({self.piece} {self.measured:.2f})"


def misses(scene: Scene) -> list[Miss]:
    gauges = Gauges(scene)
    return [Miss(check.__name__, piece, measured) for check in CHECKS for piece, measured in check(gauges)]


def changed_share(one: Scene, other: Scene) -> float:
    """The share of the unpinned floor area that has turned or moved 0.75 m. Swapping like pieces changes nothing."""
    free = [each for each in one.placements if each.stands_on_floor and each.piece.position is None]

    def stayed(old: Placement, new: Placement) -> bool:
        alike = (old.piece.category, old.piece.size) == (new.piece.category, new.piece.size)
        still = math.dist(old.position, new.position) < 0.75 - SLACK
        return alike and still and turn_between(old, new, old.piece.same_every) < 1

    moved = sum(old.piece.area for old in free if not any(stayed(old, new) for new in other.placements))
    return moved / sum(each.piece.area for each in free) if free else 1.0


def _check(function: Callable[[Gauges], Findings]) -> Callable[[Gauges], Findings]:
    CHECKS.append(function)
    return function


@_check
def off_wall(g: Gauges) -> Findings:
    """Storage, pianos and bed heads are within 0.05 of a solid wall; a single bed may lie along one instead."""
    for each in g.named("storage", "piano", "bed", "single_bed"):
        sides: tuple[Side, ...] = ("back", *FLANKS) if each.piece.kind == "single_bed" else ("back",)
        if (gap := min(g.from_wall(each, side) for side in sides)) > FLUSH:
            yield each.id, gap


@_check
def front_blocked(g: Gauges) -> Findings:
    """Storage has 0.6 of clear floor in front, and a wardrobe 0.9."""
    for each in g.named("storage"):
        if (clear := g.clear(each, "front")) < (0.9 if each.piece.kind == "wardrobe" else 0.6) - SLACK:
            yield each.id, clear


@_check
def window_blocked(g: Gauges) -> Findings:
    """Nothing taller than 1.3 covers more than 0.1 of a window from within 0.5 of it."""
    for each in g.scene.placements:
        for window in g.room.windows if each.top > 1.3 + SLACK else ():
            if each.top > window.sill and (covered := g.before_window(each, window, 0.5)) > 0.1 + SLACK:
                yield each.id, covered


@_check
def stray_accent(g: Gauges) -> Findings:
    """Plants, floor lamps and water dispensers are within 0.15 of a wall or 0.3 of a seat."""
    for each in g.named("plant", "floor_lamp", "water_dispenser"):
        by_seat = any("seat" in other.piece.tags for other in g.scene.around(each.footprint, 0.3 + SLACK))
        if each.stands_on_floor and not by_seat and (gap := g.walls.distance(each.footprint)) > 0.15 + SLACK:
            yield each.id, gap


@_check
def sliver(g: Gauges) -> Findings:
    """No gap of 0.08 to 0.3 lies beside or behind storage, a bed, nightstand, sofa, desk or piano."""
    for each in g.named("storage", "sleeping", "nightstand", "sofa", "desk", "piano"):
        gaps = [gap for side in SIDES[1:] if 0.08 < (gap := g.clear(each, side)) < 0.3 - SLACK]
        if gaps:
            yield each.id, min(gaps)


@_check
def off_centre(g: Gauges) -> Findings:
    """A double bed, sofa, TV stand or lone shared table is within 0.2 of the middle of its wall, the room, its free
    stretch, a window or another such piece; or its group ends at a wall."""
    tables = g.named("shared_table")
    anchors = g.named("bed", "sofa", "tv_stand") + (tables if len(tables) == 1 else [])
    for each in anchors:
        poses = [each]
        if each in tables:
            piece = replace(each.piece, width=each.piece.depth, depth=each.piece.width)
            poses.append(replace(each, piece=piece, rotation=each.rotation + 90))
        if (off := min(_off_centre(g, pose, anchors) for pose in poses)) > 0.2:
            yield each.id, off


def _off_centre(g: Gauges, anchor: Placement, anchors: list[Placement]) -> float:
    group = g.scene.around(anchor.footprint, 0.1)
    to_walls = [g.clear(anchor, side, g.standing) for side in FLANKS]
    to_others = [g.clear(anchor, side, group) for side in FLANKS]
    reach = [anchor.to_own(corner)[0] for each in group if each.stands_on_floor for corner in each.corners] or [0.0]
    half = anchor.piece.width / 2
    if min(to_walls[0] + half + min(reach), to_walls[1] + half - max(reach)) <= 0.1:
        return 0.0
    behind = [wall for wall in g.room.solid_walls if span(wall.start, wall.end).dwithin(edge(anchor, "back"), 0.1)]
    lines = [span(each.start, each.end) for each in behind] + [span(each.start, each.end) for each in g.room.windows]
    middles = [line.centroid.coords[0] for line in lines] + [each.position for each in anchors if each.id != anchor.id]
    between = (abs(left - right) / 2 for left, right in (to_walls, to_others))
    return min(*between, *(abs(anchor.to_own(middle)[0]) for middle in middles))


@_check
def floor_split(g: Gauges) -> Findings:
    """The furniture cuts a person 0.5 wide off from no more than 1 m², or a tenth of the free floor if that is more."""
    open_before = Walkable(Scene(g.room, ()), WALKER).region
    lost = [
        part for part in g.walkable.parts if not part.intersects(g.walkable.region) and part.intersects(open_before)
    ]
    if (area := sum(part.buffer(WALKER / 2).area for part in lost)) > max(1.0, g.walkable.free.area / 10):
        yield "floor", area


@_check
def detour(g: Gauges) -> Findings:
    """The way from door to door is at most 1.3 times that in the empty room, plus 1."""
    empty = Walkable(Scene(g.room, ()), WALKER)
    for one, other in combinations(g.room.doors, 2):
        direct, way = (_way(walkable, one.middle, other.middle) for walkable in (empty, g.walkable))
        if direct is not None and way is not None and way.length > 1.3 * direct.length + 1:
            yield f"{one.id}-{other.id}", way.length - direct.length


def _way(walkable: Walkable, start: tuple[float, float], goal: tuple[float, float]) -> shapely.LineString | None:
    path = walkable.path(start, goal)
    return None if path is None else shapely.LineString([start, *path, goal])


@_check
def bed_side_closed(g: Gauges) -> Findings:
    """A person 0.5 wide can walk up to both sides of a double bed, at least 0.5 from its foot."""
    for bed in g.named("bed"):
        for side in FLANKS:
            bedside = substring(edge(bed, side), 0, bed.piece.depth - 0.5)
            if not g.walkable.region.dwithin(bedside, WALKER / 2 + SLACK):
                yield bed.id, g.clear(bed, side, g.named("nightstand"))


@_check
def nightstand_astray(g: Gauges) -> Findings:
    """A nightstand is within 0.15 of a bed's side and 0.6 of its head; a double bed's two are on either side."""
    taken = set()
    for stand in g.named("nightstand"):
        if bed := nearest(stand, g.named("sleeping")):
            right, forward = bed.to_own(stand.position)
            gap, place = stand.footprint.distance(bed.footprint), (bed.id, right > 0)
            at_pillow = abs(right) > bed.piece.width / 2 and abs(forward + bed.piece.depth / 2) <= 0.6
            if gap > 0.15 or not at_pillow or (place in taken and bed.piece.kind == "bed"):
                yield stand.id, gap
            taken.add(place)


@_check
def head_under_window(g: Gauges) -> Findings:
    """No more than 0.1 of a window is within 0.3 behind a bed's head."""
    for bed in g.named("sleeping"):
        yield from _window_behind(g, bed, 0.3)


def _window_behind(g: Gauges, placement: Placement, depth: float) -> Findings:
    behind = edge(placement, "back").buffer(depth, cap_style="flat")
    for window in g.room.windows:
        line = span(window.start, window.end)
        parallel = abs(placement.to_own(window.start)[1] - placement.to_own(window.end)[1]) < window.width / 2
        if parallel and (shared := line.intersection(behind).length) > 0.1 + SLACK:
            yield placement.id, shared


@_check
def head_by_door(g: Gauges) -> Findings:
    """A bed's head is at least 0.6 from every door."""
    for bed in g.named("sleeping"):
        for door in g.room.doors:
            if (gap := edge(bed, "back").distance(span(door.start, door.end))) < 0.6 - SLACK:
                yield bed.id, gap


def _viewing(g: Gauges) -> Iterator[tuple[Placement, Placement]]:
    """Each screen, with the sofa that looks most directly at it."""
    sofas = g.named("sofa")
    for screen in (g.named("tv") or g.named("tv_stand")) if sofas else ():
        yield min((bearing(sofa, screen.position), k, sofa) for k, sofa in enumerate(sofas))[2], screen


@_check
def tv_not_faced(g: Gauges) -> Findings:
    """Sofa and TV face each other within 15°, at most 0.5 off each other's axis, with nothing over 0.8 high between."""
    for sofa, screen in _viewing(g):
        right, forward = sofa.to_own(screen.position)
        between = g.scene.around(span(sofa.position, screen.position))
        hidden = any(each.top > 0.8 and each.id not in (sofa.id, screen.id, screen.support) for each in between)
        if turn_between(sofa, screen) < 165 or forward < 0 or abs(right) > 0.5 + SLACK or hidden:
            yield screen.id, abs(right)


@_check
def dining_in_lounge(g: Gauges) -> Findings:
    """A shared table and its chairs are 0.6 from sofas and coffee tables, and not between sofa and TV."""
    lounge = [each.footprint for each in g.named("sofa", "coffee_table")]
    views = [shapely.MultiPolygon([sofa.footprint, screen.footprint]).convex_hull for sofa, screen in _viewing(g)]
    for table in g.named("shared_table") if lounge else ():
        chairs = [chair.footprint for chair in g.named("chair") if g.table_of(chair) == table]
        group = shapely.GeometryCollection([table.footprint, *chairs])
        gap = float(shapely.distance(lounge, group).min())
        if gap < 0.6 - SLACK or any(view.buffer(-0.1).intersects(group) for view in views):
            yield table.id, gap


@_check
def tv_distance(g: Gauges) -> Findings:
    """Sofa and TV are at least 2 apart, centre to centre, and at most 4, front to front."""
    for sofa, screen in _viewing(g):
        apart = math.dist(sofa.position, screen.position)
        if apart < 2 - SLACK or sofa.footprint.distance(screen.footprint) > 4 + SLACK:
            yield screen.id, apart


@_check
def tv_before_window(g: Gauges) -> Findings:
    """No more than 0.1 of a window is within 1 behind the TV."""
    for screen in g.named("tv") or g.named("tv_stand"):
        yield from _window_behind(g, screen, 1.0)


@_check
def coffee_table_astray(g: Gauges) -> Findings:
    """The coffee table is 0.35 to 0.5 before a sofa and, unless that is an L, within 0.1 of its axis."""
    for table in g.named("coffee_table"):
        if sofa := nearest(table, g.named("sofa")):
            right, forward = sofa.to_own(table.position)
            gap = table.footprint.distance(sofa.footprint)
            centred = len(sofa.piece.boxes) > 1 or (abs(right) <= 0.1 and forward > 0)
            if not centred or not 0.35 - SLACK <= gap <= 0.5 + SLACK:
                yield table.id, gap


@_check
def armchair_astray(g: Gauges) -> Findings:
    """An armchair is within 2.5 of the spot 0.7 before a sofa, and turned to within 60° of it."""
    for chair in g.named("armchair"):
        if sofa := nearest(chair, g.named("sofa")):
            focus = sofa.to_room(0, sofa.piece.depth / 2 + 0.7)
            if math.dist(chair.position, focus) > 2.5 or bearing(chair, focus) > 60:
                yield chair.id, math.dist(chair.position, focus)


@_check
def traffic_before_tv(g: Gauges) -> Findings:
    """The way between two doors does not cross from sofa to TV while a way round is at most 1.3 times as long."""
    for sofa, screen in _viewing(g):
        view = span(sofa.position, screen.position)
        barrier = Obstacle("view", tuple(view.buffer(0.01, cap_style="flat").exterior.coords))
        barred = Walkable(Scene(replace(g.room, obstacles=(*g.room.obstacles, barrier)), g.scene.placements), WALKER)
        for one, other in combinations(g.room.doors, 2):
            way = _way(g.walkable, one.middle, other.middle)
            if way is None or not way.intersects(view):
                continue
            joined = any({one.id, other.id} <= set(group) for group in barred.door_groups)
            around = _way(barred, one.middle, other.middle) if joined else None
            if around is not None and around.length <= 1.3 * way.length:
                yield f"{one.id}-{other.id}", around.length - way.length


@_check
def chair_astray(g: Gauges) -> Findings:
    """In a room with tables, every chair faces one from within 0.3."""
    for chair in g.named("chair"):
        if (table := nearest(chair, g.named("table"))) and g.table_of(chair) is None:
            yield chair.id, chair.footprint.distance(table.footprint)


@_check
def chair_cramped(g: Gauges) -> Findings:
    """A chair at a table has 0.3 of clear floor behind it."""
    for chair in g.named("chair"):
        if g.table_of(chair) and (clear := g.clear(chair, "back")) < 0.3 - SLACK:
            yield chair.id, clear


@_check
def chairs_uneven(g: Gauges) -> Findings:
    """The chairs at one side of a shared table are evenly spaced and centred on it, within 0.1."""
    sides: dict[tuple[str, int], list[float]] = {}
    for chair in g.named("chair"):
        if (table := g.table_of(chair)) and "shared_table" in table.piece.tags:
            side = round((chair.rotation - table.rotation) / 90) % 4
            sides.setdefault((table.id, side), []).append(chair.to_own(table.position)[0])
    for (name, _), offsets in sides.items():
        steps = [b - a for a, b in pairwise(sorted(offsets))] or [0.0]
        if (off := max(max(steps) - min(steps), abs(max(offsets) + min(offsets)) / 2)) > 0.1:
            yield name, off


@_check
def desk_without_chair(g: Gauges) -> Findings:
    """Where there are chairs enough, each desk has one at it."""
    desks, chairs = g.named("desk", "teacher_desk"), g.named("chair", "stool")
    seated = {table.id for chair in chairs if (table := g.table_of(chair))}
    yield from ((desk.id, 0.0) for desk in desks if desk.id not in seated and len(chairs) >= len(desks))


@_check
def desk_adrift(g: Gauges) -> Findings:
    """A lone desk is within 0.05 of a wall."""
    desks = g.named("desk")
    if len(desks) == 1 and (gap := g.walls.distance(desks[0].footprint)) > FLUSH:
        yield desks[0].id, gap


@_check
def desk_daylight(g: Gauges) -> Findings:
    """One or two desks have a window to their side within 3, if a spot at a wall with such light is left free:
    0.9 deeper than the desk, 0.6 from all else and 1 from the doors. Measures the way to that spot."""
    desks = g.named("desk")
    for desk in desks if len(desks) <= 2 else ():
        if not _side_lit(g, desk) and (spot := next(_side_lit_spots(g, desk), None)):
            yield desk.id, math.dist(desk.position, spot.position)


def _side_lit(g: Gauges, desk: Placement) -> bool:
    return any(
        abs(desk.to_own(window.start)[0] - desk.to_own(window.end)[0]) < window.width * math.sqrt(0.5)
        and desk.footprint.dwithin(span(window.start, window.end), 3.0)
        for window in g.room.windows
    )


def _side_lit_spots(g: Gauges, desk: Placement) -> Iterator[Placement]:
    others = shapely.union_all([each.footprint for each in g.standing if desk not in (each, g.table_of(each))])
    doors = shapely.MultiLineString([(door.start, door.end) for door in g.room.doors])
    half, out = desk.piece.width / 2, desk.piece.depth / 2 + SLACK
    for wall in g.room.solid_walls:
        nx, ny = wall.inward
        for step in range(math.floor((wall.length - 2 * half) / 0.1) + 1):
            x, y = span(wall.start, wall.end).interpolate(half + step * 0.1).coords[0]
            spot = Placement(desk.piece, x + nx * out, y + ny * out, math.degrees(math.atan2(-nx, ny)))
            needed = spot.footprint.union(strip(spot, "front", 0.9))
            free = g.room.floor.covers(needed) and not needed.dwithin(others, 0.6) and not needed.dwithin(doors, 1.0)
            if free and _side_lit(g, spot):
                yield spot


@_check
def scattered(g: Gauges) -> Findings:
    """Of three or more desks, or shared tables, each is parallel to one within 2.5, and in line with it to 0.05."""
    for tables in (g.named("desk"), g.named("shared_table")):
        for table in tables if len(tables) >= 3 else ():
            offsets = [
                min(map(abs, table.to_own(other.position)))
                for other in g.scene.around(table.footprint, 2.5)
                if other.id != table.id
                and other.piece.kind == table.piece.kind
                and turn_between(table, other, min(180, table.piece.same_every)) < 2
            ]
            if (off := min(offsets, default=2.5)) > FLUSH:
                yield table.id, off


@_check
def safety_zone(g: Gauges) -> Findings:
    """Clear floor: treadmill 0.5 beside and 2 behind; bike and bench 0.6 beside; table tennis 1.5 at the ends and
    0.9 at the sides; pool table 1.47 all round."""
    for each in g.named(*SAFETY_ZONES):
        for side, needed in SAFETY_ZONES[each.piece.kind].items():
            if (clear := g.clear(each, side)) < needed - SLACK:
                yield each.id, clear


if __name__ == "__main__":
    for check in CHECKS:
        print(f"{check.__name__:20} {' '.join(str(inspect.getdoc(check)).split())}")
