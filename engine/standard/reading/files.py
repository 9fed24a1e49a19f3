"""One file of a standard: its hash, and its content once that is needed."""

from __future__ import annotations

import hashlib
import os
from pathlib import Path

from ... import limits
from ...documents.diagnostics import Diagnostic, Faults, Location, fault
from ...documents.files import read_text
from ...documents.nodes import Block
from ...documents.structured.parser import parse_document
from ...documents.structured.validation import schema_faults
from ..model.schemas import STANDARD_SCHEMA
from .library import MAIN_FILE, is_shipped, shown_name

_shipped_documents: dict[tuple[str, str, bool], Block] = {}


def portable_name(path: Path, main_file: Path) -> str:
    """The same on every machine."""
    if is_shipped(path):
        return shown_name(path)
    try:
        return Path(os.path.relpath(path, main_file.parent)).as_posix()
    except ValueError:  # on another drive
        return "/".join(path.parts[-2:])


class StandardFile:
    def __init__(self, path: Path) -> None:
        self.path, self.name = path, shown_name(path)
        self.text = read_text(path, limits.FILE_BYTES)

    @property
    def digest(self) -> str:
        return "sha256:" + hashlib.sha256(self.text.encode()).hexdigest()

    @property
    def is_read_late(self) -> bool:
        """Shipped examples are parsed only when they are run. A user's file must show its faults at once."""
        return self.path.parent.name == "examples" and is_shipped(self.path)

    def read(self, faults: Faults, *, is_main: bool) -> Block | None:
        """None if it does not keep to the schema. A sound shipped file is parsed once, however many use it."""
        key = (self.name, self.text, is_main)
        if key in _shipped_documents:
            return _shipped_documents[key]
        before = len(faults)
        document = self._parsed(faults, is_main=is_main)
        if document and len(faults) == before and is_shipped(self.path):
            _shipped_documents[key] = document
        return document

    def _parsed(self, faults: Faults, *, is_main: bool) -> Block | None:
        document = parse_document(self.text, self.name, faults)
        if not isinstance(document, Block) or (is_main and "id" not in document):
            hint = "A standard starts with 'format: 1' and an 'id'. 'railcalc standards new' writes one."
            raise fault("standard", "this file is not a standard", Location(self.name, 1), hint=hint)
        found = list(schema_faults(document, STANDARD_SCHEMA))
        if "extends" in document and not is_main:
            found.append(
                Diagnostic(
                    "module",
                    "a module cannot extend a standard",
                    document.place("extends"),
                    "extends",
                    "Remove 'extends', or do not list this file under 'uses'.",
                )
            )
        faults += found
        return None if found else document

    def read_alone(self) -> Block:
        """Outside the loading of a standard, so that its faults are raised."""
        faults = Faults()
        document = self.read(faults, is_main=self.path.name == MAIN_FILE)
        faults.raise_any()
        assert document is not None
        return document
