"""Angular frequencies. A textbook writes ω = √(k/m) and ω = 2πf without the radian that our units keep."""

from __future__ import annotations

import math
from collections.abc import Iterator
from fractions import Fraction

from ...expressions.tree import Call, Cases, Literal, Name, Node, children
from ...expressions.units import Dimension, Unit, parse_unit
from ..model.standard import Standard

PER_SECOND, RADIANS_PER_SECOND = parse_unit("1/s"), parse_unit("rad/s")
_HALF = Fraction(1, 2)


def is_read_as(standard: Standard, formula: Node, found: Dimension | None, declared: Unit) -> bool:
    """Whether the formula gives the declared unit, though the two differ by a radian."""
    if found == RADIANS_PER_SECOND.dimension and declared.dimension == PER_SECOND.dimension:
        return declared.factor == 1 and _power_of_pi(formula) < 0
    if declared.dimension != RADIANS_PER_SECOND.dimension or found is None:
        return False
    # In rpm, a factor before the root is most likely the conversion already.
    if declared.factor != 1 and not _is_root_of_a_quantity(standard, formula):
        return False
    # A torsional stiffness in N·m/rad leaves half a radian under the root.
    is_a_rate = PER_SECOND.dimension in (found, found * (RADIANS_PER_SECOND.dimension / PER_SECOND.dimension) ** _HALF)
    return is_a_rate and (_power_of_pi(formula) > 0 or is_bare_root(standard, formula))


def is_bare_root(standard: Standard, formula: Node) -> bool:
    """Whether it is a square root that has a dimension, with no π or revolution to turn it into a frequency."""
    parts = list(_factors(standard, formula))
    roots = [each for each in parts if _is_root_of_a_quantity(standard, each)]
    numbers = [each for each in parts if isinstance(each, Literal) and isinstance(each.value, float)]
    if any("rev" in each.unit.text or _is_about_two_pi(float(each.value)) for each in numbers):
        return False
    # A beam's frequency has π in the numerator, but its root is not a rate. sqrt(k / m) needs π in the denominator.
    is_multiplied = _power_of_pi(formula) > 0 and any(
        standard.types[each].dimension == PER_SECOND.dimension for each in roots
    )
    return bool(roots) and (is_multiplied or not any(each.text == "π" for each in numbers))


def _is_about_two_pi(number: float) -> bool:
    return any(math.isclose(number, each, rel_tol=0.01) for each in (math.tau, 1 / math.tau))


def _factors(standard: Standard, node: Node) -> Iterator[Node]:
    """The node and its parts. It follows values that are rates themselves, but does not enter a square root."""
    yield node
    if isinstance(node, Name) and (definition := standard.definitions.get(node.name)):
        is_a_rate = definition.unit.dimension == PER_SECOND.dimension and "Hz" not in definition.unit.text
        if is_a_rate and definition.expression not in standard.loops:
            yield from _factors(standard, definition.expression)
    elif not _is_root_of_a_quantity(standard, node):
        for child in [each.then for each in node.branches] if isinstance(node, Cases) else children(node):
            yield from _factors(standard, child)


def _is_root_of_a_quantity(standard: Standard, node: Node) -> bool:
    if not isinstance(node, Call) or node.function not in ("sqrt", "**"):
        return False
    base, result = (standard.types[each].dimension for each in (node.arguments[0], node))
    return base is not None and any(base.powers) and result == base**_HALF


def _power_of_pi(node: Node) -> int:
    """The exponent of π among the factors of a product."""
    if isinstance(node, Call) and node.function in ("*", "/"):
        left, right = map(_power_of_pi, node.arguments)
        return left + right if node.function == "*" else left - right
    return int(isinstance(node, Literal) and node.text == "π")
