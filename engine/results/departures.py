"""How a verdict departs from the whole standard as printed, for programs. notes.py puts it in words for readers."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ..standard.model.provenance import is_doubtful
from ..standard.model.standard import Standard
from .findings import Departure, Notice
from .notes import NoteGroup, by_name, note_of
from .wording import IN_ENGLISH

# In the order in which they are listed, each with the word that stands for it in a CSV file.
DEPARTURE_WORDS = {
    "overlay": "overlay",
    "override": "overridden",
    "confirmed": "confirmed",
    "departure": "own",
    "assumed": "assumed",
    "standing": "second-hand",
    "doubtful": "second-hand",
    "not_assessed": "not assessed",
}


def departures_among(standard: Standard, notices: Sequence[Notice]) -> list[Departure]:
    return [
        _departure(standard, notice)
        for kind in DEPARTURE_WORDS
        for notice in notices
        if notice.kind == kind and (kind != "standing" or is_doubtful(notice.source))
    ]


def _departure(standard: Standard, notice: Notice) -> Departure:
    keys, message = ", ".join(notice.keys), IN_ENGLISH.notice(standard, notice)
    note = note_of(IN_ENGLISH, standard, notice)
    if notice.kind == "not_assessed":
        return Departure(standard.id, notice.kind, notice.id, message, keys, notice.keys, note)
    return Departure(standard.id, notice.kind, keys or notice.id, message, keys=notice.keys or (notice.id,), note=note)


def named(departures: Iterable[Departure]) -> list[NoteGroup]:
    return by_name(IN_ENGLISH, (each.note for each in departures))


def for_programs(departures: Sequence[Departure]) -> str:
    """The departures in one line of ids and keys, as the column `departures` of a table has them."""
    names: dict[str, dict[str, None]] = {word: {} for word in DEPARTURE_WORDS.values()}
    for departure in departures:
        names[DEPARTURE_WORDS[departure.kind]][departure.name] = None
    names["not given"] = {key: None for each in departures if each.kind == "not_assessed" for key in each.keys}
    return "; ".join(
        word if word == "second-hand" else f"{word}: {', '.join(found)}" for word, found in names.items() if found
    )
