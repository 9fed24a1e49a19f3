"""Cells: text that stays text, and formulas whose addresses are settled last."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any

from openpyxl.cell import WriteOnlyCell

from ... import limits
from ...documents.diagnostics import fault, printable
from ...expressions.tolerance import TOLERANCE
from ...expressions.tree import UNLIMITED, Scalar
from ...expressions.units import Unit

# A value that is missing is #VALUE!; one for which the standard has no answer is #N/A.
MISSING = 'VALUE("missing")'
OUTSIDE = "NA()"
UNDEFINED = "SQRT(-1)"
NO_VALUE = "–"
NO_LIMIT = "∞"
LINK_MARK = "\x01"
_SIGNS = {"==": "=", "!=": "<>"}
_LINK = re.compile("\x01([0-9]+)\x02([A-Z]*)(?:\x02([0-9]+))?\x03")


@dataclass(frozen=True)
class Formula:
    text: str


def literal_cell(sheet: Any, value: Any) -> Any:
    value = NO_LIMIT if value == UNLIMITED else value
    cell = WriteOnlyCell(sheet, printable(value)[:32_000] if isinstance(value, str) else value)
    if isinstance(value, str):
        cell.data_type = "s"
        cell.quotePrefix = value.startswith(("=", "+", "-", "@"))
    return cell


def constant(value: Scalar) -> str:
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, str):
        # A string in a formula may have 255 characters at most.
        parts = [printable(value[start : start + 120]).replace('"', '""') for start in range(0, len(value) or 1, 120)]
        return f'"{parts[0]}"' if len(parts) == 1 else "(" + "&".join(f'"{part}"' for part in parts) + ")"
    if value == UNLIMITED:
        return "1E+300"
    text = repr(max(min(value, 1e307), -1e307)).removesuffix(".0").upper()
    return f"({text})" if value < 0 else text


def compared(left: str, sign: str, right: str) -> str:
    """Two numbers compared under the engine's tolerance. `right` must bind as tightly as a product."""
    if right == "0":
        return f"{left}{_SIGNS.get(sign, sign)}0"
    margin = f"{constant(TOLERANCE)}*ABS({right})"
    if sign in ("==", "!="):
        return f"ABS({left}-{right}){'<=' if sign == '==' else '>'}{margin}"
    return f"{left}{sign}{right}{'+' if sign in ('<=', '>') else '-'}{margin}"


def same(left: str, right: str, kind: str) -> str:
    """Whether two values of this kind are equal. A spreadsheet's own = takes H7 for h7."""
    if kind == "number":
        return compared(left, "==", right)
    return f"EXACT({left},{right})" if kind == "text" else f"{left}={right}"


def snapped_to_zero(total: str, term: str) -> str:
    return f"IF(ABS({total})<={constant(TOLERANCE)}*ABS({term}),0,{total})"


def stored(text: str, error: str) -> Formula:
    """A cell that has no value as issued shows a dash, not an error code. `recalled` turns the dash back."""
    return Formula(f'IFERROR({text},"{NO_VALUE}")' if error else text)


def recalled(address: str, error: str) -> str:
    return f'IF({address}="{NO_VALUE}",{error},{address})' if error else address


def to_si(text: str, unit: Unit) -> str:
    """As `Unit.to_si` does it, so that equal numbers stay equal."""
    if unit.zero:
        return f"({to_si(text, unit.of_differences)}+{constant(unit.zero)})"
    if unit.factor.numerator == 1:
        return text if unit.factor == 1 else f"{text}/{constant(float(unit.factor.denominator))}"
    return f"{text}*{constant(float(unit.factor))}"


def from_si(text: str, unit: Unit) -> str:
    if unit.zero:
        return f"ROUND({from_si(f'({text}-{constant(unit.zero)})', unit.of_differences)},10)"
    return to_si(text, Unit("", 1 / unit.factor, unit.dimension))


@dataclass(eq=False)
class BookRow:
    """A row of a sheet. Other formulas can point at it before its row number is known."""

    number: int
    sheet: str
    order: tuple[Any, ...]
    cells: list[Any] = field(default_factory=list)
    row: int = 0
    style: str = ""

    def __getitem__(self, column: str) -> str:
        return f"\x01{self.number}\x02{column}\x03"

    def down_to(self, last: BookRow, column: str) -> str:
        return f"\x01{self.number}\x02{column}\x02{last.number}\x03"


class BookRows:
    """The rows of all sheets, in the order in which they were asked for."""

    def __init__(self) -> None:
        self.all: list[BookRow] = []

    def add(self, sheet: str, *order: Any) -> BookRow:
        if len(self.all) >= limits.WORKBOOK_ROWS:
            message = f"the workbook would pass the limit of {limits.WORKBOOK_ROWS} rows"
            raise fault("limit", message, hint="Use fewer sections, or write the report as .pdf or .html.")
        self.all.append(BookRow(len(self.all), sheet, (*order, len(self.all))))
        return self.all[-1]

    def of(self, sheet: str) -> list[BookRow]:
        return sorted((line for line in self.all if line.sheet == sheet), key=lambda line: line.order)

    def resolved(self, formula: Formula, here: str, names: dict[str, str]) -> str:
        def address(match: re.Match[str]) -> str:
            line, column = self.all[int(match[1])], match[2]
            end = f":{column}{self.all[int(match[3])].row}" if match[3] else ""
            sheet = "" if line.sheet == here else "'" + names[line.sheet].replace("'", "''") + "'!"
            return f"{sheet}{column}{line.row}{end}"

        return "=" + _LINK.sub(address, formula.text)
