"""Which Python values count as exact numbers."""

import math
import numbers
from decimal import Decimal
from fractions import Fraction
from typing import Callable, Literal

from . import _core

Exact = int | Fraction | Decimal | str
Bound = Exact | float | None  # The float must be infinite. None is no bound.
Number = Fraction | float  # The float is infinite.
Floats = Literal["decimal", "binary"]  # What a float stands for.


def from_decimal(value: float) -> Fraction:
    """The shortest decimal that rounds to the float: 0.1 gives 1/10."""
    # NumPy's narrower floats print their own shortest decimal.
    return finite(str(value))


def from_binary(value: float) -> Fraction:
    """The value that the float holds: 0.1 gives 3602879701896397/2**55."""
    if not math.isfinite(value):
        raise _core.Error(f"{value} is not a finite number")
    return Fraction(*value.as_integer_ratio())


def reader_of(floats: Floats | None) -> Callable[[float], Fraction] | None:
    if floats not in ("decimal", "binary", None):
        raise _core.Error(f"floats is decimal or binary, not {floats!r}")
    return {"decimal": from_decimal, "binary": from_binary, None: None}[floats]


def rounded(value: Number) -> float:
    """The nearest float, which may be infinite."""
    try:
        return float(value)
    except OverflowError:
        return math.inf if value > 0 else -math.inf


def exact(value: object, from_float: Callable[[float], Fraction] | None = None) -> Number:
    """A finite float is taken only if `from_float` says what it stands for."""
    if isinstance(value, numbers.Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    if isinstance(value, (str, Decimal)):
        return _core.parse_number(str(value).strip())
    if not isinstance(value, numbers.Real):
        raise TypeError(f"{value!r} is not a number")
    if math.isinf(value):
        return float(value)
    if from_float is None:
        raise TypeError(f"the float {value} may not be the number that you mean; write "
                        f"Fraction('{value}'), or use exactlp.from_decimal or exactlp.from_binary")
    return from_float(value)  # type: ignore[arg-type]


def finite(value: object, from_float: Callable[[float], Fraction] | None = None) -> Fraction:
    number = exact(value, from_float)
    if not isinstance(number, Fraction):
        raise _core.Error(f"{value} is not a finite number")
    return number


def interval(lower: object, upper: object,
             from_float: Callable[[float], Fraction] | None = None) -> tuple[Number, Number]:
    return (-math.inf if lower is None else exact(lower, from_float),
            math.inf if upper is None else exact(upper, from_float))
