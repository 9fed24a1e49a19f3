"""Keep formulas within what Excel opens: 8192 characters, 64 levels and 255 arguments.

A part is moved to a cell of its own long before that, since a function may repeat its argument five times.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate

from .cells import LINK_MARK

_LONGEST_PART = 700
_DEEPEST_PART = 20
_LONGEST_CALL = 2_500
_MOST_ARGUMENTS = 200
_GROWTH_OF_A_LINK = 16  # once it has become an address with its sheet's name
_TEXT = re.compile(r'"[^"]*"')


def is_too_large(part: str) -> bool:
    if len(part) <= 2 * _DEEPEST_PART:  # most parts are this short
        return False
    return _length(part) > _LONGEST_PART or (part.count("(") > _DEEPEST_PART and _depth(part) > _DEEPEST_PART)


def batches(arguments: Sequence[str]) -> Iterator[list[str]]:
    """The arguments in groups, each of which fits one call."""
    batch: list[str] = []
    length = 0
    for argument in arguments:
        if batch and (length + _length(argument) > _LONGEST_CALL or len(batch) == _MOST_ARGUMENTS):
            yield batch
            batch, length = [], 0
        batch.append(argument)
        length += _length(argument) + 1
    yield batch


def _length(part: str) -> int:
    return len(part) + _GROWTH_OF_A_LINK * part.count(LINK_MARK)


def _depth(part: str) -> int:
    return max(
        accumulate(1 if bracket == "(" else -1 for bracket in re.findall(r"[()]", _TEXT.sub("", part))), default=0
    )
