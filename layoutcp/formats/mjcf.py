"""A MuJoCo model in one file. Each piece is a body, fixed until it is given a free joint, and ready for one."""

import xml.etree.ElementTree as ET
from pathlib import Path

import numpy as np
import shapely

from layoutcp.files import write_atomically
from layoutcp.formats.solids.assembly import element, named_finishes, scene_solids, spaced, xml_bytes
from layoutcp.formats.solids.kit import Span, polygons, triangulated
from layoutcp.formats.solids.model import Model, Part, unit
from layoutcp.formats.solids.naming import distinct_names, printable
from layoutcp.formats.solids.shell import masonry, obstacle_prism
from layoutcp.scene import Placement, Room, Scene

_DENSITY = 40.0
"""Kilograms for each cubic metre of a piece's box, which is mostly air."""
_LIGHTEST = 0.5
_STIFF = (0.005, 1)
_SOLID, _RUG = 1, 2
"""Collision bits. A rug touches only the floor, so furniture stands through it."""


def save(scene: Scene, path: Path, caption: str = "") -> None:
    solids = scene_solids(scene)
    root = ET.Element("mujoco", model=printable(caption) or "layout")
    element(root, "compiler", angle="degree")
    _defaults(root, scene.room)
    assets, world, welds = (element(root, tag) for tag in ("asset", "worldbody", "equality"))
    finishes = named_finishes(solids)
    for finish, name in finishes.items():
        element(assets, "material", name=name, rgba=(*finish.colour, finish.opacity), specular=1 - finish.roughness)
    element(world, "light", directional="true", pos=(0, 0, 10), dir=(0.3, 0.4, -1), diffuse=(0.45, 0.45, 0.42))
    *names, floor = distinct_names([*(solid.name for solid in solids), "ground"], taken=["world"])
    element(world, "geom", name=floor, type="plane", size=(0, 0, 1), contype=_SOLID | _RUG, **{"class": "collision"})
    meshes: dict[Model, list[str]] = {}
    for name, solid in zip(names, solids, strict=True):
        if solid.model not in meshes:
            meshes[solid.model] = [_visual_mesh(assets, part) for part in solid.model]
        pose: dict = {"pos": solid.position, "euler": (0, 0, solid.rotation)}
        holder = element(world, "body", name=name, **pose) if solid.placement else element(world, "frame", **pose)
        for mesh, part in zip(meshes[solid.model], solid.model, strict=True):
            element(holder, "geom", mesh=mesh, material=finishes[part.finish], **{"class": "visual"})
        if solid.placement:
            _piece_boxes(holder, solid.placement)
            if solid.placement.support is None and solid.placement.elevation > 0.002:
                element(welds, "weld", body1="world", body2=name, solref=_STIFF)
    _room_hulls(assets, world, scene.room)
    write_atomically(path, xml_bytes(root))


def _defaults(root: ET.Element, room: Room) -> None:
    west, south, east, north = room.polygon.bounds
    element(
        root, "statistic", center=((west + east) / 2, (south + north) / 2, 1), extent=max(east - west, north - south)
    )
    element(element(root, "visual"), "headlight", ambient=(0.4, 0.4, 0.4), diffuse=(0.3, 0.3, 0.3))
    defaults = element(root, "default")
    visual, collision = (element(defaults, "default", **{"class": name}) for name in ("visual", "collision"))
    element(visual, "geom", type="mesh", contype=0, conaffinity=0, group=2, mass=0)
    element(collision, "geom", contype=_SOLID, conaffinity=_SOLID, group=3, solref=_STIFF)


def _visual_mesh(assets: ET.Element, part: Part) -> str:
    name, vertices, normals = f"mesh_{len(assets)}", part.vertices, unit(part.normals)
    if np.linalg.svd(vertices - vertices.mean(axis=0), compute_uv=False)[-1] < 1e-5:
        # MuJoCo refuses a flat mesh, so it gets a corner off its plane that no face uses.
        vertices, normals = np.vstack([vertices, vertices[0] - 1e-3 * normals[0]]), np.vstack([normals, normals[0]])
    element(assets, "mesh", name=name, inertia="shell", vertex=vertices, normal=spaced(normals, 3), face=part.faces)
    return name


def _piece_boxes(body: ET.Element, placement: Placement) -> None:
    piece = placement.piece
    mass = max(_LIGHTEST, _DENSITY * piece.area * piece.height)
    for left, back, right, front in piece.boxes:
        box = element(
            body,
            "geom",
            type="box",
            pos=((left + right) / 2, (back + front) / 2, piece.height / 2),
            size=np.maximum(((right - left) / 2, (front - back) / 2, piece.height / 2), 1e-6),
            mass=max(mass * (right - left) * (front - back) / piece.area, 1e-3),
            **{"class": "collision"},
        )
        if piece.mount == "rug":
            box.attrib |= {"contype": "0", "conaffinity": str(_RUG)}


def _room_hulls(assets: ET.Element, world: ET.Element, room: Room) -> None:
    """MuJoCo collides with convex shapes only. Doorways are open, and windows are shut."""
    prisms = [prism for wall in masonry(room) for prism in wall.without_windows().prisms()]
    for plan, span in (obstacle_prism(room, obstacle) for obstacle in room.obstacles):
        prisms += [(part, span) for part in polygons(plan)]
    for plan, span in prisms:
        for convex in [plan] if plan.convex_hull.area < plan.area + 1e-9 else triangulated(plan):
            if convex.area > 2e-4 * convex.length:
                element(world, "geom", **_hull(assets, convex, span), **{"class": "collision"})


def _hull(assets: ET.Element, plan: shapely.Polygon, span: Span) -> dict:
    """A box where it is one, since boxes touch more exactly than meshes."""
    middle, box = (*plan.centroid.coords[0], sum(span) / 2), shapely.oriented_envelope(plan)
    if abs(box.area - plan.area) < 1e-9:
        along, across = np.diff(box.exterior.coords[:3], axis=0)
        size = np.array([np.hypot(*along), np.hypot(*across), span[1] - span[0]]) / 2
        return {"type": "box", "pos": middle, "size": size, "euler": (0, 0, np.degrees(np.arctan2(*along[::-1])))}
    name, corners = f"hull_{len(assets)}", [(x, y, z) for x, y in plan.exterior.coords[:-1] for z in span]
    element(assets, "mesh", name=name, vertex=np.subtract(corners, middle))
    return {"type": "mesh", "mesh": name, "pos": middle}
