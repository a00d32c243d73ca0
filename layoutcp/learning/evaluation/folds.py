"""Cross-validation: each room is handed to priors that were learned from the other folds."""

import queue
import random
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

from layoutcp.jobs import Worker
from layoutcp.learning.evaluation.variants import Attempt, HeldOut, attempt_all
from layoutcp.learning.fitting import fit
from layoutcp.scene import Catalog, Scene


def deal(scenes: Sequence[Scene], folds: int, seed: int) -> list[list[int]]:
    """The rooms of each fold, in a random order. Each type of room is spread evenly over the folds."""
    generator = random.Random(seed)
    order = sorted(range(len(scenes)), key=lambda index: (scenes[index].room.types, generator.random()))
    hands = [order[fold::folds] for fold in range(min(folds, len(scenes)))]
    return [generator.sample(hand, len(hand)) for hand in hands]


def held_out(
    scenes: Sequence[Scene], hands: Sequence[Sequence[int]], most: int, catalog: Catalog, seed: int
) -> Iterator[tuple[int, HeldOut]]:
    """Up to `most` rooms, taken evenly from the folds, each by its index and with the other folds' priors."""
    for fold, hand in enumerate(hands):
        if scored := hand[: len(range(fold, most, len(hands)))]:
            unseen = set(hand)
            priors = fit((scene for index, scene in enumerate(scenes) if index not in unseen), catalog=catalog)
            for index in scored:
                yield index, HeldOut(scenes[index], priors, catalog, seed * len(scenes) + index)


def attempts(rooms: Sequence[HeldOut], variants: Sequence[str], workers: int) -> Iterator[dict[str, Attempt]]:
    """In the rooms' order, and the same however many processes share the work."""
    if workers == 1:
        yield from (attempt_all(room, variants) for room in rooms)
        return
    idle: queue.SimpleQueue[Worker] = queue.SimpleQueue()

    def in_a_child(room: HeldOut) -> dict[str, Attempt]:
        worker = idle.get()
        try:
            return worker.run(attempt_all, room, variants)
        finally:
            idle.put(worker)

    # The children are closed first, so that after Ctrl-C no thread is left waiting for one.
    with ThreadPoolExecutor(workers) as threads, ExitStack() as children:
        for _ in range(min(workers, len(rooms))):
            idle.put(children.enter_context(Worker()))
        yield from threads.map(in_a_child, rooms)
