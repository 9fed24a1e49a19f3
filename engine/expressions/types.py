"""Static types: the kind, dimension, axes and possible labels of every node, found before any case is read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Protocol

from .errors import TextError, one_of
from .functions import AXIS_FUNCTIONS, FUNCTIONS
from .tree import COMPARISONS, AxisCall, Call, Cases, Given, Literal, Lookup, Name, Node, Outside, Read
from .units import ANGLE, NUMBER, Dimension


@dataclass(frozen=True)
class Type:
    kind: str  # number, text, boolean, or any for a branch without an answer
    dimension: Dimension | None = NUMBER  # None for a literal zero, which fits every dimension
    axes: frozenset[str] = frozenset()
    labels: frozenset[str] | None = None  # the texts that can occur, where they are known

    def __str__(self) -> str:
        return {"text": "text", "boolean": "true or false"}.get(self.kind) or str(self.dimension or NUMBER)


BOOLEAN = Type("boolean")


class Scope(Protocol):
    """What the checker needs to know of the standard around a formula."""

    def type_of(self, node: Name | Read | Given) -> Type: ...
    def signature(self, node: Lookup) -> tuple[Sequence[Type], Type]: ...
    def axis_labels(self, axis: str) -> frozenset[str] | None: ...
    def numerical_step(self, node: AxisCall, dimensions: Sequence[Dimension]) -> Type: ...

    def groups(self, axis: str) -> Sequence[frozenset[str]]: ...


def unify(types: Sequence[Type], what: str) -> Type:
    """The one type that several operands share."""
    axes = frozenset[str]().union(*(each.axes for each in types))
    known = [each for each in types if each.kind != "any"]
    if not known:
        return Type("any", None, axes)
    lead = next((each for each in known if each.dimension is not None), known[0])
    for other in known:
        if other.kind != lead.kind or other.dimension not in (None, lead.dimension):
            problem = "dimension mismatch" if other.kind == lead.kind else "mismatch"
            mend = 'Look for a missing factor, or give a constant its unit, like unit("75 mm").'
            raise TextError(f"{problem} in {what}: {lead} against {other}", mend)
    label_sets = [each.labels for each in known if each.labels is not None]
    labels = frozenset[str]().union(*label_sets) if len(label_sets) == len(known) else None
    return Type(lead.kind, lead.dimension, axes, labels)


def expect(found: Type, kind: str, what: str) -> Type:
    if found.kind != kind:
        wanted = {"number": "a number", "boolean": "a condition"}[kind]
        raise TextError(f"{what} needs {wanted}, but has {found}", "Correct the formula.")
    return found


class TypeChecker:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.types: dict[Node, Type] = {}

    def check(self, node: Node) -> Type:
        if node not in self.types:
            self.types[node] = self._infer(node)
        return self.types[node]

    def _infer(self, node: Node) -> Type:
        match node:
            case Literal(value=bool()):
                return BOOLEAN
            case Literal(value=str(text)):
                return Type("text", labels=frozenset({text}))
            case Literal():
                return Type("number", None if node.value == 0 and not node.unit.text else node.unit.dimension)
            case Name() | Read() | Given():
                return self.scope.type_of(node)
            case Outside():
                return Type("any", None)
            case Cases():
                tests = [expect(self.check(b.when), "boolean", "'when'") for b in node.branches if b.when]
                return _along(unify([self.check(branch.then) for branch in node.branches], "the branches"), tests)
            case Lookup():
                return self._lookup(node)
            case Call():
                operands = [self.check(argument) for argument in node.arguments]
                return _along(_call(node, operands), operands)
            case AxisCall():
                return self._axis_call(node)

    def _lookup(self, node: Lookup) -> Type:
        keys, result = self.scope.signature(node)
        operands = [self.check(argument) for argument in node.arguments]
        if len(keys) != len(operands):
            message = f"the table {node.table} has {len(keys)} key(s), but is given {len(operands)}"
            raise TextError(message, "Give one argument for each key, in the table's order.")
        for key, operand in zip(keys, operands, strict=True):
            if key.kind != operand.kind:
                raise TextError(
                    f"a key of the table {node.table} is {key}, not {operand}", "Check the order of the keys."
                )
            _comparable(key, operand, f"a key of the table {node.table}")
        return _along(result, operands)

    def _axis_call(self, node: AxisCall) -> Type:
        name, over = node.function, frozenset(node.over)
        labels = [self.scope.axis_labels(axis) for axis in (*node.over, *filter(None, [node.into]))]
        operands = [self.check(argument) for argument in node.arguments]
        if name == "join":
            return self._join(node, operands)
        filters = [expect(self.check(node.where), "boolean", "'where'")] if node.where else []
        spanned = frozenset[str]().union(*(each.axes for each in (*operands, *filters)))
        if node.into in spanned | over:
            raise TextError(f"the argument of {name} already runs along {node.into}", "Name another axis.")
        if name not in AXIS_FUNCTIONS:
            step = self.scope.numerical_step(node, [_dimension(operand, name) for operand in operands])
            return replace(step, axes=spanned - over | step.axes)
        result = _reduced(name, operands)
        if name in ("previous", "next", "cumsum"):
            axes = spanned | over
        else:
            axes = spanned - over | set(filter(None, [node.into]))
        if name == "pick" and labels[0] is not None:
            wanted = {node.label} if node.label is not None else labels[1] or set()
            for label in sorted(wanted - labels[0]):
                raise TextError(f"the axis {node.over[0]} has no label '{label}'", one_of(label, sorted(labels[0])))
        result = replace(result, axes=axes)
        if node.otherwise:
            result = unify([result, self.check(node.otherwise)], f"{name} and its 'otherwise'")
            if result.axes != axes:
                raise TextError(f"'otherwise' of {name} runs along an axis that the result lacks", "Reduce it too.")
        return result

    def _join(self, node: AxisCall, operands: list[Type]) -> Type:
        groups = self.scope.groups(node.over[0])
        if len(groups) != len(operands) or not groups:
            message = f"the axis {node.over[0]} joins {len(groups)} group(s), but join has {len(operands)} argument(s)"
            raise TextError(message, "Give one argument for each group.")
        if any(node.over[0] in operand.axes for operand in operands):
            raise TextError(f"an argument of join already runs along {node.over[0]}", "Use values of the groups.")
        rest = [replace(operand, axes=operand.axes - each) for operand, each in zip(operands, groups, strict=True)]
        joined = unify(rest, "join")
        return replace(joined, axes=joined.axes | set(node.over))


def _along(result: Type, operands: Sequence[Type]) -> Type:
    return replace(result, axes=result.axes.union(*(operand.axes for operand in operands)))


def _comparable(left: Type, right: Type, what: str) -> None:
    unify([left, right], what)
    if left.labels and right.labels and not left.labels & right.labels:
        few, many = sorted((sorted(left.labels), sorted(right.labels)), key=len)
        raise TextError(f"'{few[0]}' can never match in {what}", one_of(few[0], many))


def _dimension(operand: Type, what: str) -> Dimension:
    return expect(operand, "number", what).dimension or NUMBER


def _reduced(name: str, operands: list[Type]) -> Type:
    if name == "count":
        return Type("number")
    if name in ("any", "all"):
        return expect(operands[0], "boolean", name)
    if name in ("pick", "first", "previous", "next"):
        return operands[0]
    dimensions = [_dimension(operand, name) for operand in operands]
    return Type("number", dimensions[0] / dimensions[1] if name == "slope" else dimensions[0])


def _call(node: Call, operands: list[Type]) -> Type:
    name = node.function
    what = f"'{name}'" if name != "neg" else "'-'"
    if name in ("and", "or", "not"):
        return unify([expect(operand, "boolean", what) for operand in operands], what)
    if name in ("==", "!=", "in"):
        for other in operands[1:]:
            _comparable(operands[0], other, what)
        return BOOLEAN
    dimensions = [_dimension(operand, what) for operand in operands]
    if name in COMPARISONS:
        unify(operands, what)
        return BOOLEAN
    if name in ("+", "-", "neg"):
        return unify(operands, what)
    if name in ("*", "/"):
        return Type("number", dimensions[0] * dimensions[1] if name == "*" else dimensions[0] / dimensions[1])
    if name == "**":
        return _power(node, dimensions)
    rule = FUNCTIONS[name].rule
    if rule in ("same", "ratio_to_angle"):
        shared = unify(operands, name)
        return shared if rule == "same" else Type("number", ANGLE)
    if rule in ("sqrt", "cbrt"):
        return Type("number", dimensions[0] ** Fraction(1, 2 if rule == "sqrt" else 3))
    if rule != "sign" and dimensions[0] != NUMBER and (rule, dimensions[0]) != ("of_angle", ANGLE):
        message = f"dimension mismatch: {name} needs a pure number, but has {dimensions[0]}"
        raise TextError(message, 'Divide by the unit, like x / unit("mm").')
    return Type("number", ANGLE if rule == "to_angle" else NUMBER)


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
