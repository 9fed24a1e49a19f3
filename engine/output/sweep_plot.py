"""A sweep as a picture: the utilisation over one input, or the pass region over two."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap

from ..documents.diagnostics import fault
from ..evaluation.fields import Array
from ..evaluation.outcome import INCONCLUSIVE, VERDICTS
from ..expressions.errors import shorten
from ..results.departures import named
from ..results.notes import in_one_paragraph
from ..studies.sweep import Plan, Sweep
from ..studies.varied_values import VARY
from .canvas import COLOURS, LIMIT_COLOUR, add_legend, canvas, legend_entries, name_scales, plain
from .locales import ENGLISH

_MOST_POINTS = 4_000_000
_HIGHEST_SHOWN = 2.5  # a far higher utilisation would flatten the curve where it matters
_MOST_DEPARTURES = 6
_FILLS = ("#bfe3c6", "#f5e3a3", "#f0b3ad", "#cccccc")


def plot_sweep(plan: Plan, chunks: Iterable[Sweep], path: Path) -> None:
    if len(plan.steps) > 2 or plan.size > _MOST_POINTS:
        raise fault(
            "sweep",
            f"a plot shows one or two inputs, and {_MOST_POINTS} variants at most",
            VARY,
            hint="Vary fewer inputs in fewer steps, or write a .csv file instead.",
        )
    parts = [(chunk.utilisation, chunk.codes) for chunk in chunks]
    utilisation, codes = (np.concatenate(each).reshape(plan.shape) for each in zip(*parts, strict=True))
    titles = plan.headings
    with canvas(4.2) as sheet:
        axes = sheet.add_subplot()
        scales: list[Array] = []
        for dimension, steps in enumerate(plan.steps):
            order = np.argsort(steps.values, kind="stable") if steps.is_numeric else np.arange(len(steps.values))
            utilisation, codes = (array.take(order, dimension) for array in (utilisation, codes))
            scales.append(steps.values[order] if steps.is_numeric else order)
            if not steps.is_numeric:
                axis = axes.xaxis if dimension == 0 else axes.yaxis
                axis.set_ticks(order, [plain(str(value)) for value in steps.values])
        if len(scales) == 1:
            _curve(axes, scales[0], utilisation, codes)
        else:
            _region(axes, scales, utilisation, codes, all(steps.is_numeric for steps in plan.steps))
        for code in np.unique(codes):
            axes.fill([], [], color=_FILLS[code], label=VERDICTS[code])
        heading = plain(f"{plan.case.title} ({', '.join(standard.id for standard in plan.standards)})")
        axes.set_title(heading, wrap=True)
        sheet.suptitle(_departures(plan), x=0.01, ha="left", fontsize=6)
        name_scales(axes, ENGLISH, titles[0], titles[1] if len(scales) == 2 else "Utilisation", (400, 180))
        add_legend(sheet, legend_entries([axes]))
        sheet.savefig(path, dpi=150)


def _departures(plan: Plan) -> str:
    """The names of the departures, followed by the full text of those whose name alone is not clear."""
    departures = plan.names.classes.of_all()
    lines = [in_one_paragraph([group]) for group in named(departures)]
    lines += [each.message for each in departures if each.kind in ("standing", "overlay", "override", "confirmed")]
    return "\n".join(textwrap.fill(shorten(plain(line), 450), 150) for line in lines[:_MOST_DEPARTURES])


def _curve(axes: Axes, x: Array, utilisation: Array, codes: Array) -> None:
    """The utilisation over one input, on a band of colour for each run of one verdict."""
    axes.plot(x, utilisation, color=COLOURS[0], marker="o" if len(x) <= 50 else "", markersize=3, label="utilisation")
    axes.axhline(1, color=LIMIT_COLOUR, linewidth=1, label="limit")
    if np.nanmin(utilisation, initial=np.inf) < 1 < _HIGHEST_SHOWN < np.nanmax(utilisation, initial=0):
        axes.set_ylim(0, _HIGHEST_SHOWN)
    edges = np.concatenate([x[:1], (x[1:] + x[:-1]) / 2, x[-1:]])
    starts = np.flatnonzero(np.diff(codes, prepend=-1))
    for start, stop in zip(starts, [*starts[1:], len(x)], strict=True):
        axes.axvspan(edges[start], edges[stop], color=_FILLS[codes[start]], linewidth=0, zorder=0)


def _region(axes: Axes, scales: list[Array], utilisation: Array, codes: Array, is_continuous: bool) -> None:
    """The verdicts over two inputs as colours, with contours of the utilisation where both are numbers."""
    axes.pcolormesh(
        *scales, codes.T, cmap=ListedColormap(_FILLS), vmin=-0.5, vmax=3.5, shading="nearest", rasterized=True
    )
    axes.grid(False)
    axes.plot([], [], color="#555555", linewidth=0.6, label="utilisation")
    if is_continuous and min(utilisation.shape) > 1 and np.isfinite(utilisation).any():
        # Where a check could not be made, the highest of the others says nothing.
        utilisation = np.where(codes == INCONCLUSIVE, np.nan, utilisation)
        levels = [0.2, 0.4, 0.6, 0.7, 0.8, 0.9, 1.1, 1.2, 1.5, 2]
        axes.clabel(axes.contour(*scales, utilisation.T, levels, colors="#555555", linewidths=0.6), fontsize=7)
        axes.clabel(axes.contour(*scales, utilisation.T, [1], colors=LIMIT_COLOUR, linewidths=1.4), fontsize=7)
