import csv
import io
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import openpyxl
import pytest

import railcalc
from railcalc.engine.case.selectors import format_selector
from support import case, cli, errors, own_standard, standard, write


@pytest.mark.parametrize(
    ("path", "values", "between", "expected", "binding"),
    [
        ("axle.bore", {}, ("50 mm", "140 mm"), 87.53, "bore_stress[section=4]"),
        ("wheelset.journal_mass", {}, ("10000 kg", "20 t"), 14146, "surface_stress[section=3]"),
        (
            "wheelset.journal_mass",
            {"axle.bore": "0 mm", "wheelset.mass": "1185 kg"},
            ("10000 kg", "20 t"),
            15943,
            "surface_stress[section=3]",
        ),
    ],
)
@pytest.mark.quick
def test_solve_finds_the_coachs_limits_on_the_passing_side(path, values, between, expected, binding):
    base = case("coach-axle", values)
    solution = railcalc.solve(base, path, between, standard("en-13103"))
    assert solution.value == pytest.approx(expected, rel=6e-5)
    assert (solution.status, solution.binding) == ("found", f"en-13103:{binding}")
    for number, verdict in (
        (solution.value, "pass"),
        (solution.printed, "pass"),
        (solution.value * (1 + 1e-8), "fail"),
    ):
        assert (
            railcalc.check(base.with_values({path: f"{number} {solution.unit}"}), standard("en-13103")).verdict
            == verdict
        )


def test_solve_for_a_minimum_and_under_several_standards():
    arguments = ["solve", "coach-axle", "--format", "json"]
    smallest = cli(*arguments, "--min", "axle.sections.3.diameter", "--between", "0.1 m", "0.2 m").json
    assert smallest["unit"] == "m" and smallest["value"] <= float(smallest["printed"]) < 0.18
    both = cli(
        *arguments, "-s", "en-13103", "-s", "gost-33783", "--max", "axle.bore", "--between", "0 mm", "99 mm"
    ).json
    assert both["value"] == pytest.approx(65) and "half the smallest" in both["binding"]


@pytest.mark.parametrize(
    ("low", "high", "code", "words"),
    [
        ("0", "10", 0, "only in these ranges"),
        ("4.5", "5.5", 1, "No value of x in this range"),
        ("7", "9", 0, "Every value in this range passes"),
    ],
)
def test_solve_says_what_shape_the_range_has(low, high, code, words):
    own_standard("inputs: {x: {from: x}}\nchecks: {apart: {require: abs(x - 5) >= 1}}")
    result = cli("solve", write("case.yaml", "standards: [own]"), "--max", "x", "--between", low, high)
    assert result.code == code and words in result.words


@pytest.mark.quick
def test_solve_keeps_a_whole_number_whole_and_reports_a_broken_case():
    assert railcalc.solve(case("railbus"), "suspension.passengers", ("50", "200")).printed == "113"
    assert (
        errors(railcalc.solve, case("coach-axle", without=["brake.force"]), "axle.bore", ("0 mm", "9 mm"))[0].key
        == "brake.force"
    )
    assert "no input of en-13103" in str(errors(railcalc.solve, case("coach-axle"), "gost.k_h", ("0", "1"))[0])


SWEPT = [
    ("en-13103", "coach-axle"),
    ("en-13103", "coach-profile"),
    ("en-13104", "locomotive-axle"),
    ("gost-33783", "locomotive-axle"),
    ("gost-33783", "gost-tyre"),
    ("gost-33783", "gost-wheel"),
    ("gost-33783", "gost-fatigue-test"),
    ("bg-wagon-axle", "freight-wagon"),
    ("en-13906-1", "railbus"),
    ("en-13906-1", "railbus-spring"),
    ("spring-nest", "spring-nest"),
    ("vertical-suspension", "railbus"),
]


@pytest.mark.parametrize(("name", "case_name"), SWEPT)
def test_a_sweeps_row_equals_the_single_check(name, case_name):
    random, base, count = np.random.default_rng(7), case(case_name), 24
    whole = railcalc.evaluate(standard(name), base)
    inputs = {
        step.path: step
        for check in whole.checks
        for step in whole.step_of(check).walk()
        if step.kind == "input" and isinstance(step.value, float)
    }
    vary = {}
    for path, step in inputs.items():
        # Each variant moves a few inputs, some of them far enough to break a rule.
        factors = np.where(
            random.random(count) < 3 / len(inputs), random.choice([0, 0.5, 0.8, 0.95, 1.1, 1.5, 2], count), 1
        )
        vary[path] = (step.value * factors, step.unit)
    swept = railcalc.sweep(base, vary, standard(name), grid=False)
    assert len(set(swept.verdict)) > 1
    for row in range(count):
        try:
            single = railcalc.evaluate(
                standard(name),
                base.with_values({path: f"{float(values[row])!r} {unit}" for path, (values, unit) in vary.items()}),
            )
        except railcalc.RailcalcError:
            assert swept.verdict[row] == "error"
            continue
        assert swept.verdict[row] == single.verdict
        assert swept.utilisation[row] == pytest.approx(
            np.nan if single.utilisation is None else single.utilisation, rel=1e-12, nan_ok=True
        )
        tied = {
            format_selector(each.id, each.at)
            for each in single.checks
            if each.utilisation and each.utilisation == pytest.approx(single.utilisation, rel=1e-12)
        }
        assert swept.governing[row] in tied or not single.governing


@pytest.mark.quick
def test_a_long_sweep_equals_short_ones_across_its_blocks():
    vary = {"wheelset.journal_mass": "8 t..16 t:401", "axle.bore": "0 mm..140 mm:701"}
    long = railcalc.sweep(case("coach-axle"), vary, values=["sigma[section=3]"])
    short = railcalc.sweep(
        case("coach-axle"),
        {"wheelset.journal_mass": "8 t..16 t:5", "axle.bore": "0 mm..140 mm:8"},
        values=["sigma[section=3]"],
    )
    np.testing.assert_allclose(long.utilisation[::100, ::100], short.utilisation, rtol=1e-12)
    np.testing.assert_allclose(
        long.values["sigma[section=3]"][::100, ::100], short.values["sigma[section=3]"], rtol=1e-12
    )
    assert (long.governing[::100, ::100] == short.governing).all() and set(short.verdict.flat) == {
        "pass",
        "fail",
        "error",
    }


def test_sweep_to_csv_and_the_lightest_axle():
    arguments = ["sweep", "coach-profile", "--vary", "axle.bore=0 mm..100 mm:11", "--vary", "axle.material=EA1N,ea4t"]
    best = cli(*arguments, "--minimise", "m_axle", "-o", "out.csv", "--format", "json").json["best"]
    rows = list(csv.DictReader(io.StringIO(Path("out.csv").read_text())))
    assert len(rows) == 22 and rows[1]["axle.material"] == "EA4T"
    assert best["m_axle"] == min(float(row["m_axle [kg]"]) for row in rows if row["verdict"] == "pass")
    assert len(cli(*arguments, "--format", "json").json["rows"]) == 22
    assert cli("sweep", "coach-profile", "--vary", "axle.bore=110..120 mm:3", "--minimise", "m_axle").code == 1


@pytest.mark.parametrize(
    "extra", [[], ["--vary", "wheelset.journal_mass=8 t..18 t:9"], ["--vary", "axle.material=EA1N,EA4T"]]
)
def test_sweep_plots(extra):
    assert cli("sweep", "coach-axle", "--vary", "axle.bore=0 mm..140 mm:15", *extra, "-o", "plot.png").code == 0
    assert Path("plot.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("vary", "words"),
    [
        ("axle.bore=0..9:3", "has no unit"),
        ("axle.bore=0 mm..9 mm", "LOW..HIGH:COUNT"),
        ("axle.bor=0..9 mm:3", "axle.bore"),
        ("axle.material=a..b:2", "no range"),
        ("axle.bore=200..300 mm:3", "at least as large"),
    ],
)
def test_a_faulty_sweep_leaves_the_old_file(vary, words):
    write("out.csv", "old")
    result = cli("sweep", "coach-axle", "--vary", vary, "-o", "out.csv")
    assert result.code == 2 and words in result.err
    assert [path.name for path in Path().iterdir()] == ["out.csv"] and Path("out.csv").read_text() == "old"


def test_ctrl_c_leaves_no_partial_file_and_a_terminal_shows_progress():
    terminal, screen = os.openpty()
    command = [
        sys.executable,
        "-m",
        "railcalc",
        "sweep",
        "coach-axle",
        "--vary",
        "axle.bore=0..90 mm:5000000",
        "-o",
        "out.csv",
    ]
    with subprocess.Popen(
        command,
        stderr=screen,
        env={**os.environ, "TERM": "xterm"},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        shown = b""
        while b"Sweeping" not in shown or not any(path.stat().st_size for path in Path().iterdir()):
            assert process.poll() is None
            shown += os.read(terminal, 4096)
            time.sleep(0.01)
        process.send_signal(signal.SIGINT)
        assert process.wait() == 130
    assert list(Path().iterdir()) == []


TABLE = "name,wheelset.journal_mass [t],axle.material\n=1+1,12,EA1N\nheavy,15,ea1n\nbad,-1,EA1N\nsame,,EA4T\nshort,12\n"


@pytest.mark.quick
def test_batch_gives_each_row_its_own_verdict():
    result = cli("batch", "coach-axle", write("table.csv", TABLE), "-o", "out.csv")
    rows = list(csv.DictReader(io.StringIO(Path("out.csv").read_text())))
    assert result.code == 2 and [row["verdict"] for row in rows] == ["pass", "fail", "error", "pass", "error"]
    assert float(rows[0]["utilisation"]) == railcalc.check(case("coach-axle")).results[0].utilisation
    assert "table.csv:4" in rows[2]["message"] and "as in the case" in rows[3]["message"]
    assert rows[0]["name"] == "'=1+1"


@pytest.mark.parametrize(("masses", "code"), [("12\n13", 0), ("12\n0,012", 3), ("15\n0,012", 1)])
def test_the_exit_code_is_the_worst_rows(masses, code):
    assert cli("batch", "coach-axle", write("table.csv", f"wheelset.journal_mass [t]\n{masses}\n")).code == code


def test_batch_reads_and_writes_workbooks_with_text_as_text():
    book = openpyxl.Workbook()
    for row in (
        ["Variants"],
        [],
        ["name", "wheelset.journal_mass [t]", "brake.friction"],
        ["=A1", 12.5, 0.35],
        ["b", "=2*6", 0.35],
    ):
        book.active.append(row)
    book.active["A4"].data_type = "s"
    book.save("table.xlsx")
    assert cli("batch", "coach-axle", "table.xlsx", "-o", "out.xlsx").code == 2
    _, first, second = openpyxl.load_workbook("out.xlsx").active.iter_rows()
    assert (first[0].value, first[0].data_type, first[3].value) == ("=A1", "s", "pass")
    assert "no stored result" in second[6].value


def test_batch_refuses_a_misspelt_header_and_never_overwrites_its_table():
    assert (
        "wheelset.journal_mass" in cli("batch", "coach-axle", write("table.csv", "wheelset.jurnal_mass [t]\n12\n")).err
    )
    assert cli("batch", "coach-axle", write("table.csv", TABLE), "-o", "table.csv").code == 2
    assert Path("table.csv").read_text() == TABLE


@pytest.mark.quick
def test_solve_names_what_binds_when_the_limit_itself_is_varied():
    printed = cli("solve", "coach-profile", "--min", "axle.deflection_limits.deflection", "--between", "1 mm", "3 mm")
    assert "Below this value: A check of EN 13103 fails (Deflection" in printed.words


@pytest.mark.parametrize(("goal", "words"), [("--max", "Values below 2 kN"), ("--min", "Values above 8 kN")])
def test_solve_names_the_failing_values_on_the_other_side(goal, words):
    path = own_standard("""
        inputs: {F: {from: F, unit: kN}}
        checks: {seated: {require: F >= unit("2 kN")}, strong: {require: F <= unit("8 kN")}}
    """)
    write("case.yaml", "F: 5 kN")
    result = cli("solve", "case.yaml", "-s", path, goal, "F", "--between", "1 kN", "10 kN")
    check = "seated" if goal == "--max" else "strong"
    assert f"{words} do not pass either: A check of own fails ({check})." in result.words
    assert "do not pass" not in cli("solve", "case.yaml", "-s", path, "--max", "F", "--between", "3 kN", "9 kN").words


def test_each_inconclusive_row_of_a_sweep_gives_its_own_reason():
    path = own_standard("""
        inputs: {x: {from: x, usual: 0..50}}
        tables: {factor: {keys: {x: {match: band}}, columns: {k: number}, rows: [[..20, 99], [30.., 99]]}}
        values:
          limit:
            cases: [{when: x < 2, outside: Too small}, {when: x > 90, outside: Too large}, {otherwise: factor(x)}]
        validity: {unlucky: {require: x != 13, message: It must not be 13}}
        checks: {small: {require: x <= limit}}
    """)
    swept = railcalc.sweep(railcalc.Case.from_dict({"x": 5}), {"x": [1, 5, 13, 25, 60, 95] * 12}, path)
    unusual = "x is outside its usual range"
    expected = ["Too small", "", "It must not be 13", "The table factor has no entry for this x", unusual]
    assert list(swept.reason) == [*expected, f"{unusual}. Too large"] * 12
    rows = cli("sweep", "coach-axle", "--vary", "axle.sections.4.radius=60 mm, 75 mm").out.splitlines()
    assert ["must be at least 75 mm" in row for row in rows] == [False, True, False] and ",reason," in rows[0]
