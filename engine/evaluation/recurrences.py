"""Step along an axis, each element of a value following from the one before."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..expressions.arrays import common_shape
from ..expressions.tree import Recurrence
from .fields import SOUND, Array, Field, merged
from .ordering import order_of
from .trial import Trial


def step_along(trial: Trial, node: Recurrence) -> Field:
    """Recurrences that rest on each other advance together. The result is that of `node`."""
    outer = trial.outer
    formulas = {name: outer.standard.definitions[name].expression for name in trial.loop.unknowns}
    recurrences = {name: formula for name, formula in formulas.items() if isinstance(formula, Recurrence)}
    own = next(name for name, formula in recurrences.items() if formula is node)
    order, length = order_of(outer, node), len(outer.labels(node.axis))
    if not length:
        return Field(outer.blank(node))
    trial.check_limits(length, each_of_all_elements=False)
    states: dict[str, Field] = {}
    elements: list[Field] = []
    for rank in range(length):
        if rank:
            trial.assume(states)
            states = {name: trial.compute(each.next) for name, each in recurrences.items()}
        trial.restrict_to(order.positions.take([rank], order.dimension), order.dimension)
        if not rank:
            states = {name: trial.compute(each.first) for name, each in recurrences.items()}
        states = {name: trial.with_overrides(name, state) for name, state in states.items()}
        elements.append(states[own])
    data, flags = order.unsorted(_concatenated([each.data for each in elements], order.dimension)), None
    if any(each.flags is not None for each in elements):
        sound = np.full(outer.scalar_shape, SOUND)
        flags = order.unsorted(
            _concatenated([sound if each.flags is None else each.flags for each in elements], order.dimension)
        )
    return Field(data, merged(flags, order.flags, outer.flags_of_axes([node.axis])), trial.varies or order.varies)


def _concatenated(slices: Sequence[Array], dimension: int) -> Array:
    shape = common_shape(*{each.shape for each in slices})
    return np.concatenate([np.broadcast_to(each, shape) for each in slices], dimension)
