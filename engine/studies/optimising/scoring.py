"""Score many designs at once, and remember every score."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import compress, count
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
_SKIPPED = -1  # in place of a verdict
_RARE = 0.3  # of the largest group of designs that can share a block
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


@dataclass
class Work:
    """What a search has done so far. Unlike the time, the number of blocks is the same in every run."""

    blocks: int = 0
    on_block: Callable[[], None] = lambda: None
    skips_rare_designs: bool = False
    has_split: bool = False


class _MeasuredVariants(Variants):
    work: Work

    def _block(self, columns: Sequence[Array]) -> Answers:
        """A few designs with other members along an axis cost as much as thousands that are alike, so they may wait."""
        try:
            return self._together(columns)
        except MembersDiffer as difference:
            rows, counts = Answers.empty(len(difference.kinds), self.outputs), np.bincount(difference.kinds)
            rows.verdict[:], self.work.has_split = _SKIPPED, True
            for kind in np.flatnonzero(counts > (_RARE * counts.max() if self.work.skips_rare_designs else 0)):
                alike = difference.kinds == kind
                rows.put(alike, self._block([column[alike] for column in columns]))
            return rows

    def read(self, evaluator: Evaluator, judgement: Judgement) -> dict[str, Array]:
        unmet = (each for each in judgement.outcomes.values() if each.least_verdict is not None)
        total = sum((_shortfall(evaluator, each) for each in unmet), np.zeros(1))
        # Outside a standard's scope nothing is checked, which must not look like a near miss.
        return super().read(evaluator, judgement) | {_SHORTFALL + evaluator.standard.id: total + ~judgement.in_scope}

    def _together(self, columns: Sequence[Array]) -> Answers:
        answers = super()._together(columns)
        self.work.blocks += 1
        self.work.on_block()
        return answers

    def _classes(self, *_: Any) -> Array:
        """The search needs neither the departures nor the reasons in words, so it saves their time."""
        return np.zeros(1, dtype=np.int32)

    def _reasons(self, *_: Any) -> Array:
        return np.zeros(1, dtype=np.int32)


class _MeasuredPlan(Plan):
    work: Work

    def new_variants(self, case: Case, targets: Sequence[Target]) -> Variants:
        variants = _MeasuredVariants(case, self.standards, targets, self.outputs, self.names)
        variants.work = self.work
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
        self.work = self.plan.work = Work()
        self.sizes = np.array([len(each.values) for each in variables])
        self.present = np.array([each.position_in(self.plan.case) for each in variables])
        self.designs = np.empty((0, len(variables)), dtype=np.int64)
        self.scores, self.goals = np.empty(0), np.empty(0)
        self._rows: dict[bytes, int] = {}

    def __len__(self) -> int:
        return len(self.scores)

    def rows(self, designs: Array, most: int | None = None) -> Array:
        """Where these designs stand in `designs`, `scores` and `goals`. Beyond `most` new ones, they are left out."""
        designs = np.ascontiguousarray(designs, dtype=np.int64)
        keys = designs.view(f"V{designs.itemsize * designs.shape[1]}").ravel().tolist()
        new = {key: place for place, key in enumerate(keys) if key not in self._rows}
        if places := list(new.values())[:most]:
            scores, goals = self._evaluate(designs[places])
            done = ~np.isnan(scores)
            self._rows.update(zip(compress(new, done.tolist()), count(len(self))))
            self.designs = np.concatenate([self.designs, designs[places][done]])
            self.scores, self.goals = np.append(self.scores, scores[done]), np.append(self.goals, goals[done])
        return np.array([row for row in map(self._rows.get, keys) if row is not None], dtype=np.intp)

    def ranked(self, rows: Array) -> Array:
        """The best first. Of two that are equally good, the one nearer to the present design comes first."""
        change = (np.abs(self.designs[rows] - self.present) / self.sizes).sum(1)
        return np.asarray(rows[np.lexsort((rows, change, self.scores[rows]))])

    def _evaluate(self, designs: Array) -> tuple[Array, Array]:
        """The scores, and the goal's values with such a sign that lower is better. A skipped design has NaN."""
        columns = [each.values[designs[:, number]] for number, each in enumerate(self.variables)]
        answers = self.plan.evaluate(
            [column for column, each in zip(columns, self.variables, strict=True) for _ in each.targets]
        )
        if self.varied_goal is not None:
            goals = columns[self.varied_goal]
        else:
            goals = answers.utilisation if self.goal == UTILISATION else answers.values[self.goal]
        goals = self.sign * _without_round_off(np.where(answers.verdict == _SKIPPED, np.nan, goals))
        shortfall = sum(each for name, each in answers.values.items() if name.startswith(_SHORTFALL))
        scores = np.where(
            (answers.verdict == PASS) & ~np.isnan(goals),
            np.arcsinh(goals).clip(-NOT_PASSING, NOT_PASSING - 1),
            np.where(answers.verdict == ERROR, _INVALID, NOT_PASSING + np.round(shortfall, 10)),
        )
        return np.where(answers.verdict == _SKIPPED, np.nan, scores), goals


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
