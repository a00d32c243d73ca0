"""The pictures of the shipped priors."""

from pathlib import Path

from layoutcp.files import write_atomically
from layoutcp.formats.png import svg_to_png
from layoutcp.learning.pictures import pages
from layoutcp.priors import load_priors

IMAGES = Path(__file__).parents[2] / "docs" / "images"


def main() -> None:
    drawn = dict(pages(load_priors()))
    write_atomically(IMAGES / "priors-masks.png", svg_to_png(drawn["bedroom-masks"], width=960))


if __name__ == "__main__":
    main()
