"""The body of a report: inputs, figures, tables, the worked calculation, corrections and the conclusion."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from ...results.assessment import Assessment
from ...results.result import Result
from ...standard.provenance import BASES
from ..comparison import comparison_grids
from ..grids import (
    Cell,
    Grid,
    check_grids,
    declared_grid,
    result_grids,
)
from ..sections import worst_grid, worst_tables
from ..voice import NOTICE_HEADINGS, Voice
from .blocks import Bullets, Heading, Paragraph, Piece
from .figures import comparison_pictures, pictures
from .inputs import input_grids
from .plots import result_on_cover
from .tabulated import tabulated_elements
from .working import worked_calculation

_MOST_COLUMNS = 13
_MOST_WORDY_COLUMNS = 7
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


def make_body(assessment: Assessment, voice: Voice, *, full: bool) -> list[Piece]:
    blocks: list[Piece] = [Heading(voice("Inputs")), *input_grids(assessment, voice)]
    if len(assessment.results) > 1:
        blocks += [
            Heading(voice("Comparison")),
            *comparison_grids(voice, assessment),
            *comparison_pictures(assessment, voice),
        ]
    for result in assessment.results:
        blocks += _chapter(result, voice, full, has_cover=result is result_on_cover(assessment))
    blocks += [
        Heading(voice("Conclusion")),
        *_conclusion(assessment, voice),
        Heading(voice("Sources")),
        *_sources(assessment, voice, full),
    ]
    pieces: list[Piece] = []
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


def _chapter(result: Result, voice: Voice, full: bool, *, has_cover: bool) -> Iterator[Piece]:
    standard = result.standard
    yield Heading(voice.standard_title(standard))
    yield Paragraph(f"{voice('Verdict')}: {voice.verdict(result.verdict, result.departures)}", result.verdict)
    for kind in ("scope", "validity", "advice"):
        if items := [voice.notice(standard, notice) for notice in result.noticed(kind)]:
            yield Bullets(voice(NOTICE_HEADINGS[kind]), items)
    if not result.applies:
        return
    if drawn := list(pictures(result, voice, full=full, without_cover=has_cover)):
        yield Heading(voice("Figures"), 2)
        yield from drawn
    yield Heading(voice("Results"), 2)
    summaries = list(worst_tables(result))
    yield from (worst_grid(voice, result, table) for table in summaries)
    yield from check_grids(voice, result, () if full else [table.worst_of for table in summaries])
    for table in standard.result_tables.values():
        if not table.worst_of and (full or table.name not in standard.bookkeeping):
            yield declared_grid(voice, result, table)
    yield from result_grids(voice, result)
    yield Heading(voice("Worked calculation"), 2)
    yield from worked_calculation(result, voice, full=full)
    if full or not summaries:
        yield from tabulated_elements(result, voice)
    yield from _corrections(result, voice)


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


def _sources(assessment: Assessment, voice: Voice, full: bool) -> Iterator[Piece]:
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
    digests = {name: digest for result in assessment.results for name, digest in result.standard.files.items()}
    # The shipped files go with the release that the footer names.
    for name, digest in (
        (name, digest) for name, digest in digests.items() if full or not name.startswith("standards/")
    ):
        files.add([Cell(name), Cell(digest.partition(":")[2][:16] + "…")])
    yield files
