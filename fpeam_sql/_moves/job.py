"""One county's job: write its files, import, run, and judge the run. It is the same on any machine."""

import secrets
import socket
from dataclasses import dataclass

from fpeam_sql._errors import FpeamError
from fpeam_sql._moves.county_files import write_county_files
from fpeam_sql._moves.finished_runs import judge_runs, last_run_id, run_label
from fpeam_sql._moves.launch import launch, machine_lock
from fpeam_sql._moves.source import open_source
from fpeam_sql._moves.study import Study


@dataclass(frozen=True)
class Job:
    study: Study
    fips: str
    after_id: int
    """Runs up to this one do not count as done."""
    rejected: frozenset[str]


@dataclass(frozen=True)
class Outcome:
    fips: str
    label: str
    failure: str | None


def run_job(job: Job) -> Outcome:
    """A failure is returned and not raised, so that no scheduler logs the job and its password."""
    label = run_label(job.study, job.fips, secrets.token_hex(4))
    try:
        failure = _attempt(job, label)
    except (FpeamError, OSError) as error:
        failure = str(error)
    return Outcome(job.fips, label, failure)


def _attempt(job: Job, label: str) -> str | None:
    study, install = job.study, job.study.install
    if install is None or not (install / "build.xml").exists():
        return f"{install} on {socket.gethostname()} is not a MOVES install. Check moves_path."
    folder = study.scenario_folder / f"{job.fips}_{study.year}"
    with machine_lock() as lock:
        with open_source(study) as source:
            # An attempt whose worker was lost may have finished the county all the same.
            if any(run.fault is None for run in judge_runs(source, job.after_id, job.rejected, job.fips)):
                return None
            importer, runspec = write_county_files(source, job.fips, label, folder)
            before = last_run_id(source)
        failure = launch("import", study.version, install, importer, study.timeout_minutes, lock)
        failure = failure or launch("run", study.version, install, runspec, study.timeout_minutes, lock)
    if failure is None:
        with open_source(study) as source:
            runs = judge_runs(source, before, fips=job.fips)
        failure = runs[-1].fault if runs else f"it left no new run in {study.output_db}"
    return failure and f"{failure}. Its files and logs are in {folder} on {socket.gethostname()}."
