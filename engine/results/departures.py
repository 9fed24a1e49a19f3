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
    "standing": "second-hand",
    "doubtful": "second-hand",
    "not_assessed": "not assessed",
}


def departures_among(standard: Standard, notices: Sequence[Notice]) -> list[Departure]:
    return [
        Departure(standard.id, kind, ", ".join(notice.keys) or notice.id, IN_ENGLISH.notice(standard, notice))
        for kind in DEPARTURE_WORDS
        for notice in notices
        if notice.kind == kind and (kind != "standing" or (notice.source and notice.source.basis in DOUBTFUL))
    ]


def in_brief(
    departures: Iterable[Departure], say: Callable[[str], str] = str, *, omissions_by_name: bool = False
) -> str:
    """One line to stand beside the verdict. What was not assessed is counted, where its list stands close by."""
    names: dict[str, dict[str, None]] = {word: {} for word in DEPARTURE_WORDS.values()}
    for departure in departures:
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
    return "; ".join(parts)
