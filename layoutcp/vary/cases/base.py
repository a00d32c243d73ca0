"""A case: a furnished room, split into zones and modules. The shipped ones are the rooms of datasets/ithor."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import shapely

from layoutcp.files import DATASETS
from layoutcp.scene import Scene
from layoutcp.spec import load_spec, shipped_catalog
from layoutcp.vary.cases.modules import Module, split, without_clutter
from layoutcp.vary.cases.zones import Plan


@dataclass(frozen=True, eq=False)
class Case:
    name: str
    scene: Scene
    kept: str | None = None
    """When the user kept it, in ISO 8601; None for a shipped case."""

    @property
    def own(self) -> bool:
        return self.kept is not None

    @cached_property
    def plan(self) -> Plan:
        return Plan(self.scene.room)

    @cached_property
    def modules(self) -> tuple[Module, ...]:
        """All that the user accepted counts, but not all that a corpus has."""
        catalog = shipped_catalog()
        return split(self.scene if self.own else without_clutter(self.scene, catalog), catalog)

    def zone_of(self, module: Module) -> str:
        centre = shapely.Point(self.plan.frame.points(*module.anchor.position))
        return min(self.plan.zones, key=lambda name: self.plan.zones[name].distance(centre))

    def to_dict(self) -> dict[str, Any]:
        zones = {
            name: {
                "size": [round(side, 2) for side in size],
                "modules": [module.name for module in self.modules if self.zone_of(module) == name],
            }
            for name, size in self.plan.sizes.items()
        }
        room = self.scene.room
        return {
            "name": self.name,
            "kept": self.kept,
            "type": list(room.types),
            "area": round(room.floor.area, 2),
            "zones": zones,
        }


def shipped_cases(types: Collection[str] | None = None) -> list[Case]:
    """Of these types of room, or all. A file's name gives its type, so no other file is read."""
    names = sorted(path.stem for path in (DATASETS / "ithor").glob("*.yaml"))
    return [_shipped(name) for name in names if types is None or name.rpartition("-")[0] in types]


@cache
def _shipped(name: str) -> Case:
    return Case(name, load_spec(DATASETS / "ithor" / f"{name}.yaml").furnished())
