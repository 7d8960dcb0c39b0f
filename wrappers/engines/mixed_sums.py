"""Sums such as `sum(CASE WHEN ... THEN price ELSE 0 END)`, whose terms are reals and integers.

SQLite gives an integer if no term is a real, and an engine gives one type for all groups. So the engine
adds the terms as reals and counts the real ones, and SQLite converts the sum where that count is 0.
"""

from __future__ import annotations

from sqlglot import exp

from ...queries.sql_dialect.verbatim import cast, template
from .types import kind_of, typed

_SMALL = 1000  # no table has so many rows that a real would round a sum of such integers


def split_mixed_sums(select: exp.Expr) -> None:
    for total in list(select.find_all(exp.Sum)):
        is_plain = total.parent_select is select and not isinstance(total.parent, exp.Window | exp.Filter)
        if is_plain and kind_of(total) == "number" and (reals := _only_reals(total.this)):
            amount = typed(exp.Sum(this=typed(cast(total.this.copy(), "REAL"))))
            sql = "CASE WHEN reals THEN amount ELSE CAST(amount AS INTEGER) END"
            total.replace(template(sql, reals=typed(exp.Count(this=reals)), amount=amount))


def _only_reals(term: exp.Expr) -> exp.Expr | None:
    """The term with NULL in place of its integers, if those are small constants."""
    term = term.copy()
    name = term.name.lower() if isinstance(term, exp.Anonymous) else ""
    if isinstance(term, exp.Case):
        choices = [*(branch.args["true"] for branch in term.args["ifs"]), term.args.get("default")]
    elif name == "iif" or (name in ("coalesce", "ifnull") and len(term.expressions) == 2):
        choices = term.expressions[1:]
        if name != "iif" and kind_of(term.expressions[0]) != "real":
            return None
    else:
        return None
    for choice in choices:
        if choice and kind_of(choice) not in ("real", "null"):
            if not choice.is_int or abs(choice.to_py()) > _SMALL:
                return None
            choice.replace(typed(exp.Null()))
    return term
