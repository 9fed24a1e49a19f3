"""Expand calls of named formulas, integrals, and built-in names that the standard does not redefine.

After this, the tree holds only nodes that the evaluator, the trace and the workbook know.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ... import limits
from ...documents.diagnostics import Faults
from ...expressions.errors import TextError, suggest
from ...expressions.functions import AXIS_FUNCTIONS, FUNCTIONS, INTEGRALS, SHADOWABLE
from ...expressions.tree import (
    UNLIMITED,
    AxisCall,
    Call,
    Given,
    Literal,
    Lookup,
    Name,
    Node,
    children,
    walk,
    with_each_child,
)
from ..model.dependencies import mentions
from ..model.formula_mapping import Item, rewrite_formulas
from ..model.standard import NamedFormula, Standard


def expand(standard: Standard, faults: Faults, broken: set[str]) -> bool:
    """Expand every formula. Returns False if one fails, because linking would then report only follow-on errors."""
    before = len(faults)
    names = {*standard.definitions, *standard.axes, *standard.tables, *standard.functions, *broken}
    for function in standard.functions.values():
        with faults.catching("formula", function.location, function.name):
            _require_known_names(function, names)
    for item in _items(standard) if len(faults) == before else ():
        with faults.catching("formula", getattr(item, "formula_at", None) or item.location, item.name):
            rewrite_formulas(item, lambda node: _Expansion(standard, names).of(node))
    return len(faults) == before


def expanded(standard: Standard, node: Node) -> Node:
    """Expand one formula that no longer belongs to an item, such as one that an overlay replaced."""
    return _Expansion(standard, {*standard.definitions, *standard.axes, *standard.tables, *standard.functions}).of(node)


def _items(standard: Standard) -> Iterator[Item]:
    yield from standard.definitions.values()
    yield from standard.axes.values()
    yield from standard.parts.values()
    yield from standard.conditions.values()
    yield from standard.result_tables.values()
    yield from standard.figures.values()


def _require_known_names(function: NamedFormula, names: set[str]) -> None:
    mentioned = list(mentions(function.body))
    for name in mentioned:
        if name not in names and name not in (*function.arguments, *SHADOWABLE, "unlimited"):
            hint = suggest(name, [*function.arguments, *sorted(names)], "Define it, or list it under 'arguments'.")
            raise TextError(f"unknown name '{name}'", hint)
    for argument in function.arguments:
        if argument not in mentioned:
            raise TextError(f"the formula does not use its argument '{argument}'", "Use it, or remove it.")


class _Expansion:
    """Expands one formula, and keeps its size within the limits."""

    def __init__(self, standard: Standard, names: set[str]) -> None:
        self.standard, self.names = standard, names
        self.calling: list[str] = []
        self.sizes: dict[Node, tuple[int, int]] = {}  # the parts and the depth of each new node
        self.made = self.depth = 0

    def of(self, node: Node) -> Node:
        candidates = [each for each in walk(node) if type(each) is not Call and type(each) is not Literal]
        return self._written_out(node, {}) if any(map(self._needs_expansion, candidates)) else node

    def _needs_expansion(self, node: Node) -> bool:
        if isinstance(node, Lookup):
            return node.table in self.standard.functions or (node.table in SHADOWABLE and node.table not in self.names)
        if isinstance(node, Name):
            return node.name == "unlimited" and node.name not in self.names
        return isinstance(node, AxisCall) and node.function in INTEGRALS

    def _written_out(self, node: Node, arguments: Mapping[str, Node]) -> Node:
        if isinstance(node, Name) and node.name in arguments:
            return arguments[node.name]
        if isinstance(node, Given) and not node.block and node.name in arguments:
            return _given(arguments[node.name])
        self.made, self.depth = self.made + 1, self.depth + 1
        _require_size(self.made, self.depth)
        result = with_each_child(node, lambda child: self._written_out(child, arguments))
        if self._needs_expansion(result):
            result = self._replacement(result)
        self.depth -= 1
        _require_size(*self._size(result))
        return result

    def _size(self, node: Node) -> tuple[int, int]:
        """The number of nodes and the depth. An argument counts each time that it is used."""
        if node not in self.sizes:
            sizes = [self._size(child) for child in children(node)]
            self.sizes[node] = 1 + sum(parts for parts, _ in sizes), 1 + max((depth for _, depth in sizes), default=0)
        return self.sizes[node]

    def _replacement(self, node: Node) -> Node:
        match node:
            case AxisCall():
                return _trapezoids(node, self.standard)
            case Lookup() if node.table in self.standard.functions:
                return self._called(self.standard.functions[node.table], node)
            case Lookup() if node.table in FUNCTIONS and len(node.arguments) == 1 and not node.column:
                return Call(node.table, node.arguments)
            case Lookup():
                parameters = (FUNCTIONS.get(node.table) or AXIS_FUNCTIONS[node.table]).parameters
                raise TextError(f"{node.table} is not allowed in this form", f"Write {node.table}({parameters}).")
        return Literal(UNLIMITED, text="∞")

    def _called(self, function: NamedFormula, call: Lookup) -> Node:
        name = function.name
        if call.column or len(call.arguments) != len(function.arguments):
            raise TextError(f"{name} is not allowed in this form", f"Write {name}({', '.join(function.arguments)}).")
        if name in self.calling:
            loop = " → ".join([*self.calling[self.calling.index(name) :], name])
            raise TextError(f"a named formula calls itself: {loop}", "Write a value with a 'recurrence' or a 'root'.")
        self.calling.append(name)
        result = self._written_out(function.body, dict(zip(function.arguments, call.arguments, strict=True)))
        self.calling.pop()
        self.standard.applied.setdefault(result, []).append(function)
        if result not in call.arguments:
            self.standard.calls[result] = call
        return result


def _given(argument: Node) -> Node:
    if not isinstance(argument, Name):
        raise TextError("the named formula asks whether its argument is given", "Pass it the name of an input.")
    return Given(argument.name)


def _require_size(parts: int, depth: int) -> None:
    if parts > limits.FORMULA_PARTS or depth > limits.FORMULA_DEPTH + 1:
        message = f"written out, the formula has over {limits.FORMULA_PARTS} parts or {limits.FORMULA_DEPTH} levels"
        raise TextError(message, "Move parts of it into values of their own.")


def _trapezoids(integral: AxisCall, standard: Standard) -> Node:
    """The sum of the strips between neighbours. The first element has a strip of no width.

    A numbered axis has the standard's own order, which is the path of integration. The rows of a case may come in any
    order, so they go by x.
    """
    y, x = integral.arguments
    axis = standard.axes.get(integral.over[0])
    by = integral.by or (Name(axis.name) if axis and axis.numbered else x)
    before = AxisCall("previous", (), integral.over, by=by)
    y_before, x_before = (replace(before, arguments=(each,), otherwise=each) for each in (y, x))
    mean = Call("/", (Call("+", (y_before, y)), Literal(2.0, text="2")))
    strip = Call("*", (mean, Call("-", (x, x_before))))
    total = INTEGRALS[integral.function]
    return AxisCall(total, (strip,), integral.over, by=by, integral=integral)
