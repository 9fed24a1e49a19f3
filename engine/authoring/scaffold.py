"""Files to start from: a case to fill in, and a small standard."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..documents.diagnostics import fault, printable
from ..standard.model.inputs import Input
from ..standard.model.provenance import in_language
from ..standard.model.reachability import list_axis, reachable
from ..standard.model.schemas import DOCUMENT_KEYS, STANDARD_SCHEMA
from ..standard.model.standard import Standard
from ..standard.reading.known_keys import label_input
from ..standard.reading.library import is_shipped, shipped_standards
from .template import Template

_STARTER = Path(__file__).parent / "starter.yaml"
_COMMENT_COLUMN = 32
_LONGEST_DEFAULT = 24


@dataclass(frozen=True)
class _Leaf:
    spec: Input
    title: str
    is_needed: bool
    rows: tuple[str | None, ...] = ()  # for each row of the template's list: its text, "" to fill in, or None


# The keys of a case, nested as in its file. The key "*" stands for each element of a list.
_Tree = dict[str, "_Tree | _Leaf"]


def new_standard(name: str) -> str:
    if not re.fullmatch(STANDARD_SCHEMA["properties"]["id"]["pattern"], name):
        raise fault("standard", f"'{name}' cannot be an id", hint="Use Latin letters, digits, dots and hyphens.")
    if name in shipped_standards():
        raise fault(
            "shadow", f"'{name}' is a shipped standard", hint="Choose another id; 'extends' builds on this one."
        )
    return _STARTER.read_text("utf-8").replace("STANDARD_ID", name)


def new_case(standards: Sequence[Standard]) -> str:
    """Write a case to fill in. Keys that are usually needed are left empty, and the others are commented out."""
    tree: _Tree = {}
    for standard in standards:
        # A shipped module's rules also guard keys that only its other users read.
        used = reachable(standard, with_rules=not is_shipped(standard.path))
        template = Template(standard)
        for name, definition in standard.definitions.items():
            if definition.input and name in used:
                axis, is_needed, rows = list_axis(standard, definition), template.needs(name), template.rows(name)
                if axis:
                    label, _ = label_input(standard.axes[axis].path, standard.axes[axis].label_key)
                    _place(tree, _Leaf(label, "A name of your own", is_needed, template.labels(axis) if rows else ()))
                _place(tree, _Leaf(definition.input, in_language(definition.title), is_needed, rows))
    references = [_quoted_if_needed(each.reference) for each in standards]
    return "\n".join(
        [
            "# Fill in each open key, with its unit. Remove the '# ' before an optional key or block to use it.",
            "# 'railcalc check' names whatever else your choices need.",
            "format: 1",
            "title: Untitled",
            f"standards: [{', '.join(references)}]",
            "",
            "# document:",
            *(f"#   {key}:" for key in DOCUMENT_KEYS),
            *(line for key, node in tree.items() for line in ("", *_lines(key, node, "", False))),
            "",
        ]
    )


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


def _comment(leaf: _Leaf) -> str:
    default = ""
    if len(leaf.spec.default) > _LONGEST_DEFAULT:
        default = "has a computed default"
    elif leaf.spec.default:
        default = f"default {leaf.spec.default}"
    notes = "; ".join(filter(None, [leaf.title, leaf.spec.allowed, default, in_language(leaf.spec.help)]))
    return " ".join(printable(notes).split())


def _lines(key: str, node: _Tree | _Leaf, indent: str, dashed: bool, margin: int | None = None) -> Iterator[str]:
    """A key and all under it, as YAML.

    `dashed` starts an element of a list. `margin` is the column at which an enclosing block is commented out.
    """
    lead = indent[:-2] + "- " if dashed else indent
    if margin is None and not _is_needed(node):
        margin = len(indent)
    line = f"{lead}{key}:" if margin is None else f"{lead[:margin]}# {lead[margin:]}{key}:"
    if isinstance(node, _Leaf):
        yield f"{line:<{_COMMENT_COLUMN}} # {_comment(node)}"
        return
    yield line
    element = node.get("*")
    if isinstance(element, dict) and margin is None and _row_count(element) > 1:
        yield from _list_lines(element, indent + "  ")
    elif isinstance(element, dict):
        for number, (name, child) in enumerate(element.items()):
            yield from _lines(name, child, indent + "    ", number == 0, margin)
    else:
        for name, child in node.items():
            yield from _lines(name, child, indent + "  ", False, margin)


def _row_count(element: _Tree) -> int:
    """How many rows the template has; 0 unless all keys of the list are single values and agree on that."""
    counts = {len(leaf.rows) if isinstance(leaf, _Leaf) else -1 for leaf in element.values()} - {0}
    return max(counts.pop(), 0) if len(counts) == 1 else 0


def _list_lines(element: _Tree, indent: str) -> Iterator[str]:
    """What each key means, and then the template's rows with their numbers left open."""
    leaves = {key: leaf for key, leaf in element.items() if isinstance(leaf, _Leaf)}
    yield f"{indent}# Add, rename or remove rows to suit. The keys of a row:"
    yield from (f"{indent}#   {key}: {_comment(leaf)}" for key, leaf in leaves.items())
    for row in range(_row_count(element)):
        cells = [(key, leaf.rows[row]) for key, leaf in leaves.items() if leaf.rows]
        written = [f"{key}: {text and _quoted_if_needed(text)}" for key, text in cells if text is not None]
        yield f"{indent}- {{{', '.join(written)}}}"
