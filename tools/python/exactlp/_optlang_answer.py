"""An exact answer, as the floats that optlang gives."""

import math
from functools import cached_property
from typing import Any, Iterable

from . import _core
from ._model import Model
from ._numbers import Floats, Number, finite, reader_of, rounded
from ._solve import Result, result_from


class Answer:
    """The values are by variable or constraint, so they outlast renaming and other edits. Those
    that the status does not have are NaN."""

    def __init__(self, answer: _core.Answer, model: _core.Model, variables: list[Any],
                 constraints: list[Any], maximizes: bool, floats: Floats) -> None:
        self.status = answer.status()
        self._answer, self._model, self._floats = answer, model, floats
        self._variables, self._constraints = variables, constraints
        self._sign = 1 if maximizes else -1
        self._has_point = answer.has_point()

    @cached_property
    def result(self) -> Result:
        return result_from(Model._around(self._model.copy()), self._answer)

    @property
    def _has_prices(self) -> bool:
        return self.status == "optimal" and not self._model.has_integers()

    @cached_property
    def objective(self) -> float | None:
        """Rounded so that it is never better than the truth. Flux variability and its like make a
        constraint of this value, which the nearest float would often make infeasible."""
        if not self._has_point:
            return None
        truth = self._answer.objective()
        value, sign = rounded(truth), self._sign
        if math.isfinite(value) and sign * (finite(value, reader_of(self._floats)) - truth) > 0:
            return math.nextafter(value, -sign * math.inf)
        return value

    @cached_property
    def values(self) -> dict[int, float]:
        return _by_member(self._variables, self.result.certificate.primal, self._has_point)

    @cached_property
    def activities(self) -> dict[int, float]:
        exact = self.result._rows()[0] if self._has_point else []
        return _by_member(self._constraints, exact, self._has_point)

    @cached_property
    def reduced_costs(self) -> dict[int, float]:
        exact = self.result._reduced_costs() if self._has_prices else []
        return _by_member(self._variables, exact, self._has_prices)

    @cached_property
    def duals(self) -> dict[int, float]:
        return _by_member(self._constraints, self.result.certificate.dual, self._has_prices)


def _by_member(members: list[Any], values: Iterable[Number], exist: bool) -> dict[int, float]:
    return (dict(zip(map(id, members), map(rounded, values))) if exist
            else dict.fromkeys(map(id, members), math.nan))
