"""A small model worked step by step."""

import html
from dataclasses import dataclass
from typing import Literal

from . import _core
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


def explain(model: Model, *, method: Literal["simplex", "interior"] = "simplex",
            form: Form = "full", rule: Rule | None = None,
            start: Start = "two-phase") -> Explanation:
    """The options are those of `exactlp explain`."""
    if method == "simplex":
        return Explanation(*_core.explain_simplex(model._native, form, rule, start))
    if (method, form, rule, start) != ("interior", "full", None, "two-phase"):
        raise _core.Error("the method is simplex, or else interior with no form, rule or start")
    return Explanation(*_core.explain_interior(model._native))
