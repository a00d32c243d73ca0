"""Item-based collaborative filtering (Song, section 5).

A basket is a room and its items are modules, or a basket is a module and its items are pieces.
"""

from collections import Counter
from collections.abc import Callable, Collection, Iterable
from itertools import permutations
from typing import NamedTuple

NEIGHBOURS = 10


class Swap(NamedTuple):
    old: str
    new: str
    company: int
    """How often the new item has been seen with each of those that stay, added up."""
    interest: float


class Filter:
    def __init__(self, baskets: Iterable[Collection[str]]) -> None:
        sets = [sorted(set(basket)) for basket in baskets]
        self.counts = Counter(item for basket in sets for item in basket)
        self.together = Counter(pair for basket in sets for pair in permutations(basket, 2))
        """Algorithm 4: in how many baskets two items meet."""

    def similarity(self, item: str, other: str) -> float:
        """Eq. 2 and 3: of the baskets that have `item`, the share that have `other`."""
        return self.together[item, other] / max(self.counts[item], 1)

    def interest(self, basket: Collection[str], item: str) -> float:
        """Eq. 4: how well an item goes with those of its nearest neighbours that are in a basket."""
        neighbours = sorted(self.counts, key=lambda other: (-self.similarity(other, item), other))[:NEIGHBOURS]
        return sum(self.similarity(other, item) for other in neighbours if other in basket)

    def swaps(self, basket: Collection[str], may_replace: Callable[[str, str], bool]) -> list[Swap]:
        """Algorithm 5: each way to replace an item by one that goes with the rest, the best first."""
        found = []
        for new in sorted(self.counts.keys() - set(basket)):
            for old in sorted(set(basket)):
                rest = set(basket) - {old}
                company = sum(self.together[other, new] for other in rest)
                if company and may_replace(old, new) and (interest := self.interest(basket, new)):
                    found.append(Swap(old, new, company, interest))
        return sorted(found, key=lambda swap: (-swap.company, -swap.interest))
