"""What an evaluation has to say, as plain values."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..expressions.tree import Node
from ..standard.provenance import Source, Words
from .fields import Index


@dataclass(frozen=True)
class Check:
    """One element of one check. `value` and `limit` are in `unit`, and None where they could not be had."""

    id: str
    at: Mapping[str, str]
    value: float | None
    limit: float | None
    unit: str
    utilisation: float | None
    verdict: str
    index: Index = field(repr=False, compare=False, default=())


@dataclass(frozen=True)
class Value:
    """A value in `unit`: nested lists in the order of `axes`, with None for an element that has no value."""

    unit: str
    axes: tuple[str, ...]
    labels: tuple[tuple[str, ...], ...]
    data: Any


@dataclass(frozen=True)
class Notice:
    """Something that a reader of the verdict must know."""

    kind: str  # scope, validity, advice, not_assessed, override, default, doubtful or warning
    id: str
    message: str
    at: tuple[Mapping[str, str], ...] = ()
    source: Source | None = None
    # For the engine's own writers: the message in other languages, and a formula that goes with it.
    words: Words = field(default_factory=dict, repr=False)
    detail: Node | None = field(default=None, repr=False, compare=False)
