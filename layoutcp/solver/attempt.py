"""One compiled problem, solved again and again as layouts are found and the verifier teaches its lessons."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from layoutcp.model.boxes import ticks_up
from layoutcp.model.conditions import Condition, State
from layoutcp.model.stage import Route
from layoutcp.scene import Scene
from layoutcp.solver import lessons as learning
from layoutcp.solver.budget import Budget
from layoutcp.solver.diversity import differs
from layoutcp.solver.engine import CLIMB, DESCEND, Engine
from layoutcp.solver.finish import finish
from layoutcp.solver.lessons import Lessons
from layoutcp.solver.problem import Problem
from layoutcp.solver.program import Program
from layoutcp.solver.states import state_of
from layoutcp.solver.tidiness import open_gaps
from layoutcp.solver.walkways import Walkways
from layoutcp.verify import Violation
from layoutcp.verify.pins import faults

_MOST_REJECTS = 12
_DESCENT_SHARE = 0.7


@dataclass(frozen=True)
class Candidate:
    """A scene that has passed the verifier."""

    scene: Scene
    terms: dict[str, int]

    @property
    def cost(self) -> int:
        return sum(self.terms.values())


class Attempt:
    def __init__(self, problem: Problem, lessons: Lessons, engine: Engine) -> None:
        self.problem, self.lessons, self.engine = problem, lessons, engine
        self.program = translate(problem)
        self.floor: float = 0
        """Proven: no layout that this problem still holds costs less."""
        self._walkways = Walkways(problem.model, lessons.loosened)
        self._added: list[Condition] = []
        self._seen = {"layouts": 0, "corridors": 0, "rejects": 0}
        hint = problem.task.start or problem.task.costs.hint
        self._hint = state_of(problem, hint) if hint else None

    def cheapest(self, earlier: list[Scene], limit: int | None, budget: Budget) -> Candidate | None:
        """The best layout found that differs from the earlier ones and costs `limit` or less."""
        while not self.engine.halted and len(self.lessons.rejects) <= _MOST_REJECTS and budget.may_retry:
            if math.isinf(self.floor) or (limit is not None and self.floor > limit):
                break
            with self.engine.timing("compiling"):
                self._catch_up(earlier)
            with self.engine.timing("solving"):
                state = self._search(limit, budget)
            if state is None:
                break
            if candidate := self._accept(state):
                return candidate
            self._hint = state
        return None

    def hopeless(self, budget: Budget) -> bool:
        """Whether it is proven to have no solution even before the verifier has had its say."""
        with self.engine.timing("solving"):
            self._search(None, budget)
        return math.isinf(self.floor)

    def _catch_up(self, earlier: list[Scene]) -> None:
        model, seen = self.problem.model, self._seen
        fresh = [
            *(differs(model, scene, self.problem.task.parents) for scene in earlier[seen["layouts"] :]),
            *map(self._walkways.encode, self.lessons.corridors[seen["corridors"] :]),
            *(learning.shunned(model, poses) for poses in self.lessons.rejects[seen["rejects"] :]),
        ]
        if len(earlier) > seen["layouts"]:
            self._hint = None
        seen.update(layouts=len(earlier), corridors=len(self.lessons.corridors), rejects=len(self.lessons.rejects))
        for condition in fresh:
            self.program.require(condition)
        self._added += fresh

    def _search(self, limit: int | None, budget: Budget) -> State | None:
        """First from above, which finds good layouts and mostly the proof; then from below, which raises the floor."""
        program, state = self.program, None
        for parameters, share in ((DESCEND, _DESCENT_SHARE), (CLIMB, 1.0)):
            # Known to the search from below, the floor would only blur its reasons.
            program.minimise(self.floor if parameters == DESCEND else 0, limit)
            program.hint(self._hint if state is None else None)
            run = budget.spend(self.engine, program, parameters, share)
            bound = run.bound if limit is None else min(run.bound, limit + 1)
            if not self.lessons.narrowed:
                self.floor = max(self.floor, bound if math.isinf(bound) else math.ceil(bound - 1e-6))
            if run.solution is not None:
                state = program.state(run.solution)
                limit = sum(self.problem.terms(state).values()) - 1
            if run.impossible or (limit is not None and max(bound, self.floor) > limit) or self.engine.halted:
                break
        return state

    def _accept(self, rough: State) -> Candidate | None:
        """Tidying may open a way that the rough layout lacks, or close one that it has."""
        finished = self._finished(rough)
        if not self._objections(finished):
            return self._candidate(finished)
        if objections := self._objections(rough):
            self.lessons.learn(self.problem.scene(rough), *objections)
            return None
        widths = [self.lessons.walkway, *(route.width for route in self._routes(rough))]
        kept_open = (gap for width in widths for gap in open_gaps(self.problem.model, rough, ticks_up(width)))
        cautious = self._finished(rough, kept_open)
        return self._candidate(rough if self._objections(cautious) else cautious)

    def _finished(self, rough: State, also: Iterable[Condition] = ()) -> State:
        with self.engine.timing("finishing"):
            return rough if self.problem.bare else finish(self.problem, rough, (*self._added, *also), self.engine)

    def _routes(self, state: State) -> list[Route]:
        return [route for route in self.problem.model.routes if state.chosen(route.wanted)]

    def _objections(self, state: State) -> tuple[list[Violation], list[Route]] | None:
        with self.engine.timing("verifying"):
            scene = self.problem.scene(state)
            violations = faults(scene, self.problem.task.spec, self.lessons.walkway)
            cut = learning.cut_routes(scene, self._routes(state))
        return (violations, cut) if violations or cut else None

    def _candidate(self, state: State) -> Candidate:
        return Candidate(self.problem.scene(state), self.problem.terms(state))


def translate(problem: Problem) -> Program:
    model = problem.model
    turns = {body.number: body.turns for body in problem.carriers}
    for number, poses in problem.maps.items():
        turns[number] = tuple(dict.fromkeys(region.turn for region in poses.regions)) or turns[number][:1]
    program = Program(model.spans, turns)
    for number, poses in problem.maps.items():
        program.confine(number, poses)
    for condition in (*problem.open_musts, *problem.orderings):
        problem.watch()
        program.require(condition)
    for charge in problem.open_charges:
        problem.watch()
        program.pay(charge.points, charge.condition)
    for joint in range(len(model.joints)):
        program.pay_for_choice(model.option(joint), [sum(costs.values()) for costs in problem.option_costs(joint)])
    return program
