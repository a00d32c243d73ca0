"""Import every floor plan in some folders, and print its rooms, areas and counts.

python -m tools.try_samples FOLDER... [--rooms] [--solve] [--keep DIR]
"""

import argparse
import time
from collections import Counter
from pathlib import Path

import layoutcp
from layoutcp.api.importing import import_plan
from layoutcp.formats.importing import READERS


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folders", nargs="+", type=Path, help="folders of plans, or single plans")
    parser.add_argument("--rooms", action="store_true", help="list each room")
    parser.add_argument("--solve", action="store_true", help="rearrange or furnish each habitable room, once")
    parser.add_argument("--effort", type=float, help="the solver's effort")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="write the specs to DIR/<plan>/")
    options = parser.parse_args()
    statuses: Counter[str] = Counter()
    for file in sorted(file for folder in options.folders for file in (folder, *folder.rglob("*"))):
        if file.suffix.lower() in READERS:
            statuses += _try(file, options)
    if statuses:
        print("Habitable rooms:", _counts(statuses))


def _try(file: Path, options: argparse.Namespace) -> Counter[str]:
    statuses: Counter[str] = Counter()
    started = time.process_time()
    try:
        imported = import_plan(file, options.keep and options.keep / file.stem)
    except layoutcp.SpecError as error:
        print(f"{file.name}: refused: {error.cause}")
        return statuses
    totals = f"{len(imported.rooms)} rooms, {imported.area:.2f} m², {_counts(Counter(imported.found))}"
    print(f"{file.name}: {totals} ({time.process_time() - started:.1f} s)")
    for room in imported.details:
        facts = room.to_dict()
        counts = Counter({key: facts[key] for key in ("doors", "windows", "obstacles", "furniture")})
        line = f"  {facts['name']} [{', '.join(facts['type'])}] {facts['area']:.2f} m², {_counts(counts)}"
        if options.solve and room.habitable:
            status, reason = _solve(room.spec, options.effort)
            statuses[status] += 1
            print(f"{line}: {status} {reason}", flush=True)
        elif options.rooms:
            print(line)
    return statuses


def _solve(spec: layoutcp.Spec, effort: float | None) -> tuple[str, str]:
    started = time.process_time()
    try:
        result = layoutcp.solve(spec, layouts=1, rearrange=True, effort=effort).to_dict()
    except layoutcp.SpecError as error:
        return "refused", error.cause
    reasons = [each["message"] for each in result["conflict"]]
    reasons += [each for each in result["warnings"] if not result["layouts"] and each not in spec.warnings]
    return result["status"], " ".join([f"({time.process_time() - started:.1f} s)", *reasons])


def _counts(counts: Counter[str]) -> str:
    return ", ".join(f"{count} {name}" for name, count in counts.items())


if __name__ == "__main__":
    main()
