"""The page in a browser, as a designer uses it."""

import contextlib
import json
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import railcalc
from railcalc.engine.standard.model.schemas import LAYER_KINDS
from support import CASES, case, cli, own_standard, write
from support.browsing import Designer, serving
from support.layers import case_with_every_layer

PROFILE = """Name\tPart\tLength [mm]\tDiameter [m]\tRadius\tHub diameter\tfitted
journal\tjournal\t179\t0,13\t40\t\t
collar\tcollar\t70\t0,16\t20\t\tno
wheel seat\twheel seat\t172\t0,18\t75\t250\t
neck\tbody\t149,0\t0,16\t75\t\t
disc seat\tdisc seat\t140\t0,18\t75\t250\t
body\tbody\t380\t0,16\t\t\t
"""
VEHICLE = {
    "vehicle.gauge": "standard",
    "vehicle.tilting": "false",
    "vehicle.cog_height": "1,8 m",
    "wheelset.guiding": "false",
    "wheelset.journal_mass": "12000",
    "wheelset.journal_spacing": "2000",
    "wheelset.contact_spacing": "1500",
    "wheelset.wheel_diameter": "920",
    "wheelset.wheel_mass": "310",
    "axle.mirrored": "true",
    "axle.bore": "70",
    "axle.material": "EA1N",
    "brake.type": "axle_discs",
    "brake.force": "50",
    "brake.friction": "0,35",
    "brake.radius": "250",
}
PIN = """
    title: Pins <b>in shear</b>
    inputs:
      F: {title: "Force <img src=x onerror=alert(1)>", from: pin.force, unit: kN, usual: 1..100}
      d: {title: Diameter, from: pin.diameter, unit: mm, default: 10 mm}
      fit: {title: Fit, from: pin.fit, choices: [loose, pressed]}
      p: {title: Pressure of the fit, from: pin.pressure, unit: MPa}
    values:
      tau: {title: Shear stress, formula: 4 * F / (pi * d**2) + (p if fit == "pressed" else 0), unit: MPa}
    checks:
      shear: {title: Shear, require: tau <= unit("%s MPa")}
"""


@pytest.fixture
def opening(browser):
    """Every page must run without a fault of its scripts, and ask no other address for anything."""
    with contextlib.ExitStack() as stack:
        designers = []

        def open_page(*arguments):
            designers.append(Designer(browser, stack.enter_context(serving(*arguments))))
            return designers[-1].settled() if arguments else designers[-1]

        yield open_page
        for designer in designers:
            designer.page.context.close()
            assert designer.trouble == []


def copied(name):
    return Path(shutil.copy(CASES / f"{name}.yaml", "mine.yaml"))


def blank(designer, standard):
    designer.page.locator(f'input[value="{standard}"]').check()
    designer.press("Start a blank case")
    return designer.settled()


def save_as(designer, name):
    designer.page.locator("dialog input").fill(name)
    designer.page.keyboard.press("Enter")
    expect(designer.page.locator("#standing")).to_have_text("saved")


def test_from_a_blank_to_a_saved_axle_and_its_report(opening):
    designer = blank(opening(), "en-13103")
    assert designer.word == "NO VERDICT YET"
    designer.paste("axle.profile.0.name", PROFILE)
    expect(designer.page.locator("#drawing rect.selectable")).to_have_count(6)
    assert designer.word == "NO VERDICT YET"
    designer.enter(VEHICLE).paste("wheelset.unsprung.0.mass", "100\t550\r\n100,0\t1450\r\n")
    expect(designer.verdict).to_contain_text("82.6 ≤ 92 MPa")
    assert designer.word == "PASS"
    expect(designer.verdict).to_contain_text("(check separately): Hub overhang")
    designer.press("Save")
    save_as(designer, "first axle")
    saved, shipped = (railcalc.check(each).results[0] for each in (case("first axle.yaml"), case("coach-profile")))
    assert saved.utilisation == pytest.approx(shipped.utilisation, rel=1e-12)
    assert "82,6 ≤ 92" in PdfReader(designer.download(".pdf", "Czech")).pages[0].extract_text()
    record = designer.download(".json")
    assert json.loads(Path(record).read_text()) == cli("check", "first axle.yaml", "--format", "json").json
    assert cli("verify", record).code == 0


def test_a_spring_from_an_example_with_its_diagrams_and_workbook(opening):
    designer = opening()
    designer.page.get_by_text("Railbus secondary coil spring").click()
    expected = railcalc.check(case("railbus-spring"))
    assert designer.word == expected.verdict.upper()
    assert designer.page.locator("#drawing circle").count() > 10
    designer.enter({"spring.loads.1.force": "30 kN", "spring.wire_diameter": "33"})
    thinner = railcalc.check(
        case("railbus-spring", {"spring.loads.laden.force": "30 kN", "spring.wire_diameter": "33 mm"})
    )
    expect(designer.verdict).to_contain_text(f"utilisation {thinner.results[0].governing.utilisation:.3f}")
    expect(designer.tab("Diagrams")).to_contain_text("Spring force against length")
    assert Path(designer.download(".xlsx")).read_bytes().startswith(b"PK")


def test_a_users_standard_makes_its_form_and_an_edit_to_it_shows(opening):
    own_standard(PIN % 200)
    designer = blank(opening(), "own")
    expect(designer.page.locator("#form")).to_contain_text("Force <img src=x onerror=alert(1)>")
    expect(designer.page.locator("#form")).to_contain_text("1 … 100")
    expect(designer.field("pin.diameter")).to_have_attribute("placeholder", "10")
    designer.enter({"pin.force": "10", "pin.fit": "pressed"})
    expect(designer.field("pin.pressure")).to_have_attribute("aria-required", "true")
    assert designer.enter({"pin.fit": "loose"}).word == "PASS"
    expect(designer.field("pin.pressure")).to_have_count(0)
    own_standard(PIN % 100)
    expect(designer.verdict).to_contain_text("127.3 > 100 MPa")
    own_standard(PIN.replace("4 * F", "4 * G") % 200)
    expect(designer.verdict).to_contain_text("own.yaml:10")
    assert designer.word == "ERROR"
    own_standard(PIN % 200)
    expect(designer.verdict).to_contain_text("PASS")
    designer.verdict.locator(".utilisation").click()
    designer.panel.get_by_text("Shear stress").click()
    expect(designer.panel).to_contain_text("Force <img src=x")
    assert designer.page.locator("img").count() == 0


def test_a_bad_value_is_told_at_its_field_and_an_unusual_one_can_be_confirmed(opening):
    designer = opening("coach-axle")
    line = designer.page.locator("#form section > div", has=designer.field("brake.force"))
    assert designer.enter({"brake.force": "50 kg"}).word == "ERROR"
    expect(line).to_contain_text("Give it in kN")
    expect(designer.panel).not_to_contain_text("79.")
    assert designer.enter({"brake.force": "0.05"}).word == "INCONCLUSIVE"
    expect(line).to_contain_text("a thousand times too small")
    line.get_by_placeholder("Why this value is right").fill("Parking brake only")
    designer.press("Confirm")
    expect(designer.verdict).to_contain_text("Unusual values that the case confirms: Brake force")
    assert designer.word == "PASS"
    assert designer.enter({"brake.force": "0.04"}).word == "INCONCLUSIVE", "the reason was for the other value"
    designer.press("Undo")
    assert (designer.word, designer.field("brake.force").input_value()) == ("PASS", "0.05")


def test_a_file_changed_on_disk_is_loaded_or_else_never_written_over(opening):
    path = copied("coach-axle")
    designer = opening(path)
    path.write_text(path.read_text().replace("bore: 70 mm", "bore: 60 mm"))
    expect(designer.field("axle.bore")).to_have_value("60")
    designer.enter({"brake.force": "45"})
    theirs = path.read_text().replace("bore: 60 mm", "bore: 50 mm")
    path.write_text(theirs)
    designer.press("Save")
    expect(designer.page.locator("#alerts")).to_contain_text("Not saved")
    assert (path.read_text(), designer.field("axle.bore").input_value()) == (theirs, "60")
    designer.press("Save mine as…")
    save_as(designer, "other.yaml")
    assert path.read_text() == theirs
    assert Path("other.yaml").read_text() == theirs.replace("bore: 50", "bore: 60").replace("force: 50", "force: 45")


def test_a_table_beside_the_case_is_followed_and_can_be_taken_in(opening):
    table = Path(shutil.copy(CASES / "mixed-brakes-profile.csv", "."))
    designer = opening(copied("mixed-brakes"))
    assert designer.word == "PASS"
    table.write_text(table.read_text().replace(",130,", ",90,"))
    expect(designer.verdict).to_contain_text("FAIL")
    designer.press("Copy the rows into the case to edit them")
    assert designer.enter({"axle.profile.0.diameter": "130"}).word == "PASS"


def test_the_keyboard_alone_edits_solves_traces_and_saves(opening):
    designer = opening("coach-axle")
    page, keys = designer.page, designer.page.keyboard

    def tab_to(selector):
        for _ in range(200):
            keys.press("Tab")
            if page.locator(selector).evaluate("node => node === document.activeElement"):
                return
        pytest.fail(f"{selector} cannot be reached")

    tab_to('[data-path="axle.bore"]')
    keys.type("100")
    assert designer.word == "FAIL"
    keys.press("Alt+l")
    expect(designer.panel).to_contain_text("Largest that passes: 87.526 mm")
    keys.press("Control+z")
    tab_to('[data-path="axle.sections.0.diameter"]')
    keys.press("Enter")
    keys.press("ArrowDown")
    keys.type("185")
    keys.press("Alt+Enter")
    assert designer.word == "NO VERDICT YET"
    keys.press("Alt+Delete")
    keys.press("Alt+r")
    designer.settled()
    tab_to("#verdict .utilisation")
    keys.press("Enter")
    expect(page.locator("#step")).to_be_focused()
    keys.press("Control+s")
    keys.type("by-keys")
    keys.press("Enter")
    expect(page.locator("#standing")).to_have_text("saved")
    original = (CASES / "coach-axle.yaml").read_text()
    assert Path("by-keys.yaml").read_text() == original.replace("diameter: 180 mm", "diameter: 185 mm")


def test_a_result_is_never_current_while_the_form_is_ahead_of_it(opening):
    designer = opening("coach-axle")
    page, held = designer.page, []
    page.route("**/ask/verdict", lambda route: held.append(route))
    designer.field("axle.bore").fill("72")
    assert page.locator("#right > [aria-busy=true]").count() == 3
    designer.field("axle.bore").fill("110")
    with page.expect_request("**/ask/verdict"):
        held[0].continue_()
    assert designer.verdict.get_attribute("aria-busy") == "true", "the answer was for a bore of 72 mm"
    page.unroute("**/ask/verdict")
    assert designer.word == "FAIL"
    designer.enter({"axle.bore": "70"})
    assert designer.server.stop() == 0
    expect(designer.verdict).to_contain_text("NO VERDICT")
    with page.expect_download() as download:
        designer.press("Download the case")
    download.value.save_as("rescued.json")
    assert cli("check", "rescued.json").code == 0


def test_a_reload_warns_and_keeps_the_edits(opening):
    designer = opening(copied("coach-axle"))
    designer.field("axle.bore").click()
    designer.enter({"axle.bore": "110"})
    warnings = []
    designer.page.on("dialog", lambda dialog: (warnings.append(dialog.type), dialog.accept()))
    designer.page.reload()
    assert (warnings, designer.word) == (["beforeunload"], "FAIL")
    expect(designer.page.locator("#standing")).to_have_text("unsaved edits")
    designer.press("Open…")
    designer.press("mine.yaml")
    expect(designer.page.locator("dialog")).to_contain_text("Discard your edits?")


def test_the_drawing_and_the_grid_select_each_other_and_numbers_lead_to_inputs(opening):
    designer = opening("coach-profile")
    page = designer.page
    page.locator('rect.stretch[data-row="axle.profile.3"]').last.click(position={"x": 4, "y": 4})
    expect(page.locator("#form tr.selected input").first).to_have_value("neck")
    expect(designer.panel.locator("tr.selected").first).to_contain_text("neck, start")
    designer.field("axle.profile.1.length").focus()
    assert {each.get_attribute("data-row") for each in page.locator("#drawing .selected").all()} == {"axle.profile.1"}
    designer.panel.get_by_role("button", name="89467").first.click()
    expect(designer.panel.locator(".equation").first).to_contain_text("89467")
    designer.panel.locator("li", has_text="Mass on both journals").get_by_text("Go to the field").click()
    expect(designer.field("wheelset.journal_mass")).to_be_focused()
    designer.enter({"wheelset.journal_mass": "6000"})
    expect(designer.panel.locator(".equation").first).to_contain_text("44734")


def test_methods_stand_side_by_side_and_a_pinned_variant_shows_what_changed(opening):
    designer = opening("coach-axle")
    for result in railcalc.compare(case("coach-axle")).results:
        expect(designer.tab("Methods")).to_contain_text(f"{result.governing.utilisation:.3f}")
    designer.panel.get_by_label("Reference").select_option("bg-wagon-axle")
    expect(designer.panel).to_contain_text("their ratios to Bulgarian method")
    designer.panel.get_by_label("Input to vary").select_option("wheelset.journal_mass")
    expect(designer.panel.get_by_label("Utilisation when wheelset.journal_mass changes")).to_be_visible()
    designer.press("Pin")
    designer.enter({"axle.bore": "100"})
    expect(designer.panel).to_contain_text("Pinned: PASS")
    expect(designer.panel).to_contain_text("Now: FAIL")
    expect(designer.panel.locator("tr", has_text="axle.bore")).to_have_text("axle.bore70 mm100 mm")
    designer.press("Go back to it")
    assert designer.word == "PASS"


def test_a_key_that_no_standard_reads_is_shown_and_can_be_removed(opening):
    text = (CASES / "coach-axle.yaml").read_text().replace("  bore: 70 mm", "  boer: 70 mm")
    designer = opening(write("slip.yaml", text))
    assert designer.word == "ERROR"
    expect(designer.page.locator("#form")).to_contain_text("Did you mean 'bore'?")
    designer.press("Remove axle.boer")
    assert designer.word == "PASS"


def test_a_scaffold_from_the_command_line_opens_as_a_form_to_fill_in(opening):
    cli("new", "en-13906-1", "-o", "new.yaml")
    designer = opening("new.yaml")
    assert designer.word == "NO VERDICT YET"
    before = Path("new.yaml").read_text()
    designer.enter({"spring.wire_diameter": "35"}).press("Save")
    expect(designer.page.locator("#standing")).to_have_text("saved")
    changed = set(Path("new.yaml").read_text().splitlines()) - set(before.splitlines())
    assert [line.split("#")[0].split() for line in changed] == [["wire_diameter:", "35", "mm"]]
    assert Path("new.yaml").read_text().count("#") == before.count("#")


def confirm(designer, reason):
    designer.page.get_by_placeholder("Why this value is right").first.fill(reason)
    designer.press("Confirm")
    expect(designer.verdict).to_contain_text("the case confirms")


def test_a_confirmation_does_not_outlive_a_change_to_its_list_or_row(opening):
    designer = opening("coach-axle")
    confirm(designer.enter({"wheelset.unsprung.1.position": "1650"}), "Agreed with the assessor")
    assert designer.word == "PASS"
    assert designer.enter({"wheelset.unsprung.1.position": "1660"}).word == "INCONCLUSIVE"
    expect(designer.page.locator("#alerts")).to_contain_text("is withdrawn")
    assert "REASON" not in designer.verdict.inner_text()
    confirm(designer.enter({"wheelset.unsprung.1.position": "1450", "wheelset.unsprung.0.mass": "5"}), "Weighed")
    designer.enter({"wheelset.unsprung.0.name": "disc A", "wheelset.unsprung.0.mass": "100"})
    assert (
        designer.enter({"wheelset.unsprung.1.mass": "0,1", "wheelset.unsprung.1.name": "disc 1"}).word == "INCONCLUSIVE"
    )


def test_a_paste_loses_no_column_and_moves_no_number(opening):
    text = (CASES / "coach-profile.yaml").read_text().replace("repair_allowance: 0 mm", "repair_allowance: 10 mm")
    designer = opening(write("worn.yaml", text))
    alerts = designer.page.locator("#alerts")
    designer.paste("axle.profile.0.name", PROFILE.replace("0,13", "0,131"))
    expect(designer.field("axle.profile.0.diameter")).to_have_value("0,131")
    assert designer.word == "FAIL"
    designer.paste("axle.profile.3.length", "\r\n155\r\n")
    expect(alerts).to_contain_text("empty row")
    designer.page.evaluate("navigator.clipboard.writeText('1\\n250\\n')")
    designer.field("wheelset.wheel_diameter").press("Control+v")
    expect(alerts).to_contain_text("takes one cell")
    designer.paste("axle.profile.0.name", "name\tdiameter\njournal\t0,13\n")
    expect(alerts).to_contain_text("These rows were removed: collar, wheel seat")


def test_a_bare_number_takes_the_unit_that_it_is_typed_over_and_a_limit_stays_with_its_row(opening):
    designer = opening("spring-nest")
    designer.enter({"spring.loads.0.force": "60"}).press("Save")
    save_as(designer, "nest")
    assert case("nest.yaml").to_dict()["spring"]["loads"][0]["force"] == "60 kN"
    designer.press("Undo")
    designer.field("spring.nest.0.wire_diameter").press("Alt+l")
    expect(designer.panel.locator("figure")).to_contain_text("outer.wire_diameter")
    designer.page.keyboard.press("Alt+ArrowDown")
    expect(designer.settled().panel.locator("figure")).to_contain_text("outer.wire_diameter")


def test_a_wheel_is_drawn_as_it_is_typed_while_its_verdict_is_still_being_computed(opening):
    designer = opening("flat-wheel")
    page, held = designer.page, []
    page.route("**/ask/verdict", lambda route: held.append(route))
    outline = page.locator("#drawing .outline path")
    for text in ("48", "46"):
        before = outline.get_attribute("d")
        designer.field("wheel.outline.2.x").fill(text)
        expect(outline).not_to_have_attribute("d", before)
    expect(page.locator("#drawing")).to_have_attribute("aria-busy", "false")
    assert designer.verdict.get_attribute("aria-busy") == "true"
    page.unroute("**/ask/verdict")
    assert designer.word == "FAIL"
    expect(designer.tab("Diagrams").locator("g.band")).not_to_have_count(0)
    designer.enter({"wheel.outline.2.fillet": "400"})
    expect(page.locator("#form .list .message")).to_contain_text("does not fit")


def test_the_page_draws_every_kind_of_layer(opening):
    panel = opening(case_with_every_layer()).tab("Diagrams")
    for kind in LAYER_KINDS:
        for drawn in {"field": ["band", "mesh"], "dimensions": ["dimension"], "marks": ["mark"]}.get(kind, [kind]):
            shapes = panel.locator(f'figure[aria-label="{kind}"] g.{drawn} > *')
            expect(shapes.first, kind).to_be_attached()
    assert "NaN" not in panel.inner_html()
