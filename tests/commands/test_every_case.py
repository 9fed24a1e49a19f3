"""Every shipped case goes through every command and format, and each of its values can be explained."""

import csv
import io
import re

import pytest

import railcalc
from railcalc.engine.standard.model.dependencies import mentions
from support import CASES, case, cli, write
from support.reports import text_of

NAMES = sorted(path.stem for path in CASES.glob("*.yaml"))
CODES = {"pass": 0, "fail": 1, "inconclusive": 3}


@pytest.fixture(scope="module", params=NAMES)
def name(request):
    """Of the module's scope, so that pytest runs the tests of one case one after another."""
    return request.param


@pytest.fixture(scope="module")
def assessment(name):
    return railcalc.check(case(name))


def a_quantity(assessment):
    """The path, number and unit of an input that a result rests on. Not one whose every value needs a model run."""
    result = assessment.results[0]
    in_models = result.standard.graph.with_needs(mentions(*result.evaluator.runs))
    steps = (step for name in result.values for step in result.trace(name).walk())
    numbers = (each for each in steps if each.kind == "input" and isinstance(each.value, float) and each.value)
    step = next(each for each in numbers if each.name not in in_models)
    return step.path, step.value, step.unit


def test_every_command(name, assessment, coarse_scan):
    verdict, (path, number, unit) = assessment.verdict, a_quantity(assessment)
    low, high = (f"{end} {unit}" for end in sorted((number, number * 1.01)))
    write("rows.csv", f"name,{path} [{unit or '-'}]\nas given,{number}\n")
    assert cli("check", name, "-o", "record.json").code == CODES[verdict]
    for form in ("text", "json"):
        runs = {
            "compare": cli("compare", name, "--format", form),
            "explain": cli("explain", name, "--format", form),
            "solve": cli("solve", name, "--max", path, "--between", low, high, "--format", form),
            "batch": cli("batch", name, "rows.csv", "--format", form),
            "verify": cli("verify", "record.json", "--format", form),
            "diff": cli("diff", "record.json", name, "--format", form),
        }
        assert [command for command, run in runs.items() if run.code == 2] == []
        assert [runs[each].code for each in ("explain", "batch", "verify", "diff")] == [CODES[verdict]] * 2 + [0, 0]
        assert verdict in runs["compare"].out.lower() and path in runs["solve"].words
    vary = ["--vary", f"{path}={number} {unit}; {high}"]
    assert next(csv.DictReader(io.StringIO(cli("sweep", name, *vary).out)))["verdict"] == verdict
    for suffix in ("xlsx", "svg"):
        assert cli("sweep", name, *vary, "-o", f"sweep.{suffix}").code == 0 and verdict in text_of(f"sweep.{suffix}")


@pytest.mark.parametrize(("suffix", "language"), [("pdf", "en"), ("html", "cs"), ("xlsx", "en")])
def test_every_report(assessment, suffix, language):
    railcalc.write_report(assessment, f"report.{suffix}", language)
    text = re.sub(r"[\s\u200b]", "", text_of(f"report.{suffix}"))
    digest = railcalc.to_record(assessment)["digest"].partition(":")[2][:16]
    for words in (assessment.case.title, a_quantity(assessment)[0].rpartition(".")[0].split(".")[0], digest):
        assert words.replace(" ", "") in text


def test_every_value_is_explained_or_refused_in_words(assessment):
    for result in assessment.results:
        explained = set()
        for value in (*result.standard.definitions, *(check.id for check in result.checks)):
            try:
                steps = list(result.trace(value).within(2))
            except railcalc.RailcalcError as error:
                assert "no value in this case" in str(error)
                continue
            assert all(step.kind != "formula" or step.formula for step in steps)
            explained.add(value)
        assert explained >= set(result.values)


def test_a_value_whose_branch_cannot_be_chosen_is_explained():
    result = cli("explain", "railbus-spring", "k_susp")
    assert result.code == 0 and "no value" in result.out and "vehicle.max_speed is not given" in result.words
