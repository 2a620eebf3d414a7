"""Times the commands for classic problems beside the peers on the LPs that they write."""

import random
import subprocess
from pathlib import Path

from . import report
from .instances import Instance
from .measure import measure
from .solvers import OURS, OUTPUT, Solver, read_ours

PROBLEMS = "problems"


def square_table(size: int, least: int, most: int) -> str:
    generator = random.Random(size)
    return "".join(",".join(str(generator.randint(least, most)) for _ in range(size)) + "\n"
                   for _ in range(size))


def cost_network(nodes: int, arcs: int) -> str:
    """A tenth of the nodes supply another tenth. A dear ring of arcs keeps that feasible."""
    generator = random.Random(arcs)
    lines = [f"p min {nodes} {arcs}"]
    for node in range(1, nodes // 10 + 1):
        amount = generator.randint(1, 100)
        lines += [f"n {node} {amount}", f"n {nodes + 1 - node} {-amount}"]
    lines += [f"a {k} {k % nodes + 1} 0 {100 * nodes} 1000" for k in range(1, nodes + 1)]
    for _ in range(arcs - nodes):
        tail, head = generator.sample(range(1, nodes + 1), 2)
        lines.append(f"a {tail} {head} 0 {generator.randint(1, 100)} {generator.randint(1, 100)}")
    return "\n".join(lines) + "\n"


def time_problems(solvers: list[Solver], programs: Path, scratch: Path, limit: float,
                  repeats: int) -> report.Table:
    table: report.Table = {}
    source, model = scratch / "problem", scratch / "problem.mps"
    for name, text in (("assign", square_table(300, 1, 1000)),
                       ("game", square_table(200, -100, 100)),
                       ("flow", cost_network(10_000, 100_000))):
        source.write_text(text)
        command = [str(programs / "exactlp"), name, str(source), "--json"]
        written = subprocess.run([*command, "--model", str(model)], check=True,
                                 capture_output=True, text=True)
        instance = Instance(name, model, "optimal", read_ours(written.stdout).objective)
        ours = Solver(OURS, True, lambda _: [*command, "--certificate", OUTPUT], read_ours)
        peers = [solver for solver in solvers if not solver.is_ours]
        table[name] = measure([ours, *peers], instance, programs, scratch, limit, repeats)
    return table
