"""The user's own standards that can be found from a case. One that does not load is left out."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from ..documents.diagnostics import RailcalcError
from ..standard.loading import load_from
from ..standard.model.standard import Standard
from ..standard.reading.library import own_standards, shipped_standards


def loadable(references: Iterable[str], folder: Path) -> Iterator[Standard]:
    for reference in references:
        with suppress(RailcalcError):
            yield load_from(reference, [folder, Path()])


def own_among(references: Iterable[str], folder: Path) -> Iterator[Standard]:
    return loadable([str(each) for each in references if each not in shipped_standards()], folder)


def own_nearby(folder: Path) -> Iterator[Standard]:
    return loadable([str(path.absolute()) for _, path in own_standards([folder, Path()])], folder)
