"""What a GOST verdict says about the user's own results, its sources, and the parts that a case leaves out."""

import pytest

from support import run, standard

GOST = "gost-33783"
FITS = {"wheel_without_press_fit", "centre_without_tyre", "wheel_may_have_a_tyre"}


def named(result):
    return {notice.id for notice in result.noticed("not_assessed")}


@pytest.mark.quick
@pytest.mark.parametrize(
    ("case_name", "key"),
    [
        ("gost-press-fit", "press_fit.slip_force"),
        ("gost-wheel", "wheel.max_equivalent_stress"),
        ("gost-rim", "rim.displacement"),
        ("gost-fleet", "reliability.safety_factor"),
        ("gost-reliability", "reliability.yield.safety_factor"),
    ],
)
def test_a_typed_in_result_is_shown_beside_the_verdict(case_name, key):
    assert (key,) in [each.keys for each in run(GOST, case_name).departures if each.kind == "departure"]


@pytest.mark.quick
@pytest.mark.parametrize(
    ("case_name", "omission"),
    [
        ("gost-wheel", "analysis_of_the_wheel"),
        ("gost-tyre", "analysis_of_the_tyre"),
        ("gost-fatigue-test", "conduct_of_the_tests"),
    ],
)
def test_the_work_behind_a_typed_in_table_is_named_as_not_checked(case_name, omission):
    assert omission in named(run(GOST, case_name))


def test_the_slip_force_is_credited_to_the_method_that_gave_it():
    modelled = run(GOST, "flat-wheel")
    estimated = run(GOST, "gost-press-fit", without=["press_fit.slip_force"])
    for result, method, other in ((modelled, "finite-element", "cylinder"), (estimated, "cylinder", "finite-element")):
        sources = " ".join(step.source.at for step in result.trace("F_slip").within(2) if step.source)
        assert method in sources and other not in sources
        assert "slip_of_the_case" not in {notice.id for notice in result.notices}
    assert not named(modelled) & {*FITS, "analysis_of_the_wheel"}


@pytest.mark.quick
@pytest.mark.parametrize(
    ("values", "tyre"),
    [
        ({}, {"wheel_may_have_a_tyre"}),
        ({"wheel.type": "cast_centre"}, {"centre_without_tyre"}),
        ({"wheel.type": "solid"}, set()),
    ],
)
def test_the_fits_of_a_described_wheel_are_named_if_the_case_leaves_them_out(values, tyre):
    assert named(run(GOST, "gost-wheel", values)) & FITS == {"wheel_without_press_fit", *tyre}


@pytest.mark.quick
def test_fatigue_tests_are_named_unless_the_limits_come_from_tests():
    tested = {"gost.tested_limits": dict.fromkeys(("journal", "seat", "body"), "140 MPa")}
    assert "limits_without_tests" in named(run(GOST, "locomotive-axle"))
    assert "limits_without_tests" not in named(run(GOST, "locomotive-axle", tested)) | named(run(GOST, "gost-wheel"))


@pytest.mark.quick
@pytest.mark.parametrize(
    ("name", "figures"),
    [("k_h", ("0.3", "0.4 or more")), ("k_v", ("up to 0.2", "0.3", "0.4 or more")), ("k_c", ("0.05 to 0.1",))],
)
def test_the_help_of_a_load_coefficient_quotes_table_3(name, figures):
    explanation = standard(GOST).definitions[name].input.help["en"]
    assert all(each in explanation for each in ("Table 3", *figures))
