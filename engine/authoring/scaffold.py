"""Files to start from: a case to fill in, and a small standard."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ..documents.diagnostics import RailcalcError, fault, printable
from ..results.result import Result
from ..standard.catalogue import label_input
from ..standard.inputs import Input
from ..standard.library import is_shipped, shipped_standards
from ..standard.model import Standard
from ..standard.provenance import in_language
from ..standard.reach import list_axis, reachable
from ..standard.schemas import DOCUMENT_KEYS, STANDARD_SCHEMA
from .examples import run_examples

_STARTER = Path(__file__).parent / "starter.yaml"
_COMMENT_COLUMN = 32
_LONGEST_DEFAULT = 24


@dataclass(frozen=True)
class _Leaf:
    spec: Input
    title: str
    is_needed: bool


# The keys of a case, nested as in its file. The key "*" stands for each element of a list.
_Tree = dict[str, "_Tree | _Leaf"]


def new_standard(name: str) -> str:
    if not re.fullmatch(STANDARD_SCHEMA["properties"]["id"]["pattern"], name):
        raise fault("standard", f"'{name}' cannot be an id", mend="Use Latin letters, digits, dots and hyphens.")
    if name in shipped_standards():
        raise fault(
            "shadow", f"'{name}' is a shipped standard", mend="Choose another id; 'extends' builds on this one."
        )
    return _STARTER.read_text("utf-8").replace("STANDARD_ID", name)


def new_case(standards: Sequence[Standard]) -> str:
    """Keys that are usually needed stand open; the others are commented out."""
    tree: _Tree = {}
    for standard in standards:
        # A shipped module's rules also guard keys that only its other users read.
        used = reachable(standard, with_rules=not is_shipped(standard.path))
        needed = _usually_needed(standard)
        for name, definition in standard.definitions.items():
            if definition.input and name in used:
                axis = list_axis(standard, definition)
                is_needed = name in needed
                if axis:
                    label, _ = label_input(standard.axes[axis].path, standard.axes[axis].label_key)
                    _place(tree, label, "A name of your own", is_needed)
                _place(tree, definition.input, in_language(definition.title), is_needed)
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


def _place(tree: _Tree, spec: Input, title: str, is_needed: bool) -> None:
    """Put an input at its path. Where standards disagree whether a key is a block, the first decides."""
    *parents, last = spec.path.split(".")
    for key in parents:
        branch = tree.setdefault(key, {})
        if isinstance(branch, _Leaf):
            return
        tree = branch
    earlier = tree.get(last)
    if earlier is None:
        tree[last] = _Leaf(spec, title, is_needed)
    elif isinstance(earlier, _Leaf):
        tree[last] = _Leaf(spec, title, is_needed or earlier.is_needed)


def _is_needed(node: _Tree | _Leaf) -> bool:
    return node.is_needed if isinstance(node, _Leaf) else any(map(_is_needed, node.values()))


def _comment(leaf: _Leaf) -> str:
    default = ""
    if len(leaf.spec.default) > _LONGEST_DEFAULT:
        default = "has a computed default"
    elif leaf.spec.default:
        default = f"default {leaf.spec.default}"
    notes = "; ".join(filter(None, [leaf.title, leaf.spec.allowed, default, leaf.spec.hint]))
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
    if isinstance(element, dict):
        for number, (name, child) in enumerate(element.items()):
            yield from _lines(name, child, indent + "    ", number == 0, margin)
    else:
        for name, child in node.items():
            yield from _lines(name, child, indent + "  ", False, margin)


def _usually_needed(standard: Standard) -> set[str]:
    """The inputs that the first example needs for all of its checks; if there is none, all that have no default."""
    example = next((run.result for run in run_examples(standard)), None)
    if example is None:
        return {name for name, spec in standard.inputs.items() if not spec.default}
    # Take away whatever leaves the same checks: whole blocks first, then the keys inside them.
    least = example
    depth = 1
    while paths := _paths_at(least, depth):
        for path in paths:
            with suppress(RailcalcError):
                smaller = Result(standard, least.case.without(path))
                if smaller.applies and _checked(smaller) == _checked(example):
                    least = smaller
        depth += 1
    bound = least.evaluator.binding.inputs
    return {
        name for name in least.demand.needed if name in bound and bound[name].given.size and bound[name].given.all()
    }


def _checked(result: Result) -> list[tuple[str, object, bool]]:
    return [(check.id, check.at, check.verdict == "inconclusive") for check in result.checks]


def _paths_at(result: Result, depth: int) -> list[str]:
    """The blocks, lists and keys of this depth that the case gives, outside lists."""
    given = [bound.spec for bound in result.evaluator.binding.inputs.values() if bound.given.any()]
    split = [(spec.list_path or spec.path).split(".") for spec in given]
    return list(dict.fromkeys(".".join(keys[:depth]) for keys in split if len(keys) >= depth))
