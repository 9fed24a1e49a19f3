"""The numbers under which tables and figures show the members of an axis."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..evaluation.evaluator import Evaluator
from ..evaluation.ordering import ascending


def numbers_of(evaluator: Evaluator, axis: str) -> dict[str, str]:
    """The number of each member by label, in the order of the axis. It is empty for an axis that shows no numbers."""
    declared = evaluator.standard.axes[axis]
    if not declared.shows_numbers:
        return {}
    labels = evaluator.labels(axis)
    if declared.order_by and labels:
        keys = evaluator.full(declared.order_by)[0].ravel()
        labels = tuple(labels[position] for position in ascending(keys.astype(np.float64), 0))
    return dict(zip(labels, _numbers(labels), strict=True))


def _numbers(labels: Sequence[str]) -> list[str]:
    """Number the members.

    Numbers that the case gives are kept, and the members between them become 2a, 2b and so on.
    """
    if not any(label.isdecimal() for label in labels):
        return [str(number) for number in range(1, len(labels) + 1)]
    numbers, last, since = [], "0", 0
    for label in labels:
        last, since = (label, 0) if label.isdecimal() else (last, since + 1)
        numbers.append(last + _letters(since))
    return numbers


def _letters(count: int) -> str:
    return _letters((count - 1) // 26) + chr(ord("a") + (count - 1) % 26) if count else ""
