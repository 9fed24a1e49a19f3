"""What `standards list`, `show`, `test` and `slips` print."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...authoring.examples import ExampleRun
from ...authoring.laws import Breach
from ...authoring.slips import THOUSANDFOLD, Slip, SlipSearch
from ...expressions.quantities import format_utilisation
from ..grids import Cell, Grid
from .screen import STYLES, Screen

# Each kind with its heading, and what to do about it.
_BREACHES = {
    "step": (
        "tiny changes that drop a check or make it jump",
        "Remove the step. If the standard itself has it, name the item and the reason under intended.steps.",
    ),
    "omission": (
        "optional keys whose absence helps without a word beside the verdict",
        "Require the key, or name it under 'assumptions' or 'not_assessed'. If its absence only means that a design "
        "has no such feature, say so under intended.omissions.",
    ),
    "reversal": (
        "worse designs that get a better verdict",
        "Correct the formula, or limit its range under 'validity'. If the other direction is the worse one, give the "
        "input 'worse'. If the mechanics make it so, say why under intended.reversals.",
    ),
}


def print_list(screen: Screen, entries: Sequence[Mapping[str, str]]) -> None:
    grid = Grid("Standards", [Cell("Id"), Cell("Title"), Cell("Where it comes from")])
    for entry in entries:
        grid.add([Cell(entry["id"]), Cell(entry["title"]), Cell(entry["origin"])])
    screen.grid(grid)


def print_standard(screen: Screen, description: Mapping[str, Any]) -> None:
    screen.line(f"{description['title']} ({description['id']})", "bold")
    for sentence in description["standing"]:
        screen.line(sentence)
    sections = description["sections"]
    if sections["sources"]:
        screen.line()
        screen.line("Sources", "bold underline")
        _print_items(screen, sections["sources"])
    for group in description["contents"]:
        screen.line()
        screen.line(group["heading"], "bold underline")
        for section, names in group["sections"].items():
            screen.line(section.replace("_", " ").capitalize(), "underline", indent=2)
            _print_items(screen, {name: sections[section][name] for name in names})


def _print_items(screen: Screen, items: Mapping[str, Any]) -> None:
    for name, item in items.items():
        screen.line(f"{name}: {item['title']}".rstrip(": "), "bold", indent=4)
        for line in item["lines"]:
            screen.line(line, indent=8)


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
        _print_breaches(screen, search)


def _print_breaches(screen: Screen, search: SlipSearch) -> None:
    for way, paths in (("higher", search.worse_when_higher), ("lower", search.worse_when_lower)):
        screen.line(f"Taken as worse when {way}: {', '.join(paths) or 'no input'}.")
    screen.line("To add an input to these, give it 'worse: higher' or 'worse: lower'.")
    for kind, (heading, hint) in _BREACHES.items():
        if found := [each for each in search.breaches if each.kind == kind]:
            screen.bullets(f"{search.standard}: {heading}", map(_described, found), STYLES["fail"])
            screen.line(f"{hint} Under 'intended', an input goes by the name in brackets, and not by its key.")
    counts = ", ".join(f"{kind}s: {sum(each.kind == kind for each in search.breaches)}" for kind in _BREACHES)
    summary = f"{search.standard}: designs searched near their limit: {search.designs}; {counts}"
    screen.line(summary, STYLES["fail" if search.breaches else "pass"])


def _described(breach: Breach) -> str:
    items = f" The outcome changes in {', '.join(breach.items)}." if breach.items else ""
    settings = f", with {', '.join(breach.settings)}" if breach.settings else ""
    return f"{breach.path} ({breach.name}): {breach.message}{items} Found in “{breach.example}”{settings}."
