"""Whatever NumPy would take for an array, as lists. NumPy itself is not needed."""

import math
from typing import Any, Iterable, Mapping, NamedTuple, Set

from . import _core
from ._core import Error
from ._numbers import Floats, Number, exact, reader_of


def _is_numeric(value: Any) -> bool:
    return hasattr(value, "__array__") and value.__array__().dtype.kind in "biuf"


def _flat(array: Any, floats: Floats | None) -> list[Any]:
    """A NumPy array of numbers. Each keeps the precision of its type."""
    array = array.ravel()
    if array.dtype.kind == "f" and array.dtype.itemsize > 8:
        return list(array)
    if array.dtype.kind == "f" and array.dtype.itemsize < 8 and floats == "decimal":
        # A double keeps the few digits of a narrower float's own shortest decimal.
        array = array.astype(str).astype(float)
    entries: list[Any] = array.tolist()
    return entries


def _nested(value: Any, name: str) -> Any:
    """A list of such values, or one entry. Entries keep their types, and so their precision."""
    if hasattr(value, "__array__"):  # Iterating over a DataFrame would give its labels.
        array = value.__array__()
        if array.dtype.kind in "biu":
            return array.tolist()
        return [_nested(part, name) for part in array] if array.ndim > 0 else array[()]
    if isinstance(value, memoryview):
        return value.tolist()
    if isinstance(value, (Mapping, Set, bytes)):
        raise Error(f"{name} needs an array, not a {type(value).__name__}")
    is_sequence = hasattr(value, "__len__") and hasattr(value, "__getitem__")
    if isinstance(value, str) or not (is_sequence or isinstance(value, Iterable)):
        return value
    return [part if type(part) in (int, float) else _nested(part, name) for part in value]


def shaped(value: Any, name: str, floats: Floats | None) -> tuple[tuple[int, ...], list[Any]]:
    """The array's shape, and its entries row by row."""
    if _is_numeric(value):
        return value.__array__().shape, _flat(value.__array__(), floats)
    shape = []
    entries = [_nested(value, name)]
    while list in map(type, entries):
        if not all(isinstance(entry, list) and len(entry) == len(entries[0]) for entry in entries):
            raise Error(f"the rows of {name} differ in length")
        shape.append(len(entries[0]))
        entries = [item for entry in entries for item in entry]
    return tuple(shape), entries


def vector(value: Any, name: str, floats: Floats | None, size: int | None = None) -> list[Any]:
    """A row, a column or a single number. With a size, a single number stands for that many."""
    shape, entries = shaped(value, name, floats)
    if sum(length > 1 for length in shape) > 1:
        raise Error(f"{name} needs one dimension, but has the shape {shape}")
    if size is None or len(entries) == size:
        return entries
    if len(entries) != 1:
        raise Error(f"{name} needs {size} entries, or one for all, and has {len(entries)}")
    return entries * size


class Matrix(NamedTuple):
    height: int
    rows: list[int]
    columns: list[int]
    values: list[Any]  # Those in the same place add up.


def matrix(value: Any, name: str, floats: Floats | None, width: int) -> Matrix:
    """A SciPy sparse matrix, or a dense one. None has no rows."""
    if hasattr(value, "tocoo"):
        sparse = value.tocoo()
        shape, rows, columns = sparse.shape, sparse.row.tolist(), sparse.col.tolist()
        values = vector(sparse.data, name, floats)
    elif _is_numeric(value) and value.__array__().ndim == 2:
        array = value.__array__()
        places = array.nonzero()
        shape, rows, columns = array.shape, places[0].tolist(), places[1].tolist()
        values = _flat(array[places], floats)
    else:
        shape, entries = shaped([] if value is None else value, name, floats)
        kept = [k for k, entry in enumerate(entries) if entry != 0]
        rows, columns = [k // (width or 1) for k in kept], [k % (width or 1) for k in kept]
        values = [entries[k] for k in kept]
    if math.prod(shape) > 0 and shape[1:] != (width,):
        raise Error(f"{name} needs rows with one column for each of the {width} variables")
    return Matrix(shape[0] if shape[1:] == (width,) else 0, rows, columns, values)


def numbers(entries: list[Any], name: str, floats: Floats | None,
            missing: Number | None = None) -> _core.Array:
    """`missing` is what None stands for."""
    from_float = reader_of(floats)
    try:
        return _core.Array(entries, floats or "", missing, lambda entry: exact(entry, from_float))
    except (Error, TypeError) as error:
        raise type(error)(f"{name}: {error}") from None


def add_columns(model: _core.Model, names: list[str], lower: list[Any], upper: list[Any],
                costs: list[Any], integers: list[bool], floats: Floats | None) -> None:
    model.add_columns(names, numbers(lower, "a lower bound", floats, -math.inf),
                      numbers(upper, "an upper bound", floats, math.inf),
                      numbers(costs, "a cost", floats), integers)


def add_rows(model: _core.Model, names: list[str], lower: list[Any], upper: list[Any],
             entries: Matrix, floats: Floats | None) -> None:
    model.add_rows(names, numbers(lower, "a row's lower side", floats, -math.inf),
                   numbers(upper, "a row's upper side", floats, math.inf),
                   entries.rows, entries.columns, numbers(entries.values, "a coefficient", floats))
