"""The best design that passes every standard, checked again as an ordinary case."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...case.case import Case
from ...case.confirmations import path_of
from ...documents.diagnostics import Location, RailcalcError, fault
from ...evaluation.fields import Array
from ...results.assessment import Assessment, Standards, check, resolve_standards
from ...results.findings import Departure
from ...results.member_descriptions import with_member_descriptions
from ...results.notes import grouped, note_of
from ...results.wording import IN_ENGLISH
from ..variants import Progress, is_costly
from ..varied_values import VARY
from .limiting import what_limits
from .scoring import NOT_PASSING, UTILISATION, Scores
from .search import Search
from .variables import Steps, Variable, read_variables

_MOST_RECHECKS = 20


@dataclass(frozen=True, repr=False)
class Optimum:
    """The best design that was found. If none passes, it is the design that comes closest."""

    status: str  # found or none_pass
    values: Mapping[str, str]  # by path, as a case would give them
    case: Case
    assessment: Assessment  # of an ordinary check of `case`
    goal: str
    largest: bool
    value: float | None  # of the goal, in `unit`
    unit: str
    present: float | None  # the same in the given case
    present_verdict: str
    holds: Mapping[str, str]  # by path: what keeps it from going further
    steps: Mapping[str, str]  # by path; a list of values has none
    advice: tuple[str, ...]  # that the design does not follow
    warnings: tuple[str, ...]  # to be shown with the result: confirmations that were given for other values
    evaluations: int
    seed: int
    proof: str  # how far the result is proved, in words
    given: Case = field(compare=False)  # not public
    variables: tuple[Variable, ...] = field(compare=False)  # not public

    def __repr__(self) -> str:
        return f"<Optimum {self.status}: {self.goal} = {self.value} {self.unit}>"

    @property
    def departures(self) -> list[Departure]:
        return self.assessment.departures

    def as_data(self) -> dict[str, Any]:
        names = ("status", "goal", "largest", "value", "unit", "present", "present_verdict")
        return {
            **{name: getattr(self, name) for name in names},
            "verdict": self.assessment.verdict,
            "standards": [
                {"id": each.standard.id, "verdict": each.verdict, "utilisation": each.utilisation}
                for each in self.assessment.results
            ],
            **{name: dict(getattr(self, name)) for name in ("values", "steps", "holds")},
            "advice": list(self.advice),
            "warnings": list(self.warnings),
            "departures": [each.as_data() for each in self.departures],
            **{name: getattr(self, name) for name in ("evaluations", "seed", "proof")},
        }


def optimise(
    case: Case,
    goal: str,
    vary: Mapping[str, Any],
    standards: Standards = None,
    *,
    largest: bool = False,
    step: Steps = None,
    seed: int = 0,
    progress: Progress | None = None,
) -> Optimum:
    """Find the design with the smallest, or largest, `goal` that passes every standard.

    `vary` maps a path, or several that are joined by commas and share one value, to "LOW..HIGH" or to a list.
    `step` is a quantity, "PATH=STEP", a list of these, or a mapping from paths to steps.
    """
    loaded = resolve_standards(case, standards)
    case = case.fitted_to(loaded)
    variables = read_variables(case, loaded, vary, step)
    _require_sensible(goal, largest, variables, seed)
    scores = Scores(case, loaded, variables, goal, largest)

    def case_of(design: Array) -> Case:
        return case.changed(_by_path(variables, [each.text(design[n]) for n, each in enumerate(variables)]), VARY)

    start = case_of(scores.present)
    is_slow = any(is_costly(start, loaded, target) for each in variables for target in each.targets)
    search = Search(scores, seed, progress, is_costly=is_slow)
    search.run()
    for row in scores.ranked(np.arange(len(scores)))[:_MOST_RECHECKS].tolist():
        # Exactly at a limit, a single case may round differently from a block. Its verdict is the one that counts.
        assessment = check(case_of(scores.designs[row]), loaded)
        if assessment.verdict == "pass" or scores.scores[row] >= NOT_PASSING:
            break
    value, is_found = _goal_in(assessment, scores), assessment.verdict == "pass"
    if is_found and value is None:
        hint = "Name a value that 'railcalc explain' can show for this case."
        raise fault("name", "no design that passes has a value of this name", _option(largest), goal, hint)
    holds = list(what_limits(scores, row, case_of))
    before = None
    with suppress(RailcalcError):  # the case may leave out what is to be found
        before = check(case, loaded)
    if progress:
        progress(100, 100)
    texts = [each.text(position) for each, position in zip(variables, scores.designs[row], strict=True)]
    return Optimum(
        status="found" if is_found else "none_pass",
        values=_by_path(variables, texts),
        case=assessment.case,
        assessment=assessment,
        goal=goal,
        largest=largest,
        value=value,
        unit=scores.plan.units.get(goal, "") if scores.varied_goal is None else variables[scores.varied_goal].unit.text,
        present=_goal_in(before, scores) if before else None,
        present_verdict=before.verdict if before else "error",
        holds=_by_path(variables, holds),
        steps={path: text for path, text in _by_path(variables, [each.step for each in variables]).items() if text},
        advice=_advice(assessment),
        warnings=tuple(dict.fromkeys(_outdated_confirmations(before, assessment, variables))),
        evaluations=len(scores),
        seed=seed,
        proof=_proof(search, is_found),
        given=case,
        variables=tuple(variables),
    )


optimize = optimise


def _option(largest: bool) -> Location:
    return Location("--maximise" if largest else "--minimise")


def _require_sensible(goal: str, largest: bool, variables: Sequence[Variable], seed: int) -> None:
    if not isinstance(seed, int | np.integer) or seed < 0:
        raise fault("optimise", "this is not a seed", Location("--seed"), str(seed), "Give a whole number, 0 or more.")
    for variable in variables:
        if not variable.is_numeric and goal in (variable.name, *(each.path for each in variable.targets)):
            raise fault("name", "this input is not a number", _option(largest), goal, "Name a numeric value.")


def _by_path(variables: Sequence[Variable], texts: Sequence[str]) -> dict[str, str]:
    return {target.path: text for each, text in zip(variables, texts, strict=True) for target in each.targets}


def _goal_in(assessment: Assessment, scores: Scores) -> float | None:
    if scores.varied_goal is not None:
        variable = scores.variables[scores.varied_goal]
        target = next((each for each in variable.targets if each.path == scores.goal), variable.targets[0])
        number = variable.value_in(assessment.case, target)
        return None if number is None else float(f"{variable.unit.from_si(number):.14g}")
    if scores.goal == UTILISATION:
        return max((each.utilisation for each in assessment.results if each.utilisation is not None), default=None)
    (output,) = scores.plan.outputs
    result = assessment.results[scores.plan.standards.index(output.standard)]
    with suppress(RailcalcError):
        return float(result.value(output.name, None, **output.at))
    return None


def _advice(assessment: Assessment) -> tuple[str, ...]:
    wording = with_member_descriptions(IN_ENGLISH, assessment.results)
    notes = [
        note_of(wording, each.standard, notice) for each in assessment.results for notice in each.noticed("advice")
    ]
    return tuple(line for group in grouped(wording, notes, ["advice"]) for line in group.lines)


def _outdated_confirmations(
    before: Assessment | None, after: Assessment, variables: Sequence[Variable]
) -> Iterator[str]:
    """A confirmation names a key and not a value, so it also lets through values that its author never saw."""
    seen = {each.message for each in before.departures if each.kind == "confirmed"} if before else set()
    changed = [
        target.keys
        for each in variables
        for target in each.targets
        if not before or each.value_in(before.case, target) != each.value_in(after.case, target)
    ]
    for departure in (each for each in after.departures if each.kind == "confirmed"):
        keys = None
        with suppress(RailcalcError):
            keys = after.case.resolve(path_of(departure.name), VARY)
        if departure.message not in seen or (keys and any(each[: len(keys)] == keys for each in changed)):
            yield (
                f"The case confirms {departure.name}, but that was written for the design before optimising. Nobody "
                "has confirmed the new values, and without that confirmation this design does not pass. Check that "
                "its reason is still true, or remove it and optimise again."
            )


def _proof(search: Search, is_found: bool) -> str:
    count = len(search.scores)
    if search.is_exhaustive:
        claim = "The optimum is not proved for" if is_found else "A design may still pass with"
        return f"All {count} combinations were checked. {claim} values between the steps or outside the ranges."
    ending = "" if search.is_finished else ", and then stopped at its limit"
    claim = "The optimum is not proved: a better design" if is_found else "That is no proof: a design that passes"
    return f"The search checked {count} designs{ending}. {claim} may exist, and another seed may find it."
