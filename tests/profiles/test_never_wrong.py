"""`cannot_answer` against the real evaluator, on generated data and queries, at every level of detail."""

from collections import Counter
from dataclasses import replace
from random import Random

import pytest

from sourcewise.profiles import estimate, predicates
from sourcewise.queries import parse
from sourcewise.queries.xmlql.syntax import Block
from sourcewise.wrappers import open_source
from sourcewise.wrappers.profiling import pairs
from sourcewise.wrappers.xml import count_rows
from sourcewise.wrappers.xml.bindings import Bindings
from sourcewise.wrappers.xml.limits import Budget
from sourcewise.wrappers.xml.matching import match
from tests.support.profiles import expected, summary_of, tightened, where

TAGS = "abc"
# Equal under the rules but spelt apart, and ordered differently as numbers and as texts.
VALUES = [
    *("7", "07", "7.0", "+7", "0.7e1", "0", "-0", "-0.0", "10", "9", "1944", "1944-09-23", "7a"),
    *("12345678901234567890", "12345678901234567891", "1e999"),
    *("x", " x ", "X", "xy", "y", "caf\u00e9", "cafe\u0301", "\u00a0x", "", "i1", "i2"),
    *("0E0", "0E8", "3.1", "3.10", "x y", "x\n  y", "n/a", "Sat, 23 Sep 1944 10:00 GMT"),
]
DOCTYPE = "<!DOCTYPE r [{}]>".format(
    "".join(f"<!ATTLIST {tag} id ID #IMPLIED c IDREF #IMPLIED to IDREFS #IMPLIED>" for tag in TAGS)
    + '<!ATTLIST a k CDATA "x">'
)
OPERATORS = ["=", "=", "=", "!=", "<", "<=", ">", ">="]


class Writer:
    def __init__(self, seed):
        self.random = Random(seed)
        self.values = self.random.sample(VALUES, self.random.choice([3, 6, len(VALUES)]))
        self.ids = 0
        self.variables = []

    def chance(self, probability):
        return self.random.random() < probability

    def value(self):
        return self.random.choice(self.values if self.chance(0.9) else VALUES)

    def constant(self):
        text = self.value().replace("\n  ", " ")
        return text if text[:1].isdigit() and self.chance(0.3) else f'"{text}"'

    def document(self):
        self.tidy = self.chance(0.4)  # every element has an ID, and no reference dangles
        body = "".join(self.element(3) for _ in range(self.random.randint(5, 20)))
        return f"{DOCTYPE if self.chance(0.8) else ''}<r xmlns:p='urn:p'>{body}</r>"

    def element(self, depth):
        tag, attributes = self.random.choice(TAGS), ""
        if self.tidy or self.chance(0.5):
            self.ids += self.tidy or self.chance(0.9)
            attributes += f' id="i{self.ids}"'
        for name, count in (("c", 1), ("to", 2)):
            if self.chance(0.2):
                targets = (self.random.randint(1, 2 if self.tidy else 9) for _ in range(count))
                attributes += f' {name}="{" ".join(f"i{target}" for target in targets)}"'
        if self.chance(0.3):
            attributes += f' k="{self.value()}"'
        tag = f"p:{tag}" if self.chance(0.1) else tag
        if depth == 0 or self.chance(0.5):
            return f"<{tag}{attributes}>{self.value()}</{tag}>"
        parts = (
            self.element(depth - 1) if self.chance(0.85) else self.random.choice([" ", self.value()])
            for _ in range(self.random.randint(1, 3))
        )
        return f"<{tag}{attributes}>{''.join(parts)}</{tag}>"

    def variable(self):
        if not self.variables or self.chance(0.65):
            self.variables.append(f"$v{len(self.variables)}")
            return self.variables[-1]
        return self.random.choice(self.variables)

    def path(self, depth=2):
        if depth == 0 or self.chance(0.7):
            return self.random.choice([*TAGS, *TAGS, *TAGS, "to", "r", "$", "$", "p:a", ":b", "p:r"])
        first, second = self.path(depth - 1), self.path(depth - 1)
        forms = [f"({first}.{second})", f"({first}|{second})", f"({first})*", f"({first})+", f"({first})?"]
        return self.random.choice(forms)

    def pattern(self, depth, contents):
        head = self.variable() if self.chance(0.08) else self.path()
        if self.chance(0.05):
            head += f"[{self.variable()}]"
        if self.chance(0.25):
            value = self.variable() if self.chance(0.6) else self.constant()
            head += f" {self.random.choice(['k', 'k', 'id', 'c', 'to'])}={value}"
        inside = ""
        if depth and self.chance(0.4):
            inside = "".join(self.pattern(depth - 1, contents) for _ in range(self.random.randint(1, 2)))
        elif self.chance(0.8):
            inside = self.variable() if self.chance(0.7) else self.constant()
        binding = ""
        if self.chance(0.15):
            self.variables.append(name := f"$v{len(self.variables)}")
            contents.append(name)
            binding = f" {self.random.choice(['CONTENT_AS', 'ELEMENT_AS'])} {name} "
        return f"<{head}> {inside} </>{binding}"

    def condition(self, depth):
        if self.chance(0.1):
            like = self.random.choice(["LIKE", "ILIKE", "NOT LIKE"])
            pattern = self.random.choice(["x*", "0*", "?", "*.?0", "x y", "i_"])
            return f'{self.random.choice(self.variables)} {like} "{pattern}"'
        if depth == 0 or self.chance(0.5):
            right = self.random.choice(self.variables) if self.chance(0.2) else self.constant()
            right += self.random.choice(["", "", "", " AS TEXT", " IGNORING CASE"])
            return f"{self.random.choice(self.variables)} {self.random.choice(OPERATORS)} {right}"
        first, second = self.condition(depth - 1), self.condition(depth - 1)
        return self.random.choice([f"({first} OR {second})", f"({first} AND {second})", f"NOT ({first})"])

    def block(self, depth, contents):
        outer, contents, parts = list(self.variables), list(contents), []
        for _ in range(self.random.choice([1, 1, 2])):
            source = self.random.choice(contents) if contents and self.chance(0.6) else "'db'"
            parts.append(f"{self.pattern(self.random.choice([0, 1, 1, 2]), contents)} IN {source}")
        parts += [self.condition(2) for _ in range(self.random.randint(0, 2)) if self.variables]
        nested = f"{{ {self.block(depth - 1, contents)} }}" if depth and self.chance(0.4) else ""
        if not nested and self.variables and self.chance(0.1):
            nested = f"count({self.random.choice(self.variables)})"
        self.variables = outer
        return f"WHERE {', '.join(parts)} CONSTRUCT <hit>{nested}</hit>"

    def join(self):
        """A join that starts from a few values, which generated blocks seldom are."""
        forms = [
            "<{}>$j</>",
            "<{} k=$j/>",
            "<{} c=$j/>",
            "<{} to=$j/>",
            "<{} id=$j/>",
            "<$*.{}>$j</>",
            "<$*.{} k=$j/>",
        ]
        first, second = (self.random.choice(forms).format(self.random.choice(TAGS)) for _ in range(2))
        test = f"$j {self.random.choice(['=', '=', '>='])} {self.constant()}"
        return f"WHERE {first} IN 'db', {second} IN 'db', {test} CONSTRUCT <hit/>"

    def siblings(self):
        """Two values of one element, which a tight summary counts as a pair."""
        first, second = (f"<{self.random.choice(TAGS)}>{self.constant()}</>" for _ in range(2))
        head = f"k={self.constant()}> " if self.chance(0.3) else f"> {first}"
        return f"WHERE <$*.{self.random.choice(TAGS)} {head} {second} </> IN 'db' CONSTRUCT <hit/>"

    def query(self):
        if self.chance(0.15):
            return self.siblings()
        if self.chance(0.25):
            return self.join()
        blocks = "".join(f"{{ {self.block(1, [])} }}" for _ in range(self.random.choice([1, 1, 1, 2])))
        return f"CONSTRUCT <all> {blocks} </all>"


def matching_blocks(block, outer):
    """The blocks with a match for some row of the blocks around them."""
    rows = match(block, outer, Budget(None))
    if len(rows):
        yield f"q{block.number}"
        for inner in block.template[0].content:
            if isinstance(inner, Block):
                yield from matching_blocks(inner, rows)


def check(seed, folder):
    writer, tally = Writer(seed), Counter()
    (folder / "data.xml").write_text(text := writer.document(), encoding="utf-8")
    source = open_source(folder / "data.xml")
    summary = tightened(source)
    summaries = {
        "full": summary(lambda cuts: []),
        "hashed": summary(
            lambda cuts: [c for c in cuts if not c.detail.verbatim and c.detail.spare_bits > 9]
        ),
        "counts": summary(lambda cuts: [c for c in cuts if c.detail.verbatim and not c.detail.placed]),
        "some": summary(lambda cuts: [cut for cut in cuts if writer.chance(0.08)]),
        "tight": summary(lambda cuts: cuts[: writer.random.randint(0, len(cuts))]),
        "bare": summary(lambda cuts: cuts),
    }
    for _ in range(80):
        query = parse(writer.query())
        facts = estimate(summaries, query)
        ruled_out = {
            str(f.args[0]) for f in facts if f.predicate == "cannot_answer" and str(f.args[1]) == "q1"
        }
        subqueries = set(matching_blocks(query.tree, Bindings.unit(source.document.index))) - {"q1"}
        for fact in facts:
            if str(fact.args[1]) in subqueries:
                assert fact.predicate != "cannot_answer", f"{fact}\n{query.text}\n{text}"
            if str(fact.args[1]) != "q1" and str(fact.args[0]) == "full":
                tally[f"subquery {fact.predicate}"] += 1
        if count_rows(query, source.document):
            assert not ruled_out, f"{query.text}\n{text}"
            tally["answered"] += 1
        else:
            tally["empty"] += 1
            tally.update(ruled_out)
    return tally


@pytest.mark.slow
@pytest.mark.parametrize("first_seed", [0, 1000])
def test_a_source_with_an_answer_is_never_ruled_out(first_seed, tmp_path, monkeypatch):
    # Documents this small would have no pairs.
    monkeypatch.setattr(pairs, "_LEAST_DISTINCT", 1)
    tally = sum((check(first_seed + seed, tmp_path) for seed in range(12)), Counter())
    # Both outcomes are common, and ruling out is not avoided by never doing it.
    assert min(tally["answered"], tally["empty"]) > 150
    assert tally["full"] > 0.5 * tally["empty"]
    assert tally["full"] > tally["bare"] > 0
    assert min(tally["subquery cannot_answer"], tally["subquery expected_rows"]) > 20


@pytest.mark.parametrize(
    "patterns",
    ["<b><t>The long road home</></>", "<b><k>1</><t>$t</></>, <c>$t</>"],
)
def test_a_summary_of_release_1_does_not_rule_out_wrapped_text(patterns, tmp_path, monkeypatch):
    others = "".join(
        f"<b><k>0</k><t>{Random(n).randbytes(9).hex()} road</t></b><c>c {n}</c>" for n in range(60)
    )
    data = f"<r><b><k>1</k><t>The long\n  road home</t></b><c>The long road home</c>{others}</r>"
    (tmp_path / "data.xml").write_text(data)
    with monkeypatch.context() as release_1:
        release_1.setattr(predicates, "one_line", str)
        summary = summary_of(tmp_path / "data.xml")
    assert expected(replace(summary, folded=False), where(patterns)) is not None
    assert expected(summary, where(patterns)) is None  # so the old fingerprints alone would mislead
