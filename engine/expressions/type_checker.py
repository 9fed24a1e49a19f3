"""Find the type of every node, before any case is read."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

from .errors import TextError, one_of
from .functions import AXIS_FUNCTIONS
from .tree import (
    ANY_TEXT,
    UNLIMITED,
    AxisCall,
    Call,
    Cases,
    Given,
    Literal,
    Lookup,
    Name,
    Node,
    Outside,
    Read,
    Recurrence,
    Root,
    axes_named,
    children,
)
from .type_rules import factor_dimension, type_of_call, type_of_reduction
from .types import BOOLEAN, Type, comparable, expect, finite, unify
from .units import Dimension


class Scope(Protocol):
    """What the checker needs to know of the standard around a formula."""

    def type_of(self, node: Name | Read | Given) -> Type: ...
    def signature(self, node: Lookup) -> tuple[Sequence[Type], Type]: ...
    def axis_labels(self, axis: str) -> frozenset[str] | None: ...
    def numerical_step(self, node: AxisCall, dimensions: Sequence[Dimension]) -> Type: ...

    def model_step(self, node: AxisCall, operands: Sequence[Type]) -> Type: ...

    def groups(self, axis: str) -> Sequence[frozenset[str]]: ...


class TypeChecker:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.types: dict[Node, Type] = {}

    def check(self, node: Node) -> Type:
        if node not in self.types:
            self.types[node] = self._infer(node)
        return self.types[node]

    def _infer(self, node: Node) -> Type:
        match node:
            case Name() | Read() | Given():
                return self.scope.type_of(node)
            case Call():
                operands = [self.check(argument) for argument in node.arguments]
                return _along(type_of_call(node, operands), operands)
            case Literal():
                return _type_of_literal(node)
            case Outside():
                return Type("any", None)
            case Cases():
                tests = [expect(self.check(b.when), "boolean", "'when'") for b in node.branches if b.when]
                return _along(unify([self.check(branch.then) for branch in node.branches], "the branches"), tests)
            case Lookup():
                return self._lookup(node)
            case AxisCall():
                return self._axis_call(node)
            case Root():
                equation = self.check(node.equation)
                expect(self.check(children(node.equation)[0]), "number", "the equation")
                return _along(self.start_of(node), [equation])
            case Recurrence():
                state = unify([self.start_of(node), self.check(node.next)], "'first' and 'next'")
                return finite(state, "a recurrence")

    def start_of(self, node: Root | Recurrence) -> Type:
        """The type of a root or a recurrence, found without the formula that refers to it."""
        if isinstance(node, Root):
            return finite(unify([self.check(node.low), self.check(node.high)], "the bounds"), "a bound")
        self.scope.axis_labels(node.axis)
        along = [Type("number", axes=frozenset({node.axis})), *self._order(node.by, node.axis, "'by'")]
        return _along(finite(self.check(node.first), "'first'"), along)

    def _order(self, by: Node | None, axis: str, what: str) -> list[Type]:
        """Check the key that orders an axis. The axis itself, as a key, means the listed order."""
        if by is None:
            return []
        found = self.check(by)
        if not (isinstance(by, Name) and by.name == axis):
            expect(found, "number", what)
        if axis not in found.axes:
            raise TextError(f"{what} does not run along {axis}", f"Use a value that differs along {axis}.")
        return [found]

    def _lookup(self, node: Lookup) -> Type:
        keys, result = self.scope.signature(node)
        operands = [self.check(argument) for argument in node.arguments]
        if len(keys) != len(operands):
            message = f"the table {node.table} has {len(keys)} key(s), but is given {len(operands)}"
            raise TextError(message, "Give one argument for each key, in the table's order.")
        for key, operand in zip(keys, operands, strict=True):
            if key.kind != operand.kind:
                raise TextError(
                    f"a key of the table {node.table} is {key}, not {operand}", "Check the order of the keys."
                )
            comparable(key, operand, f"a key of the table {node.table}")
            if operand.unlimited:
                finite(operand, f"the table {node.table}")
        return _along(result, operands)

    def _axis_call(self, node: AxisCall) -> Type:
        name, over = node.function, frozenset(node.over)
        labels = [self.scope.axis_labels(axis) for axis in axes_named(node)]
        if node.integral:
            self._order(node.integral.arguments[1], node.over[0], "x of the integral")
        operands = [self.check(argument) for argument in node.arguments]
        if name == "join":
            return self._join(node, operands)
        filters = [expect(self.check(node.where), "boolean", "'where'")] if node.where else []
        filters += self._order(node.by, node.over[0], "'by'") if node.by else []
        spanned = frozenset[str]().union(*(each.axes for each in (*operands, *filters)))
        if node.into in spanned | over:
            raise TextError(f"the argument of {name} already runs along {node.into}", "Name another axis.")
        if node.names:
            step = self.scope.model_step(node, [finite(operand, name) for operand in operands])
            return step._replace(axes=spanned - over)
        if name not in AXIS_FUNCTIONS:
            step = self.scope.numerical_step(
                node, [factor_dimension(finite(operand, name), name) for operand in operands]
            )
            return step._replace(axes=spanned - over | step.axes)
        result = type_of_reduction(name, operands)
        if name in ("previous", "next", "cumsum"):
            axes = spanned | over
        else:
            axes = spanned - over | set(filter(None, [node.into]))
        if name == "pick" and labels[0] is not None:
            wanted = {node.label} if node.label is not None else labels[1] or set()
            for label in sorted(wanted - labels[0]):
                raise TextError(f"the axis {node.over[0]} has no label '{label}'", one_of(label, sorted(labels[0])))
        result = result._replace(axes=axes)
        if node.otherwise:
            result = unify([result, self.check(node.otherwise)], f"{name} and its 'otherwise'")
            if result.axes != axes:
                raise TextError(
                    f"'otherwise' of {name} runs along an axis that the result lacks",
                    "Take one element of it, for example with max or pick.",
                )
        return result

    def _join(self, node: AxisCall, operands: list[Type]) -> Type:
        groups = self.scope.groups(node.over[0])
        if len(groups) != len(operands) or not groups:
            message = f"the axis {node.over[0]} joins {len(groups)} group(s), but join has {len(operands)} argument(s)"
            raise TextError(message, "Give one argument for each group.")
        if any(node.over[0] in operand.axes for operand in operands):
            raise TextError(
                f"an argument of join already runs along {node.over[0]}",
                "Give each group a value that runs along that group's own axes.",
            )
        rest = [operand._replace(axes=operand.axes - each) for operand, each in zip(operands, groups, strict=True)]
        joined = unify(rest, "join")
        return joined._replace(axes=joined.axes | set(node.over))


def _type_of_literal(node: Literal) -> Type:
    if isinstance(node.value, bool):
        return BOOLEAN
    if isinstance(node.value, str):
        return Type("text", labels=None if node is ANY_TEXT else frozenset({node.value}))
    if node.value == UNLIMITED:
        return Type("number", None, unlimited=True)
    return Type("number", None if node.value == 0 and not node.unit.text else node.unit.dimension)


def _along(result: Type, operands: Sequence[Type]) -> Type:
    axes = result.axes
    for operand in operands:
        axes |= operand.axes
    return result if axes == result.axes else Type(result.kind, result.dimension, axes, result.labels, result.unlimited)
