"""Edit a workbook, have LibreOffice recalculate it, and compare it with the engine."""

import math
import subprocess
from pathlib import Path

import openpyxl
import pytest

from railcalc.engine.case.selectors import format_labels, parse_labels
from support import program


def recalculated(*paths):
    profile = f"-env:UserInstallation={Path('profile').absolute().as_uri()}"
    subprocess.run(
        [program("soffice"), profile, "--headless", "--convert-to", "xlsx", "--outdir", "done", *paths],
        check=True,
        capture_output=True,
    )
    return [openpyxl.load_workbook(Path("done", path), data_only=True) for path in paths]


def edit(values, name):
    """Type these values into a copy of the workbook, and return them as a case takes them."""
    book, typed = openpyxl.load_workbook("issued.xlsx"), {}
    for key, _, value, unit, *_ in book["Inputs"].iter_rows(min_row=2):
        if key.value in values:
            value.value = values[key.value]
            typed[key.value] = f"{value.value} {unit.value or ''}".strip()
    assert typed.keys() == values.keys()
    book.save(name)
    return typed


def verdict_of(book):
    return next(row[1] for row in book.worksheets[0].iter_rows(values_only=True) if row[0] in ("Verdict", "Výsledek"))


def assert_agrees(book, result):
    assert verdict_of(book) == result.verdict
    rows = [row for row in book["Checks"].iter_rows(min_row=2, values_only=True) if row[11] in ("pass", "fail")]
    found = {(row[1], row[2] or ""): (float(row[7] or 0), row[8]) for row in rows}
    decided = [check for check in result.checks if check.is_computed]
    assert found == {
        (c.id, format_labels(c.at)): (pytest.approx(c.utilisation or 0, rel=1e-9), c.verdict) for c in decided
    }
    compared = 0
    for _, name, at, _, value, *_ in book["Values"].iter_rows(min_row=2, values_only=True):
        if name in result.values:
            data, labels = result.values[name].data, parse_labels(at) if at else {}
            for axis, members in zip(result.values[name].axes, result.values[name].labels, strict=True):
                data = data[members.index(labels[axis])]
            if data is not None:
                data = "∞" if data == math.inf else data
                assert value == (pytest.approx(data, rel=1e-9, abs=1e-9) if type(data) is float else data), (name, at)
                compared += 1
    assert compared >= 2
