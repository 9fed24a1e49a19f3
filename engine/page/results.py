"""What stands beside the form: the verdict with the drawing, the tables and notices, and the diagrams."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

from ..output.grids import Cell, Grid, check_grids, declared_grid, result_grids
from ..output.locales import Locale
from ..output.member_tables import summary_grids, worst_tables
from ..output.report.blocks import symbol_of
from ..output.report.plots import plots, result_on_cover
from ..output.verdict_notes import note_groups
from ..results.assessment import Assessment
from ..results.departures import named
from ..results.findings import Check
from ..results.notes import HEADINGS, REASONS, NoteGroup
from ..results.result import Result
from ..standard.model.standard import Definition
from .drafts import Draft, Json
from .drawings import cover_drawing, plot_data
from .evaluated_draft import EvaluatedDraft
from .messages import fault_message
from .places import rows_of
from .workspace import RequestContext

_MOST_FAULTS = 100
_MOST_ROWS = 300


def verdict(context: RequestContext, request: Json) -> Json:
    """The verdict, the faults and the drawing, which must be updated at once after an edit."""
    with context.evaluated(Draft.read(request)) as evaluated:
        faults = [fault_message(evaluated, fault) for fault in evaluated.faults[:_MOST_FAULTS]]
        summary = summary_of(evaluated.locale, evaluated.assessment) if evaluated.assessment else None
        drawing = cover_drawing(evaluated.runs, evaluated.locale)
        answer = {"summary": summary, "faults": faults, "fault_count": len(evaluated.faults), "drawing": drawing}
        return {**answer, "is_slow": any(run.evaluator.runs for run in evaluated.runs)}


def summary_of(locale: Locale, assessment: Assessment) -> Json:
    return {
        "verdict": assessment.verdict,
        "conditions": notes_data(named(assessment.departures)),
        "results": [_headline(locale, result) for result in assessment.results],
    }


def _headline(locale: Locale, result: Result) -> Json:
    check = result.governing
    reasons = note_groups(locale, [result], REASONS) if result.verdict != "pass" else []
    return {
        "standard": result.standard.id,
        "title": locale.short_title(result.standard),
        "verdict": result.verdict,
        "check": locale.check_and_place(result, check) if check else "",
        "inequality": locale.inequality(result, check) if check else "",
        "utilisation": locale.utilisation(check.utilisation) if check else "",
        "subject": subject_of(result, check) if check else None,
        "reasons": [f"{heading}: {line}" for _, heading, lines in reasons for line in lines],
    }


def subject_of(result: Result, check: Check) -> Json:
    return {"standard": result.standard.id, "name": check.id, "at": check.at}


def tables(context: RequestContext, request: Json) -> Json:
    with context.evaluated(Draft.read(request)) as evaluated:
        results = evaluated.require_assessment().results
        unused = notes_data(note_groups(evaluated.locale, results, ["unused"]))
        return {"chapters": [_chapter(evaluated, result) for result in results], "unused": unused}


def _chapter(evaluated: EvaluatedDraft, result: Result) -> Json:
    return {
        "title": evaluated.locale.standard_title(result.standard),
        "grids": grids_data(_grids(evaluated.locale, result), result) if result.applies else [],
        "notices": notes_data(note_groups(evaluated.locale, [result], HEADINGS.keys() - {"unused"})),
    }


def notes_data(groups: Iterable[NoteGroup]) -> list[Json]:
    return [{"heading": group.heading, "lines": group.lines} for group in groups]


def _grids(locale: Locale, result: Result) -> Iterator[Grid]:
    yield from summary_grids(locale, result)
    yield from check_grids(locale, result, [table.worst_of for table in worst_tables(result)])
    yield from result_grids(locale, result)
    for table in result.standard.result_tables.values():
        if not table.worst_of and table.name not in result.standard.bookkeeping:
            yield declared_grid(locale, result, table)


def grids_data(grids: Iterable[Grid], result: Result) -> list[Json]:
    return [_grid_data(grid, result) for grid in grids if grid.rows]


def _grid_data(grid: Grid, result: Result) -> Json:
    rows = list(zip(grid.rows, grid.places, strict=True))
    if len(rows) > _MOST_ROWS:
        # What does not pass must not be among the rows that are left out.
        rows.sort(key=lambda row: all(cell.verdict in ("", "pass") for cell in row[0]))
    return {
        "title": grid.title,
        "header": list(map(_cell_data, grid.header)),
        "rows": [{"cells": list(map(_cell_data, cells)), "rows": _rows(result, at)} for cells, at in rows[:_MOST_ROWS]],
        "left_out": max(len(rows) - _MOST_ROWS, 0),
    }


def _rows(result: Result, at: Mapping[str, str]) -> Sequence[object]:
    """The rows of the form for these labels. A comparison may have labels that only another of its standards knows."""
    evaluator = result.evaluator
    is_known = all(axis in result.standard.axes and label in evaluator.labels(axis) for axis, label in at.items())
    return rows_of(evaluator, at) if is_known else []


def symbol_data(definition: Definition) -> Json:
    token = symbol_of(definition)
    return {"text": token.text, "subscript": token.subscript}


def _cell_data(cell: Cell) -> Json:
    data: Json = {"text": cell.text, "numeric": cell.numeric, "verdict": cell.verdict}
    data["governs"] = cell.result is not None and cell.subject is not None and cell.subject is cell.result.governing
    if cell.symbol_of:
        data |= {"symbol": symbol_data(cell.symbol_of), "meaning": cell.meaning}
    if cell.result and isinstance(cell.subject, Check):
        data["subject"] = subject_of(cell.result, cell.subject)
    elif cell.result and isinstance(cell.subject, tuple):
        standard, (name, index) = cell.result.standard, cell.subject
        at = cell.result.evaluator.at(standard.axes_of(name), index)
        data["subject"] = {"standard": standard.id, "name": name, "at": at}
    return data


def diagrams(context: RequestContext, request: Json) -> Json:
    with context.evaluated(Draft.read(request)) as evaluated:
        assessment = evaluated.require_assessment()
        chapters = []
        for result in assessment.results:
            found = plots(result, evaluated.locale, full=False, without_cover=result is result_on_cover(assessment))
            title = evaluated.locale.standard_title(result.standard)
            chapters.append({"title": title, "plots": [plot_data(result, plot) for plot in found]})
        return {"chapters": chapters}
