"""Read gettext catalogues (.po files)."""

from __future__ import annotations

import codecs
import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from .. import limits
from ..expressions.errors import shorten
from ..phrases import PLACEHOLDER
from .diagnostics import Faults, Location, fault, printable
from .files import normalised, read_bytes

if TYPE_CHECKING:
    import polib

Key = tuple[str, str]  # a context and an English text

# The context of a title is the name of its item, and a phrase of the engine has none. These are the other contexts.
LABEL, PLACE, UNIT_SIGN, DECIMAL_MARK = "label or choice", "place in a source", "unit sign", "decimal mark"
SHARED_CONTEXTS = ("", LABEL, PLACE, UNIT_SIGN, DECIMAL_MARK)

_LINE = re.compile(r'(?:#.*|(?:(msgctxt|msgid|msgid_plural|msgstr)(?:\[\d\])?\s+)?"(?:[^"\\]|\\.)*")?')
_SYNTAX_HINT = 'An entry is an optional msgctxt "…", then msgid "…" and msgstr "…". Write a quote in a text as \\".'


class Catalogue:
    """Current translations. Each is found by its English text, so it is never shown for a text that has changed."""

    def __init__(self, entries: Mapping[Key, str] | None = None) -> None:
        self.entries = dict(entries or {})
        self._titles = {key[1]: text for key, text in self.entries.items() if key[0] not in SHARED_CONTEXTS}

    def find(self, context: str, english: str) -> str:
        """An item that was renamed, as by an overlay, gets the translation of the same English under any name."""
        found = self.entries.get((context, english), "")
        return found if found or context in SHARED_CONTEXTS else self._titles.get(english, "")

    def within(self, context: str) -> dict[str, str]:
        return {key[1]: text for key, text in self.entries.items() if key[0] == context}


def key_of(entry: polib.POEntry) -> Key:
    return entry.msgctxt or "", entry.msgid


def language_of(file: polib.POFile) -> str:
    """The catalogue's language code, without the country that Poedit may add, as in cs_CZ."""
    return re.split("[-_@]", file.metadata.get("Language", ""))[0]


def current_entries(file: polib.POFile) -> dict[Key, str]:
    """The translations, without the empty, fuzzy and obsolete entries."""
    return {key_of(entry): printable(entry.msgstr) for entry in file.translated_entries() if entry.msgstr.strip()}


def read_po(path: Path, name: str = "") -> polib.POFile:
    """`name` is what errors call the file."""
    import polib

    name = name or str(path)
    lines = [line.strip() for line in _text(path, name).split("\n")]
    _require_whole_entries(lines, name)
    try:
        # polib loses the last entry of a file that ends in a comment which it skips.
        file = polib.pofile("\n".join([*lines, "# end"]), encoding="utf-8", wrapwidth=0)
    except OSError as error:
        line = re.search(r"\(line (\d+)\)", str(error))  # polib has no other way to tell it
        where = Location(name, int(line[1]) if line else None)
        raise fault("catalogue", "this line does not belong here", where, hint=_SYNTAX_HINT) from None
    _require_sound_entries(file, lines, name)
    return file


def _text(path: Path, name: str) -> str:
    """UTF-8 is tried before the declared encoding, since an editor may save it so and leave the header as it was."""
    content = read_bytes(path, limits.FILE_BYTES)
    is_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = content.decode("utf-16" if is_utf16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        text, declared = "", re.search(rb"charset=([\w-]+)", content)
        with suppress(UnicodeError, LookupError):
            text = content.decode(declared[1].decode()) if declared else ""
        if not text:
            where = Location(name, content.count(b"\n", 0, error.start) + 1)
            message = "the file is neither UTF-8 nor in the encoding that its header names"
            raise fault("encoding", message, where, hint="Save the file as UTF-8.") from None
    return re.sub("[\v\f\x1c-\x1e\x85\u2028\u2029]", " ", normalised(text))  # polib would end a line at these


def _require_whole_entries(lines: list[str], name: str) -> None:
    """polib reads a text without its closing quote, or an entry without its msgstr, and says nothing."""
    unfinished = 0
    for number, line in enumerate(lines, 1):
        match = _LINE.fullmatch(line)
        if not match:
            raise fault("catalogue", f"cannot read '{shorten(line)}'", Location(name, number), hint=_SYNTAX_HINT)
        if unfinished and match[1] == "msgid":
            break
        if match[1]:
            unfinished = 0 if match[1] == "msgstr" else number if match[1] == "msgid" else unfinished
    if unfinished:
        raise fault("catalogue", "this msgid has no msgstr", Location(name, unfinished), hint=_SYNTAX_HINT)


def _require_sound_entries(file: polib.POFile, lines: list[str], name: str) -> None:
    faults, seen = Faults(), set()
    for entry in (each for each in file if not each.obsolete):
        wanted, found = (set(PLACEHOLDER.findall(text)) for text in (entry.msgid, entry.msgstr))
        if key_of(entry) in seen:
            problem = "this text has an entry already", "Remove one of the two entries."
        elif entry.translated() and wanted != found:
            wrong = (
                f"has the unknown {_braced(found - wanted)}" if found - wanted else f"lacks {_braced(wanted - found)}"
            )
            hint = (
                f"Keep {_braced(wanted)} as in the English text."
                if wanted
                else "Remove the braces: the English text has none."
            )
            problem = f"the translation {wrong}", hint
        elif entry.translated() and entry.msgctxt == DECIMAL_MARK and entry.msgstr not in (".", ","):
            problem = "this is not a decimal mark", "Write a point or a comma."
        else:
            seen.add(key_of(entry))
            continue
        start = max(entry.linenum or 1, 1)
        line = next((n for n, text in enumerate(lines[start - 1 :], start) if text.startswith("msgstr")), start)
        faults.add("catalogue", problem[0], Location(name, line), shorten(entry.msgid), problem[1])
    faults.raise_any()


def _braced(names: set[str]) -> str:
    return ", ".join(f"{{{name}}}" for name in sorted(names))
