"""What each construct of the language may ask of the evaluator: the axes of the case, and the values of its parts."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, MutableMapping
from typing import Any, TypeVar

import numpy as np

from ..documents.diagnostics import located
from ..expressions.arrays import PLACEHOLDER
from ..expressions.errors import TextError, one_of
from ..expressions.tree import AxisCall, Node
from .binding import Binding, Override
from .constants import constants_of
from .fields import MISSING, Array, Field, Index, constant, merged
from .routes import Joined

_Kept = TypeVar("_Kept")


class ProcessorFlags:
    """numpy calls this on a division by zero or an overflow, which saves a sweep a second pass over every array."""

    raised = False

    def __call__(self, *_: object) -> None:
        self.raised = True


class Context(ABC):
    keeps_steps = False  # whether a node that has been computed costs nothing to ask for again

    def __init__(self, binding: Binding, *, sweeping: bool) -> None:
        self.binding, self.standard, self.types = binding, binding.standard, binding.standard.types
        self.sweeping, self.vocabulary = sweeping, binding.vocabulary
        self.position = self.standard.dimensions
        self.scalar_shape = (1,) * (len(self.position) + 1)  # the shape of a single number
        self.origin: Index = (0,) * len(self.scalar_shape)
        self.everywhere, self.nowhere = constant(self.scalar_shape, True), constant(self.scalar_shape, False)
        self.shapes: dict[Iterable[str], tuple[int, ...]] = {}  # by the axes
        self.constants = constants_of(self.standard)
        self.processor = ProcessorFlags()
        self.runs: MutableMapping[AxisCall, list[object]] = {}  # the runs of each model, in the order of their numbers
        self._overrides: dict[str, list[Override]] = {}
        for override in sorted(binding.overrides, key=lambda each: len(each.at)):
            self._overrides.setdefault(override.name, []).append(override)

    @abstractmethod
    def compute(self, node: Node) -> Field:
        """Compute a part of the current formula."""

    @abstractmethod
    def joined_axis(self, axis: str) -> Joined: ...

    @abstractmethod
    def check_size(self, name: str, nodes: Iterable[Node], times: int = 1) -> int:
        """Refuse formulas whose arrays would pass the limits. Returns their number of elements for one variant."""

    def cached(self, key: Hashable, make: Callable[[], _Kept]) -> _Kept:
        """Get an intermediate result. For a single case it is cached, so that the demand and the trace can use it."""
        return make()

    def overrides_of(self, name: str) -> Iterator[tuple[Override, Array]]:
        """The overrides of a value, with their masks. Those that name more axes come last, and so take precedence."""
        for override in self._overrides.get(name, ()):
            with located("override", override.location, override.target):
                mask = self.selection(override.at)
            yield override, mask

    def flags_of_axes(self, axes: Iterable[str]) -> Array | None:
        """The flags of axes whose members are unknown, because their list is missing or their ends have no value."""
        flags = None
        for axis in axes:
            if axis in self.binding.missing_lists:
                flags = merged(flags, constant(self.scalar_shape, MISSING))
            elif self.standard.axes[axis].ends:
                flags = merged(flags, self.joined_axis(axis).flags)
        return flags

    def labels(self, axis: str) -> tuple[str, ...]:
        return self.binding.labels[axis] if axis in self.binding.labels else self.joined_axis(axis).labels

    def dimensions(self, axes: Iterable[str]) -> tuple[int, ...]:
        return tuple(map(self.position.__getitem__, axes))

    def shape(self, axes: Iterable[str]) -> tuple[int, ...]:
        """The shape of an array that runs along these axes, for one variant."""
        axes = axes if type(axes) is frozenset else tuple(axes)
        shape = self.shapes.get(axes)
        if shape is None:
            sizes = list(self.scalar_shape)
            for axis in axes:
                sizes[self.position[axis]] = len(self.labels(axis))
            shape = self.shapes[axes] = tuple(sizes)
        return shape

    def indices(self, axes: Iterable[str], mask: Any = True) -> Iterator[Index]:
        """The elements along these axes, where `mask` holds."""
        chosen = np.ones(self.shape(axes), dtype=bool) & mask
        return zip(*(each.tolist() for each in chosen.nonzero()), strict=True)

    def at(self, axes: Iterable[str], index: Index) -> dict[str, str]:
        """An element's label along each of these axes."""
        return {axis: self.labels(axis)[index[self.position[axis]]] for axis in axes}

    def narrowed(self, index: Index, axes: Iterable[str]) -> Index:
        """The index with 0 along every other axis, so that one element has one index."""
        kept = self.dimensions(axes)
        return tuple(place if dimension in kept else 0 for dimension, place in enumerate(index))

    def anywhere_along_others(self, mask: Array, axes: Iterable[str]) -> Array:
        """The mask along these axes only: true where it holds for some element of the others."""
        if mask.size == 1:
            return mask
        kept = self.dimensions(axes)
        others = tuple(dimension for dimension, size in enumerate(mask.shape) if size != 1 and dimension not in kept)
        return np.asarray(mask.any(others, keepdims=True)) if others else mask

    def selection(self, at: Mapping[str, str]) -> Array:
        """True for the elements that have these labels."""
        mask = self.everywhere
        for axis, label in at.items():
            if label not in (labels := self.labels(axis)):
                raise TextError(f"there is no {axis} '{label}'", one_of(label, labels))
            mask = mask & (np.array(labels) == label).reshape(self.shape([axis]))
        return mask

    def blank(self, node: Node) -> Array:
        """The placeholder that a node holds where it has no value."""
        return constant(self.scalar_shape, self.vocabulary.encoded(PLACEHOLDER[self.types[node].kind]))
