"""Arrays that carry flags for their faulty elements.

Every array has one dimension for each axis of the standard, of length 1 where it does not vary, and a last
dimension for the variants of a sweep. So numpy's broadcasting is broadcasting by name.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from operator import mod
from typing import Any

import numpy as np

from ..expressions.arrays import Array as Array
from ..expressions.arrays import to_scalar
from ..expressions.tree import Scalar

Index = tuple[int, ...]

MISSING, INVALID, OUTSIDE = np.uint8(1), np.uint8(2), np.uint8(4)
SOUND = np.uint8(0)
_SMALL = 1000  # elements


@dataclass(eq=False, slots=True)
class Field:
    data: Array
    flags: Array | None = None  # the faults of each element; None if no element has one
    varies: bool = False  # whether it may differ between the blocks of a sweep
    scratch: bool = False  # whether the next operation may write over it

    @property
    def sound(self) -> Any:
        """The mask of the elements that have no fault."""
        return np.True_ if self.flags is None else self.flags == 0

    @property
    def held(self) -> int:
        """How many numbers it stores for each variant."""
        return int(self.data[..., 0].size)

    def flags_at(self, index: Index) -> int:
        return 0 if self.flags is None else int(element(self.flags, index))

    def overridden(self, mask: Array, encoded: Any) -> Field:
        return Field(np.where(mask, encoded, self.data), only_where(~mask, self.flags), self.varies)

    def at(self, index: Index) -> Scalar | None:
        return None if self.flags_at(index) else element(self.data, index)


def anywhere(mask: Any) -> bool:
    """`mask.any()`. A single case has only small arrays, on which this takes a fifth of the time."""
    if mask.size == 1:
        return bool(mask)
    return bool(np.count_nonzero(mask) if mask.size < _SMALL else mask.any())


def throughout(mask: Any) -> bool:
    """`mask.all()`, made faster for small arrays in the same way."""
    if mask.size == 1:
        return bool(mask)
    return bool(np.count_nonzero(mask) == mask.size if mask.size < _SMALL else mask.all())


@lru_cache(maxsize=4096, typed=True)
def constant(shape: tuple[int, ...], value: Any) -> Array:
    """A read-only array that holds one value. It takes the memory of one element, and all evaluations share it."""
    return np.broadcast_to(value, shape)


def element(array: Array, index: Index) -> Any:
    """One element as a plain value. Along a dimension where the array does not vary, any position will do."""
    # The remainder is 0 along such a dimension.
    return to_scalar(array[tuple(map(mod, index, array.shape))])


def variants_at(array: Array, index: Index) -> Any:
    """One element in every variant; `index` leaves the last dimension out."""
    return array[tuple(i if size > 1 else 0 for i, size in zip(index, array.shape[:-1], strict=True))]


def merged(*several: Array | None) -> Array | None:
    """The flags of all of these together."""
    result = None
    for flags in several:
        if flags is not None:
            result = flags if result is None else result | flags
    return result


def only_where(mask: Any, flags: Any) -> Array | None:
    """`flags` where `mask` holds, or None if that leaves nothing."""
    if flags is None:
        return None
    kept = np.where(mask, flags, SOUND)
    return kept if anywhere(kept) else None


def newly_flagged(flags: Array | None, mask: Any, flag: Any) -> Array | None:
    """`flags`, with `flag` where `mask` holds. An element that is faulty already keeps its first cause."""
    return merged(flags, only_where(mask if flags is None else mask & (flags == 0), flag))


def with_finite(data: Array, flags: Array | None) -> tuple[Array, Array | None]:
    """Flag what is not finite, unless an operand was faulty there already."""
    if math.isfinite(data.item()) if data.size == 1 else throughout(np.isfinite(data)):
        return data, flags
    broken = ~np.isfinite(data)
    return np.where(broken, 1.0, data), newly_flagged(flags, broken, INVALID)


def stretched(array: Array, shape: tuple[int, ...]) -> Array:
    """Broadcast the array to `shape` along the dimensions where it has length 1, and keep its other lengths."""
    if array.shape == shape or (target := _stretched_shape(array.shape, shape)) == array.shape:
        return array
    if math.prod(target) >= _SMALL:
        return np.broadcast_to(array, target)
    # With so many dimensions, copying a few elements is quicker than making a view of them.
    copy = np.empty(target, array.dtype)
    copy[...] = array
    return copy


@lru_cache(maxsize=4096)
def _stretched_shape(own: tuple[int, ...], shape: tuple[int, ...]) -> tuple[int, ...]:
    return tuple(size if own_size == 1 else own_size for own_size, size in zip(own, shape, strict=True))


def collapsed(array: Array) -> Array:
    """The array with length 1 along each axis where it is constant, which spares a sweep that much work."""
    for axis, size in enumerate(array.shape):
        if size > 1 and (array == (first := array.take([0], axis))).all():
            array = first
    return array


def taken_along(array: Array, positions: Array, dimension: int) -> Array:
    """The elements at these positions along one dimension. The positions may differ along the others."""
    if array.shape[dimension] == 1:
        return array
    if positions.size == positions.shape[dimension]:
        return array.take(positions.ravel(), dimension)
    return taken_at(array, {dimension: positions})


def taken_at(array: Array, positions: Mapping[int, Array]) -> Array:
    """The elements at these positions along some dimensions. np.take_along_axis builds an index for every dimension."""
    # Whole rows of variants are copied at once where they all have the same positions.
    is_by_rows = all(each.shape[-1] == 1 for each in positions.values())
    rank = array.ndim - is_by_rows
    index: list[Any] = []
    for dimension, size in enumerate(array.shape[:rank]):
        if size == 1:
            index.append(0)
        elif dimension in positions:
            index.append(positions[dimension][..., 0] if is_by_rows else positions[dimension])
        else:
            index.append(np.arange(size).reshape([size if each == dimension else 1 for each in range(rank)]))
    return np.asarray(array[tuple(index)])
