"""A standard's tables on a sheet, and the formulas that look into them."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from openpyxl.utils import get_column_letter

from ...expressions.tree import UNLIMITED, Scalar
from ...standard.model.lookup_tables import Band, Column, Table
from .cells import NO_LIMIT, NO_VALUE, OUTSIDE, BookRow, BookRows, compared, constant, recalled, same, to_si

_NO_END = 1e290  # a spreadsheet has no infinity


class SheetTable:
    """One row for each segment: a rank, the exact keys, both ends of each other key, and the entries at its corners.

    Each end follows the sign with which a key is compared to it.
    """

    def __init__(self, lines: BookRows, table: Table, title: str) -> None:
        self.table, self.corners = table, len(table.segments[0].corners)
        columns = [table.keys[position] for position in table.exact]
        for key in (table.keys[position] for position in table.ranged):
            columns += [Column(key.name, "text"), key] * 2
        self.first_entry = len(columns)
        columns += [column for column in table.columns for _ in range(self.corners)]
        head = lines.add("Tables")
        head.cells, head.style = [title, *(each.unit.heading(each.name) for each in columns)], "heading"
        self.rows: list[BookRow] = []
        for number, segment in enumerate(table.segments):
            ends = [cell for band in segment.bands for cell in _signs_and_ends(band)]
            entries = [row.cells[index] for index in range(len(table.columns)) for row in segment.corners]
            cells = map(_cell, columns, [*segment.exact, *ends, *entries])
            self.rows.append(lines.add("Tables"))
            self.rows[-1].cells = [len(table.segments) - number, *cells]

    def _range(self, position: int) -> str:
        return self.rows[0].down_to(self.rows[-1], get_column_letter(position + 2))

    def _signs(self, span: int) -> list[str]:
        return [self._range(len(self.table.exact) + 4 * span + offset) for offset in (0, 2)]

    def _ends(self, span: int) -> list[str]:
        return [self._range(len(self.table.exact) + 4 * span + offset) for offset in (1, 3)]

    def find(self, keys: Sequence[str]) -> str:
        """The position of the first row that fits, which is the one of highest rank."""
        table, tests = self.table, []
        for number, position in enumerate(table.exact):
            column = table.keys[position]
            tests.append(f"({same(keys[position], to_si(self._range(number), column.unit), column.kind)})")
        for span, position in enumerate(table.ranged):
            key, (low, high) = keys[position], (to_si(end, table.keys[position].unit) for end in self._ends(span))
            tests += [f"({compared(key, '>=', low)})", f"({compared(key, '<=', high)})"]
            if any(segment.bands[span].includes_low is False for segment in table.segments):
                tests.append(f'(1-({self._signs(span)[0]}=">")*({compared(key, "<=", low)}))')
            if any(segment.bands[span].includes_high is False for segment in table.segments):
                tests.append(f'(1-({self._signs(span)[1]}="<")*({compared(key, ">=", high)}))')
        return f"MATCH(SUMPRODUCT(MAX({'*'.join(tests)}*{self._range(-1)})),{self._range(-1)},0)"

    def entry(self, column: int, row: str, keys: Sequence[str], in_a_cell: Callable[[str], str]) -> str:
        """`in_a_cell` moves a part of the formula to a cell of its own, which interpolating in several keys needs."""
        table = self.table
        cells = [each.cells[column] for each in table.rows]
        start, gap = self.first_entry + column * self.corners, OUTSIDE if None in cells else ""
        entries = [recalled(f"INDEX({self._range(start + corner)},{row})", gap) for corner in range(self.corners)]
        for span in reversed(table.interpolated):
            share = self._share(span, row, keys[table.ranged[span]])
            pairs = zip(entries[::2], entries[1::2], strict=True)
            entries = [f"({first}+{share}*({second}-{first}))" for first, second in pairs]
            entries = list(map(in_a_cell, entries)) if len(entries) > 1 else entries
        si = to_si(entries[0], table.columns[column].unit)
        return f'IF({entries[0]}="{NO_LIMIT}",{constant(UNLIMITED)},{si})' if UNLIMITED in cells else f"({si})"

    def _share(self, span: int, row: str, key: str) -> str:
        """How far the key lies from the segment's lower end towards its upper one."""
        column = self.table.keys[self.table.ranged[span]]
        ends = [to_si(f"INDEX({end},{row})", column.unit) for end in self._ends(span)]
        x, low, high = (f"{'LN' if column.match == 'log' else ''}({text})" for text in (key, *ends))
        share = f"({x}-{low})/({high}-{low})"
        has_points = any(each.bands[span].low == each.bands[span].high for each in self.table.segments)
        return f"IF({high}={low},0,{share})" if has_points else share


def _signs_and_ends(band: Band) -> list[Scalar]:
    above, below = ">" if band.includes_low is False else "≥", "<" if band.includes_high is False else "≤"
    return [above, max(band.low, -_NO_END), below, min(band.high, _NO_END)]


def _cell(column: Column, value: Scalar | None) -> Scalar:
    if isinstance(value, float) and value != UNLIMITED:
        number = value if abs(value) == _NO_END else column.unit.from_si(value)
        return float(f"{number:.15g}")
    return NO_VALUE if value is None else value
