"""What `solve`, `sweep`, `batch`, `diff` and `verify` print."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from ...expressions.quantities import digits_to_tell_apart, format_number
from ...records.diff import Change, Difference
from ...records.verification import Verification
from ...studies.batch import Batch
from ...studies.solve import Solution
from ..grids import Cell, Grid, verdict_cell
from ..locales import ENGLISH
from ..study_files import SweepSummary
from .screen import STYLES, Screen
from .verdicts import print_departures, print_last_lines

_MOST_ELEMENTS = 3


def print_solution(screen: Screen, solution: Solution, *, largest: bool) -> None:
    _print_answer(screen, solution, largest=largest)
    print_departures(screen, solution.departures)


def _print_answer(screen: Screen, solution: Solution, *, largest: bool) -> None:
    if solution.printed is None:
        screen.line(f"Nothing in this range of {solution.path} passes.", STYLES["fail"])
        screen.line(f"At its {'lower' if largest else 'upper'} end it is stopped by {solution.binding}")
        return
    answer = f"{solution.printed} {solution.unit}".strip()
    screen.line(f"{'Largest' if largest else 'Smallest'} {solution.path} that passes: {answer}", "bold")
    if solution.status == "all_pass":
        screen.line("All of this range passes, so the limit lies beyond it.")
    elif solution.binding:
        screen.line(f"Bound by {solution.binding}")
    else:
        screen.line("That is the end of the range; the limit lies beyond it.")
    if solution.other_binding:
        end = solution.stretches[0][0] if largest else solution.stretches[-1][1]
        values = f"Values {'below' if largest else 'above'} {f'{end:.10g} {solution.unit}'.strip()}"
        screen.line(f"{values} do not pass. They are stopped by {solution.other_binding}", STYLES["inconclusive"])
    if solution.status == "stretches":
        stretches = (f"{low:.10g} to {high:.10g} {solution.unit}" for low, high in solution.stretches)
        screen.bullets("It passes in separate stretches, and not between them", stretches, STYLES["inconclusive"])


def print_sweep(screen: Screen, summary: SweepSummary) -> None:
    counts = ", ".join(f"{count} {verdict}" for verdict, count in summary.counts.items() if count)
    screen.line(f"{sum(summary.counts.values())} variants: {counts}")
    if summary.goal and not summary.best:
        screen.line(f"No passing variant has a value of {summary.goal}.", STYLES["fail"])
    heading = f"The passing variant with the {'largest' if summary.largest else 'smallest'} {summary.goal}"
    lines = []
    for name, value in (summary.best or {}).items():
        # An input is printed in full, since a rounded one might not pass.
        is_varied_number = name in summary.varied and not isinstance(value, str)
        if text := repr(value) if is_varied_number else ENGLISH.number(value):
            lines.append(f"{name} = {text} {summary.units.get(name, '')}")
    screen.bullets(heading, lines)
    print_departures(screen, summary.departures)


def _print_rows(screen: Screen, batch: Batch) -> None:
    header = [Cell("Line"), Cell(batch.columns[0]), Cell("Utilisation", True), Cell("Verdict"), Cell("Governing check")]
    grid = Grid(f"{len(batch.rows)} variants", [*header, *(Cell(heading, True) for heading in batch.shown)])
    for row in batch.rows:
        name = Cell(row.cells.get(batch.columns[0], ""))
        share = Cell(ENGLISH.utilisation(row.utilisation), True)
        values = [Cell(ENGLISH.number(number), True) for number in row.values.values()]
        grid.add([Cell(str(row.line)), name, share, verdict_cell(ENGLISH, row.verdict), Cell(row.governing), *values])
    screen.grid(grid)
    computed = [row for row in batch.rows if row.verdict != "error"]
    screen.bullets("Notes", (f"Line {row.line}: {row.message}" for row in computed if row.message))
    if len({row.departures for row in computed}) > 1:
        screen.bullets("Departures", (f"Line {row.line}: {row.departures}" for row in batch.rows if row.departures))


def print_batch(screen: Screen, batch: Batch, *, with_rows: bool) -> None:
    if with_rows:
        _print_rows(screen, batch)
    print_departures(screen, batch.departures)
    if with_rows or batch.departures:
        screen.line()
    counts = ", ".join(f"{count} {verdict}" for verdict, count in Counter(row.verdict for row in batch.rows).items())
    print_last_lines(screen, f"Worst verdict: {batch.verdict.upper()} ({counts})", batch.verdict, batch.departures)


def _described(change: Change) -> str:
    before, after = change.before, change.after
    percent = ""
    if isinstance(before, float) and isinstance(after, float):
        digits = digits_to_tell_apart(before, after, 5)
        sides = [format_number(side, digits) for side in (before, after)]
        if before:
            percent = f" ({(after / before - 1) * 100:+.3g} %)"
    else:
        sides = ["(none)" if side is None else ENGLISH.number(side) for side in (before, after)]
    values = f"{' → '.join(sides)} {change.unit}".strip()
    return f"{change.name}: {values}{percent}"


def _distance_moved(change: Change) -> float:
    if isinstance(change.before, float) and isinstance(change.after, float):
        return abs(change.after - change.before)
    return 0


def _abridged(changes: list[Change]) -> Iterator[str]:
    """The few elements of each value that moved most."""
    groups: dict[str, list[Change]] = {}
    for change in changes:
        groups.setdefault(change.name.partition("[")[0], []).append(change)
    for name, group in groups.items():
        if len(group) > _MOST_ELEMENTS + 1:
            group.sort(key=_distance_moved, reverse=True)
            yield from map(_described, group[:_MOST_ELEMENTS])
            yield f"{name}: {len(group) - _MOST_ELEMENTS} more elements"
        else:
            yield from map(_described, group)


def print_difference(screen: Screen, difference: Difference) -> None:
    screen.line("They differ." if difference else "No differences.", "bold")
    screen.bullets("Inputs that changed", map(_described, difference.inputs))
    for heading, changes in (
        ("Formulas that changed", difference.formulas),
        ("Values that followed", difference.values),
        ("Verdicts that flipped", difference.verdicts),
    ):
        for standard in dict.fromkeys(change.standard for change in changes):
            own = [change for change in changes if change.standard == standard]
            lines = _abridged(own) if changes is difference.values else map(_described, own)
            screen.bullets(f"{heading} ({standard or 'overall'})", lines)
    screen.bullets("Why the later release differs", difference.reasons)
    if difference and not difference.verdicts:
        screen.line()
        screen.line("No verdict flipped.")


def print_verification(screen: Screen, verification: Verification) -> None:
    standards = ", ".join(verification.standards) or "no standard"
    headline, style = {
        "holds": (f"The record holds. Its verdict is {verification.verdict}, under {standards}.", "pass"),
        "altered": ("The record was altered.", "fail"),
        "different_standard": ("The record was made with a different standard or release.", "inconclusive"),
    }[verification.status]
    screen.line(headline, STYLES[style])
    screen.bullets("Findings", verification.findings)
