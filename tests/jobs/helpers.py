"""Jobs for the tests, and a real Dask cluster on loopback."""

import json
import os
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil

from layoutcp.errors import Location, SpecError
from layoutcp.jobs import send, stop_event

ROOT = Path(__file__).parents[2]
PATIENCE = 90


def wait_for(condition):
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
    return value


def has_ended(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def misbehave(how):
    if how == "crash":
        os.write(2, b"Check failed: x > 0\n")
        os.abort()
    if how == "hang":
        time.sleep(600)
    if how == "refuse":
        raise SpecError("too small", Location("a.yaml", 3))
    print("noise on standard output")
    return 1 / how


class Awkward(Exception):
    def __init__(self, one, other):
        super().__init__(f"{one} and {other}")


def raise_awkward():
    raise Awkward("this", "that")


def talk_until_stopped():
    send("one")
    send("two")
    return stop_event().wait(PATIENCE)


def is_stopped():
    return stop_event().is_set()


def hang_once(marker):
    """The first to run this leaves its own and its Dask worker's process ids in `marker`, and hangs."""
    if marker is not None and not marker.exists():
        marker.with_suffix(".draft").write_text(f"{os.getpid()} {os.getppid()}")
        marker.with_suffix(".draft").rename(marker)
        time.sleep(600)
    return os.getcwd()


class Cluster:
    """`dask scheduler` and `dask worker`s, each in a working folder of its own."""

    def __init__(self, folder):
        self.folder, self.processes = folder, []
        file = folder / "scheduler.json"
        # Anything that imports layoutcp in the scheduler fails: it must not need it.
        self.scheduler = self._start(["scheduler", "--port=0", f"--scheduler-file={file}"], self.without_layoutcp())

        def address():
            with suppress(OSError, ValueError):
                return json.loads(file.read_text())["address"]

        self.address = wait_for(address)

    def without_layoutcp(self):
        (self.folder / "bare").mkdir(exist_ok=True)
        (self.folder / "bare" / "layoutcp.py").write_text("raise ModuleNotFoundError('No module named layoutcp')")
        return self.folder / "bare"

    def add_workers(self, count, path=ROOT):
        from distributed import Client

        with Client(self.address, set_as_default=False) as client:
            before = len(client.nthreads())
            words = ["worker", self.address, "--no-nanny", "--nthreads=1", "--local-directory=."]
            started = [self._start(words, path) for _ in range(count)]
            wait_for(lambda: len(client.nthreads()) == before + count)
        return started

    def close(self):
        for process in self.processes:
            process.kill()
            process.wait()

    def _start(self, words, path):
        (cwd := self.folder / f"{words[0]}{len(self.processes)}").mkdir()
        loopback = ["--host=127.0.0.1", "--no-dashboard", "--dashboard-address=127.0.0.1:0"]
        with (cwd / "log").open("w") as log:
            command = [sys.executable, "-m", "dask", *words, *loopback]
            environment = {**os.environ, "PYTHONPATH": str(path)}
            self.processes.append(subprocess.Popen(command, cwd=cwd, env=environment, stdout=log, stderr=log))
        return self.processes[-1]
