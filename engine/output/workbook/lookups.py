"""A standard's tables on a sheet, and the formulas that look into them."""

from __future__ import annotations

from collections.abc import Sequence

from openpyxl.utils import get_column_letter

from ...standard.tables import INTERPOLATED, Table
from .cells import NO_VALUE, OUTSIDE, BookRow, BookRows, compared, recalled, same, to_si


class SheetTable:
    """One row for each segment: a rank, the keys, and the entries at its lower and upper end."""

    def __init__(self, lines: BookRows, table: Table, title: str) -> None:
        self.table = table
        ranged = [] if table.ranged is None else [table.keys[table.ranged]]
        self.exact = [key for key in table.keys if key not in ranged]
        self.ends = 2 if table.match in INTERPOLATED else 1
        columns = [*self.exact, *ranged * 2, *(column for column in table.columns for _ in range(self.ends))]
        head = lines.add("Tables")
        head.cells = [
            title,
            *(each.unit.after(each.name) for each in columns),
        ]
        head.style = "heading"
        self.rows: list[BookRow] = []
        for number, segment in enumerate(table.segments):
            entries = [
                row.cells[index]
                for index in range(len(table.columns))
                for row in (segment.row, segment.upper)[: self.ends]
            ]
            span = [segment.low, segment.high] if ranged else []
            values = [*segment.row.exact, *span, *entries]
            self.rows.append(lines.add("Tables"))
            self.rows[-1].cells = [len(table.segments) - number]
            for column, value in zip(columns, values, strict=True):
                if isinstance(value, float):
                    value = float(f"{max(min(column.unit.from_si(value), 1e290), -1e290):.15g}")
                self.rows[-1].cells.append(NO_VALUE if value is None else value)

    def _range(self, position: int) -> str:
        return self.rows[0].down_to(self.rows[-1], get_column_letter(position + 2))

    def find(self, keys: Sequence[str]) -> str:
        """The position of the first row that fits, which is the one of highest rank."""
        table = self.table
        exact = [key for index, key in enumerate(keys) if index != table.ranged]
        tests = []
        for position, (column, key) in enumerate(zip(self.exact, exact, strict=True)):
            listed = to_si(self._range(position), column.unit)
            tests.append(f"({same(key, listed, column.kind)})")
        if table.ranged is not None:
            low, high = (to_si(self._range(len(exact) + end), table.keys[table.ranged].unit) for end in (0, 1))
            key = keys[table.ranged]
            tests += [f"({compared(key, '>=', low)})", f"({compared(key, '<=', high)})"]
        return f"MATCH(SUMPRODUCT(MAX({'*'.join(tests)}*{self._range(-1)})),{self._range(-1)},0)"

    def entry(self, column: int, row: str, keys: Sequence[str]) -> str:
        table = self.table
        start = len(self.exact) + (0 if table.ranged is None else 2) + column * self.ends
        gap = OUTSIDE if any(each.cells[column] is None for each in table.rows) else ""
        first, second = (recalled(f"INDEX({self._range(start + end)},{row})", gap) for end in (0, self.ends - 1))
        if self.ends == 2 and table.ranged is not None:
            low, high = (
                to_si(f"INDEX({self._range(len(self.exact) + end)},{row})", table.keys[table.ranged].unit)
                for end in (0, 1)
            )
            scale = "LN" if table.match == "log" else ""
            x, low, high = (f"{scale}({text})" for text in (keys[table.ranged], low, high))
            first = f"({first}+({x}-{low})/({high}-{low})*({second}-{first}))"
        return f"({to_si(first, table.columns[column].unit)})"
