"""Finding standards: shipped, by path, beside a case, or on the search path."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import islice
from pathlib import Path

from ...documents.confinement import is_allowed
from ...documents.diagnostics import NOWHERE, Diagnostic, Faults, Location, RailcalcError, UnknownStandard, fault
from ...documents.files import is_file
from ...documents.structured.parser import SUFFIXES, read_document
from ...expressions.errors import one_of, shorten, suggest

PACKAGE = Path(__file__).resolve().parents[3]
SHIPPED = PACKAGE / "standards"
SHIPPED_CASES = PACKAGE / "cases"
MAIN_FILE = "standard.yaml"
SEARCH_VARIABLE = "RAILCALC_PATH"
_SHIPPED_PREFIX = f"{SHIPPED}{os.sep}"
_ID_LINE = re.compile(rb"""^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?id: *["']?([A-Za-z0-9._-]+)""", re.MULTILINE)
_MOST_FILES = 2_000


def shipped_standards() -> dict[str, Path]:
    return {path.parent.name: path for path in sorted(SHIPPED.glob(f"*/{MAIN_FILE}"))}


def shipped_cases() -> dict[str, Path]:
    return {path.stem: path for path in sorted(SHIPPED_CASES.glob("*.yaml"))}


_installed_real_path = cache(lambda path: Path(os.path.realpath(path)))


def real_path(path: Path) -> Path:
    """A user's links may change while a program runs, but not those of the installation."""
    return _installed_real_path(path) if str(path).startswith(_SHIPPED_PREFIX) else Path(os.path.realpath(path))


def is_shipped(path: Path) -> bool:
    return str(real_path(path)).startswith(_SHIPPED_PREFIX)


def shown_name(path: Path) -> str:
    """A shipped file is named without the folder it is installed in."""
    if not is_shipped(path):
        return os.path.normpath(path)
    return f"{SHIPPED.name}/" + str(real_path(path)).removeprefix(_SHIPPED_PREFIX).replace(os.sep, "/")


def search_path() -> list[Path]:
    return [Path(entry) for entry in os.environ.get(SEARCH_VARIABLE, "").split(os.pathsep) if entry]


def own_standards(folders: Sequence[Path]) -> Iterator[tuple[str, Path]]:
    """Users' standards in these folders, in their `standards` folders and on the search path, with their ids."""
    seen = set()
    for folder in [*(place for each in folders for place in (each, each / "standards")), *search_path()]:
        for pattern in ("*.yaml", "*.yml", f"*/{MAIN_FILE}"):
            for path in _matching(folder, pattern):
                if (found := _id_in(path)) and path.resolve() not in seen and not is_shipped(path):
                    seen.add(path.resolve())
                    yield found, path


def _matching(folder: Path, pattern: str) -> list[Path]:
    try:
        return sorted(islice(folder.glob(pattern), _MOST_FILES))
    except OSError:
        return []


def _id_in(path: Path) -> str:
    if not is_allowed(path) or not is_file(path):
        return ""
    try:
        with path.open("rb") as file:
            match = _ID_LINE.search(file.read(16_384).replace(b"\0", b""))
    except OSError:
        return ""
    return match[1].decode() if match else ""


def find_standard(reference: str, folders: Sequence[Path], where: Location = NOWHERE) -> tuple[Path, list[Diagnostic]]:
    """The main file of a standard, with a warning for each user's file that its id hides."""
    shipped = shipped_standards()
    own = list(own_standards(folders))
    namesakes = [path for found, path in own if found == reference]
    if reference in shipped:
        message = f"this file has the id of the shipped {reference}, and was not used"
        hint = "Give it an id of its own, or ask for it by its path."
        hidden = [Diagnostic("shadow", message, Location(str(path)), "id", hint, "warning") for path in namesakes]
        return shipped[reference], hidden
    if len(namesakes) > 1:
        message = f"several standards have the id '{reference}': {', '.join(map(str, namesakes))}"
        raise fault("standard", message, where, hint="Ask for one by its path.")
    if namesakes:
        return namesakes[0], []
    for folder in folders:
        for path in (folder / reference, folder / reference / MAIN_FILE, folder / f"{reference}.yaml"):
            if path.suffix.lower() in SUFFIXES and is_file(path):
                return path, []
    known = list(dict.fromkeys([*shipped, *(found for found, _ in own)]))
    hint = f"{one_of(reference, known)} Or give the path of a YAML file, or set {SEARCH_VARIABLE}."
    raise RailcalcError([UnknownStandard("standard", f"unknown standard '{shorten(reference, 200)}'", where, "", hint)])


def find_module(reference: str, folder: Path, where: Location) -> list[Path]:
    """A module beside the file that names it, or else a shipped one. A released name may stand for several files."""
    name = reference if reference.lower().endswith(SUFFIXES) else f"{reference}.yaml"
    own = [folder / name] if is_file(folder / name) else []
    shipped = [] if reference.startswith(".") or (own and is_shipped(own[0])) else _shipped_module(name)
    if own and shipped and own[0].resolve() != shipped[0].resolve():
        message = f"'{reference}' is both a shipped module and a file beside this one"
        raise fault("shadow", message, where, "uses", f"Write ./{reference} for your own, or rename it.")
    if not own and not shipped:
        known = [*(path.stem for path in _matching(folder, "*.yaml")), *common_modules(), *_released_modules()]
        hint = suggest(reference, known, "Give its path from this file.")
        raise fault("module", f"there is no module '{shorten(reference)}'", where, "uses", hint)
    return own or shipped


def names_module(reference: str) -> bool:
    """Whether this asks for a module and no standard: a shipped one, or a file without an id."""
    if reference in shipped_standards() or any(reference == found for found, _ in own_standards([Path()])):
        return False
    name = reference if reference.lower().endswith(SUFFIXES) else f"{reference}.yaml"
    found = [Path(name)] if is_file(Path(name)) else _shipped_module(name)
    if not found:
        return reference.startswith("common/")
    document = {} if found[0].suffix == ".po" else read_document(found[0], Faults())
    return isinstance(document, dict) and "id" not in document and "standards" not in document


def whole_of(module: Path) -> Path:
    """A shipped file that is only a part of a module says so under `within`, and brings the rest with it."""
    return _shipped_whole(module) if is_shipped(module) else module


@cache
def _shipped_whole(module: Path) -> Path:
    whole = read_document(module, Faults()).get("within")
    return find_module(whole, module.parent, whole.location)[0].resolve() if whole else module


def stands_alone(reference: str) -> bool:
    """The first release had its modules directly in `common`. Under those names a part does not bring the whole."""
    return _as_released(reference).rpartition("/")[0] == "common"


def stem_of(module: Path) -> str:
    """What a borrowed item is renamed after. A shipped file keeps the name under which its items were released."""
    if not is_shipped(module):
        return module.stem
    name = _as_released(shown_name(module)).removeprefix("standards/")
    released = (old for old, files in _released_modules().items() if name in files and not stands_alone(old))
    return next(released, name).rpartition("/")[2]


def _as_released(reference: str) -> str:
    return Path(os.path.normpath(reference)).as_posix().removesuffix(".yaml")


def common_modules() -> list[str]:
    return [path.relative_to(SHIPPED).with_suffix("").as_posix() for path in _matching(SHIPPED, "common/**/*.yaml")]


def _shipped_module(name: str) -> list[Path]:
    if is_file(SHIPPED / name):
        return [SHIPPED / name]
    files = _released_modules().get(_as_released(name), ())
    return [SHIPPED / (each if each.endswith(".po") else f"{each}.yaml") for each in files]


@cache
def _released_modules() -> Mapping[str, Sequence[str]]:
    """The files that each name of an earlier release stands for."""
    return dict(read_document(SHIPPED / "released-modules.yaml", Faults()))
