"""Find and read all the files of a standard, in the order in which they are merged."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ... import limits
from ...documents.diagnostics import Faults, Location, fault
from ...documents.nodes import Block, Text
from ..model.standard import Standard
from ..reading.files import StandardFile, portable_name
from ..reading.library import find_module, find_standard, is_shipped, real_path, shown_name, stands_alone, whole_of


class Use(NamedTuple):
    """One entry under `uses`."""

    reference: Text
    modules: list[Path]  # resolved
    take: list[Text] | None  # None takes every name


@dataclass(eq=False)
class UsedFile:
    """A file that a standard uses, with its content, the modules that it uses in turn, and its overlay level."""

    file: StandardFile
    document: Block | None  # None for one that is read only when it is asked for
    is_main: bool
    uses: list[Use] = field(default_factory=list)
    layer: int = 0  # 0 for the base standard, and one more for each overlay


class FileCollector:
    def __init__(self, standard: Standard, faults: Faults) -> None:
        self.standard, self.faults = standard, faults
        self.used_files: dict[Path, UsedFile] = {}  # by resolved path, each after those that it uses
        self.unreadable = False
        self._visited: set[Path] = set()
        self._layer = self._own_files = 0

    def collect(self, path: Path, chain: list[Path], *, is_main: bool = False) -> None:
        real = real_path(path)
        if real in chain:
            loop = " → ".join(each.name for each in [*chain[chain.index(real) :], path])
            raise fault(
                "cycle",
                f"the files use each other in a loop: {loop}",
                Location(shown_name(path)),
                hint="Remove one of them from 'uses', or move what they share into a third file.",
            )
        if real in self._visited:
            return
        self._visited.add(real)
        self._own_files += not is_shipped(path)
        if len(chain) > limits.MODULE_DEPTH or self._own_files > limits.MODULES:
            message = (
                f"the standard is past the limit of {limits.MODULES} modules, or of {limits.MODULE_DEPTH} levels of "
                "modules"
            )
            raise fault("limit", message, Location(shown_name(path)), hint="Merge some modules.")
        file = StandardFile(path)
        self.standard.files[portable_name(path, self.standard.path)] = file.digest
        self.standard.paths.append(path)
        if not is_main and file.is_read_late:
            self.used_files[real] = UsedFile(file, None, is_main, layer=self._layer)
            return
        document = file.read(self.faults, is_main=is_main)
        if document is None:
            self.unreadable = True
            return
        chain = [*chain, real]
        if "extends" in document:
            base, warnings = find_standard(document["extends"], [path.parent], document.place("extends"))
            self.standard.warnings += warnings
            self.collect(base, chain, is_main=True)
            self._layer += 1
        uses = [self._use(entry, path, chain) for entry in document.get("uses", ())]
        self.used_files[real] = UsedFile(file, document, is_main, uses, self._layer)

    def _use(self, entry: Text | Block, user: Path, chain: list[Path]) -> Use:
        reference, take = (entry["module"], entry["take"]) if isinstance(entry, Block) else (entry, None)
        found = find_module(reference, user.parent, reference.location)
        # A module of translations of an earlier release now stands for catalogues, which are read only for a report.
        self.standard.paths += [path for path in found if path.suffix == ".po"]
        modules = [path for path in found if path.suffix != ".po"]
        if not is_shipped(user) and not stands_alone(reference):
            modules = list(dict.fromkeys([*map(whole_of, modules), *modules]))
        for module in modules:
            self.collect(module, chain)
        return Use(reference, list(map(real_path, modules)), take)
