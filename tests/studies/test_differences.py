"""A comparison says why two methods differ."""

import json
import math
import random

import pytest

import railcalc
from railcalc.engine.records.record import digest_of
from railcalc.engine.studies.breakdown import breakdown
from support import FLEET, case, cli, errors, own_standard, standard, write

pytestmark = pytest.mark.quick

ROD = """
    axes: {end: [left, right]}
    inputs: {F: {from: F, unit: kN}, A: {from: A, unit: mm^2}}
    values:
      F_end: {formula: 'F if end == "left" else F / 2', unit: kN}
      F_impact: {formula: %s * F_end, unit: kN}
      limit: {value: %s MPa}
    checks: {strength: {require: F_impact / A <= limit}}
    compare:
      by: end
"""
FACTORS = """
      factors:
        force: {title: Force, stages: {static: Static force, impact: Impact}}
        area: {title: Area, divides: true}
        limit: {title: Limit, divides: true}
      utilisations: {strength: {factors: {%s}}}
"""
RIGHT = "static: F_end, impact: F_impact, area: A, limit: limit"
LOADED = railcalc.Case.from_dict({"F": "10 kN", "A": "200 mm^2"})


def differences(given, standards=None, **options):
    return railcalc.to_record(railcalc.compare(given, standards, **options))["differences"]


def rod(name, impact, limit, factors=RIGHT, more=""):
    return own_standard(ROD % (impact, limit) + (FACTORS % factors if factors else "") + more, name)


def test_the_coach_axle_differs_by_its_moment_and_its_limit():
    found = differences(case("coach-axle"), ["en-13103", "bg-wagon-axle"], at="3", against="bg-wagon-axle")
    (only,) = found
    assert (only["standard"], only["against"], only["at"]) == ("en-13103", "bg-wagon-axle", {"section": "3"})
    factors = only["factors"]
    assert only["ratio"] == pytest.approx(2.493, abs=1e-3) and factors["limit"] == pytest.approx(140 / 92)
    assert factors["bending_moment"] * factors["torsion"] == pytest.approx(1.638, abs=1e-3)
    assert (factors["section"], factors["notch"], only["stages"]["bending_moment"]["static_load"]) == (1, 1, 1)


@pytest.mark.parametrize("seed", range(6))
def test_the_factors_multiply_to_the_ratio_of_the_worst_utilisations(seed):
    chance = random.Random(seed)
    name = chance.choice(["coach-profile", "locomotive-axle", "coach-axle"])
    values = {"vehicle.cog_height": f"{chance.randint(1000, 2000)} mm", "axle.bore": f"{chance.choice([0, 60])} mm"}
    label = chance.choice(railcalc.check(case(name, values)).results[0].checks).at["section"]
    record = railcalc.to_record(railcalc.compare(case(name, values), at=label))
    worst = {
        result["standard"]: max(each["utilisation"] for each in result["checks"] if each["at"]["section"] == label)
        for result in record["results"]
    }
    assert record["differences"]
    for each in record["differences"]:
        assert each["ratio"] == pytest.approx(worst[each["standard"]] / worst[each["against"]])
        assert math.prod(each["factors"].values()) == pytest.approx(each["ratio"])
        assert math.prod(each["stages"]["bending_moment"].values()) == pytest.approx(each["factors"]["bending_moment"])
        assert "unexplained" not in each["factors"]


@pytest.mark.parametrize("name", ["cast-iron-gondola", "plain-motor-bearings", "gears-on-hubs", "four-discs"])
def test_nothing_is_left_unexplained_in_an_ordinary_vehicle(name):
    for result in railcalc.check(case(FLEET / f"{name}.yaml")).results:
        assert all(breakdown(result, each).is_complete for each in result.checks if each.utilisation and each.at)


def test_a_users_methods_are_compared_by_their_own_factors():
    (only,) = differences(LOADED, [rod("mild", 1.2, 200), rod("strict", 1.5, 160)])
    assert (only["at"], only["factors"]) == ({"end": "left"}, pytest.approx({"force": 1.25, "area": 1, "limit": 1.25}))
    assert only["stages"]["force"] == pytest.approx({"static": 1, "impact": 1.25})


def test_a_method_that_declares_nothing_is_still_compared():
    (only,) = differences(LOADED, [rod("mild", 1.2, 200), rod("strict", 1.5, 160, "")])
    assert only["factors"] == pytest.approx({"unexplained": 1.25**2})


def test_what_an_override_changes_is_not_explained():
    override = {"override": {"sigma[section=3]": {"value": "90 MPa", "reason": "Measured", "standard": "en-13103"}}}
    (only,) = differences(case("coach-axle", override), ["bg-wagon-axle", "en-13103"], at="3")
    assert only["factors"]["unexplained"] == pytest.approx(90 / 79.674, rel=1e-4)


def test_wrong_factors_fail_the_standards_own_examples():
    example = "    examples: [{case: {F: 10 kN, A: 200 mm^2}, verdict: pass}]\n"
    assert cli("standards", "test", rod("right", 1.2, 200, more=example)).code == 0
    wrong = cli("standards", "test", rod("wrong", 1.2, 200, "static: F_end, area: A, limit: limit", example))
    assert wrong.code != 0 and "multiply to 0.25, but its utilisation is 0.3" in wrong.words


@pytest.mark.parametrize(
    ("factors", "words"),
    [
        ("static: F_end, limit: limit", "not a pure number"),
        ("static: F_end, aera: A, limit: limit", "'aera' is not a factor"),
        ("static: F_edn, area: A, limit: limit", "unknown name 'F_edn'"),
        ("static: A, impact: F_impact, area: A, limit: limit", "differ in their dimension"),
        ("force: F_end, static: F_end, area: A, limit: limit", "together with its stages"),
    ],
)
def test_a_faulty_declaration_is_refused(factors, words):
    (found,) = errors(railcalc.load_standard, rod("faulty", 1.2, 200, factors))
    assert words in str(found) and found.location.line


@pytest.mark.parametrize(("options", "words"), [({"against": "en-13906-1"}, "en-13103"), ({"at": "99"}, "99")])
def test_an_unknown_reference_or_section_is_an_error(options, words):
    assert words in str(errors(lambda: railcalc.compare(case("coach-axle"), **options))[0])


def test_unrelated_standards_have_no_differences():
    assert differences(case("railbus")) == [] == railcalc.to_record(railcalc.check(case("coach-axle")))["differences"]


def test_a_forged_difference_is_found():
    data = railcalc.to_record(railcalc.compare(case("coach-axle"), [standard("en-13103"), "bg-wagon-axle"], at="1"))
    for status in ("holds", "altered"):
        assert railcalc.verify(write("r.json", json.dumps({**data, "digest": digest_of(data)}))).status == status
        data["differences"][0]["factors"]["limit"] *= 1.1


def test_a_highest_load_that_relies_on_an_override_is_marked():
    override = "--set=override={sigma_max: {value: 170 MPa, reason: Rolled, standard: en-13103}}"
    words = cli("compare", "three-methods", override).words
    assert "not that of EN 13103 alone" in words and "Without the overrides, EN 13103 permits 18.14 t" in words
