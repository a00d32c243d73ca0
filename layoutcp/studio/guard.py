"""What stands between other web sites and a server on the user's own machine."""

import ipaddress
import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MOST_BYTES = 8_000_000
MOST_UPLOADED_BYTES = 50_000_000
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9._-]+))(?::\d{1,5})?")
_HEADERS = {
    "content-security-policy": (
        "default-src 'self'; img-src 'self' blob: data:; object-src 'none'; base-uri 'none'; "
        "form-action 'none'; frame-ancestors 'none'"
    ),
    "x-content-type-options": "nosniff",
    "referrer-policy": "same-origin",
    "cache-control": "no-cache",
}


def refusal(status: int, message: str, line: int | None = None) -> JSONResponse:
    printable = message.encode(errors="replace").decode()
    return JSONResponse({"message": printable, "line": line}, status)


class Guard:
    """Refuses a foreign Host (DNS rebinding), a foreign Origin (another site's script) and too large a body."""

    def __init__(self, app: ASGIApp, host: str) -> None:
        self.app, self.host = app, host.lower()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        limit = MOST_UPLOADED_BYTES if scope["path"] == "/api/import" else MOST_BYTES
        too_large = f"the request is over the limit of {limit // 1_000_000} MB."
        received = 0

        async def counted() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > limit:
                raise HTTPException(413, too_large)
            return message

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        headers, answer = Headers(scope=scope), self.app
        host, length = headers.get("host", "").lower(), headers.get("content-length", "")
        # A link from another site may lead to the page, but nothing there may call a route.
        called_from_afar = scope["path"] != "/" and headers.get("sec-fetch-site") in ("cross-site", "same-site")
        if not self._is_ours(host):
            answer = refusal(403, "this Host is not the studio's. Use the address that it printed.")
        elif headers.get("origin", f"http://{host}").lower() != f"http://{host}" or called_from_afar:
            answer = refusal(403, "pages from another origin may not use the studio. Call it from your own server.")
        elif length.isdecimal() and (len(length) > 12 or int(length) > limit):
            answer = refusal(413, too_large)
        await answer(scope, counted, with_headers)

    def _is_ours(self, host: str) -> bool:
        if not (match := _HOST.fullmatch(host)):
            return False
        name = match[1] or match[2]
        try:
            # Listening everywhere, any address will do: only a name can be made to point here by someone else.
            return ipaddress.ip_address(name).is_loopback or self.host in (name, "0.0.0.0", "::")
        except ValueError:
            return name in ("localhost", self.host)
