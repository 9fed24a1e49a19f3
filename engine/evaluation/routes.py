"""Where the elements of a result come from. The same routes give the data, the demand and the trace."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..expressions.tree import Node
from .fields import Array, Index, element, stretched, taken_along


@dataclass(frozen=True)
class Route:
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
        """An array of the source's, with its elements moved to their places in the result."""
        if all(array.shape[d] == 1 for d in self.positions):
            return array
        if len(self.positions) == 1:
            ((dimension, positions),) = self.positions.items()
            if positions.shape[-1] > 1:  # an order that differs between variants
                return taken_along(array, positions, dimension)
        rank = array.ndim - 1
        grid = np.indices(array.shape[:-1], sparse=True)
        picks = [
            self.positions[d][..., 0] if d in self.positions and array.shape[d] > 1 else grid[d] for d in range(rank)
        ]
        return array[tuple(picks)]

    def send_back(self, need: Array, shape: tuple[int, ...]) -> Array:
        """Which elements of the source, of this shape, the needed results come from."""
        wanted = need & self.mask
        wanted = stretched(wanted, tuple(1 if d in self.positions else size for d, size in enumerate(shape)))
        coordinates = list(np.nonzero(wanted))
        for d, positions in self.positions.items():
            coordinates[d] = np.broadcast_to(positions, wanted.shape)[wanted]
        needed = np.zeros(shape, dtype=bool)
        needed[tuple(c if size > 1 else c * 0 for c, size in zip(coordinates, shape, strict=True))] = True
        return needed


@dataclass(frozen=True)
class Joined:
    """The members of a joined or numbered axis in one case."""

    labels: tuple[str, ...]
    routes: tuple[Route, ...]  # one for each group, without its source
    varies: bool
    flags: Array | None = None  # where its ends have no value

    def is_same_as(self, other: Joined) -> bool:
        """Whether what was computed along the one holds along the other."""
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
