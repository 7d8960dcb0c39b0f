"""What follows from selecting a source, compiled so that one grounding tells it for every candidate."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from ..reading.dependencies import Dependencies
from ..reading.policy import Policy, PolicyRule, RuleKind
from ..reading.rules import PLAIN, STEP, Atom, Literal, Predicate, Rule, Writer, as_tuple
from ..reading.terms import is_variable, variables_in
from ..reading.vocabulary import EXCLUDED, QUERY_DESCRIPTION, QUERY_SOURCE
from .evaluation import payment_terms

EVERYONE = "__all"
"""Stands for the source and the query where a weak constraint mentions neither."""

_SMALL_WEIGHT = 1000  # as in direct.lp
_SUPPOSED = ("__Chosen", "__Asked")


@dataclass(frozen=True)
class _Supposing(Writer):
    """Gives each consequence the candidate whose selection is supposed as a further argument."""

    consequences: frozenset[Predicate] = frozenset()

    def atom(self, atom: Atom, step: str = STEP) -> str:
        if atom.predicate in self.consequences:
            return "__if_" + PLAIN.atom(atom._replace(args=(step, _SUPPOSED[0], *atom.args)))
        return super().atom(atom, step)


class Consequences:
    """`support` is the policy's auxiliary rules and constraints."""

    def __init__(self, policy: Policy, support: list[Rule]) -> None:
        self._policy = policy
        self._predicates = Dependencies(support).downstream([QUERY_SOURCE])
        self._rules = [rule for rule in support if self.include(rule)]
        self.only_rank = not (
            EXCLUDED in self._predicates
            or Dependencies(self._rules).undecided()
            or any(EXCLUDED in rule.rule.uses for rule in policy.rules)
            or any(self._bears_on_the_order(rule) for rule in policy.rules if rule.is_ordered)
        )
        """Whether they can cost or discard a candidate, but cannot change which rules apply."""
        weak = [rule.rule for rule in policy.of_kind(RuleKind.WEAK)]
        self._are_supposed = bool(self._rules) or any(self._payer(rule) == _SUPPOSED for rule in weak)
        self._share_tuples = any(
            rule.cost and rule.cost.terms and self._payer(rule)[1] not in (EVERYONE, *rule.cost.terms)
            for rule in weak
        )

    def include(self, rule: Rule) -> bool:
        return not self._predicates.isdisjoint([*rule.uses, *rule.defines])

    def are_exact_for(self, selections: int) -> bool:
        """Only one selection can be supposed. Two may share a stated tuple, which is then paid once."""
        return selections == 1 or not (self._are_supposed or (self._share_tuples and selections > 1))

    def compiled(self, plain: Writer) -> Iterator[str]:
        """The rules for the later parts of direct.lp."""
        writer = _Supposing(plain.per_query, self._predicates)
        supposed = _candidate(_SUPPOSED)
        yield f"#program rank({STEP})."
        if self._are_supposed:
            yield f"{writer.atom(Atom(QUERY_SOURCE, _SUPPOSED))} :- {supposed}."
        for rule in self._rules:
            head = writer.literal(rule.head) if rule.head else f"__discarded({STEP},{','.join(_SUPPOSED)})"
            yield writer.derive(head, rule.body, supposed)
        weak = self._policy.of_kind(RuleKind.WEAK)
        summed = {rule.number: rule for rule in weak if self._is_plain(rule.rule)}
        yield from (
            line for rule in weak if rule.number not in summed for line in self._payment(rule, writer)
        )
        yield f"#program itemise({STEP})."
        yield from (line for rule in summed.values() for line in self._payment(rule, writer))
        yield f"#program total({STEP})."
        yield from self._sums(summed.values(), writer)

    def _bears_on_the_order(self, rule: PolicyRule) -> bool:
        if rule.kind is RuleKind.CORE:
            return not self._predicates.isdisjoint(rule.rule.uses)
        return self.include(rule.rule)

    def _payer(self, rule: Rule) -> tuple[str, ...]:
        """The source and the query that a weak constraint charges."""
        looks = [literal for literal in rule.body if literal.predicates & self._predicates]
        if len(looks) == 1 and (atom := looks[0].positive_atom) and atom.predicate == QUERY_SOURCE:
            return atom.args
        return _SUPPOSED if looks else (EVERYONE, EVERYONE)

    def _is_plain(self, rule: Rule) -> bool:
        """Whether a weak constraint can stand inside a sum, so that its instances need no atoms."""
        assert rule.cost is not None
        return (
            rule.cost.level.isdigit()
            and rule.cost.weight.isdigit()
            and int(rule.cost.weight) <= _SMALL_WEIGHT
            and all(literal.atom or not literal.atoms for literal in rule.body)
            and self._payer(rule) not in (_SUPPOSED, (EVERYONE, EVERYONE))
            and self._counted(rule) is None
        )

    def _sums(self, rules: Iterable[PolicyRule], writer: Writer) -> Iterator[str]:
        elements: dict[str, list[str]] = defaultdict(list)
        for rule in rules:
            assert rule.rule.cost is not None
            weight, level, stated = rule.rule.cost
            body = [part for part in rule.rule.body if QUERY_SOURCE not in part.predicates]
            payer = self._payer(rule.rule)
            conditions = list(map("{} = {}".format, payer, _SUPPOSED))
            variables = set(rule.rule.variables).difference(payer)
            for place, literal in enumerate(body):
                # The query's own repeats, such as the paths through one concept, are counted once for all.
                lone = _lone_variables(literal, rule.rule) if literal.predicates <= QUERY_DESCRIPTION else []
                if lone and not stated:
                    times = f"__Times{place}"
                    *counting, counted = _counting(f"({rule.number},{place})", literal, lone, times, writer)
                    yield from counting
                    conditions.append(counted)
                    weight, variables = f"{weight}*{times}", variables.difference(lone)
                else:
                    conditions.append(writer.literal(literal))
            terms = (
                payment_terms(rule, self._policy)[0]
                if stated
                else f"{rule.number},{as_tuple(sorted(variables))}"
            )
            elements[level].append(f"{weight},{terms} : {', '.join(conditions)}")
        for level, summed in elements.items():
            head = f"__sum({STEP},{','.join(_SUPPOSED)},{level},__Sum)"
            yield f"{head} :- {_candidate(_SUPPOSED)}; __Sum = #sum {{ {'; '.join(summed)} }}."

    def _payment(self, rule: PolicyRule, writer: Writer) -> Iterator[str]:
        payer = self._payer(rule.rule)
        given = [] if payer[0] == EVERYONE else [_candidate(payer)]
        times, counted = "1", self._counted(rule.rule)
        if counted is not None:
            witness, rest = counted.atoms[0].args[0], [part for part in rule.rule.body if part is not counted]
            times = "__Times"
            *counting, condition = _counting(str(rule.number), counted, [witness], times, writer)
            yield from counting
            given.append(condition)
            kept = Literal((), 0, "#true", counted.outer - {witness})  # its other variables stay in the tuple
            rule = replace(rule, rule=replace(rule.rule, body=(*rest, kept)))
        terms, tests = payment_terms(rule, self._policy)
        body = [part for part in rule.rule.body if payer == _SUPPOSED or QUERY_SOURCE not in part.predicates]
        yield writer.derive(f"__pays({STEP},{','.join(payer)},{terms},{times})", [*body, *tests], *given)

    def _counted(self, rule: Rule) -> Literal | None:
        """A literal that only multiplies the instances, as `covers(S1,T,high)` does in the paper's w1.

        Counting its matches takes the place of an instance for each pair of sources.
        """
        if rule.cost is None or rule.cost.terms:
            return None
        for literal in rule.body:
            if literal.predicates.isdisjoint(self._predicates | QUERY_DESCRIPTION):
                lone = _lone_variables(literal, rule)
                if lone and lone[0] == literal.atoms[0].args[0]:
                    return literal
        return None


def _lone_variables(literal: Literal, rule: Rule) -> list[str]:
    """The variables of a plain positive literal that the weak constraint uses nowhere else."""
    atom = literal.positive_atom
    if (
        atom is None
        or rule.cost is None
        or any(variables_in(arg) and not is_variable(arg) for arg in atom.args)
    ):
        return []
    texts = [*map(str, rule.body), rule.cost.weight, rule.cost.level]
    uses = Counter(variable for text in texts for variable in variables_in(text))
    return [arg for arg in atom.args if uses[arg] == 1 and atom.args.count(arg) == 1]


def _counting(
    key: str, literal: Literal, lone: list[str], times: str, writer: Writer
) -> tuple[str, str, str]:
    """Two rules that count the values of `lone` in a literal, and the condition that binds `times`."""
    group = f"{STEP},{key},{as_tuple(sorted(literal.outer.difference(lone)))}"
    count = f"#count {{ {','.join(lone)} : {writer.literal(literal)} }}"
    return (
        writer.derive(f"__witnessed({group})", [literal]),
        f"__witnesses({group},{times}) :- __witnessed({group}); {times} = {count}.",
        f"__witnesses({group},{times})",
    )


def _candidate(payer: tuple[str, ...]) -> str:
    return f"__candidate({STEP},{','.join(payer)})"
