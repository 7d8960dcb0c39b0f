"""One column of a large table of texts. DuckDB reads the cells of known shapes, and Python the odd ones."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence

from ...config.text import clean
from ..cells.column_plan import ColumnPlan
from ..cells.shapes import ANY_WORDS, DUCKDB_TYPES, WORDS_WITHOUT_DIGITS, Shape, has_shape, shape_of
from ..cells.survey import DIFFERENT_CELLS_KEPT, Survey
from ..engines.duck import duck_text

FEW_ODD_CELLS = 100
"""So many are written into the view. More are put in a table, which is joined once."""

_MOST_SHAPES = 300


class LargeColumn:
    def __init__(self, index: int, empty: Sequence[str], *, is_tidy: bool) -> None:
        """`is_tidy` says that the cells need no trimming."""
        self.name = f"c{index}"
        self.survey = Survey()
        self.odd: list[str] = []
        self.has_many_odd = False
        self._empty, self._is_tidy = empty, is_tidy
        self._examples: dict[Shape, str] = {}

    def learn(self, cells: Iterable[str]) -> None:
        """Takes shapes from the first cells. They are counted later."""
        words = []
        for cell in cells:
            if not cell or cell != self.tidy(cell) or cell in self._empty:
                continue
            if self.survey.add(cell, 0) is self.survey.others.get("words"):
                words.append(cell)
            self._add_shape(cell)
        if len(words) >= DIFFERENT_CELLS_KEPT and not self.survey.moments:
            self._examples[ANY_WORDS] = words[0]
        elif plain := [word for word in words if not any(map(str.isnumeric, word))]:
            self._examples[WORDS_WITHOUT_DIGITS] = plain[0]

    @property
    def sorts(self) -> list[list[Shape]]:
        found = defaultdict(list)
        for shape in self._examples:
            found[shape.sort, shape.group].append(shape)
        return list(found.values())

    @property
    def sort_number(self) -> str:
        """SQL for the place in `sorts` of a cell's shape: -1 for an odd cell, and NULL for an empty one."""
        cell = self.name
        is_empty = " OR ".join([f"{cell} IS NULL", *(f"{cell} = {duck_text(text)}" for text in self._empty)])
        tests = (f"WHEN {has_shape(cell, shapes)} THEN {n} " for n, shapes in enumerate(self.sorts))
        return f"CASE WHEN {is_empty} THEN NULL {''.join(tests)}ELSE -1 END"

    def count_usual(self, counts: Sequence[int]) -> None:
        for shapes, count in zip(self.sorts, counts, strict=True):
            self.survey.add(self._examples[shapes[0]], count)

    def count_odd(self, written: str, count: int) -> None:
        cell = self.tidy(written)
        if cell and cell not in self._empty:
            self.survey.add(cell, count)
        if cell == written and self._add_shape(written):
            return
        if len(self.odd) < FEW_ODD_CELLS:
            self.odd.append(written)
        else:
            self.has_many_odd = True

    def tidy(self, written: str) -> str | None:
        return written if self._is_tidy else clean(written).strip().strip("\0") or None

    def forms(self, plan: ColumnPlan, written: str) -> tuple[str | None, str | None]:
        """How an odd cell is shown, and what it compares as."""
        shown = plan.shown(self.tidy(written))
        value = plan.value(shown)
        return shown, None if value is None else str(value)

    def expressions(self, plan: ColumnPlan) -> tuple[str, str]:
        """SQL for the same of any cell. Many odd cells are found in the joined table `NAME_odd`."""
        cell, type_name = self.name, DUCKDB_TYPES[plan.value_type]
        shown: list[tuple[str, str]] = []
        values: list[tuple[str, str]] = []
        if self.has_many_odd:
            shown.append((f"{cell}_odd.cell IS NOT NULL", f"{cell}_odd.shown"))
            values.append((f"{cell}_odd.cell IS NOT NULL", f"CAST({cell}_odd.value AS {type_name})"))
        for written in (*self._empty, *(() if self.has_many_odd else self.odd)):
            text, value = self.forms(plan, written)
            is_it = f"{cell} = {_constant(written)}"
            if text != written or plan.respelling:
                shown.append((is_it, _constant(text)))
            values.append((is_it, f"CAST({_constant(value)} AS {type_name})"))
        for place, branches in enumerate((shown, values)):
            alike: dict[str, dict[str, list[Shape]]] = defaultdict(lambda: defaultdict(list))
            for shape, example in self._examples.items():
                alike[shape.expressions(cell, example, plan)[place]][shape.sort].append(shape)
            for result, sorts in alike.items():
                branches.append((" OR ".join(has_shape(cell, shapes) for shapes in sorts.values()), result))
            if not alike:
                branches.append(("", "NULL" if place else cell))
        return _case(shown), f"CAST({_case(values)} AS {type_name})"

    def _add_shape(self, cell: str) -> bool:
        shape = shape_of(cell)
        if shape is not None and len(self._examples) < _MOST_SHAPES:
            self._examples.setdefault(shape, cell)
        # DuckDB has found this cell odd, so the shape of floats, which has a further test, does not cover it.
        return shape in self._examples and shape is not None and shape.sort != "float"


def _case(branches: list[tuple[str, str]]) -> str:
    """The last branch takes all cells that the others leave."""
    *tested, (_, last) = branches
    whens = "".join(f"WHEN {test} THEN {result} " for test, result in tested)
    return f"CASE {whens}ELSE {last} END" if tested else last


def _constant(text: str | None) -> str:
    return "NULL" if text is None else "(" + " || chr(0) || ".join(map(duck_text, text.split("\0"))) + ")"
