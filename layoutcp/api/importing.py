"""Floor plans from other programs, as specs."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from layoutcp.api.inputs import FilePath
from layoutcp.files import write_atomically
from layoutcp.formats import importing
from layoutcp.formats.importing import Imported


def import_plan(
    path: FilePath,
    out: FilePath | None = None,
    *,
    units: str | None = None,
    layers: Mapping[str, str | Sequence[str]] | None = None,
) -> Imported:
    """Read a Sweet Home 3D, RoomPlan, DXF or IFC plan: a spec for each room, and notes on what was guessed or skipped.

    With `out`, each room is also written to `out/<name>.yaml`. For DXF, `units` (m, cm, mm, in, ft) and `layers`
    (names by role: room, door, window, wall, fixed, furniture) override the guesses.
    """
    imported = importing.import_plan(path, units=units, layers=layers)
    if out is not None:
        for room in imported.details:
            write_atomically(Path(out) / f"{room.spec.name}.yaml", room.text)
    return imported
