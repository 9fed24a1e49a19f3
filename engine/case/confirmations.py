"""A case's `confirm` block: the keys whose unusual values are intended, each with a reason."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from typing import Any

from ..documents.diagnostics import Faults, Location
from ..documents.nodes import Block, Text
from ..documents.placeholders import is_a_reason
from ..expressions.errors import shorten, suggest
from .case import Case
from .paths import has

OF_AN_OVERLAY = "overlay."  # how the keys of doubts about an overlay's numbers start
_NAMED_DOUBT = re.compile(r" \([A-Za-z]\w*( at .+)?\)$")


def exact_key(path: str, doubt: str, place: str) -> str:
    """The key that confirms this doubt and no other, where several are about one path."""
    return f"{path} ({doubt} at {place})" if place else f"{path} ({doubt})"


def path_of(key: str) -> str:
    return _NAMED_DOUBT.sub("", key)


def read_confirmations(case: Case, given_paths: Collection[str], faults: Faults) -> dict[str, str]:
    """The reasons by key. One that names nothing in the case is a fault, since it would confirm nothing."""
    reasons = {}
    for key, reason, where in _written(case.data.get("confirm"), ""):
        with faults.catching():
            path = path_of(key)
            if not isinstance(reason, Text) or not is_a_reason(reason):
                written = f", and '{shorten(reason)}' is not one" if isinstance(reason, Text) and reason else ""
                hint = "Write a few words that tell an assessor why the value is right."
                faults.add("confirm", f"a confirmation needs a reason{written}", where, f"confirm.{key}", hint)
            elif path in given_paths or path.startswith(OF_AN_OVERLAY) or has(case.data, case.resolve(path, where)):
                reasons[key] = " ".join(reason.split())
            else:
                hint = suggest(
                    path,
                    given_paths,
                    "Copy the key from the message that asks for the confirmation, or remove this line.",
                )
                faults.add("confirm", "the case has no such key to confirm", where, f"confirm.{key}", hint)
    return reasons


def _written(block: Any, prefix: str) -> Iterator[tuple[str, Any, Location]]:
    """A path may be written whole or as nested blocks, which is how --set makes it."""
    for key, value in block.items() if isinstance(block, Block) else ():
        if isinstance(value, Block) and value:
            yield from _written(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value, block.place(key)
