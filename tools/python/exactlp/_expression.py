"""Expressions and relations, so that a caller's code reads like the problem."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Iterable, NoReturn

from ._core import Error
from ._numbers import Bound, Exact, Number, finite, interval

Key = tuple[int, int]  # A column's index, and the number of the model that added it.
Monomial = tuple[Key, ...]  # No, one or two columns, in order.


class Expression:
    """A polynomial of degree at most two in one model's variables. It never changes."""

    __array_ufunc__ = None  # A NumPy scalar on the left then leaves the operation to us.

    def __init__(self, constant: Exact = 0) -> None:
        self._terms: dict[Monomial, Fraction] = {(): finite(constant)}

    def __add__(self, other: Operand) -> Expression:
        return total((self, other))

    def __radd__(self, other: Exact) -> Expression:
        return total((self, other))

    def __sub__(self, other: Operand) -> Expression:
        return total((self, -expression_of(other)))

    def __rsub__(self, other: Exact) -> Expression:
        return total((-self, other))

    def __neg__(self) -> Expression:
        return self * -1

    def __mul__(self, other: Operand) -> Expression:
        factor = expression_of(other)
        product = Expression()
        for left, a in self._terms.items():
            for right, b in factor._terms.items():
                if a and b:
                    product._add_term(tuple(sorted(left + right)), a * b)
        return product

    def __rmul__(self, other: Exact) -> Expression:
        return self * other

    def __truediv__(self, divisor: Exact) -> Expression:
        return self * (1 / finite(divisor))

    def __pow__(self, exponent: int) -> Expression:
        if exponent != 2:
            raise Error("the only power of an expression is 2")
        return self * self

    def __le__(self, other: Operand) -> Relation:
        return Relation(-math.inf, self - other, Fraction(0))

    def __ge__(self, other: Operand) -> Relation:
        return Relation(Fraction(0), self - other, math.inf)

    def __eq__(self, other: Operand) -> Relation:  # type: ignore[override]
        return Relation(Fraction(0), self - other, Fraction(0))

    def _add_term(self, monomial: Monomial, coefficient: Fraction) -> None:
        if len(monomial) > 2:
            raise Error("a term may have at most two variables")
        known = self._terms.get(monomial)
        self._terms[monomial] = coefficient if known is None else known + coefficient

    def _of_degree(self, degree: int) -> list[tuple[Monomial, Fraction]]:
        return [(key, value) for key, value in self._terms.items() if len(key) == degree and value]


Operand = Expression | Exact


class Variable(Expression):
    """A column of a model. It comes from `Model.add_variable`, and may be a dictionary's key."""

    def __init__(self, owner: int, index: int, name: str) -> None:
        super().__init__()
        self._terms[((index, owner),)] = Fraction(1)
        self._owner = owner
        self.index = index
        self.name = name

    def __hash__(self) -> int:
        return id(self)

    def __repr__(self) -> str:
        return f"Variable({self.name!r})"


@dataclass(frozen=True, eq=False)
class Relation:
    """lower <= expression <= upper."""

    lower: Number
    expression: Expression
    upper: Number

    def __bool__(self) -> NoReturn:
        # Python would otherwise keep just one half of 1 <= x <= 5, without a word.
        raise TypeError("a relation is not true or false; write a range as between(1, x, 5)")


def expression_of(operand: Operand) -> Expression:
    return operand if isinstance(operand, Expression) else Expression(operand)


def total(operands: Iterable[Operand]) -> Expression:
    """The sum, in time that follows its length. The built-in `sum` takes the square of that."""
    result = Expression()
    for operand in map(expression_of, operands):
        for monomial, coefficient in operand._terms.items():
            result._add_term(monomial, coefficient)
    return result


def between(lower: Bound, expression: Operand, upper: Bound) -> Relation:
    """A ranged row."""
    least, most = interval(lower, upper)
    return Relation(least, expression_of(expression), most)
