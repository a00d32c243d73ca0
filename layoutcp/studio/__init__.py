"""A page in the browser for drawing a room, solving it and editing the layouts, and the HTTP routes behind it."""

import os
from collections.abc import Callable

from layoutcp.errors import missing_extra

__all__ = ["open_studio"]

_EXTRA = ("fastapi", "pydantic", "starlette", "uvicorn")


def open_studio(
    spec: str | os.PathLike[str] | None = None,
    *,
    port: int | None = None,
    host: str = "127.0.0.1",
    browser: bool = True,
    room: str | None = None,
    on_ready: Callable[[str], None] = print,
) -> None:
    """Serve the studio until Ctrl-C, opened on a spec or on one `room` of a floor plan. The file is never written.

    With no `port`, it is the first free one from 8642. `on_ready` is given the page's address.
    """
    try:
        from layoutcp.studio.server import serve
    except ModuleNotFoundError as error:
        if (error.name or "").partition(".")[0] not in _EXTRA:
            raise
        raise missing_extra("the studio", "studio") from None
    serve(spec, room, host, port, browser, on_ready)
