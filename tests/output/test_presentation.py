"""Reports and screens that read like a calculation: chapters, folding, numbered sections and drawings."""

import re

import numpy as np
import openpyxl
import pytest
from pypdf import PdfReader

import railcalc
from railcalc.engine.output.grids import declared_grid
from railcalc.engine.output.locales import ENGLISH
from railcalc.engine.output.report.blocks import Heading
from railcalc.engine.output.report.figures import cover_picture, pictures
from railcalc.engine.output.report.series import series_of
from railcalc.engine.output.report.worked_calculation import worked_calculation
from railcalc.engine.tracing.folding import Folding
from support import ROOT, case, cli, errors, own_standard, run, write


def pages(assessment, **options):
    railcalc.write_report(assessment, "report.pdf", **options)
    return [" ".join(page.extract_text().split()) for page in PdfReader("report.pdf").pages]


def test_an_axle_takes_eight_pages_and_its_first_is_in_words():
    first, *rest = pages(railcalc.check(case("coach-profile")))
    text = " ".join(rest)
    assert len(rest) <= 7 and "section 12 (at disc 1)" in first and "(axle.density) = 7850" in text
    assert "12, 20 at disc 1/2 550; 1450 180 1 46.24 82.65 92 32.14 67 0.898" in text
    assert [word for word in ("tiny", "own factors", "mirrored foot", "gost-33783", "given(") if word in text] == []


def test_the_governing_check_can_be_recomputed_from_its_chapters():
    result = run("en-13103", "coach-profile")
    pieces = list(worked_calculation(result, ENGLISH, full=False))
    headings = [each.text for each in pieces if isinstance(each, Heading)]
    assert headings[:6] == ["Dimensions", "Loads", "Reactions", "Moments", "Stresses", "Limits"]
    worked = {name.name for each in pieces if getattr(each, "step", None) for name in (each.step, *each.step.aliases)}
    physics = {
        step.name for step in result.trace().walk() if step.kind == "formula" and step.unit in ("N", "kN*m", "MPa")
    }
    assert len(physics) > 15 and physics <= worked


def test_a_long_sum_shows_its_largest_term_and_tabulates_the_rest():
    printed = pages(railcalc.check(railcalc.load_case(ROOT / "docs" / "how-to" / "spectrum-case.yaml")))
    text = " ".join(printed)
    assert len(printed) <= 15 and re.search(r"the largest of its 300 terms, at block \d+", text)
    assert text.count("Cycles to failure") < 6 and "300 265" in text


def test_check_is_short_and_starts_with_the_worst():
    brief, whole = cli("check", "coach-profile"), cli("check", "coach-profile", "--all")
    assert len(brief.out.splitlines()) <= 40 and brief.out.splitlines()[5].split()[:5] == [
        "12,",
        "20",
        "at",
        "disc",
        "1/2",
    ]
    assert "collar, start" in whole.words and "collar, start" not in brief.words and "phi_bearing" in whole.words


def test_a_failing_section_is_never_among_those_left_out():
    result = cli("check", "coach-profile", "--set", "axle.profile.journal.diameter=108 mm")
    assert result.code == 1 and "journal, end" in result.out.splitlines()[5]


def test_explain_reaches_the_loads_and_the_inputs_without_bookkeeping():
    brief, whole = (cli("explain", "coach-profile", *flags).words for flags in ([], ["--full"]))
    assert "P1 = (c0" in brief and "Input wheelset.journal_mass" in brief and "] = Mb_y = 0.3" in brief
    assert "tiny" in whole and "tiny" not in brief and "Read from the table “Permissible stress”" in brief


def test_a_section_goes_by_its_label_or_its_number():
    result = run("en-13103", "coach-profile")
    assert result.trace(section="20").at == result.trace(section="at disc 2").at == {"section": "at disc 2"}
    listed = run("en-13103", "coach-axle")
    assert [listed.value("y", section=each) for each in ("2a", "left wheel", "3")] == [
        250,
        250,
        listed.values["y"].data[2],
    ]


def test_twins_share_a_row_only_while_their_results_are_equal():
    uneven = cli("check", "coach-profile", "--set", "wheelset.unsprung.disc 2.mass=150 kg").words
    assert "12, 20" not in uneven and " 20 at disc 2" in uneven


def test_an_overridden_or_replaced_value_is_never_folded():
    override = {"override": {"b": {"value": "1001 mm", "reason": "measured"}}}
    result = railcalc.check(case("coach-axle", override)).results[0]
    assert any(step.kind == "override" for step in Folding().of(result.trace()).walk())
    overlay = own_standard("extends: en-13103\nvalues: {b: {formula: 1.001 * inherited}}")
    assert "b = 1.001" in cli("explain", "coach-axle", "-s", overlay).words


def test_a_users_standard_gets_chapters_and_folding():
    body = """
        inputs: {x: {from: x}}
        values: {half: {formula: x / 2}, F: {formula: 4 * half}, G: {formula: F}, H: {formula: G + 1}}
        checks: {low: {require: H <= 9}}
        chapters: {forces: {title: Our forces, values: [F]}}
        bookkeeping: [half]
    """
    write("case.yaml", "format: 1\nx: 3\nstandards: [own]")
    own_standard(body)
    words = cli("explain", "case.yaml").words
    assert "G = F = 4 · half = 4 · 1.5 = 6" in words and "x / 2" not in words and "x = 3" in words
    assert "Our forces" in " ".join(pages(railcalc.check(railcalc.load_case("case.yaml"))))
    assert (
        "unknown name 'halve'"
        in errors(railcalc.load_standard, own_standard(body.replace("[half]", "[halve]")))[0].message
    )


def test_lint_warns_of_bookkeeping_that_hides_a_checked_value():
    body = "inputs: {x: {from: x}}\nvalues: {F: {formula: 4 * x}}\nchecks: {low: {require: F <= 9}}\n"
    warning = "a report would not show how it is calculated"
    assert warning not in cli("standards", "lint", own_standard(body)).words
    assert warning in cli("standards", "lint", own_standard(body + "bookkeeping: all")).words


def test_the_drawn_outline_has_the_axles_own_mass():
    # The mass leaves out grooves and sets a fillet on a cone as on a cylinder, so this axle has neither.
    plain = ["axle.profile.left seat.groove_diameter", "axle.profile.cone.end_diameter"]
    result = run("en-13104", "tapered-axle", {"axle.profile.cone.diameter": "182 mm"}, without=plain)
    figure = result.standard.figures["axle_alone"]
    body, bore = (next(series_of(result, ENGLISH, figure, layer, {})) for layer in figure.layers[:2])
    mass = 7850 * np.pi / 4 * (np.trapezoid(body.y**2, body.x) - np.trapezoid(bore.y**2, bore.x))
    assert mass == pytest.approx(result.value("m_axle"), rel=1e-4)


@pytest.mark.parametrize("side", ["left", "right"])
@pytest.mark.parametrize("name", ["en-13103", "bg-wagon-axle"])
def test_the_free_body_diagram_is_in_equilibrium_as_drawn(name, side):
    result = run(name, "coach-profile", {"wheelset.unsprung.disc 2.mass": "150 kg"})
    figure, pointing = (
        result.standard.figures["free_body"],
        {"up": (0, 1), "down": (0, -1), "left": (-1, 0), "right": (1, 0)},
    )
    total = np.zeros(3)
    for arrows in (
        each for layer in figure.layers for each in series_of(result, ENGLISH, figure, layer, {"side": side})
    ):
        across, up = np.outer(pointing[arrows.pointing], arrows.shown)
        total += [across.sum(), up.sum(), (arrows.x * up - arrows.y * across).sum()]
    np.testing.assert_allclose(total, 0, atol=1e-6)


@pytest.mark.usefixtures("readable_figures")
def test_the_cover_has_a_drawing_even_if_the_first_standard_has_none():
    assert "= 504.5" in cover_picture(railcalc.check(case("railbus")), ENGLISH).svg


def test_what_standards_share_is_worded_by_the_one_that_has_the_language():
    first = pages(railcalc.check(case("locomotive-axle")), language="ru")[0]
    assert "assumed to be solid" not in first and "between the listed sections" not in first and "сплошн" in first


def test_the_short_check_counts_the_failures_that_it_leaves_out():
    assert "and 6 of them FAIL" in cli("check", "coach-profile", "--set", "wheelset.journal_mass=20 t").words
    assert "of them" not in cli("check", "coach-profile").words


@pytest.mark.parametrize("command", [["check"], ["check", "--all"], ["compare"]])
def test_a_section_outside_the_method_does_not_read_as_passing(command):
    printed = cli(*command, "coach-profile", "--set", "axle.profile.wheel seat.hub_diameter=400 mm").out
    assert re.search(r"^ +7, 26 .*inconclusive|^ +7\b.*inconclusive", printed, re.MULTILINE)


def test_a_check_that_does_not_govern_is_worked_at_its_own_worst_place():
    text = " ".join(pages(railcalc.check(case("coach-profile"))))
    assert re.search(r"Fatigue in the bore, section 10 [^≤]*≤ 67 MPa 0.770", text)
    assert "Fatigue in the bore Unless a line says otherwise, it is for section 10 " in text


@pytest.mark.usefixtures("readable_figures")
def test_a_report_draws_the_utilisation_of_every_check_and_the_governing_side():
    result = run("en-13104", "locomotive-axle")
    drawn = {each.caption: each.svg for each in pictures(result, ENGLISH, full=False, without_cover=True)}
    assert "Utilisation along the axle" in drawn
    (caption,) = (each for each in drawn if each.startswith("Forces from the masses in motion: "))
    assert "continuous" in caption and caption.endswith("side: right") and "= 140.3 kN" in drawn[caption]


def test_an_override_of_one_section_is_marked_and_bends_no_curve():
    override = {"override": {"M_R[section=at disc 2]": {"value": "60 kN*m", "reason": "measured"}}}
    results = [railcalc.check(case("coach-profile", each)).results[0] for each in ({}, override)]
    curves = []
    for result in results:
        figure = result.standard.figures["moment_diagram"]
        curves.append([each.y for each in series_of(result, ENGLISH, figure, figure.layers[0], {"side": "left"})])
    np.testing.assert_array_equal(*curves)
    moments = declared_grid(ENGLISH, results[1], results[1].standard.result_tables["moments"])
    assert [cell.text for row in moments.rows for cell in row if "overridden" in cell.text] == ["60 (overridden)"] * 2


def test_a_contradiction_at_a_section_marks_that_section_alone():
    result = run(
        "gost-33783",
        "coach-profile",
        {"axle.bore": "0 mm", "axle.profile.neck.notch": "groove", "wheelset.journal_mass": "16 t"},
    )
    marked = {check.at["section"].split()[0] for check in result.checks if check.verdict != "pass"}
    assert marked == {"neck"}


def test_a_workbook_holds_the_deflection_line_only_where_the_case_limits_it():
    def names(values):
        railcalc.write_report(railcalc.check(case("coach-profile", values)), "report.xlsx")
        return {row[1] for row in openpyxl.load_workbook("report.xlsx", read_only=True)["Values"].values}

    assert "w_max" in names({"axle.deflection_limits.deflection": "2 mm"}) - names({})
