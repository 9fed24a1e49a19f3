"""The body of a report: inputs, figures, tables, the worked calculation, corrections and the conclusion."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from ...phrases import translatable
from ...results.assessment import Assessment
from ...results.findings import Check
from ...results.notes import WITH_THE_VERDICT
from ...results.result import Result
from ..comparison import Comparison, comparable, comparison_parts
from ..grids import (
    Cell,
    Grid,
    check_grids,
    declared_grid,
    result_grids,
)
from ..locales import Locale
from ..member_tables import summary_grids, worst_of_each_grid, worst_tables
from ..verdict_notes import note_groups
from .blocks import Bullets, Heading, Paragraph, ReportBlock
from .cover import without_translation
from .figures import comparison_pictures, pictures
from .inputs import input_blocks
from .plots import is_drawn_on_cover
from .tabulated import tabulated_elements
from .worked_calculation import worked_calculation

_MOST_COLUMNS = 13
_MOST_WORDY_COLUMNS = 7
_MOST_REPEATED_ROWS = 12
_CONCLUSIONS = translatable(
    {
        "pass": "{standard}: every check that was made passes.",
        "fail": "{standard}: {count} of {total} checks fail.",
        "inconclusive": "{standard}: no check fails, but no verdict can be given, for the reasons below.",
    }
)


def make_body(assessment: Assessment, locale: Locale, *, full: bool, highest_loads: bool = False) -> list[ReportBlock]:
    blocks: list[ReportBlock] = []
    if alike := comparable(assessment.results):
        comparison = Comparison(replace(assessment, results=tuple(alike)), highest_loads)
        blocks += [Heading(locale("Comparison")), *_comparison(comparison, locale, is_short=False)]
    for result in assessment.results:
        blocks += _chapter(result, locale, full, has_cover=is_drawn_on_cover(result, assessment, locale))
    blocks = [Heading(locale("Inputs")), *input_blocks(assessment, locale, blocks), *blocks]
    blocks += [
        Heading(locale("Conclusion")),
        *_conclusion(assessment, locale),
        Heading(locale("Sources")),
        *_sources(assessment, locale, full),
    ]
    return _fitted_to_the_page(blocks)


def make_short_body(comparison: Comparison, locale: Locale) -> list[ReportBlock]:
    """The body of a report of the comparison alone."""
    return _fitted_to_the_page(list(_comparison(comparison, locale, is_short=True)))


def _comparison(comparison: Comparison, locale: Locale, *, is_short: bool) -> Iterator[ReportBlock]:
    for part in comparison_parts(locale, comparison, is_short=is_short):
        yield part.grid
        yield from (Paragraph(text, leads_in=False) for text in part.paragraphs)
        yield from comparison_pictures(part, locale)


def _fitted_to_the_page(blocks: list[ReportBlock]) -> list[ReportBlock]:
    pieces: list[ReportBlock] = []
    for block in blocks:
        if not isinstance(block, Grid):
            pieces.append(block)
        elif block.rows:
            pieces += _narrowed(block)
    return pieces


def _narrowed(grid: Grid) -> Iterator[Grid]:
    """Split a grid that is too wide for a page into even parts, repeating the columns that name its rows."""
    keys = list(range(grid.key_columns))
    rest = list(range(grid.key_columns, len(grid.header)))
    if not rest:
        yield grid
        return
    is_wordy = any(not cell.numeric and len(cell.text) > 12 for cell in grid.header[grid.key_columns :])
    room = max((_MOST_WORDY_COLUMNS if is_wordy else _MOST_COLUMNS) - len(keys), 3)
    parts = math.ceil(len(rest) / room)
    size = math.ceil(len(rest) / parts)
    for start in range(0, len(rest), size):
        columns = keys + rest[start : start + size]
        header = [grid.header[column] for column in columns]
        rows = [[row[column] for column in columns] for row in grid.rows]
        yield replace(grid, header=header, rows=rows)


def _chapter(result: Result, locale: Locale, full: bool, *, has_cover: bool) -> Iterator[ReportBlock]:
    standard = result.standard
    yield Heading(locale.standard_title(standard))
    if locale.lacks_translation(standard):
        yield Paragraph(without_translation(locale, standard))
    for _, heading, lines in note_groups(locale, [result], ["advice"] if result.applies else ["scope"]):
        yield Bullets(heading, lines)
    if not result.applies:
        return
    if drawn := list(pictures(result, locale, full=full, without_cover=has_cover)):
        yield Heading(locale("Figures"), 2)
        yield from drawn
    yield Heading(locale("Results"), 2)
    yield from _result_tables(result, locale, full)
    yield Heading(locale("Worked calculation"), 2)
    yield from worked_calculation(result, locale, full=full)
    if full or not any(worst_tables(result)):
        yield from tabulated_elements(result, locale)
    yield from _corrections(result, locale)


def _result_tables(result: Result, locale: Locale, full: bool) -> Iterator[Grid]:
    standard = result.standard
    declared = [
        declared_grid(locale, result, table)
        for table in standard.result_tables.values()
        if not table.worst_of and (full or table.name not in standard.bookkeeping)
    ]
    yield worst_of_each_grid(locale, result, result.checks)
    yield from summary_grids(locale, result)
    tabulated = {cell.symbol_of.name for grid in declared if grid.rows for cell in grid.header if cell.symbol_of}
    for grid in check_grids(locale, result, () if full else [table.worst_of for table in worst_tables(result)]):
        if grid.places[0] and (full or _says_more(result, grid, tabulated)):
            yield grid
    yield from declared
    yield from result_grids(locale, result)


def _says_more(result: Result, grid: Grid, tabulated: set[str]) -> bool:
    """Whether the table of one check adds to its worst row. A long one that passes and repeats values does not."""
    checks = [cell.subject for row in grid.rows for cell in row if isinstance(cell.subject, Check)]
    repeats = not tabulated.isdisjoint(result.condition_of(checks[0]).compared_names[:1])
    if repeats and all(check.verdict == "pass" for check in checks):
        return 1 < len(grid.rows) <= _MOST_REPEATED_ROWS
    return len(grid.rows) > 1


def _corrections(result: Result, locale: Locale) -> Iterator[ReportBlock]:
    standard = result.standard
    grid = Grid("", [Cell(locale(word)) for word in translatable(("Quantity", "Source", "Printed there", "Note"))])
    for name, source in reversed(result.demand.sources):
        if source.basis == "corrected":
            title = Cell(locale.text_of(standard, name, standard.title_of(name)) or name)
            note = locale.text_of(standard, f"{name}.note", source.note)
            grid.add([title, Cell(locale.source(standard, source)), Cell(source.printed), Cell(note)])
    yield Heading(locale("Corrections to the sources"), 2)
    yield grid if grid.rows else Paragraph(locale("No corrected formula or figure was used."))


def _conclusion(assessment: Assessment, locale: Locale) -> Iterator[ReportBlock]:
    for result in assessment.results:
        failed = sum(check.verdict == "fail" for check in result.checks)
        title = locale.standard_title(result.standard)
        text = locale(_CONCLUSIONS[result.verdict], standard=title, count=failed, total=len(result.checks))
        if (check := result.governing) and check.utilisation is not None:
            name = locale.check_and_place(result, check)
            text += " " + locale(
                "The highest utilisation is {share} ({check}).", share=locale.utilisation(check.utilisation), check=name
            )
        yield Paragraph(text)
    yield Paragraph(f"{locale('Verdict')}: {locale(assessment.verdict).upper()}", assessment.verdict)
    for _, heading, lines in note_groups(locale, assessment.results, WITH_THE_VERDICT):
        yield Bullets(heading, lines)


def _sources(assessment: Assessment, locale: Locale, full: bool) -> Iterator[ReportBlock]:
    cited = {
        locale.citation(result.standard, source.ref): locale.text_of(
            result.standard, source.ref, {"en": result.standard.sources.get(source.ref, "")}
        )
        for result in locale.translated_first(assessment.results)[::-1]
        for _, source in result.demand.sources
        if source.ref
    }
    if cited:
        lines = (f"{name[:1].upper()}{name[1:]}: {title}" if title else name for name, title in cited.items())
        yield Bullets(locale("Documents"), sorted(lines))
    files = Grid(locale("Files of the standards"), [Cell(locale("File")), Cell("SHA-256")])
    digests = {name: digest for result in assessment.results for name, digest in result.standard.files.items()}
    # The shipped files go with the release that the footer names.
    for name, digest in (
        (name, digest) for name, digest in digests.items() if full or not name.startswith("standards/")
    ):
        files.add([Cell(name), Cell(digest.partition(":")[2][:16] + "…")])
    yield files
