"""A block of cells from a spreadsheet as the rows of a list, read as a table file would be."""

from __future__ import annotations

from pathlib import Path

from ..documents.diagnostics import NOWHERE, Faults, fault
from ..documents.files import normalised
from ..documents.spreadsheets.delimited import parse_delimited
from ..documents.spreadsheets.headers import folded, is_notes, is_unit, read_columns
from ..documents.spreadsheets.sheets import sheet_of
from ..documents.spreadsheets.totals import total_rows
from ..documents.table_lines import Line, TableFile
from ..expressions.errors import one_of
from ..expressions.quantities import is_bare_number
from ..expressions.units import parse_unit
from .drafts import Json, request_field
from .workspace import RequestContext

_PASTED = "the pasted cells"


def paste(_context: RequestContext, request: Json) -> Json:
    """`columns` are all those of the list, and `onto` the keys of those on screen, from the cell that has the focus.

    Under a header, cells go to the columns that it names; without one, to those that they are pasted onto.
    """
    columns = {".".join(each["keys"]): each for each in request_field(request, "columns", list)}
    text = normalised(request_field(request, "text", str))
    lines = parse_delimited(text, "\t", _PASTED).lines
    if not lines:
        return {"rows": [], "has_header": False}
    spellings = {
        folded(each[name]): key for key, each in columns.items() for name in ("title", "name") if each.get(name)
    }
    spellings |= {folded(key): key for key in columns}
    has_header = _is_header(lines, spellings)
    if not has_header:
        lines = _under_a_header(lines, request_field(request, "onto", list))
    sheet = sheet_of(TableFile(lines, "\t"), 0, Path(_PASTED))
    keys = {header: spellings.get(folded(header), "") for header in sheet.columns}
    faults = Faults(each for row in sheet.rows for each in row.faults)
    for header in (header for header, key in keys.items() if not key and not is_notes(header)):
        faults.add("unknown-key", "unknown column", sheet.header, header, one_of(header, columns))
    if len(known := list(filter(None, keys.values()))) > len(set(known)):
        faults.add(
            "duplicate-key", "two pasted columns are for the same input", sheet.header, hint="Copy only one of the two."
        )
    faults += total_rows(sheet, [header for header, key in keys.items() if key and columns[key].get("is_label")])
    faults.raise_any()
    units = {header: columns[key]["unit"] for header, key in keys.items() if key}
    sheet = sheet.with_units_for({header: parse_unit(unit) for header, unit in units.items() if is_unit(unit)})
    rows = [
        {key: _with_unit(row.cells.get(header, ""), columns[key]["unit"]) for header, key in keys.items() if key}
        for row in sheet.rows
    ]
    return {"rows": rows, "has_header": has_header}


def _is_header(lines: list[Line], spellings: dict[str, str]) -> bool:
    cells = [cell for cell in lines[0].cells if cell]
    if len(lines) < 2 or any(map(is_bare_number, cells)) or len(set(cells)) < len(cells):
        return False
    headers = [column.header for column in read_columns(Line(0, cells), NOWHERE)]
    return 2 * sum(folded(header) in spellings for header in headers) > len(headers)


def _under_a_header(lines: list[Line], onto: list[str]) -> list[Line]:
    """Add a header to pasted cells. An empty line is refused, since the cells below it would move up a row."""
    width = max(place + 1 for line in lines for place, cell in enumerate(line.cells) if cell)
    if width > len(onto):
        message = f"{width} columns were pasted where the list has {len(onto)}"
        raise fault("table", message, hint="Start further left, show more columns, or copy the header too.")
    if lines[-1].number != len(lines) and not any("\n" in cell for line in lines for cell in line.cells):
        raise fault(
            "table",
            "the pasted cells have an empty row among them",
            hint="Paste the rows above and below the empty row separately.",
        )
    return [Line(0, onto[:width]), *(Line(each.number, [*each.cells, *[""] * width][:width]) for each in lines)]


def _with_unit(cell: str, unit: str) -> str:
    """A bare number is in the unit that stands above its column."""
    return f"{cell} {unit}" if unit and is_bare_number(cell) else str(cell)
