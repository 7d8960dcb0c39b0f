"""The evaluator agrees with plain nested loops on generated documents and queries."""

import random

import pytest
from lxml import etree

from sourcewise.queries import parse
from sourcewise.wrappers.xml import Document, evaluate, joins
from tests.support.plain_xmlql import plain_answer
from tests.support.xmlql import canonical

pytestmark = pytest.mark.slow

TAGS = "ab"
# One spelling for each value, and no mixture that makes the pairwise order circular.
TEXTS = ["2", "10", "x", "x", "y&", ""]
UNTIDY_TEXTS = ["2", "02", "3.1", "3.10", "0E0", "0", "x", "X", "x y", "x\n y", ""]
PATHS = [":a", "p:a", "a", "b", "a", "b", "$", "r", "a|r", "a*", "(a|b)+", "b?", "$*", "a.b", "(r.a?)*"]


def document_of(rng, texts=TEXTS):
    root = etree.Element("db", nsmap={"p": "urn:p"})
    elements = [root]
    for _ in range(rng.randint(6, 16)):
        elements.append(
            etree.SubElement(rng.choice([root, *elements[:6]]), rng.choice([*TAGS, *TAGS, "{urn:p}a"]))
        )
    for number, element in enumerate(elements[1:]):
        if not len(element) or rng.random() < 0.1:
            element.text = rng.choice(texts)
        if rng.random() < 0.4:
            element.set("id", f"n{number}")
        if rng.random() < 0.4:
            element.set("r", " ".join(f"n{rng.randrange(10)}" for _ in range(3)))
        if rng.random() < 0.5:
            element.set("k", rng.choice(texts))
    return Document.from_tree(root, ids=dict.fromkeys(TAGS, "id"), references={tag: {"r"} for tag in TAGS})


class Writer:
    """Writes a query whose variables are all bound."""

    def __init__(self, rng, texts):
        self.rng, self.texts = rng, texts
        self.bound = []
        self.containers = []

    def maybe(self, chance, write):
        return write() if self.rng.random() < chance else ""

    def variable(self, container=False):
        if self.bound and self.rng.random() < 0.25:
            return self.rng.choice(self.bound)
        self.bound.append(name := f"$v{len(self.bound)}")
        self.containers += [name] * container
        return name

    def literal(self):
        text = " ".join(self.rng.choice(self.texts).split())
        return text if text[:1].isdigit() and self.rng.random() < 0.3 else f'"{text}"'

    def pattern(self, depth, paths=PATHS):
        rng = self.rng
        head = self.variable() if paths is PATHS and rng.random() < 0.15 else rng.choice(paths)
        head += self.maybe(0.15, lambda: f"[{self.variable()}]")
        head += self.maybe(0.15, lambda: f" k={self.variable() if rng.random() < 0.7 else self.literal()}")
        head += self.maybe(
            0.1, lambda: f" {rng.choice(['r', 'id'])}={rng.choice([self.variable, lambda: 'n1'])()}"
        )
        content = self.maybe(0.5, lambda: self.variable(container=True)) or self.maybe(0.2, self.literal)
        content = f'"{content}"' if content[:1].isdigit() and depth else content  # bare text stands alone
        children = [self.pattern(depth - 1) for _ in range(rng.choice([0, 0, 1, 1, 2]) if depth else 0)]
        binder = self.maybe(0.1, lambda: f" ELEMENT_AS {self.variable(container=True)}")
        return f"<{head}> {content} {' '.join(children)} </>{binder}"

    def condition(self):
        rng = self.rng
        if rng.random() < 0.25:
            left = f"{rng.choice(['', 'NOT'])} {self.condition()}"
            return f"({left} {rng.choice(['OR', 'AND'])} {self.condition()})"
        if rng.random() < 0.15:
            pattern = rng.choice(["x*", "*0", "?", "*.*", "x ?", "*"])
            return f'{rng.choice(self.bound)} {rng.choice(["LIKE", "NOT LIKE", "ILIKE"])} "{pattern}"'
        other = rng.choice([self.literal(), *self.bound])
        other += self.maybe(0.2, lambda: rng.choice([" AS TEXT", " IGNORING CASE"]))
        return f"{rng.choice(self.bound)} {rng.choice(['=', '!=', '!=', '<', '>=', '<='])} {other}"

    def query(self, depth):
        rng, outer = self.rng, (self.bound[:], self.containers[:])
        where = []
        for _ in range(rng.randint(1, 2)):
            if self.containers and rng.random() < 0.5:
                source = rng.choice(self.containers)
                where.append(f"{self.pattern(1)} IN {source}")
            else:
                where.append(f"{self.pattern(2, ['a', 'b', 'db', '$*'])} IN db")
        where += [self.condition() for _ in range(rng.choice([0, 0, 1, 2]) if self.bound else 0)]
        values = "".join(f"<v>{name}</v>" for name in self.bound)
        attribute = self.maybe(0.3 * bool(self.bound), lambda: f"at={rng.choice(self.bound)}")
        nested = self.maybe(0.5 * depth, lambda: f"{{ {self.query(depth - 1)} }}")
        if self.bound and rng.random() < 0.25:
            functions = ["count(", "count(DISTINCT ", "sum(", "min(", "max("]
            values, nested = "".join(f"<v>{name}{rng.choice(self.bound)})</v>" for name in functions), ""
        self.bound, self.containers = outer
        return f"WHERE {', '.join(where)} CONSTRUCT <row {attribute}>{values}{nested}</row>"


@pytest.mark.parametrize("seed", range(5))
def test_answers_equal_those_of_nested_loops(seed, monkeypatch):
    monkeypatch.setattr(joins, "_BATCH", 7)
    rng, answered = random.Random(seed), 0
    for _ in range(150):
        texts = rng.choice([TEXTS, rng.sample(UNTIDY_TEXTS, 5)])
        document, query = document_of(rng, texts), parse(Writer(rng, texts).query(1))
        expected = plain_answer(query, document)
        case = f"{query.text}\n{etree.tostring(document.root, encoding='unicode')}"
        assert canonical(evaluate(query, document)) == canonical(expected), case
        answered += "<row" in expected
    assert answered > 25


@pytest.mark.parametrize("seed", range(20))
def test_order_by_equals_pairwise_sorting(seed):
    document = document_of(random.Random(seed))
    query = parse(
        "WHERE <$*><$t k=$k/></> IN db ORDER-BY $k DESCENDING, $t CONSTRUCT <$t k=$k>"
        "{ WHERE <$*><$u[$i]/></> IN db, $u = $t ORDER-BY $i DESCENDING CONSTRUCT <i>$i</i> }</>"
    )
    assert canonical(evaluate(query, document)) == canonical(plain_answer(query, document))
