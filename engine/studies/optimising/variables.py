"""What the optimiser may change, and the values that each variable may take."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import numpy as np

from ... import limits
from ...case.case import Case
from ...case.paths import get
from ...documents.diagnostics import Location, RailcalcError, fault, located
from ...evaluation.fields import Array
from ...expressions.errors import TextError, shorten
from ...expressions.quantities import is_convertible, parse_quantity_for, require_dimension
from ...expressions.units import ONE, Unit
from ...standard.model.standard import Standard
from ..variants import Target, find_target
from ..varied_values import VARY, count_steps, parse_bounds, read_steps

STEP = Location("--step")
_FEWEST_DEFAULT_STEPS = 30

Steps = str | float | Sequence[str] | Mapping[str, str | float] | None


@dataclass(frozen=True)
class Variable:
    """One or several inputs that share a value. A design gives each variable a position among its `values`."""

    name: str  # as it was given
    targets: tuple[Target, ...]
    values: Array  # numbers in `unit` in rising order, or texts
    unit: Unit = ONE
    step: str = ""  # empty if the values were listed

    @property
    def is_numeric(self) -> bool:
        return self.targets[0].spec.kind == "number"

    def text(self, position: int) -> str:
        return _written(self.values[position], self.unit) if self.is_numeric else str(self.values[position])

    @staticmethod
    def given_in(case: Case, target: Target) -> str:
        """What the case gives for one of the inputs, or else its default, or an empty text."""
        return str(get(case.data, target.keys) or target.spec.default)

    def value_in(self, case: Case, target: Target) -> Any:
        """The input's value in the case, in SI units, or None."""
        with suppress(TextError):
            return target.spec.parse(self.given_in(case, target))
        return None

    def position_in(self, case: Case) -> int:
        """The position that is nearest to the value in the case, or the middle one if it has none."""
        if (value := self.value_in(case, self.targets[0])) is None:
            return len(self.values) // 2
        if self.is_numeric:
            return int(np.abs(self.values - self.unit.from_si(value)).argmin())
        return int(np.argmax([self.targets[0].spec.parse(str(each)) == value for each in self.values]))


def _written(number: float, unit: Unit) -> str:
    text = repr(float(number) + 0.0).removesuffix(".0")
    # A case may refuse 1.125 as ambiguous, since the point could mark thousands.
    return f"{text}{'0' if re.fullmatch(r'[1-9][0-9]{0,2}[.][0-9]{3}', text) else ''} {unit.text}".strip()


def read_variables(case: Case, standards: Sequence[Standard], vary: Mapping[str, Any], step: Steps) -> list[Variable]:
    if not 1 <= len(vary) <= limits.OPTIMISED_VARIABLES:
        raise fault(
            "optimise",
            f"the optimiser varies 1 to {limits.OPTIMISED_VARIABLES} values, but {len(vary)} are given",
            VARY,
            hint="Give --vary PATH=LOW..HIGH once for each. Paths that are joined by commas count as one.",
        )
    groups = {name: _targets(case, standards, name, VARY) for name in vary}
    targets = [each for group in groups.values() for each in group]
    for number, target in enumerate(targets):
        if any(other.keys == target.keys for other in targets[:number]):
            raise fault("optimise", "this input is varied twice", VARY, target.path, "Name each input only once.")
    ranged = {name: group for name, group in groups.items() if _is_range(vary[name])}
    steps = _steps_by_variable(case, standards, ranged, step)
    variables = []
    for name, group in groups.items():
        with located("optimise", VARY, name):
            _require_one_kind(group)
            is_range = name in ranged
            variables.append(
                _stepped(name, group, vary[name], steps.get(name)) if is_range else _listed(name, group, vary[name])
            )
    return variables


def _is_range(wanted: Any) -> bool:
    return isinstance(wanted, str) and ".." in wanted and ":" not in wanted


def _targets(case: Case, standards: Sequence[Standard], paths: str, where: Location) -> tuple[Target, ...]:
    with suppress(RailcalcError):  # the name of a row may have a comma in it
        return (find_target(case, standards, paths.strip(), where),)
    return tuple(find_target(case, standards, path.strip(), where) for path in paths.split(","))


def _require_one_kind(targets: Sequence[Target]) -> None:
    if len({(each.spec.kind, each.spec.unit.dimension) for each in targets}) > 1:
        raise TextError(
            "these inputs are of different kinds, so they cannot share one value", "Give each its own --vary."
        )


def _is_whole(targets: Iterable[Target]) -> bool:
    return any(each.spec.integer for each in targets)


def _steps_by_variable(
    case: Case, standards: Sequence[Standard], ranged: Mapping[str, tuple[Target, ...]], step: Steps
) -> dict[str, tuple[Decimal, Unit]]:
    """The step of each range that has one. A step for one path comes before a step for all of its kind."""
    if isinstance(step, Mapping):
        texts = [f"{path}={each}" for path, each in step.items()]
    else:
        texts = [] if step is None else [str(step)] if isinstance(step, str | int | float) else list(map(str, step))
    general: dict[str, tuple[Decimal, Unit]] = {}
    own: dict[str, tuple[Decimal, Unit]] = {}
    for text in texts:
        path, _, size = (part.strip() for part in text.rpartition("="))
        with located("optimise", STEP, path):
            if path:
                keys = {each.keys for each in _targets(case, standards, path, STEP)}
                names = [name for name, group in ranged.items() if any(each.keys in keys for each in group)]
            else:
                names = [name for name, group in ranged.items() if not _is_whole(group) and _fits(size, group[0])]
            if not names:
                raise TextError(
                    f"the step '{shorten(size)}' fits no range that is varied",
                    "Give a step with the same kind of unit as a range, like --step '1 mm', or write PATH=STEP.",
                )
            steps = own if path else general
            for name in names:
                if name in steps:
                    raise TextError(f"two steps are given for {name}", "Remove one, or write PATH=STEP.")
                steps[name] = _read_step(size, ranged[name])
    return general | own


def _fits(size: str, target: Target) -> bool:
    with suppress(TextError):
        unit = target.spec.unit.of_differences
        return is_convertible(parse_quantity_for(size, unit).unit, unit)
    return False


def _read_step(size: str, targets: Sequence[Target]) -> tuple[Decimal, Unit]:
    unit = targets[0].spec.unit.of_differences
    step = parse_quantity_for(size, unit)
    require_dimension(step, unit)
    if not float(step.number) > 0:
        raise TextError(f"the step '{shorten(size)}' is not above zero", "Give a positive step.")
    if _is_whole(targets) and step.si % 1:
        raise TextError("this input is a whole number, but its step is not", "Give a whole number as the step.")
    return step.number, step.unit


def _decimal(number: float) -> Decimal:
    """Without the last digits, which a change of unit has made uncertain."""
    return Decimal(f"{number:.14g}")


def _stepped(name: str, targets: tuple[Target, ...], wanted: str, step: tuple[Decimal, Unit] | None) -> Variable:
    """A given step counts from the lower end. A default step gives round values."""
    low_text, _, high_text = (part.strip() for part in wanted.partition(".."))
    first, last, unit = parse_bounds(low_text, high_text, targets[0])
    if step and not unit.zero and step[1].factor != unit.factor:
        first, last, unit = step[1].from_si(unit.to_si(first)), step[1].from_si(unit.to_si(last)), step[1]
    low, high = _decimal(first), _decimal(last)
    if not low < high or (_is_whole(targets) and math.ceil(low) > high):
        raise TextError(
            f"the range from {low_text} to {high_text} is empty", "Give the lower end first, and then a higher one."
        )
    if _is_whole(targets):
        size, low = step[0] if step else Decimal(1), Decimal(math.ceil(low))
    elif step:
        size = _decimal(float(step[0]) * float(step[1].factor / unit.factor))
    else:
        size = Decimal(1).scaleb(((high - low) / _FEWEST_DEFAULT_STEPS).adjusted())
        low = math.ceil(low / size) * size
    count = math.floor((high - low) / size) + 1
    _require_few_enough(count)
    if count == 1 and step:
        raise TextError("the step is larger than the range", "Give a smaller step, or a wider range.")
    values = np.array([float(low + number * size) for number in range(count)])
    return Variable(name, targets, values, unit, _written(float(size), unit.of_differences))


def _require_few_enough(count: int) -> None:
    if count > limits.OPTIMISED_VALUES:
        raise TextError(
            f"this gives more than the limit of {limits.OPTIMISED_VALUES} values",
            "Give a larger step, or a narrower range.",
        )


def _listed(name: str, targets: tuple[Target, ...], wanted: Any) -> Variable:
    _require_few_enough(count_steps(wanted))
    listed, *_ = [read_steps(each, wanted) for each in targets]
    values = np.unique(listed.values) if listed.is_numeric else np.array(list(dict.fromkeys(listed.values)))
    return Variable(name, targets, values, listed.unit)
