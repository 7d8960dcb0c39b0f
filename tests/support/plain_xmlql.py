"""XML-QL by nested loops over the tree, with no index and no plan: the yardstick for the evaluator."""

from copy import deepcopy
from functools import cmp_to_key

from lxml import etree

from sourcewise.queries.values import compare, value_key
from sourcewise.queries.xmlql import syntax
from sourcewise.wrappers.xml import text_of

TOP = object()  # above the root


def plain_answer(query, document):
    answer = etree.Element("XML")
    _Plain(document).build((query.tree,), {syntax.DATABASE: TOP}, {}, answer)
    tree = query.tree
    own_root = not tree.steps and len(tree.template) == 1 and isinstance(tree.template[0], syntax.Element)
    return etree.tostring(answer[0] if own_root else answer, encoding="unicode")


def _text(value):
    """A value is a text, or an aspect with an element."""
    return value if isinstance(value, str) else text_of(value[1])


def _key(value):
    if isinstance(value, str):
        return value_key(value)
    aspect, element = value
    if aspect == "content" and not len(element) and (_text(value) or not element.attrib):
        return value_key(_text(value))
    return (
        element.tag if aspect == "element" else None,
        frozenset((name, value_key(text)) for name, text in element.items()),
        value_key(element.text or ""),
        tuple((_key(("element", child)), value_key(child.tail or "")) for child in element),
    )


def _holds(condition, values):
    match condition:
        case syntax.Not(part):
            return not _holds(part, values)
        case syntax.AllOf(parts):
            return all(_holds(part, values) for part in parts)
        case syntax.AnyOf(parts):
            return any(_holds(part, values) for part in parts)
    left, right = (_value(side, values) for side in (condition.left, condition.right))
    if isinstance(condition.right, syntax.Variable) and condition.operator in ("equal", "notequal"):
        return (_key(left) == _key(right)) == (condition.operator == "equal")
    return compare(_text(left), condition.operator, _text(right))


def _value(term, values):
    return values[term.name] if isinstance(term, syntax.Variable) else str(term)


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
        self.order = {TOP: -1} | {element: at for at, element in enumerate(document.root.iter())}

    def children(self, node):
        root = self.document.root
        return [(root.tag, root)] if node is TOP else list(self.document.children(node))

    def reach(self, path, nodes):
        match path:
            case syntax.Tag(name):
                return {child for node in nodes for tag, child in self.children(node) if name in (tag, None)}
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
            return (
                [] if node is TOP else [p for p in self.document.attributes(node) if p[0] == step.path.name]
            )
        if not isinstance(step.path, syntax.Tag):
            found = self.reach(step.path, {node}) - ({TOP} if step.bindings or step.texts else set())
            return [(None, element) for element in sorted(found, key=self.order.get)]
        if step.parent == syntax.DATABASE and step.path.name != self.document.root.tag:
            node = self.document.root
        return [(name, child) for name, child in self.children(node) if step.path.name in (name, None)]

    def rows(self, steps, nodes, values):
        if not steps:
            yield nodes, values
            return
        step = steps[0]
        for position, (name, node) in enumerate(self.matches(step, nodes[step.parent])):
            content = node if step.attribute else ("content", node)
            aspects = {"content": content, "element": ("element", node), "tag": name, "index": str(position)}
            bound = dict(values)
            if all(compare(_text(content), "equal", text) for text in step.texts) and all(
                _key(bound.setdefault(variable, aspects[aspect])) == _key(aspects[aspect])
                for variable, aspect in step.bindings
            ):
                yield from self.rows(steps[1:], nodes | {step.id: node}, bound)

    def block(self, block, nodes, values):
        rows = {}
        for row in self.rows(block.steps, nodes, values):
            if all(_holds(condition, row[1]) for condition in block.conditions):
                rows.setdefault(tuple(map(_key, row[1].values())), row)
        found = list(rows.values())
        for variable, descending in reversed(block.order):

            def against(one, other, name=variable.name):
                texts = _text(one[1][name]), _text(other[1][name])
                return compare(texts[0], "greater", texts[1]) - compare(texts[0], "less", texts[1])

            found.sort(key=cmp_to_key(against), reverse=descending)
        return found

    def build(self, template, nodes, values, parent):
        for item in template:
            if isinstance(item, syntax.Block):
                for row in self.block(item, nodes, values):
                    self.build(item.template, *row, parent)
            elif isinstance(item, syntax.Element):
                attributes = {name: _text(_value(term, values)) for name, term in item.attributes}
                element = etree.SubElement(parent, _text(_value(item.tag, values)), attributes)
                self.build(item.content, nodes, values, element)
            elif not isinstance(_key(value := _value(item, values)), tuple):
                _add_text(parent, _text(value))
            elif value[0] == "element":
                parent.append(deepcopy(value[1]))
                parent[-1].tail = None
            else:
                for name, target in self.document.targets(value[1]):
                    _add_content(etree.SubElement(parent, name, target.attrib), target)
                _add_content(parent, value[1])
