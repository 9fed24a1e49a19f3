"""Draw the figures that a standard declares. The panels of a figure share a picture and a legend."""

from __future__ import annotations

import io
import math
import re
from collections.abc import Iterator, Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure as Sheet

from ...expressions.errors import shorten
from ...results.assessment import Assessment
from ...results.result import Result
from ..canvas import COLOURS, LIMIT_COLOUR, add_legend, canvas, legend_entries, name_scales, plain, wrapped
from ..comparison import ComparisonPart
from ..locales import Locale
from .blocks import Picture
from .comparison_plots import plots_of_part
from .marks import ROW_OF_DIMENSIONS, draw, draw_dimensions, height_of_marks, name_marks, rows_of_dimensions
from .placing import KEY_OF_A_FIELD, extent, has_field
from .plots import Plot, cover_figure, plots_of, result_on_cover, shown_figures
from .series import Series

_MOST_PANELS, _MOST_FIELDS = 6, 2  # in one picture
_MOST_ZOOM = 4  # panels share a scale unless one would fill less than this part of it
_LONGEST_NAME_OF_A_BAR = 30
# In points.
_DIAGRAM, _DIAGRAM_IN_A_GRID, _FIGURE_ABOVE = 105, 92, 34
_X_SCALE, _Y_SCALE, _LINE = 34, 50, 11


def cover_picture(assessment: Assessment, locale: Locale) -> Picture | None:
    if (result := result_on_cover(assessment)) and (figure := cover_figure(result)):
        return next((_picture(locale, panels) for panels in _by_picture(plots_of(result, locale, figure))), None)
    return None


def pictures(result: Result, locale: Locale, *, full: bool, without_cover: bool) -> Iterator[Picture]:
    """With `without_cover`, the one picture that the cover shows is left out."""
    for figure in shown_figures(result, full=full):
        is_on_cover = without_cover and not full and figure is cover_figure(result)
        for panels in _by_picture(plots_of(result, locale, figure))[1 if is_on_cover else 0 :]:
            yield _picture(locale, panels)


def comparison_pictures(part: ComparisonPart, locale: Locale) -> Iterator[Picture]:
    return (_picture(locale, panels) for panels in plots_of_part(locale, part))


def _by_picture(panels: Sequence[Plot]) -> list[Sequence[Plot]]:
    most = _MOST_FIELDS if panels and has_field(panels[0].figure) else _MOST_PANELS
    return [panels[start : start + most] for start in range(0, len(panels), most)]


def _picture(locale: Locale, panels: Sequence[Plot]) -> Picture:
    figure = panels[0].figure
    with canvas() as sheet:
        is_drawing = figure.to_scale and not (figure.beneath or figure.log_x)
        if any(each.kind == "waterfall" for each in panels[0].series):
            _lay_out_waterfalls(sheet, locale, panels)
        else:
            (_lay_out_drawings if is_drawing else _lay_out_diagrams)(sheet, locale, panels)
        stream = io.StringIO()
        sheet.savefig(stream, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    document = stream.getvalue()
    return Picture(panels[0].caption, re.sub(r"<!--.*?-->", "", document[document.index("<svg") :], flags=re.DOTALL))


def _annotate(axes: Axes, series: Sequence[Series], width: float, room: float, gap: float, *, to_scale: bool) -> None:
    """Add the dimensions and the names of the marks, which need the limits of the axes."""
    draw_dimensions(axes, series, width, gap)
    for each in series:
        if each.kind == "marks" and each.names:
            name_marks(axes, each, width, room, to_scale=to_scale)


def _height_of_headings(panels: Sequence[Plot], width: float) -> float:
    return max(_LINE * len(wrapped(plot.heading, width).splitlines()) for plot in panels)


def _lay_out_diagrams(sheet: Sheet, locale: Locale, panels: Sequence[Plot]) -> None:
    figure, columns = panels[0].figure, panels[0].frame.columns
    rows = math.ceil(len(panels) / columns)
    width, height = 72 * sheet.get_figwidth() / columns - _Y_SCALE, _DIAGRAM if rows == 1 else _DIAGRAM_IN_A_GRID
    heights = [_FIGURE_ABOVE, height] if any(plot.above for plot in panels) else [height]
    grid = sheet.add_gridspec(rows * len(heights), columns, height_ratios=heights * rows)
    boxes = [extent(plot.series) for plot in panels]
    span = max(box[3] for box in boxes) - min(box[2] for box in boxes)
    shares_y = all(span <= _MOST_ZOOM * (box[3] - box[2]) for box in boxes)
    drawn: list[Axes] = []
    for number, plot in enumerate(panels):
        row, column = (number // columns + 1) * len(heights) - 1, number % columns
        top = axes = sheet.add_subplot(grid[row, column], sharey=drawn[0] if drawn and shares_y else None)
        drawn.append(axes)
        if figure.log_x:
            axes.set_xscale("log")
        if figure.to_scale:
            axes.set_aspect("equal")
        if plot.above:
            top = sheet.add_subplot(grid[row - 1, column], sharex=axes)
            top.set_axis_off()
        for target, series in ((axes, plot.series), (top, plot.above)):
            for each in series:
                draw(target, each, to_scale=target is not axes)
            target.autoscale_view()
        _annotate(axes, plot.series, width, width, _X_SCALE, to_scale=False)
        if plot.above:
            _annotate(top, plot.above, width, width, 0, to_scale=True)
        top.set_title(wrapped(plot.heading, width + 20), pad=4 + height_of_marks(plot.above or plot.series, width))
        titles = (plot.x_title if number // columns == rows - 1 else "", "" if column else plot.y_title)
        name_scales(axes, locale, *titles, (width + 30, height))
        axes.tick_params(labelleft=not (column and shares_y))
    entries = legend_entries(drawn)
    if entries and len(panels) % columns and len(entries) <= 6:
        # The legend takes the place of the missing panel.
        spare = sheet.add_subplot(grid[-1, -1])
        spare.set_axis_off()
        labels = [wrapped(label, width + 10) for label in entries]
        spare.legend(entries.values(), labels, loc="upper left", borderaxespad=0).set_in_layout(False)
        entries = {}
    around = max(
        height_of_marks([*plot.series, *plot.above], width) + ROW_OF_DIMENSIONS * len(rows_of_dimensions(plot.series))
        for plot in panels
    )
    each_row = sum(heights) + 6 * len(heights) + around + _height_of_headings(panels, width + 20) + _LINE
    sheet.set_figheight((rows * each_row + _X_SCALE - _LINE + add_legend(sheet, entries)) / 72)


def _lay_out_waterfalls(sheet: Sheet, locale: Locale, panels: Sequence[Plot]) -> None:
    columns, bars = min(len(panels), 2), [plot.series[0] for plot in panels]
    rows, most = math.ceil(len(panels) / columns), max(len(each.x) for each in bars)
    highest = max(1, *(each.to.max() for each in bars if each.to is not None))
    for number, (plot, series) in enumerate(zip(panels, bars, strict=True), 1):
        assert series.to is not None
        axes = sheet.add_subplot(rows, columns, number)
        changes = (COLOURS[1] if rises else COLOURS[0] for rises in (series.to > series.x)[1:-1])
        axes.barh(series.y, series.to - series.x, 0.7, series.x, color=[COLOURS[2], *changes, COLOURS[2]])
        axes.axvline(1, color=LIMIT_COLOUR, linewidth=1)
        for start, end, row, text in zip(series.x, series.to, series.y, series.texts, strict=True):
            backing = {"fc": "white", "ec": "none", "pad": 0.4}
            axes.text(max(start, end) + 0.02 * highest, row, text, va="center", size=7, bbox=backing)
        axes.set(xlim=(0, 1.25 * highest), ylim=(most - 0.4, -0.6))
        name_scales(axes, locale, plot.x_title, "", (200, 200))
        axes.set_yticks(series.y, [shorten(plain(name), _LONGEST_NAME_OF_A_BAR) for name in series.names])
        axes.grid(False, axis="y")
    sheet.set_figheight(rows * (_LINE * most + _X_SCALE) / 72)


def _lay_out_drawings(sheet: Sheet, locale: Locale, panels: Sequence[Plot]) -> None:
    """Place the axes by hand, so that they have the very scale for which the texts were placed."""
    sheet.set_layout_engine("none")
    figure, frame = panels[0].figure, panels[0].frame
    (left, right, low, high), (on_left, on_right, below, above) = frame.box, frame.margins
    width, height, sheet_width = frame.scale * (right - left), frame.scale * (high - low), 72 * sheet.get_figwidth()
    room, is_field = sheet_width / frame.columns, has_field(figure)
    is_dimensioned = any(each.kind in ("dimensions", "forces") for plot in panels for each in plot.series)
    has_scale = not (figure.is_schematic or is_dimensioned)
    drawn = [sheet.add_axes((0, 0, 1, 1), xlim=(left, right), ylim=(low, high)) for _ in panels]
    above = max(above, *(height_of_marks(plot.series, room - 8) for plot in panels))
    for axes, plot in zip(drawn, panels, strict=True):
        for each in plot.series:
            draw(axes, each, to_scale=True)
        _annotate(axes, plot.series, width, room - 8, below, to_scale=True)
        axes.set_title(wrapped(plot.heading, room - 8), y=1, pad=4 + above)
        name_scales(axes, locale, plot.x_title, "", (room, height))
        axes.grid(False)
        axes.set_yticks([])
        axes.spines["left"].set_visible(False)
        if not has_scale:
            axes.set_axis_off()
        if is_field:
            # Each field has its own range of colours.
            axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), reverse=True, labelspacing=0.25)
    dimensions = max(len(rows_of_dimensions(plot.series)) for plot in panels)
    below += 6 + (_X_SCALE if has_scale else ROW_OF_DIMENSIONS * dimensions)
    band = max(height, _DIAGRAM) if is_field else height
    cell = below + band + above + _height_of_headings(panels, room - 8) + 5
    total = math.ceil(len(panels) / frame.columns) * cell + add_legend(sheet, {} if is_field else legend_entries(drawn))
    sheet.set_figheight(total / 72)
    start = (room - width + on_left - on_right - (KEY_OF_A_FIELD if is_field else 0)) / 2
    for number, axes in enumerate(drawn):
        row, column = divmod(number, frame.columns)
        x, y = column * room + start, total - (row + 1) * cell + below + (band - height) / 2
        axes.set_position((x / sheet_width, y / total, width / sheet_width, height / total))
