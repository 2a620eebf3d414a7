"""A model that is edited and solved again, warm."""

from __future__ import annotations

from contextlib import contextmanager
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Callable, Iterable, Iterator, Mapping

from . import _core
from ._certificate import Vector
from ._expression import Relation, Variable
from ._model import Constraint, Model
from ._numbers import Bound, Exact, finite, interval
from ._solve import Method, Result, options_from, result_from


@dataclass(frozen=True)
class NewColumn:
    """As the arguments of `add_variable`."""

    name: str
    column: Mapping[Constraint | str, Exact]
    cost: Exact = 0
    lower: Bound = 0
    upper: Bound = None


@dataclass(frozen=True)
class TableauLine:
    """The nonzero entries, by name. A constraint stands for its activity."""

    columns: dict[str, Fraction]
    rows: dict[str, Fraction]


class Solver(Model):
    """A model that keeps its basis through edits. It starts as a copy, and takes the same handles.

    It serves one thread at a time, and refuses another while it solves.
    """

    def __init__(self, model: Model | None = None) -> None:
        self.__setstate__(Model.__getstate__(model or Model()))

    def solve(self, *, method: Method = "auto", exact_only: bool = False,
              time_limit: float | None = None, threads: int = 0, node_limit: int | None = None,
              gap: Exact | float | None = None) -> Result:
        """As `exactlp.solve`, from the last basis. An integer model is searched afresh."""
        options = options_from(method, exact_only, time_limit, threads, node_limit, gap)
        with self._running() as solver:
            answer = _core.resolve(solver, options, b"")
        return result_from(self._snapshot(), answer)

    def solve_by_generation(
            self, *, rows: Callable[[Result], Iterable[tuple[str, Relation]] | None] | None = None,
            columns: Callable[[Result], Iterable[NewColumn] | None] | None = None,
            retire_after: int = 20, time_limit: float | None = None) -> Result:
        """Solves, and adds what the callbacks return, until neither has anything.

        `rows` returns names and relations that the result's point or ray violates. `columns`
        returns those that improve on its prices, or break its Farkas proof. Each sees the model as
        `result.model`, and must leave the solver alone. What they add is removed once it has been
        idle for `retire_after` rounds, or never if that is 0; so find it by name.
        """
        width, height = self._native.column_count(), self._native.row_count()

        def seen(native: _core.Model, answer: _core.Answer) -> Result:
            model = Model._around(native)
            model._columns, model._rows = self._columns.branch(width), self._rows.branch(height)
            return result_from(model, answer)

        def new_rows(native: _core.Model, answer: _core.Answer) -> list[Any]:
            result = seen(native, answer)
            return [(name, *result.model._row_of(relation))
                    for name, relation in (rows and rows(result)) or ()]

        def new_columns(native: _core.Model, answer: _core.Answer) -> list[Any]:
            result = seen(native, answer)
            return [(new.name, *interval(new.lower, new.upper), finite(new.cost),
                     result.model._by_row(new.column))
                    for new in (columns and columns(result)) or ()]

        options = options_from("auto", False, time_limit, 0, None, None)
        with self._running() as solver:
            answer = _core.generate(solver, options, new_rows if rows else None,
                                    new_columns if columns else None, retire_after)
        return result_from(self._snapshot(), answer)

    def tableau_row(self, basic: Variable | Constraint) -> TableauLine:
        """In the last solve's basis: the basic member as a sum of multiples of the nonbasic."""
        return self._tableau_line(True, basic)

    def tableau_column(self, nonbasic: Variable | Constraint) -> TableauLine:
        """How every member changes as the nonbasic one rises by 1."""
        return self._tableau_line(False, nonbasic)

    def __setstate__(self, state: dict[str, Any]) -> None:
        """A copy starts cold."""
        self._solver: _core.Solver | None = _core.Solver(state["_native"])
        self._columns, self._rows = state["_columns"], state["_rows"]

    @property
    def _native(self) -> _core.Model:  # type: ignore[override]
        return self._editor().model()

    def _editor(self) -> _core.Solver:
        if self._solver is None:
            raise _core.Error("the solver is solving; a callback has the model as result.model")
        return self._solver

    @contextmanager
    def _running(self) -> Iterator[_core.Solver]:
        solver, self._solver = self._editor(), None
        try:
            yield solver
        finally:
            self._solver = solver

    def _tableau_line(self, is_row: bool, member: Variable | Constraint) -> TableauLine:
        index = (self.constraint(member).index if isinstance(member, Constraint)
                 else self.variable(member).index)
        parts = _core.tableau_line(self._editor(), is_row, isinstance(member, Constraint), index)
        columns, rows = (Vector(tuple(top), bottom) for top, bottom in parts)
        return TableauLine({v.name: value for v, value in zip(self.variables, columns) if value},
                           {c.name: value for c, value in zip(self.constraints, rows) if value})
