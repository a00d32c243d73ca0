"""The speed targets. Times are multiples of the reference sketch's, so that they hold on any machine."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from tools.bench.halls import table_grid
from tools.bench.measures import Case, Duel
from tools.bench.runs import Footprint
from tools.bench.tables import table

_PROVEN_SHARE = 110 / 120
_NEARLY_LINEAR = 1.3  # the power of the number of pieces


class Target(NamedTuple):
    wanted: str
    measured: str
    met: bool


def targets(
    reference: Mapping[str, float], cases: Sequence[Case], halls: Mapping[int, Footprint], rooms: Sequence[Duel]
) -> str:
    found = [*_of_cases(reference, {case.name: case for case in cases}), _of_growth(halls), *_of_rooms(rooms)]
    rows = ((each.wanted, each.measured, "met" if each.met else "**missed**") for each in found)
    return (
        f"The reference sketch took {reference['bedroom']:.2f} s for its bedroom and {reference['living']:.2f} s for "
        f"its living room.\n\n{table(['Target', 'Measured', 'Verdict'], rows)}"
    )


def _of_cases(reference: Mapping[str, float], cases: Mapping[str, Case]) -> Iterator[Target]:
    for name, wanted, limit, gap in (
        ("bedroom", "four proven layouts in the sketch's bedroom time", reference["bedroom"], None),
        ("living", "four proven layouts in half its living-room time", reference["living"] / 2, None),
        ("office", "four layouts within 5% of the bound in its living-room time", reference["living"], 0.05),
    ):
        run = cases[name].ours
        good = len(run.arrivals) == 4 and (run.proven or (gap is not None and run.gap <= gap))
        proof = "proven" if run.proven else f"gap {run.gap:.0%}"
        measured = f"{len(run.arrivals)}, {proof}, in {run.seconds:.2f} s of {limit:.2f} s"
        yield Target(f"{name}: {wanted}", measured, good and run.seconds <= limit)
    run, megabytes, limit = cases["hall"].ours, cases["hall"].footprint.megabytes, 3 * reference["living"]
    grid = table_grid(run.outcome.layouts[0].scene) if run.outcome.layouts else None
    order = f"tables on a grid of {grid[0]} by {grid[1]}" if grid else "no grid of tables"
    yield Target(
        "hall: one orderly layout in three times its living-room time, under 1 GB",
        f"{order}, in {run.first:.2f} s of {limit:.2f} s, {megabytes:.0f} MB",
        grid is not None and run.first <= limit and megabytes < 1000,
    )


def _of_growth(halls: Mapping[int, Footprint]) -> Target:
    *_, fewer, more = sorted(halls)
    power = math.log(halls[more].seconds / halls[fewer].seconds, more / fewer)
    return Target(
        f"halls: time close to linear (a power of {_NEARLY_LINEAR} or less)",
        f"a power of {power:.2f} from {fewer} to {more} pieces",
        power <= _NEARLY_LINEAR and all(hall.pieces == pieces for pieces, hall in halls.items()),
    )


def _of_rooms(rooms: Sequence[Duel]) -> Iterator[Target]:
    if not rooms:
        return
    proven, count = sum(room.ours.proven for room in rooms), len(rooms)
    worse = sum(room.verdict in ("dearer", "no valid layout") for room in rooms)
    better = sum(room.verdict == "cheaper than optimal" for room in rooms)
    outside = sum(room.verdict == "cheaper by a squeeze outside the model" for room in rooms)
    yield Target("rooms: 110 in 120 proven optimal", f"{proven} of {count}", proven >= round(_PROVEN_SHARE * count))
    yield Target("rooms: annealing dearer or invalid in most", f"{worse} of {count}", worse > count / 2)
    measured = f"cheaper in {better} within the model, and {outside} outside it"
    yield Target("rooms: annealing never cheaper than optimal", measured, not better + outside)
