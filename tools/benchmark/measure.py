"""Times every solver on one model, interleaved, and checks what each says."""

import os
import signal
import statistics
import subprocess
import threading
import time
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Optional

from .instances import Instance
from .solvers import OUTPUT, Answer, Solver

# A solver is run again until it has used this many seconds on a model, or has had all its repeats.
ENOUGH_SECONDS = 3.0
# On huge LPs ours get longer, since single runs are too noisy to compare one thread with two.
ENOUGH_FOR_OURS = 20.0
# A written answer has its status within this many characters. A proof may go on for gigabytes.
ANSWER_HEAD = 10**6
# Peers may print rounded objectives.
PEER_TOLERANCE = Fraction(1, 10**6)


@dataclass
class Measurement:
    seconds: float  # The median.
    megabytes: float
    verdict: str  # right, other objective, wrong, time limit or failed
    stages: dict[str, float]
    objective: Optional[Fraction] = None
    written_bytes: int = 0
    check_seconds: float = 0  # lpverify's, on our certificate.
    check_megabytes: float = 0

    @property
    def answered(self) -> bool:
        return self.verdict in ("right", "other objective")


def run(command: list[str], scratch: Path, limit: float) -> tuple[float, Optional[str]]:
    """The wall time, and the output followed by the written file; None at the time limit."""
    written = scratch / OUTPUT
    written.unlink(missing_ok=True)
    with (scratch / "log").open("w+", errors="replace") as log:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=scratch, stdin=subprocess.DEVNULL, stdout=log,
                                   stderr=subprocess.DEVNULL, start_new_session=True)
        # Waiting with a timeout would poll, and so round short times up.
        alarm = threading.Timer(limit, os.killpg, (process.pid, signal.SIGKILL))
        alarm.start()
        process.wait()
        seconds = time.perf_counter() - start
        alarm.cancel()
        if seconds >= limit:
            return limit, None
        log.seek(0)
        if not written.exists():
            return seconds, log.read()
        with written.open() as answer:
            return seconds, log.read() + answer.read(ANSWER_HEAD)


def timed_check(command: list[str | Path]) -> tuple[float, bool]:
    """A checker's wall time, and whether it accepts."""
    start = time.perf_counter()
    code = subprocess.run(command, capture_output=True).returncode
    return time.perf_counter() - start, code == 0


def judge(solver: Solver, answer: Answer, instance: Instance) -> str:
    if answer.status not in ("optimal", "infeasible", "unbounded"):
        return "failed"
    if answer.status != instance.status:
        return "wrong"
    if instance.objective is None or answer.objective == instance.objective:
        return "right"
    if answer.objective is None or (solver.is_ours and not instance.is_rounded):
        return "wrong"
    size = max(abs(instance.objective), Fraction(instance.is_rounded))
    if abs(answer.objective - instance.objective) <= PEER_TOLERANCE * size:
        return "right"
    return "wrong" if solver.is_ours else "other objective"


def megabytes_in(report: Path) -> float:
    return int(report.read_text().split()[-1]) / 1024


def first_run(solver: Solver, instance: Instance, programs: Path, scratch: Path,
              limit: float) -> Measurement:
    """Checks the answer and takes the peak memory, which GNU time reports for the solver alone."""
    memory = scratch / "memory"
    watched = ["time", "-f", "%M", "-o", str(memory)]
    seconds, output = run([*watched, *solver.command(str(instance.path))], scratch, limit)
    if output is None:
        return Measurement(seconds, 0, "time limit", {})
    answer = solver.read(output)
    verdict = judge(solver, answer, instance)
    written = scratch / OUTPUT
    result = Measurement(seconds, megabytes_in(memory), verdict, answer.stages, answer.objective,
                         written.stat().st_size if written.exists() else 0)
    if solver.is_ours and verdict == "right":
        result.check_seconds, holds = timed_check(
            [*watched, programs / "lpverify", instance.path, written])
        result.check_megabytes = megabytes_in(memory)
        result.verdict = "right" if holds else "wrong"
    return result


def measure(solvers: list[Solver], instance: Instance, programs: Path, scratch: Path, limit: float,
            repeats: int, only_best_float: bool = False) -> dict[str, Measurement]:
    """With `only_best_float`, an inexact solver is stopped once another has been quicker."""
    results = {}
    best_float = limit
    for solver in solvers:
        races = only_best_float and not solver.exact
        result = first_run(solver, instance, programs, scratch, best_float if races else limit)
        results[solver.name] = result
        if races and result.answered:
            best_float = result.seconds
    times: dict[str, list[float]] = {solver.name: [] for solver in solvers}
    for _ in range(repeats):
        for solver in solvers:
            result = results[solver.name]
            enough = ENOUGH_FOR_OURS if only_best_float and solver.is_ours else ENOUGH_SECONDS
            if result.answered and result.seconds + sum(times[solver.name]) < enough:
                seconds, _ = run(solver.command(str(instance.path)), scratch, limit)
                times[solver.name].append(seconds)
    for name, taken in times.items():
        if taken:
            results[name].seconds = statistics.median(taken)
    return results
