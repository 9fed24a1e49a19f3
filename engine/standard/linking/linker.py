"""Resolve names into a graph, order it, and have every item checked in that order."""

from __future__ import annotations

from contextlib import suppress
from graphlib import CycleError

from ... import limits
from ...documents.diagnostics import Faults
from ...expressions.errors import TextError
from ...expressions.tree import Name, Recurrence, Root, walk
from ...expressions.types import unify
from ..composing.expansion import expanded
from ..model.dependencies import Dependencies, mentions
from ..model.reachability import list_axis
from ..model.standard import Standard, ValueChange
from .item_checker import ItemChecker
from .loops import loop_of, solvable_cycles, without_loops
from .unstated_order import order_guards

_CYCLE_HINT = (
    "Break the loop. If it is an equation, make one of them a 'root' between two bounds; if each element follows from "
    "the one before, a 'recurrence'."
)


def link(standard: Standard, faults: Faults, broken: set[str]) -> None:
    if len(standard.axes) > limits.AXES:
        faults.add(
            "limit",
            f"the standard has more than the limit of {limits.AXES} axes",
            standard.location,
            "axes",
            "Use fewer axes, or split the standard in two.",
        )
        return
    standard.graph = _graph(standard)
    cycles = solvable_cycles(standard, faults, broken)
    standard.order = _ordered(standard, without_loops(standard.graph, cycles), faults, broken)
    for name, cycle in cycles.items():
        if broken.isdisjoint(cycle):
            standard.loops[standard.definitions[name].expression] = loop_of(standard, cycle, standard.order)
        else:
            broken |= cycle
    checker = ItemChecker(standard, faults, broken)
    for name in standard.order:
        item = standard.definitions.get(name) or standard.axes.get(name)
        if item and name not in broken and not checker.attempt(item):
            broken.add(name)
    checker.link_parts()
    for users in (standard.conditions, standard.result_tables, standard.figures):
        for user in users.values():
            checker.attempt(user)
    checker.link_comparison()
    if not faults:
        _link_orders(standard, checker, faults)
        _link_replaced_values(standard, checker)


def _link_replaced_values(standard: Standard, checker: ItemChecker) -> None:
    """Check the replaced formulas, so that outputs can show old values. One that no longer fits is shown as text."""
    for change in (each for overlay in standard.overlays for each in overlay.changes if isinstance(each, ValueChange)):
        dropped = [each for each in (change.old, change.new) if each.expression not in standard.types]
        if not any(isinstance(each.expression, Root | Recurrence) for each in dropped):
            with suppress(TextError):
                for each in dropped:
                    each.expression = expanded(standard, each.expression)
                unify([checker.type_checker.check(each.expression) for each in (change.old, change.new)], change.name)
                change.is_comparable = True


def _link_orders(standard: Standard, checker: ItemChecker, faults: Faults) -> None:
    for axis, word, name in (
        (each, word, getattr(each, word)) for each in standard.axes.values() for word in ("order_by", "twins_by")
    ):
        key = standard.definitions.get(name)
        if name and (key is None or standard.axes_of(key.name) != (axis.name,)):
            faults.add(
                "formula",
                f"'{word}' needs a value along this axis alone",
                axis.location,
                axis.name,
                "Name a value that runs along this axis and no other.",
            )
    for guard in [] if faults else list(order_guards(standard)):
        standard.conditions[guard.name] = guard
        checker.attempt(guard)


def _graph(standard: Standard) -> Dependencies:
    graph = Dependencies([*standard.axes, *standard.tables, *standard.definitions])
    for name, definition in standard.definitions.items():
        needs = [*mentions(definition.expression), list_axis(standard, definition)]
        if definition.input:
            # An input asks whether it is given itself, which is no loop.
            loops = any(isinstance(node, Name) and node.name == name for node in walk(definition.expression))
            needs = [need for need in needs if need != name or loops]
        graph.add(name, needs)
    for name, axis in standard.axes.items():
        graph.add(name, (need for group in axis.groups for need in (*group.each, *mentions(group.where))))
        graph.add(name, mentions(*axis.ends))
    return graph


def _ordered(standard: Standard, graph: Dependencies, faults: Faults, broken: set[str]) -> list[str]:
    try:
        return graph.in_order()
    except CycleError:
        cyclic: set[str] = set()
    for cycle, loop in graph.cycles():
        if not cycle <= broken:
            item = standard.definitions.get(loop[0]) or standard.axes[loop[0]]
            message = f"these values form a cycle, in which each needs the next: {' → '.join([*loop, loop[0]])}"
            faults.add("cycle", message, item.location, loop[0], _CYCLE_HINT)
        cyclic |= cycle
    broken |= cyclic
    return graph.in_order(without=cyclic)
