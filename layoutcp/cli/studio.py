"""`layoutcp studio`."""

from pathlib import Path
from typing import Annotated

import typer

from layoutcp.cli.options import RoomName
from layoutcp.cli.terminal import say, warn
from layoutcp.studio import open_studio


def command(
    spec: Annotated[
        Path | None, typer.Argument(metavar="[SPEC]", help="A spec or a floor plan to start from. It is never written.")
    ] = None,
    port: Annotated[
        int | None, typer.Option(metavar="P", min=0, max=65535, help="By default the first free one from 8642.")
    ] = None,
    host: Annotated[str, typer.Option(metavar="ADDRESS", help="Where to listen.")] = "127.0.0.1",
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    room: RoomName = None,
) -> None:
    """Draw a room, solve it and edit its layouts in the browser."""

    def ready(address: str) -> None:
        say(f"The studio is at {address} (Ctrl-C stops it)")
        if host not in ("127.0.0.1", "localhost", "::1"):
            warn("the studio has no password: whoever can reach this address can use it.")

    open_studio(spec, port=port, host=host, browser=not no_browser, room=room, on_ready=ready)
