"""Tables with one row for each member of an axis, at its governing check."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ..expressions.tolerance import raised
from ..results.findings import Check
from ..results.result import Result, attention_rank, worst_by
from ..standard.model.standard import ResultTable
from .grids import (
    NO_NUMBER,
    Cell,
    Grid,
    axis_headers,
    check_cell,
    member_headers,
    utilisation_cell,
    value_cell,
    value_header,
    verdict_cell,
)
from .locales import Locale

_LARGEST_FACTOR = 100


def worst_tables(result: Result) -> Iterator[ResultTable]:
    """The result tables with `worst_of` that have rows in this case."""
    for table in result.standard.result_tables.values():
        if table.worst_of and any(table.worst_of in check.at for check in result.checks):
            yield table


def summary_grids(locale: Locale, result: Result) -> Iterator[Grid]:
    for table in worst_tables(result):
        yield worst_grid(locale, result, table)
        if table.safety_factors_by:
            yield _safety_factors(locale, result, table.worst_of, table.safety_factors_by)


def _safety_factors(locale: Locale, result: Result, down: str, across: str) -> Grid:
    """The safety factor of the worst check for each pair of labels. One column would only repeat the utilisations."""
    standard = result.standard
    checks = sorted((each for each in result.checks if down in each.at and across in each.at), key=attention_rank)
    worst = {(check.at[down], check.at[across]): check for check in checks}
    used = {label for _, label in worst}
    columns = [label for label in result.evaluator.labels(across) if label in used] if used else []
    title = locale(
        "Safety factors by {rows} and {columns} (permissible value divided by calculated value; at least 1)",
        rows=locale.axis(standard, down).lower(),
        columns=locale.axis(standard, across).lower(),
    )
    grid = Grid(title, [*axis_headers(locale, result, [down]), *member_headers(locale, result, across, columns)])
    for label in worst_by(result, down) if len(columns) > 1 else ():
        cells = [_safety_factor(locale, result, worst.get((label, column))) for column in columns]
        grid.add([Cell(locale.member(standard, down, label)), *cells], {down: label})
    return with_equal_rows_merged(locale, result, grid, down)


def _safety_factor(locale: Locale, result: Result, check: Check | None) -> Cell:
    cell = utilisation_cell(locale, result, check)
    if check is None or check.utilisation is None or check.verdict == "inconclusive":
        return cell
    if check.utilisation < 1 / _LARGEST_FACTOR:
        return replace(cell, text=f"> {_LARGEST_FACTOR}")
    # It is rounded down, so that a check that fails never reads 1.00.
    return replace(cell, text=locale.decimal(f"{math.floor(raised(100 / check.utilisation)) / 100:.2f}"))


def worst_of_each_grid(locale: Locale, result: Result, checks: Iterable[Check]) -> Grid:
    """One row for each kind of check among these, at its worst place."""
    worst: dict[str, Check] = {}
    for check in checks:
        worst[check.id] = max(worst.get(check.id, check), check, key=attention_rank)
    has_places = any(check.at for check in worst.values())
    heads = [Cell(locale("Value and limit"), True), Cell(locale("Utilisation"), True), Cell(locale("Verdict"))]
    grid = Grid(
        locale("Each check at its worst place") if has_places else locale("Checks"), [Cell(locale("Check")), *heads]
    )
    for check in worst.values():
        has_share = check.utilisation is not None and check.verdict != "inconclusive"
        grid.add(
            [
                Cell(locale.check_and_place(result, check)),
                check_cell(locale.inequality(result, check), result, check),
                utilisation_cell(locale, result, check) if has_share else NO_NUMBER,
                verdict_cell(locale, check.verdict),
            ]
        )
    return grid


def worst_grid(locale: Locale, result: Result, table: ResultTable) -> Grid:
    """For each member, the values at its governing check, and that check's utilisation."""
    standard, axis = result.standard, table.worst_of
    worst = worst_by(result, axis)
    others = [each for each in standard.axes if each != axis and any(each in check.at for check in worst.values())]
    sides = {name for check in standard.of_kind("checks") for name in check.compared_names}
    checked: dict[object, set[str]] = {}
    for check in result.checks:
        checked.setdefault(check.index, set()).update(result.condition_of(check).compared_names)
    columns = {
        name: [
            _cell(locale, result, name, check, name not in sides or name in checked[check.index])
            for check in worst.values()
        ]
        for name in table.columns
    }
    columns = {name: cells for name, cells in columns.items() if any(cell.subject for cell in cells)}
    header = [*axis_headers(locale, result, [axis, *others]), *(value_header(locale, result, name) for name in columns)]
    grid = Grid(
        locale.text_of(standard, table.name, table.title) or table.name, [*header, Cell(locale("Utilisation"), True)]
    )
    for row, (label, check) in enumerate(worst.items()):
        labels = [
            Cell(locale.member(standard, each, check.at[each]) if each in check.at else "–") for each in (axis, *others)
        ]
        cells = [column[row] for column in columns.values()]
        grid.add([*labels, *cells, utilisation_cell(locale, result, check)], {axis: label})
    return with_equal_rows_merged(locale, result, grid, axis)


def governing_grid(locale: Locale, result: Result, axis: str) -> Grid:
    """A short table of each member's governing check, with its two sides."""
    standard = result.standard
    heads = [Cell(locale("Check")), Cell(locale("Value and limit"), True), Cell(locale("Utilisation"), True)]
    grid = Grid("", [*axis_headers(locale, result, [axis]), *heads])
    for label, check in worst_by(result, axis).items():
        where = (locale.member(standard, each, member) for each, member in check.at.items() if each != axis)
        sides = check_cell(locale.inequality(result, check), result, check)
        share = utilisation_cell(locale, result, check)
        grid.add(
            [
                Cell(locale.member(standard, axis, label)),
                Cell(", ".join([locale.check_title(result, check), *where])),
                sides,
                share,
            ],
            {axis: label},
        )
    return with_equal_rows_merged(locale, result, grid, axis)


def _cell(locale: Locale, result: Result, name: str, check: Check, applies: bool) -> Cell:
    """The value at this check. It is left out where its own check does not apply, since it would mislead."""
    is_known = set(result.standard.axes_of(name)) <= set(check.at)
    return value_cell(locale, result, name, check.index, digits=4) if applies and is_known else NO_NUMBER


def _for_both(first: str, second: str) -> str:
    """One description for two places, such as "upper/lower end". Where one only adds words, the shorter fits both."""
    one, other = first.split(), second.split()
    shorter, longer = sorted(([word.rstrip(",") for word in each] for each in (one, other)), key=len)
    if shorter in (longer[: len(shorter)], longer[-len(shorter) :]):
        return min(first, second, key=len) or first or second
    start = next(number for number, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    end = 0
    while start + end + 1 < len(shorter) and one[-1 - end] == other[-1 - end]:
        end += 1
    own = [" ".join(each[start : len(each) - end]) for each in (one, other)]
    both = (" / " if " " in "".join(own) else "/").join([own[0].rstrip(","), own[1]])
    return " ".join([*one[:start], both, *one[len(one) - end :]])


def with_equal_rows_merged(locale: Locale, result: Result, grid: Grid, axis: str) -> Grid:
    """Add a column with the members' numbers, and merge twins into one row.

    Twins are two members that agree in the axis's `twins_by` and differ only in their position.
    """
    declared, evaluator = result.standard.axes[axis], result.evaluator
    if not declared.shows_numbers:
        return grid
    place = next(
        (
            number
            for number, cell in enumerate(grid.header)
            if cell.symbol_of and cell.symbol_of.name == declared.order_by
        ),
        0,
    )
    indices = dict(zip(evaluator.labels(axis), evaluator.indices([axis]), strict=True))
    together = Grid(grid.title, [Cell(locale("No."), numeric=True), *grid.header], key_columns=grid.key_columns + 1)
    single: dict[object, list[list[Cell]]] = {}
    for row, at in zip(grid.rows, grid.places, strict=True):
        number, description = locale.described.get((result.standard.id, axis, at[axis]), ("", at[axis]))
        key = value_cell(locale, result, declared.twins_by, indices[at[axis]]).text if declared.twins_by else number
        identity = (key, *(cell.text for column, cell in enumerate(row) if column not in (0, place)))
        twin = next(
            (each for each in single.get(identity, []) if not place or each[place + 1].text != row[place].text), None
        )
        if twin is None:
            together.add([Cell(number, numeric=True), Cell("" if description == number else description), *row[1:]], at)
            single.setdefault(identity, []).append(together.rows[-1])
            continue
        single[identity].remove(twin)
        twin[0] = replace(twin[0], text=f"{twin[0].text}, {number}")
        twin[1] = replace(twin[1], text=_for_both(twin[1].text, "" if description == number else description))
        if place:
            twin[place + 1] = replace(twin[place + 1], text=f"{twin[place + 1].text}; {row[place].text}")
    return together
