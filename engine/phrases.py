"""Fill in texts with {placeholders}, and mark texts for translation."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import TypeVar

_Texts = TypeVar("_Texts")
PLACEHOLDER = re.compile(r"{(\w+)}")


def fill(template: str, parts: Mapping[str, object]) -> str:
    """Fill in the placeholders. One that is not in `parts` stays as it is."""
    return PLACEHOLDER.sub(lambda match: str(parts.get(match[1], match[0])), template)


def translatable(texts: _Texts) -> _Texts:
    """Mark texts that a report translates later, so that `standards translate` finds them in the source.

    It takes every text that is written between the brackets, except for the keys of a dict.
    """
    return texts
