"""`layoutcp catalog`."""

from typing import Annotated, Any

import typer

from layoutcp.api.listing import list_categories
from layoutcp.cli.options import AsJson, CatalogFile
from layoutcp.cli.tables import print_json, print_table
from layoutcp.errors import unknown_name
from layoutcp.scene.catalog import plain_name


def command(
    word: Annotated[str, typer.Argument(metavar="[WORD]", help="Only those with this in a name or tag.")] = "",
    catalog: CatalogFile = None,
    as_json: AsJson = False,
) -> None:
    """List the categories of furniture, with their sizes, tags and everyday names."""
    everything = list_categories(catalog)
    stem = plain_name(word).removesuffix("s")
    categories = {
        name: entry
        for name, entry in everything.items()
        if any(stem in plain_name(each) for each in (name, *entry["names"], *entry["tags"]))
    }
    if word and not categories:
        raise unknown_name("category", word, everything)
    if as_json:
        print_json(categories)
    else:
        heading = ("category", "usual size (m)", "other sizes", "tags", "also called")
        print_table([heading, *(_row(name, entry) for name, entry in categories.items())])


def _row(name: str, entry: dict[str, Any]) -> tuple[str, ...]:
    size = " x ".join(f"{side:g}" for side in entry["sizes"]["usual"])
    labels = [label for label in entry["sizes"] if label != "usual"]
    return name, size, ", ".join(labels), ", ".join(entry["tags"]), ", ".join(entry["names"])
