"""An exact answer, as the floats that optlang gives."""

import math
from functools import cached_property
from typing import Any, Iterable

from ._numbers import Floats, Number, finite, reader_of, rounded
from ._solve import Result


class Answer:
    """The values are by variable or constraint, so they outlast renaming and other edits. Those
    that the status does not have are NaN."""

    def __init__(self, result: Result, variables: list[Any], constraints: list[Any],
                 maximizes: bool, floats: Floats) -> None:
        self.result = result
        self._variables, self._constraints, self._floats = variables, constraints, floats
        self._sign = 1 if maximizes else -1
        self._has_point = result.certificate.objective is not None
        self._has_prices = result.status == "optimal" and not result.model._native.has_integers()

    @cached_property
    def objective(self) -> float | None:
        """Rounded so that it is never better than the truth. Flux variability and its like make a
        constraint of this value, which the nearest float would often make infeasible."""
        truth = self.result.certificate.objective
        if truth is None:
            return None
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
