"""The ways in which an activity can be done, as datasets/routines.yaml has them."""

from dataclasses import dataclass
from functools import cache
from typing import Literal

import yaml

from layoutcp.files import DATASETS

Pose = Literal["stand", "sit", "lie", "mount"]
"""`stand` is beside a piece, and `mount` is standing on it."""


@dataclass(frozen=True)
class Routine:
    """Perhaps fetch something, then stay at a piece. Pieces are named by their kind."""

    activity: str
    action: str
    says: str
    seconds: float
    at: tuple[str, ...]
    pose: Pose = "stand"
    facing: tuple[str, ...] = ()
    """One of these must be ahead of the piece, no further off than `within`."""
    within: float = 0.6
    fetch: str | None = None
    sources: tuple[str, ...] = ()
    must_fetch: bool = False
    last: bool = False
    """It ends the day."""

    @property
    def needs(self) -> str:
        facing = f" facing a {_either(self.facing)}" if self.facing else ""
        return f"a {_either(self.at)}{facing}" + (f", and a {_either(self.sources)}" if self.must_fetch else "")


def _either(kinds: tuple[str, ...]) -> str:
    return " or ".join(kinds)


@cache
def routines() -> tuple[Routine, ...]:
    written = yaml.safe_load((DATASETS / "routines.yaml").read_text(encoding="utf-8"))["routines"]
    renamed = {"with": "facing", "from": "sources"}
    return tuple(
        Routine(**{renamed.get(key, key): tuple(v) if isinstance(v, list) else v for key, v in entry.items()})  # type: ignore[arg-type]
        for entry in written
    )
