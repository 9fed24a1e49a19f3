"""Check the calls of models and of their readings."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...expressions.errors import TextError, one_of
from ...expressions.tree import AxisCall, Name, Node
from ...expressions.types import Type
from ...expressions.units import NUMBER
from ...solvers import SOLVERS
from ...solvers.interface import Argument, Model, Reading
from ..model.standard import Standard


def model_call(standard: Standard, node: Node) -> AxisCall | None:
    """The call of a model that this name stands for."""
    definition = standard.definitions.get(node.name) if isinstance(node, Name) else None
    call = definition.expression if definition else None
    return call if isinstance(call, AxisCall) and isinstance(SOLVERS.get(call.function), Model) else None


def has_models(standard: Standard) -> bool:
    return any(model_call(standard, Name(name)) for name in standard.definitions)


def type_of_step(standard: Standard, node: AxisCall, operands: Sequence[Type]) -> Type:
    step, given = SOLVERS[node.function], dict(zip(node.names, operands, strict=True))
    misuse = TextError(f"{node.function} is not allowed in this form", f"Write {node.function}({step.parameters}).")
    if isinstance(step, Model) and len(node.over) == len(step.over):
        _check_arguments(node, step.arguments, given)
        return Type("number", NUMBER)
    if not isinstance(step, Reading) or node.over or given.pop("of", None) is None:
        raise misuse
    call = model_call(standard, node.arguments[node.names.index("of")])
    if call is None or SOLVERS[call.function] is not step.model:
        raise TextError(
            f"'of' of {node.function} is not a solution of its model", "Name a value whose whole formula is that model."
        )
    _check_arguments(node, step.arguments, given)
    return Type("number", step.dimension)


def _check_arguments(node: AxisCall, wanted: Mapping[str, Argument], given: Mapping[str, Type]) -> None:
    for name, found in given.items():
        if name not in wanted:
            raise TextError(f"{node.function} has no argument '{name}'", one_of(name, wanted))
        if found.dimension not in (None, wanted[name].dimension):
            message = f"dimension mismatch: '{name}' of {node.function} is {wanted[name].dimension}, not {found}"
            raise TextError(message, f"Give '{name}' a value of that dimension.")
        for position, axis in enumerate(node.over):
            if axis in found.axes and position != wanted[name].along:
                raise TextError(
                    f"'{name}' of {node.function} cannot run along {axis}",
                    "Take one element of it first, for example with max or pick.",
                )
    for name, argument in wanted.items():
        if name not in given and argument.default is None:
            raise TextError(f"{node.function} lacks its argument '{name}'", f"Add it. {argument.meaning}.")
