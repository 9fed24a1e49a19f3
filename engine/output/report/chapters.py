"""The body of a report: inputs, figures, tables, the worked calculation, corrections and the conclusion."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...results.assessment import Assessment
from ...results.findings import Check
from ...results.result import Result, severity
from ...standard.provenance import BASES
from ...studies.compare import worst_by
from ...tracing.step import Step
from ..grids import (
    Cell,
    Grid,
    check_grids,
    comparison_grids,
    declared_grid,
    result_grids,
    utilisation_cell,
    value_cell,
    value_header,
)
from ..voice import NOTICE_HEADINGS, Voice
from .blocks import Bullets, Heading, Paragraph, Piece, work
from .figures import comparison_pictures, pictures

_MOST_COLUMNS = 10
_BASIS_MEANINGS = (
    "stands in the source",
    "the source has a misprint; dimensions, statics or its own numbers show the right form",
    "not legible in the source; follows from statics or reproduces its numbers",
    "from a third party's public implementation or data",
    "from general knowledge of the standard; no source was opened",
)
_CONCLUSIONS = {
    "pass": "{standard}: every check that applies holds.",
    "fail": "{standard}: {count} of {total} checks do not hold.",
    "inconclusive": "{standard}: no check fails, but no verdict can be given, for the reasons on the first page.",
}


def make_body(assessment: Assessment, voice: Voice) -> list[Piece]:
    blocks: list[Piece] = [Heading(voice("Inputs")), *_inputs(assessment, voice)]
    if len(assessment.results) > 1:
        blocks += [
            Heading(voice("Comparison")),
            *comparison_grids(voice, assessment),
            *comparison_pictures(assessment, voice),
        ]
    for result in assessment.results:
        blocks += _chapter(result, voice)
    blocks += [
        Heading(voice("Conclusion")),
        *_conclusion(assessment, voice),
        Heading(voice("Sources")),
        *_sources(assessment, voice),
    ]
    return [piece for block in blocks for piece in (_narrowed(block) if isinstance(block, Grid) else [block])]


def _narrowed(grid: Grid) -> Iterator[Grid]:
    """Split a grid that is too wide for a page, repeating the columns that name its rows."""
    keys, rest = list(range(grid.key_columns)), list(range(grid.key_columns, len(grid.header)))
    wordy = any(not cell.numeric and len(cell.text) > 12 for cell in grid.header[grid.key_columns :])
    pieces = -(-len(rest) // max((7 if wordy else _MOST_COLUMNS) - len(keys), 3)) or 1
    size = -(-len(rest) // pieces) or 1
    for start in range(0, max(len(rest), 1), size) if grid.rows else ():
        columns = keys + rest[start : start + size]
        yield replace(
            grid, header=[grid.header[c] for c in columns], rows=[[row[c] for c in columns] for row in grid.rows]
        )


def _inputs(assessment: Assessment, voice: Voice) -> Iterator[Grid]:
    """Those that a result rests on, each once."""
    header = [Cell(voice(word), word == "Value") for word in ("Quantity", "Symbol", "Value", "Unit", "Key")]
    singles, seen = Grid("", header), set()
    lists: dict[str, dict[str, tuple[Result, str]]] = {}
    for result in assessment.results:
        standard, origin = result.standard, result.evaluator.origin
        for name, bound in result.evaluator.binding.inputs.items():
            definition = standard.definitions[name]
            if name not in result.demand.needed or bound.spec.path in seen:
                continue
            seen.add(bound.spec.path)
            if bound.axis:
                lists.setdefault(bound.spec.list_path, {})[name] = (result, bound.axis)
            elif (step := result.tracer.step(name, origin)).value is not None:
                mark = f" ({voice(step.kind)})" if step.kind != "input" else ""
                title, number = (
                    Cell(voice.say(standard, name, definition.title)),
                    value_cell(voice, result, name, origin, 12 if step.kind == "input" else 5),
                )
                singles.add(
                    [
                        title,
                        Cell("", symbol_of=definition),
                        replace(number, numeric=True),
                        Cell(definition.unit.pretty),
                        Cell(step.path + mark),
                    ]
                )
    yield singles
    for path, columns in lists.items():
        result, axis = next(iter(columns.values()))
        heads = [value_header(voice, owner, name) for name, (owner, _) in columns.items()]
        grid = Grid(path, [Cell(voice("Name")), *heads])
        for label in result.evaluator.labels(axis):
            grid.add(
                [
                    Cell(label),
                    *(_listed_input(voice, owner, name, {own: label}) for name, (owner, own) in columns.items()),
                ]
            )
        if any(cell.text.endswith("*") for row in grid.rows for cell in row[1:]):
            grid.title += f" ({voice('* marks a default')})"
        yield grid


def _listed_input(voice: Voice, result: Result, name: str, at: dict[str, str]) -> Cell:
    (index,) = result.evaluator.indices(at, result.evaluator.selection(at))
    cell = replace(value_cell(voice, result, name, index, 12), numeric=True)
    return replace(cell, text=f"{cell.text}*") if result.tracer.step(name, index).kind == "default" else cell


def _chapter(result: Result, voice: Voice) -> Iterator[Piece]:
    standard = result.standard
    yield Heading(voice.standard_title(standard))
    yield Paragraph(f"{voice('Verdict')}: {voice.verdict(result.verdict, result.departures)}", result.verdict)
    for kind in ("scope", "validity", "advice"):
        if items := [voice.notice(standard, notice) for notice in result.noticed(kind)]:
            yield Bullets(voice(NOTICE_HEADINGS[kind]), items)
    if not result.applies:
        return
    if drawn := list(pictures(result, voice)):
        yield Heading(voice("Figures"), 2)
        yield from drawn
    yield Heading(voice("Results"), 2)
    yield from check_grids(voice, result)
    yield from (declared_grid(voice, result, table) for table in standard.result_tables.values())
    yield from result_grids(voice, result)
    yield Heading(voice("Worked calculation"), 2)
    yield from _worked(result, voice)
    yield from _tabulated(result, voice)
    yield from _corrections(result, voice)


def _row_axis(result: Result) -> str:
    """The axis along which one element is worked in full and the others are tabulated."""
    at = result.governing.at if result.governing else {}
    return result.standard.compare_by if result.standard.compare_by in at else next(iter(at), "")


def _worked(result: Result, voice: Voice) -> Iterator[Piece]:
    axis, governing = _row_axis(result), result.governing
    label = governing.at.get(axis) if governing else None
    leaders: dict[str, Check] = {}
    for check in sorted(
        result.checks, key=lambda each: (each.at.get(axis, label) == label, severity(each)), reverse=True
    ):
        leaders.setdefault(check.id, check)
    roots = [(voice.check_title(result, check), result.step_of(check)) for check in leaders.values()]
    for outcome in result.outcomes("results"):
        for index in list(result.evaluator.indices(outcome.condition.axes, outcome.decided))[:1]:
            roots.append((voice("Results"), result.tracer.step(outcome.condition.name.partition(".")[2], index)))
    shown: set[Step] = set()
    last_title = ""
    for title, root in roots:
        steps = [step for step in root.walk() if step not in shown and not _is_plain_input(step)]
        shown.update(steps)
        if steps and title != last_title:
            yield Heading(last_title := title, 3)
        yield from (work(voice, step) for step in steps)


def _is_plain_input(step: Step) -> bool:
    return step.kind in ("input", "missing") or (step.kind == "default" and not step.links and not step.rows)


def _tabulated(result: Result, voice: Voice) -> Iterator[Piece]:
    """For each section, the numbers behind its own governing check."""
    axis, standard = _row_axis(result), result.standard
    worst = worst_by(result, axis)
    if len(worst) < 2:
        return
    traces = {label: _own_steps(result.step_of(check), axis, label) for label, check in worst.items()}
    present = {name for steps in traces.values() for name in steps}
    names = [name for name in standard.order if name in present]
    header = [Cell(voice.axis(standard, axis)), *(value_header(voice, result, name) for name in names)]
    numbers = Grid(voice("The numbers behind each governing check"), header)
    spanned = frozenset(key for name in names for key in standard.axes_of(name) if standard.axes[key].labels)
    others = standard.in_order(spanned - {axis})
    places = [Cell(voice.axis(standard, key)) for key in others]
    cases = Grid("", [header[0], Cell(voice("Governing check")), *places, Cell(voice("Utilisation"), True)])
    for label, steps in traces.items():
        member = Cell(voice.member(standard, axis, label))
        indices = {name: result.select(name, step.at)[1][0] for name, step in steps.items()}
        numbers.add(
            [member, *(value_cell(voice, result, n, indices[n]) if n in steps else Cell("–", True) for n in names)],
            {axis: label},
        )
        at = {key: value for step in steps.values() for key, value in step.at.items()}
        title, share = Cell(voice.check_title(result, worst[label])), utilisation_cell(voice, result, worst[label])
        cases.add(
            [member, title, *(Cell(voice.label(standard, at.get(key, "–"))) for key in others), share], {axis: label}
        )
    yield from (Heading(voice("The other elements, tabulated"), 3), cases, numbers)


def _own_steps(root: Step, axis: str, label: str) -> dict[str, Step]:
    """The numeric steps at this label, without those that occur several times, such as the terms of a sum."""
    found: dict[str, list[Step]] = {}
    for step in root.walk():
        if step.at.get(axis) == label and isinstance(step.value, float):
            found.setdefault(step.name, []).append(step)
    return {name: steps[0] for name, steps in found.items() if len(steps) == 1}


def _corrections(result: Result, voice: Voice) -> Iterator[Piece]:
    standard = result.standard
    grid = Grid("", [Cell(voice(word)) for word in ("Quantity", "Source", "Printed there", "Note")])
    for name, source in reversed(result.demand.sources):
        if source.basis == "corrected":
            title = Cell(f"{voice.say(standard, name, standard.title_of(name))} ({name})")
            grid.add(
                [title, Cell(voice.source(standard, source)), Cell(source.printed), Cell(voice.title(source.note))]
            )
    yield Heading(voice("Corrections to the sources"), 2)
    yield grid if grid.rows else Paragraph(voice("No corrected formula or figure was used."))


def _conclusion(assessment: Assessment, voice: Voice) -> Iterator[Piece]:
    for result in assessment.results:
        failed = sum(check.verdict == "fail" for check in result.checks)
        title = voice.standard_title(result.standard)
        text = voice(_CONCLUSIONS[result.verdict], standard=title, count=failed, total=len(result.checks))
        if (check := result.governing) and check.utilisation is not None:
            name = voice.check_and_place(result, check)
            text += " " + voice(
                "The highest utilisation is {share} ({check}).", share=voice.utilisation(check.utilisation), check=name
            )
        yield Paragraph(text)
    verdict = voice.verdict(assessment.verdict, assessment.departures)
    yield Paragraph(f"{voice('Verdict')}: {verdict}", assessment.verdict)


def _sources(assessment: Assessment, voice: Voice) -> Iterator[Piece]:
    cited = {
        source.ref: voice.say(result.standard, source.ref, {"en": result.standard.sources.get(source.ref, "")})
        for result in assessment.results
        for _, source in result.demand.sources
        if source.ref
    }
    if cited:
        yield Bullets(voice("Documents"), [f"{ref}: {title}" if title else ref for ref, title in sorted(cited.items())])
    yield Bullets(
        voice("Basis of a formula"),
        [f"{voice(basis)}: {voice(meaning)}" for basis, meaning in zip(BASES, _BASIS_MEANINGS, strict=True)],
    )
    files = Grid(voice("Files of the standards"), [Cell(voice("File")), Cell("SHA-256")])
    for name, digest in {
        name: digest for result in assessment.results for name, digest in result.standard.files.items()
    }.items():
        files.add([Cell(name), Cell(digest.partition(":")[2][:16] + "…")])
    yield files
