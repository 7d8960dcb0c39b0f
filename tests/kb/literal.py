"""The paper's section "Semantics", followed to the letter and with no regard for speed.

It orders single ground rules, closes relations pair by pair, enumerates every answer set and checks
P1-P3 on each. It shares nothing with the engine but the query parser and the query-analysis program.
"""

import itertools
import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field

import clingo
from clingo import ast

from sourcewise.config.layout import locate_base
from sourcewise.kb.reading.syntax import engine_text
from sourcewise.queries import parse

DEFAULT_CONTEXT_RULES = """
default_class(O,C,Q) :- cref(O,C,P,Q).
default_path(O,P,Q) :- cref(O,C,P,Q).
"""
NEVER = clingo.Function("an_atom_that_nothing_derives")


def answer_sets(program):
    control = clingo.Control(["0", "--warn=none"])
    control.add(program)
    control.ground([("base", [])])
    with control.solve(yield_=True) as models:
        return [frozenset(model.symbols(atoms=True)) for model in models]


class Constants(ast.Transformer):
    """Puts the value of each `#const` in its place."""

    def __init__(self, text):
        control = clingo.Control()
        control.add("".join(re.findall(r"#const [^.]*\.", text)))
        control.ground([("base", [])])
        self.value = control.get_const

    def visit_SymbolicAtom(self, node):
        return node if "(" not in str(node) else node.update(**self.visit_children(node))

    def visit_SymbolicTerm(self, node):
        symbol = node.symbol
        value = self.value(symbol.name) if symbol.type == clingo.SymbolType.Function else None
        return node if value is None else node.update(symbol=value)


class Computations(ast.Transformer):
    """Gives each interval and operation in an atom a variable, so that variables tell instances apart."""

    def __init__(self):
        self.tests = []

    def visit_Interval(self, node):
        self.tests.append(f"Computed{len(self.tests)} = {node}")
        return ast.Variable(node.location, self.tests[-1].split()[0])

    visit_BinaryOperation = visit_Interval


def statements(text, constants):
    found = []
    ast.parse_string(text, found.append)
    rules = (s for s in found if s.ast_type in (ast.ASTType.Rule, ast.ASTType.Minimize))
    return [constants(variant) for rule in rules for variant in rule.unpool()]


def source_term(name):
    return clingo.Function(name) if re.fullmatch(r"[a-z]\w*", name) else clingo.String(name)


def source_name(symbol):
    return symbol.string if symbol.type == clingo.SymbolType.String else symbol.name


def variables(text):
    return sorted(set(re.findall(r"\b[A-Z]\w*", re.sub(r'"[^"]*"', "", text))))


def predicate(atom):
    return atom.lstrip("-").partition("(")[0]


def term(parts):
    return "(" + "".join(f"{part}," for part in parts) + ")"


class Schema:
    """A rule with variables, in pieces of text."""

    def __init__(self, number, statement):
        self.is_weak = statement.ast_type == ast.ASTType.Minimize
        self.head = "none" if self.is_weak or str(statement.head) == "#false" else str(statement.head)
        self.name, self.positive, self.negative, self.tests = "none", [], [], []
        fresh = (f"Any{number}" for number in itertools.count())
        computations = Computations()
        for literal in statement.body:
            atom = literal.atom
            if atom.ast_type == ast.ASTType.SymbolicAtom and not literal.sign:
                atom = computations(atom)
            text = re.sub(r"(?<![\w\"])_(?![\w\"])", lambda _: next(fresh), str(atom))
            if literal.atom.ast_type != ast.ASTType.SymbolicAtom:
                self.tests.append(str(literal))
            elif predicate(text) == "name":
                self.name = text[5:-1]
            else:
                (self.negative if literal.sign else self.positive).append(text)
        self.tests += computations.tests
        self.variables = term(variables(" ".join(self.positive + self.tests)))
        self.cost = "none"
        if self.is_weak:
            key = term(map(str, statement.terms)) if statement.terms else self.variables
            # A stated tuple counts once in its statement. Without one, each ground instance counts.
            begin = statement.location.begin
            owner = term([begin.line, begin.column]) if statement.terms else number
            self.cost = term([owner, statement.weight, statement.priority, key])


@dataclass(eq=False)
class Ground:
    head: clingo.Symbol | None
    positive: set = field(default_factory=set)
    negative: set = field(default_factory=set)
    name: clingo.Symbol | None = None
    cost: tuple | None = None

    def __str__(self):
        body = ["#true", *map(str, self.positive), *(f"not {atom}" for atom in self.negative)]
        return f"{self.head or ''} :- {'; '.join(body)}."

    def holds_in(self, atoms):
        return self.positive <= atoms and not self.negative & atoms


def negated(atom):
    return clingo.Function(atom.name, atom.arguments, not atom.positive)


def ground_instances(schemas, facts):
    """The instances whose positive body could hold. The others are never applied, and always blocked."""
    lines = [f"may({fact})." for fact in facts]
    lines.append("may(-query_source(S,Q)) :- may(source(S)), may(query(Q)).")
    for number, schema in enumerate(schemas):
        key = f"{number},{schema.variables}"
        body = "; ".join([*(f"may({atom})" for atom in schema.positive), *schema.tests]) or "#true"
        lines.append(
            f"rule({key},{schema.head},{schema.name},{schema.cost},{term(schema.positive)}) :- {body}."
        )
        lines.append(f"may({schema.head}) :- {body}.")
        lines += [f"unless({key},{atom}) :- {body}; may({atom})." for atom in schema.negative]
    (model,) = answer_sets("\n".join(lines))
    negative = defaultdict(set)
    for number, values, atom in (each.arguments for each in model if each.name == "unless"):
        negative[number, values].add(atom)
    for number, values, head, name, cost, positive in (
        each.arguments for each in model if each.name == "rule"
    ):
        is_weak = schemas[number.number].is_weak
        yield Ground(
            None if head.name == "none" else head,
            set(positive.arguments),
            set(negative[number, values]),
            name,
            tuple(cost.arguments) if is_weak else None,
        )


def inapplicable_instances(schemas, selection_input, auxiliary):
    """Relevant instances whose auxiliary literals are false. They still take part in the order."""
    lines = [f"may({fact})." for fact in selection_input]
    for number, schema in enumerate(schemas):
        positive = [atom for atom in schema.positive if predicate(atom) not in auxiliary]
        if schema.head == "none" or len(positive) == len(schema.positive):
            continue
        bound = set(variables(" ".join(positive)))
        for test in schema.tests:  # an assignment binds its variable
            left, _, right = test.partition(" = ")
            if right and left.isidentifier() and set(variables(right)) <= bound:
                bound.add(left)
        tests = [test for test in schema.tests if set(variables(test)) <= bound]
        negative = [
            f"not may({re.sub(r'Any[0-9]+', '_', atom)})"
            for atom in schema.negative
            if predicate(atom) not in auxiliary and {v for v in variables(atom) if v[:3] != "Any"} <= bound
        ]
        body = "; ".join([*(f"may({atom})" for atom in positive), *tests, *negative]) or "#true"
        name = schema.name if schema.head.startswith("query_source") else "none"
        lines.append(f"link({number},{name},{term(positive)}) :- {body}.")
    (model,) = answer_sets("\n".join(lines))
    for _, name, positive in (each.arguments for each in model if each.name == "link"):
        yield Ground(NEVER, {*positive.arguments, NEVER}, name=name)


def closure(above):
    """`above` maps each node to a set of nodes."""
    closed = {node: set(higher) for node, higher in above.items()}
    for middle in closed:
        for higher in closed.values():
            if middle in higher:
                higher |= closed[middle]
    return closed


def user_order(schemas, preferences, rules):
    """The transitive closure of the preferences, over all ground names."""
    constants = {
        str(argument)
        for rule in rules
        if rule.name.type == clingo.SymbolType.Function
        for argument in rule.name.arguments
    }
    constants |= set(re.findall(r'"[^"]*"|\b[a-z]\w*\b(?!\()', " ".join(preferences)))
    lines = [f"constant({constant})." for constant in constants]
    for schema in schemas:
        if schema.head.startswith("query_source") and schema.name != "none":
            ranges = "; ".join(f"constant({variable})" for variable in variables(schema.name)) or "#true"
            lines.append(f"name({schema.name}) :- {ranges}.")
    for preference in preferences:
        fresh = (f"Any{number}" for number in itertools.count())
        named = re.sub(r"\b_\b", lambda _, fresh=fresh: next(fresh), preference)
        lines.append(f"above(Worse,Better) :- name(Better), name(Worse), prefer(Better,Worse) = {named}.")
    lines.append("above(A,C) :- above(A,B), above(B,C).")
    (model,) = answer_sets("\n".join(lines))
    return {tuple(atom.arguments) for atom in model if atom.name == "above"}


def contexts(rule):
    found = [(atom.name, *atom.arguments) for atom in rule.positive if atom.positive]
    return frozenset(atom for atom in found if atom[0] in ("cref", "default_class", "default_path"))


def is_below_by_context(lower, higher, subpaths):
    for one, other in itertools.product(lower, higher):
        if one[-1] != other[-1]:
            continue
        o1 = one[0] == "default_path" and other[0] in ("cref", "default_class")
        o2 = one[0] == "default_class" and other[0] == "cref"
        o3 = one[0] == other[0] == "cref" and one[1] == other[1] and (*one[1:4], *other[2:4]) in subpaths
        if o1 or o2 or o3:
            return True
    return False


def rule_order(relevant, preferred, subpaths):
    """For each relevant rule, the rules above it."""
    described = [(rule, contexts(rule), rule.name if is_core(rule) else None) for rule in relevant]
    described = [entry for entry in described if entry[1] or entry[2] is not None]
    joined = {
        rule: {
            other
            for other, its_contexts, its_name in described
            if other is not rule
            and ((name, its_name) in preferred or is_below_by_context(own, its_contexts, subpaths))
        }
        for rule, own, name in described
    }
    reaches = closure(joined)
    return closure({rule: {other for other in joined[rule] if rule not in reaches[other]} for rule in joined})


def is_core(rule):
    return rule.head == NEVER or rule.head.match("query_source", 2)


def is_preferred(answer_set, selection_input, rules, above):
    """A rule that may come next in the enumeration still may later, so it is enough to be greedy."""
    waiting = {rule for rule in rules if rule.holds_in(answer_set)}
    generating, derived = set(waiting), set(selection_input)

    def may_come_next(rule):
        return rule.positive <= derived and all(  # P1
            higher not in waiting  # P2
            if higher in generating
            else not higher.positive <= answer_set or higher.negative & derived  # P3
            for higher in above.get(rule, ())
        )

    while ready := [rule for rule in waiting if may_come_next(rule)]:
        waiting.difference_update(ready)
        derived.update(rule.head for rule in ready)
    return not waiting


def structural_rules(sources, queries, max_sources):
    for query in queries:
        selects = [clingo.Function("query_source", [source, query]) for source in sources]
        for one, other in itertools.permutations(selects, 2):
            yield Ground(negated(one), {other}, {one} if max_sources > 1 else set())
        if max_sources > 1:
            yield from (Ground(None, set(many)) for many in itertools.combinations(selects, max_sources + 1))


def selection_answer_sets(base, query, down, max_sources):
    """The independent queries, and each preferred answer set with its costs."""
    folder, parsed = locate_base(base), parse(query)
    names = folder.source_files()
    files = [
        *folder.program_files("domain"),
        *folder.program_files("defaults"),
        *itertools.chain(*names.values()),
    ]
    text = "\n".join(file.read_text(encoding="utf-8") for file in files)
    text = re.sub(r"(?m)^up\(\w+\)\.", "", text)
    policy = "\n".join(file.read_text(encoding="utf-8") for file in folder.program_files("policy"))
    constants = Constants(text + policy)
    text = "\n".join(map(str, statements(text, constants))) if "#const" in text + policy else text
    for name in names:
        text += f"source({source_term(name)}). {'-' * (name in down)}up({source_term(name)})."
    text += "".join(f"{fact}." for fact in (*parsed.facts, *parsed.value_facts))
    inputs = answer_sets(engine_text("query_analysis.lp") + text)
    with_defaults = [
        answer_sets("".join(f"{a}." for a in each) + DEFAULT_CONTEXT_RULES)[0] for each in inputs
    ]
    everything = frozenset().union(*inputs)

    schemas = [Schema(*each) for each in enumerate(statements(policy + DEFAULT_CONTEXT_RULES, constants))]
    preferences = [schema.head for schema in schemas if predicate(schema.head) == "prefer"]
    schemas = [schema for schema in schemas if predicate(schema.head) != "prefer"]
    auxiliary = {predicate(schema.head) for schema in schemas} - {"default_class", "default_path"} | {
        "query_source"
    }
    instances = list(ground_instances(schemas, everything))
    weak = [rule for rule in instances if rule.cost]
    rules = [rule for rule in instances if not rule.cost]
    for rule in rules:
        if rule.head is not None and is_core(rule):
            rule.negative.add(negated(rule.head))

    def is_relevant(rule):
        positive, negative = (
            {a for a in side if a.name not in auxiliary} for side in (rule.positive, rule.negative)
        )
        return rule.head is not None and any(
            Ground(None, positive, negative).holds_in(y) for y in with_defaults
        )

    relevant = list(filter(is_relevant, rules))
    relevant += [rule for y in with_defaults for rule in inapplicable_instances(schemas, y, auxiliary)]
    preferred = user_order(schemas, preferences, [rule for rule in relevant if is_core(rule)])
    above = rule_order(relevant, preferred, {tuple(a.arguments) for a in everything if a.match("subpath", 5)})

    queries = sorted(atom.arguments[0] for atom in everything if atom.match("query", 1))
    sources = {rule.head.arguments[0] for rule in rules if rule.head is not None and is_core(rule)}
    sources |= set(map(source_term, names))
    rules += structural_rules(sorted(sources), queries, max_sources)
    for source, each in itertools.product(sources, queries):
        if source_name(source) in down or source_name(source) not in names:
            rules.append(Ground(clingo.Function("query_source", [source, each], False)))
    program = "\n".join(map(str, rules))
    found = []
    for selection_input in inputs:
        for answer_set in answer_sets(program + "".join(f"{atom}." for atom in selection_input)):
            if is_preferred(
                answer_set, selection_input, [rule for rule in rules if rule.head is not None], above
            ):
                costs = Counter()
                for _, weight, level, _ in {rule.cost for rule in weak if rule.holds_in(answer_set)}:
                    if weight.type == level.type == clingo.SymbolType.Number:
                        costs[level.number] += weight.number
                found.append((answer_set, {level: weight for level, weight in costs.items() if weight}))
    return queries, found


def select(base, query, down=(), max_sources=1):
    """By independent query: the fields of `select --json`, and each set of sources with its least cost."""
    queries, found = selection_answer_sets(base, query, down, max_sources)
    levels = sorted({level for _, costs in found for level in costs}, reverse=True)

    def key(costs):
        return [costs.get(level, 0) for level in levels]

    results = {}
    for each in queries or [clingo.Function("q1")]:
        least, outcomes = {}, {}
        for answer_set, costs in sorted(found, key=lambda pair: key(pair[1])):
            chosen = [a.arguments for a in answer_set if a.match("query_source", 2)]
            sources = tuple(sorted(source_name(source) for source, asked in chosen if asked == each))
            for source in sources:
                least.setdefault(source, costs)
                outcomes.setdefault(sources, costs)
        lowest = min(map(key, least.values()), default=None)
        results[str(each)] = {
            "status": "selected" if least else "no_source" if found else "no_answer_set",
            "candidates": sorted(least),
            "best": sorted(source for source in least if key(least[source]) == lowest),
            "costs": {
                s: {str(level): weight for level, weight in costs.items()} for s, costs in least.items()
            },
            "outcomes": outcomes,
        }
    return results
