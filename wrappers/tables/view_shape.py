"""The shape of a table source's XML view: which tags lie where, and from which columns. It needs no rows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...profiles.graph import ATTRIBUTE
from ...profiles.schema import Column, Table
from .mapping import Field, MappedElement, Mapping

ID = "ID"


class CellSource(NamedTuple):
    column: Column
    whole: bool
    """Whether a value is the whole cell, and not only a part of it."""


@dataclass(eq=False)
class ViewShape:
    """All the elements, or attributes, that come from one table, column or entry of a mapping."""

    label: str
    parent: ViewShape | None = None
    children: list[ViewShape] = field(default_factory=list)
    element: MappedElement | None = None
    table: Table | None = None
    """On the outermost elements that stand for rows."""
    cell: CellSource | None = None
    """The column, in the row of that outermost element, which gives the text."""
    is_shared: bool = False
    """Whether it depends on other rows, as a generated ID does. Only the whole view has it right."""

    def add(self, label: str, *, is_shared: bool = False) -> ViewShape:
        self.children.append(child := ViewShape(label, self, is_shared=is_shared))
        return child

    def ancestors(self) -> Iterator[ViewShape]:
        """From the shape itself upwards."""
        shape: ViewShape | None = self
        while shape:
            yield shape
            shape = shape.parent

    def descendants(self) -> Iterator[ViewShape]:
        yield self
        for child in self.children:
            yield from child.descendants()

    @property
    def record(self) -> ViewShape | None:
        """The outermost element that stands for a row, if this lies in one."""
        return next((shape for shape in self.ancestors() if shape.table), None)


def default_shape(root_tag: str, tables: Sequence[Table]) -> ViewShape:
    """Like each shape of a whole view, it starts one level above the root."""
    top = ViewShape("")
    root = top.add(root_tag)
    for table in tables:
        assert table.row_path is not None
        row = root
        for tag in table.row_path[1:]:
            row = row.add(tag)
        row.table = table
        for column in table.columns:
            row.add(column.tag).cell = CellSource(column, whole=True)
    return top


def declared_shape(mapping: Mapping, tables: Sequence[Table]) -> ViewShape:
    assert mapping.root is not None
    top = ViewShape("")
    root = top.add(mapping.root)
    elements = [each for element in mapping.element for each in _elements(element)]
    # Without a key or children, an element that many rows refer to is the same whichever row makes it.
    keyed = {_shared_tag(each) for each in elements if each.key or (each.reference and each.child)}
    for element in mapping.element:
        table = table_of(element, tables)
        columns = table.columns if table else ()
        cells = {column.name.lower(): CellSource(column, whole=True) for column in columns}
        _add_element(root, element, cells, keyed).table = table
    for element in elements:
        if element.reference:
            root.add(element.reference.tag, is_shared=True)
    return top


def table_of(element: MappedElement, tables: Sequence[Table]) -> Table | None:
    """The one table from which an element takes its rows, unless it has SQL of its own."""
    named = [table for table in tables if table.name.lower() == (element.table or table.name).lower()]
    return named[0] if len(named) == 1 and element.sql is None else None


def _elements(element: MappedElement) -> Iterator[MappedElement]:
    yield element
    for child in element.child:
        yield from _elements(child)


def _shared_tag(element: MappedElement) -> str:
    return element.reference.tag if element.reference else element.tag


def _add_element(
    parent: ViewShape, element: MappedElement, cells: dict[str, CellSource], keyed: set[str]
) -> ViewShape:
    shape = holder = parent.add(element.tag, is_shared=bool(element.key and not element.reference))
    shape.element = element
    if element.each and (name := (element.each.column or "").lower()) in cells:
        item = _cell(element.each, cells)  # which takes the place of the cell
        cells = {other: cell for other, cell in cells.items() if other != name} | (
            {name: item} if item else {}
        )
    if reference := element.reference:
        shape.add(ATTRIBUTE + reference.attribute, is_shared=True)
        holder = shape.add(reference.attribute, is_shared=reference.tag in keyed)
    if element.reference or element.key:
        holder.add(ATTRIBUTE + ID, is_shared=True)
    for path, source in element.fields.items():
        node = holder
        for label in path.split("/") if path != "." else ():
            node.cell = None  # its text is then no longer that of one cell
            node = next((child for child in node.children if child.label == label), None) or node.add(label)
        if node is not holder and not node.children:
            node.cell = _cell(source, cells)
    for child in element.child:
        _add_element(holder, child, {} if child.has_own_rows else cells, keyed)
    return shape


def _cell(source: Field, cells: dict[str, CellSource]) -> CellSource | None:
    cell = None if source.translate else cells.get((source.column or "").lower())
    return cell and cell._replace(whole=cell.whole and not (source.split or source.pattern))
