"""Write a changed case to a new file, with the comments and layout of the file that it was read from."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from .. import limits
from ..documents.diagnostics import Faults, Location, RailcalcError, fault
from ..documents.files import is_file, names_table, read_exact_text, split_sheet_name
from ..documents.nodes import to_plain
from ..documents.structured.parser import read_document
from ..documents.structured.round_trip import file_content
from ..standard.loading import load_from
from ..standard.model.standard import Standard
from ..standard.reading.library import is_shipped, shipped_cases
from .case import Case, load_case
from .paths import get


def write_case(
    case: Case, standards: Sequence[Standard], scratch: Path, target: Path, comments: Sequence[str] = ()
) -> list[str]:
    """Fill `scratch`, which is to become `target`. Returns what a reader must know about the file.

    The file is read back, so that it is certain to describe the same design under the same standards.
    """
    source, folder = case.paths[0], scratch.parent
    original = "" if source.suffix.lower() == ".json" else read_exact_text(source, limits.FILE_BYTES)
    line_end = "\r\n" if "\r\n" in original else "\n"
    expected, remarks = case.to_dict(), []
    if not _lists_exactly(case, standards, folder):
        expected["standards"] = [_reference_to(each, folder) for each in standards]
        remarks.append(f"It lists these standards: {', '.join(expected['standards'])}.")
        used = {each.path.resolve() for each in standards}
        if dropped := ", ".join(str(each) for each in case.listed_standards if _path_of(each, case.folder) not in used):
            warning = f"The design was NOT checked against {dropped}, which the original case lists. It may fail there."
            remarks, comments = [*remarks, warning], [*comments, warning]
    original = "".join(f"# {' '.join(each.split())}{line_end}" for each in comments) + original
    for references in (dict(_unchanged_tables(case, folder)), {}):
        data = to_plain(expected)
        for path, reference in references.items():
            *parents, key = path.split(".")
            get(data, parents)[key] = reference
        scratch.write_bytes(file_content(data, original, target))
        with suppress(RailcalcError):
            if load_case(scratch).fitted_to(standards).to_dict() == expected:
                copied = [each.path for each in case.tables if each.path not in references]
                return remarks + [f"The rows of {path} now stand in the case, and not in a table." for path in copied]
    hint = "Run the command without -o, and copy the values into the case yourself."
    raise fault("file", "the case cannot be written without changing a value", Location(str(target)), hint=hint)


def _relative(path: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return path.resolve().as_posix()


def _reference_to(standard: Standard, folder: Path) -> str:
    return standard.id if is_shipped(standard.path) else _relative(standard.path, folder)


def _path_of(reference: str, folder: Path) -> Path | None:
    with suppress(RailcalcError):
        return load_from(str(reference), [folder, Path()]).path.resolve()
    return None


def require_no_other_case(case: Case, target: Path) -> None:
    """An earlier result for the same design may be replaced, but never some other file."""
    if not is_file(target):
        return
    with suppress(RailcalcError):
        old, new = (
            (each.get("title"), each.keys() - {"standards"}) for each in (load_case(target).to_dict(), case.to_dict())
        )
        if old == new:
            return
    message = "this file exists already and is not a version of this case, so it was not changed"
    raise fault("file", message, Location(str(target)), hint="Choose another name, or delete the file first.")


def _lists_exactly(case: Case, standards: Sequence[Standard], folder: Path) -> bool:
    """Whether the case's own list, read from this folder, gives these standards."""
    with suppress(RailcalcError):
        listed = {load_from(str(each), [folder]).path.resolve() for each in case.listed_standards}
        return listed == {each.path.resolve() for each in standards}
    return False


def _unchanged_tables(case: Case, folder: Path) -> Iterator[tuple[str, Any]]:
    """The path of each list that can stay in its table, and the table's name as seen from the folder."""
    source = case.paths[0]
    if source in shipped_cases().values():
        return  # a user's case should not point into the installation
    written = to_plain(read_document(source, Faults()))
    for table in case.tables:
        keys = table.path.split(".")
        name = get(written, keys)
        if isinstance(name, str) and names_table(name) and to_plain(get(case.data, keys)) == to_plain(table.elements()):
            file, sheet = split_sheet_name(case.folder / name.replace("\\", "/"))
            stays = case.folder.resolve() == folder.resolve() or Path(name).is_absolute()
            yield table.path, name if stays else _relative(file, folder) + (f"#{sheet}" if sheet else "")
