import math
import re

import numpy as np
import pypdfium2
import pytest

from layoutcp.formats.table import save_scene
from layoutcp.scene import Room, Scene
from tests.formats.plan_scenes import AWKWARD, hall, l_room

MM = 72 / 25.4
PAPER = {"A4": (210, 297), "A3": (297, 420), "A2": (420, 594), "A1": (594, 841), "A0": (841, 1189)}


def empty(width, depth):
    return Scene(Room(((0, 0), (width, 0), (width, depth), (0, depth))), ())


def read(scene, folder, caption=""):
    (page,) = pypdfium2.PdfDocument(save_scene(scene, folder / "plan.pdf", caption))
    return page, page.get_textpage().get_text_bounded()


def floor_on_paper(page):
    """The floor is the first thing drawn, and has no outline to widen it."""
    return next(page.get_objects()).get_bounds()


@pytest.mark.parametrize(
    ("scene", "expected"),
    [
        (empty(2.5, 3), "1:20 on A4"),
        (empty(4, 3.6), "1:25 on A4"),
        (l_room(), "1:50 on A4"),
        (hall(5, 8), "1:100 on A3"),
        (empty(200, 200), "1:500 on A0"),
    ],
)
def test_walls_measure_what_the_scale_says(scene, expected, tmp_path):
    page, words = read(scene, tmp_path)
    assert expected in words
    ratio, paper = re.search(r"1:(\d+) on (A\d)", words).groups()
    assert sorted(length / MM for length in page.get_size()) == pytest.approx(PAPER[paper], abs=0.1)
    left, bottom, right, top = floor_on_paper(page)
    measured = [length / MM * int(ratio) / 1000 for length in (right - left, top - bottom)]
    assert measured == pytest.approx(scene.room.polygon.bounds[2:], rel=1e-4)
    for drawn in page.get_objects():
        left, bottom, right, top = drawn.get_bounds()
        assert drawn.type != pypdfium2.raw.FPDF_PAGEOBJ_IMAGE
        assert min(left, bottom, page.get_width() - right, page.get_height() - top) > 5 * MM


def test_pieces_stand_and_face_as_in_the_room(tmp_path):
    scene = l_room()
    page, words = read(scene, tmp_path, "Layout 1")
    left, bottom, _, _ = floor_on_paper(page)
    pixels = np.array(page.render(scale=3).to_pil().convert("RGB"))

    def at(x, y):
        across, up = left + x * 20 * MM, bottom + y * 20 * MM
        return tuple(pixels[int(3 * (page.get_height() - up)), int(3 * across)])

    armchair = scene["armchair"]
    assert at(5, 4) == (255, 255, 255) != at(1, 1.5)
    assert at(*armchair.to_room(0, -0.37)) == at(*armchair.to_room(0.33, 0.2)) != at(*armchair.to_room(0, 0.37))
    swing = [at(5.7 - reach * math.sqrt(0.5), reach * math.sqrt(0.5)) for reach in np.linspace(0.83, 0.87, 9)]
    assert min(swing) < (200, 200, 200)
    assert all(name in words for name in ("Layout 1", "wardrobe", "my desk", "6.00"))


@pytest.mark.parametrize("caption", [*AWKWARD, r"(a) \ ) Tj Спальня"])
def test_captions_stay_text(caption, tmp_path):
    _, words = read(l_room(), tmp_path, caption)
    assert (caption[:20] if caption.isprintable() else "[31m") in words


def test_the_same_scene_gives_the_same_bytes(tmp_path):
    first, second = (save_scene(l_room(), tmp_path / name).read_bytes() for name in ("a.pdf", "b.pdf"))
    assert first == second
