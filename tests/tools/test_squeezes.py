import pytest

from layoutcp.spec import load_spec
from tools.bench.squeezes import needs_a_squeeze


@pytest.mark.parametrize(("gap", "squeezes"), [(0.45, True), (0.65, False)])
def test_only_a_gap_between_corners_is_a_squeeze(gap, squeezes):
    doors = [{"wall": wall, "offset": 1.1, "width": 0.8, "swing": "out"} for wall in ("south", "north")]
    reach = 1.5 - gap / 2
    crates = [
        {"category": "crate", "size": [reach, 0.5, 1], "position": position, "rotation": 0}
        for position in ([reach / 2, 1.5], [3 - reach / 2, 2 + gap])
    ]
    scene = load_spec({"room": {"size": [3, 4], "doors": doors}, "furniture": crates}).furnished()
    assert needs_a_squeeze(scene, 0.6) == squeezes
