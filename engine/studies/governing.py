"""For each variant of a study, the highest utilisation and the check that governs."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..case.selectors import format_selector
from ..evaluation.evaluator import Evaluator
from ..evaluation.fields import Array, stretched
from ..evaluation.outcome import Outcome
from ..evaluation.verdict import Judgement
from ..expressions.tolerance import TOLERANCE, snapped_to_one
from .departure_classes import DepartureClasses, VariantClasses

_NONE = -np.inf  # the utilisation and the rank of a variant without a check
# A check without a utilisation ranks below every other where it holds, and just above any that passes where it fails.
_HOLDS, _FAILS = -1e308, 1 + 2 * TOLERANCE
_TEMPERATURE_PENALTY = 1e3  # taken off the rank of a check on temperatures that holds, which puts it below the others


@dataclass
class CheckNames:
    """Numbers the checks that a study meets, from 1, and the classes of its variants' departures."""

    with_standard: bool
    names: list[str] = field(default_factory=lambda: [""])
    classes: DepartureClasses = field(default_factory=DepartureClasses)
    reasons: VariantClasses[str] = field(default_factory=lambda: VariantClasses(""))  # why variants are inconclusive
    _starts: dict[Any, int] = field(default_factory=dict)

    def start_of(self, evaluator: Evaluator, outcome: Outcome) -> int:
        condition = outcome.condition
        key = (condition, *map(evaluator.labels, condition.axes))
        if key not in self._starts:
            self._starts[key] = len(self.names)
            prefix = f"{evaluator.standard.id}:" if self.with_standard else ""
            for index in evaluator.indices(condition.axes):
                self.names.append(prefix + format_selector(condition.name, evaluator.at(condition.axes, index)))
        return self._starts[key]


class GoverningChecks:
    """Takes in the checks one by one. Of two that rank alike, the earlier governs."""

    def __init__(self) -> None:
        self.governing: Array = np.zeros(1, dtype=np.int32)
        self._rank: Array | None = None
        self._utilisation: Array = np.full(1, _NONE)
        self._of_temperatures: Array | None = None  # of checks on temperatures that hold; used if there is no other

    def consider(self, evaluator: Evaluator, judgement: Judgement, names: CheckNames) -> None:
        for outcome in judgement.outcomes.values():
            if outcome.condition.kind != "checks" or not outcome.active.any():
                continue
            decided = outcome.decided if judgement.in_scope.all() else outcome.decided & judgement.in_scope
            shares = outcome.utilisation
            rank, element = _highest(_ranks(outcome, shares), decided)
            if shares is not None and outcome.condition.is_on_temperatures:
                held = _highest(shares, decided & outcome.holds)[0]
                self._of_temperatures = (
                    held if self._of_temperatures is None else np.maximum(self._of_temperatures, held)
                )
                self._utilisation = np.maximum(self._utilisation, _highest(shares, decided & ~outcome.holds)[0])
            elif shares is not None:
                self._utilisation = np.maximum(
                    self._utilisation, rank if _allows_equality(outcome) else _highest(shares, decided)[0]
                )
            self._update_governing(rank, element + np.int32(names.start_of(evaluator, outcome)))

    def _update_governing(self, rank: Array, check: Array) -> None:
        """Make this check the governing one wherever it ranks above the best so far."""
        to_beat = _NONE if self._rank is None else self._rank
        self.governing = _blended(rank > to_beat, check, self.governing)
        self._rank = rank if self._rank is None else np.maximum(self._rank, rank)

    def highest_utilisation(self) -> Array:
        """The highest utilisation of each variant, or NaN where it has none."""
        shares = self._utilisation
        if self._of_temperatures is not None:
            shares = np.where(shares == _NONE, self._of_temperatures, shares)
        if ((shares > 1 - TOLERANCE) & (shares < 1 + TOLERANCE)).any():
            shares = snapped_to_one(shares)
        return np.where(shares == _NONE, np.nan, shares) if shares.min() == _NONE else shares


def _allows_equality(outcome: Outcome) -> bool:
    """Whether equal sides hold, so that a utilisation alone says whether the check fails."""
    comparison = outcome.condition.comparison
    return comparison is not None and comparison.function in ("<=", ">=")


def _ranks(outcome: Outcome, shares: Array | None) -> Array:
    """Rank the elements by utilisation, with every failing check above every passing one."""
    if shares is None:
        return np.where(outcome.holds, _HOLDS, _FAILS)
    if outcome.condition.is_on_temperatures:
        return np.where(outcome.holds, shares - _TEMPERATURE_PENALTY, np.maximum(shares, _FAILS))
    return shares if _allows_equality(outcome) else np.where(outcome.holds, shares, np.maximum(shares, _FAILS))


def _highest(ranks: Array, decided: Array) -> tuple[Array, Any]:
    """For each variant, the highest rank of a decided element, and the number of the first element that has it."""
    ranks = stretched(ranks if decided.all() else np.where(decided, ranks, _NONE), decided.shape)
    rows = ranks.reshape(-1, ranks.shape[-1])
    if len(rows) == 1:
        return rows[0], np.zeros(1, dtype=np.int32)
    top = rows.max(0)
    return top, _first_true(rows == top)


def _first_true(rows: Array) -> Any:
    """The first true row of each column. np.argmax would take several times as long."""
    countdown = np.arange(len(rows), 0, -1, dtype=np.min_scalar_type(len(rows)))
    return np.int32(len(rows)) - (rows * countdown[:, None]).max(0).astype(np.int32)


def _blended(mask: Array, chosen: Array, other: Array) -> Array:
    """np.where for whole numbers, without the branches that make it slow on an irregular mask."""
    return np.asarray(other + mask * (chosen - other))
