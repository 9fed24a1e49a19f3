"""The tables and the worked calculation of a report: complete, without repetition, and in words."""

import re
import subprocess
from collections import Counter
from functools import cache

import ezdxf
import pytest
from pypdf import PdfReader

import railcalc
from railcalc.engine.output.comparison import comparable
from railcalc.engine.output.grids import Grid, result_grids, value_header
from railcalc.engine.output.languages import load_locale
from railcalc.engine.output.locales import ENGLISH
from railcalc.engine.output.member_tables import summary_grids
from railcalc.engine.output.report.blocks import Worked
from railcalc.engine.output.report.cover import make_cover
from railcalc.engine.output.report.inputs import input_blocks
from railcalc.engine.output.report.worked_calculation import worked_calculation
from railcalc.engine.output.report.worked_choice import formula_of
from support import CASES, case, cli, errors, own_result, own_standard, program, run, write
from support.reports import text_of


@cache
def calculation(standard, name, full=False):
    result = run(standard, name)
    return result, list(worked_calculation(result, ENGLISH, full=full))


def steps_in(blocks):
    return [block.step for block in blocks if isinstance(block, Worked) and block.step]


def words_in(row):
    parts = (box.text if hasattr(box, "text") else " ".join(map(words_in, box.parts)) for box in row)
    return " ".join(parts)


def equations_in(blocks):
    return [words_in(block.equation) for block in blocks if isinstance(block, Worked)]


def cells_of(grid):
    return [[cell.text for cell in row] for row in grid.rows]


@pytest.mark.parametrize(
    ("standard", "name"),
    [("en-13104", "locomotive-axle"), ("en-13104", "tapered-axle"), ("spring-nest", "spring-nest")],
)
def test_each_check_is_worked_at_its_worst_place_and_no_step_twice(standard, name):
    result, blocks = calculation(standard, name)
    steps = steps_in(blocks)
    worked = {step.name: step.at for step in steps if step.kind == "check"}
    assert worked.keys() == {check.id for check in result.checks}
    for name, at in worked.items():
        shares = {tuple(each.at.items()): each.utilisation or 0 for each in result.checks if each.id == name}
        assert shares[tuple(at.items())] == max(shares.values())
    assert max(Counter((*formula_of(step), step.numbers, step.value) for step in steps).values()) == 1


def test_a_formula_that_the_governing_check_does_not_use_is_worked_where_it_matters():
    result, blocks = calculation("en-13104", "tapered-axle")
    steps = steps_in(blocks)
    (groove,) = (step for step in steps if formula_of(step) == ("K", "1 + A · B"))
    assert groove.value == result.value("K", section="8") > 1.3
    for name in ("M_helix", "M_couple_x", "M_couple_z"):
        assert [step.value != 0 for step in steps if step.name == name] == [True]


def test_the_tapered_axle_takes_fourteen_pages_and_the_full_report_has_every_step():
    railcalc.write_report(railcalc.check(case("tapered-axle")), "report.pdf")
    assert len(PdfReader("report.pdf").pages) <= 14 and not re.search(r"\de-(1\d|2\d)\b", text_of("report.pdf"))
    result, blocks = calculation("en-13104", "locomotive-axle", full=True)
    formulas = {step for step in result.trace().walk() if step.kind == "formula"}
    assert formulas <= set(steps_in(blocks))


@pytest.mark.quick
def test_round_off_is_printed_as_zero_but_a_small_number_is_not():
    result = own_result(
        """
        axes: {i: {numbers: 1..2}}
        inputs: {x: {from: x}}
        values:
          rest: {formula: x + 0.2 - 0.3}
          line: {formula: 2 * (x + 0.2 - 0.3 * i)}
          small: {formula: x * 1e-15}
          life: {formula: 1e5 if i == 1 else 1e20}
        checks: {low: {require: rest <= 1}}
        results: [rest, small, line, life]
        """,
        {"x": 0.1},
    )
    single, along = map(cells_of, result_grids(ENGLISH, result))
    assert [row[2] for row in single] == ["0", "1e-16"] and along[0] == ["1", "0", "100000"]
    assert result.value("rest") != 0 and result.trace().numbers == "0 ≤ 1"
    assert ENGLISH.inequality(result, result.governing) == "0 ≤ 1"


@pytest.mark.parametrize("mass", ["18 t", "40 t"])
def test_safety_factors_are_tabulated_by_section_and_load_case(mass):
    result = run("en-13104", "locomotive-axle", {"wheelset.journal_mass": mass})
    _, grid = summary_grids(ENGLISH, result)
    assert grid.title.startswith("Safety factors by section and load case") and grid.header[-1].text == "short circuit"
    cells = [cell for row in grid.rows for cell in row if cell.subject]
    assert len(cells) >= 4 * len(grid.rows) > 0
    for cell in cells:
        assert 0 <= cell.subject.limit / cell.subject.value - float(cell.text) < 0.01
        assert (float(cell.text) < 1) == (cell.verdict == "fail")


@pytest.mark.quick
def test_safety_factors_need_an_axis_for_their_rows():
    body = """
        axes: {i: {numbers: 1..2}}
        values: {x: {formula: i}}
        result_tables: {t: {columns: [x], safety_factors_by: i}}
    """
    assert "needs another axis" in errors(railcalc.load_standard, own_standard(body))[0].message


def test_a_nest_has_no_maximum_within_a_maximum_of_its_springs():
    _, blocks = calculation("spring-nest", "spring-nest")
    forces = [step for step in steps_in(blocks) if step.name in ("F_n", "F_do", "F_du")]
    assert len(forces) >= 3 and {step.numbers.count("max(") for step in forces} == {1}


@pytest.mark.quick
def test_a_named_formula_is_defined_once_and_then_called_by_its_symbol():
    result = own_result(
        """
        inputs: {x: {from: x}}
        functions: {wave: {title: Wave, symbol: w, arguments: [t], formula: t**3 + 2 * t**2 + 3 * t + 4}}
        values: {y: {formula: wave(x) + wave(2 * x)}}
        checks: {low: {require: y <= 99}}
        """,
        {"x": 1},
    )
    blocks = list(worked_calculation(result, ENGLISH, full=False))
    assert equations_in(blocks)[:2] == ["w t = t 3 + 2 · t 2 + 3 · t + 4", "y = w x + w 2 · x = 10 + 26 = 36"]
    (step, _) = (block for block in blocks if getattr(block, "step", None))
    assert words_in(step.condition) == "w 1 = 10 ; w 2 · 1 = 26"


def test_matrices_are_printed_as_matrices_and_tables_by_their_titles():
    result, blocks = calculation("vertical-suspension", "railbus")
    (stiffness,) = (each for each in blocks if isinstance(each, Grid) and each.title.startswith("Stiffness matrix"))
    assert cells_of(stiffness)[0] == ["bounce", "1693.3", "0", "-846.64", "-846.64"] and len(stiffness.rows) == 4
    equations = " ".join(equations_in(blocks))
    assert "comfort" not in equations and "“Permissible range of the bounce frequency”" in equations
    grids = {grid.title: grid for grid in result_grids(ENGLISH, result)}
    assert grids["Natural frequency [Hz], with a column for each mode"].header[1].text == "Mode 1"


def test_what_is_read_from_a_finite_element_solution_is_said_in_words():
    equations = " ".join(equations_in(calculation("gost-33783", "flat-wheel")[1]))
    assert "min read from the finite-element solution" in equations and not re.search(r"[a-z]_[a-z]", equations)


@pytest.mark.parametrize(("name", "count"), [("railbus", 0), ("freight-wagon", 2), ("locomotive-axle", 2)])
def test_only_standards_with_something_in_common_are_compared(name, count):
    assert len(comparable(railcalc.check(case(name)).results)) == count


@pytest.mark.parametrize("name", ["hub-overhang", "gost-fleet", "gost-fatigue-test", "gost-strain-gauges", "gost-tyre"])
def test_a_table_of_results_says_what_it_is_for(name):
    titles = [grid.title for grid in result_grids(ENGLISH, railcalc.check(case(name)).results[0])]
    assert len(set(titles)) == len(titles) > 0
    assert not [title for title in titles if title.startswith(("Results", "Calculated values"))]


def test_a_choice_heads_its_column_with_its_title():
    head = value_header(ENGLISH, calculation("en-13104", "tapered-axle")[0], "kind_i")
    assert (head.text, head.symbol_of) == ("Kind of unsprung mass", None)


def test_the_first_page_names_a_standard_that_has_no_translation():
    def lines(name, language):
        cover = make_cover(railcalc.check(case(name)), load_locale(language), "sha256:0")
        return [
            line for group in cover.notes if group.heading == load_locale(language)("Language") for line in group.lines
        ]

    (line,) = lines("coach-axle", "ru")
    assert "EN 13103" in line
    assert lines("coach-axle", "cs") == lines("coach-axle", "en") == []


def test_the_inputs_name_each_file_that_the_case_reads():
    blocks = input_blocks(railcalc.check(railcalc.load_case(CASES / "mixed-brakes.yaml")), ENGLISH, [])
    (files,) = (each.items for each in blocks if each.title == "Tables and drawings that the case reads")
    assert files == ["Axle profile (axle.profile): mixed-brakes-profile.csv"]


def test_the_report_names_the_drawing_of_a_wheel():
    drawing = ezdxf.new(units=ezdxf.units.MM)
    drawing.modelspace().add_lwpolyline([(0, 100), (0, 400), (30, 400), (30, 100)], close=True)
    drawing.saveas("wheel.dxf")
    standard = own_standard("""
        axes: {point: {from: outline, names: optional}}
        inputs:
          x: {from: outline.*.x, unit: mm}
          r: {from: outline.*.r, unit: mm}
          arc: {from: outline.*.arc, unit: mm}
        checks: {low: {require: x <= r}}
    """)
    write("case.yaml", "format: 1\nstandards: [own]\noutline: wheel.dxf")
    assert cli("report", "case.yaml", "-s", standard, "-o", "report.html").code == 0
    assert "Outline (outline): wheel.dxf" in text_of("report.html")


@pytest.mark.parametrize(("title", "tables"), [("No", 3), ("Block of the measured load spectrum of the line", 2)])
def test_long_tables_stand_side_by_side_only_if_their_headers_fit(title, tables):
    standard = own_standard(f"""
        axes: {{i: {{title: {title}, numbers: 1..45}}}}
        values: {{x: {{formula: 2 * i}}, y: {{formula: 3 * i}}, z: {{formula: 4 * i}}}}
        checks: {{low: {{require: "max(x, over=i) <= 99"}}}}
        results: [x, y, z]
    """)
    railcalc.write_report(railcalc.check(railcalc.Case.from_dict({}), standard), "report.pdf")
    text = subprocess.run([program("pdftotext"), "-layout", "report.pdf", "-"], capture_output=True, text=True).stdout
    assert max(len(re.findall(rf"\b{title}\b", line)) for line in text.splitlines()) == tables


def test_the_short_check_has_one_table_of_checks_and_one_legend_entry_to_a_line():
    printed = cli("check", "spring-nest")
    lines = [line.strip() for line in printed.out.splitlines()]
    assert sum("Utilisation" in line for line in lines) == 1 and "Each check at its worst place" in lines
    assert re.search(r"Stress at solid length, spring: inner +747.2 ≤ 829.2 MPa +0.901", printed.out)
    assert "R_Q_highest: Transverse rate under the highest force" in lines
