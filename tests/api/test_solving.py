import math
import threading

import pytest

import layoutcp
from tests.api.helpers import ROOM, SMALL, furnished, poses, result_of


def test_solving_is_repeatable_verified_and_streamed():
    told = []
    result = layoutcp.solve(SMALL, layouts=2, seed=3, on_layout=told.append)
    assert [layout.rank for layout in result.layouts] == [1, 2]
    assert told == list(result.layouts)
    assert layoutcp.check(SMALL, result.to_dict()).ok
    assert layoutcp.solve(layoutcp.load_spec(SMALL), layouts=2, seed=3).to_json() == result.to_json()


def test_a_streamed_layout_is_the_results_own_even_with_no_room_type_given():
    spec = {"room": {"size": [4, 3.6]}, "furniture": ["bed"]}
    stream = layoutcp.iter_layouts(spec, layouts=1)
    layout = next(stream)
    with pytest.raises(StopIteration) as end:
        next(stream)
    assert end.value.value.layouts == (layout,)


def test_closing_the_stream_stops_the_search(monkeypatch):
    from layoutcp.solver import furnish

    outcomes, real = [], furnish.furnish

    def watched(*arguments, **keywords):
        outcomes.append(real(*arguments, **keywords))
        return outcomes[-1]

    monkeypatch.setattr(furnish, "furnish", watched)
    before = set(threading.enumerate())
    roomy = {"room": {"size": [9, 8]}, "furniture": ["bed", "wardrobe", "desk"]}
    stream = layoutcp.iter_layouts(roomy, layouts=100)
    assert next(stream).rank == 1
    stream.close()
    assert set(threading.enumerate()) <= before
    assert len(outcomes[0][1].layouts) < 10


def test_an_error_in_the_search_reaches_the_reader_of_the_stream(monkeypatch):
    def refuse(*_, **__):
        raise layoutcp.SpecError("no such activity")

    monkeypatch.setattr("layoutcp.solver.furnish.furnish", refuse)
    with pytest.raises(layoutcp.SpecError, match="no such activity"):
        list(layoutcp.iter_layouts(SMALL))


@pytest.mark.parametrize("solver", [layoutcp.solve, layoutcp.iter_layouts])
@pytest.mark.parametrize(
    "option",
    [
        {"layouts": 0},
        {"layouts": 1.5},
        {"layouts": True},
        {"seed": -1},
        {"seed": 2**40},
        {"time_limit": 0},
        {"time_limit": math.nan},
        {"effort": -1},
        {"suggest": "no"},
        {"rules": ["nowhere.yaml"]},
        {"priors": "nowhere.npz"},
        {"start": "nowhere.json"},
        {"start": {**SMALL}},
        {"room": "kitchen"},
    ],
    ids=str,
)
def test_a_bad_option_is_refused_at_once(solver, option):
    with pytest.raises(layoutcp.SpecError):
        solver(SMALL, **option)


def test_from_keeps_what_can_stay():
    start = result_of(furnished())
    spec = {"room": ROOM, "furniture": ["bed", "wardrobe", "nightstand", "table_lamp", "plant"]}
    (layout,) = layoutcp.solve(spec, layouts=1, start=start.layouts[0]).layouts
    assert poses(start.layouts[0]).items() < poses(layout).items()


def test_a_broken_arrangement_is_infeasible_until_from_mends_it():
    broken = furnished(wardrobe={"position": [0.3, 0.9]})
    assert layoutcp.solve(broken, layouts=1).status == "infeasible"
    before = poses(result_of(broken).layouts[0])
    for start in (broken, result_of(broken)):
        (layout,) = layoutcp.solve(broken, layouts=1, start=start).layouts
        assert [name for name, pose in poses(layout).items() if pose != before[name]] == ["wardrobe"]


def test_a_pin_that_the_user_moved_stays_while_the_rest_gives_way():
    edited = furnished(wardrobe={"position": [3.7, 1.9], "rotation": 90})
    result = layoutcp.solve(edited, layouts=1, start=result_of(furnished()))
    assert poses(result.layouts[0])["wardrobe"] == (3.7, 1.9, 90)
    assert any("unpinned" in warning for warning in result.warnings)


def test_rearrange_finds_a_better_place():
    adrift = {"room": ROOM, "furniture": [{"category": "wardrobe", "position": [2, 2], "rotation": 30}]}
    (layout,) = layoutcp.solve(adrift, layouts=1, rearrange=True).layouts
    assert layout.items[0].footprint.distance(layout.scene.room.polygon.exterior) < 0.05
