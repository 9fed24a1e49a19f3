"""From conditions to a verdict, for every variant at once."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..expressions.functions import OPERATORS
from ..expressions.tree import Given
from ..standard.model.standard import Condition
from .confirming import RaisedDoubt, confirm, raised_doubts, with_confirmed_elements
from .evaluator import Evaluator
from .fields import Array, anywhere, constant, merged, only_where, stretched, throughout
from .outcome import CONSEQUENCES, ERROR, INCONCLUSIVE, Outcome, somewhere
from .replacements import guards_of_replacements


def examine(evaluator: Evaluator, condition: Condition) -> Outcome:
    if known := evaluator.cache.outcomes.get(condition):
        return known
    outcome = _examined(evaluator, condition)
    if evaluator.may_cache and not outcome.varies:
        evaluator.cache.outcomes[condition] = outcome
    return outcome


def _examined(evaluator: Evaluator, condition: Condition) -> Outcome:
    shape = evaluator.shape(condition.axes)
    if 0 in shape:
        return Outcome(condition, constant(shape, False))
    active, flags, varies = evaluator.everywhere, None, False
    if condition.when:
        if type(condition.when) is not Given:  # which is no larger than its input
            evaluator.check_size(f"condition {condition.name}", [condition.when])
        when = evaluator.field(condition.when)
        active, flags, varies = when.data if when.flags is None else when.data & when.sound, when.flags, when.varies
    applies = anywhere(active)
    active = constant(shape, applies) if active.size == 1 else stretched(active, shape)
    if not applies:
        return Outcome(condition, active, flags=flags, varies=varies)
    evaluator.check_size(f"condition {condition.name}", [condition.test])
    # Only a check has a utilisation, so of any other condition a sweep needs no more than whether it holds.
    comparison = condition.comparison if condition.kind == "checks" or not evaluator.sweeping else None
    sides = [evaluator.field(side) for side in (comparison.arguments if comparison else [condition.test])]
    of_elements = merged(evaluator.flags_of_axes(condition.axes), sides[0].flags, sides[-1].flags)
    flags, varies = merged(flags, only_where(active, of_elements)), varies or sides[0].varies or sides[-1].varies
    if comparison:
        value, limit = sides
        holds = OPERATORS[comparison.function](value.data, limit.data)
        return Outcome(condition, active, holds, flags, value, limit, varies=varies)
    holds = np.True_ if condition.kind == "results" else sides[0].data
    return Outcome(condition, active, holds, flags, varies=varies)


@dataclass(eq=False, repr=False)
class Judgement:
    """The outcome of all conditions. Its arrays have one entry for each variant, or a single one for all."""

    outcomes: dict[str, Outcome]
    in_scope: Array
    verdict: Array
    doubts: list[RaisedDoubt] = field(default_factory=list)  # with those of the standards run alongside


def _examine_all(evaluator: Evaluator, *kinds: str) -> dict[str, Outcome]:
    with evaluator.computing():
        return {each.name: examine(evaluator, each) for each in evaluator.standard.of_kind(*kinds)}


def _out_of_scope(scope: dict[str, Outcome]) -> Any:
    found: Any = np.zeros(1, dtype=bool)
    for outcome in scope.values():
        found = found | somewhere(outcome.violated)
    return found


def _apply_confirmations(
    evaluator: Evaluator, outcomes: dict[str, Outcome], alongside: Iterable[Evaluator]
) -> list[RaisedDoubt]:
    doubted = (each for each in outcomes.values() if each.condition.kind == "doubts" and not each.holds_throughout)
    own = {each.condition.name: found for each in doubted if (found := list(raised_doubts(evaluator, each)))}
    doubts = [each for found in own.values() for each in found]
    if doubts and evaluator.binding.confirmations:
        for other in (each for each in alongside if not _out_of_scope(_examine_all(each, "scope")).all()):
            for condition in other.standard.of_kind("doubts"):
                doubts += raised_doubts(other, examine(other, condition))
        confirm(doubts, evaluator.binding.confirmations)
        outcomes |= {name: with_confirmed_elements(evaluator, outcomes[name], found) for name, found in own.items()}
    return doubts


def judge(evaluator: Evaluator, alongside: Iterable[Evaluator] = ()) -> Judgement:
    """Find the worst verdict that any condition forces.

    A case out of scope is inconclusive, and so is one without any check.

    `alongside` are the other standards of the same run, since one confirmation must not answer a doubt in each.
    """
    outcomes, doubts = _examine_all(evaluator, "scope"), []
    out_of_scope = _out_of_scope(outcomes)
    if not out_of_scope.all():
        # Advice does not affect the verdict or its departures, so a sweep skips it.
        kinds = [kind for kind in CONSEQUENCES if kind != "scope" and not (kind == "advice" and evaluator.sweeping)]
        outcomes |= _examine_all(evaluator, *kinds)
        outcomes |= {each.condition.name: each for each in guards_of_replacements(evaluator)}
        if evaluator.binding.confirmations or not evaluator.sweeping:
            doubts = _apply_confirmations(evaluator, outcomes, alongside)
    verdict: Any = np.zeros(1, dtype=np.int8)
    ran: Any = np.False_
    for outcome in outcomes.values():
        if (least := outcome.least_verdict) is not None:
            verdict = np.maximum(verdict, least)
        if outcome.condition.kind == "checks" and not throughout(ran):
            ran = ran | somewhere(outcome.decided)
    if not ran.all():
        verdict = np.maximum(verdict, ~ran * np.int8(INCONCLUSIVE))
    if out_of_scope.any():
        verdict = np.where(out_of_scope, np.int8(INCONCLUSIVE), verdict)
    if evaluator.binding.refused is not None:
        verdict = np.where(evaluator.binding.refused, np.int8(ERROR), verdict)
    return Judgement(outcomes, ~out_of_scope, verdict, doubts)
