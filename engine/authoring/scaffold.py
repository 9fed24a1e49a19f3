"""Files to start from: a case to fill in, and a small standard."""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..documents.diagnostics import fault, printable
from ..phrases import as_sentences
from ..results.input_help import NAME_HELP, about_input, help_of_block
from ..results.wording import IN_ENGLISH
from ..standard.model.inputs import Input
from ..standard.model.provenance import in_language
from ..standard.model.reachability import list_axis, reachable
from ..standard.model.schemas import DOCUMENT_KEYS, STANDARD_SCHEMA
from ..standard.model.standard import Standard
from ..standard.reading.known_keys import label_input
from ..standard.reading.library import is_shipped, shipped_standards
from .template import Template

_STARTER = Path(__file__).parent / "starter.yaml"
_WIDTH = 120
_INTRODUCTION = (
    "Write a value after each key that is not commented out. Give every quantity with its unit, like 12.5 mm.",
    "A key or block that starts with '# ' is optional. To use it, remove the '# '. Lines with '##' are explanations.",
    "Then run 'railcalc check' on this file. It tells you if your choices need any further input.",
)


@dataclass(frozen=True)
class _Leaf:
    spec: Input
    explanation: str
    is_needed: bool
    rows: tuple[str | None, ...] = ()  # for each row of the template's list: its text, "" to fill in, or None


# The keys of a case, nested as in its file. The key "*" stands for each element of a list.
_Tree = dict[str, "_Tree | _Leaf"]


def new_standard(name: str) -> str:
    if not re.fullmatch(STANDARD_SCHEMA["properties"]["id"]["pattern"], name):
        raise fault("standard", f"'{name}' cannot be an id", hint="Use Latin letters, digits, dots and hyphens.")
    if name in shipped_standards():
        raise fault(
            "shadow",
            f"'{name}' is a shipped standard",
            hint="Choose another id. To build on this standard, name it under 'extends'.",
        )
    return _STARTER.read_text("utf-8").replace("STANDARD_ID", name)


def new_case(standards: Sequence[Standard]) -> str:
    """Write a case to fill in. Keys that are usually needed are left empty, and the others are commented out."""
    tree: _Tree = {}
    for standard in standards:
        for leaf in _leaves(standard):
            _place(tree, leaf)
    headings = {
        path: as_sentences(IN_ENGLISH.block(standard, path), help_of_block(standard, path))
        for standard in reversed(standards)
        for path in standard.blocks
    }
    references = [_quoted_if_needed(each.reference) for each in standards]
    return "\n".join(
        [
            *(line for text in _INTRODUCTION for line in _comment(text, "")),
            "format: 1",
            "title: Untitled",
            f"standards: [{', '.join(references)}]",
            "",
            *_comment("These details are printed on the first page of a report.", ""),
            "# document:",
            *(f"#   {key}:" for key in DOCUMENT_KEYS),
            *(line for key, node in tree.items() for line in ("", *_lines(headings, key, node, "", False))),
            "",
        ]
    )


def _leaves(standard: Standard) -> Iterator[_Leaf]:
    # A shipped module's rules also guard keys that only its other users read.
    used = reachable(standard, with_rules=not is_shipped(standard.path))
    template = Template(standard)
    for name, definition in standard.definitions.items():
        if (spec := definition.input) and name in used:
            axis, is_needed, rows = list_axis(standard, definition), template.needs(name), template.rows(name)
            if axis:
                label, _ = label_input(standard.axes[axis].path, standard.axes[axis].label_key)
                yield _Leaf(label, NAME_HELP, is_needed, template.labels(axis) if rows else ())
            explanation = as_sentences(in_language(definition.title), *about_input(standard, definition, spec))
            yield _Leaf(spec, explanation, is_needed, rows)


def _quoted_if_needed(text: str) -> str:
    return text if re.fullmatch(r"[\w./-]+", text) else json.dumps(text)


def _place(tree: _Tree, leaf: _Leaf) -> None:
    """Put an input at its path. Where standards disagree whether a key is a block, the first decides."""
    *parents, last = leaf.spec.path.split(".")
    for key in parents:
        branch = tree.setdefault(key, {})
        if isinstance(branch, _Leaf):
            return
        tree = branch
    earlier = tree.get(last)
    if earlier is None or (isinstance(earlier, _Leaf) and not earlier.is_needed):
        tree[last] = leaf


def _is_needed(node: _Tree | _Leaf) -> bool:
    return node.is_needed if isinstance(node, _Leaf) else any(map(_is_needed, node.values()))


def _comment(text: str, indent: str, hanging: str = "") -> list[str]:
    """Wrapped comment lines. With '##' they stay comments when a user removes one '# ' from each line of a block."""
    return textwrap.wrap(
        printable(" ".join(text.split())),
        _WIDTH,
        initial_indent=f"{indent}## ",
        subsequent_indent=f"{indent}## {hanging}",
        break_on_hyphens=False,
    )


def _lines(
    headings: Mapping[str, str], path: str, node: _Tree | _Leaf, indent: str, dashed: bool, margin: int | None = None
) -> Iterator[str]:
    """A key and all under it, as YAML, each below its explanation.

    `dashed` starts an element of a list. `margin` is the column at which an enclosing block is commented out.
    """
    lead, key = indent[:-2] + "- " if dashed else indent, path.rpartition(".")[2]
    if margin is None and not _is_needed(node):
        margin = len(indent)
    yield from _comment(node.explanation if isinstance(node, _Leaf) else headings.get(path, ""), indent)
    yield f"{lead}{key}:" if margin is None else f"{lead[:margin]}# {lead[margin:]}{key}:"
    if isinstance(node, _Leaf):
        return
    element = node.get("*")
    if isinstance(element, dict) and margin is None and _row_count(element) > 1:
        yield from _list_lines(element, indent + "  ")
    elif isinstance(element, dict):
        for number, (name, child) in enumerate(element.items()):
            yield from _lines(headings, f"{path}.*.{name}", child, indent + "    ", number == 0, margin)
    else:
        for name, child in node.items():
            yield from _lines(headings, f"{path}.{name}", child, indent + "  ", False, margin)


def _row_count(element: _Tree) -> int:
    """How many rows the template has; 0 unless all keys of the list are single values and agree on that."""
    counts = {len(leaf.rows) if isinstance(leaf, _Leaf) else -1 for leaf in element.values()} - {0}
    return max(counts.pop(), 0) if len(counts) == 1 else 0


def _list_lines(element: _Tree, indent: str) -> Iterator[str]:
    """What each key means, and then the template's rows with their numbers left open."""
    leaves = {key: leaf for key, leaf in element.items() if isinstance(leaf, _Leaf)}
    yield from _comment("Add, rename or remove rows as you need. A row can have these keys:", indent)
    for key, leaf in leaves.items():
        yield from _comment(f"{key}: {leaf.explanation}", indent, "    ")
    for row in range(_row_count(element)):
        cells = [(key, leaf.rows[row]) for key, leaf in leaves.items() if leaf.rows]
        written = [f"{key}: {text and _quoted_if_needed(text)}" for key, text in cells if text is not None]
        yield f"{indent}- {{{', '.join(written)}}}"
