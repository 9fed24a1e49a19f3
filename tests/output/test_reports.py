import re
import subprocess
import xml.etree.ElementTree as ElementTree
from pathlib import Path

import matplotlib
import numpy as np
import pytest
from pypdf import PdfReader

import railcalc
from railcalc.engine.authoring.translating.engine_phrases import engine_phrases
from railcalc.engine.evaluation.outcome import VERDICTS
from railcalc.engine.output.languages import load_locale
from railcalc.engine.output.locales import ENGLISH
from railcalc.engine.output.report.series import series_of
from railcalc.engine.results.notes import HEADINGS
from support import case, cli, own_standard, program, run, stations, write
from support.reports import text_of

TITLE = '=Ось <script>x</script> #y $5$ _a_ "q" \\ č'
DOCUMENT = {"title": TITLE, "document": {"number": "VZ-7", "author": "Autor", "checker": "Контролёр"}}
CROWDED = {"axle.sections": stations(np.linspace(40, 2030, 30).round()), "axle.bore": "60 mm", **DOCUMENT}


def pdf_pages(path):
    return [" ".join(page.extract_text().replace("\u200b", "").split()) for page in PdfReader(path).pages]


def test_the_first_page_holds_all_that_a_signer_needs():
    values = {
        **DOCUMENT,
        "wheelset.guiding": True,
        "override": {"K[section=1]": {"value": 1.1, "reason": "a score mark"}},
    }
    railcalc.write_report(railcalc.compare(case("coach-axle", values)), "report.pdf")
    first, *rest = pdf_pages("report.pdf")
    for text in (
        TITLE,
        "VZ-7",
        "Контролёр",
        "Signature",
        "INCONCLUSIVE",
        "Fatigue at the surface, section 3",
        "Hub overhang",
        "a score mark",
        "Not verified",
    ):
        assert text in first
    for text in (
        "(brake.braked_share) = 1",
        "Worked calculation",
        "0.3·P′·y",
        "Utilisation along the axle",
        "Conclusion",
        "J. Čota",
    ):
        assert text in " ".join(rest)


@pytest.mark.parametrize(
    ("name", "values", "language"), [("locomotive-axle", CROWDED, "cs"), ("railbus", {}, "en"), ("gost-tyre", {}, "cs")]
)
def test_no_word_leaves_the_page_or_lies_on_another(name, values, language):
    railcalc.write_report(railcalc.check(case(name, values)), "report.pdf", language)
    assert load_locale(language)("Signature") in pdf_pages("report.pdf")[0]
    subprocess.run([program("pdftotext"), "-bbox", "report.pdf", "words.html"], check=True, capture_output=True)
    pages = ElementTree.fromstring(re.sub(r"[\x00-\x08]|<!DOCTYPE.*?>", "", Path("words.html").read_text())).iterfind(
        ".//{*}page"
    )
    for page in pages:
        boxes = np.array([[float(word.get(key)) for key in ("xMin", "yMin", "xMax", "yMax")] for word in page])
        assert boxes[:, 0].min() > 50 and boxes[:, 2].max() < 545 and boxes[:, 3].max() < 830
        # Only words, by their middles: the boxes of mathematical signs are far larger than their ink.
        words = boxes[[bool(re.fullmatch(r"[^\W\d_]{5,}", word.text or "")) for word in page]]
        middles = (words[:, :2] + words[:, 2:]) / 2
        inside = ((words[:, None, :2] + [0, 2.5] < middles) & (middles < words[:, None, 2:] - [0, 2.5])).all(-1)
        assert (inside.sum(0) <= 1).all()


def opened(browser, assessment, language="en", width=1200, full=False):
    railcalc.write_report(assessment, "report.html", language, full=full)
    page, seen = browser.new_page(viewport={"width": width, "height": 900}), []
    page.on("request", lambda request: seen.append(request.url))
    page.on("pageerror", lambda error: seen.append(error))
    page.goto(Path("report.html").absolute().as_uri())
    assert seen == [page.url], "the page needs nothing else, and its script runs"
    return page


def test_a_number_opens_its_formula_and_leads_to_the_inputs(browser):
    page = opened(browser, railcalc.check(case("coach-axle", DOCUMENT)))
    assert page.title() == page.inner_text("h1") == TITLE
    page.click("header td button")
    for title in (
        "Stress at the surface",
        "Largest resultant moment",
        "Resultant moment",
        "Total torque",
        "Torque from braking",
        "Braked part of the wheel load",
        "Static wheel load",
        "Mass on both journals",
    ):
        page.locator("aside li button", has_text=title).first.click()
    assert "input wheelset.journal_mass" in page.inner_text("aside") and "12000" in page.inner_text("aside .equation")
    page.click("#back")
    assert page.locator("aside mfrac").count() == 2 and "Static wheel load" in page.inner_text("aside h3")


def test_filters_and_layout_with_thirty_sections_and_five_regimes(browser):
    page = opened(browser, railcalc.check(case("locomotive-axle", CROWDED), "en-13104"), "cs", 800, full=True)
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    table = page.locator("table", has=page.locator("caption", has_text=re.compile("^Únava na povrchu$")))
    assert table.locator("tbody tr:visible").count() == 120 and page.locator("figure:visible").count() == 6
    page.select_option("select[data-axis=regime]", "starting")
    assert table.locator("tbody tr:visible").count() == 30 and page.locator("figure:visible").count() == 6
    page.select_option("select[data-axis=section]", "s7")
    assert re.fullmatch(
        r"\d+ \(s7\)\s+rozjezd\s+\d+,\d\s+145\s+0,\d{3}\s+vyhovuje",
        table.locator("tbody tr:visible").inner_text().strip(),
    )


def test_moment_diagrams_have_true_steps():
    result = run("en-13104", "locomotive-axle")
    figure = result.standard.figures["moment_diagram"]
    at = {"regime": "continuous", "side": "left", "direction": "forward", "step": "inner"}
    (left,) = series_of(result, ENGLISH, figure, figure.layers[0], at)
    jumps = np.abs(np.diff(left.y)) > 2e3
    np.testing.assert_allclose(left.x[:-1][jumps], [0.288, 0.584, 1.788], atol=1e-5)
    assert np.diff(left.x)[jumps].max() < 1e-5
    np.testing.assert_allclose(left.y[1:][jumps] / 1e3, [86.6, 82.1, 32.1], atol=0.15)


OF_EVERY_SPRING = ["The unloaded spring to scale, with its lengths in mm", "Spring force against length"]
GOODMAN = "Goodman diagram. Each point is a load cycle, and must not lie above its Goodman line"
BUCKLING = "Buckling chart. The spring buckles above the line"


@pytest.mark.parametrize(
    ("name", "captions"),
    [
        ("railbus-spring", [*OF_EVERY_SPRING, GOODMAN, "Smith diagram", BUCKLING]),
        ("spring-nest", [*OF_EVERY_SPRING, GOODMAN]),
        ("gost-fatigue-test", ["Fatigue curve"]),
        ("catalogue-spring", [*OF_EVERY_SPRING, BUCKLING]),
        ("gost-strain-gauges", []),
    ],
)
def test_declared_figures_are_drawn(name, captions):
    cli("report", name, "-o", "report.html")
    assert re.findall("<figcaption>(.*?)<", Path("report.html").read_text()) == captions


@pytest.mark.parametrize("suffix", ["html", "pdf", "xlsx"])
@pytest.mark.quick
def test_a_bare_standard_and_one_that_does_not_apply_get_a_report(suffix):
    own_standard(
        'inputs: {x: {from: x, symbol: \'"#$<\\\'}}\nchecks: {c: {title: "<b>#x $", require: x > 0 and x < 2}}'
    )
    assert cli("report", write("case.yaml", "standards: [own]\nx: 3"), "-o", f"own.{suffix}").code == 1
    assert cli("report", "coach-axle", "-s", "en-13104", "-o", f"none.{suffix}").code == 3
    own, none = (" ".join(text_of(f"{name}.{suffix}").split()).lower() for name in ("own", "none"))
    assert "fail" in own and "#x $" in own and "inconclusive" in none and "describes neither a drive" in none


def test_a_count_and_a_users_matplotlib_settings_do_not_stop_a_pdf(monkeypatch):
    monkeypatch.setitem(matplotlib.rcParams, "text.usetex", True)
    own_standard("""
        extends: en-13906-1
        checks: {loaded: {title: Enough loads, require: count(over=load) >= 2}}
    """)
    assert cli("report", "railbus-spring", "-s", "own.yaml", "-o", "report.pdf").code == 0
    assert "Enough loads" in text_of("report.pdf") and "Goodman diagram" in text_of("report.pdf")


@pytest.mark.quick
def test_a_further_language_is_data_alone():
    write(
        "de.yaml",
        'code: de\ndecimal_mark: ","\nphrases: {Verdict: Ergebnis}\ntitles: {Fatigue at the surface: Ermüdung}',
    )
    cli("report", "coach-axle", "--lang", "de.yaml", "-o", "report.html")
    assert all(text in Path("report.html").read_text() for text in ("Ergebnis", "Ermüdung", "79,7"))


@pytest.mark.quick
def test_every_fixed_phrase_has_czech():
    phrases = {text for context, text in engine_phrases() if not context}
    assert len(phrases) > 200 and phrases == set(load_locale("cs").phrases)
    assert {*VERDICTS, *HEADINGS.values()} <= phrases


@pytest.mark.parametrize("extra", [["--set", "axle.bore=1 m"], ["--lang", "xx"]])
@pytest.mark.quick
def test_a_failed_report_leaves_the_old_file(extra):
    write("report.pdf", "old")
    assert cli("report", "coach-axle", "-o", "report.pdf", *extra).code == 2
    assert [path.read_text() for path in Path().iterdir()] == ["old"]


@pytest.mark.parametrize("target", ["report.doc", "nowhere/report.html"])
def test_an_unusable_output_is_a_clear_error(target):
    result = cli("report", "coach-axle", "-o", target)
    assert result.code == 2 and target in result.err
