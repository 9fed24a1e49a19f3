"""Files to start from: a case to fill in, and a small standard."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from ..documents.diagnostics import fault, printable
from ..expressions.tree import AxisCall, Call, Cases, Name, Node, Outside, Read, children
from ..standard.inputs import Input
from ..standard.library import shipped_standards
from ..standard.linking import list_axis, reachable
from ..standard.model import Standard
from ..standard.provenance import in_language
from ..standard.schemas import DOCUMENT_KEYS, STANDARD_SCHEMA

_STARTER = Path(__file__).parent / "templates" / "standard.yaml"
_COMMENT_COLUMN = 32


def new_standard(name: str) -> str:
    if not re.fullmatch(STANDARD_SCHEMA["properties"]["id"]["pattern"], name):
        raise fault("standard", f"'{name}' cannot be an id", mend="Use Latin letters, digits, dots and hyphens.")
    if name in shipped_standards():
        raise fault(
            "shadow", f"'{name}' is a shipped standard", mend="Choose another id; 'extends' builds on this one."
        )
    return _STARTER.read_text("utf-8").replace("STANDARD_ID", name)


def new_case(standards: Sequence[Standard]) -> str:
    """Keys that are always needed stand open; the others are commented out."""
    tree: dict[str, Any] = {}
    for standard in standards:
        used, needed = reachable(standard), _always_needed(standard)
        for name, definition in standard.definitions.items():
            if definition.input and name in used:
                axis = list_axis(standard, definition)
                is_needed = name in needed and (axis is None or standard.axes[axis].absent == "error")
                if axis:
                    label = Input(
                        f"{standard.axes[axis].path}.*.{standard.axes[axis].label_key}", "text", definition.unit
                    )
                    _place(tree, label, "A name of your own", is_needed)
                _place(tree, definition.input, in_language(definition.title), is_needed)
    references = [name if re.fullmatch(r"[\w./-]+", name := each.reference) else json.dumps(name) for each in standards]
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


def _place(tree: dict[str, Any], spec: Input, title: str, needed: bool) -> None:
    *parents, leaf = spec.path.split(".")
    for key in parents:
        tree = tree.setdefault(key, {})
        if not isinstance(tree, dict):
            return
    if not isinstance(tree.get(leaf), dict):
        tree[leaf] = (spec, title, needed or (leaf in tree and tree[leaf][2]))


def _is_needed(node: Any) -> bool:
    return any(map(_is_needed, node.values())) if isinstance(node, dict) else bool(node[2])


def _lines(key: str, node: Any, indent: str, dashed: bool, margin: int | None = None) -> Iterator[str]:
    """`margin` is the column at which an enclosing block is commented out."""
    lead = indent[:-2] + "- " if dashed else indent
    if margin is None and not _is_needed(node):
        margin = len(indent)
    line = f"{lead}{key}:" if margin is None else f"{lead[:margin]}# {lead[margin:]}{key}:"
    if not isinstance(node, dict):
        spec, title, _ = node
        notes = [title, spec.allowed, f"default {spec.default}" * bool(spec.default)]
        yield f"{line:<{_COMMENT_COLUMN}} # " + " ".join(printable("; ".join(filter(None, notes))).split())
        return
    yield line
    for number, (name, child) in enumerate(node.get("*", node).items()):
        yield from _lines(name, child, indent + ("    " if "*" in node else "  "), "*" in node and number == 0, margin)


def _always_needed(standard: Standard) -> set[str]:
    """The inputs that the checks of the main part read on every branch."""
    needs: dict[str, frozenset[str]] = {}

    def of(node: Node) -> frozenset[str]:
        if isinstance(node, Read):
            return frozenset({node.name})
        if isinstance(node, Name):
            return needs.get(node.name, frozenset())
        if isinstance(node, Cases):
            answers = [of(branch.then) for branch in node.branches if not isinstance(branch.then, Outside)]
            first = node.branches[0].when
            return (of(first) if first else frozenset()) | (
                frozenset.intersection(*answers) if answers else frozenset()
            )
        is_lazy = isinstance(node, Call | AxisCall) and node.function in ("and", "or", "join")
        return frozenset[str]().union(*map(of, children(node)[: 1 if is_lazy else None]))

    for name in standard.order:
        if definition := standard.definitions.get(name):
            expression = definition.expression
            # A default that holds only under a condition leaves the key itself as the usual way.
            is_usual = definition.input and isinstance(expression, Cases) and len(expression.branches) == 3
            needs[name] = (
                frozenset({name})
                if is_usual and "given" in definition.input.default.partition(" if ")[2]
                else of(expression)
            )  # type: ignore[union-attr]
    checks = standard.of_kind("checks")
    main = [check for check in checks if not check.part] or [check for check in checks if check.part == checks[0].part]
    certain = [check for check in main if check.gate is None] or main[:1]
    return set[str]().union(*(of(check.test) for check in certain))
