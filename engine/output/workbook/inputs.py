"""The sheet of inputs: what an assessor may change, each with its own test."""

from __future__ import annotations

from ...evaluation.binding import BoundInput, Entry
from ...evaluation.result import Result
from ...standard.inputs import Input
from ..voice import Voice
from .cells import MISSING, Formula, Line, Lines, compared, constant, stored, to_si

HEADER = ("Key", "Quantity", "Value", "Unit", "Allowed", "Valid", "In SI")
VALUE, VALID, SI = "C", "F", "G"
_SIGNS = {"above": ">", "at_least": ">=", "below": "<", "at_most": "<="}


class InputSheet:
    """Shared by all standards, so that one change reaches each of them."""

    def __init__(self, lines: Lines, voice: Voice) -> None:
        self.lines, self.voice = lines, voice
        self.known: dict[tuple[str, Input], Line] = {}

    def line(self, result: Result, name: str, bound: BoundInput, entry: Entry) -> Line:
        spec = bound.spec
        if (entry.path, spec) not in self.known:
            line = self.known[entry.path, spec] = self.lines.add(
                "Inputs", entry.text is None, tuple(map(str, entry.keys))
            )
            value = None if entry.text is None else spec.parse(entry.text)
            if isinstance(value, float):
                short = float(f"{spec.unit.from_si(value):.15g}")
                value = short if spec.unit.to_si(short) == value else spec.unit.from_si(value)
            cell, title = line[VALUE], self.voice.say(result.standard, name, result.standard.definitions[name].title)
            default = f"; {self.voice('default')}: {spec.default}" if spec.default else ""
            default += f"; {self.voice('usual')}: {spec.usual}" if spec.usual else ""
            valid = Formula(f"IF(ISBLANK({cell}),TRUE,IFERROR({_test(spec, cell)},FALSE))")
            si = stored(f"IF(ISBLANK({cell}),{MISSING},{to_si(cell, spec.unit)})", MISSING * (value is None))
            line.cells = [entry.path, title, value, spec.unit.pretty, self._allowed(spec) + default, valid, si]
            line.style = "input"
        return self.known[entry.path, spec]

    def _allowed(self, spec: Input) -> str:
        if spec.kind != "number":
            return ", ".join(spec.choices) if spec.kind == "text" else "TRUE, FALSE"
        return ", ".join(
            f"{_SIGNS[name]} {self.voice.number(float(spec.unit.from_si(bound)))}" for name, bound in spec.bounds
        )


def _test(spec: Input, cell: str) -> str:
    if spec.kind == "boolean":
        return f"OR({cell}=TRUE,{cell}=FALSE)"
    if spec.kind == "text":
        return (
            f"OR({','.join(f'{cell}={constant(choice)}' for choice in spec.choices)})"
            if spec.choices and not spec.others
            else "TRUE"
        )
    tests = [compared(to_si(cell, spec.unit), _SIGNS[name], constant(bound)) for name, bound in spec.bounds]
    return f"AND({','.join([f'ISNUMBER({cell})', *tests, *[f'INT({cell})={cell}'] * spec.integer])})"
