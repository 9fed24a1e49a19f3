"""Read the parts that items of several kinds have: formulas, quantities and units."""

from __future__ import annotations

from contextlib import suppress

from ...documents.diagnostics import RailcalcError, located
from ...documents.nodes import Block, Text
from ...expressions.errors import TextError
from ...expressions.parser import parse_formula
from ...expressions.quantities import parse_quantity, parse_quantity_for
from ...expressions.tree import Literal, Node
from ...expressions.units import Unit, parse_unit


def read_formula(text: Text, key: str, inherited: str = "") -> Node:
    with located("formula", text.location, key):
        return parse_formula(text, {"inherited": inherited} if inherited else {})


def read_when(node: Block, key: str) -> Node | None:
    return read_formula(node["when"], key) if "when" in node else None


def read_unit(node: Block, key: str) -> Unit | None:
    with located("unit", node.place("unit"), key):
        return parse_unit(node["unit"]) if "unit" in node else None


def only_one(node: Block, *keys: str) -> str:
    found = [key for key in keys if key in node]
    if len(found) != 1:
        raise TextError(f"expected exactly one of {', '.join(keys)}", "Add one, or remove the others.")
    return found[0]


def read_constant(text: str, wanted: Unit | None = None) -> Literal:
    """`wanted` is the unit that the item declares, which says what 1/min counts."""
    written = parse_quantity_for(text, wanted) if wanted else parse_quantity(text)
    return Literal(written.si, written.unit, str(written.number))


def read_amount(text: Text, key: str) -> Node:
    """A formula, or a plain quantity such as `0.1 mm`."""
    try:
        return read_formula(text, key)
    except RailcalcError:
        with suppress(TextError):
            return read_constant(text)
        raise


def read_bounds(texts: list[Text], key: str) -> tuple[Node, Node]:
    if len(texts) != 2:
        raise TextError(
            "'between' takes two bounds", "Write [LOW, HIGH], with quotes round a formula that has a comma."
        )
    return read_amount(texts[0], key), read_amount(texts[1], key)
