"""Flux variability in COBRApy, with each solver in turn in one process."""

import argparse
import importlib.resources
import statistics
import sys
import time
from typing import Any

from . import report
from .solvers import OURS

METABOLIC = "metabolic"
REACTIONS = 200
PEERS = ("glpk", "glpk_exact")
FRACTIONS = (1.0, 0.9)


class OutOfTime(Exception):
    pass


def variability(original: Any, solver: str, fraction: float, limit: float) -> tuple[float, Any]:
    """The seconds and the ranges, or why there are none. Changing the solver is not timed."""
    from cobra.exceptions import OptimizationError
    from cobra.flux_analysis import flux_variability_analysis

    import exactlp.optlang

    model = original.copy()
    if solver == OURS:
        exactlp.optlang.use(model)
    else:
        model.solver = solver
    optimize, start = model.solver.optimize, time.perf_counter()

    def watched() -> Any:
        if time.perf_counter() - start > limit:
            raise OutOfTime
        return optimize()

    model.solver.optimize = watched
    spread = model.reactions[::len(model.reactions) // REACTIONS][:REACTIONS]
    try:
        ranges = flux_variability_analysis(model, spread, fraction_of_optimum=fraction, processes=1)
    except OutOfTime:
        ranges = "stopped"
    except OptimizationError:
        ranges = "failed"
    return time.perf_counter() - start, ranges


def time_metabolic(arguments: argparse.Namespace) -> None:
    sys.path.insert(0, str(arguments.programs.parent / "python"))
    import cobra

    print(f"### {METABOLIC}\n", flush=True)
    path = importlib.resources.files("cobra.data") / "iJO1366.xml.gz"
    model = cobra.io.read_sbml_model(str(path))
    rows = []
    for fraction in FRACTIONS:
        runs: dict[str, list[tuple[float, Any]]] = {
            name: [] for name in (OURS, *PEERS) if name not in arguments.skip}
        for _ in range(arguments.repeats):
            for name, past in runs.items():
                if not past or not isinstance(past[0][1], str):
                    past.append(variability(model, name, fraction, arguments.time_limit))
        ours, exact = statistics.median(seconds for seconds, _ in runs[OURS]), runs[OURS][0][1]
        for name, past in runs.items():
            seconds, ranges = statistics.median(seconds for seconds, _ in past), past[0][1]
            error = (ranges if isinstance(ranges, str) else "-" if isinstance(exact, str)
                     else f"{(ranges - exact).abs().max().max():.1g}")
            rows.append([name, f"{fraction}", f"{seconds:.2f}", f"{seconds / ours:.2f}", error])
    print(report.markdown(["solver", "share of the best growth", "seconds", f"over {OURS}'s",
                           "largest difference"], rows), flush=True)
