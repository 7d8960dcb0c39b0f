"""Splits a CSV file's text into rows: finds its delimiter, and how it quotes, escapes and comments."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import dropwhile, islice, takewhile

from ...config.errors import InputError
from ..cells.options import IN_MAPPING, CsvOptions
from .csv_encoding import TextFile
from .layout import Record, trimmed

NO_DELIMITER = "\x1f"

_DELIMITERS = "\t;,|"  # among equally good ones, the first wins
_OFTEN_UNQUOTED = "\t|"
_SAMPLE_LINES = 200
_QUOTED_CELL = re.compile(rf'(?<![^{_DELIMITERS}\n]) *+"(?:\\"(?![{_DELIMITERS}\n])|[^"]|"")*+"')
_EXCEL_HINT = re.compile(r'"?sep=(.)"?\1* *', re.IGNORECASE)
_LONE_DECIMAL = re.compile(r"-?[\d.]+(,\d+)?\s*")
_CLEARLY_A_COMMENT = re.compile(r"#(?:[ #\t]|$)")
_CONTROLS = {"n": "\n", "t": "\t", "r": "\r", "N": ""}
_FENCE = "```"


@dataclass(frozen=True)
class CsvDialect:
    delimiter: str
    quote: str = '"'
    escape: str = ""
    escapes_controls: bool = False  # whether \n is a line break, and not part of a path such as C:\new
    comment: str = ""  # the start of each line that is no row; if it is guessed, see `_is_comment`
    top: int = 0  # the lines before the first row: Excel's hint, a code fence, comments
    width: int = 0  # the usual number of cells, where comments are guessed
    is_fenced: bool = False

    def rows(self, text: TextFile, comments: list[int]) -> Iterator[tuple[int, str, list[str]]]:
        """Each row's first line, its text and its cells. The lines of comments are added to `comments`."""
        taken: list[str] = []
        start = 0

        def feed() -> Iterator[str]:
            nonlocal start
            for number, line in islice(enumerate(text.lines(), 1), self.top, None):
                if not taken:
                    if self.comment and line.startswith(self.comment) and self._is_comment(line):
                        comments.append(number)
                        continue
                    if self.is_fenced and line.strip() == _FENCE:
                        continue
                    start = number
                taken.append(line)
                yield (self._unescaped(line) if self.escape else line) + "\n"

        csv.field_size_limit(2**31 - 1)
        for cells in csv.reader(
            feed(),
            delimiter=self.delimiter,
            quotechar=self.quote or None,
            quoting=csv.QUOTE_MINIMAL if self.quote else csv.QUOTE_NONE,
            escapechar=self.escape or None,
            skipinitialspace=True,
        ):
            yield start, "\n".join(taken), cells
            taken.clear()

    def records(self, text: TextFile, note: Callable[[str], None]) -> Iterator[Record]:
        gap, is_noted = False, False
        comments: list[int] = []
        for line, written, cells in self.rows(text, comments):
            if self.is_malformed(written):
                if "\n" in written or cells[-1].endswith("\n"):  # it would swallow the rows after it
                    raise InputError(
                        f"a quote opens in this row and is not closed; write a quote inside a quoted cell as "
                        f'{self.quote * 2}, or set quote = "" {IN_MAPPING} if quotes are ordinary text',
                        text.file,
                        line,
                    )
                cells = list(self._with_stray_quotes(written))
                if not is_noted:
                    note(f"line {line} has a quote that does not end its cell; such quotes are kept")
                is_noted = True
            if cells := trimmed(cells):
                yield Record(line, cells, gap)
            gap = not cells
        if comments:
            some = (
                f"line {comments[0]} is"
                if len(comments) == 1
                else f"{len(comments):,} lines, from line {comments[0]} on, are"
            )
            note(f'{some} taken for comment; if that is wrong, set comment = "" {IN_MAPPING}')

    def is_malformed(self, row: str) -> bool:
        return bool(self.quote) and self.quote in row and not self._well_formed.fullmatch(row)

    @cached_property
    def _well_formed(self) -> re.Pattern[str]:
        delimiter, quote, escape = map(re.escape, (self.delimiter, self.quote, self.escape))
        escaped = f"|{escape}." if escape else ""
        in_quotes = rf"{quote}(?:[^{quote}{escape}]++|{quote}{quote}{escaped})*+{quote}[^\S{delimiter}]*+"
        cell = rf" *+(?:{in_quotes}|(?!{quote})(?:[^{delimiter}{escape}]++{escaped})*+)"
        return re.compile(rf"{cell}(?:{delimiter}{cell})*+", re.DOTALL)

    def _with_stray_quotes(self, row: str) -> Iterator[str]:
        """`"Odd" Tales` stays as it is, and `"say "hi", ok"` loses only its outer quotes."""
        delimiter, quote = re.escape(self.delimiter), re.escape(self.quote)
        bare = f"{quote}[^{quote}{delimiter}]*{quote}[^{quote}{delimiter}]+"
        paired = f"{quote}((?:[^{quote}]*+{quote}[^{quote}]*+{quote})*?[^{quote}]*+){quote} *"
        ways = f"{paired}|({bare})|{quote}(.*?){quote} *|([^{delimiter}]*)"
        cell = rf"(?:^|{delimiter}) *(?:{ways})(?={delimiter}|$)"
        for found in re.finditer(cell, row if row[0] != self.delimiter else f" {row}"):
            in_quotes = found[1] or found[3] or ""
            yield found[2] or found[4] or in_quotes.replace(self.quote * 2, self.quote)

    def _is_comment(self, line: str) -> bool:
        """A row may start with # too, as a ticket's number does. It then has as many cells as the others."""
        if not self.width:
            return True
        if self.width > 1 and line.count(self.delimiter) + 1 >= self.width:
            return self.top > 0 and bool(_CLEARLY_A_COMMENT.match(line)) and line[1:2] != self.delimiter
        return bool(_CLEARLY_A_COMMENT.match(line) or (self.top > 0 and self.width > 1)) and line[:2] != "#\t"

    def _unescaped(self, line: str) -> str:
        """Python's reader drops the escape before any character, so one that means nothing is doubled."""

        def replacement(found: re.Match[str]) -> str:
            if found[1] in ("", self.quote, self.delimiter, self.escape):
                return found[0]
            if self.escapes_controls and found[1] in _CONTROLS:
                return _CONTROLS[found[1]] and self.escape + _CONTROLS[found[1]]
            return self.escape + found[0]

        return re.sub(f"{re.escape(self.escape)}(.?)", replacement, line) if self.escape in line else line


def find_dialect(text: TextFile, options: CsvOptions, note: Callable[[str], None]) -> CsvDialect:
    mark = "#" if options.comment is None else options.comment
    lines = text.lines()
    first = next(lines, "")
    hint, is_fenced = _EXCEL_HINT.fullmatch(first), first.startswith(_FENCE)
    top = int(bool(hint or is_fenced))

    def is_marked(line: str) -> bool:
        return not line.strip() or (bool(mark) and line.startswith(mark))

    def is_clear_comment(line: str) -> bool:
        return is_marked(line) and bool(options.comment or _CLEARLY_A_COMMENT.match(line) or not line.strip())

    below = dropwhile(is_clear_comment, islice(text.lines(), top, None))
    sample = [line for line in islice(filter(str.strip, below), _SAMPLE_LINES) if line != _FENCE]
    delimiter = options.delimiter or (hint[1] if hint else _find_delimiter(sample))
    dialect = CsvDialect(delimiter, comment=mark, top=top, is_fenced=is_fenced)
    if options.comment is None:
        marked = list(islice(takewhile(is_marked, islice(text.lines(), top, None)), 50 * _SAMPLE_LINES))
        dialect = _with_comments(dialect, marked, sample, options, note)
    return _with_quoting(dialect, text, options, note)


def _with_comments(
    dialect: CsvDialect,
    marked: list[str],
    sample: list[str],
    options: CsvOptions,
    note: Callable[[str], None],
) -> CsvDialect:
    """Of the first lines that start with #, the last may be the header; and all may be rows."""

    def width_of(line: str) -> int:
        return _QUOTED_CELL.sub("q", line).count(dialect.delimiter) + 1

    width = Counter(map(width_of, sample)).most_common(1)[0][0] if sample else 1
    under = next((line for line in sample if not line.startswith("#")), "")
    has_data_under = any(
        cell.strip(' "-').replace(".", "").isdigit() for cell in under.split(dialect.delimiter)
    )
    count = 0
    for number, line in enumerate(marked, 1):
        is_row = width_of(line) == width and (
            not _CLEARLY_A_COMMENT.match(line)
            or line[1:].lstrip(" ").startswith(dialect.delimiter)
            or (number == len(marked) and has_data_under and width > 1)
        )
        if line.strip() and (is_row or dialect.top + number == options.header_line):
            if count:  # the header must not be taken for one more comment
                dialect = replace(dialect, comment="" if _CLEARLY_A_COMMENT.match(line) else "#")
            break
        count = number if line.strip() else count
    if count:
        lines = "the first line is" if count == 1 else f"the first {count} lines are"
        note(f'{lines} taken for comment; if that is wrong, set comment = "" {IN_MAPPING}')
    if options.header_line is not None and not count:
        return replace(dialect, comment="")
    return replace(dialect, top=dialect.top + count, width=width)


def _with_quoting(
    dialect: CsvDialect, text: TextFile, options: CsvOptions, note: Callable[[str], None]
) -> CsvDialect:
    """Of the ways to quote and escape that the text suggests, the one that leaves the fewest odd rows."""
    quote, delimiter = '"' if options.quote is None else options.quote, dialect.delimiter
    usual = replace(dialect, quote=quote, escape=options.escape or "", escapes_controls=bool(options.escape))
    has_escapes = has_paths = False
    for block in text.blocks() if text.may_have("\\") else ():
        if "\\" in block:
            has_escapes |= '\\"' in block or f"\\{delimiter}" in block
            has_paths |= "\\" in re.sub(rf'\\[\\"ntrN\n{re.escape(delimiter)}]', "", block)
    ways = [usual]
    if options.escape is None and has_escapes:
        ways.append(replace(usual, escape="\\", escapes_controls=not has_paths))
    if options.quote is None and text.may_have('"') and delimiter in _OFTEN_UNQUOTED:
        ways.append(replace(usual, quote=""))
    if len(ways) == 1:
        return usual
    best = min(ways, key=lambda way: _odd_rows(way, text))
    if best.escape != usual.escape:
        note(f'a backslash is read as an escape; if that is wrong, set escape = "" {IN_MAPPING}')
    if best.quote != usual.quote:
        note(f"quotes are read as ordinary text; if that is wrong, set quote = '\"' {IN_MAPPING}")
    elif not ways[-1].quote and (cell := _needlessly_quoted(text, delimiter)):
        note(f'the quotes around cells such as {cell} are dropped; to keep them, set quote = "" {IN_MAPPING}')
    return best


def _odd_rows(dialect: CsvDialect, text: TextFile) -> tuple[int, int]:
    """The rows that are malformed or of an unusual width; and those that hint that nothing is quoted."""
    widths: Counter[int] = Counter()
    malformed = suspect = 0
    delimiter = re.escape(dialect.delimiter)
    bare_quote = re.compile(rf'(?:^|{delimiter}) *+[^"{delimiter}]++"')
    for _, written, cells in dialect.rows(text, []):
        widths[len(cells)] += bool(cells)
        if dialect.quote and dialect.quote in written:
            malformed += dialect.is_malformed(written)
            if dialect.delimiter in _OFTEN_UNQUOTED:
                # Two stray quotes may have joined some rows; or a cell with a quote in it is left bare.
                suspect += "\n" in written or bool(not dialect.escape and bare_quote.search(written))
    return malformed + widths.total() - max(widths.values(), default=0), suspect


def _needlessly_quoted(text: TextFile, delimiter: str) -> str | None:
    """In a file that does not quote its header, a cell that has quotes although nothing in it needs them."""
    if '"' in next(text.lines()):
        return None
    sign = re.escape(delimiter)
    cell = re.compile(rf'(?<![^{sign}\n])"[^",;{sign}\n]{{1,60}}"(?![^{sign}\n])')
    return next((found[0] for block in text.blocks() if (found := cell.search(block))), None)


def _find_delimiter(lines: list[str]) -> str:
    """The one that splits the most rows into the same number of cells."""
    start = _QUOTED_CELL.sub("q", "".join(f"{line}\n" for line in lines))
    sample = start.split("\n")[:-1]

    def fit(delimiter: str) -> tuple[int, int]:
        widths = [line.count(delimiter) + 1 for line in sample]
        split = Counter(width for width in widths if width > 1)
        if not split or (widths[0] == 1 and 2 * split.total() <= len(widths) - 2):
            return 0, 0
        width, rows = max(split.items(), key=lambda item: (item[1], item[0]))
        # Rows may be ragged and commas may be decimal, so a header that splits counts for much.
        return rows + split.total() + (
            len(widths) // 2 if widths[0] >= width and 1 not in widths[:2] else 0
        ), width

    best = max(_DELIMITERS, key=fit)
    one_column = sample and "," not in sample[0] and all(map(_LONE_DECIMAL.fullmatch, sample[1:]))
    if fit(best) == (0, 0) or (best == "," and one_column):
        # Spreadsheets leave the commas of a single column bare only where the comma is decimal.
        return ";" if one_column and any("," in line for line in sample) else NO_DELIMITER
    return best
