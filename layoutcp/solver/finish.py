"""The finish. Equal cost leaves arbitrary centimetres, so the discrete choices are fixed and a second, tiny model
centres, aligns and closes slivers. Everything that held still holds, so the cost cannot rise."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from layoutcp.model.boxes import Rect, ticks
from layoutcp.model.conditions import All, Any, AtLeast, AtMost, Condition, Expr, Node, Pull, State, all_of
from layoutcp.solver.engine import POLISH, Engine
from layoutcp.solver.problem import Problem
from layoutcp.solver.program import Program
from layoutcp.solver.regions import PoseMap
from layoutcp.solver.tidiness import wishes

_TRAVEL = ticks(1.5)
_WORK = 0.02
_RELUCTANCE = 4  # a wish of strength 1 is this many times stronger than the wish to stay put
_AMPLE = 10**6


@dataclass
class _Reasons:
    """The inequalities that make a condition hold in one solution, and how far they are from failing."""

    slack: int = _AMPLE
    atoms: list[Node] = field(default_factory=list)
    pulls: list[Pull] = field(default_factory=list)

    def absorb(self, other: "_Reasons") -> None:
        self.slack = min(self.slack, other.slack)
        self.atoms += other.atoms
        self.pulls += other.pulls


def finish(problem: Problem, state: State, also: Iterable[Condition], engine: Engine) -> State:
    kept, folded = _Reasons(), _Reasons()
    for condition in (*problem.open_musts, *(charge.condition for charge in problem.open_charges), *also):
        kept.absorb(_reasons(condition, state) or _Reasons())
    for condition in (*problem.musts, *(charge.condition for charge in problem.charges)):
        if getattr(condition, "owner", None) in problem.maps and not _is_plain(condition):
            folded.absorb(_reasons(condition, state) or _Reasons())

    spans = [_around(span, *state.centres[body]) for body, span in enumerate(problem.model.spans)]
    program = Program(spans, {body: (turn,) for body, turn in state.turns.items()})
    program.require(all_of(kept.atoms))
    for body in problem.carriers:
        if not body.fixed and state.holds(problem.model.present(body.piece)):
            if body.number in problem.maps:
                program.confine(
                    body.number, _no_dearer(problem.maps[body.number], state, body.number, spans[body.number])
                )
            if body.joint is None:
                centre = problem.model.centre(body.piece)
                for edge in (centre.left, centre.back):
                    program.pay_distance(1, edge - state.value(edge))
    for wish in (*kept.pulls, *folded.pulls):
        program.pay_distance(_RELUCTANCE * wish.strength, wish.expr)
    for strength, wanted in wishes(problem.model, state):
        if isinstance(wanted, Expr):
            program.pay_distance(_RELUCTANCE * strength, wanted)
        else:
            program.pay(_RELUCTANCE * strength, wanted)
    program.minimise()
    program.hint(State(state.centres, {}, {}))
    solution = engine.run(program, POLISH, _WORK).solution
    if solution is None:
        return state
    return State(program.state(solution).centres, state.turns, state.choices)


def _is_plain(condition: Condition) -> bool:
    return isinstance(condition, AtMost) or (
        isinstance(condition, Any) and all(type(p) is AtMost for p in condition.parts)
    )


def _around(span: Rect, x: int, y: int) -> Rect:
    near = Rect(x, y, x, y).grown(_TRAVEL)
    return Rect(*map(max, span[:2], near[:2]), *map(min, span[2:], near[2:]))


def _no_dearer(poses: PoseMap, state: State, body: int, span: Rect) -> PoseMap:
    x, y = state.centres[body]
    regions = [
        region for region in poses.regions if region.turn == state.turns[body] and region.rect.grown(1).overlaps(span)
    ]
    paid = min(region.cost for region in regions if region.rect.contains(Rect(x, y, x, y)))
    rects = {region.rect: region._replace(cost=0) for region in regions if region.cost <= paid}
    return PoseMap(
        tuple(r for rect, r in rects.items() if not any(o != rect and o.contains(rect) for o in rects)), None
    )


def _reasons(condition: Condition, state: State) -> _Reasons | None:
    """None if the condition does not hold. Of alternatives, the one with the most room to move is kept."""
    if isinstance(condition, AtMost):
        slack = condition.limit - state.total(condition.terms)
        return _Reasons(slack, [condition]) if slack >= 0 else None
    if isinstance(condition, Any):
        best = None
        for part in condition.parts:
            found = _reasons(part, state)
            if found and (best is None or (len(found.pulls), found.slack) > (len(best.pulls), best.slack)):
                best = found
        return best
    if isinstance(condition, All | AtLeast):
        if isinstance(condition, AtLeast) and not state.holds(condition):
            return None
        whole = _Reasons()
        for part in condition.parts:
            if found := _reasons(part, state):
                whole.absorb(found)
            elif isinstance(condition, All):
                return None
        return whole
    if isinstance(condition, Pull):
        return _Reasons(pulls=[condition])
    return _Reasons() if state.holds(condition) else None
