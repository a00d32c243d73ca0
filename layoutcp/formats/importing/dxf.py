"""DXF drawings. They have no rooms or doors, only habits, so layers and units are guessed unless given."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
import shapely

from layoutcp.errors import SpecError, unknown_name
from layoutcp.formats.importing import dxf_symbols
from layoutcp.formats.importing.dxf_entities import ROLES, Drawing, Stroke, read_drawing
from layoutcp.formats.importing.outlines import area_within, enclosures, in_reading_order, polygons
from layoutcp.formats.importing.plan import MOST_ROOMS, Barrier, Plan, Space, check_count, listed, shown
from layoutcp.scene import Room, Window
from layoutcp.spec.units import UNIT_NAMES, UNITS

_UNIT_CODES = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
_USUAL_ROOM = 16.0
_USUAL_LEAF = 0.85
_SMALLEST_ROOM = 1.5
_SMALLEST_NAMED_ROOM = 0.1
_NAMES = {"fixed": "fixtures", "furniture": "furniture"}


def read(path: Path, units: str | None, layers: Mapping[str, str | Sequence[str]]) -> Plan:
    unit = units and UNIT_NAMES.get(units.lower(), units.lower())
    if unit and unit not in UNITS:
        raise unknown_name("unit", unit, UNITS)
    drawing = read_drawing(path, layers)
    plan = Plan(notes=drawing.notes)
    unit = unit or _guess_unit(drawing, plan.notes)
    scale = UNITS[unit]
    drawing = drawing.scaled(scale)
    for role in ("door", "window", "fixed", "furniture"):
        check_count(len(drawing.of(role)), f"strokes of {_NAMES.get(role, f'{role}s')}", 100_000)
    plan.labels = drawing.labels
    plan.walls = [Barrier(_wall_shape(stroke)) for stroke in drawing.of("wall")]

    rooms = _rooms(drawing, plan, guess="room" not in layers)
    if not rooms:
        names = listed(sorted({stroke.layer for stroke in drawing.strokes})[:30]) or "none"
        raise SpecError(
            f"found no closed room outlines, reading it in {unit}. Draw each room as a closed polyline, "
            f"or give --room-layer and --units. Layers with lines: {names}."
        )
    plan.spaces = [Space(room) for room in rooms]
    outlines = shapely.GeometryCollection([room.exterior for room in rooms])
    plan.openings = dxf_symbols.doors(_door_strokes(drawing, layers), outlines)
    plan.openings += dxf_symbols.windows(drawing.of("window"), outlines)
    plan.things = [*dxf_symbols.fixtures(drawing.of("fixed")), *dxf_symbols.furniture(drawing.of("furniture"), scale)]

    for role in ROLES[1:]:
        if role not in layers and (found := sorted({stroke.layer for stroke in drawing.of(role)})):
            plan.notes.append(f"Took the {_NAMES.get(role, f'{role}s')} from: {listed(found)}.")
    for role in ("door", "window"):
        if not any(opening.kind == role for opening in plan.openings):
            plan.notes.append(f"Found no {role}s. Name their layer with --{role}-layer.")
    plan.notes.append(f"A drawing has no heights: ceilings are {Room.height} m and sills {Window.sill} m.")
    return plan


def _door_strokes(drawing: Drawing, layers: Mapping[str, object]) -> list[Stroke]:
    """With no layer for doors, any quarter circle of a leaf's radius."""
    if drawing.of("door") or "door" in layers:
        return drawing.of("door")
    return [
        stroke
        for stroke in (*drawing.of(None), *drawing.of("wall"))
        for arc in list(dxf_symbols.arcs(stroke))[:1]
        if 0.6 <= arc.radius <= 1.2 and 1.35 < math.dist(*arc.tips) / arc.radius < 1.48
        if stroke.line.length < 3.7 * arc.radius
    ]


def _wall_shape(stroke: Stroke) -> shapely.Geometry:
    """A closed stroke is the wall itself if it is thin; a wide one is a wall's face, with a room inside."""
    area = area_within(stroke.points.tolist()) if stroke.closed else shapely.Polygon()
    return area if area.area and area.buffer(-0.3).is_empty else stroke.line


def _guess_unit(drawing: Drawing, notes: list[str]) -> str:
    """The stated unit if the doors or rooms are of a likely size in it, or else the unit in which they most are."""
    stated = _UNIT_CODES.get(drawing.unit_code)
    radii = [arc.radius for stroke in drawing.of("door") for arc in dxf_symbols.arcs(stroke)]
    side = _typical_side(drawing)
    # Many programs state inches by default, and millimetres read as inches make rooms of 100 m.
    rooms_fit = stated and 1 <= side * UNITS[stated] <= (45 if stated == "in" else 140)
    if stated and rooms_fit and (not radii or 0.3 <= np.percentile(radii, 75) * UNITS[stated] <= 1.7):
        return stated

    def oddness(unit: str) -> float:
        rooms = abs(math.log(side * UNITS[unit] / math.sqrt(_USUAL_ROOM)))
        leaves = abs(math.log(float(np.percentile(radii, 75)) * UNITS[unit] / _USUAL_LEAF)) if radii else 0.0
        return rooms + 3 * leaves + 0.8 * (unit in ("in", "ft"))

    unit = min(_UNIT_CODES.values(), key=oddness)
    if unit != stated:
        reason = f"The drawing's own unit, {stated}, gives unlikely sizes" if stated else "The drawing states no unit"
        notes.append(f"{reason}, so it is read in {unit}. Override that with --units.")
    return unit


def _typical_side(drawing: Drawing) -> float:
    """The side of a square as large as a typical room, in the drawing's units."""
    for strokes in (drawing.of("room"), drawing.of(None)):
        areas = np.array([shapely.Polygon(stroke.points).area for stroke in strokes if stroke.closed])
        if areas.any() and not (strokes[0].role is None and drawing.of("wall")):
            return math.sqrt(np.median(areas[areas > areas.max() / 500]))
    strokes = drawing.of("room") or drawing.of("wall") or drawing.strokes
    lengths = [length for stroke in strokes for length in np.hypot(*np.diff(stroke.points, axis=0).T) if length > 0]
    return float(np.percentile(lengths, 85)) if lengths else 1.0


def _rooms(drawing: Drawing, plan: Plan, *, guess: bool) -> list[shapely.Polygon]:
    """From the layers named as rooms; else from another with several outlines; else from between the walls."""
    taken: list[shapely.Polygon] = []
    used = []
    for layer, outlines in _outlines_by_layer(drawing.of("room")):
        covered = shapely.union_all(taken)
        if new := [each for each in outlines if covered.intersection(each).area < 0.2 * each.area]:
            taken += new
            used.append(layer)
    if not taken and guess:
        traced = _traced([wall.shape for wall in plan.walls], drawing)
        layer, taken = next(iter(_outlines_by_layer(drawing.of(None), loose=not traced)), ("", []))
        used = [layer]
        if sum(each.area for each in taken) < 0.5 * sum(each.area for each in traced) or (traced and len(taken) < 2):
            plan.notes.append("No layer holds room outlines, so they were traced between the walls.")
            return traced
    if guess and taken:
        plan.notes.append(f"Took the rooms from: {listed(used)}. Override that with --room-layer.")
    drawn = [
        stroke for stroke in drawing.strokes if shown(stroke.layer) in used and stroke.closed and not stroke.hatched
    ]
    if len(drawn) > len(taken):
        plan.notes.append(
            f"{len(drawn) - len(taken)} of the closed outlines there are no rooms: they are tiny, repeat another, "
            "go round several, or are holes in one."
        )
    return in_reading_order(taken)


def _traced(walls: Sequence[shapely.Geometry], drawing: Drawing) -> list[shapely.Polygon]:
    if not walls:
        return []
    faces = shapely.GeometryCollection(list(walls))
    shut = [*dxf_symbols.doors(_door_strokes(drawing, {}), faces), *dxf_symbols.windows(drawing.of("window"), faces)]
    return enclosures(walls, shut)


def _outlines_by_layer(strokes: Sequence[Stroke], *, loose: bool = True) -> list[tuple[str, list[shapely.Polygon]]]:
    """The layer with the most rooms comes first. With `loose`, lines that meet end to end make outlines too."""
    layers: dict[str, list[Stroke]] = {}
    for stroke in strokes:
        layers.setdefault(shown(stroke.layer), []).append(stroke)
    found = []
    for layer, own in layers.items():
        rings = sorted((stroke for stroke in own if stroke.closed), key=lambda stroke: stroke.hatched)
        areas = [part for ring in rings for part in polygons(area_within(ring.points.tolist()))]
        if loose and not any(area.area >= _SMALLEST_ROOM for area in areas):
            areas += enclosures(stroke.line for stroke in own)
        found.append((layer, _innermost(areas, _SMALLEST_NAMED_ROOM if own[0].role else _SMALLEST_ROOM)))
    return sorted(found, key=lambda pair: -sum(min(outline.area, 10) for outline in pair[1]))


def _innermost(areas: Sequence[shapely.Polygon], smallest: float) -> list[shapely.Polygon]:
    """Less repeats, and outlines round several rooms. A small outline within a room is a hole in it."""
    large = [index for index, area in enumerate(areas) if area.area >= smallest and area.buffer(-0.1).area]
    check_count(len(large), "closed outlines on one layer", 2 * MOST_ROOMS)
    tree = shapely.STRtree(areas)
    kept: dict[int, shapely.Polygon] = {}
    for index in sorted(large, key=lambda index: -round(areas[index].area, 1)):
        area, near = areas[index], tree.query(areas[index], "intersects")
        within = [each for each in tree.geometries[near] if each.area < 0.98 * area.area and _mostly_in(each, area)]
        inner = shapely.union_all(within)
        envelope = inner.area > 0.5 * area.area or sum(each.area > 4 for each in within) > 1
        around = [areas[other] for other in near if other in kept and _mostly_in(area, areas[other])]
        if not envelope and not any(area.area <= 4 or area.area > 0.9 * each.area for each in around):
            kept[index] = polygons(area.difference(inner))[0]
    return list(kept.values())


def _mostly_in(part: shapely.Polygon, whole: shapely.Polygon) -> bool:
    return bool(part.intersection(whole).area > 0.95 * part.area)
