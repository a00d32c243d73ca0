"""Putting a plan's doors and windows on the rooms' walls, and finding where rooms are open to each other."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from layoutcp.formats.importing.draft import Draft
from layoutcp.formats.importing.outlines import millimetres
from layoutcp.formats.importing.plan import STEP, Barrier, Opening
from layoutcp.scene import Door, Point, Wall, Window
from layoutcp.scene.room import WIDEST_LEAF, Swing

_REACH = 0.45
"""How far a wall's face may be from the frame that sits in the wall."""
_PARALLEL = math.cos(math.radians(25))
_ONE_FACE = 0.06
_TOUCHING = 0.03
_NARROWEST_PASSAGE = 0.55
_WIDEST_GAP_IN_A_WALL = 2.6

Span = tuple[float, float]


@dataclass(frozen=True)
class _Axis:
    """Measures along a line from its start, and across it to its left."""

    start: Point
    end: Point

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def along(self) -> np.ndarray:
        return np.subtract(self.end, self.start) / self.length

    @property
    def left(self) -> np.ndarray:
        return self.along[::-1] * (-1, 1)

    def at(self, distance: float, across: float = 0.0) -> Point:
        x, y = self.start + self.along * distance + self.left * across
        return float(x), float(y)

    def span(self, points: np.ndarray | Sequence[Point]) -> Span:
        distances = np.subtract(points, self.start) @ self.along
        return float(distances.min()), float(distances.max())


@dataclass(frozen=True)
class _Face:
    """A stretch of a room's outline that runs beside a line."""

    draft: Draft
    side: int
    """1 if the room lies to the line's left, -1 if to its right."""
    away: float
    span: Span
    ends: tuple[Point, Point]

    @property
    def length(self) -> float:
        return self.span[1] - self.span[0]


def place_openings(openings: Sequence[Opening], drafts: Sequence[Draft]) -> list[Opening]:
    """Give each opening to the rooms on its two sides. Returns those that lie on no room's wall."""
    rooms = shapely.STRtree([draft.polygon for draft in drafts])
    left_over = []
    for opening in openings:
        near = sorted(rooms.query(opening.line, "dwithin", opening.depth / 2 + _REACH))
        beside = [drafts[index] for index in near if _at_its_level(opening, drafts[index])]
        faces = _nearest_faces(opening, beside) if opening.line.length > 0.1 else []
        for face in faces:
            (_add_door if opening.kind == "door" else _add_window)(opening, face)
        if not faces:
            left_over.append(opening)
    return left_over


def _at_its_level(opening: Opening, draft: Draft) -> bool:
    if opening.bottom is None:
        return True
    above = opening.bottom - draft.space.floor
    if opening.kind == "door":
        return -1.0 < above < 1.0
    return above < draft.space.height - 0.1 and above + (opening.height or Window.height) > 2 * STEP


def _faces(axis: _Axis, draft: Draft) -> Iterator[_Face]:
    along, left = axis.along, axis.left
    for wall in draft.walls:
        facing = wall.inward[0] * left[0] + wall.inward[1] * left[1]
        if abs(facing) < _PARALLEL:
            continue
        points = np.subtract(sorted((wall.start, wall.end), key=lambda point: along @ point), axis.start)
        distances, offsets = points @ along, points @ left
        low, high = max(distances[0], 0.0), min(distances[1], axis.length)
        if high - low > 0.005:
            first, last = np.interp([low, high], distances, offsets)
            side = 1 if facing > 0 else -1
            yield _Face(draft, side, side * (first + last) / 2, (low, high), (axis.at(low, first), axis.at(high, last)))


def _nearest_faces(opening: Opening, drafts: Sequence[Draft]) -> list[_Face]:
    axis, half = _Axis(opening.start, opening.end), opening.depth / 2
    enough = min(axis.length / 2, 0.5)
    candidates = []
    for draft in drafts:
        faces = [face for face in _faces(axis, draft) if -half - 0.25 <= face.away <= half + _REACH]
        joined = [_joined(face, faces) for face in faces]
        if wide := [face for face in joined if face.length >= enough]:
            candidates.append(max(wide, key=lambda face: face.length - abs(face.away)))
    return [face for face in candidates if not any(_hides(other, face) for other in candidates)]


def _joined(face: _Face, faces: Sequence[_Face]) -> _Face:
    """With the faces that carry it on, as the short ones of a curved or uneven wall do."""
    run = [other for other in faces if other.side == face.side and abs(other.away - face.away) <= _ONE_FACE]
    first, last = min(run, key=lambda each: each.span[0]), max(run, key=lambda each: each.span[1])
    whole = replace(face, span=(first.span[0], last.span[1]), ends=(first.ends[0], last.ends[1]))
    return whole if sum(each.length for each in run) > 0.8 * whole.length else face


def _hides(one: _Face, other: _Face) -> bool:
    shared = min(one.span[1], other.span[1]) - max(one.span[0], other.span[0])
    level = abs(one.draft.space.floor - other.draft.space.floor) < STEP
    return level and one.side == other.side and one.away < other.away - _ONE_FACE and shared > other.length / 2


def _add_door(opening: Opening, face: _Face) -> None:
    draft = face.draft
    start, end = face.ends
    swing: Swing = "in"
    if opening.leaf == "sliding" or opening.leaf == "none":
        swing = opening.leaf
    elif opening.opens is not None:
        swing = "in" if face.side * (_Axis(opening.start, opening.end).left @ opening.opens) > 0 else "out"
    door_id = f"door_{len(draft.doors) + 1}"
    if opening.leaf == "unknown":
        start, end = sorted(face.ends, key=lambda point: min(math.dist(point, wall.start) for wall in draft.walls))
        draft.note("The file gives no swing, so these open inwards, hinged nearer a corner", door_id)
    if swing in ("in", "out") and face.length > WIDEST_LEAF + 1e-3:
        draft.note(f"A door over {WIDEST_LEAF} m wide counts as two leaves", door_id)
    height = round(min(max(opening.height or Door.height, 0.1), draft.height), 3)
    draft.doors.append(Door(door_id, millimetres(start, draft.origin), millimetres(end, draft.origin), swing, height))


def _add_window(opening: Opening, face: _Face) -> None:
    draft = face.draft
    start, end = (millimetres(point, draft.origin) for point in face.ends)
    window = Window(f"window_{len(draft.windows) + 1}", start, end)
    if opening.bottom is not None:
        above = opening.bottom - draft.space.floor
        sill, top = min(max(above, 0.0), 20.0), min(above + (opening.height or Window.height), draft.height)
        window = replace(window, sill=round(sill, 3), height=round(max(top - sill, 0.01), 3))
    line = shapely.LineString([start, end])
    for other in draft.windows:
        if other.sill == window.sill and shapely.LineString([other.start, other.end]).buffer(0.1).covers(line):
            return
    if window.sill < 0.2 and window.height > 1.8:
        draft.note("These reach the floor; make a door of any that is a way out", window.id)
    draft.windows.append(window)


def open_up(drafts: Sequence[Draft], walls: Sequence[Barrier]) -> None:
    """Where two rooms meet with no wall between them, give each an opening. Without walls there is no telling."""
    if not walls:
        return
    rooms = shapely.STRtree([draft.polygon for draft in drafts])
    solid = shapely.STRtree([wall.shape for wall in walls])
    for draft in drafts:
        floor = draft.space.floor
        near = [drafts[index] for index in sorted(rooms.query(draft.polygon, "dwithin", _REACH))]
        neighbours = [other for other in near if other is not draft and abs(other.space.floor - floor) < STEP]
        close = [walls[index] for index in solid.query(draft.polygon, "dwithin", _REACH)]
        barriers = [wall.shape for wall in close if wall.stands_on(floor)]
        for wall in draft.walls if neighbours else ():
            for start, end in _open_stretches(wall, draft, neighbours, barriers):
                door_id = f"door_{len(draft.doors) + 1}"
                ends = millimetres(start, draft.origin), millimetres(end, draft.origin)
                draft.doors.append(Door(door_id, *ends, "none"))
                draft.note("No wall parts it from the next room here, so these are openings", door_id)


def _open_stretches(
    wall: Wall, draft: Draft, neighbours: Sequence[Draft], barriers: Sequence[shapely.Geometry]
) -> Iterator[tuple[Point, Point]]:
    if wall.length < _NARROWEST_PASSAGE:
        return
    axis = _Axis(wall.start, wall.end)  # the room lies to its left
    known = [shapely.LineString(np.add([each.start, each.end], draft.origin)) for each in draft.openings]
    spans: list[Span] = []
    for face in (face for other in neighbours for face in _faces(axis, other)):
        if face.side == 1 or not -_TOUCHING <= face.away <= _REACH:
            continue
        depths = _ONE_FACE, -face.away - _ONE_FACE
        between = shapely.MultiPoint([axis.at(at, depth) for at in face.span for depth in depths]).convex_hull
        parts = shapely.get_parts(shapely.intersection([*barriers, *known], between))
        free = _without(face.span, [axis.span(shapely.get_coordinates(part)) for part in parts if not part.is_empty])
        # A long gap that is as thick as a wall is more likely a wall that the file does not mark as one.
        widest = math.inf if face.away <= _TOUCHING else min(_WIDEST_GAP_IN_A_WALL, 0.95 * wall.length)
        spans += [span for span in free if span[1] - span[0] <= widest]
    whole = 0.0, wall.length
    for low, high in _without(whole, _without(whole, spans)):
        if high - low >= _NARROWEST_PASSAGE:
            yield axis.at(low), axis.at(high)


def _without(span: Span, cuts: Sequence[Span]) -> list[Span]:
    left, reached = [], span[0]
    for low, high in [*sorted(cuts), (span[1], span[1])]:
        if low - reached > 0.005:
            left.append((reached, low))
        reached = max(reached, high)
    return left
