"""A sweep over one element of a list changes few elements of most values. Only those are held for every variant.

That makes such a sweep several times faster. Each function here gives None where it has nothing to gain, and the
caller then works on whole arrays; `data` gives the whole array to whoever asks.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from .fields import Array, Field, with_finite

_CONSTANT = -1
_LARGEST_SHARE = 0.5  # of elements that vary; past it whole arrays are faster


class Sparse(Field):
    """A field of numbers of which few vary. `slots` has each element's row in `rows`, or -1 if `base` holds it.

    `base` and `slots` have one shape. Where an element varies, `base` has a number that is harmless to compute with.
    """

    def __init__(self, base: Array, slots: Array, rows: Array, flags: Array | None = None) -> None:
        self.base, self.slots, self.rows = base, slots, rows
        self.flags, self.varies, self.scratch = flags, True, False

    @cached_property
    def data(self) -> Array:  # type: ignore[override]
        whole = np.empty((*self.base.shape[:-1], self.rows.shape[-1]), dtype=self.base.dtype)
        for row, slot, number in zip(
            whole.reshape(self.base.size, -1), self.slots.ravel(), self.base.ravel(), strict=True
        ):
            row[:] = number if slot == _CONSTANT else self.rows[slot]
        return whole

    @property
    def held(self) -> int:
        return len(self.rows)


def one_varied(field: Field, position: int, numbers: Array) -> Sparse:
    slots = np.full(field.data.shape, _CONSTANT)
    np.put(slots, position, 0)
    return Sparse(field.data, slots, numbers[None], field.flags)


def _can_stay_sparse(fields: Sequence[Field]) -> bool:
    """Whether some are sparse, and the others the same in every variant."""
    others = [each for each in fields if not isinstance(each, Sparse)]
    return len(others) < len(fields) and all(each.data.shape[-1] == 1 for each in others)


def _base(field: Field) -> Array:
    return field.base if isinstance(field, Sparse) else field.data


def _spread(array: Array, like: Array) -> Array:
    """Like np.broadcast_to, which would take ten times as long with so many dimensions."""
    return array if array.shape == like.shape else array + np.zeros(like.shape, dtype=array.dtype)


def _slots_for(varying: Array) -> Array:
    slots = np.full(varying.shape, _CONSTANT)
    slots[varying] = np.arange(np.count_nonzero(varying))
    return slots


def _rows_at(field: Field, wanted: Array) -> Array:
    if not isinstance(field, Sparse):
        return field.data.reshape(1, 1) if field.data.size == 1 else _spread(field.data, wanted)[wanted][:, None]
    slots = _spread(field.slots, wanted)[wanted]
    if slots.tolist() == list(range(len(field.rows))):
        return field.rows
    rows: Array = field.rows[slots]
    if (constant := slots == _CONSTANT).any():
        rows[constant] = _spread(field.base, wanted)[wanted][constant, None]
    return rows


def applied(function: Callable[[list[Array]], Any], operands: Sequence[Field], flags: Array | None) -> Field | None:
    """Apply a function element by element. The caller must flag results that are not finite, with `finite`."""
    if not _can_stay_sparse(operands):
        return None
    base = function([_base(each) for each in operands])
    varying = np.zeros(base.shape, dtype=bool)
    for each in operands:
        if isinstance(each, Sparse):
            varying |= each.slots != _CONSTANT
    if not 0 < np.count_nonzero(varying) <= _LARGEST_SHARE * varying.size:
        return None if varying.any() else Field(base, flags, varies=True)
    rows = function([_rows_at(each, varying) for each in operands])
    base[varying] = rows[:, 0]
    if rows.dtype.kind == "f":
        return Sparse(base, _slots_for(varying), rows, flags)
    is_alike = (rows == rows[:, :1]).all()
    return Field(base if is_alike else Sparse(base, _slots_for(varying), rows).data, flags, varies=True)


def finite(field: Field) -> Field:
    """Flag each element that is not finite, and give it a harmless number."""
    if not isinstance(field, Sparse):
        return Field(*with_finite(field.data, field.flags), varies=True)
    broken = ~np.isfinite(field.rows)
    if (broken != broken[:, :1]).any():
        return Field(*with_finite(field.data, field.flags), varies=True)
    base, flags = with_finite(field.base, field.flags)
    return Sparse(base, field.slots, np.where(broken, 1.0, field.rows) if broken.any() else field.rows, flags)


def assembled(parts: Sequence[tuple[Array, Field, Callable[[Array], Array]]], flags: Array | None) -> Field | None:
    """Where a mask holds, take its field, moved by its function. The masks must be the same in all variants."""
    if not _can_stay_sparse([field for _, field, _ in parts]) or any(mask.shape[-1] > 1 for mask, _, _ in parts):
        return None
    base: Any = 1.0
    slots: Any = _CONSTANT
    stacks: list[Array] = []
    for mask, field, move in parts:
        base = np.where(mask, move(_base(field)), base)
        if isinstance(field, Sparse):
            own = move(field.slots)
            slots = np.where(mask & (own != _CONSTANT), own + sum(map(len, stacks)), slots)
            stacks.append(field.rows)
    if base.shape[-1] > 1:
        return None
    if (slots == _CONSTANT).all():
        return Field(base, flags, varies=True)
    return Sparse(base, _spread(slots, base), stacks[0] if len(stacks) == 1 else np.concatenate(stacks), flags)


def folded(fold: np.ufunc, neutral: float, field: Sparse, mask: Array, dimensions: tuple[int, ...]) -> Field:
    """A sum or an extreme of the elements under the mask."""
    is_varying = mask & (field.slots != _CONSTANT)
    base = fold.reduce(np.where(mask & ~is_varying, field.base, neutral), dimensions, keepdims=True)
    varying = np.asarray(is_varying.any(dimensions, keepdims=True))
    if not varying.any():
        return Field(base, varies=True)
    targets = _slots_for(varying)
    rows = np.repeat(base[varying][:, None], field.rows.shape[-1], axis=1)
    for target, slot in zip(*(_spread(each, is_varying)[is_varying] for each in (targets, field.slots)), strict=True):
        fold(rows[target], field.rows[slot], out=rows[target])
    base[varying] = rows[:, 0]
    return Sparse(base, targets, rows) if base.size > 1 else Field(rows.reshape(*base.shape[:-1], -1), varies=True)


def first(field: Sparse, mask: Array, dimension: int) -> Field:
    """The first of the elements under the mask."""
    like = mask | (field.slots == _CONSTANT)
    chosen = np.argmax(_spread(mask, like), dimension, keepdims=True)
    base, slots = (np.take_along_axis(_spread(each, like), chosen, dimension) for each in (field.base, field.slots))
    return Sparse(base, slots, field.rows)
