"""The usual ranges of an input, or of its ratio to a formula. A number outside them needs a confirmation."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

from ...expressions.errors import TextError, shorten
from ...expressions.quantities import format_number, to_si
from ...expressions.tolerance import at_least, at_most
from ...expressions.tree import Call, Literal, Node, joined_by
from ...expressions.units import Unit


class Spans(NamedTuple):
    """Intervals of SI numbers, with both ends included. An open end is infinite."""

    ends: tuple[tuple[float, float], ...]
    unit: Unit

    def hold(self, number: float) -> bool:
        return any(at_least(number, low) and at_most(number, high) for low, high in self.ends)

    def test(self, subject: Node) -> Node:
        """The condition that `subject` lies in one of the spans."""
        return joined_by("or", [self._test_of_one(subject, low, high) for low, high in self.ends])

    def _test_of_one(self, subject: Node, low: float, high: float) -> Node:
        signed_ends = [("==", low)] if low == high else [(">=", low), ("<=", high)]
        tests: list[Node] = [
            Call(sign, (subject, Literal(end, self.unit, self._shown(end))))
            for sign, end in signed_ends
            if math.isfinite(end)
        ]
        return joined_by("and", tests)

    def _shown(self, end: float) -> str:
        return format_number(self.unit.from_si(end))

    def _in_words(self, low: float, high: float) -> str:
        if low == high:
            return self._shown(low)
        if math.isinf(low):
            return f"≤ {self._shown(high)}"
        if math.isinf(high):
            return f"≥ {self._shown(low)}"
        return f"{self._shown(low)} … {self._shown(high)}"

    def written(self, decimal_mark: str = ".") -> str:
        numbers = " | ".join(self._in_words(*each) for each in self.ends)
        return f"{numbers.replace('.', decimal_mark)} {self.unit.pretty}".strip()

    @property
    def in_prose(self) -> str:
        """The spans for use within a sentence."""
        spans = []
        for low, high in self.ends:
            if math.isinf(low) or math.isinf(high):
                spans.append(f"at most {self._shown(high)}" if math.isinf(low) else f"at least {self._shown(low)}")
            else:
                spans.append(" to ".join(dict.fromkeys(map(self._shown, (low, high)))))
        return f"{', or '.join(spans)} {self.unit.pretty}".strip()

    def __str__(self) -> str:
        return self.written()


def read_spans(node: Any, unit: Unit) -> Spans:
    """`LOW..HIGH` or a single number, or a list of these. A bare number is in `unit`."""
    return Spans(tuple(_span(text, unit) for text in (node if isinstance(node, list) else [node])), unit)


def _span(text: str, unit: Unit) -> tuple[float, float]:
    start, dots, end = (part.strip() for part in text.partition(".."))
    low = to_si(start, unit, bare=True) if start else -math.inf
    high = to_si(end, unit, bare=True) if end else math.inf
    if not dots and start:
        return low, low
    if low >= high or not (start or end):
        raise TextError(f"'{shorten(text)}' is not a range", "Write LOW..HIGH, ..HIGH or LOW..")
    return low, high
