"""IFC4 in metres: one storey with the room's space, slab, walls, openings, doors, windows and furniture."""

import hashlib
import math
import uuid
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.guid
import shapely

from layoutcp.files import write_atomically
from layoutcp.formats.solids.assembly import piece_solids
from layoutcp.formats.solids.kit import Span, polygons
from layoutcp.formats.solids.model import FACING_SOUTH, Finish, Model, Solid, Triple
from layoutcp.formats.solids.naming import distinct_names, printable
from layoutcp.formats.solids.palettes import Palette, room_palette
from layoutcp.formats.solids.shell import SLAB, Opening, masonry, obstacle_prism, opening_model, openings, slab_plan
from layoutcp.scene import Door, Placement, Room, Scene

Entity = Any

_LONGEST_LABEL = 240
_FURNITURE_TYPES = {
    "BED": ("bed", "single_bed", "crib"),
    "CHAIR": ("chair", "armchair", "stool"),
    "DESK": ("desk", "teacher_desk"),
    "FILECABINET": ("filing_cabinet",),
    "SHELF": ("bookshelf", "wall_shelf"),
    "SOFA": ("sofa",),
    "TABLE": ("dining_table", "conference_table", "coffee_table", "side_table", "dressing_table"),
}


def save(scene: Scene, path: Path, caption: str = "") -> None:
    room, palette = scene.room, room_palette(scene)
    poses = [(each.id, each.x, each.y, each.rotation, each.piece.size) for each in scene.placements]
    file = _File(repr((room.outline, poses)))
    storey = file.storey(_label(caption) or "Layout")
    space = file.product(
        "IfcSpace",
        "1",
        file.extruded(room.polygon, (0, room.height)),
        LongName=_label(" and ".join(room.types).replace("_", " ")) or "room",
        CompositionType="ELEMENT",
        PredefinedType="INTERNAL",
    )
    file.rooted("IfcRelAggregates", RelatingObject=storey, RelatedObjects=[space])
    contents = ((storey, _building(file, room, palette, space)), (space, _furniture(file, scene)))
    for place, elements in contents:
        if elements:
            file.rooted("IfcRelContainedInSpatialStructure", RelatingStructure=place, RelatedElements=elements)
    write_atomically(path, file.ifc.to_string())


class _File:
    """Global ids follow from the seed, so that the same layout gives the same bytes."""

    def __init__(self, seed: str) -> None:
        self.ifc: Any = ifcopenshell.file(schema="IFC4")
        self.ifc.header.file_name.time_stamp = "2000-01-01T00:00:00"
        self.ifc.header.file_name.originating_system = "layoutcp"
        self.ifc.header.file_description.description = ("ViewDefinition[DesignTransferView]",)
        self.new, self.count = self.ifc.create_entity, 0
        self.namespace = uuid.UUID(bytes=hashlib.sha256(seed.encode(errors="replace")).digest()[:16])
        self.styles: dict[Finish, Entity] = {}
        self.origin, self.up = self.axes(), self.new("IfcDirection", (0.0, 0.0, 1.0))
        self.context = self.new("IfcGeometricRepresentationContext", None, "Model", 3, 1e-5, self.origin)
        self.body = self.new(
            "IfcGeometricRepresentationSubContext", "Body", "Model", ParentContext=self.context, TargetView="MODEL_VIEW"
        )

    def rooted(self, kind: str, **attributes: Any) -> Entity:
        self.count += 1
        global_id = ifcopenshell.guid.compress(uuid.uuid5(self.namespace, str(self.count)).hex)
        return self.new(kind, GlobalId=global_id, **attributes)

    def storey(self, project_name: str) -> Entity:
        names = {"LENGTH": "METRE", "AREA": "SQUARE_METRE", "VOLUME": "CUBIC_METRE", "PLANEANGLE": "RADIAN"}
        units = [self.new("IfcSIUnit", UnitType=f"{kind}UNIT", Name=name) for kind, name in names.items()]
        whole = self.rooted(
            "IfcProject",
            Name=project_name,
            RepresentationContexts=[self.context],
            UnitsInContext=self.new("IfcUnitAssignment", units),
        )
        for kind, name in (("IfcSite", "Site"), ("IfcBuilding", "Building"), ("IfcBuildingStorey", "Storey")):
            part = self.product(kind, name, CompositionType="ELEMENT")
            self.rooted("IfcRelAggregates", RelatingObject=whole, RelatedObjects=[part])
            whole = part
        whole.Elevation = 0.0
        return whole

    def axes(self, position: Triple = (0, 0, 0), degrees: float = 0.0) -> Entity:
        point = self.new("IfcCartesianPoint", [round(float(length), 6) + 0 for length in position])
        if not degrees:
            return self.new("IfcAxis2Placement3D", point)
        along = [round(wave(math.radians(degrees)), 12) + 0 for wave in (math.cos, math.sin)]
        return self.new("IfcAxis2Placement3D", point, self.up, self.new("IfcDirection", (*along, 0.0)))

    def product(self, kind: str, name: str, shape: Entity = None, axes: Entity = None, **attributes: Any) -> Entity:
        return self.rooted(
            kind,
            Name=_label(name),
            ObjectPlacement=self.new("IfcLocalPlacement", None, self.origin if axes is None else axes),
            Representation=None if shape is None else self.new("IfcProductDefinitionShape", Representations=[shape]),
            **attributes,
        )

    def shape(self, kind: str, items: Sequence[Entity]) -> Entity:
        return self.new("IfcShapeRepresentation", self.body, "Body", kind, items)

    def extruded(self, plan: shapely.Geometry, span: Span, finish: Finish | None = None) -> Entity:
        solids = []
        for polygon in shapely.orient_polygons(polygons(plan)):
            outer, *holes = map(self._polyline, shapely.get_rings(polygon))
            kind = "IfcArbitraryProfileDefWithVoids" if holes else "IfcArbitraryClosedProfileDef"
            profile = self.new(kind, "AREA", None, outer, *([holes] if holes else []))
            solid = self.new("IfcExtrudedAreaSolid", profile, self.axes((0, 0, span[0])), self.up, span[1] - span[0])
            solids.append(self._painted(solid, finish) if finish else solid)
        return self.shape("SweptSolid", solids)

    def meshed(self, model: Model) -> Entity:
        surfaces = []
        for part in model:
            points = self.new("IfcCartesianPointList3D", (part.vertices.round(6) + 0).tolist())
            surface = self.new("IfcTriangulatedFaceSet", Coordinates=points, CoordIndex=(part.faces + 1).tolist())
            surfaces.append(self._painted(surface, part.finish))
        return self.shape("Tessellation", surfaces)

    def _polyline(self, ring: shapely.LinearRing) -> Entity:
        corners = shapely.get_coordinates(shapely.remove_repeated_points(ring, 2e-5)).round(6) + 0
        points = [self.new("IfcCartesianPoint", corner) for corner in corners[:-1].tolist()]
        return self.new("IfcPolyline", [*points, points[0]])

    def _painted(self, item: Entity, finish: Finish) -> Entity:
        if finish not in self.styles:
            colour = self.new("IfcColourRgb", None, *(round(level, 4) for level in finish.colour))
            shading = self.new("IfcSurfaceStyleShading", colour, round(1.0 - finish.opacity, 4))
            self.styles[finish] = self.new("IfcSurfaceStyle", _label(finish.name), "BOTH", [shading])
        self.new("IfcStyledItem", item, [self.styles[finish]])
        return item


def _label(text: str) -> str:
    return printable(text)[: _LONGEST_LABEL + 10]


def _building(file: _File, room: Room, palette: Palette, space: Entity) -> list[Entity]:
    slab = file.extruded(slab_plan(room), (-SLAB, 0), palette["floor"])
    bounding = [file.product("IfcSlab", "floor", slab, PredefinedType="FLOOR")]
    holes: dict[Opening, list[tuple[float, Entity]]] = {opening: [] for opening in openings(room)}
    for each in masonry(room):
        shape = file.extruded(each.plan, (0, each.height), palette["wall"])
        bounding.append(wall := file.product("IfcWall", each.wall.id, shape, PredefinedType="SOLIDWALL"))
        for opening in each.openings:
            shape = file.extruded(opening.gap, (opening.low, opening.high))
            hole = file.product("IfcOpeningElement", f"{opening.fixture.id} opening", shape, PredefinedType="OPENING")
            file.rooted("IfcRelVoidsElement", RelatingBuildingElement=wall, RelatedOpeningElement=hole)
            holes[opening].append((opening.gap.intersection(each.plan).area, hole))
    for opening, cuts in holes.items():
        if cuts and (model := opening_model(opening, palette)):
            bounding.append(filling := _filling(file, opening, model))
            _, hole = max(cuts, key=lambda cut: cut[0])
            file.rooted("IfcRelFillsElement", RelatingOpeningElement=hole, RelatedBuildingElement=filling)
    for element in bounding:
        file.rooted(
            "IfcRelSpaceBoundary",
            RelatingSpace=space,
            RelatedBuildingElement=element,
            PhysicalOrVirtualBoundary="PHYSICAL",
            InternalOrExternalBoundary="NOTDEFINED",
        )
    obstacles = []
    for obstacle in room.obstacles:
        plan, span = obstacle_prism(room, obstacle)
        if not plan.is_empty:
            kind = "IfcColumn" if span[1] >= room.height else "IfcBuildingElementProxy"
            obstacles.append(file.product(kind, obstacle.id, file.extruded(plan, span, palette["wall"])))
    return bounding + obstacles


def _filling(file: _File, opening: Opening, model: Model) -> Entity:
    """A door opens towards its own +y, and its left is as seen looking that way."""
    fixture, (width, _, height) = opening.fixture, opening.size
    rotation, hinge, traits = opening.rotation, opening.hinge, {"PredefinedType": "WINDOW"}
    if isinstance(fixture, Door):
        if fixture.swing == "out":
            model, rotation, hinge = tuple(part.turned(FACING_SOUTH) for part in model), rotation + 180, -hinge
        swinging = (
            "NOTDEFINED",
            "SINGLE_SWING_RIGHT" if hinge > 0 else "SINGLE_SWING_LEFT",
            "DOUBLE_DOOR_SINGLE_SWING",
        )
        operation = "DOUBLE_DOOR_SLIDING" if fixture.swing == "sliding" else swinging[len(fixture.leaves)]
        traits = {"PredefinedType": "DOOR", "OperationType": operation}
    kind, axes = "IfcDoor" if isinstance(fixture, Door) else "IfcWindow", file.axes(opening.position, rotation)
    return file.product(kind, fixture.id, file.meshed(model), axes, OverallHeight=height, OverallWidth=width, **traits)


def _furniture(file: _File, scene: Scene) -> list[Entity]:
    """A type for each look holds the geometry, which faces -y."""
    looks: dict[tuple[Model, str], list[tuple[str, Solid, Placement]]] = {}
    names = distinct_names([each.id[:_LONGEST_LABEL] for each in scene.placements])
    for name, solid, placement in zip(names, piece_solids(scene), scene.placements, strict=True):
        looks.setdefault((solid.model, placement.piece.category), []).append((name, solid, placement))
    furniture = []
    for (model, category), group in looks.items():
        kind = group[0][2].piece.kind
        shape = file.new("IfcRepresentationMap", file.origin, file.meshed(tuple(p.turned(FACING_SOUTH) for p in model)))
        shared = file.rooted(
            "IfcFurnitureType",
            Name=_label(category),
            ElementType=_label(kind),
            RepresentationMaps=[shape],
            AssemblyPlace="NOTDEFINED",
            PredefinedType=next((name for name, kinds in _FURNITURE_TYPES.items() if kind in kinds), "USERDEFINED"),
        )
        unmoved = file.new("IfcCartesianTransformationOperator3D", LocalOrigin=file.origin.Location)
        pieces = [
            file.product(
                "IfcFurniture",
                name,
                file.shape("MappedRepresentation", [file.new("IfcMappedItem", shape, unmoved)]),
                file.axes(solid.position, solid.rotation + 180),
                ObjectType=_label(category),
            )
            for name, solid, _ in group
        ]
        file.rooted("IfcRelDefinesByType", RelatedObjects=pieces, RelatingType=shared)
        furniture += pieces
    return furniture
