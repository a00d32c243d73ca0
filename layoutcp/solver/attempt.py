"""One compiled problem, solved again and again as layouts are found and the verifier teaches its lessons."""

import math
from dataclasses import dataclass

from layoutcp.model.conditions import Condition, State
from layoutcp.scene import Scene
from layoutcp.solver import lessons as learning
from layoutcp.solver.budget import Budget
from layoutcp.solver.diversity import differs
from layoutcp.solver.engine import IMPROVE, PROVE, Engine
from layoutcp.solver.finish import finish
from layoutcp.solver.lessons import Lessons
from layoutcp.solver.problem import Problem
from layoutcp.solver.program import Program
from layoutcp.solver.states import state_of
from layoutcp.solver.walkways import Walkways
from layoutcp.verify.pins import faults

_MOST_REJECTS = 12
_PROOF_SHARE = 0.7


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
        self._walkways = Walkways(problem.model, loosened=problem.bare)
        self._added: list[Condition] = []
        self._seen = {"layouts": 0, "corridors": 0, "rejects": 0}
        hint = problem.task.start or problem.task.costs.hint
        self._hint = state_of(problem, hint) if hint else None

    def cheapest(self, earlier: list[Scene], limit: int | None, budget: Budget) -> tuple[Candidate | None, float]:
        """The best layout found that differs from the earlier ones and costs `limit` or less, and a proven floor
        under all such layouts in this problem."""
        floor = 0.0
        while not self.engine.halted and len(self.lessons.rejects) <= _MOST_REJECTS and budget.may_retry:
            with self.engine.timing("compiling"):
                self._catch_up(earlier)
            exact = not self.lessons.rejects
            with self.engine.timing("solving"):
                state, bound = self._search(limit, budget)
            floor = max(floor, bound) if exact else floor
            if state is None:
                break
            if candidate := self._accept(state):
                return candidate, floor
            self._hint = state
        return None, floor if limit is None else min(floor, limit + 1)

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

    def _search(self, limit: int | None, budget: Budget) -> tuple[State | None, float]:
        """First from below, which is what proves things; if that runs out, from above, which finds good layouts."""
        program, state, floor = self.program, None, 0.0
        for parameters, share in ((PROVE, _PROOF_SHARE), (IMPROVE, 1.0)):
            program.minimise(limit)
            program.hint(state or self._hint)
            run = budget.spend(self.engine, program, parameters, share)
            floor = max(floor, run.bound if limit is None else min(run.bound, limit + 1))
            if run.solution is not None:
                state = program.state(run.solution)
                limit = sum(self.problem.terms(state).values())
            if (limit is not None and floor >= limit + (state is None)) or run.impossible or self.engine.halted:
                break
        return state, floor if math.isinf(floor) else math.ceil(floor - 1e-6)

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
