"""The measurements of one set as Markdown."""

from collections import Counter, defaultdict
from statistics import geometric_mean
from typing import Iterable

from .measure import Measurement
from .solvers import OURS, Solver

Table = dict[str, dict[str, Measurement]]  # By model, then by solver.

BEST_PEER = "better exact peer"
BEST_FLOAT = "best float"
# Differences below this many seconds are not held against anyone.
NOISE_SECONDS = 0.010


def quickest(results: Iterable[Measurement]) -> Measurement:
    return min(results, key=lambda result: (not result.answered, result.seconds))


def with_best_peer(table: Table, solvers: list[Solver]) -> Table:
    """Adds, for each model, the quickest exact peer that answered, and the quickest inexact one."""
    groups = {label: [s.name for s in solvers if s.exact == exact and not s.is_ours]
              for label, exact in ((BEST_PEER, True), (BEST_FLOAT, False))}
    return {model: row | {label: quickest(row[peer] for peer in peers)
                          for label, peers in groups.items() if peers}
            for model, row in table.items()}


def markdown(heading: list[str], rows: Iterable[list[str]]) -> str:
    lines = [heading, ["---"] + ["---:"] * (len(heading) - 1), *rows]
    return "".join("| " + " | ".join(line) + " |\n" for line in lines)


def mean_ratio(table: Table, top: str, bottom: str) -> str:
    """The geometric mean of top's time over bottom's, on the models that both answered."""
    ratios = [row[top].seconds / row[bottom].seconds for row in table.values()
              if bottom in row and row[top].answered and row[bottom].answered]
    return f"{geometric_mean(ratios):.2f}" if ratios else "-"


def summary(table: Table) -> str:
    names = list(next(iter(table.values())))
    references = [name for name in (OURS, "Clp", BEST_FLOAT) if name in names]
    rows = []
    for name in names:
        results = [row[name] for row in table.values()]
        verdicts = Counter(result.verdict for result in results)
        answers = ", ".join(f"{count} {verdict}" for verdict, count in verdicts.most_common())
        rows.append([name, answers, *(mean_ratio(table, name, other) for other in references),
                     f"{max(result.megabytes for result in results):.0f}"])
    return markdown(["solver", "answers", *(f"time / {name}'s" for name in references), "peak MB"],
                    rows)


def stages(table: Table) -> str:
    seconds: dict[str, float] = defaultdict(float)
    for row in table.values():
        for stage, taken in row[OURS].stages.items():
            seconds[stage] += taken
    total = sum(seconds.values())
    ranked = sorted(seconds.items(), key=lambda item: -item[1])
    shares = ", ".join(f"{stage} {taken / total:.0%}" for stage, taken in ranked)
    return f"exactlp's {total:.1f} s by stage: {shares}.\n"


def extremes(table: Table) -> str:
    """Where we do worst against the exact peers."""
    times = [((row[OURS].seconds - NOISE_SECONDS) / row[BEST_PEER].seconds, model)
             for model, row in table.items() if BEST_PEER in row and row[BEST_PEER].answered]
    memory = [(row[OURS].megabytes / row["SoPlex"].megabytes, model)
              for model, row in table.items() if "SoPlex" in row and row["SoPlex"].answered]
    labelled = [("time (less 10 ms) over the better exact peer's", times),
                ("memory over SoPlex's", memory)]
    return "".join(f"Worst {label}: {max(ratios)[0]:.2f} on {max(ratios)[1]}.\n"
                   for label, ratios in labelled if ratios)


def against_floats(table: Table) -> str:
    ratios = [(row[OURS].seconds / row[BEST_FLOAT].seconds, model)
              for model, row in table.items() if BEST_FLOAT in row and row[BEST_FLOAT].answered]
    memory, largest = max((row[OURS].check_megabytes, model) for model, row in table.items())
    text = f"lpverify's peak: {memory:.0f} MB on {largest}.\n"
    if ratios:
        text += f"Worst time over the {BEST_FLOAT}'s: {max(ratios)[0]:.2f} on {max(ratios)[1]}.\n"
    return text


def cell(result: Measurement) -> str:
    if result.verdict == "time limit":
        return f"> {result.seconds:.3g}"
    memory = f" ({result.megabytes:.0f})" if result.megabytes else ""
    return f"{result.seconds:.3f}{memory}" if result.answered else result.verdict


def details(table: Table) -> str:
    names = [name for name in next(iter(table.values())) if name not in (BEST_PEER, BEST_FLOAT)]
    return markdown(["seconds (MB)", *names],
                    ([model, *(cell(row[name]) for name in names)] for model, row in table.items()))
