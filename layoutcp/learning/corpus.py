"""Finding the furnished rooms in folders of specs and floor plans."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from layoutcp.errors import Location, SpecError
from layoutcp.scene import Scene
from layoutcp.spec import Spec

_ABOUT_THE_FOLDER = ("readme", "license", "licence", "notice")


def corpus_files(sources: Iterable[str | os.PathLike[str]]) -> list[Path]:
    """Every file in these folders, once and in a fixed order, apart from hidden ones, read-mes and licences."""
    found: dict[str, Path] = {}
    for source in map(Path, sources):
        if not os.path.exists(source):
            raise SpecError("there is no such folder. Name a folder of furnished specs.", Location(str(source)))
        inside = sorted(source.rglob("*")) if source.is_dir() else [source]
        for path in inside:
            if not os.path.isdir(path) and not any(part.startswith(".") for part in path.relative_to(source).parts):
                found.setdefault(os.path.realpath(path), path)
    return [path for path in found.values() if path.stem.lower() not in _ABOUT_THE_FOLDER]


def furnished_scenes(
    path: Path, specs: Sequence[Spec], room_types: tuple[str, ...], skip: Callable[[SpecError], None]
) -> Iterator[Scene]:
    """The rooms of one file that can be learned from. `room_types` is for those that name none."""
    for spec in specs:
        where = Location(str(path) if len(specs) == 1 else f"{path} ({spec.name})")
        try:
            yield _checked(spec, room_types)
        except SpecError as error:
            skip(error if error.line else SpecError(error.cause, where))


def _checked(spec: Spec, room_types: tuple[str, ...]) -> Scene:
    scene = spec.furnished()
    if not scene.placements:
        raise SpecError("the room has no furniture.")
    if not (spec.room.types or room_types):
        raise SpecError("the room has no type. Add `type` under `room`, or give --type.")
    if scene.room.floor.area < 0.5:
        raise SpecError("the room has next to no floor. Check its units and obstacles.")
    for placement in scene.placements:
        if not scene.room.polygon.dwithin(placement.footprint.centroid, 0.3):
            raise SpecError(f"{placement.id} stands outside the room. Check its position.", placement.piece.where)
    return replace(scene, room=replace(scene.room, types=spec.room.types or room_types))
