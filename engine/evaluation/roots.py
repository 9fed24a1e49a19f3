"""Find the one root of an equation between two bounds, for every element and variant at once.

A scan counts the sign changes, bisection narrows the only one down to neighbouring floats, and a continuity test tells
a root from a jump or a pole. Where the sides come close without crossing, a golden-section search looks for a root that
only touches zero. Each element is solved independently, so that a sweep gives the same results as single runs.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..expressions.arrays import broadcast
from ..expressions.tolerance import TOLERANCE, above, equal
from ..expressions.tree import Root, children
from .fields import MISSING, OUTSIDE, SOUND, Array, Field, merged, newly_flagged, only_where
from .trial import Trial

INTERVALS = 32  # of the scan; two roots within one of them are not seen
_HALVINGS = 64  # a float has as many bits
_GOLDEN_STEPS = 80  # enough for the full precision of a float
_GOLDEN = (5**0.5 - 1) / 2
_ROUND_OFF = 1e-11  # of the residual at a touching root, relative to the residual one interval away
_NEARBY = 1e-6  # relative to the root
_LARGEST_STEP = 1e-3  # of the residual between neighbouring floats, relative to its change nearby

FOUND, NO_ROOT, SEVERAL_ROOTS, JUMP, UNDEFINED, REVERSED = range(6)


class Search(NamedTuple):
    field: Field
    statuses: Array  # for each element, how its search ended


class _Equation:
    def __init__(self, trial: Trial, node: Root) -> None:
        self.trial, self.sides = trial, children(node.equation)
        self.flags: Any = SOUND  # of all trials so far

    def at(self, x: Array) -> tuple[Any, Any]:
        """Return the residual, which is the left side minus the right, and whether the sides count as equal."""
        self.trial.assume({self.trial.loop.unknowns[0]: Field(x)})
        left, right = (self.trial.compute(side) for side in self.sides)
        if (flags := merged(left.flags, right.flags)) is not None:
            self.flags = self.flags | flags
        are_equal = equal(left.data, right.data)
        return np.where(left.data == right.data, 0.0, left.data - right.data), are_equal

    def at_or_nan(self, x: Array) -> tuple[Any, Any]:
        """Like `at`, but a point without a value gives a NaN residual and does not make the search fail."""
        before, self.flags = self.flags, SOUND
        residual, are_equal = self.at(x)
        is_sound, self.flags = self.flags == 0, before
        return np.where(is_sound, residual, np.nan), are_equal & is_sound


def search(trial: Trial, node: Root) -> Search:
    trial.check_limits(INTERVALS + _HALVINGS, each_of_all_elements=True)
    bounds, equation = [trial.compute(node.low), trial.compute(node.high)], _Equation(trial, node)
    low, high = (bound.data for bound in bounds)
    count, below, beyond, sign_below, dips = _scan(equation, low, high)
    bracket = below, beyond
    below, beyond = _bisect(equation, below, beyond, sign_below)
    root, is_continuous = _best_root(equation, below, beyond, low, high)
    dips, interval = dips & (equation.flags == 0), (high - low) / INTERVALS
    while (has_one := dips.any(0) & (count < 2)).any():
        number = dips.argmax(0)
        dips &= np.arange(len(dips)).reshape(-1, *[1] * number.ndim) != number
        near = np.maximum(low + (number - 1) * interval, low), np.minimum(low + (number + 1) * interval, high)
        touch, touches = _touching(equation, *near)
        is_found = has_one & (touches > 0)
        root, count = np.where(is_found, touch, root), count + has_one * touches
        is_continuous = is_continuous | is_found
        bracket = np.where(is_found, near[0], bracket[0]), np.where(is_found, near[1], bracket[1])
    root = _zero_if_it_holds(equation, root, *bracket)
    causes = [above(low, high), equation.flags != 0, count == 0, count > 1, ~is_continuous]
    statuses = np.array(FOUND)
    # The first cause that holds decides.
    for cause, status in reversed(list(zip(causes, (REVERSED, UNDEFINED, NO_ROOT, SEVERAL_ROOTS, JUMP), strict=True))):
        statuses = np.where(cause, status, statuses)
    flags = merged(*(bound.flags for bound in bounds), only_where(trial.everywhere, equation.flags & MISSING))
    root = np.where(statuses == FOUND, root, 1.0)
    return Search(Field(root, newly_flagged(flags, statuses != FOUND, OUTSIDE), trial.varies), statuses)


def _scan(equation: _Equation, low: Array, high: Array) -> tuple[Any, Array, Array, Any, Any]:
    """Evaluate the equation at equal intervals.

    Returns the number of roots, the two points around the last root, the sign of the residual at the lower of them,
    and a mask of the dips. A dip is a point where the sides come closer than at both neighbours, without crossing.
    """
    count: Any = 0
    before = below = beyond = low
    falls, rises = [], []  # for each interval, whether the residual shrinks or grows without changing its sign
    size_before: Any = 0.0
    sign_before: Any = 0.0
    sign_below: Any = 0.0
    for number in range(INTERVALS + 1):
        x = high if number == INTERVALS else low + (high - low) * (number / INTERVALS)
        residual, are_equal = equation.at(x)
        sign = np.where(are_equal, 0.0, np.sign(residual))
        is_met = (sign == 0) & ((x != before) | (number == 0))
        is_crossed = sign * sign_before < 0
        count = count + (is_met | is_crossed)
        below = np.where(is_met, x, np.where(is_crossed, before, below))
        beyond = np.where(is_met | is_crossed, x, beyond)
        sign_below = np.where(is_crossed, sign_before, sign_below)
        size = np.where(are_equal, 0.0, np.abs(residual))
        if number:
            falls.append((sign == sign_before) & (size < size_before))
            rises.append((sign == sign_before) & (size >= size_before))
        before, sign_before, size_before = x, sign, size
    # A bound has only one neighbour, and would look like a dip wherever a root lies further on.
    at_a_bound = count == 0
    dips = [into & out_of for into, out_of in zip([at_a_bound, *falls], [*rises, at_a_bound], strict=True)]
    return count, below, beyond, sign_below, np.stack(broadcast(*dips))


def _touching(equation: _Equation, low: Array, high: Array) -> tuple[Array, Any]:
    """Where the sides come closest, and the number of roots there: one if they meet, and two if they cross."""
    at_ends = [equation.at_or_nan(end)[0] for end in (low, high)]
    sign, scale = np.sign(at_ends[0]), np.maximum(*map(np.abs, at_ends))
    closest, least = low, sign * at_ends[0]
    for _ in range(_GOLDEN_STEPS):
        left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
        at_left, at_right = (sign * equation.at_or_nan(each)[0] for each in (left, right))
        is_left, lower = at_left < at_right, np.minimum(at_left, at_right)
        closest, least = np.where(lower < least, np.where(is_left, left, right), closest), np.fmin(least, lower)
        low, high = np.where(is_left, low, left), np.where(is_left, right, high)
    residual, are_equal = equation.at_or_nan(closest)
    # A residual that only decays towards a bound, as exp(-x) does, is not a root.
    is_a_dip = np.abs(residual) < TOLERANCE**0.5 * np.minimum(*map(np.abs, at_ends))
    meets = are_equal | ((np.abs(residual) <= _ROUND_OFF * scale) & is_a_dip)
    return closest, np.where(meets, 1, np.where(sign * residual < 0, 2, 0))


def _zero_if_it_holds(equation: _Equation, root: Array, below: Array, beyond: Array) -> Array:
    """Make the root exactly zero if the equation holds there. It would otherwise be a tiny number of either sign."""
    if not (is_near := (below <= 0) & (beyond >= 0) & (root != 0)).any():
        return root
    return np.where(is_near & equation.at_or_nan(np.where(is_near, 0.0, root))[1], 0.0, root)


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
    """The midpoint by the count of floats, so that a small root between wide bounds is found to full precision."""
    first, second = (np.copysign(1, each).astype(np.int64) * np.abs(each).view(np.int64) for each in (below, beyond))
    middle = (first >> 1) + (second >> 1) + (first & second & 1)
    return np.asarray(np.copysign(np.abs(middle).view(float), middle))


def _best_root(equation: _Equation, below: Array, beyond: Array, low: Array, high: Array) -> tuple[Array, Any]:
    """The better of two neighbouring floats, and whether the equation passes through zero between them."""
    at_below, at_beyond = equation.at(below)[0], equation.at(beyond)[0]
    reach = _NEARBY * np.where(np.abs(below) > 1e-12 * (high - low), np.abs(below), high - low)
    change = np.abs(equation.at(np.minimum(beyond + reach, high))[0] - equation.at(np.maximum(below - reach, low))[0])
    step = np.abs(at_beyond - at_below)
    root = np.where(np.abs(at_below) <= np.abs(at_beyond), below, beyond)
    return root + 0.0, np.isfinite(step) & (step <= _LARGEST_STEP * change)
