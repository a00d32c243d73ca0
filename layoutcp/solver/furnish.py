"""The whole job: complete the spec, price it with the priors, search, and say what happened."""

import threading
import time
from collections.abc import Callable, Iterator
from dataclasses import replace

from layoutcp.choose import complete
from layoutcp.model.site import site_of
from layoutcp.priors import Priors, load_priors, prior_costs
from layoutcp.priors.costs import Costs
from layoutcp.scene import Scene
from layoutcp.solver import moves
from layoutcp.solver.conflicts import culprits, find_conflict
from layoutcp.solver.engine import Engine
from layoutcp.solver.outcome import Found, Outcome, Status
from layoutcp.solver.problem import Task
from layoutcp.solver.search import Search
from layoutcp.solver.tiling import Tiling
from layoutcp.solver.trials import Trials, hard_rules_only
from layoutcp.solver.waves import Waves
from layoutcp.solver.ways_out import ways_out
from layoutcp.spec import walkway_of_packs
from layoutcp.spec.brief import DEFAULT_WALKWAY, NARROW_WALKWAY, Spec
from layoutcp.verify import room_warnings
from layoutcp.verify.pins import pinned_faults


def furnish(
    spec: Spec,
    *,
    priors: Priors | None = None,
    costs: Costs = Costs(),  # noqa: B008
    start: Scene | None = None,
    on_layout: Callable[[Found], None] | None = None,
    stop: threading.Event | None = None,
    explain: bool = True,
) -> tuple[Spec, Outcome]:
    """Returns the spec as it was completed, too. Ctrl-C and `stop` end the search and keep what it has found."""
    limit = spec.options.time_limit
    engine = Engine(spec.options.seed, None if limit is None else time.monotonic() + limit, stop or threading.Event())
    with engine.timing("compiling"):
        priors = priors or load_priors(None)
        spec, chosen = complete(spec, priors)
        spec = _with_walkway_of_packs(spec)
        task = Task(spec, prior_costs(priors, spec.room, spec.pieces, spec.prior_weights) + chosen + costs, start)
    return spec, solve_task(task, engine, on_layout, explain)


def _with_walkway_of_packs(spec: Spec) -> Spec:
    """The pack of a type that has only just been inferred may ask for a walkway, too."""
    if spec.options.walkway is not None or not spec.use_packs:
        return spec
    return replace(spec, options=replace(spec.options, walkway=walkway_of_packs(spec)))


def solve_task(
    task: Task, engine: Engine, on_layout: Callable[[Found], None] | None = None, explain: bool = True
) -> Outcome:
    spec, options = task.spec, task.spec.options
    walkway = options.walkway or DEFAULT_WALKWAY
    hunt = _Hunt(task, walkway, engine, on_layout)
    warnings = []
    try:
        hunt.run()
        if hunt.impossible and options.walkway is None:
            walkways_mattered, hunt = hunt.walkways_mattered, _Hunt(task, NARROW_WALKWAY, engine, on_layout)
            hunt.impossible = not walkways_mattered
            if walkways_mattered:
                hunt.run()
            if hunt.layouts:
                walkway = NARROW_WALKWAY
                warnings.append(f"No layout has walkways {DEFAULT_WALKWAY} m wide, so these have {walkway} m.")
        if hunt.impossible:
            return _impossible(spec, walkway, hunt.walkway, engine, explain)
    except KeyboardInterrupt:
        engine.interrupted = True
    layouts = hunt.layouts
    status: Status = "optimal" if all(found.status == "optimal" for found in layouts) else "feasible"
    warnings += [*_shortfall(hunt, options.layouts), *room_warnings(spec.room, walkway)]
    if not layouts:
        status = "infeasible" if hunt.impossible else "unknown"
    return Outcome(status, walkway, layouts, tuple(warnings), seconds=dict(engine.seconds))


class _Hunt:
    """The searches at one walkway width: by tiling or in waves if the room is large, else in the whole model."""

    def __init__(self, task: Task, walkway: float, engine: Engine, on_layout: Callable[[Found], None] | None) -> None:
        self.task, self.walkway, self.engine, self.on_layout = task, walkway, engine, on_layout
        self.impossible = self.exhausted = self.walkways_mattered = False
        self._search: Search | Tiling | Waves | None = None

    @property
    def layouts(self) -> tuple[Found, ...]:
        return tuple(self._search.ranked()) if self._search else ()

    def run(self) -> None:
        if faults := pinned_faults(self.task.spec, self.walkway):
            self.impossible, self.walkways_mattered = True, all(fault.guarantee == 5 for fault in faults)
            return
        if self.task.overfull:
            self.impossible = True
            return
        if self._tile(keep_soft_groups=True) or self._in_waves() or self._keep_angles():
            return
        whole = self._search = Search(self.task, self.walkway, self.engine)
        whole.run(self.task.spec.options.layouts, self.on_layout)
        self.exhausted, self.walkways_mattered = whole.exhausted, whole.walkways_mattered
        self.impossible = whole.exhausted and not whole.found
        if not whole.found and not whole.exhausted:
            self._tile(keep_soft_groups=False)

    def _keep_angles(self) -> bool:
        spec = self.task.spec
        held = moves.held_at_their_angles(spec, self.task.start) if self.task.start else spec
        if held.pieces == spec.pieces or pinned_faults(held, self.walkway):
            return False
        search = self._search = Search(replace(self.task, spec=held), self.walkway, self.engine, narrows=spec)
        search.run(spec.options.layouts, self.on_layout)
        return bool(search.found)

    def _in_waves(self) -> bool:
        waves = Waves(self.task, self.walkway, self.engine, self.task.spec)
        if waves.applies:
            self._search = waves
            waves.run(self.task.spec.options.layouts, self.on_layout)
        return bool(waves.found)

    def _tile(self, keep_soft_groups: bool) -> bool:
        with self.engine.timing("compiling"):
            tiling = Tiling(self.task, self.walkway, self.engine, keep_soft_groups)
        if tiling.applies:
            self._search = tiling
            tiling.run(self.task.spec.options.layouts, self.on_layout)
        return bool(tiling.found)


def _shortfall(hunt: _Hunt, wanted: int) -> Iterator[str]:
    engine, count = hunt.engine, len(hunt.layouts)
    if engine.interrupted or engine.stop.is_set():
        yield f"Stopped early, with {count} of {wanted} layouts."
    elif count < wanted and hunt.exhausted:
        yield f"Only {count} of the {wanted} layouts asked for exist: any other is too like these, or far worse."
    elif count < wanted and any(found.narrowed for found in hunt.layouts):
        yield f"Found {count} of {wanted} layouts. Only part of the possibilities was searched, so there may be more."
    elif count < wanted:
        more = "time_limit" if engine.deadline else "effort"
        yield f"Found {count} of {wanted} layouts in the time allowed. There may be more: raise solve.{more}."


def _impossible(spec: Spec, asked: float, walkway: float, engine: Engine, explain: bool) -> Outcome:
    warnings = room_warnings(spec.room, asked)
    faults = pinned_faults(spec, walkway)
    if site_of(spec.room).slanted and not faults:
        warnings.append("Slanted walls may be why: furniture is only tried square to the room's main walls.")
    if len(faults) > 1:
        warnings.append(f"The pinned pieces break {len(faults)} guarantees or rules; `layoutcp check` lists them all.")
    outcome = Outcome("infeasible", asked, warnings=tuple(warnings))
    if not explain:
        return outcome
    hard, trials = hard_rules_only(spec), Trials(engine)
    conflict = find_conflict(hard, walkway, trials)
    if not conflict.minimal:
        warnings.append("The conflict is proven, but there was no time to prove that none of it can be left out.")
    ways = ways_out(hard, walkway, conflict, engine)
    return replace(outcome, warnings=tuple(warnings), conflict=culprits(hard, conflict), ways_out=ways)
