"""Guard against results that depend on an order which nobody chose.

That happens where a list is printed in another order than it is computed in, or where an integral has equal x.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...expressions.functions import ORDERED
from ...expressions.tree import AxisCall, Call, Literal, Name, Node, Recurrence, axes_named, walk
from ...phrases import fill
from ..model.dependencies import mentions
from ..model.standard import Condition, Definition, Standard

_UNSTATED = (
    "{owner} follows {axis} as listed, which is not the order by {value} in which it is printed. The standard must say "
    "which it means: by={value}, or by={axis} for the listed order"
)
_ONE_POINT = "{owner} integrates over a single {axis}, which gives nothing; give at least two"
_TIED = "{owner} integrates over a step, whose sides only the list can tell apart; list each {axis} in rising order"

Owner = Definition | Condition


def _along_axes(standard: Standard, axes: set[str]) -> Iterator[tuple[Owner, AxisCall | Recurrence]]:
    """Each function or recurrence along one of these axes."""
    formulas: list[tuple[Owner, Node | None]] = []
    for name in standard.graph.users_of(axes):
        if definition := standard.definitions.get(name):
            formulas.append((definition, definition.expression))
    for condition in standard.conditions.values():
        if "." not in condition.name:  # the engine makes those with a dot itself
            formulas += [(condition, condition.when), (condition, condition.test)]
    for owner, formula in formulas:
        for node in dict.fromkeys(walk(formula)) if formula else ():
            if isinstance(node, AxisCall | Recurrence) and any(axis in axes for axis in axes_named(node)[:1]):
                yield owner, node


def unstated_orders(standard: Standard) -> Iterator[tuple[Owner, AxisCall | Recurrence]]:
    keys = {name: standard.definitions[axis.order_by] for name, axis in standard.axes.items() if axis.order_by}
    ordered_axes = {name for name, key in keys.items() if standard.types[key.expression].kind == "number"}
    for owner, node in _along_axes(standard, ordered_axes):
        if node.by is None and (isinstance(node, Recurrence) or node.function in ORDERED):
            yield owner, node


def order_guards(standard: Standard) -> Iterator[Condition]:
    """For each such formula that the verdict may depend on, raise a contradiction wherever the order matters."""
    found = [*_of_unstated_orders(standard), *_of_integrals(standard)]
    if not found:
        return
    deciding = standard.of_kind("scope", "rules", "validity", "contradictions", "doubts", "checks")
    needed = standard.graph.with_needs(mentions(*(part for each in deciding for part in (each.when, each.test))))
    for number, (owner, message, test) in enumerate(found, 1):
        if owner in deciding or (isinstance(owner, Definition) and owner.name in needed):
            name = f"{owner.name}.order.{number}"
            yield Condition("contradictions", name, {"en": message}, test, None, owner.location)


def _of_unstated_orders(standard: Standard) -> Iterator[tuple[Owner, str, Node]]:
    for owner, node in unstated_orders(standard):
        axis = standard.axes[axes_named(node)[0]]
        message = fill(_UNSTATED, {"owner": owner.name, "axis": axis.name, "value": axis.order_by})
        key = Name(axis.order_by)
        if isinstance(node, AxisCall) and node.function == "first":
            # It mostly picks out the one element that qualifies, and then the order does not matter.
            yield owner, message, Call("in", (replace(node), replace(node, by=key)))
        else:
            yield owner, message, _rises(key, axis.name)


def _of_integrals(standard: Standard) -> Iterator[tuple[Owner, str, Node]]:
    axes = {node.over[0] for node in standard.types if isinstance(node, AxisCall) and node.integral}
    for owner, node in _along_axes(standard, axes) if axes else ():
        if isinstance(node, AxisCall) and node.integral:
            (y, x), axis = node.integral.arguments, node.over[0]
            is_not_one = Call("!=", (AxisCall("count", (), node.over), Literal(1.0, text="1")))
            yield owner, fill(_ONE_POINT, {"owner": owner.name, "axis": axis}), is_not_one
            if node.by is not x:
                continue  # its order is known, and has no ties
            y_before, x_before = (AxisCall("previous", (each,), node.over, otherwise=each, by=x) for each in (y, x))
            is_smooth = Call("or", (Call("!=", (x, x_before)), Call("==", (y, y_before))))
            has_no_step = AxisCall("all", (is_smooth,), node.over)
            yield owner, fill(_TIED, {"owner": owner.name, "axis": axis}), Call("or", (_rises(x, axis), has_no_step))


def _rises(key: Node, axis: str) -> Node:
    before = AxisCall("previous", (key,), (axis,), otherwise=key)
    return AxisCall("all", (Call(">=", (key, before)),), (axis,))
