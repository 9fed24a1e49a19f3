"""On random small standards, the single result, the sweep, the trace and the recalculated workbook agree."""

import math
from pathlib import Path

import numpy as np
import pytest
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

import railcalc
from railcalc.engine.expressions.arrays import Vocabulary
from railcalc.engine.expressions.functions import FUNCTIONS, OPERATORS
from railcalc.engine.expressions.tree import Literal
from support import own_standard
from support.workbooks import assert_agrees, edit, recalculated, verdict_of

WORDS = Vocabulary()
SEEDED = {"derandomize": True, "database": None, "deadline": None, "suppress_health_check": list(HealthCheck)}
# Tenths, so that sums meet their limits but for round-off.
NUMBERS = st.sampled_from([0, 0.1, 0.2, 0.3, 0.7, 1, 2, 3, -0.1, -1])
STANDARD = """
    axes:
      item: {from: items}
      side: [left, right]
      spot: {join: [{each: [item], where: p > 0}, {each: [side]}]}
    inputs:
      x: {from: x}
      y: {from: y}
      spare: {from: spare, default: {formula: x + 1}}
      absent: {from: absent}
      flag: {from: flag, type: boolean}
      grade: {from: grade, choices: [H7, h7, "10.9"]}
      p: {from: items.*.p}
    tables:
      band: {keys: {k: {match: band}}, columns: {f: number}, rows: [[-1..0.3, 2], [0.3..3, 5]]}
      line: {keys: {k: {match: linear}}, columns: {f: number}, rows: [[-1, 0], [0.3, 1], [3, 4]]}
      fit: {keys: {k: text}, columns: {f: number}, rows: [[H7, 1], [h7, 2], ["10.9", 3]]}
      grid:
        keys: {j: {match: linear}, k: {match: band}, l: {match: linear}}
        columns: {f: number}
        rows: [[-9, ..0.3, -9, 1], [-9, ..0.3, 9, 2], [9, ..0.3, -9, 4], [9, ..0.3, 9, 8],
               [-1, 0.3.., 0, 3], [-1, 0.3.., 3, 5], [3, 0.3.., 0, -1], [3, 0.3.., 3, 0]]
    functions:
      mixed: {arguments: [x, b], formula: x * b - y if b > x else x}
    values:
      w: {recurrence: {over: item, by: p, first: x, next: 0.3 * w + gain}}
      gain: {formula: u if w > 0.3 else p}
      z: {root: {of: z**3 + z == p, between: [-1, 1.1]}}
      u: {formula: '%s'}
      v: {cases: [{when: '%s', formula: '%s'}, {when: '%s', outside: No answer}, {otherwise: '%s'}]}
    validity: {in_range: {when: flag, require: '%s', message: Out of range}}
    checks:
      first: {when: '%s', require: 'v %s %s'}
      second: {require: 'u + x + y + p <= 20'}
"""


def filled(forms, *parts):
    return st.builds(lambda form, *texts: form.format(*texts), st.sampled_from(forms), *parts)


def numbers(depth, *names):
    leaves = st.sampled_from(["x", "y", "spare", "p", "fit(grade)", "0.1", "0.3", "2", "0", *names])
    if not depth:
        return leaves
    inner, test = numbers(depth - 1, *names), conditions(depth - 1, *names)
    forms = [
        *(f"({{0}} {sign} {{1}})" for sign in "++--*/"),
        *(f"{name}({{0}})" for name in ("abs", "sign", "floor", "ceil", "round", "band", "line", "-")),
        "max({0}, {1})",
        "({0})**2",
        "({0} if {2} else {1})",
        "({0} if {2} else {1})",
        "(absent if x > 50 else {0})",
        '({0} if side == "left" else {1})',
        'pick({0}, side="right")',
        "sum({0}, over=item)",
        "sum({0}, over=item, where={2})",
        "count(over=item, where={2})",
        "cumsum({0}, over=item)",
        "previous({0}, over=item, otherwise=y)",
        "cumsum({0}, over=item, by=-p)",
        "next({0}, over=item, by=p, otherwise=y)",
        "first({0}, over=item, by=p, where={2}, otherwise=y)",
        "integral({0}, p, over=item)",
        "running_integral({0}, p, over=item)",
        "grid({0}, {1}, y)",
        "mixed({0}, {1})",
        "min(({0} + (unlimited if {2} else 1)) * 2 / 3, 5)",
        "({0} / (unlimited if {2} else 2))",
        *(f"{name}({{0}}, over=item, where={{2}}, otherwise=y)" for name in ("max", "min", "mean", "first")),
        "max(join({0}, {1}, over=spot), over=spot)",
    ]
    return st.one_of(leaves, *[filled(forms, inner, inner, test)] * 3)


def conditions(depth, *names):
    sides = numbers(depth, *names)
    comparison = filled([f"{{0}} {sign} {{1}}" for sign in ("<", "<=", ">", ">=", "==", "!=")], sides, sides)
    leaves = st.sampled_from(["flag", "given(spare)", 'grade == "h7"', 'grade in ("H7", "10.9")', "x in (0.1, y)"])
    if not depth:
        return st.one_of(comparison, leaves)
    inner = conditions(depth - 1, *names)
    forms = ["({0} and {1})", "({0} or {1})", "(not {0})", "any({0}, over=item)", "all({0}, over=item, where={1})"]
    return st.one_of(comparison, filled(forms, inner, inner))


NUMBER, CONDITION = numbers(2, "u", "w", "z"), conditions(1, "u", "w")
SIGNS = st.sampled_from(["<", "<=", ">", ">="])
STANDARDS = st.tuples(numbers(2), CONDITION, NUMBER, conditions(0), NUMBER, CONDITION, CONDITION, SIGNS, NUMBER)
GRADES = st.sampled_from(["H7", "h7", "10.9"])
ITEMS = st.lists(NUMBERS, min_size=1, max_size=3).map(
    lambda sizes: [{"name": f"i{n}", "p": p} for n, p in enumerate(sizes)]
)
CASES = st.fixed_dictionaries(
    {"x": NUMBERS, "y": NUMBERS, "flag": st.booleans(), "grade": GRADES, "items": ITEMS}, optional={"spare": NUMBERS}
)


def result_or_none(standard, case):
    try:
        return railcalc.evaluate(standard, case)
    except railcalc.RailcalcError:
        return None


def worked_out(node):
    """A formula with its numbers put in, computed again with no regard to how the evaluator got there."""
    if isinstance(node, Literal):
        return np.asarray(WORDS.encoded(node.value))
    parts = [worked_out(argument) for argument in node.arguments]
    logical = {"and": np.logical_and, "or": np.logical_or}
    result = (logical.get(node.function) or OPERATORS.get(node.function) or FUNCTIONS[node.function].compute)(*parts)
    return np.asarray(0.0 if node.function in ("+", "-") and abs(result) < 1e-13 else result)


@settings(max_examples=250, **SEEDED)
@given(STANDARDS, CASES, st.lists(st.tuples(NUMBERS, NUMBERS), min_size=4, max_size=4), st.booleans())
def test_the_sweep_and_the_trace_agree_with_the_single_result(formulas, data, variants, is_x_varied):
    if not is_x_varied:
        # One element of a longer list, for which a sweep holds only what varies.
        data = {**data, "items": [*data["items"], *({"name": f"more{n}", "p": n / 2} for n in range(4))]}
        variants = [(data["x"], p) for _, p in variants]
    standard, case = railcalc.load_standard(own_standard(STANDARD % formulas)), railcalc.Case.from_dict(data)
    results = [result_or_none(standard, case.with_values({"x": x, "items.i0.p": p})) for x, p in variants]
    if not any(results):
        return
    # Long enough to run in two blocks, so that the second draws on what the first left behind.
    xs, ps = zip(*variants * 6, strict=True)
    swept = railcalc.sweep(case, {"items.i0.p": ps} | ({"x": xs} if is_x_varied else {}), standard, grid=False)
    assert list(swept.verdict) == [each.verdict if each else "error" for each in results] * 6
    shares = [math.nan if each is None or each.utilisation is None else each.utilisation for each in results]
    np.testing.assert_allclose(swept.utilisation, shares * 6, rtol=1e-12)
    for result in filter(None, results):
        for check in result.checks:
            for step in result.trace(check.id, **check.at).walk() if check.verdict != "inconclusive" else ():
                # A check between two plain values is shown as it stands, with its sign turned if it fails.
                stated = True if step.kind == "check" and step.substituted is step.shown else step.value
                if step.substituted and stated is not None and step.name != "z":
                    assert worked_out(step.substituted).item() == pytest.approx(stated, abs=1e-12), step


def test_the_workbook_agrees_before_and_after_a_change():
    expected = {}

    # One start of LibreOffice recalculates them all, so a failure here is not shrunk.
    @settings(max_examples=70, phases=[Phase.generate], **SEEDED)
    @given(STANDARDS, CASES, NUMBERS, NUMBERS)
    def issue(formulas, data, x, y):
        standard, case = railcalc.load_standard(own_standard(STANDARD % formulas)), railcalc.Case.from_dict(data)
        if issued := result_or_none(standard, case):
            railcalc.write_report(railcalc.check(case, standard), "issued.xlsx")
            name = f"{len(expected)}.xlsx"
            changed = result_or_none(standard, case.with_values(edit({"x": x, "y": y}, f"changed-{name}")))
            Path("issued.xlsx").rename(name)
            expected[name], expected[f"changed-{name}"] = issued, changed

    issue()
    assert {each.verdict for each in expected.values() if each} == {"pass", "fail", "inconclusive"}
    for (name, result), book in zip(expected.items(), recalculated(*expected), strict=True):
        if result:
            assert_agrees(book, result)
        else:
            assert verdict_of(book) != "pass", name
