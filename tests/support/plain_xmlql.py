"""XML-QL by nested loops over the tree, with no index and no plan: the yardstick for the evaluator."""

import re
from collections import defaultdict
from copy import deepcopy
from fnmatch import fnmatchcase
from fractions import Fraction
from functools import cmp_to_key

from lxml import etree

from sourcewise.queries.values import OPERATIONS, compare, constant_text, have_order, number, value_key
from sourcewise.queries.xmlql import syntax
from sourcewise.wrappers.xml import local_name, text_of

TOP = object()  # above the root


def plain_answer(query, document):
    answer = etree.Element("XML")
    _Plain(document).build((query.tree,), {syntax.DATABASE: TOP}, {}, {}, answer)
    tree = query.tree
    own_root = not tree.steps and len(tree.template) == 1 and isinstance(tree.template[0], syntax.Element)
    return etree.tostring(answer[0] if own_root else answer, encoding="unicode")


def _text(value):
    """A value is a text, or an aspect with an element."""
    return value if isinstance(value, str) else text_of(value[1])


def _line(value):
    return re.sub(r"\s*\n\s*", " ", _text(value))


def _codes(root):
    """The numbers that one path has in two spellings."""
    spellings = defaultdict(set)
    for element in root.iter():
        path = tuple(each.tag for each in (element, *element.iterancestors()))
        texts = [((name, *path, "@"), text.strip()) for name, text in element.items()]
        for place, text in texts + [(path, text_of(element))] * (not len(element)):
            spellings[place, number(text)].add(text)
    return {value for (_, value), texts in spellings.items() if value is not None and len(texts) > 1}


def _is_named(tag, name, prefix):
    return tag.name in (name, None) and tag.prefix in (prefix or "", None)


def _aggregates(items):
    for item in items:
        if isinstance(item, syntax.Aggregate):
            yield item
        elif isinstance(item, syntax.Element):
            yield from _aggregates([*dict(item.attributes).values(), *item.content])


def _shown(items):
    for item in items:
        if isinstance(item, syntax.Variable):
            yield item.name
        elif isinstance(item, syntax.Element):
            yield from _shown([item.tag, *dict(item.attributes).values(), *item.content])


def _aggregated(function, texts):
    numerals = [text for text in texts if number(text) is not None]
    if function == "count":
        return str(len(texts))
    if function in ("min", "max"):
        choose = min if function == "min" else max
        return (
            choose(numerals, key=number) if numerals else choose(filter(None, texts), key=_line, default="")
        )
    if not numerals:
        return "0" if function == "sum" and not texts else ""
    total = sum(map(Fraction, numerals)) / (len(numerals) if function == "avg" else 1)
    return f"{float(total):.16g}"


def _value(term, values):
    if isinstance(term, syntax.Aggregate):
        return values[term]
    return values[term.name] if isinstance(term, syntax.Variable) else constant_text(term)


def _add_text(parent, text):
    if len(parent):
        parent[-1].tail = (parent[-1].tail or "") + text
    else:
        parent.text = (parent.text or "") + text


def _add_content(parent, element):
    _add_text(parent, element.text or "")
    parent.extend(deepcopy(child) for child in element)


class _Plain:
    def __init__(self, document):
        self.document = document
        self.codes = _codes(document.root)
        self.order = {TOP: -1} | {element: at for at, element in enumerate(document.root.iter())}

    def key(self, value):
        if isinstance(value, str):
            return value_key(value, self.codes)
        aspect, element = value
        if aspect == "content" and not len(element) and (_text(value) or not element.attrib):
            return self.key(_text(value))
        return (
            local_name(element.tag) if aspect == "element" else None,
            frozenset((local_name(name), self.key(text)) for name, text in element.items()),
            self.key(element.text or ""),
            tuple((self.key(("element", child)), self.key(child.tail or "")) for child in element),
        )

    def spelling(self, value):
        return key if isinstance(key := self.key(value), tuple) else _line(value)

    def holds(self, condition, values, places):
        match condition:
            case syntax.Not(part):
                return not self.holds(part, values, places)
            case syntax.AllOf(parts):
                return all(self.holds(part, values, places) for part in parts)
            case syntax.AnyOf(parts):
                return any(self.holds(part, values, places) for part in parts)
            case syntax.DocumentOrder(left, operator, right):
                return OPERATIONS[operator](self.order[places[left.name]], self.order[places[right.name]])
        left, right = (_value(side, values) for side in (condition.left, condition.right))
        operator, texts = condition.operator, [_line(left), _line(right)]
        if isinstance(condition, syntax.TextTest):
            texts = [text.lower() for text in texts] if condition.ignore_case else texts
            return fnmatchcase(*texts) if operator == "like" else OPERATIONS[operator](*texts)
        if not isinstance(condition.right, syntax.Variable):
            return compare(_text(left), operator, right, self.codes)
        if operator in ("equal", "notequal"):
            return (self.key(left) == self.key(right)) == (operator == "equal")
        numeral, other = sorted(texts, key=lambda text: number(text) is None)
        if number(numeral) is not None and number(other) is None and not have_order(numeral, other):
            return False
        return compare(texts[0], operator, texts[1])

    def children(self, node, tag):
        root = self.document.root
        if node is TOP:
            found = [(local_name(root.tag), root.prefix, root)]
        else:
            found = [(name, None, target) for name, target in self.document.targets(node)]
            found += [(local_name(child.tag), child.prefix, child) for child in node]
        return [(name, child) for name, prefix, child in found if _is_named(tag, name, prefix)]

    def attributes(self, step, node):
        """Attributes are taken to have no prefix."""
        for name, text in self.document.attributes(node):
            if _is_named(step.path, name, None):
                known = {target.get("id") for other, target in self.document.targets(node) if other == name}
                listed = [word for word in text.split() if word in known] if step.each_id else []
                yield from ((name, word) for word in listed or [text])

    def reach(self, path, nodes):
        match path:
            case syntax.Tag():
                return {child for node in nodes for _, child in self.children(node, path)}
            case syntax.Alternation(options):
                return set().union(*(self.reach(option, nodes) for option in options))
            case syntax.Chain(parts):
                for part in parts:
                    nodes = self.reach(part, nodes)
                return nodes
        found = self.reach(path.path, nodes)
        while path.many and not (more := self.reach(path.path, found)) <= found:
            found |= more
        return found | nodes if path.optional else found

    def matches(self, step, node):
        """Top-level steps are taken to be plain tags or `$*`."""
        if step.attribute:
            return [] if node is TOP else list(self.attributes(step, node))
        if not isinstance(step.path, syntax.Tag):
            found = self.reach(step.path, {node}) - ({TOP} if step.bindings or step.texts else set())
            return [(None, element) for element in sorted(found, key=self.order.get)]
        if step.parent == syntax.DATABASE and not self.children(TOP, step.path):
            node = self.document.root
        return self.children(node, step.path)

    def rows(self, steps, nodes, values, places, route):
        """`places` has the node of each variable, and `route` the position of each step's match."""
        if not steps:
            yield nodes, values, places, route
            return
        step = steps[0]
        for position, (name, node) in enumerate(self.matches(step, nodes[step.parent])):
            content = node if step.attribute else ("content", node)
            aspects = {"content": content, "element": ("element", node), "tag": name, "index": str(position)}
            bound = dict(values)
            if all(compare(_text(content), "equal", text, self.codes) for text in step.texts) and all(
                self.key(bound.setdefault(variable, aspects[aspect])) == self.key(aspects[aspect])
                for variable, aspect in step.bindings
            ):
                here = {variable: node for variable, _ in step.bindings}
                yield from self.rows(
                    steps[1:], nodes | {step.id: node}, bound, here | places, route | {step.id: position}
                )

    def grouped(self, block, matches, outer):
        """For templates without Skolem functions and nested blocks."""
        binding = set()
        for step in reversed(block.steps):
            if step.bindings or step.id in binding:
                binding |= {step.id, step.parent}
        names = [name for name in _shown(block.template) if name not in outer[1]]
        groups = defaultdict(dict, {} if names else {(): {}})
        for *row, route in matches:
            group = groups[tuple(self.key(row[1][name]) for name in names)]
            group.setdefault(tuple(route[step] for step in route if step in binding), row)
        for group in groups.values():
            nodes, values, places = next(iter(group.values())) if names else outer
            for aggregate in _aggregates(block.template):
                found = [row[1][aggregate.variable.name] for row in group.values()]
                if aggregate.distinct:
                    found = [
                        value
                        for at, value in enumerate(found)
                        if self.key(value) not in map(self.key, found[:at])
                    ]
                values = values | {aggregate: _aggregated(aggregate.function, list(map(_text, found)))}
            yield nodes, values, places

    def block(self, block, *outer):
        matches = [
            row
            for row in self.rows(block.steps, *outer, {})
            if all(self.holds(condition, row[1], row[2]) for condition in block.conditions)
        ]
        if any(_aggregates(block.template)):
            return list(self.grouped(block, matches, outer))
        rows = {}
        for row in matches:
            rows.setdefault(tuple(map(self.spelling, row[1].values())), row[:3])
        found = list(rows.values())
        for variable, descending in reversed(block.order):

            def against(one, other, name=variable.name):
                texts = _line(one[1][name]), _line(other[1][name])
                first, second = texts if None in map(number, texts) else map(number, texts)
                return (first > second) - (first < second)

            found.sort(key=cmp_to_key(against), reverse=descending)
        return found

    def build(self, template, nodes, values, places, parent):
        for item in template:
            if isinstance(item, syntax.Block):
                for row in self.block(item, nodes, values, places):
                    self.build(item.template, *row, parent)
            elif isinstance(item, syntax.Element):
                attributes = {name: _text(_value(term, values)) for name, term in item.attributes}
                element = etree.SubElement(parent, _text(_value(item.tag, values)), attributes)
                self.build(item.content, nodes, values, places, element)
            elif not isinstance(self.key(value := _value(item, values)), tuple):
                _add_text(parent, _text(value))
            elif value[0] == "element":
                parent.append(deepcopy(value[1]))
                parent[-1].tail = None
            else:
                for name, target in self.document.targets(value[1]):
                    _add_content(etree.SubElement(parent, name, target.attrib), target)
                _add_content(parent, value[1])
