import json
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
import typer
import yaml
from typer.testing import CliRunner

import layoutcp
from layoutcp.api.cases import keep_case, list_cases, remove_case, satisfaction
from layoutcp.cli import cases, keep
from layoutcp.vary.cases.store import Store
from tests.api.helpers import furnished, result_of

MOVED = furnished(wardrobe={"position": [0.3, 2.0]})
WRITER = """
import sys
from layoutcp.vary.cases.store import Store

def scene(x, **more):
    item = {"category": "bed", "position": [x, 0], "rotation": 0, "size": [1, 1, 1]}
    return {"room": {"outline": [], "doors": [], "windows": []}, "items": [item], **more}

store = Store(sys.argv[1])
"""


@pytest.fixture
def store(tmp_path, monkeypatch):
    path = tmp_path / "data" / "cases.sqlite"
    monkeypatch.setenv("LAYOUTCP_CASES", str(path))
    return path


def names(store=None):
    return [case.name for case in list_cases(store)]


def test_a_case_is_kept_listed_and_removed(store):
    assert (names(), store.exists()) == ([], False)
    assert keep_case(furnished()).name == "my-bedroom-1"
    assert keep_case(MOVED, name="guest'; --").name == "guest'; --"
    first = list_cases(store)[0]
    assert [(p.id, p.position, p.support) for p in first.scene.placements] == [
        (p.id, p.position, p.support) for p in layoutcp.load_spec(furnished()).furnished().placements
    ]
    assert [module.name for module in first.modules] == ["bed+nightstand+table_lamp", "wardrobe"]
    remove_case("my-bedroom-1")
    assert names() == ["guest'; --"]
    with pytest.raises(layoutcp.SpecError, match="unknown case"):
        remove_case("my-bedroom-1")


def test_a_layout_is_one_case_in_whatever_form_it_comes(store):
    result = result_of(furnished())
    assert {keep_case(each).name for each in (furnished(), result, result.layouts[0])} == {"my-bedroom-1"}
    with pytest.raises(layoutcp.SpecError, match="already"):
        keep_case(MOVED, name="my-bedroom-1")
    assert names() == ["my-bedroom-1"]


def test_uss_is_what_was_left_alone_over_what_was_generated_and_added(store):
    """r = 4 pieces; one is moved and one replaced, so t = 2; s = 1 is added."""
    edited = furnished(
        wardrobe={"position": [0.3, 2.0]},
        table_lamp={"category": "laptop"},
        plant={"position": [1.5, 3.3], "rotation": 0},
    )
    score = satisfaction(edited, furnished())
    assert (score.moved, score.replaced, score.removed, score.added) == (("wardrobe",), ("table_lamp",), (), ("plant",))
    assert score.uss == pytest.approx((4 - 2) / (4 + 1))
    assert not store.exists()


def test_renaming_and_a_nudge_are_no_edit_but_a_removal_is(store):
    assert satisfaction(furnished(bed={"id": "mine", "position": [2.95, 1.92]}), furnished()).uss == 1
    fewer = furnished()
    del fewer["furniture"][1]
    score = satisfaction(fewer, furnished())
    assert (score.uss, score.removed) == (0.75, ("wardrobe",))


def test_sas_averages_the_ratings_of_one_generated_layout(store):
    generated = result_of(furnished())
    assert keep_case(furnished(), generated).satisfaction.sas == 1
    assert keep_case(furnished(), MOVED).satisfaction.ratings == 1
    second = keep_case(MOVED, furnished())
    assert (second.satisfaction.uss, second.satisfaction.sas, second.satisfaction.ratings) == (0.75, 0.875, 2)
    remove_case(second.name)
    assert satisfaction(furnished(), generated).sas == 1


def test_a_newer_or_foreign_file_is_refused_and_left_alone(store, tmp_path):
    keep_case(furnished())
    other, text = tmp_path / "other.db", tmp_path / "room.yaml"
    text.write_text(yaml.safe_dump(furnished()))
    for path, statement in ((store, "PRAGMA user_version = 2"), (other, "CREATE TABLE notes (a)")):
        with closing(sqlite3.connect(path)) as database:
            database.execute(statement)
    for path, words in ((store, "Upgrade layoutcp"), (other, "not a case store"), (text, "cannot use this case store")):
        before = path.read_bytes()
        with pytest.raises(layoutcp.SpecError, match=words):
            keep_case(MOVED, store=path)
        assert path.read_bytes() == before


def test_a_damaged_case_is_named_and_can_be_removed(store):
    keep_case(furnished())
    with closing(sqlite3.connect(store, isolation_level=None)) as database:
        database.execute("UPDATE cases SET scene = '[]'")
    with pytest.raises(layoutcp.SpecError, match="'my-bedroom-1' is damaged"):
        list_cases()
    remove_case("my-bedroom-1")
    assert names() == []


@pytest.mark.skipif(sys.platform == "win32", reason="needs SIGKILL")
def test_a_writer_killed_in_mid_write_loses_nothing(store):
    """The case is larger than SQLite's cache, so part of it is in the file when the process dies."""
    keep_case(furnished())
    size = store.stat().st_size
    dying = """
import os, signal
class Fatal:
    def __conform__(self, protocol):
        os.kill(os.getpid(), signal.SIGKILL)
store.add(scene(1, padding="x" * 8_000_000), None, "big", (scene(2), Fatal()))
"""
    assert subprocess.run([sys.executable, "-c", WRITER + dying, store], check=False).returncode == -signal.SIGKILL
    assert store.stat().st_size > size + 1_000_000
    assert names() == ["my-bedroom-1"]
    assert keep_case(MOVED).name == "my-bedroom-2"
    with closing(sqlite3.connect(store)) as database:
        assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]


def test_two_writers_at_once_lose_nothing(store):
    writing = """
print(flush=True)
sys.stdin.read()
for k in range(25):
    store.add(scene(int(sys.argv[2]) + k), None, "case", (scene(-1), 0.5))
"""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with (
        subprocess.Popen([sys.executable, "-c", WRITER + writing, store, "0"], **pipes) as one,
        subprocess.Popen([sys.executable, "-c", WRITER + writing, store, "100"], **pipes) as other,
    ):
        assert (one.stdout.readline().strip(), other.stdout.readline().strip()) == (b"", b"")
        one.stdin.close()
        other.stdin.close()
    assert (one.returncode, other.returncode) == (0, 0)
    records = Store().records()
    assert [record.name for record in records] == [f"case-{k}" for k in range(1, 51)]
    assert {record.scene["items"][0]["position"][0] for record in records} == {*range(25), *range(100, 125)}


def test_the_commands_keep_score_list_and_remove(store, tmp_path):
    app = typer.Typer()
    app.command("keep")(keep.command)
    app.command("cases")(cases.command)
    edited, solved = tmp_path / "edited.yaml", tmp_path / "solved"
    edited.write_text(yaml.safe_dump(MOVED))
    result_of(furnished(), layouts=2).save(solved)

    def run(*words):
        return json.loads(CliRunner().invoke(app, [*map(str, words), "--json"], catch_exceptions=False).stdout)

    assert run("keep", edited, "--generated", solved, "--layout", 2, "--score-only")["satisfaction"]["uss"] == 0.75
    assert run("cases") == []
    assert run("keep", edited, "--name", "guest") == {"name": "guest", "satisfaction": None}
    assert run("cases")[0]["zones"]["quiet"] == {"size": [2.0, 3.6], "modules": ["bed+nightstand+table_lamp"]}
    assert run("cases", "--remove", "guest") == []
