"""The languages of a report. Each is a gettext catalogue of the engine's phrases."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path

from ...documents.catalogues import DECIMAL_MARK, UNIT_SIGN, Catalogue, current_entries, language_of, read_po
from ...documents.diagnostics import Faults, Location, fault
from ...documents.files import is_file
from ...documents.structured.parser import SUFFIXES, read_document
from ...expressions.errors import one_of
from ...standard.model.standard import Standard
from ...standard.reading.library import is_shipped
from ...standard.reading.translations import LANGUAGE_CODE, catalogue_paths, read_catalogues, shipped_languages
from ..locales import ENGLISH, Locale
from .reworded import with_present_wording


def load_locale(language: str, standards: Iterable[Standard] = ()) -> Locale:
    """A language by its code, or a language file by its path. A user's standard may bring a language with it."""
    path, shipped = Path(language), shipped_languages()
    if language == "en":
        return ENGLISH
    if re.fullmatch(LANGUAGE_CODE, language):
        own = [each for standard in standards for each in catalogue_paths(standard, language) if not is_shipped(each)]
        if own or language in shipped:
            return _locale(language, own, Catalogue())
    elif path.suffix.lower() == ".po" and is_file(path):
        file = read_po(path)
        if not re.fullmatch(LANGUAGE_CODE, code := language_of(file)):
            hint = 'Its header needs a line like "Language: de\\n". In Poedit, see the properties of the translation.'
            raise fault("language", "this catalogue does not name its language", Location(str(path), 1), hint=hint)
        return _locale(code, [path], Catalogue(current_entries(file)))
    elif path.suffix.lower() in SUFFIXES and is_file(path):
        return _locale_from_yaml(path)
    hint = f"{one_of(language, ['en', *shipped])} Or give the path of a file that 'railcalc standards translate' wrote."
    raise fault("language", f"unknown language '{language}'", Location("--lang"), hint=hint)


def _locale(code: str, own: list[Path], texts_of_standards: Catalogue) -> Locale:
    """Make a locale from the user's catalogues. What they lack comes from the shipped one."""
    found = read_catalogues([*own, *filter(None, [shipped_languages().get(code)])])
    decimal_mark = found.find(DECIMAL_MARK, ".") or "."
    return Locale(
        code, decimal_mark, with_present_wording(found.within("")), texts_of_standards, found.within(UNIT_SIGN)
    )


def _locale_from_yaml(path: Path) -> Locale:
    """The language file of earlier releases."""
    faults = Faults()
    document = read_document(path, faults)
    faults.raise_any()
    document = document if isinstance(document, dict) else {}
    phrases, titles, units = maps = [document.get(key, {}) for key in ("phrases", "titles", "units")]
    is_text = all(isinstance(each, dict) and all(isinstance(text, str) for text in each.values()) for each in maps)
    if (
        not is_text
        or not re.fullmatch(LANGUAGE_CODE, str(document.get("code")))
        or document.get("decimal_mark") not in (".", ",")
    ):
        hint = "It needs a 'code' like de, a 'decimal_mark', and 'phrases' that map English to text."
        raise fault("language", "this is not a language file", Location(str(path)), hint=hint)
    catalogue = Catalogue({("title", english): text for english, text in titles.items()})
    return Locale(str(document["code"]), str(document["decimal_mark"]), with_present_wording(phrases), catalogue, units)
