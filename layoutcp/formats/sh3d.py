"""A Sweet Home 3D home: a zip of Home.xml and a model for each look. Its plan is in centimetres, with y down."""

import io
import math
import xml.etree.ElementTree as ET
import zipfile
from pathlib import Path

import numpy as np

from layoutcp.files import write_atomically
from layoutcp.formats.obj import mtl_text, obj_text
from layoutcp.formats.solids.assembly import element, named_finishes, piece_solids, xml_bytes
from layoutcp.formats.solids.model import FACING_SOUTH, Finish, Solid, Triple, bounds, fitted
from layoutcp.formats.solids.naming import distinct_names, printable
from layoutcp.formats.solids.palettes import Palette, room_palette
from layoutcp.formats.solids.shell import THICKNESS, Opening, mitre, obstacle_model, opening_model, openings
from layoutcp.scene import Door, Point, Room, Scene

_CM = 100


def save(scene: Scene, path: Path, caption: str = "") -> None:
    room, palette = scene.room, room_palette(scene)
    home = ET.Element("home", version="5300", camera="topCamera", wallHeight=f"{room.height * _CM:g}")
    things = _Things(home)
    _camera(home, room)
    pieces = piece_solids(scene)
    for name, solid, placement in zip(
        distinct_names([each.name for each in pieces]), pieces, scene.placements, strict=True
    ):
        piece = things.add("pieceOfFurniture", name, solid, placement.piece.size)
        piece.attrib |= {"catalogId": f"layoutcp#{printable(placement.piece.kind)}"}
        piece.attrib |= {"description": printable(placement.piece.category)}
    for opening in openings(room):
        if model := opening_model(opening, palette):
            solid = Solid(opening.fixture.id, model, opening.position, opening.rotation)
            _bind_to_wall(things.add("doorOrWindow", printable(solid.name), solid, opening.size), opening)
    for obstacle in room.obstacles:
        if model := obstacle_model(room, obstacle, palette):
            low, high = bounds(model)
            (x, y, _), size = (low + high) / 2, tuple(high - low)
            solid = Solid(obstacle.id, fitted(model, size), (x, y, 0))
            things.add("pieceOfFurniture", printable(obstacle.id), solid, size).set("movable", "false")
    _walls(home, room, palette)
    name = printable(" and ".join(room.types).replace("_", " ") or caption)
    floor = element(home, "room", name=name, areaVisible="true", floorColor=_argb(palette["floor"]))
    for point in room.outline:
        element(floor, "point", **_on_page(point))
    write_atomically(path, _zipped({"Home.xml": xml_bytes(home), **things.files}))


class _Things:
    """Whatever has a model. Sweet Home 3D stretches the model to the thing's size."""

    def __init__(self, home: ET.Element) -> None:
        self.home = home
        self.files: dict[str, bytes] = {}
        self.folders: dict[object, int] = {}

    def add(self, tag: str, name: str, solid: Solid, size: Triple) -> ET.Element:
        if solid.model not in self.folders:
            folder = self.folders[solid.model] = len(self.folders)
            finishes, model = named_finishes([solid]), tuple(part.turned(FACING_SOUTH) for part in solid.model)
            self.files[f"{folder}/model.obj"] = obj_text([("model", model)], finishes, "model.mtl").encode()
            self.files[f"{folder}/model.mtl"] = mtl_text(finishes).encode()
        return element(
            self.home,
            tag,
            name=name,
            model=f"{self.folders[solid.model]}/model.obj",
            **_on_page(solid.position[:2]),
            elevation=solid.position[2] * _CM,
            angle=math.radians((180 - solid.rotation) % 360),
            **{key: side * _CM for key, side in zip(("width", "depth", "height"), size, strict=True)},
        )


def _bind_to_wall(thing: ET.Element, opening: Opening) -> None:
    fixture = opening.fixture
    kind = (
        "window"
        if not isinstance(fixture, Door)
        else {"none": "opening", "sliding": "sliding_door"}.get(fixture.swing, "door")
    )
    thing.attrib |= {"catalogId": f"layoutcp#{kind}", "movable": "false", "wallCutOutOnBothSides": "true"}
    if not isinstance(fixture, Door):
        return
    # At angle 0 the front, which faces the room, is down the page, and the opening's own +x is on the left.
    inward = fixture.swing == "in"
    for side in (opening.hinge, -opening.hinge)[: len(fixture.leaves)]:
        shut = 0 if side > 0 else math.pi
        element(
            thing,
            "sash",
            xAxis=int(side < 0),
            yAxis=int(inward),
            width=1 / len(fixture.leaves),
            startAngle=shut,
            endAngle=shut + side * (-1 if inward else 1) * math.pi / 2,
        )


def _walls(home: ET.Element, room: Room, palette: Palette) -> None:
    """A wall is given by its centre line."""
    walls, colour = [wall for wall in room.walls if wall.length > 1e-6], _argb(palette["wall"])
    for before, wall, after in zip([walls[-1], *walls[:-1]], walls, [*walls[1:], walls[0]], strict=True):
        element(
            home,
            "wall",
            id=wall.id,
            wallAtStart=before.id,
            wallAtEnd=after.id,
            **_on_page(mitre(before, wall, wall.start, THICKNESS / 2), "Start"),
            **_on_page(mitre(wall, after, wall.end, THICKNESS / 2), "End"),
            height=room.height * _CM,
            thickness=THICKNESS * _CM,
            leftSideColor=colour,
            rightSideColor=colour,
        )


def _camera(home: ET.Element, room: Room) -> None:
    west, south, east, north = room.polygon.bounds
    reach = 1.2 * max(east - west, north - south)
    place = _on_page(((west + east) / 2, (south + north) / 2 - 0.6 * reach))
    element(
        home, "camera", attribute="topCamera", **place, z=1.2 * reach * _CM, yaw=math.pi, pitch=1.1, fieldOfView=1.1
    )


def _on_page(point: Point, suffix: str = "") -> dict[str, float]:
    return {f"x{suffix}": point[0] * _CM, f"y{suffix}": -point[1] * _CM}


def _argb(finish: Finish) -> str:
    return "FF" + np.rint(np.multiply(finish.colour, 255)).astype(np.uint8).tobytes().hex().upper()


def _zipped(files: dict[str, bytes]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)  # with no date, for the same bytes
    return stream.getvalue()
