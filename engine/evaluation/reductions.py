"""Functions that combine the elements along axes: sums, extremes, means and least squares."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..expressions.arrays import broadcast
from ..expressions.functions import REDUCTIONS
from ..expressions.tolerance import snapped_to_zero
from ..expressions.tree import AxisCall, Node
from . import sparse
from .context import Context
from .fields import (
    INVALID,
    Array,
    Field,
    Index,
    anywhere,
    constant,
    merged,
    newly_flagged,
    only_where,
    stretched,
    throughout,
    with_finite,
)
from .ordering import order_of

# Each function with its neutral element, which replaces an element that is left out.
_FOLDS: dict[str, tuple[Any, Any]] = {
    "sum": (np.add, 0.0),
    "max": (np.maximum, -math.inf),
    "min": (np.minimum, math.inf),
    "any": (np.logical_or, False),
    "all": (np.logical_and, True),
}


def included(context: Context, node: AxisCall) -> tuple[Array, Field | None]:
    """The elements that a reduction takes in, along the whole of its axes, and the condition that chose them."""
    mask = constant(context.shape(node.over), True)
    test = context.compute(node.where) if node.where and mask.size else None
    if test:
        mask = mask & (test.data if test.flags is None else test.data & test.sound)
    if node.function == "first":
        order = order_of(context, node)
        mask = mask & order.unsorted(np.cumsum(order.sorted(mask), order.dimension) == 1)
    return mask, test


def terms_of(context: Context, node: AxisCall, index: Index) -> list[Index]:
    """The elements that a reduction runs over, for one element of its result."""
    if node.by or node.function in ("cumsum", "first"):
        order = order_of(context, node)
        count = order.rank_of(index) + 1 if node.function == "cumsum" else len(context.labels(node.over[0]))
        return [order.with_rank(index, rank) for rank in range(count)]
    along = context.dimensions(node.over)
    return [
        tuple(offset[dimension] if dimension in along else place for dimension, place in enumerate(index))
        for offset in context.indices(node.over)
    ]


def elements_taken(context: Context, node: AxisCall, index: Index) -> list[tuple[Node, Index]]:
    """Each element of each argument that goes into one element of a numerical step, once."""
    terms = terms_of(context, node, index)
    pairs = ((each, context.narrowed(term, context.types[each].axes)) for term in terms for each in node.arguments)
    return list(dict.fromkeys(pairs))


def inherited_flags(context: Context, node: AxisCall, flags: Array | None) -> Array | None:
    """The result's flags, from those of the elements that it takes in, of its axes, and of what orders them."""
    if flags is not None:
        flags = stretched(flags, context.shape(node.over))
        if node.function == "cumsum":
            flags = _running(context, node, np.bitwise_or, flags)
        else:
            flags = np.bitwise_or.reduce(flags, context.dimensions(node.over), keepdims=True)
    return merged(flags, context.flags_of_axes(node.over), order_of(context, node).flags if node.by else None)


def _running(context: Context, node: AxisCall, fold: np.ufunc, terms: Array) -> Array:
    order = order_of(context, node)
    return order.unsorted(fold.accumulate(order.sorted(terms), order.dimension))


def reduce(context: Context, node: AxisCall) -> Field:
    reduction = REDUCTIONS[node.function]
    mask, test = included(context, node)
    operands = [context.compute(argument) for argument in node.arguments] if anywhere(mask) else []
    of_terms, varies = (test.flags, test.varies) if test else (None, False)
    for operand in operands:
        of_terms, varies = merged(of_terms, only_where(mask, operand.flags)), varies or operand.varies
    flags = inherited_flags(context, node, of_terms)
    varies = varies or bool(node.by and order_of(context, node).varies)
    empty = context.nowhere if operands and not test else ~mask.any(context.dimensions(node.over), keepdims=True)
    if (
        context.sweeping
        and operands
        and not anywhere(empty)
        and (sparse_result := _sparse_reduction(context, node, operands[0], mask))
    ):
        sparse_result.flags = flags
        return sparse.finite(sparse_result) if context.processor.raised else sparse_result
    with np.errstate(all="ignore"):
        data = _combined(context, node, [stretched(operand.data, mask.shape) for operand in operands], mask)
    if reduction.if_empty is None and anywhere(empty):
        if node.otherwise:
            fallback = context.compute(node.otherwise)
            data, flags = np.where(empty, fallback.data, data), merged(flags, only_where(empty, fallback.flags))
            varies = varies or fallback.varies
        else:
            data, flags = np.where(empty, context.blank(node), data), newly_flagged(flags, empty, INVALID)
    if data.dtype.kind == "f" and not reduction.picks_one:
        data, flags = with_finite(data, flags)
    return Field(data, flags, varies)


def _sparse_reduction(context: Context, node: AxisCall, operand: Field, mask: Array) -> Field | None:
    """Reduce a sparse operand, in a sweep where few elements vary. Returns None if that is not possible."""
    if not isinstance(operand, sparse.Sparse) or mask.shape[-1] > 1 or context.types[node].unlimited:
        return None
    dimensions, context.processor.raised = context.dimensions(node.over), False
    if node.function == "first":
        return sparse.first(operand, mask, dimensions[0])
    if node.function not in ("sum", "min", "max") or node in context.standard.cancelling:
        return None
    return sparse.folded(*_FOLDS[node.function], operand, mask, dimensions)


def _combined(context: Context, node: AxisCall, arrays: Sequence[Array], mask: Array) -> Any:
    name, dimensions = node.function, context.dimensions(node.over)
    if name == "count":
        return mask.sum(dimensions, keepdims=True, dtype=float)
    if not arrays:
        if_empty = REDUCTIONS[name].if_empty
        return context.blank(node) if if_empty is None else constant(context.scalar_shape, if_empty)
    if name == "first":
        terms, wanted = broadcast(arrays[0], mask)
        return np.take_along_axis(terms, np.argmax(wanted, dimensions[0], keepdims=True), dimensions[0])
    if name == "mean":
        return _mean(arrays[0], mask, dimensions)
    if name in ("slope", "intercept"):
        slope, intercept = _least_squares(arrays[0], arrays[1], mask, dimensions)
        return slope if name == "slope" else intercept
    total = (
        _running(context, node, np.add, arrays[0]) if name == "cumsum" else _folded(name, arrays[0], mask, dimensions)
    )
    if node in context.standard.cancelling:
        return snapped_to_zero(total, _largest_term(context, node, np.abs(np.where(mask, arrays[0], 0.0))))
    return total


def _folded(name: str, terms: Array, mask: Array, dimensions: tuple[int, ...]) -> Any:
    fold, neutral = _FOLDS[name]
    return fold.reduce(terms if throughout(mask) else np.where(mask, terms, neutral), dimensions, keepdims=True)


def _largest_term(context: Context, node: AxisCall, sizes: Array) -> Any:
    if node.function == "cumsum":
        return _running(context, node, np.maximum, sizes)
    return sizes.max(context.dimensions(node.over), keepdims=True)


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
