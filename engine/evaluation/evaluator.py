"""The evaluator, for one case or a block of variants. It resolves names, and caches what it has computed."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

import numpy as np

from .. import limits
from ..documents.diagnostics import fault
from ..expressions.tree import Name, Node
from ..standard.model.standard import Definition
from .binding import Binding
from .cache import Cache
from .constructs import construct
from .context import Context
from .fields import Array, Field, collapsed, constant, stretched
from .joining import members_of
from .routes import Joined

# Beyond this depth, pending names move to a list, so that a long chain of values cannot overflow Python's stack.
_DEEPEST = 60
_HEIGHT_OF_AN_AXIS = 5
_Result = TypeVar("_Result")


class _TooDeep(Exception):
    def __init__(self, name: str) -> None:
        self.name = name


class Evaluator(Context):
    """Computes lazily, and never raises for a bad element: it flags it, and the flag follows the data.

    A sweep passes the `cache` that all of its blocks share.
    """

    def __init__(self, binding: Binding, cache: Cache | None = None) -> None:
        super().__init__(binding, sweeping=cache is not None)
        self.cache = cache or Cache()
        self.runs = self.cache.runs
        self.values: dict[str, Field] = {}
        self.joined: dict[str, Joined] = {}
        self.widest = 1  # elements in the largest array of one variant
        # Once an axis has a fault that differs between variants, nothing computed after it is the same for all.
        self.may_cache = True
        self._depth = self._elements = 0
        self._is_computing = False
        self.keeps_steps = not self.sweeping
        self.cache.nodes.update(self.constants.literals)
        self._clear_cache_if_axes_changed()

    def _clear_cache_if_axes_changed(self) -> None:
        """What an earlier block computed holds only while every axis still has the same members."""
        for axis, earlier in list(self.cache.axes.items()):
            if earlier.varies and not self.joined_axis(axis).is_same_as(earlier):
                self.cache.clear()
                self.values, self.joined, self.may_cache, self._elements = {}, {}, True, 0
                self.shapes.clear()
                return

    def field(self, node: Node) -> Field:
        """Compute a node from outside the evaluator. Code within a formula calls `compute` instead."""
        if self._is_computing:
            try:
                return self.compute(node)
            except _TooDeep:
                pass
        return self.cache.nodes.get(node) or self._from_outside(lambda: self.compute(node))

    @contextmanager
    def computing(self) -> Iterator[None]:
        """Have numpy report floating-point errors to the evaluator. Entering this once for many steps is faster."""
        before, self._is_computing = self._is_computing, True
        try:
            with np.errstate(all="call", under="ignore", call=self.processor):
                yield
        finally:
            self._is_computing = before

    def _from_outside(self, task: Callable[[], _Result]) -> _Result:
        if not self._is_computing:
            with self.computing():
                return self._from_outside(task)
        waiting: list[str] = []
        while True:
            try:
                if not waiting:
                    return task()
                resolve = self._join if waiting[-1] in self.position else self._named
                resolve(waiting[-1])
                waiting.pop()
            except _TooDeep as deep:
                waiting.append(deep.name)

    def value(self, name: str) -> Field:
        return self.values.get(name) or self.field(Name(name))

    def full(self, name: str) -> tuple[Array, Array]:
        """A value's data and the mask of its valid elements, both broadcast along all of its axes."""
        field, shape = self.value(name), self.shape(self.standard.axes_of(name))
        data = stretched(field.data, shape)
        return data, constant(data.shape, True) if field.flags is None else stretched(field.sound, data.shape)

    def cached(self, key: Hashable, make: Callable[[], Any]) -> Any:
        if self.sweeping:
            return make()
        if key not in self.cache.intermediates:
            self.cache.intermediates[key] = make()
        return self.cache.intermediates[key]

    def joined_axis(self, axis: str) -> Joined:
        if axis not in self.joined and not self._depth:
            self._from_outside(lambda: self._join(axis))
        return self._join(axis)

    def compute(self, node: Node) -> Field:
        if type(node) is Name:
            return self.values.get(node.name) or self._named(node.name)
        if known := self.cache.nodes.get(node):
            return known
        result = construct(self, node)
        if not self.sweeping or (self.may_cache and not result.varies):
            self.cache.nodes[node] = result
        return result

    def _named(self, name: str) -> Field:
        if name not in self.values:
            self.values[name] = self.cache.values.get(name) or self._resolved(name)
        return self.values[name]

    def _resolved(self, name: str) -> Field:
        """Compute a name. It is a value that a figure varies, an axis, or an input or value of the standard."""
        if name in self.binding.replaced:
            return Field(self.binding.replaced[name], varies=True)
        if name in self.position:
            return self._members(name)
        result = self._defined(self.standard.definitions[name])
        if self.sweeping and not result.varies:
            result = Field(collapsed(result.data), None if result.flags is None else collapsed(result.flags))
            if self.may_cache:
                self.cache.values[name] = result
        return result

    def _members(self, axis: str) -> Field:
        joined = None if axis in self.binding.labels else self._join(axis)
        labels = joined.labels if joined else self.binding.labels[axis]
        is_numbered = self.standard.axes[axis].numbered
        data = np.array(labels, dtype=float) if is_numbered else self.vocabulary.to_array(labels, "text")
        return Field(data.reshape(self.binding.shape(axis, len(labels))), joined.flags if joined else None)

    def _defined(self, definition: Definition) -> Field:
        self._descend(definition.name, definition.height)
        try:
            size = self.check_size(definition.name, [definition.expression])
            result = self.compute(definition.expression)
            for override, mask in self.overrides_of(definition.name) if self.binding.overrides else ():
                result = result.overridden(mask, self.vocabulary.encoded(override.value))
        finally:
            self._depth -= definition.height
        self._elements += size
        result.scratch = False  # others will read it again
        return result

    def _join(self, axis: str) -> Joined:
        if axis not in self.joined:
            joined = self.cache.axes.get(axis)
            if joined is None or joined.varies:
                self._descend(axis, _HEIGHT_OF_AN_AXIS)
                try:
                    joined = members_of(self, self.standard.axes[axis])
                finally:
                    self._depth -= _HEIGHT_OF_AN_AXIS
            self.joined[axis] = joined
            self.may_cache = self.may_cache and (joined.is_sound or not joined.varies)
            if self.may_cache:
                self.cache.axes.setdefault(axis, joined)
        return self.joined[axis]

    def _descend(self, name: str, height: int) -> None:
        if self._depth > _DEEPEST:
            raise _TooDeep(name)
        self._depth += height

    def check_size(self, name: str, nodes: Iterable[Node], times: int = 1) -> int:
        total = widest = 0
        for node in nodes:
            for axes, steps in self.constants.step_counts.get(node) or self.constants.count_steps(node):
                elements = math.prod(self.shape(axes)) if axes else 1
                total += elements * steps
                if elements > widest:
                    widest = elements
        if widest > self.widest:
            self.widest = widest
        if widest > limits.VALUE_ELEMENTS or self._elements + total * times > limits.TOTAL_ELEMENTS:
            message = (
                f"the calculation is past the limit of {limits.VALUE_ELEMENTS} numbers for one value, or "
                f"{limits.TOTAL_ELEMENTS} in all"
            )
            raise fault("limit", message, self.standard.location, name, "Shorten the lists, or use fewer axes.")
        return total
