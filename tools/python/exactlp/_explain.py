"""A small model worked step by step, and the check of a book's steps."""

import html
import os
import tempfile
from dataclasses import dataclass
from typing import Literal

from . import _core
from ._files import Limits, Path
from ._model import Model

Form = Literal["full", "condensed", "dictionary", "revised", "inequality", "integer"]
Rule = Literal["dantzig", "bland", "lexicographic", "greatest-improvement", "steepest-edge",
               "random"]
Start = Literal["two-phase", "big-m", "bad-row", "dual"]


@dataclass(frozen=True, repr=False)
class Explanation:
    """It prints as text, and a notebook shows it as a page with buttons and a picture."""

    text: str
    markdown: str
    latex: str
    html: str

    def __repr__(self) -> str:
        return self.text

    def _repr_html_(self) -> str:
        # In a frame of its own, the page's styles and script leave the notebook alone.
        return ('<iframe sandbox="allow-scripts" style="width: 100%; height: 720px; border: 0" '
                f'srcdoc="{html.escape(self.html)}"></iframe>')


@dataclass(frozen=True)
class StepError:
    kind: Literal["entry", "pivot"]
    tableau: int  # From 1.
    line: int
    row: str  # For a pivot, the leaving variable.
    column: str  # For a pivot, the entering variable.
    found: str
    expected: str
    message: str


@dataclass(frozen=True)
class StepsReport:
    """It is true just if there is no error."""

    tableaux: int
    errors: list[StepError]
    reading: str  # The layout, signs and names that the steps were found to use.
    unchecked_lines: list[int]  # They look like data, but could not be checked.
    stops_early: bool  # The last tableau has a pivot left to make.
    needs_cut: bool  # It solves an integer model's LP, and is not whole.

    def __bool__(self) -> bool:
        return not self.errors


def check_steps(model: Model, file: Path | None = None, *, text: str | None = None,
                limits: Limits = Limits()) -> StepsReport:
    """Finds the misprints in tableaux, which are in a file or given as text."""
    if (file is None) == (text is None):
        raise _core.Error("give either a file or text")
    if file is not None:
        count, errors, *rest = _core.check_steps(model._native, file, limits)
        return StepsReport(count, [StepError(*error) for error in errors], *rest)
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "text")
        with open(path, "w", encoding="utf-8") as stream:
            stream.write(text or "")
        try:
            return check_steps(model, path, limits=limits)
        except _core.InputError as error:
            raise _core.InputError(str(error).replace(path, "text", 1)) from None


def explain(model: Model, *, method: Literal["simplex", "interior"] = "simplex",
            form: Form = "full", rule: Rule | None = None,
            start: Start = "two-phase") -> Explanation:
    """The options are those of `exactlp explain`."""
    if method == "simplex":
        return Explanation(*_core.explain_simplex(model._native, form, rule, start))
    if (method, form, rule, start) != ("interior", "full", None, "two-phase"):
        raise _core.Error("the method is simplex, or else interior with no form, rule or start")
    return Explanation(*_core.explain_interior(model._native))
