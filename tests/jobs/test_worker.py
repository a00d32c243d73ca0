import os
import signal
import subprocess
import sys
import time
from functools import partial

import pytest

from layoutcp.errors import SpecError
from layoutcp.jobs import JobCrashed, JobKilled, JobTimedOut, Worker
from tests.jobs import helpers
from tests.jobs.helpers import has_ended, misbehave, wait_for


@pytest.fixture
def worker():
    with Worker() as worker:
        yield worker


def test_one_warm_child_runs_every_job(worker):
    pid = worker.start()
    assert worker.run(misbehave, 4) == 0.25
    assert worker.run(bytes, 5_000_000) == bytes(5_000_000)
    assert worker.run(os.getpid) == pid != os.getpid()


def test_exceptions_come_back_and_leave_the_child_warm(worker):
    pid = worker.start()
    with pytest.raises(SpecError) as raised:
        worker.run(misbehave, "refuse")
    assert (raised.value.file, raised.value.line) == ("a.yaml", 3)
    assert "in misbehave" in raised.value.__notes__[0]
    with pytest.raises(RuntimeError, match="Awkward: this and that"):
        worker.run(helpers.raise_awkward)
    assert worker.start() == pid


def test_a_native_crash_is_an_exception_with_its_last_words(worker):
    worker.run(os.write, 2, b"from an earlier job")
    with pytest.raises(JobCrashed, match=r"signal 6, Abort.*\): Check failed: x > 0"):
        worker.run(misbehave, "crash")
    assert worker.run(abs, -1) == 1


def test_a_time_out_kills_the_child_and_does_not_count_its_setup():
    with Worker(setup=partial(time.sleep, 0.6)) as worker:
        pid = worker.run(os.getpid, timeout=0.5)
        with pytest.raises(JobTimedOut):
            worker.run(misbehave, "hang", timeout=0.05)
        assert has_ended(pid)
        assert worker.run(abs, -1) == 1


def test_a_failed_setup_fails_each_job():
    with Worker(setup=partial(misbehave, 0)) as worker, pytest.raises(ZeroDivisionError):
        worker.run(abs, -1)


def test_messages_stream_and_a_stop_reaches_only_the_running_job(worker):
    heard = []

    def hear(message):
        heard.append(message)
        if message == "two":
            worker.stop()

    assert worker.run(helpers.talk_until_stopped, on_message=hear) is True
    assert heard == ["one", "two"]
    worker.stop()
    assert worker.run(helpers.is_stopped) is False


def test_a_killed_worker_restarts_and_a_closed_one_does_not(worker):
    with pytest.raises(JobKilled):
        worker.run(helpers.talk_until_stopped, on_message=lambda _: worker.kill())
    pid = worker.run(os.getpid)
    worker.close()
    assert has_ended(pid)
    with pytest.raises(JobKilled):
        worker.run(os.getpid)


def test_an_abandoned_job_never_answers_for_the_next(worker):
    with pytest.raises(TypeError):
        worker.run(helpers.talk_until_stopped, on_message=abs)
    assert worker.run(abs, -1) == 1


SCRIPT = """
import os, signal, time
from layoutcp.jobs import Worker

signal.signal(signal.SIGINT, lambda *_: None)
worker = Worker()
pid = worker.start()
os.killpg(0, signal.SIGINT)
print(pid, worker.run(os.getpid), flush=True)
worker.run(time.sleep, 600)
"""


def test_in_an_unguarded_script_the_child_outlives_ctrl_c_but_not_its_parent(tmp_path):
    (tmp_path / "script.py").write_text(SCRIPT)
    with subprocess.Popen([sys.executable, tmp_path / "script.py"], stdout=subprocess.PIPE, process_group=0) as parent:
        try:
            before, after = map(int, parent.stdout.readline().split())
        finally:
            parent.send_signal(signal.SIGKILL)
    assert before == after
    wait_for(lambda: has_ended(after))
