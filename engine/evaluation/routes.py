"""Index maps that say where the elements of a result come from. The evaluator, the demand and the trace share them."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..expressions.tree import Node
from .fields import Array, Index, element, stretched, taken_along, taken_at


class Route(NamedTuple):
    """Where `mask` holds, the result is `source` at these positions along the given dimensions."""

    source: Node | None  # None where there is nothing to take
    mask: Array
    positions: dict[int, Array]
    guard: Node | None = None  # the condition that let these members in
    guard_flags: Array | None = None  # where that condition has no value

    def follow(self, index: Index) -> Index:
        """The element of the source that this element of the result comes from."""
        return tuple(element(self.positions[d], index) if d in self.positions else i for d, i in enumerate(index))

    def take(self, array: Array) -> Array:
        """Move the elements of a source array to their places in the result."""
        moved = [d for d in self.positions if array.shape[d] != 1]
        if not moved:
            return array
        if len(moved) == 1:
            dimension, positions = moved[0], self.positions[moved[0]]
            if positions.shape[-1] > 1 or positions.size == positions.shape[dimension]:
                return taken_along(array, positions, dimension)
            if positions.size in positions.shape and array.shape[onto := positions.shape.index(positions.size)] == 1:
                # From one axis onto another, as most are.
                return array.take(positions.ravel(), dimension).swapaxes(dimension, onto)
        return taken_at(array, self.positions)

    def send_back(self, need: Array, shape: tuple[int, ...]) -> Array:
        """Which elements of the source, of this shape, the needed results come from."""
        wanted = need & self.mask
        wanted = stretched(wanted, tuple(1 if d in self.positions else size for d, size in enumerate(shape)))
        coordinates: list[Any] = list(wanted.nonzero())
        for d, positions in self.positions.items():
            coordinates[d] = stretched(positions, wanted.shape)[wanted]
        needed = np.zeros(shape, dtype=bool)
        if coordinates[0].size:
            needed[tuple([each if size > 1 else 0 for each, size in zip(coordinates, shape, strict=True)])] = True
        return needed


class Joined(NamedTuple):
    """The members of a joined or numbered axis in one case."""

    labels: tuple[str, ...]
    routes: tuple[Route, ...]  # one for each group, without its source
    varies: bool
    flags: Array | None = None  # where its ends have no value

    def is_same_as(self, other: Joined) -> bool:
        """Whether the members are the same, so that values computed along one are valid along the other."""
        pairs = [
            (own, theirs)
            for first, second in zip(self.routes, other.routes, strict=True)
            for own, theirs in zip(
                (first.mask, *first.positions.values()), (second.mask, *second.positions.values()), strict=True
            )
        ]
        return (
            self.labels == other.labels
            and self.is_sound
            and other.is_sound
            and all(np.array_equal(*pair) for pair in pairs)
        )

    @property
    def is_sound(self) -> bool:
        return self.flags is None and all(route.guard_flags is None for route in self.routes)
