"""Tables typed as they are printed: bands with open and closed ends, and two-way grids."""

import json

import openpyxl
import pytest

import railcalc
from support import cli, errors, own_standard, write
from support.everywhere import assert_sweep_agrees, assert_workbook_follows

BANDED = """
    inputs: {D: {from: D, unit: mm}}
    tables:
      ei: {keys: {size: {unit: mm, match: band%s}}, columns: {ei: um}, rows: %s}
    values: {y: {formula: ei(D), unit: um}}
    checks: {c: {require: y <= unit("300 um")}}
"""
ISO = ["over 180 up to and including 200", "over 200 up to and including 225"]


def banded(*bands, options=""):
    rows = [[band, entry] for band, entry in zip(bands, (284, 310, 340), strict=False)]
    return own_standard(BANDED % (options, json.dumps(rows, ensure_ascii=False)))


def entries(path, *designs):
    standard = railcalc.load_standard(path)
    cases = (each if isinstance(each, dict) else {"D": each} for each in designs)
    results = (railcalc.evaluate(standard, railcalc.Case.from_dict(each)) for each in cases)
    return [round(each.value("y"), 9) if "y" in each.values else None for each in results]


def table_warnings(path):
    found = cli("standards", "lint", path, "--format", "json").json
    return [each["message"] for each in found if each["code"].startswith("table")]


@pytest.mark.parametrize(
    ("expected", "spellings"),
    [
        (
            [None, None, 284, 284, None],
            "over 180 up to and including 200|Over 180 to 200 incl.|above 180, up to 200|over 180 but not over 200"
            "|180 < d ≤ 200|180<D<=200|200 ≥ d > 180|> 180 ≤ 200|>180..200|> 180 – 200|(180, 200]|]180; 200]"
            "|over 180 and up to 200"
            "|über 180 bis 200|Св. 180 до 200 включ.|přes 180 do 200|над 180 до 200|over 18 up to 20 cm"
            "|over 0.18 m up to 200 mm|over 180,0 up to 200,0",
        ),
        (
            [None, 284, 284, None, None],
            "at least 180 but less than 200|180 to below 200|180 ≤ d < 200|[180, 200)|⟨180; 200)|180..<200"
            "|ab 180 bis unter 200|180 to 200 excl.|180 up to but not including 200",
        ),
        ([None, 284, 284, 284, None], "180..200|180–200|180-200|180 mm - 200 mm|from 180 to 200|180 … 200|180÷200"),
        ([284, 284, 284, None, None], "below 200|< 200|d < 200|200 > d|(-∞, 200)"),
        ([284, 284, 284, 284, None], "up to 200|..200|≤ 200|200 and under|200 mm or less|not exceeding 200"),
        ([None, 284, 284, 284, 284], "180 and over|180..|≥ 180|from 180|180 и более"),
        ([None, None, 284, 284, 284], "over 180|d > 180|180 < d"),
        ([None, 284, None, None, None], "= 180"),
    ],
    ids=range(8),
)
def test_a_band_is_read_as_tables_print_it(expected, spellings):
    for band in spellings.split("|"):
        assert entries(banded(band), "179 mm", "180 mm", "190 mm", "200 mm", "201 mm") == expected, band


@pytest.mark.parametrize(
    "band",
    [
        "200",
        "over 200 up to 180",
        "over 180 over 200",
        "over",
        "180 < 200",
        "1 to 2 to 3",
        "over 200 below 200",
        "",
        "200 incl.",
        "-10 -5",
        "…",
    ],
)
@pytest.mark.quick
def test_what_is_no_band_is_refused(band):
    (found,) = errors(railcalc.load_standard, banded(band))
    assert "is not a band" in found.message and found.location.line == 5


@pytest.mark.quick
def test_the_edge_is_right_within_round_off_and_in_any_unit():
    sizes = ("200 mm", "0.2 m", "200.00000000001 mm", "200.000001 mm", "180.00000000001 mm", "180.000001 mm")
    assert entries(banded(*ISO), *sizes) == [284, 284, 284, 310, None, 284]
    # In binary numbers, 3 in and 76.2 mm differ in the last digit.
    path = banded("over 1 1/2 up to 3 in", "over 76.2 mm")
    assert entries(path, "38.1 mm", "3 in", "76.2 mm", "76.21 mm") == [None, 284, 284, 310]
    assert table_warnings(path) == []
    assert entries(banded("-5 – -1", "over -1 to 0", "over 0"), "-1 mm", "0 mm", "1e-30 mm") == [284, 310, 340]


@pytest.mark.parametrize(
    ("bands", "options", "entry", "warnings"),
    [
        (("180..200", "200..225"), "", 310, ["two rows share the edge at size = 200 mm"]),
        (("up to 200", "from 200"), "", 310, ["two rows share the edge at size = 200 mm"]),
        (("180..200", "200..225"), ", shared_edge: lower_band", 284, []),
        (("180..200", "200..225"), ", shared_edge: upper_band", 310, []),
        (("180..200", "over 200"), "", 284, []),
        (("≤ 200", "200..225"), "", 284, []),
        (("180..200", "200 and over"), ", shared_edge: lower_band", 310, []),
        (("below 200", "200..225"), ", shared_edge: lower_band", 310, []),
        (("below 200", "= 200", "over 200"), "", 310, []),
        (("..200", "= 200", "200.."), ", shared_edge: lower_band", 310, []),
        (("below 200", "over 200"), "", None, ["a gap in the table: no row for exactly 200 mm"]),
        (("up to 199", "over 200"), "", None, ["a gap in the table: no row for 199 to 200 mm"]),
    ],
)
@pytest.mark.quick
def test_lint_names_an_edge_unless_exactly_one_band_has_it(bands, options, entry, warnings):
    path = banded(*bands, options=options)
    assert (entries(path, "200 mm"), table_warnings(path)) == ([entry], warnings)


def test_the_plain_form_keeps_its_released_meaning():
    assert entries(banded("0...5", "18..200 mm"), "0.5 mm", "1 mm", "18 mm", "200 mm") == [284, None, 310, 310]
    assert entries(banded("180...200"), "200 mm") == [284]


def test_two_rows_cannot_both_claim_an_edge():
    assert "overlaps" in errors(railcalc.load_standard, banded("≤ 200", "≥ 200"))[0].message


def test_the_sweep_the_trace_and_the_workbook_agree_at_the_edges():
    path, design = banded(*ISO, "over 225 below 250"), railcalc.Case.from_dict({"D": "200 mm"})
    sizes = ["180 mm", "200 mm", "200.001 mm", "250 mm"]
    assert assert_sweep_agrees(path, design, "D", sizes) == ["inconclusive", "pass", "fail", "inconclusive"]
    assert railcalc.evaluate(path, design).trace("y").rows[0][1] == f"{ISO[0]} mm"
    assert f"{ISO[0]} mm: ei 284 um" in cli("standards", "show", path).words
    live = [{"D": 200.00000000001}, {"D": 200.000001}, {"D": 225}]
    book = assert_workbook_follows(path, design, live, stale=[{"D": 180}, {"D": 250}])
    assert (">", 180, "≤", 200, 284) in [row[1:6] for row in book["Tables"].values]


@pytest.mark.parametrize("band", ["180..200", "18 < d <= 20 cm"])
def test_a_replaced_row_keeps_its_edges(band):
    banded(*ISO)
    path = own_standard(f"extends: own\ntables: {{ei: {{replace_rows: [[{band}, 290]]}}}}", "house")
    assert entries(path, "180 mm", "200 mm", "201 mm") == [None, 290, 310]


def test_an_added_row_cannot_take_an_edge_that_a_row_has():
    banded(*ISO)
    overlay = "extends: own\ntables: {ei: {add_rows: [[%s, 340]]}}"
    assert entries(own_standard(overlay % "225..250", "house"), "225 mm", "226 mm") == [310, 340]
    assert "overlaps" in errors(railcalc.load_standard, own_standard(overlay % "225 and over", "house"))[0].message


@pytest.mark.parametrize(
    "text",
    [
        "SIZE [CM],EI [UM]\nup to 20,284\n> 20 ≤ 22.5,310\n",
        "Table 4\nAbove [mm];Up to and including [mm];ei\n–;200;284\n200;225,0;310\n",
        "size_over,size up to,ei\n,200,284\n200,225,310\n",
    ],
)
def test_a_sheet_gives_a_band_in_one_column_or_two(text):
    write("ei.csv", text)
    assert entries(own_standard(BANDED % ("", "ei.csv")), "200 mm", "225 mm", "226 mm") == [284, 310, None]


TWO_WAY = """
    inputs: {D: {from: D, unit: mm}, ratio: {from: ratio}}
    tables:
      t:
        keys: {d: {unit: mm, match: %s}, q: {unit: number, match: %s}}
        columns: {y: number}
        grid: %s
    values: {y: {formula: "t(D, ratio)"}}
    checks: {c: {require: y <= 3}}
"""


def two_way(grid, matches=("linear", "linear")):
    return own_standard(TWO_WAY % (*matches, grid))


def at(*points):
    return [{"D": f"{size} mm", "ratio": ratio} for size, ratio in points]


@pytest.mark.parametrize(
    "grid",
    [
        "[[d, 1, 2, 3], [10, 1, 2, 5], [20, 3, 4, -]]",
        "[[q, 10, 20], [1, 1, 3], [2, 2, 4], [3, 5, null]]",
        "[['Q \\ D [CM]', 1, 2], [1, 1, 3], [2, 2, 4], [3, 5, —]]",
        "d,1,2,3\n10,1,2,5\n20,3,4,\n",
        "Table 2;;;\n;q;;\nd [cm] / q;1;2,0;3\n1;1;2;5\n\n2;3,0;4;–\n",
    ],
)
@pytest.mark.quick
def test_a_grid_is_read_from_yaml_and_csv(grid):
    path = two_way(write("t.csv", grid).name if "\n" in grid else grid)
    assert entries(path, *at((10, 2), (20, 1), (15, 1.5), (15, 2.5))) == [2, 3, 2.5, None]


def test_a_grid_is_read_from_a_workbook_with_merged_cells():
    book = openpyxl.Workbook()
    for row in (["Table 2"], ["d over", "d up to", "< 2", "≥ 2"], ["-", 10, 1], [10, 20, 3, "-"]):
        book.active.append(row)
    book.active.merge_cells("C3:D3")
    book.save("t.xlsx")
    assert entries(two_way("t.xlsx", ("band", "band")), *at((10, 1), (10, 2), (11, 1), (11, 2))) == [1, 1, 3, None]


def test_a_grid_has_exact_keys_and_further_keys_down_its_side():
    path = own_standard("""
        inputs: {D: {from: D, unit: mm}, fit: {from: fit, choices: [m, n]}, grade: {from: grade, type: text}}
        tables:
          t:
            keys: {grade: text, fit: text, d: {unit: mm, match: band}}
            columns: {y: um}
            grid:
              - [fit, d, IT6, IT7]
              - [m, up to 3, 2, -]
              - [m, over 3, 4, 5]
              - [n, up to 3, 6, 7]
        values: {y: {formula: "t(grade, fit, D)", unit: um}}
        results: [y]
    """)
    designs = [{"D": "3 mm", "fit": fit, "grade": grade} for fit in "mn" for grade in ("IT6", "IT7")]
    assert entries(path, *designs) == [2, None, 6, 7]
    overlay = own_standard("extends: own\ntables: {t: {replace_rows: [[IT7, m, up to 3, 3]]}}", "house")
    assert entries(overlay, *designs) == [2, 3, 6, 7]


@pytest.mark.parametrize(
    ("grid", "place", "words"),
    [
        ("[[d, 1, 2], [10, 1, 2], [20, 3]]", "own.yaml:8", "2 cell(s), but the first row of the grid has 3"),
        ("[[d, 1, 2], [10, 1,5, 2], [20, 3, 4]]", "own.yaml:8", "decimals with a point"),
        ("[[1, 2], [10, 1, 2], [20, 3, 4]]", "own.yaml:8", "Start the first row with d"),
        ("[[d \\ d, 1, 2], [10, 1, 2], [20, 3, 4]]", "own.yaml:8", "must name the keys that run down"),
        ("[[d, 1, 1], [10, 1, 2]]", "own.yaml:8", "overlaps"),
        ("d,1,2\n10,1,2\n20,3\n", "t.csv:3", "the row has 2 cell(s)"),
        ("d,1,2\n10,1,5,2\n20,3,4\n", "t.csv:2", "has no header"),
        ("d,,2\n10,1,2\n20,3,4\n", "t.csv:1", "has no value of q above it"),
        ("d,1,2 kg\n10,1,2\n20,3,4\n", "t.csv:1", "a pure number is needed"),
        ("d,1,2\n10,1,x\n20,3,4\n", "t.csv:2", "'x' is not a finite number"),
        ("d,1,2\n", "t.csv", "no rows"),
    ],
)
@pytest.mark.quick
def test_a_faulty_grid_is_refused_once_at_its_line(grid, place, words):
    (found,) = errors(railcalc.load_standard, two_way(write("t.csv", grid).name if "\n" in grid else grid))
    assert str(found.location) == place and words in str(found)


@pytest.mark.parametrize(
    ("band", "expected"),
    [
        ("18..20 cm", [None, 284, None]),
        ("180..0.2 m", [None, 284, None]),
        ("180 mm–200 mm", [None, 284, None]),
        ("over 7-1/4 in", [None, 284, 284]),
    ],
)
def test_both_ends_of_a_band_have_the_size_that_is_printed(band, expected):
    assert entries(banded(band), "50 mm", "190 mm", "210 mm") == expected


def test_a_thousands_point_in_a_band_is_never_read_as_a_decimal_point():
    assert "ambiguous" in errors(railcalc.load_standard, banded("bis 1.500", "über 1.500"))[0].message
    from_a_sheet = own_standard(BANDED % ("", "rows.csv"))
    for band in ("up to 1.000", "0..1.000", "< 1.000 mm"):
        write("rows.csv", f"size;ei\n{band};80,5\n")
        assert "'1.000' is ambiguous" in errors(railcalc.load_standard, from_a_sheet)[0].message
    for rows in ("size;ei\n≤ 0,5;80\n> 0,5 ≤ 1.000;90\n", 'size,ei\n≤ 1.000,"80,5"\n'):
        write("rows.csv", rows)
        assert "'1.000' is ambiguous" in errors(railcalc.load_standard, from_a_sheet)[0].message
    write("rows.csv", "size;ei\ndo 1,125;80,5\nnad 1,125;120,5\n")
    assert entries(from_a_sheet, "1.1 mm", "1.2 mm") == [80.5, 120.5]


INTERPOLATED_GRID = """
    inputs: {D: {from: D, unit: mm}, r: {from: r, unit: mm}}
    tables:
      ei: {keys: {d: {unit: mm, match: linear}, r: {unit: mm, match: linear}}, columns: {ei: um}, grid: %s}
    values: {y: {formula: "ei(D, r)", unit: um}}
    checks: {c: {require: y <= unit("300 um")}}
"""


def test_decimal_commas_in_a_yaml_grid_make_no_further_column():
    path = own_standard(INTERPOLATED_GRID % "[[d, 1, 2,5, 4], [100, 120, 130,5, 140], [200, 80, 98,5, 120]]")
    assert "'2,5' is read as two cells" in errors(railcalc.load_standard, path)[0].message


def test_an_entry_between_two_dashes_can_be_read():
    path = own_standard(INTERPOLATED_GRID % "[[d, 1, 2, 3], [100, 120, null, 140], [200, 80, null, 100]]")
    designs = [{"D": f"{d} mm", "r": f"{r} mm"} for d, r in ((100, 1), (150, 1), (200, 3), (150, 1.1), (100, 2))]
    assert entries(path, *designs) == [120, 100, 100, None, None]
    case = railcalc.Case.from_dict(designs[1])
    assert assert_sweep_agrees(path, case, "r", ["1 mm", "2.5 mm", "3 mm"]) == ["pass", "inconclusive", "pass"]
    assert_workbook_follows(path, case, live=[{"r": 3}, {"r": 2.5}])


def test_a_grid_may_start_in_any_column_and_its_hidden_rows_are_named():
    book = openpyxl.Workbook()
    for row in ([None, "Table 1"], [None, "d", 1, 2], [None, 100, 120, 130], [None, 200, 80, 90]):
        book.active.append(row)
    book.active.row_dimensions[4].hidden = True
    book.save("grid.xlsx")
    result = railcalc.evaluate(
        own_standard(INTERPOLATED_GRID % "grid.xlsx"), railcalc.Case.from_dict({"D": "150 mm", "r": "1 mm"})
    )
    assert result.value("y") == pytest.approx(100) and "hidden" in result.noticed("warning")[0].message


@pytest.mark.parametrize(
    ("change", "size", "words"),
    [
        ("replace_rows: [[over 180 up to 200, 310]]", 180, "where these rows of the table ei apply"),
        ("add_rows: [[at least 200, 290]]", 200, "in a row that the standard does not have"),
        ("replace_rows: [[180..200, null]]", 190, "in place of 310"),
    ],
)
def test_an_overlay_that_moves_an_edge_or_takes_an_entry_away_counts_as_used(change, size, words):
    banded("100..180", "180..200")
    overlay = own_standard(f"extends: own\ntables:\n  ei:\n    {change}", "house")
    (notice,) = railcalc.evaluate(overlay, railcalc.Case.from_dict({"D": f"{size} mm"})).noticed("overlay")
    assert words in notice.message and "does not use" not in notice.message


def test_a_band_that_may_be_written_backwards_says_how_it_is_read():
    result = railcalc.evaluate(banded("25..20 cm"), railcalc.Case.from_dict({"D": "100 mm"}))
    assert "is read as starting at 25 mm" in result.noticed("warning")[0].message
