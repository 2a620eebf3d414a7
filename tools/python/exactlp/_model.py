"""A model, built a variable and a constraint at a time."""

from __future__ import annotations

import uuid
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Iterable, Mapping

from . import _arrays, _core
from ._expression import Expression, Key, Operand, Relation, Variable, expression_of
from ._numbers import Bound, Exact, Floats, Number, finite, interval


@dataclass(frozen=True)
class Constraint:
    """A row of a model. It comes from `Model.add_constraint`."""

    _owner: int = field(repr=False)
    index: int
    name: str


class _Owners:
    """Who added each row, or each column. A copy shares the past, and has its own future."""

    def __init__(self) -> None:
        self._starts = [(0, uuid.uuid4().int)]  # Each first index, and its owner.

    def of(self, index: int) -> int:
        return next(owner for first, owner in reversed(self._starts) if first <= index)

    def checked(self, key: Key, count: int) -> int:
        index, owner = key
        if index >= count or self.of(index) != owner:
            raise _core.Error("this variable or constraint belongs to another model, or has been "
                              "moved by a removal")
        return index

    def branch(self, count: int) -> _Owners:
        other = _Owners()
        other._starts = [start for start in self._starts if start[0] < count]
        other._starts.append((count, uuid.uuid4().int))
        return other


class Model:
    """Minimise or maximise an objective subject to constraints and bounds.

    An empty name stands for R1, R2, ... or C1, C2, ... by position. Wherever a variable or a
    constraint is asked for, its name will do. A copy takes the original's variables too.
    """

    def __init__(self) -> None:
        self._native = _core.Model()
        self._columns = _Owners()
        self._rows = _Owners()

    @staticmethod
    def from_arrays(costs: Any, matrix: Any = None, row_lower: Any = None, row_upper: Any = None, *,
                    lower: Any = 0, upper: Any = None, integer: Any = False, maximize: bool = False,
                    floats: Floats | None = None, row_names: Iterable[str] | None = None,
                    column_names: Iterable[str] | None = None) -> Model:
        """row_lower <= matrix @ x <= row_upper, with lower <= x <= upper.

        The matrix is dense, or one of SciPy's sparse ones. A single bound, side or `integer` stands
        for all. Floats are refused unless `floats` says what they stand for.
        """
        objective = _arrays.vector(costs, "costs", floats)
        entries = _arrays.matrix(matrix, "matrix", floats, len(objective))
        n, m = len(objective), entries.height
        model = Model()
        _arrays.add_columns(
            model._native, _names(column_names, "column_names", n),
            _arrays.vector(lower, "lower", floats, n), _arrays.vector(upper, "upper", floats, n),
            objective, list(map(bool, _arrays.vector(integer, "integer", floats, n))), floats)
        _arrays.add_rows(
            model._native, _names(row_names, "row_names", m),
            _arrays.vector(row_lower, "row_lower", floats, m),
            _arrays.vector(row_upper, "row_upper", floats, m), entries, floats)
        model._native.set_maximize(bool(maximize))
        return model

    def add_variable(self, name: str = "", *, lower: Bound = 0, upper: Bound = None,
                     cost: Exact = 0, integer: bool = False,
                     column: Mapping[Constraint | str, Exact] | None = None) -> Variable:
        """With `integer` it must be whole, and so with `upper=1` too it is binary.

        `column` gives its coefficients in constraints that exist already.
        """
        whole = bool(integer)
        index = self._editor().add_column(name, *interval(lower, upper), finite(cost),
                                          self._by_row(column or {}))
        self._editor().set_integer(index, whole)
        return self._variable(index)

    def add_constraint(self, name: str, relation: Relation) -> Constraint:
        return self._constraint(self._editor().add_row(name, *self._row_of(relation)))

    def remove_variables(self, variables: Iterable[Variable | str]) -> None:
        """Later variables move down. Their names stay, and `variable` gives their new handles."""
        indices = [self.variable(variable).index for variable in _several(variables)]
        self._editor().remove_columns(indices)
        if indices:
            self._columns = self._columns.branch(min(indices))

    def remove_constraints(self, constraints: Iterable[Constraint | str]) -> None:
        """As `remove_variables`."""
        indices = [self.constraint(constraint).index for constraint in _several(constraints)]
        self._editor().remove_rows(indices)
        if indices:
            self._rows = self._rows.branch(min(indices))

    def minimize(self, objective: Operand) -> None:
        self._set_objective(False, objective)

    def maximize(self, objective: Operand) -> None:
        self._set_objective(True, objective)

    def set_bounds(self, variable: Variable | str, lower: Bound, upper: Bound) -> None:
        self._editor().set_bounds(self.variable(variable).index, *interval(lower, upper))

    def set_sides(self, constraint: Constraint | str, lower: Bound, upper: Bound) -> None:
        self._editor().set_sides(self.constraint(constraint).index, *interval(lower, upper))

    def set_cost(self, variable: Variable | str, cost: Exact) -> None:
        self._editor().set_cost(self.variable(variable).index, finite(cost))

    def set_coefficient(self, constraint: Constraint | str, variable: Variable | str,
                        value: Exact) -> None:
        self._editor().set_coefficient(self.constraint(constraint).index,
                                       self.variable(variable).index, finite(value))

    def set_integer(self, variable: Variable | str, integer: bool = True) -> None:
        self._editor().set_integer(self.variable(variable).index, bool(integer))

    def is_integer(self, variable: Variable | str) -> bool:
        return self._native.is_integer(self.variable(variable).index)

    def variable(self, name: Variable | str) -> Variable:
        if isinstance(name, Variable):
            return self._variable(self._column((name.index, name._owner)))
        return self._variable(_found(self._native.find_column(name), "variable", name))

    def constraint(self, name: Constraint | str) -> Constraint:
        if isinstance(name, Constraint):
            key = (name.index, name._owner)
            return self._constraint(self._rows.checked(key, self._native.row_count()))
        return self._constraint(_found(self._native.find_row(name), "constraint", name))

    @property
    def variables(self) -> list[Variable]:
        return [self._variable(j) for j in range(self._native.column_count())]

    @property
    def constraints(self) -> list[Constraint]:
        return [self._constraint(i) for i in range(self._native.row_count())]

    def __getstate__(self) -> dict[str, object]:
        """For copying and pickling alike."""
        return {"_native": self._native.copy(),
                "_columns": self._columns.branch(self._native.column_count()),
                "_rows": self._rows.branch(self._native.row_count())}

    def __eq__(self, other: object) -> bool:
        """The same names, order, numbers and integers."""
        return isinstance(other, Model) and self._native.equals(other._native)

    def __repr__(self) -> str:
        return (f"<{type(self).__name__}: {self._native.row_count()} rows, "
                f"{self._native.column_count()} columns>")

    @staticmethod
    def _around(native: _core.Model) -> Model:
        model = Model()
        model._native = native
        return model

    def _snapshot(self) -> Model:
        """A copy, and a plain Model even if this is a Solver."""
        model = Model.__new__(Model)
        model.__dict__ = Model.__getstate__(self)
        return model

    def _editor(self) -> _core.Model | _core.Solver:
        return self._native

    def _row_of(self, relation: Relation) -> tuple[Number, Number, list[tuple[int, Fraction]]]:
        if not isinstance(relation, Relation):
            raise TypeError("a constraint is a name and a relation, as in ('c', x + y <= 1)")
        body = relation.expression
        if body._of_degree(2):
            raise _core.Error("quadratic constraints are not supported")
        constant = body._terms[()]
        return _less(relation.lower, constant), _less(relation.upper, constant), self._linear(body)

    def _by_row(self, values: Mapping[Constraint | str, Exact]) -> list[tuple[int, Fraction]]:
        return [(self.constraint(row).index, finite(value)) for row, value in values.items()]

    def _column(self, key: Key) -> int:
        return self._columns.checked(key, self._native.column_count())

    def _linear(self, body: Expression) -> list[tuple[int, Fraction]]:
        return [(self._column(key), value) for (key,), value in body._of_degree(1)]

    def _variable(self, index: int) -> Variable:
        return Variable(self._columns.of(index), index, self._native.column_name(index))

    def _constraint(self, index: int) -> Constraint:
        return Constraint(self._rows.of(index), index, self._native.row_name(index))

    def _set_objective(self, maximize: bool, objective: Operand) -> None:
        body = expression_of(objective)
        products = [(self._column(first), self._column(second), value)
                    for (first, second), value in body._of_degree(2)]
        self._editor().set_objective(maximize, body._terms[()], self._linear(body), products)


def _names(names: Iterable[str] | None, label: str, count: int) -> list[str]:
    listed = [""] * count if names is None else list(names)
    if len(listed) != count:
        raise _core.Error(f"{label} needs {count} names, and has {len(listed)}")
    return listed


def _several(members: Iterable[Any]) -> Iterable[Any]:
    if isinstance(members, str):
        raise TypeError(f"give a list, as in [{members!r}]")
    return members


def _found(index: int, noun: str, name: str) -> int:
    if index < 0:
        raise _core.Error(f"the model has no {noun} {name!r}")
    return index


def _less(side: Number, constant: Fraction) -> Number:
    # Python would turn the constant into a float to subtract it from an infinity, and may overflow.
    return side if isinstance(side, float) else side - constant
