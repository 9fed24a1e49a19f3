"""Tables of the values that the worked calculation does not work one by one."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from ...results.findings import Check
from ...results.result import Result, worst_by
from ...tracing.step import Step
from ..grids import (
    NO_NUMBER,
    Cell,
    Grid,
    fits_across,
    pivoted_grid,
    utilisation_cell,
    value_cell,
    value_grid,
    value_header,
)
from ..locales import Locale
from .blocks import Heading, ReportBlock


def tabulated_steps(
    result: Result, locale: Locale, steps: Iterable[Step], place: Mapping[str, str]
) -> Iterator[tuple[Grid, list[str]]]:
    """Tables of these steps, each with the names of its values. A value that fills two axes is shown as a matrix.

    The labels of `place` are given above the tables, and get no column.
    """
    standard, evaluator = result.standard, result.evaluator
    found: dict[str, dict[tuple[str, ...], Step]] = defaultdict(dict)
    for step in steps:
        if step.name not in standard.bookkeeping:
            found[step.name][tuple(step.at.values())] = step
    by_axes: dict[tuple[str, ...], dict[str, Any]] = defaultdict(dict)
    for name, elements in found.items():
        axes = standard.axes_of(name)
        if len(elements) < 2 or any(tuple(step.at) != axes for step in elements.values()):
            continue
        mask = np.zeros(evaluator.shape(axes), dtype=bool)
        for index in evaluator.indices(axes):
            mask[index] = tuple(evaluator.at(axes, index).values()) in elements
        varying = [axis for axis in axes if len({step.at[axis] for step in elements.values()}) > 1]
        if len(varying) > 1 and varying[-1] == axes[-1] and fits_across(result, axes[-1]):
            matrix = _without_columns_of(place, pivoted_grid(locale, result, name, mask))
            if fixed := {axis: place[axis] for axis in axes if axis in place and axis not in varying}:
                matrix.title += f" ({locale.at(standard, fixed)})"
            yield matrix, [name]
        else:
            by_axes[axes][name] = mask
    for masks in by_axes.values():
        yield _without_columns_of(place, value_grid(locale, result, "", masks)), list(masks)


def _without_columns_of(place: Mapping[str, str], grid: Grid) -> Grid:
    axes = list(grid.places[0]) if grid.places else []
    same = [number for number, axis in enumerate(axes) if all(at[axis] == place.get(axis) for at in grid.places)]
    header, *rows = (
        [cell for number, cell in enumerate(row) if number not in same] for row in (grid.header, *grid.rows)
    )
    return Grid(grid.title, header, rows, [{} for _ in rows], grid.key_columns - len(same))


def _row_axis(result: Result) -> str:
    """The axis along which one element is worked in full and the others are tabulated."""
    at = result.governing.at if result.governing else {}
    return result.standard.compare_by if result.standard.compare_by in at else next(iter(at), "")


def tabulated_elements(result: Result, locale: Locale) -> Iterator[ReportBlock]:
    """For each row, its own governing check and the numbers behind it."""
    axis = _row_axis(result)
    worst = worst_by(result, axis)
    if len(worst) < 2:
        return
    traces = {label: _own_steps(result.step_of(check), axis, label) for label, check in worst.items()}
    yield Heading(locale("The governing check at each place"), 3)
    yield _governing_grid(result, locale, axis, traces, worst)
    yield _numbers_grid(result, locale, axis, traces)


def _governing_grid(
    result: Result, locale: Locale, axis: str, traces: dict[str, dict[str, Step]], worst: dict[str, Check]
) -> Grid:
    """Which check governs each row, and where along the other axes that have fixed labels."""
    standard = result.standard
    spanned = {key for steps in traces.values() for name in steps for key in standard.axes_of(name)}
    others = standard.in_order(frozenset(key for key in spanned if key != axis and standard.axes[key].labels))
    header = [Cell(locale.axis(standard, axis)), Cell(locale("Governing check"))]
    header += [Cell(locale.axis(standard, key)) for key in others]
    grid = Grid("", [*header, Cell(locale("Utilisation"), numeric=True)])
    for label, steps in traces.items():
        check = worst[label]
        at = {key: value for step in steps.values() for key, value in step.at.items()}
        row = [Cell(locale.member(standard, axis, label)), Cell(locale.check_title(result, check))]
        row += [Cell(locale.label(standard, at.get(key, "–"))) for key in others]
        grid.add([*row, utilisation_cell(locale, result, check)], {axis: label})
    return grid


def _numbers_grid(result: Result, locale: Locale, axis: str, traces: dict[str, dict[str, Step]]) -> Grid:
    """A row for each label, and a column for each value that some row's trace holds."""
    standard = result.standard
    present = {name for steps in traces.values() for name in steps}
    names = [name for name in standard.order if name in present]
    header = [Cell(locale.axis(standard, axis)), *(value_header(locale, result, name) for name in names)]
    grid = Grid(locale("Values behind each governing check"), header)
    for label, steps in traces.items():
        row = [Cell(locale.member(standard, axis, label))]
        for name in names:
            if name in steps:
                _, indices = result.select(name, steps[name].at)
                row.append(value_cell(locale, result, name, indices[0]))
            else:
                row.append(NO_NUMBER)
        grid.add(row, {axis: label})
    return grid


def _own_steps(root: Step, axis: str, label: str) -> dict[str, Step]:
    """The numeric steps at this label, without those that occur several times, such as the terms of a sum."""
    found: dict[str, list[Step]] = {}
    for step in root.walk():
        if step.at.get(axis) == label and isinstance(step.value, float):
            found.setdefault(step.name, []).append(step)
    return {name: steps[0] for name, steps in found.items() if len(steps) == 1}
