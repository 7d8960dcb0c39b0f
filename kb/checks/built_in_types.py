"""What the arguments of the predicates that the selector supplies hold, whatever the query is."""

from __future__ import annotations

from collections.abc import Iterable

from ..reading.rules import Literal

GRADES = ("no", "low", "med", "high")

# A typical value for each argument, or "_" where there is none.
_EXAMPLES = {
    "cref": ("o1", '"Concept"', '"Path"', "q1"),
    "default_class": ("o1", '"Concept"', "q1"),
    "default_path": ("o1", '"Path"', "q1"),
    "constructs": ("o1", '"Concept"', '"Path"'),
    "selects": ("o1", "equal", "_"),
    "occurs": ("o1", "_"),
    "joins": ("o1", "o2", "equal"),
    "calender_year": ("_", "2000"),
    "expected_rows": ("_", "q1", "1"),
    "shortfall": ("_", "q1", "1"),
    "feedback": ("_", "good", "1"),
    "reliable": ("_", "high"),
    "avg_download_time": ("_", "high"),
    "avg_down_time": ("_", "high"),
}


def supplied_value(variable: str, conditions: Iterable[Literal]) -> str | None:
    """A value of the kind that the selector gives to this variable, if it gives it any."""
    for atom in filter(None, (literal.positive_atom for literal in conditions)):
        if len(examples := _EXAMPLES.get(atom.predicate.name, ())) == len(atom.args):
            for argument, example in zip(atom.args, examples, strict=True):
                if argument == variable and example != "_":
                    return example
    return None
