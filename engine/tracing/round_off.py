"""Tell a number from the round-off of a calculation, so that round-off is printed as zero. Nothing is decided here."""

from __future__ import annotations

import numpy as np

from ..evaluation.evaluator import Evaluator
from ..evaluation.fields import Index
from ..expressions.tolerance import TOLERANCE
from ..expressions.tree import Call, Name, Node, Scalar

# In SI units. Without this bound, 1e5 cycles would count as round-off beside 1e20.
_LARGEST_ROUND_OFF = 1e-7


def is_round_off(number: float, beside: float) -> bool:
    return abs(number) < _LARGEST_ROUND_OFF and abs(number) <= TOLERANCE * abs(beside) < np.inf


def value_to_print(evaluator: Evaluator, node: Node, index: Index) -> Scalar | None:
    """One element of a formula, or zero if it vanishes beside the other elements or beside the terms of its sum."""
    is_value = isinstance(node, Name) and node.name in evaluator.standard.definitions
    field = evaluator.value(node.name) if isinstance(node, Name) and is_value else evaluator.field(node)
    value = field.at(index)
    if not isinstance(value, float) or not 0 < abs(value) < _LARGEST_ROUND_OFF:
        return value
    if isinstance(node, Name) and is_value:
        definition = evaluator.standard.definitions[node.name]
        if definition.input or any(evaluator.overrides_of(node.name)):
            return value
        node = definition.expression
    sizes = [np.where(field.sound & np.isfinite(field.data), np.abs(field.data), 0.0).max()]
    if isinstance(node, Call) and node.function in ("+", "-"):
        sizes.append(evaluator.field(node.arguments[1]).at(index) or 0.0)
    return 0.0 if any(is_round_off(value, size) for size in sizes) else value
