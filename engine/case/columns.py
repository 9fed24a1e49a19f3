"""Faults that concern a whole column of a table. They are reported once at its header, and not in every row."""

from __future__ import annotations

from collections.abc import Sequence

from ..documents.diagnostics import Diagnostic
from ..documents.spreadsheets.sheets import Sheet
from ..documents.table_lines import table_warning
from ..expressions.errors import TextError
from ..expressions.quantities import is_bare_number, to_si
from ..standard.model.inputs import Input


def unit_fault(sheet: Sheet, header: str, spec: Input, cells: Sequence[str]) -> Diagnostic | None:
    """The fault, if the column's unit is missing or does not suit the input, and these cells rely on it."""
    unit = sheet.units[header]
    if spec.kind != "number":
        return None
    try:
        to_si(f"1.0 {unit}", spec.unit)
    except TextError as error:
        relying = [is_bare_number(cell.removesuffix(unit)) for cell in cells]
        if unit and any(relying):
            return Diagnostic("value", error.message, sheet.header, header, error.hint)
        if cells and all(relying):
            hint = f"Add the unit to the header, like '{header} [{spec.unit.text}]'."
            return Diagnostic("value", "the column has no unit", sheet.header, header, hint)
    return None


def notes_warning(sheet: Sheet, header: str) -> Diagnostic:
    message = f"the column '{header}' holds notes, and was ignored"
    return table_warning(
        "ignored-column",
        sheet.name,
        message,
        "If it has values that are needed, give it the name of their key as its header.",
    )


def same_key_fault(sheet: Sheet, first: str, second: str) -> Diagnostic:
    message = f"two columns have this header, the other as '{first}'"
    return Diagnostic("duplicate-key", message, sheet.header, second, "Remove or rename one of the two columns.")
