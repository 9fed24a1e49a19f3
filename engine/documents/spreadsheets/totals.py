"""Rows that add up other rows. Read as one more element, such a row would count everything twice."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ... import limits
from ...expressions.errors import TextError, shorten
from ...expressions.quantities import parse_quantity, split_drawing_mark
from ..diagnostics import Diagnostic
from .headers import is_notes
from .sheets import Sheet, SheetRow

_TOTAL_WORD = re.compile(
    r"(?:sub|grand)?totals?|sums?|sum+a|celkem|celkov[áýéaye]|(?:mezi)?sou[čc]et|dohromady|spolu|s[úu][čc]et|razem"
    r"|(?:под[ыи]|и)того?|всего|сумм?а|общо|всичко|сбор|всього|разом|(?:ins)?gesamt\w*|(?:zwischen|end)?summe"
    r"|overall|celkově|average|mean|среднее"
)
_ROUNDING = 0.01  # the most that rounded cells may put between a total and their sum


def total_rows(sheet: Sheet, name_columns: Sequence[str]) -> Iterator[Diagnostic]:
    """A fault for each row that its name, its lack of one, or its formulas show to be a total."""
    notes = [column for column in sheet.columns if is_notes(column)]
    names = [[row.cells[column] for column in name_columns if column in row.cells] for row in sheet.rows]
    for row, own_names in zip(sheet.rows, names, strict=True):
        captions = own_names or [row.cells[column] for column in notes if len(row.cells.get(column, "").split()) == 1]
        if caption := next(filter(_says_total, captions), None):
            yield _refusal(row, f"the row '{shorten(caption)}' has the name of a total", "give it another name")
        elif row.is_sum:
            subject = f"the row '{shorten(own_names[0])}'" if own_names else "this row"
            yield _refusal(row, f"{subject} is a total: its formula adds up other rows", "type its values")
        elif row is sheet.rows[-1] and not own_names and not row.faults and len(names) > 1 and all(names[:-1]):
            yield _refusal(row, "only the last row has no name, so it looks like a total", "give it a name")


def unnamed_total(sheet: Sheet, columns: Sequence[str]) -> Diagnostic | None:
    """Find a total in a table without names: a last row that is the sum of the rows above, in any column."""
    # A longer table can only be a batch, where a total is harmless and reading every number twice is slow.
    if not 3 <= len(sheet.rows) <= limits.AXIS_LENGTH:
        return None
    *above, last = sheet.rows
    for column in columns:
        terms = [row.cells[column] for row in above if column in row.cells]
        if column in last.cells and _is_sum(last.cells[column], terms):
            message = f"the last row looks like a total: its {column} is the sum of the rows above"
            return _refusal(last, message, "add a column that names the rows")
    return None


def _says_total(name: str) -> bool:
    """Whether the first or last word means a total, as in "Total width". A small σ is a stress, not a sum."""
    words = re.findall(r"[^\W\d_]+", name.casefold())
    return name.lstrip("([ ").startswith(("Σ", "∑")) or any(map(_TOTAL_WORD.fullmatch, words[:1] + words[-1:]))


def _is_sum(total_text: str, term_texts: list[str]) -> bool:
    try:
        total, *terms = (parse_quantity(split_drawing_mark(text)[1]) for text in (total_text, *term_texts))
    except TextError:
        return False
    numbers = [term.si for term in terms if term.si]
    if len(numbers) < 2 or not total.si:
        return False
    last_digit = total.unit.to_si(10.0 ** int(total.number.as_tuple().exponent))
    rounding = min(last_digit * len(numbers) / 2, _ROUNDING * abs(total.si))
    return bool(abs(total.si - sum(numbers)) <= max(rounding, 1e-9 * abs(total.si)))


def _refusal(row: SheetRow, message: str, otherwise: str) -> Diagnostic:
    return Diagnostic(
        "total-row", message, row.cells.location, mend=f"Delete the row. If it is not a total, {otherwise}."
    )
