"""The labels, help and citations of a user's own standard, wherever a user meets them."""

import json

import pytest

import railcalc
from railcalc.engine.page.server import QUESTIONS, answer
from railcalc.engine.page.workspace import Workspace
from support import cli, errors, own_standard, write

pytestmark = pytest.mark.quick

PIN = """
    sources:
      handbook: {title: A handbook of pins in its third edition, short: the pin handbook}
    blocks:
      pin: {title: Hinge pin, help: Take these from the drawing}
      pin.loads: {title: Load cases, help: List every load that the pin carries.}
    labels:
      press_h7: pressed into an H7 hole
    axes:
      load: {title: Load case, from: pin.loads}
    inputs:
      d: {title: Pin diameter, help: Measure it at the shear plane., from: pin.diameter, unit: mm, at_least: 0}
      d_hole: {title: Hole diameter, from: pin.hole, unit: mm, default: {formula: 1.01 * d}, usual: 2..50}
      fit: {title: Fit, hint: Ask the workshop., from: pin.fit, choices: [loose_fit, press_h7]}
      greased: {title: Greased pin, from: pin.greased, type: boolean, default: false}
      F: {title: Shear force, from: pin.loads.*.force, unit: kN, above: 0}
    values:
      tau: {title: Shear stress, formula: F / d**2, unit: MPa, source: {ref: handbook, at: eq. 2, basis: printed}}
      tau_max:
        title: Permissible stress
        formula: unit("90 MPa") if fit == "press_h7" or greased else unit("60 MPa")
        unit: MPa
        source: {rule_of: ACME, basis: derived}
    rules:
      fits: {require: d_hole >= d, message: The hole is too small for the pin. Enter a larger hole}
      dry: {require: not greased or fit == "loose_fit", message: A pressed pin cannot be greased}
    checks:
      shear: {title: Shear, require: tau <= tau_max, source: {ref: handbook, basis: printed}}
    examples:
      - {case: {pin: {diameter: 10 mm, fit: press_h7, loads: [{name: a, force: 1 kN}]}}, verdict: pass}
"""
DATA = {
    "standards": ["own"],
    "pin": {"diameter": "10 mm", "fit": "press_h7", "loads": [{"name": "a", "force": "1 kN"}]},
}


def error_of(values=None, without=()):
    case = railcalc.Case.from_dict(DATA).without(*without).with_values(values or {})
    (found,) = errors(railcalc.evaluate, own_standard(PIN), case)
    return found.key, found.message, found.mend


def test_a_missing_or_empty_key_is_named_by_its_label_with_its_help():
    hint = "Enter a value in mm that is at least 0 mm. Measure it at the shear plane."
    assert error_of(without=["pin.diameter"]) == ("pin.diameter", "this key is missing (Pin diameter)", hint)
    assert error_of({"pin.diameter": None}) == ("pin.diameter", "this key has no value (Pin diameter)", hint)
    assert error_of(without=["pin.loads"])[1:] == (
        "this list is missing (Load cases)",
        "Add the list, with one row for each load case. List every load that the pin carries. "
        "A row can have these keys: name, force.",
    )


def test_hint_is_still_read_as_help():
    assert error_of(without=["pin.fit"])[2] == "Enter loose_fit or press_h7. Ask the workshop."


def test_a_broken_rule_shows_the_value_of_its_input():
    assert error_of({"pin.hole": "9 mm"})[::2] == (
        "pin.hole",
        "The case gives 'Hole diameter' as 9 mm. Enter a larger hole.",
    )
    assert error_of({"pin.greased": True})[2].startswith("The case gives 'Greased pin' as yes. Correct it")


def test_an_arithmetic_fault_leads_with_the_input_to_correct():
    key, message, hint = error_of({"pin.diameter": "0 mm"})
    assert key == "pin.diameter" and message.startswith("with the value 0 mm, 'Shear stress' cannot be computed")
    assert hint.startswith("Check the input 'Pin diameter'. If it is right, check pin.loads.a.force")


def test_a_new_case_explains_each_block_and_key_without_a_formula():
    text = cli("new", own_standard(PIN)).out
    assert "## Hinge pin. Take these from the drawing.\npin:\n" in text
    assert "  ## Pin diameter. Measure it at the shear plane. Enter a value in mm that is at least 0 mm.\n" in text
    assert "If it is left out, it is computed from “Pin diameter”." in text and "1.01" not in text
    assert "Enter yes or no. The default is no.\n  # greased:" in text


def test_the_schema_for_editors_has_the_help_and_no_formula():
    keys = cli("standards", "schema", "case", "-s", own_standard(PIN)).json["properties"]["pin"]["properties"]
    assert keys["diameter"]["description"].startswith("Pin diameter. Measure it at the shear plane. Enter")
    assert "It is usually 2 to 50 mm." in keys["hole"]["description"] and "1.01" not in keys["hole"]["description"]


def test_the_form_has_headings_help_and_words_for_choices():
    own_standard(PIN)
    request = json.dumps({"draft": {"file": "", "data": DATA}}).encode()
    (block,) = json.loads(answer(Workspace(), QUESTIONS["form"], request).body)["blocks"]
    fields = {each["keys"][-1]: each for each in block["fields"]}
    assert (block["title"], block["help"]) == ("Hinge pin", "Take these from the drawing.")
    assert [(each["title"], each["help"]) for each in block["lists"]] == [
        ("Load cases", "List every load that the pin carries.")
    ]
    assert fields["diameter"]["about"][0] == "Measure it at the shear plane."
    assert "1.01" not in " ".join(fields["hole"]["about"])
    assert fields["fit"]["choices"] == ["loose_fit", "press_h7"]
    assert fields["fit"]["labels"] == {"loose_fit": "loose fit", "press_h7": "pressed into an H7 hole"}


def test_show_and_explain_cite_sources_in_words():
    shown = cli("standards", "show", own_standard(PIN)).words
    explained = cli("explain", write("cases/pin.json", json.dumps(DATA)), "-s", "own.yaml").words
    for words in (shown, explained):
        assert "As in the pin handbook, eq. 2" in words and "ACME's own rule" in words and "[printed]" not in words
    assert "handbook: A handbook of pins in its third edition" in shown and "Measure it at the shear plane." in shown
    assert "Pin diameter. Input pin.diameter (pin.json:1)." in explained


def test_lint_warns_of_words_for_a_block_or_label_that_nothing_has():
    assert cli("standards", "lint", own_standard(PIN)).out == "Nothing to report.\n"
    misspelt = PIN.replace("pin.loads: {title", "pin.laods: {title").replace("press_h7: pressed", "pressed: pressed")
    found = cli("standards", "lint", own_standard(misspelt), "--format", "json").json
    assert [(each["code"], each["key"], each["location"]["line"]) for each in found] == [
        ("unused", "pin.laods", 7),
        ("unused", "pressed", 9),
    ]
    assert found[0]["mend"] == "Did you mean 'pin.loads'?"
