"""The languages of a report. Each is a data file of phrases, keyed by their English."""

from __future__ import annotations

import re
from pathlib import Path

from ...documents.catalogues import Catalogue
from ...documents.diagnostics import Faults, Location, fault
from ...documents.files import is_file
from ...documents.structured.parser import SUFFIXES, read_document
from ...expressions.errors import one_of
from ..locales import ENGLISH, Locale

LANGUAGES = Path(__file__).parent


def shipped_languages() -> dict[str, Path]:
    """Besides English."""
    return {path.stem: path for path in sorted(LANGUAGES.glob("*.yaml"))}


def load_locale(language: str) -> Locale:
    """A shipped language by its code, or a language file by its path."""
    if language == "en":
        return ENGLISH
    shipped = shipped_languages()
    path = shipped.get(language, Path(language))
    if path.suffix.lower() not in SUFFIXES or not is_file(path):
        hint = f"{one_of(language, ['en', *shipped])} Or give the path of a language file."
        raise fault("language", f"unknown language '{language}'", Location("--lang"), hint=hint)
    faults = Faults()
    document = read_document(path, faults)
    faults.raise_any()
    document = document if isinstance(document, dict) else {}
    maps = [document.get(key, {}) for key in ("phrases", "titles", "units")]
    is_text = all(isinstance(each, dict) and all(isinstance(text, str) for text in each.values()) for each in maps)
    if (
        not is_text
        or not re.fullmatch("[a-z]{2,3}", str(document.get("code")))
        or document.get("decimal_mark") not in (".", ",")
    ):
        hint = "It needs a 'code' like de, a 'decimal_mark', and 'phrases' that map English to text."
        raise fault("language", "this is not a language file", Location(str(path)), hint=hint)
    phrases, titles, units = maps
    catalogue = Catalogue({("title", english): text for english, text in titles.items()})
    return Locale(str(document["code"]), str(document["decimal_mark"]), phrases, catalogue, units)
