"""A DXF drawing flattened to strokes, texts and symbols, in its own units, each with the role that it seems to play."""

import logging
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from ezdxf import path as paths
from ezdxf import recover
from ezdxf.filemanagement import readfile
from ezdxf.lldxf.const import DXFError
from ezdxf.lldxf.encoding import decode_dxf_unicode

from layoutcp.errors import SpecError, unknown_name
from layoutcp.formats.importing import words
from layoutcp.formats.importing.plan import Label, check_count, listed, number

ROLES = ("room", "door", "window", "wall", "fixed", "furniture")

_MOST_ENTITIES = 300_000
_DEEPEST = 20
_LARGEST_SYMBOL = 2_000
_FINENESS = 2_000
"""A curve is followed to within its size divided by this."""
_CURVES = {"LINE", "ARC", "CIRCLE", "ELLIPSE", "LWPOLYLINE", "POLYLINE", "SPLINE"}
_TEXTS = {"TEXT", "MTEXT", "ATTRIB"}
_BINARY = b"AutoCAD Binary DXF"


@dataclass(frozen=True, eq=False)
class Symbol:
    """One insert of a block that is a door, a window, a fixture or a piece."""

    name: str
    role: str
    position: tuple[float, float]
    rotation: float
    elevation: float
    attributes: Mapping[str, str]


@dataclass(frozen=True, eq=False)
class Stroke:
    points: np.ndarray
    layer: str
    role: str | None
    symbol: Symbol | None = None
    hatched: bool = False

    @cached_property
    def line(self) -> shapely.LineString:
        return shapely.LineString(self.points)

    @property
    def closed(self) -> bool:
        gap = np.linalg.norm(self.points[0] - self.points[-1])
        return len(self.points) > 3 and bool(gap <= 1e-3 * self.line.length)


@dataclass
class Drawing:
    unit_code: int
    strokes: list[Stroke] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def of(self, role: str | None) -> list[Stroke]:
        return [stroke for stroke in self.strokes if stroke.role == role]

    def scaled(self, factor: float) -> "Drawing":
        strokes = [replace(stroke, points=stroke.points * factor) for stroke in self.strokes]
        labels = [replace(label, at=(label.at[0] * factor, label.at[1] * factor)) for label in self.labels]
        return replace(self, strokes=strokes, labels=labels)


def read_drawing(path: Path, layers: Mapping[str, str | Sequence[str]]) -> Drawing:
    logging.getLogger("ezdxf").addHandler(logging.NullHandler())
    try:
        document = _load(path)
        flattener = _Flattener(document, layers)
        check_count(flattener.size(document.modelspace()), "entities, with its blocks expanded,", _MOST_ENTITIES)
        flattener.add(document.modelspace())
    except (DXFError, StopIteration) as error:
        raise SpecError(f"this is no DXF drawing, or a damaged one ({str(error)[:100]}). Export it again.") from None
    flattener.check_layers()
    if flattener.unread:
        flattener.drawing.notes.append(f"Left out, as they cannot be read: {listed(flattener.unread)}.")
    return flattener.drawing


def _load(path: Path) -> Any:
    with path.open("rb") as stream:
        head = stream.read(len(_BINARY))
        stream.seek(max(path.stat().st_size - 4096, 0))
        tail = stream.read()
    if head.startswith(b"AC1"):
        raise SpecError("this is a DWG drawing under another name. Save it as DXF.")
    if b"EOF" not in tail:
        raise SpecError("this is no DXF drawing, or it is cut short: it has no end mark. Export it again.")
    try:
        return readfile(path)
    except (DXFError, OSError, UnicodeError):
        return recover.readfile(path)[0]


class _Flattener:
    def __init__(self, document: Any, layers: Mapping[str, str | Sequence[str]]) -> None:
        for role in layers:
            if role not in ROLES:
                raise unknown_name("role of a layer", role, ROLES)
        self.given = {role: [names] if isinstance(names, str) else list(names) for role, names in layers.items()}
        self.drawing = Drawing(document.header.get("$INSUNITS", 0))
        self.unread: list[str] = []
        self._roles: dict[str, str | None] = {}
        self._sizes: dict[str, int] = {}

    def size(self, entities: Iterable[Any], depth: int = 0) -> int:
        """How many entities these expand to, found without expanding them."""
        if depth > _DEEPEST:
            raise SpecError(f"its blocks contain themselves, or nest over {_DEEPEST} deep. Explode them.")
        total = 0
        for entity in entities:
            if entity.dxftype() != "INSERT":
                total += 1
                continue
            if entity.dxf.name not in self._sizes:
                self._sizes[entity.dxf.name] = self.size(entity.block() or (), depth + 1)
            copies = max(entity.dxf.row_count, 1) * max(entity.dxf.column_count, 1)
            total += (1 + self._sizes[entity.dxf.name]) * copies
        return total

    def add(self, entities: Iterable[Any], parent: str = "0", symbol: Symbol | None = None) -> None:
        for entity in entities:
            kind = entity.dxftype()
            if kind not in {*_CURVES, *_TEXTS, "INSERT", "HATCH"}:
                continue
            layer = parent if entity.dxf.layer == "0" else decode_dxf_unicode(entity.dxf.layer)
            role = symbol.role if symbol else self._role(layer)
            if kind == "INSERT":
                for insert in entity.multi_insert() if entity.mcount > 1 else [entity]:
                    self._insert(insert, layer, symbol)
            elif kind in _TEXTS:
                if symbol is None and not (kind == "ATTRIB" and entity.is_invisible):
                    self.drawing.labels += _labels(entity)
            elif role != "other":
                try:
                    curves = [points for points in _curves(entity) if len(points) > 1]
                except (ArithmeticError, DXFError, IndexError, TypeError, ValueError):
                    self.unread.append(kind)
                    continue
                for points in curves:
                    number(np.abs(points).max())
                    self.drawing.strokes.append(Stroke(points, layer, role, symbol, kind == "HATCH"))

    def check_layers(self) -> None:
        for name in (name for names in self.given.values() for name in names):
            if not any(_matches(layer, name) for layer in self._roles):
                raise unknown_name("layer", name, self._roles)

    def _insert(self, insert: Any, layer: str, symbol: Symbol | None) -> None:
        if insert.block() is None or insert.block().block.is_xref:
            self.unread.append(f"the block {insert.dxf.name}, which is not in the file")
            return
        if symbol is None:
            symbol = self._symbol(insert, layer)
        self.add(insert.attribs, layer, symbol)
        self.add(insert.virtual_entities(), layer, symbol)

    def _symbol(self, insert: Any, layer: str) -> Symbol | None:
        name, role = decode_dxf_unicode(insert.dxf.name), self._role(layer)
        if role in (None, "wall"):
            topic, meaning = next(iter(words.meanings(name, "openings", "fixed", "furniture")), (None, None))
            role = meaning if topic == "openings" else topic
            role = None if role in self.given else role
        if role not in ("door", "window", "fixed", "furniture") or self._sizes[insert.dxf.name] > _LARGEST_SYMBOL:
            return None
        matrix = insert.matrix44()
        attributes = {each.dxf.tag.upper(): each.plain_text() for each in insert.attribs}
        x, y, z = map(number, matrix.origin)
        return Symbol(name, role, (x, y), matrix.uy.angle_deg - 90, z, attributes)

    def _role(self, layer: str) -> str | None:
        if layer not in self._roles:
            asked = (role for role, names in self.given.items() if any(_matches(layer, name) for name in names))
            found = {meaning for _, meaning in words.meanings(layer, "layers")}
            # `Door frames` are doors, and `Room dimensions` no rooms.
            order = ("door", "window", "other", "wall", "fixed", "furniture", "room")
            guess = next((role for role in order if role in found), None)
            self._roles[layer] = next(asked, "other" if guess in self.given else guess)
        return self._roles[layer]


def _matches(layer: str, pattern: str) -> bool:
    return layer.casefold() == pattern.casefold() or fnmatchcase(layer.casefold(), pattern.casefold())


def _curves(entity: Any) -> Iterator[np.ndarray]:
    """Each as an (n, 2) array in world coordinates."""
    if entity.dxftype() == "SPLINE":
        # A path would round off the corners of a spline that has any.
        spline = entity.construction_tool()
        yield _flat(spline.flattening(_tolerance(spline.control_points)))
    elif entity.dxftype() == "LINE":
        yield _flat([entity.dxf.start, entity.dxf.end])
    elif entity.dxftype() != "POLYLINE" or entity.is_2d_polyline or entity.is_3d_polyline:
        for path in paths.from_hatch(entity) if entity.dxftype() == "HATCH" else [paths.make_path(entity)]:
            if len(path):
                yield _flat(path.flattening(_tolerance(path.control_vertices())))


def _tolerance(controls: Iterable[Any]) -> float:
    return max(number(np.ptp([tuple(point) for point in controls], axis=0).max()) / _FINENESS, 1e-6)


def _flat(points: Iterable[Any]) -> np.ndarray:
    return np.array([(point.x, point.y) for point in points]).reshape(-1, 2)


def _labels(entity: Any) -> list[Label]:
    at = entity.dxf.insert if entity.dxftype() == "MTEXT" else entity.ocs().to_wcs(entity.get_placement()[1])
    lines = decode_dxf_unicode(entity.plain_text()).splitlines()
    return [Label(line.strip(), (number(at.x), number(at.y))) for line in lines[:10] if line.strip()]
