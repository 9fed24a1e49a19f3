"""Cut a table's rows into the segments that a lookup chooses among."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product

from ...documents.diagnostics import Faults, RailcalcError, fault
from ...expressions.tree import Scalar
from ..model.lookup_tables import INTERPOLATED, Band, Column, Row, Segment, Span


def segments_of(name: str, keys: Sequence[Column], rows: Sequence[Row]) -> tuple[Segment, ...]:
    groups: dict[tuple[Scalar, ...], list[Row]] = defaultdict(list)
    for row in rows:
        groups[row.exact].append(row)
    cutter, faults = _Cutter(name, [key for key in keys if key.match != "exact"]), Faults()
    segments: list[Segment] = []
    for group in groups.values():
        with faults.catching():
            segments += cutter.cut(sorted(group, key=lambda row: row.spans), {})
    faults.raise_any()
    return tuple(segments)


class _Cutter:
    """Splits rows by one banded or stepped key after another, so each band may have its own bands in the next key.

    The rows that remain form the grid of the interpolated keys.
    """

    def __init__(self, name: str, ranged: Sequence[Column]) -> None:
        self.name, self.ranged = name, ranged
        self.interpolated = [number for number, key in enumerate(ranged) if key.match in INTERPOLATED]
        self.stepped = [number for number in range(len(ranged)) if number not in self.interpolated]

    def cut(self, rows: list[Row], chosen: dict[int, Band]) -> Iterator[Segment]:
        if len(chosen) == len(self.stepped):
            yield from self._grid(rows, chosen)
            return
        number = self.stepped[len(chosen)]
        by_band = rows_by_band(rows, number)
        for before, after in pairwise(by_band):
            if after.low < before.high or (after.low == before.high and before.includes_high and after.includes_low):
                raise self._overlap(by_band[before][0], by_band[after][0])
        for answered, own in zip(_answered(list(by_band), self.ranged[number]), by_band.values(), strict=True):
            yield from self.cut(own, {**chosen, number: answered})

    def _grid(self, rows: list[Row], chosen: dict[int, Band]) -> list[Segment]:
        at: dict[tuple[float, ...], Row] = {}
        for row in rows:
            point = tuple(row.bands[number].low for number in self.interpolated)
            if at.setdefault(point, row) is not row:
                raise self._overlap(at[point], row)
        lines = [sorted(set(coordinates)) for coordinates in zip(*at, strict=True)]
        if any(len(line) == 1 for line in lines):
            message = f"one row ({rows[0].label}) cannot be interpolated"
            raise fault("table", message, rows[0].location, self.name, "Add a second row, or check its keys.")
        for point in product(*lines):
            if point not in at:
                keys = (self.ranged[number] for number in self.interpolated)
                lacking = ", ".join(f"{key.name} {key.show(each)}" for key, each in zip(keys, point, strict=True))
                hint = "Interpolation needs a row for every combination. Write null where the source has no entry."
                raise fault("table", f"there is no row for {lacking}", rows[0].location, self.name, hint)

        def segment(cell: tuple[Span, ...]) -> Segment:
            bands = chosen | {number: Band(*span) for number, span in zip(self.interpolated, cell, strict=True)}
            return Segment(tuple(bands[number] for number in sorted(bands)), tuple(at[each] for each in product(*cell)))

        def is_complete(cell: tuple[Span, ...]) -> bool:
            return all(None not in at[corner].cells for corner in product(*cell))

        cells = list(product(*(list(pairwise(line)) for line in lines)))
        incomplete = [cell for cell in cells if not is_complete(cell)]
        # A cell that lacks a corner still has an answer on those of its edges and corners that have their entries.
        borders = dict.fromkeys(
            border
            for cell in incomplete
            for border in product(*([(low, high), (low, low), (high, high)] for low, high in cell))
        )
        return [segment(cell) for cell in (*filter(is_complete, [*cells, *borders]), *incomplete)]

    def _overlap(self, before: Row, after: Row) -> RailcalcError:
        message = f"the row ({after.label}) overlaps the row ({before.label}) on line {before.location.line}"
        hint = (
            "Give each key one row."
            if len(self.stepped) < 2
            else "Give each key one row, and use the same band edges in all rows."
        )
        return fault("table-overlap", message, after.location, self.name, hint)


def rows_by_band(rows: Iterable[Row], number: int) -> dict[Band, list[Row]]:
    """The rows by their band in one of the ranged keys, from the lowest band up."""
    grouped: dict[Band, list[Row]] = defaultdict(list)
    for row in sorted(rows, key=lambda row: row.bands[number].span):
        grouped[row.bands[number]].append(row)
    return grouped


def _answered(listed: list[Band], key: Column) -> list[Band]:
    """The range of keys that each listed band or point covers. No two of these share an edge."""
    if key.match == "up":
        return [listed[0], *(Band(lower.low, upper.low, False, True) for lower, upper in pairwise(listed))]
    if key.match == "down":
        return [*(Band(lower.low, upper.low, True, False) for lower, upper in pairwise(listed)), listed[-1]]
    bands = list(listed)
    for number, (lower, upper) in enumerate(pairwise(listed)):
        if lower.high != upper.low:
            continue
        # Where a row does not say whether it includes an edge, its neighbour decides, or else the key.
        if lower.includes_high is None and (
            upper.includes_low or (upper.includes_low is None and key.shared_edge != "lower_band")
        ):
            bands[number] = bands[number]._replace(includes_high=False)
        elif upper.includes_low is None and lower.includes_high is not False:
            bands[number + 1] = upper._replace(includes_low=False)
    return bands
