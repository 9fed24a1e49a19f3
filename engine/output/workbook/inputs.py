"""The sheet of inputs: what an assessor may change, each with its own test."""

from __future__ import annotations

from dataclasses import replace

from ...evaluation.binding import BoundInput, Entry
from ...expressions.tree import Scalar
from ...expressions.units import Unit
from ...phrases import translatable
from ...results.result import Result
from ...standard.model.inputs import BOUND_SIGNS, Input, folded_choice
from ..locales import Locale
from .cells import MISSING, BookRow, BookRows, Formula, compared, constant, stored, to_si

HEADER = translatable(("Key", "Quantity", "Value", "Unit", "Allowed", "Valid", "In SI", "Choice"))
VALUE, VALID, SI, CHOICE = "C", "F", "G", "H"


class InputSheet:
    """All standards share this sheet, so that one change reaches each of them."""

    def __init__(self, lines: BookRows, locale: Locale) -> None:
        self.lines, self.locale = lines, locale
        self.known: dict[tuple[str, Input], BookRow] = {}
        self._choice_lists: dict[tuple[str, ...], list[BookRow]] = {}

    def line(self, result: Result, name: str, bound: BoundInput, entry: Entry) -> BookRow:
        spec = replace(bound.spec, unit=result.standard.definitions[name].unit)  # as the case asks to see it
        if (entry.path, spec) not in self.known:
            line = self.lines.add("Inputs", entry.text is None, tuple(map(str, entry.keys)))
            self.known[entry.path, spec] = line
            title = self.locale.text_of(result.standard, name, result.standard.definitions[name].title)
            value, cell = _as_typed(bound.spec, spec.unit, entry), line[VALUE]
            valid = Formula(f"IF(ISBLANK({cell}),TRUE,IFERROR({_test(spec, line)},FALSE))")
            si = stored(f"IF(ISBLANK({cell}),{MISSING},{self._read(spec, line)})", MISSING if value is None else "")
            line.cells = [entry.path, title, value, spec.unit.pretty, self._allowed(spec), valid, si]
            if spec.choices:
                line.cells.append(Formula(self._number_of_choice(spec, cell)))
            line.style = "text input" if spec.kind == "text" else "input"
        return self.known[entry.path, spec]

    def _allowed(self, spec: Input) -> str:
        if spec.kind == "number":
            bounds = (
                f"{BOUND_SIGNS[name]} {self.locale.number(float(spec.unit.from_si(end)))}" for name, end in spec.bounds
            )
            parts = [", ".join(bounds)]
        else:
            parts = [", ".join(spec.choices) if spec.kind == "text" else "TRUE, FALSE"]
        if spec.default:
            parts.append(
                f"{self.locale('default')}: {self.locale('computed') if spec.has_computed_default else spec.default}"
            )
        if spec.usual:
            parts.append(f"{self.locale('usual')}: {spec.usual.written(self.locale.decimal_mark)}")
        return "; ".join(filter(None, parts))

    def _read(self, spec: Input, line: BookRow) -> str:
        """What the engine would make of the cell. A choice such as 10.9 is text, even if it was typed as a number."""
        if spec.kind != "text":
            return to_si(line[VALUE], spec.unit)
        typed = f'{line[VALUE]}&""'
        if not spec.choices:
            return typed
        return f"IF({line[CHOICE]}>0,INDEX({self._choices(spec, 'B')},{line[CHOICE]}),{typed})"

    def _number_of_choice(self, spec: Input, cell: str) -> str:
        """A formula for the choice's number, or 0. As in `Input.parse`, an exact spelling is preferred."""
        typed = f'TRIM({cell}&"")'
        folded = f'SUBSTITUTE(SUBSTITUTE(LOWER({typed})," ","_"),"-","_")'
        exact, loose = (
            f"SUMPRODUCT(MAX(EXACT({self._choices(spec, column)},{text})*{self._choices(spec, 'A')}))"
            for column, text in (("B", typed), ("C", folded))
        )
        return f"IF({exact}>0,{exact},{loose})"

    def _choices(self, spec: Input, column: str) -> str:
        """A column of the list of choices on the sheet of tables: their numbers, spellings and folded spellings."""
        if spec.choices not in self._choice_lists:
            heading = self.lines.add("Tables")
            heading.cells, heading.style = [spec.path], "heading"
            rows, seen = [self.lines.add("Tables") for _ in spec.choices], set[str]()
            for number, (row, choice) in enumerate(zip(rows, spec.choices, strict=True), 1):
                row.cells = [number, choice, None if folded_choice(choice) in seen else folded_choice(choice)]
                seen.add(folded_choice(choice))
            self._choice_lists[spec.choices] = rows
        rows = self._choice_lists[spec.choices]
        return rows[0].down_to(rows[-1], column)


def _as_typed(spec: Input, unit: Unit, entry: Entry) -> Scalar | None:
    """The input's value in this unit, with as few digits as give the same SI number."""
    value = None if entry.text is None else spec.parse(entry.text)
    if not isinstance(value, float):
        return value
    short = float(f"{unit.from_si(value):.15g}")
    return short if unit.to_si(short) == value else float(unit.from_si(value))


def _test(spec: Input, line: BookRow) -> str:
    cell = line[VALUE]
    if spec.kind == "boolean":
        return f"OR({cell}=TRUE,{cell}=FALSE)"
    if spec.kind == "text":
        return f"{line[CHOICE]}>0" if spec.choices and not spec.others else "TRUE"
    tests = [f"ISNUMBER({cell})"]
    tests += [compared(to_si(cell, spec.unit), BOUND_SIGNS[name], constant(bound)) for name, bound in spec.bounds]
    if spec.integer:
        tests.append(f"INT({cell})={cell}")
    return f"AND({','.join(tests)})"
