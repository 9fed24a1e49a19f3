"""Restrict file access to some folders, and record which files were looked at."""

from __future__ import annotations

import os
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from ..context_variables import set_temporarily
from .diagnostics import Location, fault

Signature = tuple[int, ...]  # changes whenever the file does; empty where there is none


def signature_of(path: Path) -> Signature:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return ()
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


@dataclass(frozen=True)
class Confinement:
    """The folders are real paths, so that no link leads out of them."""

    own_folder: Path
    readable: tuple[Path, ...]  # besides the own one
    seen: dict[Path, Signature] = field(default_factory=dict)


_confinement: ContextVar[Confinement | None] = ContextVar("confinement", default=None)
confined_to = partial(set_temporarily, _confinement)


def is_allowed(path: Path, *, to_write: bool = False) -> bool:
    confinement = _confinement.get()
    if confinement is None:
        return True
    try:
        real = Path(os.path.realpath(path))
    except ValueError:
        return False
    folders = [confinement.own_folder, *(() if to_write else confinement.readable)]
    return any(real.is_relative_to(folder) for folder in folders)


def require_allowed(path: Path, *, to_write: bool = False) -> None:
    if not is_allowed(path, to_write=to_write):
        hint = "Move it into that folder, or start 'railcalc open' in one that holds both."
        raise fault(
            "file", "this file is outside the folder that the page was started in", Location(str(path)), hint=hint
        )


def note_seen(path: Path) -> None:
    confinement = _confinement.get()
    if confinement and path not in confinement.seen and is_allowed(path):
        confinement.seen[path] = signature_of(path)
