"""Detect `key:value` without a space. YAML reads it as one text, and then reports another line or no error at all."""

from __future__ import annotations

import re

from ...expressions.errors import shorten
from ..diagnostics import Diagnostic, Location
from ..nodes import location_of

# A slash after the colon makes an address or a Windows path.
_UNSPACED = re.compile(r"(?P<key>[^\W\d][\w.]*(?:\[[^\[\]]*\])?) *:(?P<value>[^\s/\\].*)")
_UNSPACED_IN_BRACES = re.compile(r"[{,] *(\w+:[\[{\"'].*)")


def missing_space(text: object, where: Location) -> Diagnostic | None:
    """The fault, if this text is a key and its value with no space between them."""
    match = _UNSPACED.match(text) if isinstance(text, str) else None
    if not match:
        return None
    value = shorten(match["value"].partition(" #")[0].strip(), 40)
    hint = f"Write '{match['key']}: {value}'."
    return Diagnostic("syntax", "a space is missing after the colon", location_of(text, where), match["key"], hint)


def missing_spaces_near(lines: list[str], stopped: int, begun: int, file: str) -> list[Diagnostic]:
    """Find missing spaces that explain an error on line `stopped`, in a construct from line `begun`.

    Both are 0-based.
    """

    def fault_on(index: int) -> Diagnostic | None:
        line, where = lines[index].lstrip(" -"), Location(file, index + 1)
        in_braces = _UNSPACED_IN_BRACES.search(line) if "{" in line else None
        return missing_space(line, where) or (missing_space(in_braces[1], where) if in_braces else None)

    found = [fault_on(stopped), fault_on(min(begun, stopped))]
    for index in reversed(range(stopped)):
        if lines[index].strip()[:1] not in ("", "#"):
            found.append(fault_on(index))
            if not found[-1]:
                break
    return [each for each in found if each]
