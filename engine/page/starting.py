"""What a case can start from: a file in the folder, a shipped example, or a blank for some standards."""

from __future__ import annotations

import codecs
import hashlib
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import Any

from .. import limits
from ..authoring.template import Template
from ..case.case import load_case
from ..case.neighbours import loadable
from ..documents.confinement import is_allowed, require_allowed
from ..documents.diagnostics import Faults, Location, RailcalcError, fault
from ..documents.files import is_file, read_bytes, read_exact_text
from ..documents.nodes import to_plain
from ..documents.structured.missing_spaces import missing_space
from ..documents.structured.parser import SUFFIXES, read_document
from ..standard.loading import load_from
from ..standard.model.reachability import list_axis
from ..standard.reading.library import own_standards, shipped_cases, shipped_standards
from .drafts import Json, request_field
from .workspace import RequestContext

_MOST_FILES = 300
_MOST_FOLDERS = 200
_NAMES_STANDARDS = re.compile(rb"""(?m)^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?(?:standards|[{\s]*"standards") *:""")


def source_of(reference: str) -> Json:
    """What the command line's CASE stands for. Raises if it cannot be opened."""
    if is_file(Path(reference)):
        require_allowed(Path(reference), to_write=True)
        source = {"file": Path(os.path.relpath(reference)).as_posix()}
    else:
        source = {"example": load_case(reference).paths[0].stem}
    _opened(source)
    return source


def file_digest(path: Path) -> str:
    """The hash of a file's content. It is empty if there is no such file."""
    return hashlib.sha256(read_bytes(path, limits.FILE_BYTES)).hexdigest() if is_file(path) else ""


def _text_of(path: Path) -> str:
    """The original text, from which a save takes the comments, order, line ends and byte-order mark."""
    if path.suffix.lower() == ".json":
        return ""
    mark = "\ufeff" if read_bytes(path, limits.FILE_BYTES).startswith(codecs.BOM_UTF8) else ""
    return mark + read_exact_text(path, limits.FILE_BYTES)


def choices(_context: RequestContext, _request: Json) -> Json:
    examples = ((name, read_document(path, Faults())) for name, path in shipped_cases().items())
    return {
        "folder": Path.cwd().name,
        "files": list(islice(_case_files(), _MOST_FILES)),
        "examples": [{"name": name, "title": case["title"], "standards": case["standards"]} for name, case in examples],
    }


def known_standards(_context: RequestContext, request: Json) -> Json:
    """List the standards. One that does not load is listed too, so that choosing it shows why."""
    folder = Path(request_field(request, "file", str)).parent
    names = dict.fromkeys([*shipped_standards(), *(name for name, _ in own_standards([folder, Path()]))])
    titles = {name: [standard.title for standard in loadable([name], folder)] for name in names}
    return {"standards": [{"id": name, "title": "".join(title) or "Does not load"} for name, title in titles.items()]}


def _case_files() -> Iterator[str]:
    for folder, inner, names in islice(os.walk("."), _MOST_FOLDERS):
        inner[:] = sorted(name for name in inner if not name.startswith((".", "__")))
        for path in (Path(folder, name) for name in sorted(names)):
            if path.suffix.lower() in SUFFIXES and is_allowed(path, to_write=True) and path.is_file():
                with suppress(OSError), path.open("rb") as file:
                    head = file.read(16_384).replace(b"\0", b"")
                    if _NAMES_STANDARDS.search(head) and not re.search(rb'(?m)^(?:id:| "engine":)', head):
                        yield path.as_posix()


def open_case(_context: RequestContext, request: Json) -> Json:
    return _opened(request)


def _opened(source: Json) -> Json:
    if "example" in source:
        # The rows of its tables are included, since the tables will not be beside the saved case.
        name = request_field(source, "example", str)
        if name not in shipped_cases():
            raise fault("file", "there is no such example", Location(name), hint="Choose one from the list.")
        path = shipped_cases()[name]
        return {"file": "", "example": name, "digest": "", "text": _text_of(path), "data": load_case(path).to_dict()}
    if "standards" in source:
        return {"file": "", "example": "", "digest": "", "text": "", **_blank(request_field(source, "standards", list))}
    path = Path(request_field(source, "file", str))
    require_allowed(path, to_write=True)
    # The digest is taken first: a change between the two then shows as one made on disk.
    digest = file_digest(path)
    return {"file": path.as_posix(), "example": "", "digest": digest, "text": _text_of(path), "data": _read_case(path)}


def _read_case(path: Path) -> Json:
    """Read a case file. One with a fault that the form could not show, such as a key given twice, is refused."""
    faults, where = Faults(), Location(str(path), 1)
    document = read_document(path, faults)
    if unspaced := missing_space(document, where):
        raise RailcalcError([unspaced])
    if not isinstance(document, dict) or "id" in document or "digest" in document:
        raise fault("case", "this is not a case", where, hint="Choose a case file, or start a blank one.")
    faults.raise_any()
    return dict(to_plain(document))


def _blank(references: list[Any]) -> Json:
    """A blank case with the blocks and rows of the standards' templates, and the paths that the templates need."""
    expected = []
    data: Json = {"format": "1", "title": "Untitled", "standards": list(map(str, references))}
    for standard in (load_from(str(each), [Path()]) for each in references):
        template = Template(standard)
        for name, definition in standard.definitions.items():
            if definition.input and template.needs(name):
                expected.append(definition.input.path)
                *blocks, key = (definition.input.list_path or definition.input.path).split(".")
                block: Any = data
                for each in blocks:
                    block = block.setdefault(each, {}) if isinstance(block, dict) else None
                if (axis := list_axis(standard, definition)) and isinstance(block, dict):
                    label_key, texts = standard.axes[axis].label_key, template.rows(name)
                    labels = template.labels(axis) if template.has_rows else ("1",)
                    rows = block.setdefault(key, [{label_key: label} for label in labels])
                    for row, text in zip(rows, texts, strict=False):
                        row.update({definition.input.path.partition(".*.")[2]: text} if text else {})
    return {"data": data, "expected": expected}
