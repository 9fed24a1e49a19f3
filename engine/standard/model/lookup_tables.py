"""Keyed, banded and interpolated tables. Outside its rows a table has no answer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...documents.diagnostics import Diagnostic, Location
from ...documents.nodes import parse_boolean
from ...expressions.arrays import Array, Vocabulary, common_shape
from ...expressions.quantities import to_si
from ...expressions.tolerance import at_least, at_most, equal
from ...expressions.tree import UNLIMITED, Scalar
from ...expressions.units import ONE, Unit
from .provenance import LocalisedText, Source

MATCHES = ("exact", "band", "up", "down", "linear", "log")
INTERPOLATED = ("linear", "log")
SHARED_EDGES = ("lower_band", "upper_band")


class Column(NamedTuple):
    name: str
    kind: str
    unit: Unit = ONE
    match: str = "exact"
    shared_edge: str = ""  # one of SHARED_EDGES, if the table says which band has an edge that two share

    def parse(self, text: str) -> Scalar:
        if self.kind == "number":
            return to_si(text, self.unit, bare=True)
        return parse_boolean(text) if self.kind == "boolean" else str(text)

    def show(self, cell: Scalar | None) -> str:
        if cell == UNLIMITED:
            return "unlimited"
        if isinstance(cell, float):
            return f"{self.unit.from_si(cell):.15g} {self.unit.text}".strip()
        return "null" if cell is None else str(cell)


Span = tuple[float, float]


class Band(NamedTuple):
    """A range of a key; a listed point is both of its ends. None means that the row does not say if an end is in it."""

    low: float
    high: float
    includes_low: bool | None = True
    includes_high: bool | None = True

    @property
    def span(self) -> Span:
        return self.low, self.high

    def holds(self, numbers: Array) -> Any:
        inside = at_least(numbers, self.low) & at_most(numbers, self.high)
        if self.includes_low is False:
            inside = inside & ~at_most(numbers, self.low)
        return inside & ~at_least(numbers, self.high) if self.includes_high is False else inside


@dataclass(frozen=True)
class Row:
    exact: tuple[Scalar, ...]
    bands: tuple[Band, ...]  # of the ranged keys
    cells: tuple[Scalar | None, ...]
    label: str
    source: Source | None
    location: Location

    @property
    def spans(self) -> tuple[Span, ...]:
        return tuple(band.span for band in self.bands)

    @property
    def keys(self) -> tuple[tuple[Scalar, ...], tuple[Span, ...]]:
        return self.exact, self.spans


class Segment(NamedTuple):
    """A range of keys, with the row that applies there or the corner rows between which the table interpolates."""

    bands: tuple[Band, ...]
    corners: tuple[Row, ...]  # two for each interpolated key; the last key varies fastest

    @property
    def exact(self) -> tuple[Scalar, ...]:
        return self.corners[0].exact


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    title: LocalisedText
    keys: tuple[Column, ...]
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    segments: tuple[Segment, ...]  # a lookup takes the first that fits
    source: Source | None
    location: Location
    outside: LocalisedText  # what to do about a case for which it has no entry
    warnings: list[Diagnostic] = field(default_factory=list)  # about its sheets, such as a hidden row

    @cached_property
    def exact(self) -> list[int]:
        """The positions of the keys that are matched exactly."""
        return [position for position, key in enumerate(self.keys) if key.match == "exact"]

    @cached_property
    def ranged(self) -> list[int]:
        """The positions of the banded and interpolated keys, in the order of a row's spans."""
        return [position for position, key in enumerate(self.keys) if key.match != "exact"]

    @property
    def interpolated(self) -> list[int]:
        """Which of the spans are interpolated in."""
        return [span for span, position in enumerate(self.ranged) if self.keys[position].match in INTERPOLATED]

    def column(self, name: str | None) -> int:
        return [column.name for column in self.columns].index(name) if name else 0

    @cached_property
    def _vocabulary(self) -> Vocabulary:
        return Vocabulary()

    @cached_property
    def _exact_keys(self) -> list[Array]:
        return [
            self._vocabulary.to_array([segment.exact[number] for segment in self.segments], self.keys[position].kind)
            for number, position in enumerate(self.exact)
        ]

    @cached_property
    def _spans(self) -> Array:
        """The band ends by segment, ranged key and end. A dummy last segment serves the elements that have none."""
        nowhere = [(1.0, 2.0)] * len(self.ranged)
        spans = [[band.span for band in segment.bands] for segment in self.segments]
        return np.array([*spans, nowhere]).reshape(len(spans) + 1, -1, 2)

    def _candidates(self, keys: Sequence[Array]) -> Array:
        """Rule out most segments with a quick test, so that looking up a few elements in a long table is cheap."""
        possible = np.ones(len(self.segments), dtype=bool)
        for position, listed in zip(self.exact, self._exact_keys, strict=True):
            if keys[position].size == 1:
                possible &= equal(keys[position].ravel(), listed)
        for span, position in enumerate(self.ranged):
            if keys[position].size:
                low, high = self._spans[:-1, span].T
                possible &= at_least(keys[position].max(), low) & at_most(keys[position].min(), high)
        return np.flatnonzero(possible)

    def find(self, keys: Sequence[Array]) -> NDArray[np.intp]:
        """The segment for each element, or -1."""
        found = np.full(common_shape(*(key.shape for key in keys)), -1, dtype=np.intp)
        exact = [(keys[position], listed) for position, listed in zip(self.exact, self._exact_keys, strict=True)]
        # The smallest keys first, since they rule most rows out for all the variants of a sweep at once.
        exact.sort(key=lambda pair: pair[0].size)
        for index in self._candidates(keys)[::-1]:
            fits: Any = np.True_
            for key, listed in exact:
                fits = fits & equal(key, listed[index])
                if not fits.any():
                    break
            else:
                for position, band in zip(self.ranged, self.segments[index].bands, strict=True):
                    fits = fits & band.holds(keys[position])
                np.copyto(found, index, where=fits)
        return found

    @cached_property
    def _entries(self) -> list[tuple[list[Array], Array]]:
        """For each column, its cells at each corner of every segment, and which segments lack one."""
        found = []
        for number, column in enumerate(self.columns):
            cells = [[row.cells[number] for row in segment.corners] for segment in self.segments]
            corners = [self._vocabulary.to_array([*corner, None], column.kind) for corner in zip(*cells, strict=True)]
            found.append((corners, np.array([*(None in each for each in cells), True])))
        return found

    def look_up(self, column: int, keys: Sequence[Array]) -> tuple[Array, Array]:
        """The entries, and where the table has none."""
        found = self.find(keys)
        corners, lacking = self._entries[column]
        entries = [corner[found] for corner in corners]
        for span in reversed(self.interpolated):
            position = self.ranged[span]
            scale = np.log if self.keys[position].match == "log" else np.asarray
            low, high = (scale(self._spans[found, span, end]) for end in (0, 1))
            share = (scale(np.where(found < 0, 1.0, keys[position])) - low) / np.where(high == low, 1.0, high - low)
            pairs = zip(entries[::2], entries[1::2], strict=True)
            entries = [np.where(share == 1, second, first + share * (second - first)) for first, second in pairs]
        return entries[0], lacking[found]
