"""A tour of visits, played out as timed steps."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import shapely

from layoutcp.scene import Door, Placement, Point
from layoutcp.vary.activities.floor import Access, Floor, bearing, length, place_on
from layoutcp.vary.activities.planning import Visit

SPEED = 0.9  # metres a second, among furniture
_FETCHING, _SETTLING, _SHORTEST = 2.0, 1.2, 0.3  # seconds
_SETTLES = {"sit": ("sit", "Sit down on"), "lie": ("lie", "Lie down on"), "mount": ("step_on", "Step onto")}


@dataclass(frozen=True)
class Step:
    """One thing that the person does, from `start` to `end` seconds. They pass along `path` at an even pace."""

    action: str
    text: str
    start: float
    end: float
    path: tuple[Point, ...]
    rotation: float
    """The way that they face at its end."""
    pose: str = "stand"
    """At its end: stand, sit or lie."""
    activity: str | None = None
    target: str | None = None
    """The id of the piece or door."""
    facing: str | None = None
    """The id of the piece that is worked at or watched."""
    carrying: str | None = None


def act(floor: Floor, tour: Sequence[Visit]) -> tuple[Step, ...]:
    actor = _Actor(floor)
    for visit in tour:
        actor.visit(visit)
    if floor.doors and not (tour and tour[-1].routine.last):
        actor.leave()
    return tuple(actor.steps)


class _Actor:
    def __init__(self, floor: Floor) -> None:
        self.floor = floor
        self.steps: list[Step] = []
        self._activity: str | None = None
        self._carrying: str | None = None
        self._seat: tuple[Placement, Access] | None = None
        self._pose, self._rotation = "stand", 0.0
        if floor.doors:
            doorway, self._at = floor.threshold(floor.doors[0])
            self._move("enter", "Come in", [doorway, self._at], floor.doors[0].id)
        else:
            self._at = shapely.maximum_inscribed_circle(floor.area, 0.01).coords[0]
            self._add("enter", "Start in the room", 1.0, [self._at])

    def visit(self, visit: Visit) -> None:
        routine, piece = visit.routine, visit.piece
        self._activity = routine.activity
        if visit.source:
            self._go_to(visit.source)
            self._carrying = routine.fetch
            text = f"Fetch {routine.fetch} from the {_name(visit.source)}"
            self._add("fetch", text, _FETCHING, [self._at], visit.source.id)
        pose = "stand" if routine.pose == "mount" else routine.pose
        if not (self._seat and self._seat[0] is piece and self._pose == pose):
            access = self._go_to(piece)
            if routine.pose != "stand":
                self._settle(visit, access, pose)
        self._add(routine.action, routine.says, routine.seconds, [self._at], piece.id, visit.facing)
        self._carrying = None

    def leave(self) -> None:
        self._activity = None
        self._get_up()
        door: Door = min(self.floor.doors, key=lambda door: math.dist(door.middle, self._at))
        doorway, inside = self.floor.threshold(door)
        self._move("walk", "Walk to the door", self.floor.walk(self._at, inside), door.id)
        self._move("leave", "Leave", [inside, doorway], door.id)

    def _go_to(self, placement: Placement) -> Access:
        self._get_up()
        path, access = self.floor.approach(self._at, placement)
        self._move("walk", f"Walk to the {_name(placement)}", path, placement.id)
        nearest = shapely.shortest_line(placement.footprint, shapely.Point(self._at))
        self._rotation = bearing(self._at, nearest.coords[0]) if nearest.length else self._rotation
        return access

    def _settle(self, visit: Visit, access: Access, pose: str) -> None:
        piece = visit.piece
        place, self._rotation = place_on(piece, visit.routine.pose, access.beside)
        if visit.facing and piece.piece.symmetry > 1:  # a stool has no front
            self._rotation = bearing(place, visit.facing.position)
        action, words = _SETTLES[visit.routine.pose]
        self._seat, self._pose = (piece, access), pose
        self._add(action, f"{words} the {_name(piece)}", _SETTLING, [self._at, access.beside, place], piece.id)

    def _get_up(self) -> None:
        if self._seat:
            (piece, access), self._seat = self._seat, None
            text, self._pose = "Step off" if self._pose == "stand" else "Get up", "stand"
            self._rotation = bearing(self._at, access.stand)
            self._add("get_up", text, _SETTLING, [self._at, access.beside, access.stand], piece.id)

    def _move(self, action: str, text: str, path: list[Point], target: str) -> None:
        if length(path) > 1e-6:
            self._rotation = bearing(*path[-2:])
        elif action == "walk":
            return
        self._add(action, text, max(_SHORTEST, length(path) / SPEED), path, target)

    def _add(
        self,
        action: str,
        text: str,
        seconds: float,
        path: list[Point],
        target: str | None = None,
        facing: Placement | None = None,
    ) -> None:
        start, self._at = self.steps[-1].end if self.steps else 0.0, path[-1]
        end, faced = round(start + seconds, 2), facing.id if facing else None
        rotation, pose, activity, carrying = self._rotation % 360, self._pose, self._activity, self._carrying
        self.steps.append(
            Step(action, text, start, end, tuple(path), rotation, pose, activity, target, faced, carrying)
        )


def _name(placement: Placement) -> str:
    return placement.piece.category.replace("_", " ")
