"""What `check` and `compare` print."""

from __future__ import annotations

from ...evaluation.assessment import Assessment
from ...evaluation.result import Result
from ...evaluation.selectors import format_selector
from ..grids import check_grids, comparison_grids, result_grids, why_skipped
from ..voice import ENGLISH, NOTICE_HEADINGS
from .screen import STYLES, Screen
from .traces import print_trace


def print_check(screen: Screen, assessment: Assessment) -> None:
    _print_title(screen, assessment)
    for number, result in enumerate(assessment.results):
        if number:
            screen.line()
            screen.line("─" * min(screen.console.width, 80))
        screen.line(f"{result.standard.title} ({result.standard.id})", "bold")
        for grid in (*check_grids(ENGLISH, result), *result_grids(ENGLISH, result)):
            screen.grid(grid)
        print_notices(screen, result, "default", "advice", "not_assessed")
        if governing := result.governing:
            screen.line()
            screen.line(f"Governing check: {format_selector(governing.id, governing.at)}", "bold")
            print_trace(screen, result.step_of(governing), 1, brief=True)
        print_notices(screen, result, "warning", "override", "doubtful", "scope", "validity")
        screen.line()
        print_verdict(screen, result)
    if len(assessment.results) > 1:
        _print_overall(screen, assessment)


def print_verdict(screen: Screen, result: Result) -> None:
    summary = ""
    if (governing := result.governing) and governing.utilisation is not None:
        summary = f", {ENGLISH.inequality(result, governing)}, utilisation {ENGLISH.utilisation(governing.utilisation)}"
    screen.line(f"Verdict ({result.standard.id}): {result.verdict.upper()}{summary}", STYLES[result.verdict])


def print_notices(screen: Screen, result: Result, *kinds: str, named: bool = False) -> None:
    for kind in kinds:
        heading = NOTICE_HEADINGS[kind] + (f" ({result.standard.id})" if named else "")
        screen.bullets(heading, (ENGLISH.notice(result.standard, notice) for notice in result.noticed(kind)))


def print_comparison(screen: Screen, assessment: Assessment) -> None:
    _print_title(screen, assessment)
    for grid in comparison_grids(ENGLISH, assessment) if assessment.results else ():
        screen.grid(grid)
    for result in assessment.results:
        print_notices(
            screen, result, "warning", "scope", "validity", "override", "doubtful", "not_assessed", named=True
        )
    defaults = (ENGLISH.notice(r.standard, notice) for r in assessment.results for notice in r.noticed("default"))
    screen.bullets(NOTICE_HEADINGS["default"], dict.fromkeys(defaults))
    screen.bullets("Not compared", (f"{each.standard.id}: {why_skipped(ENGLISH, each)}" for each in assessment.skipped))
    _print_overall(screen, assessment)


def _print_title(screen: Screen, assessment: Assessment) -> None:
    if assessment.case.title:
        screen.line(assessment.case.title, "bold")


def _print_overall(screen: Screen, assessment: Assessment) -> None:
    screen.line()
    screen.line(f"Overall verdict: {assessment.verdict.upper()}", STYLES[assessment.verdict])
