"""A case's `override` block, as it is written."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..documents.diagnostics import Location
from ..documents.nodes import Block, Text
from .case import Case


def written_overrides(case: Case) -> Iterator[tuple[str, Block, Location]]:
    """The well-formed overrides; the schema reports the others."""
    block: Any = case.data.get("override")
    for selector, node in block.items() if isinstance(block, Block) else ():
        is_whole = isinstance(node, Block) and {"value", "reason"} <= set(node)
        if is_whole and all(isinstance(value, Text) for value in node.values()):
            yield selector, node, block.place(selector)
