"""IFC models: each `IfcSpace` is a room. Everything is measured from its shape, since stored figures often differ."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import numpy as np
import shapely
from ifcopenshell.util import element as elements
from ifcopenshell.util import placement, unit

from layoutcp.errors import SpecError
from layoutcp.formats.importing import words
from layoutcp.formats.importing.outlines import closed, enclosures, ends, polygons, rectangle
from layoutcp.formats.importing.plan import (
    MOST_ROOMS,
    Barrier,
    Leaf,
    Opening,
    Plan,
    Space,
    Thing,
    check_count,
    listed,
    number,
)
from layoutcp.scene import Point, Room
from layoutcp.scene.piece import Shape

_FIXED = {
    "IfcColumn": "column",
    "IfcChimney": "chimney",
    "IfcStair": "stair",
    "IfcStairFlight": "stair",
    "IfcSanitaryTerminal": "",
    "IfcSpaceHeater": "",
}
_MAYBE_FURNITURE = ("IfcFlowTerminal", "IfcBuildingElementProxy")
_DEEPEST = 500
_SKYLIGHT = 0.7
"""A window as thick as this both ways lies in a roof."""


@dataclass(frozen=True)
class _Body:
    """An element's triangles, in metres, and the direction of its own x axis."""

    triangles: np.ndarray
    """(n, 3, 3), in the model's frame."""
    heading: float

    @property
    def bottom(self) -> float:
        return float(self.triangles[..., 2].min())

    @property
    def height(self) -> float:
        return float(np.ptp(self.triangles[..., 2]))

    @property
    def axes(self) -> np.ndarray:
        cos, sin = math.cos(self.heading), math.sin(self.heading)
        return np.array([[cos, sin], [-sin, cos]])

    def box(self, above: float = 0.0) -> tuple[Point, float, float]:
        """The centre, and the sizes along its own x and y, of what lies above a share of its height."""
        points = self.triangles.reshape(-1, 3)
        own = points[points[:, 2] >= self.bottom + above * self.height, :2] @ self.axes.T
        x, y = (own.min(axis=0) + own.max(axis=0)) / 2 @ self.axes
        width, depth = np.ptp(own, axis=0)
        return (float(x), float(y)), float(width), float(depth)

    def shadow(self) -> shapely.Geometry:
        flat = shapely.polygons(self.triangles[..., :2])
        return closed(shapely.union_all(flat[shapely.area(flat) > 1e-9], grid_size=1e-6), 0.002)


class _Model:
    def __init__(self, path: Path) -> None:
        self.file = _open(path)
        self.scale = unit.calculate_unit_scale(self.file)
        self.is_own = self.file.header.file_name.originating_system == "layoutcp"
        self.shapeless: list[str] = []
        self._settings = ifcopenshell.geom.settings()
        self._settings.set("disable-opening-subtractions", True)

    def all(self, kind: str) -> list[Any]:
        try:
            found = list(self.file.by_type(kind))
        except RuntimeError:  # not in this version of IFC
            return []
        check_count(len(found), f"elements of the kind {kind}", MOST_ROOMS if kind == "IfcSpace" else 20_000)
        return found

    def bodies(self, kind: str) -> Iterator[tuple[Any, _Body]]:
        for element in self.all(kind):
            if body := self.body(element):
                yield element, body
            elif not element.IsDecomposedBy:
                self.shapeless.append(element.Name or kind)

    def body(self, element: Any) -> _Body | None:
        if element.Representation is None:
            return None
        try:
            shape: Any = ifcopenshell.geom.create_shape(self._settings, element)
        except RuntimeError:
            return None
        matrix = np.reshape(shape.transformation.matrix, (4, 4)).T
        points = np.reshape(shape.geometry.verts, (-1, 3)) @ matrix[:3, :3].T + matrix[:3, 3]
        if not shape.geometry.faces:
            return None
        number(np.abs(points).max())
        return _Body(points[np.reshape(shape.geometry.faces, (-1, 3))], math.atan2(matrix[1, 0], matrix[0, 0]))


def read(path: Path) -> Plan:
    model, plan = _Model(path), Plan()
    for space, body in model.bodies("IfcSpace"):
        storey = elements.get_aggregate(space)
        name, level = space.LongName or space.Name or "", (storey and storey.Name) or ""
        plan.spaces.append(Space(body.shadow(), name, body.bottom, body.height, level, code=space.Name or ""))
    for kind in ("IfcWall", "IfcPlate"):
        plan.walls += [Barrier(b.shadow(), b.bottom, b.bottom + b.height) for _, b in model.bodies(kind)]
    plan.openings = [*_doors_and_windows(model), *_doorways(model)]
    plan.things = list(_things(model))
    if not plan.spaces:
        plan.spaces = list(_between_walls(model, plan))
        plan.notes.append("The model has no spaces with a shape, so rooms were traced between its walls.")
    if model.shapeless:
        plan.notes.append(f"Left out, as they have no shape that can be read: {listed(model.shapeless)}.")
    return plan


def _open(path: Path) -> Any:
    with path.open("rb") as stream:
        head = stream.read(1024)
        stream.seek(max(path.stat().st_size - 65536, 0))
        tail = stream.read()
    if b"ISO-10303-21" not in head:
        raise SpecError("this is no IFC model. Export it as plain .ifc, not zipped or as XML.")
    if b"END-ISO-10303-21" not in tail:
        raise SpecError("this IFC model is cut short: it has no end mark. Export it again.")
    try:
        file = ifcopenshell.open(path)
    except (ifcopenshell.Error, OSError, RuntimeError) as error:
        raise SpecError(f"this IFC model cannot be read ({str(error)[:100]}). Export it as IFC2X3 or IFC4.") from None
    _refuse_cycles(file)
    return file


def _refuse_cycles(file: Any) -> None:
    """The geometry kernel would follow a placement or shape that is made of itself until it crashed."""
    depths: dict[int, int] = {}
    nesting = ("IfcLocalPlacement", "IfcMappedItem", "IfcBooleanResult", "IfcCompositeCurve", "IfcDerivedProfileDef")

    def visit(entity: Any, depth: int) -> None:
        if depths.get(entity.id()) == 0 or depth > _DEEPEST:
            raise SpecError(
                f"#{entity.id()} ({entity.is_a()}) is made of itself, or nests too deeply. Export it again."
            )
        if entity.id() and entity.id() not in depths and not entity.is_a("IfcConnectedFaceSet"):
            depths[entity.id()] = 0
            for part in file.traverse(entity, max_levels=1)[1:]:
                visit(part, depth + 1)
            if any(value == entity for value in entity):
                visit(entity, depth)
            depths[entity.id()] = 1

    for kind in nesting:
        for entity in file.by_type(kind):
            visit(entity, 0)


def _name(element: Any) -> str:
    """Of a name like `M_Sofa:1830mm:168377`, the family's."""
    name = element.Name or element.ObjectType or element.is_a().removeprefix("Ifc")
    return name.partition(":")[0].removeprefix("M_")


def _doors_and_windows(model: _Model) -> Iterator[Opening]:
    for element in (*model.all("IfcDoor"), *model.all("IfcWindow")):
        holes = (each.RelatingOpeningElement for each in element.FillsVoids)
        body = next(filter(None, map(model.body, (element, *holes))), None)
        if body is None:
            model.shapeless.append(element.Name or element.is_a())
            continue
        opening = _opening(body, _name(element))
        width = number(element.OverallWidth or 0) * model.scale
        if 0.7 * opening.line.length < width < opening.line.length:  # the shape includes the trim
            inset = (1 - width / opening.line.length) / 2
            start, end = (opening.line.interpolate(at, normalized=True).coords[0] for at in (inset, 1 - inset))
            opening = replace(opening, start=start, end=end)
        if 0.7 * body.height < (height := number(element.OverallHeight or 0) * model.scale) < body.height:
            opening = replace(opening, height=height)
        if element.is_a("IfcDoor"):
            door = _door(element, opening, body)
            yield replace(door, leaf="none") if model.is_own and door.leaf == "unknown" else door
        elif opening.depth > _SKYLIGHT and opening.depth > body.height / 2:
            yield replace(opening, end=opening.start, name=f"{opening.name} (a skylight)")
        else:
            yield opening


def _opening(body: _Body, name: str) -> Opening:
    centre, width, depth = body.box()
    heading = body.heading
    if depth > 2 * width and depth > 0.6:
        heading, width, depth = heading + math.pi / 2, depth, width
    return Opening("window", *ends(centre, heading, width), depth, body.bottom, body.height, name=name)


def _door(element: Any, opening: Opening, body: _Body) -> Opening:
    """A leaf opens towards the door's own +y, and `LEFT` is the hinge's side for one who looks that way."""
    stated = (getattr(each, "OperationType", None) for each in (element, elements.get_type(element)))
    operation = next((each for each in stated if each and each not in ("NOTDEFINED", "USERDEFINED")), "")
    leaf: Leaf = "unknown"
    if "SWING" in operation:
        leaf = "hinged"
    elif operation or words.meaning("swings", opening.name) == "sliding":
        leaf = "sliding"
    door = replace(opening, kind="door", leaf=leaf, depth=min(opening.depth, 0.6))
    if leaf == "hinged" and "DOUBLE_SWING" not in operation:
        door = replace(door, opens=(-math.sin(body.heading), math.cos(body.heading)))
    return replace(door, start=door.end, end=door.start) if operation.endswith("RIGHT") else door


def _doorways(model: _Model) -> Iterator[Opening]:
    """Holes in walls that nothing fills, and that a person can walk through."""
    for hole in model.all("IfcOpeningElement"):
        walls = [each.RelatingBuildingElement for each in hole.VoidsElements]
        if hole.HasFillings or not walls or not walls[0].is_a("IfcWall"):
            continue
        body, wall = model.body(hole), model.body(walls[0])
        if body and wall and body.height > 1.7 and body.bottom < wall.bottom + 0.5:
            cut = polygons(body.shadow().intersection(wall.shadow()))
            if cut and rectangle(cut[0])[2] > 0.5:
                centre, angle, length, breadth = rectangle(cut[0])
                line = ends(centre, angle, length)
                yield Opening("door", *line, breadth, body.bottom, body.height, "none", name=hole.Name or "opening")


def _things(model: _Model) -> Iterator[Thing]:
    seen = set()
    for kind in (*_FIXED, "IfcFurnishingElement", *_MAYBE_FURNITURE):
        for element, body in model.bodies(kind):
            if element.id() in seen:
                continue
            seen.add(element.id())
            if kind == "IfcFurnishingElement":
                piece = _own_piece(element, body) if model.is_own else _piece(element, body)
                yield replace(piece, shape=_hand(piece, body))
            elif kind in _MAYBE_FURNITURE and not model.is_own:
                yield replace(_piece(element, body), fixed=False)
            elif parts := polygons(body.shadow()):
                name = _name(element) if model.is_own else _FIXED[kind] or _name(element)
                yield Thing.built_in(name, parts[0].simplify(0.005), body.height, body.bottom)


def _boxed(element: Any, body: _Body) -> Thing:
    """Facing its own -y, as is the habit."""
    centre, width, depth = body.box()
    return Thing(_name(element), centre, math.degrees(body.heading) + 180, width, depth, body.height, body.bottom)


def _own_piece(element: Any, body: _Body) -> Thing:
    kind = getattr(elements.get_type(element), "ElementType", None) or ""
    return replace(_boxed(element, body), id=element.Name, category=element.ObjectType, hints=(kind,))


def _hand(thing: Thing, body: _Body) -> Shape | None:
    """An L reaches only one of its front corners."""
    facing = math.radians(thing.rotation)
    offsets = body.triangles[..., :2].reshape(-1, 2) - thing.position
    right, forward = offsets @ (math.cos(facing), math.sin(facing)), offsets @ (-math.sin(facing), math.cos(facing))
    tip = right[forward > 0.4 * thing.depth]
    if len(tip) and tip.max() < 0.3 * thing.width and tip.min() < -0.4 * thing.width:
        return "l_left"
    return "l_right" if len(tip) and tip.min() > -0.3 * thing.width and tip.max() > 0.4 * thing.width else None


def _piece(element: Any, body: _Body) -> Thing:
    style = elements.get_type(element)
    hints = element.Name, element.ObjectType, style and style.Name, getattr(element, "PredefinedType", None)
    names = tuple(hint for hint in (*hints, element.Description) if isinstance(hint, str))
    thing = replace(_boxed(element, body), hints=names, front_known=False)
    centre, width, depth = thing.position, thing.width, thing.depth
    # A backrest or a headboard shows where the back is.
    x, y = body.axes @ np.subtract(body.box(above=0.9)[0], centre) / (width or 1.0, depth or 1.0)
    if max(abs(x), abs(y)) < 0.25:
        return thing
    if abs(y) >= abs(x):
        return replace(thing, rotation=thing.rotation + (0 if y > 0 else 180), front_known=True)
    return replace(thing, rotation=thing.rotation + (-90 if x > 0 else 90), width=depth, depth=width, front_known=True)


def _between_walls(model: _Model, plan: Plan) -> Iterator[Space]:
    storeys = {
        round(number(placement.get_storey_elevation(storey)) * model.scale, 2): storey.Name or ""
        for storey in model.all("IfcBuildingStorey")
    }
    for floor, level in sorted(storeys.items()) or [(min((wall.bottom for wall in plan.walls), default=0.0), "")]:
        walls = [wall for wall in plan.walls if wall.stands_on(floor) and wall.top > floor + 1.8]
        height = float(np.median([wall.top - floor for wall in walls] or [Room.height]))
        yield from (Space(room, "", floor, height, level) for room in enclosures(wall.shape for wall in walls))
