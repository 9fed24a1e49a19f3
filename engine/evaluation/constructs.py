"""Hand each construct of the language to its module."""

from __future__ import annotations

import numpy as np

from ..case.paths import has
from ..expressions.functions import ROUTING
from ..expressions.tree import AxisCall, Call, Given, Literal, Lookup, Node, Read, Recurrence, Root, branching
from ..solvers import SOLVERS
from . import arithmetic, branches, models, numerical, rearranging, recurrences, reductions, roots
from .context import Context
from .fields import OUTSIDE, Field
from .trial import Trial


def construct(context: Context, node: Node) -> Field:
    """Any node but a name, which is for the context to resolve."""
    if cases := branching(node):
        return branches.choose(context, node, branches.choices(context, cases))
    match node:
        case Call():
            return arithmetic.call(context, node)
        case Literal():
            return Field(np.full(context.point, context.words.encoded(node.value)))
        case Read():
            return context.binding.inputs[node.name].field
        case Given(block=True):
            return Field(np.full(context.point, has(context.binding.case.data, node.name.split("."))))
        case Given():
            return Field(context.binding.inputs[node.name].given)
        case Lookup():
            return arithmetic.look_up(context, node)
        case AxisCall() if node.function in ROUTING:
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
    return Field(np.full(context.point, 1.0), np.full(context.point, OUTSIDE))


def search(context: Context, node: Root) -> roots.Search:
    return context.kept(node, lambda: roots.search(Trial(context, node, construct), node))
