"""standards translate."""

from __future__ import annotations

import os
import re
from argparse import Namespace
from pathlib import Path

import polib

from ..authoring.translating.own import catalogue_beside, language_file
from ..authoring.translating.shipped import shipped_catalogues
from ..authoring.translating.updating import progress_of, save
from ..documents.diagnostics import Location, fault, printable
from ..standard.loading import load_standard
from ..standard.reading.library import SHIPPED, is_shipped, shipped_standards
from ..standard.reading.translations import LANGUAGE_CODE, LANGUAGES, catalogue_path
from .common import show_warnings


def run_translate(arguments: Namespace) -> str:
    asks_for_shipped = [os.path.realpath(each) for each in arguments.standards] == [str(SHIPPED)]
    # Every catalogue is read before any is written, so that a broken one leaves all of them as they are.
    catalogues = _shipped(arguments) if asks_for_shipped else _own(arguments)
    for path, catalogue in catalogues.items():
        save(path, catalogue)
        print(printable(f"{path}: {progress_of(catalogue)}"))
    return "done"


def _shipped(arguments: Namespace) -> dict[Path, polib.POFile]:
    if arguments.output or arguments.lang:
        message = "the shipped catalogues are updated in place, in all their languages"
        raise fault("language", message, hint="Leave out -o and --lang, or name a standard.")
    catalogues = dict(shipped_catalogues([load_standard(name) for name in shipped_standards()]))
    for catalogue in catalogues.values():
        catalogue[:] = [entry for entry in catalogue if not entry.obsolete]  # version control keeps them
    return catalogues


def _own(arguments: Namespace) -> dict[Path, polib.POFile]:
    language, output = arguments.lang or "", arguments.output
    if not re.fullmatch(LANGUAGE_CODE, language) or language == "en":
        hint = "Give the code of a language other than English, in two or three small letters: --lang de."
        raise fault("language", "there is no language to translate into", Location("--lang"), hint=hint)
    if output and output.suffix.lower() != ".po":
        raise fault("file", "a catalogue cannot have this name", Location(str(output)), hint="End the name in .po.")
    standards = [load_standard(each) for each in arguments.standards]
    show_warnings(standards)
    if standards and not output and not any(is_shipped(each.path) for each in standards):
        paths = {catalogue_path(each.path, language): each for each in standards}
        return {_outside_railcalc(path): catalogue_beside(each, language, path) for path, each in paths.items()}
    path = output or _outside_railcalc(Path(f"{language}.po"))
    return {path: language_file(standards, language, path)}


def _outside_railcalc(path: Path) -> Path:
    if is_shipped(path) or path.resolve().is_relative_to(LANGUAGES):
        hint = "Name another file with -o."
        raise fault("file", "this would write into the installation of railcalc", Location(str(path)), hint=hint)
    return path
