"""The look that all drawings share."""

from __future__ import annotations

import textwrap
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib
import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

from ..documents.diagnostics import printable
from ..expressions.errors import shorten
from ..expressions.quantities import format_number
from .locales import Locale

COLOURS = ("#1f5fa8", "#d9730d", "#222222", "#2a8a5b", "#8a4fa3", "#8c6d31")
MARKERS = ("o", "s", "^", "D", "v", "P")
LIMIT_COLOUR = "#b3261e"
# In characters.
_LEGEND_WIDTH = 105
_LEGEND_KEY_WIDTH = 7
_LONGEST_LABEL = 60
_STYLE: dict[Any, Any] = {
    "font.size": 8,
    "text.parse_math": False,  # a dollar sign in a name is a dollar sign
    "svg.hashsalt": "railcalc",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#e3e3e3",
}


def plain(text: str) -> str:
    # matplotlib leaves a label out of the legend if it starts with an underscore.
    return printable(text).replace("\n", " ").lstrip("_")


@contextmanager
def canvas(height: float) -> Iterator[tuple[Figure, Axes]]:
    # A user's own matplotlibrc may ask for TeX, or for fonts and formats that a report cannot hold.
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about glyphs that the font lacks
        sheet = Figure(figsize=(6.7, height), layout="constrained")
        yield sheet, sheet.add_subplot()


def finish(sheet: Figure, axes: Axes, locale: Locale, x_title: str, y_title: str, most_entries: int) -> None:
    """Add the titles of the axes, numbers in the locale's language, and a legend of 2 to `most_entries` entries."""
    axes.set_xlabel(shorten(plain(x_title), 100))
    axes.set_ylabel(textwrap.fill(shorten(plain(y_title), 90), 30, break_long_words=False))
    for axis in (axes.xaxis, axes.yaxis):
        if isinstance(axis.get_major_formatter(), matplotlib.ticker.ScalarFormatter | matplotlib.ticker.LogFormatter):
            axis.set_major_formatter(_tick_formatter(locale, is_log=axis.get_scale() == "log"))
            axis.set_minor_formatter(matplotlib.ticker.NullFormatter())
    handles, labels = axes.get_legend_handles_labels()
    if 1 < len(labels) <= most_entries:
        shown = [shorten(label, _LONGEST_LABEL) for label in labels]
        entry_width = min(max(map(len, labels)), _LONGEST_LABEL) + _LEGEND_KEY_WIDTH
        columns = min(len(labels), _LEGEND_WIDTH // entry_width)
        sheet.legend(handles, shown, loc="outside lower center", ncols=columns, frameon=False)


def _tick_formatter(locale: Locale, *, is_log: bool) -> FuncFormatter:
    def written(number: float, _position: int) -> str:
        if is_log:
            return locale.decimal(f"{number:.0e}".replace("e+0", "e"))
        return locale.decimal(format_number(round(number, 12), 6))

    return FuncFormatter(written)
