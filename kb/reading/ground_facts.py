"""Reads a text that may hold nothing but ground facts.

Such texts arrive in messages, so clingo never parses them as a program.
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator

from ...config.errors import InputError, LimitError
from ...config.text import position
from .lexing import MAX_NESTING, STRING, screen
from .rules import Atom, Predicate, function

MAX_FACTS = 100_000
_MOST_SPELT_OUT = 16 * 2**20  # characters that the pools and intervals of one text may come to
_LEAST_PER_TERM = 20

_NAME = r"(?!not\b)_?[a-z]\w*"
_NUMBER = re.compile(r"-?[1-9]\d*|0", re.ASCII)
_SIMPLE = rf"{STRING}|{_NAME}|{_NUMBER.pattern}"
_FLAT_FACT = re.compile(rf"\s*(-?)({_NAME})\(((?:{_SIMPLE})(?:, ?(?:{_SIMPLE}))*)\)\.(?!\.)", re.ASCII)
_SIMPLE_TERM = re.compile(_SIMPLE, re.ASCII)
_TOKEN = re.compile(rf"\s*({_SIMPLE}|:-|:~|\.\.|\#?\w+|\S|\Z)", re.ASCII)


def read_facts(text: str, file: str) -> Iterator[tuple[Atom, int]]:
    """Each fact, and its offset in the text. Pools such as `(a; b)` and intervals are spelt out."""
    reader = _FactReader(screen(text, file), file)
    count = 0
    while reader.at < reader.end:
        if flat := _FLAT_FACT.match(reader.text, reader.at):
            args = tuple(_SIMPLE_TERM.findall(flat[3]))
            start, reader.at = flat.start(1), flat.end()
            atoms = [Atom(Predicate(flat[2], len(args), not flat[1]), args)]
        else:
            start, atoms = reader.peek().start(1), reader.fact()
        count += len(atoms)
        if count > MAX_FACTS:
            raise reader.too_much(f"more than {MAX_FACTS:,} facts")
        for atom in atoms:
            yield atom, start


class _FactReader:
    def __init__(self, text: str, file: str) -> None:
        self.text, self.file = text, file
        self.at, self.end = 0, len(text.rstrip())
        self._spelt_out = 0

    def fact(self) -> list[Atom]:
        sign = "-" if self._skip("-") else ""
        if not re.fullmatch(_NAME, self.peek()[1]):
            raise self._unexpected("a fact")
        atoms = [Atom.read(sign + term) for term in self._term(0)]
        if not self._skip("."):
            raise self._unexpected("a full stop")
        return atoms

    def peek(self) -> re.Match[str]:
        token = _TOKEN.match(self.text, self.at)
        assert token is not None  # the pattern also matches the end
        return token

    def too_much(self, cause: str) -> LimitError:
        return LimitError(cause, self.file, *position(self.text, self.at))

    def _spell_out(self, count: int, length: int) -> None:
        """Counted over the whole text, or a short one could come to gigabytes."""
        self._spelt_out += count * max(length, _LEAST_PER_TERM)
        if self._spelt_out > _MOST_SPELT_OUT:
            raise self.too_much(f"the facts come to more than {_MOST_SPELT_OUT // 2**20} MB when spelt out")

    def _term(self, depth: int) -> list[str]:
        if depth > MAX_NESTING:
            raise self.too_much(f"terms may nest {MAX_NESTING} deep")
        if self._skip("("):
            pool = self._pool(depth)
            if any(len(terms) > 1 for terms in pool):
                raise InputError("a fact cannot hold a tuple", self.file, *position(self.text, self.at - 1))
            return [terms[0] for terms in pool]
        token = self.peek()[1]
        if not _SIMPLE_TERM.fullmatch(token):
            raise self._unexpected("a constant, a number or a string")
        self._skip(token)
        if re.fullmatch(_NAME, token) and self._skip("("):
            pool = self._pool(depth)
            self._spell_out(len(pool) - 1, len(token))
            return [function(token, args) for args in pool]
        if _NUMBER.fullmatch(token) and self._skip(".."):
            return self._interval(int(token))
        return [token]

    def _interval(self, first: int) -> list[str]:
        last = self.peek()[1]
        if not _NUMBER.fullmatch(last):
            raise self._unexpected("a number")
        self._skip(last)
        numbers = range(first, int(last) + 1)
        self._spell_out(len(numbers), len(last))
        return list(map(str, numbers))

    def _pool(self, depth: int) -> list[tuple[str, ...]]:
        pool: list[tuple[str, ...]] = []
        while True:
            choices = [self._term(depth + 1)]
            while self._skip(","):
                choices.append(self._term(depth + 1))
            for args in itertools.product(*choices):
                self._spell_out(1, sum(len(argument) + 8 for argument in args))  # 8: a reference
                pool.append(args)
            if self._skip(")"):
                return pool
            if not self._skip(";"):
                raise self._unexpected("a comma or a closing bracket")

    def _skip(self, token: str) -> bool:
        found = self.peek()
        if found[1] == token:
            self.at = found.end()
        return found[1] == token

    def _unexpected(self, wanted: str) -> InputError:
        found = self.peek()
        token = found[1]
        if token in (":-", ":~"):
            cause = "only ground facts may stand here, and this is a rule"
        elif token.lstrip("_")[:1].isupper() or token == "_":
            cause = f'only ground facts may stand here, and {token} is a variable; for text, write "{token}"'
        else:
            cause = f"expected {wanted}, found {repr(token[:40]) if token else 'the end'}"
        return InputError(cause, self.file, *position(self.text, found.start(1) if token else self.at))
