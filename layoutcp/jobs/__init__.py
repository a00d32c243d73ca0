"""Running functions in other processes, so that a native crash or a hang costs only the job that caused it.

`Worker` is one warm child process and needs nothing installed. `run_jobs` spreads jobs over a Dask cluster.
"""

from layoutcp.jobs.child import send, stop_event
from layoutcp.jobs.running import Failure, run_jobs
from layoutcp.jobs.worker import JobCrashed, JobKilled, JobTimedOut, Worker

__all__ = ["Failure", "JobCrashed", "JobKilled", "JobTimedOut", "Worker", "run_jobs", "send", "stop_event"]
