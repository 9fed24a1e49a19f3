"""Printing. Everything goes through `Text`, so that a user's words are never read as markup or control codes."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from rich import box
from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from ...documents.diagnostics import printable
from ..grids import Cell, Grid

STYLES = {"pass": "green", "fail": "bold red", "inconclusive": "yellow", "error": "bold red"}
_GAP = 2  # before each column
_WIDEST_WORD = 24


def text(content: str, style: str = "") -> Text:
    return Text(printable(content), style=style)


class _Console(Console):
    def on_broken_pipe(self) -> None:
        # rich would exit with 1, which here means that a check failed.
        raise BrokenPipeError


class Screen:
    def __init__(self, *, stderr: bool = False) -> None:
        self.console = _Console(markup=False, highlight=False, emoji=False, stderr=stderr)

    def line(self, content: str = "", style: str = "", indent: int = 0) -> None:
        """Print a wrapped line without trailing spaces."""
        for piece in text(content, style).wrap(self.console, max(self.console.width - indent, 20)):
            piece.rstrip()
            self.console.print(Text(" " * indent) + piece if piece else "", soft_wrap=True)

    def wrapped(self, content: Text, first: str = "", later: str = "", style: str = "", narrowest: int = 20) -> None:
        """Print wrapped text with a prefix in this style before its first line, and another before the later ones."""
        for number, piece in enumerate(content.wrap(self.console, max(self.console.width - len(later), narrowest))):
            piece.rstrip()
            self.console.print(Text(later if number else first, style) + piece, soft_wrap=True)

    def bullets(self, heading: str, items: Iterable[str], style: str = "bold") -> None:
        """Print a list under its heading. A single item shares the heading's line, and an empty list prints nothing."""
        items = list(items)
        if len(items) == 1:
            self.wrapped(text(f"{heading}: ", style) + text(items[0]), "", "    ")
        elif items:
            self.line(f"{heading}:", style)
            for item in items:
                self.wrapped(text(item), "  - ", "    ")

    def _column_groups(self, grid: Grid) -> list[list[int]]:
        """As many columns together as fit without breaking a word."""
        widths = [_GAP + min(_longest_word(grid, column), _WIDEST_WORD) for column in range(len(grid.header))]
        keys = list(range(grid.key_columns))
        groups = [list(keys)]
        for column in range(grid.key_columns, len(widths)):
            if groups[-1] != keys and sum(widths[each] for each in (*groups[-1], column)) > self.console.width:
                groups.append(list(keys))
            groups[-1].append(column)
        return groups

    def _widths(self, grid: Grid, columns: list[int]) -> list[int]:
        """Choose the column widths.

        The widest columns shrink first, down to their longest word. rich itself would cut off the last column.
        """
        widths = [max(_cell(row[column]).cell_len for row in (grid.header, *grid.rows)) for column in columns]
        least = [min(_longest_word(grid, column), _WIDEST_WORD) for column in columns]
        for _ in range(sum(widths) + _GAP * len(columns) - self.console.width):
            shrinkable = [number for number, width in enumerate(widths) if width > least[number]] or range(len(widths))
            widths[max(shrinkable, key=widths.__getitem__)] -= 1
        return [max(width, 1) for width in widths]

    def grid(self, grid: Grid) -> None:
        grid = replace(grid, rows=[_with_failures_in_words(row) for row in grid.rows])
        for columns in self._column_groups(grid):
            table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
            for column, width in zip(columns, self._widths(grid, columns), strict=True):
                head = grid.header[column]
                table.add_column(
                    _cell(head),
                    justify="right" if head.numeric else "left",
                    overflow="fold",
                    width=width,
                )
            for row in grid.rows:
                table.add_row(*(_cell(row[column]) for column in columns))
            self.line()
            if grid.title:
                self.line(grid.title, "bold")
            self.console.print(Padding(table, (0, 0, 0, 2), expand=False))
        for cell in grid.header:
            if cell.symbol_of and cell.meaning:
                self.wrapped(text(f"{cell.symbol_of.name}: {cell.meaning}", "dim"), "  ", "    ")


def _with_failures_in_words(row: list[Cell]) -> list[Cell]:
    """Colour alone must not mark a failure, since a file or a printout has none."""
    if any(cell.text == cell.verdict == "fail" for cell in row):
        return row
    return [
        replace(cell, text=f"{cell.text} fail") if cell.numeric and cell.verdict == "fail" else cell for cell in row
    ]


def _cell(cell: Cell) -> Text:
    name = cell.symbol_of.name if cell.symbol_of else ""
    return text(f"{name} {cell.text}".strip(), STYLES.get(cell.verdict, ""))


def _longest_word(grid: Grid, column: int) -> int:
    return max(len(word) for row in (grid.header, *grid.rows) for word in _cell(row[column]).plain.split(" "))


def warn(message: str) -> None:
    print(printable(message), file=sys.stderr)


@contextmanager
def progress_bar(description: str) -> Iterator[Callable[[int, int], None] | None]:
    """Show a progress bar on stderr, if that is a terminal."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(description, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
