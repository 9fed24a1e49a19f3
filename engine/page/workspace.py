"""The folder that the page was started in, and what is cached about it until a file changes."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import Lock

from ..documents.confinement import Confinement, confined_to, signature_of
from ..standard.loading import Loaded, remembering
from ..standard.reading.library import SHIPPED, SHIPPED_CASES, own_standards, search_path
from ..standard.reading.translations import LANGUAGES
from .drafts import Draft
from .evaluated_draft import EvaluatedDraft

_MOST_DRAFTS = 2  # the one in the form, and the pinned one
_MOST_FILES = 20_000


class _WorkspaceCache:
    """All that was computed from one state of the files."""

    def __init__(self, number: int) -> None:
        readable = (SHIPPED, SHIPPED_CASES, LANGUAGES, *search_path())
        self.number = number
        self.confinement = Confinement(Path.cwd().resolve(), tuple(Path(os.path.realpath(each)) for each in readable))
        self.standards: Loaded = {}
        self.drafts: dict[str, EvaluatedDraft] = {}
        self.listings: dict[Path, list[tuple[str, Path]]] = {}  # users' standards, by the folder of a case

    @property
    def is_outdated(self) -> bool:
        seen = list(self.confinement.seen.items())
        return len(seen) > _MOST_FILES or any(signature_of(path) != signature for path, signature in seen)


class Workspace:
    def __init__(self) -> None:
        self._cache = _WorkspaceCache(0)
        self._lock = Lock()

    @contextmanager
    def working(self) -> Iterator[RequestContext]:
        """The context of every request. It is confined to the folder, and uses the files as they are now."""
        with self._lock:
            if self._cache.is_outdated:
                self._cache = _WorkspaceCache(self._cache.number + 1)
            cache = self._cache
        with confined_to(cache.confinement), remembering(cache.standards):
            yield RequestContext(cache, self._lock)


class RequestContext:
    """Gives one request access to the workspace's cache."""

    def __init__(self, cache: _WorkspaceCache, lock: Lock) -> None:
        self._cache, self._lock = cache, lock

    @property
    def files_version(self) -> int:
        """A number that rises whenever a file changes that some answer depended on."""
        return self._cache.number

    def look_for_new_standards(self, folder: Path) -> None:
        """Mark the cache as outdated if a standard has appeared. Only a listing shows a file that was never read."""
        listing = list(own_standards([folder, Path()]))
        if self._cache.listings.setdefault(folder, listing) != listing:
            self._cache.confinement.seen[Path()] = ()

    @contextmanager
    def evaluated(self, draft: Draft) -> Iterator[EvaluatedDraft]:
        drafts, key = self._cache.drafts, json.dumps([draft.file, draft.data])
        evaluated = drafts.get(key) or EvaluatedDraft(draft)
        with self._lock:
            drafts.pop(key, None)
            drafts[key] = evaluated
            for old in list(drafts)[:-_MOST_DRAFTS]:
                del drafts[old]
        with evaluated.lock:
            yield evaluated
