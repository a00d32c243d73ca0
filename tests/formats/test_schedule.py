import csv

import pytest

from layoutcp.formats.table import save_scene
from layoutcp.scene import Piece, Placement, Scene
from tests.formats.plan_scenes import l_room


def read(scene, folder):
    with save_scene(scene, folder / "schedule.csv").open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def test_each_piece_has_a_row(tmp_path):
    scene = l_room()
    rows = {row["id"]: row for row in read(scene, tmp_path)}
    assert list(rows) == [placement.id for placement in scene.placements]
    columns = ("width_m", "depth_m", "height_m", "x_m", "y_m", "rotation_deg")
    assert [float(rows["armchair"][column]) for column in columns] == [0.8, 0.85, 0.85, 3.3, 0.85, 30]
    assert (rows["table_lamp"]["rests_on"], rows["table_lamp"]["elevation_m"]) == ("nightstand", "0.55")


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        *((name, f"'{name}") for name in ("=1+1", "+1", "-1", "@SUM(A1)", " =1", "＝1", "007", "1-2", "TRUE", "mar-1")),
        *((name, name) for name in ('a,"b";=c', "寝室", "marble_table_1")),
        ("\t=1", "' =1"),
        ("a\r\n=1", "a  =1"),
    ],
)
def test_cells_stay_text(name, cell, tmp_path):
    placement = Placement(Piece(name, name, 1, 1, 1, style=name), -1, 2, support=name)
    (row,) = read(Scene(l_room().room, (placement,)), tmp_path)
    assert [row[column] for column in ("id", "category", "style", "rests_on")] == [cell] * 4
    assert float(row["x_m"]) == -1
