"""What a reader sees of a comparison."""

import json
import math

import pytest
from pypdf import PdfReader

import railcalc
from railcalc.engine.output.comparison import Comparison, comparison_parts
from railcalc.engine.output.locales import ENGLISH
from railcalc.engine.output.report.comparison_plots import plots_of_part
from railcalc.engine.page.server import QUESTIONS, answer
from railcalc.engine.page.workspace import Workspace
from support import case, cli, own_standard, write

SPEED = "vehicle.max_speed=80..160 km/h:5"


def plots(name):
    parts = comparison_parts(ENGLISH, Comparison(railcalc.compare(case(name))))
    return [plot for part in parts for panels in plots_of_part(ENGLISH, part) for plot in panels]


def test_a_sentence_says_what_makes_the_difference():
    words = cli("compare", "coach-axle", "--at", "section=3").words
    for text in (
        "EN 13103 gives 2.49 times the utilisation that Bulgarian method gives.",
        "the bending moment with torsion is 1.638 times as high and the permissible stress is 1.522 times as low",
        "The stage “Lateral forces” adds most",
        "the notch factor is included in the permissible stress",
        "GOST 33783 gives no verdict on this case",
        "GOST 33783 Axle load inconclusive",
        "Side wind left out covered covered",
        "Not compared: en-13104",
    ):
        assert text in words
    for text in ("at section 4, and their ratios", "Different checks", "en-13906-1", "spring-nest", "Journal force"):
        assert text not in words


def test_another_reference_turns_the_ratios_round_and_different_checks_are_named():
    words = cli("compare", "coach-axle", "--at", "4", "--against", "bg-wagon-axle").words
    assert "their ratios to Bulgarian method" in words and "Utilisation 0.534 0.756 0.824 1.41" in words
    assert "Different checks govern here: “Bending stress” in Bulgarian method, “Fatigue in the bore” in EN" in words


def test_methods_without_factors_are_compared_and_say_so():
    for name, force in (("first", 2), ("second", 3)):
        values = f"values: {{F: {{value: {force} kN, unit: kN}}, F_max: {{value: 4 kN, unit: kN}}}}\n"
        own_standard(values + "checks: {low: {require: F <= F_max}}", name)
    write("case.yaml", "format: 1")
    words = cli("compare", "case.yaml", "-s", "first", "-s", "second").words
    assert "second gives 1.5 times the utilisation that first gives" in words
    assert "first declares no factors" in words and "Not explained – – 1.500" in words


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["-o", "c.xlsx"], "cannot be written in this format"),
        (["--lang", "cs"], "only a report can be in another language"),
        (["--along", "vehicle.max_speed"], "not of the form PATH=LOW..HIGH"),
        (["--along", SPEED, "--format", "json"], "the record has no comparison along an input"),
    ],
)
def test_an_option_that_cannot_be_followed_is_an_error(options, message):
    run = cli("compare", "coach-axle", *options)
    assert run.code == 2 and message in run.err


@pytest.mark.parametrize(("name", "has_lines"), [("coach-axle", False), ("three-methods", True)])
def test_lines_join_the_sections_only_on_a_profile_and_a_waterfall_ends_at_the_other_method(name, has_lines):
    shares, moments, *waterfalls = plots(name)
    for plot in (shares, moments):
        assert plot.above and len({each.label for each in plot.series}) == 3
        assert any(each.kind == "line" for each in plot.series) == has_lines
    assert moments.y_title == "Bending moment [kN·m]" and len(waterfalls) == 2
    for (bars,) in (each.series for each in waterfalls):
        assert bars.x[1:-1] == pytest.approx(bars.to[:-2], rel=2e-3)
        assert math.isclose(bars.to[-1], float(bars.texts[-1]), abs_tol=5e-4)


def test_the_report_of_three_methods_on_a_profile_has_at_most_four_pages():
    run = cli("compare", "three-methods", "--along", SPEED, "-o", "c.pdf")
    pages = [" ".join(page.extract_text().split()) for page in PdfReader("c.pdf").pages]
    assert run.code == 0 and len(pages) <= 4 and "Not checked (check separately)" in pages[0]
    for text in ("times the utilisation", "The highest load", "EN 13103 does not use this input."):
        assert text in " ".join(pages) and text in run.words


def test_the_page_offers_the_reference_the_section_and_the_input():
    draft = {"file": "", "data": case("coach-axle").to_dict()}
    request = {"draft": draft, "against": "bg-wagon-axle", "at": "3", "along": "wheelset.journal_mass"}
    found = json.loads(answer(Workspace(), QUESTIONS["compare"], json.dumps(request).encode()).body)
    assert all(request[key] in [each["value"] for each in found["choices"][key]] for key in ("against", "at", "along"))
    titles = [part["grid"]["title"] for part in found["parts"]]
    assert "Factors of the utilisation at section 3, and their ratios to Bulgarian method" in titles
    assert found["values"].endswith(" kg") and found["parts"][0]["plots"]
