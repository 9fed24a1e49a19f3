"""Find the sums whose result is compared with zero.

A relative tolerance has no width at zero, so `a + b - c >= 0` would still hang on round-off. These sums are made
exactly zero where their terms cancel. Doing so for every sum would slow a sweep severalfold.
"""

from __future__ import annotations

from collections.abc import Iterator

from ...expressions.functions import REARRANGING
from ...expressions.tree import COMPARISONS, AxisCall, Call, Cases, Literal, Lookup, Name, Node, Recurrence
from ..model.standard import Standard

_SUMS = ("+", "-", "sum", "cumsum")
_TESTS = frozenset((*COMPARISONS, "==", "!=", "in"))
# These give zero when an argument is zero.
_PASSING_ZERO_ON = ("neg", "abs", "*", "min", "max", "first", *REARRANGING)


def cancelling_sums(standard: Standard) -> set[Node]:
    steps = [node for node in standard.types if isinstance(node, (Call, Lookup))]
    pending = [operand for node in steps for operand in _held_against_zero(standard, node)]
    seen: set[Node] = set()
    while pending:
        node = pending.pop()
        if node not in seen:
            seen.add(node)
            pending += _origins(standard, node)
    return {node for node in seen if isinstance(node, Call | AxisCall) and node.function in _SUMS}


def _held_against_zero(standard: Standard, node: Node) -> Iterator[Node]:
    if isinstance(node, Lookup):
        rows = standard.tables[node.table].rows
        if any(0 in row.exact or any(0 in span for span in row.spans) for row in rows):
            yield from node.arguments
    elif isinstance(node, Call) and node.function == "sign":
        yield node.arguments[0]
    elif isinstance(node, Call) and node.function in _TESTS:
        left, *others = node.arguments
        if any(_is_stated_as_zero(standard, other) for other in others):
            yield left
        if _is_stated_as_zero(standard, left):
            yield from others


def _is_stated_as_zero(standard: Standard, node: Node) -> bool:
    """Whether it is a literal zero, a constant that is zero, or an input that may be zero."""
    if isinstance(node, Name) and node.name in standard.definitions:
        definition = standard.definitions[node.name]
        if definition.input:
            return definition.input.kind == "number" and bool(definition.input.accepts(0.0))
        node = definition.expression
    return isinstance(node, Literal) and isinstance(node.value, float) and node.value == 0


def _origins(standard: Standard, node: Node) -> tuple[Node, ...]:
    """The nodes that this one adds up, or that make it zero when they are zero."""
    match node:
        case Name() if node.name in standard.definitions:
            return (standard.definitions[node.name].expression,)
        case Cases():
            return tuple(branch.then for branch in node.branches)
        case Recurrence():
            return node.first, node.next
        case Call(function="/"):
            return node.arguments[:1]
        case Call() | AxisCall() if node.function in (*_SUMS, *_PASSING_ZERO_ON):
            return node.arguments
    return ()
