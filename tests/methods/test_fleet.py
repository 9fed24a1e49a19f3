"""No false alarms: an ordinary vehicle gets a plain pass or fail."""

import pytest

import railcalc
from support import FLEET, standard, vehicle

pytestmark = pytest.mark.quick

FAILING = {
    "cape-gauge-wagon",
    "diesel-hydraulic-shunter",
    "gears-on-hubs",
    "spring-coach-primary",
    "spring-freight-nest",
    "spring-locomotive-flexicoil",
    "spring-two-stage-coach",
    "wheel-freight-s-web",
    "wheel-locomotive",
    "wheel-metro",
}
CONFIRMED = {"plain-motor-bearings": {"confirm": {"axle.profile.ls.radius": "A step of 1 mm between two seats"}}}


@pytest.mark.parametrize("name", sorted(path.stem for path in FLEET.glob("*.yaml")))
def test_an_ordinary_vehicle_gets_a_plain_verdict(name):
    case = vehicle(name, CONFIRMED.get(name))
    assessment = railcalc.check(case, [standard(each) for each in case.listed_standards])
    # A fail would hide a doubt, so the notices are looked at too.
    assert [each.message for result in assessment.results for each in result.noticed("scope", "validity")] == []
    assert assessment.verdict == ("fail" if name in FAILING else "pass")
    confirmed = [each.name for each in assessment.departures if each.kind == "confirmed"]
    assert len(confirmed) == (name in ("tested-seat", "plain-motor-bearings"))
