"""A workbook that was damaged, holds awkward text, or would pass Excel's limits."""

import re
from itertools import accumulate

import openpyxl
import pytest

import railcalc
from support import case, own_standard
from support.workbooks import assert_agrees, edit, recalculated, verdict_of


def test_a_workbook_with_a_sheet_deleted_never_passes():
    railcalc.write_report(railcalc.check(case("coach-axle")), "issued.xlsx")
    sheets = openpyxl.load_workbook("issued.xlsx").sheetnames[1:]
    for name in sheets:
        book = openpyxl.load_workbook("issued.xlsx")
        del book[name]
        # As a spreadsheet program does it.
        for cell in (cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "f"):
            cell.value = re.sub(rf"'{name}'![A-Z0-9:]+", "#REF!", cell.value)
        book.save(f"{name}.xlsx")
    books = recalculated("issued.xlsx", *(f"{name}.xlsx" for name in sheets))
    assert [verdict_of(book) for book in books] == ["pass", *["error"] * len(sheets)]


def test_text_is_told_apart_by_its_case_and_a_choice_that_looks_like_a_number_stays_text():
    path = own_standard("""
        inputs: {fit: {from: fit, choices: [H7, h7, "10.9", Free Fit]}, x: {from: x}}
        tables: {limit: {keys: {fit: text}, columns: {f: number}, rows: [[H7, 1], [h7, 3], ["10.9", 4], [Free Fit, 5]]}}
        values: {allowed: {formula: limit(fit) + (0.5 if fit == "H7" else 0)}}
        checks: {small: {require: x <= allowed}}
    """)
    base = railcalc.Case.from_dict({"fit": "h7", "x": 2})
    railcalc.write_report(railcalc.check(base, path), "issued.xlsx")
    typed = ["h7", "H7", 10.9, "10.9", "free-fit"]
    variants = [base.with_values(edit({"fit": fit}, f"{number}.xlsx")) for number, fit in enumerate(typed)]
    for book, variant in zip(recalculated(*(f"{number}.xlsx" for number in range(len(typed)))), variants, strict=True):
        assert_agrees(book, railcalc.evaluate(path, variant))


MANY = range(1, 301)
LARGE = {
    "arguments": f"{{formula: 'max({','.join(f'x*{n}' for n in MANY)})'}}",
    "options": f"{{formula: '1 if x in ({','.join(map(str, MANY))}) else 2'}}",
    "levels": f"{{formula: '{'abs(' * 90}x{')' * 90}'}}",
    "repetition": f"{{formula: '{'floor(' * 12}x{')' * 12}'}}",
    "branches": f"{{cases: [{', '.join(f'{{when: x >= {400 - n}, formula: {n}}}' for n in MANY)}]}}",
}


@pytest.mark.parametrize("kind", LARGE)
def test_a_formula_past_excels_limits_is_split_over_cells(kind):
    grades = ", ".join(f"grade{n}" for n in MANY)
    path = own_standard(f"""
        inputs: {{x: {{from: x}}, grade: {{from: grade, choices: [{grades}]}}}}
        values: {{y: {LARGE[kind]}}}
        checks: {{small: {{when: grade != "grade1", require: y <= 1000}}}}
    """)
    assessment = railcalc.check(railcalc.Case.from_dict({"x": 120, "grade": "grade299"}), path)
    railcalc.write_report(assessment, "issued.xlsx")
    cells = (cell for sheet in openpyxl.load_workbook("issued.xlsx") for row in sheet.iter_rows() for cell in row)
    for formula in (cell.value for cell in cells if cell.data_type == "f"):
        depth = max(accumulate({"(": 1, ")": -1}.get(character, 0) for character in formula))
        assert len(formula) <= 8192 and depth <= 64 and most_arguments(formula) <= 255
    assert_agrees(*recalculated("issued.xlsx"), assessment.results[0])


def most_arguments(formula):
    open_calls, most = [1], 1
    for character in formula:
        if character == "(":
            open_calls.append(1)
        elif character == ",":
            open_calls[-1] += 1
        elif character == ")":
            most = max(most, open_calls.pop())
    return most
