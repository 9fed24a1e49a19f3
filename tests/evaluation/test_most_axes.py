"""A standard with as many axes as the limit allows. Some functions of numpy stop at 32 dimensions."""

import json
import re

import railcalc
from railcalc.engine import limits
from railcalc.engine.expressions.functions import AXIS_FUNCTIONS, FUNCTIONS
from support import cli, errors, own_standard, write
from support.everywhere import assert_sweep_agrees, assert_workbook_follows, documents_of
from support.revolved import STANDARD, corners, load, model

BODY = """
    axes:
      side: [left, right]%s
      item: {from: items}
      row: [a, b]
      column: [a, b]
      mode: 1..2
      year: 1..n
      point: {steps: 4, between: [0, L], value: s, unit: mm}
      spot: {order_by: place, show_numbers: true, join: [{each: [item], where: p > x}, {each: [side]}]}
    inputs:
      x: {from: x, usual: 0.1..9}
      n: {from: n, type: integer, default: 3}
      L: {from: L, unit: mm, default: {formula: x * unit("1 m")}}
      T: {from: T, unit: °C}
      grade: {from: grade, choices: [A, B]}
      p: {from: items.*.p, usual_ratio: {to: x, range: 0.01..50}}
    tables:
      t:
        keys: {g: text, k: {match: band}, l: {match: log}}
        columns: {f: number}
        grid: [[g, k, 0.1, 10], [A, up to 2, 1, 2], [A, over 2, 3, 4]]
      stairs: {keys: {k: {match: up}}, columns: {f: number}, rows: [[0, 1], [2, 2], [20, unlimited]]}
    functions: {twice: {arguments: [a], formula: 2 * a}}
    values:
      lean: {cases: [{when: side == "left", formula: x}, {when: x > 8, outside: Too large}, {otherwise: twice(x)}]}
      plain:
        formula: >-
          abs(p) + min(p, lean, stairs(p)) + max(p, x) + sign(p - lean) + sqrt(p) + cbrt(p) + floor(p) + ceil(p)
          + round(p) + kelvin(T) / unit("K") + exp(-p) + ln(p) + log10(p) + sin(p) + cos(p) + tan(lean) + p**2
          + (asin(1 / p) + acos(1 / p) + atan(p) + atan2(p, lean)) / unit("rad") + normal_cdf(p - lean)
          + normal_quantile(1 / (1 + p)) + t(grade, p, x)
        above: 0
      folded:
        formula: >-
          sum(plain, over=(item, side)) + mean(p, over=item, where=p > x, otherwise=0) + max(plain, over=item)
          + min(plain, over=item) + count(over=item, where=p > lean) + first(plain, over=item, by=-p)
          + slope(plain, p, over=item) + intercept(plain, p, over=item)
          + (1 if any(p > lean, over=item) and not all(p in (2, 3), over=item) or given(n) else 0)
      ordered:
        formula: >-
          cumsum(plain, over=item, by=p) + previous(p * lean, over=item, by=p, otherwise=0)
          + next(p, over=item, otherwise=x) + pick(plain, side="right")
      area: {formula: "integral(s * lean, s, over=point) + max(running_integral(s, s, over=point), over=point)"}
      place: {formula: "join(p, lean, over=spot)"}
      z: {root: {of: z**3 + z == p * lean, between: [0, 9]}}
      grown: {recurrence: {over: year, first: z, next: grown + x}}
      chained: {recurrence: {over: item, by: p, first: lean, next: chained + p}}
      M: {formula: 1 if row == column else 0}
      K: {formula: 2 * lean if row == column else -x}
      omega: {formula: "eigenvalues(K, M, over=(row, column), into=mode)"}
      shape: {formula: "eigenvectors(K, M, over=(row, column), into=mode)"}
      spare: {formula: x + 1}
      rising: {formula: x * lean}
      zero: {value: 0}
    scope: {known: {require: x < 100, message: Unknown}}
    rules: {positive: {require: p > 0, message: Too small. Raise it.}}
    validity: {warm: {require: T > unit("0 °C"), message: Cold}}
    contradictions: {apart: {require: p != 7, message: Seven}}
    doubts: {large: {require: p < 4, message: Large, keys: [items.*.p]}}
    advice: {small: {require: lean < 2, message: Lean}}
    assumptions: {years: {when: not given(n), message: Three years, keys: [n]}}
    checks:
      total: {require: ordered + folded + chained + spare <= 1e4}
      placed: {when: place > 1, require: place <= 6}
      growth: {require: 'grown + omega + pick(shape, row="a") <= 40'}
      spread: {require: area <= unit("40 m^2")}
    result_tables: {spots: {columns: [place], worst_of: spot}}
    figures:
      course: {panels: side, layers: [{kind: curve, x: x, y: rising, from: zero, until: spare}]}
      years: {governing: [item], layers: [{kind: line, x: year, y: grown}]}
      shares: {layers: [{kind: utilisation, x: place}, {kind: marks, x: place}]}
"""
CASE = railcalc.Case.from_dict(
    {
        "x": 1.5,
        "T": "20 °C",
        "grade": "A",
        "items": [{"name": "i", "p": 3}, {"name": "j", "p": 1.25}, {"name": "k", "p": 4.5}],
        "confirm": {"items.k.p": "It was measured twice"},
        "override": {"spare": {"value": 3, "reason": "It was measured twice"}},
    }
)


def idle_axes(count, indent):
    return "".join(f"\n{' ' * indent}idle{number}: [one]" for number in range(count))


def with_axes(count, name="own"):
    return own_standard(BODY % idle_axes(count - 8, 6), name)


def numbers_of(result):
    return {name: value.data for name, value in result.values.items()}


def test_every_construct_gives_the_same_numbers_and_traces_with_the_most_axes():
    assert [name for name in (*FUNCTIONS, *AXIS_FUNCTIONS) if name.isidentifier() and f"{name}(" not in BODY] == []
    few, most = (railcalc.evaluate(with_axes(count), CASE) for count in (8, limits.AXES))
    assert len(most.standard.axes) == 56 and most.verdict == "pass"
    assert numbers_of(most) == numbers_of(few)
    for name, value in most.values.items():
        at = {axis: labels[-1] for axis, labels in zip(value.axes, value.labels, strict=True)}
        traces = ([(step.name, step.value) for step in each.trace(name, **at).walk()] for each in (few, most))
        assert next(traces) == next(traces)
    assert "56" in errors(railcalc.load_standard, with_axes(limits.AXES + 1))[0].message


def test_the_studies_run_with_the_most_axes():
    path = with_axes(limits.AXES)
    assert assert_sweep_agrees(path, CASE, "x", ["1", "1.5", "3.5", "8.5"]) == ["pass", "pass", "fail", "fail"]
    assert assert_sweep_agrees(path, CASE, "items.j.p", ["1.25", "2", "7", "-1"]) == ["pass", "pass", "fail", "error"]
    design = write("case.json", json.dumps(CASE.to_dict()))
    for command in (["compare"], ["explain", "--full"], ["solve", "--max", "x", "--between", "1", "4"]):
        assert cli(command[0], design, "-s", path, *command[1:]).code == 0, command
    overlay = own_standard("extends: own\nvalues: {lean: {formula: 10 * inherited}}", "house")
    assert railcalc.evaluate(overlay, CASE).verdict == "fail"


def test_the_record_the_reports_and_the_workbook_hold_with_the_most_axes():
    path = with_axes(limits.AXES)
    assert all("It was measured twice" in text for text in documents_of(path, CASE))
    assert_workbook_follows(path, CASE, live=[{"T": 30}], stale=[{"x": 1.4}])


def test_a_model_runs_with_the_most_axes():
    text = STANDARD.read_text(encoding="utf-8").replace("uses: [./elastic-body-examples]", "")
    path = write("body.yaml", re.sub("(?m)^axes:", "axes:" + idle_axes(limits.AXES - 4, 2), text))
    bar = model(
        corners([(0, 0), (0, 20), (100, 20), (100, 0)], held=[0]), [load(100, 0, 0, 1)], 19, 21, tolerance="1 GPa"
    )
    assert numbers_of(railcalc.evaluate(path, bar)) == numbers_of(railcalc.evaluate(STANDARD, bar))
    assert assert_sweep_agrees(path, bar, "loads.1.force", ["1 kN", "2 kN"]) == ["pass", "pass"]
