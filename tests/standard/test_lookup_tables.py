"""A standard's tables in several keys and from sheets, and an overlay's changes to single rows."""

import pytest

import railcalc
from support import case, cli, errors, own_result, own_standard, write
from support.everywhere import assert_sweep_agrees, assert_workbook_follows, documents_of

NOTCH = """
    inputs:
      ratio: {from: ratio}
      r: {from: r, unit: mm}
    tables:
      notch:
        title: Notch factor
        keys: {ratio: {match: %s}, r: {unit: mm, match: %s}}
        columns: {K: number}
        rows: %s
    values: {K: {formula: "notch(ratio, r)"}}
    checks: {mild: {require: K <= 2.2}}
"""
GRID = "[[1, 10, 2], [1, 20, 1], [1, 40, 0.5], [2, 10, 4], [2, 20, 2], [2, 40, null]]"
BANDS = "[[1..2, 0..10, 3], [1..2, 10..20, 2], [2.., 0..5, 5], [2.., 5..20, 4]]"
POINT = railcalc.Case.from_dict({"ratio": 1.25, "r": "15 mm"})


def factor(matches, rows, ratio, r):
    result = own_result(NOTCH % (*matches, rows), {"ratio": ratio, "r": f"{r} mm"})
    return result.value("K") if "K" in result.values else result.verdict


@pytest.mark.parametrize(
    ("matches", "rows", "ratio", "r", "expected"),
    [
        (("linear", "linear"), GRID, 1.25, 15, 1.875),
        (("linear", "linear"), GRID, 2, 20, 2),
        (("linear", "log"), GRID, 1, 200**0.5, 1.5),
        (("up", "linear"), GRID, 1.25, 15, 3),
        (("linear", "down"), GRID, 1.5, 19, 3),
        (("linear", "linear"), GRID, 1.5, 30, "inconclusive"),
        (("linear", "linear"), GRID, 2.01, 15, "inconclusive"),
        (("linear", "linear"), GRID, 1.5, 9.99, "inconclusive"),
        (("band", "band"), BANDS, 1.5, 7, 3),
        (("band", "band"), BANDS, 2, 7, 4),
        (("band", "band"), BANDS, 1, 10, 2),
        (("band", "band"), BANDS.replace("10..20", "10..30"), 2, 25, "inconclusive"),
        (("band", "band"), BANDS.replace("10..20", "10..30"), 1.999999, 25, 2),
        (("band", "band"), BANDS, 3, 21, "inconclusive"),
    ],
)
@pytest.mark.quick
def test_a_table_is_banded_or_interpolated_in_two_keys(matches, rows, ratio, r, expected):
    assert factor(matches, rows, ratio, r) == pytest.approx(expected)


def test_it_works_in_sweeps_reports_and_the_workbook():
    path = own_standard(NOTCH % ("linear", "log", GRID))
    assert assert_sweep_agrees(path, POINT, "r", ["10 mm", "20 mm", "25 mm"]) == ["fail", "pass", "inconclusive"]
    assert all(
        "1, 10 mm … 1, 20 mm … 2, 10 mm … 2, 20 mm, interpolated between 2 … 1 … 4 … 2" in text
        for text in documents_of(path, POINT)
    )
    assert_workbook_follows(path, POINT, live=[{"r": 11, "ratio": 1.9}, {"r": 20, "ratio": 2}], stale=[{"r": 30}])


@pytest.mark.parametrize(
    ("matches", "rows", "words"),
    [
        (("linear", "linear"), "[[1, 10, 2], [1, 20, 1], [2, 10, 4]]", "no row for ratio 2, r 20 mm"),
        (("linear", "linear"), "[[1, 10, 2], [1, 20, 1]]", "cannot be interpolated"),
        (("band", "band"), "[[1..2, 0..10, 3], [1..2, 5..20, 2]]", "overlaps"),
        (("linear", "up"), "[[1, 10, 2], [2, 10, unlimited]]", "'unlimited' cannot be interpolated"),
    ],
)
@pytest.mark.quick
def test_rows_that_do_not_make_a_table_are_refused(matches, rows, words):
    (found,) = errors(railcalc.load_standard, own_standard(NOTCH % (*matches, rows)))
    assert words in found.message


def test_lint_finds_a_gap_in_the_second_key():
    path = own_standard(NOTCH % ("band", "band", BANDS.replace("5..20", "6..20")))
    assert "no row for 5 to 6 mm" in cli("standards", "lint", path).words


@pytest.mark.parametrize(
    "text",
    [
        "ratio,r,K\n1,10,2\n1,20,1\n2,10,4\n2,20,2\n",
        "K;R [cm];Ratio;Note\n2,0;1;1;from fig. 3\n1;2;1;\n4;1;2;\n2;2;2;\n",
    ],
)
@pytest.mark.quick
def test_rows_come_from_a_sheet_beside_the_standard(text):
    write("rules/notch.csv", text)
    path = own_standard(NOTCH % ("linear", "linear", "notch.csv")).rename("rules/own.yaml")
    assessment = railcalc.check(POINT, path)
    assert assessment.results[0].value("K") == pytest.approx(1.875)
    assert "notch.csv" in railcalc.to_record(assessment)["results"][0]["files"]


def test_a_band_in_a_sheet_takes_the_unit_of_its_header():
    write("notch.csv", "ratio,r [cm],K\n1..,..1,3\n1..,1..2,2\n")
    assert railcalc.evaluate(own_standard(NOTCH % ("band", "band", "notch.csv")), POINT).value("K") == 2


@pytest.mark.quick
def test_a_changed_sheet_is_a_changed_standard_and_is_never_written_over():
    sheet = write("notch.csv", "ratio,r,K\n1..,0..20,2\n")
    write("case.yaml", "format: 1\nratio: 1.5\nr: 5 mm\nstandards: [own]")
    own_standard(NOTCH % ("band", "band", "notch.csv"))
    cli("check", "case.yaml", "-o", "record.json")
    assert cli("sweep", "case.yaml", "--vary", "ratio=1..2:2", "-o", "notch.csv").code == 2
    sheet.write_text(sheet.read_text().replace(",2\n", ",3\n"))
    assert cli("verify", "record.json").code == 3


@pytest.mark.parametrize(
    ("text", "place", "words"),
    [
        ("ratio,r\n1,10\n", "notch.csv:1", "the column 'K' is missing"),
        ("ratio,r,K,L\n1,10,2,3\n", "notch.csv:1", "unknown column 'L'"),
        ("ratio,r [kg],K\n1,10,2\n", "notch.csv:2", "wrong dimension"),
        ("ratio,r,K\n1,10,2\n1,,2\n", "notch.csv:3", "Give every key"),
        ("ratio,r,K\n1,10,2,5\n1,20,2\n", "notch.csv:2", "has no header"),
        ("ratio,r,K\n" + "1,1,1\n" * 20_001, "own.yaml:7", "limit of 20000 rows"),
    ],
    ids=range(6),
)
def test_a_faulty_sheet_is_refused_at_its_line(text, place, words):
    write("notch.csv", text)
    (found,) = errors(railcalc.load_standard, own_standard(NOTCH % ("up", "up", "notch.csv")))
    assert str(found.location) == place and words in str(found)


def test_too_many_ranged_keys_are_refused():
    keys = ", ".join(f"k{n}: {{match: linear}}" for n in range(5))
    body = f"tables: {{t: {{keys: {{{keys}}}, columns: {{f: number}}, rows: [[1, 1, 1, 1, 1, 1]]}}}}"
    assert "limit of 4" in errors(railcalc.load_standard, own_standard(body))[0].message


STEEL = """
    extends: en-13103
    inputs: {steel: {add_choices: [X1]}}
    tables:
      permissible:
        %s: [[non_powered, %s, hollow, 150, 75, 70, 60]]
"""


def test_a_new_steel_is_five_lines_and_travels_with_the_verdict():
    path = own_standard(STEEL % ("add_rows", "X1"))
    result = railcalc.evaluate(path, case("coach-axle", {"axle.material": "X1"}))
    assert (result.verdict, result.value("sigma_max", section="3")) == ("fail", 75)
    assert "permissible (non_powered, X1, hollow), steel (X1)" in result.departures[0].message
    assert railcalc.evaluate(path, case("coach-axle")).value("sigma_max", section="3") == 92
    assert railcalc.evaluate(path, case("coach-axle", {"axle.material": "X1", "axle.bore": "0 mm"})).verdict != "pass"


@pytest.mark.quick
def test_a_replaced_row_does_not_keep_the_source_of_the_old():
    result = railcalc.evaluate(own_standard(STEEL % ("replace_rows", "EA1N")), case("coach-axle"))
    step = result.trace("sigma_max", section="3")
    assert (step.value, str(step.rows[0][2])) == (75, "an overlay's row without a source [unverified]")


@pytest.mark.parametrize(
    ("change", "steel", "words"),
    [
        ("add_rows", "EA1N", "under 'replace_rows'"),
        ("replace_rows", "EA1M", "no row (non_powered, EA1M, hollow) to replace"),
        ("add_rows", "EA1M", "steel is never 'EA1M'"),
        ("rows", "EA1N", "needs 'keys', 'columns' and 'rows'"),
    ],
)
def test_a_row_that_would_change_nothing_is_refused(change, steel, words):
    (found,) = errors(railcalc.load_standard, own_standard(STEEL % (change, steel)))
    assert words in str(found)


def test_an_overlay_can_narrow_the_choices_of_its_base():
    own_standard("inputs: {grade: {from: grade, choices: [A, B]}}\nchecks: {c: {require: 'grade != \"B\"'}}", "base")
    (found,) = errors(own_result, "extends: base\ninputs: {grade: {choices: [A]}}", {"grade": "B"})
    assert "unknown choice" in found.message
