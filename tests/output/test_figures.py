"""The report draws every kind of layer that a standard may name."""

import pytest
from matplotlib.figure import Figure

import railcalc
from railcalc.engine.output.locales import Locale
from railcalc.engine.output.report.figures import _draw_all
from railcalc.engine.output.report.plots import plots
from railcalc.engine.standard.model.schemas import LAYER_KINDS
from support import errors, own_result, own_standard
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
            _draw_all(axes, [series], log_x=False, to_scale=False)
            assert len(axes.get_children()) > empty, (kind, series.kind)
    field = found["field"]
    assert (field.x_title, field.y_title) == ("Radius [mm]", "Axial place [mm]")
    assert field.series[-1].y[field.series[-1].y > 0].max() == pytest.approx(100)


def test_a_numbered_axis_can_be_the_x_of_a_figure():
    plot = plots_by_caption(own_result(GROWTH % "kind: line, x: year"))["growth"]
    lines = [(each.label, each.x.tolist(), each.y.round(9).tolist()) for each in plot.series]
    assert (plot.x_title, lines) == (
        "Year",
        [("Side left", [1, 2, 3], [2, 4, 6]), ("Side right", [1, 2, 3], [6, 12, 18])],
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
