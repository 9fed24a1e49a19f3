"""Bring one catalogue up to date with the English texts."""

from __future__ import annotations

import copy
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from pathlib import Path

import polib

from ...documents.catalogues import DECIMAL_MARK, SHARED_CONTEXTS, UNIT_SIGN, Key, key_of, language_of, read_po
from ...documents.diagnostics import Location, fault
from ...documents.files import is_file, writing
from ...phrases import PLACEHOLDER

_BRACE_FORMAT = "python-brace-format"  # makes Poedit and msgfmt check the placeholders
_NOTES = {UNIT_SIGN: "Leave it empty to keep this sign.", DECIMAL_MARK: "A point or a comma."}
# Some tools want every one of these, though they may be empty.
_HEADER = ("PO-Revision-Date", "Last-Translator", "Language-Team")


def read_or_start(path: Path, language: str, subject: str) -> polib.POFile:
    file = read_po(path) if is_file(path) else polib.POFile(wrapwidth=0)
    declared = file.metadata.get("Language") or language
    if language_of(file) not in ("", language):
        message = f"this catalogue is for the language '{declared}', and was left as it is"
        raise fault("language", message, Location(str(path)), hint="Choose another file with -o.")
    file.metadata = {"Project-Id-Version": subject, **dict.fromkeys(_HEADER, ""), **file.metadata} | {
        "Language": declared,
        "MIME-Version": "1.0",
        "Content-Type": "text/plain; charset=UTF-8",
        "Content-Transfer-Encoding": "8bit",
    }
    return file


def update(file: polib.POFile, wanted: Iterable[Key], known: Mapping[Key, str], *, keep_others: bool = False) -> None:
    """Give it an entry for each wanted text. A new one starts from `known`, the translations of other catalogues.

    The entries are sorted by context, so that moving an item within a standard does not change its catalogue.
    With `keep_others`, the file may serve other standards too, so their entries stay as they are.
    """
    keys = sorted(set(wanted), key=lambda key: (key[0].casefold(), key))
    old = {key_of(entry): entry for entry in sorted(file, key=lambda entry: not entry.obsolete)}
    kept = {key: old.pop(key) for key in keys if key in old}
    spare = {key: entry for key, entry in old.items() if entry.msgstr or entry.tcomment}
    others = list(spare.values()) if keep_others else []
    if keep_others:
        spare = {key: copy.deepcopy(entry) for key, entry in spare.items()}
    new = [key for key in keys if key not in kept]
    for key in new:
        if renamed := next((each for each in spare if each[1] == key[1] and _are_alike(each[0], key[0])), None):
            kept[key] = spare.pop(renamed)
    for key in (each for each in new if each not in kept):
        if key not in known and (earlier := _earlier_english(key, spare)):
            kept[key] = _marked_stale(spare.pop((key[0], earlier)))
        else:
            kept[key] = polib.POEntry(msgstr=known.get(key, ""))
    for entry in spare.values():
        entry.obsolete = True
    file[:] = [*(_described(kept[key], key) for key in keys), *(others if keep_others else spare.values())]


def _are_alike(context: str, other: str) -> bool:
    return context not in SHARED_CONTEXTS and other not in SHARED_CONTEXTS


def _earlier_english(key: Key, spare: Iterable[Key]) -> str:
    """Find a text's earlier wording. An item's text is matched by its name, and any other by similarity."""
    context, english = key
    candidates = [text for each, text in spare if each == context]
    return next(iter(get_close_matches(english, candidates, 1, 0.6 if context in SHARED_CONTEXTS else 0)), "")


def _marked_stale(entry: polib.POEntry) -> polib.POEntry:
    if entry.msgstr and not entry.fuzzy:
        entry.flags.insert(0, "fuzzy")
        entry.previous_msgid = entry.msgid
    return entry


def _described(entry: polib.POEntry, key: Key) -> polib.POEntry:
    context, english = key
    entry.msgid, entry.obsolete, entry.comment = english, False, _NOTES.get(context, "")
    if context:
        entry.msgctxt = context
    entry.flags = [flag for flag in entry.flags if flag != _BRACE_FORMAT]
    if 0 < len(PLACEHOLDER.findall(english)) == english.count("{"):
        entry.flags.append(_BRACE_FORMAT)
    if not entry.fuzzy:
        entry.previous_msgid = None
    return entry


def progress_of(file: polib.POFile) -> str:
    missing = [entry for entry in file.untranslated_entries() if entry.msgctxt != UNIT_SIGN]
    counts = {"missing": missing, "stale": file.fuzzy_entries(), "obsolete": file.obsolete_entries()}
    others = (f"{len(entries)} {word}" for word, entries in counts.items() if entries)
    return ", ".join([f"{len(file.translated_entries())} translated", *others])


def save(path: Path, file: polib.POFile) -> None:
    """Write the catalogue, unless the file has this content already."""
    content = str(file).encode()
    if not is_file(path) or path.read_bytes() != content:
        with writing(path, make_folder=True) as scratch:
            scratch.write_bytes(content)
