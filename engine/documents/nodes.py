"""Document values. Every scalar stays text until its reader says what it should be."""

from __future__ import annotations

import numbers
from collections.abc import Mapping
from typing import Any

from .. import limits
from ..expressions.errors import TextError, shorten
from .diagnostics import NOWHERE, Location, fault

_TRUE = ("true", "yes", "on", "ano", "pravda", "да", "истина")
_FALSE = ("false", "no", "off", "ne", "nepravda", "нет", "не", "ложь")


class Text(str):
    location: Location = NOWHERE


class Block(dict[str, Any]):
    """A mapping. `places` has the line of each key."""

    def __init__(self, location: Location = NOWHERE) -> None:
        super().__init__()
        self.location = location
        self.places: dict[str, Location] = {}

    def put(self, key: str, value: Any, location: Location) -> None:
        self[key] = value
        self.places[key] = location

    def place(self, key: str) -> Location:
        return self.places.get(key, self.location)


class Items(list[Any]):
    location: Location = NOWHERE
    split_number: str = ""  # such as 2,5 inside […], which YAML reads as two elements


def text_at(value: str, location: Location) -> Text:
    text = Text(value)
    text.location = location
    return text


def location_of(node: Any, otherwise: Location = NOWHERE) -> Location:
    return getattr(node, "location", otherwise)


def to_nodes(data: Any, location: Location, depth: int = 0) -> Any:
    """Copy Python data, or nodes, into nodes. What has no place of its own gets `location`."""
    if depth > limits.NESTING:
        raise fault(
            "limit",
            f"the data is nested more than {limits.NESTING} levels deep",
            location,
            hint="Use fewer levels of blocks and lists.",
        )
    location = location_of(data, location)
    if isinstance(data, Mapping):
        block = Block(location)
        for key, value in data.items():
            place = data.place(key) if isinstance(data, Block) else location
            block.put(str(key), to_nodes(value, place, depth + 1), place)
        return block
    if isinstance(data, list | tuple):
        items = Items(to_nodes(value, location, depth + 1) for value in data)
        items.location = location
        return items
    if data is None or isinstance(data, Text):
        return data
    if isinstance(data, bool):
        return text_at("true" if data else "false", location)
    return text_at(repr(float(data)) if isinstance(data, float) else _text_of(data), location)


def _text_of(data: Any) -> str:
    return str(int(data)) if isinstance(data, numbers.Integral) else str(data)


def to_plain(node: Any) -> Any:
    if isinstance(node, dict):
        return {str(key): to_plain(value) for key, value in node.items()}
    if isinstance(node, list):
        return [to_plain(value) for value in node]
    return None if node is None else str(node)


def parse_boolean(text: str) -> bool:
    word = text.strip().casefold()
    if word not in _TRUE + _FALSE:
        raise TextError(
            f"'{shorten(text)}' is neither yes nor no", "Write yes or no. You can also write true or false."
        )
    return word in _TRUE
