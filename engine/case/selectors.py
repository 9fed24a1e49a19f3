"""Naming elements: `sigma[section=3, side=left]`."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ..expressions.errors import TextError, shorten

_NEXT_AXIS = re.compile(r",(?=\s*[A-Za-z]\w*\s*=)")


def parse_selector(text: str) -> tuple[str, dict[str, str]]:
    match = re.fullmatch(r"\s*(\w+)\s*(?:\[(.*)\])?\s*", text)
    if not match:
        raise TextError(
            f"cannot read '{shorten(text)}'",
            "Write the name of a value. To choose one place, add it in brackets, like NAME[section=3].",
        )
    return match[1], parse_labels(match[2]) if match[2] else {}


def parse_labels(text: str) -> dict[str, str]:
    pairs = [[part.strip() for part in piece.partition("=")] for piece in _NEXT_AXIS.split(text)]
    if not all(all(pair) for pair in pairs):
        raise TextError(
            f"cannot read '{shorten(text)}'", "Write the place like section=3. Separate several with commas."
        )
    return {axis: label.strip("\"'") for axis, _, label in pairs}


def format_labels(at: Mapping[str, str]) -> str:
    return ", ".join(f"{axis}={label}" for axis, label in at.items())


def format_selector(name: str, at: Mapping[str, str]) -> str:
    return f"{name}[{format_labels(at)}]" if at else name
