"""The HTTP routes. Their docstrings go into the OpenAPI description."""

import mimetypes
import re
from functools import cache
from typing import Annotated, Any
from urllib.parse import quote

from fastapi import APIRouter, Query, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import Response, StreamingResponse
from pydantic import BaseModel, Field

from layoutcp.api.activities import activity_script
from layoutcp.api.cases import keep_case
from layoutcp.errors import SpecError
from layoutcp.formats.plan import plan_svg
from layoutcp.jobs import JobCrashed, JobTimedOut
from layoutcp.spec import furnished_spec
from layoutcp.studio import options, transfer, viewing
from layoutcp.studio.edits import AnyEdit
from layoutcp.studio.edits.draft import Draft
from layoutcp.studio.solves import stream
from layoutcp.studio.wire import Arrangement, Name, Work

_THUMBNAIL = 260
_IMPORT_SECONDS = 120


class Refusal(BaseModel):
    message: str
    line: int | None = Field(description="In the spec's text, from 1.")


class EditRequest(Work):
    edit: AnyEdit


class Edited(BaseModel):
    spec: str
    layout: Arrangement
    notes: list[str] = Field(description="What else had to change.")


class ExportRequest(Work):
    format: Name
    """A suffix, such as `glb` or `.3d.png`."""
    caption: Annotated[str, Field(max_length=200)] = ""


class CaseRequest(Work):
    generated: Arrangement | None = None
    """The solver's layout that was edited into this one. Without it there is no score."""


def _answers(media_type: str) -> dict[str, Any]:
    return {"response_class": Response, "responses": {200: {"content": {media_type: {}}}}}


router = APIRouter(
    prefix="/api",
    generate_unique_id_function=lambda route: route.name,
    responses={
        403: {"model": Refusal, "description": "A foreign Host or Origin"},
        413: {"model": Refusal, "description": "Too large a request"},
        422: {"model": Refusal, "description": "Bad input"},
    },
)
_BUSY: dict[int | str, dict[str, Any]] = {429: {"model": Refusal, "description": "Too many solves at once"}}


@router.get("/options")
def list_options(request: Request) -> dict[str, Any]:
    """The categories, kinds of rule, room types, packs, priors and formats; and as `opened`, the server's SPEC."""
    return options.options() | {"opened": request.app.state.opened}


@router.get("/examples")
def list_examples() -> list[dict[str, str]]:
    """The `name` and `spec` of each shipped example."""
    return options.examples()


@router.post("/view")
def view(body: viewing.ViewRequest) -> dict[str, Any]:
    """Read a spec, check a layout against it and draw it.

    `room`, `furniture`, `rules`, `settings` and `names` (what a rule can name) are the spec as it was understood.
    `items`, `unplaced`, `violations` and `readings` (each rule, kept or missed) are about the layout, drawn in `svg`.
    """
    return viewing.view(body)


@router.post("/thumbnail", **_answers("image/svg+xml"))
def thumbnail(body: Work) -> Response:
    """A small plan."""
    spec, scene = body.read()
    west, south, east, north = spec.room.polygon.bounds
    plan = plan_svg(scene, plain=True, scale=_THUMBNAIL / max(east - west, north - south))
    return Response(plan, media_type="image/svg+xml")


@router.post("/edit")
def edit(body: EditRequest) -> Edited:
    """Make one change to the spec and the layout. The rest of the text, comments included, stays as it is."""
    draft = Draft(body.spec, *body.read())
    body.edit.apply(draft)
    text, scene = draft.finish()
    return Edited(spec=text, layout=Arrangement.of(scene), notes=draft.notes)


@router.post("/suggest")
def suggest(body: Work) -> list[dict[str, Any]]:
    """Furniture that would suit the room: `category`, `count` and `size`, as the edit `add_furniture` takes them."""
    return viewing.suggested(body.read()[0])


@router.post("/solves", response_class=Response, responses={200: {"content": {"application/x-ndjson": {}}}} | _BUSY)
async def solve(body: Work, request: Request) -> Response:
    """Furnish the room round its pins. With a `layout`, move as little as possible from it.

    Each line of the answer is a JSON object with an `event`: `started`, with an `id`; `layout`, with each `layout`
    as it is found; and last `result`, with the whole `result`, or `error`, with a `message`.
    Closing the connection cancels the solve.
    """
    spec, scene = await run_in_threadpool(body.read)
    events = stream(request.app.state.solves, spec, scene if body.layout else None)
    return StreamingResponse(events, media_type="application/x-ndjson")


@router.delete("/solves/{solve_id}")
def cancel(solve_id: str, request: Request) -> dict[str, bool]:
    """Stop a solve, whose stream then ends with what it has found. `cancelled` is false if it had already ended."""
    return {"cancelled": request.app.state.solves.cancel(solve_id)}


@router.post(
    "/import",
    responses=_BUSY,
    openapi_extra={"requestBody": {"required": True, "content": {"application/octet-stream": {}}}},
)
async def import_file(
    name: Annotated[str, Query(max_length=300, description="Its suffix gives the format. It is never opened.")],
    request: Request,
) -> list[transfer.Opened]:
    """The body is a spec or a floor plan. The answer has a spec for each of its rooms."""
    content = await request.body()
    with request.app.state.solves.borrowed() as worker:
        try:
            return await run_in_threadpool(worker.run, transfer.open_upload, name, content, timeout=_IMPORT_SECONDS)
        except (JobCrashed, JobTimedOut) as error:
            raise SpecError(f"cannot read this plan: {error}. Export it again, or a part of it.") from None


@router.post("/export", **_answers("application/octet-stream"))
def export(body: ExportRequest) -> Response:
    """The layout as a file. A format of several files comes as a ZIP archive."""
    name, content = transfer.exported(*body.read_typed(), body.format, body.caption)
    media_type = mimetypes.guess_type(name)[0] or "application/octet-stream"
    headers = {"content-disposition": f"attachment; filename*=UTF-8''{quote(name)}"}
    return Response(content, media_type=media_type, headers=headers)


@router.post("/activity")
def activity(body: Work) -> dict[str, Any]:
    """What a person does in the layout: the timed `script`, and as `svg` a plan on which it plays."""
    spec, scene = body.read_typed()
    if not scene.placements:
        raise SpecError("there is no furniture to use yet. Solve first.")
    script = activity_script(furnished_spec(scene), walkway=spec.options.walkway)
    return {"script": script.to_dict(), "svg": script.svg()}


@router.post("/cases")
def keep(body: CaseRequest) -> dict[str, Any]:
    """Add the layout to the cases of whoever started the server. Answers with its `name` and `satisfaction`."""
    spec, scene = body.read_typed()
    generated = None if body.generated is None else furnished_spec(body.generated.in_room(spec.room))
    return keep_case(furnished_spec(scene), generated).to_dict()


@router.get("/three.js", include_in_schema=False)
def three() -> Response:
    return Response(_three_js(), media_type="text/javascript")


@cache
def _three_js() -> str:
    """The three.js and glTF loader inside trimesh's viewer, less the call that would start that viewer."""
    import trimesh
    from trimesh.viewer.notebook import scene_to_html

    page = scene_to_html(trimesh.Scene(trimesh.creation.box()))
    return re.sub(r"init\(\);\s*$", "", page.partition("<script>")[2].rpartition("</script>")[0])
