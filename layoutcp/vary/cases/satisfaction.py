"""How much of a generated layout survived its user's edit: Song's USS and SAS."""

import math
from collections.abc import Callable
from dataclasses import asdict, dataclass
from typing import Any

from layoutcp.scene import Placement, Scene

_SAME_PLACE, _SAME_SIZE = 0.05, 0.02  # metres
_SAME_TURN = 5.0


@dataclass(frozen=True)
class Satisfaction:
    """The edit, by the ids of the pieces, and its scores from 0 to 1."""

    uss: float
    """The pieces left alone, as a share of those generated and those added."""
    sas: float
    """The mean USS of the generated layout, over `ratings` edits of it."""
    ratings: int
    unchanged: tuple[str, ...]
    moved: tuple[str, ...]
    replaced: tuple[str, ...]
    removed: tuple[str, ...]
    added: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        return {name: list(value) if isinstance(value, tuple) else value for name, value in asdict(self).items()}


def compare(generated: Scene, edited: Scene) -> Satisfaction:
    """Pieces are matched by what and where they are, so renaming them or swapping like ones changes nothing."""
    before, after = list(generated.placements), list(edited.placements)

    def paired(match: Callable[[Placement, Placement], bool]) -> tuple[str, ...]:
        """Takes the matches out of both lists, nearest first."""
        pairs = [(old, new) for old in before for new in after if match(old, new)]
        found = []
        for old, new in sorted(pairs, key=lambda pair: math.dist(pair[0].position, pair[1].position)):
            if old in before and new in after:
                before.remove(old)
                after.remove(new)
                found.append(old.id)
        return tuple(sorted(found))

    unchanged = paired(lambda old, new: _same_pose(old, new) and _same_piece(old, new))
    moved = paired(_same_piece)
    replaced = paired(lambda old, new: old.piece.kind == new.piece.kind) + paired(_takes_its_place)
    removed, added = (tuple(each.id for each in rest) for rest in (before, after))
    # The paper's (r - t) / (r + s). It prints one minus that, which would fall as satisfaction rises.
    total = len(generated.placements) + len(added)
    uss = len(unchanged) / total if total else 1.0
    return Satisfaction(uss, uss, 1, unchanged, moved, replaced, removed, added)


def _same_piece(old: Placement, new: Placement) -> bool:
    return old.piece.category == new.piece.category and math.dist(old.piece.size, new.piece.size) <= _SAME_SIZE


def _same_pose(old: Placement, new: Placement) -> bool:
    period = old.piece.same_every
    turn = abs((old.rotation - new.rotation + period / 2) % period - period / 2)
    shift = math.dist((*old.position, old.elevation), (*new.position, new.elevation))
    return shift <= _SAME_PLACE and turn <= _SAME_TURN


def _takes_its_place(old: Placement, new: Placement) -> bool:
    shared = old.footprint.intersection(new.footprint).area
    return old.piece.mount == new.piece.mount and shared >= min(old.piece.area, new.piece.area) / 2
