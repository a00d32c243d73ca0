import subprocess
import sys

import pytest

from layoutcp.errors import SpecError
from layoutcp.formats.table import WRITERS, formats_help, save_scene, suffix_of, writer_for
from layoutcp.spec import load_spec
from tests.formats.plan_scenes import l_room


@pytest.mark.parametrize(
    ("name", "module"),
    [("a.png", "png"), ("a.3d.png", "cutaway"), ("A.Maps.PNG", "maps"), ("a3d.png", "png"), ("a.pdf.svg", "plan")],
)
def test_the_longest_suffix_wins(name, module):
    assert writer_for(name).module == module


@pytest.mark.parametrize("name", ["plan.jpg", "plan", "plan.npz"])
def test_an_unknown_format_lists_the_known_ones(name, tmp_path):
    with pytest.raises(SpecError, match=r"\.svg, .*\.maps\.npz"):
        save_scene(l_room(), tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_format_names():
    names = {"mjcf": ".xml", "3d": ".3d.png", "maps": ".maps.npz", "usd": ".usd", ".PDF": ".pdf", "spec": ".yaml"}
    assert {name: suffix_of(name) for name in names} == names
    with pytest.raises(SpecError, match="Did you mean 'dxf'"):
        suffix_of("dxff")


def test_the_help_names_every_suffix():
    assert set(WRITERS) <= set(formats_help().replace(":", " ").split())


@pytest.mark.parametrize(("extra", "package"), [("pdf", "reportlab"), ("dxf", "ezdxf")])
def test_a_missing_extra_is_named(extra, package, monkeypatch, tmp_path):
    monkeypatch.delitem(sys.modules, f"layoutcp.formats.{extra}", raising=False)
    for name in [package, *(name for name in sys.modules if name.startswith(f"{package}."))]:
        monkeypatch.setitem(sys.modules, name, None)
    with pytest.raises(SpecError, match=rf"layoutcp\[{extra}\]"):
        save_scene(l_room(), tmp_path / f"plan.{extra}")


def test_the_table_imports_no_writer():
    code = "import sys, layoutcp.formats.table; print(*(m for m in sys.modules if m.startswith('layoutcp.formats.')))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).split() == ["layoutcp.formats.table"]


def test_a_furnished_spec_reads_back(tmp_path):
    scene = l_room()
    spec = load_spec(save_scene(scene, tmp_path / "room.yaml", "two\nlines: 1"))
    assert spec.room == scene.room
    poses = {piece.id: (piece.position, piece.rotation, piece.size) for piece in spec.pieces}
    assert poses == {each.id: (each.position, each.rotation, each.piece.size) for each in scene.placements}
