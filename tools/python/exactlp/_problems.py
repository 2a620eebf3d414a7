"""Classic problems, each with its LP and a verified certificate. Everything is counted from 0.

A table is an array, or a `Table`. None in it is a forbidden pair. Floats are refused unless
`floats` says what they stand for. What goes with a proof is empty unless that is optimal.
"""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Iterable, Literal, NamedTuple

from . import _arrays, _core
from ._certificate import certificate_from
from ._files import Limits, Path, tell
from ._model import Model
from ._numbers import Bound, Exact, Floats, exact, finite, reader_of
from ._solve import Proven

Cells = list[list[Fraction | None]]


@dataclass(frozen=True)
class Table:
    """A transport table has its supplies as its last column, and its demands as its last row."""

    cells: Cells
    row_labels: list[str]
    column_labels: list[str]


class Arc(NamedTuple):
    tail: int
    head: int
    upper: Bound = None
    lower: Exact = 0
    cost: Exact = 0


@dataclass(frozen=True)
class Network:
    """With `terminals`, a source and a sink, it asks for a maximum flow. Otherwise it asks for the
    cheapest flow that meets the `supplies`, which are by node, and negative for a demand."""

    arcs: Iterable[Arc]
    supplies: Iterable[Exact] = ()
    terminals: tuple[int, int] | None = None


@dataclass(frozen=True)
class Plan(Proven):
    shipments: dict[tuple[int, int], Fraction]  # The nonzero ones, by row and column.
    row_prices: list[Fraction]
    column_prices: list[Fraction]


@dataclass(frozen=True)
class Game(Proven):
    """Its objective is the value to the row player."""

    row_strategy: list[Fraction]
    column_strategy: list[Fraction]
    saddle_point: tuple[int, int] | None


@dataclass(frozen=True)
class Flow(Proven):
    flows: list[Fraction]  # By arc.
    prices: list[Fraction]  # By node.
    source_side: list[int]  # Of a minimum cut, for a maximum flow.


@dataclass(frozen=True)
class Tour(Proven):
    tour: list[int]  # After a stop, the shortest that was found.


@dataclass(frozen=True)
class SubtourBound(Proven):
    tour: list[int]  # If the solution is whole, a shortest tour.
    edges: dict[tuple[int, int], Fraction]  # The nonzero ones.


def _cells(table: Any, name: str, floats: Floats | None) -> Cells:
    given = table.cells if isinstance(table, Table) else table
    shape, entries = _arrays.shaped(given, name, floats)
    if len(shape) != 2:
        raise _core.Error(f"{name} needs two dimensions, but has the shape {shape}")
    from_float = reader_of(floats)
    values = [None if entry is None else finite(entry, from_float) for entry in entries]
    return [values[i * shape[1]:(i + 1) * shape[1]] for i in range(shape[0])]


def _answer(plain: tuple[Any, ...]) -> tuple[Any, ...]:
    return (Model._around(plain[0]), certificate_from(plain[1]), *plain[2:])


def transport(costs: Any, supplies: Any = None, demands: Any = None, *,
              floats: Floats | None = None, time_limit: float | None = None) -> Plan:
    """If the totals differ, the smaller is shipped in full. A `Table` needs no more arguments."""
    cells = _cells(costs, "costs", floats)
    if isinstance(costs, Table) != (supplies is None) or (supplies is None) != (demands is None):
        raise _core.Error("give costs, supplies and demands, or else a Table")
    if not isinstance(costs, Table):
        from_float = reader_of(floats)
        wanted = _arrays.vector(demands, "demands", floats, len(cells[0]) if cells else 0)
        for row, supply in zip(cells, _arrays.vector(supplies, "supplies", floats, len(cells))):
            row.append(finite(supply, from_float))
        cells.append([*(finite(demand, from_float) for demand in wanted), None])
    return Plan(*_answer(_core.plan(cells, False, False, time_limit)))


def assign(costs: Any, *, maximize: bool = False, floats: Floats | None = None,
           time_limit: float | None = None) -> Plan:
    """Each row, or each column if they are fewer, gets one partner."""
    return Plan(*_answer(_core.plan(_cells(costs, "costs", floats), True, maximize, time_limit)))


def solve_game(payoffs: Any, *, floats: Floats | None = None,
               time_limit: float | None = None) -> Game:
    """A zero-sum game, by its payoffs to the row player."""
    return Game(*_answer(_core.solve_game(_cells(payoffs, "payoffs", floats), time_limit)))


def solve_flow(network: Network, *, floats: Floats | None = None,
               time_limit: float | None = None) -> Flow:
    from_float = reader_of(floats)
    arcs = [(tail, head, math.inf if upper is None else exact(upper, from_float),
             finite(lower, from_float), finite(cost, from_float))
            for tail, head, upper, lower, cost in (Arc(*arc) for arc in network.arcs)]
    supplies = [finite(supply, from_float) for supply in network.supplies]
    if network.terminals and not supplies:
        supplies = [Fraction(0)] * (1 + max(*network.terminals, *(max(arc[:2]) for arc in arcs)))
    return Flow(*_answer(_core.solve_flow(supplies, arcs, network.terminals, time_limit)))


def _distances(distances: Any, floats: Floats | None) -> list[list[Fraction]]:
    from_float = reader_of(floats)
    rows = [_arrays.vector(row, "distances", floats)
            for row in (distances.__array__() if hasattr(distances, "__array__") else distances)]
    if all(len(row) == len(rows) for row in rows):
        if any(row[j] != rows[j][i] for i, row in enumerate(rows) for j in range(i)):
            raise _core.Error("the distances must be symmetric")
        rows = [row[:i] for i, row in enumerate(rows)]
    return [[finite(distance, from_float) for distance in row] for row in rows]


def shortest_tour(distances: Any, *, floats: Floats | None = None,
                  time_limit: float | None = None) -> Tour:
    """The distances are a symmetric square, or its rows to the left of the diagonal."""
    return Tour(*_answer(_core.shortest_tour(_distances(distances, floats), time_limit)))


def subtour_bound(distances: Any, *, floats: Floats | None = None,
                  time_limit: float | None = None) -> SubtourBound:
    """The LP bound on a tour's length."""
    return SubtourBound(*_answer(_core.subtour_bound(_distances(distances, floats), time_limit)))


def read_table(path: Path, kind: Literal["transport", "assignment", "game"], *,
               limits: Limits = Limits()) -> Table:
    cells, rows, columns, notes = _core.read_table(path, kind, limits)
    tell(notes)
    return Table(cells, rows, columns)


def read_dimacs(path: Path, *, limits: Limits = Limits()) -> Network:
    arcs, supplies, terminals, notes = _core.read_dimacs(path, limits)
    tell(notes)
    return Network([Arc(*arc) for arc in arcs], supplies, terminals)


def read_tsplib(path: Path, *, limits: Limits = Limits()) -> list[list[Fraction]]:
    """Row i has the distances to the cities before it."""
    distances, notes = _core.read_tsplib(path, limits)
    tell(notes)
    return distances
