"""`layoutcp cases`."""

from pathlib import Path
from typing import Annotated

import typer

from layoutcp.cli.options import AsJson
from layoutcp.cli.tables import print_json, print_table
from layoutcp.cli.terminal import say

StoreFile = Annotated[
    Path | None,
    typer.Option("--store", metavar="FILE", help="Your cases. Default: $LAYOUTCP_CASES, or in your data folder."),
]


def command(
    remove: Annotated[str | None, typer.Option(metavar="NAME", help="Remove this case of yours.")] = None,
    shipped: Annotated[bool, typer.Option("--shipped", help="List the shipped cases too.")] = False,
    store: StoreFile = None,
    as_json: AsJson = False,
) -> None:
    """List the cases that `reuse` draws on, or remove one."""
    from layoutcp.api.cases import list_cases, remove_case
    from layoutcp.vary.cases.store import Store

    if remove is not None:
        remove_case(remove, store)
        say(f"Removed {remove}")
    cases = list_cases(store, shipped=shipped)
    if as_json:
        print_json([case.to_dict() for case in cases])
    elif cases:
        rows = [
            (
                case.name,
                (case.kept or "shipped")[:10],
                f"{case.scene.room.floor.area:.1f}",
                ", ".join(dict.fromkeys(module.name for module in case.modules)),
            )
            for case in cases
        ]
        print_table([("name", "kept", "area", "modules"), *rows])
    else:
        say(f"No case is kept in {Store(store).path}. `layoutcp keep` adds one; --shipped lists the shipped ones.")
