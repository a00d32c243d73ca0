"""Sweet Home 3D homes: centimetres, y down the page, and angles clockwise from facing down it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from xml.etree.ElementTree import Element

import numpy as np
import shapely

from layoutcp.formats.importing import words
from layoutcp.formats.importing.outlines import area_within, enclosures, ends
from layoutcp.formats.importing.plan import Barrier, Label, Opening, Plan, Space, Thing, check_count, listed, number
from layoutcp.formats.importing.sh3d_archive import read_home
from layoutcp.scene import Point
from layoutcp.scene.room import WIDEST_LEAF

_PIECES = ("pieceOfFurniture", "doorOrWindow", "light", "shelfUnit")
_ARC_STEPS = 24


@dataclass(frozen=True)
class _Level:
    name: str
    floor: float
    height: float


def read(path: Path) -> Plan:
    home = read_home(path)
    check_count(len(home), "objects", 100_000)
    check_count(len(home.findall("wall")), "walls")
    ground = _Level("", 0.0, _length(home, "wallHeight", 250))
    levels = {
        each.get("id"): _Level(each.get("name", ""), _length(each, "elevation", 0), _length(each, "height", 250))
        for each in home.findall("level")
    }

    def level_of(element: Element) -> _Level:
        return levels.get(element.get("level"), ground)

    plan = Plan()
    plan.walls = [_wall(each, level_of(each)) for each in home.findall("wall")]
    plan.labels = [
        Label(each.get("text") or each.findtext("text") or "", _point(each), level_of(each).floor)
        for each in home.findall("label")
    ]
    hidden = []
    for piece in _pieces(home):
        if piece.get("visible") == "false":
            hidden.append(piece.get("name", ""))
        elif piece.tag == "doorOrWindow" or piece.get("doorOrWindow") == "true":
            plan.openings.append(_opening(piece, level_of(piece), plan.notes))
        else:
            plan.things.append(_thing(piece, level_of(piece)))
    if hidden:
        plan.notes.append(f"Left out, as they are hidden: {listed(hidden)}.")
    plan.notes = list(dict.fromkeys(plan.notes))

    for room in home.findall("room"):
        level, polygon = level_of(room), area_within([_point(each) for each in room.findall("point")])
        plan.spaces.append(Space(polygon, room.get("name", ""), level.floor, level.height, level.name))
    drawn = {space.floor for space in plan.spaces}
    for level in {each.floor: each for each in levels.values() or [ground] if each.floor not in drawn}.values():
        floors = enclosures(wall.shape for wall in plan.walls if wall.stands_on(level.floor))
        if floors and drawn:
            plan.notes.append(f"Left out, as it has walls but no rooms drawn: {listed([level.name])}.")
        elif floors:
            plan.spaces += [Space(floor, "", level.floor, level.height, level.name) for floor in floors]
    if plan.spaces and not drawn:
        plan.notes.append("No rooms are drawn, so they were traced between the walls.")
    if not levels:
        plan.spaces = [_as_high_as_its_walls(space, plan.walls) for space in plan.spaces]
    return plan


def _length(element: Element, key: str, default: float | None = None) -> float:
    return number(element.attrib[key] if default is None else element.get(key, default)) / 100


def _point(element: Element, suffix: str = "") -> Point:
    return _length(element, f"x{suffix}"), -_length(element, f"y{suffix}")


def _pieces(parent: Element) -> Iterator[Element]:
    """The members of a group are posed in the home's own frame."""
    for child in parent:
        if child.tag in _PIECES:
            yield child
        elif child.tag == "furnitureGroup":
            for member in _pieces(child):
                if "level" in child.attrib:
                    member.attrib.setdefault("level", child.attrib["level"])
                yield member


def _wall(element: Element, level: _Level) -> Barrier:
    start, end = complex(*_point(element, "Start")), complex(*_point(element, "End"))
    points = np.array([start, end])
    sweep = -number(element.get("arcExtent", 0))  # positive runs clockwise
    if 0.01 < abs(sweep) < 2 * math.pi - 0.01:
        turns = np.exp(1j * np.linspace(0, sweep, _ARC_STEPS + 1))
        points = start + (end - start) * (turns - 1) / (turns[-1] - 1)
    line = shapely.LineString(np.column_stack([points.real, points.imag]))
    shape = line.buffer(max(_length(element, "thickness"), 0.002) / 2, cap_style="square", join_style="mitre")
    height = max(_length(element, "height", level.height * 100), _length(element, "heightAtEnd", 0))
    return Barrier(shape, level.floor, level.floor + height)


def _as_high_as_its_walls(space: Space, walls: list[Barrier]) -> Space:
    tops = [wall.top for wall in walls if wall.top > 2 and wall.shape.dwithin(space.polygon, 0.05)]
    return replace(space, height=max(tops, default=space.height))


def _thing(piece: Element, level: _Level) -> Thing:
    # A tilted piece has its size as seen on the plan beside its own.
    width, depth, height = (
        _length(piece, f"{key}InPlan" if number(piece.get(f"{key}InPlan", 0)) else key)
        for key in ("width", "depth", "height")
    )
    thing = Thing(
        piece.get("name", ""),
        _point(piece),
        180 - math.degrees(number(piece.get("angle", 0))),
        width,
        depth,
        height,
        level.floor + _length(piece, "elevation", 0),
        hints=(_catalog_name(piece),),
        fixed=False if piece.get("movable") == "false" else None,
    )
    if piece.get("catalogId", "").startswith("layoutcp#"):
        return replace(thing, id=thing.name, category=piece.get("description") or _catalog_name(piece))
    return thing


def _catalog_name(piece: Element) -> str:
    """The `doubleWindow` of `eTeks#doubleWindow`, which is English whatever the program's language."""
    return piece.get("catalogId", "").rpartition("#")[2]


def _opening(piece: Element, level: _Level, notes: list[str]) -> Opening:
    names = piece.get("name", ""), _catalog_name(piece)
    width, height, elevation = _length(piece, "width"), _length(piece, "height"), _length(piece, "elevation", 0)
    kind = words.meaning("openings", *names)
    if kind is None or (kind == "door" and elevation > 0.5):
        kind = "door" if elevation < 0.08 and height > 1.6 else "window"
        notes.append(f"{listed(names[:1])} is taken for a {kind}, by its height.")
    angle = -number(piece.get("angle", 0))
    start, end = ends(_point(piece), angle, width)
    if piece.get("modelMirrored") == "true":
        start, end = end, start
    opening = Opening("window", start, end, _length(piece, "depth"), level.floor + elevation, height, name=names[0])
    if kind == "window":
        return opening
    door = replace(opening, kind="door")
    if sashes := piece.findall("sash"):
        return _hinged(door, sashes, front=(math.sin(angle), -math.cos(angle)))
    swing = words.meaning("swings", *names)
    return door if swing is None else replace(door, leaf="sliding" if swing == "sliding" else "none")


def _hinged(door: Opening, sashes: list[Element], front: Point) -> Opening:
    """A sash is measured in shares of the piece's width. Its angles run from the width's direction towards the back."""
    sash = sashes[0]
    hinge, reach = number(sash.attrib["xAxis"]), number(sash.attrib["width"])
    halfway = (number(sash.attrib["startAngle"]) + number(sash.attrib["endAngle"])) / 2
    shares = (0.0, 1.0) if hinge < 0.5 else (1.0, 0.0)
    if len(sashes) == 1 and door.line.length > WIDEST_LEAF and reach > 0.3:
        # One leaf in a wide frame would be read as two.
        shares = hinge, hinge + math.copysign(reach, math.cos(halfway))
    start, end = (door.line.interpolate(max(share, 0.0), normalized=True).coords[0] for share in shares)
    side = 1 if math.sin(halfway) < 0 else -1
    return replace(door, start=start, end=end, leaf="hinged", opens=(side * front[0], side * front[1]))
