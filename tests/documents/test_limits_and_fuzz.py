import contextlib
import random
import resource
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import railcalc
from support import CASES, ROOT, case, cli, own_result, own_standard, standard, stations, write

LAUGHS = "a0: &a0 [x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 8)}]\n" for n in range(1, 15)
)
LABELS = f"[{', '.join(f'x{n}' for n in range(2000))}]"


def _zip_bomb():
    with zipfile.ZipFile("table.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * 120_000_000)
    return ["batch", "coach-axle", "table.xlsx"]


def _modules():
    for number in range(40):
        write(f"m{number}.yaml", f"format: 1\nuses: [m{number + 1}]")
    return _own("uses: [m0]")


def _own(body):
    return ["check", write("case.yaml", "standards: [own]"), "-s", own_standard(body)]


def _case(text):
    return ["check", write("case.yaml", text)]


PAST_LIMITS = {
    "file size": lambda: _case("# " + "x" * 6_000_000),
    "nesting": lambda: _case("a: " + "[" * 100_000),
    "nesting through aliases": lambda: _case(
        "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 900))
    ),
    "aliases": lambda: _case(LAUGHS),
    "formula length": lambda: _own(f"values: {{v: {{formula: {'1 + ' * 900}1}}}}"),
    "formula depth": lambda: _own(f"values: {{v: {{formula: '{'-' * 1500}1'}}}}"),
    "module depth": _modules,
    "axis length": lambda: _case(
        "standards: [en-13103]\naxle:\n  sections:\n" + "".join(f"  - {{name: {n}}}\n" for n in range(5001))
    ),
    "elements": lambda: _own(
        f"axes: {{a: {LABELS}, b: {LABELS}, c: {LABELS}}}\nchecks: {{k: {{require: 'count(over=(a, b, c)) > 0'}}}}"
    ),
    "sweep size": lambda: [
        "sweep",
        "coach-axle",
        "--vary",
        "axle.bore=0..9 mm:900000",
        "--vary",
        "brake.force=1..9 kN:90000000000",
    ],
    "workbook": _zip_bomb,
}


@pytest.mark.parametrize("name", PAST_LIMITS)
def test_past_a_limit_is_refused_under_a_memory_cap(name):
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))

    command = [sys.executable, "-m", "railcalc", *map(str, PAST_LIMITS[name]())]
    done = subprocess.run(command, capture_output=True, text=True, preexec_fn=cap)
    assert done.returncode == 2 and any(
        words in done.stderr for words in ("limit", "longer than", "more than", "maximum nesting")
    ), done.stderr[-500:]
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize("suffix", ["html", "xlsx"])
def test_a_chain_of_two_thousand_values_overflows_no_stack(suffix):
    chain = "".join(f"\n  v{n}: {{formula: v{n - 1} + 1 if x > 0 else 0}}" for n in range(1, 2000))
    result = own_result(
        f"inputs: {{x: {{from: x}}}}\nchecks: {{c: {{require: v1999 <= 2000}}}}\nvalues:\n  v0: {{formula: x}}{chain}",
        {"x": 1},
    )
    assert (result.value("v1999"), len(list(result.trace().walk()))) == (2000, 2002)
    railcalc.write_report(railcalc.check(result.case, result.standard), f"report.{suffix}")
    assert railcalc.sweep(result.case, {"x": [1, 2]}, result.standard).verdict.tolist() == ["pass", "fail"]


def test_three_hundred_sections():
    result = railcalc.evaluate(
        standard("en-13104"), case("locomotive-axle", {"axle.sections": stations(range(10, 1810, 6))})
    )
    assert len(result.checks) == 1500


@pytest.mark.parametrize(
    "body", ["uses: [secret.txt]", "extends: secret.txt", "examples: [{case: secret.txt, verdict: pass}]"]
)
def test_a_standard_reads_only_modules_and_cases(body):
    write("secret.txt", "password: hunter2")
    result = cli("standards", "test", own_standard(body))
    assert result.code in (1, 2) and "password" not in result.words and "hunter2" not in result.words


PIECES = [
    *"[]{}:,-#&*!|>'\"%@` \n\t\\0159.e",
    "\x00",
    "é",
    "−",
    "null",
    "<<",
    "? ",
    ": ",
    "- ",
    "1e308",
    "x",
    "&a ",
    "*a",
    "\n  ",
]
WORDS = [
    "x",
    "y",
    "i",
    "t",
    "0",
    "1",
    "1e308",
    "0.5",
    '"a"',
    "true",
    "pi",
    'unit("1 m")',
    'unit("", 1)',
    "given(x)",
    *"()+-*/<>,.^",
    "**",
    "==",
    " if ",
    " else ",
    " and ",
    "not ",
    " in ",
    "over=i",
    "where=",
    "otherwise=",
    "into=i",
    'i="a"',
]
WORDS += [
    f"{name}("
    for name in (
        "sqrt",
        "max",
        "sum",
        "first",
        "pick",
        "join",
        "next",
        "cumsum",
        "slope",
        "count",
        "eigenvalues",
        "t",
        "t.y",
    )
]


def mutated(chance, text):
    for _ in range(chance.choice([1, 1, 2, 5])):
        start = chance.randrange(len(text))
        text = text[:start] + chance.choice(["", *PIECES]) + text[start + chance.choice([0, 1, 1, 4, 30]) :]
    return text


def survives(action):
    """Whether it got past the readers. Any error but a clear one fails the test."""
    with contextlib.suppress(railcalc.RailcalcError):
        action()
        return True
    return False


def exercised(assessment):
    railcalc.to_record(assessment)
    for result in assessment.results:
        for name in [*result.values, *{check.id for check in result.checks}][-3:]:
            assert all(isinstance(step.numbers, str) for step in result.trace(name).walk())


@pytest.mark.parametrize("seed", range(2))
def test_fuzzed_cases(seed):
    chance, text = random.Random(seed), (CASES / "coach-axle.yaml").read_text(encoding="utf-8")
    outcomes = set()
    for _ in range(60):
        Path("case.yaml").write_text(mutated(chance, text), encoding="utf-8")
        outcomes.add(survives(lambda: exercised(railcalc.check(railcalc.load_case("case.yaml"), standard("en-13103")))))
    assert outcomes == {True, False}


@pytest.mark.parametrize("seed", range(2))
def test_fuzzed_standards(seed):
    chance, text = random.Random(seed), (ROOT / "engine/authoring/starter.yaml").read_text()
    codes = set()
    for _ in range(150):
        Path("own.yaml").write_text(mutated(chance, text), encoding="utf-8")
        codes.add(cli("standards", "lint", "own.yaml").code)
    assert {0, 2} <= codes <= {0, 1, 2}


def _formula(chance, depth):
    if depth == 0:
        return chance.choice(WORDS[:12])
    a, b = _formula(chance, depth - 1), _formula(chance, depth - 1)
    forms = [f"({a} {sign} {b})" for sign in ("+", "*", "/", "**")] + [
        f"({a} if {b} > 0 else 0)",
        f"sqrt({a})",
        f"t({a})",
        f'pick({a}, i="a")',
    ]
    return chance.choice(
        forms
        + [f"{name}({a}, over=i)" for name in ("next", "cumsum", "sum")]
        + [f"{name}({a}, over=i, where={b} > 0)" for name in ("max", "first", "mean")]
        + [f"slope({a}, {b}, over=i)"]
    )


@pytest.mark.parametrize("seed", range(2))
def test_fuzzed_formulas(seed):
    chance, outcomes = random.Random(seed), set()
    head = (
        "axes: {i: {from: items, absent: optional}}\n"
        "inputs: {x: {from: x}, y: {from: items.*.y}}\n"
        "tables: {t: {keys: {x: {match: linear}}, columns: {y: number}, rows: [[0, 1], [2, 3]]}}\n"
    )
    for _ in range(250):
        formula = (
            _formula(chance, chance.randint(1, 3))
            if chance.random() < 0.7
            else "".join(chance.choices(WORDS, k=chance.randint(1, 9)))
        )
        data = {
            "x": chance.choice([0, 1, -2]),
            "items": [{"name": "a", "y": 0}, {"name": "b", "y": 3}][: chance.randint(0, 2)],
        }
        path = own_standard(f"{head}values: {{v: {{formula: '{formula}'}}}}\nchecks: {{c: {{require: v <= 1}}}}")
        outcomes.add(
            survives(lambda path=path, data=data: exercised(railcalc.check(railcalc.Case.from_dict(data), path)))
        )
    assert outcomes == {True, False}


def test_fuzzed_quantities():
    chance, loaded = (
        random.Random(0),
        railcalc.load_standard(own_standard("inputs: {x: {from: x, unit: mm}}\nchecks: {c: {require: x > 0}}")),
    )
    pieces = [*"0123456789.,eE-+−^()/*²⁻ \u00a0", "mm", "m", "кг", "999", "(1/2)", "in", "%", "٣"]
    texts = [
        chance.choice(["", "1", "2 m"]) + "".join(chance.choices(pieces, k=chance.randint(0, 7))) for _ in range(1200)
    ]
    assert {
        survives(lambda text=text: railcalc.check(railcalc.Case.from_dict({"x": text}), loaded)) for text in texts
    } == {True, False}
