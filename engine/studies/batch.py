"""A table of variants over a base case. A bad row gets its own error, and the rest still run."""

from __future__ import annotations

import math
import os
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ..case.case import Case
from ..documents.diagnostics import Diagnostic, Faults, Location, RailcalcError
from ..documents.nodes import Block
from ..documents.spreadsheets.sheets import SheetRow
from ..evaluation.outcome import VERDICTS, worst
from ..expressions.errors import TextError
from ..results.assessment import Standards, check, resolve_standards
from ..results.findings import Departure
from ..standard.model.standard import Standard
from .batch_table import read_batch_table
from .governing import CheckNames
from .variants import Output, Progress, Target, Variants, find_output

_MOST_REASONS = 200  # each costs a single evaluation


@dataclass(frozen=True)
class BatchRow:
    line: int
    cells: Mapping[str, str]
    verdict: str
    utilisation: float | None
    governing: str
    message: str
    departures: str = ""  # in one line
    values: Mapping[str, float | None] = field(default_factory=dict)  # those asked for, by heading


@dataclass(frozen=True)
class Batch:
    columns: tuple[str, ...]
    rows: tuple[BatchRow, ...]
    departures: tuple[Departure, ...] = ()  # those that some row has
    warnings: tuple[Diagnostic, ...] = ()  # about the table of variants; those of the case are in `Case.warnings`
    shown: tuple[str, ...] = ()  # the headings of the values asked for, with their units
    # The lines that have each departure, by its message; not public.
    lines_of: Mapping[str, list[int]] = field(default_factory=dict, repr=False, compare=False)

    @property
    def verdict(self) -> str:
        """The verdict of the worst row."""
        return worst(row.verdict for row in self.rows)


def batch(
    case: Case,
    table: str | os.PathLike[str],
    standards: Standards = None,
    *,
    values: Sequence[str] = (),
    progress: Progress | None = None,
) -> Batch:
    """Run each row of a CSV or XLSX table whose headers are dotted paths. An empty cell keeps the case's value."""
    loaded = resolve_standards(case, standards)
    case = case.fitted_to(loaded)
    sheet, targets = read_batch_table(case, loaded, Path(table))
    outputs = [find_output(loaded, selector, Location("--show")) for selector in dict.fromkeys(values)]
    runner = _Runner(case, loaded, targets, outputs, len(sheet.rows), progress)
    # Rows that differ only in their numbers are evaluated together.
    groups: dict[object, list[tuple[SheetRow, list[float]]]] = defaultdict(list)
    for row in sheet.rows:
        try:
            Faults(row.faults).raise_any()
            parsed = {
                path: target.spec.parse(row.cells[path]) for path, target in runner.targets.items() if path in row.cells
            }
        except (TextError, RailcalcError):
            runner.record(row, "error")
            continue
        kind = tuple((path, None if isinstance(value, float) else value) for path, value in parsed.items())
        groups[kind].append((row, [value for value in parsed.values() if isinstance(value, float)]))
    for group in groups.values():
        runner.run(group)
    rows = tuple(sorted(runner.rows, key=lambda row: row.line))
    departures = tuple(runner.names.classes.of_all())
    return Batch(sheet.columns, rows, departures, sheet.warnings, tuple(runner.outputs), runner.lines_of)


class _Runner:
    def __init__(
        self,
        case: Case,
        standards: list[Standard],
        targets: dict[str, Target],
        outputs: list[Output],
        total: int,
        progress: Progress | None,
    ) -> None:
        self.case = case
        self.standards = standards
        self.targets = targets
        self.outputs = {each.unit.heading(each.selector): each for each in outputs}
        self.total = total
        self.progress = progress
        self.names = CheckNames(with_standard=len(standards) > 1)
        self.rows: list[BatchRow] = []
        self.lines_of: dict[str, list[int]] = {}
        self.reasons_left = _MOST_REASONS

    def variant(self, row: SheetRow) -> Case:
        changes = Block()
        for path in self.targets.keys() & row.cells.keys():
            changes.put(path, row.cells[path], row.cells.location)
        return self.case.changed(changes, row.cells.location)

    def run(self, group: list[tuple[SheetRow, list[float]]]) -> None:
        """Record rows that differ only in their numbers, each given with those numbers in SI."""
        first = group[0][0]
        numeric = [each for path, each in self.targets.items() if path in first.cells and each.spec.kind == "number"]
        columns = [np.ascontiguousarray(column) for column in np.array([numbers for _, numbers in group]).T]
        try:
            variants = Variants(self.variant(first), self.standards, numeric, list(self.outputs.values()), self.names)
            found = variants.run(columns, len(group))
        except RailcalcError as error:
            if len(group) == 1:
                self.record(first, "error", faults=error.diagnostics)
            else:
                # The fault may be the first row's alone.
                for single in group:
                    self.run([single])
            return
        departures = self.names.classes.in_brief(found.classes)
        for number, (row, _) in enumerate(group):
            for departure in self.names.classes.departures(found.classes[number]):
                self.lines_of.setdefault(departure.message, []).append(row.cells.location.line or 0)
            verdict = VERDICTS[found.verdict[number]]
            share = float(found.utilisation[number])
            governing = self.names.names[found.governing[number]]
            values = {heading: float(found.values[each.selector][number]) for heading, each in self.outputs.items()}
            self.record(
                row, verdict, None if math.isnan(share) else share, governing, departures[number], values=values
            )

    def record(
        self,
        row: SheetRow,
        verdict: str,
        share: float | None = None,
        governing: str = "",
        departures: str = "",
        faults: tuple[Diagnostic, ...] = (),
        values: Mapping[str, float] | None = None,
    ) -> None:
        notes = [_brief(each) for each in (*row.faults, *faults)]
        if not notes and verdict == "error":
            notes = self.reasons(row)
        elif not notes and verdict == "inconclusive" and self.reasons_left:
            self.reasons_left -= 1
            notes = self.reasons(row)
        if verdict != "error" and (kept := [path for path in self.targets if path not in row.cells]):
            notes.append(f"Empty, so as in the case: {', '.join(kept)}.")
        cells = {key: str(text) for key, text in row.cells.items()}
        line = row.cells.location.line or 0
        known = {heading: number for heading, number in (values or {}).items() if not math.isnan(number)}
        shown = {heading: known.get(heading) for heading in self.outputs}
        self.rows.append(BatchRow(line, cells, verdict, share, governing, " ".join(notes), departures, shown))
        if self.progress:
            self.progress(len(self.rows), self.total)

    def reasons(self, row: SheetRow) -> list[str]:
        """Why a row is an error or inconclusive. Finding that out takes a separate check of the row."""
        try:
            results = check(self.variant(row), self.standards).results
        except RailcalcError as error:
            return [_brief(each) for each in error.diagnostics]
        return [f"{notice.message}." for result in results for notice in result.noticed("scope", "validity")]


def _brief(diagnostic: Diagnostic) -> str:
    return ": ".join(
        filter(None, [str(diagnostic.location), diagnostic.key, f"{diagnostic.message}. {diagnostic.mend}".strip()])
    )
