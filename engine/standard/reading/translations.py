"""Find the gettext catalogues of a standard. None is looked for until a report asks for its language."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from ...documents.catalogues import Catalogue, Key, current_entries, read_po
from ...documents.files import is_file
from ..model.standard import Standard
from .library import MAIN_FILE, PACKAGE, SHIPPED, is_shipped, shown_name

COMMON = SHIPPED / "common"
LANGUAGES = PACKAGE / "engine" / "output" / "languages"  # has the catalogues of the engine's own phrases
LANGUAGE_CODE = "[a-z]{2,3}"


def shipped_languages() -> dict[str, Path]:
    """The catalogue of each shipped language other than English."""
    return {path.stem: path for path in sorted(LANGUAGES.glob("*.po"))}


def catalogue_path(file: Path, language: str) -> Path:
    """Where the texts of this file are translated. Shipped files share a catalogue by standard or common subject."""
    if is_shipped(file):
        folders = (PACKAGE / shown_name(file)).parent.relative_to(SHIPPED).parts
        folder = SHIPPED.joinpath(*folders[: 2 if folders[:1] == (COMMON.name,) else 1])
        return folder / "translations" / f"{language}.po"
    if file.name == MAIN_FILE:
        return file.parent / "translations" / f"{language}.po"
    return file.with_name(f"{file.stem}.{language}.po")


def catalogue_paths(standard: Standard, language: str) -> list[Path]:
    """The existing catalogues in order of precedence: the user's, those of shipped standards, and the common ones."""
    paths = dict.fromkeys(catalogue_path(file, language) for file in standard.paths)
    return sorted(filter(is_file, paths), key=lambda path: (is_shipped(path), path.is_relative_to(COMMON)))


def has_language(standard: Standard, language: str) -> bool:
    """Whether it is translated itself, and not only what it shares with other standards."""
    own = (not path.is_relative_to(COMMON) for path in catalogue_paths(standard, language))
    return language in standard.translations or any(own)


def catalogue_of(standard: Standard, language: str) -> Catalogue:
    if language not in standard.catalogues:
        standard.catalogues[language] = read_catalogues(catalogue_paths(standard, language) if language != "en" else ())
    return standard.catalogues[language]


def read_catalogues(paths: Iterable[Path]) -> Catalogue:
    """Read several catalogues into one. Where two translate the same text, the earlier counts."""
    entries: dict[Key, str] = {}
    for path in reversed(list(paths)):
        entries |= _shipped_entries(path) if is_shipped(path) else current_entries(read_po(path))
    return Catalogue(entries)


@cache
def _shipped_entries(path: Path) -> dict[Key, str]:
    return current_entries(read_po(path, shown_name(path)))
