"""From conditions to a verdict, for every variant at once."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..expressions.functions import OPERATORS
from ..standard.model import Condition
from .evaluator import Evaluator
from .fields import INVALID, MISSING, OUTSIDE, Array, Field, merged, only_where, stretched

# In order of severity, so that the worst of several is the largest.
VERDICTS = ("pass", "inconclusive", "fail", "error")
PASS, INCONCLUSIVE, FAIL, ERROR = range(4)
# A rule or advice whose inputs are missing is passed over; the other kinds demand theirs.
OPTIONAL_KINDS = ("rules", "advice")
_CONSEQUENCES = {"checks": FAIL, "rules": ERROR, "validity": INCONCLUSIVE, "scope": INCONCLUSIVE}


def _somewhere(mask: Any) -> Any:
    return mask.reshape(-1, mask.shape[-1]).any(0)


def worst(verdicts: Any) -> str:
    return VERDICTS[max(map(VERDICTS.index, verdicts), default=INCONCLUSIVE)]


@dataclass(frozen=True)
class Outcome:
    """One condition, element by element."""

    condition: Condition
    active: Array  # along the whole of its axes
    holds: Any = np.True_
    fault: Array | None = None
    value: Field | None = None
    limit: Field | None = None

    @property
    def decided(self) -> Any:
        return self.active if self.fault is None else self.active & (self.fault == 0)

    @property
    def violated(self) -> Any:
        return self.decided & ~self.holds

    @cached_property
    def least_verdict(self) -> Any:
        """For each variant, the verdict that this condition forces at least; None if it forces nothing."""
        kind = self.condition.kind
        verdict = np.zeros(1, dtype=np.int8)
        if kind in _CONSEQUENCES and not self.holds.all():
            verdict = _somewhere(self.violated) * np.int8(_CONSEQUENCES[kind])
        if self.fault is not None and kind not in ("advice", "not_assessed"):
            if kind != "rules":
                verdict = np.maximum(verdict, _somewhere(self.flagged(OUTSIDE)) * np.int8(INCONCLUSIVE))
            broken = self.fault == INVALID if kind == "rules" else self.flagged(MISSING | INVALID)
            verdict = np.maximum(verdict, _somewhere(broken) * np.int8(ERROR))
        return verdict if verdict.any() else None

    def flagged(self, flags: Any) -> Any:
        return np.zeros(1, dtype=bool) if self.fault is None else self.fault & flags != 0

    @property
    def utilisation(self) -> Array | None:
        """Demand over capacity. Without any capacity: 1 plus the shortfall over the larger of the two."""
        comparison = self.condition.comparison
        if not (comparison and self.value and self.limit):
            return None
        demand, capacity = (self.value.data, self.limit.data)[:: 1 if "<" in comparison.function else -1]
        with np.errstate(all="ignore"):
            ratio = demand / capacity
            if capacity.size and capacity.min() <= 1e-150:
                scale = np.maximum(np.maximum(np.abs(demand), np.abs(capacity)), 1e-300)
                ratio = np.where(capacity > 0, ratio.clip(-1e300, 1e300), 1 + (demand / scale - capacity / scale))
        return ratio


def examine(evaluator: Evaluator, condition: Condition) -> Outcome:
    if not (outcome := evaluator.shared.get(condition)):
        evaluator.admit(f"condition {condition.name}", filter(None, [condition.gate, condition.test]))
        fields: list[Field] = []
        outcome = _examine(evaluator, condition, fields)
        if not any(field.varies for field in fields):
            evaluator.keep(condition, outcome)
    return outcome


def _examine(evaluator: Evaluator, condition: Condition, fields: list[Field]) -> Outcome:
    """`fields` gathers what the outcome was made from."""
    active, flags = evaluator.everywhere, None
    shape = evaluator.shape(condition.axes)
    if 0 in shape:
        return Outcome(condition, np.zeros(shape, dtype=bool))
    if condition.gate:
        fields.append(gate := evaluator.field(condition.gate))
        active, flags = gate.data if gate.fault is None else gate.data & gate.sound, gate.fault
    is_on, active = active.any(), stretched(active, shape)
    if not is_on:
        return Outcome(condition, active, fault=flags)
    if evaluator.binding.missing_lists.intersection(condition.axes):
        flags = merged(flags, only_where(active, MISSING))
    comparison = condition.comparison
    sides = [evaluator.field(side) for side in (comparison.arguments if comparison else [condition.test])]
    fields += sides
    flags = merged(flags, only_where(active, merged(*(side.fault for side in sides))))
    if comparison:
        return Outcome(condition, active, OPERATORS[comparison.function](sides[0].data, sides[1].data), flags, *sides)
    return Outcome(condition, active, np.True_ if condition.kind == "results" else sides[0].data, flags)


@dataclass
class Judgement:
    """Arrays have one entry for each variant, or a single one for all."""

    outcomes: dict[str, Outcome]
    in_scope: Array
    verdict: Array


def judge(evaluator: Evaluator) -> Judgement:
    standard = evaluator.standard
    outcomes = {each.name: examine(evaluator, each) for each in standard.of_kind("scope")}
    out_of_scope: Any = np.zeros(1, dtype=bool)
    for outcome in outcomes.values():
        out_of_scope = out_of_scope | _somewhere(outcome.violated)
    if not out_of_scope.all():
        # Advice and omissions never decide, so a sweep need not pay for them.
        kinds = ("rules", "validity", "checks", "results", *(() if evaluator.sweeping else ("advice", "not_assessed")))
        outcomes |= {each.name: examine(evaluator, each) for each in standard.of_kind(*kinds)}
    verdict: Any = np.zeros(1, dtype=np.int8)
    ran: Any = np.False_
    for outcome in outcomes.values():
        if outcome.least_verdict is not None:
            verdict = np.maximum(verdict, outcome.least_verdict)
        if outcome.condition.kind == "checks" and not ran.all():
            ran = ran | _somewhere(outcome.decided)
    if not ran.all():
        verdict = np.maximum(verdict, ~ran * np.int8(INCONCLUSIVE))
    if out_of_scope.any():
        verdict = np.where(out_of_scope, np.int8(INCONCLUSIVE), verdict)
    if evaluator.binding.refused is not None:
        verdict = np.where(evaluator.binding.refused, np.int8(ERROR), verdict)
    return Judgement(outcomes, ~out_of_scope, verdict)
