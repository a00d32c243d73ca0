"""Convert the iTHOR bedrooms and living rooms to furnished specs, and print figures that check the conversion.

    python -m tools.convert_ithor WHEEL GRIDS -o datasets/ithor

datasets/README.md says where the two inputs come from.
"""

import argparse
import hashlib
import json
import zipfile
from pathlib import Path

from layoutcp.files import write_atomically
from layoutcp.scene import Placement, Scene
from tools.ithor.furniture import ROOM_TYPES, furnished_room
from tools.ithor.sanity import sanity_figures
from tools.ithor.things import read_plans

WHEEL_SHA256 = "ec0121ba0597525ac539df6923de11796349c329c4946637db3cfc0bd09c9831"
CREDIT = """\
# Converted from FloorPlan{number} of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
"""


def spec_text(scene: Scene) -> str:
    room = scene.room
    lines = ["version: 1", "room:", f"  type: {room.types[0]}"]
    lines += [f"  outline: [{', '.join(_list(*point) for point in room.outline)}]", f"  height: {room.height:.2f}"]
    lines += ["  windows:"] if room.windows else []
    lines += [
        f"    - {{from: {_list(*w.start)}, to: {_list(*w.end)}, sill: {w.sill:.2f}, height: {w.height:.2f}}}"
        for w in room.windows
    ]
    return "\n".join([*lines, "furniture:", *map(_piece_line, scene.placements), ""])


def _piece_line(p: Placement) -> str:
    line = f"id: {p.id}, category: {p.piece.category}, size: {_list(*p.piece.size)}"
    line += f", position: {_list(p.x, p.y)}, rotation: {round(p.rotation) % 360}"
    line += f", elevation: {p.elevation:.2f}" if p.elevation else ""
    line += f", support: {p.support}" if p.support else ""
    return f"  - {{{line}}}"


def _list(*lengths: float) -> str:
    return f"[{', '.join(f'{round(length, 2) + 0:g}' for length in lengths)}]"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("wheel", type=Path, help="the wheel of procthor 0.0.1.dev2; it is read, not installed")
    parser.add_argument("grids", type=Path, help="ALFRED's walkable grids, as JSON")
    parser.add_argument("-o", "--output", type=Path, required=True)
    arguments = parser.parse_args()
    if hashlib.sha256(arguments.wheel.read_bytes()).hexdigest() != WHEEL_SHA256:
        parser.error(f"{arguments.wheel} is not the wheel of procthor 0.0.1.dev2")

    plans = read_plans(arguments.wheel)
    grids = json.loads(arguments.grids.read_text())["rooms"]
    rooms = {}
    for plan in plans:
        if plan.group in ROOM_TYPES:
            runs = grids[f"FloorPlan{plan.number}"]
            walkable = [(0.25 * i, 0.25 * j) for j, first, last in runs for i in range(first, last + 1)]
            rooms[plan.number] = scene = furnished_room(plan, walkable)
            path = arguments.output / f"{scene.room.types[0]}-{plan.number}.yaml"
            write_atomically(path, CREDIT.format(number=plan.number) + spec_text(scene))
    with zipfile.ZipFile(arguments.wheel) as archive:
        write_atomically(arguments.output / "LICENSE.txt", archive.read("procthor-0.0.1.dev2.dist-info/LICENSE"))
    print("\n".join(sanity_figures(plans, rooms)))


if __name__ == "__main__":
    main()
