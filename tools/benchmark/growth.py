"""Costs that could outgrow their job: long numbers, and ranging beside a solve."""

import argparse
import random
import statistics
import tempfile
from pathlib import Path

from . import report
from .instances import instances
from .measure import run

GROWTH = "growth"
DIGITS = (1_000, 10_000, 100_000, 1_000_000)
RANGED = (("large", "pds-06"), ("netlib", "25fv47"), ("netlib", "pilot"))


def write_long_system(path: Path, digits: int) -> None:
    """Two equations in two free unknowns, with every number of that many digits."""
    generator = random.Random(digits)
    a, b, c, d, e, f = ("".join(generator.choices("123456789", k=digits)) for _ in range(6))
    path.write_text(f"min\n x + y\nst\n {a} x + {b} y = {c}\n {d} x + {e} y = {f}\n"
                    "bounds\n x free\n y free\nend\n")


def median_seconds(command: str, model: Path, arguments: argparse.Namespace) -> float:
    """The time limit if it is reached."""
    times = []
    for _ in range(arguments.repeats):
        seconds, output = run([str(arguments.programs / "exactlp"), command, "--json", str(model)],
                              model.parent, arguments.time_limit)
        if output is None:
            return seconds
        if '"optimal"' not in output[:100]:
            raise RuntimeError(f"exactlp {command} failed on {model.name}")
        times.append(seconds)
    return statistics.median(times)


def cells(name: str, seconds: float, reference: float, limit: float) -> list[str]:
    mark = "> " if seconds >= limit else ""
    return [name, f"{mark}{seconds:.3f}", f"{mark}{seconds / reference:.1f}" if reference else "-"]


def time_growth(arguments: argparse.Namespace) -> None:
    print(f"### {GROWTH}\n", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        system = Path(folder) / "long.lp"
        rows, before = [], 0.0
        for digits in DIGITS:
            write_long_system(system, digits)
            seconds = median_seconds("solve", system, arguments)
            rows.append(cells(f"{digits:,}", seconds, before, arguments.time_limit))
            before = seconds
        print(report.markdown(["digits", "seconds", "over the row above"], rows), flush=True)
        rows = []
        for collection, name in RANGED:
            for model in instances(arguments.data, collection, f"^{name}$", Path(folder)):
                rows.append(cells(name, median_seconds("ranges", model.path, arguments),
                                  median_seconds("solve", model.path, arguments),
                                  arguments.time_limit))
        print(report.markdown(["ranges", "seconds", "over the solve's"], rows), flush=True)
