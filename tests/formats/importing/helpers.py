"""Small plans, written as the programs write them."""

import json
import math
import struct
import zipfile
from itertools import pairwise

import numpy as np
import pytest


def near(value, within=0.004):
    return pytest.approx(np.array(value, dtype=float), abs=within)


def ends(opening):
    return np.array([opening.start, opening.end])


def notes(imported):
    return " ".join([*imported.notes, *(note for room in imported.rooms for note in room.warnings)])


def by_name(imported):
    return {spec.name: spec for spec in imported.rooms}


def tag(kind, inner="", **attributes):
    return f"<{kind} " + " ".join(f'{key}="{value}"' for key, value in attributes.items()) + f">{inner}</{kind}>"


def sh3d_room(west, top, east, bottom, **attributes):
    corners = [(west, top), (east, top), (east, bottom), (west, bottom)]
    return tag("room", "".join(tag("point", x=x, y=y) for x, y in corners), **attributes)


def sh3d_walls(*points):
    pairs = pairwise(points)
    return "".join(tag("wall", xStart=a[0], yStart=a[1], xEnd=b[0], yEnd=b[1], thickness=10) for a, b in pairs)


def sh3d_piece(name, x, y, size, kind="pieceOfFurniture", inner="", **attributes):
    return tag(kind, inner, name=name, x=x, y=y, width=size[0], depth=size[1], height=size[2], **attributes)


def zipped(path, name, content):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return path


def sh3d(folder, *parts):
    return zipped(folder / "home.sh3d", "Home.xml", f"<home wallHeight='250'>{''.join(parts)}</home>")


def java_stream(value):
    """Java's object stream, for dicts (objects), tuples (arrays of objects), lists (of floats), text and numbers."""

    def text(words):
        return struct.pack(">H", len(words.encode())) + words.encode()

    def described(name, fields=()):
        head = b"\x72" + text(name) + bytes(8) + b"\x02" + struct.pack(">H", len(fields))
        return head + b"".join(fields) + b"\x78\x70"

    def field(key, each):
        primitive = {bool: b"Z", float: b"F"}.get(type(each))
        return primitive + text(key) if primitive else b"L" + text(key) + b"\x74" + text("Ljava/lang/Object;")

    def written(each):
        if isinstance(each, bool | float):
            return struct.pack(">?" if isinstance(each, bool) else ">f", each)
        if isinstance(each, str):
            return b"\x74" + text(each)
        if isinstance(each, dict):
            fields = [field(*pair) for pair in each.items()]
            return b"\x73" + described("Record", fields) + b"".join(map(written, each.values()))
        kind = described("[F" if isinstance(each, list) else "[Ljava.lang.Object;")
        return b"\x75" + kind + struct.pack(">i", len(each)) + b"".join(map(written, each))

    return b"\xac\xed\x00\x05" + written(value)


class Scan:
    """A RoomPlan scan of things given in plan coordinates, turned and sunk as real scans are."""

    FLOOR = -1.4

    def __init__(self, turn=20):
        self.turn = math.radians(turn)
        self.data = {key: [] for key in ("walls", "floors", "doors", "windows", "openings", "objects", "sections")}

    def _world(self, x, y, z):
        cos, sin = math.cos(self.turn), math.sin(self.turn)
        return [x * cos - y * sin, z + self.FLOOR, -(x * sin + y * cos)]

    def box(self, key, category, centre, heading, size, bottom=0.0, **more):
        cos, sin = math.cos(heading + self.turn), math.sin(heading + self.turn)
        transform = [cos, 0, -sin, 0, 0, 1, 0, 0, sin, 0, cos, 0, *self._world(*centre, bottom + size[1] / 2), 1]
        self.data[key].append({"category": {category: {}}, "dimensions": size, "transform": transform, **more})

    def surface(self, key, start, end, bottom=0.0, height=2.4):
        heading = math.atan2(end[1] - start[1], end[0] - start[0])
        self.box(key, key[:-1], np.add(start, end) / 2, heading, [math.dist(start, end), height, 0], bottom)

    def walls(self, *points):
        for start, end in pairwise(points):
            self.surface("walls", start, end)

    def floor(self, *points):
        cos, sin = math.cos(self.turn), math.sin(self.turn)
        transform = [cos, 0, -sin, 0, -sin, 0, -cos, 0, 0, 1, 0, 0, 0, self.FLOOR, 0, 1]
        corners = [[x, y, 0] for x, y in points]
        self.data["floors"].append({"transform": transform, "dimensions": [1, 1, 0], "polygonCorners": corners})

    def section(self, label, x, y):
        self.data["sections"].append({"label": label, "center": self._world(x, y, 1)})

    def save(self, folder, data=None):
        (folder / "scan.json").write_text(json.dumps(data or self.data))
        return folder / "scan.json"
