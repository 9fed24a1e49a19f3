import json
import shutil
from pathlib import Path

import pytest

from railcalc.engine.records.record import digest_of
from support import CASES, ROOT, cli, edited, own_standard, write

pytestmark = pytest.mark.quick


def record(*arguments, name="record.json"):
    return write(name, cli(*arguments, "--format", "json").out)


@pytest.mark.parametrize(
    "arguments",
    [
        ["compare", "coach-axle"],
        ["check", "railbus"],
        ["check", "gost-wheel"],
        ["check", "coach-axle", "--set", "axle.bore=99 mm"],
    ],
)
def test_a_record_holds_by_itself(arguments):
    result = cli("verify", record(*arguments))
    assert result.code == 0 and "holds" in result.out


def test_the_same_inputs_give_the_same_bytes():
    shutil.copy(CASES / "coach-axle.yaml", "renamed.yaml")
    text = record("check", "coach-axle").read_text()
    assert record("check", "renamed.yaml").read_text() == text and str(ROOT) not in text


def test_a_record_that_was_only_saved_again_holds():
    data = json.loads(
        record("check", "coach-axle").read_text(),
        parse_float=lambda text: int(float(text)) if text.endswith(".0") else float(text),
    )
    Path("record.json").write_text(json.dumps(data, sort_keys=True), encoding="utf-16")
    assert cli("verify", "record.json").code == 0


EDITS = {
    "verdict": lambda data: data.update(verdict="pass"),
    "a check": lambda data: data["results"][0]["checks"][2].update(value=80.0),
    "a value": lambda data: data["results"][0]["values"]["P1"].update(data=1.0),
    "an input": lambda data: data["inputs"]["wheelset"].update(journal_mass="12 t"),
    "a broken input": lambda data: data["inputs"]["wheelset"].pop("mass"),
    "a check removed": lambda data: data["results"][0]["checks"].pop(2),
    "a notice removed": lambda data: data["results"][0]["notices"].pop(),
}


@pytest.mark.parametrize("edit", EDITS)
def test_an_alteration_is_found_even_under_a_fresh_digest(edit):
    data = json.loads(record("check", "coach-axle", "--set", "wheelset.journal_mass=15 t").read_text())
    EDITS[edit](data)
    write("record.json", json.dumps({**data, "digest": digest_of(data)}))
    result = cli("verify", "record.json", "--format", "json")
    assert (result.code, result.json["status"]) == (1, "altered")


def test_an_edit_that_changes_no_number_is_found_by_the_digest():
    write("record.json", record("check", "coach-axle").read_text().replace("Regional coach", "Express coach"))
    assert "altered" in cli("verify", "record.json").out


def test_a_changed_standard_is_told_from_an_alteration():
    body = "extends: en-13103\nvalues: {sigma_max: {formula: %s * inherited}}"
    own_standard(body % 0.9)
    record("check", "coach-axle", "-s", "own.yaml", name="old.json")
    assert cli("verify", "old.json").code == 0
    own_standard(body % 0.8)
    result = cli("verify", "old.json")
    assert result.code == 3 and "different standard" in result.out and "own.yaml" in result.out
    difference = cli("diff", "old.json", record("check", "coach-axle", "-s", "own.yaml")).words
    assert "sigma_max: 0.9 · sigma_max_base → 0.8 · sigma_max_base" in difference
    assert "surface_stress[section=3]: pass → fail" in difference and "Inputs that changed" not in difference
    Path("own.yaml").unlink()
    assert "-s" in cli("verify", "old.json").err


@pytest.mark.parametrize(
    "text",
    [
        "",
        "[]",
        '{"format": 1, "results": []}',
        '{"format": 1, "results": [1], "inputs": {}, "verdict": "pass"}',
        "[" * 100_000,
        '{"results": NaN}',
    ],
)
def test_what_is_no_record_is_an_error(text):
    assert cli("verify", write("record.json", text)).code == 2


def test_diff_names_inputs_values_and_flips():
    changed = edited("coach-axle", "12000 kg", "15 t")
    for first in ("coach-axle", record("check", "coach-axle")):
        result = cli("diff", first, changed, "--format", "json")
        assert result.code == 1
        assert [(each["name"], each["before"], each["after"]) for each in result.json["inputs"]] == [
            ("wheelset.journal_mass", "12000 kg", "15 t")
        ]
        followed = {each["name"] for each in result.json["values"]}
        assert "P1" in followed and "K[section=1]" not in followed
        assert [each["name"] for each in result.json["verdicts"]] == [
            "verdict",
            "verdict",
            *(f"surface_stress[section={each}]" for each in ("3", "left wheel", "right wheel")),
        ]


def test_another_unit_is_no_difference():
    result = cli("diff", "coach-axle", edited("coach-axle", "12000 kg", "12 t"))
    assert (result.code, result.out) == (0, "No differences.\n")


def test_a_record_is_ascii_and_check_writes_it_to_a_file():
    result = cli("check", "coach-axle", "--set", "title=Vůz č. 3", "-o", "record.json")
    assert result.code == 0 and "PASS" in result.out and Path("record.json").read_bytes().isascii()
    assert (
        Path("record.json").read_text() == cli("check", "coach-axle", "--set", "title=Vůz č. 3", "--format", "json").out
    )
    assert cli("check", "coach-axle", "-o", "record.pdf").code == 2


ROD = """
    inputs: {x: {title: Load, from: %s}}
    checks: {small: {require: %s}}
    translations: {cs: {x: %s}}
"""


@pytest.mark.parametrize(
    ("parts", "code", "words"),
    [
        (("a", "x <= 2", "Zatížení"), 0, "Only the wording or the comments"),
        (("a", "x * 1 <= 2", "Síla"), 3, "same results. - own: These formulas have changed: checks.small"),
        (("a", "x <= 3", "Síla"), 3, "small limit: the record has 2.0, but the new calculation gives 3.0"),
        (("b", "x <= 2", "Síla"), 3, "These formulas have changed: x"),
    ],
)
def test_only_a_change_that_can_alter_a_result_makes_a_standard_different(parts, code, words):
    own_standard(ROD % ("a", "x <= 2", "Síla"))
    write("other.yaml", "format: 1\nid: other\ninputs: {a: {from: a}, b: {from: b}}")
    record("check", write("case.yaml", "standards: [own]\na: 1\nb: 1.5"))
    own_standard(ROD % parts)
    result = cli("verify", "record.json")
    assert result.code == code and words in result.words


@pytest.mark.parametrize("is_sealed_again", [False, True])
def test_a_forged_verdict_is_altered_whatever_became_of_the_standard(is_sealed_again):
    own_standard(ROD % ("a", "x <= 2", "Síla"))
    data = json.loads(record("check", write("case.yaml", "standards: [own]\na: 3")).read_text())
    data["verdict"] = data["results"][0]["verdict"] = "pass"
    write("record.json", json.dumps({**data, "digest": digest_of(data)} if is_sealed_again else data))
    own_standard(ROD % ("a", "x <= 2.5", "Síla"))
    assert cli("verify", "record.json").code == 1


def test_a_record_says_which_standards_it_covers_and_which_of_its_case_it_lacks():
    result = cli("verify", record("check", "coach-axle", "-s", "bg-wagon-axle"))
    assert (
        "under bg-wagon-axle." in result.words
        and "names the standard en-13103, but the record has no result" in result.words
    )
