"""Workbook cells: literal text, and formulas whose cell addresses are filled in last."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from operator import attrgetter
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


@dataclass(slots=True)
class Formula:
    text: str


def as_shown(value: Any) -> Any:
    if isinstance(value, str):
        return printable(value).encode("utf-16-le")[:64_000].decode("utf-16-le", "ignore")  # as Excel counts
    return NO_LIMIT if value == UNLIMITED else value


def looks_like_a_formula(value: Any) -> bool:
    """A text like this needs Excel's quote prefix, so that it stays text when its cell is edited."""
    return isinstance(value, str) and value.startswith(("=", "+", "-", "@"))


def literal_cell(sheet: Any, value: Any) -> Any:
    cell = WriteOnlyCell(sheet, value := as_shown(value))
    if isinstance(value, str):
        cell.data_type, cell.quotePrefix = "s", looks_like_a_formula(value)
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


_TOLERANCE = constant(TOLERANCE)


def compared(left: str, sign: str, right: str) -> str:
    """Two numbers compared under the engine's tolerance. `right` must bind as tightly as a product."""
    if right == "0":
        return f"{left}{_SIGNS.get(sign, sign)}0"
    margin = f"{_TOLERANCE}*ABS({right})"
    if sign in ("==", "!="):
        return f"ABS({left}-{right}){'<=' if sign == '==' else '>'}{margin}"
    return f"{left}{sign}{right}{'+' if sign in ('<=', '>') else '-'}{margin}"


def same(left: str, right: str, kind: str) -> str:
    """Whether two values of this kind are equal. A spreadsheet's own = takes H7 for h7."""
    if kind == "number":
        return compared(left, "==", right)
    return f"EXACT({left},{right})" if kind == "text" else f"{left}={right}"


def snapped_to_zero(total: str, term: str) -> str:
    return f"IF(ABS({total})<={_TOLERANCE}*ABS({term}),0,{total})"


def stored(text: str, error: str) -> Formula:
    """A cell that has no value as issued shows a dash, not an error code. `recalled` turns the dash back."""
    return Formula(f'IFERROR({text},"{NO_VALUE}")' if error else text)


def recalled(address: str, error: str) -> str:
    return f'IF({address}="{NO_VALUE}",{error},{address})' if error else address


def to_si(text: str, unit: Unit) -> str:
    """Convert to SI with the same operations as `Unit.to_si`, so that equal numbers stay equal."""
    if unit.zero:
        return f"({to_si(text, unit.of_differences)}+{constant(unit.zero)})"
    if unit.factor.numerator == 1:
        return text if unit.factor == 1 else f"{text}/{constant(float(unit.factor.denominator))}"
    return f"{text}*{constant(float(unit.factor))}"


def from_si(text: str, unit: Unit) -> str:
    if unit.zero:
        return f"ROUND({from_si(f'({text}-{constant(unit.zero)})', unit.of_differences)},10)"
    return to_si(text, Unit("", 1 / unit.factor, unit.dimension))


@dataclass(eq=False, slots=True)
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
        self._by_sheet: defaultdict[str, list[BookRow]] = defaultdict(list)

    def add(self, sheet: str, *order: Any) -> BookRow:
        if len(self.all) >= limits.WORKBOOK_ROWS:
            message = f"the workbook would pass the limit of {limits.WORKBOOK_ROWS} rows"
            raise fault("limit", message, hint="Use fewer sections, or write the report as .pdf or .html.")
        self.all.append(BookRow(len(self.all), sheet, (*order, len(self.all))))
        self._by_sheet[sheet].append(self.all[-1])
        return self.all[-1]

    def of(self, sheet: str) -> list[BookRow]:
        return sorted(self._by_sheet[sheet], key=attrgetter("order"))

    def resolver(self, here: str, names: dict[str, str]) -> Callable[[Formula], str]:
        """A function that puts addresses in the place of a formula's links, as seen from this sheet."""
        prefixes = {key: "" if key == here else "'" + name.replace("'", "''") + "'!" for key, name in names.items()}

        @cache
        def address(link: str) -> str:
            first, column, *last = link.split("\x02")
            line = self.all[int(first)]
            end = f":{column}{self.all[int(last[0])].row}" if last else ""
            return f"{prefixes[line.sheet]}{column}{line.row}{end}"

        def resolved(formula: Formula) -> str:
            parts = formula.text.replace("\x03", LINK_MARK).split(LINK_MARK)
            parts[1::2] = map(address, parts[1::2])
            return "".join(parts)

        return resolved
