"""Operators and functions that work element by element, and lookups in tables."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from ..expressions.arrays import common_shape
from ..expressions.functions import FUNCTIONS, OPERATORS
from ..expressions.tolerance import snapped_to_zero
from ..expressions.tree import COMPARISONS, UNLIMITED, Call, Literal, Lookup
from . import sparse
from .context import Context
from .fields import OUTSIDE, Array, Field, merged, newly_flagged, with_finite

_WHOLE_POWERS: dict[Any, Callable[..., Any]] = {
    2: np.square,
    3: lambda x: x * x * x,
    4: lambda x: np.square(np.square(x)),
}
_TESTS = frozenset((*COMPARISONS, "==", "!=", "in", "not"))
# These can give NaN without raising a floating-point flag.
_SILENTLY_UNDEFINED = ("normal_quantile",)


def call(context: Context, node: Call) -> Field:
    operands, flags, varies = [], None, False
    for argument in node.arguments:
        operands.append(operand := context.compute(argument))
        if operand.flags is not None or operand.varies:
            flags, varies = merged(flags, operand.flags), varies or operand.varies
    if not varies and node.function in _TESTS:
        # Half of all steps are such tests, which cannot overflow and have no variants to look after.
        return Field(OPERATORS[node.function](*[operand.data for operand in operands]), flags)
    if context.types[node].unlimited:
        return Field(*_with_unlimited(node, [operand.data for operand in operands], flags), varies)
    context.processor.raised = False
    if varies and context.sweeping and node.function not in _SILENTLY_UNDEFINED:
        sparse_result = sparse.applied(lambda arrays: _applied(context, node, arrays), operands, flags)
        if sparse_result:
            return (
                sparse.finite(sparse_result)
                if context.processor.raised and context.types[node].kind == "number"
                else sparse_result
            )
    data = _applied(context, node, [operand.data for operand in operands], operands if varies else ())
    if data.dtype.kind != "f":
        return Field(_collapsed_if_uniform(data), flags, varies)
    if context.processor.raised or not context.sweeping or node.function in _SILENTLY_UNDEFINED:
        data, flags = with_finite(data, flags)
    return Field(data, flags, varies, scratch=varies and context.sweeping)


def _collapsed_if_uniform(truths: Array) -> Array:
    """Store a condition once if it is the same in all variants. Most are, and that saves work in every later step."""
    if truths.shape[-1] == 1:
        return truths
    first = truths[..., :1]
    return first.copy() if (truths[..., -1:] == first).all() and (truths == first).all() else truths


def _with_unlimited(node: Call, arrays: list[Array], flags: Array | None) -> tuple[Array, Array | None]:
    """Infinity stays infinite, unless it is made negative or divided by zero. An overflow is still a fault."""
    data = _function_of(node)(*arrays)
    stays = (data == UNLIMITED) & reduce(np.logical_or, map(np.isinf, arrays))
    if node.function == "/":
        stays &= arrays[1] != 0
    finite, flags = with_finite(np.where(stays, 1.0, data), flags)
    return np.where(stays, UNLIMITED, finite), flags


def _applied(context: Context, node: Call, arrays: list[Array], operands: Sequence[Field] = ()) -> Any:
    function = _function_of(node)
    if node in context.standard.cancelling:
        return snapped_to_zero(function(*arrays), arrays[0])
    if node.function == "**" and (power := _whole_power(node)):
        function, arrays = power, arrays[:1]
    spare = _spare_array(operands, arrays) if operands and isinstance(function, np.ufunc) else None
    return function(*arrays) if spare is None else function(*arrays, out=spare)


def _function_of(node: Call) -> Callable[..., Any]:
    return OPERATORS.get(node.function) or FUNCTIONS[node.function].compute


def _whole_power(node: Call) -> Callable[..., Any] | None:
    """Multiplying is many times faster than a general power."""
    exponent = node.arguments[-1]
    return _WHOLE_POWERS.get(exponent.value) if isinstance(exponent, Literal) else None


def _spare_array(operands: Sequence[Field], arrays: Sequence[Array]) -> Array | None:
    """Find a temporary array of the result's shape to overwrite. Unlike a new one, it is in the processor's cache."""
    for operand in operands:
        if operand.scratch and operand.data.shape == common_shape(*(each.shape for each in arrays)):
            return operand.data
    return None


def look_up(context: Context, node: Lookup) -> Field:
    table, keys = context.standard.tables[node.table], [context.compute(argument) for argument in node.arguments]
    data, absent = table.look_up(table.column(node.column), [key.data for key in keys])
    flags = newly_flagged(merged(*(key.flags for key in keys)), absent, OUTSIDE)
    return Field(data, flags, any(key.varies for key in keys))
