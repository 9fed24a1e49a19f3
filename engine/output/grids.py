"""Results as plain grids of cells, for the terminal and the report to draw alike."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

import numpy as np

from ..evaluation.fields import Index, element
from ..expressions.tree import Name
from ..phrases import translatable
from ..results.findings import Check
from ..results.result import Result
from ..standard.model.standard import Definition, ResultTable
from ..tracing.round_off import value_to_print
from ..tracing.step import Step
from .locales import Locale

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
        if isinstance(self.subject, Check):
            return self.result.step_of(self.subject)
        return self.result.tracer.step(*self.subject)


NO_NUMBER = Cell("–", numeric=True)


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


def value_cell(locale: Locale, result: Result, name: str, index: Index, digits: int = 5) -> Cell:
    """One element of a value, in the unit that the standard declares for it."""
    value = value_to_print(result.evaluator, Name(name), index)
    if value is None:
        return Cell(locale.number(None), numeric=True, result=result)
    if isinstance(value, str):
        return Cell(locale.label(result.standard, value), result=result, subject=(name, index))
    if isinstance(value, float):
        value = result.standard.definitions[name].unit.from_si(value)
    is_overridden = any(element(mask, index) for _, mask in result.evaluator.overrides_of(name))
    mark = f" ({locale('overridden')})" if is_overridden else ""
    return Cell(locale.number(value, digits) + mark, numeric=True, result=result, subject=(name, index))


def _is_number(result: Result, definition: Definition) -> bool:
    return result.standard.types[definition.expression].kind not in ("text", "boolean")


def value_header(locale: Locale, result: Result, name: str) -> Cell:
    """A number is headed by its symbol and unit. A choice or a yes/no value is headed by its title."""
    definition = result.standard.definitions[name]
    title = locale.text_of(result.standard, name, definition.title)
    if not _is_number(result, definition):
        return Cell(title or name, numeric=True)
    return Cell(definition.unit.heading(""), numeric=True, symbol_of=definition, meaning=title)


def axis_headers(locale: Locale, result: Result, axes: Sequence[str]) -> list[Cell]:
    return [Cell(locale.axis(result.standard, axis)) for axis in axes]


def label_cells(locale: Locale, result: Result, at: Mapping[str, str]) -> list[Cell]:
    return [Cell(locale.member(result.standard, axis, label)) for axis, label in at.items()]


def utilisation_cell(locale: Locale, result: Result, check: Check | None) -> Cell:
    if check is None:
        return NO_NUMBER
    verdict = check.verdict
    is_in_words = check.utilisation is None or verdict == "inconclusive"
    text = locale(verdict) if is_in_words else locale.utilisation(check.utilisation)
    return Cell(text, numeric=True, verdict="" if verdict == "pass" else verdict, result=result, subject=check)


def check_cell(text: str, result: Result, check: Check) -> Cell:
    """A number that opens to the check behind it."""
    return Cell(text, numeric=True, result=result, subject=check)


def verdict_cell(locale: Locale, verdict: str) -> Cell:
    return Cell(locale(verdict), verdict=verdict)


def check_grids(
    locale: Locale, result: Result, without: Collection[str] = (), *, with_ids: bool = False
) -> Iterator[Grid]:
    """A grid for each check along axes, except the axes in `without`, and one grid for all checks without axes."""
    tail = [Cell(locale("Utilisation"), True), Cell(locale("Verdict"))]
    single = Grid(locale("Checks"), [Cell(locale("Check")), Cell(locale("Value and limit"), True), *tail])
    for name, group in groupby(
        (each for each in result.checks if each.at.keys().isdisjoint(without)), key=lambda check: check.id
    ):
        checks = list(group)
        condition = result.standard.conditions[name]
        title = locale.check_title(result, checks[0])
        sides = [Cell(condition.unit.heading(locale(side)), True) for side in translatable(("Value", "Limit"))]
        grid = Grid(
            f"{title} ({name})" if with_ids and title != name else title,
            [*axis_headers(locale, result, condition.axes), *sides, *tail],
            key_columns=len(condition.axes),
        )
        for check in sorted(checks, key=lambda each: result.display_order(each.at, each.index)):
            verdict = check.verdict
            has_share = check.utilisation is not None and verdict != "inconclusive"
            outcome = [
                utilisation_cell(locale, result, check) if has_share else NO_NUMBER,
                verdict_cell(locale, verdict),
            ]
            if condition.axes:
                numbers = [check_cell(text, result, check) for text in locale.sides(check)]
                grid.add([*label_cells(locale, result, check.at), *numbers, *outcome], check.at)
            else:
                single.add([Cell(title), check_cell(locale.inequality(result, check), result, check), *outcome])
        if grid.rows:
            yield grid
    if single.rows:
        yield single


def _single_values(locale: Locale, result: Result, title: str, names: Sequence[str]) -> Grid:
    """Values that have no axis, one to a row."""
    header = [Cell(locale("Quantity")), Cell(locale("Symbol")), Cell(locale("Value"), True), Cell(locale("Unit"))]
    grid = Grid(title, header)
    for name in names:
        definition = result.standard.definitions[name]
        quantity = Cell(locale.text_of(result.standard, name, definition.title))
        symbol = Cell("", symbol_of=definition if _is_number(result, definition) or not quantity.text else None)
        number = value_cell(locale, result, name, result.evaluator.origin)
        grid.add([quantity, symbol, number, Cell(definition.unit.pretty)])
    return grid


def value_grid(locale: Locale, result: Result, title: str, masks: Mapping[str, Any]) -> Grid:
    """Values that share their rows. `masks` has, for the name of each, the elements to show."""
    standard, evaluator = result.standard, result.evaluator
    shown = {name: mask & evaluator.value(name).sound for name, mask in masks.items()}
    shown = {name: mask for name, mask in shown.items() if mask.any()}
    axes = standard.in_order(frozenset(axis for name in shown for axis in standard.axes_of(name)))
    if not axes:
        return _single_values(locale, result, title, list(shown))
    header = [*axis_headers(locale, result, axes), *(value_header(locale, result, name) for name in shown)]
    grid = Grid(title, header, key_columns=len(axes))
    shown = {name: evaluator.anywhere_along_others(mask, axes) for name, mask in shown.items()}
    indices = [index for index in evaluator.indices(axes) if any(element(mask, index) for mask in shown.values())]
    for index in sorted(indices, key=lambda index: result.display_order(axes, index)):
        at = evaluator.at(axes, index)
        cells = [
            value_cell(locale, result, n, index) if element(mask, index) else NO_NUMBER for n, mask in shown.items()
        ]
        grid.add([*label_cells(locale, result, at), *cells], at)
    return grid


def result_grids(locale: Locale, result: Result) -> Iterator[Grid]:
    """The values that the standard lists as results: in its own tables, or else together where they share axes."""
    standard = result.standard
    listed = {each.condition.name.partition(".")[2]: each.active for each in result.outcomes("results")}
    for table in standard.result_tables.values():
        if standard.arranges_results(table):
            masks = {name: listed.pop(name) for name in table.columns if name in listed}
            grid = value_grid(locale, result, locale.text_of(standard, table.name, table.title) or table.name, masks)
            if grid.rows:
                yield grid
    groups: dict[tuple[str, ...], dict[str, Any]] = {}
    for name, mask in listed.items():
        groups.setdefault(standard.axes_of(name), {})[name] = mask
    for axes in sorted(groups, key=len):
        masks = groups[axes]
        name = next(iter(masks))
        if len(masks) == 1 and len(axes) > 1 and fits_across(result, axes[-1]):
            grid = pivoted_grid(locale, result, name, masks[name])
        else:
            grid = value_grid(locale, result, _title_of_results(locale, result, masks), masks)
        if grid.rows:
            yield grid


def _title_of_results(locale: Locale, result: Result, names: Collection[str]) -> str:
    """A title for results that the standard puts in no table of its own."""
    standard, name = result.standard, next(iter(names))
    if not (axes := standard.axes_of(name)):
        return locale("Calculated values")
    title = locale.text_of(standard, name, standard.definitions[name].title) if len(names) == 1 else ""
    along = ", ".join(locale.axis(standard, axis).lower() for axis in axes)
    return title or locale("Results for each {axes}", axes=along)


def fits_across(result: Result, axis: str) -> bool:
    return 0 < len(result.standard.axes[axis].labels) <= _MOST_PIVOTED


def member_headers(locale: Locale, result: Result, axis: str, labels: Iterable[str]) -> list[Cell]:
    """A column for each label. A bare number gets the title of its axis, as in "Mode 2"."""
    words = (locale.member(result.standard, axis, label) for label in labels)
    return [Cell(f"{locale.axis(result.standard, axis)} {each}" if each.isdigit() else each, True) for each in words]


def pivoted_grid(locale: Locale, result: Result, name: str, mask: Any) -> Grid:
    """One value, with its last axis across."""
    standard, evaluator = result.standard, result.evaluator
    definition = standard.definitions[name]
    *down, across = standard.axes_of(name)
    heads = member_headers(locale, result, across, evaluator.labels(across))
    quantity = definition.unit.heading(locale.text_of(standard, name, definition.title) or name)
    title = locale(
        "{quantity}, with a column for each {axis}", quantity=quantity, axis=locale.axis(standard, across).lower()
    )
    grid = Grid(title, [*axis_headers(locale, result, down), *heads], key_columns=len(down))
    indices = list(evaluator.indices([*down, across]))
    for start in range(0, len(indices), len(heads)):
        row = indices[start : start + len(heads)]
        at = evaluator.at(down, row[0])
        if any(element(mask, index) for index in row):
            cells = [value_cell(locale, result, name, index) if element(mask, index) else NO_NUMBER for index in row]
            grid.add([*label_cells(locale, result, at), *cells], at)
    return grid


def declared_grid(locale: Locale, result: Result, table: ResultTable) -> Grid:
    """A table that the standard lays out itself. It has no rows where its condition holds nowhere."""
    if result.standard.arranges_results(table):
        return Grid("", [])  # result_grids shows it
    mask = result.evaluator.everywhere
    if table.when:
        when = result.evaluator.field(table.when)
        mask = when.data & when.sound
    masks = dict.fromkeys(table.columns, mask)
    # A checked value where its check does not apply would only mislead.
    for name in () if table.show_unchecked else _checked_names(result).intersection(table.columns):
        masks[name] = mask & result.demand.needed.get(name, np.False_)
    title = locale.text_of(result.standard, table.name, table.title) or table.name
    return value_grid(locale, result, title, masks if mask.any() else {})


def _checked_names(result: Result) -> set[str]:
    """The values that stand alone on the left of a check."""
    comparisons = [check.comparison for check in result.standard.of_kind("checks") if check.comparison]
    return {getattr(each.arguments[0], "name", "") for each in comparisons}
