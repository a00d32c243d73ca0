"""`layoutcp import`."""

import json
from pathlib import Path
from typing import Annotated, Any

import typer

from layoutcp.api.importing import import_plan
from layoutcp.cli.options import AsJson
from layoutcp.cli.terminal import say
from layoutcp.formats.importing import READERS

EPILOG = "Reads " + ", ".join(f"{suffix} ({reader.description})" for suffix, reader in READERS.items()) + "."


def _layers(things: str) -> Any:
    return typer.Option(metavar="L", help=f"DXF: the layer of the {things}. Repeatable; * matches anything.")


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The floor plan.")],
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="DIR", help="Write DIR/<room>.yaml. Without it, only list.")
    ] = None,
    units: Annotated[str | None, typer.Option(metavar="U", help="DXF: m, cm, mm, in or ft.")] = None,
    room_layer: Annotated[list[str] | None, _layers("room outlines")] = None,
    door_layer: Annotated[list[str] | None, _layers("doors")] = None,
    window_layer: Annotated[list[str] | None, _layers("windows")] = None,
    as_json: AsJson = False,
) -> None:
    """Turn a floor plan from another program into a spec for each room."""
    layers = {"room": room_layer, "door": door_layer, "window": window_layer}
    imported = import_plan(file, output, units=units, layers={role: names for role, names in layers.items() if names})
    report = imported.to_dict()
    for room in report["rooms"]:
        room["file"] = output and str(output / f"{room['name']}.yaml")
        kind = f" ({', '.join(room['type'])})" if room["type"] else ""
        counts = [_counted(room[key], noun) for key, noun in _NOUNS.items() if room[key]]
        say(", ".join([f"{room['name']}{kind}: {room['area']:.2f} m²", *counts]), "bold")
        for note in room["notes"]:
            say(f"  {note}")
    for note in imported.notes:
        say(f"note: {note}", "yellow")
    total = f"{_counted(len(imported.rooms), 'room')}, {imported.area:.2f} m²"
    say(f"Wrote {total}, to {output}" if output else f"Found {total}. Add -o DIR to write their specs.")
    if as_json:
        print(json.dumps(report, indent=1))


_NOUNS = {"doors": "door", "windows": "window", "obstacles": "obstacle", "furniture": "piece"}


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
