"""How a verdict departs from the whole standard as printed. This is shown wherever the verdict is."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

from ..phrases import translatable
from ..standard.model.provenance import is_doubtful
from ..standard.model.standard import Standard
from .findings import Departure, Notice
from .wording import IN_ENGLISH

# In the order in which they are shown, each with the word that stands for it in one line.
DEPARTURE_WORDS = translatable(
    {
        "overlay": "overlay",
        "override": "overridden",
        "confirmed": "confirmed",
        "departure": "own",
        "assumed": "assumed",
        "standing": "second-hand",
        "doubtful": "second-hand",
        "not_assessed": "not assessed",
    }
)


def departures_among(standard: Standard, notices: Sequence[Notice]) -> list[Departure]:
    return [
        _departure(standard, notice)
        for kind in DEPARTURE_WORDS
        for notice in notices
        if notice.kind == kind and (kind != "standing" or is_doubtful(notice.source))
    ]


def _departure(standard: Standard, notice: Notice) -> Departure:
    keys, message = ", ".join(notice.keys), IN_ENGLISH.notice(standard, notice)
    if notice.kind == "not_assessed":
        return Departure(standard.id, notice.kind, notice.id, message, keys, notice.keys)
    return Departure(standard.id, notice.kind, keys or notice.id, message, keys=notice.keys or (notice.id,))


def keys_not_given(departures: Iterable[Departure]) -> dict[str, list[str]]:
    """The keys whose absence the verdict rests on: by "assumed" and "not_assessed"."""
    found: dict[str, dict[str, None]] = {"assumed": {}, "not_assessed": {}}
    for each in departures:
        if each.kind in found:
            found[each.kind] |= dict.fromkeys(each.keys)
    return {kind: list(keys) for kind, keys in found.items() if keys}


def in_brief(
    departures: Iterable[Departure],
    say: Callable[[str], str] = str,
    *,
    omissions_by_name: bool = False,
    with_keys_not_given: bool = True,
) -> str:
    """The departures in one line, to show beside the verdict. The caller must list nearby any that it only counts."""
    departures = list(departures)
    names: dict[str, dict[str, None]] = {word: {} for word in DEPARTURE_WORDS.values()}
    for departure in departures:
        names[DEPARTURE_WORDS[departure.kind]][departure.name] = None
    is_counted = {"not assessed": not omissions_by_name, "assumed": not with_keys_not_given}
    parts = []
    for word, found in names.items():
        if found and word == "second-hand":
            parts.append(say(word))
        elif found:
            parts.append(f"{say(word)}: {len(found) if is_counted.get(word) else ', '.join(found)}")
    if with_keys_not_given and (keys := keys_not_given(departures).get("not_assessed")):
        parts.append(f"{say('not given')}: {', '.join(keys)}")
    return "; ".join(parts)
