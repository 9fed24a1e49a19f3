"""The expression tree. This one tree is checked, computed, typeset and exported.

A node is never changed, and equals only itself. The classes are not frozen, because that makes loading a tenth slower.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import TypeVar

from .units import ONE, Unit

Scalar = float | str | bool
_Side = TypeVar("_Side")


@dataclass(eq=False)
class Literal:
    """A constant. Numbers are in SI; `text` holds the digits to print, in `unit`."""

    value: Scalar
    unit: Unit = ONE
    text: str = ""


class InWords(Literal):
    """In a trace, a part that is printed as the words in `text`, since its number or formula tells a reader nothing."""


@dataclass(eq=False)
class Name:
    """An input, a value, or an axis (which stands for its labels)."""

    name: str


@dataclass(eq=False)
class Read:
    """The value that the case gives for an input."""

    name: str


@dataclass(eq=False)
class Given:
    """Whether the case has an input, or with `block`, anything at a dotted path."""

    name: str
    block: bool = False


@dataclass(eq=False)
class Call:
    """An operator, or a function that works element by element."""

    function: str
    arguments: tuple[Node, ...]

    @cached_property
    def as_cases(self) -> Cases:
        """`and` or `or` as branches, so that the right side is demanded only where it decides."""
        left, right = self.arguments
        if self.function == "and":
            return Cases((Branch(left, right), Branch(None, Literal(False))))
        return Cases((Branch(left, Literal(True)), Branch(None, right)))


@dataclass(eq=False)
class Branch:
    when: Node | None
    then: Node


@dataclass(eq=False)
class Cases:
    """The first branch whose condition holds."""

    branches: tuple[Branch, ...]


@dataclass(eq=False)
class Outside:
    """A branch for which the standard has no answer."""


@dataclass(eq=False)
class Lookup:
    table: str
    column: str | None
    arguments: tuple[Node, ...]


@dataclass(eq=False)
class AxisCall:
    """A function that works along axes: a reduction, a rearrangement or a numerical step."""

    function: str
    arguments: tuple[Node, ...]
    over: tuple[str, ...]
    where: Node | None = None
    otherwise: Node | None = None
    into: str | None = None
    label: str | None = None
    by: Node | None = None  # what orders the elements; without it they go as listed
    integral: AxisCall | None = None  # the integral that this sum stands for, and is printed as
    names: tuple[str, ...] = ()  # the names of the arguments, for a model or a reading


@dataclass(eq=False)
class Root:
    """The one solution of an equation between two bounds. It is always the whole formula of a value."""

    equation: Node
    low: Node
    high: Node


@dataclass(eq=False)
class Recurrence:
    """A value's whole formula: a sequence that starts with `first`, where `next` gives each following element."""

    axis: str
    first: Node
    next: Node
    by: Node | None = None


Node = Literal | Name | Read | Given | Call | Cases | Outside | Lookup | AxisCall | Root | Recurrence

_LEAVES = (Name, Literal, Given, Read, Outside)

UNLIMITED = math.inf

# Stands in a substituted formula for what has no value. It is shown, and never computed.
UNKNOWN = Name("?")
# Stands for a text that a module needs, while the module is described by itself.
ANY_TEXT = Literal("…")

# Each comparison, with its negation.
COMPARISONS = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


def children(node: Node) -> tuple[Node, ...]:
    if isinstance(node, _LEAVES):
        return ()
    if isinstance(node, (Call, Lookup)):
        return node.arguments
    if isinstance(node, Cases):
        return tuple(part for branch in node.branches for part in (branch.when, branch.then) if part)
    if isinstance(node, AxisCall):
        return tuple(part for part in (*node.arguments, node.where, node.otherwise, node.by) if part)
    if isinstance(node, Root):
        return node.equation, node.low, node.high
    return tuple(part for part in (node.first, node.next, node.by) if part)


def with_each_child(node: Node, change: Callable[[Node], Node]) -> Node:
    """A copy of the node, with each of its children changed."""

    def optional(part: Node | None) -> Node | None:
        return change(part) if part else None

    match node:
        case Call():
            return Call(node.function, tuple(map(change, node.arguments)))
        case Lookup():
            return replace(node, arguments=tuple(map(change, node.arguments)))
        case Cases():
            return Cases(tuple(Branch(optional(branch.when), change(branch.then)) for branch in node.branches))
        case AxisCall():
            where, otherwise, by = map(optional, (node.where, node.otherwise, node.by))
            return replace(node, arguments=tuple(map(change, node.arguments)), where=where, otherwise=otherwise, by=by)
        case Root():
            return Root(change(node.equation), change(node.low), change(node.high))
        case Recurrence():
            return Recurrence(node.axis, change(node.first), change(node.next), optional(node.by))
    return replace(node)


def height(node: Node) -> int:
    return 1 if isinstance(node, _LEAVES) else 1 + max(map(height, children(node)), default=0)


def axes_named(node: Node) -> tuple[str, ...]:
    """The axes that a function or a recurrence works along."""
    if isinstance(node, AxisCall):
        return (*node.over, node.into) if node.into else node.over
    return (node.axis,) if isinstance(node, Recurrence) else ()


def walk(node: Node) -> list[Node]:
    """The node and all below it, each before its children."""
    found, stack = [], [node]
    while stack:
        found.append(node := stack.pop())
        if type(node) is Call:
            stack += node.arguments[::-1]
        elif not isinstance(node, _LEAVES):
            stack += children(node)[::-1]
    return found


def demand_and_capacity(comparison: Call, left: _Side, right: _Side) -> tuple[_Side, _Side]:
    """Order the two sides of a check, so that the side that must be the smaller comes first."""
    return (left, right) if comparison.function in ("<", "<=") else (right, left)


def branching(node: Node) -> Cases | None:
    """The branches of a choice. Every walk of the tree gets `and` and `or` from here, as choices like any other."""
    if isinstance(node, Call) and node.function in ("and", "or"):
        return node.as_cases
    return node if isinstance(node, Cases) else None


def joined_by(operator: str, terms: Iterable[Node]) -> Node:
    """Join one or more terms with a binary operator, from left to right."""
    return reduce(lambda left, right: Call(operator, (left, right)), terms)
