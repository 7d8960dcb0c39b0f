"""The value of each node, in the forms that queries need: a key for equality, text, a number, markup."""

from __future__ import annotations

from array import array
from collections import Counter
from collections.abc import Callable
from itertools import compress

import numpy as np

from ...config.errors import InputError
from ...profiles.schema import Reading
from ...queries.values import (
    Number,
    Numeral,
    Operator,
    compare,
    is_code,
    is_plain,
    number,
    one_line,
    sortable,
    value_key,
)
from .arrays import Flags, Ints, Objects, distinct, first_occurrences, is_among, objects, pack
from .markup import content_writer, element_markup, escape_text
from .readings import compare_cell, exact_reading
from .scan import DOCUMENT, ROOT, UNKNOWN, Scan
from .tree import Tree, XmlElement, name_of, tag_of, text_of

ABSENT = -2
"""The key of a value that the document does not have."""


class NodeValues:
    """Plain text is prepared at once. Structured content is worked out when a query first needs it."""

    def __init__(self, tree: Tree, scan: Scan) -> None:
        self._tree = tree
        self._keys: dict[object, int] = {}
        self._tags, self._text_ids, self._structured = scan.nodes()
        # These have an entry for each distinct text, and a last one that UNKNOWN picks.
        self._texts = objects([*(key if isinstance(key, str) else key[0] for key in scan.texts), ""])
        self._compared = objects(list(map(one_line, self._texts)))
        self._numbers = objects(list(map(number, self._texts)))
        self._numeric = np.array([value is not None for value in self._numbers])
        self._markup = objects(list(map(escape_text, self._texts)))
        counts = Counter(self._numbers[self._numeric].tolist())
        self.respelt = [value for value, count in counts.items() if count > 1]
        """The numbers that the document may have in two spellings, at any paths."""
        self.codes = tree.codes | self._numbers_spelt_twice(scan)
        """The numbers whose spellings are different values here, as the versions 3.1 and 3.10 are."""
        self._spelt: dict[Number, list[int]] = {}  # the keys of the codes that spell each number
        self._readings: dict[int, Reading] = {
            n: key[1] for key, n in scan.texts.items() if not isinstance(key, str)
        }
        self.has_readings = bool(self._readings)
        self._is_gap = np.zeros(len(self._texts), dtype=bool)
        self._text_keys = self._keys_of_texts()
        self._compared = objects(list(map(sortable, self._compared)))  # the keys needed them as written
        self._spellings = self._numbered_spellings()
        # These have an entry for each node, or for each element.
        self._content_keys = np.where(self._structured, UNKNOWN, self._text_keys[self._text_ids])
        self._element_keys = np.full_like(self._content_keys, UNKNOWN)
        self._elements = np.full(len(self._tags), None, dtype=object)
        self._fetched = np.zeros(len(self._tags), dtype=bool)

    def _numbers_spelt_twice(self, scan: Scan) -> frozenset[Number]:
        """The numbers that one path has in two spellings."""
        if not self.respelt:
            return frozenset()
        places = {value: place for place, value in enumerate(self.respelt)}
        by_text = np.array([places.get(value, -1) for value in self._numbers])
        nodes = np.flatnonzero((by_text.take(self._text_ids) >= 0) & ~self._structured)
        text_ids = self._text_ids.take(nodes)
        spellings = np.unique(self._texts[by_text >= 0], return_inverse=True)[1]
        spelling = spellings.take(np.cumsum(by_text >= 0).take(text_ids) - 1)
        at_path = pack([scan.paths(nodes), by_text.take(text_ids)])
        if (firsts := first_occurrences(pack([at_path, spelling]))) is not None:
            at_path, text_ids = at_path.take(firsts), text_ids.take(firsts)
        _, rows, spelt = np.unique(at_path, return_index=True, return_counts=True)
        return frozenset(self._numbers.take(text_ids.take(rows[spelt > 1])).tolist())

    def _keys_of_texts(self) -> Ints:
        """Also puts each reading in the place of its text, for order and for sums."""
        values = np.where(self._numeric, self._numbers, self._compared)
        for entry in np.flatnonzero(self._numeric).tolist():
            text, value = self._texts[entry], self._numbers[entry]
            if is_code(text) or (value in self.codes and not is_plain(text)):
                values[entry] = text
                self._spelt.setdefault(value, []).append(self._key(text))
        for entry, reading in self._readings.items():
            if reading.undecided or (value := exact_reading(reading, self._texts[entry])) is None:
                self._is_gap[entry] = not (reading.undecided or reading.is_minor)
                continue
            if not (reading.is_code or reading.is_minor or self._numeric[entry]):
                values[entry] = value
            self._numeric[entry] = not isinstance(value, str)
            self._numbers[entry] = None if isinstance(value, str) else value
            if isinstance(value, str):
                self._compared[entry] = value
        return np.array([*map(self._key, values[:-1]), UNKNOWN], dtype=np.int32)

    def _numbered_spellings(self) -> Ints | None:
        """A number for each text that only its wrapped forms share. None if the keys say as much."""
        if len(distinct(self._text_keys)) == len(self._text_keys) and not self.has_readings:
            return None
        numbers: dict[str, int] = {}
        return np.array(
            [numbers.setdefault(one_line(text), len(numbers)) for text in self._texts], dtype=np.int32
        )

    # ---- Equality. Two values are equal exactly when their keys are.

    def key_of(self, text: str) -> int:
        """The key of a text from the document, or of a position. A query's own texts are never stored."""
        key = self._keys.get(text)
        return self._key(value_key(text, self.codes)) if key is None else key

    def known_key(self, text: str) -> int:
        return self._keys.get(value_key(text, self.codes), ABSENT)

    def equal(self, keys: Ints, constant: str) -> Flags:
        """Which of these keys belong to a value that equals a query's constant."""
        if isinstance(constant, Numeral) and (value := number(constant)) in self._spelt:
            return np.isin(keys, [self._keys.get(value, ABSENT), *self._spelt[value]])
        key = (
            self._keys.get(number(constant), ABSENT)
            if isinstance(constant, Numeral)
            else self.known_key(constant)
        )
        return np.equal(keys, key)

    def text_keys(self, nodes: Ints) -> Ints:
        """The key of each node's whole text, or UNKNOWN where that is not prepared."""
        return self._text_keys.take(self._text_ids.take(nodes))

    def have_text(self, nodes: Ints, constant: str) -> Flags:
        keys = self.text_keys(nodes)
        found = self.equal(keys, constant)
        if len(others := (keys == UNKNOWN).nonzero()[0]):
            found[others] = [
                compare(whole, "equal", constant, self.codes) for whole in self.texts(nodes[others])
            ]
        return self.with_readings(found, nodes, "equal", constant)

    def with_readings(self, found: Flags, nodes: Ints, operator: Operator, constant: str) -> Flags:
        """The outcome of a comparison, decided again for the cells that have a reading."""
        if not self.has_readings:
            return found
        entries, rows = np.unique(self._text_ids.take(nodes), return_inverse=True)
        outcomes = [
            compare_cell(self._texts[entry], reading, operator, constant, self.codes) if reading else -1
            for entry, reading in zip(
                entries.tolist(), map(self._readings.get, entries.tolist()), strict=True
            )
        ]
        decided = np.array(outcomes, dtype=np.int8).take(rows)
        return np.where(decided < 0, found, decided > 0)

    def spellings(self, nodes: Ints, keys: Ints) -> Ints:
        """The keys of the nodes' contents, made finer so that `7` and `007` differ."""
        if self._spellings is None:
            return keys
        spellings = self._spellings.take(self._text_ids.take(nodes)).astype(np.int64)
        return np.where(self._structured.take(nodes), 2 * keys.astype(np.int64) + 1, 2 * spellings)

    def content_keys(self, nodes: Ints) -> Ints:
        return self._filled(self._content_keys, nodes, lambda element: self._structure_key("", element))

    def element_keys(self, nodes: Ints) -> Ints:
        return self._filled(
            self._element_keys, nodes, lambda element: self._structure_key(tag_of(element), element)
        )

    def _key(self, value: object) -> int:
        return self._keys.setdefault(value, len(self._keys))

    def _filled(self, keys: Ints, nodes: Ints, compute: Callable[[XmlElement], int]) -> Ints:
        found = keys.take(nodes)
        if found.min(initial=0) != UNKNOWN:
            return found
        missing = distinct(nodes[found == UNKNOWN])
        keys[missing] = self._computed(missing, compute)
        return keys.take(nodes)

    def _structure_key(self, tag: str, element: XmlElement) -> int:
        """An ID is an attribute too, so references lead to equal elements just when their texts are equal."""
        key_of = self.key_of
        attributes = sorted([(key_of(name_of(name)), key_of(value)) for name, value in element.items()])
        keys = array("i", (key_of(tag), key_of(element.text or ""), len(attributes)))
        for attribute in attributes:
            keys.extend(attribute)
        for child in element:
            keys.extend((self._structure_key(tag_of(child), child), key_of(child.tail or "")))
        return self._key(keys.tobytes())

    # ---- Text, numbers and markup

    def texts(self, nodes: Ints) -> Objects:
        """The whole text of each node."""
        return self._looked_up(self._texts, nodes, self._text_ids.take(nodes) == UNKNOWN, text_of)

    def compared(self, nodes: Ints) -> Objects:
        """Each text as it is compared and sorted: on one line, or as the ISO text of its moment."""
        text_ids = self._text_ids.take(nodes)
        self._require_readings(text_ids)
        return self._looked_up(
            self._compared, nodes, text_ids == UNKNOWN, lambda node: sortable(one_line(text_of(node)))
        )

    def gaps(self, nodes: Ints) -> Flags:
        """Which nodes are cells such as `n/a` in a column of numbers or dates."""
        return self._is_gap.take(self._text_ids.take(nodes))

    def without_readings(self, nodes: Ints) -> Ints:
        return (
            nodes[~np.isin(self._text_ids.take(nodes), list(self._readings))] if self.has_readings else nodes
        )

    def _require_readings(self, text_ids: Ints) -> None:
        for entry in distinct(text_ids).tolist() if self.has_readings else ():
            if (reading := self._readings.get(entry)) and reading.undecided:
                raise InputError(reading.undecided)

    def numbers(self, nodes: Ints) -> tuple[Objects, Flags]:
        """The number that each node's text spells or is read as, and whether it has one."""
        text_ids = self._text_ids.take(nodes)
        self._require_readings(text_ids)
        others = text_ids == UNKNOWN
        numbers, numeric = (
            self._looked_up(self._numbers, nodes, others, _number_of),
            self._numeric.take(text_ids),
        )
        numeric[others] = [value is not None for value in numbers[others]]
        return numbers, numeric

    def contents(self, nodes: Ints) -> Objects:
        """Each node's content as markup."""
        structured = self._structured.take(nodes)
        if not np.count_nonzero(structured):
            return self._markup.take(self._text_ids.take(nodes))
        return self._looked_up(self._markup, nodes, structured, content_writer(self._tree))

    def copies(self, nodes: Ints) -> Objects:
        """Each element as markup."""
        return self._computed(nodes, element_markup)

    def _looked_up(
        self, table: Objects, nodes: Ints, others: Flags, compute: Callable[[XmlElement], object]
    ) -> Objects:
        found = table.take(self._text_ids.take(nodes))
        if others.any():
            found[others] = self._computed(nodes[others], compute)
        return found

    def _computed(self, nodes: Ints, compute: Callable[[XmlElement], object]) -> Objects:
        once, rows = np.unique(nodes, return_inverse=True)
        if len(missing := once[~self._fetched.take(once)]):
            # lxml's Python objects are heavy, so they are kept only for the tags that queries copy.
            wanted = is_among(self._tags, distinct(self._tags.take(missing)))
            wanted[DOCUMENT] = False
            self._elements[wanted] = objects(list(compress(self._tree.root.iter(), wanted[ROOT:].tolist())))
            self._fetched |= wanted
        return objects(list(map(compute, self._elements.take(once)))).take(rows)


def _number_of(element: XmlElement) -> Number | None:
    return number(text_of(element))
