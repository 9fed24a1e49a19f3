"""Functions that combine the elements along axes: sums, extremes, least squares and eigenproblems."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np

from ..expressions.functions import EIGEN
from ..expressions.tolerance import snapped_to_zero
from ..expressions.tree import AxisCall
from .fields import INVALID, MISSING, Array, Field, merged, only_where, stretched, with_finite

if TYPE_CHECKING:
    from .evaluator import Evaluator

_FOLDS: dict[str, tuple[Any, Any]] = {
    "sum": (np.add, 0.0),
    "max": (np.maximum, -math.inf),
    "min": (np.minimum, math.inf),
    "any": (np.logical_or, False),
    "all": (np.logical_and, True),
}
NEEDS_AN_ELEMENT = ("max", "min", "mean", "first")


def included(evaluator: Evaluator, node: AxisCall) -> tuple[Array, Field | None]:
    """The elements that a reduction takes in, along the whole of its axes, and the condition that chose them."""
    mask = np.ones(evaluator.shape(node.over), dtype=bool)
    test = evaluator.compute(node.where) if node.where and mask.size else None
    if test:
        mask = mask & test.data & test.sound
    if node.function == "first":
        mask = mask & (np.cumsum(mask, axis=evaluator.position[node.over[0]]) == 1)
    return mask, test


def reduce(evaluator: Evaluator, node: AxisCall) -> Field:
    name, dimensions = node.function, tuple(evaluator.position[axis] for axis in node.over)
    mask, test = included(evaluator, node)
    operands = [evaluator.compute(argument) for argument in node.arguments] if mask.any() else []
    fields = [*operands, *filter(None, [test])]
    inner = merged(*(only_where(mask, operand.fault) for operand in operands), test.fault if test else None)
    flags = None
    if inner is not None:
        inner = stretched(inner, mask.shape)
        fold = np.bitwise_or
        flags = (
            fold.accumulate(inner, dimensions[0]) if name == "cumsum" else fold.reduce(inner, dimensions, keepdims=True)
        )
    if evaluator.binding.missing_lists.intersection(node.over):
        flags = merged(flags, np.full(evaluator.point, MISSING))
    blank = evaluator.placeholder(node)
    arrays = [stretched(operand.data, mask.shape) for operand in operands]
    with np.errstate(all="ignore"):
        if name in EIGEN:
            data = _eigen(evaluator, node, arrays)
        elif name == "count":
            data = mask.sum(dimensions, keepdims=True, dtype=float)
        elif arrays:
            data = _combine(name, arrays, mask if test or name not in _FOLDS else None, dimensions)
            if node in evaluator.standard.cancelling:
                data = snapped_to_zero(data, _largest_term(name, np.where(mask, arrays[0], 0.0), dimensions))
        else:
            nothing = {"sum": 0.0, "any": False, "all": True, "slope": math.nan, "intercept": math.nan}
            data = np.full(evaluator.point, nothing.get(name, blank))
    if name in NEEDS_AN_ELEMENT and (empty := ~mask.any(dimensions, keepdims=True)).any():
        if node.otherwise:
            fields.append(fallback := evaluator.compute(node.otherwise))
            data, flags = np.where(empty, fallback.data, data), merged(flags, only_where(empty, fallback.fault))
        else:
            own = empty if flags is None else empty & (flags == 0)
            data, flags = np.where(empty, blank, data), merged(flags, only_where(own, INVALID))
    if data.dtype.kind == "f" and name not in ("max", "min", "first", "count"):
        data, flags = with_finite(data, flags)
    return Field(data, flags, any(field.varies for field in fields))


def _largest_term(name: str, terms: Array, dimensions: tuple[int, ...]) -> Any:
    if name == "cumsum":
        return np.maximum.accumulate(np.abs(terms), dimensions[0])
    return np.abs(terms).max(dimensions, keepdims=True)


def _combine(name: str, arrays: list[Array], mask: Any, dimensions: tuple[int, ...]) -> Any:
    def total(array: Any) -> Any:
        return np.where(mask, array, 0.0).sum(dimensions, keepdims=True)

    x = arrays[-1]
    if name in _FOLDS:
        fold, neutral = _FOLDS[name]
        x = x if mask is None or mask.all() else np.where(mask, x, neutral)
        return fold.reduce(x, dimensions, keepdims=True)
    if name == "cumsum":
        return np.cumsum(x, dimensions[0])
    if name == "first":
        return np.take_along_axis(
            x, np.argmax(np.broadcast_to(mask, x.shape), dimensions[0], keepdims=True), dimensions[0]
        )
    mean_x = total(x) / total(1.0)
    if name == "mean":
        return mean_x
    mean_y = total(arrays[0]) / total(1.0)
    spread = total((x - mean_x) ** 2)
    # Equal x can leave a spread of rounding error alone, and then there is no line.
    slope = np.where(spread > 1e-24 * total(x**2), total((x - mean_x) * (arrays[0] - mean_y)) / spread, math.nan)
    return slope if name == "slope" else mean_y - slope * mean_x


def _eigen(evaluator: Evaluator, node: AxisCall, arrays: list[Array]) -> Array:
    """NaN where the matrices are not square and symmetric, or M is not positive definite."""
    row, column, mode = (evaluator.position[str(axis)] for axis in (*node.over, node.into))
    sizes = evaluator.shape([*node.over, str(node.into)])
    if not arrays or not sizes[row] == sizes[column] == sizes[mode]:
        return np.full(evaluator.point, math.nan)
    stiffness, mass = (np.moveaxis(array, (row, column), (-2, -1)) for array in np.broadcast_arrays(*arrays))
    identity = np.eye(sizes[row])
    good = _symmetric(stiffness) & _symmetric(mass)
    scales, basis = np.linalg.eigh(np.where(good, mass, identity))
    good = good & (scales[..., None, :1] > 0)
    whitening = basis / np.sqrt(np.where(good, scales[..., None, :], 1.0))
    plain = whitening.swapaxes(-1, -2) @ stiffness @ whitening
    good = good & np.isfinite(plain).all((-1, -2), keepdims=True)
    roots, vectors = np.linalg.eigh(np.where(good, plain, identity))
    result = roots[..., None, :]
    if node.function == "eigenvectors":
        vectors = whitening @ vectors
        # Of equal entries the first sets the sign, whatever the rounding.
        largest = np.abs(vectors) >= np.abs(vectors).max(-2, keepdims=True) * (1 - 1e-9)
        result = vectors / np.take_along_axis(vectors, largest.argmax(-2, keepdims=True), -2)
        result = np.where(np.abs(result) < 1e-12, 0.0, result)
    return np.moveaxis(np.where(good, result, math.nan), (-2, -1), (row, column)).swapaxes(column, mode)


def _symmetric(matrices: Array) -> Any:
    slack = 1e-9 * np.abs(matrices).max((-1, -2), keepdims=True)
    return (np.abs(matrices - matrices.swapaxes(-1, -2)) <= slack).all((-1, -2), keepdims=True)
