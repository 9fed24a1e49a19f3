"""The optimiser on the page: its server, and its tab in a browser."""

import json

import pytest
from playwright.sync_api import expect

from railcalc.engine.page import optimising
from railcalc.engine.page.server import QUESTIONS, answer
from railcalc.engine.page.workspace import Workspace
from support import own_standard, write
from support.browsing import Designer, serving

# The lightest bar that passes has a = b = 10 mm in hard steel: 20 kN / 100 mm² = 200 MPa.
BAR = """
    inputs:
      F: {title: Force, from: bar.force, unit: kN}
      a: {title: Width, from: bar.width, unit: mm, usual: 5..30}
      b: {title: Height, from: bar.height, unit: mm}
      steel: {title: Steel, from: bar.steel, choices: [soft, hard]}
    values:
      A: {title: Area, formula: a * b, unit: mm^2}
      sigma: {title: Stress, formula: F / A, unit: MPa}
      limit: {title: Limit, formula: 'unit("201 MPa") if steel == "hard" else unit("100 MPa")', unit: MPa}
    checks:
      strong: {title: Strength, require: sigma <= limit}
    advice:
      wide: {message: A bar should be at least 12 mm wide, require: a >= unit("12 mm")}
"""
DATA = {"standards": ["own"], "bar": {"force": "20 kN", "width": "20 mm", "height": "20 mm", "steel": "soft"}}
STEEL = {"paths": ["bar.steel"], "choices": ["soft", "hard"]}


def ask(question, **request):
    request = {"draft": {"file": "", "data": DATA}, **request}
    return json.loads(answer(Workspace(), QUESTIONS[question], json.dumps(request).encode()).body)


def search(*ends_and_step, goal="A", largest=False, steel=STEEL):
    variables = [{"paths": ["bar.width", "bar.height"], "range": ends_and_step}, steel]
    searched = {"file": "", "data": DATA}
    return ask("optimum", searched=searched, id="one", goal=goal, largest=largest, variables=variables)


def test_the_page_offers_results_by_their_titles_and_ranges_in_the_unit_of_the_field():
    own_standard(BAR)
    offered = ask("optimise", fields=[{"path": "bar.width", "unit": "cm"}, {"path": "bar.gone", "unit": ""}])
    assert [goal["title"] for goal in offered["goals"]] == ["Area", "Limit", "Stress"]
    width, gone = offered["fields"]
    assert (width["title"], width["range"]) == ("Width", ["1.33", "3.00", "0.01"])
    assert "no input" in gone["fault"]


def test_only_a_design_that_passes_comes_with_edits():
    own_standard(BAR)
    best = search("5 mm", "30 mm", "1 mm")
    assert best["passes"] and best["summary"]["verdict"] == "pass"
    assert {edit["keys"][1]: edit["text"] for edit in best["edits"]} == {
        "width": "10 mm",
        "height": "10 mm",
        "steel": "hard",
    }
    rows = [[cell["text"] for cell in row["cells"]] for row in best["grid"]["rows"]]
    assert ["Width", "20 mm", "10 mm"] in [row[:3] for row in rows]
    assert "Strength" in next(row[3] for row in rows if row[0] == "Width")
    assert "from 400 mm² to 100 mm²" in best["headline"] and "does not prove" in best["caution"]
    assert "at least 12 mm wide" in json.dumps(best["notices"])
    assert "900 mm²" in search("5 mm", "30 mm", "1 mm", largest=True)["headline"]
    closest = search("5 mm", "8 mm", "1 mm")
    assert (closest["passes"], closest["edits"], closest["summary"]["verdict"]) == (False, [], "fail")


@pytest.mark.parametrize("texts", [("5 kg", "30 mm", "1 mm"), ("5 mm", "x", "1 mm"), ("5 mm", "30 mm", "0 mm"), ()])
def test_a_faulty_range_is_refused_in_the_words_of_the_page(texts):
    own_standard(BAR)
    (fault,) = search(*texts)["refused"]
    assert fault["code"] != "internal" and "bar.width" in fault["path"] and "--" not in json.dumps(fault)


def test_a_search_needs_a_goal_and_an_option_and_can_be_stopped(monkeypatch):
    own_standard(BAR)
    sizes = ("5 mm", "30 mm", "1 mm")
    assert "not a result" in search(*sizes, goal="")["refused"][0]["message"]
    assert "no option" in search(*sizes, steel={**STEEL, "choices": []})["refused"][0]["message"]
    goals = optimising._goals

    def press_stop(evaluated):
        assert ask("progress", id="one", stop=True)["share"] == 0
        return goals(evaluated)

    monkeypatch.setattr(optimising, "_goals", press_stop)
    assert search(*sizes)["refused"][0]["code"] == "stopped"
    assert ask("progress", id="one")["share"] is None


def test_a_designer_optimises_accepts_and_undoes(browser):
    own_standard(BAR)
    bar = {**DATA["bar"], "width": "40 mm"}
    write("bar.yaml", json.dumps({"format": 1, **DATA, "bar": bar, "confirm": {"bar.width": "As on the drawing"}}))
    with serving("bar.yaml") as server:
        designer = Designer(browser, server).settled()
        page, panel, searches = designer.page, designer.panel, []
        page.on("request", lambda request: request.url.endswith("/optimum") and searches.append(request))
        accept = panel.get_by_role("button", name="Accept this design")

        def optimise(low, high):
            panel.get_by_label("From: bar.width").fill(low)
            panel.get_by_label("To: bar.width").fill(high)
            with page.expect_response("**/ask/optimum"):
                designer.settled().press("Optimise")

        def values():
            return [designer.settled().field(f"bar.{key}").input_value() for key in ("width", "height", "steel")]

        for key in ("width", "height", "steel"):
            designer.field(f"bar.{key}").focus()
            designer.press("Vary it")
        panel.get_by_label("Same value as: bar.height").select_option("bar.width")
        panel.get_by_label("Step: bar.width").fill("1")
        panel.get_by_label("Goal").select_option(label="Area")
        optimise("5", "3 kg")
        expect(panel.locator(".optimum .fail")).to_contain_text("bar.width")
        # Only the confirmation would let these widths pass, and accepting one would withdraw it.
        optimise("35", "45")
        expect(panel).to_contain_text("Closest design: INCONCLUSIVE")
        expect(accept).to_have_count(0)
        optimise("5", "8")
        expect(panel).to_contain_text("Closest design: FAIL")
        expect(panel).to_contain_text("Governing check: Strength")
        expect(accept).to_have_count(0)
        optimise("5", "30")
        expect(panel).to_contain_text("Best design found: PASS")
        designer.enter({"bar.force": "30"})
        expect(panel).to_contain_text("This result is out of date")
        expect(accept).to_have_count(0)
        designer.press("Undo")
        designer.settled().press("Accept this design")
        assert (values(), designer.word) == (["10", "10", "hard"], "PASS")
        expect(page.locator("#alerts")).to_contain_text("The confirmation of bar.width")
        designer.press("Undo it")
        assert (values(), designer.word) == (["40", "20", "soft"], "PASS")
        # The verdict follows an edit while a search is on its way, and the result then arrives as out of date.
        held = []
        page.route("**/ask/optimum", lambda route: held.append(route))
        designer.press("Optimise")
        assert designer.enter({"bar.force": "200"}).word == "FAIL"
        expect(panel).to_contain_text("Searching")
        held[0].continue_()
        expect(panel).to_contain_text("This result is out of date")
        expect(accept).to_have_count(0)
        assert len(searches) == 5 and designer.trouble == []
        page.context.close()
