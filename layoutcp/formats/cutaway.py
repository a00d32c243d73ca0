"""A 3D picture of a room from above a corner, with the walls that would hide it cut down."""

import io
import math
from pathlib import Path

import numpy as np
import shapely
from PIL import Image, ImageDraw, ImageFilter, ImageFont
from shapely import affinity

from layoutcp.files import write_atomically
from layoutcp.formats.drawing.lettering import font_file, wrapped
from layoutcp.formats.solids.assembly import piece_solids
from layoutcp.formats.solids.kit import Kit
from layoutcp.formats.solids.model import Solid
from layoutcp.formats.solids.palettes import Palette, room_palette
from layoutcp.formats.solids.render import direction, render
from layoutcp.formats.solids.shell import STUB, masonry, obstacle_prism, shell_solids
from layoutcp.scene import Placement, Room, Scene

PIXELS = 1_200_000
_ELEVATION = 36.0
_CORNERS = (305, 235, 325, 215, 55, 125, 35, 145)
"""Degrees from the room's main axis. Exact diagonals would line up edges that have nothing to do with each other."""
_LETTERS = 20


def save(scene: Scene, path: Path, caption: str = "") -> None:
    png = io.BytesIO()
    cutaway(scene, caption).save(png, "PNG", compress_level=4)
    write_atomically(path, png.getvalue())


def cutaway(scene: Scene, caption: str = "", pixels: int = PIXELS) -> Image.Image:
    room = scene.room
    azimuth = max((room.angle + corner for corner in _CORNERS), key=lambda azimuth: round(_merit(scene, azimuth), 6))
    cut_down = _in_the_way(room, azimuth)
    pieces = Scene(room, tuple(each for each in scene.placements if not _loses_its_wall(each, scene, cut_down)))
    palette = room_palette(scene)
    solids = [*shell_solids(room, palette, cut_down), _wall_tops(room, palette, cut_down), *piece_solids(pieces)]
    return on_paper(render(solids, azimuth, _ELEVATION, pixels, boards=room.angle), caption)


def on_paper(picture: Image.Image, caption: str = "") -> Image.Image:
    """On white, with a soft shadow, and the caption underneath."""
    lines = wrapped(caption, _LETTERS, 0.9 * picture.width, 2) if caption.strip() else []
    page = Image.new("RGB", (picture.width, picture.height + round(1.6 * _LETTERS * len(lines))), "white")
    blur = max(picture.size) / 110
    shadow = picture.getchannel("A").reduce(4).filter(ImageFilter.GaussianBlur(blur / 4)).point(lambda a: a // 5)
    page.paste("#4a443c", (0, round(blur)), shadow.resize(picture.size, Image.Resampling.BILINEAR))
    page.paste(picture, (0, 0), picture)
    font = ImageFont.truetype(font_file("Regular"), _LETTERS)
    for index, line in enumerate(lines):
        at = picture.width / 2, picture.height + 1.4 * _LETTERS * index
        ImageDraw.Draw(page).text(at, line, "#3a4049", font, anchor="mm")
    return page


def _merit(scene: Scene, azimuth: float) -> float:
    """A good corner sees the fronts of large pieces and the windows, and has no tall piece in the way."""
    eye, room = direction(azimuth, 0)[:2], scene.room
    merit = sum(0.8 * window.width * np.sign(eye @ room.inward(window)) for window in room.windows if window.width)
    for each in scene.placements:
        if each.piece.symmetry == 1:
            facing = float(eye @ each.front)
            merit += each.piece.width * max(each.top, each.piece.depth) * (0.3 * facing + math.copysign(0.7, facing))
        if each.stands_on_floor and each.top > 1.2:
            merit -= _behind(each.footprint, each.top, azimuth).intersection(room.polygon).area
    return float(merit)


def _behind(shape: shapely.Geometry, height: float, azimuth: float) -> shapely.Geometry:
    """The ground that something of that plan and height hides."""
    reach = -direction(azimuth, 0)[:2] * height / math.tan(math.radians(_ELEVATION))
    return shapely.GeometryCollection([shape, affinity.translate(shape, *reach)]).convex_hull


def _in_the_way(room: Room, azimuth: float) -> set[str]:
    """The walls that would hide the floor, and the pillars that would or that stand by no wall that stays."""
    eye, walls = direction(azimuth, 0)[:2], room.walls
    lines = {wall.id: shapely.LineString([wall.start, wall.end]) for wall in walls}
    hides = []
    for wall in walls:
        hidden = _behind(lines[wall.id], room.height, azimuth)
        hides.append(eye @ wall.inward < 0 or hidden.intersection(room.polygon).area > 0.25 * hidden.area)
    cut_down = {
        wall.id
        for index, wall in enumerate(walls)
        # The side of a shallow recess stays with the walls that it joins.
        if hides[index] and (wall.length > 0.6 or hides[index - 1] or hides[(index + 1) % len(walls)])
    }
    for obstacle in room.obstacles:
        beside = {name for name, line in lines.items() if line.dwithin(obstacle.polygon, 0.1)}
        hidden = _behind(obstacle.polygon, room.height, azimuth).intersection(room.polygon)
        is_bulky = hidden.area - obstacle.polygon.area > 1.5
        if (obstacle.height or room.height) >= room.height and (is_bulky or beside <= cut_down):
            cut_down.add(obstacle.id)
    return cut_down


def _wall_tops(room: Room, palette: Palette, cut_down: set[str]) -> Solid:
    """Dark, as a section is drawn."""
    kit = Kit()
    for wall in masonry(room, cut_down):
        kit.prism("section", wall.courses()[0][-1], (wall.height, wall.height + 0.006))
    for obstacle in room.obstacles:
        plan, (_, top) = obstacle_prism(room, obstacle)
        if top >= room.height:
            level = STUB if obstacle.id in cut_down else top
            kit.prism("section", plan, (level, level + 0.006))
    return Solid("section", kit.model(palette))


def _loses_its_wall(placement: Placement, scene: Scene, cut_down: set[str]) -> bool:
    """Whether it hangs on a wall that is cut down, or rests on something that does."""
    for _ in scene.placements:  # bounded, as pieces in a file may claim to rest on each other
        if placement.support is None or placement.support not in scene:
            break
        placement = scene[placement.support]
    if placement.elevation <= STUB:
        return False
    back = shapely.Point(placement.to_room(0, -placement.piece.depth / 2))
    walls = (shapely.LineString([wall.start, wall.end]) for wall in scene.room.walls if wall.id in cut_down)
    return any(wall.dwithin(back, 0.1) for wall in walls)
