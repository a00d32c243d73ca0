"""`layoutcp keep`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from layoutcp.cli.cases import StoreFile
from layoutcp.cli.options import AsJson, CatalogFile
from layoutcp.cli.tables import print_json
from layoutcp.cli.terminal import say

if TYPE_CHECKING:
    from layoutcp.vary.cases.satisfaction import Satisfaction


def command(
    accepted: Annotated[Path, typer.Argument(metavar="LAYOUT", help="A result, its folder, or a furnished spec.")],
    generated: Annotated[
        Path | None, typer.Option(metavar="RESULT", help="What LAYOUT is your edit of: scores your satisfaction.")
    ] = None,
    layout: Annotated[int, typer.Option("--layout", metavar="K", help="Which layout of the result.")] = 1,
    name: Annotated[str | None, typer.Option("--name", metavar="NAME", help="Default: my-<type>-<number>.")] = None,
    score_only: Annotated[bool, typer.Option("--score-only", help="Give the scores, and keep nothing.")] = False,
    store: StoreFile = None,
    catalog: CatalogFile = None,
    as_json: AsJson = False,
) -> None:
    """Add a layout that you accept to your cases, and score how much you had to edit it."""
    from layoutcp.api.cases import keep_case, satisfaction
    from layoutcp.errors import SpecError

    score: Satisfaction | None
    if not score_only:
        kept = keep_case(accepted, generated, store, name=name, rank=layout, catalog=catalog)
        name, score = kept.name, kept.satisfaction
        say(f"Kept as {name}")
    elif generated is None:
        raise SpecError("a score needs the generated layout that was edited. Give it with --generated.")
    else:
        name, score = None, satisfaction(accepted, generated, store, rank=layout, catalog=catalog)
    if as_json:
        print_json({"name": name, "satisfaction": score and score.to_dict()})
    if score:
        _describe(score)


def _describe(score: Satisfaction) -> None:
    say(f"USS {score.uss:.2f}; SAS {score.sas:.2f} over {score.ratings} rating{'s' * (score.ratings != 1)}", "bold")
    for change in ("moved", "replaced", "removed", "added"):
        if pieces := getattr(score, change):
            say(f"  {change}: {', '.join(pieces)}")
