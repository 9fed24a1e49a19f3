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
from .library import is_shipped, shown_name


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
        self._document: Block | None = None

    @property
    def digest(self) -> str:
        return "sha256:" + hashlib.sha256(self.text.encode()).hexdigest()

    @property
    def is_read_late(self) -> bool:
        """Shipped examples are parsed only when they are run. A user's file must show its faults at once."""
        return self.path.parent.name == "examples" and is_shipped(self.path)

    def read(self, faults: Faults, *, is_main: bool) -> Block | None:
        """None if it does not keep to the schema."""
        document = parse_document(self.text, self.name, faults)
        if not isinstance(document, Block) or (is_main and "id" not in document):
            hint = "A standard starts with 'format: 1' and an 'id'. 'railcalc standards new' writes one."
            raise fault("standard", "this file is not a standard", Location(self.name, 1), hint=hint)
        found = list(schema_faults(document, STANDARD_SCHEMA))
        if "extends" in document and not is_main:
            found.append(Diagnostic("module", "a module cannot extend", document.place("extends"), "extends"))
        faults += found
        return None if found else document

    def read_late(self) -> Block:
        if self._document is None:
            faults = Faults()
            document = self.read(faults, is_main=False)
            faults.raise_any()
            self._document = document
        assert self._document is not None
        return self._document
