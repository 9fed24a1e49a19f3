"""What the engine needs to know of a numerical step."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ..expressions.arrays import Array
from ..expressions.units import Dimension


@dataclass(frozen=True)
class Solver:
    """A function `name(a, b, …, over=(axis, …), into=axis)` that a spreadsheet cannot redo.

    `solve` gets one array for each argument, in SI and of one shape, with the axes of `over` last and in that order.
    It also gets the lengths of the result's axes. It returns an array with the same leading dimensions and those axes
    last, and NaN wherever there is no solution. It must not raise.
    """

    parameters: str
    summary: str
    arguments: int
    over: int  # how many axes it consumes
    dimension: Callable[[Sequence[Dimension]], Dimension]  # of the result, from those of the arguments
    solve: Callable[[Sequence[Array], tuple[int, ...]], Array]
    kept: tuple[int, ...] = ()  # the positions in `over` of the axes that the result runs along too
    into: bool = False  # whether the result runs along one more axis, which comes last
    fixed_note: str = "Fixed value: a spreadsheet cannot redo this step."

    def result_axes(self, over: Sequence[str], into: str | None) -> tuple[str, ...]:
        kept = tuple(over[position] for position in self.kept)
        return (*kept, into) if into else kept
