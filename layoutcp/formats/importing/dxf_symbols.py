"""Doors, windows, fixtures and furniture, made out from the strokes that draw them. All in metres."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

import networkx as nx
import numpy as np
import shapely

from layoutcp.formats.importing import words
from layoutcp.formats.importing.dxf_entities import Stroke, Symbol
from layoutcp.formats.importing.outlines import ends, opened, polygons, rectangle
from layoutcp.formats.importing.plan import Opening, Thing, check_count, number
from layoutcp.scene import Point
from layoutcp.scene.piece import Shape

_TOUCHING = 0.02
_THICKEST_WALL = 0.9
_NARROWEST_DOOR = 0.5
_MOST_SWINGS = 5_000
_LEAF_LENGTHS = (0.28, 1.7)
_OWN_BLOCK = re.compile(r"(?:_(L_LEFT|L_RIGHT|ROUND))?_(\d+)x(\d+)(?:_\d+)?$")
_SHAPES: dict[str | None, Shape] = {"L_LEFT": "l_left", "L_RIGHT": "l_right", "ROUND": "round", None: "box"}


@dataclass(frozen=True)
class Arc:
    centre: Point
    radius: float
    tips: tuple[Point, Point]
    middle: Point


def arcs(stroke: Stroke) -> Iterator[Arc]:
    """The parts of a stroke that run round a circle for between 20° and a half turn, whatever entity drew them."""
    points = stroke.points[:, 0] + 1j * stroke.points[:, 1]
    points = points[np.append(True, np.abs(np.diff(points)) > 1e-6 * stroke.line.length)]
    if len(points) < 4:
        return
    steps = np.diff(points)
    bends = np.flatnonzero(np.abs(np.angle(steps[1:] / steps[:-1])) > math.radians(35)) + 1
    for first, last in pairwise([0, *bends, len(points) - 1]):
        run = points[first : last + 1]
        start, middle, end = run[0], run[len(run) // 2], run[-1]
        if len(run) < 4 or start == middle or abs((ratio := (end - start) / (middle - start)).imag) < 1e-3:
            continue
        centre = start + (middle - start) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)
        radius = abs(start - centre)
        sweep = math.degrees(np.abs(np.diff(run)).sum() / radius)
        if 20 <= sweep <= 185 and np.ptp(np.abs(run - centre)) < 0.03 * radius:
            hinge, one, other, halfway = ((float(z.real), float(z.imag)) for z in (centre, start, end, middle))
            yield Arc(hinge, float(radius), (one, other), halfway)


def doors(strokes: Sequence[Stroke], rooms: shapely.Geometry) -> list[Opening]:
    """A door for each swing arc, and one that does not swing for each other symbol. `rooms` are their outlines."""
    drawn = shapely.STRtree([stroke.line for stroke in strokes])
    found: list[Opening] = []
    swings = [arc for stroke in strokes for arc in arcs(stroke) if _LEAF_LENGTHS[0] <= arc.radius <= _LEAF_LENGTHS[1]]
    check_count(len(swings), "door swings", _MOST_SWINGS)
    for arc in swings:
        _add_leaf(found, _leaf(arc, rooms, drawn))
    leaves = shapely.STRtree([door.line for door in found])
    hinged = shapely.STRtree([shapely.MultiPoint([arc.centre, arc.middle, *arc.tips]).convex_hull for arc in swings])
    for group in _groups(strokes):
        shape = shapely.MultiLineString([stroke.line for stroke in group])
        if len(hinged.query(shape, "dwithin", _TOUCHING)) or len(leaves.query(shape.centroid, "dwithin", 0.4)):
            continue
        names = (group[0].symbol.name if group[0].symbol else ""), group[0].layer
        panels = words.meaning("swings", *names) == "sliding" or any(stroke.closed for stroke in group)
        door = replace(_across("door", shape, rooms), leaf="sliding" if panels else "none")
        wide = door.line.length >= _NARROWEST_DOOR and door.depth <= _THICKEST_WALL
        if wide and not any(_coincide(door, other, 0.4) for other in found):
            found.append(door)
    return found


def _leaf(arc: Arc, rooms: shapely.Geometry, drawn: shapely.STRtree) -> Opening:
    """Of an arc's two ends, the shut one lies along a wall, and the open one has the leaf drawn to it."""

    def openness(tip: Point) -> float:
        halfway = shapely.LineString([arc.centre, tip]).centroid
        off_the_wall = rooms.distance(halfway) + rooms.distance(shapely.Point(tip))
        return off_the_wall + 0.2 * bool(len(drawn.query(halfway, "dwithin", 0.03)))

    shut = min(arc.tips, key=openness)
    opens = arc.middle[0] - arc.centre[0], arc.middle[1] - arc.centre[1]
    return Opening("door", arc.centre, shut, 0.2, leaf="hinged", opens=opens)


def _add_leaf(found: list[Opening], leaf: Opening) -> None:
    for index, other in enumerate(found):
        if math.dist(leaf.end, other.end) > 0.1:
            continue
        if _coincide(leaf, other, 0.15):  # drawn twice, or swinging both ways
            if np.dot(leaf.opens or (0, 0), other.opens or (0, 0)) < 0.5 * leaf.line.length**2:
                found[index] = replace(other, opens=None)
            return
        if math.dist(leaf.start, other.start) > 0.97 * (leaf.line.length + other.line.length):  # a double door
            found[index] = replace(other, end=leaf.start)
            return
    found.append(leaf)


def _coincide(one: Opening, other: Opening, within: float) -> bool:
    return math.dist(one.line.centroid.coords[0], other.line.centroid.coords[0]) <= within


def windows(strokes: Sequence[Stroke], rooms: shapely.Geometry) -> Iterator[Opening]:
    for group in _groups(strokes, parallel=0.2):
        window = _across("window", shapely.MultiLineString([stroke.line for stroke in group]), rooms)
        if window.depth <= _THICKEST_WALL:
            yield window
            continue
        # Windows round a corner or a bay: each long line is one, and the rooms drop those that repeat.
        sides = [pair for stroke in group for pair in pairwise(map(tuple, stroke.points)) if math.dist(*pair) > 0.5]
        yield from (Opening("window", *pair) for pair in sorted(sides, key=lambda pair: -math.dist(*pair)))


def _across(kind: Literal["door", "window"], shape: shapely.Geometry, rooms: shapely.Geometry) -> Opening:
    centre, angle, length, breadth = rectangle(shape)
    if length < 2 * breadth:  # a narrow opening in a thick wall: its ends are the pair equally far from the room

        def slant(direction: float) -> float:
            return float(np.ptp(shapely.distance(rooms, shapely.points(ends(centre, direction, breadth / 2)))))

        if slant(angle + math.pi / 2) < slant(angle) - 0.01:
            angle, length, breadth = angle + math.pi / 2, breadth, length
    return Opening(kind, *ends(centre, angle, length), breadth)


def fixtures(strokes: Sequence[Stroke]) -> Iterator[Thing]:
    """What each group of strokes closes in, or else the hull round it."""
    found: list[Thing] = []
    for group in _groups(strokes):
        lines = shapely.MultiLineString([stroke.line for stroke in group])
        inked = lines.buffer(_TOUCHING / 2, join_style="mitre", cap_style="square")
        solid = shapely.union_all([shapely.Polygon(part.exterior) for part in polygons(inked)])
        filled = opened(solid.buffer(-_TOUCHING / 2, join_style="mitre"), 0.03)
        shape = filled if filled.area > 0.15 * lines.convex_hull.area else lines.convex_hull
        name = group[0].symbol.name if group[0].symbol else ""
        if not words.meaning("fixed", name):  # the layer's, less its codes
            name = " ".join(word for word in re.split(r"[\W_]+", group[0].layer) if word.isalpha())
        found += [Thing.built_in(name, part.simplify(0.01)) for part in polygons(shape) if part.area > 0.01]
    tree = shapely.STRtree([thing.footprint for thing in found])
    for thing in found:
        around = tree.geometries[tree.query(thing.footprint.buffer(-0.02), "within")]
        if not any(each.area > 1.05 * thing.footprint.area for each in around):  # or it is a detail, such as a hob
            yield thing


def furniture(strokes: Sequence[Stroke], scale: float) -> Iterator[Thing]:
    """A piece for each block, and for each group of loose strokes. `scale` takes the drawing's units to metres."""
    for group in _groups(strokes):
        points = np.vstack([stroke.points for stroke in group])
        if (symbol := group[0].symbol) is None:
            centre, angle, length, breadth = rectangle(shapely.MultiPoint(points))
            if breadth > 0.1:
                yield Thing(group[0].layer, centre, math.degrees(angle), length, breadth, front_known=False)
            continue
        cos, sin = math.cos(math.radians(symbol.rotation)), math.sin(math.radians(symbol.rotation))
        axes = np.array([[cos, sin], [-sin, cos]])
        own = points @ axes.T
        x, y = (own.min(axis=0) + own.max(axis=0)) / 2 @ axes
        width, depth = map(float, np.ptp(own, axis=0))
        # Most libraries draw a piece with its back at the top.
        thing = Thing(symbol.name, (float(x), float(y)), symbol.rotation + 180, width, depth, front_known=False)
        yield _as_exported(thing, symbol, scale) or replace(thing, hints=(*symbol.attributes.values(), group[0].layer))


def _as_exported(thing: Thing, symbol: Symbol, scale: float) -> Thing | None:
    """The piece, if its block is one that layoutcp wrote."""
    block, attributes = _OWN_BLOCK.search(symbol.name), symbol.attributes
    if block is None or not {"ID", "CATEGORY", "HEIGHT"} <= attributes.keys():
        return None
    return replace(
        thing,
        name=attributes["ID"],
        position=(symbol.position[0] * scale, symbol.position[1] * scale),
        rotation=symbol.rotation,
        width=number(block[2]) / 1000,
        depth=number(block[3]) / 1000,
        height=number(attributes["HEIGHT"]),
        bottom=symbol.elevation * scale,
        front_known=True,
        shape=_SHAPES[block[1]],
        hints=(symbol.name[: block.start()].lower(),),
        id=attributes["ID"],
        category=attributes["CATEGORY"],
    )


def _groups(strokes: Sequence[Stroke], parallel: float = 0.0) -> list[list[Stroke]]:
    """The strokes of each symbol, and loose ones that touch or whose middles are within `parallel`."""
    symbols: dict[Symbol | None, list[Stroke]] = {}
    for stroke in strokes:
        symbols.setdefault(stroke.symbol, []).append(stroke)
    loose = symbols.pop(None, [])
    graph = nx.empty_graph(len(loose))
    if loose:
        areas = [shapely.make_valid(shapely.Polygon(each.points)) if each.closed else each.line for each in loose]
        for shapes, reach in ((areas, _TOUCHING), (shapely.centroid(areas), parallel)):
            graph.add_edges_from(shapely.STRtree(shapes).query(shapes, "dwithin", reach).T.tolist())
    return [*symbols.values(), *([loose[index] for index in sorted(part)] for part in nx.connected_components(graph))]
