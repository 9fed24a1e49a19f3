"""Results as plain grids of cells, for the terminal and the report to draw alike."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

import numpy as np

from ..evaluation.fields import Index, element
from ..expressions.units import parse_unit
from ..results.assessment import Assessment, Skipped
from ..results.findings import Check
from ..results.result import Result
from ..standard.model import Definition, ResultTable
from ..studies.compare import role_steps, worst_by
from ..tracing.step import Step
from .voice import Voice

_MOST_PIVOTED = 6


@dataclass(frozen=True)
class Cell:
    text: str
    numeric: bool = False
    verdict: str = ""
    # What explains the number: a check, or an element of a value.
    result: Result | None = None
    subject: Check | tuple[str, Index] | None = None
    symbol_of: Definition | None = None  # a report shows this one's symbol before the text
    meaning: str = ""  # of that symbol, for a legend

    @property
    def step(self) -> Step | None:
        if self.result is None or self.subject is None:
            return None
        return (
            self.result.step_of(self.subject)
            if isinstance(self.subject, Check)
            else self.result.tracer.step(*self.subject)
        )


@dataclass
class Grid:
    title: str
    header: list[Cell]
    rows: list[list[Cell]] = field(default_factory=list)
    places: list[Mapping[str, str]] = field(default_factory=list)  # the labels of each row, for filtering
    key_columns: int = 1  # those that name a row

    def add(self, cells: Sequence[Cell], at: Mapping[str, str] | None = None) -> None:
        self.rows.append(list(cells))
        self.places.append(at or {})


def value_cell(voice: Voice, result: Result, name: str, index: Index, digits: int = 5) -> Cell:
    value, unit = result.evaluator.value(name).at(index), result.standard.definitions[name].unit
    if isinstance(value, str):
        return Cell(voice.label(result.standard, value), False, "", result, (name, index))
    text = voice.number(unit.from_si(value) if isinstance(value, float) else value, digits)
    return Cell(text, True, "", result, None if value is None else (name, index))


def value_header(voice: Voice, result: Result, name: str) -> Cell:
    definition = result.standard.definitions[name]
    unit, title = definition.unit.after(""), voice.say(result.standard, name, definition.title)
    return Cell(unit, True, symbol_of=definition, meaning=title)


def _axis_headers(voice: Voice, result: Result, axes: Sequence[str]) -> list[Cell]:
    return [Cell(voice.axis(result.standard, axis)) for axis in axes]


def _label_cells(voice: Voice, result: Result, at: Mapping[str, str]) -> list[Cell]:
    return [Cell(voice.member(result.standard, axis, label)) for axis, label in at.items()]


def utilisation_cell(voice: Voice, result: Result, check: Check | None) -> Cell:
    if check is None:
        return Cell("–", True)
    text = voice(check.verdict) if check.utilisation is None else voice.utilisation(check.utilisation)
    return Cell(text, True, check.verdict if check.verdict != "pass" else "", result, check)


def verdict_cell(voice: Voice, verdict: str) -> Cell:
    return Cell(voice(verdict), verdict=verdict)


def check_grids(voice: Voice, result: Result) -> Iterator[Grid]:
    """One grid for each check that runs along axes, and one for all that do not."""
    tail = [Cell(voice("Utilisation"), True), Cell(voice("Verdict"))]
    single = Grid(voice("Checks"), [Cell(voice("Check")), Cell(voice("Value and limit"), True), *tail])
    for name, group in groupby(result.checks, key=lambda check: check.id):
        checks, condition = list(group), result.standard.conditions[name]
        title = voice.check_title(result, checks[0])
        sides = [Cell(condition.unit.after(voice(side)), True) for side in ("Value", "Limit")]
        grid = Grid(
            f"{title} ({name})",
            [*_axis_headers(voice, result, condition.axes), *sides, *tail],
            key_columns=len(condition.axes),
        )
        for check in sorted(checks, key=lambda each: result.display_order(each.at, each.index)):
            share = Cell("–", True) if check.utilisation is None else utilisation_cell(voice, result, check)
            outcome = [share, verdict_cell(voice, check.verdict)]
            if condition.axes:
                numbers = [Cell(text, True, "", result, check) for text in voice.sides(check)]
                grid.add([*_label_cells(voice, result, check.at), *numbers, *outcome], check.at)
            else:
                single.add([Cell(title), Cell(voice.inequality(result, check), True, "", result, check), *outcome])
        if grid.rows:
            yield grid
    if single.rows:
        yield single


def _value_grid(voice: Voice, result: Result, title: str, masks: Mapping[str, Any]) -> Grid:
    """Values that share their rows. Each shows where its mask holds."""
    standard, evaluator = result.standard, result.evaluator
    shown = {name: mask & evaluator.value(name).sound for name, mask in masks.items()}
    shown = {name: mask for name, mask in shown.items() if mask.any()}
    axes = standard.in_order(frozenset(axis for name in shown for axis in standard.axes_of(name)))
    if not axes:
        grid = Grid(
            title, [Cell(voice("Quantity")), Cell(voice("Symbol")), Cell(voice("Value"), True), Cell(voice("Unit"))]
        )
        for name in shown:
            definition = standard.definitions[name]
            number = value_cell(voice, result, name, evaluator.origin)
            grid.add(
                [
                    Cell(voice.say(standard, name, definition.title)),
                    Cell("", symbol_of=definition),
                    number,
                    Cell(definition.unit.pretty),
                ]
            )
        return grid
    header = [*_axis_headers(voice, result, axes), *(value_header(voice, result, name) for name in shown)]
    grid = Grid(title, header, key_columns=len(axes))
    shown = {name: evaluator.anywhere_along_others(mask, axes) for name, mask in shown.items()}
    indices = [index for index in evaluator.indices(axes) if any(element(mask, index) for mask in shown.values())]
    for index in sorted(indices, key=lambda index: result.display_order(axes, index)):
        at = evaluator.at(axes, index)
        cells = [
            value_cell(voice, result, n, index) if element(mask, index) else Cell("–", True)
            for n, mask in shown.items()
        ]
        grid.add([*_label_cells(voice, result, at), *cells], at)
    return grid


def result_grids(voice: Voice, result: Result) -> Iterator[Grid]:
    """The values that the standard lists as results, together where they share their axes."""
    groups: dict[tuple[str, ...], dict[str, Any]] = {}
    for outcome in result.outcomes("results"):
        name = outcome.condition.name.partition(".")[2]
        groups.setdefault(result.standard.axes_of(name), {})[name] = outcome.active
    for _, masks in sorted(groups.items(), key=lambda pair: len(pair[0])):
        name = next(iter(masks))
        axes = result.standard.axes_of(name)
        if len(masks) == 1 and len(axes) > 1 and 0 < len(result.standard.axes[axes[-1]].labels) <= _MOST_PIVOTED:
            grid = _pivoted(voice, result, name, masks[name])
        else:
            grid = _value_grid(voice, result, voice("Results"), masks)
        if grid.rows:
            yield grid


def _pivoted(voice: Voice, result: Result, name: str, mask: Any) -> Grid:
    """One value, with its last axis across."""
    standard, evaluator, definition = result.standard, result.evaluator, result.standard.definitions[name]
    *down, across = standard.axes_of(name)
    heads = [Cell(voice.member(standard, across, label), True) for label in evaluator.labels(across)]
    quantity = definition.unit.after(voice.say(standard, name, definition.title) or name)
    title = f"{quantity}: {voice.axis(standard, across).lower()}"
    grid = Grid(title, [*_axis_headers(voice, result, down), *heads], key_columns=len(down))
    indices = list(evaluator.indices([*down, across]))
    for start in range(0, len(indices), len(heads)):
        row, at = indices[start : start + len(heads)], evaluator.at(down, indices[start])
        if any(element(mask, index) for index in row):
            cells = [
                value_cell(voice, result, name, index) if element(mask, index) else Cell("–", True) for index in row
            ]
            grid.add([*_label_cells(voice, result, at), *cells], at)
    return grid


def declared_grid(voice: Voice, result: Result, table: ResultTable) -> Grid:
    mask = result.evaluator.everywhere
    if table.gate:
        gate = result.evaluator.field(table.gate)
        mask = gate.data & gate.sound
    # A checked value where its check does not apply would only mislead.
    needed, checked = result.demand.needed, _checked(result)
    masks = {name: mask & needed.get(name, np.False_) if name in checked else mask for name in table.columns}
    title = voice.say(result.standard, table.name, table.title) or table.name
    return _value_grid(voice, result, title, masks if mask.any() else {})


def _checked(result: Result) -> set[str]:
    comparisons = [check.comparison for check in result.standard.of_kind("checks") if check.comparison]
    return {getattr(each.arguments[0], "name", "") for each in comparisons}


def comparison_grids(voice: Voice, assessment: Assessment) -> Iterator[Grid]:
    """Utilisation by section and method, then what explains the difference."""
    results = assessment.results
    for axis in dict.fromkeys(result.standard.compare_by for result in results if result.standard.compare_by):
        worst = {result: worst_by(result, axis) for result in results if result.standard.compare_by == axis}
        first = next(iter(worst))
        grid = Grid(
            voice("Utilisation"), [*_axis_headers(voice, first, [axis]), *(Cell(r.standard.id, True) for r in worst)]
        )
        for label in dict.fromkeys(label for checks in worst.values() for label in checks):
            cells = [utilisation_cell(voice, result, checks.get(label)) for result, checks in worst.items()]
            grid.add([Cell(voice.member(first.standard, axis, label)), *cells], {axis: label})
        if grid.rows:
            yield grid
    grid = Grid(voice("Verdicts, and the loads behind them"), [Cell(""), *(Cell(r.standard.id, True) for r in results)])
    governing = [(result, result.governing) for result in results]
    grid.add([Cell(voice("Verdict")), *(Cell(voice(result.verdict), True, result.verdict) for result in results)])
    grid.add([Cell(voice("Utilisation")), *(utilisation_cell(voice, *pair) for pair in governing)])
    grid.add([Cell(voice("Governing check")), *(Cell(check.id if check else "–", True) for _, check in governing)])
    grid.add(
        [Cell(voice("At")), *(Cell(voice.at(r.standard, c.at) if c and c.at else "–", True) for r, c in governing)]
    )
    roles = [role_steps(result) for result in results]
    for role in dict.fromkeys(role for steps in roles for role in steps):
        title = next(
            (t for r in results if (t := voice.say(r.standard, f"role.{role}", {}))),
            role.replace("_", " ").capitalize(),
        )
        grid.add(
            [
                Cell(title),
                *(_role_cell(voice, result, steps.get(role)) for result, steps in zip(results, roles, strict=True)),
            ]
        )
    yield grid


def _role_cell(voice: Voice, result: Result, step: Step | None) -> Cell:
    if step is None or step.value is None:
        return Cell("–", True)
    (index,) = result.select(step.name, step.at)[1]
    return Cell(
        f"{voice.number(step.value, 4)} {parse_unit(step.unit).pretty}".strip(), True, "", result, (step.name, index)
    )


def why_skipped(voice: Voice, skipped: Skipped) -> str:
    if skipped.missing:
        return voice("lacks inputs; add {keys}", keys=", ".join(skipped.missing))
    if skipped.result:
        return f"{voice('does not apply')}. {voice.notice(skipped.standard, skipped.result.noticed('scope')[0])}"
    return " ".join(skipped.reasons)
