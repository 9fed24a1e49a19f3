"""What the engine needs to know of a numerical step."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from ..expressions.arrays import Array
from ..expressions.units import Dimension
from ..phrases import translatable

_FIXED = translatable("Fixed value: a spreadsheet cannot redo this step.")


class ModelError(Exception):
    """Why a model cannot be built, with the argument to blame and the member of that argument's axis.

    `others` are further such pairs, which are blamed in turn if no key of the case stands behind the first.
    """

    def __init__(
        self, message: str, hint: str, argument: str, member: int = 0, others: Sequence[tuple[str, int]] = ()
    ) -> None:
        super().__init__(message)
        self.message, self.hint, self.argument, self.member, self.others = message, hint, argument, member, others


class Solver(NamedTuple):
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
    fixed_note: str = _FIXED

    def result_axes(self, over: Sequence[str], into: str | None) -> tuple[str, ...]:
        kept = tuple(over[position] for position in self.kept)
        return (*kept, into) if into else kept


class Argument(NamedTuple):
    """A named argument of a model or a reading."""

    dimension: Dimension
    meaning: str
    along: int | None = None  # the position in `over` of the axis that it may run along
    default: float | None = None
    is_costly: bool = False  # whether a change of it means solving anew


class Model(NamedTuple):
    """A function `name(a=…, b=…, over=(axis, …))` that is solved once and then read in many ways.

    `run` gets each argument in SI: a number, or an array along its axis. It returns whatever its readings take, or
    raises ModelError. The function's own value is only the number of the run.
    """

    summary: str
    over: tuple[str, ...]  # what each axis lists
    arguments: Mapping[str, Argument]
    run: Callable[[Mapping[str, Any]], object]
    solution: str = translatable("solution of the model")  # what a trace shows in place of the run's number
    reading: str = translatable("read from the solution of the model")  # and in place of the formula of a reading
    fixed_note: str = _FIXED

    @property
    def parameters(self) -> str:
        return f"{', '.join(f'{name}=…' for name in self.arguments)}, over=({', '.join(self.over)})"


class Reading(NamedTuple):
    """A function `name(of=run, a=…)` that reads a model's run, element by element.

    `read` gets the run, and each argument by name, in SI and of one shape. It gives NaN where there is nothing to read.
    """

    model: Model
    summary: str
    dimension: Dimension
    arguments: Mapping[str, Argument]
    read: Callable[..., Any]
    fixed_note: str = _FIXED

    @property
    def parameters(self) -> str:
        return ", ".join(["of=run", *(f"{name}=…" for name in self.arguments)])
