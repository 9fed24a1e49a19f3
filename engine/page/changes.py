"""What has changed against a pinned variant."""

from __future__ import annotations

from collections.abc import Iterator

from ..output.grids import Cell, Grid, utilisation_cell
from ..output.locales import ENGLISH, Locale
from ..records.diff import Change, diff_records
from ..records.record import to_record
from ..results.findings import Check
from ..results.result import Result, attention_rank, worst_by
from .drafts import Draft, Json
from .evaluated_draft import EvaluatedDraft
from .results import grids_data, summary_of
from .workspace import RequestContext

_MOST_VALUES = 40


def changes(context: RequestContext, request: Json) -> Json:
    pinned = EvaluatedDraft(Draft.read(request, "pinned"))
    before = pinned.require_assessment()
    with context.evaluated(Draft.read(request)) as evaluated:
        now = evaluated.require_assessment()
        difference = diff_records(to_record(before), to_record(now))
        earlier = {result.standard.id: result for result in before.results}
        grids = []
        for result in (each for each in now.results if each.standard.id in earlier):
            grids += grids_data(
                [_utilisations(evaluated.locale, pinned.locale, earlier[result.standard.id], result)], result
            )
        values = list(_single_values(now.results, difference.values))
        return {
            "pinned": summary_of(pinned.locale, before),
            "now": summary_of(evaluated.locale, now),
            "inputs": [{"name": each.name, "before": each.before, "after": each.after} for each in difference.inputs],
            "grids": grids,
            "values": values[:_MOST_VALUES],
            "other_values": len(difference.values) - len(values[:_MOST_VALUES]),
        }


def _worst(result: Result) -> dict[tuple[str, str], Check]:
    """The governing check of each member along which the standard compares, and of each check that has none."""
    axis = result.standard.compare_by
    found = {(axis, label): check for label, check in worst_by(result, axis).items()}
    for check in sorted((each for each in result.checks if axis not in each.at), key=attention_rank):
        found["", check.id] = check
    return found


def _utilisations(locale: Locale, earlier_locale: Locale, earlier: Result, result: Result) -> Grid:
    before, now = _worst(earlier), _worst(result)
    grid = Grid(f"Utilisation ({result.standard.id})", [Cell(""), Cell("Pinned", True), Cell("Now", True)])
    for key in {**now, **before}:
        owner, row_locale, check = (result, locale, now[key]) if key in now else (earlier, earlier_locale, before[key])
        axis, label = key
        name = row_locale.member(owner.standard, axis, label) if axis else row_locale.check_title(owner, check)
        cells = [utilisation_cell(locale, earlier, before.get(key)), utilisation_cell(locale, result, now.get(key))]
        grid.add([Cell(name), *cells], {axis: label} if axis else {})
    return grid


def _single_values(results: tuple[Result, ...], values: tuple[Change, ...]) -> Iterator[Json]:
    """The changed values that run along no axis, without inputs and bookkeeping."""
    standards = {result.standard.id: result.standard for result in results}
    for change in values:
        standard = standards.get(change.standard)
        definition = standard.definitions.get(change.name) if standard else None
        if standard and definition and not definition.input and change.name not in standard.bookkeeping:
            yield {
                "title": standard.text_of(change.name, definition.title) or change.name,
                "unit": definition.unit.pretty,
                "before": ENGLISH.number(change.before),
                "after": ENGLISH.number(change.after),
                "subject": {"standard": standard.id, "name": change.name, "at": {}},
            }
