"""The figures of a comparison. The report and the page draw these alike."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...documents.diagnostics import NOWHERE
from ...evaluation.outcome import VERDICTS
from ...results.findings import Check
from ...results.result import Result, worst_by
from ...standard.model.standard import Figure
from ...studies.along import Along
from ...studies.breakdown import Part, breakdown
from ...studies.differences import MethodDifference, title_of_factor
from ..comparison import ComparisonPart
from ..difference_tables import factor_title, is_noticeable, ratio_text
from ..locales import Locale
from ..method_tables import tabulated_points
from .placing import placed
from .plots import Plot, is_on, plots_of
from .series import Series

_DIAGRAM = Figure("comparison", {}, (), "", False, False, None, NOWHERE)


def plots_of_part(locale: Locale, part: ComparisonPart) -> Iterator[list[Plot]]:
    """The panels of each figure that goes with this part of the comparison."""
    if part.along_the_part:
        yield from ([plot] for plot in _along_the_part(locale, part.along_the_part))
    if panels := [_waterfall(locale, each) for each in part.waterfalls]:
        yield panels
    if part.along and (plot := _along_an_input(locale, part.along)):
        yield [plot]


def _legend(locale: Locale, result: Result) -> str:
    title = locale.short_title(result.standard)
    return f"{title} ({locale('inconclusive')})" if result.verdict == "inconclusive" else title


def _along_the_part(locale: Locale, results: Sequence[Result]) -> Iterator[Plot]:
    """For each figure of utilisation that several standards share: their utilisations, and their staged factor."""
    shared: dict[str, list[tuple[Result, Figure]]] = {}
    for result in results:
        for name, figure in result.standard.figures.items():
            if figure.layers and all(each.kind == "utilisation" for each in figure.layers) and is_on(result, figure):
                shared.setdefault(name, []).append((result, figure))
    for pairs in (each for each in shared.values() if len(each) > 1):
        model = next(((each, figure, plot) for each, figure in pairs for plot in plots_of(each, locale, figure)), None)
        if model is None:
            continue
        first, figure, plot = model
        unit = first.standard.plotted(figure.layers[0].values["x"]).unit
        # Without a drawn body nothing is known between the sections, so no line joins them.
        is_continuous = any(each.kind == "body" for each in plot.above)
        shares: list[Series] = []
        factors: list[Series] = []
        shown: tuple[str, Part] | None = None
        for result, own in pairs:
            label, style, checks = _legend(locale, result), results.index(result), _worst_checks(result, own)
            x = unit.from_si(np.array([place for place, _ in checks]))
            y = np.array([check.utilisation for _, check in checks], dtype=float)
            shares += _marked(Series("utilisation", label, x, y, style=style), is_continuous)
            parts = [breakdown(result, check).factors for _, check in checks]
            shown = shown or next(((name, part) for each in parts for name, part in each.items() if part.stages), None)
            if shown:
                values = np.array([each[shown[0]].value if shown[0] in each else np.nan for each in parts])
                factors += _marked(
                    Series("points", label, x, shown[1].unit.from_si(values), style=style), is_continuous
                )
        yield replace(plot, series=shares)
        if shown and factors:
            title = title_of_factor(locale, results, shown[0])
            caption = locale("{factor} of each method, for the check that governs at each place", factor=title)
            yield replace(plot, caption=caption, series=factors, y_title=shown[1].unit.heading(title))


def _worst_checks(result: Result, figure: Figure) -> list[tuple[float, Check]]:
    name = figure.layers[0].values["x"]
    axes, places = result.standard.axes_of(name), result.evaluator.value(name)
    found = [(places.at(check.index), check) for check in worst_by(result, axes[0]).values()] if axes else []
    return sorted(((x, check) for x, check in found if isinstance(x, float)), key=lambda pair: pair[0])


def _marked(points: Series, with_line: bool) -> list[Series]:
    known = np.isfinite(points.y)
    if not known.any():
        return []
    line = [replace(points, kind="line", y=np.where(known, points.y, np.nan))] if with_line else []
    return [*line, replace(points, x=points.x[known], y=points.y[known])]


def _waterfall(locale: Locale, difference: MethodDifference) -> Plot:
    """Bars from `x` to `to`, one below the other: the reference, each factor that changes it, and the other method."""
    reference, own = difference.reference, difference.own
    level = reference.check.utilisation or 0.0
    bars = [(_legend(locale, reference.result), 0.0, level, locale.utilisation(level))]
    for factor, whole in difference.factors.items():
        for name, ratio in (difference.stages.get(factor) or {factor: whole}).items():
            if is_noticeable(ratio):
                title = factor_title(locale, difference, name)
                bars.append((title, level, level * ratio, f"× {ratio_text(locale, ratio)}"))
            level *= ratio
    bars.append((_legend(locale, own.result), 0.0, level, locale.utilisation(own.check.utilisation)))
    names, starts, ends, texts = zip(*bars, strict=True)
    rows = np.arange(len(bars), dtype=float)
    series = Series("waterfall", "", np.array(starts), rows, np.array(ends), names=names, texts=texts)
    caption = locale("How each factor changes the utilisation, from one method to the other")
    place = locale.at(reference.result.standard, difference.at)
    return _plot(f"{caption}: {place}" if place else caption, [series], locale("Utilisation"), "")


def _along_an_input(locale: Locale, along: Along) -> Plot | None:
    x, marked = along.unit.from_si(along.x), np.isin(np.arange(len(along.x)), tabulated_points(along))
    series: list[Series] = []
    for style, curve in enumerate(along.curves):
        label = locale.short_title(curve.result.standard)
        verdicts = np.array(VERDICTS)[curve.codes]
        shares = np.where(np.isfinite(curve.utilisation), curve.utilisation, np.nan)
        y, undecided = (
            np.where(np.isin(verdicts, each), shares, np.nan) for each in (("pass", "fail"), "inconclusive")
        )
        if np.isfinite(undecided).any():
            series.append(Series("faint", f"{label} ({locale('inconclusive')})", x, undecided))
        if np.isfinite(y).any():
            series.append(Series("line", label, x, y, style=style))
            series += _marked(Series("utilisation", label, x, np.where(marked, y, np.nan), style=style), False)
    if not series:
        return None
    if along.present is not None and along.x.min() <= along.present <= along.x.max():
        present = along.unit.from_si(np.array([along.present]))
        series.append(Series("marks", locale("Value in the case"), present, np.array([np.nan]), style=5))
    caption = locale("Utilisation when {path} changes", path=along.path)
    return _plot(caption, series, along.unit.heading(along.title_in(locale)), locale("Utilisation"))


def _plot(caption: str, series: Sequence[Series], x_title: str, y_title: str) -> Plot:
    return Plot(_DIAGRAM, caption, "", series, [], x_title, y_title, placed(_DIAGRAM, [series])[0])
