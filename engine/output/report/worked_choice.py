"""Which steps the worked calculation shows: each check at its worst place, and each formula once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from ...evaluation import branches
from ...evaluation.fields import Index
from ...expressions.tree import Cases, Literal
from ...results.findings import Check
from ...results.result import Result, severity
from ...tracing.step import Step

Formula = tuple[str, str]  # a value's name, and the branch of its formula


def worst_of_each_check(result: Result) -> list[Check]:
    """The governing check first, and then the others by falling utilisation."""
    chosen = {result.governing.id: result.governing} if result.governing else {}
    for check in sorted(result.checks, key=severity, reverse=True):
        chosen.setdefault(check.id, check)
    return list(chosen.values())


def formula_of(step: Step) -> Formula:
    return step.name, step.formula


def is_zero(step: Step) -> bool:
    return isinstance(step.shown, Literal) and isinstance(step.shown.value, float) and step.shown.value == 0


def one_for_each_formula(steps: Iterable[Step]) -> list[Step]:
    """The first step of each formula that is not zero, since a zero shows nothing of how a formula works."""
    alike: dict[Formula, list[Step]] = defaultdict(list)
    for step in steps:
        alike[formula_of(step)].append(step)
    return [min(each, key=is_zero) for each in alike.values()]


def stated_results(result: Result) -> Iterator[Step]:
    """Each value that the standard lists as a result, where it matters most."""
    for outcome in result.outcomes("results"):
        yield from _where_it_matters_most(result, outcome.condition.name.partition(".")[2], outcome.decided)


def other_branches(result: Result, worked: Sequence[Step]) -> Iterator[Step]:
    """For the numbers that are worked, each branch of their formulas that the verdict uses, where it matters most."""
    evaluator, needed = result.evaluator, result.verdict_demand.needed
    names = {each.name for step in worked if isinstance(step.value, float) for each in (*step.aliases, step)}
    # A value comes before those that it uses, so that they are all worked at one place.
    for name in filter(names.__contains__, reversed(result.standard.order)):
        definition = result.standard.definitions.get(name)
        if not definition or definition.input or name not in needed or not result.standard.axes_of(name):
            continue
        masks = [needed[name]]
        if isinstance(definition.expression, Cases):
            choices = branches.choices(evaluator, definition.expression)
            masks = [
                needed[name] & taken
                for branch, _, _, taken in choices
                if branch and not isinstance(branch.then, Literal)
            ]
        for mask in masks:
            yield from _where_it_matters_most(result, name, mask)


def _where_it_matters_most(result: Result, name: str, mask: Any) -> Iterator[Step]:
    """Of the elements in the mask, the one at the most severe check. A zero is taken only if there is nothing else."""
    evaluator, axes = result.evaluator, result.standard.axes_of(name)
    field = evaluator.value(name)
    worst: dict[tuple[str, ...], dict[Index, tuple[bool, float]]] = defaultdict(dict)
    for check in sorted(result.checks, key=severity):
        shared = tuple(axis for axis in axes if axis in check.at)
        worst[shared][evaluator.narrowed(check.index, shared)] = severity(check)
    worst.pop((), None)

    def weight(index: Index) -> tuple[bool, list[tuple[bool, float]], float]:
        value = field.at(index)
        size = abs(value) if isinstance(value, float) else 1.0
        there = (checks.get(evaluator.narrowed(index, shared)) for shared, checks in worst.items())
        return size > 0, sorted(filter(None, there), reverse=True), size

    if indices := list(evaluator.indices(axes, evaluator.anywhere_along_others(mask & field.sound, axes))):
        yield result.tracer.step(name, max(indices, key=weight))
