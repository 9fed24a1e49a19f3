"""Read a table, with its rows from the standard's file or from a sheet beside it, and an overlay's changes to one."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ... import limits
from ...documents.diagnostics import Faults, Location, fault, located
from ...documents.nodes import Block, Items, Text, location_of
from ...documents.spreadsheets.headers import folded, is_notes, match_headers
from ...documents.spreadsheets.sheets import read_sheet
from ...documents.spreadsheets.totals import total_rows
from ...expressions.errors import TextError, one_of
from ...expressions.quantities import is_bare_number
from ...expressions.tree import UNLIMITED, Scalar
from ...expressions.units import parse_unit
from ..model.lookup_tables import INTERPOLATED, Column, Row, Span, Table
from ..model.provenance import Source, read_source, read_words
from .table_segments import segments_of

Locate = Callable[[Text], Path]  # finds a file that the standard names, and counts it among the standard's files
ROW_CHANGES = ("replace_rows", "add_rows")


def read_table(name: str, node: Block, where: Location, locate: Locate) -> Table:
    with located("table", where, name):
        if any(key not in node for key in ("keys", "columns", "rows")) or any(key in node for key in ROW_CHANGES):
            hint = "An overlay may instead change a table of its base with only 'add_rows' or 'replace_rows'."
            raise TextError("a table needs 'keys', 'columns' and 'rows'", hint)
        keys, columns = (tuple(_column(*item) for item in node[part].items()) for part in ("keys", "columns"))
        if sum(key.match != "exact" for key in keys) > limits.RANGED_KEYS:
            message = f"more than the limit of {limits.RANGED_KEYS} banded or interpolated keys"
            raise TextError(message, "Split the table in two.")
        if any(key.match in INTERPOLATED for key in keys) and any(column.kind != "number" for column in columns):
            raise TextError("only numbers can be interpolated", "Move the other columns to a table of their own.")
    title, outside, source = (
        read_words(node.get("title")),
        read_words(node.get("outside")),
        read_source(node.get("source")),
    )
    empty = Table(name, title, keys, columns, (), (), source, where, outside)
    return _with_rows(empty, _rows(empty, node["rows"], source, locate))


def with_changed_rows(table: Table, node: Block, locate: Locate) -> tuple[Table, list[Row]]:
    """The table after an overlay's changes, and the rows that the overlay wrote."""
    if stray := [key for key in node if key not in (*ROW_CHANGES, "source")]:
        raise TextError(f"'{stray[0]}' cannot stand beside a change of rows", "Remove it, or restate the whole table.")
    # Without a source of its own, a row would be read as that of the formula which looks it up.
    source = read_source(node.get("source")) or Source("", "an overlay's row without a source", "unverified")
    rows = {row.keys: row for row in table.rows}
    written: dict[object, Row] = {}
    for change in (key for key in ROW_CHANGES if key in node):
        for row in _rows(table, node[change], source, locate):
            if row.keys in written or (change == "add_rows" and _stands_firm(rows.get(row.keys))):
                hint = "Write each row once, and one that the table has already under 'replace_rows'."
                raise fault("table-overlap", f"there is a row ({row.label}) already", row.location, table.name, hint)
            if change == "replace_rows" and row.keys not in rows:
                hint = (
                    f"{one_of(row.label, (f'({each.label})' for each in table.rows))} A new row goes under 'add_rows'."
                )
                raise fault("table", f"there is no row ({row.label}) to replace", row.location, table.name, hint)
            rows[row.keys] = written[row.keys] = row
    return _with_rows(table, list(rows.values())), list(written.values())


def _stands_firm(row: Row | None) -> bool:
    """An unverified row gives way to an added one, which may be older than it: a later release can gain such rows."""
    return row is not None and not (row.source and row.source.basis == "unverified")


def _with_rows(table: Table, rows: Sequence[Row]) -> Table:
    _require_length(table, len(rows))
    return replace(table, rows=tuple(rows), segments=segments_of(table.name, table.keys, rows))


def _require_length(table: Table, length: int) -> None:
    if length > limits.STANDARD_TABLE_ROWS:
        message = f"the table has more than the limit of {limits.STANDARD_TABLE_ROWS} rows"
        raise fault("limit", message, table.location, table.name, "Use fewer, and interpolate between them.")


def _rows(table: Table, entries: Any, source: Source | None, locate: Locate) -> list[Row]:
    if isinstance(entries, Text):
        entries = list(_entries_of_sheet(table, locate(entries)))
    _require_length(table, len(entries))
    faults, rows = Faults(), []
    for entry in entries:
        with faults.catching("table", location_of(entry), table.name):
            rows.append(_row(entry, table, source))
    faults.raise_any()
    return rows


def _entries_of_sheet(table: Table, path: Path) -> Iterator[Items]:
    """Each row as the standard would list it. An empty cell is a null."""
    declared = {column.name: column for column in (*table.keys, *table.columns)}
    sheet = read_sheet(path, lambda header: folded(header) in map(folded, declared))
    _require_length(table, len(sheet.rows))
    headers = {name: header for header, name in match_headers(sheet.columns, declared).items()}
    unknown = [header for header in sheet.columns if header not in headers.values() and not is_notes(header)]
    if unknown or len(headers) < len(declared):
        lacking = [name for name in declared if name not in headers]
        message = f"unknown column '{unknown[0]}'" if unknown else f"the column '{lacking[0]}' is missing"
        raise fault("table", message, sheet.header, table.name, f"The header needs {', '.join(declared)}.")
    text_keys = [headers[key.name] for key in table.keys if key.kind == "text"]
    Faults([*(each for row in sheet.rows for each in row.faults), *total_rows(sheet, text_keys)]).raise_any()
    for row in sheet.rows:
        entry = Items(_in_unit(row.cells.get(headers[name]), sheet.units[headers[name]]) for name in declared)
        entry.location = row.cells.location
        yield entry


def _in_unit(cell: str | None, unit: str) -> str | None:
    """A sheet gives its column's unit to a bare number, but does not know a band."""
    if cell in (None, "null"):
        return None
    ends = [end.strip() for end in str(cell).split("..")]
    return "..".join(f"{end} {unit}".strip() if is_bare_number(end) else end for end in ends)


def _column(name: str, node: Any) -> Column:
    if isinstance(node, dict):
        return Column(name, "number", parse_unit(node.get("unit", "")), str(node.get("match", "exact")))
    if node in ("text", "boolean", "number"):
        return Column(name, str(node))
    return Column(name, "number", parse_unit(node))


def _row(entry: Any, table: Table, source: Source | None) -> Row:
    keys, columns = table.keys, table.columns
    written = entry["row"] if isinstance(entry, dict) else entry
    if len(written) != len(keys) + len(columns) or None in written[: len(keys)]:
        raise TextError(
            f"the row has {len(written)} cell(s), but needs {len(keys)} key(s) and {len(columns)} column(s)",
            "Give every key. Write null for a column without an entry, and decimals with a point.",
        )
    exact = tuple(keys[position].parse(written[position]) for position in table.exact)
    spans = tuple(_span(keys[position], written[position]) for position in table.ranged)
    cells = tuple(_cell(table, column, text) for column, text in zip(columns, written[len(keys) :], strict=True))
    label = ", ".join(_key_as_written(key, text) for key, text in zip(keys, written, strict=False))
    own = read_source(entry.get("source")) if isinstance(entry, dict) else None
    return Row(exact, spans, cells, label, own or source, location_of(entry))


def _key_as_written(key: Column, text: str) -> str:
    lacks_unit = is_bare_number(text.rstrip(". ").rpartition("..")[2])
    return f"{text} {key.unit.pretty}".strip() if lacks_unit else text.strip()


def _cell(table: Table, column: Column, text: str | None) -> Scalar | None:
    if column.kind == "number" and text == "unlimited":
        if table.interpolated:
            raise TextError("'unlimited' cannot be interpolated", "Give a number, or decide it in a case.")
        return UNLIMITED
    return None if text is None else column.parse(text)


def _span(key: Column, text: str) -> Span:
    if key.match != "band":
        point = float(key.parse(text))
        if key.match == "log" and point <= 0:
            raise TextError("a logarithmic key must be above zero", "Correct the row.")
        return point, point
    start, dots, end = (part.strip() for part in text.partition(".."))
    if not dots:
        start = end = "0"
    low, high = float(key.parse(start)) if start else -math.inf, float(key.parse(end)) if end else math.inf
    if low >= high:
        raise TextError(f"'{text}' is not a band", "Write LOW..HIGH, ..HIGH or LOW..")
    return low, high
