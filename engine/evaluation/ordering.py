"""The order in which a running sum, a neighbour or a recurrence goes along an axis."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..expressions.arrays import sorting
from ..expressions.tolerance import above
from ..expressions.tree import AxisCall, Name, Node, Recurrence, axes_named
from .context import Context
from .fields import Array, Index, element, stretched, taken_along


class Order(NamedTuple):
    dimension: int
    positions: Array  # for each rank, the place along the axis of the element that has it
    ranks: Array  # for each element
    is_as_listed: bool = True
    flags: Array | None = None  # set where a key has no value, so that the order is unknown
    varies: bool = False

    def sorted(self, array: Array) -> Array:
        return array if self.is_as_listed else taken_along(array, self.positions, self.dimension)

    def unsorted(self, array: Array) -> Array:
        return array if self.is_as_listed else taken_along(array, self.ranks, self.dimension)

    def from_here_on(self, need: Array) -> Array:
        """True for each element that is needed, or that comes before one that is."""
        backwards = np.flip(self.sorted(stretched(need, self.ranks.shape)), self.dimension)
        return self.unsorted(np.flip(np.logical_or.accumulate(backwards, self.dimension), self.dimension))

    def rank_of(self, index: Index) -> int:
        return int(element(self.ranks, index))

    def with_rank(self, index: Index, rank: int) -> Index:
        """The element of this rank, in the same row as the given one."""
        return self._placed(index, element(self.positions, self._placed(index, rank)))

    def _placed(self, index: Index, place: int) -> Index:
        return (*index[: self.dimension], place, *index[self.dimension + 1 :])


def key_of(node: AxisCall | Recurrence) -> Node | None:
    """What the elements are sorted by; None where they go as listed."""
    return None if isinstance(node.by, Name) and node.by.name == axes_named(node)[0] else node.by


def order_of(context: Context, node: AxisCall | Recurrence) -> Order:
    axis, key = axes_named(node)[0], key_of(node)
    return context.cached((axis, key), lambda: _order(context, axis, key))


def _order(context: Context, axis: str, by: Node | None) -> Order:
    dimension, shape = context.position[axis], context.shape([axis])
    listed = np.arange(shape[dimension]).reshape(shape)
    if by is None or not listed.size:
        return Order(dimension, listed, listed)
    key = context.compute(by)
    flags = None if key.flags is None else np.bitwise_or.reduce(key.flags, dimension, keepdims=True)
    keys = stretched(key.data, shape)
    if (keys == np.maximum.accumulate(keys, dimension)).all():
        return Order(dimension, listed, listed, flags=flags, varies=key.varies)
    positions = ascending(keys, dimension)
    return Order(dimension, positions, sorting(positions, dimension), False, flags, key.varies)


def ascending(keys: Array, dimension: int) -> Array:
    """The positions of the keys from the lowest up. Those that differ only by round-off stay as listed."""
    positions = sorting(keys, dimension)
    rising = taken_along(keys, positions, dimension)
    levels = np.cumsum(above(rising, np.roll(rising, 1, dimension)), dimension)
    level_of_each = taken_along(levels, sorting(positions, dimension), dimension)
    return sorting(level_of_each, dimension)
