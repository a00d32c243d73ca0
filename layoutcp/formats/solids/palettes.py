"""What each part of a scene is made of, by style."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import yaml

from layoutcp.formats.solids.model import Finish
from layoutcp.scene import Scene
from layoutcp.scene.catalog import plain_name

_ROUGHNESS = {"glass": 0.05, "water": 0.1, "screen": 0.15, "metal": 0.35, "steel": 0.35, "wood": 0.55, "front": 0.5}
_METALS = ("metal", "steel")


@dataclass(frozen=True, eq=False)
class Palette:
    name: str
    colours: Mapping[str, str]

    def __getitem__(self, role: str) -> Finish:
        red, green, blue = (level / 255 for level in bytes.fromhex(self.colours[role][1:]))
        return Finish(
            f"{self.name}_{role}",
            (red, green, blue),
            _ROUGHNESS.get(role, 0.85),
            metallic=0.6 if role in _METALS else 0.0,
            opacity=0.3 if role == "glass" else 1.0,
        )


@cache
def palettes() -> dict[str, Palette]:
    """By each name of each style, the default first."""
    styles = yaml.safe_load(Path(__file__).with_suffix(".yaml").read_bytes())["styles"]
    default = next(iter(styles.values()))["colours"]
    named: dict[str, Palette] = {}
    for name, style in styles.items():
        named |= dict.fromkeys([name, *style["names"]], Palette(name, default | style["colours"]))
    return named


def palette_of(style: str | None) -> Palette:
    return palettes().get(plain_name(style or ""), next(iter(palettes().values())))


def room_palette(scene: Scene) -> Palette:
    """Floor and walls follow the style that most pieces have."""
    counts = Counter(palette_of(placement.piece.style) for placement in scene.placements)
    return max(counts, key=counts.__getitem__, default=palette_of(None))
