"""CSV and XLSX tables to rows of text, with the units from their headers."""

from __future__ import annotations

import csv
import io
import re
import warnings
import zipfile
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .. import limits
from .diagnostics import Diagnostic, Location, RailcalcError, fault
from .files import SHEET_SUFFIXES, read_bytes, read_text
from .nodes import Block, text_at

_HEADER = re.compile(r"(?P<key>.*?)\s*(?:\[(?P<unit>[^\[\]]*)\]|\((?P<round>[^()]*)\))?", re.DOTALL)
_BARE_NUMBER = re.compile(r"[-+−]?[0-9.,\s'’]+([eE][-+]?[0-9]+)?")
_THREE_DECIMALS = r"[-+−]?[1-9][0-9]{{0,2}}[{}][0-9]{{3}}"
_NO_RESULT = "\0"

Line = tuple[int, list[str]]


@dataclass(frozen=True)
class SheetRow:
    cells: Block  # by column key, each with its column's unit; empty cells are left out
    faults: tuple[Diagnostic, ...]


@dataclass(frozen=True)
class Sheet:
    header: Location
    columns: tuple[str, ...]
    rows: tuple[SheetRow, ...]


def read_sheet(path: Path) -> Sheet:
    file = str(path)
    if path.suffix.lower() not in (*SHEET_SUFFIXES, ".txt"):
        raise fault("file", "this is not a table file", Location(file), mend="Save it as .csv or .xlsx.")
    lines, delimiter = (_workbook_lines(path), "") if path.suffix.lower() == ".xlsx" else _text_lines(path)
    start = _header_index(lines)
    if start >= len(lines) - 1:
        raise fault("table", "the table has no rows", Location(file), mend="Give a header and at least one row.")
    header = Location(file, lines[start][0])
    columns = [_column(cell) for cell in lines[start][1]]
    if {"Name", "NAME"} & {key for key, _ in columns}:
        columns = [(key.lower(), unit) for key, unit in columns]
    for key, times in Counter(key for key, _ in columns if key).items():
        if times > 1:
            raise fault("duplicate-key", "two columns have this header", header, key, "Keep one of the two.")
    body = [line for line in lines[start + 1 :] if line[1] != lines[start][1]]
    decimal_comma = delimiter in (";", "\t") and any(_shows_decimal_comma(c) for _, cells in body for c in cells)
    rows = tuple(_row(cells, columns, Location(file, number), decimal_comma) for number, cells in body)
    return Sheet(header, tuple(key for key, _ in columns if key), rows)


def _column(cell: str) -> tuple[str, str]:
    match = _HEADER.fullmatch(cell[: limits.QUANTITY_LENGTH])
    assert match is not None
    unit = (match["unit"] or match["round"] or "").strip()
    return match["key"], "" if unit in ("-", "1") else unit


def _header_index(lines: list[Line]) -> int:
    """Skip a title: leading lines that fill one cell of a wider table, or prose above a single column."""
    filled = [sum(map(bool, cells)) for _, cells in lines[:20]]
    for index, (_, cells) in enumerate(lines[:20]):
        texts = [_column(cell)[0] for cell in cells if cell]
        key_like = [re.fullmatch(r"[A-Za-z_]\w*(\.\w.*)?", text) for text in texts]
        if any(match and match[1] for match in key_like):
            return index
        if all(key_like) and (len(texts) > 1 or max(filled) == 1) and index + 1 < len(lines):
            below = [_column(cell)[0] for cell in lines[index + 1][1]]
            if len(texts) > 1 or not re.match(r"[A-Za-z_]\w*\.\w", below[0]):
                return index
    return next((index for index, count in enumerate(filled) if count > 1), 0)


def _shows_decimal_comma(cell: str) -> bool:
    return bool(re.fullmatch(r"[-+−]?[0-9\s]+,[0-9]+", cell)) and not re.fullmatch(_THREE_DECIMALS.format(","), cell)


def _row(cells: list[str], columns: list[tuple[str, str]], where: Location, decimal_comma: bool) -> SheetRow:
    block, faults = Block(where), []
    for index, cell in enumerate(cells):
        key, unit = columns[index] if index < len(columns) else ("", "")
        if not cell:
            continue
        if not key:
            mend = "Give the column a header. If a decimal comma split a number, use a point or semicolons."
            faults.append(Diagnostic("table", f"the cell '{cell[:40]}' has no header", where, "", mend))
        elif cell == _NO_RESULT:
            mend = "Recalculate and save the workbook, or type the value."
            faults.append(Diagnostic("table", "the cell holds a formula with no stored result", where, key, mend))
        elif decimal_comma and re.fullmatch(_THREE_DECIMALS.format("."), cell) and key != "name":
            message = f"'{cell}' is ambiguous in a table with decimal commas"
            mend = f"Write {cell.replace('.', '')} or {cell.replace('.', ',')}."
            faults.append(Diagnostic("value", message, where, key, mend))
        else:
            if decimal_comma and re.fullmatch(_THREE_DECIMALS.format(","), cell) and key != "name":
                cell = cell.replace(",", ".")
            block.put(key, text_at(f"{cell} {unit}" if unit and _BARE_NUMBER.fullmatch(cell) else cell, where), where)
    named = max((index + 1 for index, (key, _) in enumerate(columns) if key), default=0)
    if len(cells) < named:
        message = f"the row has {len(cells)} cell(s), but the header has {named}"
        faults.append(Diagnostic("table", message, where, "", "Give every column a cell, even an empty one."))
    return SheetRow(block, tuple(faults))


def _filled(lines: Iterable[Line], file: str) -> list[Line]:
    kept, size = [], 0
    for number, cells in lines:
        size += len(cells)
        if number > limits.TABLE_ROWS or len(cells) > limits.TABLE_COLUMNS or size > limits.TABLE_CELLS:
            sizes = f"{limits.TABLE_ROWS} rows, {limits.TABLE_COLUMNS} columns or {limits.TABLE_CELLS} cells"
            raise fault("limit", f"the table is past the limit of {sizes}", Location(file, number), mend="Split it.")
        if any(cells := [cell.strip() for cell in cells]):
            kept.append((number, cells))
    return kept


def _text_lines(path: Path) -> tuple[list[Line], str]:
    text = read_text(path, limits.TABLE_BYTES)
    if declared := re.match(r'"?sep=(.)"?\n', text):
        delimiter, text = declared[1], text[declared.end() - 1 :]
    else:
        delimiter = _delimiter(text)
    try:
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
        return _filled(((reader.line_num, cells) for cells in reader), str(path)), delimiter
    except (csv.Error, ValueError) as error:
        raise fault("table", f"cannot read the table: {error}", Location(str(path)), mend="Check the quotes.") from None


def _delimiter(text: str) -> str:
    lines = [line for line in re.sub(r'"[^"]*"', "", text[:20_000]).split("\n")[:40] if line.strip()]
    for mark in ";\t|":
        if sum(mark in line for line in lines) >= 2:
            return mark
    # A single column has no commas in its header, and any below it are decimal commas.
    header = next((line for line in lines if re.match(r"[A-Za-z_]\w*\.\w", line)), ",")
    return "," if "," in header else ";"


def _workbook_lines(path: Path) -> list[Line]:
    import openpyxl

    content = read_bytes(path, limits.TABLE_BYTES)
    where = Location(str(path))
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > 2 * limits.TABLE_BYTES:
                raise fault("limit", "the workbook unpacks to more than the size limit", where, mend="Split it.")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            books = [openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=v) for v in (True, False)]
            for pair in zip(books[0].worksheets, books[1].worksheets, strict=True):
                if pair[0].sheet_state == "visible" and (lines := _filled(_sheet_lines(*pair), str(path))):
                    width = max(len(cells) for _, cells in lines)
                    return [(number, cells + [""] * (width - len(cells))) for number, cells in lines]
    except RailcalcError:
        raise
    except Exception:  # openpyxl lets errors of every kind out of a damaged file
        raise fault("table", "cannot read the workbook", where, mend="Save it again as .xlsx or .csv.") from None
    return []


def _sheet_lines(values: Any, formulas: Any) -> Iterable[Line]:
    values.reset_dimensions()
    formulas.reset_dimensions()
    for number, (stored, typed) in enumerate(zip(values.iter_rows(), formulas.iter_rows(), strict=True), 1):
        yield number, [_cell_text(cell, source.value) for cell, source in zip(stored, typed, strict=True)]


def _cell_text(cell: Any, typed: Any) -> str:
    if cell.value is None:
        return "" if typed is None or cell.data_type == "str" else _NO_RESULT
    if isinstance(cell.value, int | float) and "%" in (cell.number_format or ""):
        return f"{cell.value * 100:.15g} %"
    return str(cell.value)
