"""How the cells of one column become values."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from ...profiles.schema import Reading
from .numbers import value_of, written_number
from .reading import Value, read


@dataclass(frozen=True)
class ColumnPlan:
    type: Literal["integer", "real", "text"] = "text"
    reading: Reading | None = None
    respelling: Reading | None = None
    """The cells that it reads are shown plainly: `1.234,5` as `1234.5`, `23.09.1944` as `1944-09-23`."""
    empty: frozenset[str] = frozenset()
    is_iso: bool = False  # its dates or times compare rightly as text

    @property
    def value_type(self) -> str:
        """The type of what `value` gives."""
        if self.reading is None or self.reading.kind == "moment":
            return self.type
        return "integer" if self.reading.is_whole else "real"

    @property
    def drops_zeros(self) -> bool:
        """Whether SQL holds numbers as text, and so must hold `5.0` and `5` as the same one."""
        return self.reading is not None and self.reading.has_plain_numbers

    def shown(self, cell: str | None) -> str | None:
        if cell is None or cell in self.empty:
            return None
        if self.respelling is None:
            return cell
        if self.respelling.kind == "moment":
            return str(read(self.respelling, cell) or cell)
        number = written_number(cell)
        if number is None or number.unit or number.negative not in self.respelling.negatives:
            return cell
        return number.under(self.respelling.mark)

    def value(self, shown: str | None) -> Value | None:
        """What a cell that is shown so compares as."""
        if shown is None:
            return None
        if self.type != "text":
            return value_of(shown) if self.type == "integer" else float(shown)
        return read(self.reading, shown) if self.reading and not self.reading.undecided else None
