"""Assemble and write the workbook."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import cache, lru_cache, partial
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from ...evaluation.outcome import VERDICTS
from ...results.assessment import Assessment
from ..locales import Locale
from ..report.blocks import Cover
from ..report.cover import make_cover
from . import formulas, inputs, verdicts, xlsx
from .cells import BookRow, BookRows, Formula, as_shown, constant, looks_like_a_formula

# Header, column widths, and the working columns that are folded away.
_SHEETS: dict[str, tuple[tuple[str, ...], tuple[int, ...], str]] = {
    "Summary": ((), (34, 16, 14, 46, 14, 14, 12), "G"),
    "Inputs": (inputs.HEADER, (44, 56, 16, 10, 46, 9, 14, 9), inputs.SI + inputs.CHOICE),
    "Checks": (verdicts.HEADER, (15, 26, 36, 46, 11, 11, 8, 11, 14, 9, 9, 12, 12), "JKL"),
    "Values": (formulas.VALUES_HEADER, (15, 16, 40, 50, 13, 9, 13, 14, 70, 36), ""),
    "Tables": ((), (56, *[15] * 12), ""),
    "Terms": (formulas.TERMS_HEADER, (60, 10, 16, 16), ""),
}
_COLOURS = {"pass": "C6E7CE", "fail": "F4B6B0", "inconclusive": "F7E6A8", "error": "F4B6B0"}
_LETTERS_IN_A_LINE = 125  # of a paragraph on the summary
_BOLD = Font(bold=True)
_EDITABLE, _MARKED = PatternFill("solid", fgColor="FFF9DB"), PatternFill("solid", fgColor="FCE0C3")


def render_workbook(assessment: Assessment, locale: Locale, digest: str) -> bytes:
    lines = BookRows()
    input_sheet = inputs.InputSheet(lines, locale)
    invalid = lines.add("Terms")
    writers = [
        formulas.FormulaWriter(result, locale, lines, input_sheet, n) for n, result in enumerate(assessment.results)
    ]
    live = [verdicts.add_checks(writer, invalid["C"]) for writer in writers]
    given = lines.of("Inputs")
    test = f"NOT(AND({given[0].down_to(given[-1], inputs.VALID)}))" if given else "FALSE"
    invalid.cells = [locale("An input is not valid"), None, Formula(test)]
    _summarise(assessment, make_cover(assessment, locale, digest, is_whole=True), locale, lines, writers, live)
    names = {key: re.sub(r"[\\/*?:\[\]']", " ", locale(key))[:31] for key in _SHEETS}
    rows = {key: _numbered_rows(lines, key, locale) for key in _SHEETS}
    book = Workbook(write_only=True)
    book.calculation.fullCalcOnLoad = True
    contents = []
    for key in _SHEETS:
        sheet = book.create_sheet(names[key])
        _set_up(sheet, key, locale)
        if key == "Inputs":
            _offer_choices(sheet, input_sheet)
        for line in (each for each in rows[key] if each.style == "paragraph"):
            sheet.merged_cells.add(f"A{line.row}:F{line.row}")
        contents.append(list(_rows_xml(sheet, key, rows[key], lines.resolver(key, names))))
    return xlsx.saved_with_rows(book, contents)


def _numbered_rows(lines: BookRows, key: str, locale: Locale) -> list[BookRow]:
    rows, header = lines.of(key), _SHEETS[key][0]
    if header:
        rows.insert(0, BookRow(-1, key, (), [locale(word) for word in header], style="heading"))
    for number, line in enumerate(rows, 1):
        line.row = number
    return rows


def _summarise(
    assessment: Assessment,
    cover: Cover,
    locale: Locale,
    lines: BookRows,
    writers: list[formulas.FormulaWriter],
    live: list[verdicts.LiveVerdict],
) -> None:
    def add(*cells: Any, style: str = "") -> BookRow:
        line = lines.add("Summary")
        line.cells, line.style = list(cells), style
        return line

    add(cover.title, style="heading")
    for label, value in (*cover.facts, *cover.signatures):
        add(label, value)
    add()
    # A viewer that does not calculate shows the live verdict as an empty cell.
    as_issued = f"{locale('As issued')}: {locale(assessment.verdict).upper()}. {cover.remark}".strip()
    overall = add(locale("Verdict"), locale(assessment.verdict), as_issued, style="heading")
    departures_changed = add()
    add(
        *map(locale, ("Standard", "Verdict", "Utilisation", "Governing check", "As issued", "Utilisation")),
        style="heading",
    )
    # A deleted sheet leaves errors in the references to it, which must not hide among those of unused branches.
    firsts = [line["A"] for sheet in _SHEETS if sheet != "Summary" for line in lines.of(sheet)[:1]]
    lacks_a_sheet = f"OR({','.join(f'ISERROR({cell})' for cell in firsts)})"
    rows = []
    for writer, each in zip(writers, live, strict=True):
        rows.append(line := add())
        result = writer.result
        line.cells = [
            locale.short_title(result.standard),
            Formula(verdicts.in_words(locale, line["G"])),
            Formula(each.utilisation),
            Formula(each.governing),
            locale(result.verdict),
            result.utilisation,
            Formula(f'IFERROR(IF({lacks_a_sheet},"error",{each.state}),"error")'),
        ]
    if rows:
        states = rows[0].down_to(rows[-1], "G")
        is_whole = f"{'+'.join(f'COUNTIF({states},{constant(verdict)})' for verdict in VERDICTS)}={len(rows)}"
        state = f'IFERROR(IF({is_whole},{verdicts.worst_of(states, constant("error"))},"error"),"error")'
        overall.cells[1] = Formula(verdicts.in_words(locale, overall["G"]))
        overall.cells += [None, None, None, Formula(state)]
        warning = constant(
            locale("Your changes bring new conditions on the verdict. They are marked on the sheet of checks.")
        )
        is_changed = f"OR({','.join(each.departures_changed for each in live)})"
        departures_changed.cells = [None, None, Formula(f'IF({is_changed},{warning},"")')]
        departures_changed.style = "heading"
    add()
    add(locale("Change a yellow cell on the sheet of inputs, and the verdict follows."))
    add(locale("If a change needs other sections, another order or a new solution, run railcalc again."))
    add()
    add(locale("Notes on the verdict as issued. They do not follow your changes."), style="heading")
    for _, heading, notes in cover.notes:
        add()
        add(heading, style="heading")
        for note in notes:
            add(note, style="paragraph")
    add()
    add(cover.footer)


def _set_up(sheet: Any, key: str, locale: Locale) -> None:
    header, widths, folded = _SHEETS[key]
    for number, width in enumerate(widths, 1):
        column = sheet.column_dimensions[letter := get_column_letter(number)]
        column.width = width
        if letter in folded:
            column.hidden, column.outlineLevel = True, 1
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    if area := {"Summary": "B1:B60", "Checks": "I1:I1048576"}.get(key):
        for verdict, colour in _COLOURS.items():
            style = DifferentialStyle(fill=PatternFill("solid", bgColor=colour))
            rule = Rule("cellIs", operator="equal", formula=[constant(locale(verdict))], dxf=style)
            sheet.conditional_formatting.add(area, rule)
    if header:
        sheet.freeze_panes = "A2"


def _offer_choices(sheet: Any, input_sheet: inputs.InputSheet) -> None:
    for (_, spec), line in input_sheet.known.items():
        choices = ",".join(spec.choices)
        if re.fullmatch(r"[\w ,.-]{1,250}", choices) and not spec.others:
            sheet.data_validations.append(
                DataValidation("list", f'"{choices}"', sqref=f"{inputs.VALUE}{line.row}", allow_blank=True)
            )


def _rows_xml(sheet: Any, key: str, rows: list[BookRow], resolved: Callable[[Formula], str]) -> Iterator[str]:
    letters = [get_column_letter(column + 1) for column in range(max((len(line.cells) for line in rows), default=0))]
    # Styles and texts repeat down a column, so each is worked out once.
    style_of = cache(partial(_style, sheet, key))

    @lru_cache(maxsize=None, typed=True)
    def literal(value: Any, letter: str, row_style: str) -> str:
        return style_of(letter, row_style, looks_like_a_formula(value)) + xlsx.value_xml(as_shown(value))

    for line in rows:
        row, cells = str(line.row), []
        for letter, value in zip(letters, line.cells, strict=False):
            if isinstance(value, Formula):
                rest = style_of(letter, line.style, False) + xlsx.formula_xml(resolved(value))
            else:
                rest = literal(value, letter, line.style)
            cells.append(f'<c r="{letter}{row}"{rest}')
        yield f'<row r="{row}"{_height(line) if line.style == "paragraph" else ""}>{"".join(cells)}</row>'


def _height(paragraph: BookRow) -> str:
    """A spreadsheet does not fit the height of a row to merged cells."""
    return f' ht="{15 * (1 + len(str(paragraph.cells[0])) // _LETTERS_IN_A_LINE)}" customHeight="1"'


def _style(sheet: Any, key: str, letter: str, row_style: str, is_quoted: bool) -> str:
    """A cell's attribute for its style, which this adds to the workbook's list of styles."""
    cell = WriteOnlyCell(sheet)
    cell.quotePrefix = is_quoted
    if row_style == "heading":
        cell.font = _BOLD
    elif row_style in ("input", "text input") and letter == inputs.VALUE:
        cell.fill = _EDITABLE
        # So that a choice such as 10.9 or 1-2 is not turned into a number or a date.
        cell.number_format = "@" if row_style == "text input" else "General"
    elif row_style == "paragraph":
        cell.alignment = Alignment(wrap_text=True, vertical="top")
    elif row_style == "marked":
        cell.fill = _MARKED
    if (key, letter) in (("Summary", "C"), ("Summary", "F"), ("Checks", "H")):
        cell.number_format = "0.0000"
    return f' s="{cell.style_id}"' if cell.has_style else ""
