"""Solving in warm child processes, a few at a time, so that a crash or a cancel leaves the server up."""

import asyncio
import importlib
import itertools
import json
import threading
import uuid
from collections.abc import AsyncIterator, Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import Any

from layoutcp.api.result import Layout, Result
from layoutcp.errors import SpecError
from layoutcp.jobs import JobCrashed, JobKilled, Worker, send, stop_event
from layoutcp.priors import load_priors
from layoutcp.scene import Scene
from layoutcp.solver.outcome import Found
from layoutcp.spec import Spec, parse_spec

MOST_AT_ONCE = 2
_GRACE = 3.0  # seconds for a cancelled search to hand in what it has, before its process is killed
Event = dict[str, Any]


class Busy(Exception):
    """Every worker has a job."""


class Solves:
    def __init__(self) -> None:
        self._workers = [Worker(_warm_up) for _ in range(MOST_AT_ONCE)]
        self._running: dict[str, Worker] = {}
        self._lock = threading.Lock()

    def warm_up(self) -> None:
        self._workers[0].start()

    def close(self) -> None:
        for worker in self._workers:
            worker.close()

    @contextmanager
    def borrowed(self) -> Iterator[Worker]:
        job, worker = self._take()
        try:
            yield worker
        finally:
            self._give_back(job)

    def start(self, spec: Spec, start: Scene | None, tell: Callable[[Event], None]) -> str:
        """`tell` is called from another thread: with `started`, each `layout`, and last `result` or `error`."""
        job, worker = self._take()

        def run() -> None:
            last: Event = {"event": "error", "message": "The solver failed. The studio's terminal says why."}
            try:
                tell({"event": "started", "id": job})
                last = {"event": "result", "result": worker.run(_solve, spec, start, on_message=tell)}
            except JobKilled:
                last["message"] = "Stopped."
            except JobCrashed as error:
                last["message"] = f"The solver crashed: {error}. Your work is safe; try again."
            except SpecError as error:
                last |= {"message": error.cause, "line": error.line}
            finally:
                self._give_back(job)
                tell(last)

        threading.Thread(target=run, name="layoutcp studio solve", daemon=True).start()
        return job

    def cancel(self, job: str) -> bool:
        """False if it is not running."""

        def if_running(act: Callable[[Worker], None]) -> bool:
            with self._lock:
                if worker := self._running.get(job):
                    act(worker)
            return worker is not None

        if running := if_running(Worker.stop):
            timer = threading.Timer(_GRACE, if_running, (Worker.kill,))
            timer.daemon = True
            timer.start()
        return running

    def _take(self) -> tuple[str, Worker]:
        with self._lock:
            idle = [worker for worker in self._workers if worker not in self._running.values()]
            if not idle:
                raise Busy(f"{MOST_AT_ONCE} solves are running, which is the limit. Wait for one, or cancel it.")
            self._running[job := uuid.uuid4().hex] = idle[0]
        return job, idle[0]

    def _give_back(self, job: str) -> None:
        with self._lock, suppress(JobKilled):
            self._running.pop(job).start()  # warm again, if its process ended


def stream(solves: Solves, spec: Spec, start: Scene | None) -> AsyncIterator[str]:
    """A line of JSON for each event. If the reader goes away, the solve is cancelled."""
    loop, events = asyncio.get_running_loop(), asyncio.Queue[Event]()

    def tell(event: Event) -> None:
        with suppress(RuntimeError):  # the server has shut down
            loop.call_soon_threadsafe(events.put_nowait, event)

    async def lines(job: str) -> AsyncIterator[str]:
        try:
            while True:
                event = await events.get()
                yield json.dumps(event) + "\n"
                if event["event"] in ("result", "error"):
                    return
        finally:
            solves.cancel(job)

    return lines(solves.start(spec, start, tell))


def _warm_up() -> None:
    importlib.import_module("layoutcp.solver.furnish")
    load_priors(None)
    parse_spec("room: {size: [4, 3]}")


def _solve(spec: Spec, start: Scene | None) -> Event:
    """Unlike `layoutcp.solve`, this never frees a pin that repeats the start: here that is a conflict to show."""
    from layoutcp.solver.furnish import furnish

    ranks = itertools.count(1)

    def tell(found: Found) -> None:
        layout = Layout.from_found(next(ranks), replace(spec, room=found.scene.room), found)
        send({"event": "layout", "layout": layout.to_dict()})

    return Result.from_outcome(*furnish(spec, start=start, on_layout=tell, stop=stop_event())).to_dict()
