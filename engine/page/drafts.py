"""What the page sends: the case as it stands in the form."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from .. import limits
from ..case.case import Case, case_from
from ..documents.diagnostics import Location, fault

Json = dict[str, Any]
_Field = TypeVar("_Field")
UNSAVED = "the form"


def request_field(request: Mapping[str, Any], key: str, kind: type[_Field]) -> _Field:
    found = request.get(key)
    if not isinstance(found, kind):
        raise fault("request", "the page sent an incomplete request", key=key, hint="Reload the page.")
    return found


@dataclass(frozen=True)
class Draft:
    data: Json  # every single value is text
    file: str  # from the folder; empty until the case is saved

    @classmethod
    def read(cls, request: Mapping[str, Any], key: str = "draft") -> Draft:
        sent = request_field(request, key, dict)
        draft = cls(request_field(sent, "data", dict), request_field(sent, "file", str))
        _require_document(draft.data)
        return draft

    @property
    def case(self) -> Case:
        return case_from(self.data, Location(self.file or UNSAVED), Path(self.file).parent)


def _require_document(data: Json) -> None:
    """Refuse data that a case file could not hold, or that is past the limits of one."""
    level: list[Any] = [data]
    entries = size = 0
    for _ in range(limits.NESTING + 1):
        inner: list[Any] = []
        for node in level:
            if isinstance(node, dict):
                inner += [*node, *node.values()]
            elif isinstance(node, list):
                inner += node
            elif isinstance(node, str):
                size += len(node)
            elif node is not None:
                raise fault("request", "a value of the case is not text", hint="Reload the page.")
        level, entries = inner, entries + len(inner)
    if level or entries > limits.DOCUMENT_ENTRIES or size > limits.FILE_BYTES:
        sizes = f"{limits.FILE_BYTES // 10**6} MB, {limits.DOCUMENT_ENTRIES} entries or {limits.NESTING} levels"
        raise fault("limit", f"the case is past the limit of {sizes}", hint="Put a long list in a CSV file.")
