"""What `standards list`, `show`, `test` and `slips` print."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...authoring.examples import ExampleRun
from ...authoring.slips import THOUSANDFOLD, Slip, SlipSearch
from ...expressions.quantities import format_utilisation
from ..grids import Cell, Grid
from .screen import STYLES, Screen


def print_list(screen: Screen, entries: Sequence[Mapping[str, str]]) -> None:
    grid = Grid("Standards", [Cell("Id"), Cell("Title"), Cell("From")])
    for entry in entries:
        grid.add([Cell(entry["id"]), Cell(entry["title"]), Cell(entry["origin"])])
    screen.grid(grid)


def print_standard(screen: Screen, description: Mapping[str, Any]) -> None:
    screen.line(f"{description['title']} ({description['id']})", "bold")
    for sentence in description["standing"]:
        screen.line(sentence)
    for section, items in description["sections"].items():
        if items:
            screen.line()
            screen.line(section.replace("_", " ").capitalize(), "bold underline")
        for name, item in items.items():
            screen.line(f"{name}: {item['title']}".rstrip(": "), "bold", indent=2)
            for line in item["lines"]:
                screen.line(line, indent=6)


def print_examples(screen: Screen, runs: Mapping[str, Sequence[ExampleRun]]) -> None:
    for name, examples in runs.items():
        screen.line(name if examples else f"{name}: it has no examples, so nothing was tested", "bold")
        for run in examples:
            kind = f"published in {run.published}" if run.published else "cross-check"
            summary = f"{'ok  ' if run.holds else 'FAIL'} {run.title} ({len(run.expectations)} expected, {kind})"
            screen.line(summary, "" if run.holds else STYLES["fail"], indent=2)
            for each in run.expectations:
                if not each.holds:
                    screen.line(f"{each.location}: {each.label} is {each.computed}, not {each.expected}", indent=7)
            for diagnostic in run.faults:
                screen.line(str(diagnostic), indent=7)
    outcomes = [run.holds for examples in runs.values() for run in examples]
    screen.line(f"{sum(outcomes)} examples hold, {len(outcomes) - sum(outcomes)} do not", "bold")


def _drop_in_utilisation(slip: Slip) -> float:
    return (slip.utilisation_before or 0) - (slip.utilisation or 0)


def print_slips(screen: Screen, searches: Sequence[SlipSearch]) -> None:
    for search in searches:
        if not search.tried:
            screen.line(f"{search.standard}: it has no examples with inputs, so nothing was tried", "bold")
            continue
        header = [Cell("Key"), Cell("Slip"), Cell("Before", True), Cell("After", True), Cell("Examples", True)]
        grid = Grid(f"{search.standard}: slips that pass with a lower utilisation, each at its worst", header)
        alike: dict[tuple[str, str], list[Slip]] = {}
        for slip in search.slips:
            what = f"to {slip.value}" if slip.change == "changed" else slip.change
            alike.setdefault((slip.path, what), []).append(slip)
        for (path, what), slips in alike.items():
            worst = max(slips, key=_drop_in_utilisation)
            before = format_utilisation(worst.utilisation_before)
            if worst.verdict_before != "pass":
                before += f" {worst.verdict_before}"
            numbers = [Cell(text, True) for text in (before, format_utilisation(worst.utilisation), str(len(slips)))]
            grid.add([Cell(path), Cell(what, verdict="fail" if what in THOUSANDFOLD else ""), *numbers])
        if grid.rows:
            screen.grid(grid)
        gross = sum(slip.change in THOUSANDFOLD for slip in search.slips)
        summary = (
            f"{search.standard}: {search.tried} slips tried, {len(search.slips)} pass, {gross} of them thousandfold"
        )
        screen.line(summary, STYLES["fail" if gross else "pass"])
        if gross:
            screen.line("Give those inputs a 'usual' range or a 'usual_ratio'.")
