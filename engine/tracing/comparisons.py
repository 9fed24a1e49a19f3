"""The numbers behind a condition: the comparisons that decide it at one element."""

from __future__ import annotations

from ..evaluation import branches, reductions
from ..evaluation.evaluator import Evaluator
from ..evaluation.fields import Index, element
from ..expressions.quantities import digits_to_tell_apart
from ..expressions.tree import COMPARISONS, AxisCall, Call, Cases, Name, Node, joined_by
from ..expressions.units import NUMBER, Unit
from .round_off import is_round_off
from .substitution import literal

_MOST_COMPARISONS = 2
OPPOSITES = {**COMPARISONS, "==": "!=", "!=": "=="}


def as_it_stands(evaluator: Evaluator, comparison: Call, index: Index, unit: Unit) -> Call:
    """The comparison with its two numbers put in. The operator is negated where the comparison does not hold."""
    left, right = (float(evaluator.field(side).at(index) or 0.0) for side in comparison.arguments)
    left = 0.0 if is_round_off(left, right) else left
    digits = digits_to_tell_apart(unit.from_si(left), unit.from_si(right), 5)
    sign = comparison.function if evaluator.field(comparison).at(index) else OPPOSITES[comparison.function]
    return Call(sign, tuple(literal(side, unit, digits) for side in (left, right)))


def deciding_numbers(evaluator: Evaluator, test: Node, index: Index) -> Node | None:
    """The comparisons of numbers that decide a test, if any, such as `0.02 < 0.03` for `x >= 0.03 and x <= 0.5`."""
    found = _deciding(evaluator, test, index)
    found = ([each for each in found if each[0].function in COMPARISONS] or found)[:_MOST_COMPARISONS]
    shown: list[Node] = [as_it_stands(evaluator, each, at, _unit_of(evaluator, each)) for each, at in found]
    return joined_by("and", shown) if shown else None


def _deciding(evaluator: Evaluator, node: Node, index: Index) -> list[tuple[Call, Index]]:
    outcome, definitions = evaluator.field(node).at(index), evaluator.standard.definitions
    parts: list[tuple[Node, Index]] = []
    match node:
        case _ if outcome is None:
            return []
        case Call() if node.function in OPPOSITES and evaluator.types[node.arguments[0]].kind == "number":
            return [(node, index)]
        case Call(function="not"):
            parts = [(node.arguments[0], index)]
        case Call(function="and" | "or"):
            parts = [(each, index) for each in node.arguments if evaluator.field(each).at(index) == outcome]
            parts = parts[:1] if outcome == (node.function == "or") else parts
        case Name() if node.name in definitions and not definitions[node.name].input:
            parts = [(definitions[node.name].expression, index)]
        case Cases():
            choices = branches.choices(evaluator, node)
            parts = [(branch.then, index) for branch, _, _, taken in choices if branch and element(taken, index)]
        # `any` is left out, because its numbers usually select an element and do not state a bound.
        case AxisCall(function="all") if not outcome:
            included, term = reductions.included(evaluator, node)[0], node.arguments[0]
            members = (each for each in reductions.terms_of(evaluator, node, index) if element(included, each))
            parts = [(term, each) for each in members if evaluator.field(term).at(each) == outcome][:1]
    return [found for part, at in parts for found in _deciding(evaluator, part, at)]


def _unit_of(evaluator: Evaluator, comparison: Call) -> Unit:
    """The unit in which to show the sides of a comparison."""
    dimension = next(filter(None, (evaluator.types[side].dimension for side in comparison.arguments)), NUMBER)
    return evaluator.standard.unit_within(comparison, dimension) or dimension.si_unit()
