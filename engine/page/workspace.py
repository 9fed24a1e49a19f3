"""The folder that the page was started in, with what is remembered of it until a file changes."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import Lock

from ..documents.confinement import Confinement, confined_to, signature_of
from ..standard.loading import Loaded, remembering
from ..standard.reading.catalogues import LANGUAGES
from ..standard.reading.library import SHIPPED, SHIPPED_CASES, own_standards, search_path
from .drafts import Draft
from .live import Live

_MOST_DRAFTS = 2  # the one in the form, and the pinned one
_MOST_FILES = 20_000


class _Remembered:
    """All that was computed from one state of the files."""

    def __init__(self, number: int) -> None:
        readable = (SHIPPED, SHIPPED_CASES, LANGUAGES, *search_path())
        self.number = number
        self.confinement = Confinement(Path.cwd().resolve(), tuple(Path(os.path.realpath(each)) for each in readable))
        self.standards: Loaded = {}
        self.drafts: dict[str, Live] = {}
        self.listings: dict[Path, list[tuple[str, Path]]] = {}  # users' standards, by the folder of a case

    @property
    def is_outdated(self) -> bool:
        seen = list(self.confinement.seen.items())
        return len(seen) > _MOST_FILES or any(signature_of(path) != signature for path, signature in seen)


class Workspace:
    def __init__(self) -> None:
        self._remembered = _Remembered(0)
        self._lock = Lock()

    @contextmanager
    def working(self) -> Iterator[Work]:
        """Every request runs within this: confined to the folder, and on the files as they are now."""
        with self._lock:
            if self._remembered.is_outdated:
                self._remembered = _Remembered(self._remembered.number + 1)
            remembered = self._remembered
        with confined_to(remembered.confinement), remembering(remembered.standards):
            yield Work(remembered, self._lock)


class Work:
    def __init__(self, remembered: _Remembered, lock: Lock) -> None:
        self._remembered, self._lock = remembered, lock

    @property
    def edition(self) -> int:
        """Rises whenever a file changes that some answer rested on."""
        return self._remembered.number

    def look_for_new_standards(self, folder: Path) -> None:
        """A file that has appeared was never read, so only a listing shows it."""
        listing = list(own_standards([folder, Path()]))
        if self._remembered.listings.setdefault(folder, listing) != listing:
            self._remembered.confinement.seen[Path()] = ()

    @contextmanager
    def evaluated(self, draft: Draft) -> Iterator[Live]:
        drafts, key = self._remembered.drafts, json.dumps([draft.file, draft.data])
        live = drafts.get(key) or Live(draft)
        with self._lock:
            drafts.pop(key, None)
            drafts[key] = live
            for old in list(drafts)[:-_MOST_DRAFTS]:
                del drafts[old]
        with live.lock:
            yield live
