"""The inputs to which a utilisation is most sensitive."""

from __future__ import annotations

import numpy as np

from ..evaluation.binding import Slot
from ..evaluation.evaluator import Evaluator
from ..evaluation.fields import Array, element
from ..evaluation.joining import Divergence
from ..evaluation.memory import Memory
from ..evaluation.verdict import examine
from ..results.findings import Check
from ..results.result import Result

_STEP = 1e-6
_TOGETHER = 32


def sensitivities(result: Result, check: Check) -> dict[str, float]:
    """Per cent of utilisation for each per cent of an input that the case gives, largest first."""
    if not check.utilisation:
        return {}
    traced = {step.path for step in result.step_of(check).walk() if step.kind == "input"}
    inputs: dict[str, dict[Slot, float]] = {}
    for name, bound in result.evaluator.binding.inputs.items():
        for position, entry in enumerate(bound.entries):
            if entry.path in traced and bound.spec.kind == "number" and not bound.spec.integer:
                inputs.setdefault(entry.path, {})[name, position] = bound.field.data.flat[position]
    paths = list(inputs)
    found: dict[str, float] = {}
    for start in range(0, len(paths), _TOGETHER):
        found |= _slopes(result, check, {path: inputs[path] for path in paths[start : start + _TOGETHER]})
    return dict(
        sorted(((path, slope) for path, slope in found.items() if abs(slope) > 1e-6), key=lambda pair: -abs(pair[1]))
    )


def _slopes(result: Result, check: Check, inputs: dict[str, dict[Slot, float]]) -> dict[str, float]:
    columns: dict[Slot, Array] = {}
    for number, slots in enumerate(inputs.values()):
        for slot, value in slots.items():
            columns[slot] = np.full(2 * len(inputs), value)
            columns[slot][2 * number : 2 * number + 2] *= (1 - _STEP, 1 + _STEP)
    evaluator, condition = Evaluator(result.evaluator.binding.varied(columns), Memory()), result.condition_of(check)
    try:
        outcome = examine(evaluator, condition)
    except Divergence:
        # An input on the edge of changing an axis has no slope; the others are taken one by one.
        singles = [_slopes(result, check, {path: slots}) for path, slots in inputs.items() if len(inputs) > 1]
        return {path: slope for single in singles for path, slope in single.items()}
    shares, slopes = outcome.utilisation, {}
    if shares is None or evaluator.shape(condition.axes) != result.evaluator.shape(condition.axes):
        return {}
    for number, path in enumerate(inputs):
        sides = [(sign, (*check.index[:-1], 2 * number + side)) for side, sign in enumerate((-1, 1))]
        known = [
            (element(shares, at) / check.utilisation - 1) / (sign * _STEP)
            for sign, at in sides
            if element(outcome.decided, at)
        ]
        # At a step in the formula one side jumps, and the other is the slope.
        slopes[path] = min(known, key=abs, default=0.0)
    return slopes
