"""The cutaway picture, the styles, and the gallery of generated furniture."""

import io
import math
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

import layoutcp
from layoutcp.files import write_atomically
from layoutcp.formats.cutaway import cutaway, on_paper
from layoutcp.formats.drawing.lettering import font_file
from layoutcp.formats.solids.furniture import piece_model
from layoutcp.formats.solids.model import Solid
from layoutcp.formats.solids.palettes import palettes
from layoutcp.formats.solids.render import render
from layoutcp.scene import Piece, Scene
from layoutcp.spec import shipped_catalog

ROOT = Path(__file__).parents[2]
IMAGES = ROOT / "docs" / "images"
EXAMPLE = ROOT / "examples" / "bedroom.yaml"


def portrait(piece: Piece, pixels: int) -> Image.Image:
    return on_paper(render([Solid(piece.id, piece_model(piece))], 60, 26, pixels))


def sheet(pictures: Sequence[tuple[str, Image.Image]], columns: int, cell: int) -> Image.Image:
    page = Image.new("RGB", (columns * cell, math.ceil(len(pictures) / columns) * cell), "white")
    font = ImageFont.truetype(font_file("Regular"), 13)
    for index, (label, picture) in enumerate(pictures):
        x, y = index % columns * cell + cell // 2, index // columns * cell
        picture.thumbnail((cell - 12, cell - 26), Image.Resampling.LANCZOS)
        page.paste(picture, (x - picture.width // 2, y + cell - 22 - picture.height))
        ImageDraw.Draw(page).text((x, y + cell - 13), label, "#3a4049", font, anchor="mm")
    return page


def gallery(columns: int = 8, cell: int = 140) -> Image.Image:
    pieces = [category.piece(category.name) for category in shipped_catalog()]
    return sheet([(piece.id, portrait(piece, 2 * cell * cell)) for piece in pieces], columns, cell)


def styles(scene: Scene, cell: int = 224) -> Image.Image:
    pictures = []
    for name in dict.fromkeys(palette.name for palette in palettes().values()):
        styled = tuple(replace(each, piece=replace(each.piece, style=name)) for each in scene.placements)
        pictures.append((name, cutaway(Scene(scene.room, styled), pixels=3 * cell * cell)))
    return sheet(pictures, len(pictures), cell)


def main() -> None:
    scene = layoutcp.solve(EXAMPLE, layouts=1).layouts[0].scene
    for name, picture in (
        ("cutaway", cutaway(scene, pixels=900_000)),
        ("styles", styles(scene)),
        ("furniture", gallery()),
    ):
        png = io.BytesIO()
        picture.save(png, "PNG", optimize=True)
        write_atomically(IMAGES / f"{name}.png", png.getvalue())


if __name__ == "__main__":
    main()
