"""Say in words what keeps each variable of a design from going further."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from ...case.case import Case
from ...documents.diagnostics import RailcalcError
from ...evaluation.fields import Array
from ...results.assessment import check
from ..solve import obstacle_among
from .scoring import NOT_PASSING, Scores


def what_limits(scores: Scores, row: int, case_of: Callable[[Array], Case]) -> Iterator[str]:
    """One text for each variable. Each variable is changed alone, with the others as they are."""
    around = [_alternatives(scores, scores.designs[row], number) for number in range(len(scores.variables))]
    scores.rows(np.concatenate(around))
    for number, designs in enumerate(around):
        if not len(designs):
            yield "Only this value was given."
        elif scores.scores[row] >= NOT_PASSING:
            yield _end_of_range(scores, row, number) or "No other value was found that comes closer to a pass."
        else:
            yield _limit(scores, row, number, scores.rows(designs), case_of)


def _alternatives(scores: Scores, design: Array, number: int) -> Array:
    """The design with the next lower and the next higher number, or with each other choice."""
    own, size = design[number], scores.sizes[number]
    positions = (own - 1, own + 1) if scores.variables[number].is_numeric else range(size)
    others = [each for each in positions if 0 <= each < size and each != own]
    designs = np.tile(design, (len(others), 1))
    designs[:, number] = others
    return designs


def _end_of_range(scores: Scores, row: int, number: int) -> str:
    variable, position = scores.variables[number], scores.designs[row, number]
    if not variable.is_numeric or 0 < position < len(variable.values) - 1:
        return ""
    return f"This is the {'upper' if position else 'lower'} end of its range. A wider range may give a better design."


def _limit(scores: Scores, row: int, number: int, others: Array, case_of: Callable[[Array], Case]) -> str:
    variable, own = scores.variables[number], scores.goals[row]

    def text_of(other: int) -> str:
        return variable.text(scores.designs[other, number])

    def obstacle(other: int) -> str:
        try:
            found = obstacle_among(check(case_of(scores.designs[other]), scores.plan.standards).results).in_words
        except RailcalcError as error:
            found = obstacle_among(error).in_words
        return f"With {text_of(other)}: {found or f'{scores.goal} has no value.'}"

    others = others[np.argsort(scores.goals[others], kind="stable")]
    goals, passes = scores.goals[others], scores.scores[others] < NOT_PASSING
    if (unfinished := others[passes & (goals < own)]).size:
        return f"Nothing limits it. The search ended early, and {text_of(unfinished[0])} would be better."
    # An invalid design has no value of the goal, so it might have been better.
    if (blocked := others[~passes & ((goals < own) | np.isnan(goals))]).size:
        return obstacle(blocked[0])
    if (needed := others[~passes & (goals == own)]).size:
        return f"It does not change {scores.goal}, but it matters for the verdict. {obstacle(needed[0])}"
    if (alike := others[goals == own]).size:
        return f"Nothing limits it. With {text_of(alike[0])} the design passes too, and {scores.goal} is the same."
    worse = f"makes {scores.goal} {'larger' if scores.sign > 0 else 'smaller'}"
    change = "A step in either direction" if variable.is_numeric else "Every other choice"
    return _end_of_range(scores, row, number) or f"Nothing limits it. {change} {worse}."
