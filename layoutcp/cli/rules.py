"""`layoutcp rules`."""

import json
import os
from typing import Annotated, Any

import typer

from layoutcp.api.listing import list_rules
from layoutcp.cli.options import AsJson
from layoutcp.cli.tables import print_json, print_table
from layoutcp.errors import unknown_name
from layoutcp.scene.catalog import plain_name


def command(
    name: Annotated[
        str, typer.Argument(metavar="[NAME]", help="One kind of rule, one shipped pack, or a pack file.")
    ] = "",
    as_json: AsJson = False,
) -> None:
    """List the kinds of rule with their fields, and the packs with their rules' names and weights."""
    listing = _narrowed(name) if name else list_rules()
    if as_json:
        print_json(listing)
        return
    for kind, entry in listing["kinds"].items():
        _print_kind(kind, entry)
    for pack, entry in listing["packs"].items():
        _print_pack(pack, entry)


def _narrowed(name: str) -> dict[str, dict[str, Any]]:
    listing, wanted = list_rules(), plain_name(name)
    if any(wanted in part for part in listing.values()):
        return {key: {wanted: part[wanted]} if wanted in part else {} for key, part in listing.items()}
    if not os.path.splitext(name)[1]:
        raise unknown_name("kind of rule or pack", name, [*listing["kinds"], *listing["packs"]])
    packs = list_rules([name])["packs"]
    return {"kinds": {}, "packs": {key: pack for key, pack in packs.items() if pack != listing["packs"].get(key)}}


def _print_kind(name: str, kind: dict[str, Any]) -> None:
    print(f"rule {name}: {kind['summary']}")
    print_table([(key, field["type"], _default(field)) for key, field in kind["fields"].items()], "  ")
    print(f"  for example: {kind['example']}\n" if kind["example"] else "")


def _default(field: dict[str, Any]) -> str:
    if field["required"]:
        return "required"
    return "optional" if field["default"] in (None, []) else "default " + json.dumps(field["default"]).replace('"', "")


def _print_pack(name: str, pack: dict[str, Any]) -> None:
    print(f"pack {name}: {pack['description']}")
    print_table([(rule["name"], _weight(rule["weight"]), rule["says"]) for rule in pack["rules"]], "  ")
    print()


def _weight(weight: float | None) -> str:
    return "hard" if weight is None else f"{weight:g}" if weight else "off"
