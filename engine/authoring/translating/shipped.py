"""Update the shipped catalogues in memory. The caller writes them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

import polib

from ...documents.catalogues import UNIT_SIGN, Key, current_entries, read_po
from ...documents.diagnostics import Faults
from ...documents.structured.parser import read_document
from ...standard.model.standard import Standard
from ...standard.reading.library import PACKAGE, SHIPPED
from ...standard.reading.translations import LANGUAGES, catalogue_path
from .engine_phrases import engine_phrases
from .texts import texts_of
from .updating import read_or_start, update


def shipped_catalogues(standards: Sequence[Standard]) -> Iterator[tuple[Path, polib.POFile]]:
    """`standards` are all the shipped ones. languages.yaml says which of them each language covers."""
    texts = {each.id: {(text.location.file, text.key) for text in texts_of(each)} for each in standards}
    for language, scope in read_document(SHIPPED / "languages.yaml", Faults()).items():
        existing = sorted(SHIPPED.glob(f"**/translations/{language}.po"))
        wanted = {path: set[Key]() for path in existing}
        wanted[LANGUAGES / f"{language}.po"] = {*engine_phrases(), *((UNIT_SIGN, each) for each in scope["unit_signs"])}
        covered = set().union(*(texts[name] for name in (texts if scope["standards"] == "all" else scope["standards"])))
        homes = {file: catalogue_path(PACKAGE / file, language) for file in dict(covered)}
        for file, key in covered:
            wanted.setdefault(homes[file], set()).add(key)
        # A text that moves to another folder takes its translation along.
        known = {key: text for path in existing for key, text in current_entries(read_po(path)).items()}
        for path, keys in sorted(wanted.items()):
            catalogue = read_or_start(path, language, f"railcalc {path.parents[1].name}")
            catalogue.header = catalogue.header or str(scope["credit"])
            update(catalogue, keys, known)
            yield path, catalogue
