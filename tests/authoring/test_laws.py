"""The search for steps, omissions and reversals: it finds them in a faulty standard, and none in a shipped one."""

import pytest

import railcalc
from railcalc.engine.authoring.laws import find_breaches
from railcalc.engine.authoring.laws.directions import worse_directions
from railcalc.engine.authoring.slips import examples_of
from support import IDS, cli, errors, own_standard, standard, write

ROD = """
    inputs:
      F: {from: rod.force, unit: kN, usual: 1..900}
      d: {from: rod.diameter, unit: mm, usual: 5..100}
      D: {from: rod.head, unit: mm, usual: 5..100}
      r: {from: rod.fillet_radius, unit: mm, usual: 0.2..20}
      %(inputs)s
    values:
      K: {formula: '%(K)s'}
      sigma: {formula: K * F / d**2, unit: MPa}
      limit: {formula: '%(limit)s', unit: MPa}
    checks:
      tension: {require: sigma <= limit}
      head: {when: '%(head)s', require: 'F / D**2 <= unit("110 MPa")'}
    examples: [{case: {rod: {force: 20 kN, diameter: 20 mm, head: 23 mm, fillet_radius: 4 mm}}, verdict: pass}]
    %(more)s
"""
SOUND = {"inputs": "", "K": "1 + 0.1 * d / r", "limit": 'unit("150 MPa")', "head": "true", "more": ""}
POLISHED = {
    "inputs": "polished: {from: rod.polished, type: boolean, default: true}",
    "limit": 'unit("150 MPa") if polished else unit("120 MPa")',
}
WORN = {
    "inputs": "wear: {from: rod.wear, unit: mm, usual: [0, 0.5..4], default: 0 mm}",
    "K": "(d / (d - wear))**2 * d / r / 3",
}
BY_SIZE = {"limit": 'unit("150 MPa") if d <= unit("25 mm") else unit("120 MPa")'}


def breaches(**parts):
    result = cli("standards", "slips", own_standard(ROD % (SOUND | parts)), "--format", "json")
    found = result.json[0]["breaches"]
    assert result.code == bool(found)
    return {(each["kind"], each["path"], *each["items"]) for each in found}


def searched(loaded):
    return find_breaches(examples_of(loaded), worse_directions(loaded))


def test_a_sound_standard_has_none():
    assert breaches() == set()


@pytest.mark.parametrize(
    ("parts", "expected"),
    [
        (BY_SIZE, ("step", "rod.diameter", "limit")),
        ({"head": "D > d"}, ("step", "rod.head", "head")),
        ({"K": "1 if D == d else 1 + 0.1 * d / r"}, ("step", "rod.head", "K")),
        ({"K": "1 + 0.1 * floor(d / r)"}, ("step", "rod.fillet_radius", "K")),
        ({"K": '1.1 if d > unit("23.1 mm") and d < unit("23.2 mm") else 1.5'}, ("step", "rod.diameter", "K")),
        (POLISHED, ("omission", "rod.polished")),
        ({"inputs": "headed: {from: rod.headed, type: boolean}", "head": "given(headed)"}, ("omission", "rod.headed")),
        (WORN, ("omission", "rod.wear")),
        ({"K": "1 + 0.5 * (d / r) * exp(1 - d / r / 5) / 5"}, ("reversal", "rod.fillet_radius")),
        ({"K": "1 + 0.1 * r / d * 25"}, ("reversal", "rod.fillet_radius")),
        ({"K": '(1 + 0.1 * d / r) * exp(-(F / unit("70 kN"))**4) * 1.2', "head": "F < 0"}, ("reversal", "rod.force")),
    ],
)
def test_each_kind_is_found(parts, expected):
    assert expected in breaches(**parts)


@pytest.mark.parametrize(
    ("parts", "more"),
    [
        (BY_SIZE, "intended: {steps: {limit: The table has two bands}}"),
        (WORN, "intended: {omissions: {wear: Rods do not wear}}"),
        (POLISHED, "assumptions: {smooth: {when: not given(polished), keys: [rod.polished], message: It is polished}}"),
        (POLISHED, "not_assessed: {surface: {when: not given(polished), message: The surface}}"),
        ({"K": "1 + 0.1 * r / d * 25"}, "intended: {reversals: {r: A larger fillet weakens the head}}"),
        ({"K": "1 + 0.1 * r / d * 25"}, "intended: {reversals: {K: A larger fillet weakens the head}}"),
    ],
)
def test_a_standard_can_name_or_declare_what_is_its_own(parts, more):
    assert breaches(**parts, more=more) == set()


def test_a_declaration_covers_only_its_own_item_and_lapses_in_an_overlay():
    declared = "intended: {steps: {limit: The table has two bands}}"
    assert {each[2:] for each in breaches(**BY_SIZE, head="D > d", more=declared)} == {("head",)}
    breaches(**BY_SIZE, more=declared)
    write("case.yaml", "rod: {force: 20 kN, diameter: 20 mm, head: 23 mm, fillet_radius: 4 mm}")
    body = """extends: own\nvalues: {limit: {formula: 'inherited * (1 if d < unit("22 mm") else 0.9)'}}"""
    result = cli("standards", "slips", own_standard(body, "house"), "--case", "case.yaml")
    assert result.code == 1 and "The outcome changes in limit" in result.words and "intended.steps" in result.words
    misspelt = own_standard(ROD % (SOUND | {"more": "intended: {steps: {limt: Two bands}}"}))
    assert "Did you mean 'limit'" in errors(railcalc.load_standard, misspelt)[0].mend


def test_an_input_can_say_which_way_is_worse():
    parts = {"inputs": "x: {from: rod.head, unit: mm, worse: %s}", "K": "(1 + 0.1 * d / r) * (d / x)**2"}
    body = (
        (ROD % (SOUND | parts))
        .replace("      D: {from: rod.head, unit: mm, usual: 5..100}\n", "")
        .replace("D**2", "x**2")
    )
    for worse, count in (("lower", 0), ("higher", 1)):
        assert len(searched(railcalc.load_standard(own_standard(body % worse)))[1]) == count


@pytest.mark.parametrize("name", IDS)
def test_a_shipped_standard_has_no_breach(name):
    designs, found = searched(standard(name))
    assert designs >= 2 and found == []
