"""SQLite's dialect for sqlglot, such that a tree is written back with the meaning that it was read with.

sqlglot's own dialect normalises functions, types and joins, which changes what some of them mean. Here a
function is `Anonymous`, except for the five standard aggregates, and a cast keeps its type as written.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, ClassVar

from sqlglot import exp
from sqlglot.dialects.sqlite import SQLite
from sqlglot.errors import ErrorLevel, SqlglotError
from sqlglot.generator import Generator
from sqlglot.parser import Parser
from sqlglot.parsers.sqlite import SQLiteParser
from sqlglot.tokenizer_core import TokenType

from ...config.errors import InputError, LimitError

WRITTEN = "written"
"""In the `meta` of a column of the answer: its text in the query."""
MAY_BE_TEXT = "may_be_text"
"""In the `meta` of a name in double quotes, which SQLite takes for a string if no column has it."""
FOREIGN = "foreign"
"""In the `meta` of a node whose spelling SQLite does not know, although it knows the meaning."""


def call(name: str, *arguments: exp.Expr) -> exp.Expr:
    return exp.Anonymous(this=name, expressions=list(arguments))


def cast(value: exp.Expr, type_name: str) -> exp.Expr:
    return exp.Cast(this=value, to=_type(type_name))


def _type(name: str) -> exp.DataType:
    return exp.DataType(this=exp.DType.USERDEFINED, kind=name)


def _foreign(node: exp.Expr) -> exp.Expr:
    node.meta[FOREIGN] = True
    return node


def _aggregate(kind: type[exp.Func]) -> Callable[[list[exp.Expr]], exp.Expr]:
    return lambda arguments: kind(this=arguments[0]) if len(arguments) == 1 else call(kind.key, *arguments)


def _arrow(sign: str) -> Callable[..., exp.Expr]:
    return lambda _, left, right: exp.Operator(this=left, operator=sign, expression=right)


class _VerbatimParser(SQLiteParser):
    JOINS_HAVE_EQUAL_PRECEDENCE = False  # else a comma becomes CROSS JOIN, which fixes the order of the join
    FUNCTIONS: ClassVar = {
        kind.key.upper(): _aggregate(kind) for kind in (exp.Count, exp.Sum, exp.Avg, exp.Min, exp.Max)
    }
    FUNCTION_PARSERS: ClassVar = {
        "CAST": lambda self: self._cast(),
        "EXTRACT": lambda self: self._parse_extract(),
        "POSITION": lambda self: self._position(),
        "SUBSTRING": lambda self: self._substring(),
        "TRIM": lambda self: self._trim(),
    }
    NO_PAREN_FUNCTION_PARSERS: ClassVar = {"CASE": lambda self: self._parse_case()}
    NO_PAREN_FUNCTIONS: ClassVar = {
        TokenType.CURRENT_DATE: exp.CurrentDate,
        TokenType.CURRENT_TIME: exp.CurrentTime,
        TokenType.CURRENT_TIMESTAMP: exp.CurrentTimestamp,
    }
    CONCAT_OPERATORS: ClassVar = {
        **SQLiteParser.CONCAT_OPERATORS,
        TokenType.ARROW: _arrow("->"),
        TokenType.DARROW: _arrow("->>"),
    }

    def _parse_projections(self) -> tuple[list[exp.Expr], None]:
        return self._parse_csv(self._projection), None

    def _projection(self) -> exp.Expr | None:
        first = self._curr
        if node := self._parse_expression():
            node.meta[WRITTEN] = self.sql[first.start : self._prev.end + 1]
        return node

    def _parse_limit(
        self, this: exp.Expr | None = None, top: bool = False, skip_limit_token: bool = False
    ) -> exp.Expr | None:
        if not top:
            return Parser._parse_limit(self, this, top, skip_limit_token)
        # TOP is no keyword, so that a column can have that name.
        if self._next.token_type not in (TokenType.NUMBER, TokenType.L_PAREN) or not self._match_texts(
            {"TOP"}
        ):
            return this
        count = self._parse_wrapped(self._parse_number, optional=True)
        return _foreign(exp.Limit(expression=count, limit_options=self._parse_limit_options()))

    def _parse_interval(
        self, require_interval: bool = True, parse_function_unit: bool = True
    ) -> exp.Add | exp.Interval | None:
        if self._curr.token_type == TokenType.INTERVAL:  # it may also be the name of a column
            ahead = self._tokens[self._index + 1 : self._index + 4]
            kinds = [token.token_type for token in ahead]
            is_quoted = kinds[:1] == [TokenType.STRING] and any(c.isdigit() for c in ahead[0].text)
            is_signed = kinds[:2] == [TokenType.DASH, TokenType.NUMBER] and kinds[2:] == [TokenType.VAR]
            is_signed = is_signed and ahead[2].text.upper() in self.dialect.VALID_INTERVAL_UNITS
            if not (is_quoted or is_signed or kinds[:1] == [TokenType.NUMBER]):
                return None
        return super()._parse_interval(require_interval, parse_function_unit)

    def _cast(self) -> exp.Expr:
        value = self._parse_assignment()
        if not self._match(TokenType.ALIAS):
            self.raise_error("Expected AS after CAST")
        first, depth = self._curr, 0
        while self._curr and (depth or self._curr.token_type != TokenType.R_PAREN):
            depth += {TokenType.L_PAREN: 1, TokenType.R_PAREN: -1}.get(self._curr.token_type, 0)
            self._advance()
        return exp.Cast(this=value, to=_type(self.sql[first.start : self._prev.end + 1]))

    def _parse_dcolon(self) -> exp.Expr | None:
        first = self._curr
        if not self._parse_types(allow_identifiers=True):
            return None
        if self.sql.startswith("[]", self._prev.end + 1):  # else it is read as a name in brackets
            self._advance()
        return _foreign(_type(self.sql[first.start : self._prev.end + 1]))

    def _position(self) -> exp.Expr:
        part = self._parse_bitwise()
        if not self._match(TokenType.IN):
            self.raise_error("Expected IN")
        return _foreign(exp.Anonymous(this="instr", expressions=[self._parse_bitwise(), part]))

    def _substring(self) -> exp.Expr:
        arguments = self._parse_csv(self._parse_assignment)
        start = self._match(TokenType.FROM) and self._parse_bitwise()
        length = self._match(TokenType.FOR) and self._parse_bitwise()
        if not start and not length:
            return call("substring", *arguments)
        if start and not (start.is_int and start.to_py() > 0):
            return _foreign(self._from_any_start(arguments[0], start, length))
        rest = [start or exp.Literal.number(1), *([length] if length else [])]
        return _foreign(call("substr", *arguments, *rest))

    def _from_any_start(self, text: exp.Expr, start: exp.Expr, length: exp.Expr | bool | None) -> exp.Expr:
        """In the standard a start below 1 lies before the text, where SQLite counts from its end."""
        if start.is_string:
            self.raise_error("SUBSTRING takes a position, not a pattern")
        if not isinstance(length, exp.Expr):
            return template("substr(s, max(a, 1))", s=text, a=start)
        return template("substr(s, max(a, 1), max(n + min(a, 1) - 1, 0))", s=text, a=start, n=length)

    def _trim(self) -> exp.Expr:
        names = {"LEADING": "ltrim", "TRAILING": "rtrim", "BOTH": "trim"}
        is_column = self._next.token_type in (TokenType.R_PAREN, TokenType.COMMA)
        side = not is_column and self._match_texts(names) and names[self._prev.text.upper()]
        arguments = self._parse_csv(self._parse_assignment)
        if self._match(TokenType.FROM) and (text := self._parse_assignment()):
            return _foreign(call(side or "trim", text, *arguments))
        return _foreign(call(side, *arguments)) if side else call("trim", *arguments)


class _VerbatimGenerator(Generator):
    TRANSFORMS: ClassVar[dict[type[exp.Expr], Callable[..., str]]] = {
        **Generator.TRANSFORMS,
        exp.CurrentDate: lambda *_: "CURRENT_DATE",
        exp.CurrentTime: lambda *_: "CURRENT_TIME",
        exp.CurrentTimestamp: lambda *_: "CURRENT_TIMESTAMP",
        exp.If: lambda self, node: self.func(
            "iif", node.this, node.args["true"], node.args.get("false") or "NULL"
        ),
        exp.NullSafeEQ: lambda self, node: self.binary(node, "IS"),
        exp.NullSafeNEQ: lambda self, node: self.binary(node, "IS NOT"),
        exp.Operator: lambda self, node: (
            f"{self.sql(node.left)} {node.text('operator')} {self.sql(node.right)}"
        ),
        exp.RegexpLike: lambda self, node: self.binary(node, "REGEXP"),
    }
    SUPPORTS_WINDOW_EXCLUDE = True

    def identifier_sql(self, expression: exp.Identifier) -> str:
        if not expression.quoted:
            return expression.name
        quote = '"' if expression.meta.get(MAY_BE_TEXT) else "`"
        return quote + expression.name.replace(quote, quote * 2) + quote

    def not_sql(self, expression: exp.Not) -> str:
        """`a IS NOT NULL` is read as a negation, which must not take in what follows it."""
        text, parent = super().not_sql(expression), expression.parent
        is_operand = isinstance(parent, exp.Binary | exp.Predicate) and not isinstance(parent, exp.Connector)
        return f"({text})" if is_operand else text


def read_sql(sql: str) -> exp.Expr:
    """The tree of one statement."""
    dialect = SQLite()
    try:
        trees = _VerbatimParser(error_level=ErrorLevel.IMMEDIATE, dialect=dialect).parse(
            dialect.tokenize(sql), sql
        )
    except SqlglotError as error:
        raise InputError(f"cannot read the SQL: {str(error).splitlines()[0]}") from None
    except RecursionError:
        raise LimitError("the query is nested too deeply") from None
    statements: list[Any] = [tree for tree in trees if tree and not isinstance(tree, exp.Semicolon)]
    if len(statements) != 1 or not isinstance(tree := statements[0], exp.Query | exp.Values):
        raise InputError("the SQL is not one SELECT statement")
    for name in tree.find_all(exp.Identifier):
        if name.quoted and sql[name.meta.get("start", 0)] == '"':
            name.meta[MAY_BE_TEXT] = True
    return tree


def write_sql(tree: exp.Expr) -> str:
    writer = _VerbatimGenerator(
        dialect=SQLite(), comments=False, normalize_functions=False, unsupported_level=ErrorLevel.IMMEDIATE
    )
    try:
        return writer.generate(tree)
    except SqlglotError as error:
        raise InputError(f"this cannot be said in SQLite's dialect: {error}") from None
    except RecursionError:
        raise LimitError("the query is nested too deeply") from None


def template(sql: str, **parts: exp.Expr) -> exp.Expr:
    """The expression `sql`, with a copy of a part in place of each column of that name."""
    holder = read_sql(f"SELECT {sql}")
    for column in list(holder.find_all(exp.Column)):
        part = parts[column.name].copy()
        is_compound = isinstance(part, exp.Binary | exp.Predicate | exp.Not)
        column.replace(
            exp.Paren(this=part) if is_compound and not isinstance(column.parent, exp.Func) else part
        )
    node: exp.Expr = holder.expressions[0].pop()
    return exp.Paren(this=node) if isinstance(node, exp.Binary) else node
