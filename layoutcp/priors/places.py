"""Priors on where a single piece stands in the room: masks, walls, zones and walking routes."""

from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import combinations

import numpy as np

from layoutcp.priors.costs import FieldCost, Floats
from layoutcp.priors.examples import SimilarRooms
from layoutcp.priors.features import ZONES, wall_bins, zone_shares
from layoutcp.priors.frame import Frame, distance_to_segments, read_grid
from layoutcp.priors.setting import DOUBT, Habit, Preference, Setting, confidence, log_odds, prominence
from layoutcp.rules import AgainstWall
from layoutcp.scene import Piece

MOST_DOORS = 8


def field(term: str, frame: Frame, piece: Piece, points: float, cost: Callable[[Floats, int], Floats]) -> FieldCost:
    """A cost on centres and turns in the frame, as the solver reads it. Small pieces pay less."""
    scale = points * prominence(piece)
    return FieldCost(term, piece.id, lambda x, y, rotation: scale * cost(frame.points(x, y), frame.turn(rotation)))


def mask(setting: Setting) -> Iterator[Preference]:
    """Stand where the nearest rooms have this kind, facing the same way, and where they have any furniture."""
    by_kind = cache(_mask_costs)
    for piece, learned in setting.movable():
        costs = by_kind(setting.similar(learned), piece.kind, piece.symmetry)
        yield field("mask", setting.frame, piece, 0.75, partial(_read_by_turn, setting.frame, costs))


def _mask_costs(similar: SimilarRooms, kind: str, symmetry: int) -> Floats:
    density, rooms = similar.places(kind)
    alike = range(0, 4, 4 // symmetry)
    density = np.mean([np.roll(density, turn, axis=0) for turn in alike], axis=0)
    costs = -np.log(rooms * density + DOUBT) - confidence(rooms) * similar.mask
    return costs - costs.min()


def _read_by_turn(frame: Frame, grids: Floats, points: Floats, turn: int) -> Floats:
    return read_grid(grids[turn], frame.between_walls(points))


def wall(setting: Setting) -> Iterator[Preference]:
    """Keep this kind's usual distance and angle to the nearest wall."""
    for piece, _ in setting.movable():
        counts = setting.table("wall", piece.kind)
        if counts is None:
            continue
        smoothed = counts + DOUBT / counts.size + 0.02 * counts.sum()
        costs = np.log(smoothed.max() / smoothed)
        yield field("wall", setting.frame, piece, 0.7, partial(_wall_cost, setting.frame, piece, costs))
    # A field is too coarse to tell flush from nearly flush.
    for kind in setting.free_kinds():
        counts = setting.table("wall", kind)
        backed = 0.0 if counts is None else counts[0, 0] / (counts.sum() + 1)
        if backed >= 0.7 and any(piece.symmetry == 1 and not piece.pinned for piece in setting.by_kind[kind]):
            yield Habit(AgainstWall(item=setting.named(kind)), 2 * backed)


def _wall_cost(frame: Frame, piece: Piece, costs: Floats, points: Floats, turn: int) -> Floats:
    return (wall_bins(piece, frame.gaps(points, turn, piece.width, piece.depth)) * costs).sum(axis=(-2, -1))


def zones(setting: Setting) -> Iterator[Preference]:
    """Seek or shun the zone by the windows, the zone by the doors and the busy half of the room."""
    present = zone_shares(setting.frame, setting.frame.centre)
    for piece, _ in setting.movable():
        trials = setting.table("zones", piece.kind)
        if trials is not None:
            liking = {z: log_odds(*t) * confidence(t[2]) for z, t in zip(ZONES, trials, strict=True) if z in present}
            if any(liking.values()):
                yield field("zones", setting.frame, piece, 1.5, partial(_zone_cost, setting.frame, liking))


def _zone_cost(frame: Frame, liking: dict[str, float], points: Floats, _turn: int) -> Floats:
    shares = zone_shares(frame, points)
    return np.sum([max(value, 0) - value * shares[zone] for zone, value in liking.items()], axis=0)


def walking(setting: Setting) -> Iterator[Preference]:
    """Keep off the routes that people take in the nearest rooms, and off those between this room's own doors."""
    for piece, learned in setting.movable():
        cost = partial(_walking_cost, setting.frame, piece, setting.similar(learned).routes)
        yield field("walking", setting.frame, piece, confidence(learned.rooms), cost)


def _walking_cost(frame: Frame, piece: Piece, routes: Floats, points: Floats, turn: int) -> Floats:
    """The mean heat under the four quarters of the footprint."""
    extent = (piece.depth, piece.width) if turn % 2 else (piece.width, piece.depth)
    quarters = np.array([[-1, -1, 1, 1], [-1, 1, -1, 1]]).T * extent / 4
    under = np.stack([(points.T + offset).T for offset in quarters], axis=-1)
    heat = read_grid(routes / max(routes.max(), 1e-9), frame.between_walls(under))
    if len(frame.room.doors) > 1:
        starts, ends = np.array(list(combinations(frame.middles(frame.room.doors[:MOST_DOORS]).T, 2))).transpose(
            1, 2, 0
        )
        heat = np.maximum(heat, np.exp(-((distance_to_segments(under, starts, ends) / 0.6) ** 2)))
    return heat.mean(axis=-1)
