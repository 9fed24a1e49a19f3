"""Hints, tables and reports say what is true, in words that cannot be misread."""

import pytest

import railcalc
from railcalc.engine.expressions.layout import Token, Typesetter
from railcalc.engine.expressions.typeset import as_typst, spell
from support import cli, errors, own_result, own_standard, write
from support.reports import text_of

pytestmark = pytest.mark.quick

SHAFT = """
    title: Shaft rules
    inputs:
      x: {title: Length, from: x, usual: 1..100}
      y: {title: Width of the groove, from: y, default: 3}
    values:
      limit: {value: 90 MPa}
      area: {title: Area, formula: x * y}
    result_tables: {areas: {title: Areas, columns: [area]}}
    doubts: {short: {require: x < 150, message: The shaft is long, keys: [x]}}
    validity: {thin: {require: x / 7 <= 50, message: It is too long}}
    checks: {stress: {title: Shear stress, require: 'x * unit("0.1 MPa") <= limit'}}
"""


def shaft(command, *arguments, case="x: 5"):
    return cli(command, write("case.yaml", case), *arguments, "-s", own_standard(SHAFT))


@pytest.mark.parametrize(
    ("formula", "unit", "first"), [("pi * d * n", "m/s", "rev"), ("n", "Hz", "rev"), ("d * n / 2", "m/s", "rad")]
)
def test_the_hint_on_an_angle_leads_with_the_unit_that_fits(formula, unit, first):
    body = f"values: {{d: {{value: 1 m}}, n: {{value: 60 rpm}}, v: {{formula: {formula}, unit: {unit}}}}}"
    (fault,) = errors(own_result, body)
    assert fault.mend.partition('unit("')[2].startswith(first) and "factor of 2π" in fault.mend


def test_a_report_lists_the_inputs_behind_a_table_that_no_check_uses():
    shaft("report", "-o", "out.html", case="x: 5\ny: 4")
    assert "Width of the groove" in text_of("out.html")


@pytest.mark.parametrize("x", [1, 25])
@pytest.mark.parametrize(("basis", "is_own"), [("printed", False), ("secondary", True), ("derived", True)])
def test_a_gap_is_blamed_on_the_standard_only_if_it_is_printed_there(x, basis, is_own):
    path = own_standard(
        """
        sources: {book: A book}
        inputs: {x: {from: x}}
        tables: {k: {keys: {x: {match: band}}, columns: {k: number}, rows: [[..20, 99]], source: SOURCE}}
        values: {limit: {cases: [{when: x < 2, outside: Too small}, {otherwise: k(x)}], source: SOURCE}}
        checks: {small: {require: x <= limit}}
    """.replace("SOURCE", f"{{ref: book, at: table 1, basis: {basis}}}")
    )
    words = cli("check", write("case.yaml", f"x: {x}"), "-s", path).words
    assert ("railcalc cannot assess" in words, "Outside the standard's scope" in words) == (is_own, not is_own)


def test_a_single_value_in_place_of_a_block_is_shown_the_keys():
    assert "Write it as {value: …, reason: …}." in shaft("check", case="x: 5\noverride: {limit: 200 MPa}").err


def test_an_overlay_is_blamed_for_its_missing_unit_and_names_its_base():
    own_standard(SHAFT)
    overlay = "extends: own.yaml\nvalues:\n  limit: {value: 120%s}"
    (fault,) = errors(railcalc.load_standard, own_standard(overlay % "", "firm"))
    assert str(fault.location).endswith("firm.yaml:5") and "Give the unit, like value: 12 MPa" in fault.mend
    printed = cli("check", write("case.yaml", "x: 5"), "-s", own_standard(overlay % " MPa", "firm"))
    assert "changes “Shaft rules” (own)" in printed.words


def test_explain_takes_a_title_and_leads_with_it():
    lines = shaft("explain", "shear stress").out.splitlines()
    assert lines[2] == "Shear stress" and lines[3].startswith("stress: ")
    assert "The checks of this case are: Shear stress (stress)." in shaft("explain", "Sheer stress").err


def test_solve_prints_no_long_numbers():
    path = own_standard("""
        inputs: {x: {from: x}}
        validity: {thin: {require: 200 / x >= 1.12, message: It is too thick}}
        checks: {strong: {require: x >= 162}}
    """)
    words = cli("solve", write("case.yaml", "x: 170"), "-s", path, "--min", "x", "--between", "150", "200").words
    assert "Values above 178.57 do not pass" in words and "1.1198 < 1.12" in words


def test_a_row_names_both_its_sections_and_its_failure():
    assert "left/right" in cli("check", "coach-profile", "--all").words
    out = cli("check", "coach-profile", "--set", "wheelset.journal_mass=20 t").out
    assert next(line for line in out.splitlines() if " > " in line).rstrip().endswith(" fail")


def test_batch_says_in_its_notes_why_a_row_is_an_error():
    assert "Line 3: " in shaft("batch", write("rows.csv", "name,x\na,5\nb,abc\n")).out


def test_one_confirmation_is_printed_once():
    words = shaft("check", case="x: 200\nconfirm: {x: measured twice}").words
    assert words.count("measured twice") == 1 and "The shaft is long" in words and "usual values are" in words


@pytest.mark.parametrize(
    ("formula", "printed"),
    [('pick(m, state="laden")', "m_laden"), ('state == "laden"', "state = laden"), ("true", "yes")],
)
def test_a_page_writes_formulas_as_a_textbook_does(formula, printed):
    result = own_result(f"""
        axes: {{state: {{labels: [empty, laden]}}}}
        values: {{m: {{formula: '1 if state == "laden" else 2'}}, y: {{formula: '{formula}'}}}}
    """)
    row = Typesetter(stacked=True).row(result.standard.definitions["y"].expression)
    assert "_".join(filter(None, [spell(row), row[-1].subscript])) == printed


def test_a_root_sign_in_a_line_is_set_in_the_text_font():
    assert "prose(" in as_typst((Token("word", "√"),))[0]
