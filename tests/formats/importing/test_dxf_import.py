import numpy as np
import pytest

from layoutcp import SpecError, import_plan
from tests.formats.importing.helpers import by_name, ends, near, notes

ezdxf = pytest.importorskip("ezdxf")

BEDROOM = [(0, 0), (4, 0), (4, 3), (0, 3)]
LOUNGE = [(4.1, 0), (9, 0), (9, 2), (7, 2), (7, 3), (4.1, 3)]


def saved(document, folder):
    document.saveas(folder / "plan.dxf")
    return folder / "plan.dxf"


def flat(scale=1.0, units=6, layers=("A-AREA", "A-DOOR", "A-GLAZ")):
    document = ezdxf.new(units=units)
    space = document.modelspace()
    room, door, window = ({"layer": layer} for layer in layers)
    for outline in (BEDROOM, LOUNGE):
        space.add_lwpolyline(np.multiply(outline, scale), close=True, dxfattribs=room)
    space.add_text("Chambre").set_placement((2 * scale, scale))
    space.add_mtext("12.5 m2\\PWohnen / Essen", dxfattribs={"insert": (6 * scale, scale)})
    # The open leaf lies along the north wall, a hand's breadth from it.
    space.add_arc((4 * scale, 2.95 * scale), 0.8 * scale, 180, 270, dxfattribs=door)
    space.add_line((4 * scale, 2.95 * scale), (3.2 * scale, 2.95 * scale), dxfattribs=door)
    for y in (-0.1, -0.2):
        space.add_line((scale, y * scale), (2.2 * scale, y * scale), dxfattribs=window)
    return document


@pytest.mark.parametrize(
    ("scale", "units"),
    [(1, 6), (100, 5), (100, 6), (1000, 0), (1000, 1), (1, 4), (1 / 0.0254, 0), (1 / 0.3048, 0), (1 / 0.3048, 2)],
)
def test_rooms_doors_and_windows_in_any_unit(tmp_path, scale, units):
    rooms = by_name(import_plan(saved(flat(scale, units), tmp_path)))
    bedroom, lounge = rooms["chambre"].room, rooms["wohnen_essen"].room
    assert lounge.outline == near(np.subtract(LOUNGE, (4.1, 0)))
    assert (bedroom.types, lounge.types) == (("bedroom",), ("living_room", "dining_room"))
    assert ends(bedroom.doors[0]) == near([(4, 2.95), (4, 2.15)])
    assert [door.swing for door in (*bedroom.doors, *lounge.doors)] == ["in", "out"]
    assert [window.width for window in bedroom.windows] == near([1.2])


def test_layers_and_units_can_be_given(tmp_path):
    path = saved(flat(layers=("L1", "L2", "L3")), tmp_path)
    guessed = import_plan(path)
    assert (len(guessed.rooms), guessed.found["doors"], guessed.found["windows"]) == (2, 1, 0)
    assert "--window-layer" in notes(guessed)
    assert import_plan(path, layers={"room": "l1", "door": ["L2"], "window": "*3"}).found["windows"] == 1
    assert import_plan(path, units="ft", layers={"room": "L1"}).area == near(guessed.area * 0.3048**2, 0.01)
    with pytest.raises(SpecError, match=r"unknown layer 'L11'\. Did you mean 'L1'"):
        import_plan(path, layers={"room": "L11"})
    with pytest.raises(SpecError, match="unknown unit"):
        import_plan(path, units="furlong")


@pytest.mark.parametrize("entity", ["spline", "hatch", "lines", "mirrored", "block"])
def test_any_entity_can_be_an_outline(tmp_path, entity):
    document = ezdxf.new()
    space, layer, ring = document.modelspace(), {"layer": "Rooms"}, [*LOUNGE, LOUNGE[0]]
    if entity == "spline":
        space.add_open_spline(ring, degree=1, dxfattribs=layer)
    elif entity == "hatch":
        space.add_hatch(dxfattribs=layer).paths.add_polyline_path(LOUNGE)
    elif entity == "lines":
        for start, end in zip(LOUNGE, ring[1:], strict=True):
            space.add_line(start, end, dxfattribs=layer)
    elif entity == "mirrored":
        space.add_lwpolyline([(-x, y) for x, y in ring], dxfattribs=layer | {"extrusion": (0, 0, -1)})
    else:
        document.blocks.new("storey").add_lwpolyline(ring)
        space.add_blockref("storey", (2_600_000, 1_200_000), dxfattribs=layer)
    (spec,) = import_plan(saved(document, tmp_path)).rooms
    assert spec.room.outline == near(np.subtract(LOUNGE, (4.1, 0)))


def test_door_blocks_may_be_mirrored_or_paired(tmp_path):
    document = flat()
    block = document.blocks.new("Porte 70")
    block.add_lwpolyline([(0, 0, 0), (0, 0.7, -0.4142), (0.7, 0, 0)], format="xyb")
    space = document.modelspace()
    space.add_blockref("Porte 70", (3.5, 0), dxfattribs={"xscale": -1})
    space.add_blockref("Porte 70", (6, 0), dxfattribs={"yscale": -1})
    space.add_blockref("Porte 70", (7.4, 0), dxfattribs={"rotation": 180})
    bedroom, lounge = (spec.room.doors[-1] for spec in import_plan(saved(document, tmp_path)).rooms)
    assert (ends(bedroom), bedroom.swing) == (near([(3.5, 0), (2.8, 0)]), "in")
    assert (ends(lounge), lounge.swing) == (near([(1.9, 0), (3.3, 0)]), "out")


def test_columns_furniture_and_an_outline_round_everything(tmp_path):
    document = flat()
    space = document.modelspace()
    space.add_lwpolyline(
        [(-0.3, -0.3), (9.3, -0.3), (9.3, 3.3), (-0.3, 3.3)], close=True, dxfattribs={"layer": "A-AREA"}
    )
    space.add_circle((6, 1), 0.2, dxfattribs={"layer": "Columns"})
    document.blocks.new("Double bed").add_lwpolyline([(0, 0), (2, 0), (2, 1.6), (0, 1.6)], close=True)
    space.add_blockref("Double bed", (0, 1), dxfattribs={"layer": "FURNITURE"})
    bedroom, lounge = import_plan(saved(document, tmp_path)).rooms
    assert [(p.category, p.position, p.rotation, p.width) for p in bedroom.pieces] == [("bed", (1, 1.8), 270, 1.6)]
    assert [each.polygon.area for each in lounge.room.obstacles] == near([0.126], 0.01)


def test_rooms_are_traced_between_wall_lines_with_a_door_in_the_gap(tmp_path):
    document = ezdxf.new(units=0)
    space = document.modelspace()
    inner = [(1000, 0), (0, 0), (0, 3000), (4000, 3000), (4000, 0), (1800, 0)]
    outer = [(1800, -200), (4200, -200), (4200, 3200), (-200, 3200), (-200, -200), (1000, -200), (1000, 0)]
    for start, end in zip(inner + outer, (inner + outer)[1:], strict=False):
        space.add_line(start, end, dxfattribs={"layer": "Walls"})
    space.add_arc((1000, 0), 800, 0, 90, dxfattribs={"layer": "Doors"})
    space.add_line((1000, 0), (1000, 800), dxfattribs={"layer": "Doors"})
    (spec,) = import_plan(saved(document, tmp_path)).rooms
    assert spec.room.outline == near(BEDROOM)
    assert ends(spec.room.doors[0]) == near([(1, 0), (1.8, 0)])


@pytest.mark.parametrize("trick", ["cycle", "nesting", "grid"])
def test_blocks_that_would_never_finish_expanding_are_refused(tmp_path, trick):
    document = flat()
    for level in range(12):
        block = document.blocks.new(f"b{level}")
        for _ in range(10 if trick == "nesting" and level < 11 else 0):
            block.add_blockref(f"b{level + 1}", (0, 0))
    if trick == "cycle":
        document.blocks["b0"].add_blockref("b0", (0, 0))
    insert = document.modelspace().add_blockref("b0", (0, 0))
    if trick == "grid":
        insert.grid((30_000, 30_000), (1, 1))
    with pytest.raises(SpecError, match=r"limit|contain themselves"):
        import_plan(saved(document, tmp_path))
