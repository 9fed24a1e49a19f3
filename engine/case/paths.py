"""Find things in a case's data by their keys."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..documents.diagnostics import Location
from ..documents.nodes import Block

Keys = tuple[str | int, ...]  # a block's key or a list's position, for each level


def element_names(elements: Iterable[Any]) -> list[str]:
    """An element's name is its `name`, or else its first value."""
    blocks = [element if isinstance(element, dict) else {} for element in elements]
    return [str(block.get("name", next(iter(block.values()), ""))).strip() for block in blocks]


def has(node: Any, keys: Iterable[Any]) -> bool:
    for key in keys:
        if not (isinstance(node, dict) and key in node) and not (isinstance(node, list) and isinstance(key, int)):
            return False
        node = node[key]
    return True


def get(node: Any, keys: Iterable[str | int]) -> Any:
    keys = tuple(keys)
    if not has(node, keys):
        return None
    for key in keys:
        node = node[key]
    return node


def nearest_place(data: Block, keys: Iterable[Any]) -> Location:
    """The line of the deepest of these keys that the case has."""
    node: Any = data
    where = data.location
    for key in keys:
        if not has(node, [key]):
            break
        where = node.place(key) if isinstance(node, Block) else getattr(node[key], "location", where)
        node = node[key]
    return where
