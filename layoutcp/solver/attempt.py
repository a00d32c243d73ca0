"""One compiled problem, solved again and again as layouts are found and the verifier teaches its lessons."""

import math
from dataclasses import dataclass

from layoutcp.model.conditions import Condition, State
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
from layoutcp.solver.walkways import Walkways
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
        self._walkways = Walkways(problem.model, loosened=problem.bare)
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

    def _catch_up(self, earlier: list[Scene]) -> None:
        model, seen = self.problem.model, self._seen
        fresh = [
            *(differs(model, scene) for scene in earlier[seen["layouts"] :]),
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
            if not self.lessons.rejects:
                self.floor = max(self.floor, bound if math.isinf(bound) else math.ceil(bound - 1e-6))
            if run.solution is not None:
                state = program.state(run.solution)
                limit = sum(self.problem.terms(state).values()) - 1
            if run.impossible or (limit is not None and max(bound, self.floor) > limit) or self.engine.halted:
                break
        return state

    def _accept(self, rough: State) -> Candidate | None:
        problem, spec = self.problem, self.problem.task.spec
        wanted = [route for route in problem.model.routes if rough.chosen(route.wanted)]
        with self.engine.timing("finishing"):
            finished = rough if problem.bare else finish(problem, rough, self._added, self.engine)
        with self.engine.timing("verifying"):
            for state in (finished, rough) if finished.centres != rough.centres else (rough,):
                scene = problem.scene(state)
                violations, cut = faults(scene, spec, self.lessons.walkway), learning.cut_routes(scene, wanted)
                if not violations and not cut:
                    return Candidate(scene, problem.terms(state))
            self.lessons.learn(scene, violations, cut)
        return None


def translate(problem: Problem) -> Program:
    model = problem.model
    turns = {body.number: body.turns for body in problem.carriers}
    for number, poses in problem.maps.items():
        turns[number] = tuple(dict.fromkeys(region.turn for region in poses.regions)) or turns[number][:1]
    program = Program(model.spans, turns)
    for number, poses in problem.maps.items():
        program.confine(number, poses)
    for condition in (*problem.open_musts, *problem.orderings):
        program.require(condition)
    for charge in problem.open_charges:
        program.pay(charge.points, charge.condition)
    for joint in range(len(model.joints)):
        program.pay_for_choice(model.option(joint), [sum(costs.values()) for costs in problem.option_costs(joint)])
    return program
