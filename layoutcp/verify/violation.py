"""What the verifier finds."""

from dataclasses import dataclass, field

import shapely

TOLERANCE = 0.001


@dataclass(frozen=True)
class Violation:
    """One breach of a guarantee, numbered 1 to 7. `shape` is where to mark it on a plan."""

    guarantee: int
    message: str
    pieces: tuple[str, ...] = ()
    doors: tuple[str, ...] = ()
    rule: str | None = None
    measured: float | None = None
    shape: shapely.Geometry | None = field(default=None, compare=False)


def metres(length: float) -> str:
    return f"{round(length, 3) + 0.0:g} m"
