"""Where a formula comes from, and text in several languages."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, TypeGuard

BASES = ("printed", "corrected", "derived", "secondary", "unverified")


LocalisedText = Mapping[str, str]  # by language


def read_localised(node: Any) -> LocalisedText:
    if isinstance(node, dict):
        return {str(language): str(text).strip() for language, text in node.items()}
    return {"en": str(node).strip()} if node else {}


def in_language(localised: LocalisedText, language: str = "en") -> str:
    return localised.get(language) or localised.get("en") or next(iter(localised.values()), "")


@dataclass(frozen=True)
class Source:
    ref: str
    at: str
    basis: str
    printed: str = ""
    note: LocalisedText = field(default_factory=dict, hash=False)
    rule_of: str = ""  # who made this rule, if it is neither in a source nor a matter of mechanics

    @property
    def place(self) -> str:
        return ", ".join(part for part in (self.ref, self.at) if part)

    def __str__(self) -> str:
        return f"{self.place} [{self.basis}]".strip()


def is_doubtful(source: Source | None) -> TypeGuard[Source]:
    return source is not None and source.basis in ("secondary", "unverified")


def read_source(node: Any) -> Source | None:
    if not node:
        return None
    ref, at, basis, printed = (str(node.get(key, "")) for key in ("ref", "at", "basis", "printed"))
    return Source(ref, at, basis, printed, read_localised(node.get("note")), str(node.get("rule_of", "")))
