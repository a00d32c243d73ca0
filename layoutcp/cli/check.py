"""`layoutcp check`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import layoutcp
from layoutcp.cli.options import AsJson, CatalogFile, RoomName, RuleFiles, SpecFile
from layoutcp.cli.terminal import Exit, say, warn

if TYPE_CHECKING:
    from layoutcp.api.checking import Verdict


def command(
    spec: SpecFile,
    result: Annotated[
        Path | None,
        typer.Argument(metavar="[RESULT]", help="A result or a furnished spec. Default: SPEC's own pinned furniture."),
    ] = None,
    as_json: AsJson = False,
    output: Annotated[
        Path | None,
        typer.Option("-o", "--output", metavar="FILE", help="Mark the first failing layout on a plan: .svg or .png."),
    ] = None,
    rules: RuleFiles = None,
    catalog: CatalogFile = None,
    room: RoomName = None,
) -> None:
    """List the guarantees that a layout breaks, and measure every rule."""
    report = layoutcp.check(spec, result, rules=rules or (), catalog=catalog, room=room)
    plan = report.save(output) if output else None
    if as_json:
        sys.stdout.write(report.to_json())
    for warning in report.warnings:
        warn(warning)
    for verdict in report.layouts:
        _tell(verdict)
    failed = [str(verdict.rank) for verdict in report.layouts if not verdict.ok]
    if failed:
        say(f"The check failed: a guarantee is broken in layout {', '.join(failed)}.", "bold red")
    else:
        say("The check passed.", "bold green")
    if plan:
        say(f"Wrote {plan}")
    raise typer.Exit(Exit.DONE if report.ok else Exit.FAILED)


def _tell(verdict: Verdict) -> None:
    if verdict.ok:
        say(f"Layout {verdict.rank} keeps every guarantee.", "bold green")
    else:
        say(f"Layout {verdict.rank} fails.", "bold red")
    for violation in verdict.violations:
        say(f"  broken  guarantee {violation.guarantee}: {violation.message}", "red")
    for note in verdict.notes:
        say(f"  note    {note.message}")
    for rule in sorted(verdict.rules, key=lambda rule: rule.holds):
        state, style = ("holds", "dim") if rule.holds else ("broken", "red") if rule.hard else ("missed", "yellow")
        measured = "" if rule.measured is None else f"; measured {round(rule.measured, 3):g}"
        culprits = f" ({', '.join(rule.missed_by)})" if rule.missed_by else ""
        say(f"  {state:8}{rule.name}: {rule.description}{measured}{culprits}", style)
