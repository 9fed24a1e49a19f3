"""The catalogues that railcalc ships, and what each must cover."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

import polib

from ...documents.catalogues import Key, current_entries, read_po
from ...documents.diagnostics import Faults
from ...documents.structured.parser import read_document
from ...standard.loading import load_standard
from ...standard.model.standard import Standard
from ...standard.reading.catalogues import catalogue_path
from ...standard.reading.library import PACKAGE, SHIPPED, shipped_standards
from .texts import texts_of
from .updating import read_or_start, update

SCOPES = SHIPPED / "languages.yaml"


def shipped_catalogues(standards: Sequence[Standard] = ()) -> Iterator[tuple[Path, polib.POFile]]:
    """Each one as it is after an update. Nothing is written."""
    loaded = standards or [load_standard(name) for name in shipped_standards()]
    texts = {each.id: {(text.location.file, text.key) for text in texts_of(each)} for each in loaded}
    for language, scope in read_document(SCOPES, Faults()).items():
        existing = sorted(SHIPPED.glob(f"**/translations/{language}.po"))
        wanted = defaultdict[Path, set[Key]](set, {path: set() for path in existing})
        covered = [texts[name] for name in (texts if scope["standards"] == "all" else scope["standards"])]
        homes = {
            file: catalogue_path(PACKAGE / file, language) for file in {file for each in covered for file, _ in each}
        }
        for file, key in set().union(*covered):
            wanted[homes[file]].add(key)
        # A text that moves to another folder takes its translation along.
        known = {key: text for path in existing for key, text in current_entries(read_po(path)).items()}
        for path, keys in sorted(wanted.items()):
            catalogue = read_or_start(path, language, f"railcalc {path.parents[1].relative_to(SHIPPED).as_posix()}")
            catalogue.header = catalogue.header or str(scope["credit"])
            update(catalogue, keys, known)
            yield path, catalogue
