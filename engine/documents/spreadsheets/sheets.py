"""CSV and XLSX tables to rows of text, with the units from their headers."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Container, Mapping, Sequence
from itertools import dropwhile
from pathlib import Path
from typing import NamedTuple

from ... import limits
from ...expressions.quantities import is_bare_number
from ...expressions.units import Unit, properly_spelt
from ..diagnostics import Diagnostic, Faults, Location, RailcalcError, fault
from ..files import SHEET_SUFFIXES, split_sheet_name
from ..nodes import Block, Items, text_at
from ..table_lines import NO_RESULT, Area, Line, TableFile, too_large
from .delimited import read_delimited
from .headers import SheetColumn, header_index, is_same_unit, is_unit, is_units_row, read_columns, with_units

_THREE_DECIMALS = r"[-+−ØøR⌀]?[1-9][0-9]{{0,2}}[{}][0-9]{{3}}"
_AMONG_WORDS = rf"(?<![\d,])(?<!\d\.){_THREE_DECIMALS}(?![\d,])"  # such a number in a band
_GIVE_A_HEADER = (
    "Give the column a header. If a decimal comma has split a number in two, write it with a point, or separate "
    "the columns with semicolons."
)


class SheetRow(NamedTuple):
    cells: Block  # by header, each with its column's unit; empty cells are left out
    faults: tuple[Diagnostic, ...]
    is_sum: bool = False  # whether a formula in it adds up other rows


class Sheet(NamedTuple):
    name: str  # the file's base name, and the sheet's if one was named
    header: Location
    units: Mapping[str, str]  # by header, in the order of the columns
    rows: tuple[SheetRow, ...]
    delimiter: str
    warnings: tuple[Diagnostic, ...]

    @property
    def columns(self) -> tuple[str, ...]:
        return tuple(self.units)

    def with_units_for(self, wanted: Mapping[str, Unit]) -> Sheet:
        """The sheet with units in capitals properly spelt. `wanted` has the unit of each header's key."""
        spelt = {header: properly_spelt(self.units[header], unit) for header, unit in wanted.items()}
        changed = {header: unit for header, unit in spelt.items() if unit != self.units[header]}
        if not changed:
            return self
        rows = []
        for row in self.rows:
            cells = Block(row.cells.location)
            for header, cell in row.cells.items():
                if header in changed and (number := cell.removesuffix(f" {self.units[header]}")) != cell:
                    cell = text_at(f"{number} {changed[header]}", cells.location)
                cells.put(header, cell, cells.location)
            rows.append(row._replace(cells=cells))
        return self._replace(units={**self.units, **changed}, rows=tuple(rows))


def read_sheet(reference: Path, is_key: Callable[[str], bool], has_bands: Callable[[str], bool] | None = None) -> Sheet:
    """Read a table file, or `book.xlsx#Sheet`. `is_key` recognises headers, which tells them from a title."""
    table = _read_file(reference)
    return sheet_of(table, header_index(table.lines, is_key), reference, has_bands)


def sheet_of(table: TableFile, start: int, reference: Path, has_bands: Callable[[str], bool] | None = None) -> Sheet:
    """`start` is the index of the header among the lines. `has_bands` tells the headers of cells like `over 1,5`."""
    file = str(reference)
    if start >= len(table.lines) - 1:
        raise _no_rows(file)
    header_line, *body = table.lines[start:]
    header = Location(file, header_line.number)
    columns = read_columns(header_line, header)
    _fill_merged_cells(body, table.merged, columns, header)
    repeated = [header_line.cells]  # a printed table has its header again on each page
    if is_units_row(body[0], columns, body[1:]):
        columns = with_units(columns, body[0], Location(file, body[0].number))
        repeated.append(body[0].cells)
    body = [line for line in body if line.cells not in repeated]
    if not body:
        raise _no_rows(file)
    _refuse_headless_columns(body, columns, header)
    decimal_comma = _has_decimal_commas(table, body)
    bands = {column.header for column in columns if has_bands and has_bands(column.header)}
    _refuse_thousands_points(table, body, [index for index, each in enumerate(columns) if each.header in bands], file)
    rows = tuple(_row(line, columns, Location(file, line.number), decimal_comma, bands) for line in body)
    units = {column.header: column.unit for column in columns if column.header}
    return Sheet(reference.name, header, units, rows, table.delimiter, table.warnings)


def read_grid(reference: Path, is_key: Callable[[str], bool]) -> tuple[list[Items], tuple[Diagnostic, ...]]:
    """The lines of a two-way table, whose first line holds values and no names. An empty cell is None.

    A title is skipped, and so is the name of a key above the first line. The warnings about the file come second.
    """
    table, file = _read_file(reference), str(reference)
    lines = list(dropwhile(lambda line: all(map(is_key, list(filter(None, line.cells))[1:])), table.lines))
    if len(lines) < 2:
        raise _no_rows(file)
    top = lines[0]
    width = max(number for number, cell in enumerate(top.cells, 1) if cell)
    columns = [SheetColumn(f"column {number + 1}") for number in range(width)]
    _fill_merged_cells(lines[1:], table.merged, columns, Location(file, top.number))
    _refuse_thousands_points(table, lines, range(width), file)
    margin = next(index for index in range(width) if any("".join(line.cells[index : index + 1]) for line in lines))
    decimal_comma, faults, grid = _has_decimal_commas(table, lines), Faults(), list[Items]()
    for line in (top, *(line for line in lines if line.cells != top.cells)):
        # With no header to give a unit, the one that a cell's format shows is the cell's own.
        shown = {index: unit for index, unit in line.shown_units.items() if is_unit(unit)}
        own = [SheetColumn(column.header, shown.get(index, "")) for index, column in enumerate(columns)]
        row = _row(line, own, Location(file, line.number), decimal_comma, {column.header for column in own})
        faults += row.faults
        grid.append(Items(row.cells.get(column.header) for column in columns[margin:]))
        grid[-1].location = row.cells.location
    faults.raise_any()
    return grid, table.warnings


def _no_rows(file: str) -> RailcalcError:
    return fault(
        "table",
        "the table has no rows",
        Location(file),
        hint="Put the headers in the first row, and at least one row of values under them.",
    )


def _read_file(reference: Path) -> TableFile:
    path, sheet_name = split_sheet_name(reference)
    if path.suffix.lower() == ".dxf":
        from ..drawings.dxf import read_drawing  # ezdxf is slow to load

        return read_drawing(path)
    if path.suffix.lower() not in (*SHEET_SUFFIXES, ".txt"):
        raise fault("file", "this is not a table file", Location(str(path)), hint="Save it as .csv or .xlsx.")
    if path.suffix.lower() != ".xlsx":
        return read_delimited(path)
    from .xlsx import read_workbook  # openpyxl is slow to load

    return read_workbook(path, sheet_name)


def _fill_merged_cells(
    body: list[Line], merged: tuple[Area, ...], columns: list[SheetColumn], header: Location
) -> None:
    """Give each cell of a merged range the value that the range shows, which only its first cell holds."""
    numbers, filled = [line.number for line in body], 0
    for area in merged:
        lines = body[bisect_left(numbers, area.top) : bisect_right(numbers, area.bottom)]
        if not lines or lines[0].number != area.top or area.left >= len(columns):
            continue
        covered = range(area.left, min(area.right + 1, len(columns)))
        filled += len(lines) * len(covered)
        if filled > limits.TABLE_CELLS:
            raise too_large(header)
        for line in lines:
            for index in covered:
                if columns[index].header:
                    line.cells[index] = lines[0].cells[area.left]


def _refuse_headless_columns(body: list[Line], columns: list[SheetColumn], header: Location) -> None:
    """Refuse a full column that has no header. A single stray cell is reported with its own row instead."""
    for index in range(min(len(line.cells) for line in body) if len(body) > 1 else 0):
        has_header = index < len(columns) and columns[index].header
        if not has_header and all(line.cells[index] for line in body):
            raise fault("table", f"column {index + 1} has no header", header, hint=_GIVE_A_HEADER)


def _has_decimal_commas(table: TableFile, lines: list[Line]) -> bool:
    return table.delimiter in (";", "\t") and any(_shows_decimal_comma(cell) for line in lines for cell in line.cells)


def _refuse_thousands_points(table: TableFile, lines: list[Line], band_columns: Sequence[int], file: str) -> None:
    """A band that ends at 1 instead of 1.000 picks another row unseen. So here any decimal comma at all counts."""
    cells = (cell for line in lines for cell in line.cells)
    if not band_columns or not any(re.search(r"\d,(?!\d{3}\b)\d|\b0,\d", cell) for cell in cells):
        return
    for line in lines:
        for cell in (line.cells[index] for index in band_columns if index < len(line.cells)):
            is_stored_number = not table.delimiter and is_bare_number(cell)
            if not is_stored_number and (ambiguous := re.search(_AMONG_WORDS.format(r"\."), cell)):
                raise RailcalcError([_ambiguous(ambiguous[0], Location(file, line.number), "")])


def _ambiguous(number: str, where: Location, header: str) -> Diagnostic:
    hint = f"Write {number.replace('.', '')} or {number.replace('.', ',')}."
    return Diagnostic("value", f"'{number}' is ambiguous in a table with decimal commas", where, header, hint)


def _shows_decimal_comma(cell: str) -> bool:
    return bool(re.fullmatch(r"[-+−]?[0-9\s]+,[0-9]+", cell)) and not re.fullmatch(_THREE_DECIMALS.format(","), cell)


def _row(
    line: Line, columns: list[SheetColumn], where: Location, decimal_comma: bool, bands: Container[str]
) -> SheetRow:
    block, faults = Block(where), []
    for index, cell in enumerate(line.cells):
        if not cell:
            continue
        column = columns[index] if index < len(columns) else SheetColumn("")
        marks_decimals = decimal_comma and column.header.casefold() != "name"
        if found := _cell_fault(cell, column, line.shown_units.get(index, ""), marks_decimals, where):
            faults.append(found)
            continue
        form = _AMONG_WORDS if column.header in bands else f"^{_THREE_DECIMALS}$"
        if marks_decimals:
            # Among words it gets a fourth decimal, so that the point cannot be taken for a thousands mark.
            cell = re.sub(form.format(","), lambda n: n[0].replace(",", ".") + ("" if n[0] == n.string else "0"), cell)
        text = f"{cell} {column.unit}" if column.unit and is_bare_number(cell) else cell
        block.put(column.header, text_at(text, where), where)
    named = max((index + 1 for index, column in enumerate(columns) if column.header), default=0)
    if len(line.cells) < named:
        message = f"the row has {len(line.cells)} cell(s), but the table has {named} columns"
        faults.append(Diagnostic("table", message, where, "", "Give every column a cell, even an empty one."))
    return SheetRow(block, tuple(faults), line.is_sum)


def _cell_fault(
    cell: str, column: SheetColumn, shown_unit: str, decimal_comma: bool, where: Location
) -> Diagnostic | None:
    if not column.header:
        return Diagnostic("table", f"the cell '{cell[:40]}' has no header", where, "", _GIVE_A_HEADER)
    if cell == NO_RESULT:
        hint = "Recalculate and save the workbook, or type the value."
        return Diagnostic("table", "the cell holds a formula with no stored result", where, column.header, hint)
    if decimal_comma and re.fullmatch(_THREE_DECIMALS.format("."), cell):
        return _ambiguous(cell, where, column.header)
    if shown_unit and is_unit(shown_unit) and is_unit(column.unit) and not is_same_unit(shown_unit, column.unit):
        message = f"the cell's format shows {shown_unit}, but its header says {column.unit}"
        return Diagnostic(
            "table",
            message,
            where,
            column.header,
            "Change the cell's number format or the header, so that both have the same unit.",
        )
    return None
