"""Functions that combine the elements along axes: sums, extremes, means and least squares."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..expressions.functions import REDUCTIONS
from ..expressions.tolerance import snapped_to_zero
from ..expressions.tree import AxisCall
from .context import Context
from .fields import INVALID, MISSING, Array, Field, Index, merged, newly_flagged, only_where, stretched, with_finite

# Each with the entry that changes nothing, which stands in for an element that is left out.
_FOLDS: dict[str, tuple[Any, Any]] = {
    "sum": (np.add, 0.0),
    "max": (np.maximum, -math.inf),
    "min": (np.minimum, math.inf),
    "any": (np.logical_or, False),
    "all": (np.logical_and, True),
}


def included(context: Context, node: AxisCall) -> tuple[Array, Field | None]:
    """The elements that a reduction takes in, along the whole of its axes, and the condition that chose them."""
    mask = np.ones(context.shape(node.over), dtype=bool)
    test = context.compute(node.where) if node.where and mask.size else None
    if test:
        mask = mask & test.data & test.sound
    if node.function == "first":
        mask = mask & (np.cumsum(mask, axis=context.position[node.over[0]]) == 1)
    return mask, test


def terms_of(context: Context, node: AxisCall, index: Index) -> list[Index]:
    """The elements that a reduction runs over, for one element of its result."""
    along = context.dimensions(node.over)
    members = [
        tuple(offset[dimension] if dimension in along else place for dimension, place in enumerate(index))
        for offset in context.indices(node.over)
    ]
    return members[: index[along[0]] + 1] if node.function == "cumsum" else members


def inherited_flags(context: Context, node: AxisCall, flags: Array | None) -> Array | None:
    """The result's flags, from those of the elements that it takes in. A list that is missing is no empty list."""
    dimensions = context.dimensions(node.over)
    if flags is not None:
        flags = stretched(flags, context.shape(node.over))
        if node.function == "cumsum":
            flags = np.bitwise_or.accumulate(flags, dimensions[0])
        else:
            flags = np.bitwise_or.reduce(flags, dimensions, keepdims=True)
    if context.binding.missing_lists.intersection(node.over):
        flags = merged(flags, np.full(context.point, MISSING))
    return flags


def reduce(context: Context, node: AxisCall) -> Field:
    reduction = REDUCTIONS[node.function]
    mask, test = included(context, node)
    operands = [context.compute(argument) for argument in node.arguments] if mask.any() else []
    of_terms = merged(*(only_where(mask, operand.flags) for operand in operands), test.flags if test else None)
    flags = inherited_flags(context, node, of_terms)
    varies = any(field.varies for field in (*operands, test) if field)
    with np.errstate(all="ignore"):
        data = _combined(context, node, [stretched(operand.data, mask.shape) for operand in operands], mask)
    empty = ~mask.any(context.dimensions(node.over), keepdims=True)
    if reduction.over_nothing is None and empty.any():
        if node.otherwise:
            fallback = context.compute(node.otherwise)
            data, flags = np.where(empty, fallback.data, data), merged(flags, only_where(empty, fallback.flags))
            varies = varies or fallback.varies
        else:
            data, flags = np.where(empty, context.blank(node), data), newly_flagged(flags, empty, INVALID)
    if data.dtype.kind == "f" and not reduction.picks_one:
        data, flags = with_finite(data, flags)
    return Field(data, flags, varies)


def _combined(context: Context, node: AxisCall, arrays: Sequence[Array], mask: Array) -> Any:
    name, dimensions = node.function, context.dimensions(node.over)
    if name == "count":
        return mask.sum(dimensions, keepdims=True, dtype=float)
    if not arrays:
        over_nothing = REDUCTIONS[name].over_nothing
        return context.blank(node) if over_nothing is None else np.full(context.point, over_nothing)
    if name == "first":
        terms, wanted = np.broadcast_arrays(arrays[0], mask)
        return np.take_along_axis(terms, np.argmax(wanted, dimensions[0], keepdims=True), dimensions[0])
    if name == "mean":
        return _mean(arrays[0], mask, dimensions)
    if name in ("slope", "intercept"):
        slope, intercept = _least_squares(arrays[0], arrays[1], mask, dimensions)
        return slope if name == "slope" else intercept
    total = _folded(name, arrays[0], mask, dimensions)
    if node in context.standard.cancelling:
        return snapped_to_zero(total, _largest_term(name, np.where(mask, arrays[0], 0.0), dimensions))
    return total


def _folded(name: str, terms: Array, mask: Array, dimensions: tuple[int, ...]) -> Any:
    if name == "cumsum":
        return np.cumsum(terms, dimensions[0])
    fold, neutral = _FOLDS[name]
    return fold.reduce(terms if mask.all() else np.where(mask, terms, neutral), dimensions, keepdims=True)


def _largest_term(name: str, terms: Array, dimensions: tuple[int, ...]) -> Any:
    if name == "cumsum":
        return np.maximum.accumulate(np.abs(terms), dimensions[0])
    return np.abs(terms).max(dimensions, keepdims=True)


def _mean(terms: Any, mask: Array, dimensions: tuple[int, ...]) -> Any:
    return np.where(mask, terms, 0.0).sum(dimensions, keepdims=True) / mask.sum(dimensions, keepdims=True)


def _least_squares(y: Array, x: Array, mask: Array, dimensions: tuple[int, ...]) -> tuple[Any, Any]:
    """The slope and the intercept of the line of y on x."""
    mean_x, mean_y = _mean(x, mask, dimensions), _mean(y, mask, dimensions)
    variance = _mean((x - mean_x) ** 2, mask, dimensions)
    covariance = _mean((x - mean_x) * (y - mean_y), mask, dimensions)
    # Equal x can leave a variance of rounding error alone, and then there is no line.
    slope = np.where(variance > 1e-24 * _mean(x**2, mask, dimensions), covariance / variance, math.nan)
    return slope, mean_y - slope * mean_x
