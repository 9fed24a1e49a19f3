"""The look that all drawings share."""

from __future__ import annotations

import math
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import matplotlib
import matplotlib.style
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path
from matplotlib.ticker import FuncFormatter

from ..documents.diagnostics import printable
from ..expressions.errors import shorten
from ..expressions.quantities import format_number
from .locales import Locale

COLOURS = ("#1f5fa8", "#d9730d", "#222222", "#2a8a5b", "#8a4fa3", "#8c6d31")
MARKERS = ("o", "s", "^", "D", "v", "P")
LIMIT_COLOUR = "#b3261e"
_LONGEST_LABEL = 110  # in characters
# In points.
_WIDTH = 482
_LEGEND_KEY_WIDTH = 36
_LEGEND_ROW = 12
_STYLE: dict[Any, Any] = {
    "font.size": 8,
    "text.parse_math": False,  # a dollar sign in a name is a dollar sign
    "svg.hashsalt": "railcalc",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#e3e3e3",
    "axes.titlesize": 8,
    "axes.titlepad": 4,
    "legend.frameon": False,
    "legend.columnspacing": 1.5,
}


def plain(text: str) -> str:
    # matplotlib leaves a label out of the legend if it starts with an underscore.
    return printable(text).replace("\n", " ").lstrip("_")


def text_width(text: str, size: float = 8) -> float:
    """The width in points."""
    return float(text_to_path.get_text_width_height_descent(text, FontProperties(size=size), ismath=False)[0])


def wrapped(text: str, width: float) -> str:
    """Break the text into lines that are at most `width` points long, as far as its words allow."""
    lines: list[str] = []
    for word in shorten(plain(text), _LONGEST_LABEL).split():
        if lines and text_width(f"{lines[-1]} {word}") <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return "\n".join(lines)


@contextmanager
def canvas(height: float = 1) -> Iterator[Figure]:
    """An empty sheet as wide as a page. Its height is in inches."""
    # A user's own matplotlibrc may ask for TeX, or for fonts and formats that a report cannot hold.
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about glyphs that the font lacks
        yield Figure(figsize=(_WIDTH / 72, height), layout="constrained")


def name_scales(axes: Axes, locale: Locale, x_title: str, y_title: str, size: tuple[float, float]) -> None:
    """Add the titles of the axes, wrapped to their `size` in points, and numbers in the locale's language."""
    axes.set_xlabel(wrapped(x_title, size[0]))
    axes.set_ylabel(wrapped(y_title, size[1]))
    for axis in (axes.xaxis, axes.yaxis):
        if isinstance(axis.get_major_formatter(), matplotlib.ticker.ScalarFormatter | matplotlib.ticker.LogFormatter):
            axis.set_major_formatter(_tick_formatter(locale, is_log=axis.get_scale() == "log"))
            axis.set_minor_formatter(matplotlib.ticker.NullFormatter())


def legend_entries(panels: Sequence[Axes]) -> dict[str, Any]:
    """What each label of the panels stands for. A single one needs no legend."""
    entries: dict[str, Any] = {}
    for axes in panels:
        for handle, label in zip(*axes.get_legend_handles_labels(), strict=True):
            entries[label] = (*entries.get(label, ()), handle)
    return entries if len(entries) > 1 else {}


def add_legend(sheet: Figure, entries: dict[str, Any]) -> float:
    """Add a legend at the foot of the sheet, and return its height in points."""
    if not entries:
        return 0
    labels = [wrapped(label, _WIDTH - 2 * _LEGEND_KEY_WIDTH) for label in entries]
    widths = [_LEGEND_KEY_WIDTH + max(map(text_width, label.split("\n"))) for label in labels]
    for rows in range(1, len(labels) + 1):
        columns = np.array_split(widths, math.ceil(len(labels) / rows))
        if sum(column.max() for column in columns) <= _WIDTH - 10:
            break
    sheet.legend(entries.values(), labels, loc="outside lower center", ncols=len(columns), borderaxespad=0)
    return _LEGEND_ROW * (rows + sum(label.count("\n") for label in labels)) + 6


def _tick_formatter(locale: Locale, *, is_log: bool) -> FuncFormatter:
    def written(number: float, _position: int) -> str:
        if is_log:
            return locale.decimal(f"{number:.0e}".replace("e+0", "e"))
        return locale.decimal(format_number(round(number, 12), 6))

    return FuncFormatter(written)
