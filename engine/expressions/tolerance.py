"""The one tolerance under which two numbers count as equal, so that round-off decides nothing."""

from __future__ import annotations

from typing import Any

import numpy as np

# Relative. Far above the round-off of a long calculation, far below any digit that an engineer writes, and within the
# fifteen digits of a spreadsheet.
TOLERANCE = 1e-12


def raised(number: Any) -> Any:
    """The largest number that still counts as equal to this one."""
    return _with_margin(number, TOLERANCE)


def lowered(number: Any) -> Any:
    return _with_margin(number, -TOLERANCE)


def _with_margin(number: Any, margin: float) -> Any:
    if type(number) is float:
        return number * (1 + margin if number > 0 else 1 - margin)
    return number * (1 + margin * np.sign(number))


def _plain(limit: Any, other: Any) -> Any:
    """A single number as a float, which takes its margin several times faster. `other` gives the result its shape."""
    is_single = type(limit) is type(other) is np.ndarray and limit.size == 1 and limit.ndim <= other.ndim
    return limit.item() if is_single else limit


def _size(number: Any) -> int:
    return getattr(number, "size", 1)


def at_most(left: Any, right: Any) -> Any:
    # Either side may take the margin. Giving it to the smaller array keeps a sweep to one pass over the larger.
    if _size(right) <= _size(left):
        return np.less_equal(left, raised(_plain(right, left)))
    return np.less_equal(lowered(_plain(left, right)), right)


def below(left: Any, right: Any) -> Any:
    if _size(right) <= _size(left):
        return np.less(left, lowered(_plain(right, left)))
    return np.less(raised(_plain(left, right)), right)


def at_least(left: Any, right: Any) -> Any:
    return at_most(right, left)


def above(left: Any, right: Any) -> Any:
    return below(right, left)


def equal(left: Any, right: Any) -> Any:
    """Compare numbers within the tolerance, and texts and truth values exactly."""
    if np.asarray(left).dtype.kind != "f":
        return np.equal(left, right)
    return at_most(left, right) & at_least(left, right)


def unequal(left: Any, right: Any) -> Any:
    return np.logical_not(equal(left, right))


def snapped_to_whole(number: Any) -> Any:
    """Round to the nearest whole number where the difference is only round-off."""
    nearest = np.round(number)
    return np.where(np.abs(number - nearest) <= TOLERANCE * np.maximum(np.abs(number), 1), nearest, number)


def snapped_to_zero(total: Any, term: Any) -> Any:
    """Set a sum to zero where its terms cancel except for round-off. `term` gives their size."""
    return np.where(np.abs(total) <= TOLERANCE * np.abs(term), 0.0, total)


def snapped_to_one(ratio: Any) -> Any:
    return np.where(np.abs(ratio - 1) <= TOLERANCE, 1.0, ratio)
