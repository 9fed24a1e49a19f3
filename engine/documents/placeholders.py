"""Whether the reason given for a confirmation, an override or a declaration says anything."""

from __future__ import annotations

import re

# A reason that starts like this is a note that the reason is still to be written.
_REMINDER = re.compile(
    r"(todo|tb[acd]|fixme|placeholder|pending|to be (added|checked|confirmed|determined|done)|will (add|fill))\b"
)
# These words are no reason by themselves. Neither "false" nor the word REASON from our own hint may count as a
# confirmation.
_EMPTY_WORD = re.compile(
    "true|false|yes|no|not|on|off|ok|okay|none|null|nil|n|a|na|to|do|later|known|unknown|xx+|reason"
    "|applicable|available|given|yet|ano|ne|důvod|да|нет|не|причина"
)


def is_placeholder(text: str) -> bool:
    words = re.findall(r"[^\W\d_]+", text.casefold().replace(".", ""))
    return bool(_REMINDER.match(" ".join(words))) or all(map(_EMPTY_WORD.fullmatch, words))


def is_a_reason(text: str) -> bool:
    return not is_placeholder(text) and sum(map(str.isalpha, text)) > 1
