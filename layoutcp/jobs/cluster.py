"""Starting a Dask cluster or joining one, and keeping track of its workers."""

import logging
import tempfile
import time
import uuid
import warnings
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import Any

import dask.config
from dask.system import CPU_COUNT
from distributed import Client, Future, LocalCluster
from distributed.versions import VersionMismatchWarning

from layoutcp.errors import Location, SpecError
from layoutcp.jobs.installation import installation

CONNECT_SECONDS = 5.0
FIRST_WORKER_SECONDS = 5.0
REPLACEMENT_SECONDS = 30.0  # ample for Dask to restart a worker that died

_LOOPBACK = "127.0.0.1"
_QUIET = {  # Dask's own measurements, which would take time from the jobs
    "distributed.worker.profile.enabled": False,
    "distributed.admin.low-level-log-length": 10,  # these logs hold on to the arguments of jobs
    "distributed.admin.log-length": 100,
    "distributed.admin.tick.interval": "1s",
    "distributed.admin.system-monitor.interval": "10s",
    "distributed.scheduler.work-stealing": False,
    "distributed.scheduler.active-memory-manager.start": False,
    "distributed.scheduler.worker-ttl": None,  # or a laptop that slept would lose its only worker
}


@contextmanager
def connect(scheduler: str | None, workers: int | None) -> Iterator[Client]:
    with ExitStack() as stack:
        stack.enter_context(_without_logs())
        yield _local(workers or CPU_COUNT, stack) if scheduler is None else _existing(scheduler, stack)


def _local(processes: int, stack: ExitStack) -> Client:
    """The jobs run in child processes anyway, so Dask itself lives in this one, with a thread for each child."""
    with dask.config.set(_QUIET):
        cluster = LocalCluster(
            n_workers=1,
            threads_per_worker=processes,
            processes=False,
            protocol="tcp://",
            host=_LOOPBACK,
            memory_limit=0,
            local_directory=stack.enter_context(tempfile.TemporaryDirectory(ignore_cleanup_errors=True)),
            silence_logs=False,
            # Dask opens these ports even with no dashboard to serve.
            scheduler_kwargs={"dashboard": False, "dashboard_address": f"{_LOOPBACK}:0"},
            worker_dashboard_address=f"{_LOOPBACK}:0",
        )
        stack.callback(cluster.close)
        client = Client(cluster, set_as_default=False)
    stack.callback(client.close)
    return client


def _existing(address: str, stack: ExitStack) -> Client:
    try:
        with warnings.catch_warnings(action="ignore", category=VersionMismatchWarning):
            client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError, OverflowError) as error:
        raise SpecError(
            f"no Dask scheduler answers here ({error}). Give the address that `dask scheduler` prints, "
            "such as tcp://HOST:8786, or leave out --scheduler to use this machine.",
            Location(address),
        ) from None
    stack.callback(client.close)
    return client


@contextmanager
def _without_logs() -> Iterator[None]:
    """Dask logs tracebacks for events that are handled and reported here."""
    levels = {logger: logger.level for logger in map(logging.getLogger, ("distributed", "distributed.client"))}
    for logger in levels:
        logger.setLevel(logging.CRITICAL + 1)
    try:
        yield
    finally:
        for logger, level in levels.items():
            logger.setLevel(level)


class Roster:
    """The Dask workers that have been checked, and given the function of one run."""

    def __init__(self, client: Client, program: bytes, address: str | None, notify: Callable[[str], None]) -> None:
        self._client, self._program, self._notify = client, program, notify
        self._where, self._is_local = Location(address or "the local cluster"), address is None
        self._run = uuid.uuid4().hex
        self._threads: dict[str, int] = {}
        self._installation = None if self._is_local else installation()
        self._enrol, self._work, self._dismiss = _by_value()

    @property
    def threads(self) -> int:
        return sum(self._threads.values())

    def submit(self, argument: bytes, timeout: float | None) -> Future:
        with self._scheduler_needed():
            return self._client.submit(self._work, self._run, argument, timeout, key=f"layoutcp-{uuid.uuid4().hex}")

    def refresh(self, rehire: bool = False) -> None:
        """Report the workers that have gone and enrol those that have come. With none, wait a little for one."""
        had_workers = bool(self._threads)
        deadline = time.monotonic() + (REPLACEMENT_SECONDS if had_workers else FIRST_WORKER_SECONDS)
        while not self._call_roll(rehire):
            if time.monotonic() > deadline:
                state = "has lost all its workers" if had_workers else "has no workers"
                raise SpecError(f"this scheduler {state}. Start some with: dask worker {self._where}", self._where)
            time.sleep(0.2)

    def report_losses(self) -> dict[str, int]:
        """Returns the threads of each worker that is there."""
        with self._scheduler_needed():
            present = self._client.nthreads()
        for address in sorted(self._threads.keys() - present.keys()):
            del self._threads[address]
            self._notify(f"The Dask worker at {address} is gone. The others take over its jobs.")
        return present

    def dismiss(self) -> None:
        """End this run's child processes, busy or not."""
        if self._client.status == "running":
            with suppress(OSError):
                self._client.run(self._dismiss, self._run, on_error="ignore")

    def _call_roll(self, rehire: bool) -> bool:
        present = self.report_losses()
        new = [address for address in present if rehire or address not in self._threads]
        arguments = (self._run, self._program, self._installation)
        with self._scheduler_needed():
            answers = self._client.run(self._enrol, *arguments, workers=new, on_error="return") if new else {}
        for address, found in answers.items():
            if isinstance(found, OSError):
                continue  # it died just now
            if found != self._installation:
                has = f"cannot load layoutcp ({found})" if isinstance(found, Exception) else f"has {found}"
                raise SpecError(
                    f"the worker at {address} {has}, and this machine has {self._installation}. "
                    'Install the same "layoutcp[dask]" and Python there, and restart the worker.',
                    self._where,
                )
            self._threads[address] = present[address]
        return bool(self._threads)

    @contextmanager
    def _scheduler_needed(self) -> Iterator[None]:
        lost = SpecError("the scheduler has stopped answering. Start it again, and then this run.", self._where)
        try:
            if self._client.status == "running":
                yield
                return
        except Exception as error:
            if self._client.status == "running" and not isinstance(error, OSError):
                raise
        raise lost from None


def _by_value() -> tuple[Callable[..., Any], ...]:
    """Nested functions travel as code, so the scheduler needs no layoutcp, and a worker can say that it has none."""

    def enrol(run: str, program: bytes, wanted: str | None) -> str | None:
        from layoutcp.jobs import crew, installation

        found = wanted and installation.installation()
        if found == wanted:
            crew.hire(run, program)
        return found

    def work(run: str, argument: bytes, timeout: float | None) -> bytes | None:
        from layoutcp.jobs import crew

        return crew.work(run, argument, timeout)

    def dismiss(run: str) -> None:
        from layoutcp.jobs import crew

        crew.dismiss(run)

    return enrol, work, dismiss
