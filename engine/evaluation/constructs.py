"""Hand each construct of the language to its module."""

from __future__ import annotations

from ..case.paths import has
from ..expressions.functions import REARRANGING
from ..expressions.tree import AxisCall, Call, Cases, Given, Literal, Lookup, Node, Read, Recurrence, Root
from ..solvers import SOLVERS
from . import arithmetic, branches, models, numerical, rearranging, recurrences, reductions, roots
from .context import Context
from .fields import OUTSIDE, Field, constant
from .trial import Trial


def construct(context: Context, node: Node) -> Field:
    """Compute any node except a name, which the context resolves."""
    match node:
        case Call() if node.function not in ("and", "or"):
            return arithmetic.call(context, node)
        case Call():
            return branches.connect(context, node)
        case Given() if not node.block:
            return Field(context.binding.inputs[node.name].given)
        case Cases():
            return branches.choose(context, node, node)
        case Literal():
            return context.constants.literals.get(node) or context.constants.add_literal(node)
        case Read():
            return context.binding.inputs[node.name].field
        case Given():
            return Field(constant(context.scalar_shape, has(context.binding.case.data, node.name.split("."))))
        case Lookup():
            return arithmetic.look_up(context, node)
        case AxisCall() if node.function in REARRANGING:
            return rearranging.gather(context, node)
        case AxisCall() if node.names:
            return models.step(context, node)
        case AxisCall() if node.function in SOLVERS:
            return numerical.solve(context, node)
        case AxisCall():
            return reductions.reduce(context, node)
        case Root():
            return search(context, node).field
        case Recurrence():
            return recurrences.step_along(Trial(context, node, construct), node)
    return Field(constant(context.scalar_shape, 1.0), constant(context.scalar_shape, OUTSIDE))


def search(context: Context, node: Root) -> roots.Search:
    return context.cached(node, lambda: roots.search(Trial(context, node, construct), node))
