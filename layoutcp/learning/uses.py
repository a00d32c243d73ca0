"""What the categories of a catalogue are used for."""

from functools import cache
from typing import Any

import yaml

from layoutcp.files import DATASETS
from layoutcp.priors.learned import Uses
from layoutcp.scene import Catalog


def uses_of(catalog: Catalog) -> Uses:
    written = _written()
    return Uses(
        activities={name: tuple(kinds) for name, kinds in written["activities"].items()},
        accessories={
            category.name: tuple(dict.fromkeys(accessory.category for accessory in category.accessories))
            for category in catalog
            if category.accessories
        },
        **{group: tuple(written[group]) for group in ("stay", "fetch", "seats")},
    )


@cache
def _written() -> dict[str, Any]:
    return yaml.safe_load((DATASETS / "activities.yaml").read_text(encoding="utf-8"))
