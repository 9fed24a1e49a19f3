"""Whether the reason given for a confirmation or an override says anything."""

from __future__ import annotations

import re

# A reason that starts with one of these is a note that the reason is still to be written.
_REMINDERS = frozenset(["todo", "tbd", "tbc", "tba", "fixme"])
# These say nothing alone. "false" must never read as a confirmation, nor the placeholder of our own message.
_EMPTY_WORDS = frozenset(
    "true false yes no on off ok okay none null nil na n a to do later unknown reason důvod причина".split()  # noqa: SIM905
)


def is_placeholder(text: str) -> bool:
    words = re.findall(r"[^\W\d_]+", text.casefold())
    is_reminder = not _REMINDERS.isdisjoint(words[:1])
    return is_reminder or all(word in _EMPTY_WORDS or re.fullmatch("xx+", word) for word in words)


def is_a_reason(text: str) -> bool:
    return not is_placeholder(text) and sum(map(str.isalpha, text)) > 1
