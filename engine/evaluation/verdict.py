"""From conditions to a verdict, for every variant at once."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..expressions.functions import OPERATORS
from ..standard.model import Condition
from .evaluator import Evaluator
from .fields import Array, Index, merged, only_where, stretched
from .outcome import CONSEQUENCES, ERROR, INCONCLUSIVE, Outcome, somewhere
from .override_doubts import override_doubts


def examine(evaluator: Evaluator, condition: Condition) -> Outcome:
    if known := evaluator.memory.outcomes.get(condition):
        return known
    evaluator.admit(f"condition {condition.name}", filter(None, [condition.gate, condition.test]))
    outcome = _examined(evaluator, condition)
    if condition.kind == "doubts" and evaluator.binding.confirmations and not outcome.holds.all():
        outcome = replace(outcome, confirmed=_confirmed_elements(evaluator, condition))
    if evaluator.may_remember and not outcome.varies:
        evaluator.memory.outcomes[condition] = outcome
    return outcome


def is_confirmed(evaluator: Evaluator, doubt: Condition, index: Index) -> bool:
    paths = evaluator.binding.paths_at(doubt.keys, evaluator.at(doubt.axes, index))
    return any(path in evaluator.binding.confirmations for path in paths)


def _confirmed_elements(evaluator: Evaluator, doubt: Condition) -> Array:
    confirmed = [is_confirmed(evaluator, doubt, index) for index in evaluator.indices(doubt.axes)]
    return np.array(confirmed).reshape(evaluator.shape(doubt.axes))


def _examined(evaluator: Evaluator, condition: Condition) -> Outcome:
    shape = evaluator.shape(condition.axes)
    if 0 in shape:
        return Outcome(condition, np.zeros(shape, dtype=bool))
    active, flags, varies = evaluator.everywhere, None, False
    if condition.gate:
        gate = evaluator.field(condition.gate)
        active, flags, varies = gate.data if gate.flags is None else gate.data & gate.sound, gate.flags, gate.varies
    if not active.any():
        return Outcome(condition, stretched(active, shape), flags=flags, varies=varies)
    active = stretched(active, shape)
    flags = merged(flags, only_where(active, evaluator.flags_of_axes(condition.axes)))
    # Only a check has a utilisation, so of any other condition a sweep needs no more than whether it holds.
    comparison = condition.comparison if condition.kind == "checks" or not evaluator.sweeping else None
    sides = [evaluator.field(side) for side in (comparison.arguments if comparison else [condition.test])]
    flags = merged(flags, only_where(active, merged(*(side.flags for side in sides))))
    varies = varies or any(side.varies for side in sides)
    if comparison:
        value, limit = sides
        holds = OPERATORS[comparison.function](value.data, limit.data)
        return Outcome(condition, active, holds, flags, value, limit, varies=varies)
    holds = np.True_ if condition.kind == "results" else sides[0].data
    return Outcome(condition, active, holds, flags, varies=varies)


@dataclass
class Judgement:
    """Arrays have one entry for each variant, or a single one for all."""

    outcomes: dict[str, Outcome]
    in_scope: Array
    verdict: Array


def judge(evaluator: Evaluator) -> Judgement:
    """The worst that any condition forces. Out of scope nothing else counts, and a pass needs a check that ran."""
    standard = evaluator.standard
    outcomes = {each.name: examine(evaluator, each) for each in standard.of_kind("scope")}
    out_of_scope: Any = np.zeros(1, dtype=bool)
    for outcome in outcomes.values():
        out_of_scope = out_of_scope | somewhere(outcome.violated)
    if not out_of_scope.all():
        # Advice decides nothing and does not travel with the verdict, so a sweep need not pay for it.
        kinds = [kind for kind in CONSEQUENCES if kind != "scope" and not (kind == "advice" and evaluator.sweeping)]
        outcomes |= {each.name: examine(evaluator, each) for each in standard.of_kind(*kinds)}
        outcomes |= {each.condition.name: each for each in override_doubts(evaluator)}
    verdict: Any = np.zeros(1, dtype=np.int8)
    ran: Any = np.False_
    for outcome in outcomes.values():
        if outcome.least_verdict is not None:
            verdict = np.maximum(verdict, outcome.least_verdict)
        if outcome.condition.kind == "checks" and not ran.all():
            ran = ran | somewhere(outcome.decided)
    if not ran.all():
        verdict = np.maximum(verdict, ~ran * np.int8(INCONCLUSIVE))
    if out_of_scope.any():
        verdict = np.where(out_of_scope, np.int8(INCONCLUSIVE), verdict)
    if evaluator.binding.refused is not None:
        verdict = np.where(evaluator.binding.refused, np.int8(ERROR), verdict)
    return Judgement(outcomes, ~out_of_scope, verdict)
