"""Which parts of a standard no input on the sheet can change."""

from __future__ import annotations

from ...case.paths import has
from ...evaluation.evaluator import Evaluator
from ...expressions.tree import Call, Given, Lookup, Name, Node, Read, Recurrence, Root, children, walk


class FixedParts:
    """Lists keep their length, and blocks that the case left out stay out. What follows from those alone is fixed."""

    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator, standard = evaluator, evaluator.standard
        roots = [each.expression for each in standard.definitions.values()]
        roots += [part.when for part in standard.parts.values()]
        blocks = {node.name for root in roots for node in walk(root) if isinstance(node, Given) and node.block}
        case = evaluator.binding.case
        self._absent_blocks = tuple(f"{block}." for block in blocks if not has(case.data, block.split(".")))
        overridden = {override.name for override in evaluator.binding.overrides}
        self._names = set(standard.axes)
        self._known: dict[Node, bool] = {}
        for name in standard.order:
            definition = standard.definitions.get(name)
            if definition and name not in overridden and definition.expression in self:
                self._names.add(name)
            self._known.clear()  # it may rest on a name that comes later

    def __contains__(self, node: Node) -> bool:
        if node not in self._known:
            self._known[node] = self._is_fixed(node)
        return self._known[node]

    def _is_fixed(self, node: Node) -> bool:
        match node:
            case Name():
                return node.name in self._names
            case Given(block=True):
                return True
            case Read() | Given():
                return self._evaluator.binding.inputs[node.name].spec.path.startswith(self._absent_blocks)
            case Call(function="and" | "or") if node.arguments[0] in self:
                decides_alone = self._evaluator.field(node.arguments[0]).data == (node.function == "or")
                return bool(decides_alone.all()) or node.arguments[1] in self
        return not isinstance(node, Lookup | Root | Recurrence) and all(child in self for child in children(node))
