"""YAML and JSON to nodes, from the parser's events: no implicit types, no lost keys, no unbounded aliases."""

from __future__ import annotations

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from ... import limits
from ..diagnostics import Faults, Location, RailcalcError, fault
from ..files import read_text
from ..nodes import Block, Items, Text, text_at
from .missing_spaces import missing_space, missing_spaces_near

SUFFIXES = (".yaml", ".yml", ".json")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_SURROGATE_PAIR = re.compile(r"(?<!\\)\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)
_NULLS = ("", "~", "null", "Null", "NULL")


def read_document(path: Path, faults: Faults) -> Any:
    """Faults that leave the rest readable, such as a duplicate key, go to `faults`; the others are raised."""
    text = read_text(path, limits.FILE_BYTES)
    if path.suffix.lower() == ".json":
        # Tabs and surrogate pairs are the parts of JSON that a YAML parser refuses.
        text = _SURROGATE_PAIR.sub(lambda match: str(json.loads(f'"{match[0]}"')), text.replace("\t", " "))
    return parse_document(text, str(path), faults)


def parse_document(text: str, file: str, faults: Faults) -> Any:
    builder = _Builder(file, faults)
    try:
        for event in yaml.parse(text, Loader=_LOADER):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        raise _syntax_fault(error, text, file) from None
    except (yaml.YAMLError, UnicodeError):
        control = re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]", text)
        where = Location(file, text.count("\n", 0, control.start()) + 1 if control else None)
        raise fault(
            "syntax",
            "this line has a character that is not text",
            where,
            hint="Remove the character, which may be invisible, or type the line again.",
        ) from None
    return builder.root


def _syntax_fault(error: yaml.MarkedYAMLError, text: str, file: str) -> RailcalcError:
    mark = error.problem_mark or error.context_mark
    lines = text.split("\n")
    line = min(mark.line if mark else 0, len(lines) - 1)
    if unspaced := missing_spaces_near(lines, line, error.context_mark.line if error.context_mark else line, file):
        return RailcalcError(unspaced)
    message = f"cannot read the YAML: {error.problem}"
    if error.context and error.context_mark and error.context_mark.line != line:
        message += f" ({error.context} from line {error.context_mark.line + 1})"
    hint = "Check the indentation and the brackets. Put quotes round text that contains ': ' or starts with a symbol."
    if any(re.match(r" *[\t\xa0]|.*:\xa0", each) for each in lines[max(line - 1, 0) : line + 1]):
        hint = "Use ordinary spaces for indentation and after a colon, not tabs or no-break spaces."
    return fault("syntax", message, Location(file, line + 1), hint=hint)


@dataclass(eq=False, repr=False)
class _Open:
    """A mapping or list whose end has not been read yet."""

    node: Block | Items
    anchor: str | None
    flow: bool  # written inside {…} or […]
    entries_before: int
    height: int = 1  # levels of nesting, itself included
    key: Text | None = None  # a key whose value has not been read yet
    key_is_bare: bool = False  # without quotes
    last_scalar: str = ""
    end_of_last: int = 0  # where that scalar ends in the text


class _Builder:
    def __init__(self, file: str, faults: Faults) -> None:
        self.file, self.faults = file, faults
        self.root: Any = None
        self.stack: list[_Open] = []
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # value, size in entries, height
        self.entries = 0
        self.where = Location(file)  # of the last event; those on one line share it

    def take(self, event: Any) -> None:
        where = self.where
        if where.line != event.start_mark.line + 1:
            where = self.where = Location(self.file, event.start_mark.line + 1)
        if getattr(event, "tag", None) not in (None, "!", "tag:yaml.org,2002:str"):
            raise fault(
                "syntax",
                f"the YAML tag {event.tag} is not allowed",
                where,
                hint="Remove the tag, or put quotes round text that starts with '!'.",
            )
        if isinstance(event, yaml.ScalarEvent):
            self.take_scalar(event, where)
        elif isinstance(event, yaml.CollectionStartEvent):
            node: Block | Items = Block() if isinstance(event, yaml.MappingStartEvent) else Items()
            node.location = where
            self.stack.append(_Open(node, event.anchor, bool(event.flow_style), self.entries))
            self.check_limits(where, 0)
        elif isinstance(event, yaml.CollectionEndEvent):
            self.close(self.stack.pop())
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise fault(
                    "syntax",
                    f"the alias *{event.anchor} has no finished anchor above it",
                    where,
                    hint=f"Mark an earlier value with &{event.anchor}, or put quotes round text that starts with '*'.",
                )
            value, size, height = self.anchors[event.anchor]
            self.add(value, where, size, height)
        elif isinstance(event, yaml.DocumentStartEvent) and self.root is not None:
            raise fault(
                "syntax",
                "a second document starts here",
                where,
                hint="Remove the line '---', or put each document in a file of its own.",
            )

    def take_scalar(self, event: Any, where: Location) -> None:
        top = self.stack[-1] if self.stack else None
        is_key = top is not None and top.key is None and type(top.node) is Block
        is_null = not is_key and not event.style and event.value in _NULLS
        value = None if is_null else text_at(event.value, where)
        # Long text counts for more, so that aliases cannot multiply it past the limit either.
        size = 1 + len(event.value) // 50
        if event.anchor:
            self.anchors[event.anchor] = (value, size, 0)
        if top and is_key:
            top.key, top.key_is_bare = value, not event.style
            self.entries += size
        else:
            if top and top.flow and type(top.node) is Items:
                self.note_split_number(top, top.node, event)
            self.add(value, where, size, 0)

    def note_split_number(self, top: _Open, items: Items, event: Any) -> None:
        follows_closely = event.start_mark.index == top.end_of_last + 1 and not event.style
        if follows_closely and top.last_scalar[-1:].isdigit() and event.value[:1].isdigit():
            items.split_number = f"{top.last_scalar},{event.value}"
        top.last_scalar, top.end_of_last = "" if event.style else event.value, event.end_mark.index

    def check_limits(self, where: Location, height: int) -> None:
        if len(self.stack) + height > limits.NESTING:
            raise fault(
                "limit",
                f"the data is nested more than the limit of {limits.NESTING} levels deep",
                where,
                hint="Use fewer levels of blocks and lists.",
            )
        if self.entries > limits.DOCUMENT_ENTRIES:
            message = (
                f"the file has more than the limit of {limits.DOCUMENT_ENTRIES} entries, counting what its aliases "
                "repeat"
            )
            raise fault("limit", message, where, hint="Use fewer aliases, or split the file.")

    def close(self, done: _Open) -> None:
        if isinstance(done.node, Block) and "<<" in done.node:
            merged = done.node.pop("<<")
            for source in merged if isinstance(merged, list) else [merged]:
                if not isinstance(source, Block):
                    raise fault(
                        "syntax", "'<<' needs a block of keys", done.node.place("<<"), hint="Write <<: *anchor."
                    )
                for key in [key for key in source if key not in done.node]:
                    done.node.put(key, source[key], source.place(key))
        if done.anchor:
            self.anchors[done.anchor] = (done.node, self.entries - done.entries_before + 1, done.height)
        self.add(done.node, done.node.location, 1, done.height)

    def add(self, value: Any, where: Location, size: int, height: int) -> None:
        """Add a finished value to the open mapping or list: as an element, a key, or that key's value."""
        self.entries += size
        if height or self.entries > limits.DOCUMENT_ENTRIES:
            self.check_limits(where, height)
        if not self.stack:
            self.root = value
            return
        top = self.stack[-1]
        if height >= top.height:
            top.height = height + 1
        if isinstance(top.node, Items):
            top.node.append(value)
        elif top.key is not None:
            self.put(top, top.node, top.key, value)
            top.key = None
        elif isinstance(value, Text):
            top.key = value
        else:
            raise fault("syntax", "a key must be plain text", where, hint="Put quotes round the key.")

    def put(self, top: _Open, block: Block, written: Text, value: Any) -> None:
        key, where = written.strip(), written.location
        # Inside {…}, YAML reads the 5 of `a: 1,5` and all of `a:1` as a key with no value.
        is_stray = top.flow and top.key_is_bare and value is None
        if is_stray and key[:1].isdigit() and top.last_scalar[-1:].isdigit():
            whole = f"{top.last_scalar},{key}"
            message = f"the decimal comma in '{whole}' splits the entry in two, because it stands inside {{…}}"
            hint = f'Write {top.last_scalar}.{key}, or put quotes round it: "{whole}".'
            last_key = next(reversed(block))
            self.faults.add("decimal-comma", message, where, last_key, hint)
            block[last_key] = text_at(f"{top.last_scalar}.{key}", where)
        elif is_stray and (unspaced := missing_space(key, where)):
            self.faults.append(unspaced)
        elif key in block:
            message = f"duplicate key: it is given already on line {block.place(key).line}"
            self.faults.add("duplicate-key", message, where, key, "Remove one of the two.")
        else:
            block.put(key, value, where)
            top.last_scalar = value if isinstance(value, str) else ""
