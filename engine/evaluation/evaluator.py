"""The one evaluator: expression trees to numpy calls, for one case or a block of variants."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np

from .. import limits
from ..documents.diagnostics import fault, located
from ..expressions.arrays import PLACEHOLDER, encoded, to_array
from ..expressions.errors import TextError, one_of
from ..expressions.functions import FUNCTIONS, OPERATORS, ROUTING
from ..expressions.tolerance import snapped_to_zero
from ..expressions.tree import (
    AxisCall,
    Branch,
    Call,
    Cases,
    Given,
    Literal,
    Lookup,
    Name,
    Node,
    Outside,
    Read,
    as_cases,
    walk,
)
from . import reductions, routing
from .binding import Binding, Override
from .case import has
from .fields import (
    INVALID,
    OUTSIDE,
    Array,
    Field,
    Index,
    collapsed,
    merged,
    only_where,
    stretched,
    variants_at,
    with_finite,
)

# Nesting past this is unwound onto a list, so that a long chain of values cannot overflow Python's stack.
_DEEPEST = 60
_LONG_ROW = 4_000
# Multiplying is many times faster than a general power.
_WHOLE_POWERS: dict[Any, Any] = {2: np.square, 3: lambda x: x * x * x, 4: lambda x: np.square(np.square(x))}
_ARITHMETIC = ("+", "-", "*", "/", "neg", "sqrt", "abs")


class Choice(NamedTuple):
    branch: Branch | None  # None where no branch fits
    test: Field | None
    reached: Array
    taken: Array


class _TooDeep(Exception):
    def __init__(self, name: str) -> None:
        self.name = name


class Evaluator:
    """Computes lazily, and never raises for a bad element: it flags it, and the flag follows the data.

    `shared` carries what does not vary from one block of a sweep to the next. Without it, every step is kept
    for the trace.
    """

    def __init__(self, binding: Binding, shared: dict[Any, Any] | None = None) -> None:
        self.binding, self.standard = binding, binding.standard
        self.types = self.standard.types
        self.position = {axis: index for index, axis in enumerate(self.standard.axes)}
        self.point = (1,) * (len(self.position) + 1)
        self.origin: Index = (0,) * len(self.point)
        self.everywhere = np.ones(self.point, dtype=bool)
        self.sweeping = shared is not None
        self.shared = {} if shared is None else shared
        self.joined: dict[str, routing.Joined] = {}
        self.values: dict[str, Field] = {}
        self.widest = 1  # elements in the largest array of one variant
        self._overrides: dict[str, list[Override]] = {}
        for override in binding.overrides:
            self._overrides.setdefault(override.name, []).append(override)
        self._axes_vary = False
        self._depth = self._elements = 0
        self._flagged = False

    def field(self, node: Node) -> Field:
        pending: list[str] = []
        with np.errstate(all="call", under="ignore", call=self._flag):
            while True:
                self._depth = 0
                try:
                    if not pending:
                        return self.compute(node)
                    self.compute(Name(pending[-1]))
                    pending.pop()
                except _TooDeep as deep:
                    pending.append(deep.name)

    def value(self, name: str) -> Field:
        return self.values.get(name) or self.field(Name(name))

    def _flag(self, *_: object) -> None:
        self._flagged = True

    # Axes

    def labels(self, axis: str) -> tuple[str, ...]:
        if axis in self.binding.labels:
            return self.binding.labels[axis]
        if axis not in self.joined:
            self.value(axis)
        return self.joined[axis].labels

    def members(self, axis: str) -> tuple[str, ...]:
        """Like `labels`, for use while a formula is being computed."""
        if axis in self.binding.labels:
            return self.binding.labels[axis]
        if axis not in self.joined:
            self._descend(axis, 5)
            joined = self.shared.get(("axis", axis)) or routing.join_axis(self, self.standard.axes[axis])
            self._depth -= 5
            self._axes_vary |= joined.varies
            self.joined[axis] = joined
            self.keep(("axis", axis), joined)
        return self.joined[axis].labels

    def shape(self, axes: Iterable[str]) -> tuple[int, ...]:
        shape = list(self.point)
        for axis in axes:
            shape[self.position[axis]] = len(self.labels(axis) if not self._depth else self.members(axis))
        return tuple(shape)

    def indices(self, axes: Iterable[str], mask: Any = True) -> Iterator[Index]:
        """The elements along these axes, where `mask` holds."""
        everything = np.ones(self.shape(axes), dtype=bool)
        return (tuple(index) for index in np.argwhere(everything & mask).tolist())

    def at(self, axes: Iterable[str], index: Index) -> dict[str, str]:
        return {axis: self.labels(axis)[index[self.position[axis]]] for axis in axes}

    def narrowed(self, index: Index, axes: Iterable[str]) -> Index:
        kept = {self.position[axis] for axis in axes}
        return tuple(i if position in kept else 0 for position, i in enumerate(index))

    def selection(self, at: dict[str, str] | Any) -> Array:
        """True for the elements that have these labels."""
        mask = self.everywhere
        for axis, label in at.items():
            shape = self.shape([axis])
            if label not in (labels := self.members(axis)):
                raise TextError(f"there is no {axis} '{label}'", one_of(label, labels))
            mask = mask & (np.array(labels) == label).reshape(shape)
        return mask

    def admit(self, name: str, nodes: Iterable[Node]) -> None:
        """Refuse a formula whose arrays would pass the limits, before any is made."""
        sizes = self.shared.get(("sizes", name))
        if sizes is None:
            spans = [self.types[node].axes | set(getattr(node, "over", ())) for root in nodes for node in walk(root)]
            known = {axes: math.prod(self.shape(axes)) for axes in set(spans)}
            sizes = max(known.values(), default=1), sum(known[axes] for axes in spans)
            self.keep(("sizes", name), sizes)
        self.widest = max(self.widest, sizes[0])
        if sizes[0] > limits.VALUE_ELEMENTS or self._elements + sizes[1] > limits.TOTAL_ELEMENTS:
            message = f"past the limit of {limits.VALUE_ELEMENTS} elements a value, or {limits.TOTAL_ELEMENTS} in all"
            raise fault("limit", message, self.standard.location, name, "Shorten the lists, or use fewer axes.")

    # Values

    def keep(self, key: Any, item: Any) -> None:
        # Once an axis differs between variants, nothing computed after it is known to be the same for all.
        if not self._axes_vary:
            self.shared[key] = item

    def _descend(self, name: str, height: int) -> None:
        if self._depth > _DEEPEST:
            raise _TooDeep(name)
        self._depth += height

    def _named(self, name: str) -> Field:
        if known := self.values.get(name) or self.shared.get(name):
            result = known
        elif name in self.binding.replaced:
            result = Field(self.binding.replaced[name], varies=True)
        elif name in self.position:
            labels = self.members(name)
            result = Field(to_array(labels, "text").reshape(self.binding.shape(name, len(labels))))
        else:
            definition = self.standard.definitions[name]
            self._descend(name, definition.height)
            self.admit(name, [definition.expression])
            result = self._overridden(name, self.compute(definition.expression))
            self._depth -= definition.height
            self._elements += self.shared.get(("sizes", name), (0, 0))[1]
            result.scratch = False
            if self.sweeping and not result.varies:
                result = Field(collapsed(result.data), None if result.fault is None else collapsed(result.fault))
                self.keep(name, result)
        self.values[name] = result
        return result

    def overrides_of(self, name: str) -> Iterator[tuple[Override, Array]]:
        """With their masks; those that name more axes come last, and so win."""
        for override in sorted(self._overrides.get(name, ()), key=lambda each: len(each.at)):
            with located("override", override.location, override.target):
                mask = self.selection(override.at)
            yield override, mask

    def _overridden(self, name: str, field: Field) -> Field:
        for override, mask in self.overrides_of(name):
            field = Field(
                np.where(mask, encoded(override.value), field.data), only_where(~mask, field.fault), field.varies
            )
        return field

    # Nodes

    def compute(self, node: Node) -> Field:
        if isinstance(node, Name):
            return self._named(node.name)
        known: Field | None = self.shared.get(node)
        if known:
            return known
        result = self._uncached(node)
        if not self.sweeping:
            self.shared[node] = result
        elif not result.varies:
            self.keep(node, result)
        return result

    def placeholder(self, node: Node) -> Any:
        return encoded(PLACEHOLDER[self.types[node].kind])

    def _uncached(self, node: Node) -> Field:
        match node:
            case Call():
                return self._cases(node, as_cases(node)) if node.function in ("and", "or") else self._call(node)
            case Cases():
                return self._cases(node, node)
            case Literal():
                return Field(np.full(self.point, encoded(node.value)))
            case Read():
                return self.binding.inputs[node.name].field
            case Given(block=True):
                return Field(np.full(self.point, has(self.binding.case.data, node.name.split("."))))
            case Given():
                return Field(self.binding.inputs[node.name].given)
            case Lookup():
                return self._lookup(node)
            case AxisCall():
                return routing.gather(self, node) if node.function in ROUTING else reductions.reduce(self, node)
        return Field(np.full(self.point, 1.0), np.full(self.point, OUTSIDE))

    def _call(self, node: Call) -> Field:
        operands = [self.compute(argument) for argument in node.arguments]
        name, arrays = node.function, [operand.data for operand in operands]
        flags, varies = merged(*(operand.fault for operand in operands)), any(each.varies for each in operands)
        function = OPERATORS.get(name) or FUNCTIONS[name].compute
        exponent = node.arguments[-1]
        if name == "**" and isinstance(exponent, Literal) and exponent.value in _WHOLE_POWERS:
            function, arrays = _WHOLE_POWERS[exponent.value], arrays[:1]
            name = "*" if exponent.value == 2 else name
        # The processor's flags show a division by zero or an overflow without a second pass over the data.
        self._flagged = name == "normal_quantile"
        if node in self.standard.cancelling:
            data = snapped_to_zero(function(*arrays), arrays[0])
        else:
            spare = _spare(operands, arrays) if name in _ARITHMETIC else None
            data = function(*arrays) if spare is None else function(*arrays, out=spare)
        is_number = data.dtype.kind == "f"
        if is_number and (self._flagged or not self.sweeping):
            data, flags = with_finite(data, flags)
        return Field(data, flags, varies, scratch=is_number and varies and self.sweeping)

    def choices(self, node: Cases) -> Iterator[Choice]:
        """Each branch that some element reaches."""
        left = self.everywhere
        for branch in node.branches:
            if branch.when is None:
                yield Choice(branch, None, left, left)
                return
            test = self.compute(branch.when)
            decided = left if test.fault is None else left & (test.fault == 0)
            yield Choice(branch, test, left, decided & test.data)
            left = decided & ~test.data
            if not left.any():
                return
        yield Choice(None, None, left, left)

    def _cases(self, node: Node, cases: Cases) -> Field:
        answers: list[tuple[Array, Field]] = []
        flags, varies = None, False
        for branch, test, reached, taken in self.choices(cases):
            if test:
                flags, varies = merged(flags, only_where(reached, test.fault)), varies or test.varies
            if not taken.any():
                continue
            if branch is None or isinstance(branch.then, Outside):
                flags = merged(flags, only_where(taken, OUTSIDE if branch else INVALID))
            else:
                answer = self.compute(branch.then)
                flags, varies = merged(flags, only_where(taken, answer.fault)), varies or answer.varies
                answers.append((taken, answer))
        if not answers:
            return Field(np.full(self.point, self.placeholder(node)), flags, varies)
        data = answers[-1][1].data
        for taken, answer in answers[-2::-1]:
            data = _choose(taken, answer.data, data)
        return Field(data, flags, varies)

    def _lookup(self, node: Lookup) -> Field:
        table, keys = self.standard.tables[node.table], [self.compute(argument) for argument in node.arguments]
        data, absent = table.look_up(table.column(node.column), [key.data for key in keys])
        flags = merged(*(key.fault for key in keys))
        own = absent if flags is None else absent & (flags == 0)
        return Field(data, merged(flags, only_where(own, OUTSIDE)), any(key.varies for key in keys))

    def full(self, name: str) -> tuple[Array, Array]:
        """A value's data and soundness, stretched along all of its axes."""
        field, shape = self.value(name), self.shape(self.standard.axes_of(name))
        data = stretched(field.data, shape)
        return data, np.broadcast_to(field.sound, np.broadcast_shapes(data.shape, np.shape(field.sound)))


def _spare(operands: list[Field], arrays: list[Array]) -> Array | None:
    """An operand's own array, if it is a temporary of the result's shape."""
    for operand in operands:
        if operand.scratch and operand.data.shape == np.broadcast(*arrays).shape:
            return operand.data
    return None


def _choose(mask: Array, chosen: Array, other: Array) -> Array:
    if mask.shape[-1] > 1 or max(chosen.shape[-1], other.shape[-1]) < _LONG_ROW:
        return np.where(mask, chosen, other)
    # The choice is the same for all variants, so whole rows are copied, which is several times faster.
    result = np.empty(np.broadcast(mask, chosen, other).shape, dtype=chosen.dtype)
    picks = stretched(mask, (*result.shape[:-1], 1))
    for index in np.ndindex(result.shape[:-1]):
        source = chosen if picks[index][0] else other
        result[index] = variants_at(source, index)
    return result
