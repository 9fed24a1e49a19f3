"""Score many designs at once, and remember every score."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from ...case.case import Case
from ...evaluation.evaluator import Evaluator
from ...evaluation.fields import Array
from ...evaluation.joining import MembersDiffer
from ...evaluation.outcome import ERROR, PASS, Outcome
from ...evaluation.verdict import Judgement
from ...standard.model.standard import Standard
from ..sweep import Plan
from ..variants import Answers, Target, Variants
from .variables import Variable

UTILISATION = "utilisation"
NOT_PASSING = 1000.0  # every design that passes scores less, and every other one at least this
_INVALID = 2 * NOT_PASSING
_SHORTFALL = "shortfall of "  # and a standard's id; no value can have such a name
_FOR_EACH_CONDITION = 0.01  # so that a condition counts even if it is missed by very little
_UNMEASURED = 0.25  # for a condition that is no comparison of two numbers


def _shortfall(evaluator: Evaluator, outcome: Outcome) -> Any:
    """How far each variant is from meeting a condition. This leads the search to the designs that pass."""
    gap: Any = _UNMEASURED
    if comparison := outcome.condition.comparison:
        with np.errstate(all="ignore"), suppress(MembersDiffer), evaluator.computing():
            left, right = (np.asarray(evaluator.field(side).data) for side in comparison.arguments)
            if left.dtype.kind == right.dtype.kind == "f":
                gap = np.nan_to_num(np.abs(left - right) / np.maximum(np.abs(left), np.abs(right)), nan=_UNMEASURED)
    gaps = np.where(outcome.unsettled, gap, 0.0)
    worst = gaps.reshape(-1, gaps.shape[-1]).max(0)
    return np.where(outcome.least_verdict == PASS, 0.0, _FOR_EACH_CONDITION + np.where(worst > 0, worst, 0.0))


class _MeasuredVariants(Variants):
    on_block: Callable[[], None]

    def read(self, evaluator: Evaluator, judgement: Judgement) -> dict[str, Array]:
        unmet = (each for each in judgement.outcomes.values() if each.least_verdict is not None)
        total = sum((_shortfall(evaluator, each) for each in unmet), np.zeros(1))
        # Outside a standard's scope nothing is checked, which must not look like a near miss.
        return super().read(evaluator, judgement) | {_SHORTFALL + evaluator.standard.id: total + ~judgement.in_scope}

    def _together(self, columns: Sequence[Array]) -> Answers:
        answers = super()._together(columns)
        self.on_block()
        return answers

    def _classes(self, *_: Any) -> Array:
        """The search needs neither the departures nor the reasons in words, so it saves their time."""
        return np.zeros(1, dtype=np.int32)

    _reasons = _classes


class _MeasuredPlan(Plan):
    on_block: Callable[[], None]

    def new_variants(self, case: Case, targets: Sequence[Target]) -> Variants:
        variants = _MeasuredVariants(case, self.standards, targets, self.outputs, self.names)
        variants.on_block = self.on_block
        return variants


class Scores:
    """A design is a row with one position for each variable. The lower its score, the better it is."""

    def __init__(
        self, case: Case, standards: Sequence[Standard], variables: Sequence[Variable], goal: str, largest: bool
    ) -> None:
        self.variables, self.goal, self.sign = variables, goal, -1.0 if largest else 1.0
        self.varied_goal = next(
            (number for number, each in enumerate(variables) if goal in (each.name, *(t.path for t in each.targets))),
            None,
        )
        # The plan needs one allowed value of each input. The designs themselves are given to it later.
        vary = {target.path: _one_allowed(each, target) for each in variables for target in each.targets}
        is_a_value = self.varied_goal is None and goal != UTILISATION
        self.plan = _MeasuredPlan(case, vary, standards, [goal] if is_a_value else [], grid=False)
        self.plan.on_block = self._count_block
        self.sizes = np.array([len(each.values) for each in variables])
        self.present = np.array([each.position_in(self.plan.case) for each in variables])
        self.blocks = 0  # a measure of the work done, which unlike the time is the same in every run
        self.on_work: Callable[[], None] = lambda: None
        self.designs = np.empty((0, len(variables)), dtype=np.int64)
        self.scores, self.goals = np.empty(0), np.empty(0)
        self._rows: dict[bytes, int] = {}

    def __len__(self) -> int:
        return len(self.scores)

    def _count_block(self) -> None:
        self.blocks += 1
        self.on_work()

    def rows(self, designs: Array, most: int | None = None) -> Array:
        """Where these designs stand in `designs`, `scores` and `goals`. Beyond `most` new ones, they are left out."""
        designs = np.ascontiguousarray(designs, dtype=np.int64)
        keys = designs.view(f"V{designs.itemsize * designs.shape[1]}").ravel().tolist()
        new = {key: place for place, key in enumerate(keys) if key not in self._rows}
        if places := list(new.values())[:most]:
            scores, goals = self._evaluate(designs[places])
            self._rows.update(zip(new, range(len(self), len(self) + len(places)), strict=False))
            self.designs = np.concatenate([self.designs, designs[places]])
            self.scores, self.goals = np.concatenate([self.scores, scores]), np.concatenate([self.goals, goals])
        return np.array([row for row in map(self._rows.get, keys) if row is not None], dtype=np.intp)

    def ranked(self, rows: Array) -> Array:
        """The best first. Of two that are equally good, the one nearer to the present design comes first."""
        change = (np.abs(self.designs[rows] - self.present) / self.sizes).sum(1)
        return np.asarray(rows[np.lexsort((rows, change, self.scores[rows]))])

    def _evaluate(self, designs: Array) -> tuple[Array, Array]:
        """The scores, and the goal's values with such a sign that lower is better."""
        columns = [each.values[designs[:, number]] for number, each in enumerate(self.variables)]
        answers = self.plan.evaluate(
            [column for column, each in zip(columns, self.variables, strict=True) for _ in each.targets]
        )
        if self.varied_goal is not None:
            goals = columns[self.varied_goal]
        else:
            goals = answers.utilisation if self.goal == UTILISATION else answers.values[self.goal]
        goals = self.sign * _without_round_off(goals)
        shortfall = sum(each for name, each in answers.values.items() if name.startswith(_SHORTFALL))
        scores = np.where(
            (answers.verdict == PASS) & ~np.isnan(goals),
            np.arcsinh(goals).clip(-NOT_PASSING, NOT_PASSING - 1),
            np.where(answers.verdict == ERROR, _INVALID, NOT_PASSING) + np.round(shortfall, 10),
        )
        return scores, goals


def _without_round_off(numbers: Array) -> Array:
    """Round to about twelve digits, so that an input without any effect does not seem to have one."""
    fractions, exponents = np.frexp(numbers)
    return np.asarray(np.ldexp(np.round(fractions * 2.0**40) / 2.0**40, exponents))


def _one_allowed(variable: Variable, target: Target) -> Any:
    if not variable.is_numeric:
        return variable.values[:1]
    with np.errstate(over="ignore"):
        first = int(target.spec.accepts(variable.unit.to_si(variable.values)).argmax())
    return variable.values[first : first + 1], variable.unit.text
