"""Roots and recurrences may depend on themselves. Find the values within each loop, and the parts that stay fixed."""

from __future__ import annotations

from collections.abc import Iterator

from ... import limits
from ...documents.diagnostics import Faults
from ...expressions.errors import TextError
from ...expressions.tree import AxisCall, Name, Node, Recurrence, Root, axes_named, children
from ...expressions.typeset import as_text
from ..model.dependencies import Dependencies, mentions
from ..model.standard import Loop, Standard

Cycle = frozenset[str]  # names that all depend on each other


def implicit_formula(standard: Standard, name: str) -> Root | Recurrence | None:
    definition = standard.definitions.get(name)
    return definition.expression if definition and isinstance(definition.expression, Root | Recurrence) else None


def solvable_cycles(standard: Standard, faults: Faults, broken: set[str]) -> dict[str, Cycle]:
    """The cycle of each root and recurrence. The names of one that cannot be solved are added to `broken`."""
    cycles: dict[str, Cycle] = {}
    unknowns = [name for name in standard.definitions if implicit_formula(standard, name)]
    if len(unknowns) > limits.UNKNOWNS:
        message = f"the standard has more than the limit of {limits.UNKNOWNS} roots and recurrences"
        faults.add("limit", message, standard.location, "values", "Let one run along an axis instead.")
        faults.raise_any()
    for name in unknowns:
        cycle = frozenset(standard.graph.with_needs([name]) & standard.graph.with_users([name]))
        if name not in broken:
            with faults.catching("cycle", standard.definitions[name].location, name):
                _require_solvable(standard, name, cycle)
                cycles[name] = cycle
        if name not in cycles:
            broken |= cycle
    return cycles


def _require_solvable(standard: Standard, name: str, cycle: Cycle) -> None:
    if len(cycle) > limits.LOOP_VALUES:
        raise TextError(f"more than the limit of {limits.LOOP_VALUES} values lie on its loop", "Merge some of them.")
    for axis in sorted(cycle & set(standard.axes)):
        raise TextError(
            f"the members of the axis {axis} depend on this value, and it depends on them",
            "Define the axis without this value.",
        )
    formulas = {each: formula for each in sorted(cycle) if (formula := implicit_formula(standard, each))}
    if len(formulas) > 1 and len({_solving_group(formula) for formula in formulas.values()}) > 1:
        hint = (
            "Only recurrences along the same axis and in the same order can be solved together. "
            "Put one formula into the other."
        )
        raise TextError(f"{' and '.join(formulas)} depend on each other, and cannot be solved together", hint)
    for formula in formulas.values():
        starts = (formula.low, formula.high) if isinstance(formula, Root) else (formula.first, formula.by)
        for needed in sorted(cycle.intersection(mentions(*starts))):
            raise TextError(
                f"its bounds, start or order depend on {needed}, which depends on this value",
                f"Write them without {needed}.",
            )
        if isinstance(formula, Root) and cycle.isdisjoint(mentions(formula.equation)):
            raise TextError(
                f"the equation does not depend on {name}", "Use it there, or in a value that is used there."
            )


def _solving_group(formula: Root | Recurrence) -> object:
    """A key that is equal for formulas that can be solved together."""
    return formula if isinstance(formula, Root) else (formula.axis, as_text(formula.by) if formula.by else "")


def without_loops(graph: Dependencies, cycles: dict[str, Cycle]) -> Dependencies:
    """Cut the cycles: an unknown needs everything that its cycle needs from outside, and nothing within it."""
    if not cycles:
        return graph
    cut = Dependencies(graph)
    for name in graph:
        cycle = cycles.get(name, frozenset())
        cut.add(name, (need for each in sorted(cycle or [name]) for need in graph.needs_of(each) if need not in cycle))
    return cut


def loop_of(standard: Standard, cycle: Cycle, order: list[str]) -> Loop:
    names = [name for name in order if name in cycle]
    unknowns = tuple(name for name in names if implicit_formula(standard, name))
    dependent: dict[Node, None] = {}
    givens: dict[Node, None] = {}
    for formula in repeated_formulas(standard, names):
        if not _note_dependence(formula, cycle, dependent):
            givens[formula] = None
    givens |= {child: None for node in dependent for child in children(node) if child not in dependent}
    return Loop(unknowns, tuple(name for name in names if name not in unknowns), dependent, tuple(givens))


def repeated_formulas(standard: Standard, names: list[str]) -> Iterator[Node]:
    """The formulas that are computed again in each trial or step."""
    for name in names:
        formula = standard.definitions[name].expression
        if isinstance(formula, Root):
            yield formula.equation
        else:
            yield formula.next if isinstance(formula, Recurrence) else formula


def _note_dependence(node: Node, cycle: Cycle, dependent: dict[Node, None]) -> bool:
    of_children = [_note_dependence(child, cycle, dependent) for child in children(node)]
    if any(of_children) or (isinstance(node, Name) and node.name in cycle):
        dependent[node] = None
    return node in dependent


def require_independent_elements(standard: Standard, loop: Loop) -> None:
    """Each element of an unknown is solved by itself, so no formula in the loop may read another element."""
    own = {axis for name in loop.unknowns for axis in standard.axes_of(name)}
    crossings = set()
    for node in loop.dependent:
        if isinstance(node, AxisCall):
            groups = standard.axes[node.over[0]].groups if node.function == "join" else ()
            crossed = own.intersection([*axes_named(node), *(axis for group in groups for axis in group.each)])
            crossings |= {(axis, (node.integral or node).function) for axis in crossed}
    for axis, function in sorted(crossings):
        message = f"it runs along {axis}, and depends on its own other elements through {function}"
        raise TextError(message, "Use a 'recurrence' to carry a value from one element to the next.")
