"""Assemble and write the workbook."""

from __future__ import annotations

import io
import re
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Font, PatternFill
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from ...evaluation.outcome import VERDICTS
from ...results.assessment import Assessment
from ..locales import Locale
from ..report.blocks import Cover
from ..report.cover import make_cover
from . import formulas, inputs, verdicts
from .cells import BookRow, BookRows, Formula, constant, literal_cell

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
_BOLD = Font(bold=True)
_EDITABLE, _MARKED = PatternFill("solid", fgColor="FFF9DB"), PatternFill("solid", fgColor="FCE0C3")


def render_workbook(assessment: Assessment, locale: Locale, digest: str) -> bytes:
    lines = BookRows()
    input_sheet = inputs.InputSheet(lines, locale)
    invalid = lines.add("Terms")
    translators = [
        formulas.Translator(result, locale, lines, input_sheet, n) for n, result in enumerate(assessment.results)
    ]
    live = [verdicts.add_checks(translator, invalid["C"]) for translator in translators]
    given = lines.of("Inputs")
    test = f"NOT(AND({given[0].down_to(given[-1], inputs.VALID)}))" if given else "FALSE"
    invalid.cells = [locale("An input is not valid"), None, Formula(test)]
    _summarise(assessment, make_cover(assessment, locale, digest), locale, lines, translators, live)
    names = {key: re.sub(r"[\\/*?:\[\]']", " ", locale(key))[:31] for key in _SHEETS}
    for key, (header, _, _) in _SHEETS.items():
        for row, line in enumerate(lines.of(key), 2 if header else 1):
            line.row = row
    book = Workbook(write_only=True)
    book.calculation.fullCalcOnLoad = True
    for key in _SHEETS:
        sheet = book.create_sheet(names[key])
        _set_up(sheet, key, locale)
        if key == "Inputs":
            _offer_choices(sheet, input_sheet)
        for line in lines.of(key):
            sheet.append([_cell(sheet, line, column, lines, names) for column in range(len(line.cells))])
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def _summarise(
    assessment: Assessment,
    cover: Cover,
    locale: Locale,
    lines: BookRows,
    translators: list[formulas.Translator],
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
    overall = add(locale("Verdict"), locale(assessment.verdict), cover.departures, style="heading")
    departures_changed = add()
    add(
        *map(locale, ("Standard", "Verdict", "Utilisation", "Governing check", "As issued", "Utilisation")),
        style="heading",
    )
    # A deleted sheet leaves errors in the references to it, which must not hide among those of unused branches.
    firsts = [lines.of(sheet)[0]["A"] for sheet in _SHEETS if sheet != "Summary" and lines.of(sheet)]
    lacks_a_sheet = f"OR({','.join(f'ISERROR({cell})' for cell in firsts)})"
    rows = []
    for translator, each in zip(translators, live, strict=True):
        rows.append(line := add())
        result = translator.result
        line.cells = [
            result.standard.id,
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
        warning = constant(locale("There are further departures since issue: see the sheet of checks."))
        is_changed = f"OR({','.join(each.departures_changed for each in live)})"
        departures_changed.cells, departures_changed.style = (
            [None, None, Formula(f'IF({is_changed},{warning},"")')],
            "heading",
        )
    add()
    add(locale("Change a yellow cell on the sheet of inputs, and the verdict follows."))
    add(locale("A change that needs other sections, another order or a new solution makes it inconclusive: run again."))
    add()
    add(locale("As issued"), style="heading")
    for label, text in cover.notices:
        for number, item in enumerate(re.split(r"\n|; (?![^(\[]*[)\]])", text)):
            add(None if number else label, item)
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
        cells = [literal_cell(sheet, locale(word)) for word in header]
        for cell in cells:
            cell.font = _BOLD
        sheet.append(cells)


def _offer_choices(sheet: Any, input_sheet: inputs.InputSheet) -> None:
    for (_, spec), line in input_sheet.known.items():
        choices = ",".join(spec.choices)
        if re.fullmatch(r"[\w ,.-]{1,250}", choices) and not spec.others:
            sheet.data_validations.append(
                DataValidation("list", f'"{choices}"', sqref=f"{inputs.VALUE}{line.row}", allow_blank=True)
            )


def _cell(sheet: Any, line: BookRow, column: int, lines: BookRows, names: dict[str, str]) -> Any:
    value, letter = line.cells[column], get_column_letter(column + 1)
    is_live = isinstance(value, Formula)
    cell = WriteOnlyCell(sheet, lines.resolved(value, line.sheet, names)) if is_live else literal_cell(sheet, value)
    if line.style == "heading":
        cell.font = _BOLD
    elif line.style in ("input", "text input") and letter == inputs.VALUE:
        cell.fill = _EDITABLE
        # So that a choice such as 10.9 or 1-2 is not turned into a number or a date.
        cell.number_format = "@" if line.style == "text input" else "General"
    elif line.style == "marked":
        cell.fill = _MARKED
    if (line.sheet, letter) in (("Summary", "C"), ("Summary", "F"), ("Checks", "H")):
        cell.number_format = "0.0000"
    return cell
