"""What `check` and `compare` print."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...case.selectors import format_selector
from ...results.assessment import Assessment
from ...results.departures import DEPARTURE_WORDS, in_brief, keys_not_given
from ...results.findings import Check, Departure, Notice
from ...results.result import Result, attention_rank, unused_keys
from ..comparison import comparison_grids, why_skipped
from ..grids import Cell, check_grids, declared_grid, result_grids
from ..locales import ENGLISH, NOTICE_HEADINGS, Locale
from ..member_descriptions import with_member_descriptions
from ..member_tables import governing_grid, worst_grid, worst_tables
from .screen import STYLES, Screen

_MOST_ROWS = 6
_MOST_RESULTS_IN_A_LINE = 3
_FOR_LACK_OF = {"assumed": "Assumed, because not given", "not_assessed": "Not assessed, because not given"}
# The kinds of notice that are printed last, the most pressing nearest to the verdict.
BESIDE_THE_VERDICT = (
    "warning",
    "standing",
    "doubtful",
    "overlay",
    "override",
    "assumed",
    "departure",
    "confirmed",
    "scope",
    "validity",
)


def print_check(screen: Screen, assessment: Assessment, *, everything: bool = False) -> None:
    _print_title(screen, assessment)
    locale = with_member_descriptions(ENGLISH, assessment.results)
    for number, result in enumerate(assessment.results):
        if number:
            screen.line()
            screen.line("─" * min(screen.console.width, 80))
        screen.line(f"{result.standard.title} ({result.standard.id})", "bold")
        (_print_every_table if everything else _print_the_worst)(screen, locale, result)
        _print_unused(screen, [result])
        screen.bullets(
            NOTICE_HEADINGS["advice"], (locale.notice(result.standard, each) for each in result.noticed("advice"))
        )
        print_notices(screen, result, "not_assessed", *BESIDE_THE_VERDICT)
        screen.line()
        if governing := result.governing:
            screen.line(f"Governing check: {format_selector(governing.id, governing.at)}", "bold")
        print_verdict(screen, result)
    if len(assessment.results) > 1:
        _print_overall(screen, assessment)


def _print_every_table(screen: Screen, locale: Locale, result: Result) -> None:
    tables = [table for table in result.standard.result_tables.values() if result.applies and not table.worst_of]
    grids = [*(worst_grid(locale, result, table) for table in worst_tables(result)), *check_grids(locale, result)]
    grids += [*(declared_grid(locale, result, table) for table in tables), *result_grids(locale, result)]
    for grid in grids:
        if grid.rows:
            screen.grid(grid)
    print_notices(screen, result, "default")


def _print_the_worst(screen: Screen, locale: Locale, result: Result) -> None:
    axes = [table.worst_of for table in worst_tables(result)]
    left_out: list[Check] = []
    for grid in (*(governing_grid(locale, result, axis) for axis in axes), *check_grids(locale, result, axes)):
        if len(grid.rows) > _MOST_ROWS and grid.places[0]:
            rows = sorted(grid.rows, key=lambda row: attention_rank(_check_in(row)), reverse=True)
            left_out += map(_check_in, rows[_MOST_ROWS:])
            grid = replace(grid, rows=rows[:_MOST_ROWS])
        screen.grid(grid)
    if left_out:
        troubled = sum(check.verdict != "pass" for check in left_out)
        remark, style = (f", and {troubled} of them DO NOT PASS", STYLES["fail"]) if troubled else ("", "dim")
        screen.line(f"{len(left_out)} lower rows are left out{remark}; --all prints everything.", style, indent=2)
    grids = list(result_grids(locale, result))
    brief = [grid for grid in grids if not grid.places[0] and len(grid.rows) <= _MOST_RESULTS_IN_A_LINE]
    for grid in grids:
        if grid not in brief:
            screen.grid(grid)
    screen.line()
    for grid in brief:
        results = (
            f"{title.text or name.symbol_of.name} {value.text} {unit.text}".strip()
            for title, name, value, unit in grid.rows
            if name.symbol_of
        )
        screen.bullets("Results", ["; ".join(results)])
    if defaults := [_brief_default(locale, result, notice) for notice in result.noticed("default")]:
        screen.bullets(NOTICE_HEADINGS["default"], ["; ".join(defaults)])


def _brief_default(locale: Locale, result: Result, notice: Notice) -> str:
    """Describe a default. The elements of a list are named only if the key has several defaults."""
    is_the_only = sum(each.id == notice.id for each in result.noticed("default")) == 1
    return locale.notice(result.standard, replace(notice, at=()) if is_the_only else notice)


def _check_in(row: Sequence[Cell]) -> Check:
    return next(cell.subject for cell in row if isinstance(cell.subject, Check))


def print_verdict(screen: Screen, result: Result) -> None:
    summary = ""
    if (governing := result.governing) and governing.utilisation is not None:
        summary = f", {ENGLISH.inequality(result, governing)}, utilisation {ENGLISH.utilisation(governing.utilisation)}"
    screen.line(f"Verdict ({result.standard.id}): {result.verdict.upper()}{summary}", STYLES[result.verdict])
    if result.departures:
        print_last_lines(screen, f"Verdict in full: {result.verdict.upper()}", result.verdict, result.departures)


def print_last_lines(screen: Screen, opening: str, verdict: str, departures: Sequence[Departure]) -> None:
    """Print the verdict with its departures. The omitted keys may be many, so they have lines of their own."""
    for kind, keys in keys_not_given(departures).items():
        screen.line(f"{_FOR_LACK_OF[kind]}: {', '.join(keys)}", STYLES["inconclusive"])
    parts = [opening, in_brief(departures, with_keys_not_given=False)]
    screen.whole_line("; ".join(filter(None, parts)), STYLES[verdict])


def print_departures(screen: Screen, departures: Sequence[Departure]) -> None:
    """Print the departures of a study, which has no single result to take notices from."""
    is_named = len({each.standard for each in departures}) > 1
    for kind in DEPARTURE_WORDS:
        of_kind = [each for each in departures if each.kind == kind]
        lines = (f"{each.standard}: {each.message}" if is_named else each.message for each in of_kind)
        screen.bullets(NOTICE_HEADINGS[kind], lines)


def _print_unused(screen: Screen, results: Sequence[Result]) -> None:
    if paths := unused_keys(results):
        screen.bullets(NOTICE_HEADINGS["unused"], [", ".join(paths)])


def print_notices(screen: Screen, result: Result, *kinds: str, named: bool = False) -> None:
    locale = with_member_descriptions(ENGLISH, [result])
    for kind in kinds:
        heading = NOTICE_HEADINGS[kind] + (f" ({result.standard.id})" if named else "")
        screen.bullets(heading, (locale.notice(result.standard, notice) for notice in result.noticed(kind)))


def print_comparison(screen: Screen, assessment: Assessment) -> None:
    _print_title(screen, assessment)
    if assessment.results:
        for grid in comparison_grids(with_member_descriptions(ENGLISH, assessment.results), assessment):
            screen.grid(grid)
    for result in assessment.results:
        print_notices(screen, result, "not_assessed", *BESIDE_THE_VERDICT, named=True)
    defaults = (ENGLISH.notice(r.standard, notice) for r in assessment.results for notice in r.noticed("default"))
    screen.bullets(NOTICE_HEADINGS["default"], dict.fromkeys(defaults))
    _print_unused(screen, assessment.results)
    screen.bullets("Not compared", (f"{each.standard.id}: {why_skipped(ENGLISH, each)}" for each in assessment.skipped))
    _print_overall(screen, assessment)


def _print_title(screen: Screen, assessment: Assessment) -> None:
    if assessment.case.title:
        screen.line(assessment.case.title, "bold")


def _print_overall(screen: Screen, assessment: Assessment) -> None:
    screen.line()
    print_last_lines(
        screen, f"Overall verdict: {assessment.verdict.upper()}", assessment.verdict, assessment.departures
    )
