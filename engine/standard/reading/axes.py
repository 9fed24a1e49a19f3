"""Read an axis: listed, from the case, joined, or numbered."""

from __future__ import annotations

import re

from ... import limits
from ...documents.diagnostics import Location
from ...documents.nodes import Block, Text, parse_boolean, text_at
from ...expressions.errors import TextError, shorten
from ...expressions.tree import Call, Name, Node
from ...phrases import PLACEHOLDER
from ..model.inputs import read_input
from ..model.provenance import Source, read_localised
from ..model.standard import Axis, Definition, Group
from .item_parts import only_one, read_bounds, read_formula, read_unit

_KEYS_OF_STEPS = ("between", "value", "spacing", "unit")


def read_axis(name: str, node: Block | list[Text] | Text, where: Location) -> Axis:
    if isinstance(node, Text):
        _number(axis := Axis(name, {}, where), node)
        return axis
    if isinstance(node, list):
        return Axis(name, {}, where, _labels(node))
    axis = Axis(name, read_localised(node.get("title")), where, order_by=str(node.get("order_by", "")))
    axis.shows_numbers, axis.twins_by = parse_boolean(node.get("show_numbers", "false")), str(node.get("twins_by", ""))
    if "steps" not in node and (stray := [key for key in _KEYS_OF_STEPS if key in node]):
        raise TextError(f"'{stray[0]}' goes with 'steps'", "Remove it, or give the number of steps.")
    if "from" not in node and (stray := [key for key in ("names", "instead") if key in node]):
        raise TextError(f"'{stray[0]}' goes with 'from'", "Remove it, or give the path of a list.")
    match only_one(node, "labels", "from", "join", "numbers", "steps"):
        case "numbers":
            _number(axis, node["numbers"])
        case "steps":
            if "between" not in node or "value" not in node:
                hint = "Write {steps: 40, between: [LOW, HIGH], value: NAME}."
                raise TextError("'steps' needs its bounds, and a name for the value between them", hint)
            axis.title = {}  # it is that of the value
            _number(axis, text_at(f"0..{node['steps']}", node.place("steps")))
        case "labels":
            axis.labels = _labels(node["labels"])
        case "from":
            axis.path, axis.label_key = str(node["from"]), str(node.get("label", "name"))
            axis.absent = str(node.get("absent", "error"))
            axis.needs_names = node.get("names") != "optional"
            axis.instead = tuple((str(each["given"]), _labels(each["labels"])) for each in node.get("instead", ()))
            read_input(node)
            if "*" in axis.path:
                raise TextError("an axis cannot come from a list inside a list", "Give the path of one list.")
        case _:
            axis.groups = tuple(_group(name, entry) for entry in node["join"])
    return axis


def _labels(texts: list[Text]) -> tuple[str, ...]:
    if not 0 < len(set(texts)) == len(texts) <= limits.AXIS_LENGTH:
        raise TextError(
            f"an axis needs 1 to {limits.AXIS_LENGTH} labels, all different",
            "Remove any label that is repeated, and check their number.",
        )
    return tuple(map(str, texts))


def _group(name: str, node: Block) -> Group:
    each = tuple(map(str, node["each"]))
    label = str(node.get("label", " ".join(f"{{{axis}}}" for axis in each)))
    if not label or len(set(each)) != len(each) or set(PLACEHOLDER.findall(label)) - set(each):
        raise TextError(f"the label '{label}' does not fit its group", "Use only {axis} for the axes under 'each'.")
    return Group(
        each, label, read_formula(node["where"], name) if "where" in node else None, read_localised(node.get("title"))
    )


def _number(axis: Axis, text: Text) -> None:
    start, dots, end = (part.strip() for part in text.partition(".."))
    if not (start and dots and end):
        raise TextError(f"'{shorten(text)}' is not a range of numbers", "Write FIRST..LAST, like 1..40 or 1..n.")
    axis.numbered = True
    if not all(re.fullmatch(r"-?[0-9]+", each) for each in (start, end)):
        axis.ends = tuple(read_formula(text_at(each, text.location), axis.name) for each in (start, end))
    elif len(text) < limits.QUANTITY_LENGTH and 0 <= int(end) - int(start) < limits.AXIS_LENGTH:
        axis.labels = tuple(map(str, range(int(start), int(end) + 1)))
    else:
        raise TextError(
            f"an axis needs 1 to {limits.AXIS_LENGTH} members, counted upwards",
            "Write the smaller number first, like 1..40.",
        )


def stepped_value(axis: str, node: Block, where: Location) -> Definition:
    """The value that goes from one bound to the other in the steps of the axis."""
    low, high = read_bounds(node["between"], axis)
    share = Call("/", (Name(axis), read_formula(node["steps"], axis)))
    formula: Node = Call("+", (low, Call("*", (Call("-", (high, low)), share))))
    if node.get("spacing") == "log":
        formula = Call("*", (low, Call("**", (Call("/", (high, low)), share))))
    title, source = read_localised(node.get("title")), Source("", "equal steps", "derived")
    return Definition(str(node["value"]), title, formula, where, read_unit(node, axis), source=source)
