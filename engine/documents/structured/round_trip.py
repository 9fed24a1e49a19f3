"""Write changed data into the YAML that it was read from, keeping that text's comments, order and spelling."""

from __future__ import annotations

import io
import json
import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import DoubleQuotedScalarString
from ruamel.yaml.util import load_yaml_guess_indent

from ..diagnostics import Faults, Location, RailcalcError, fault
from ..files import normalised
from ..nodes import to_plain
from .parser import parse_document

_SAFE_WITHOUT_QUOTES = re.compile(r"[\w+.-](?:[\w .+/*^°%()·²³µ-]*[\w.%)°²³])?")


class _TextResolver(VersionedResolver):
    """Every scalar stays text, as railcalc reads it, so that 010 and 1.50 are written back as they stood."""

    @property
    def versioned_resolver(self) -> Any:
        kept = ("tag:yaml.org,2002:null", "tag:yaml.org,2002:merge")
        resolvers = super().versioned_resolver.items()
        return {first: [each for each in of_first if each[0] in kept] for first, of_first in resolvers}


def file_content(data: dict[str, Any], original: str, target: Path) -> bytes:
    """The file's bytes in UTF-8, with the line ends and byte-order mark of the original text."""
    if target.suffix.lower() == ".json":
        text = json.dumps(data, indent=2, ensure_ascii=False) + "\n"
    else:
        text = rewritten(original, data, str(target))
    if "\r\n" in original:
        text = text.replace("\n", "\r\n")
    return text.encode("utf-8-sig" if original.startswith("\ufeff") else "utf-8", errors="replace")


def rewritten(original: str, data: dict[str, Any], file: str) -> str:
    """Text that reads back as exactly `data`, and differs from `original` only where the data does."""
    original = normalised(original.removeprefix("\ufeff"))
    try:
        for without_aliases in (False, True):
            text = _edited(original, data, without_aliases=without_aliases)
            if _read(text) == data:
                return text
    except (YAMLError, RailcalcError):
        pass
    hint = "Remove any characters that are not text, or save it as .json."
    raise fault("file", "the case cannot be saved as YAML without changing a value", Location(file), hint=hint)


def _read(text: str) -> Any:
    faults = Faults()
    data = to_plain(parse_document(text, "", faults))
    faults.raise_any()
    return data


def _edited(original: str, data: dict[str, Any], *, without_aliases: bool) -> str:
    yaml = YAML()
    yaml.Resolver, yaml.preserve_quotes, yaml.width = _TextResolver, True, 100_000
    _, indent, dash = load_yaml_guess_indent(original)
    yaml.indent(
        mapping=_indent_of(original), sequence=indent if dash is not None else 4, offset=2 if dash is None else dash
    )
    document = yaml.load(original) or CommentedMap()
    unchanged = _lines(yaml, document) if document else []
    if without_aliases:
        document = _without_shared_nodes(document)
    changed = _lines(yaml, _updated(document, _read(original) or {}, data))
    return "".join(_merged(original.splitlines(keepends=True), unchanged, changed))


def _indent_of(text: str) -> int:
    nested = re.search(r"(?m)^\w+:.*\n( +)\w", text)
    return len(nested[1]) if nested else 2


def _lines(yaml: YAML, document: Any) -> list[str]:
    stream = io.StringIO()
    yaml.dump(document, stream)
    return stream.getvalue().splitlines(keepends=True)


def _without_shared_nodes(node: Any) -> Any:
    """A copy in which no two places share a block, so that a change to one stays there."""
    if isinstance(node, CommentedMap):
        copy: Any = CommentedMap((key, _without_shared_nodes(value)) for key, value in node.items())
    elif isinstance(node, CommentedSeq):
        copy = CommentedSeq(map(_without_shared_nodes, node))
    else:
        return node
    copy.ca.comment, copy.ca.end = node.ca.comment, node.ca.end
    copy.ca.items.update(node.ca.items)
    if node.fa.flow_style():
        copy.fa.set_flow_style()
    return copy


def _updated(node: Any, old: Any, new: Any) -> Any:
    """Change `node`, the round-trip form of `old`, so that it holds `new`."""
    if old == new:
        return node
    if isinstance(node, CommentedMap) and isinstance(new, dict) and old:
        for key in [key for key in old if key not in new]:
            del node[key]
        for key, value in new.items():
            node[key] = _updated(node[key], old[key], value) if key in old else _fresh(value)
        return node if new else _fresh(new)
    if isinstance(node, CommentedSeq) and isinstance(new, list) and old and new:
        places = _old_places(old, new)
        rows = CommentedSeq(
            _fresh(value, in_list=True) if place is None else _updated(node[place], old[place], value)
            for place, value in zip(places, new, strict=True)
        )
        node.copy_attributes(rows)
        comments = {row: node.ca.items[place] for row, place in enumerate(places) if place in node.ca.items}
        rows.ca.items.clear()
        rows.ca.items.update(comments)
        return rows
    return _fresh(new)


def _old_places(old: Sequence[Any], new: Sequence[Any]) -> list[int | None]:
    """Match each new element to the old one of the same name, or else to an unmatched one in the same position."""

    def name(element: Any) -> str:
        return str(element.get("name", next(iter(element.values()), ""))) if isinstance(element, dict) else str(element)

    free = {name(element): place for place, element in reversed(list(enumerate(old)))}
    places = [free.pop(name(element), None) for element in new]
    left = set(range(len(old))) - set(places) if len(old) == len(new) else set()
    return [row if place is None and row in left else place for row, place in enumerate(places)]


def _fresh(value: Any, *, in_list: bool = False) -> Any:
    """Make a new round-trip node. A row of a list, and a list of single values, are written on one line."""
    if isinstance(value, dict):
        node: Any = CommentedMap((key, _fresh(each)) for key, each in value.items())
        is_one_line = in_list
    elif isinstance(value, list):
        node = CommentedSeq(_fresh(each, in_list=True) for each in value)
        is_one_line = not any(isinstance(each, dict) for each in value)
    else:
        return value if value is None or _SAFE_WITHOUT_QUOTES.fullmatch(value) else DoubleQuotedScalarString(value)
    if is_one_line:
        node.fa.set_flow_style()
    return node


def _is_remark(line: str) -> bool:
    return line.lstrip()[:1] in ("", "#")


def _merged(original: list[str], unchanged: list[str], changed: list[str]) -> Iterator[str]:
    """The original lines, with the changes that turn ruamel's dump of them into its dump of the new data.

    ruamel ties a comment line to the value above it. So it would drop the comment with that value, and put a new key
    below the heading of the next block. Here comment lines and empty lines stay where they stood.
    """
    if len(original) != len(unchanged):
        original = unchanged
    contents: list[str] = []
    spellings: list[str] = []
    above: list[list[str]] = [[]]  # the remarks above each line of content, and below the last
    for written, dumped in zip(original, unchanged, strict=True):
        written = written.rstrip("\n") + "\n"
        if _is_remark(dumped):
            above[-1].append(written)
        else:
            contents.append(dumped)
            spellings.append(written)
            above.append([])
    new = [line for line in changed if not _is_remark(line)]
    for kind, start, stop, new_start, new_stop in SequenceMatcher(None, contents, new, autojunk=False).get_opcodes():
        lines = spellings[start:stop] if kind == "equal" else new[new_start:new_stop]
        for offset in range(max(stop - start, len(lines))):
            yield from above[start + offset] if start + offset < stop else ()
            yield from lines[offset : offset + 1]
    yield from above[-1]
