"""Whole columns as the bytes of a CSV file, exactly as `csv.writer` would write their rows."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..documents.diagnostics import printable
from ..evaluation.fields import Array

_QUANTITY = re.compile(r"[-+][0-9.,]+([eE][-+]?[0-9]+)?( [\w/*^%]+)?")
_BLOCK_ROWS = 4096  # so that a block stays in the processor's cache until it is written
_MOST_COMBINATIONS = 8192  # of neighbouring columns whose cells are joined beforehand


class Repeating(NamedTuple):
    """A column with few different cells: those cells, and the number of the cell in each row."""

    cells: Array
    numbers: Array

    @classmethod
    def constant(cls, cell: str | bytes, rows: int) -> Repeating:
        return cls(np.array([cell], dtype=object), np.broadcast_to(np.intp(0), rows))


Column = Repeating | Array  # a plain array holds floats, with NaN for an empty cell


def escaped(cell: str) -> str:
    """Put an apostrophe before a text that starts like a formula, so that a spreadsheet does not run it."""
    looks_like_a_formula = cell.lstrip()[:1] in ("=", "+", "-", "@") and not _QUANTITY.fullmatch(cell)
    return f"'{printable(cell)}" if looks_like_a_formula else printable(cell)


def csv_blocks(columns: Sequence[Column], newline: str = "\n") -> Iterator[bytes]:
    """The rows of two or more columns in UTF-8, some thousands at a time. `newline` is used within cells too."""
    first = columns[0]
    rows = len(first.numbers if isinstance(first, Repeating) else first)
    parts: list[Column] = []
    for position, column in enumerate(columns, 1):
        _append(parts, _in_bytes(column, newline) if isinstance(column, Repeating) else column)
        _append(parts, Repeating.constant(b"," if position < len(columns) else newline.encode(), rows))
    for start in range(0, rows, _BLOCK_ROWS):
        block = slice(start, start + _BLOCK_ROWS)
        pieces = [b""] * (min(_BLOCK_ROWS, rows - start) * len(parts))
        for position, part in enumerate(parts):
            pieces[position :: len(parts)] = (
                part.cells[part.numbers[block]].tolist() if isinstance(part, Repeating) else _numbers(part[block])
            )
        yield b"".join(pieces)


def _append(parts: list[Column], new: Column) -> None:
    """Add a part of the row. Joining it to the part before it, where both repeat, saves a piece in every row."""
    old = parts[-1] if parts else None
    if not (isinstance(old, Repeating) and isinstance(new, Repeating)):
        parts.append(new)
    elif len(new.cells) == 1:
        parts[-1] = Repeating(old.cells + new.cells, old.numbers)
    elif len(old.cells) == 1:
        parts[-1] = Repeating(old.cells + new.cells, new.numbers)
    elif len(old.cells) * len(new.cells) <= _MOST_COMBINATIONS:
        numbers = old.numbers.astype(np.intp) * len(new.cells) + new.numbers
        parts[-1] = Repeating(np.add.outer(old.cells, new.cells).ravel(), numbers)
    else:
        parts.append(new)


def _in_bytes(column: Repeating, newline: str) -> Repeating:
    if column.cells.dtype.kind == "f":
        cells = _numbers(column.cells)
    else:
        cells = [_text(each, newline) for each in column.cells.tolist()]
    return Repeating(np.array(cells, dtype=object), column.numbers)


@lru_cache(maxsize=4096)
def _text(cell: str, newline: str) -> bytes:
    # The second cell is there because a row of one empty cell is written with quotes.
    csv.writer(line := io.StringIO(), lineterminator="\n").writerow([escaped(cell), ""])
    return line.getvalue().removesuffix(",\n").replace("\n", newline).encode()


def _numbers(numbers: Array) -> list[bytes]:
    """Each float as `repr` writes it, and NaN as nothing. orjson finds the same digits ten times as fast."""
    import orjson

    listed = orjson.dumps(np.ascontiguousarray(numbers, dtype=float), option=orjson.OPT_SERIALIZE_NUMPY)[1:-1]
    sizes = np.abs(numbers)
    cells = (listed.replace(b"null", b"") if np.isnan(sizes).any() else listed).split(b",")
    # It writes exponents and infinity in another way.
    (others,) = np.nonzero((sizes >= 1e16) | ((sizes < 1e-4) & (sizes > 0)))
    for position, number in zip(others.tolist(), numbers[others].tolist(), strict=True):
        cells[position] = repr(number).encode()
    return cells
