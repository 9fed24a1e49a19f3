import json
import re
from pathlib import Path

import jsonschema
import pytest
import yaml

from support import CASES, IDS, ROOT, cli, own_standard, write

ROD = "rod: {force: 40 kN, diameter: 20 mm, steel: S235}"


def test_a_new_standard_works_at_once_and_overwrites_nothing():
    assert cli("standards", "new", "tie-rod").code == 0
    assert [cli("standards", tool, "tie-rod").code for tool in ("lint", "test", "show", "graph")] == [0] * 4
    assert cli("check", write("rod.yaml", f"standards: [tie-rod]\n{ROD}")).code == 0
    write("tie-rod.yaml", "mine")
    assert cli("standards", "new", "tie-rod").code == cli("standards", "new", "en-13103").code == 2
    assert Path("tie-rod.yaml").read_text() == "mine"


def test_lint_names_each_kind_of_fault_with_its_line():
    body = """
        inputs:
          x: {from: x}
          idle: {from: idle}
        tables:
          t:
            source: {ref: nowhere, basis: printed}
            keys: {x: {match: band}}
            columns: {y: number}
            rows:
              - [0..1, 1]
              - [2..3, 2]
        values:
          y: {formula: t(x)}
        checks:
          never: {when: x > 2, require: y <= 2, source: {basis: derived}}
        examples:
          - {case: {x: 0.5}, expect: {y: 1.1}}
    """
    result = cli("standards", "lint", own_standard(body), "--format", "json")
    found = [(each["location"]["line"], each["code"]) for each in result.json]
    assert result.code == 1
    assert found == [
        (5, "unused"),
        (7, "no-source"),
        (13, "table-gap"),
        (15, "no-source"),
        (17, "unreached"),
        (19, "example"),
    ]
    broken = cli("standards", "lint", own_standard(body.replace("t(x)", 't(x) + unit("1 m")')))
    assert broken.code == 2 and "own.yaml:15: error: y: dimension mismatch" in broken.out


def test_lint_warns_of_a_margin_and_an_idle_translation():
    body = "inputs: {x: {from: x}}\nchecks: {c: {require: x - 1 >= 0}}\ntranslations: {cs: {xx: X}}"
    assert {"margin", "unused"} <= {
        each["code"] for each in cli("standards", "lint", own_standard(body), "--format", "json").json
    }


def test_an_example_is_held_to_its_digits_and_must_expect_something():
    body = "values: {v: {value: 1.26 m}}\nresults: [v]\nexamples: [{case: {}%s}]"
    expectations = {
        ", expect: {v: 1.3 m}": 0,
        ", expect: {v: 1.30 m}": 1,
        ", expect: {v: 1260 mm}": 0,
        ", tolerance: 5 %, expect: {v: 1.30 m}": 0,
        "": 1,
    }
    assert {text: cli("standards", "test", own_standard(body % text)).code for text in expectations} == expectations
    assert cli("standards", "test", own_standard("title: none")).code == 3


def test_graphs():
    assert "n_P1 --> n_M_x" in cli("standards", "graph", "en-13103").out
    dot = cli("standards", "graph", "en-13103", "P1", "--format", "dot").out
    assert '"m1" -> "P1";' in dot and "sigma" not in dot


def test_the_schemas_accept_the_shipped_files_as_an_editor_reads_them():
    for kind, paths in (("case", CASES.glob("*.yaml")), ("standard", (ROOT / "standards").glob("*/**/*.yaml"))):
        schema = json.loads(cli("standards", "schema", kind).out)
        jsonschema.Draft202012Validator.check_schema(schema)
        validator = jsonschema.Draft202012Validator(schema)
        for path in paths:
            validator.validate(json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8")))))
        assert not validator.is_valid({"format": 1, "nonsense": 1})


def test_own_standards_are_found_by_path_beside_the_case_and_on_the_search_path(monkeypatch):
    cli("standards", "new", "tie-rod", "-o", "rules.yaml")
    Path("library").mkdir()
    Path("rules.yaml").rename("library/rules.yaml")
    assert cli("check", write("work/rod.yaml", ROD), "-s", "library/rules.yaml").code == 0
    assert cli("check", write("library/rod.yaml", f"standards: [tie-rod]\n{ROD}")).code == 0
    assert "unknown standard" in cli("check", "work/rod.yaml", "-s", "tie-rod").err
    monkeypatch.setenv("RAILCALC_PATH", str(Path("library").absolute()))
    assert [result["standard"] for result in cli("compare", "work/rod.yaml", "--format", "json").json["results"]] == [
        "tie-rod"
    ]
    assert "tie-rod" in cli("standards", "list").out


def test_a_shipped_id_is_never_shadowed_silently():
    own_standard("checks: {always: {require: 1 < 2}}", "en-13103")
    by_id = cli("check", "coach-axle", "--set", "wheelset.journal_mass=20 t")
    assert by_id.code == 1 and "was not used" in by_id.err
    by_path = cli("check", "coach-axle", "-s", "en-13103.yaml", "--format", "json")
    assert "not the shipped en-13103" in by_path.err and by_path.json["results"][0]["notices"][0]["kind"] == "warning"


@pytest.mark.parametrize("name", IDS)
def test_a_new_case_is_yaml_that_names_what_is_left_to_fill(name):
    assert cli("new", name, "-o", "case.yaml").code == 0
    assert max(map(len, re.findall(r" *#.*", Path("case.yaml").read_text(encoding="utf-8")))) <= 120
    result = cli("check", "case.yaml")
    assert result.code == 2 and "no value" in result.err and "unknown key" not in result.err
    assert cli("new", name, "-o", "case.yaml").code == 2


def test_a_new_case_passes_once_filled_in():
    text = cli("new", "en-13906-1").out
    above_density = " ".join(text.partition("# density:")[0].rpartition(":\n")[2].replace("##", " ").split())
    assert "Density" in above_density and "Enter a value in kg/dm^3 that is greater than 0 kg/dm^3." in above_density
    assert "The default is 7.85 kg/dm^3." in above_density
    values = {
        "forming": "hot",
        "ends": "ground",
        "wire_diameter": "35 mm",
        "mean_diameter": "215 mm",
        "active_coils": 7,
        "name": "empty",
        "force": "15145 N",
        "installed_length": "433 mm",
        "seating": "fixed_pinned",
        "cycles": "2e6",
        "lateral_deflection": "0 mm",
        "dynamic_factor": 0.18,
    }
    filled = re.sub(r"(?m)^([ -]+)(\w+):$", lambda match: f"{match[0]} {values.get(match[2], '')}", text)
    assert cli("check", write("case.yaml", filled)).code == 0
