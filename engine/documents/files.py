"""Reading files in whatever encoding they were saved, and writing them whole or not at all."""

from __future__ import annotations

import codecs
import os
import re
import shutil
import stat
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from .confinement import note_seen, require_allowed
from .diagnostics import Location, fault

SHEET_SUFFIXES = (".csv", ".tsv", ".xlsx")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAVE_AS_UTF8 = "Save the file as UTF-8."
# т, м, с, г, Н and К, whose bytes make no word in Windows-1250; and ч, unless it is the ÷ of a range there.
_LONE_CYRILLIC_UNIT = re.compile(
    rb"(?<![A-Za-z\xc0-\xff])(?:[\xf2\xec\xf1\xe3\xcd\xca]|\xf7(?= *(?:[\]),;}#\r\n]|$)))(?![A-Za-z\xc0-\xff])"
)


def is_file(path: Path) -> bool:
    """Like Path.is_file, but false for a name that the system refuses."""
    note_seen(path)
    return os.path.isfile(path)  # noqa: PTH113


def split_sheet_name(reference: Path) -> tuple[Path, str]:
    """`book.xlsx#Sheet name` as the file and the sheet. Any other path names no sheet."""
    named = re.fullmatch(r"(.+?\.xlsx) *#(.*)", reference.name, re.IGNORECASE)
    return (reference.with_name(named[1]), named[2].strip()) if named and not is_file(reference) else (reference, "")


def names_table(text: str) -> bool:
    return text.lower().endswith((*SHEET_SUFFIXES, ".dxf")) or bool(re.search(r"\.xlsx *#", text, re.IGNORECASE))


def read_bytes(path: Path, limit: int) -> bytes:
    where = Location(str(path))
    require_allowed(path)
    if not is_file(path):
        raise fault("file", "there is no such file", where, hint="Check the file's name and its folder.")
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise fault(
            "file",
            f"cannot read the file: {error.strerror}",
            where,
            hint="Check that you may read it, and that no other program has locked it.",
        ) from None
    if len(content) > limit:
        raise fault(
            "limit",
            f"the file is larger than the limit of {limit // 10**6} MB",
            where,
            hint="Check that this is the right file, or split it into smaller ones.",
        )
    return content


def read_exact_text(path: Path, limit: int) -> str:
    return _decode(read_bytes(path, limit), Location(str(path))).lstrip("\ufeff")


def read_text(path: Path, limit: int) -> str:
    return normalised(read_exact_text(path, limit))


def normalised(text: str) -> str:
    """Use one kind of line end, and one Unicode form of each accented letter."""
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def _decode(content: bytes, where: Location) -> str:
    declared = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), None)
    if not declared and b"\0" in content[:200]:
        # UTF-16 with no mark: the zero byte of each Latin letter shows the order.
        declared = "utf-16-le" if content[1:200:2].count(0) > content[:200:2].count(0) else "utf-16-be"
    try:
        return content.decode(declared or "utf-8")
    except UnicodeDecodeError as error:
        if declared:
            raise fault("encoding", "the file is damaged, or is not text", where, hint=_SAVE_AS_UTF8) from None
        return _decode_code_page(content, Location(where.file, content.count(b"\n", 0, error.start) + 1))


def _guess_code_page(content: bytes) -> str | None:
    """Choose Windows-1250 or -1251. Statistics are poor on a few words, so the shape of the words decides first."""
    letters = rb"[\x8a\x8d\x8e\x9a\x9d\x9e\xa8\xb8\xc0-\xd6\xd8-\xff]"
    inside_latin_words = len(re.findall(rb"[A-Za-z]" + letters + rb"|" + letters + rb"[A-Za-z]", content))
    in_runs = len(re.findall(letters + rb"{2}", content)) + len(_LONE_CYRILLIC_UNIT.findall(content))
    # Czech accents stand among Latin letters, and Cyrillic letters beside each other.
    if in_runs and in_runs >= 2 * inside_latin_words:
        return "cp1251"
    if (inside_latin_words and inside_latin_words >= 2 * in_runs) or not re.search(letters, content):
        return "cp1250"
    from charset_normalizer import from_bytes

    best = from_bytes(content, cp_isolation=["cp1250", "cp1251"]).best()
    return best.encoding if best else None


def _decode_code_page(content: bytes, where: Location) -> str:
    encoding = _guess_code_page(content)
    if encoding == "cp1250":
        # Windows-1250 has no ², ³ or Ø, but Windows-1252 has them at these codes.
        text = content.decode("cp1250", "replace")
        text = re.sub("(?<=m)[˛ł](?![a-z])", lambda match: "²" if match[0] == "˛" else "³", text)
        text = re.sub(r"(?<!\w)[Řř](?= ?[0-9][0-9.,]* ?[mc]?m\b)", "Ø", text)
    else:
        text = content.decode(encoding, "replace") if encoding else "\ufffd"
    if "\ufffd" in text:
        raise fault(
            "encoding",
            "the file's encoding is not UTF-8, UTF-16, Windows-1250 or Windows-1251",
            where,
            hint=_SAVE_AS_UTF8,
        )
    return text


@contextmanager
def writing(
    path: Path, *, sources: Iterable[Path] = (), replace: bool = True, make_folder: bool = False
) -> Iterator[Path]:
    """Yield a scratch file that becomes `path` only if the block finishes."""
    where = Location(str(path))
    require_allowed(path, to_write=True)
    try:
        if path.exists():
            if not replace or not path.is_file():
                raise fault(
                    "file",
                    "this file exists already, and was not changed",
                    where,
                    hint="Choose another name, or delete the file first.",
                )
            if any(is_file(source) and source.samefile(path) for source in sources):
                raise fault(
                    "file",
                    "the output would overwrite an input file",
                    where,
                    hint="Choose another name for the output.",
                )
            if not path.stat().st_mode & stat.S_IWUSR:
                raise fault(
                    "file",
                    "this file is read-only, and was not changed",
                    where,
                    hint="Choose another name for the output.",
                )
        target = path.resolve()
        if make_folder:
            target.parent.mkdir(exist_ok=True)
        scratch = target.with_name(f".railcalc-{os.getpid()}.part{path.suffix}")
        try:
            scratch.touch()
            yield scratch
            if target.exists():
                shutil.copymode(target, scratch)
            scratch.replace(target)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        hint = "Check that the folder exists, and that the file is not open in another program."
        raise fault("file", f"cannot write the file: {error.strerror}", where, hint=hint) from None
