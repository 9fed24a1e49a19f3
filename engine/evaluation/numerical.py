"""Hand a numerical step its arrays, and put its answer along the standard's axes."""

from __future__ import annotations

import math

import numpy as np

from ..expressions.arrays import broadcast
from ..expressions.tree import AxisCall
from ..solvers import SOLVERS
from ..solvers.interface import Solver
from .context import Context
from .fields import Array, Field, merged, stretched, with_finite
from .reductions import inherited_flags


def solve(context: Context, node: AxisCall) -> Field:
    solver, shape = SOLVERS[node.function], context.shape(node.over)
    assert isinstance(solver, Solver)
    result_axes = solver.result_axes(node.over, node.into)
    if 0 in shape:
        return Field(*with_finite(np.full(context.scalar_shape, math.nan), None))
    operands = [context.compute(argument) for argument in node.arguments]
    consumed = context.dimensions(node.over)
    arrays = broadcast(*(stretched(operand.data, shape) for operand in operands))
    with np.errstate(all="ignore"):
        answer = solver.solve(
            [np.moveaxis(array, consumed, range(-len(consumed), 0)) for array in arrays],
            tuple(len(context.labels(axis)) for axis in result_axes),
        )
    flags = inherited_flags(context, node, merged(*(operand.flags for operand in operands)))
    data, flags = with_finite(_placed(answer, consumed, context.dimensions(result_axes)), flags)
    return Field(data, flags, any(operand.varies for operand in operands))


def _placed(answer: Array, consumed: tuple[int, ...], targets: tuple[int, ...]) -> Array:
    """Restore the consumed dimensions of the answer, and move its last dimensions to the positions of their axes."""
    answer = np.expand_dims(answer, sorted(consumed))
    rank = answer.ndim - len(targets)
    for offset, target in enumerate(targets):
        answer = answer.swapaxes(target, rank + offset)
    return answer.reshape(answer.shape[:rank])
