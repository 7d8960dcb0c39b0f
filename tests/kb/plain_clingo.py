"""A base without an order among its rules, run by clingo as it stands, with clingo's own #const and costs."""

import re

import clingo

from sourcewise.config.layout import locate_base
from sourcewise.kb.reading.syntax import engine_text
from sourcewise.queries import parse
from tests.kb.literal import source_name, source_term

STRUCTURAL_RULE = "-query_source(S,Q) :- query_source(Other,Q), source(S), S != Other."


def costs(base, query):
    """Each candidate's costs, as `select --json` gives them."""
    folder = locate_base(base)
    sources = folder.source_files()
    files = [
        *folder.program_files("domain"),
        *folder.program_files("policy"),
        *(each[0] for each in sources.values()),
    ]
    text = "\n".join(file.read_text(encoding="utf-8") for file in files)
    text = re.sub(r":- name\(.*?\), query\(Q\)", ":- not -query_source(S,Q), query(Q)", text)
    facts = [*parse(query).facts, *(f"source({source_term(name)})" for name in sources)]
    control = clingo.Control(["0", "--opt-mode=enum", "--warn=none"], logger=lambda *_: None)
    control.add(
        "\n".join([engine_text("query_analysis.lp"), STRUCTURAL_RULE, text, *(f"{fact}." for fact in facts)])
    )
    control.ground([("base", [])])
    with control.solve(yield_=True) as models:
        return {
            source_name(atom.arguments[0]): {
                str(level): weight for level, weight in zip(model.priority, model.cost, strict=True) if weight
            }
            for model in models
            for atom in model.symbols(atoms=True)
            if atom.match("query_source", 2)
        }
