"""The type that each operator and function gives, from those of its operands."""

from __future__ import annotations

from fractions import Fraction

from .errors import TextError
from .functions import FUNCTIONS
from .tree import COMPARISONS, Call, Literal, Node
from .types import BOOLEAN, Type, comparable, expect, finite, unify
from .units import ANGLE, NUMBER, TEMPERATURE, TEMPERATURE_DIFFERENCE, Dimension, hint_between


def factor_dimension(operand: Type, what: str) -> Dimension:
    """The dimension of a factor or a term. A temperature cannot be one, because its zero is a convention."""
    dimension = expect(operand, "number", what).dimension or NUMBER
    if dimension == TEMPERATURE:
        hint = "Subtract another temperature to get a difference, or take kelvin(T)."
        raise TextError(f"dimension mismatch: {what} cannot take a temperature", hint)
    return dimension


def type_of_reduction(name: str, operands: list[Type]) -> Type:
    if name == "count":
        return Type("number")
    if name in ("any", "all"):
        return expect(operands[0], "boolean", name)
    if name in ("pick", "first", "previous", "next"):
        return operands[0]
    dimensions = [expect(operand, "number", name).dimension or NUMBER for operand in operands]
    if name in ("min", "max"):
        return Type("number", dimensions[0], unlimited=operands[0].unlimited)
    for operand in operands:
        finite(operand, name)
    if name == "slope":
        rise, run = (TEMPERATURE_DIFFERENCE if each == TEMPERATURE else each for each in dimensions)
        return Type("number", rise / run)
    if name != "mean":
        factor_dimension(operands[-1], name)
    return Type("number", dimensions[0])


def type_of_call(node: Call, operands: list[Type]) -> Type:
    name = node.function
    what = name if name in FUNCTIONS else "'-'" if name == "neg" else f"'{name}'"
    if name in ("and", "or", "not"):
        return unify([expect(operand, "boolean", what) for operand in operands], what)
    if name in ("==", "!=", "in"):
        for other in operands[1:]:
            comparable(operands[0], other, what)
        return BOOLEAN
    for operand in operands:
        expect(operand, "number", what)
    if name in COMPARISONS:
        unify(operands, what)
        return BOOLEAN
    found, unlimited = _of_numbers(node, operands, what), _may_be_unlimited(name, operands, what)
    return found if found.unlimited == unlimited else found._replace(unlimited=unlimited)


def _may_be_unlimited(name: str, operands: list[Type], what: str) -> bool:
    if name == "min":
        return all(operand.unlimited for operand in operands)
    if name in ("+", "*", "max"):
        return any(operand.unlimited for operand in operands)
    if name != "/":
        for operand in operands[1:] if name == "-" else operands:
            finite(operand, what)
    return operands[0].unlimited


def _of_numbers(node: Call, operands: list[Type], what: str) -> Type:
    name = node.function
    if name in ("+", "-"):
        return _sum(name, operands, what)
    if name in ("min", "max"):
        return unify(operands, what)
    if name == "kelvin":
        unify([Type("number", TEMPERATURE), *operands], what)
        return Type("number", TEMPERATURE_DIFFERENCE)
    dimensions = [factor_dimension(operand, what) for operand in operands]
    if name in ("*", "/"):
        return Type("number", dimensions[0] * dimensions[1] if name == "*" else dimensions[0] / dimensions[1])
    if name == "**":
        return _power(node, dimensions)
    rule = "same" if name == "neg" else FUNCTIONS[name].rule
    if rule in ("same", "ratio_to_angle"):
        shared = unify(operands, what)
        return shared if rule == "same" else Type("number", ANGLE)
    if rule in ("sqrt", "cbrt"):
        return Type("number", dimensions[0] ** Fraction(1, 2 if rule == "sqrt" else 3))
    if rule != "sign" and dimensions[0] != NUMBER and (rule, dimensions[0]) != ("of_angle", ANGLE):
        message = f"dimension mismatch: {name} needs a pure number, but has {dimensions[0]}"
        raise TextError(message, hint_between(dimensions[0], NUMBER) or 'Divide by the unit, like x / unit("mm").')
    return Type("number", ANGLE if rule == "to_angle" else NUMBER)


def _sum(name: str, operands: list[Type], what: str) -> Type:
    """A temperature allows only two operations: subtracting another, and adding or subtracting a difference."""
    left, right = (operand.dimension == TEMPERATURE for operand in operands)
    if not (left or right):
        return unify(operands, what)
    if left and right and name == "-":
        return Type("number", TEMPERATURE_DIFFERENCE)
    if right and (left or name == "-"):
        factor_dimension(operands[1], what)
    unify([Type("number", TEMPERATURE_DIFFERENCE), operands[1 if left else 0]], what)
    return Type("number", TEMPERATURE)


def _power(node: Call, dimensions: list[Dimension]) -> Type:
    if dimensions[1] != NUMBER:
        raise TextError(f"dimension mismatch: an exponent is in {dimensions[1]}", "Make it a pure number.")
    if dimensions[0] == NUMBER:
        return Type("number")
    return Type("number", dimensions[0] ** _constant(node.arguments[1]))


def _constant(node: Node) -> Fraction:
    match node:
        case Literal(value=float(number)):
            return Fraction(repr(number))
        case Call(function="neg"):
            return -_constant(node.arguments[0])
        case Call(function="/") if _constant(node.arguments[1]):
            return _constant(node.arguments[0]) / _constant(node.arguments[1])
    raise TextError(
        "dimension mismatch: a quantity with a unit has an exponent that is not a plain number",
        'Write the exponent as a number or a fraction, or divide the base by its unit, like x / unit("mm").',
    )
