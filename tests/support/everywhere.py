"""Take a standard of a test through the sweep, the trace, the record, the reports and the workbook."""

import math

import numpy as np

import railcalc
from railcalc.engine.commands.common import to_json
from support import cli, write
from support.reports import text_of
from support.workbooks import assert_agrees, edit, recalculated, verdict_of


def assert_sweep_agrees(standard, case, path, texts):
    """Twelve times over, so that later blocks draw on what the first left behind."""
    results = []
    for text in texts:
        try:
            results.append(railcalc.evaluate(standard, case.with_values({path: text})))
        except railcalc.RailcalcError:
            results.append(None)
    swept = railcalc.sweep(case, {path: texts * 12}, standard)
    assert list(swept.verdict) == [each.verdict if each else "error" for each in results] * 12
    shares = [math.nan if each is None or each.utilisation is None else each.utilisation for each in results]
    np.testing.assert_allclose(swept.utilisation, shares * 12, rtol=1e-12)
    return list(swept.verdict[: len(texts)])


def documents_of(standard, case):
    """The text of the HTML and PDF reports, once the record has been seen to hold."""
    assessment = railcalc.check(case, standard)
    write("record.json", to_json(railcalc.to_record(assessment)))
    assert cli("verify", "record.json", "-s", standard).code == 0
    for name in ("report.html", "report.pdf"):
        railcalc.write_report(assessment, name)
    railcalc.write_report(assessment, "czech.pdf", "cs")
    return text_of("report.html"), " ".join(text_of("report.pdf").split())


def assert_workbook_follows(standard, case, live=(), stale=()):
    """Each of `live` is typed in and must give what the engine gives; each of `stale` must give no verdict."""
    assessment = railcalc.check(case, standard)
    railcalc.write_report(assessment, "issued.xlsx")
    changes = {f"{number}.xlsx": each for number, each in enumerate([*live, *stale])}
    typed = [edit(values, name) for name, values in changes.items()]
    issued, *books = recalculated("issued.xlsx", *changes)
    assert_agrees(issued, assessment.results[0])
    assert not [cell for sheet in issued for row in sheet.values for cell in row if str(cell).startswith(("#", "Err:"))]
    for book, values in zip(books[: len(live)], typed, strict=False):
        assert_agrees(book, railcalc.evaluate(standard, case.with_values(values)))
    assert [verdict_of(book) for book in books[len(live) :]] == ["inconclusive"] * len(stale)
    return issued
