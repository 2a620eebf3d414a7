"""Polyhedra by inequalities and by generators. At a time limit each raises TimeoutError."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import Iterable, Literal, Sequence

from . import _core
from ._files import Limits, Path, tell
from ._model import Model
from ._numbers import Exact, finite

Vectors = Sequence[Sequence[Exact]]


@dataclass(frozen=True)
class Halfspaces:
    """Each row is b and then a, and stands for b + a @ x >= 0, or == 0, as in cddlib's files."""

    dimension: int
    inequalities: Vectors = ()
    equations: Vectors = ()


@dataclass(frozen=True)
class Hull:
    """The convex hull of the points, plus the cone of the rays, plus the span of the lines."""

    dimension: int
    points: Vectors = ()
    rays: Vectors = ()
    lines: Vectors = ()


@dataclass(frozen=True)
class Membership:
    """It is true just if the point is inside."""

    is_inside: bool
    weights: dict[int, Fraction]  # If so: by place among the points, then the rays, then the lines.
    separator: list[Fraction]  # If not: b and a, with b + a @ x >= 0 on the hull alone.

    def __bool__(self) -> bool:
        return self.is_inside


@dataclass(frozen=True)
class Implication:
    """One side of a row or a column follows from other rows and bounds, by these multipliers."""

    kind: Literal["row", "column"]
    name: str
    side: Literal["lower", "upper"]
    rows: dict[str, Fraction]
    bounds: dict[str, Fraction]


@dataclass(frozen=True)
class Redundancy:
    rows: list[str]  # They can all be dropped together.
    proofs: list[Implication]


@dataclass(frozen=True)
class Dimension:
    dimension: int  # -1 if the model is infeasible.
    implied_equations: list[Implication]


def _plain(polyhedron: Halfspaces | Hull, *kinds: type) -> _core._Polyhedron:
    if not isinstance(polyhedron, kinds):
        raise TypeError(f"this needs {' or '.join(kind.__name__ for kind in kinds)}, not "
                        f"{type(polyhedron).__name__}")
    lists = ((polyhedron.points, polyhedron.rays, polyhedron.lines) if isinstance(polyhedron, Hull)
             else (polyhedron.inequalities, polyhedron.equations))
    return polyhedron.dimension, [[list(map(finite, row)) for row in rows] for rows in lists]


def _polyhedron(plain: _core._Polyhedron) -> Halfspaces | Hull:
    dimension, lists = plain
    return Halfspaces(dimension, *lists) if len(lists) == 2 else Hull(dimension, *lists)


def vertices(halfspaces: Halfspaces, *, limit: int = 1_000_000,
             time_limit: float | None = None) -> Hull:
    """One point of each minimal face, the extreme rays, and a basis of the lines.

    `limit` is on the vertices held at any one time.
    """
    dimension, lists = _core.enumerate(_plain(halfspaces, Halfspaces), limit, time_limit)
    return Hull(dimension, *lists)


def facets(hull: Hull, *, limit: int = 1_000_000, time_limit: float | None = None) -> Halfspaces:
    """The facets, and a basis of the equations."""
    dimension, lists = _core.enumerate(_plain(hull, Hull), limit, time_limit)
    return Halfspaces(dimension, *lists)


def polar_cone(polyhedron: Halfspaces | Hull) -> Halfspaces | Hull:
    """The y with y @ x <= 0 for every x in it. Halfspaces must be a cone."""
    return _polyhedron(_core.polar_cone(_plain(polyhedron, Halfspaces, Hull)))


def membership(hull: Hull, point: Iterable[Exact], *,
               time_limit: float | None = None) -> Membership:
    is_inside, weights, separator = _core.membership(_plain(hull, Hull), list(map(finite, point)),
                                                     time_limit)
    return Membership(is_inside, dict(weights), separator)


def redundant_rows(model: Model, *, time_limit: float | None = None) -> Redundancy:
    rows, proofs = _core.redundant_rows(model._native, time_limit)
    return Redundancy(rows, [Implication(*proof) for proof in proofs])


def dimension_of(model: Model, *, time_limit: float | None = None) -> Dimension:
    dimension, proofs = _core.dimension_of(model._native, time_limit)
    return Dimension(dimension, [Implication(*proof) for proof in proofs])


def halfspaces_of(model: Model) -> Halfspaces:
    dimension, lists = _core.halfspaces_of(model._native)
    return Halfspaces(dimension, *lists)


def model_of(halfspaces: Halfspaces) -> Model:
    """With the free variables x1, x2, ..., and no objective."""
    return Model._around(_core.model_of(_plain(halfspaces, Halfspaces)))


def read_polyhedron(path: Path, *, limits: Limits = Limits()) -> Halfspaces | Hull:
    """A .ine or .ext file."""
    plain, notes = _core.read_polyhedron(path, limits)
    tell(notes)
    return _polyhedron(plain)


def to_cdd(polyhedron: Halfspaces | Hull) -> str:
    """As cddlib and lrs read it."""
    return _core.to_cdd(_plain(polyhedron, Halfspaces, Hull))
