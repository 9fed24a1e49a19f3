"""What `solve`, `sweep`, `batch`, `diff` and `verify` print."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...case.selectors import parse_selector
from ...expressions.errors import shorten
from ...expressions.quantities import digits_to_tell_apart, format_number
from ...records.diff import Change, Difference
from ...records.verification import Verification
from ...results.findings import Departure
from ...standard.model.standard import Standard
from ...studies.batch import Batch
from ...studies.solve import Solution
from ..grids import Cell, Grid, verdict_cell
from ..locales import ENGLISH
from ..study_files import SweepSummary
from .screen import STYLES, Screen
from .verdicts import print_departures

_MOST_ELEMENTS = 3


def print_solution(screen: Screen, solution: Solution, without_overrides: Solution | None, *, largest: bool) -> None:
    _print_answer(screen, solution, largest=largest)
    if without_overrides and (other := without_overrides.printed) != solution.printed:
        answer = f"the answer is {other} {solution.unit}".strip() if other else "no value in this range passes"
        screen.line(f"Without the overrides of the case, {answer}.", STYLES["inconclusive"])
    print_departures(screen, solution.departures)


def _print_answer(screen: Screen, solution: Solution, *, largest: bool) -> None:
    obstacle, other = (each.in_words for each in solution.obstacles)
    if solution.printed is None:
        screen.line(f"No value of {solution.path} in this range passes.", STYLES["fail"])
        screen.line(f"At the {'lower' if largest else 'upper'} end of the range: {obstacle}")
        return
    answer = f"{solution.printed} {solution.unit}".strip()
    screen.line(f"{'Largest' if largest else 'Smallest'} {solution.path} that passes: {answer}", "bold")
    if solution.status == "all_pass":
        screen.line("Every value in this range passes. To find the limit, give a wider range.")
    elif obstacle:
        screen.line(f"{'Above' if largest else 'Below'} this value: {obstacle}")
    else:
        screen.line("That is the end of the range. To find the limit, give a wider range.")
    if other:
        end = solution.printed_stretches[0][0] if largest else solution.printed_stretches[-1][1]
        values = f"Values {'below' if largest else 'above'} {f'{end} {solution.unit}'.strip()}"
        screen.line(f"{values} do not pass either: {other}", STYLES["inconclusive"])
    if solution.status == "stretches":
        ranges = (f"{low} to {high} {solution.unit}" for low, high in solution.printed_stretches)
        screen.bullets("It passes only in these ranges, and not between them", ranges, STYLES["inconclusive"])


def print_sweep(screen: Screen, summary: SweepSummary, standards: Sequence[Standard]) -> None:
    counts = ", ".join(f"{count} {verdict}" for verdict, count in summary.counts.items() if count)
    screen.line(f"{sum(summary.counts.values())} variants: {counts}")
    if summary.goal and not summary.best:
        screen.line(f"No passing variant has a value of {summary.goal}.", STYLES["fail"])
    heading = f"The passing variant with the {'largest' if summary.largest else 'smallest'} {summary.goal}"
    lines = []
    for name, value in (summary.best or {}).items():
        # An input is printed in full, since a rounded one might not pass.
        is_varied_number = name in summary.varied and not isinstance(value, str)
        if name == "governing":
            lines += [f"Governing check: {_check_in_words(value, standards)}"] if value else []
        elif name != "departures":  # they follow in words
            text = repr(value) if is_varied_number else ENGLISH.number(value)
            lines.append(f"{name} = {text} {summary.units.get(name, '')}")
    screen.bullets(heading, lines)
    print_departures(screen, summary.departures)


def _print_rows(screen: Screen, batch: Batch, standards: Sequence[Standard]) -> None:
    header = [Cell("Line"), Cell(batch.columns[0]), Cell("Utilisation", True), Cell("Verdict"), Cell("Governing check")]
    grid = Grid(f"{len(batch.rows)} variants", [*header, *(Cell(heading, True) for heading in batch.shown)])
    for row in batch.rows:
        name = Cell(row.cells.get(batch.columns[0], ""))
        share, check = Cell(ENGLISH.utilisation(row.utilisation), True), Cell(_check_in_words(row.governing, standards))
        values = [Cell(ENGLISH.number(number), True) for number in row.values.values()]
        grid.add([Cell(str(row.line)), name, share, verdict_cell(ENGLISH, row.verdict), check, *values])
    screen.grid(grid)
    screen.bullets("Notes", (f"Line {row.line}: {row.message}" for row in batch.rows if row.message))


def _check_in_words(governing: str, standards: Sequence[Standard]) -> str:
    """`governing` is a check's selector, with the standard's id in front of it if there are several."""
    for standard in standards if governing else ():
        if len(standards) == 1 or governing.startswith(f"{standard.id}:"):
            name, at = parse_selector(governing.removeprefix(f"{standard.id}:"))
            check = ENGLISH.check_at(standard, name, at)
            return check if len(standards) == 1 else f"{ENGLISH.short_title(standard)}: {check}"
    return governing


def _with_their_lines(batch: Batch) -> Iterator[Departure]:
    """Say which rows a note is about, unless it is about all of them."""
    computed = sum(row.verdict != "error" for row in batch.rows)
    for departure in batch.departures:
        lines = sorted(set(batch.lines_of.get(departure.message, ())))
        if 0 < len(lines) < computed:
            shown = shorten(", ".join(map(str, lines)), 200)
            text = f"{departure.note.text} This applies to line{'s' * (len(lines) > 1)} {shown}."
            departure = replace(departure, note=departure.note._replace(text=text))
        yield departure


def print_batch(
    screen: Screen, batch: Batch, without_overrides: Batch | None, standards: Sequence[Standard], *, with_rows: bool
) -> None:
    if with_rows:
        _print_rows(screen, batch, standards)
        screen.line()
    counts = ", ".join(f"{count} {verdict}" for verdict, count in Counter(row.verdict for row in batch.rows).items())
    screen.line(f"Worst verdict: {batch.verdict.upper()} ({counts})", STYLES[batch.verdict])
    pairs = zip(batch.rows, without_overrides.rows, strict=True) if without_overrides else ()
    if lines := [str(row.line) for row, other in pairs if row.verdict == "pass" != other.verdict]:
        text = f"Without the overrides of the case, these lines do not pass: {shorten(', '.join(lines), 200)}."
        screen.line(text, STYLES["inconclusive"])
    print_departures(screen, list(_with_their_lines(batch)))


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
            yield f"{name}: {len(group) - _MOST_ELEMENTS} more places"
        else:
            yield from map(_described, group)


def print_difference(screen: Screen, difference: Difference) -> None:
    screen.line("The two files differ." if difference else "No differences.", "bold")
    screen.bullets("Inputs that changed", map(_described, difference.inputs))
    for heading, changes in (
        ("Formulas that changed", difference.formulas),
        ("Values that changed as a result", difference.values),
        ("Verdicts that changed", difference.verdicts),
    ):
        for standard in dict.fromkeys(change.standard for change in changes):
            own = [change for change in changes if change.standard == standard]
            lines = _abridged(own) if changes is difference.values else map(_described, own)
            screen.bullets(f"{heading} ({standard or 'overall'})", lines)
    screen.bullets("Why the later release differs", difference.reasons)
    if difference and not difference.verdicts:
        screen.line()
        screen.line("No verdict changed.")


def print_verification(screen: Screen, verification: Verification) -> None:
    standards = ", ".join(verification.standards) or "no standard"
    headline, style = {
        "holds": (
            f"The record holds: it was computed again, with the same results. Its verdict is {verification.verdict}, "
            f"under {standards}.",
            "pass",
        ),
        "altered": ("The record was altered. Do not rely on it, but check its case again.", "fail"),
        "different_standard": (
            "The record was made with a different standard or release, so it cannot be verified.",
            "inconclusive",
        ),
    }[verification.status]
    screen.line(headline, STYLES[style])
    screen.bullets("Findings", verification.findings)
