"""Cut a table's rows into the segments that a lookup chooses among."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise, product

from ...documents.diagnostics import Faults, RailcalcError, fault
from ...expressions.tolerance import lowered, raised
from ...expressions.tree import Scalar
from ..model.lookup_tables import INTERPOLATED, Column, Row, Segment, Span

_NEXT_TO_ZERO = 1e-200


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
    """Bands and steps are taken key by key, so that each may have its own in the next. What is left is a grid."""

    def __init__(self, name: str, ranged: Sequence[Column]) -> None:
        self.name, self.ranged = name, ranged
        self.interpolated = [number for number, key in enumerate(ranged) if key.match in INTERPOLATED]
        self.stepped = [number for number in range(len(ranged)) if number not in self.interpolated]

    def cut(self, rows: list[Row], chosen: dict[int, Span]) -> Iterator[Segment]:
        if len(chosen) == len(self.stepped):
            yield from self._grid(rows, chosen)
            return
        number = self.stepped[len(chosen)]
        by_span: dict[Span, list[Row]] = defaultdict(list)
        for row in rows:
            by_span[row.spans[number]].append(row)
        listed = sorted(by_span)
        for before, after in pairwise(listed):
            if after[0] < before[1]:
                raise self._overlap(by_span[before][0], by_span[after][0])
        steps = _steps(listed, self.ranged[number].match)
        for answered, own in _without_shared_edges(steps) if len(self.ranged) > 1 else steps:
            yield from self.cut(by_span[own], {**chosen, number: answered})

    def _grid(self, rows: list[Row], chosen: dict[int, Span]) -> list[Segment]:
        at: dict[tuple[float, ...], Row] = {}
        for row in rows:
            point = tuple(row.spans[number][0] for number in self.interpolated)
            if at.setdefault(point, row) is not row:
                raise self._overlap(at[point], row)
        lines = [sorted(set(coordinates)) for coordinates in zip(*at, strict=True)]
        if any(len(line) == 1 for line in lines):
            message = f"one row ({rows[0].label}) cannot be interpolated"
            raise fault("table", message, rows[0].location, self.name, "Add a second, or check its keys.")
        for point in product(*lines):
            if point not in at:
                keys = (self.ranged[number] for number in self.interpolated)
                lacking = ", ".join(f"{key.name} {key.show(each)}" for key, each in zip(keys, point, strict=True))
                hint = "Interpolation needs a row for every combination. Write null where the source has no entry."
                raise fault("table", f"there is no row for {lacking}", rows[0].location, self.name, hint)
        segments = []
        for cell in product(*(list(pairwise(line)) for line in lines)):
            spans = {**chosen, **dict(zip(self.interpolated, cell, strict=True))}
            corners = tuple(at[corner] for corner in product(*cell))
            segments.append(Segment(tuple(spans[number] for number in sorted(spans)), corners))
        # An edge between a cell with all its corners and one without belongs to the first.
        return sorted(segments, key=lambda segment: any(None in row.cells for row in segment.corners))

    def _overlap(self, before: Row, after: Row) -> RailcalcError:
        message = f"the row ({after.label}) overlaps the row ({before.label}) on line {before.location.line}"
        hint = "Give each key one row." if len(self.stepped) < 2 else "Give each key one row, and cut the bands alike."
        return fault("table-overlap", message, after.location, self.name, hint)


def _steps(listed: list[Span], match: str) -> list[tuple[Span, Span]]:
    """The keys that each listed span answers for. Where two meet, the one that comes first has the edge."""
    pairs = list(pairwise(listed))
    if match == "up":
        return [(listed[0], listed[0]), *(((lower[0], upper[0]), upper) for lower, upper in pairs)]
    if match == "down":
        return [(listed[-1], listed[-1]), *(((lower[0], upper[0]), lower) for lower, upper in reversed(pairs))]
    return [(band, band) for band in reversed(listed)]


def _without_shared_edges(steps: list[tuple[Span, Span]]) -> Iterator[tuple[Span, Span]]:
    """With further keys, the span that has an edge may have no answer there. Its neighbour must not answer instead."""
    taken: set[float] = set()
    for (low, high), own in steps:
        above_low = float(raised(raised(low))) or _NEXT_TO_ZERO
        below_high = float(lowered(lowered(high))) or -_NEXT_TO_ZERO
        yield (above_low if low in taken else low, below_high if high in taken else high), own
        taken |= {low, high}
