"""Every case key that a shipped standard reads, found without loading the standards whole."""

from __future__ import annotations

import os
from functools import cache, lru_cache
from pathlib import Path

from ...expressions.units import ONE
from ..model.inputs import Input, read_input
from ..model.provenance import in_language, read_localised
from ..model.standard import Standard
from .files import StandardFile
from .library import SHIPPED

Declared = tuple[Input, str]  # with its title

_LABEL_TITLE = "Name of the row"


def label_input(list_path: str, label_key: str) -> Declared:
    return Input(f"{list_path}.*.{label_key}", "text", ONE), _LABEL_TITLE


def is_label(declared: Declared) -> bool:
    return declared[1] == _LABEL_TITLE


def declared_by(standard: Standard) -> list[Declared]:
    labels = [label_input(axis.path, axis.label_key) for axis in standard.axes.values() if axis.path]
    return [(each.input, in_language(each.title)) for each in standard.definitions.values() if each.input] + labels


@lru_cache(maxsize=64)
def shipped_inputs(*paths: str) -> tuple[Declared, ...]:
    """The inputs of every file that reads one of these paths of a case, or without a path, of all files.

    That includes all inputs at or below those paths. Parsing every file would double the time of a check.
    """
    wanted = [f"from: {path}".encode() for path in paths]
    files = (file for file, content in _contents().items() if not paths or any(each in content for each in wanted))
    return tuple(declared for file in files for declared in _declared_in(file))


@cache
def _contents() -> dict[Path, bytes]:
    paths = (Path(folder, name) for folder, _, names in os.walk(SHIPPED) for name in names if name.endswith(".yaml"))
    contents = {path: path.read_bytes() for path in sorted(paths) if path.parent.name != "examples"}
    return {path: content for path, content in contents.items() if b"from:" in content}


@cache
def _declared_in(file: Path) -> list[Declared]:
    document = StandardFile(file).read_alone()
    lists = [node for node in document.get("axes", {}).values() if isinstance(node, dict) and "from" in node]
    return [
        *(label_input(node["from"], node.get("label", "name")) for node in lists),
        *(
            (read_input(node), in_language(read_localised(node.get("title"))))
            for node in document.get("inputs", {}).values()
        ),
    ]
