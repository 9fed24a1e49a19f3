"""Keyed, banded and interpolated tables. Outside its rows a table has no answer."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..documents.diagnostics import Faults, Location, fault, located
from ..documents.nodes import Block, location_of, parse_boolean
from ..expressions.arrays import encoded, to_array
from ..expressions.errors import TextError
from ..expressions.quantities import to_si
from ..expressions.tolerance import at_least, at_most, equal
from ..expressions.tree import Scalar
from ..expressions.units import ONE, Unit, parse_unit
from .provenance import Source, Words, read_source, read_words

MATCHES = ("exact", "band", "up", "down", "linear", "log")
INTERPOLATED = ("linear", "log")


@dataclass(frozen=True)
class Column:
    name: str
    kind: str
    unit: Unit = ONE
    match: str = "exact"

    def parse(self, text: str) -> Scalar:
        if self.kind == "number":
            return to_si(text, self.unit, bare=True)
        return parse_boolean(text) if self.kind == "boolean" else str(text)

    def show(self, cell: Scalar | None) -> str:
        if isinstance(cell, float):
            return f"{self.unit.from_si(cell):.15g} {self.unit.text}".strip()
        return "null" if cell is None else str(cell)


@dataclass(frozen=True)
class Row:
    exact: tuple[Scalar, ...]
    span: tuple[float, float]  # of the ranged key, where the table has one
    cells: tuple[Scalar | None, ...]
    label: str
    source: Source | None
    location: Location


@dataclass(frozen=True)
class Segment:
    """The keys that one row answers for, or two rows when interpolating. Both ends are included."""

    low: float
    high: float
    row: Row
    upper: Row


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    title: Words
    keys: tuple[Column, ...]
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    segments: tuple[Segment, ...]  # the first that fits answers
    source: Source | None
    location: Location
    outside: Words  # what to do about a case for which it has no entry

    @property
    def ranged(self) -> int | None:
        """The position of the key that is not matched exactly."""
        return next((index for index, key in enumerate(self.keys) if key.match != "exact"), None)

    @property
    def match(self) -> str:
        return "exact" if self.ranged is None else self.keys[self.ranged].match

    def column(self, name: str | None) -> int:
        return [column.name for column in self.columns].index(name) if name else 0

    def find(self, keys: Sequence[NDArray[Any]]) -> NDArray[np.intp]:
        """The segment for each element, or -1."""
        found = np.full(np.broadcast_shapes(*(key.shape for key in keys)), -1, dtype=np.intp)
        ranged = self.ranged
        exact = [key for index, key in enumerate(keys) if index != ranged]
        # The smallest keys first, since they rule most rows out for all the variants of a sweep at once.
        order = sorted(range(len(exact)), key=lambda position: exact[position].size)
        for index, segment in reversed(list(enumerate(self.segments))):
            fits: Any = np.True_
            for position in order:
                fits = fits & equal(exact[position], encoded(segment.row.exact[position]))
                if not fits.any():
                    break
            else:
                if ranged is not None:
                    fits = fits & at_least(keys[ranged], segment.low) & at_most(keys[ranged], segment.high)
                np.copyto(found, index, where=fits)
        return found

    def look_up(self, column: int, keys: Sequence[NDArray[Any]]) -> tuple[NDArray[Any], NDArray[np.bool_]]:
        """The entries, and where the table has none."""
        found = self.find(keys)
        pairs = [(each.row.cells[column], each.upper.cells[column]) for each in self.segments] + [(None, None)]
        absent = np.array([None in pair for pair in pairs])[found]
        first, second = (to_array([pair[end] for pair in pairs], self.columns[column].kind) for end in (0, 1))
        if self.ranged is None or self.match not in INTERPOLATED:
            return first[found], absent
        first, second = first[found], second[found]
        low, high = np.array([(each.low, each.high) for each in self.segments] + [(1.0, 2.0)]).T
        scale = np.log if self.match == "log" else np.asarray
        start = scale(low[found])
        share = (scale(np.where(found < 0, 1.0, keys[self.ranged])) - start) / (scale(high[found]) - start)
        return np.where(share == 1, second, first + share * (second - first)), absent


def read_table(name: str, node: Block, where: Location) -> Table:
    with located("table", where, name):
        keys, columns = (tuple(_column(*item) for item in node[part].items()) for part in ("keys", "columns"))
        matches = [key.match for key in keys if key.match != "exact"]
        if len(matches) > 1:
            raise TextError("only one key can be banded or interpolated", "Split the table in two.")
        match = matches[0] if matches else "exact"
        if match in INTERPOLATED and any(column.kind != "number" for column in columns):
            raise TextError("only numbers can be interpolated", "Move the other columns to a table of their own.")
    source, faults, rows = read_source(node.get("source")), Faults(), []
    for entry in node["rows"]:
        with faults.catching("table", location_of(entry), name):
            rows.append(_row(entry, keys, columns, source))
    groups: dict[tuple[Scalar, ...], list[Row]] = defaultdict(list)
    for row in rows:
        groups[row.exact].append(row)
    segments: list[Segment] = []
    for group in groups.values():
        with faults.catching():
            segments += _segments(name, sorted(group, key=lambda row: row.span), match)
    faults.raise_any()
    title, outside = read_words(node.get("title")), read_words(node.get("outside"))
    return Table(name, title, keys, columns, tuple(rows), tuple(segments), source, where, outside)


def _column(name: str, node: Any) -> Column:
    if isinstance(node, dict):
        return Column(name, "number", parse_unit(node.get("unit", "")), str(node.get("match", "exact")))
    if node in ("text", "boolean", "number"):
        return Column(name, str(node))
    return Column(name, "number", parse_unit(node))


def _row(entry: Any, keys: Sequence[Column], columns: Sequence[Column], source: Source | None) -> Row:
    written = entry["row"] if isinstance(entry, dict) else entry
    if len(written) != len(keys) + len(columns) or None in written[: len(keys)]:
        raise TextError(
            f"the row has {len(written)} cell(s), but needs {len(keys)} key(s) and {len(columns)} column(s)",
            "Write null for a column without an entry, and decimals with a point.",
        )
    exact, span = [], (0.0, 0.0)
    for key, text in zip(keys, written, strict=False):
        if key.match == "exact":
            exact.append(key.parse(text))
        else:
            span = _span(key, text)
    texts = written[len(keys) :]
    cells = tuple(None if text is None else column.parse(text) for column, text in zip(columns, texts, strict=True))
    label = ", ".join(f"{text} {key.unit.pretty}".strip() for key, text in zip(keys, written, strict=False))
    own = read_source(entry.get("source")) if isinstance(entry, dict) else None
    return Row(tuple(exact), span, cells, label, own or source, location_of(entry))


def _span(key: Column, text: str) -> tuple[float, float]:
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


def _segments(name: str, rows: list[Row], match: str) -> list[Segment]:
    for before, after in pairwise(rows):
        if after.span[0] < before.span[1] or after.span == before.span:
            message = f"the row ({after.label}) overlaps the row ({before.label}) on line {before.location.line}"
            raise fault("table-overlap", message, after.location, name, "Give each key one row.")
    own = [Segment(*row.span, row, row) for row in rows]
    pairs = list(pairwise(rows))
    if match == "up":
        return own[:1] + [Segment(a.span[0], b.span[0], b, b) for a, b in pairs]
    if match == "down":
        return own[-1:] + [Segment(a.span[0], b.span[0], a, a) for a, b in reversed(pairs)]
    if match in INTERPOLATED:
        if not pairs:
            raise fault(
                "table",
                f"one row ({rows[0].label}) cannot be interpolated",
                rows[0].location,
                name,
                "Add a second, or check its keys.",
            )
        return [Segment(a.span[0], b.span[0], a, b) for a, b in pairs]
    # Highest first, so that an edge between two bands belongs to the upper one.
    return own[::-1]
