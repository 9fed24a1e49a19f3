"""A table as its file holds it: numbered lines of text, before the header has been identified."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from .. import limits
from .diagnostics import Diagnostic, Location, RailcalcError, fault

NO_RESULT = "\0"  # stands for a formula that was never calculated


@dataclass(frozen=True)
class Line:
    number: int
    cells: list[str]
    is_sum: bool = False  # whether a formula in it adds up other rows
    shown_units: Mapping[int, str] = field(default_factory=dict)  # by column: the text in a number's format


class Area(NamedTuple):
    """A range of cells, ends included. Rows count from 1, as lines do; columns count from 0."""

    top: int
    bottom: int
    left: int
    right: int


class TableFile(NamedTuple):
    lines: list[Line]
    delimiter: str = ""
    merged: tuple[Area, ...] = ()
    warnings: tuple[Diagnostic, ...] = ()


def filled_lines(lines: Iterable[Line], file: str) -> list[Line]:
    """The lines that are not empty, with their cells trimmed."""
    kept, size = [], 0
    for line in lines:
        size += len(line.cells)
        if line.number > limits.TABLE_ROWS or len(line.cells) > limits.TABLE_COLUMNS or size > limits.TABLE_CELLS:
            raise too_large(Location(file, line.number))
        line.cells[:] = [cell.strip() for cell in line.cells]
        if any(line.cells):
            kept.append(line)
    return kept


def too_large(where: Location) -> RailcalcError:
    sizes = f"{limits.TABLE_ROWS} rows, {limits.TABLE_COLUMNS} columns or {limits.TABLE_CELLS} cells"
    return fault(
        "limit",
        f"the table is larger than the limit of {sizes}",
        where,
        hint="Delete the rows and columns that are not needed, or split the table.",
    )


def table_warning(code: str, name: str, message: str, hint: str) -> Diagnostic:
    """`name` is the file's base name: a warning goes into reports, which hold no path of this machine."""
    return Diagnostic(code, f"{name}: {message}", mend=hint, severity="warning")


def listed(names: Iterable[object], most: int = 20) -> str:
    texts = [str(name) for name in names]
    return ", ".join(texts[:most]) + (f" and {len(texts) - most} more" if len(texts) > most else "")
