"""A table that stands for a list of a case, and which key each of its columns is.

The keys come from standards, and a case is read before it is known which will run. So a table keeps its sheet, and is
fitted twice: to the standards that can be found from the case, and then to those that run.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ..documents.diagnostics import Diagnostic, Location
from ..documents.nodes import Block, Items, location_of, text_at
from ..documents.spreadsheets.headers import is_notes, match_headers
from ..documents.spreadsheets.sheets import Sheet
from ..documents.spreadsheets.totals import total_rows, unnamed_total
from ..standard.model.inputs import Input
from ..standard.reading.known_keys import Declared, is_label
from .columns import notes_warning, same_key_fault, unit_fault

_ROW_NUMBER = ""  # the header of the column that names the rows where the file does not


def element_inputs(path: str, declared: Iterable[Declared]) -> dict[str, Input]:
    """The keys that an element of this list may have."""
    inputs: dict[str, Input] = {}
    for spec, _ in declared:
        if spec.list_path == path:
            inputs.setdefault(spec.path.partition(".*.")[2], spec)
    return inputs


@dataclass(frozen=True)
class CaseTable:
    path: str  # of the list, dotted
    sheet: Sheet
    inputs: Mapping[str, Input] = field(default_factory=dict)  # by key
    label_keys: tuple[str, ...] = ()
    keys: Mapping[str, str] = field(default_factory=dict)  # by header; a column that is ignored has none

    def matched_to(self, declared: Sequence[Declared]) -> CaseTable:
        """Match the columns to these inputs too. They take precedence over the inputs that the table knew before."""
        inputs = {**self.inputs, **element_inputs(self.path, declared)}
        labels = tuple(element_inputs(self.path, filter(is_label, declared))) or self.label_keys
        matched = match_headers(self.sheet.columns, inputs)
        keys: dict[str, str] = {}
        for header in self.sheet.columns:
            key = matched.get(header, header)
            if key != header and (key in self.sheet.units or key in keys.values()):
                key = header  # a second column for one key stays as written, and is refused
            if header in matched or not is_notes(header):
                keys[header] = key
        if labels and not set(labels) & set(keys.values()):
            keys[_ROW_NUMBER] = labels[0]
        # Paths find an element that has no `name` by its first value, so the label goes first.
        keys = dict(sorted(keys.items(), key=lambda pair: pair[1] not in labels))
        sheet = self.sheet.with_units_for({header: inputs[key].unit for header, key in matched.items()})
        return replace(self, sheet=sheet, inputs=inputs, label_keys=labels, keys=keys)

    @property
    def has_unknown_columns(self) -> bool:
        return any(self.keys.get(header) not in self.inputs for header in self.sheet.columns)

    @property
    def ignored(self) -> list[str]:
        return [header for header in self.sheet.columns if header not in self.keys]

    @property
    def warnings(self) -> list[Diagnostic]:
        return [*self.sheet.warnings, *(notes_warning(self.sheet, header) for header in self.ignored)]

    def elements(self) -> Items:
        """The rows as the elements of the list."""
        items = Items(Block(row.cells.location) for row in self.sheet.rows)
        items.location = self.sheet.header
        return self.rekeyed(items, {})

    def is_source_of(self, node: Any) -> bool:
        """Whether the node is this table's list, and has not been replaced or removed."""
        return isinstance(node, Items) and node.location == self.sheet.header

    def rekeyed(self, elements: Items, old_keys: Mapping[str, str]) -> Items:
        """Move elements from `old_keys` to the present keys, keeping what was set or removed in the meantime."""
        numbered = {row.cells.location: (number, row.cells) for number, row in enumerate(self.sheet.rows, 1)}
        items = Items()
        items.location = elements.location
        for element in elements:
            where = location_of(element)
            if not isinstance(element, Block) or where not in numbered:
                items.append(element)
                continue
            number, cells = numbered[where]
            written = {**cells, _ROW_NUMBER: text_at(str(number), where)}
            block = Block(where)
            for header, key in self.keys.items():
                if header not in old_keys and header in written:
                    block.put(key, written[header], where)
                elif (old := old_keys.get(header)) is not None and old in element:
                    is_from_the_file = header in cells and location_of(element[old]) == where
                    block.put(key, cells[header] if is_from_the_file else element[old], element.place(old))
            for key in [key for key in element if key not in old_keys.values()]:
                block.put(key, element[key], element.place(key))
            items.append(block)
        return items

    def faults(self, elements: Items) -> list[Diagnostic]:
        """What is wrong with the header, and with those rows that are still among the elements."""
        blocks = [element for element in elements if isinstance(element, Block)]
        present = {block.location for block in blocks}
        of_rows = [each for row in self.sheet.rows for each in row.faults if each.key not in self.ignored]
        of_rows += [*self._split_numbers(), *self._totals()]
        return [*self._header_faults(blocks), *_first_of_each([each for each in of_rows if each.location in present])]

    def _header_faults(self, elements: list[Block]) -> Iterator[Diagnostic]:
        first_headers: dict[str, str] = {}
        for header, key in match_headers(self.sheet.columns, self.inputs).items():
            if first_headers.setdefault(key, header) != header:
                yield same_key_fault(self.sheet, first_headers[key], header)
            cells = [element[key] for element in elements if isinstance(element.get(key), str)]
            if found := unit_fault(self.sheet, header, self.inputs[key], cells):
                yield found

    def _totals(self) -> list[Diagnostic]:
        names = [header for header in self.sheet.columns if self.keys.get(header) in self.label_keys]
        found = list(total_rows(self.sheet, names))
        if names or found or self.sheet.name.lower().endswith(".dxf"):
            return found
        by_numbers = unnamed_total(self.sheet, list(self.keys))
        return [by_numbers] if by_numbers else []

    def _split_numbers(self) -> Iterator[Diagnostic]:
        """A decimal comma shifts the later cells by one column, and a column of notes would hide that."""
        for header in self.ignored if self.sheet.delimiter == "," else ():
            for row in self.sheet.rows:
                if re.fullmatch(r"[-+−]?[0-9][0-9.]*(?:[eE][-+]?[0-9]+)?", note := row.cells.get(header, "")):
                    hint = (
                        "If a decimal comma has split a number in two, write it with a point. "
                        "Otherwise add a word to the note."
                    )
                    yield Diagnostic("table", f"the note '{note}' is only a number", row.cells.location, header, hint)

    def once_per_column(self, faults: Iterable[Diagnostic]) -> list[Diagnostic]:
        """The faults, with a column that is unknown, or that several rows lack, told once at the header."""
        rows = {row.cells.location for row in self.sheet.rows}
        kept: list[Diagnostic] = []
        by_column: dict[tuple[str, str], list[Diagnostic]] = defaultdict(list)
        for each in faults:
            key = self._key_at_fault(each) if each.location in rows else ""
            (by_column[each.code, key] if key else kept).append(each)
        for (code, key), found in by_column.items():
            if code == "missing" and len(found) == 1:
                kept += found
                continue
            message = f"this column is missing, and {len(found)} rows need it" if code == "missing" else "unknown key"
            kept.append(Diagnostic(code, message, self.sheet.header, f"{self.path}.{key}", found[0].mend))
        return kept

    def _key_at_fault(self, found: Diagnostic) -> str:
        if found.code == "unknown-key":
            return max((key for key in self.keys.values() if found.key.endswith(f".{key}")), key=len, default="")
        key = found.key.rpartition(".")[2]
        is_absent = found.code == "missing" and found.key.startswith(f"{self.path}.") and key not in self.keys.values()
        return key if is_absent else ""


def _first_of_each(faults: list[Diagnostic]) -> Iterator[Diagnostic]:
    """Keep one fault of each kind in a column, with the count of similar rows. Every total row is kept."""
    alike: dict[tuple[str, str, Location | None], list[Diagnostic]] = defaultdict(list)
    for each in faults:
        alike[each.key, each.mend, each.location if each.code == "total-row" else None].append(each)
    for first, *others in alike.values():
        yield replace(first, message=f"{first.message} (and {len(others)} more like it)") if others else first
