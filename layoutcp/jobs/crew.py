"""What runs on a Dask worker: it hands each job to a child process, and never unpickles one itself."""

import pickle
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Literal

from layoutcp.errors import SpecError
from layoutcp.jobs.worker import JobCrashed, JobKilled, JobTimedOut, Worker

_IDLE_SECONDS = 600


@dataclass(frozen=True)
class Failure:
    """Why a job gave no value: it raised SpecError (`invalid`) or something else (`error`), its process died
    (`crashed`), it ran out of time (`timeout`), or one Dask worker after another died while holding it (`lost`).
    """

    kind: Literal["invalid", "error", "crashed", "timeout", "lost"]
    message: str
    traceback: str = field(default="", repr=False)


class _Crew:
    """The children of one run: one for each Dask thread that has taken a job of it."""

    def __init__(self, program: bytes) -> None:
        self.setup = partial(_adopt, program)
        self.workers: dict[int, Worker] = {}
        self.busy = 0
        self.last_used = time.monotonic()


_crews: dict[str, _Crew] = {}
_lock = threading.Lock()
_function: Callable[[Any], object]  # in a child


def hire(run: str, program: bytes) -> None:
    """Get ready for the jobs of a run. `program` is its pickled function and setup."""
    with _lock:
        # A client that was killed never dismissed its crew. One that is only slow hires again.
        cutoff = time.monotonic() - _IDLE_SECONDS
        abandoned = [name for name, crew in _crews.items() if not crew.busy and crew.last_used < cutoff]
        _crews.setdefault(run, _Crew(program))
    for name in set(abandoned) - {run}:
        dismiss(name)


def dismiss(run: str) -> None:
    with _lock:
        crew = _crews.pop(run, None)
    for worker in crew.workers.values() if crew else ():
        worker.close()


def work(run: str, argument: bytes, timeout: float | None) -> bytes | None:
    """The pickled value or Failure; or None, if no crew is here for this run."""
    with _lock:
        if (crew := _crews.get(run)) is None:
            return None
        if (thread := threading.get_ident()) not in crew.workers:
            crew.workers[thread] = Worker(crew.setup)
        crew.busy += 1
    try:
        return crew.workers[thread].run(_call, argument, timeout=timeout)
    except JobKilled:
        return None
    except JobTimedOut as error:
        return pickle.dumps(Failure("timeout", str(error)))
    except JobCrashed as error:
        return pickle.dumps(Failure("crashed", str(error)))
    except SpecError as error:
        return pickle.dumps(Failure("invalid", str(error)))
    except Exception as error:
        notes = "\n".join(getattr(error, "__notes__", ()))
        return pickle.dumps(Failure("error", f"{type(error).__name__}: {error}", notes))
    finally:
        with _lock:
            crew.busy -= 1
            crew.last_used = time.monotonic()


def _adopt(program: bytes) -> None:
    global _function
    _function, setup = pickle.loads(program)
    if setup is not None:
        setup()


def _call(argument: bytes) -> bytes:
    import cloudpickle

    return cloudpickle.dumps(_function(pickle.loads(argument)))
