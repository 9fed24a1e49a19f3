"""Sweeps and batches as CSV, XLSX or JSON rows."""

from __future__ import annotations

import csv
import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import chain
from pathlib import Path
from typing import Any, TextIO

import numpy as np

from ..case.case import Case
from ..case.overrides import written_overrides
from ..documents.diagnostics import Location, fault, printable
from ..evaluation.outcome import GUARD_KINDS, VERDICTS
from ..expressions.arrays import to_lists
from ..expressions.quantities import spelt_for_json
from ..results.findings import Departure
from ..standard.model.provenance import in_language
from ..studies.batch import Batch
from ..studies.sweep import Plan
from ..studies.variants import Progress

TABLE_SUFFIXES = (".csv", ".xlsx")
# What a workbook's sheet of departures calls each kind. Programs read these, so they stay as they are.
_KINDS = {
    "overlay": "Overlay",
    "override": "Overridden",
    "confirmed": "Confirmed",
    "departure": "Own factors, limits and choices",
    "assumed": "Assumed in favour of the design",
    "not_assessed": "Not assessed",
    "standing": "Edition and standing",
    "doubtful": "Rests on secondary or unverified data",
}
_SHEET_ROWS = 1_048_575
_QUANTITY = re.compile(r"[-+][0-9.,]+([eE][-+]?[0-9]+)?( [\w/*^%]+)?")


@dataclass
class SweepSummary:
    """It is collected while the rows are streamed, so that the whole sweep is never in memory."""

    varied: Sequence[str]
    units: dict[str, str]
    goal: str = ""
    largest: bool = False
    counts: dict[str, int] = field(default_factory=lambda: dict.fromkeys(VERDICTS, 0))
    best: dict[str, Any] | None = None
    departures: list[Departure] = field(default_factory=list)  # those that some variant has

    def keep_if_better(self, variant: dict[str, Any]) -> None:
        """Keep the variant if it is better than the best so far. Of two that are equally good, the earlier stays."""
        if self.best is None:
            self.best = variant
            return
        new, old = variant[self.goal], self.best[self.goal]
        is_better = new > old if self.largest else new < old
        if is_better:
            self.best = variant


@dataclass(frozen=True)
class Listing:
    header: list[str]
    rows: Iterable[Sequence[Any]]
    size: int
    is_ascii: bool
    departures: Callable[[], Sequence[Departure]]  # whole only once the rows have been read


def overrides_in(case: Case) -> list[str]:
    return [f"{selector} = {node['value']} ({node['reason']})" for selector, node, _ in written_overrides(case)]


def _table(
    case: Case,
    header: list[str],
    rows: Iterable[Sequence[Any]],
    size: int,
    departures: Callable[[], Sequence[Departure]],
    texts: Any = "",
) -> Listing:
    """Add a column of the case's overrides, if it has any, before the departures that end each row.

    `texts` is whatever else the rows may quote. It tells whether they are ASCII before any is computed.
    """
    if overrides := "; ".join(overrides_in(case)):
        header = [*header, "overrides"]
        rows = ((*row[:-1], overrides, row[-1]) for row in rows)
    is_ascii = f"{header}{case.to_dict()}{texts}".isascii()
    return Listing([*header, "departures"], rows, size, is_ascii, departures)


def tally(plan: Plan, summary: SweepSummary, progress: Progress | None) -> Iterator[Any]:
    """Run the sweep in chunks, keeping the summary up to date."""
    for columns, rows in plan.chunks(progress):
        chunk = plan.result(columns, rows, rows.verdict.shape)
        for verdict, count in zip(VERDICTS, np.bincount(rows.verdict, minlength=len(VERDICTS)).tolist(), strict=True):
            summary.counts[verdict] += count
        if summary.goal and (best := chunk.best(summary.goal, largest=summary.largest)):
            summary.keep_if_better(best)
        yield chunk
    summary.departures = plan.names.classes.of_all()


def sweep_listing(plan: Plan, summary: SweepSummary, progress: Progress | None) -> Listing:
    def listed(column: Any) -> Any:
        return to_lists(column, column == column)  # NaN alone differs from itself

    def rows() -> Iterator[Sequence[Any]]:
        for chunk in tally(plan, summary, progress):
            columns = [
                *chunk.inputs.values(),
                chunk.verdict,
                chunk.utilisation,
                chunk.governing,
                *chunk.values.values(),
                chunk.reason,
                chunk.departures,
            ]
            yield from zip(*map(listed, columns), strict=True)

    named = plan.headings
    header = [*named[: len(plan.steps)], "verdict", "utilisation", "governing", *named[len(plan.steps) :], "reason"]
    return _table(plan.case, header, rows(), plan.size, lambda: summary.departures, _possible_reasons(plan))


def _possible_reasons(plan: Plan) -> list[str]:
    guards = (each for standard in plan.standards for each in standard.of_kind("scope", *GUARD_KINDS))
    notes = (note for each in plan.standards for item in each.definitions.values() for note in item.notes.values())
    return [*(in_language(each.title) for each in guards), *(in_language(each.outside) for each in notes)]


def batch_listing(case: Case, batch: Batch) -> Listing:
    rows = [
        [
            *(row.cells.get(column) for column in batch.columns),
            row.verdict,
            row.utilisation,
            row.governing,
            *row.values.values(),
            row.message,
            row.line,
            row.departures,
        ]
        for row in batch.rows
    ]
    header = [*batch.columns, "verdict", "utilisation", "governing", *batch.shown, "message", "line"]
    return _table(case, header, rows, len(rows), lambda: batch.departures, rows)


def _escaped(cell: str) -> str:
    """Put an apostrophe before a text that starts like a formula, so that a spreadsheet does not run it."""
    looks_like_a_formula = cell.lstrip()[:1] in ("=", "+", "-", "@") and not _QUANTITY.fullmatch(cell)
    return f"'{printable(cell)}" if looks_like_a_formula else printable(cell)


def _escaped_rows(rows: Iterable[Sequence[Any]]) -> Iterator[list[Any]]:
    # A million rows repeat a few texts, so each is escaped only once.
    escaped = cache(_escaped)
    for row in rows:
        yield [escaped(cell) if type(cell) is str else cell for cell in row]


def write_csv(table: Listing, stream: TextIO) -> None:
    rows = iter(table.rows)
    # The first row is computed before the header is written, so that a fault in the case leaves no output.
    first = next(rows)
    csv.writer(stream, lineterminator="\n").writerows(_escaped_rows(chain([table.header, first], rows)))


def write_json(table: Listing, stream: TextIO) -> None:
    """Write the rows as JSON, one at a time."""
    for number, row in enumerate(table.rows):
        stream.write(
            ("," if number else '{"rows": [')
            + "\n "
            + json.dumps(spelt_for_json(dict(zip(table.header, row, strict=True))))
        )
    departures = json.dumps([each.as_data() for each in table.departures()])
    stream.write(f'\n], "departures": {departures}}}\n')


def write_table(table: Listing, path: Path, shown: Path) -> None:
    """Write CSV or XLSX, by the suffix of `path`. An error names the file as `shown`."""
    if path.suffix.lower() == ".csv":
        # Excel needs the byte-order mark to read anything but ASCII as UTF-8.
        with path.open("w", encoding="utf-8" if table.is_ascii else "utf-8-sig", newline="") as stream:
            write_csv(table, stream)
        return
    if table.size > _SHEET_ROWS:
        raise fault(
            "limit",
            f"a sheet holds at most {_SHEET_ROWS} rows",
            Location(str(shown)),
            hint="Write the table to a .csv file instead.",
        )
    from openpyxl import Workbook

    from .workbook.cells import literal_cell

    rows = list(table.rows)
    book = Workbook(write_only=True)
    sheets = {"Results": [table.header, *rows]}
    if departures := [[each.standard, _KINDS[each.kind], each.message] for each in table.departures()]:
        sheets["Departures"] = [["standard", "kind", "message"], *departures]
    for name, lines in sheets.items():
        sheet = book.create_sheet(name)
        for line in lines:
            sheet.append([literal_cell(sheet, cell) for cell in line])
    book.save(path)
