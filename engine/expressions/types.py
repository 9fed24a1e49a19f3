"""The static type of a node: its kind, dimension, axes and possible labels."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .errors import TextError, one_of
from .units import NUMBER, TEMPERATURE, Dimension, hint_between


class Type(NamedTuple):
    kind: str  # number, text, boolean, or any for a branch without an answer
    dimension: Dimension | None = NUMBER  # None for a literal zero or no limit, which fit every dimension
    axes: frozenset[str] = frozenset()
    labels: frozenset[str] | None = None  # the texts that can occur, where they are known
    unlimited: bool = False  # whether it may have no limit

    def __str__(self) -> str:
        return {"text": "text", "boolean": "true or false"}.get(self.kind) or str(self.dimension or NUMBER)


_EMPTY: frozenset[str] = frozenset()
BOOLEAN = Type("boolean")


def unify(types: Sequence[Type], what: str) -> Type:
    """The one type that several operands share."""
    first = types[0] if types else None
    if first and first.kind != "any" and types.count(first) == len(types):
        return first
    axes = _EMPTY.union(*[each.axes for each in types])
    known = [each for each in types if each.kind != "any"]
    if not known:
        return Type("any", None, axes)
    lead = next((each for each in known if each.dimension is not None), known[0])
    for other in known:
        if other.kind != lead.kind or other.dimension not in (None, lead.dimension):
            problem = "dimension mismatch" if other.kind == lead.kind else "mismatch"
            hint = 'Look for a missing factor, or give a constant its unit, like unit("75 mm").'
            hint = hint_between(lead.dimension or NUMBER, other.dimension or NUMBER) or hint
            raise TextError(f"{problem} in {what}: {lead} against {other}", hint)
        if lead.dimension == TEMPERATURE and other.dimension is None and not other.unlimited:
            raise TextError(f"a bare 0 stands for a temperature in {what}", 'Write unit("0 °C").')
    label_sets = [each.labels for each in known if each.labels is not None]
    labels = _EMPTY.union(*label_sets) if len(label_sets) == len(known) else None
    return Type(lead.kind, lead.dimension, axes, labels, any(each.unlimited for each in known))


def expect(found: Type, kind: str, what: str) -> Type:
    if found.kind != kind:
        wanted = {"number": "a number", "boolean": "a condition"}[kind]
        raise TextError(f"{what} needs {wanted}, but has {found}", f"Put {wanted} in its place.")
    return found


def comparable(left: Type, right: Type, what: str) -> None:
    unify([left, right], what)
    if left.labels and right.labels and not left.labels & right.labels:
        few, many = sorted((sorted(left.labels), sorted(right.labels)), key=len)
        raise TextError(f"'{few[0]}' can never match in {what}", one_of(few[0], many))


def finite(found: Type, what: str) -> Type:
    if expect(found, "number", what).unlimited:
        raise TextError(
            f"{what} cannot take a number that may be unlimited", "Give it a finite limit first, as in min(x, limit)."
        )
    return found
