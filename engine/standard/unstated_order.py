"""An axis may be printed in one order and listed in another. A formula that follows it must then say which it means."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..expressions.functions import ORDERED
from ..expressions.tree import AxisCall, Call, Name, Node, Recurrence, axes_named, walk
from .dependencies import mentions
from .model import Condition, Definition, Standard

_MESSAGE = (
    "{owner} follows {axis} as listed, which is not the order by {value} in which it is printed. The standard must say "
    "which it means: by={value}, or by={axis} for the listed order"
)

Unstated = tuple[Definition | Condition, AxisCall | Recurrence]


def unstated_orders(standard: Standard) -> Iterator[Unstated]:
    keys = {name: standard.definitions[axis.order_by] for name, axis in standard.axes.items() if axis.order_by}
    ordered_axes = {name for name, key in keys.items() if standard.types[key.expression].kind == "number"}
    formulas: list[tuple[Definition | Condition, Node | None]] = []
    for name in standard.graph.users_of(ordered_axes):
        if definition := standard.definitions.get(name):
            formulas.append((definition, definition.expression))
    formulas += [
        (each, part) for each in standard.conditions.values() if "." not in each.name for part in (each.gate, each.test)
    ]
    for owner, formula in formulas:
        for node in walk(formula) if formula else ():
            if not isinstance(node, AxisCall | Recurrence) or node.by or axes_named(node)[0] not in ordered_axes:
                continue
            if isinstance(node, Recurrence) or node.function in ORDERED:
                yield owner, node


def order_guards(standard: Standard) -> Iterator[Condition]:
    """For each such formula that the verdict may rest on, a contradiction wherever the two orders differ."""
    found = list(unstated_orders(standard))
    deciding = standard.of_kind("scope", "rules", "validity", "contradictions", "doubts", "checks") if found else []
    gates = [part.when for part in standard.parts.values()] if found else []
    needed = standard.graph.with_needs(
        mentions(*gates, *(part for each in deciding for part in (each.gate, each.test)))
    )
    for number, (owner, node) in enumerate(found, 1):
        if owner in deciding or (isinstance(owner, Definition) and owner.name in needed):
            axis = standard.axes[axes_named(node)[0]]
            message = _MESSAGE.format(owner=owner.name, axis=axis.name, value=axis.order_by)
            test = _agreement(node, axis.name, Name(axis.order_by))
            yield Condition(
                "contradictions", f"{owner.name}.order.{number}", {"en": message}, test, None, owner.location
            )


def _agreement(node: AxisCall | Recurrence, axis: str, key: Node) -> Node:
    if isinstance(node, AxisCall) and node.function == "first":
        # It mostly picks out the one element that qualifies, and then the order does not matter.
        return Call("in", (replace(node), replace(node, by=key)))
    before = AxisCall("previous", (key,), (axis,), otherwise=key)
    return AxisCall("all", (Call(">=", (key, before)),), (axis,))
