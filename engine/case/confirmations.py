"""A case's `confirm` block: the paths whose unusual values it stands by, each with a reason."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import Any

from ..documents.diagnostics import Faults, Location
from ..documents.nodes import Block, Text
from ..expressions.errors import suggest
from .case import Case
from .paths import has


def read_confirmations(case: Case, given_paths: Collection[str], faults: Faults) -> dict[str, str]:
    """The reasons by path. One that names nothing in the case is a fault, since it would confirm nothing."""
    reasons = {}
    for path, reason, where in _written(case.data.get("confirm"), ""):
        with faults.catching():
            if not isinstance(reason, Text) or not _is_a_reason(reason):
                mend = "Say in words why the value is right."
                faults.add("confirm", "a confirmation needs a reason", where, f"confirm.{path}", mend)
            elif path in given_paths or has(case.data, case.resolve(path, where)):
                reasons[path] = " ".join(reason.split())
            else:
                mend = suggest(path, given_paths, "Write the path as the message about it does, or remove it.")
                faults.add("confirm", "the case has no such key to confirm", where, f"confirm.{path}", mend)
    return reasons


def _written(block: Any, prefix: str) -> Iterator[tuple[str, Any, Location]]:
    """A path may be written whole or as nested blocks, which is how --set makes it."""
    for key, value in block.items() if isinstance(block, Block) else ():
        if isinstance(value, Block) and value:
            yield from _written(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value, block.place(key)


def _is_a_reason(text: str) -> bool:
    # "false" must never read as a confirmation, nor the placeholder of our own message.
    not_reasons = ("true", "false", "yes", "no", "on", "off", "reason")
    return any(map(str.isalpha, text)) and text.strip().casefold() not in not_reasons
