"""What `standards list`, `show`, `test` and `slips` print."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ...evaluation.examples import ExampleRun
from ...evaluation.notices import standard_notices
from ...expressions.quantities import format_utilisation
from ...expressions.tree import Cases
from ...expressions.typeset import as_text
from ...standard.linking import reachable
from ...standard.model import CONDITION_KINDS, Definition, Standard, usual_sizes
from ...standard.provenance import Source, in_language
from ...standard.tables import Table
from ...studies.slips import THOUSANDFOLD, Slip, SlipSearch
from ..grids import Cell, Grid
from .screen import STYLES, Screen


def print_list(screen: Screen, entries: Sequence[Mapping[str, str]]) -> None:
    grid = Grid("Standards", [Cell("Id"), Cell("Title"), Cell("From")])
    for entry in entries:
        grid.add([Cell(entry["id"]), Cell(entry["title"]), Cell(entry["origin"])])
    screen.grid(grid)


def _cited(text: str, source: Source | None) -> str:
    printed = f", printed as {source.printed}" if source and source.printed else ""
    return f"{text} ({source}{printed})" if source else text


def _formulas(definition: Definition) -> Iterator[str]:
    if not isinstance(definition.expression, Cases) or not definition.notes:
        yield _cited(f"= {as_text(definition.expression)}", definition.source)
    for branch, note in definition.notes.items():
        when = f"when {as_text(branch.when)}" if branch.when else "otherwise"
        yield _cited(f"{when}: {as_text(branch.then)}", note.source or definition.source)


def _rows(table: Table) -> Iterator[str]:
    for part, columns in (("keys", table.keys), ("columns", table.columns)):
        kinds = (
            f"{each.name}: {each.unit.text or each.kind}" + f" ({each.match})" * (each.match != "exact")
            for each in columns
        )
        yield f"{part}: {{{', '.join(kinds)}}}"
    for row in table.rows:
        cells = (f"{column.name} {column.show(cell)}" for column, cell in zip(table.columns, row.cells, strict=True))
        yield _cited(f"{row.label}: {', '.join(cells)}", row.source)


def describe(standard: Standard) -> dict[str, Any]:
    """What the standard uses, as plain data: by section, each item with its title and lines."""
    used = reachable(standard)
    inputs, values = {}, {}
    for name, definition in standard.definitions.items():
        title, spec = in_language(definition.title), definition.input
        if name in used and spec:
            default = [f"default: {spec.default}"] * bool(spec.default)
            inputs[name] = {
                "title": title,
                "lines": [f"{spec.path}: {spec.allowed}", *default, *usual_sizes(definition)],
            }
        elif name in used:
            unit = f" [{definition.unit.text}]" * bool(definition.unit.text)
            values[name] = {"title": title + unit, "lines": list(_formulas(definition))}
    tables = {
        n: {"title": in_language(t.title), "lines": list(_rows(t))} for n, t in standard.tables.items() if n in used
    }
    sections: dict[str, Any] = {"inputs": inputs, "values": values, "tables": tables}
    for kind in CONDITION_KINDS:
        sections[kind] = {}
        for each in standard.of_kind(kind):
            if each.usual:
                continue
            lines = [] if kind in ("not_assessed", "departures") else [_cited(as_text(each.test), each.source)]
            when = [f"when {as_text(each.gate)}"] if each.gate else []
            sections[kind][each.name] = {"title": in_language(each.title), "lines": lines + when}
    cited = str(sections)
    sources = {ref: {"title": text, "lines": []} for ref, text in standard.sources.items() if ref in cited}
    standing = [notice.message for notice in standard_notices(standard)]
    return {
        "id": standard.id,
        "title": standard.title,
        "standing": standing,
        "sections": {"sources": sources, **sections},
    }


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
            worst = max(slips, key=lambda each: (each.utilisation_before or 0) - (each.utilisation or 0))
            before = format_utilisation(worst.utilisation_before)
            before += "" if worst.verdict_before == "pass" else f" {worst.verdict_before}"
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
