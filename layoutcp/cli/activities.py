"""`layoutcp activities`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from layoutcp.cli.options import AsJson, CatalogFile, PriorsFile, Seed
from layoutcp.cli.summary import output_folder
from layoutcp.cli.terminal import say, warn


def command(
    result: Annotated[Path, typer.Argument(metavar="RESULT", help="A result, its folder, or a furnished spec.")],
    layout: Annotated[int, typer.Option("--layout", metavar="K", help="Which layout of the result.")] = 1,
    activities: Annotated[
        list[str] | None,
        typer.Option("--activity", metavar="NAME", help="Such as reading. Repeatable. Default: all that are possible."),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="DIR", help="Default: out/<name>-activities.")
    ] = None,
    as_json: AsJson = False,
    seed: Seed = None,
    walkway: Annotated[
        float | None, typer.Option(metavar="METRES", help="The person's width. Default: the result's walkway.")
    ] = None,
    priors: PriorsFile = None,
    catalog: CatalogFile = None,
) -> None:
    """Script what a person does in a layout, and animate it on the plan."""
    from layoutcp.api.activities import activity_script

    name = result.absolute().parent.name if result.name == "result.json" else result.stem
    folder = output_folder(output, f"{name}-activities", as_json)
    script = activity_script(
        result, activities=activities, seed=seed or 0, layout=layout, walkway=walkway, priors=priors, catalog=catalog
    )
    if as_json:
        sys.stdout.write(script.to_json())
    for warning in script.warnings:
        warn(warning)
    for step in script.steps:
        say(f"{step.start:6.1f} s  {step.text}")
    if folder is not None:
        steps, plan = (script.save(folder / f"activities{suffix}") for suffix in (".json", ".svg"))
        say(f"Wrote {steps}; open {plan} in a browser to watch it")
