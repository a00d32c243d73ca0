"""Edits of the empty room: its outline, doors, windows, obstacles and zones."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated, Literal

import shapely
from pydantic import Field

from layoutcp.errors import SpecError, unknown_name
from layoutcp.scene import Door, Obstacle, Room, Wall, Window, Zone
from layoutcp.scene.room import Swing
from layoutcp.spec.limits import MOST_POINTS
from layoutcp.spec.openings import DOOR_WIDTH, SNAP, WINDOW_WIDTH
from layoutcp.studio.edits.draft import Data, Draft, Edit, listed, put, put_in_place_of
from layoutcp.studio.wire import Length, Name, Point

Outline = Annotated[list[Point], Field(min_length=3, max_length=MOST_POINTS)]
_PLACE_KEYS = ("wall", "offset", "width", "from", "to")
_STEP = 0.05


class SetOutline(Edit):
    """Give the room these corners. Doors and windows keep to their walls, and stay as near as they can."""

    action: Literal["set_outline"]
    outline: Outline

    def apply(self, draft: Draft) -> None:
        old = draft.spec.room
        # A repeated corner would put the walls' numbers out of step.
        corners = [corner for corner, after in pairwise([*self.outline, self.outline[0]]) if corner != after]
        width, depth = self.outline[2]
        if corners == [(0, 0), (width, 0), (width, depth), (0, depth)] and min(width, depth) > 0:
            shape: Data = {"size": draft.lengths((width, depth))}
        else:
            shape = {"outline": [draft.lengths(corner) for corner in corners]}
        put_in_place_of(draft.data["room"], ("size", "outline"), shape)
        new = draft.loaded(room=shape, furniture=[], rules=[], adjust=None).room
        same_walls = len(new.walls) == len(old.walls)
        openings: list[Door | Window] = [*old.doors, *old.windows]
        for opening in openings:
            entry, middle = _entry(draft, opening.id)[1], _middle(opening)
            ends = shapely.points([opening.start, opening.end])
            if "from" in entry and shapely.distance(new.polygon.exterior, ends).max() < 1e-3:
                continue
            wall = _nearest(old.walls, middle)
            heir = new.walls[old.walls.index(wall)]
            if not same_walls or _cosine(wall, heir) < 0.3:
                heir = _heir(wall, new, middle, opening.width)
            elif heir == wall and entry.get("wall") == _wall_name(new, heir):
                continue
            _keep_hinge(entry, opening, old)
            _place(draft, entry, new, heir, middle, opening.width, step=0.001)
        if not same_walls:
            heirs = {wall.id: [_heir(wall, new, _middle(wall), 0).id] for wall in old.walls}
            moved = {name: heir for name, heir in heirs.items() if heir != [name]}
            draft.rename_in_rules(moved | {name.removeprefix("wall_"): heir for name, heir in moved.items()})


class AddOpening(Edit):
    """Put a door or a window on the wall nearest to a point."""

    action: Literal["add_opening"]
    kind: Literal["door", "window"]
    at: Point

    def apply(self, draft: Draft) -> None:
        room, entry = draft.spec.room, Data()
        width = DOOR_WIDTH if self.kind == "door" else WINDOW_WIDTH
        _place(draft, entry, room, _wall_for(room, self.at, width), self.at, width)
        listed(draft.data["room"], f"{self.kind}s").append(entry)


class ChangeOpening(Edit):
    """Move a door or a window, or change it. What is left out stays."""

    action: Literal["change_opening"]
    id: Name
    at: Point | None = None
    """Its middle goes to the nearest wall."""
    width: Length | None = None
    swing: Swing | None = None
    flip: bool = False
    """Hinge it on the other side."""
    sill: Annotated[float, Field(ge=0, le=20)] | None = None

    def apply(self, draft: Draft) -> None:
        room, (opening, entry) = draft.spec.room, _entry(draft, self.id)
        if not isinstance(opening, Door | Window):
            raise SpecError(f"{self.id} is no door or window.")
        if self.at or self.width:
            at = self.at or _middle(opening)
            _keep_hinge(entry, opening, room)
            step = _STEP if self.at else 0.001
            width = self.width or opening.width
            _place(draft, entry, room, _wall_for(room, at, width), at, width, step)
        if self.flip and isinstance(opening, Door):
            entry["hinge"] = "right" if _hinge(opening, room) == "left" else "left"
        if self.swing:
            put(entry, "swing", None if self.swing == Door.swing else self.swing)
        if self.sill is not None:
            entry["sill"] = draft.length(self.sill)


class SetArea(Edit):
    """Add an obstacle or a zone or, with an `id`, give one a new outline."""

    action: Literal["set_area"]
    kind: Literal["obstacle", "zone"]
    outline: Outline
    id: Name | None = None

    def apply(self, draft: Draft) -> None:
        entry = {} if self.id is None else _entry(draft, self.id)[1]
        entry["outline"] = [draft.lengths(corner) for corner in self.outline]
        if self.id is None:
            listed(draft.data["room"], f"{self.kind}s").append(entry)


class RemoveFixture(Edit):
    """Take out a door, window, obstacle or zone, with the rules that are only about it."""

    action: Literal["remove_fixture"]
    id: Name

    def apply(self, draft: Draft) -> None:
        fixture, _ = _entry(draft, self.id)
        key = f"{type(fixture).__name__.lower()}s"
        ids = [each.id for each in getattr(draft.spec.room, key)]
        del draft.data["room"][key][ids.index(self.id)]
        ids.remove(self.id)
        now = getattr(draft.loaded(rules=[], adjust=None).room, key)
        draft.rename_in_rules(
            {self.id: []} | {old: [new.id] for old, new in zip(ids, now, strict=True) if old != new.id}
        )
        draft.drop_idle_rules()


def _entry(draft: Draft, name: str) -> tuple[Door | Window | Obstacle | Zone, Data]:
    found = {
        fixture.id: (fixture, entry)
        for key in ("doors", "windows", "obstacles", "zones")
        if (fixtures := getattr(draft.spec.room, key))
        for fixture, entry in zip(fixtures, listed(draft.data["room"], key), strict=True)
    }
    if name not in found:
        raise unknown_name("part of the room", name, found)
    return found[name]


def _place(draft: Draft, entry: Data, room: Room, wall: Wall, middle: Point, width: float, step: float = _STEP) -> None:
    if width > wall.length + 1e-6:
        raise SpecError(
            f"an opening {width:.2f} m wide does not fit on a wall {wall.length:.2f} m long. "
            "Make it narrower, or move it to another wall."
        )
    name, ends = _wall_name(room, wall), [wall.start, wall.end]
    line = shapely.LineString(ends if name.isdigit() else sorted(ends))
    offset = step * round((line.project(shapely.Point(middle)) - width / 2) / step)
    offset = max(0.0, min(offset, wall.length - width))
    put_in_place_of(entry, _PLACE_KEYS, {"wall": name, "offset": draft.length(offset), "width": draft.length(width)})


def _wall_name(room: Room, wall: Wall) -> str:
    is_box = len(room.walls) == 4 and math.isclose(room.polygon.area, room.polygon.envelope.area)
    return wall.compass if is_box else wall.id.removeprefix("wall_")


def _keep_hinge(entry: Data, opening: Door | Window, room: Room) -> None:
    """A hinge that `from` gave must be spelled out once `from` goes."""
    if isinstance(opening, Door) and "from" in entry and len(opening.leaves) == 1:
        entry["hinge"] = _hinge(opening, room)


def _hinge(door: Door, room: Room) -> str:
    x, y = room.inward(door)
    return "left" if (door.start[0] - door.end[0]) * y - (door.start[1] - door.end[1]) * x > 0 else "right"


def _heir(wall: Wall, room: Room, near: Point, width: float) -> Wall:
    """The wall of a new outline that takes this one's place: best, one that faces its way and is long enough."""
    long = [each for each in room.walls if each.length >= width - 1e-6] or list(room.walls)
    return _nearest([each for each in long if _cosine(wall, each) > 0.7] or long, near)


def _wall_for(room: Room, at: Point, width: float) -> Wall:
    """The nearest wall or, if that is too short, a longer one close by."""
    near = [wall for wall in room.walls if shapely.LineString([wall.start, wall.end]).dwithin(shapely.Point(at), SNAP)]
    return _nearest([wall for wall in near if wall.length >= width] or room.walls, at)


def _nearest(walls: Sequence[Wall], point: Point) -> Wall:
    lines = shapely.linestrings([[wall.start, wall.end] for wall in walls])
    return walls[int(shapely.distance(lines, shapely.Point(point)).argmin())]


def _cosine(one: Wall, other: Wall) -> float:
    return one.inward[0] * other.inward[0] + one.inward[1] * other.inward[1]


def _middle(part: Door | Window | Wall) -> Point:
    return (part.start[0] + part.end[0]) / 2, (part.start[1] + part.end[1]) / 2
