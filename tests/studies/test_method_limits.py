"""The highest load of each method, what each leaves out, and the comparison along one input."""

import numpy as np
import pytest

import railcalc
from railcalc.engine.studies.along import along
from railcalc.engine.studies.method_limits import highest_loads, left_out
from support import case, errors, own_standard, run


@pytest.fixture(scope="module")
def three():
    return railcalc.compare(case("three-methods"))


def two_methods(force, guards="", covers=""):
    """The first method passes up to 100 N, and the second up to 200 N where its guards allow that."""
    body = """
inputs:
  F: {{from: force, title: Force, unit: N, above: 0}}
  spare: {{from: spare, default: 1}}
values: {{total: {{title: Total force, formula: 2 * F, unit: kN}}}}
checks: {{strength: {{title: Strength, require: F <= {limit} * unit("N")}}}}
compare: {{load: {{vary: force, show: total}}{covers}}}
"""
    first = own_standard(body.format(limit=100, covers=covers), "first")
    second = own_standard(body.format(limit=200, covers="") + guards, "second")
    return railcalc.compare(railcalc.Case.from_dict({"force": f"{force} N"}), [first, second])


def guard(requirement):
    return f"validity: {{known: {{message: The force is outside the range, require: '{requirement}'}}}}"


def test_three_methods_pass_the_shipped_case_without_a_remark(three):
    assert [result.verdict for result in three.results] == ["pass"] * 3
    assert not [notice for result in three.results for notice in result.noticed("confirmed", "assumed", "advice")]


def test_the_highest_load_passes_and_a_little_more_does_not(three):
    loads = highest_loads(three)
    assert [load.result for load in loads] == list(three.results)
    for load in loads:
        mass = load.value - load.result.value("m2", "kg")
        at, above = (
            run(load.result.standard.id, "three-methods", {"wheelset.journal_mass": f"{each:.4f} kg"})
            for each in (mass, mass + 12)
        )
        assert at.verdict == "pass" != above.verdict
        assert load.is_limited_by_a_check == (above.verdict == "fail")
        assert load.departures == tuple(at.departures)


@pytest.mark.quick
@pytest.mark.parametrize("force", [13, 100, 150, 900])
def test_the_highest_load_does_not_depend_on_the_given_load(force):
    first, second = highest_loads(two_methods(force))
    assert 199.85 < first.value <= 200 and 399.85 < second.value <= 400
    assert (first.title, first.unit.text, first.is_limited_by_a_check) == ("Total force", "kN", True)
    assert "fails (Strength)" in first.limited_by


@pytest.mark.quick
def test_a_limit_that_is_no_check_is_named_as_such():
    _, load = highest_loads(two_methods(50, guard('F <= 120 * unit("N")')))
    assert 239.85 < load.value <= 240 and not load.is_limited_by_a_check
    assert load.limited_by.startswith("No check fails here") and "outside the range" in load.limited_by
    load, _ = highest_loads(two_methods(1))
    assert (load.value, load.is_limited_by_a_check) == (128, False) and "No limit was found" in load.limited_by


@pytest.mark.quick
@pytest.mark.parametrize("force", [50, 500])
def test_a_method_that_never_passes_permits_nothing(force):
    _, load = highest_loads(two_methods(force, guard('F > 300 * unit("N")')))
    assert load.value is None and not load.is_limited_by_a_check
    assert load.limited_by.startswith("No load passes") and "outside the range" in load.limited_by


@pytest.mark.quick
def test_loads_that_pass_above_a_gap_are_not_permitted():
    _, load = highest_loads(two_methods(50, guard('F < 70 * unit("N") or F > 120 * unit("N")')))
    assert 139.85 < load.value < 140


def test_a_load_that_is_computed_from_the_payload_has_the_same_limit(three):
    payload = {"payload": {"service_mass": "48 t", "mass": "7 t"}}
    computed = railcalc.compare(case("three-methods", payload, ["wheelset.journal_mass"]))
    expected = [load.value for load in highest_loads(three)]
    assert [load.value for load in highest_loads(computed)] == pytest.approx(expected, abs=11)


def test_what_each_method_leaves_out(three):
    en, gost, bulgarian = three.results
    found = {result: dict(topics) for result, topics in left_out(three)}
    assert found[bulgarian]["torsion"] == [en, gost] and found[en]["wind"] == [gost, bulgarian]
    assert "torsion" not in found[en]


@pytest.mark.quick
def test_a_method_that_declares_no_topics_is_not_said_to_lack_any():
    assessment = two_methods(50, covers=", covers: {wind: Wind}")
    assert left_out(assessment) == [(assessment.results[0], [])]


def test_curves_agree_with_single_checks(three):
    found = along(three, "vehicle.max_speed", "100..160 km/h")
    assert (found.title, found.unit.text, len(found.x)) == ("Maximum speed", "km/h", 41)
    assert [found.x[0], found.present, found.x[-1]] == pytest.approx([100 / 3.6, 120 / 3.6, 160 / 3.6])
    assert [curve.reads_it for curve in found.curves] == [False, True, True]
    for curve in found.curves:
        single = run(curve.result.standard.id, "three-methods", {"vehicle.max_speed": "160 km/h"})
        assert curve.utilisation[-1] == pytest.approx(single.utilisation) and curve.codes[-1] == 0
        assert (np.ptp(curve.utilisation) > 0) == curve.reads_it


@pytest.mark.quick
def test_each_method_has_its_own_verdicts_along_the_input():
    found = along(two_methods(50, guard('F > 60 * unit("N")')), "force", "250 N; 50 N; 150 N")
    assert [curve.codes.tolist() for curve in found.curves] == [[0, 2, 2], [1, 0, 2]]


@pytest.mark.quick
@pytest.mark.parametrize(
    ("path", "values", "words"),
    [
        ("spare", "1..2", "none of the compared methods uses"),
        ("forse", "1..2 N", "has this path"),
        ("force", "5..5 N", "two different values"),
        ("force", "-5..-1 N", "none of these values"),
        ("force", "1..2 N:20000", "at most 10000 points"),
        ("force", "1..2 N:x", "cannot read the range"),
    ],
)
def test_a_faulty_range_is_explained(path, values, words):
    (error,) = errors(along, two_methods(50), path, values)
    assert words in error.message and str(error.location) == "--along"


@pytest.mark.quick
def test_a_study_may_start_at_a_value_with_three_decimals():
    swept = railcalc.sweep(case("coach-axle"), {"wheelset.journal_mass": ([203.125, 12000], "kg")})
    assert swept.verdict.tolist() == ["inconclusive", "pass"]
