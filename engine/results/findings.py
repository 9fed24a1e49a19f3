"""The checks, values, notices and departures of a result, as plain data."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple

from ..evaluation.fields import Index
from ..expressions.tree import Literal, Node
from ..expressions.typeset import as_text
from ..phrases import fill
from ..standard.model.provenance import LocalisedText, Source, in_language
from ..standard.model.usual_ranges import Spans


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
    # An inconclusive check may still have its numbers, if it holds at an element outside the range of the method.
    is_computed: bool = field(repr=False, compare=False, default=True)


@dataclass(frozen=True)
class Value:
    """A value in `unit`: nested lists in the order of `axes`, with None for an element that has no value."""

    unit: str
    axes: tuple[str, ...]
    labels: tuple[tuple[str, ...], ...]
    data: Any


@dataclass(frozen=True)
class StandardText:
    """A text of the standard within a phrase, with the name under which it is translated."""

    name: str
    localised: LocalisedText
    is_quoted: bool = False

    def shown_as(self, text: str) -> str:
        return f"“{text}”" if self.is_quoted else text


@dataclass(frozen=True)
class Phrase:
    """A sentence of the engine's own, with `{parts}` to fill in, so that a report can say it in another language."""

    text: str
    parts: Mapping[str, PhrasePart] = field(default_factory=dict)

    def in_english(self) -> str:
        return fill(self.text, {name: _in_english(part) for name, part in self.parts.items()})


@dataclass(frozen=True)
class Place:
    """The labels of one element within a phrase."""

    at: Mapping[str, str]


PhrasePart = str | Node | Spans | StandardText | Phrase | Place


def listed(parts: Iterable[PhrasePart], separator: str = ", ") -> Phrase:
    numbered = {f"part{number}": part for number, part in enumerate(parts)}
    return Phrase(separator.join(f"{{{name}}}" for name in numbered), numbered)


def _in_english(part: PhrasePart) -> str:
    match part:
        case StandardText():
            return part.shown_as(in_language(part.localised))
        case Phrase():
            return part.in_english()
        case Place():
            return ", ".join(f"{axis} {label}" for axis, label in part.at.items())
        case Literal(value=bool(is_so)):
            return "yes" if is_so else "no"
    return str(part) if isinstance(part, str | Spans) else as_text(part)


@dataclass(frozen=True)
class Notice:
    """Something that a reader of the verdict must know. docs/python.md lists the kinds."""

    kind: str
    id: str
    message: str
    at: tuple[Mapping[str, str], ...] = ()
    source: Source | None = None
    # For the engine's own writers: the standard's words in each language, a formula that goes with them, the engine's
    # sentences that follow them, and the case paths concerned.
    localised: LocalisedText = field(default_factory=dict, repr=False)
    detail: Node | None = field(default=None, repr=False, compare=False)
    phrases: tuple[Phrase, ...] = field(default=(), repr=False, compare=False)
    keys: tuple[str, ...] = field(default=(), repr=False, compare=False)
    # For a reason for an inconclusive verdict: the message without its numbers, so that it fits many variants.
    summary: str | None = field(default=None, repr=False, compare=False)
    # The heading that it stands under, where that is finer than its kind. See notes.py.
    topic: str = field(default="", repr=False, compare=False)


class Note(NamedTuple):
    """A notice as a reader sees it, in one language."""

    topic: str = ""
    standard: str = ""  # its short title
    name: str = ""  # in a few words
    brief: str = ""  # without the advice on what to add to the case
    text: str = ""


@dataclass(frozen=True)
class Departure:
    """One way in which a verdict is not simply that of the whole standard as printed."""

    standard: str
    kind: str  # overlay, override, confirmed, departure, assumed, standing, doubtful or not_assessed
    name: str  # short enough for one line: a path, a value or an id
    message: str
    not_given: str = ""  # of what was not assessed: the keys that it lacks
    keys: tuple[str, ...] = field(default=(), repr=False, compare=False)  # those in `name` or `not_given`; not public
    note: Note = field(default=Note(), repr=False, compare=False)  # not public

    def as_data(self) -> dict[str, str]:
        return {each.name: getattr(self, each.name) for each in fields(self) if each.repr}
