import random

import pytest

import railcalc
from support import case, own_result, own_standard, run
from support.workbooks import recalculated, verdict_of

PARTS = """
    inputs:
      a: {from: a, unit: mm}
      b: {from: b, unit: mm}
      c: {from: c, unit: mm}
      nothing: {from: nothing, unit: mm, default: 0 mm}
    axes: {term: [a, b, c]}
    tables:
      above: {keys: {t: {unit: mm, match: up}}, columns: {f: number}, rows: [[100, 3], [300, 2], [500, 1]]}
      below: {keys: {t: {unit: mm, match: down}}, columns: {f: number}, rows: [[100, 3], [200, 2], [500, 1]]}
      bands: {keys: {t: {unit: mm, match: band}}, columns: {f: number}, rows: [[..200, 1], [200..300, 2]]}
      signs: {keys: {t: {unit: mm, match: band}}, columns: {f: number}, rows: [[..0, 1], [0.., 2]]}
      line: {keys: {t: {unit: mm, match: linear}}, columns: {f: number}, rows: [[100, 1], [300, 2]]}
      listed: {keys: {t: mm}, columns: {f: number}, rows: [[300, 7]]}
    values:
      gap: {formula: c - a - b, unit: mm}
      signed: {formula: 'c if term == "c" else -a if term == "a" else -b', unit: mm}
    checks:
      holds: {require: '%s'}
"""
SIZES = {"a": "100 mm", "b": "200 mm", "c": "300 mm"}
TRUE_IN_EXACT_ARITHMETIC = [
    "a + b <= c",
    "c - a >= b",
    "a + b == c",
    "not (a + b > c or c - a < b or a + b != c)",
    'a + b in (c, unit("1 m"))',
    "gap >= 0",
    "2 * gap / c >= 0",
    "gap >= nothing",
    "sign(gap) == 0",
    "sum(signed, over=term) == 0",
    'pick(cumsum(signed, over=term), term="c") == 0',
    "floor(c / a) == 3",
    "ceil((a + b) / a) == 3",
    "floor(gap / a) == 0",
    "above(a + b) == 2",
    "below(c - a) == 2",
    "bands(c - a) == 2 and bands(a + b) == 2",
    "signs(gap) == 2",
    "line(a + b) == 2",
    "listed(a + b) == 7",
]


@pytest.mark.parametrize("condition", TRUE_IN_EXACT_ARITHMETIC)
def test_what_holds_in_exact_arithmetic_passes_alone_and_in_a_sweep(condition):
    result = own_result(PARTS % condition, SIZES)
    swept = railcalc.sweep(result.case, {"a": (([100.0] * 40), "mm")}, result.standard)
    assert result.verdict == "pass" and swept.passed.all()
    assert (result.utilisation or 0) <= 1 and not (swept.utilisation > 1).any()


@pytest.mark.parametrize("condition", ["a + b > c", "c - a < b", "gap < 0", "gap > 0"])
def test_a_strict_comparison_of_equals_does_not_hold(condition):
    assert own_result(PARTS % condition, SIZES).verdict == "fail"


@pytest.mark.parametrize("condition", ["a + b <= c", "gap >= 0", "floor(c / a) >= 3", "above(a + b) >= 2"])
def test_a_true_near_miss_still_fails(condition):
    assert own_result(PARTS % condition, {**SIZES, "a": "100.0000001 mm"}).verdict == "fail"


def test_any_two_lengths_add_up_to_their_decimal_sum():
    generator = random.Random(7)
    tenths = [(generator.randint(1, 9999), generator.randint(1, 9999)) for _ in range(2000)]
    columns = {"a": [a for a, _ in tenths], "b": [b for _, b in tenths], "c": [a + b for a, b in tenths]}
    vary = {path: ([each / 10 for each in column], "mm") for path, column in columns.items()}
    path = own_standard(PARTS % "a + b == c and gap == 0 and not a + b > c")
    assert railcalc.sweep(railcalc.Case.from_dict(SIZES), vary, path, grid=False).passed.all()


def test_the_workbook_has_the_same_tolerance():
    checks = "".join(f"      c{n}: {{require: '{each}'}}\n" for n, each in enumerate(TRUE_IN_EXACT_ARITHMETIC))
    path = own_standard(PARTS % "true" + checks)
    # Closer than the tolerance, yet too far apart for a spreadsheet's own rounding to hide.
    sizes = [{**SIZES, "a": a} for a in ("100.00000000001 mm", "100.0000001 mm")]
    assessments = [railcalc.check(railcalc.Case.from_dict(each), path) for each in sizes]
    assert [each.verdict for each in assessments] == ["pass", "fail"]
    for assessment in assessments:
        railcalc.write_report(assessment, f"{assessment.verdict}.xlsx")
    assert [verdict_of(book) for book in recalculated("pass.xlsx", "fail.xlsx")] == ["pass", "fail"]


def test_a_spring_loaded_exactly_to_its_least_length_passes():
    values = {"spring.tensile_strength": "2300 MPa"}
    least = railcalc.evaluate("en-13906-1", case("catalogue-spring", values)).value("L_n")
    values |= {"spring.free_length": "9.5 mm", "spring.loads.pressed.length": f"{least:.12g} mm"}
    result = run("en-13906-1", "catalogue-spring", values)
    assert (result.verdict, result.utilisation) == ("pass", 1)
