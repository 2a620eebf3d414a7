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
# Peers may print rounded objectives.
PEER_TOLERANCE = Fraction(1, 10**6)


@dataclass
class Measurement:
    seconds: float  # The median.
    megabytes: float
    verdict: str  # right, other objective, wrong, time limit or failed
    stages: dict[str, float]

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
        return seconds, log.read() + (written.read_text() if written.exists() else "")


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


def first_run(solver: Solver, instance: Instance, programs: Path, scratch: Path,
              limit: float) -> Measurement:
    """Checks the answer and takes the peak memory, which GNU time reports for the solver alone."""
    memory = scratch / "memory"
    command = ["time", "-f", "%M", "-o", str(memory), *solver.command(str(instance.path))]
    seconds, output = run(command, scratch, limit)
    if output is None:
        return Measurement(seconds, 0, "time limit", {})
    answer = solver.read(output)
    verdict = judge(solver, answer, instance)
    if solver.is_ours and verdict == "right":
        check = [programs / "lpverify", instance.path, scratch / OUTPUT]
        if subprocess.run(check, capture_output=True).returncode != 0:
            verdict = "wrong"
    return Measurement(seconds, int(memory.read_text().split()[-1]) / 1024, verdict, answer.stages)


def measure(solvers: list[Solver], instance: Instance, programs: Path, scratch: Path, limit: float,
            repeats: int) -> dict[str, Measurement]:
    results = {s.name: first_run(s, instance, programs, scratch, limit) for s in solvers}
    times: dict[str, list[float]] = {solver.name: [] for solver in solvers}
    for _ in range(repeats):
        for solver in solvers:
            result = results[solver.name]
            if result.answered and result.seconds + sum(times[solver.name]) < ENOUGH_SECONDS:
                seconds, _ = run(solver.command(str(instance.path)), scratch, limit)
                times[solver.name].append(seconds)
    for name, taken in times.items():
        if taken:
            results[name].seconds = statistics.median(taken)
    return results
