"""What a standard's conditions and displays rest on."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from .dependencies import mentions
from .standard import Condition, Definition, Standard


def shown_values(standard: Standard) -> Iterator[str]:
    """The values that result tables and comparisons name, and those that are always recorded."""
    yield from standard.recorded
    for table in standard.result_tables.values():
        if not standard.arranges_results(table):
            yield from (*table.columns, *mentions(table.when))
    yield from (name for names in standard.roles.values() for name in names)


def reachable(standard: Standard, *, with_rules: bool = True) -> set[str]:
    """Everything that a condition, result, table or figure rests on."""
    roots = [*shown_values(standard), *mentions(*(part.when for part in standard.parts.values()))]
    roots += (name for axis in standard.axes.values() for name in (axis.order_by, axis.twins_by))
    roots += (name for each in standard.utilisations.values() for name in (*each.values.values(), each.where) if name)
    roots += standard.compare_load[1:] if standard.compare_load else ()
    for condition in standard.conditions.values():
        is_guard = condition.kind in ("rules", "contradictions", "bounds", "doubts", "departures", "assumptions")
        if with_rules or not is_guard:
            roots += _used_by(condition)
    for figure in standard.figures.values():
        roots += mentions(figure.when, *(layer.when for layer in figure.layers))
        roots += (name for layer in figure.layers for name in (*layer.values.values(), *layer.steps))
        roots += filter(None, [figure.heading])
    called = {function.name for functions in standard.applied.values() for function in functions}
    return standard.graph.with_needs(roots) | called


def _used_by(condition: Condition) -> Iterable[str]:
    """The names that a condition uses. A usual range or a bound does not count as a use of its own subject."""
    if condition.usual:
        return mentions(condition.usual.reference)
    if condition.kind == "bounds" and condition.comparison:
        return mentions(condition.comparison.arguments[1])
    return mentions(condition.when, condition.test)


def list_axis(standard: Standard, definition: Definition) -> str | None:
    path = definition.input.list_path if definition.input else ""
    return next((name for name, axis in standard.axes.items() if axis.path == path), None) if path else None
