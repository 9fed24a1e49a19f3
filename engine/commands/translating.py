"""standards translate."""

from __future__ import annotations

from argparse import Namespace

from ..authoring.translating.shipped import shipped_catalogues
from ..authoring.translating.updating import progress_of, save


def run_translate(arguments: Namespace) -> str:
    for path, catalogue in list(shipped_catalogues()):
        catalogue[:] = [entry for entry in catalogue if not entry.obsolete]
        save(path, catalogue)
        print(progress_of(path, catalogue))
    return "done"
