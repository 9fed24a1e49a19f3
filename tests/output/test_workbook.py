"""The live workbook, recalculated by LibreOffice and compared with the engine."""

import math
import random

import openpyxl
import pytest

import railcalc
from railcalc.engine.case.selectors import parse_labels
from railcalc.engine.output.locales import ENGLISH
from support import case, own_standard, standard
from support.formulas import VALUES, random_formula, value_of
from support.workbooks import assert_agrees, edit, recalculated, verdict_of


@pytest.mark.parametrize(
    ("name", "case_name", "changes"),
    [
        (
            "en-13103",
            "coach-axle",
            [
                {"wheelset.journal_mass": 14150},
                {
                    "axle.bore": 0,
                    "axle.material": "EA4T",
                    "brake.type": "blocks_one_side",
                    "wheelset.guiding": True,
                    "axle.sections.2.position": 900,
                },
            ],
        ),
        ("en-13103", "coach-profile", [{"axle.profile.neck.diameter": 140}]),
        ("en-13104", "locomotive-axle", [{"drive.direction": "both", "drive.motor_torque.continuous": 24000}]),
        ("gost-33783", "locomotive-axle", [{"gost.k_h": 1.5}, {"axle.bore": 90}]),
        ("gost-33783", "gost-wheel", [{"wheel.endurance_limit": 200}]),
        ("gost-33783", "gost-tyre", [{"tyre.braking.duration": 900}, {"tyre.seat_diameter": 950}]),
        ("gost-33783", "gost-fleet", [{"reliability.safety_factor": 1.5}]),
        (
            "gost-33783",
            "gost-fatigue-test",
            [{"fatigue_test.specimens.W1.cycles": 1e5, "fatigue_test.required_limit": 155}],
        ),
        ("gost-33783", "gost-strain-gauges", [{"strain_gauges.gauges.web.strain_45": -200}]),
        ("gost-33783", "gost-seat-sizing", [{"wheelset.journal_mass": 17000}]),
        (
            "bg-wagon-axle",
            "freight-wagon",
            [{"vehicle.static_deflection": 20, "wheelset.journal_mass": 32000}, {"vehicle.max_speed": 130}],
        ),
        ("en-13906-1", "railbus-spring", [{"spring.wire_diameter": 33}, {"spring.cycles": 1e7}]),
        ("spring-nest", "spring-nest", [{"spring.nest.inner.free_length": 256}]),
        ("en-13906-1", "railbus", [{"suspension.passengers": 140}]),
        ("vertical-suspension", "railbus", [{"suspension.usable_travel": 50}]),
    ],
)
def test_the_workbook_follows_the_engine_before_and_after_a_change(name, case_name, changes):
    base = case(case_name)
    railcalc.write_report(railcalc.check(base, standard(name)), "issued.xlsx")
    variants = [base, *(base.with_values(edit(values, f"{number}.xlsx")) for number, values in enumerate(changes))]
    books = recalculated("issued.xlsx", *(f"{number}.xlsx" for number in range(len(changes))))
    assert [cell for sheet in books[0] for row in sheet.iter_rows() for cell in row if cell.data_type == "e"] == []
    for book, variant in zip(books, variants, strict=True):
        assert_agrees(book, railcalc.evaluate(standard(name), variant))


@pytest.mark.parametrize(
    ("case_name", "changes", "verdict"),
    [
        (
            "coach-axle",
            [
                {"wheelset.journal_mass": None},
                {"wheelset.mass": -1},
                {"brake.force": "50 kN"},
                {"axle.material": "X"},
                {"axle.sections.4.position": 2500},
            ],
            "error",
        ),
        ("railbus", [{"suspension.primary_rate": 2000}], "inconclusive"),
        ("coach-profile", [{"axle.profile.neck.diameter": 190}], "inconclusive"),
    ],
)
def test_a_bad_or_stale_workbook_never_passes(case_name, changes, verdict):
    railcalc.write_report(railcalc.check(case(case_name)), "issued.xlsx")
    for number, values in enumerate(changes):
        edit(values, f"{number}.xlsx")
    assert [verdict_of(book) for book in recalculated(*(f"{n}.xlsx" for n in range(len(changes))))] == [verdict] * len(
        changes
    )


def test_an_eigenproblem_is_marked_and_text_stays_text_in_czech():
    railcalc.write_report(railcalc.check(case("railbus", {"title": "=1+1 Ось"})), "issued.xlsx", "cs")
    (book,) = recalculated("issued.xlsx")
    assert (book.worksheets[0]["A1"].value, verdict_of(book)) == ("=1+1 Ось", "vyhovuje")
    assert all(
        "Pevná hodnota" in row[8] for row in book["Hodnoty"].iter_rows(values_only=True) if row[1] in ("f", "shape")
    )


def test_each_row_of_values_has_the_number_and_the_source_of_its_trace():
    reason = "a <score> & a mark"
    assessment = railcalc.check(case("coach-axle", {"override": {"K[section=1]": {"value": 1.1, "reason": reason}}}))
    railcalc.write_report(assessment, "issued.xlsx")
    (result,), marked = assessment.results, []
    _, *rows = openpyxl.load_workbook("issued.xlsx")["Values"].values
    for _, name, at, _, _, _, issued, _, formula, source in rows:
        step = result.trace(name, **(parse_labels(at) if at else {}))
        assert issued == ("∞" if step.value == math.inf else None if step.value == "" else step.value), (name, at)
        assert (source or "") == ENGLISH.source(result.standard, step.source), (name, at)
        marked += [(name, at)] * (formula == f"override: {reason}")
    assert len(rows) > 100 and marked == [("K", "section=1")]


def test_random_formulas_and_every_function_mean_the_same_in_a_spreadsheet():
    chance = random.Random(5)
    formulas = [
        text for text in (random_formula(chance, 3) for _ in range(150)) if 1e-6 < abs(value_of(text) or 0) < 1e6
    ]
    formulas += [
        f"{name}(b)"
        for name in ("sign", "cbrt", "floor", "ceil", "exp", "sin", "cos", "tan", "asin", "acos", "atan", "normal_cdf")
    ]
    formulas += [
        "ln(a)",
        "log10(a)",
        "atan2(a, b)",
        "normal_quantile(-b)",
        "-c**2",
        "ceil(a - c)",
        "bands(a)",
        "logs(a)",
    ]
    values = ", ".join(f'v{number}: {{formula: "{text}"}}' for number, text in enumerate(formulas))
    body = f"""
        inputs: {{a: {{from: a}}, b: {{from: b}}, c: {{from: c}}}}
        tables:
          bands: {{keys: {{x: {{match: band}}}}, columns: {{y: MPa}}, rows: [[..1.3, 1], [1.3.., 2]]}}
          logs: {{keys: {{x: {{match: log}}}}, columns: {{y: mm}}, rows: [[1, 1], [10, 5]]}}
        values: {{{values}}}
        results: [{", ".join(f"v{number}" for number in range(len(formulas)))}]
    """
    assessment = railcalc.check(railcalc.Case.from_dict(VALUES), own_standard(body))
    railcalc.write_report(assessment, "issued.xlsx")
    assert_agrees(*recalculated("issued.xlsx"), assessment.results[0])
