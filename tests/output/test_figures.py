"""The report draws every kind of layer that a standard may name, and its figures can be read."""

from itertools import combinations

import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.text import Text

import railcalc
from railcalc.engine.output.locales import Locale
from railcalc.engine.output.report.figures import cover_picture, pictures
from railcalc.engine.output.report.marks import draw, draw_dimensions
from railcalc.engine.output.report.plots import plots
from railcalc.engine.results.member_descriptions import with_member_descriptions
from railcalc.engine.standard.model.schemas import LAYER_KINDS
from support import case, errors, own_result, own_standard, run
from support.layers import LAYERS, case_with_every_layer
from support.reports import text_of

pytestmark = pytest.mark.quick

GROWTH = """
    axes: {year: {title: Year, numbers: 1..3}, side: [left, right]}
    values:
      start: {value: 1}
      a: {formula: 'year * unit("2 mm") * (1 if side == "left" else 3)', unit: mm}
    results: [a]
    figures: {growth: {layers: [{%s, y: a}]}}
"""


def plots_by_caption(result):
    return {each.caption: each for each in plots(result, Locale(), full=True, without_cover=False)}


def test_the_report_draws_every_kind_of_layer():
    assert set(LAYERS) == set(LAYER_KINDS)
    assessment = railcalc.check(railcalc.load_case(case_with_every_layer()))
    found = plots_by_caption(assessment.results[0])
    assert set(found) == set(LAYER_KINDS)
    for kind, plot in found.items():
        for series in plot.series:
            axes = Figure().add_subplot()
            empty = len(axes.get_children())
            draw(axes, series, to_scale=False)
            draw_dimensions(axes, [series], 400, 0)
            assert len(axes.get_children()) > empty, (kind, series.kind)
    field = found["field"]
    assert (field.x_title, field.y_title) == ("Radius of the corner [mm]", "Axial position of the corner [mm]")
    assert field.series[-1].y[field.series[-1].y > 0].max() == pytest.approx(100)


def test_a_numbered_axis_can_be_the_x_of_a_figure():
    plot = plots_by_caption(own_result(GROWTH % "kind: line, x: year"))["growth"]
    lines = [(each.label, each.x.tolist(), each.y.round(9).tolist()) for each in plot.series]
    assert (plot.x_title, lines) == (
        "Year",
        [("Side: left", [1, 2, 3], [2, 4, 6]), ("Side: right", [1, 2, 3], [6, 12, 18])],
    )
    design = railcalc.Case.from_dict({})
    railcalc.write_report(railcalc.check(design, own_standard(GROWTH % "kind: points, x: year")), "report.html")
    assert "<svg" in text_of("report.html")


@pytest.mark.parametrize(
    ("layer", "words"),
    [
        ("kind: line, x: side", "'x' of a figure"),
        ("kind: line", "needs x"),
        ("kind: curve, x: year", "kind: line"),
        ("kind: curve, x: year, from: start, until: start", "kind: line"),
    ],
)
def test_a_layer_that_cannot_be_drawn_is_refused(layer, words):
    (found,) = errors(railcalc.load_standard, own_standard(GROWTH % layer))
    assert words in str(found)


def panels_of(result, name):
    locale = with_member_descriptions(Locale(), [result])
    return [each for each in plots(result, locale, full=True, without_cover=False) if each.figure.name == name]


def texts_of(plot, kind):
    return [text for each in plot.series if each.kind == kind for text in each.texts]


def test_listed_sections_are_drawn_with_their_diameters_and_no_shape_between_them():
    (plot,) = panels_of(run("en-13104", "locomotive-axle"), "axle_outline")
    (marks,) = (each for each in plot.series if each.kind == "marks")
    assert [text for _, text in sorted(zip(marks.x, marks.texts, strict=True))] == [
        f"Ø{each}" for each in (160, 245, 245, 255, 212, 260, 245)
    ]
    solids = [each for each in plot.series if each.kind in ("blocks", "body")]
    assert max(np.abs(each.to - each.x).max() for each in solids) < 150


def test_a_profile_is_drawn_with_its_bores_radii_and_both_diameters_of_a_taper():
    (plot,) = panels_of(run("en-13104", "tapered-axle"), "axle_outline")
    notes = texts_of(plot, "notes")
    assert {"Bore Ø40", "Bore Ø60", "R15", "R25", "R30", "R40", "R75", "Ø198", "Ø219"} <= set(notes)
    assert notes.count("Ø182") == 2


def test_forces_of_one_symbol_are_told_apart_by_name():
    (plot,) = panels_of(run("en-13104", "locomotive-axle"), "free_body")
    (named,) = (each for each in plot.series if each.kind == "forces" and each.names)
    assert named.symbol == ("F", "i")
    assert named.texts == ("= 1.18 kN (gear)", "= 11.9 kN (motor bearing 1)", "= 7.48 kN (motor bearing 2)")


@pytest.mark.parametrize(
    ("name", "direction", "named"),
    [("locomotive-axle", "forward", 1), ("locomotive-axle", "reverse", 1), ("tapered-axle", "both", 2)],
)
def test_a_caption_names_only_what_changes_the_picture(name, direction, named):
    result = run("en-13104", name, {"drive.direction": direction})
    panels = panels_of(result, "moment_diagram")
    assert len(panels) == 5 and len({each.heading for each in panels}) == 5
    assert len(panels[0].caption.split(", ")) == named and "inner" not in panels[0].caption
    assert panels[0].y_title == "Moment [kN·m]"
    assert all([series.style for series in each.series] == [0, 1, 2, 3, 4] for each in panels)


def test_of_many_lines_the_legend_names_the_highest_and_the_lowest():
    body = GROWTH.replace("side: [left, right]", "side: {title: Step, numbers: 1..8}")
    body = body.replace('(1 if side == "left" else 3)', "side") % "kind: line, x: year"
    others, highest, lowest = plots_by_caption(own_result(body))["growth"].series
    assert (others.label, np.isnan(others.y).sum()) == ("All other lines", 6)
    assert (highest.label, highest.y.max()) == ("Step 8 (reaches the highest value)", pytest.approx(48))
    assert (lowest.label, lowest.y.min()) == ("Step 1 (reaches the lowest value)", pytest.approx(2))


def test_the_goodman_diagram_of_a_nest_has_each_duty_under_the_line_that_checks_it():
    result = run("spring-nest", "spring-nest")
    limits = []
    for plot in panels_of(result, "goodman_diagram"):
        lines = {each.label: each for each in plot.series if each.kind == "curve"}
        for points in (each for each in plot.series if each.kind == "points"):
            line = lines[points.label]
            is_drawn = np.isfinite(line.y)
            limits += np.interp(points.x, line.x[is_drawn], line.y[is_drawn]).tolist()
    checked = [check.limit for check in result.checks if check.id == "duty_fatigue"]
    assert len(checked) == 12 and sorted(limits) == pytest.approx(sorted(checked))


def test_the_modes_are_drawn_with_their_frequencies():
    panels = panels_of(run("vertical-suspension", "railbus"), "mode_shapes")
    assert [each.heading.rpartition(": ")[2] for each in panels] == ["1.5 Hz", "1.61 Hz", "8.89 Hz", "8.89 Hz"]
    pitch, bounce = (each.series[0].y - each.series[1].y for each in panels[:2])
    assert pitch.min() == pytest.approx(-pitch.max()) and pitch.max() > 0.5
    assert np.ptp(bounce) < 1e-9 and abs(bounce[0]) > 0.5


@pytest.mark.usefixtures("readable_figures")
def test_a_cover_figure_loses_no_panel():
    body = GROWTH.replace("side: [left, right]", "side: {title: Step, numbers: 1..8}")
    body = body.replace('(1 if side == "left" else 3)', "side").replace("{layers", "{cover: true, panels: side, layers")
    assessment = railcalc.check(railcalc.Case.from_dict({}), own_standard(body % "kind: line, x: year"))
    (result,) = assessment.results
    (rest,) = pictures(result, Locale(), full=False, without_cover=True)
    for picture, steps in ((cover_picture(assessment, Locale()), range(1, 7)), (rest, (7, 8))):
        assert [step for step in range(1, 9) if f"Step {step}" in picture.svg] == list(steps)
    assert len(list(plots(result, Locale(), full=False, without_cover=True))) == 8


def test_a_heading_must_name_a_value():
    body = GROWTH.replace("{layers", "{heading: b, layers") % "kind: line, x: year"
    (found,) = errors(railcalc.load_standard, own_standard(body))
    assert "'b'" in str(found)


@pytest.mark.parametrize("name", ["tapered-axle", "flat-wheel", "catalogue-spring"])
def test_no_text_is_cut_off_or_printed_over_another(name, monkeypatch):
    sheets = []

    def measure(sheet, stream, **_):
        FigureCanvasAgg(sheet).draw()
        written = [each for axes in sheet.axes for each in axes.texts if each.get_text()]
        titles = [each for axes in sheet.axes if axes.axison for each in (axes.xaxis.label, axes.yaxis.label)]
        boxes = [Text.get_window_extent(each).padded(-1) for each in (*written, *titles) if each.get_text()]
        sheets.append((sheet.bbox.frozen(), boxes))
        stream.write("<svg")

    monkeypatch.setattr(Figure, "savefig", measure)
    (result,) = railcalc.check(case(name)).results
    drawn = list(pictures(result, with_member_descriptions(Locale(), [result]), full=False, without_cover=False))
    assert len(drawn) == len(sheets) > 2
    for picture, (sheet, boxes) in zip(drawn, sheets, strict=True):
        assert all(sheet.contains(*box.min) and sheet.contains(*box.max) for box in boxes), picture.caption
        assert not any(one.overlaps(other) for one, other in combinations(boxes, 2)), picture.caption
