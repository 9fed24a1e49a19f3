"""Read a table of variants: find the input that each column sets, and the rows that are totals."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from ..case.case import Case
from ..case.columns import notes_warning, same_key_fault, unit_fault
from ..case.keys import key_faults
from ..case.paths import element_names, get
from ..documents.diagnostics import Diagnostic, Faults, RailcalcError
from ..documents.nodes import Block
from ..documents.spreadsheets.headers import NAME_HEADERS, folded, is_notes, match_headers
from ..documents.spreadsheets.sheets import Sheet, SheetRow, read_sheet
from ..documents.spreadsheets.totals import total_rows, unnamed_total
from ..documents.table_lines import table_warning
from ..standard.model.inputs import Input
from ..standard.model.standard import Standard
from .variants import Target, find_target

_LABELS = f"A column that only labels a row must be called {', '.join(NAME_HEADERS)}, note or comment."


def read_batch_table(case: Case, standards: Sequence[Standard], reference: Path) -> tuple[Sheet, dict[str, Target]]:
    """The table with each input's header spelt as its path, and the inputs by those paths."""
    paths = dict(_input_paths(case, standards))
    spellings = set(map(folded, paths))
    sheet = read_sheet(reference, lambda header: folded(header) in spellings)
    matched = match_headers(sheet.columns, paths)
    sheet = sheet.with_units_for({header: paths[path].unit for header, path in matched.items()})
    targets = _targets(case, standards, sheet, matched)

    labels = [header for header in sheet.columns if header not in targets]
    names = [header for header in labels if not is_notes(header)]
    notes = [header for header in labels if is_notes(header)]
    totals = {each.location: each for each in total_rows(sheet, names)}
    warnings = [*sheet.warnings, *(notes_warning(sheet, header) for header in notes)]
    # Each variant runs alone, so one that only might be a total can do no harm to the others.
    if not names and not totals and (doubt := unnamed_total(sheet, list(targets))):
        message = f"line {doubt.location.line} was run as a variant, though {doubt.message}"
        warnings.append(table_warning(doubt.code, sheet.name, message, doubt.mend))

    keys = {header: targets[header].path if header in targets else header for header in sheet.columns}
    if {"Name", "NAME"} & set(labels) and len({header.lower() for header in labels}) == len(labels):
        keys.update({header: header.lower() for header in labels})  # scripts look for `name` in the results
    rows = tuple(_variant(row, keys, notes, totals.get(row.cells.location)) for row in sheet.rows)
    units = {keys[header]: unit for header, unit in sheet.units.items()}
    by_path = {target.path: target for target in targets.values()}
    return sheet._replace(units=units, rows=rows, warnings=tuple(warnings)), by_path


def _input_paths(case: Case, standards: Sequence[Standard]) -> Iterator[tuple[str, Input]]:
    """Every path that a header may name: for a key of a list, one for each element."""
    for spec in (spec for standard in standards for spec in standard.inputs.values()):
        if not spec.list_path:
            yield spec.path, spec
        elif isinstance(elements := get(case.data, spec.list_path.split(".")), list):
            yield from ((spec.path.replace("*", name), spec) for name in element_names(elements))


def _targets(case: Case, standards: Sequence[Standard], sheet: Sheet, paths: Mapping[str, str]) -> dict[str, Target]:
    """The input of each column, by its header."""
    faults, targets = Faults(), dict[str, Target]()
    for header in sheet.columns:
        if header.casefold() in NAME_HEADERS or (is_notes(header) and header not in paths):
            continue
        try:
            target = find_target(case, standards, paths.get(header, header), sheet.header)
        except RailcalcError as error:
            faults += [replace(each, mend=f"{each.mend} {_LABELS}") for each in error.diagnostics]
            continue
        faults += [same_key_fault(sheet, other, header) for other in targets if targets[other].keys == target.keys]
        cells = [row.cells[header] for row in sheet.rows if header in row.cells]
        if found := unit_fault(sheet, header, target.spec, cells):
            faults.append(found)
        targets[header] = target
    if not targets and not faults:
        faults.add(
            "table",
            "no column names an input",
            sheet.header,
            hint="Give each column the path of an input as its header, like block.key [mm].",
        )
    set_by_table = {target.path for target in targets.values()}
    faults += [each for each in key_faults(case, standards) if each.key not in set_by_table]
    faults.raise_any()
    return targets


def _variant(row: SheetRow, keys: Mapping[str, str], notes: list[str], total: Diagnostic | None) -> SheetRow:
    cells = Block(row.cells.location)
    for header, text in row.cells.items():
        cells.put(keys[header], text, cells.location)
    faults = [each for each in row.faults if each.key not in notes]
    return SheetRow(cells, (total,) if total else tuple(faults))
