"""The web application: the page, the routes, and how errors are answered."""

import mimetypes
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, closing
from pathlib import Path
from typing import Literal

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, Response
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

import layoutcp
from layoutcp.errors import SpecError
from layoutcp.formats.drawing.lettering import font_file
from layoutcp.studio.guard import Guard, refusal
from layoutcp.studio.routes import router
from layoutcp.studio.solves import Busy, Solves
from layoutcp.studio.transfer import Opened

STATIC = Path(__file__).parent / "static"


def create_app(opened: Opened | None = None, host: str = "127.0.0.1") -> FastAPI:
    mimetypes.add_type("text/javascript", ".js")  # Windows may call it text/plain, which browsers will not import
    # FastAPI's own pages of documentation load their scripts from a CDN.
    app = FastAPI(
        title="layoutcp studio",
        version=layoutcp.__version__,
        description="Each request carries the spec's text and, if there is one, a layout. The server keeps neither.",
        docs_url=None,
        redoc_url=None,
        lifespan=_lifespan,
        exception_handlers=dict.fromkeys((SpecError, Busy, HTTPException, RequestValidationError), _refuse),
    )
    app.state.opened, app.state.solves = opened, Solves()
    app.include_router(router)
    app.get("/", include_in_schema=False)(lambda: FileResponse(STATIC / "index.html"))
    app.get("/fonts/{face}", include_in_schema=False)(_font)
    app.mount("/static", StaticFiles(directory=STATIC))
    app.add_middleware(Guard, host=host)
    return app


def _font(face: Literal["Regular", "Bold"]) -> Response:
    return FileResponse(font_file(face))


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    with closing(app.state.solves) as solves:
        solves.warm_up()
        yield


async def _refuse(request: Request, error: Exception) -> Response:
    response = _refusal(error)
    if "x-refuse-softly" in request.headers:  # the page's own wish: see api.js
        response.headers["x-refused"], response.status_code = str(response.status_code), 200
    return response


def _refusal(error: Exception) -> Response:
    if isinstance(error, SpecError):
        return refusal(422, error.cause, error.line)
    if isinstance(error, RequestValidationError):
        first = error.errors()[0]
        return refusal(422, f"{'.'.join(map(str, first['loc'][1:] or first['loc']))[:200]}: {first['msg'][:500]}")
    if isinstance(error, HTTPException):
        return refusal(error.status_code, error.detail)
    return refusal(429, str(error))
