"""What `check` prints."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...results.assessment import Assessment
from ...results.departures import named
from ...results.findings import Check, Departure
from ...results.member_descriptions import with_member_descriptions
from ...results.notes import CONDITIONS, REASONS, WITH_THE_VERDICT, NoteGroup, grouped
from ...results.result import Result, attention_rank
from ..grids import Cell, check_grids, declared_grid, result_grids
from ..locales import ENGLISH, Locale
from ..member_tables import governing_grid, summary_grids, worst_of_each_grid, worst_tables
from ..verdict_notes import note_groups
from .screen import STYLES, Screen

_MOST_ROWS = 6
_MOST_RESULTS_IN_A_LIST = 3
_OF_THE_INPUTS = ("default", "computed", "unused")
_NOT_PASSING = {"fail": ("FAILS", "FAIL"), "inconclusive": ("is INCONCLUSIVE", "are INCONCLUSIVE")}
SEE_ALL = "For the whole list, run 'railcalc check' with --all."


def print_check(screen: Screen, assessment: Assessment, *, everything: bool = False) -> None:
    print_title(screen, assessment)
    locale = with_member_descriptions(ENGLISH, assessment.results)
    for number, result in enumerate(assessment.results):
        if number:
            screen.line()
            screen.line("─" * min(screen.console.width, 80))
        screen.line(f"{result.standard.title} ({result.standard.id})", "bold")
        (_print_every_table if everything else _print_the_worst)(screen, locale, result)
        print_inputs(screen, locale, [result], everything)
        print_notes(screen, note_groups(locale, [result], ["advice"]))
        screen.line()
        print_verdict(screen, result, everything=everything)
    if len(assessment.results) > 1:
        screen.line()
        screen.line("─" * min(screen.console.width, 80))
        print_in_few_words(screen, "Overall verdict", assessment.verdict, assessment.departures)


def _print_every_table(screen: Screen, locale: Locale, result: Result) -> None:
    tables = [table for table in result.standard.result_tables.values() if result.applies and not table.worst_of]
    grids = [
        *summary_grids(locale, result),
        *check_grids(locale, result, with_ids=True),
    ]
    grids += [*(declared_grid(locale, result, table) for table in tables), *result_grids(locale, result)]
    for grid in grids:
        if grid.rows:
            screen.grid(grid)


def _print_the_worst(screen: Screen, locale: Locale, result: Result) -> None:
    axes = [table.worst_of for table in worst_tables(result)]
    left_out: list[Check] = []
    for grid in (governing_grid(locale, result, axis) for axis in axes):
        if len(grid.rows) > _MOST_ROWS:
            rows = sorted(grid.rows, key=lambda row: attention_rank(_check_in(row)), reverse=True)
            left_out += map(_check_in, rows[_MOST_ROWS:])
            grid = replace(grid, rows=rows[:_MOST_ROWS])
        screen.grid(grid)
    if others := [check for check in result.checks if check.at.keys().isdisjoint(axes)]:
        screen.grid(grid := worst_of_each_grid(locale, result, others))
        shown = {id(_check_in(row)) for row in grid.rows}
        left_out += (check for check in others if id(check) not in shown)
    if left_out:
        _print_left_out(screen, left_out)
    grids = list(result_grids(locale, result))
    brief = [grid for grid in grids if not grid.places[0] and len(grid.rows) <= _MOST_RESULTS_IN_A_LIST]
    for grid in grids:
        if grid not in brief:
            screen.grid(grid)
    screen.line()
    for grid in brief:
        results = (
            f"{title.text or (name.symbol_of and name.symbol_of.name)} = {value.text} {unit.text}".strip()
            for title, name, value, unit in grid.rows
        )
        screen.bullets("Results", ["; ".join(results)])


def _print_left_out(screen: Screen, checks: Sequence[Check]) -> None:
    counts = Counter(check.verdict for check in checks)
    troubled = [verdict for verdict in _NOT_PASSING if counts[verdict]]
    remarks = "".join(f", and {counts[each]} of them {_NOT_PASSING[each][counts[each] > 1]}" for each in troubled)
    count = "1 more row is" if len(checks) == 1 else f"{len(checks)} more rows are"
    style = STYLES[troubled[0]] if troubled else "dim"
    screen.line(f"{count} not shown{remarks}. Add --all to see every row.", style, indent=2)


def print_inputs(screen: Screen, locale: Locale, results: Sequence[Result], everything: bool) -> None:
    groups = note_groups(locale, results, _OF_THE_INPUTS, brief=not everything)
    if everything:
        print_notes(screen, groups)
        return
    for _, heading, lines in groups:
        screen.bullets(heading, ["; ".join(lines)])


def _check_in(row: Sequence[Cell]) -> Check:
    return next(cell.subject for cell in row if isinstance(cell.subject, Check))


def print_verdict(screen: Screen, result: Result, *, everything: bool = False) -> None:
    """Print the result and what governs it, what the reader must still do, and what it is based on."""
    locale, summary = with_member_descriptions(ENGLISH, [result]), ""
    if (governing := result.governing) and governing.utilisation is not None:
        summary = f", {locale.inequality(result, governing)}, utilisation {locale.utilisation(governing.utilisation)}"
    screen.line(f"Verdict ({result.standard.id}): {result.verdict.upper()}{summary}", STYLES[result.verdict])
    if result.verdict == "inconclusive":
        screen.line(f"This is not a pass. {'No check fails, but no' if governing else 'No'} verdict can be given yet.")
    if governing:
        screen.line(f"Governing check: {locale.check_and_place(result, governing)}")
        if quantity := locale.compared_quantity(result, governing):
            screen.line(f"{quantity}: {locale.inequality(result, governing)}", indent=2)
    print_notes(screen, note_groups(locale, [result], WITH_THE_VERDICT, see="" if everything else SEE_ALL))


def print_notes(screen: Screen, groups: Iterable[NoteGroup]) -> None:
    for topic, heading, lines in groups:
        needs_attention = topic in (*REASONS, "warning", *CONDITIONS)
        screen.bullets(heading, lines, "bold yellow" if needs_attention else "bold")


def print_in_few_words(screen: Screen, opening: str, verdict: str, departures: Sequence[Departure]) -> None:
    """Print a verdict with the names of the conditions on it, where their full text stands elsewhere."""
    screen.line(f"{opening}: {verdict.upper()}", STYLES[verdict])
    print_notes(screen, named(departures))


def print_departures(screen: Screen, departures: Sequence[Departure]) -> None:
    """Print the notes of a study, which has no single result to take them from."""
    print_notes(screen, grouped(ENGLISH, [each.note for each in departures], WITH_THE_VERDICT, see=SEE_ALL))


def print_title(screen: Screen, assessment: Assessment) -> None:
    if assessment.case.title:
        screen.line(assessment.case.title, "bold")
