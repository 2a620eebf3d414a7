"""Whether another solver is right."""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Iterable, Literal, Mapping

from . import _core
from ._certificate import Certificate, Check, Status, Violation, certificate_from, checks_from
from ._files import Path, tell
from ._model import Model
from ._numbers import Exact, Number, finite, from_decimal

Rounded = Exact | float
Values = Mapping[str, Rounded] | Iterable[Rounded]
Verdict = Literal["confirmed", "within-tolerance", "refuted", "undecided"]
DIGITS_OF_A_FLOAT = 17


@dataclass(frozen=True)
class AsWritten:
    """The claim's point, with its numbers taken exactly as given, but its integers rounded."""

    objective: Fraction
    objective_error: Fraction | None  # Less the optimum, if the model has one.
    worst_violation: Violation | None  # None if the point is exactly feasible.
    failures: tuple[Check, ...]  # What rounding does not explain.

    @property
    def holds(self) -> bool:
        return not self.failures


@dataclass(frozen=True)
class DualVerdict:
    """It is true just if the claim's duals are confirmed."""

    verdict: Verdict
    reason: str
    failures: tuple[Check, ...]

    def __bool__(self) -> bool:
        return self.verdict == "confirmed"


@dataclass(frozen=True)
class Certification:
    """It is true just if the claim is confirmed, or within the tolerance."""

    verdict: Verdict
    reason: str
    truth: Certificate  # Verified. After a stop it is empty, or has an integer model's range.
    objective_error: Fraction | None
    failures: tuple[Check, ...]
    as_written: AsWritten | None = None  # If a point is claimed.
    duals: DualVerdict | None = None  # If duals are. They do not affect the verdict.
    # Of a point claimed for an integer model, or by a solver that stopped. None if not known.
    feasible: bool | None = None
    optimal: bool | None = None
    lower: Number = -math.inf  # The proven range of the optimum.
    upper: Number = math.inf
    nodes: int = 0

    def __bool__(self) -> bool:
        return self.verdict in ("confirmed", "within-tolerance")


def _in_order(values: Values | None, names: list[str]) -> list[Fraction] | None:
    if isinstance(values, str):
        raise _core.Error(f"values are numbers; for {values!r}, use status= or file=")
    if isinstance(values, Mapping):
        if unknown := sorted(map(repr, values.keys() - set(names))):
            raise _core.Error(f"the model has nothing named {unknown[0]}")
        values = [values.get(name, 0) for name in names]
    return None if values is None else [finite(value, from_decimal) for value in values]


def certify(model: Model, primal: Values | None = None, *, dual: Values | None = None,
            objective: Rounded | None = None,
            status: Status = "optimal",
            file: Path | None = None, tolerance: Rounded | None = None,
            time_limit: float | None = None, node_limit: int | None = None) -> Certification:
    """Confirms or refutes another solver's answer: its values, its status alone, or its file.

    Values are in the model's order, or by name with 0 for a name left out. Floats are welcome.
    With status="stopped", the claim is only that they are feasible.
    """
    if file is None:
        claim = claim_of(model, status, primal, dual, objective, DIGITS_OF_A_FLOAT)
    elif primal is None and dual is None and objective is None and status == "optimal":
        claim, notes = _core.read_claim(model._native, file)
        tell(notes)
    else:
        raise _core.Error("give either a file, or values and a status")
    return judge(model, claim, tolerance, time_limit, node_limit)


def _decimal(value: Rounded | None) -> Fraction | None:
    return None if value is None else finite(value, from_decimal)


def claim_of(model: Model, status: Status, primal: Values | None, dual: Values | None,
             objective: Rounded | None, digits: int) -> _core.Claim:
    """With `digits` 0, the values show how many they were rounded to."""
    return _core.Claim(status, _decimal(objective),
                       _in_order(primal, [v.name for v in model.variables]),
                       _in_order(dual, [c.name for c in model.constraints]), digits)


def judge(model: Model, claim: _core.Claim, tolerance: Rounded | None, time_limit: float | None,
          node_limit: int | None) -> Certification:
    verdict, reason, truth, error, checks, point, prices, feasible, optimal, nodes = _core.certify(
        model._native, claim, _decimal(tolerance), time_limit, node_limit)
    as_written = None
    if point is not None:
        value, excess, worst, failures = point
        as_written = AsWritten(value, excess, None if worst is None else Violation(*worst),
                               checks_from(failures))
    duals = None if prices is None else DualVerdict(prices[0], prices[1], checks_from(prices[2]))
    lower, upper = _core.range_of(model._native, truth)
    return Certification(verdict, reason, certificate_from(truth), error, checks_from(checks),
                         as_written, duals, feasible, optimal, lower, upper, nodes)
