"""A sweep's CSV is written by whole columns. Its bytes are those of a plain `csv.writer`."""

import codecs
import csv
import io
import os
import sys
from pathlib import Path

import numpy as np
import pytest

import railcalc
from railcalc.cli import main
from railcalc.engine.output.csv_columns import Repeating, csv_blocks, escaped
from railcalc.engine.studies import sweep
from support import cli, own_standard, write

pytestmark = pytest.mark.quick

PIECES = ["", " ", ",", '"', "\n", "\r", "\t", "\x00", "=", "+", "-", "@", "-5 mm", "null", "a", "Ось", "\ud800", "%"]
EDGES = [0.0, 1e-4, 1e-5, 1e15, 1e16, 2.0**53, 1e22, 1e23, 5e-324, 1e308, 0.1, 0.5, 1.0, np.inf, np.nan]


def plain(rows):
    def cell(each):
        return escaped(each) if isinstance(each, str) else None if each != each else each

    csv.writer(text := io.StringIO(), lineterminator="\n").writerows([map(cell, row) for row in rows])
    return text.getvalue()


def floats(random, count):
    edges = np.concatenate([EDGES, np.nextafter(EDGES, 0), np.nextafter(EDGES, np.inf), 2.0 ** np.arange(-20, 60)])
    kinds = [
        np.frombuffer(random.bytes(8 * count)),
        10 ** random.uniform(-6, 18, count),
        random.uniform(0, 1000, count).round(2),
        random.integers(0, 2**53, count) / 2.0 ** random.integers(0, 12, count),  # halfway between two short texts
        random.choice(edges, count),
    ]
    return np.copysign(np.choose(random.integers(0, len(kinds), count), kinds), random.uniform(-1, 1, count))


def column(random, rows):
    kind, count = random.integers(3), random.choice([1, 3, 200])
    if kind == 0:
        return floats(random, rows)
    texts = ["".join(PIECES[each] for each in random.integers(len(PIECES), size=number % 4)) for number in range(count)]
    cells = floats(random, count) if kind == 1 else np.array(texts, dtype=object)
    return Repeating(cells, random.integers(0, count, rows).astype(np.min_scalar_type(count)))


@pytest.mark.parametrize("seed", range(24))
def test_random_columns_give_the_bytes_of_a_plain_writer(seed):
    random = np.random.default_rng(seed)
    rows, newline = (1, 100, 4096, 4200)[seed % 4], "\n" if seed % 3 else "\r\n"
    columns = [column(random, rows) for _ in range(random.integers(2, 8))]
    cells = [(each.cells[each.numbers] if isinstance(each, Repeating) else each).tolist() for each in columns]
    assert b"".join(csv_blocks(columns, newline)) == plain(zip(*cells, strict=True)).replace("\n", newline).encode()


@pytest.mark.parametrize(("title", "count"), [("Out of range", 7), ('=Čota, "1"', 9000)])
def test_a_file_and_the_standard_output_have_the_rows_of_the_api(title, count, monkeypatch):
    monkeypatch.setattr(sweep, "_CHUNK", 2 * count // 3)
    own_standard(f"""
        inputs: {{x: {{from: x, at_least: 0}}, y: {{from: y}}, kind: {{from: kind, choices: [a, b]}}}}
        values: {{z: {{formula: x * y if kind == "a" else x}}}}
        validity: {{known: {{message: '{title}', require: x < 0.5}}}}
        checks: {{small: {{require: z <= 1}}}}
    """)
    path = write("case.yaml", "format: 1\nstandards: [own.yaml]\nx: 0\ny: 1\nkind: a")
    vary = {"kind": "a, b", "x": f"-0.1..1.2:{count}", "y": "1e-7; 2"}
    swept = railcalc.sweep(railcalc.load_case(path), vary, values=["z"])
    assert set(swept.verdict.ravel()) == {"pass", "fail", "inconclusive", "error"}
    columns = [*swept.inputs.values(), swept.verdict, swept.utilisation, swept.governing, swept.values["z"]]
    rows = zip(*(each.ravel().tolist() for each in (*columns, swept.reason, swept.departures)), strict=True)
    expected = plain([[*vary, "verdict", "utilisation", "governing", "z", "reason", "departures"], *rows])
    arguments = ["sweep", "case.yaml", "--show=z", *(f"--vary={key}={values}" for key, values in vary.items())]

    assert cli(*arguments).out == expected
    cli(*arguments, "-o", "sweep.csv")
    assert Path("sweep.csv").read_bytes() == (b"" if title.isascii() else codecs.BOM_UTF8) + expected.encode()
    with Path("printed.csv").open("w", encoding="utf-8") as stream, monkeypatch.context() as windows:
        windows.setattr(sys, "stdout", stream)
        windows.setattr(os, "linesep", "\r\n")
        main(arguments)
    assert Path("printed.csv").read_bytes() == expected.replace("\n", "\r\n").encode()
