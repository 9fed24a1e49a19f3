"""One workbook cell: its text as the user sees it, and whether its formula is a total."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any

from openpyxl.utils.cell import get_column_letter

# In a number format: quoted text, an escaped character, a currency sign; then padding, colours and conditions.
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|[_*].|\[[^\]]*\]')
_CELL = r"[A-Z]{1,3}[0-9]+"
_SUM = re.compile(
    rf"=\+?(?:ROUND\()?(?:(?:SUM|SUBTOTAL|(?:_XLFN\.)?AGGREGATE)\((?P<summed>[^()!]*)\)|(?P<added>{_CELL}(?:\+{_CELL})+))"
    r"(?:,-?[0-9]+\))?"
)


def cell_text(cell: Any) -> tuple[str, str]:
    """The value as text, and any other text that its number format shows beside it."""
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value), ""
    is_percentage, shown = _read_format(cell.number_format or "", value < 0)
    if is_percentage:
        return f"{value * 100:.15g} %", ""
    for sign in "%‰":
        if sign in shown:
            return f"{value} {sign}", ""
    return str(value), shown


@lru_cache(maxsize=256)
def _read_format(number_format: str, is_negative: bool) -> tuple[bool, str]:
    """Whether the format multiplies by 100, which a % in quotes does not, and the text that it adds."""
    sections = number_format.split(";")
    section = sections[1] if is_negative and len(sections) > 1 else sections[0]
    code = _LITERAL.sub("", section)
    shown = "".join("".join(parts) for parts in _LITERAL.findall(section)) + ("‰" if "‰" in code else "")
    shows_thousands = re.search(r"[0#],+(?![0#,])", code)  # then the text is not the unit of the stored number
    return "%" in code, "" if shows_thousands else shown.strip()


def adds_up_rows(formula: str, row: int, column: int) -> bool:
    """Whether the formula only adds other cells of its own column. A sum across a row is an ordinary value."""
    match = _SUM.fullmatch(re.sub(r"[\s$]", "", formula).upper())
    if not match:
        return False
    terms = match["summed"] or match["added"] or ""
    if "[" in terms:  # a whole column of a spreadsheet table, by its name
        return "#THISROW" not in terms and "@" not in terms
    cells = re.findall(r"([A-Z]{1,3})([0-9]+)", terms)
    letter = get_column_letter(column + 1)
    return bool(cells) and all(letters == letter and digits != str(row) for letters, digits in cells)
