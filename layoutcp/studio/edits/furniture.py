"""Edits of the furniture: what is asked for, and where a piece stands."""

from dataclasses import replace
from itertools import pairwise
from typing import Annotated, Literal

import shapely
from pydantic import Field

from layoutcp.errors import SpecError, unknown_name
from layoutcp.scene import Piece, Placement, Room
from layoutcp.spec.limits import MOST_PIECES
from layoutcp.studio.edits.draft import Draft, Edit, put
from layoutcp.studio.edits.lines import POSE_KEYS, Line, Lines, editing_lines
from layoutcp.studio.wire import Length, Name, Point

Size = Name | tuple[Length, Length, Length]
_PULL = 0.08  # metres over which a wall or a neighbour draws a piece flush


class AddFurniture(Edit):
    """Ask for more pieces. They join a line of like ones, if there is one."""

    action: Literal["add_furniture"]
    category: Name
    count: Annotated[int, Field(ge=1, le=MOST_PIECES)] = 1
    size: Size | None = None

    def apply(self, draft: Draft) -> None:
        piece = _new_piece(draft, self.category, self.size)
        with editing_lines(draft) as lines:
            for line in lines.all:
                if line.pieces and replace(line.pieces[-1], id="") == piece:
                    lines.fill(line, line.pieces + [piece] * self.count)
                    break
            else:
                lines.add(piece, self.count)


class ChangeLine(Edit):
    """Change the count or the size on the line that asks for a piece. A count of 0 takes the line out."""

    action: Literal["change_line"]
    id: Name
    count: Annotated[int, Field(ge=0, le=MOST_PIECES)] | None = None
    size: Size | None = None

    def apply(self, draft: Draft) -> None:
        with editing_lines(draft) as lines:
            line = lines.holding(self.id)
            if self.size is not None:
                size = self.size if isinstance(self.size, str) else draft.lengths(self.size)
                put(lines.spelled_out(line), "size", None if size == "usual" else size)
                _take_shape(lines, line)
            if self.count is None:
                return
            more = [replace(line.pieces[-1], id="")] * (self.count - len(line.pieces))
            if more and line.pieces[0].position is not None:
                entry = {key: value for key, value in lines.spelled_out(line).items() if key not in ("id", *POSE_KEYS)}
                lines.all.append(line := Line(entry | {"category": more[0].category}, []))
            lines.fill(line, (line.pieces + more)[: self.count])


class ReplacePiece(Edit):
    """Swap a piece for one of another category, with its back where the old one's was."""

    action: Literal["replace_piece"]
    id: Name
    category: Name

    def apply(self, draft: Draft) -> None:
        piece = _new_piece(draft, self.category, None)
        with editing_lines(draft) as lines:
            line = lines.alone(self.id)
            kept = {key: value for key, value in line.entry.items() if key in ("id", "count", "position", "rotation")}
            line.entry = {"category": piece.category} | kept
            _take_shape(lines, line)


class RemovePiece(Edit):
    """Take a piece out, with the rules that are only about it."""

    action: Literal["remove_piece"]
    id: Name

    def apply(self, draft: Draft) -> None:
        with editing_lines(draft) as lines:
            lines.remove(self.id)


class PinPiece(Edit):
    """Pin a piece: where it stands, or at a new position or rotation. What rests on it comes along."""

    action: Literal["pin_piece"]
    id: Name
    position: Point | None = None
    rotation: float | None = None
    snap: bool = False
    """Stand it flush with a wall or a neighbour that it all but touches, and not partly through a wall."""

    def apply(self, draft: Draft) -> None:
        pose = _pose(draft, self.id)
        x, y = self.position or pose.position
        moved = replace(pose, x=x, y=y, rotation=pose.rotation if self.rotation is None else self.rotation % 360)
        if self.snap:
            others = [each for each in draft.poses.values() if each.stands_on_floor and each.id != self.id]
            moved = _snapped(moved, draft.spec.room, others if pose.stands_on_floor else [])
        with editing_lines(draft) as lines:
            _move(lines, _set_down(moved, draft) if self.position else moved, pin=True)


class UnpinPiece(Edit):
    """Let the solver move a piece again or, with no `id`, all of them."""

    action: Literal["unpin_piece"]
    id: Name | None = None

    def apply(self, draft: Draft) -> None:
        with editing_lines(draft) as lines:
            if self.id is not None:
                lines.holding(self.id)
            for piece_id in [self.id] if self.id else [piece.id for piece in lines.pieces]:
                lines.unpin(piece_id)


class SwapPieces(Edit):
    """Let two pieces change places, back for back, and pin them there."""

    action: Literal["swap_pieces"]
    id: Name
    other: Name

    def apply(self, draft: Draft) -> None:
        one, other = _pose(draft, self.id), _pose(draft, self.other)
        with editing_lines(draft) as lines:
            for pose, place in ((one, other), (other, one)):
                moved = _snapped(_in_place_of(place, pose), draft.spec.room, [])
                _move(lines, _set_down(moved, draft), pin=True)


def _new_piece(draft: Draft, category: str, size: Size | None) -> Piece:
    line = {"category": category, "size": draft.lengths(size) if isinstance(size, tuple) else size}
    return replace(draft.loaded(furniture=[line], rules=[], adjust=None).pieces[0], id="")


def _pose(draft: Draft, piece_id: str) -> Placement:
    if piece_id in draft.poses:
        return draft.poses[piece_id]
    if any(piece.id == piece_id for piece in draft.spec.pieces):
        raise SpecError(f"{piece_id} stands nowhere yet. Solve first, and send the layout.")
    raise unknown_name("piece", piece_id, draft.poses)


def _take_shape(lines: Lines, line: Line) -> None:
    """The line's pieces have a new size, and keep their backs where they were."""
    draft = lines.draft
    entry = {key: value for key, value in line.entry.items() if key != "support"}
    shape = draft.loaded(furniture=[entry], rules=[], adjust=None).pieces[0]
    for piece in line.pieces:
        if (pose := draft.poses.get(piece.id)) is not None:
            resized = replace(pose, piece=replace(shape, id=piece.id))
            if shape.mount != piece.mount:
                resized = replace(resized, support=None, elevation=shape.elevation or 0.0)
            _move(lines, _in_place_of(pose, resized), pin=piece.pinned)


def _in_place_of(place: Placement, pose: Placement) -> Placement:
    x, y = place.to_room(0, (pose.piece.depth - place.piece.depth) / 2)
    return replace(pose, x=x, y=y, rotation=place.rotation)


def _move(lines: Lines, pose: Placement, pin: bool) -> None:
    poses = lines.draft.poses
    before, poses[pose.id] = poses[pose.id], pose
    if pin:
        lines.pin(pose)
    for rider in [each for each in poses.values() if each.support == pose.id and each.elevation > before.elevation]:
        x, y = pose.to_room(*before.to_own(rider.position))
        rotation = (rider.rotation + pose.rotation - before.rotation) % 360
        _move(lines, replace(rider, x=x, y=y, rotation=rotation, elevation=pose.top), pin=rider.piece.pinned)


def _set_down(pose: Placement, draft: Draft) -> Placement:
    """A lamp, say, comes to rest on the surface under it, or else on the floor."""
    if pose.piece.mount != "top" and pose.support is None:
        return pose
    surfaces = [
        each
        for each in draft.poses.values()
        if ("surface" in each.piece.tags or each.id == pose.support)
        and pose.id not in (each.id, each.support)
        and each.footprint.intersects(shapely.Point(pose.position))
    ]
    under = max(surfaces, key=lambda each: each.top, default=None)
    return replace(pose, support=under.id if under else None, elevation=under.top if under else 0.0)


def _snapped(pose: Placement, room: Room, others: list[Placement]) -> Placement:
    """Along each of the piece's own axes: out of any wall, or else by the least shift that makes a side flush."""
    half = pose.piece.width / 2, pose.piece.depth / 2
    # Each edge runs with what is solid on its left.
    rings = [shapely.orient_polygons(room.polygon, exterior_cw=True)]
    rings += [
        shapely.orient_polygons(each) for each in (*(o.polygon for o in room.obstacles), *(o.footprint for o in others))
    ]
    shifts: tuple[list[float], list[float]] = [], []
    for number, ring in enumerate(rings):
        corners = [pose.to_own(corner) for corner in ring.exterior.coords]
        for start, end in pairwise(corners):
            axis = int(abs(start[0] - end[0]) > abs(start[1] - end[1]))
            low, high = sorted((start[1 - axis], end[1 - axis]))
            if abs(start[axis] - end[axis]) > 0.002 or min(high, half[1 - axis]) - max(low, -half[1 - axis]) < _PULL:
                continue
            side = 1 if (end[1 - axis] > start[1 - axis]) == bool(axis) else -1
            gap = side * start[axis] - half[axis]
            if -(half[axis] if number == 0 else _PULL) <= gap <= _PULL:
                shifts[axis].append(side * gap)
    right, forward = (max(each, key=lambda s: abs(s) if abs(s) > _PULL else -abs(s), default=0.0) for each in shifts)
    x, y = pose.to_room(right, forward)
    return replace(pose, x=round(x, 4), y=round(y, 4))
