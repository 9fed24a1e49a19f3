"""Sweeps and batches as CSV, XLSX or JSON rows."""

from __future__ import annotations

import codecs
import csv
import io
import json
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, TextIO

import numpy as np

from ..case.case import Case
from ..case.overrides import written_overrides
from ..documents.diagnostics import Location, fault
from ..evaluation.outcome import GUARD_KINDS, VERDICTS
from ..expressions.arrays import to_lists
from ..expressions.quantities import spelt_for_json
from ..results.departures import for_programs
from ..results.findings import Departure
from ..standard.model.provenance import in_language
from ..studies.batch import Batch
from ..studies.sweep import Plan, Sweep
from ..studies.variants import Answers, Progress
from .csv_columns import Column, Repeating, csv_blocks, escaped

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
_FEW_VALUES = 8192  # of a varied input; up to this many, it is quicker to format each once than in every row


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
    # The same cells as whole columns, a part of the rows at a time. Read either these or `rows`.
    columns: Iterable[list[Column]] | None = None


def overrides_in(case: Case) -> list[str]:
    return [f"{selector} = {node['value']} ({node['reason']})" for selector, node, _ in written_overrides(case)]


def _is_ascii(header: list[str], case: Case, texts: Any) -> bool:
    """Whether a table is ASCII, found before any row is computed. `texts` is whatever else the rows may quote."""
    return f"{header}{case.to_dict()}{texts}".isascii()


def _overrides_column(case: Case) -> dict[str, str]:
    """The heading and the cell of the column that comes before the departures, if the case has overrides."""
    return {"overrides": "; ".join(overrides)} if (overrides := overrides_in(case)) else {}


def _tallied(plan: Plan, summary: SweepSummary, progress: Progress | None) -> Iterator[tuple[Sweep, Answers]]:
    for columns, rows in plan.chunks(progress):
        chunk = plan.result(columns, rows, rows.verdict.shape)
        for verdict, count in zip(VERDICTS, np.bincount(rows.verdict, minlength=len(VERDICTS)).tolist(), strict=True):
            summary.counts[verdict] += count
        if summary.goal and (best := chunk.best(summary.goal, largest=summary.largest)):
            summary.keep_if_better(best)
        yield chunk, rows
    summary.departures = plan.names.classes.of_all()


def tally(plan: Plan, summary: SweepSummary, progress: Progress | None) -> Iterator[Any]:
    """Run the sweep in chunks, keeping the summary up to date."""
    return (chunk for chunk, _ in _tallied(plan, summary, progress))


def sweep_listing(plan: Plan, summary: SweepSummary, progress: Progress | None) -> Listing:
    overrides, names = _overrides_column(plan.case), plan.names

    def columns() -> Iterator[list[Column]]:
        stop = 0
        for chunk, answers in _tallied(plan, summary, progress):
            start, stop = stop, stop + len(answers.verdict)
            yield [
                *(
                    chunk.inputs[each.target.path]
                    if each.is_numeric and len(each.values) > _FEW_VALUES
                    else Repeating(each.values, plan.positions(number, start, stop))
                    for number, each in enumerate(plan.steps)
                ),
                Repeating(np.array(VERDICTS, dtype=object), answers.verdict),
                answers.utilisation,
                Repeating(np.array(names.names, dtype=object), answers.governing),
                *answers.values.values(),
                Repeating(names.reasons.lines_by_class(answers.reasons, str), answers.reasons),
                *(Repeating.constant(cell, stop - start) for cell in overrides.values()),
                Repeating(names.classes.lines_by_class(answers.classes, for_programs), answers.classes),
            ]

    inputs, values = plan.headings[: len(plan.steps)], plan.headings[len(plan.steps) :]
    header = [*inputs, "verdict", "utilisation", "governing", *values, "reason", *overrides, "departures"]
    rows = (row for part in columns() for row in zip(*map(_cells, part), strict=True))
    is_ascii = _is_ascii(header, plan.case, _possible_reasons(plan))
    return Listing(header, rows, plan.size, is_ascii, lambda: summary.departures, columns())


def _cells(column: Column) -> Any:
    cells = column.cells[column.numbers] if isinstance(column, Repeating) else column
    return to_lists(cells, cells == cells)  # NaN alone differs from itself


def _possible_reasons(plan: Plan) -> list[str]:
    guards = (each for standard in plan.standards for each in standard.of_kind("scope", *GUARD_KINDS))
    notes = (note for each in plan.standards for item in each.definitions.values() for note in item.notes.values())
    return [*(in_language(each.title) for each in guards), *(in_language(each.outside) for each in notes)]


def batch_listing(case: Case, batch: Batch) -> Listing:
    overrides = _overrides_column(case)
    rows = [
        [
            *(row.cells.get(column) for column in batch.columns),
            row.verdict,
            row.utilisation,
            row.governing,
            *row.values.values(),
            row.message,
            row.line,
            *overrides.values(),
            row.departures,
        ]
        for row in batch.rows
    ]
    header = [*batch.columns, "verdict", "utilisation", "governing", *batch.shown, "message", "line"]
    header += [*overrides, "departures"]
    return Listing(header, rows, len(rows), _is_ascii(header, case, rows), lambda: batch.departures)


def _csv_lines(rows: Iterable[Sequence[Any]], newline: str) -> bytes:
    once = cache(escaped)
    cells = ([once(cell) if type(cell) is str else cell for cell in row] for row in rows)
    csv.writer(lines := io.StringIO(), lineterminator="\n").writerows(cells)
    return lines.getvalue().replace("\n", newline).encode()


def _csv(table: Listing, newline: str = "\n") -> Iterator[bytes]:
    """The table in UTF-8, in blocks of whole rows."""
    if table.columns is None:
        yield _csv_lines([table.header, *table.rows], newline)
        return
    for number, columns in enumerate(table.columns):
        # The first rows are computed before the header is written, so that a fault in the case leaves no output.
        if number == 0:
            yield _csv_lines([table.header], newline)
        yield from csv_blocks(columns, newline)


def print_csv(table: Listing, stream: TextIO) -> None:
    """Write to the standard output, whose lines end as usual on this system."""
    if isinstance(stream, io.TextIOWrapper) and stream.encoding == "utf-8" and not stream.isatty():
        # This saves decoding every block only for the stream to encode it again.
        stream.flush()
        stream.buffer.writelines(_csv(table, os.linesep))
        stream.flush()
    else:
        stream.writelines(block.decode() for block in _csv(table))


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
        with path.open("wb") as stream:
            # Excel needs the byte-order mark to read anything but ASCII as UTF-8.
            stream.write(b"" if table.is_ascii else codecs.BOM_UTF8)
            stream.writelines(_csv(table))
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
