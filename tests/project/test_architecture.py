import ast
import graphlib
import random
import re
import subprocess
import sys

import numpy as np
import pytest
from jsonschema import Draft202012Validator

import railcalc
from railcalc.engine.documents.diagnostics import Faults
from railcalc.engine.documents.nodes import to_plain
from railcalc.engine.documents.structured.parser import read_document
from railcalc.engine.documents.structured.quick_validation import surely_conforms
from railcalc.engine.solvers import SOLVERS
from railcalc.engine.solvers.interface import Solver
from railcalc.engine.standard.model.schemas import STANDARD_SCHEMA
from support import ROOT, cli, errors, own_standard
from support.workbooks import edit, recalculated, verdict_of

ENGINE = ROOT / "engine"
LAYERS = re.findall(r"(?m)^\| `(\w+)/` \|", (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8"))


def imports(path):
    """The engine's files that this one imports, late and for types alone too."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            module = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for alias in node.names:
                files = (module / f"{alias.name}.py", module.with_suffix(".py"), module / "__init__.py")
                yield next(each for each in files if each.is_file())


@pytest.mark.quick
def test_the_engine_knows_nothing_of_railways():
    words = re.compile(r"\b(wheelset|wheels?|bogie|brake|journal|gost|axles?|13103|13104|13906)\b", re.IGNORECASE)
    for path in [*ENGINE.rglob("*.py"), ROOT / "cli.py"]:
        assert not words.search(path.read_text(encoding="utf-8")), path


@pytest.mark.quick
def test_imports_point_only_up_the_layers():
    assert set(LAYERS) == {path.parent.name for path in ENGINE.glob("*/__init__.py")}
    for rank, layer in enumerate(LAYERS):
        for path in (ENGINE / layer).rglob("*.py"):
            assert not {each.relative_to(ENGINE).parts[0] for each in imports(path)} & set(LAYERS[rank + 1 :]), path


@pytest.mark.quick
def test_no_files_import_each_other():
    graph = {path: set(imports(path)) for path in ENGINE.rglob("*.py")}
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(graph)


@pytest.mark.quick
def test_no_scripts_of_the_page_import_each_other():
    static, statement = ENGINE / "page" / "static", re.compile(r'\b(?:import|from)[ (]"(\.[^"]+)"')
    graph = {
        path: {(path.parent / name).resolve() for name in statement.findall(path.read_text(encoding="utf-8"))}
        for path in static.resolve().rglob("*.js")
    }
    # Every script but the first is imported, so the pattern has found the imports, and each of them exists.
    assert set().union(*graph.values()) == set(graph) - {static.resolve() / "main.js"}
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(graph)


def test_a_check_loads_only_what_it_needs():
    code = """if True:
        import sys, yaml
        parsed, parse = [], yaml.parse
        yaml.parse = lambda text, **options: parsed.append(text) or parse(text, **options)
        from railcalc.cli import main
        assert main(["check", "coach-axle"]) == 0
        slow = {"jsonschema", "networkx", "openpyxl", "matplotlib", "jinja2", "polib", "orjson"}
        print(sorted(slow & set(sys.modules)))
        print(sum("\\nexamples:" in text for text in parsed))
    """
    assert subprocess.check_output([sys.executable, "-c", code], text=True).splitlines()[-2:] == ["[]", "0"]


def places(node):
    for key in node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from places(node[key])


@pytest.mark.quick
def test_the_quick_look_at_a_schema_agrees_with_jsonschema():
    generator, validator = random.Random(3), Draft202012Validator(STANDARD_SCHEMA)
    answers = set()
    for path in sorted((ROOT / "standards").glob("*/**/*.yaml")):
        sound = read_document(path, Faults())
        assert surely_conforms(sound, STANDARD_SCHEMA), path
        for _ in range(3):
            document = to_plain(sound)
            parent, key = generator.choice(list(places(document)))
            value = parent.pop(key)
            if isinstance(parent, dict) and generator.random() < 0.8:
                parent[generator.choice([key, key, "9 lives"])] = generator.choice([value, None, [], {}, "x y", [{}]])
            answers.add(answer := surely_conforms(document, STANDARD_SCHEMA))
            assert answer == validator.is_valid(document), (path, key)
    assert answers == {True, False}


MEDIAN = Solver(
    "x, over=axis",
    "The middle element",
    arguments=1,
    over=1,
    dimension=lambda dimensions: dimensions[0],
    solve=lambda arrays, _: np.median(arrays[0], axis=-1),
)
GAUGES = """
    axes: {gauge: {from: gauges}}
    inputs: {t: {from: gauges.*.thickness, unit: mm}}
    values: {middle: {formula: "%s", unit: mm}}
    checks: {thin: {require: middle <= unit("5 mm")}}
"""


def test_a_new_numerical_step_needs_nothing_but_its_description(monkeypatch):
    monkeypatch.setitem(SOLVERS, "median", MEDIAN)
    gauges = [{"name": name, "thickness": f"{size} mm"} for name, size in zip("abc", (9, 2, 4), strict=True)]
    case, path = railcalc.Case.from_dict({"gauges": gauges}), own_standard(GAUGES % "median(t, over=gauge)")
    result = railcalc.evaluate(path, case)
    assert (result.value("middle"), [step.value for step in result.trace("middle").children]) == (4, [9, 2, 4])
    assert list(railcalc.sweep(case, {"gauges.c.thickness": ["3 mm", "6 mm"]}, path).verdict) == ["pass", "fail"]
    railcalc.write_report(railcalc.check(case, path), "issued.xlsx")
    edit({"gauges.c.thickness": 6}, "stale.xlsx")
    assert [verdict_of(book) for book in recalculated("issued.xlsx", "stale.xlsx")] == ["pass", "inconclusive"]
    assert (
        "median(x, over=axis)"
        in errors(railcalc.load_standard, own_standard(GAUGES % "median(t, t, over=gauge)"))[0].mend
    )
    assert "dimension mismatch" in cli("standards", "lint", own_standard(GAUGES % "median(t * t, over=gauge)")).out


@pytest.mark.quick
def test_no_test_module_imports_another():
    for path in (ROOT / "tests").rglob("*.py"):
        imported = re.findall(r"(?m)^\s*(?:from|import) [\w., ]+", path.read_text(encoding="utf-8"))
        assert [line for line in imported if re.search(r"\btest_", line)] == [], path
