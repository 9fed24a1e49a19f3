"""Change every formula of an item, or every name in it."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace

from ...expressions.tree import AxisCall, Cases, Given, Lookup, Name, Node, Read, Recurrence, with_each_child
from .standard import Axis, Condition, Definition, Figure, NamedFormula, Part, ResultTable

Item = Definition | NamedFormula | Axis | Part | Condition | ResultTable | Figure
Renaming = Callable[[str], str]


def rewrite_formulas(item: Item, change: Callable[[Node], Node]) -> None:
    def optional(node: Node | None) -> Node | None:
        return change(node) if node else None

    match item:
        case Definition():
            item.expression = change(item.expression)
            if item.notes and isinstance(item.expression, Cases):
                item.notes = dict(zip(item.expression.branches, item.notes.values(), strict=True))
            item.bounds = tuple(bound._replace(formula=change(bound.formula)) for bound in item.bounds)
            if item.usual_ratio:
                item.usual_ratio = item.usual_ratio._replace(reference=optional(item.usual_ratio.reference))
        case NamedFormula():
            item.body = change(item.body)
        case Axis():
            item.groups = tuple(replace(group, where=optional(group.where)) for group in item.groups)
            item.ends = tuple(map(change, item.ends))
        case Part():
            item.when = change(item.when)
        case Condition():
            item.test, item.when = change(item.test), optional(item.when)
        case ResultTable():
            item.when = optional(item.when)
        case Figure():
            item.when = optional(item.when)
            item.layers = tuple(replace(layer, when=optional(layer.when)) for layer in item.layers)


def rename_within(item: Item, renaming: Renaming) -> None:
    """Rename every name that the item mentions, inside or outside a formula."""
    bound = item.arguments if isinstance(item, NamedFormula) else ()

    def new(name: str) -> str:
        return renaming(name) if name and name not in bound else name

    rewrite_formulas(item, lambda node: _renamed(node, new))
    match item:
        case Definition() if item.usual_ratio:
            item.usual_ratio = item.usual_ratio._replace(name=new(item.usual_ratio.name))
        case Axis():
            item.order_by, item.twins_by = new(item.order_by), new(item.twins_by)
            item.groups = tuple(
                replace(
                    group,
                    each=tuple(map(new, group.each)),
                    label=_renamed_label(group.label, new),
                    title={language: _renamed_label(text, new) for language, text in group.title.items()},
                )
                for group in item.groups
            )
        case Condition():
            item.blame = new(item.blame)
            if item.kind == "results" and isinstance(item.test, Name):
                item.name = f"results.{item.test.name}"
        case ResultTable():
            item.columns, item.worst_of = tuple(map(new, item.columns)), new(item.worst_of)
            item.safety_factors_by = new(item.safety_factors_by)
        case Figure():
            item.panels, item.governing = new(item.panels), tuple(map(new, item.governing))
            item.heading = new(item.heading)
            for layer in item.layers:
                layer.values = {role: new(name) for role, name in layer.values.items()}
                layer.steps, layer.along = tuple(map(new, layer.steps)), tuple(map(new, layer.along))


def _renamed_label(label: str, new: Renaming) -> str:
    return re.sub(r"(?<={)\w+(?=})", lambda match: new(match[0]), label)


def _renamed(node: Node, new: Renaming) -> Node:
    node = with_each_child(node, lambda child: _renamed(child, new))
    match node:
        case Name() | Read() | Given(block=False):
            return replace(node, name=new(node.name))
        case Lookup():
            return replace(node, table=new(node.table))
        case AxisCall():
            return replace(node, over=tuple(map(new, node.over)), into=node.into and new(node.into))
        case Recurrence():
            return replace(node, axis=new(node.axis))
    return node
