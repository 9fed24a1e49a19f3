"""The inputs to which a utilisation is most sensitive."""

from __future__ import annotations

import math

import numpy as np

from ..evaluation.binding import Slot
from ..evaluation.cache import Cache
from ..evaluation.evaluator import Evaluator
from ..evaluation.fields import Array, element
from ..evaluation.joining import MembersDiffer
from ..evaluation.models import costly_names
from ..evaluation.verdict import examine
from ..results.findings import Check
from ..results.result import Result
from ..tracing.step import Step

_STEP = 1e-6
_TOGETHER = 32


def sensitivities_of(result: Result, step: Step) -> dict[str, float]:
    """The sensitivities of a step. They are empty unless the step is a check."""
    if step.kind == "check":
        for each in result.checks:
            if each.id == step.name and each.at == step.at:
                return sensitivities(result, each)
    return {}


def sensitivities(result: Result, check: Check) -> dict[str, float]:
    """Per cent of utilisation for each per cent of an input that the case gives, largest first."""
    if not check.utilisation or math.isinf(check.utilisation):
        return {}
    traced = {step.path for step in result.step_of(check).walk() if step.kind == "input"}
    inputs: dict[str, dict[Slot, float]] = {}
    # A new mesh moves a result by far more than a small step of its outline does.
    costly = costly_names(result.evaluator)
    for name, bound in result.evaluator.binding.inputs.items():
        for position, entry in enumerate(bound.entries):
            if entry.path in traced and bound.spec.kind == "number" and not bound.spec.integer and name not in costly:
                inputs.setdefault(entry.path, {})[name, position] = bound.field.data.ravel()[position]
    paths = list(inputs)
    found: dict[str, float] = {}
    for start in range(0, len(paths), _TOGETHER):
        found |= _slopes(result, check, {path: inputs[path] for path in paths[start : start + _TOGETHER]})
    steepest_first = sorted(found, key=lambda path: abs(found[path]), reverse=True)
    return {path: found[path] for path in steepest_first if abs(found[path]) > 1e-6}


def _slopes(result: Result, check: Check, inputs: dict[str, dict[Slot, float]]) -> dict[str, float]:
    """One sweep with two variants for each input: that input a little lower, and a little higher."""
    columns: dict[Slot, Array] = {}
    for number, slots in enumerate(inputs.values()):
        for slot, value in slots.items():
            columns[slot] = np.full(2 * len(inputs), value)
            columns[slot][2 * number : 2 * number + 2] *= (1 - _STEP, 1 + _STEP)
    evaluator = Evaluator(result.evaluator.binding.varied(columns), Cache())
    condition = result.condition_of(check)
    slopes: dict[str, float] = {}
    try:
        outcome = examine(evaluator, condition)
    except MembersDiffer:
        # An input on the edge of changing an axis has no slope; the others are taken one by one.
        if len(inputs) > 1:
            for path, slots in inputs.items():
                slopes |= _slopes(result, check, {path: slots})
        return slopes
    shares = outcome.utilisation
    if shares is None or evaluator.shape(condition.axes) != result.evaluator.shape(condition.axes):
        return {}
    for number, path in enumerate(inputs):
        known = []
        for variant, change in ((2 * number, -_STEP), (2 * number + 1, _STEP)):
            at = (*check.index[:-1], variant)
            if element(outcome.decided, at):
                known.append((element(shares, at) / check.utilisation - 1) / change)
        # At a step in the formula one side jumps, and the other is the slope.
        slopes[path] = min(known, key=abs, default=0.0)
    return slopes
