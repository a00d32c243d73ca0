"""The picture of an empty room of each type, furnished."""

from pathlib import Path

from layoutcp.files import write_atomically
from layoutcp.formats.png import svg_to_png
from layoutcp.formats.sheet import sheet_svg
from tools.empty_rooms import SIZES, furnished

IMAGES = Path(__file__).parents[2] / "docs" / "images"


def main() -> None:
    scenes = [furnished(room_type, sizes[1])[0] for room_type, sizes in SIZES.items()]
    sheet = sheet_svg(scenes, list(SIZES), columns=3)
    write_atomically(IMAGES / "room-types.png", svg_to_png(sheet, width=1100))


if __name__ == "__main__":
    main()
