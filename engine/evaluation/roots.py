"""Find the one root of an equation between two bounds, for every element and variant at once.

A scan counts the crossings, bisection narrows the only one down to neighbouring floats, and a last look tells a root
from a jump or a pole. Each element goes its own way, so that a sweep gives what single runs give.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..expressions.tolerance import above, equal
from ..expressions.tree import Root, children
from .fields import MISSING, OUTSIDE, SOUND, Array, Field, merged, newly_flagged, only_where
from .trial import Trial

STRETCHES = 32  # of the scan; two roots within one of them are not seen
_HALVINGS = 64  # a float has as many bits
_NEARBY = 1e-6  # relative to the root
_LARGEST_STEP = 1e-3  # of the residual between neighbouring floats, relative to its change nearby

FOUND, NO_ROOT, SEVERAL_ROOTS, JUMP, UNDEFINED, REVERSED = range(6)


@dataclass(frozen=True)
class Search:
    field: Field
    endings: Array  # for each element, how its search ended


class _Equation:
    def __init__(self, trial: Trial, node: Root) -> None:
        self.trial, self.sides = trial, children(node.equation)
        self.flags: Any = SOUND  # of all trials so far

    def at(self, x: Array) -> tuple[Any, Any]:
        """The left side less the right, and whether they count as equal."""
        self.trial.assume({self.trial.loop.unknowns[0]: Field(x)})
        left, right = (self.trial.compute(side) for side in self.sides)
        if (flags := merged(left.flags, right.flags)) is not None:
            self.flags = self.flags | flags
        are_equal = equal(left.data, right.data)
        return np.where(left.data == right.data, 0.0, left.data - right.data), are_equal


def search(trial: Trial, node: Root) -> Search:
    trial.expect(STRETCHES + _HALVINGS, each_of_all_elements=True)
    bounds, equation = [trial.compute(node.low), trial.compute(node.high)], _Equation(trial, node)
    low, high = (bound.data for bound in bounds)
    count, below, beyond, sign_below = _scan(equation, low, high)
    below, beyond = _bisect(equation, below, beyond, sign_below)
    root, is_continuous = _settle(equation, below, beyond, low, high)
    causes = [above(low, high), equation.flags != 0, count == 0, count > 1, ~is_continuous]
    endings = np.array(FOUND)
    # The first cause that holds decides.
    for cause, ending in reversed(list(zip(causes, (REVERSED, UNDEFINED, NO_ROOT, SEVERAL_ROOTS, JUMP), strict=True))):
        endings = np.where(cause, ending, endings)
    flags = merged(*(bound.flags for bound in bounds), only_where(trial.everywhere, equation.flags & MISSING))
    root = np.where(endings == FOUND, root, 1.0)
    return Search(Field(root, newly_flagged(flags, endings != FOUND, OUTSIDE), trial.varies), endings)


def _scan(equation: _Equation, low: Array, high: Array) -> tuple[Any, Array, Array, Any]:
    """How many roots there are, and of the last, the two points round it and the residual's sign at the lower."""
    count: Any = 0
    before = below = beyond = low
    sign_before: Any = 0.0
    sign_below: Any = 0.0
    for number in range(STRETCHES + 1):
        x = high if number == STRETCHES else low + (high - low) * (number / STRETCHES)
        residual, are_equal = equation.at(x)
        sign = np.where(are_equal, 0.0, np.sign(residual))
        is_met = (sign == 0) & ((x != before) | (number == 0))
        is_crossed = sign * sign_before < 0
        count = count + (is_met | is_crossed)
        below = np.where(is_met, x, np.where(is_crossed, before, below))
        beyond = np.where(is_met | is_crossed, x, beyond)
        sign_below = np.where(is_crossed, sign_before, sign_below)
        before, sign_before = x, sign
    return count, below, beyond, sign_below


def _bisect(equation: _Equation, below: Array, beyond: Array, sign_below: Any) -> tuple[Array, Array]:
    for _ in range(_HALVINGS):
        middle = _halfway(below, beyond)
        if (middle == below).all():
            break
        sign = np.sign(equation.at(middle)[0])
        below, beyond = (
            np.where((sign == sign_below) | (sign == 0), middle, below),
            np.where(sign == sign_below, beyond, middle),
        )
    return below, beyond


def _halfway(below: Array, beyond: Array) -> Array:
    """With as many floats on either side, so that a small root between wide bounds is found to all its digits."""
    first, second = (np.copysign(1, each).astype(np.int64) * np.abs(each).view(np.int64) for each in (below, beyond))
    middle = (first >> 1) + (second >> 1) + (first & second & 1)
    return np.asarray(np.copysign(np.abs(middle).view(float), middle))


def _settle(equation: _Equation, below: Array, beyond: Array, low: Array, high: Array) -> tuple[Array, Any]:
    """The better of two neighbouring floats, and whether the equation passes through zero between them."""
    at_below, at_beyond = equation.at(below)[0], equation.at(beyond)[0]
    reach = _NEARBY * np.where(np.abs(below) > 1e-12 * (high - low), np.abs(below), high - low)
    change = np.abs(equation.at(np.minimum(beyond + reach, high))[0] - equation.at(np.maximum(below - reach, low))[0])
    step = np.abs(at_beyond - at_below)
    root = np.where(np.abs(at_below) <= np.abs(at_beyond), below, beyond)
    return root + 0.0, np.isfinite(step) & (step <= _LARGEST_STEP * change)
