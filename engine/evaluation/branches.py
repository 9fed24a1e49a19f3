"""What a branch means. The evaluator, the demand and the trace all follow the choices found here."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from ..expressions.arrays import common_shape
from ..expressions.tree import Branch, Cases, Node, Outside
from . import sparse
from .context import Context
from .fields import INVALID, OUTSIDE, Array, Field, merged, only_where, stretched, variants_at

_LONG_ROW = 4_000


class Choice(NamedTuple):
    """One branch: the elements that come as far as its condition, and those that take it."""

    branch: Branch | None  # None where no branch fits
    test: Field | None
    reached: Array
    taken: Array


def choices(context: Context, node: Cases) -> list[Choice]:
    return context.kept(node, lambda: list(_choices(context, node)))


def _choices(context: Context, node: Cases) -> Iterator[Choice]:
    """Each branch that some element reaches.

    An element takes the first branch whose condition holds. One whose condition is faulty stops there, and takes none.
    """
    left = context.everywhere
    for branch in node.branches:
        if branch.when is None:
            yield Choice(branch, None, left, left)
            return
        test = context.compute(branch.when)
        decided = left if test.flags is None else left & test.sound
        yield Choice(branch, test, left, decided & test.data)
        left = decided & ~test.data
        if not left.any():
            return
    yield Choice(None, None, left, left)


def choose(context: Context, node: Node, made: Iterable[Choice]) -> Field:
    """The value of a choice. A branch that no element takes is not computed."""
    answers: list[tuple[Array, Field]] = []
    flags, varies = None, False
    for branch, test, reached, taken in made:
        if test:
            flags, varies = merged(flags, only_where(reached, test.flags)), varies or test.varies
        if not taken.any():
            continue
        if branch is None:
            flags = merged(flags, only_where(taken, INVALID))
        elif isinstance(branch.then, Outside):
            flags = merged(flags, only_where(taken, OUTSIDE))
        else:
            answer = context.compute(branch.then)
            flags, varies = merged(flags, only_where(taken, answer.flags)), varies or answer.varies
            answers.append((taken, answer))
    if in_part := sparse.assembled([(taken, answer, np.asarray) for taken, answer in answers], flags):
        return in_part
    data = answers.pop()[1].data if answers else context.blank(node)
    for taken, answer in reversed(answers):
        data = _where(taken, answer.data, data)
    return Field(data, flags, varies)


def _where(mask: Array, chosen: Array, other: Array) -> Array:
    """np.where, but copying whole rows where the choice is the same for all variants, which is several times faster."""
    if mask.shape[-1] > 1 or max(chosen.shape[-1], other.shape[-1]) < _LONG_ROW:
        return np.where(mask, chosen, other)
    result = np.empty(common_shape(mask.shape, chosen.shape, other.shape), dtype=chosen.dtype)
    picks = stretched(mask, (*result.shape[:-1], 1))
    for index in np.ndindex(result.shape[:-1]):
        result[index] = variants_at(chosen if picks[index][0] else other, index)
    return result
