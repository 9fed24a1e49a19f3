"""The verdict is said in ordinary words."""

import re

import pytest

from support import CASES, IDS, cli, own_standard, standard, write

pytestmark = pytest.mark.quick

GUARDED = """
    inputs:
      x: {title: Length, from: x, usual: 1..100}
      y: {title: Width, from: y, default: {formula: x / 2}}
      z: {title: Depth, from: z, default: 3}
    validity:
      theirs: {require: x != 5, message: The length is not covered}
      ours: {require: x != 6, message: The model is too coarse, source: {rule_of: Acme, basis: derived}}
    contradictions: {agree: {require: x != 7, message: The length contradicts the width}}
    checks: {small: {title: Size, require: x + y + z <= 1000}}
"""


def sections(text):
    """The lines under each heading."""
    found = re.findall(r"(?m)^(?!Governing|Verdict)(\S[^:\n]*):(.*\n(?:  .*\n)*)", text)
    return {heading: " ".join(lines.split()) for heading, lines in found}


@pytest.mark.parametrize(
    ("length", "heading", "words"),
    [
        (5, "Outside the standard's scope", "The length is not covered"),
        (6, "railcalc cannot assess this design", "The model is too coarse"),
        (7, "Please correct", "The length contradicts the width"),
        (200, "Please confirm", "Length (x) is 200, but usual values are 1 … 100."),
    ],
)
def test_each_kind_of_reason_has_its_own_heading(length, heading, words):
    result = cli("check", write("case.yaml", f"x: {length}"), "-s", own_standard(GUARDED))
    found = sections(result.out.partition("Verdict (own): INCONCLUSIVE")[2])
    assert result.code == 3 and "This is not a pass" in result.out
    assert list(found) == [heading] and words in found[heading]


def test_the_line_for_a_confirmation_can_be_pasted_into_the_case():
    path = own_standard(GUARDED)
    line = re.search(r"confirm: \{.*", cli("check", write("case.yaml", "x: 200"), "-s", path).words)[0]
    assert cli("check", write("case.yaml", f"x: 200\n{line.replace('REASON', 'A long rod')}"), "-s", path).code == 0


def test_what_is_computed_is_kept_apart_from_what_is_assumed():
    found = sections(cli("check", write("case.yaml", "x: 10"), "-s", own_standard(GUARDED)).out)
    assert found == {
        "Defaults used": "Depth = 3",
        "Computed from other inputs": "Width = 5",
    }


def test_other_parts_of_a_standard_take_one_line_and_all_lists_them():
    brief, whole = (cli("check", "locomotive-axle", "-s", "gost-33783", *more) for more in ([], ["--all"]))
    assert "this case covers only: Axle strength" in sections(brief.out)["Extent of the calculation"]
    assert "Strain gauge" not in brief.words and "Strain gauge" in sections(whole.out)["Extent of the calculation"]
    assert "switches" in sections(brief.out)["Not checked (check separately)"]


def test_a_part_is_named_as_not_checked_unless_it_is_separate():
    assert "Hub overhang" in sections(cli("check", "coach-axle").out)["Not checked (check separately)"]


def test_many_unverified_sources_take_one_entry():
    values = ", ".join(f"v{n}: {{value: 1, source: {{at: note {n}, basis: unverified}}}}" for n in range(25))
    total = " + ".join(f"v{n}" for n in range(25))
    path = own_standard(f"values: {{{values}}}\nchecks: {{small: {{require: {total} <= 30}}}}")
    brief, whole = (cli("check", write("case.yaml", "{}"), "-s", path, *more).out for more in ([], ["--all"]))
    assert len(sections(brief)["Based on"]) < 250 and "25 in all" in sections(brief)["Based on"]
    assert sections(whole)["Based on"].count("Not verified: note") == 25


def test_a_batch_says_which_lines_a_note_is_about():
    rows = write("rows.csv", "name,axle.protected\na,no\nb,yes\nc,no\n")
    own = sections(cli("batch", "coach-axle", rows).out)["The case's own factors, limits and results"]
    assert own.endswith("This applies to line 3.")


@pytest.mark.parametrize("name", sorted(path.stem for path in CASES.glob("*.yaml") if "wheel" not in path.stem))
def test_no_private_word_or_program_name_stands_with_a_verdict(name):
    verdicts = re.findall(r"(?s)Verdict \(.*?(?=\n─|$)", cli("check", name).out)
    words = re.sub(r"\([^()]*\)", "", " ".join(verdicts))  # a key stands in brackets after its label
    assert verdicts and re.findall(r"second-hand|departure|\bdoubt|\b[a-z]{2,}_[a-z]+", words) == []


@pytest.mark.parametrize("name", IDS)
def test_every_input_has_a_short_label_and_help(name):
    loaded = standard(name)
    for key, spec in loaded.inputs.items():
        label = loaded.definitions[key].title["en"]
        assert len(label) <= 40 and not label.startswith("Whether") and not re.search(r"[a-z][._][a-z]", label), key
        assert spec.help["en"].endswith("."), key


@pytest.mark.parametrize(("mass", "is_said"), [("12 t", False), ("15 t", True)])
def test_an_override_that_makes_a_design_pass_says_so(mass, is_said):
    override = "--set=override={sigma_max: {value: 170 MPa, reason: Rolled surface}}"
    result = cli("check", "coach-axle", f"--set=wheelset.journal_mass={mass}", override)
    assert result.code == 0 and ("Without the overrides, the design fails (utilisation 1.0" in result.words) == is_said


def test_a_governing_safety_factor_is_named():
    assert "with torsion: 1.777 ≥ 1.2" in cli("check", "locomotive-axle", "-s", "gost-33783").words


def test_a_study_says_what_its_overrides_decide():
    override = "--set=override={sigma_max: {value: 170 MPa, reason: Rolled surface}}"
    rows = write("rows.csv", "wheelset.journal_mass [t]\n12\n15\n")
    assert "these lines do not pass: 3." in cli("batch", "coach-axle", rows, override).words
    solved = cli("solve", "coach-axle", "--max", "wheelset.journal_mass", "--between", "10 t", "20 t", override)
    assert "Without the overrides of the case, the answer is 1" in solved.words


def test_a_known_failure_stands_first_and_apart_from_other_omissions():
    omissions = "{heat: {when: x > 0, message: Heat}, creep: {when: x > 1, message: Creep, would_fail: true}}"
    path = own_standard(f"inputs: {{x: {{from: x}}}}\nchecks: {{a: {{require: x < 9}}}}\nnot_assessed: {omissions}")
    assert list(sections(cli("check", write("case.yaml", "x: 2"), "-s", path).out).items()) == [
        ("Not checked, but known to fail", "Creep."),
        ("Not checked (check separately)", "Heat."),
    ]
