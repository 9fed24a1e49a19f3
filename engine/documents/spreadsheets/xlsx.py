"""One sheet of an XLSX workbook to lines, with a warning for whatever the user cannot see in it."""

from __future__ import annotations

import io
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.utils.cell import get_column_letter

from ... import limits
from ...expressions.errors import one_of, shorten
from ..diagnostics import Diagnostic, Location, RailcalcError, fault
from ..files import read_bytes
from ..table_lines import NO_RESULT, Area, Line, TableFile, filled_lines, listed, table_warning
from .xlsx_cells import adds_up_rows, cell_text
from .xlsx_layout import Layout, area_of, has_data, read_layout, was_calculated


def read_workbook(path: Path, sheet_name: str) -> TableFile:
    """Read the sheet of this name, or else the only visible one that has data."""
    content, where = read_bytes(path, limits.TABLE_BYTES), Location(str(path))
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > 2 * limits.TABLE_BYTES:
                raise fault(
                    "limit",
                    "the unpacked workbook is larger than the size limit",
                    where,
                    hint="Copy the table into a workbook of its own.",
                )
            calculated = was_calculated(archive)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return _read(content, path, sheet_name, calculated)
    except RailcalcError:
        raise
    except Exception:  # openpyxl lets errors of every kind out of a damaged file
        raise fault("table", "cannot read the workbook", where, hint="Save it again as .xlsx or .csv.") from None


def _read(content: bytes, path: Path, sheet_name: str, calculated: bool) -> TableFile:
    values = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
    formulas = openpyxl.load_workbook(io.BytesIO(content), read_only=True)
    sheet = _named_sheet(values, path, sheet_name) if sheet_name else _only_sheet(values, path)
    reader = _LineReader(calculated)
    lines = filled_lines(reader.lines(sheet, formulas[sheet.title]), str(path))
    width = max((len(line.cells) for line in lines), default=0)
    for line in lines:
        line.cells.extend([""] * (width - len(line.cells)))

    layout = read_layout(sheet)
    name = f"{path.name}#{sheet.title}" if sheet_name else path.name
    found = [*_hidden_sheets(values, sheet, path.name), *_hidden_cells(lines, layout, name)]
    if reader.doubtful_results:
        message = f"the results stored for {listed(reader.doubtful_results)} were read, but may be out of date"
        found.append(table_warning("stored-results", name, message, "Recalculate and save the workbook."))
    return TableFile(lines, merged=tuple(layout.merged), warnings=tuple(found))


def _named_sheet(book: Any, path: Path, name: str) -> Any:
    for sheet in book.worksheets:
        if sheet.title.strip().casefold() == name.casefold():
            return sheet
    hint = one_of(name, [sheet.title for sheet in book.worksheets])
    raise fault("table", f"the workbook has no sheet '{shorten(name)}'", Location(str(path)), hint=hint)


def _only_sheet(book: Any, path: Path) -> Any:
    filled = [sheet for sheet in book.worksheets if has_data(sheet)]
    visible = [sheet for sheet in filled if sheet.sheet_state == "visible"]
    if len(visible) == 1 or not filled:
        return (visible or book.worksheets)[0]
    titles = [sheet.title for sheet in visible or filled]
    cause = "several sheets have data" if visible else "only hidden sheets have data"
    hint = f"Name the sheet to read, like {path.name}#{titles[0]}."
    raise fault("table", f"{cause}: {listed(map(repr, titles))}", Location(str(path)), hint=hint)


def _hidden_sheets(book: Any, chosen: Any, name: str) -> Iterator[Diagnostic]:
    for sheet in book.worksheets:
        if sheet is not chosen and sheet.sheet_state != "visible" and has_data(sheet):
            message = f"the hidden sheet '{sheet.title}' has data, and was not read"
            yield table_warning(
                "hidden-sheet",
                name,
                message,
                "Delete that sheet. If its values are needed, move them into the table first.",
            )


def _hidden_cells(lines: list[Line], layout: Layout, name: str) -> Iterator[Diagnostic]:
    rows = [str(line.number) for line in lines if line.number in layout.hidden_rows]
    filled = sorted({index for line in lines for index, cell in enumerate(line.cells) if cell})
    columns = [get_column_letter(i + 1) for i in filled if any(i in span for span in layout.hidden_columns)]
    for noun, hidden in (("row", rows), ("column", columns)):
        if hidden:
            subject = f"{noun}s {listed(hidden)} were" if len(hidden) > 1 else f"{noun} {hidden[0]} was"
            hint = f"Unhide the {noun}s that are needed, and delete the others."
            yield table_warning(f"hidden-{noun}s", name, f"the hidden {subject} read like the others", hint)


class _LineReader:
    """Reads stored values beside their formulas, to tell a result from a placeholder."""

    def __init__(self, calculated: bool) -> None:
        self.calculated = calculated
        self.doubtful_results: list[str] = []
        self.array_ends: dict[int, int] = {}  # by column: the last row that an array formula fills

    def lines(self, values: Any, formulas: Any) -> Iterator[Line]:
        values.reset_dimensions()
        formulas.reset_dimensions()
        for number, (stored, typed) in enumerate(zip(values.iter_rows(), formulas.iter_rows(), strict=True), 1):
            yield self.line(number, stored, typed)

    def line(self, number: int, stored: Any, typed: Any) -> Line:
        cells, shown_units, is_sum = [], {}, False
        for column, (cell, source) in enumerate(zip(stored, typed, strict=True)):
            text, shown = cell_text(cell)
            if source.data_type == "f":
                formula = getattr(source.value, "text", source.value)
                is_sum = is_sum or adds_up_rows(str(formula), number, column)
                if hasattr(source.value, "ref"):
                    self.note_array(area_of(source.value.ref))
            if source.data_type == "f" or number <= self.array_ends.get(column, 0):
                text = text if self.has_result(cell) else NO_RESULT
            cells.append(text)
            if shown:
                shown_units[column] = shown
        return Line(number, cells, is_sum, shown_units)

    def note_array(self, area: Area) -> None:
        # Only the first cell of an array holds the formula.
        for column in range(area.left, min(area.right + 1, limits.TABLE_COLUMNS)):
            self.array_ends[column] = area.bottom

    def has_result(self, cell: Any) -> bool:
        if self.calculated:
            return cell.value is not None or cell.data_type == "str"
        if cell.value in (None, "", 0, "0"):
            return False
        self.doubtful_results.append(cell.coordinate)
        return True
