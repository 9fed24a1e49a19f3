"""Update a user's catalogues in memory. The caller writes them."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import polib

from ...documents.catalogues import LABEL, PLACE, UNIT_SIGN, Catalogue, Key, key_of
from ...expressions.unit_table import UNIT_TABLE
from ...standard.model.standard import Standard
from ...standard.reading.translations import catalogue_paths, read_catalogues, shipped_languages
from .engine_phrases import engine_phrases
from .texts import texts_of
from .updating import read_or_start, update

_PREFIXES_IN_YAML = {LABEL: "label.", PLACE: "at."}


def catalogue_beside(standard: Standard, language: str, path: Path) -> polib.POFile:
    """The catalogue of a user's standard, with every text of its reports that nothing else translates."""
    file, known = read_or_start(path, language, standard.id), _translated_elsewhere([standard], language, path)
    present = set(map(key_of, file))
    texts = _texts([standard], language, file, known)
    wanted = {key for key in texts if key in present or key not in known.entries}
    if language in shipped_languages():
        wanted = {key for key in wanted if key in present or key[0] != UNIT_SIGN}
    update(file, wanted, {key: text for key in wanted if (text := known.find(*key))})
    return file


def language_file(standards: Sequence[Standard], language: str, path: Path) -> polib.POFile:
    """For `--lang FILE`: the phrases of the engine and all texts of these standards, with the translations at hand."""
    file, known = read_or_start(path, language, "railcalc"), _translated_elsewhere(standards, language, path)
    wanted = _texts(standards, language, file, known)
    update(file, wanted, {key: text for key in wanted if (text := known.find(*key))}, keep_others=True)
    return file


def _translated_elsewhere(standards: Sequence[Standard], language: str, path: Path) -> Catalogue:
    paths = [each for standard in standards for each in catalogue_paths(standard, language)]
    paths += filter(None, [shipped_languages().get(language)])
    return read_catalogues(each for each in paths if each.resolve() != path.resolve())


def _texts(standards: Sequence[Standard], language: str, file: polib.POFile, known: Catalogue) -> set[Key]:
    """The texts to translate, without those that a standard's YAML has in this language already."""
    keys = {*engine_phrases(), *((UNIT_SIGN, symbol) for symbol, _, _ in UNIT_TABLE)}
    keys.update(key for key in (*map(key_of, file), *known.entries) if key[0] == UNIT_SIGN)
    for standard in standards:
        by_name = standard.translations.get(language, {})
        for text in texts_of(standard):
            context, english = text.key
            name = _PREFIXES_IN_YAML[context] + english if context in _PREFIXES_IN_YAML else context
            if language not in text.localised and not by_name.get(name):
                keys.add(text.key)
    return keys
