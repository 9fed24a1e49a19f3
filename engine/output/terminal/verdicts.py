"""What `check` and `compare` print."""

from __future__ import annotations

from collections.abc import Sequence

from ...case.selectors import format_selector
from ...results.assessment import Assessment
from ...results.departures import DEPARTURE_WORDS
from ...results.findings import Departure
from ...results.result import Result, unused_keys
from ..comparison import comparison_grids, why_skipped
from ..grids import check_grids, result_grids
from ..voice import ENGLISH, NOTICE_HEADINGS
from .screen import STYLES, Screen
from .traces import print_trace

# The kinds of notice that are printed last, the most pressing nearest to the verdict.
BESIDE_THE_VERDICT = (
    "warning",
    "standing",
    "doubtful",
    "overlay",
    "override",
    "departure",
    "confirmed",
    "scope",
    "validity",
)


def print_check(screen: Screen, assessment: Assessment) -> None:
    _print_title(screen, assessment)
    for number, result in enumerate(assessment.results):
        if number:
            screen.line()
            screen.line("─" * min(screen.console.width, 80))
        screen.line(f"{result.standard.title} ({result.standard.id})", "bold")
        for grid in (*check_grids(ENGLISH, result), *result_grids(ENGLISH, result)):
            screen.grid(grid)
        print_notices(screen, result, "default")
        _print_unused(screen, [result])
        print_notices(screen, result, "advice", "not_assessed")
        if governing := result.governing:
            screen.line()
            screen.line(f"Governing check: {format_selector(governing.id, governing.at)}", "bold")
            print_trace(screen, result.step_of(governing), 1, brief=True)
        print_notices(screen, result, *BESIDE_THE_VERDICT)
        screen.line()
        print_verdict(screen, result)
    if len(assessment.results) > 1:
        _print_overall(screen, assessment)


def print_verdict(screen: Screen, result: Result) -> None:
    summary = ""
    if (governing := result.governing) and governing.utilisation is not None:
        summary = f", {ENGLISH.inequality(result, governing)}, utilisation {ENGLISH.utilisation(governing.utilisation)}"
    screen.line(f"Verdict ({result.standard.id}): {result.verdict.upper()}{summary}", STYLES[result.verdict])
    if result.departures:
        screen.whole_line(
            f"Verdict in full: {ENGLISH.verdict(result.verdict, result.departures)}", STYLES[result.verdict]
        )


def print_departures(screen: Screen, departures: Sequence[Departure]) -> None:
    """For a study, which has no single result to take notices from."""
    is_named = len({each.standard for each in departures}) > 1
    for kind in DEPARTURE_WORDS:
        of_kind = [each for each in departures if each.kind == kind]
        lines = (f"{each.standard}: {each.message}" if is_named else each.message for each in of_kind)
        screen.bullets(NOTICE_HEADINGS[kind], lines)


def _print_unused(screen: Screen, results: Sequence[Result]) -> None:
    if paths := unused_keys([result for result in results if result.applies]):
        screen.bullets(NOTICE_HEADINGS["unused"], [", ".join(paths)])


def print_notices(screen: Screen, result: Result, *kinds: str, named: bool = False) -> None:
    for kind in kinds:
        heading = NOTICE_HEADINGS[kind] + (f" ({result.standard.id})" if named else "")
        screen.bullets(heading, (ENGLISH.notice(result.standard, notice) for notice in result.noticed(kind)))


def print_comparison(screen: Screen, assessment: Assessment) -> None:
    _print_title(screen, assessment)
    if assessment.results:
        for grid in comparison_grids(ENGLISH, assessment):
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
    verdict = ENGLISH.verdict(assessment.verdict, assessment.departures)
    screen.whole_line(f"Overall verdict: {verdict}", STYLES[assessment.verdict])
