"""Every case key that a shipped standard reads, found without loading the standards whole."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from ...documents.diagnostics import Faults
from ...documents.structured.parser import parse_document
from ...expressions.units import ONE
from ..model.inputs import Input, read_input
from ..model.provenance import in_language, read_words
from ..model.standard import Standard
from .library import SHIPPED

Declared = tuple[Input, str]  # with its title

_LABEL_TITLE = "The element's name"
_SECTION = re.compile(r"^(?:inputs|axes):\n(?:[ #].*\n|\n)*", re.MULTILINE)


def label_input(list_path: str, label_key: str) -> Declared:
    return Input(f"{list_path}.*.{label_key}", "text", ONE), _LABEL_TITLE


def is_label(declared: Declared) -> bool:
    return declared[1] == _LABEL_TITLE


def declared_by(standard: Standard) -> list[Declared]:
    labels = [label_input(axis.path, axis.label_key) for axis in standard.axes.values() if axis.path]
    return [(each.input, in_language(each.title)) for each in standard.definitions.values() if each.input] + labels


@lru_cache(maxsize=64)
def shipped_inputs(block: str = "") -> tuple[Declared, ...]:
    """The inputs under one top-level block, or all of them."""
    found: list[Declared] = []
    for sections in _sections():
        if f"from: {block}" in sections:
            document = parse_document(sections, "", Faults())
            for node in document.get("axes", {}).values():
                if isinstance(node, dict) and "from" in node:
                    found.append(label_input(node["from"], node.get("label", "name")))
            for node in document.get("inputs", {}).values():
                found.append((read_input(node), in_language(read_words(node.get("title")))))
    return tuple(found)


@cache
def _sections() -> list[str]:
    return ["".join(_SECTION.findall(path.read_text("utf-8"))) for path in sorted(SHIPPED.glob("*/**/*.yaml"))]
