"""Fill in texts with {placeholders}, join texts, and mark texts for translation."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import TypeVar

_Texts = TypeVar("_Texts")
PLACEHOLDER = re.compile(r"{(\w+)}")


def fill(template: str, parts: Mapping[str, object]) -> str:
    """Fill in the placeholders. One that is not in `parts` stays as it is."""
    return PLACEHOLDER.sub(lambda match: str(parts.get(match[1], match[0])), template)


def as_sentences(*texts: str) -> str:
    """Join the texts that are not empty, each on one line and with a full stop at its end."""
    lines = filter(None, (" ".join(text.split()) for text in texts))
    return " ".join(line if line.endswith((".", "?", "!")) else f"{line}." for line in lines)


def in_lower_case(text: str) -> str:
    """The text as it stands within a sentence. A first word with more capitals, such as an acronym, keeps them."""
    return text if text[1:2].isupper() else text[:1].lower() + text[1:]


def in_a_list(texts: Sequence[str], conjunction: str = "and") -> str:
    """Join the texts like "a, b and c"."""
    return f" {conjunction} ".join(filter(None, [", ".join(texts[:-1]), *texts[-1:]]))


def translatable(texts: _Texts) -> _Texts:
    """Mark texts that a report translates later, so that `standards translate` finds them in the source.

    It takes every text that is written between the brackets, except for the keys of a dict.
    """
    return texts
