"""What a branch means. The evaluator, the demand and the trace all follow the choices found here."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..expressions.arrays import common_shape
from ..expressions.tree import Branch, Call, Cases, Node, Outside
from . import sparse
from .context import Context
from .fields import INVALID, OUTSIDE, Array, Field, anywhere, merged, only_where, stretched, throughout, variants_at

_LONG_ROW = 4_000


class Choice(NamedTuple):
    """One branch, with masks of the elements that reach its condition and of those that take it."""

    branch: Branch | None  # None where no branch fits
    test: Field | None
    reached: Array
    taken: Array


def choices(context: Context, node: Cases) -> list[Choice]:
    return context.cached(node, lambda: _choices(context, node))


def _choices(context: Context, node: Cases) -> list[Choice]:
    """Each branch that some element reaches.

    An element takes the first branch whose condition holds. One whose condition is faulty stops there, and takes none.
    """
    made: list[Choice] = []
    left = context.everywhere
    for branch in node.branches:
        if branch.when is None:
            return [*made, Choice(branch, None, left, left)]
        test = context.compute(branch.when)
        if test.flags is None and test.data.size == 1:
            # Most conditions are the same for all elements, and then need no arithmetic on masks.
            taken, rest = (left, context.nowhere) if test.data else (context.nowhere, left)
        else:
            decided = left if test.flags is None else left & test.sound
            taken, rest = decided & test.data, decided & ~test.data
        made.append(Choice(branch, test, left, taken))
        if not anywhere(left := rest):
            return made
    return [*made, Choice(None, None, left, left)]


def _taken_by_all(context: Context, cases: Cases) -> Node | None:
    """The formula of the branch that every element takes, if scalar conditions lead to it. That is the usual case."""
    for branch in cases.branches:
        if branch.when is not None:
            test = context.compute(branch.when)
            if test.flags is not None or test.varies or test.data.size != 1:
                return None
            if not test.data:
                continue
        return None if type(branch.then) is Outside else branch.then
    return None


def connect(context: Context, node: Call) -> Field:
    """`and` or `or`. It is a choice like any other, but two sides without flags need no masks for its branches."""
    if context.keeps_steps:
        left, is_and = context.compute(node.arguments[0]), node.function == "and"
        if left.flags is None and not left.varies and left.data.size:
            if not anywhere(left.data) if is_and else throughout(left.data):
                return Field(context.nowhere if is_and else context.everywhere) if left.data.size > 1 else left
            right = context.compute(node.arguments[1])
            if left.data.size == 1:
                return right
            if right.flags is None:
                return Field(left.data & right.data if is_and else left.data | right.data, None, right.varies)
    return choose(context, node, node.as_cases)


def choose(context: Context, node: Node, cases: Cases) -> Field:
    """The value of a choice. A branch that no element takes is not computed."""
    if context.keeps_steps and (formula := _taken_by_all(context, cases)):
        return context.compute(formula)
    answers: list[tuple[Array, Field]] = []
    flags, varies = None, False
    for branch, test, reached, taken in choices(context, cases):
        if test:
            flags, varies = _with_flags_of(test, reached, flags), varies or test.varies
        if not anywhere(taken):
            continue
        if branch is None:
            flags = merged(flags, only_where(taken, INVALID))
        elif isinstance(branch.then, Outside):
            flags = merged(flags, only_where(taken, OUTSIDE))
        else:
            answer = context.compute(branch.then)
            flags, varies = _with_flags_of(answer, taken, flags), varies or answer.varies
            answers.append((taken, answer))
    if varies and (
        sparse_result := sparse.assembled([(taken, answer, np.asarray) for taken, answer in answers], flags)
    ):
        return sparse_result
    data = answers.pop()[1].data if answers else context.blank(node)
    for taken, answer in reversed(answers):
        data = _where(taken, answer.data, data)
    return Field(data, flags, varies)


def _with_flags_of(part: Field, mask: Array, flags: Array | None) -> Array | None:
    return flags if part.flags is None else merged(flags, only_where(mask, part.flags))


def _where(mask: Array, chosen: Array, other: Array) -> Array:
    """np.where, but copying whole rows where the choice is the same for all variants, which is several times faster."""
    if mask.shape[-1] > 1 or max(chosen.shape[-1], other.shape[-1]) < _LONG_ROW:
        return np.where(mask, chosen, other)
    result = np.empty(common_shape(mask.shape, chosen.shape, other.shape), dtype=chosen.dtype)
    picks = stretched(mask, (*result.shape[:-1], 1))
    for index in np.ndindex(result.shape[:-1]):
        result[index] = variants_at(chosen if picks[index][0] else other, index)
    return result
