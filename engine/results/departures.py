"""What travels with a verdict wherever it is shown: how it departs from the whole standard as printed."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

from ..standard.model import Standard
from ..standard.provenance import DOUBTFUL
from .findings import Departure, Notice
from .wording import IN_ENGLISH

# In the order in which they are shown, each with the word that stands for it in one line.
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
        if notice.kind == kind and (kind != "standing" or (notice.source and notice.source.basis in DOUBTFUL))
    ]


def _departure(standard: Standard, notice: Notice) -> Departure:
    keys, message = ", ".join(notice.keys), IN_ENGLISH.notice(standard, notice)
    if notice.kind == "not_assessed":
        return Departure(standard.id, notice.kind, notice.id, message, not_given=keys)
    return Departure(standard.id, notice.kind, keys or notice.id, message)


def in_brief(
    departures: Iterable[Departure], say: Callable[[str], str] = str, *, omissions_by_name: bool = False
) -> str:
    """One line to stand beside the verdict. What was not assessed is counted, where its list stands close by."""
    names: dict[str, dict[str, None]] = {word: {} for word in DEPARTURE_WORDS.values()}
    not_given: dict[str, None] = {}
    for departure in departures:
        not_given |= dict.fromkeys(filter(None, departure.not_given.split(", ")))
        names[DEPARTURE_WORDS[departure.kind]][departure.name] = None
    parts = []
    for word, found in names.items():
        if not found:
            continue
        if word == "second-hand":
            parts.append(say(word))
        elif word == "not assessed" and not omissions_by_name:
            parts.append(f"{say(word)}: {len(found)}")
        else:
            parts.append(f"{say(word)}: {', '.join(found)}")
    if not_given:
        parts.append(f"{say('not given')}: {', '.join(not_given)}")
    return "; ".join(parts)
