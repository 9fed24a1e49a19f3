"""A sheet or a two-way grid as the rows that a standard would list: the keys, and then the entries."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from ...documents.diagnostics import Faults, Location, fault
from ...documents.nodes import Items, Text, location_of, text_at
from ...documents.spreadsheets.headers import folded, is_notes, match_headers, split_header
from ...documents.spreadsheets.sheets import read_grid, read_sheet
from ...documents.spreadsheets.totals import total_rows
from ...expressions.quantities import is_bare_number
from ...expressions.units import properly_spelt
from ..model.lookup_tables import Column, Table
from .bands import is_word_for_an_end, with_unit

DASHES = ("-", "–", "—", "−", "--")  # what a printed table has in place of an entry


class _Heading(NamedTuple):
    """What a header names."""

    column: Column
    end: str = ""  # where a band stands in two columns, the words for this one's end, such as "over"
    unit: str = ""

    def text(self, cell: str | None) -> str:
        if cell in (None, "null") or (self.end and cell in DASHES):
            return ""
        if self.column.match == "band" and not self.end:
            return with_unit(str(cell), self.unit)
        return f"{self.end} {cell} {self.unit if is_bare_number(str(cell)) else ''}".strip()


def _heading(header: str, unit: str, columns: Sequence[Column]) -> _Heading | None:
    by_name = {column.name: column for column in columns}
    if name := match_headers([header], by_name).get(header):
        return _Heading(by_name[name], "", properly_spelt(unit, by_name[name].unit))
    banded = [column for column in columns if column.match == "band"]
    for column in banded:
        end = re.sub(rf"^{column.name}(?:[ _,]+|(?=\W))", "", header, flags=re.IGNORECASE).replace("_", " ")
        if is_word_for_an_end(end) and (len(banded) == 1 or len(end) < len(header)):
            return _Heading(column, end, properly_spelt(unit, column.unit))
    return None


def _entry(columns: Sequence[Column], cells: Sequence[tuple[_Heading, str | None]], where: Location) -> Items:
    entry = Items()
    entry.location = where
    for column in columns:
        own = [(heading, cell) for heading, cell in cells if heading.column is column]
        text = " ".join(filter(None, (heading.text(cell) for heading, cell in own)))
        entry.append(text_at(text, location_of(own[0][1], where)) if text else None)
    return entry


def _is_named_twice(headings: Sequence[_Heading]) -> bool:
    return any(not each.end and sum(each.column is other.column for other in headings) > 1 for each in headings)


def rows_of_sheet(table: Table, path: Path) -> Iterator[Items]:
    """The header names the keys and the columns. An empty cell is a null."""
    columns = (*table.keys, *table.columns)

    def has_bands(header: str) -> bool:
        heading = _heading(header, "", columns)
        return heading is not None and heading.column.match == "band"

    sheet = read_sheet(path, lambda header: _heading(header, "", columns) is not None, has_bands)
    table.warnings.extend(sheet.warnings)
    headings = {header: found for header, unit in sheet.units.items() if (found := _heading(header, unit, columns))}
    named = [heading.column for heading in headings.values()]
    problems = [f"unknown column '{each}'" for each in sheet.columns if each not in headings and not is_notes(each)]
    problems += [f"the column '{each.name}' is missing" for each in columns if each not in named]
    problems += ["two columns stand for one key"] * _is_named_twice(list(headings.values()))
    if problems:
        hint = f"The header needs {', '.join(each.name for each in columns)}. A two-way table goes under 'grid'."
        raise fault("table", problems[0], sheet.header, table.name, hint)
    text_keys = [name for name, each in headings.items() if each.column in table.keys and each.column.kind == "text"]
    Faults([*(each for row in sheet.rows for each in row.faults), *total_rows(sheet, text_keys)]).raise_any()
    for row in sheet.with_units_for({header: each.column.unit for header, each in headings.items()}).rows:
        yield _entry(columns, [(each, row.cells.get(header)) for header, each in headings.items()], row.cells.location)


def rows_of_grid(table: Table, grid: Path | Sequence[Items]) -> Iterator[Items]:
    """One key runs across the first line, and the others down the first columns. Each further cell is one row."""
    if len(table.keys) < 2 or len(table.columns) != 1:
        hint = "List its rows under 'rows', or give each column a table of its own."
        raise fault("table", "a grid needs two or more keys and one column", table.location, table.name, hint)
    names = [folded(key.name) for key in table.keys]
    if isinstance(grid, Path):
        grid, warnings = read_grid(grid, lambda cell: folded(cell) in names)
        table.warnings.extend(warnings)
    top, *lines = grid
    faults = Faults()
    for line in (line for line in grid if line.split_number):
        # If every row splits alike, the grid would merely have one more column.
        message = f"'{line.split_number}' is read as two cells, because it stands inside […]"
        hint = "Write decimals with a point, and a space after each comma between cells."
        faults.add("decimal-comma", message, line.location, table.name, hint)
    faults.raise_any()
    down, across = _keys_of_grid(table, top)
    for line in (line for line in lines if len(line) != len(top)):
        message = f"the row has {len(line)} cell(s), but the first row of the grid has {len(top)}"
        hint = "Write a dash where the table has no entry, and decimals with a point."
        faults.add("table", message, line.location, table.name, hint)
    faults.raise_any()
    entries = _Heading(table.columns[0])
    for line in lines:
        for key, cell in zip(top[len(down) :], line[len(down) :], strict=True):
            cells = [*zip(down, line, strict=False), (across, key), (entries, None if cell in DASHES else cell)]
            yield _entry((*table.keys, *table.columns), cells, line.location)


def _keys_of_grid(table: Table, top: Items) -> tuple[list[_Heading], _Heading]:
    """The keys that run down, and the one that runs across. The corner names them, so that none is swapped."""

    def heading(text: str) -> _Heading | None:
        column = split_header(text.strip())
        return _heading(column.header, column.unit, table.keys)

    down: list[_Heading] = []
    across = None
    for cell in top:
        # The corner of a printed table may name both keys, as in d \ r.
        own, *others = re.split(r"\\|/(?![^\[(]*[\])])", cell or "", maxsplit=1)
        if across or not (found := heading(own)) or (others and not (across := heading(others[0]))):
            break
        down.append(found)
    left = [key for key in table.keys if all(key is not each.column for each in down)]
    if len(left) != 1 or _is_named_twice(down) or (across and across.column is not left[0]):
        corner = ", ".join(key.name for key in table.keys[:-1])
        hint = f"Start the first row with {corner}, and go on with the values of {table.keys[-1].name}."
        raise fault("table", "the grid's corner must name the keys that run down", top.location, table.name, hint)
    if len(top) == len(down) or not all(isinstance(cell, Text) and cell for cell in top):
        message = f"a column of the grid has no value of {left[0].name} above it"
        raise fault("table", message, top.location, table.name, "Give every column one in the first row.")
    return down, across or _Heading(left[0])
