"""Seeded integer programs of the kinds that people model, so that tuning fits more than MIPLIB."""

import itertools
import math
from pathlib import Path
from random import Random
from typing import Callable, Optional

Terms = dict[int, float]


class Program:
    """A minimisation over columns that are zero or more."""

    def __init__(self) -> None:
        self.columns: list[tuple[float, Optional[int], bool]] = []
        self.rows: list[tuple[Terms, str, float]] = []

    def real(self, cost: float = 0, upper: Optional[int] = None) -> int:
        self.columns.append((cost, upper, False))
        return len(self.columns) - 1

    def binary(self, cost: float = 0) -> int:
        self.columns.append((cost, 1, True))
        return len(self.columns) - 1

    def row(self, terms: Terms, sense: str, side: float) -> None:
        self.rows.append((terms, sense, side))

    def write(self, path: Path) -> None:
        entries = [[("cost", cost)] for cost, _, _ in self.columns]
        for i, (terms, _, _) in enumerate(self.rows):
            for j, value in terms.items():
                entries[j].append((f"r{i}", value))
        marker = "    marker    'MARKER'                 '{}'"
        lines = [f"NAME          {path.stem}", "ROWS", " N  cost"]
        lines += [f" {sense}  r{i}" for i, (_, sense, _) in enumerate(self.rows)]
        lines.append("COLUMNS")
        for j, (_, _, is_integer) in enumerate(self.columns):
            own = [f"    x{j:<7}  {row:<8}  {value:>12}" for row, value in entries[j]]
            lines += [marker.format("INTORG"), *own, marker.format("INTEND")] if is_integer else own
        lines.append("RHS")
        lines += [f"    rhs       r{i:<7}  {row[2]:>12}" for i, row in enumerate(self.rows)]
        lines.append("BOUNDS")
        lines += [f" UP bounds    x{j:<7}  {upper:>12}"
                  for j, (_, upper, _) in enumerate(self.columns) if upper is not None]
        path.write_text("\n".join([*lines, "ENDATA", ""]))


def distances(random: Random, count: int) -> dict[tuple[int, int], int]:
    places = [(random.random() * 100, random.random() * 100) for _ in range(count)]
    return {(a, b): round(math.dist(places[a], places[b])) + 1
            for a, b in itertools.permutations(range(count), 2)}


def job_shop(lp: Program, random: Random, size: int) -> None:
    times = {(job, k): random.randint(1, 99) for job in range(size) for k in range(size)}
    big = sum(times.values())
    starts = {task: lp.real() for task in times}
    end = lp.real(1)
    for job in range(size):
        tasks = [(job, k) for k in random.sample(range(size), size)]
        for task, later in zip(tasks, [*(starts[task] for task in tasks[1:]), end]):
            lp.row({later: 1, starts[task]: -1}, "G", times[task])
    for a, b in itertools.combinations(times, 2):
        if a[1] == b[1]:
            first = lp.binary()
            lp.row({starts[b]: 1, starts[a]: -1, first: -big}, "G", times[a] - big)
            lp.row({starts[a]: 1, starts[b]: -1, first: big}, "G", times[b])


def time_slots(lp: Program, random: Random, size: int) -> None:
    """Weighted tardiness on one machine, with a column for each job and start."""
    lengths = [random.randint(1, 10) for _ in range(size)]
    busy: list[Terms] = [{} for _ in range(sum(lengths))]
    for length in lengths:
        weight, due = random.randint(1, 10), random.randint(0, len(busy) * 2 // 3)
        starts = [lp.binary(weight * max(0, time + length - due))
                  for time in range(len(busy) - length + 1)]
        lp.row(dict.fromkeys(starts, 1), "E", 1)
        for (time, column), step in itertools.product(enumerate(starts), range(length)):
            busy[time + step][column] = 1
    for terms in busy:
        lp.row(terms, "L", 1)


def tour(lp: Program, random: Random, size: int) -> None:
    """Miller, Tucker and Zemlin's formulation."""
    arcs = {arc: lp.binary(cost) for arc, cost in distances(random, size).items()}
    for city, end in itertools.product(range(size), (0, 1)):
        lp.row({x: 1 for arc, x in arcs.items() if arc[end] == city}, "E", 1)
    places = [lp.real(upper=size - 2) for _ in range(size)]
    for (a, b), x in arcs.items():
        if a and b:
            lp.row({places[a]: 1, places[b]: -1, x: size - 1}, "L", size - 2)


def vehicles(lp: Program, random: Random, size: int) -> None:
    """Capacitated routing from city 0, with the loads as a flow."""
    arcs = {arc: (lp.binary(cost), lp.real()) for arc, cost in distances(random, size).items()}
    for x, load in arcs.values():
        lp.row({load: 1, x: -100}, "L", 0)
    for city in range(1, size):
        for end in (0, 1):
            lp.row({x: 1 for arc, (x, _) in arcs.items() if arc[end] == city}, "E", 1)
        lp.row({load: 1 if arc[1] == city else -1
                for arc, (_, load) in arcs.items() if city in arc}, "E", random.randint(5, 35))


def colouring(lp: Program, random: Random, size: int) -> None:
    used = [lp.binary(1) for _ in range(8)]
    has = [[lp.binary() for _ in used] for _ in range(size)]
    for colours in has:
        lp.row(dict.fromkeys(colours, 1), "E", 1)
    for a, b in itertools.combinations(has, 2):
        if random.random() < 0.25:
            for x, y, colour in zip(a, b, used):
                lp.row({x: 1, y: 1, colour: -1}, "L", 0)
    for earlier, later in zip(used, used[1:]):
        lp.row({earlier: 1, later: -1}, "G", 0)


def stable_set(lp: Program, random: Random, size: int) -> None:
    for pair in itertools.combinations([lp.binary(-random.randint(1, 20)) for _ in range(size)], 2):
        if random.random() < 0.15:
            lp.row(dict.fromkeys(pair, 1), "L", 1)


def network(lp: Program, random: Random, size: int) -> None:
    """Fixed charges for arcs that several commodities share."""
    arcs = {arc: cost for arc, cost in distances(random, size).items()
            if random.random() < 4 / size or arc[1] == (arc[0] + 1) % size}
    shared = {arc: {lp.binary(30 * cost): -8.0 * size} for arc, cost in arcs.items()}
    for _ in range(size // 2):
        source, sink = random.sample(range(size), 2)
        amount = random.randint(5, 15)
        flows = {arc: lp.real(cost) for arc, cost in arcs.items()}
        for arc, flow in flows.items():
            shared[arc][flow] = 1
        for node in range(size):
            lp.row({x: 1 if arc[0] == node else -1 for arc, x in flows.items() if node in arc},
                   "E", amount * ((node == source) - (node == sink)))
    for terms in shared.values():
        lp.row(terms, "L", 0)


def facilities(lp: Program, random: Random, size: int) -> None:
    costs = distances(random, 4 * size)
    sites = [lp.binary(random.randint(600, 1400)) for _ in range(size)]
    loads = [{site: -float(random.randint(100, 250))} for site in sites]
    for customer in range(size, 4 * size):
        demand = random.randint(5, 35)
        shares = [lp.real(round(costs[k, customer] * demand / 7, 2)) for k in range(size)]
        lp.row(dict.fromkeys(shares, 1), "E", 1)
        for share, site, load in zip(shares, sites, loads):
            lp.row({share: 1, site: -1}, "L", 0)
            load[share] = demand
    for load in loads:
        lp.row(load, "L", 0)


def lot_sizes(lp: Program, random: Random, size: int) -> None:
    periods: list[Terms] = [{} for _ in range(12)]
    for _ in range(size):
        setup, stock = random.randint(200, 1000), None
        for period in periods:
            made, runs, left = lp.real(), lp.binary(setup), lp.real(random.randint(1, 4))
            lp.row({made: 1, left: -1} | ({} if stock is None else {stock: 1}), "E",
                   random.randint(0, 40 if stock is None else 160))
            lp.row({made: 1, runs: -2000}, "L", 0)
            period |= {made: 1, runs: 20}
            stock = left
    for period in periods:
        lp.row(period, "L", 110 * size)


def partition(lp: Program, random: Random, size: int) -> None:
    members = [[k] for k in range(size)]
    members += [random.sample(range(size), random.randint(3, 7)) for _ in range(30 * size)]
    columns = [lp.binary(random.randint(80, 120) * len(own) + 200) for own in members]
    for k in range(size):
        lp.row({x: 1 for x, own in zip(columns, members) if k in own}, "E", 1)


def cover(lp: Program, random: Random, size: int) -> None:
    columns = [lp.binary(random.randint(1, 100)) for _ in range(2 * size)]
    for _ in range(size):
        lp.row(dict.fromkeys(random.sample(columns, size // 10), 1), "G", 1)


def agents(lp: Program, random: Random, size: int) -> None:
    """Generalised assignment of `size` jobs."""
    loads: list[Terms] = [{} for _ in range(10)]
    for _ in range(size):
        choices = [lp.binary(random.randint(10, 50)) for _ in loads]
        lp.row(dict.fromkeys(choices, 1), "E", 1)
        for x, load in zip(choices, loads):
            load[x] = random.randint(5, 25)
    for load in loads:
        lp.row(load, "L", int(0.08 * sum(load.values())))


FAMILIES: dict[Callable[[Program, Random, int], None], tuple[int, ...]] = {
    job_shop: (6, 8), time_slots: (25, 40), tour: (18, 28), vehicles: (13, 17),
    colouring: (25, 40), stable_set: (80, 120), network: (12, 18), facilities: (20, 35),
    lot_sizes: (6, 12), partition: (30, 40), cover: (300, 500), agents: (50, 100)}


def family_writers() -> dict[str, Callable[[Path], None]]:
    def writer(build: Callable[[Program, Random, int], None], size: int) -> Callable[[Path], None]:
        def write(path: Path) -> None:
            program = Program()
            build(program, Random(size), size)
            program.write(path)
        return write
    return {f"{build.__name__.replace('_', '-')}-{size}": writer(build, size)
            for build, sizes in FAMILIES.items() for size in sizes}
