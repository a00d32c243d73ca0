"""The search for several layouts of one task, at one walkway width.

Each layout is looked for in the smallest model first, where every heavy preference must hold. Only if that has
no layout cheaper than the lightest of them are they allowed to give way, tier by tier.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property

from layoutcp.scene import Scene
from layoutcp.solver.attempt import Attempt, Candidate
from layoutcp.solver.budget import Budget
from layoutcp.solver.engine import Engine
from layoutcp.solver.lessons import Lessons
from layoutcp.solver.outcome import Found
from layoutcp.solver.problem import Problem, Task
from layoutcp.solver.states import state_of

CEILINGS = (80, 100, 200, 300, math.inf)
WORK = 0.8  # deterministic units for each layout at an effort of 1
_WORK_TO_FIND_ANY = 2.0
_LEGS, _LOOSENED_LEGS = 5, 7


class Search:
    def __init__(self, task: Task, walkway: float, engine: Engine) -> None:
        self.task, self.walkway, self.engine = task, walkway, engine
        self.found: list[Found] = []
        self.exhausted = False
        """It is proven that there is no further layout."""
        self._lessons = Lessons(walkway, _LEGS)
        self._attempts: dict[float, Attempt] = {}
        self._loosened = Lessons(walkway, _LOOSENED_LEGS)

    @property
    def walkways_mattered(self) -> bool:
        return bool(self._lessons.corridors or self._loosened.corridors)

    def run(self, count: int, on_layout: Callable[[Found], None] | None = None) -> None:
        while len(self.found) < count and not self.exhausted and not self.engine.halted:
            found = self._next(count - len(self.found))
            if found is None:
                break
            self.found.append(found)
            if on_layout:
                on_layout(found)

    def ranked(self) -> list[Found]:
        """Cheapest first. Where that is not the order of discovery, only the earlier bounds still apply."""
        order = sorted(range(len(self.found)), key=lambda index: self.found[index].cost)
        moved = next((rank for rank, index in enumerate(order) if rank != index), len(order))
        return [
            replace(self.found[index], bound=self.found[min(rank, moved)].bound) for rank, index in enumerate(order)
        ]

    def any_layout(self, work: float = _WORK_TO_FIND_ANY) -> Candidate | None:
        """With every preference lifted and the corridors loosened. Sets `exhausted` if there is provably none."""
        candidate = self._bare.cheapest(self._earlier, None, self._budget(work, 1))
        self.exhausted = math.isinf(self._bare.floor)
        return candidate

    @cached_property
    def _bare(self) -> Attempt:
        with self.engine.timing("compiling"):
            return Attempt(Problem(self.task, bare=True), self._loosened, self.engine)

    @property
    def _earlier(self) -> list[Scene]:
        return [found.scene for found in self.found]

    def _budget(self, work: float, sharing: float) -> Budget:
        if self.engine.deadline is None:
            return Budget(work * self.task.spec.options.effort)
        return Budget(seconds=self.engine.time_left / sharing)

    def _attempt(self, ceiling: float) -> Attempt:
        if ceiling not in self._attempts:
            with self.engine.timing("compiling"):
                self._attempts[ceiling] = Attempt(Problem(self.task, ceiling), self._lessons, self.engine)
        return self._attempts[ceiling]

    def _tiers(self) -> Iterator[Attempt]:
        """Those that let anything more give way than the one before."""
        excluded = 0.0
        for ceiling in CEILINGS:
            if ceiling > excluded:
                attempt = self._attempt(ceiling)
                excluded = attempt.problem.excluded
                yield attempt

    def _next(self, wanted: int) -> Found | None:
        # Once a proof has run out of work, the next is unlikely to do better, so less is spent on it.
        work = WORK if all(found.status == "optimal" for found in self.found) else WORK / 2
        budget = self._budget(work, wanted + 0.5)
        best: Candidate | None = None
        bound = float(self.found[-1].bound) if self.found else 0.0
        for tier, attempt in enumerate(self._tiers()):
            if best is None and not budget.may_retry:
                budget = self._budget(work, wanted + 0.5)
            attempt.floor = max(attempt.floor, bound)
            best = attempt.cheapest(self._earlier, best.cost - 1 if best else None, budget) or best
            outside = attempt.problem.excluded + attempt.problem.unavoidable
            bound = max(bound, min(attempt.floor, outside))
            if self.engine.halted or (best and (bound >= best.cost or budget.used >= 1 or bound < outside)):
                break
            if tier == 0 and not (best or self.found) and self._bare.hopeless(self._budget(WORK, 4)):
                break
        if best is None and not self.found:
            return self._last_resort(bound)
        if best is None:
            self.exhausted = math.isinf(bound)
            return None
        return Found(best.scene, best.cost, int(min(bound, best.cost)), best.terms)

    def _last_resort(self, bound: float) -> Found | None:
        """A layout that only the bare problem finds was not ranked against any other."""
        candidate = self.any_layout()
        if candidate is None:
            return None
        problem = self._attempt(math.inf).problem
        terms = problem.terms(state_of(problem, candidate.scene))
        cost = sum(terms.values())
        return Found(candidate.scene, cost, 0 if bound > cost else int(bound), terms, narrowed=True)
