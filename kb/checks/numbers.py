"""Values that are no integers where a rule needs one.

clingo drops such a cost or such a rule without an error, and ranks any other value above every number.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from ...queries.facts import LARGEST_NUMBER
from ..reading.dependencies import Dependencies
from ..reading.descriptions import Description
from ..reading.knowledge import Knowledge
from ..reading.rules import Atom, Literal, Rule
from ..reading.terms import is_variable, variables_in
from .base_text import BaseText
from .built_in_types import GRADES, supplied_value
from .finding import Finding, nearest, suggestion
from .numeric_terms import LEVEL, OPERAND, SUMMAND, WEIGHT, ComparedTerms, IntegerUse, numeric_terms
from .possible_values import PossibleValues, ValueQuestion

_INTEGER = re.compile(r"-?\d+")
_CONSTANT = re.compile(r"_?[a-z][\w']*")
_EXTREMES = ("#inf", "#sup")  # the #min and #max of nothing, which compare as they should
_PLACEHOLDERS = (*GRADES, "none", "unknown")  # what a source may state in place of a number
_CONSEQUENCES = {
    WEIGHT: "the cost would be dropped",
    LEVEL: "the cost would be dropped",
    SUMMAND: "the sum would leave it out",
    OPERAND: "the arithmetic is undefined and the rule would not apply",
}


def check_numbers(knowledge: Knowledge, sources: Sequence[Description], base: BaseText) -> Iterator[Finding]:
    written = {rule.place for rule in (*base.background, *base.policy)}
    rules = [
        *(fact for facts in knowledge.facts.values() for fact in facts),
        *(rule for rule in knowledge.inputs if rule.place in written),
        *(rule.rule for rule in knowledge.policy.rules),
        *(Rule(None, each.body, each.place) for each in knowledge.policy.preferences),
    ]
    uses = [(rule, use) for rule in rules for use in numeric_terms(rule)]
    numbers = _Numbers(knowledge, base, rules, PossibleValues(knowledge, sources), [use for _, use in uses])
    # A sum's computed weight is met twice, as a summand and as an operand.
    reported: set[tuple[Rule, str]] = set()
    for rule, use in uses:
        key = rule, use.term if isinstance(use, IntegerUse) else use.text
        finding = numbers.integer(rule, use) if isinstance(use, IntegerUse) else numbers.comparison(rule, use)
        if finding and key not in reported:
            reported.add(key)
            yield finding


class _Numbers:
    """Judges each use. A whole body is grounded only where the atom that binds the variable gives cause."""

    def __init__(
        self,
        knowledge: Knowledge,
        base: BaseText,
        rules: Sequence[Rule],
        possible: PossibleValues,
        uses: Sequence[IntegerUse | ComparedTerms],
    ) -> None:
        self._knowledge, self._base, self._possible = knowledge, base, possible
        self._dependencies = Dependencies([rule for rule in rules if rule.body])
        self._feeds_costs = self._dependencies.upstream(
            each for rule in rules if rule.cost for each in rule.uses
        )
        questions = list(
            dict.fromkeys(
                _binding(term, use.conditions)
                for use in uses
                for term in ([use.term] if isinstance(use, IntegerUse) else [use.left, use.right])
                if is_variable(term)
            )
        )
        self._candidates = dict(zip(questions, possible.find(questions), strict=True))

    def integer(self, rule: Rule, use: IntegerUse) -> Finding | None:
        term, role, conditions = use
        if all(map(_is_integer, self._values(term, conditions))):
            return None
        if not is_variable(term):
            advice = self._no_const(term) if _CONSTANT.fullmatch(term) else ""
            return Finding.error(rule.place, f"the {role} {term} is no integer{advice}")
        found = self._rows([term], conditions, f"not {_integer_test(term)}")
        if not found and not self._candidates[_binding(term, conditions)]:
            found = [(value,) for value in self._values(term, conditions)]
        for (value,) in found[:1]:
            is_cost = rule.cost is not None or not self._feeds_costs.isdisjoint(rule.defines)
            message = f"the {role} {term} can be {value}{self._origin(rule, value)}, which is no integer"
            report = Finding.error if is_cost or self._is_undefined_const(value) else Finding.warning
            return report(rule.place, f"{message}, so {_CONSEQUENCES[role]}")
        return None

    def comparison(self, rule: Rule, use: ComparedTerms) -> Finding | None:
        for number, other in ((use.left, use.right), (use.right, use.left)):
            numbers = self._values(number, use.conditions)
            if other in GRADES and not use.is_equality and not any(map(_is_integer, numbers)):
                message = f"{use.text} compares grades by their spelling, so that high < low < med"
                return Finding.warning(rule.place, f"{message}; list the grades, as in reliable(S,(low;med))")
            if _CONSTANT.fullmatch(other):
                if self._is_meant_as_number(other, numbers, use):
                    message = f"{use.text} compares a number with the constant {other}"
                    return Finding.error(rule.place, message + self._no_const(other))
            elif (
                not use.is_equality
                and any(map(_is_integer, numbers))
                and not all(
                    _is_integer(each) or each in _EXTREMES for each in self._values(other, use.conditions)
                )
            ):
                tests = _integer_test(number), f"{LARGEST_NUMBER} < {other} < #sup"
                for (value,) in self._rows([other], use.conditions, *tests)[:1]:
                    is_slip = not is_variable(other) or self._is_undefined_const(value)
                    return (Finding.error if is_slip else Finding.warning)(
                        rule.place,
                        f"{use.text} compares a number with {value}{self._origin(rule, value)}, which is no "
                        f"integer and counts as greater than any{suggestion(value, self._base.constants)}",
                    )
        return None

    def _is_meant_as_number(self, constant: str, values: list[str], use: ComparedTerms) -> bool:
        """Constants may be ordered by name, and `Price != unknown` is a fair test of numbers too."""
        if not use.is_equality:
            return not values or any(map(_is_integer, values))
        is_computed = not (is_variable(use.left) or is_variable(use.right))
        is_test = constant in _PLACEHOLDERS or self._is_stated(constant)
        only_numbers = bool(values) and all(map(_is_integer, values))
        return only_numbers and (is_computed or not is_test or self._is_misspelt_const(constant))

    def _values(self, term: str, conditions: tuple[Literal, ...]) -> list[str]:
        """At least the known values of a term. If only the selector supplies any, a typical one."""
        if not is_variable(term):
            return [term]
        known = [value for (value,) in self._candidates[_binding(term, conditions)]]
        return known or list(filter(None, [supplied_value(term, conditions)]))

    def _rows(self, terms: list[str], conditions: tuple[Literal, ...], *tests: str) -> list[tuple[str, ...]]:
        question = ValueQuestion(tuple(terms), (*conditions, *map(Literal.comparison, tests)))
        return self._possible.find([question])[0]

    def _is_stated(self, constant: str) -> bool:
        return any(constant in atom.args for rule in self._base.rules for atom in _head_atoms(rule))

    def _is_undefined_const(self, value: str) -> bool:
        """Among the facts about sources, a constant is more likely to be a placeholder."""
        facts = (*self._base.descriptions, *self._base.defaults)
        is_data = value in _PLACEHOLDERS or any(
            value in atom.args[1:] for each in facts for atom in _head_atoms(each)
        )
        return self._is_misspelt_const(value) or bool(_CONSTANT.fullmatch(value) and not is_data)

    def _is_misspelt_const(self, value: str) -> bool:
        return bool(_CONSTANT.fullmatch(value) and nearest(value, self._base.constants))

    def _no_const(self, name: str) -> str:
        return f": no #const defines it{suggestion(name, self._base.constants)}"

    def _origin(self, rule: Rule, value: str) -> str:
        """Where the value is written."""
        upstream = self._dependencies.upstream(rule.uses)
        for other in self._base.rules:
            if any(atom.predicate in upstream and value in atom.args for atom in _head_atoms(other)):
                label = self._knowledge.folder.label(Path(other.place.file))
                return f" (from {other.head} in {label}:{other.place.line})"
        return ""


def _binding(variable: str, conditions: tuple[Literal, ...]) -> ValueQuestion:
    binders = [each for each in conditions if each.positive_atom and variable in each.outer]
    is_plain = bool(binders) and all(
        is_variable(arg) or not variables_in(arg) for arg in binders[-1].atoms[0].args
    )
    return ValueQuestion((variable,), (binders[-1],) if is_plain and len(binders) == 1 else conditions)


def _head_atoms(rule: Rule) -> tuple[Atom, ...]:
    return rule.head.atoms if rule.head else ()


def _integer_test(term: str) -> str:
    return f"#inf < {term} <= {LARGEST_NUMBER}"


def _is_integer(value: str) -> bool:
    return _INTEGER.fullmatch(value) is not None
