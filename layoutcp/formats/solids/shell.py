"""The empty room: floor, walls with their openings, doors, windows and obstacles."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
import shapely

from layoutcp.formats.solids.kit import Kit, Span, around, divided, polygons
from layoutcp.formats.solids.model import Model, Solid
from layoutcp.formats.solids.palettes import Palette
from layoutcp.scene import Door, Obstacle, Point, Room, Wall, Window

THICKNESS = 0.14
"""A spec gives none. Walls lie outside the outline, so that the floor keeps its size."""
SLAB = 0.1
STUB = 0.16
"""What is left of a wall that is cut down."""

_FRAME = 0.045


@dataclass(frozen=True)
class Opening:
    """A hole in the walls. Its own frame is in the middle of the wall, at the sill, with +y into the room."""

    fixture: Door | Window
    inward: Point
    low: float
    high: float
    gap: shapely.Polygon

    @property
    def size(self) -> tuple[float, float, float]:
        return self.fixture.width, THICKNESS, self.high - self.low

    @property
    def position(self) -> tuple[float, float, float]:
        x, y = np.add(self.fixture.start, self.fixture.end) / 2 - np.multiply(self.inward, THICKNESS / 2)
        return float(x), float(y), self.low

    @property
    def rotation(self) -> float:
        return math.degrees(math.atan2(-self.inward[0], self.inward[1]))

    @property
    def hinge(self) -> int:
        """1 if the fixture starts at its own +x end, which is on the left seen from the room; else -1."""
        dx, dy = np.subtract(self.fixture.start, self.fixture.end)
        return 1 if dx * self.inward[1] - dy * self.inward[0] > 0 else -1


@dataclass(frozen=True)
class Masonry:
    """One wall. No two overlap, and each corner belongs to one of them."""

    wall: Wall
    plan: shapely.Geometry
    height: float
    openings: tuple[Opening, ...]

    def courses(self) -> tuple[list[shapely.Geometry], list[float]]:
        """The plan between each two levels at which an opening starts or ends, and those levels."""
        edges = (level for each in self.openings for level in (each.low, each.high))
        levels = sorted({0.0, self.height, *(level for level in edges if 0 < level < self.height)})
        gaps = ([each.gap for each in self.openings if each.low <= level < each.high] for level in levels[:-1])
        return [areas(self.plan.difference(shapely.union_all(cut))) if cut else self.plan for cut in gaps], levels

    def without_windows(self) -> "Masonry":
        return replace(self, openings=tuple(each for each in self.openings if isinstance(each.fixture, Door)))

    def prisms(self) -> Iterator[tuple[shapely.Polygon, Span]]:
        plans, levels = self.courses()
        return ((part, span) for plan, span in zip(plans, pairwise(levels), strict=True) for part in polygons(plan))


def areas(shape: shapely.Geometry) -> shapely.MultiPolygon:
    """Without the lines and slivers that cutting leaves."""
    return shapely.MultiPolygon([part for part in polygons(shape) if part.area > 1e-5 * part.length])


def openings(room: Room) -> list[Opening]:
    found = []
    fixtures: list[Door | Window] = [*room.doors, *room.windows]
    for fixture in fixtures:
        low = fixture.sill if isinstance(fixture, Window) else 0.0
        high = min(low + fixture.height, room.height)
        if fixture.width < 1e-3 or high - low < 1e-3:
            continue
        inward, ends = room.inward(fixture), np.array([fixture.start, fixture.end])
        # An opening in a curved wall is a chord of it.
        spare = 0.03 + room.polygon.exterior.distance(shapely.Point(ends.mean(axis=0)))
        near, far = ends + np.multiply(inward, spare), ends - np.multiply(inward, THICKNESS + spare)
        found.append(Opening(fixture, inward, low, high, shapely.Polygon([*near, *far[::-1]])))
    return found


def masonry(room: Room, cut_down: Collection[str] = ()) -> list[Masonry]:
    walls, holes = [wall for wall in room.walls if wall.length > 1e-6], openings(room)
    heights = [min(STUB, room.height) if wall.id in cut_down else room.height for wall in walls]
    plans = []
    for index, wall in enumerate(walls):
        before, after = index - 1, (index + 1) % len(walls)
        start = _corner(wall, walls[before], wall.start, heights[index] > heights[before])
        end = _corner(wall, walls[after], wall.end, heights[index] >= heights[after])
        outline = shapely.make_valid(shapely.Polygon([wall.start, wall.end, *end[::-1], *start]))
        plans.append(areas(areas(outline).difference(room.polygon)))
    tree, built = shapely.STRtree(plans), []
    for index, wall in enumerate(walls):
        rivals = [plans[k] for k in sorted(tree.query(plans[index])) if (-heights[k], k) < (-heights[index], index)]
        plan = areas(plans[index].difference(shapely.union_all(rivals)).simplify(1e-7))
        cuts = tuple(each for each in holes if each.gap.intersects(plan) and (each.gap & plan).area > 1e-5)
        if not plan.is_empty:
            built.append(Masonry(wall, plan, heights[index], cuts))
    return built


def mitre(one: Wall, other: Wall, corner: Point, depth: float) -> Point:
    """Where two walls' faces meet, `depth` behind the outline. A sharp corner's spike is cut short."""
    outward = -np.add(one.inward, other.inward)
    x, y = corner + outward * depth / max(1 + float(np.dot(one.inward, other.inward)), 0.3)
    return float(x), float(y)


def _corner(wall: Wall, neighbour: Wall, corner: Point, is_owner: bool) -> list[Point]:
    """The outer points of a wall's end, round the corner if the room is convex there and the wall owns it."""
    own, other = ((corner[0] - x * THICKNESS, corner[1] - y * THICKNESS) for x, y in (wall.inward, neighbour.inward))
    away = np.subtract(neighbour.end if neighbour.start == corner else neighbour.start, corner)
    if is_owner and np.dot(away, wall.inward) > 1e-6:
        return [mitre(wall, neighbour, corner, THICKNESS), other]
    return [own]


def slab_plan(room: Room) -> shapely.Geometry:
    """The floor runs on under the walls."""
    return room.polygon.buffer(THICKNESS, join_style="mitre", mitre_limit=2.6)


def obstacle_prism(room: Room, obstacle: Obstacle) -> tuple[shapely.Geometry, Span]:
    return areas(shapely.make_valid(obstacle.polygon)), (0.0, max(obstacle.height or room.height, 1e-3))


def obstacle_model(room: Room, obstacle: Obstacle, palette: Palette, cut_down: bool = False) -> Model:
    kit, (plan, span) = Kit(), obstacle_prism(room, obstacle)
    kit.prism("wall" if span[1] >= room.height else "white", plan, (0, min(STUB, span[1])) if cut_down else span)
    return kit.model(palette)


def opening_model(opening: Opening, palette: Palette, *, ajar: bool = False, cut_down: bool = False) -> Model:
    """A frame with its panes or leaves, in the opening's own frame."""
    kit, fixture = Kit(), opening.fixture
    width, _, height = opening.size
    height = min(height, STUB - opening.low) if cut_down else height
    if height < 0.02:
        return ()
    x, edge = width / 2, min(_FRAME, width / 6, height / 6 if not cut_down else _FRAME)
    top, depth = height if cut_down else height - edge, around(0, THICKNESS / 2)
    with kit.both_sides():
        kit.box("trim", (x - edge, x), depth, (0, height))
    if not cut_down:
        kit.box("trim", (edge - x, x - edge), depth, (top, height))
    if isinstance(fixture, Window):
        kit.box("trim", (edge - x, x - edge), depth, (0, min(edge, height / 2)))
        kit.box("glass", (edge - x, x - edge), around(0, 0.004), (min(edge, height / 2), top))
        for _, bar in divided((-x, x), 0.7, most=40)[:-1]:
            kit.box("trim", around(bar, 0.022), around(0, 0.025), (min(edge, height / 2), top))
    elif fixture.swing == "sliding":
        for lane, start in ((-0.022, edge - x), (0.022, edge - x + 0.08 if ajar else 0.0)):
            _leaf(kit, (start, start + x - edge), lane, top)
    else:
        way = 1 if fixture.swing == "in" else -1
        for side in (opening.hinge, -opening.hinge)[: len(fixture.leaves)]:
            hinge, lane = side * (x - edge), way * (THICKNESS / 2 - 0.04)
            with kit.turned(-65 * side * way * ajar, "z", (hinge, way * THICKNESS / 2, 0)):
                _leaf(kit, (hinge, 0 if len(fixture.leaves) > 1 else -hinge), lane, top)
    return kit.model(palette)


def _leaf(kit: Kit, x: Span, lane: float, top: float) -> None:
    """From its hinge to its tip."""

    def across(first: float, last: float) -> Span:
        return x[0] + first * (x[1] - x[0]), x[0] + last * (x[1] - x[0])

    kit.box("trim", x, around(lane, 0.016), (0.005, top))
    if top > 1.3:
        for panel in ((0.16, 0.86), (1.12, top - 0.14)):
            kit.box("wall", across(0.16, 0.84), around(lane, 0.02), panel)
        kit.box("metal", across(0.78, 0.93), around(lane, 0.04), around(1.0, 0.011))


def shell_solids(room: Room, palette: Palette, cut_down: Collection[str] = ()) -> list[Solid]:
    """Everything but the furniture. `cut_down` names the walls and obstacles to leave only a stub of."""
    floor = Kit()
    floor.prism("floor", slab_plan(room), (-SLAB, 0))
    solids, walls = [Solid("floor", floor.model(palette))], masonry(room, cut_down)
    for each in walls:
        kit, (plans, levels) = Kit(), each.courses()
        kit.layers("wall", plans, levels)
        solids.append(Solid(each.wall.id, kit.model(palette)))
    lowered = {opening.fixture for each in walls if each.wall.id in cut_down for opening in each.openings}
    for opening in openings(room):
        model = opening_model(opening, palette, ajar=True, cut_down=opening.fixture in lowered)
        solids.append(Solid(opening.fixture.id, model, opening.position, opening.rotation))
    solids += [Solid(each.id, obstacle_model(room, each, palette, each.id in cut_down)) for each in room.obstacles]
    return [solid for solid in solids if solid.model]
