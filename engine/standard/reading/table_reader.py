"""Read a table, with its rows from the standard's file or from a sheet beside it, and an overlay's changes to one."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

from ... import limits
from ...documents.diagnostics import Diagnostic, Faults, Location, fault, located
from ...documents.nodes import Block, Text, location_of
from ...expressions.errors import TextError, one_of
from ...expressions.quantities import is_bare_number
from ...expressions.tree import UNLIMITED, Scalar
from ...expressions.units import parse_unit
from ..model.lookup_tables import INTERPOLATED, Band, Column, Row, Table
from ..model.provenance import Source, read_localised, read_source
from .bands import has_ends_in_two_units, label_of, read_band
from .table_layouts import DASHES, rows_of_grid, rows_of_sheet
from .table_segments import segments_of

Locate = Callable[[Text], Path]  # finds a file that the standard names, and counts it among the standard's files
ROW_CHANGES = ("replace_rows", "add_rows")


def read_table(name: str, node: Block, where: Location, locate: Locate) -> Table:
    with located("table", where, name):
        listings = [key for key in ("rows", "grid", *ROW_CHANGES) if key in node]
        if "keys" not in node or "columns" not in node or listings not in (["rows"], ["grid"]):
            hint = "An overlay may instead change a table of its base with only 'add_rows' or 'replace_rows'."
            raise TextError("a table needs 'keys', 'columns' and 'rows', or 'grid' in place of 'rows'", hint)
        keys, columns = (tuple(_column(*item) for item in node[part].items()) for part in ("keys", "columns"))
        if sum(key.match != "exact" for key in keys) > limits.RANGED_KEYS:
            message = f"the table has more than the limit of {limits.RANGED_KEYS} banded or interpolated keys"
            raise TextError(message, "Split the table in two.")
        if any(key.match in INTERPOLATED for key in keys) and any(column.kind != "number" for column in columns):
            raise TextError("only numbers can be interpolated", "Move the other columns to a table of their own.")
    title, outside = read_localised(node.get("title")), read_localised(node.get("outside"))
    source = read_source(node.get("source"))
    empty = Table(name, title, keys, columns, (), (), source, where, outside)
    if "grid" in node:
        entries = rows_of_grid(empty, locate(node["grid"]) if isinstance(node["grid"], Text) else node["grid"])
        return _with_rows(empty, _rows(empty, entries, source, locate))
    return _with_rows(empty, _rows(empty, node["rows"], source, locate))


def with_changed_rows(table: Table, node: Block, locate: Locate) -> tuple[Table, list[Row]]:
    """The table after an overlay's changes, and the rows that the overlay wrote."""
    if stray := [key for key in node if key not in (*ROW_CHANGES, "source")]:
        raise TextError(
            f"'{stray[0]}' cannot stand beside a change of rows", "Remove it, or write the whole table again."
        )
    # Without a source of its own, a row would be read as that of the formula which looks it up.
    source = read_source(node.get("source")) or Source("", "an overlay's row without a source", "unverified")
    rows = {row.keys: row for row in table.rows}
    written: dict[object, Row] = {}
    for change in (key for key in ROW_CHANGES if key in node):
        for row in _rows(table, node[change], source, locate):
            if row.keys in written or (change == "add_rows" and _is_verified(rows.get(row.keys))):
                hint = "Write each row once, and one that the table has already under 'replace_rows'."
                raise fault("table-overlap", f"there is a row ({row.label}) already", row.location, table.name, hint)
            if change == "replace_rows" and row.keys not in rows:
                hint = (
                    f"{one_of(row.label, (f'({each.label})' for each in table.rows))} A new row goes under 'add_rows'."
                )
                raise fault("table", f"there is no row ({row.label}) to replace", row.location, table.name, hint)
            rows[row.keys] = written[row.keys] = _in_place_of(rows.get(row.keys), row)
    return _with_rows(table, list(rows.values())), list(written.values())


def _in_place_of(old: Row | None, new: Row) -> Row:
    """A row that names its band as 180..200 keeps what the old row says of the edges."""
    if old is None or old.bands == new.bands:
        return new
    bands = tuple(
        now._replace(
            includes_low=was.includes_low if now.includes_low is None else now.includes_low,
            includes_high=was.includes_high if now.includes_high is None else now.includes_high,
        )
        for was, now in zip(old.bands, new.bands, strict=True)
    )
    return replace(new, bands=bands, label=old.label if bands == old.bands else new.label)


def _is_verified(row: Row | None) -> bool:
    """An added row may replace an unverified one, since a release later than the overlay can gain such rows."""
    return row is not None and not (row.source and row.source.basis == "unverified")


def _with_rows(table: Table, rows: Sequence[Row]) -> Table:
    _require_length(table, len(rows))
    return replace(table, rows=tuple(rows), segments=segments_of(table.name, table.keys, rows))


def _require_length(table: Table, length: int) -> None:
    if length > limits.STANDARD_TABLE_ROWS:
        message = f"the table has more than the limit of {limits.STANDARD_TABLE_ROWS} rows"
        raise fault("limit", message, table.location, table.name, "Use fewer rows, and interpolate between them.")


def _rows(table: Table, entries: Text | Iterable[Any], source: Source | None, locate: Locate) -> list[Row]:
    found = rows_of_sheet(table, locate(entries)) if isinstance(entries, Text) else entries
    listed = list(islice(found, limits.STANDARD_TABLE_ROWS + 1))
    _require_length(table, len(listed))
    faults, rows = Faults(), []
    edges = {_rounded(end): end for row in table.rows for span in row.spans for end in span}
    for entry in listed:
        with faults.catching("table", location_of(entry), table.name):
            rows.append(_row(entry, table, source, edges))
    # A faulty key of a grid is met in each of its cells.
    Faults(dict.fromkeys(faults)).raise_any()
    return rows


def _column(name: str, node: Any) -> Column:
    options = node if isinstance(node, dict) else {"unit": node}
    unit, match, shared_edge = (str(options.get(key, "")) for key in ("unit", "match", "shared_edge"))
    if shared_edge and match != "band":
        raise TextError(f"the key '{name}' has no bands, so it has no shared edge", "Add 'match: band'.")
    if unit not in ("text", "boolean"):
        return Column(name, "number", parse_unit(unit), match or "exact", shared_edge)
    if match not in ("", "exact"):
        raise TextError(f"the key '{name}' is not a number, so it can only match exactly", "Remove 'match'.")
    return Column(name, unit)


def _row(entry: Any, table: Table, source: Source | None, edges: dict[str, float]) -> Row:
    """Read one row.

    `edges` holds the band edges so far, so that an edge repeated in another unit gets exactly the same number.
    """
    keys, columns = table.keys, table.columns
    written = entry["row"] if isinstance(entry, dict) else entry
    if len(written) != len(keys) + len(columns) or None in written[: len(keys)]:
        raise TextError(
            f"the row has {len(written)} cell(s), but needs {len(keys)} key(s) and {len(columns)} column(s)",
            "Give every key. Write null for a column without an entry, and decimals with a point.",
        )
    exact, bands = [], []
    for key, text in zip(keys, written, strict=False):
        try:
            if key.match == "exact":
                exact.append(key.parse(text))
            else:
                band = read_band(text, key) if key.match == "band" else _point(text, key)
                if key.match == "band" and has_ends_in_two_units(text, key):
                    message = f"the band '{text}' of the table {table.name} is read as starting at {key.show(band.low)}"
                    hint = "Give each end its unit, with the lower end first."
                    table.warnings.append(Diagnostic("table", message, location_of(text), table.name, hint, "warning"))
                low, high = (edges.setdefault(_rounded(end), end) for end in band.span)
                bands.append(band._replace(low=low, high=high))
        except TextError as error:
            raise fault("table", error.message, location_of(text, location_of(entry)), table.name, error.hint) from None
    cells = tuple(_cell(table, column, text) for column, text in zip(columns, written[len(keys) :], strict=True))
    label = ", ".join(_key_as_written(key, text) for key, text in zip(keys, written, strict=False))
    own = read_source(entry.get("source")) if isinstance(entry, dict) else None
    return Row(tuple(exact), tuple(bands), cells, label, own or source, location_of(entry))


def _rounded(number: float) -> str:
    return f"{number:.13g}"


def _key_as_written(key: Column, text: str) -> str:
    if key.match == "band":
        return label_of(text, key.unit.pretty)
    return f"{text} {key.unit.pretty}".strip() if is_bare_number(text) else text.strip()


def _cell(table: Table, column: Column, text: str | None) -> Scalar | None:
    if column.kind == "number" and text == "unlimited":
        if table.interpolated:
            raise TextError("'unlimited' cannot be interpolated", "Give a number, or decide it in a case.")
        return UNLIMITED
    return None if text is None or (text in DASHES and column.kind != "text") else column.parse(text)


def _point(text: str, key: Column) -> Band:
    point = float(key.parse(text))
    if key.match == "log" and point <= 0:
        raise TextError(
            "a logarithmic key must be above zero", "Give this row a key above zero, or interpolate linearly."
        )
    return Band(point, point)
