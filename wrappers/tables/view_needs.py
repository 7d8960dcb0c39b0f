"""Which parts of a view an XML-QL query can see, and which tests the rows have to pass."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import TypeAlias

from ...profiles.graph import ATTRIBUTE
from ...queries.values import Numeral, number
from ...queries.xmlql.names import missing_name
from ...queries.xmlql.syntax import (
    DATABASE,
    AllOf,
    Alternation,
    AnyOf,
    Block,
    Chain,
    Comparison,
    Condition,
    Element,
    Item,
    Path,
    Repeat,
    Skolem,
    Step,
    Tag,
    TextTest,
    Variable,
    blocks_in,
    comparisons,
)
from .row_filters import CellTest, RowFilter, all_of, any_of
from .view_shape import CellSource, ViewShape

BoundVariable: TypeAlias = tuple[str, int]
"""A variable's name and the step that first binds it. Blocks side by side may use one name."""


@dataclass(eq=False)
class RowUse:
    """One pattern's use of a table's rows."""

    record: ViewShape
    blocks: tuple[int, ...]
    """The numbers of its block and of those around it."""
    test: RowFilter | None = None
    cells: dict[BoundVariable, CellSource] = field(default_factory=dict)
    is_required: bool = False
    """Whether each match of its block has one of these rows."""


class ViewNeeds:
    def __init__(self, tree: Block, top: ViewShape) -> None:
        self.shapes: set[ViewShape] = set()
        self.uses: list[RowUse] = []
        self.needs_whole_view = False
        self.compared: set[ViewShape] = set()
        """Whose values are tested for equality with those of other shapes, or with quoted numbers."""
        self.quoted_numbers: set[str] = set()
        self._top, self._root = top, top.children[0]
        self._is_declared = any(shape.element for shape in self._root.children)
        self._children: dict[int, list[Step]] = defaultdict(list)  # in the same block
        self._reached: dict[int, set[ViewShape]] = {DATABASE: {top}}
        self._matches: dict[tuple[int, ViewShape], list[ViewShape]] = {}
        self._bindings: dict[BoundVariable, list[Step]] = defaultdict(list)
        self._equated: set[BoundVariable] = set()
        self._item(tree, {}, ())
        for variable, steps in self._bindings.items():
            shapes = set().union(*(self._reached[step.id] for step in steps))
            if variable in self._equated or len(shapes) > 1:
                self.compared.update(each for shape in shapes for each in shape.descendants())
        self.needs_whole_view |= any(shape.is_shared for shape in self.shapes)

    def _item(self, item: Item, first: dict[str, int], blocks: tuple[int, ...]) -> None:
        if isinstance(item, Block):
            first, blocks = dict(first), (*blocks, item.number)
            self._block(item, first, blocks)
        if isinstance(item, Element):
            terms = [
                term for term in (item.identity, *dict(item.attributes).values()) if isinstance(term, Skolem)
            ]
            for argument in (argument for term in terms for argument in term.arguments):
                self._note_equated(argument, first)
        if isinstance(item, Element | Block):
            for inner in item.content if isinstance(item, Element) else item.template:
                self._item(inner, first, blocks)

    def _note_equated(self, value: object, first: dict[str, int]) -> None:
        if isinstance(value, Variable):
            self._equated.add((value.name, first[value.name]))
        elif _is_quoted_number(value):
            self.quoted_numbers.add(str(value))

    def _block(self, block: Block, first: dict[str, int], blocks: tuple[int, ...]) -> None:
        own = {step.id for step in block.steps}
        for step in block.steps:
            self._children[step.parent] += [step] if step.parent in own else []
            for name, _ in step.bindings:
                self._bindings[name, first.setdefault(name, step.id)].append(step)
        for part in (part for condition in block.conditions for part in comparisons(condition)):
            if isinstance(part, Comparison) and (
                isinstance(part.right, Variable) or _is_quoted_number(part.right)
            ):
                self._note_equated(part.left, first)
                self._note_equated(part.right, first)
        for step in block.steps:
            pairs = [
                (parent, end) for parent in self._reached[step.parent] for end in self._matching(step, parent)
            ]
            self._reached[step.id] = {end for _, end in pairs}
            self._keep(step, blocks)
            for end in {end for parent, end in pairs if end.record and end.record is not parent.record}:
                assert end.record is not None
                self.uses.append(use := RowUse(end.record, blocks))
                if end is end.record:
                    use.test, use.is_required = (
                        self._test(step, end, block, first, use),
                        len(self._reached[step.id]) == 1,
                    )

    def _keep(self, step: Step, blocks: tuple[int, ...]) -> None:
        """Keeps what a step matches, with all its content if that is looked at."""
        aspects = {aspect for _, aspect in step.bindings}
        kept = self._reached[step.id]
        if quoted := set(filter(_is_quoted_number, step.texts)):
            self.quoted_numbers |= quoted
            self.compared.update(each for shape in kept for each in shape.descendants())
        if step.texts or aspects & {"content", "element"}:
            kept = {each for shape in kept for each in shape.descendants()}
            outside = (
                each for shape in self._reached[step.id] if not shape.record for each in shape.descendants()
            )
            self.uses += (RowUse(each, blocks) for each in outside if each.table)
        if "index" in aspects:  # the siblings that do not match are counted too
            for parent in self._reached[step.parent]:
                siblings = self._ends(step, parent)
                kept = kept | siblings
                self.uses += (
                    RowUse(each.record, blocks) for each in siblings if each.record and not parent.record
                )
                self.needs_whole_view |= self._is_declared
        self.shapes.update(each for shape in kept for each in shape.ancestors())
        # A regular path meets referenced elements in the order in which all the rows make them.
        is_plain = isinstance(step.path, Tag) and (step.path.name or step.parent != DATABASE)
        self.needs_whole_view |= self._is_declared and not is_plain and step.path != Chain(())

    def _ends(self, step: Step, parent: ViewShape) -> set[ViewShape]:
        starts = {parent}
        if step.parent == DATABASE and not (
            isinstance(step.path, Tag) and step.path.name == self._root.label
        ):
            starts.add(self._root)
        return _walk(step.path, starts, step.attribute)

    def _matching(self, step: Step, parent: ViewShape) -> list[ViewShape]:
        """The shapes that a step may match, given the steps in it."""
        if (step.id, parent) not in self._matches:
            self._matches[step.id, parent] = [
                end
                for end in self._ends(step, parent)
                if end.is_shared or all(self._matching(child, end) for child in self._children[step.id])
            ]
        return self._matches[step.id, parent]

    def _test(
        self, step: Step, row: ViewShape, block: Block, first: dict[str, int], use: RowUse
    ) -> RowFilter | None:
        tests: list[RowFilter | None] = []
        cells: dict[str, CellSource] = {}
        for inner, cell in self._cells(step, row):
            tests += (CellTest(cell, "equal", text) for text in inner.texts)
            for name in (name for name, aspect in inner.bindings if aspect == "content"):
                use.cells[name, first[name]] = cell
                if first[name] == inner.id and (name, "content") == next(
                    b for b in inner.bindings if b[0] == name
                ):
                    cells[name] = cell
        return all_of([*tests, *(_restated(condition, cells) for condition in block.conditions)])

    def _cells(self, step: Step, shape: ViewShape) -> Iterator[tuple[Step, CellSource]]:
        """The steps in a step that can match only one column."""
        for child in self._children[step.id]:
            match self._matching(child, shape):
                case [only] if isinstance(child.path, Tag) or child.path == Chain(()):
                    if only.cell:
                        yield child, only.cell
                    yield from self._cells(child, only)


def _is_quoted_number(value: object) -> bool:
    return isinstance(value, str) and not isinstance(value, Numeral) and number(value) is not None


def _restated(condition: Condition, cells: dict[str, CellSource]) -> RowFilter | None:
    """What a condition asks of one row's cells. None lets every row pass."""
    match condition:
        case AllOf(parts):
            return all_of(_restated(part, cells) for part in parts)
        case AnyOf(parts):
            return any_of(_restated(part, cells) for part in parts)
        case Comparison(Variable(name), operator, str() | int() as constant) if name in cells:
            return CellTest(cells[name], operator, str(constant))
        case TextTest(Variable(name), "equal" | "like" as operator, str() | int() as constant) if (
            name in cells
        ):
            return CellTest(
                cells[name], operator, str(constant), as_text=True, ignore_case=condition.ignore_case
            )
    return None


def _walk(path: Path, shapes: set[ViewShape], attribute: bool = False) -> set[ViewShape]:
    match path:
        case Tag(name):
            children: Iterable[ViewShape] = (child for shape in shapes for child in shape.children)
            if name is None:
                return {child for child in children if not child.label.startswith(ATTRIBUTE)}
            return {child for child in children if child.label == ATTRIBUTE * attribute + name}
        case Chain(parts):
            for part in parts:
                shapes = _walk(part, shapes)
            return shapes
        case Alternation(options):
            return set().union(*(_walk(option, shapes) for option in options))
        case Repeat(inner, optional, many):
            found = new = _walk(inner, shapes)
            while many and (new := _walk(inner, new) - found):
                found = found | new
            return found | shapes if optional else found


def missing_names(tree: Block, top: ViewShape) -> Iterator[str]:
    """A sentence for each tag or attribute of a query that the view cannot have in that place."""
    root = top.children[0]
    reached = {DATABASE: {root}}
    for step in (step for block in blocks_in((tree,)) for step in block.steps):
        parents = reached.get(step.parent)
        if not parents or not isinstance(step.path, Tag) or (name := step.path.written) is None:
            continue
        if step.parent == DATABASE and step.path.name == root.label:
            parents = {top}
        if found := set() if step.path.prefix else _walk(step.path, parents, step.attribute):
            reached[step.id] = set() if any(shape.is_shared for shape in found) else found
        else:
            labels = dict.fromkeys(
                child.label for each in top.descendants() if each in parents for child in each.children
            )
            present = [(label.removeprefix(ATTRIBUTE), label.startswith(ATTRIBUTE)) for label in labels]
            yield missing_name(next(iter(parents)).label or root.label, name, step.attribute, present)
