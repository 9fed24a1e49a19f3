"""Whatever departs from the standard stands beside the verdict, in every output."""

import csv
import html
import io
from pathlib import Path

import openpyxl
import pytest
from pypdf import PdfReader

import railcalc
from support import case, cli, own_standard, run, standard, write
from support.workbooks import edit, recalculated, verdict_of

OVERLAY = "extends: en-13103\nvalues: {sigma_max: {formula: 1.1 * inherited}}"
ARGUMENTS = [
    "coach-axle",
    "--standard=own.yaml",
    "--set=axle.protected=true",
    "--set=brake.force=5 kN",
    "--set=confirm={brake.force: A parking brake}",
    "--set=override={H: {value: 18 kN, reason: Measured}}",
    "--set=wheelset.load_factors={c0: 0.7, c_P: 0.1, c1: 0.4, c2: 0.2}",
]
HEADINGS = [
    "Changes to the standard",
    "Values that the case overrides",
    "The case's own factors, limits and results",
    "Unusual values that the case confirms",
    "Not checked",
    "Assumed in favour of the design",
    "Based on",
]
IN_FULL = [
    "EN 13103: non-powered axles",
    "(en-13103). It replaces sigma_max",
    "18 kN (Measured)",
    "A parking brake",
    "c0) = 0.7",
    "axle.protected",
    "text was not seen",
    "EN 13103-1:2017+A1:2022",
    "Hub overhang",
]


@pytest.fixture(autouse=True)
def _files(_scratch_folder):
    own_standard(OVERLAY)
    write("rows.csv", "name,axle.bore [mm]\na,60\nb,70\n")


def lacking(words, text):
    return [each for each in words if each not in " ".join(text.split())]


@pytest.mark.parametrize("command", [["check"], ["compare"], ["explain"], ["batch", "rows.csv"]])
def test_they_follow_the_verdict(command):
    result = cli(command[0], ARGUMENTS[0], *command[1:], *ARGUMENTS[1:])
    assert result.code == 0 and lacking([*HEADINGS, *IN_FULL], result.out.partition(": PASS")[2]) == []


def test_the_column_for_programs_keeps_its_words():
    swept = cli("sweep", *ARGUMENTS, "--vary", "axle.bore=50 mm, 60 mm").out
    parts = next(csv.DictReader(io.StringIO(swept)))["departures"].split("; ")
    assert parts[:3] == ["overlay: own (en-13103: sigma_max)", "overridden: H", "confirmed: brake.force"]
    assert [part.partition(":")[0] for part in parts[3:]] == ["own", "assumed", "second-hand", "not assessed"]


STUDIES = [
    ["solve", "--max", "axle.bore", "--between", "50 mm", "120 mm"],
    ["sweep", "--vary", "axle.bore=50 mm..90 mm:3"],
    ["sweep", "--vary", "axle.bore=50 mm..90 mm:3", "--maximise", "axle.bore"],
    ["sweep", "--vary", "axle.bore=50 mm..90 mm:3", "-o", "plot.svg"],
    ["batch", "rows.csv"],
    ["check"],
]


@pytest.mark.parametrize("form", ["text", "json"])
@pytest.mark.parametrize("command", STUDIES, ids=" ".join)
def test_studies_and_records_say_them_in_full(command, form):
    result = cli(command[0], ARGUMENTS[0], *command[1:], *ARGUMENTS[1:], "--format", form)
    assert result.code == 0 and lacking(IN_FULL, result.words) == []


def first_page(path):
    if path.endswith(".pdf"):
        return PdfReader(path).pages[0].extract_text().replace("\u200b", "")
    if path.endswith(".html"):
        return html.unescape(Path(path).read_text().partition("<header>")[2].partition("</header>")[0])
    return " ".join(str(cell) for row in openpyxl.load_workbook(path).worksheets[0].values for cell in row)


@pytest.mark.parametrize("path", ["r.pdf", "r.html", "r.xlsx"])
def test_the_first_page_has_them(path):
    assert cli("report", *ARGUMENTS, "-o", path).code == 0
    page = "".join(first_page(path).split())
    assert [each for each in (*HEADINGS, *IN_FULL) if "".join(each.split()) not in page] == []
    assert page.count("writtenbylanguagemodels") == 1


def test_defaults_and_unused_keys_stand_with_the_inputs():
    cli("report", "coach-axle", "-o", "r.html")
    for key in ("brake.braked_share", "vehicle.max_speed"):
        assert key not in first_page("r.html") and key in Path("r.html").read_text()


def test_a_users_own_standard_is_not_said_to_be_written_by_models():
    path = own_standard("inputs: {x: {from: x}}\nchecks: {small: {require: x <= 2}}", "mine")
    cli("report", write("case.yaml", "x: 1"), "-s", path, "-o", "r.html")
    assert "PASS" in first_page("r.html") and "language models" not in first_page("r.html")


@pytest.mark.parametrize(
    ("name", "case_name"), [("en-13103", "coach-axle"), ("en-13104", "locomotive-axle"), ("en-13906-1", "railbus")]
)
@pytest.mark.quick
def test_every_en_result_says_that_the_text_was_not_seen(name, case_name):
    (notice,) = run(name, case_name).noticed("standing")
    assert "text was not seen" in notice.message and "thes" in notice.message
    assert ("EN 13103-1:2017+A1:2022" in notice.message) == (name != "en-13906-1")


@pytest.mark.quick
def test_each_row_of_a_table_has_its_own():
    write("rows.csv", "name,axle.protected,brake.braked_share\na,no,1\nb,yes,1\nc,no,0.8\nd,no,7\n")
    rows = railcalc.batch(case("coach-axle"), "rows.csv").rows
    assert [("axle.protected" in row.departures, "braked_share" in row.departures) for row in rows] == [
        (False, False),
        (True, False),
        (False, True),
        (False, False),
    ]
    swept = cli("sweep", "coach-axle", "--vary", "brake.braked_share=0.8, 1").out
    assert ["braked_share" in row["departures"] for row in csv.DictReader(io.StringIO(swept))] == [True, False]


def test_a_sweep_names_doubtful_data_only_where_a_variant_rests_on_it():
    path = own_standard("""
        inputs: {x: {from: x}}
        tables:
          factor:
            keys: {x: {match: band}}
            columns: {k: number}
            rows: [[..1, 9], {row: [1..2, 9], source: {basis: secondary}}, [2.., 9]]
        values:
          limit:
            cases: [{when: x < 3, formula: factor(x)}, {otherwise: 9, source: {basis: unverified}}]
        checks: {small: {require: x <= limit}}
    """)
    swept = railcalc.sweep(railcalc.Case.from_dict({"x": 0}), {"x": [0.5, 1.5, 2.5, 3.5] * 10}, path)
    assert list(swept.departures) == ["", "second-hand", "", "second-hand"] * 10


def test_the_workbook_doubts_and_departs_as_the_engine_does():
    railcalc.write_report(railcalc.check(case("coach-axle"), standard("en-13103")), "issued.xlsx")
    edit({"brake.force": 0.05}, "slip.xlsx")
    edit({"axle.protected": True}, "protected.xlsx")
    railcalc.write_report(
        railcalc.check(case("coach-axle", {"brake.force": "50 N", "confirm": {"brake.force": "A parking brake"}})),
        "confirmed.xlsx",
    )
    books = recalculated("issued.xlsx", "slip.xlsx", "protected.xlsx", "confirmed.xlsx")
    assert [verdict_of(book) for book in books] == ["pass", "inconclusive", "pass", "pass"]
    assert ["new conditions" in str(list(book.worksheets[0].values)) for book in books] == [
        False,
        False,
        True,
        False,
    ]


@pytest.mark.parametrize(
    ("case_name", "values", "omissions"),
    [
        ("gost-tyre", {}, {"emergency_stops", "residual_stress"}),
        ("gost-wheel", {"vehicle.max_speed": "200 km/h"}, {"thermal_stress", "switch_regime", "high_speed_regimes"}),
        ("locomotive-axle", {}, {"axle_deflection", "switch_regime"}),
        ("gost-press-fit", {}, {"shrink_fit_loads"}),
    ],
)
@pytest.mark.quick
def test_what_gost_requires_and_we_cannot_check_is_named(case_name, values, omissions):
    assert omissions <= {notice.id for notice in run("gost-33783", case_name, values).noticed("not_assessed")}


@pytest.mark.quick
def test_an_omission_is_not_named_where_it_does_not_apply():
    named = {notice.id for notice in run("gost-33783", "gost-tyre", {"vehicle.max_speed": "100 km/h"}).notices}
    assert not named & {"emergency_stops", "high_speed_regimes", "axle_deflection"}


@pytest.mark.quick
def test_what_is_derived_is_not_called_printed():
    coach, locomotive = (run("gost-33783", name) for name in ("coach-axle", "locomotive-axle"))
    steps = [
        coach.trace("M_b", section="4"),
        locomotive.trace("r_z"),
        run("gost-33783", "gost-wheel").trace("sigma_eq_max"),
    ]
    assert [step.source.basis for step in steps] == ["derived"] * 3
    assert locomotive.trace("M_b", section="body").source.basis == "printed"


def test_keys_that_were_not_given_stay_whole_though_their_names_hold_commas():
    path = own_standard("""
        axes: {row: {from: rows}}
        inputs: {x: {from: rows.*.x, default: 1}}
        checks: {small: {require: x <= 2}}
        not_assessed: {size: {message: The true size, when: not given(x), keys: [rows.*.x]}}
    """)
    given = write("case.yaml", "rows: [{name: 'left, outer'}, {name: 'right, outer'}]")
    assert "does not give: rows.left, outer.x, rows.right, outer.x" in cli("check", given, "-s", path).words
